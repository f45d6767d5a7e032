package dev.bitsift.simd.jvm;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.jit.Copies;
import dev.bitsift.internal.warmup.VectorLoop;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A vector loop's {@linkplain Copies copies}, one for each kind of storage, each made when it is first needed.
 *
 * @param <T> what the loop class extends or implements
 */
public abstract class Loops<T> extends VectorLoop {
    private static final int VARIANT_SHIFT = 2;
    private static final int RENEWALS_SHIFT = 20;
    private static final int MAX_PADDING = 8;

    /**
     * The constants of one copy.
     *
     * @param variant whatever else the loop class wants to be constant
     * @param renewal 0 for the first copy, and more for each that replaces it
     */
    public record Constants(Bits.Storage storage, int variant, int renewal) {
        /** Call with the loop class's own lookup, from its static initializer. */
        public static Constants of(MethodHandles.Lookup loop) {
            int packed = Objects.requireNonNullElse(Copies.constants(loop, Integer.class), 0);
            return new Constants(
                    List.of(Bits.Storage.values()).get(packed & ((1 << VARIANT_SHIFT) - 1)),
                    (packed & ((1 << RENEWALS_SHIFT) - 1)) >>> VARIANT_SHIFT,
                    packed >>> RENEWALS_SHIFT);
        }

        /** See {@link Loads#sourceClass}. */
        public Class<?> source() {
            return Loads.sourceClass(storage);
        }

        /** See {@link Loads#loader}. */
        public MethodHandle loader() {
            return Loads.loader(storage);
        }

        /** See {@link Loads#toucher}. */
        public MethodHandle toucher() {
            return Loads.toucher(storage, renewal % MAX_PADDING);
        }
    }

    static {
        if (Jvm.checksLookupIndexes()) {
            Operators.resolve();
        }
    }

    private final MethodHandles.Lookup host;
    private final Class<T> type;
    private final Class<? extends T> code;
    private final int variant;

    // A race makes no second copy, and a copy has no state to publish.
    private @Nullable T forArrays;
    private @Nullable T forDirectBuffers;
    private @Nullable T forHeapBuffers;

    // Only the trainer renews, under its lock.
    private int renewals;

    /** {@code host} is a lookup from the package of {@code code}. */
    protected Loops(String name, MethodHandles.Lookup host, Class<T> type, Class<? extends T> code, int variant) {
        super(name);
        this.host = host;
        this.type = type;
        this.code = code;
        this.variant = variant;
    }

    public final T forText(Bits text) {
        Bits.Storage storage = codeFor(text.storage());
        T loop = storage == Bits.Storage.ARRAY
                ? forArrays
                : storage == Bits.Storage.DIRECT_BUFFER ? forDirectBuffers : forHeapBuffers;
        return loop != null ? loop : copy(storage, 0);
    }

    @Override
    protected final void renew(Bits.Storage storage) {
        copy(storage, ++renewals);
    }

    private T copy(Bits.Storage storage, int renewal) {
        // A number, because a record's first hashCode() would cost a cold JVM 30 ms.
        int packed = (variant << VARIANT_SHIFT) | storage.index();
        // The original's constants are 0. It saves a cold JVM one copy, and is what coverage and mutation tools see.
        T loop = packed == 0 && renewal == 0
                ? type.cast(Copies.instantiate(host, code))
                : Copies.of(host, type, code, (renewal << RENEWALS_SHIFT) | packed);
        if (packed != 0 && loop.getClass() == code) {
            throw new UnsupportedOperationException(
                    "the vector loops cannot be copied under this class loader or security manager: use the scalar engine");
        }
        switch (storage) {
            case ARRAY -> forArrays = loop;
            case DIRECT_BUFFER -> forDirectBuffers = loop;
            default -> forHeapBuffers = loop;
        }
        return loop;
    }

    @Override
    protected final long allocatedBytes() {
        return Jvm.allocatedBytes();
    }
}
