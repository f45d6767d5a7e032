package dev.bitsift.bench.harness;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A program that runs in a new JVM, and whose last line of output is its figures. */
public record Fork(Path javaHome, List<String> flags, String classPath, Class<?> program, List<String> arguments) {
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";

    /** On this JDK, with this JVM's flags and the Vector API. */
    public static Fork likeThisJvm(String classPath, Class<?> program, String... arguments) {
        List<String> flags =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        flags.add(VECTORS);
        return new Fork(ownJavaHome(), flags, classPath, program, List.of(arguments));
    }

    public static Path ownJavaHome() {
        return Path.of(System.getProperty("java.home"));
    }

    public static String ownClassPath() {
        return System.getProperty("java.class.path");
    }

    /** The program's last act. */
    public static void report(double... figures) {
        System.out.println(Arrays.stream(figures).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    }

    /** The median of each figure of each fork. They take turns, so that a slow spell of the machine falls on all. */
    public static List<double[]> medians(List<Fork> forks, int runs) throws IOException, InterruptedException {
        double[][][] figures = new double[forks.size()][runs][];
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < forks.size(); i++) {
                figures[i][run] = forks.get(i).run();
            }
        }
        return Arrays.stream(figures).map(Fork::medianOfEach).toList();
    }

    private static double[] medianOfEach(double[][] runs) {
        return IntStream.range(0, runs[0].length)
                .mapToDouble(figure -> Arrays.stream(runs)
                        .mapToDouble(run -> run[figure])
                        .sorted()
                        .toArray()[runs.length / 2])
                .toArray();
    }

    private double[] run() throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath, program.getName()));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException("the JVM for " + program.getSimpleName() + " failed: " + String.join(" ", lines));
        }
        return Arrays.stream(lines.get(lines.size() - 1).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
