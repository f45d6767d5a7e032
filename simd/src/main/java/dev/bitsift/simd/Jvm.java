package dev.bitsift.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** What this JVM can tell about itself. Vector code gives right answers on any JVM, but is only fast under C2. */
final class Jvm {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Jvm() {}

    static @Nullable String unsuitable() {
        if (!System.getProperty("java.vm.name", "").contains("Server VM")
                || flag("UseJVMCICompiler", "false").equals("true")) {
            return "vector code needs HotSpot's C2 compiler: run on an OpenJDK server VM with its default JIT";
        }
        boolean stopsBeforeC2 = flag("TieredCompilation", "true").equals("true")
                && !flag("TieredStopAtLevel", "4").equals("4");
        if (stopsBeforeC2
                || flag("UseCompiler", "true").equals("false")
                || flag("CompilationMode", "").equals("quick-only")) {
            return "the C2 compiler is off: start Java without -Xint, -XX:TieredStopAtLevel and -XX:CompilationMode";
        }
        if (Integer.parseInt(flag("MaxVectorSize", "16")) < 16 || Integer.parseInt(flag("UseAVX", "2")) < 2) {
            return "the vectors are unsuitable: use a CPU with AVX2 or NEON, -XX:UseAVX=2 or more, and"
                    + " -XX:MaxVectorSize=16 or more";
        }
        if (!ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            return "the vector kernels are written for little-endian CPUs: use the scalar engine";
        }
        // Loading the class here turns a Vector API that has changed into a stated fallback.
        return Vectors.BYTES < 16 ? "the vectors are narrower than 128 bits: use the scalar engine" : null;
    }

    private static String flag(String name, String ifAbsent) {
        try {
            return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption(name)
                    .getValue();
        } catch (IllegalArgumentException absent) {
            return ifAbsent;
        }
    }

    static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }
}
