package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Chart;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Fork;
import dev.bitsift.bench.harness.Output;
import dev.bitsift.bench.harness.Race;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.peers.Hyperscan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The README's table and chart: what one sync word costs in the best case, and on the JVMs that most people run. */
@Command(
        name = "headline",
        description = "32 bits, exact and with errors: at best, under AVX2, and without the Vector API (1 minute).")
public final class HeadlineSuite implements Callable<Integer> {
    private static final int RUNS = 3;
    private static final String TITLE = "Visiting every match in random bits, on one core";
    private static final String EXACT = HeadlineRun.BITS + " bits, exact";
    private static final String WITH_ERRORS = HeadlineRun.BITS + " bits, up to " + HeadlineRun.ERRORS + " errors";

    @Option(
            names = "--usual-jdk",
            paramLabel = "HOME",
            description = "The JDK for the rows under AVX2 and without the Vector API (default: this one).")
    private Path usualJdk = Fork.ownJavaHome();

    @Mixin
    private Output output = new Output();

    private final Table table = new Table("search", EXACT, WITH_ERRORS, "engines");
    private final Chart chart = new Chart();

    private record Setting(String name, Path jdk, List<String> flags) {
        Fork fork() {
            return new Fork(jdk, flags, Fork.ownClassPath(), HeadlineRun.class, List.of());
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isDirectory(usualJdk.resolve("bin"))) {
            throw new IllegalArgumentException(usualJdk + ": not the home of a JDK");
        }
        output.prepare();
        List<Setting> settings = settings();
        System.err.println(RUNS * settings.size() + " JVMs");
        List<double[]> medians =
                Fork.medians(settings.stream().map(Setting::fork).toList(), RUNS);
        for (int i = 0; i < settings.size(); i++) {
            double[] figures = medians.get(i);
            String name =
                    "bitsift, JDK " + (int) figures[0] + ", " + settings.get(i).name();
            add(name, figures[1], figures[3], engine(figures[2]) + ", " + engine(figures[4]));
        }
        addPeers();
        table.print(TITLE + "; 24 patterns in turn in 500 kB; GB/s. bitsift's are medians of " + RUNS + " JVMs.");
        output.write("headline", table, chart, TITLE);
        return 0;
    }

    /** Only x86 has the flag that holds a JVM to AVX2. */
    private List<Setting> settings() {
        boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
        String bits = Finders.vectorBits();
        Setting best = new Setting(
                x86 && bits.equals("512") ? "AVX-512" : bits + "-bit", Fork.ownJavaHome(), List.of(Fork.VECTORS));
        return x86
                ? List.of(
                        best,
                        new Setting("AVX2", usualJdk, List.of(Fork.VECTORS, "-XX:UseAVX=2")),
                        new Setting("no module", usualJdk, List.of("-XX:UseAVX=2")))
                : List.of(best, new Setting("no module", usualJdk, List.of()));
    }

    private static String engine(double simd) {
        return simd == 1 ? "SIMD" : "scalar";
    }

    private void addPeers() throws IOException, InterruptedException {
        Optional<Hyperscan> hyperscan = Hyperscan.compileOrSaySo();
        add("Hyperscan, best", new HeadlineRun(0).race().runBeside(hyperscan).best(), Double.NaN, "-");
        add("shift register", shiftRegister(0), shiftRegister(HeadlineRun.ERRORS), "-");
    }

    private static double shiftRegister(int errors) {
        HeadlineRun run = new HeadlineRun(errors);
        Race race = run.race();
        Race.Entrant register = race.enter("shift register", pattern -> () -> run.shiftRegister(pattern));
        race.run();
        return register.gigabytesPerSecond();
    }

    private void add(String name, double exact, double withErrors, String engines) {
        table.add(name, exact, withErrors, engines);
        chart.add(EXACT, name, exact, name.startsWith("bitsift"));
        chart.add(WITH_ERRORS, name, withErrors, name.startsWith("bitsift"));
    }
}
