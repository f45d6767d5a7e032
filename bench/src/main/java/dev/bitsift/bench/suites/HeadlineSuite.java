package dev.bitsift.bench.suites;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.jmh.DefaultSearch;
import dev.bitsift.bench.report.Output;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Jvm;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Comparison;
import dev.bitsift.bench.tables.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What one sync word costs in the best case, and on the JVMs that most people run. */
@Command(
        name = "headline",
        description =
                "32 bits in the cache, from memory and with errors, beside Hyperscan and a shift register (1 minute).")
public final class HeadlineSuite extends Suite {
    @Option(
            names = "--usual-jdk",
            paramLabel = "HOME",
            description = "The JDK for the scalar engine, and for a row under AVX2 (default: this one).")
    private Path usualJdk = Jvm.OWN.home();

    @Mixin
    private Output output = new Output();

    @Override
    List<Sheet> sheets() {
        if (!Files.isDirectory(usualJdk.resolve("bin"))) {
            throw new IllegalArgumentException(usualJdk + ": not the home of a JDK");
        }
        return List.of(new Sheet("Visiting every match in random bits, on one core", comparison()::byContender));
    }

    /** Only x86 has the flag that holds a JVM to AVX2. */
    private Comparison comparison() {
        boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
        boolean wide = x86 && Finders.vectorBits().equals("512");
        Jmh usual = Jmh.speed(DefaultSearch.class)
                .on(new Jvm(usualJdk, wide ? List.of("-XX:UseAVX=2") : List.of(), Jvm.OWN.classPath()));
        List<Contender> contenders = new ArrayList<>(List.of(Contender.BITSIFT));
        if (!usual.jvm().equals(Jvm.OWN)) {
            contenders.add(Contender.of(x86 ? "Usual JDK, AVX2" : "Usual JDK", usual));
        }
        contenders.add(Contender.of(Contender.SCALAR.name(), usual.with("engine", Engine.SCALAR)));
        contenders.addAll(List.of(Contender.HYPERSCAN, Contender.SHIFT_REGISTER));
        return new Comparison(Comparison.HEADLINE, contenders);
    }

    @Override
    void before() {
        output.prepare();
    }

    @Override
    void after(Scores scores) throws IOException {
        output.write("headline", comparison().byContender(scores), comparison().chart(scores));
    }
}
