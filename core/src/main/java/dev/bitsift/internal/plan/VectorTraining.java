package dev.bitsift.internal.plan;

import dev.bitsift.Algorithm;
import dev.bitsift.Engine;
import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.match.Matcher;
import dev.bitsift.internal.match.Members;
import dev.bitsift.internal.plan.Strategy.Kind;
import dev.bitsift.internal.plan.Strategy.VectorCode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs vector kernels on samples until they stop allocating, which is when C2 has compiled them. The samples take every
 * branch of a kernel, because the first use of a branch that the compiler never saw makes the kernel cold again.
 */
final class VectorTraining {
    /** The JIT's work is shared by the whole JVM, so its record is too. */
    static final VectorTraining SHARED = new VectorTraining(Duration.ofSeconds(20));

    // Kernels are compiled again as their callers are, so one clean round proves little.
    private static final int CLEAN_ROUNDS = 64;

    private final long patienceNanos;
    private final Set<VectorCode> compiled = ConcurrentHashMap.newKeySet();
    private final Set<VectorCode> timedOut = ConcurrentHashMap.newKeySet();
    private volatile @Nullable String failure;
    private volatile @Nullable VectorKernels kernels;

    private record Drill(Matcher matcher, Bits text, int length) {
        void run(int round) {
            long last = text.end() - length;
            // Short ranges give the kernel the many calls that get it compiled soon.
            long from = (round * 2741L) % last;
            matcher.count(text, from, Math.min(last, from + (round % 8 == 0 ? 20_000 : 2_100)));
            matcher.survey(text, from, Math.min(last, from + round % 3_000));
        }
    }

    VectorTraining(Duration patience) {
        patienceNanos = patience.toNanos();
    }

    /** Null until then, which lets the first builds skip the slow probe for vector support. */
    @Nullable
    VectorKernels kernelsIfAnyAreCompiled() {
        return kernels;
    }

    boolean isCompiled(VectorCode code) {
        return compiled.contains(code);
    }

    /** Why the latest training that failed did so, or null if none has. */
    @Nullable
    String failure() {
        return failure;
    }

    boolean compile(VectorCode code, VectorKernels vectors) {
        if (!isCompiled(code)) {
            Runnable training = () -> train(code, vectors);
            // A virtual thread's allocation is not counted, so it borrows a platform thread.
            if (vectors.allocatedBytes() >= 0) {
                training.run();
            } else {
                CompletableFuture.runAsync(training, task -> new Thread(task).start())
                        .join();
            }
        }
        return isCompiled(code);
    }

    private void train(VectorCode code, VectorKernels vectors) {
        try {
            if (vectors.allocatedBytes() < 0) {
                failure =
                        "the JVM does not count allocation, which is how a compiled kernel is told from a cold one: turn that on, or ask for the SIMD engine";
            } else if (drill(drills(code, vectors), vectors, patienceFor(code))) {
                compiled.add(code);
                kernels = vectors;
            } else {
                timedOut.add(code);
                failure = "the JIT did not compile the vector kernels free of garbage in time: warmUp() tries again";
            }
        } catch (LinkageError | RuntimeException e) {
            failure = "the vector kernels do not run on this JVM (" + Objects.requireNonNullElse(e.getCause(), e) + ")";
        }
    }

    /** Code that failed once has most likely been compiled with its garbage, and will stay so. */
    long patienceFor(VectorCode code) {
        return timedOut.contains(code) ? patienceNanos / 10 : patienceNanos;
    }

    private static boolean drill(List<Drill> drills, VectorKernels vectors, long patienceNanos) {
        long deadline = System.nanoTime() + patienceNanos;
        Drill[] all = drills.toArray(new Drill[0]);
        int clean = 0;
        for (int round = 0; clean < CLEAN_ROUNDS; round++) {
            long before = vectors.allocatedBytes();
            if (before < 0 || System.nanoTime() - deadline > 0) {
                return false;
            }
            for (Drill drill : all) {
                drill.run(round);
            }
            clean = vectors.allocatedBytes() == before ? clean + 1 : 0;
        }
        return true;
    }

    private static List<Drill> drills(VectorCode code, VectorKernels vectors) {
        Random random = new Random(1);
        List<Drill> drills = new ArrayList<>();
        boolean lsbFirst = false;
        for (int length : sampleLengths(code)) {
            List<Needle> needles = new ArrayList<>();
            for (int i = 0; i < (code.kind() == Kind.SET ? 3 * length / 2 : 1); i++) {
                needles.add(randomNeedle(random, length));
            }
            Members members = new Members(needles, false, code.kind() == Kind.ERRORS ? length / 6 : 0);
            Algorithm algorithm = code.k() == 0
                    ? Algorithm.AUTO
                    : Algorithm.valueOf(code.kind().name());
            Options options = new Options(members, Engine.SIMD, algorithm, code.k(), Options.UNSET);
            Matcher matcher = Planner.choose(options, vectors).tables().build(lsbFirst);
            for (Bits text : SampleText.around(needles.get(0), lsbFirst)) {
                drills.add(new Drill(matcher, text, length));
            }
            lsbFirst = !lsbFirst;
        }
        return drills;
    }

    private static int[] sampleLengths(VectorCode code) {
        return switch (code.kind()) {
            case WINDOW -> new int[] {1, 8, 14, 28, 48, 100};
            case ERRORS -> new int[] {7, 32, 150};
            case SET -> new int[] {10, 32};
            case NAIVE -> new int[] {9, 200};
            case HASH, SKIP -> new int[] {2 * code.k() + 3, 1100};
        };
    }

    private static Needle randomNeedle(Random random, int length) {
        byte[] bytes = new byte[(length + 7) / 8];
        random.nextBytes(bytes);
        return Needle.of(Bits.of(bytes, 0, bytes.length, false).narrow(0, length));
    }
}
