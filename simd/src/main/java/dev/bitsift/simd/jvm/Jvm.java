package dev.bitsift.simd.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BinaryOperator;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks this JVM about itself. Vector code gives right answers on any JVM, but is only fast under C2. */
public final class Jvm {
    /**
     * Holds the beans in a class of their own, so that {@link #unsuitable} runs where {@code jdk.management} is absent.
     */
    private static final class Management {
        static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        static final HotSpotDiagnosticMXBean FLAGS = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    }

    /**
     * Supplies the number of bytes that the calling thread has allocated, or -1 if they are not counted. It is not a
     * lambda, because a lambda would slow a cold start.
     */
    public static final LongSupplier ALLOCATED_BYTES = new LongSupplier() {
        @Override
        public long getAsLong() {
            return Management.THREADS.getCurrentThreadAllocatedBytes();
        }
    };

    private Jvm() {}

    public static @Nullable String unsuitable() {
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return "the module jdk.management, which tells whether vector code is compiled, is missing: add it to the runtime";
        }
        String problem = unsuitableJit(
                System.getProperty("java.vm.name", ""), System.getProperty("java.vm.info", ""), Jvm::flag);
        // Vectors is loaded here, so that an incompatible Vector API leads to a fallback with a stated reason.
        return problem != null ? problem : unsuitableCpu(ByteOrder.nativeOrder(), Vectors.BYTES);
    }

    /**
     * Returns why the JIT cannot compile vector code well, or null if it can. {@code flags} takes a flag's name and the
     * value to assume if this JVM has no such flag, and returns the flag's value.
     */
    static @Nullable String unsuitableJit(String vmName, String vmInfo, BinaryOperator<String> flags) {
        if (!vmName.contains("Server VM")
                || flags.apply("UseJVMCICompiler", "false").equals("true")) {
            return "vector code needs HotSpot's C2 compiler: run on an OpenJDK server VM with its default JIT";
        }
        boolean stopsBeforeC2 = flags.apply("TieredCompilation", "true").equals("true")
                && !flags.apply("TieredStopAtLevel", "4").equals("4");
        if (stopsBeforeC2
                || flags.apply("UseCompiler", "true").equals("false")
                || flags.apply("CompilationMode", "").equals("quick-only")
                || vmInfo.contains("emulated-client")) {
            return "the C2 compiler is off: start Java without -Xint, -XX:TieredStopAtLevel, -XX:CompilationMode and"
                    + " -XX:+NeverActAsServerClassMachine";
        }
        if (Integer.parseInt(flags.apply("MaxVectorSize", "16")) < 16
                || Integer.parseInt(flags.apply("UseAVX", "2")) < 2) {
            return "the vectors are unsuitable: use a CPU with AVX2 or NEON, -XX:UseAVX=2 or more, and"
                    + " -XX:MaxVectorSize=16 or more";
        }
        return null;
    }

    static @Nullable String unsuitableCpu(ByteOrder order, int vectorBytes) {
        if (!order.equals(ByteOrder.LITTLE_ENDIAN)) {
            return "the vector kernels are written for little-endian CPUs: use the scalar engine";
        }
        return vectorBytes < 16 ? "the vectors are narrower than 128 bits: use the scalar engine" : null;
    }

    static String flag(String name, String ifAbsent) {
        try {
            return Management.FLAGS.getVMOption(name).getValue();
        } catch (IllegalArgumentException absent) {
            return ifAbsent;
        }
    }

    /** Returns whether this JDK checks the indexes of a lookup. Later JDKs wrap them instead, which needs no branch. */
    public static boolean checksLookupIndexes() {
        return Runtime.version().feature() < 24;
    }

    /**
     * Returns whether the CPU has AVX-512 VBMI, which looks up 64 bytes with one instruction. The JVM does not say, so
     * this asks Linux, and returns false on other systems.
     */
    static boolean hasVbmi() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("flags"))
                    .limit(1)
                    .anyMatch(line -> line.contains("avx512vbmi"));
        } catch (IOException | UncheckedIOException | SecurityException unknown) {
            return false;
        }
    }
}
