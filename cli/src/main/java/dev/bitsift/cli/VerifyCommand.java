package dev.bitsift.cli;

import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.verify.engines.DataCheck;
import dev.bitsift.verify.engines.SelfCheck;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.LongCheck;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares every engine and algorithm with the oracle, on the user's own JVM and CPU. */
@Command(
        name = "verify",
        description =
                "Checks every engine, algorithm and k against a bit-by-bit oracle, once their vector code is compiled.",
        customSynopsis = "bitsift verify [options] [PATTERN FILE]",
        footer = "%nExits 0 if all agree, 1 on a disagreement and 2 on an error.",
        sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "Try generated cases for this long, after the warm-up (default: 10).")
    private int seconds = 10;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the cases (default: a new one).")
    private long seed = new Random().nextInt(1_000_000);

    @Option(
            names = "--cases",
            paramLabel = "N",
            description = "Try exactly this many cases on short texts, however long it takes.")
    private @Nullable Long cases;

    @Option(
            names = "--long-cases",
            paramLabel = "N",
            description = "Try exactly this many cases on long texts, however long it takes.")
    private @Nullable Long longCases;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PATTERN",
            description = "Check this pattern, and not generated cases...")
    private @Nullable String pattern;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "...in this packed file; - is standard input.")
    private @Nullable String file;

    private final Terminal terminal;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (seconds < 1 || (cases != null && cases < 1) || (longCases != null && longCases < 1)) {
            throw new IllegalArgumentException("--seconds, --cases and --long-cases are 1 or more");
        }
        if (pattern == null) {
            return checkGenerated(warmVariants());
        }
        if (file == null) {
            throw new IllegalArgumentException("a PATTERN needs a FILE to be checked on");
        }
        BitPattern parsed = BitPattern.parse(pattern);
        try (InputStream in = terminal.open(file)) {
            List<Variant> variants = warmVariants();
            DataCheck check = new DataCheck(variants, parsed);
            Optional<String> report = check.check(in);
            return conclude(
                    report,
                    quote(pattern) + " " + quote(file),
                    variants.size() + " variants agree with the oracle: " + check.matches() + " matches in "
                            + check.bytes() + " bytes");
        } catch (IOException e) {
            throw new IllegalArgumentException(file + ": " + Terminal.cause(e), e);
        }
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    private List<Variant> warmVariants() {
        List<Variant> variants = SelfCheck.variantsThatRunHere();
        terminal.println("JDK " + Runtime.version() + " on " + System.getProperty("os.arch") + "; "
                + SelfCheck.simdProblem()
                        .map(problem -> "scalar only, because " + problem)
                        .orElseGet(() -> Finders.vectorBits() + "-bit vectors"));
        terminal.println("compiling " + variants.size() + " variants");
        Variant.warmUpVectorLoops(variants);
        return variants;
    }

    /**
     * Checks long and short texts for half of the time each. If a number of cases is given for only one, the other is
     * skipped.
     */
    private int checkGenerated(List<Variant> variants) {
        boolean timed = cases == null && longCases == null;
        int status = timed || longCases != null ? checkLongTexts(variants) : 0;
        if (status == 0 && (timed || cases != null)) {
            status = checkShortTexts(variants);
        }
        if (status == 0) {
            terminal.println(variants.size() + " variants agree with the oracle");
        }
        return status;
    }

    /**
     * Tries the wanted number of cases, or else as many as half of the time allows. Returns the first failure's report.
     */
    private Optional<String> repeat(Supplier<Optional<String>> next, @Nullable Long wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds) / 2;
        Optional<String> report = Optional.empty();
        for (long done = 0;
                report.isEmpty() && (wanted != null ? done < wanted : System.nanoTime() - deadline < 0);
                done++) {
            report = next.get();
        }
        return report;
    }

    private int checkLongTexts(List<Variant> variants) {
        LongCheck.warmUp();
        try (LongCheck check = new LongCheck(variants, seed)) {
            Optional<String> report = repeat(check::next, longCases);
            String covered = String.format(
                    Locale.ROOT,
                    "long texts, seed %d: %d cases (%d make a round), %d start positions on the default kernels, %d matches%n"
                            + "matches are planted around each power of two, in texts of up to 8 MiB, in memory and in files",
                    seed,
                    check.cases(),
                    check.casesInARound(),
                    check.starts(),
                    check.matches());
            return conclude(report, "--seed " + seed + " --long-cases " + check.cases(), covered);
        } catch (IOException e) {
            throw new UncheckedIOException("long texts need a temporary file: " + Terminal.cause(e), e);
        }
    }

    private int checkShortTexts(List<Variant> variants) {
        SelfCheck check = new SelfCheck(variants, seed);
        Optional<String> report = repeat(check::next, cases);
        String covered = String.format(
                Locale.ROOT,
                "seed %d: %d cases, %d bits of text, %d matches%n"
                        + "finders: %d scalar, %d SIMD; each through forEach, count, indexOf, lastIndexOf, findAll, findInto, scan and a stream%n"
                        + "cases vary in texture, buffer, bit order, range, alignment, overlap, wildcards, errors, polarity and patterns",
                seed,
                check.cases(),
                check.bits(),
                check.matches(),
                check.finders(Engine.SCALAR),
                check.finders(Engine.SIMD));
        return conclude(report, "--seed " + seed + " --cases " + check.cases(), covered);
    }

    int conclude(Optional<String> report, String arguments, String covered) {
        terminal.println(report.orElse(covered));
        report.ifPresent(ignored -> terminal.println("repeat with: bitsift verify " + arguments));
        return report.isPresent() ? 1 : 0;
    }
}
