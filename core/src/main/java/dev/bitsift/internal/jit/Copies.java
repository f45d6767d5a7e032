package dev.bitsift.internal.jit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes copies of a class, each with constants of its own. C2 compiles a method once for all the cases that it has
 * seen, so a loop shared by arrays and buffers runs at half the speed, or less. A copy is a hidden class with the same
 * code, so the loop is written once and compiled for each case.
 *
 * <p>The copied class must read {@link #constants} into a static final field, and have a constructor without arguments.
 */
public final class Copies {
    private static final Map<List<Object>, Object> INSTANCES = new ConcurrentHashMap<>();

    private Copies() {}

    /**
     * Returns the one instance of the copy that has these constants. Where the JVM allows no copy, as under some class
     * loaders, the fallback is an instance of the original class, whose constants are null.
     *
     * @param host a lookup from the package of {@code code}
     * @param type what {@code code} implements; a copy is no subclass of its original
     */
    public static <T> T of(MethodHandles.Lookup host, Class<T> type, Class<? extends T> code, Object constants) {
        List<Object> key = List.of(code, constants);
        Object instance = INSTANCES.get(key);
        if (instance == null) {
            synchronized (code) {
                instance = INSTANCES.get(key);
                if (instance == null) {
                    instance = instantiate(host, copy(host, code, constants));
                    INSTANCES.put(key, instance);
                }
            }
        }
        return type.cast(instance);
    }

    /** Returns how many copies have been made. */
    public static int count() {
        return INSTANCES.size();
    }

    /**
     * Returns a copy's constants, or null in the original class. Call it from the class's static initializer, with the
     * class's own lookup.
     */
    public static <C> @Nullable C constants(MethodHandles.Lookup own, Class<C> type) {
        try {
            return MethodHandles.classData(own, "_", type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("not the class's own lookup", e);
        }
    }

    private static Class<?> copy(MethodHandles.Lookup host, Class<?> code, Object constants) {
        // This avoids the + operator on strings, whose first use costs a cold JVM more than the copy does.
        String file =
                code.getName().substring(code.getPackageName().length() + 1).concat(".class");
        try (InputStream in = code.getResourceAsStream(file)) {
            return in == null
                    ? code
                    : host.defineHiddenClassWithClassData(in.readAllBytes(), constants, true)
                            .lookupClass();
        } catch (IOException | IllegalAccessException | SecurityException | UnsupportedOperationException e) {
            return code;
        }
    }

    /** Returns a new instance of a copy or of an original class. */
    public static Object instantiate(MethodHandles.Lookup host, Class<?> code) {
        try {
            return host.findConstructor(code, MethodType.methodType(void.class))
                    .asType(MethodType.methodType(Object.class))
                    .invokeExact();
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /**
     * Returns what a method handle threw as an unchecked exception, or rethrows it if it is an error. Handles declare
     * {@code Throwable}, though those used here throw nothing checked.
     */
    public static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException e ? e : new IllegalStateException(thrown);
    }
}
