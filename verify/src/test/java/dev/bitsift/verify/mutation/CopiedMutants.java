package dev.bitsift.verify.mutation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The second pass of {@code .ci/mutation}. PIT changes a class in memory, but {@code Copies} reads the class's file, so
 * no copy of a loop has the mutant. Each that PIT left alive in such a class is tried again, as a file at the front of
 * the class path of a new JVM.
 */
public final class CopiedMutants {
    private enum Outcome {
        SURVIVED,
        KILLED,
        TIMED_OUT
    }

    private CopiedMutants() {}

    /** The one argument is the folder of PIT's reports. */
    public static void main(String[] arguments) throws Exception {
        Path reports = Path.of(arguments[0]);
        List<Mutant> mutants = Mutant.readAll(reports);
        Path work = Files.createTempDirectory(reports, "copies");
        Duration limit = timeWithoutMutant(work).multipliedBy(4);
        long byPit = mutants.stream().filter(Mutant::detected).count();
        long inCopies = 0;
        for (Mutant mutant : mutants) {
            if (!mutant.detected() && isInACopiedClass(mutant)) {
                Outcome outcome = runTests(install(mutant, work), limit);
                System.out.println(outcome + " " + mutant);
                inCopies += outcome == Outcome.SURVIVED ? 0 : 1;
            }
        }
        System.out.printf(
                "Killed %d of %d mutants (%.1f%%), %d of them only in copies%n",
                byPit + inCopies, mutants.size(), 100.0 * (byPit + inCopies) / mutants.size(), inCopies);
    }

    private static Duration timeWithoutMutant(Path work) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (runTests(work, Duration.ofMinutes(10)) != Outcome.SURVIVED) {
            throw new IllegalStateException("the tests fail without a mutant: see " + log(work));
        }
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Such a class asks for its constants, so its file names the methods that give them. */
    private static boolean isInACopiedClass(Mutant mutant) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(mutant.classPath() + ".class")) {
            String code = new String(in.readAllBytes(), ISO_8859_1);
            return code.contains("loadsOf") || (code.contains("jit/Copies") && code.contains("constants"));
        }
    }

    /** Returns a new class-path folder that holds the mutant alone. */
    private static Path install(Mutant mutant, Path work) throws IOException {
        Path folder = Files.createTempDirectory(work, "mutant");
        Path file = folder.resolve(mutant.classPath() + ".class");
        Files.createDirectories(file.getParent());
        Files.copy(mutant.classFile(), file);
        return folder;
    }

    private static Outcome runTests(Path first, Duration limit) throws IOException, InterruptedException {
        Process tests = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-ea",
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-Dbitsift.backgroundWarmUp=false",
                        "-cp",
                        first + File.pathSeparator + System.getProperty("java.class.path"),
                        QuickTests.class.getName())
                .redirectErrorStream(true)
                .redirectOutput(log(first).toFile())
                .start();
        if (!tests.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
            tests.destroyForcibly().waitFor();
            return Outcome.TIMED_OUT;
        }
        return switch (tests.exitValue()) {
            case 0 -> Outcome.SURVIVED;
            case QuickTests.FAILED -> Outcome.KILLED;
            default -> throw new IllegalStateException("the tests did not run to a result: see " + log(first));
        };
    }

    private static Path log(Path folder) {
        return folder.resolve("tests.log");
    }
}
