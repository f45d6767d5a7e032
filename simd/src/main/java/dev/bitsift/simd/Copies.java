package dev.bitsift.simd;

import dev.bitsift.internal.bits.Bits;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * One copy of a loop class for each kind of storage. C2 compiles a method once, for all that it has seen: a loop shared
 * by arrays and buffers runs at half the speed, or less. A copy is a hidden class with the same code and its own static
 * constants, so the loop is written once and each copy is compiled for one case.
 *
 * @param <T> the interface that the loop class implements
 */
final class Copies<T> {
    /** The constants of one copy. {@code k} is the lane width, for the loops that have several. */
    record Constants(Bits.Storage storage, int k) {
        private static final Constants ORIGINAL = new Constants(Bits.Storage.ARRAY, 8);

        /** Call with the loop class's own lookup, from its static initializer. */
        static Constants of(MethodHandles.Lookup loop) {
            try {
                return Objects.requireNonNullElse(MethodHandles.classData(loop, "_", Constants.class), ORIGINAL);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("not the loop class's own lookup", e);
            }
        }

        MethodHandle loader() {
            return Vectors.loader(storage);
        }
    }

    static {
        if (Jvm.checksLookupIndexes()) {
            Operators.resolve();
        }
    }

    private final T forArrays;
    private final T forDirectBuffers;
    private final T forReadOnlyHeapBuffers;

    Copies(Class<T> type, Class<? extends T> loop) {
        this(type, loop, Constants.ORIGINAL.k());
    }

    Copies(Class<T> type, Class<? extends T> loop, int k) {
        forArrays = type.cast(instantiate(loop, new Constants(Bits.Storage.ARRAY, k)));
        forDirectBuffers = type.cast(instantiate(loop, new Constants(Bits.Storage.DIRECT_BUFFER, k)));
        forReadOnlyHeapBuffers = type.cast(instantiate(loop, new Constants(Bits.Storage.READ_ONLY_HEAP_BUFFER, k)));
    }

    T forText(Bits text) {
        Bits.Storage storage = text.storage();
        if (storage == Bits.Storage.ARRAY) {
            return forArrays;
        }
        return storage == Bits.Storage.DIRECT_BUFFER ? forDirectBuffers : forReadOnlyHeapBuffers;
    }

    private static Object instantiate(Class<?> loop, Constants constants) {
        try {
            Class<?> copy = constants.equals(Constants.ORIGINAL)
                    ? loop
                    : MethodHandles.lookup()
                            .defineHiddenClassWithClassData(code(loop), constants, true)
                            .lookupClass();
            return copy.getDeclaredConstructor().newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy " + loop.getName(), e);
        }
    }

    private static byte[] code(Class<?> loop) throws IOException {
        try (InputStream in = loop.getResourceAsStream(loop.getSimpleName() + ".class")) {
            if (in == null) {
                throw new IOException("its class loader does not give out class files");
            }
            return in.readAllBytes();
        }
    }

    /** Loads go through a method handle, which declares {@code Throwable} and throws only what is unchecked. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
}
