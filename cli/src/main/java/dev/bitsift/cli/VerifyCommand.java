package dev.bitsift.cli;

import dev.bitsift.BitPattern;
import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.cli.system.Terminal;
import dev.bitsift.verify.engines.DataCheck;
import dev.bitsift.verify.engines.SelfCheck;
import dev.bitsift.verify.engines.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The differential check, on the user's own JVM and CPU. */
@Command(
        name = "verify",
        description =
                "Checks every engine, algorithm and k against a bit-by-bit oracle, once the JIT has compiled them.",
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

    @Option(names = "--cases", paramLabel = "N", description = "Try exactly this many cases, however long it takes.")
    private @Nullable Long cases;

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
        if (seconds < 1 || (cases != null && cases < 1)) {
            throw new IllegalArgumentException("--seconds and --cases are 1 or more");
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
        variants.forEach(Variant::warmUp);
        return variants;
    }

    private int checkGenerated(List<Variant> variants) {
        SelfCheck check = new SelfCheck(variants, seed);
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        Optional<String> report = Optional.empty();
        while (report.isEmpty() && (cases != null ? check.cases() < cases : System.nanoTime() - deadline < 0)) {
            report = check.next();
        }
        String covered = String.format(
                Locale.ROOT,
                "seed %d: %d cases, %d bits of text, %d matches%n"
                        + "finders: %d scalar, %d SIMD; each through forEach, count, indexOf, lastIndexOf, findAll, findInto, scan and a stream%n"
                        + "cases vary in texture, buffer, bit order, range, alignment, overlap, wildcards, errors, polarity and patterns%n"
                        + "%d variants agree with the oracle",
                seed,
                check.cases(),
                check.bits(),
                check.matches(),
                check.finders(Engine.SCALAR),
                check.finders(Engine.SIMD),
                variants.size());
        return conclude(report, "--seed " + seed + " --cases " + check.cases(), covered);
    }

    int conclude(Optional<String> report, String arguments, String covered) {
        terminal.println(report.orElse(covered));
        report.ifPresent(ignored -> terminal.println("repeat with: bitsift verify " + arguments));
        return report.isPresent() ? 1 : 0;
    }
}
