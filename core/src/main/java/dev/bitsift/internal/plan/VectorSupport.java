package dev.bitsift.internal.plan;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Whether vector code can run here. Holds no vector class, so it loads on any JVM. */
final class VectorSupport {
    private static final String NO_MODULE =
            "the Vector API is not loaded: start Java with --add-modules jdk.incubator.vector";

    private static volatile boolean knownToBeMissing;

    private final @Nullable VectorKernels kernels;
    private final String reason;

    private VectorSupport(@Nullable VectorKernels kernels, String reason) {
        this.kernels = kernels;
        this.reason = reason;
    }

    /** The full probe loads the Vector API and takes about 0.1 s, so it runs once, on first use. */
    private static final class Probed {
        static final VectorSupport RESULT = probe();
    }

    /** A quick test that spares most JVMs without vectors the full probe. */
    static boolean isModuleLoaded() {
        try {
            Class.forName("jdk.incubator.vector.VectorShape", false, VectorSupport.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    static VectorSupport get() {
        if (!isModuleLoaded()) {
            return new VectorSupport(null, NO_MODULE);
        }
        knownToBeMissing = Probed.RESULT.kernels == null;
        return Probed.RESULT;
    }

    /** Whether the full probe has run and found no kernels. Never runs it. */
    static boolean isKnownToBeMissing() {
        return knownToBeMissing;
    }

    private static VectorSupport probe() {
        try {
            for (VectorKernels kernels :
                    ServiceLoader.load(VectorKernels.class, VectorSupport.class.getClassLoader())) {
                String problem = kernels.unsuitable();
                return problem == null ? new VectorSupport(kernels, "") : new VectorSupport(null, problem);
            }
            return new VectorSupport(null, "the vector kernels are missing: depend on dev.bitsift:bitsift-simd");
        } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
            return new VectorSupport(null, "the vector kernels do not load on this JVM (" + e + "): use JDK 17 or 25");
        }
    }

    /** Null if vector code cannot run. */
    @Nullable
    VectorKernels kernels() {
        return kernels;
    }

    /** Why not, and the remedy. */
    String reason() {
        return reason;
    }
}
