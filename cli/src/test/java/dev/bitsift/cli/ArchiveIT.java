package dev.bitsift.cli;

import static dev.bitsift.cli.Run.shell;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive and the launcher, as processes. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ArchiveIT {
    private static final String SAMPLE = "'" + Run.ROOT.resolve("samples/blocks.bz2") + "'";

    @TempDir
    Path folder;

    @Test
    void runsUnpackedAnywhereWithNothingOnStandardError() throws Exception {
        String unpack = "mkdir 'a b' && tar -xzf '" + Run.ROOT.resolve("cli/target/bitsift.tar.gz")
                + "' -C 'a b' && ln -s 'a b/bitsift/bin/bitsift' link";
        assertThat(shell(folder, unpack + " && ./link find -c --engine simd 0x314159265359 " + SAMPLE)
                        .lines())
                .containsExactly("5");
        assertThat(shell(folder, "./link --version").lines())
                .singleElement()
                .asString()
                .matches("bitsift \\d.*");
        assertThat(shell(folder, "./link find --help").lines()).contains("Examples:");
        assertThat(shell(folder, "./link completion > c && bash -n c && cat c").out())
                .contains("--max-errors", "boyer-moore");
        assertThat(folder.resolve("a b/bitsift/bin/bitsift.cmd")).exists();
    }

    @Test
    void everyJarOfAnotherProjectHasANoticeWithItsLicenceAndSource() throws Exception {
        List<String> jars = shell(
                        folder,
                        "tar -xzf '" + Run.ROOT.resolve("cli/target/bitsift.tar.gz")
                                + "' && ls bitsift/lib | grep -v ^bitsift-")
                .lines();
        String notices = Files.readString(folder.resolve("bitsift/THIRD-PARTY.txt"));
        assertThat(jars)
                .isNotEmpty()
                .allSatisfy(jar -> assertThat(notices)
                        .containsPattern("lib/" + jar + "\n.*\n  Licence: .+ <http.+>\n  Source: +\\S+:jar:sources\n"));
        assertThat(notices).contains("with the Classpath exception").doesNotContain("lib/bitsift-", "junit", "${");

        Path texts = folder.resolve("bitsift/third-party");
        assertThat(texts.resolve("jmh-core/LICENSE")).content().contains("\"CLASSPATH\" EXCEPTION TO THE GPL");
        assertThat(texts.resolve("jmh-core/THIRD-PARTY")).content().contains("JOpt Simple", "The MIT License");
        assertThat(texts.resolve("commons-math3/META-INF/LICENSE.txt"))
                .content()
                .contains("Apache License");
        assertThat(texts.resolve("commons-math3/META-INF/NOTICE.txt")).isNotEmptyFile();
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        assertThat(shell(folder, "set -o pipefail; bitsift find --format packed 0 /dev/zero | head -1")
                        .lines())
                .containsExactly("0");
    }

    @Test
    void aClosedStandardInputIsAnError() throws Exception {
        shell(folder, "bitsift find 0 <&-").assertRefused("standard input: ");
    }

    @Test
    void specialFilesAreRead() throws Exception {
        assertThat(shell(folder, "bitsift find -c 0x314159265359 <(cat " + SAMPLE + ")")
                        .lines())
                .containsExactly("5");
    }

    /** The writer goes on only once it has seen the match, so buffering on either side would hang. */
    @ParameterizedTest
    @CsvSource({
        "find --format packed, \\x1a\\xcf\\xfc\\x1d, 0",
        "find --format hex, 1acffc1d\\n, 0",
        "find --format text, 00011010110011111111110000011101, 0",
        "find --format hex --lines --last, 1acffc1d\\r, 1:0",
        "frames --format swap16 --confirm 1 --length 48, \\xcf\\x1a\\x1d\\xfc\\x34\\x12, 0\t1ACFFC1D1234"
    })
    void aLivePipeGetsItsResultsAsTheyArrive(String command, String input, String result) throws Exception {
        String pipeline = "mkfifo seen; { printf '" + input
                + "'; read -r -t 20 line <>seen; echo \"$line\" >got; } | bitsift " + command
                + " 0x1ACFFC1D 1<>seen; cat got";
        assertThat(shell(folder, pipeline).lines()).containsExactly(result);
    }

    @Test
    void framesPastTwoGibibytesFitASmallHeap() throws Exception {
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
            file.seek(1L << 31);
            file.writeLong(0x1ACFFC1D1ACFFC1DL);
        }
        assertThat(shell(folder, "JAVA_OPTS=-Xmx32m bitsift frames --length 32 0x1ACFFC1D sparse")
                        .lines())
                .containsExactly((1L << 34) + "\t1ACFFC1D", ((1L << 34) + 32) + "\t1ACFFC1D");
    }

    /** Each input's statistics name the engine, and the closed pipe spares searching the rest. */
    @Test
    void aLongRunMovesToVectorCodeAndAShortOneDoesNot() throws Exception {
        Files.write(folder.resolve("small"), new byte[] {-1});
        Files.write(folder.resolve("large"), new byte[16 << 20]);
        String find = "bitsift find -c --stats --format packed --threads 1 --max-errors 2 0x1ACFFC1D ";
        assertThat(shell(folder, find + "small").err()).contains("too short for vector code");
        assertThat(shell(folder, find + "large ".repeat(4000) + "2>&1 | grep -m 1 SIMD")
                        .lines())
                .singleElement()
                .asString()
                .containsAnyOf("vector error counters", "vector population counts");
    }

    @Test
    void theSampleCaptureIsWhatItsGeneratorWrites() throws Exception {
        assertThat(shell(Run.ROOT.resolve("samples"), "\"$JAVA_HOME/bin/java\" Downlink.java | cmp - downlink.s8"))
                .isEqualTo(new Run(0, "", ""));
    }

    @Test
    @Tag("thorough")
    void fiveGibibytesAndMillionsOfMatchesFitASmallHeap() throws Exception {
        byte[] ones = new byte[400_000];
        Arrays.fill(ones, (byte) -1);
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("sparse").toFile(), "rw")) {
            file.seek((5L << 30) - ones.length);
            file.write(ones);
        }
        String expected = (8 * ones.length - 31) + " " + ((40L << 30) - 32);
        for (int threads : new int[] {1, 4}) {
            String find = "JAVA_OPTS=-Xmx64m bitsift find --format packed --threads " + threads + " 0xFFFFFFFF sparse";
            assertThat(shell(folder, find + " | awk '{ last = $0 } END { print NR, last }'")
                            .lines())
                    .containsExactly(expected);
        }
    }

    @Test
    void aBenchmarkRunsFromTheArchive() throws Exception {
        Run run = shell(
                folder,
                "JAVA_OPTS=-Djmh.ignoreLock=true bitsift bench word-sizes --algorithm skip -k 16 --engine scalar -m 40 --file "
                        + SAMPLE);
        assertThat(run.out()).as(run.err()).containsPattern("SKIP k=16 scalar \\| +\\d");
        assertThat(folder.resolve("bench-results/word-sizes.csv")).content().contains("SKIP,16,SCALAR,blocks.bz2,40,");
    }

    /** A plain read is vector code, so it runs only in a fork that has the module. */
    @Test
    void jmhRunsFromTheLauncherAndFromItsJar() throws Exception {
        assertThat(shell(folder, "bitsift bench jmh -lp WordSizes").out()).contains("param \"k\" = {8, 16, 32, 64}");
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        Run run = shell(
                folder,
                "'" + java + "' -Djmh.ignoreLock=true -jar '" + Run.ROOT.resolve("bench/target/benchmarks.jar")
                        + "' Peers -p peer=PLAIN_READ -p patterns=32 -f 1 -wi 0 -i 1 -r 1ms");
        assertThat(run.out()).as(run.err()).containsPattern("PLAIN_READ.*thrpt.*ops/ns");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, true", "9, true", "11.0.2, true", "16, true", "17, false", "19.0.1, false"})
    void aJavaThatIsTooOldIsRefused(String version, boolean old) throws Exception {
        Files.writeString(folder.resolve("release"), "IMPLEMENTOR=\"Any\"\nJAVA_VERSION=\"" + version + "\"");
        Run run = shell(
                folder, "mkdir bin && echo '#!/bin/sh' >bin/java && chmod +x bin/java && JAVA_HOME=$PWD bitsift info");
        assertThat(run.err().contains("is too old: install a JDK 17")).isEqualTo(old);
        assertThat(run.exit()).isEqualTo(old ? 2 : 0);
    }

    @Test
    void theLauncherSaysWhatToInstall() throws Exception {
        Files.copy(Run.ROOT.resolve("bitsift"), folder.resolve("launcher"));
        shell(folder, "mkdir bin && ln -s \"$(command -v readlink)\" bin/").lines();
        shell(folder, "PATH=$PWD/bin JAVA_HOME= /bin/sh launcher info")
                .assertRefused("Java is missing: install a JDK 17");
        shell(folder, "PATH=$PWD/bin /bin/sh launcher info").assertRefused("Maven is missing: install Maven 3.8");
    }
}
