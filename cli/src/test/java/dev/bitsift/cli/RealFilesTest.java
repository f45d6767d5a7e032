package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other people's files, which the project does not ship. */
class RealFilesTest {
    private static final Path DATA = Run.ROOT.resolve("../shared/data");

    @ParameterizedTest
    @ValueSource(strings = {"scalar", "simd"})
    void everyRowOfTheExpectedAnswers(String engine) throws IOException {
        if (!Files.exists(DATA.resolve("expected.tsv"))) {
            System.out.println("RealFilesTest is skipped: there is no ../shared/data/expected.tsv");
            org.junit.jupiter.api.Assumptions.abort("there is no ../shared/data/expected.tsv");
        }
        List<String> rows = Files.readAllLines(DATA.resolve("expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            List<String> fields = List.of(row.split("\t"));
            Path file = DATA.resolve(fields.get(0));
            String options = String.join(
                    " ",
                    "--engine",
                    engine,
                    "--format",
                    fields.get(1),
                    fields.get(2),
                    fields.get(3).equals("-") ? "" : fields.get(3));
            for (Run run :
                    List.of(Run.find(options, file), Run.find(Run.trickle(Files.readAllBytes(file), 4093), options))) {
                long[] offsets = run.lines().stream().mapToLong(Long::parseLong).toArray();
                assertThat(LongStream.of(
                                        offsets.length,
                                        offsets[0],
                                        offsets[offsets.length - 1],
                                        LongStream.of(offsets).sum())
                                .mapToObj(Long::toString))
                        .as(row)
                        .isEqualTo(fields.subList(4, 8));
            }
        }
    }
}
