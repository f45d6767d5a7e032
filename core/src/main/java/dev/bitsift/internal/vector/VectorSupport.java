package dev.bitsift.internal.vector;

import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Whether vector code can run here. Holds no vector class, so it loads on any JVM. */
public final class VectorSupport {
    private static final String NO_MODULE =
            "the Vector API is not loaded: start Java with --add-modules jdk.incubator.vector";

    /** Null until the full look has been taken. */
    private static volatile @Nullable VectorSupport known;

    private final @Nullable VectorKernels kernels;
    private final String reason;

    private VectorSupport(@Nullable VectorKernels kernels, String reason) {
        this.kernels = kernels;
        this.reason = reason;
    }

    /** The full look loads the Vector API and takes about 0.1 s, so it is taken once, on first use. */
    private static final class Once {
        static final VectorSupport RESULT = look();
    }

    /** A quick test that spares most JVMs without vectors the full look. The command line loads the module late. */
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

    /** Never takes the full look. */
    public static @Nullable VectorKernels kernelsIfKnown() {
        VectorSupport support = known;
        return support == null ? null : support.kernels;
    }

    /** Whether vector code may be able to run, as far as can be told at once. */
    public static boolean isPossible() {
        VectorSupport support = known;
        return support == null ? AtFirstUse.MODULE_LOADED : support.kernels != null;
    }

    /** Looking for an absent class is too slow for every build. */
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
                                    + "): they are tested on JDK 17, 21 and 25");
        }
    }

    /** Null if vector code cannot run. */
    public @Nullable VectorKernels kernels() {
        return kernels;
    }

    /** Why not, and the remedy. */
    public String reason() {
        return reason;
    }
}
