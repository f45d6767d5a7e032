package dev.bitsift.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.own.FirstWord;
import dev.bitsift.verify.BitSearch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The commands as a user runs them, but with --smoke. */
@Tag("slow")
public class BenchCommandTest {
    @TempDir
    Path folder;

    @Test
    void aSmokeRunIsLabelledAndLeavesRealResultsAlone() throws IOException {
        Files.writeString(folder.resolve("word-sizes.csv"), "real");
        wordSizes("--algorithm skip -k 16 -m 40");
        assertThat(folder.resolve("word-sizes.csv")).hasContent("real");
        assertThat(folder.resolve("word-sizes.svg")).doesNotExist();
        assertThat(folder.resolve("word-sizes-smoke.csv")).content().contains("SKIP,16,SCALAR,50% zeros,40,");
        assertThat(folder.resolve("word-sizes-smoke.svg")).content().contains("smoke run");
    }

    @Test
    void thePlainLoopsAreDrawn() throws IOException {
        wordSizes("--algorithm skip -k 16 -m 40 --plain");
        try (var files = Files.newDirectoryStream(folder, "*.svg")) {
            assertThat(files.iterator().next()).content().contains(">PLAIN<", ">SCALAR<");
        }
    }

    @Test
    void wordSizesLeavesOutWhatTheLibraryDoesNotOffer() {
        assertThat(wordSizes("--algorithm skip,boyer_moore -k 16,64 -m 40"))
                .containsPattern("SKIP k=16 scalar +\\| +\\d")
                .containsPattern("SKIP k=64 scalar +\\| +- ")
                .doesNotContain("BOYER_MOORE", "default");
    }

    /** Declines a pattern that is shorter than its word. */
    public record WholeWord(int k) implements BitSearch {
        @Override
        public long[] find(String pattern, byte[] text, long length) {
            if (pattern.length() < k) {
                throw new IllegalArgumentException("needs a pattern of k bits");
            }
            return new FirstWord(k).find(pattern, text, length);
        }
    }

    @Test
    void anOwnAlgorithmMayDeclineAPairOfKAndM() {
        assertThat(wordSizes("--algorithm skip -k 16,64 -m 40 --own " + WholeWord.class.getName()))
                .containsPattern("WholeWord k=16 own +\\| +\\d")
                .containsPattern("WholeWord k=64 own +\\| +- ");
    }

    @Test
    void thePapersExperimentRunsInParts() {
        assertThat(bench("paper --smoke --only inspections --zeros 50 -m 100"))
                .contains("50% zeros: text bytes read", "| 100 |")
                .doesNotContain("Milliseconds", "90% zeros", "| 20 ");
    }

    private String wordSizes(String options) {
        return bench("word-sizes --smoke --engine scalar --zeros 50 --out " + folder + " " + options);
    }

    /** Runs a command that must succeed, and returns its standard output. */
    static String bench(String arguments) {
        PrintStream original = System.out;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, UTF_8));
        try {
            CommandLine command = new CommandLine(new BenchCommand()).setCaseInsensitiveEnumValuesAllowed(true);
            assertThat(command.execute(arguments.split(" ", -1))).isZero();
        } finally {
            System.setOut(original);
        }
        return out.toString(UTF_8);
    }
}
