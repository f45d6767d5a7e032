package dev.bitsift.internal.vector;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds out whether vector code can run here. This class refers to no vector class, so it loads on any JVM. */
public final class VectorSupport {
    private static final String NO_MODULE =
            "the Vector API is not loaded: start Java with --add-modules jdk.incubator.vector";

    /** The result of the full check, or null until that has run. */
    private static volatile @Nullable VectorSupport known;

    private final @Nullable VectorKernels kernels;
    private final String reason;

    private VectorSupport(@Nullable VectorKernels kernels, String reason) {
        this.kernels = kernels;
        this.reason = reason;
    }

    /** Runs the full check once, on first use, because it loads the Vector API and takes about 0.1 s. */
    private static final class Once {
        static final VectorSupport RESULT = look();
    }

    /**
     * Returns whether the Vector API's module is loaded. This quick test spares most JVMs without vectors the full
     * check. {@link #get} repeats it, because the command line loads the module late.
     */
    private static boolean isModuleLoaded() {
        try {
            Class.forName("jdk.incubator.vector.VectorShape", false, VectorSupport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | SecurityException absent) {
            return false;
        }
    }

    public static VectorSupport get() {
        if (known == null && !isModuleLoaded()) {
            return new VectorSupport(null, NO_MODULE);
        }
        known = Once.RESULT;
        return Once.RESULT;
    }

    /** Returns the kernels if the full check has already found them, and otherwise null. It never runs that check. */
    public static @Nullable VectorKernels kernelsIfKnown() {
        VectorSupport support = known;
        return support == null ? null : support.kernels;
    }

    /** Returns whether vector code may be able to run, as far as can be told without the full check. */
    public static boolean isPossible() {
        VectorSupport support = known;
        return support == null ? AtFirstUse.MODULE_LOADED : support.kernels != null;
    }

    /**
     * Caches the quick test, because looking for an absent class is too slow to repeat for every finder that is built.
     */
    private static final class AtFirstUse {
        static final boolean MODULE_LOADED = isModuleLoaded();
    }

    private static VectorSupport look() {
        try {
            for (VectorKernels kernels :
                    ServiceLoader.load(VectorKernels.class, VectorSupport.class.getClassLoader())) {
                String problem = kernels.unsuitable();
                return problem == null ? new VectorSupport(kernels, "") : new VectorSupport(null, problem);
            }
            return new VectorSupport(null, "the vector kernels are missing: depend on dev.bitsift:bitsift-simd");
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            return new VectorSupport(
                    null,
                    cause instanceof SecurityException
                            ? "the security manager forbids what vector code needs (" + cause.getMessage()
                                    + "): grant that to bitsift's jars"
                            : "the vector kernels do not load on this JVM (" + cause
                                    + "): they are tested on JDK 17, 21, 25 and 27");
        }
    }

    /** Returns the kernels, or null if vector code cannot run. */
    public @Nullable VectorKernels kernels() {
        return kernels;
    }

    /** Returns why vector code cannot run, with the remedy, or an empty string if it can. */
    public String reason() {
        return reason;
    }
}
