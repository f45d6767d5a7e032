package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's files, which the project does not ship. */
@Tag("slow")
class RealFilesTest {
    private static final Path DATA = Run.ROOT.resolve("../shared/data");
    private static final ObjectMapper JSON = new ObjectMapper();

    @ParameterizedTest
    @CsvSource({"expected.tsv, scalar", "expected.tsv, simd", "captures.tsv, scalar", "captures.tsv, simd"})
    void everyRowOfTheExpectedMatches(String table, String engine) throws IOException {
        for (List<String> row : rows(table)) {
            Path file = DATA.resolve(row.get(0));
            String options = options(engine, row) + (row.get(3).equals("-") ? "" : " " + row.get(3));
            for (Run run : List.of(Run.find(options, file), Run.find(pipe(file), options))) {
                long[] offsets = run.lines().stream().mapToLong(Long::parseLong).toArray();
                assertThat(LongStream.of(
                                        offsets.length,
                                        offsets[0],
                                        offsets[offsets.length - 1],
                                        LongStream.of(offsets).sum())
                                .mapToObj(Long::toString))
                        .as("%s", row)
                        .isEqualTo(row.subList(4, 8));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"scalar, false", "scalar, true", "simd, false", "simd, true"})
    void everyRowOfTheExpectedFrames(String engine, boolean piped) throws Exception {
        for (List<String> row : rows("frames.tsv")) {
            Frames frames = new Frames(options(engine, row), DATA.resolve(row.get(0)), piped);
            List<JsonNode> lines = frames.json();
            assertThat(Stream.of(
                                    lines.size(),
                                    missed(lines),
                                    lines.get(0).get("offset"),
                                    lines.get(lines.size() - 1).get("offset"),
                                    frames.sha256())
                            .map(String::valueOf))
                    .as("%s", row)
                    .isEqualTo(row.subList(3, 8));
        }
    }

    @ParameterizedTest
    @CsvSource({"scalar, false", "scalar, true", "simd, false", "simd, true"})
    void everyRowOfTheFramesForDecoders(String engine, boolean piped) throws Exception {
        for (List<String> row : rows("decoders.tsv")) {
            Path file = DATA.resolve(row.get(0));
            String options = "--engine " + engine + " --format int8 " + row.get(1);
            // Soft frames have no JSON, so they are counted as hard ones.
            List<JsonNode> lines = new Frames(options.replace("--soft", ""), file, piped).json();
            String sha256 = row.get(5).equals("-") ? "-" : new Frames(options, file, piped).sha256();
            assertThat(Stream.of(lines.size(), missed(lines), lines.get(0).get("offset"), sha256)
                            .map(String::valueOf))
                    .as("%s", row)
                    .isEqualTo(row.subList(2, 6));
        }
    }

    private record Frames(String options, Path file, boolean piped) {
        List<JsonNode> json() throws IOException {
            List<JsonNode> frames = new ArrayList<>();
            for (String line : run("--json").lines()) {
                frames.add(JSON.readTree(line));
            }
            return frames;
        }

        String sha256() throws Exception {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(run("--binary").bytes()));
        }

        private Run run(String output) throws IOException {
            return Run.frames(pipe(file), options, output, piped ? "-" : file);
        }
    }

    private static long missed(List<JsonNode> frames) {
        return frames.stream().filter(frame -> frame.get("missed").asBoolean()).count();
    }

    @Test
    void radioMessagesAreSearchedLineByLine() {
        assertThat(Run.find("--format text --lines 0x67686768", shared("urh-messages.txt"))
                        .lines())
                .map(line -> line.substring(line.indexOf(':') + 1))
                .containsExactly("40 40 40 32 32 32 32 32 32 44 44 44 32 40 40 32".split(" "));
    }

    @ParameterizedTest
    @CsvSource({"rtl_433.txt, 20", "rtl_433.json, 1", "rtl_433.csv, 2"})
    void rowsAreFoundInEachOutputOfRtl433(String file, int line) {
        assertThat(Run.find("--format rtl433 0x2DD4", shared(file)).lines())
                .containsExactly(line + ":1:16", line + ":4:19");
    }

    @Test
    void aNumPyHeaderIsNoData() {
        assertThat(Run.find("--format float32 0x03915ED3", shared("voyager1-frames.npy"))
                        .lines())
                .hasSize(24)
                .startsWith("7680", "7744");
    }

    @ParameterizedTest
    @CsvSource({
        "bittools-stream.bin, 0x1D0AF, frames --length 2964 --format lsb lsb:0x1D0AF",
        "lev1.u8, 0xFAF320, frames --length 560 --format unpacked --inverted",
        "voyager1.f32, 0x03915ED3, frames --length 7680 --format float32",
        "irig106-pcm.bin, 0xFE6B2840, frames --length 512 --format swap16",
        "cut-segment.ts, 0x47, frames --length 1504 --confirm 4 --format packed",
        "meteor-80k.s8, 0x27, frames --length 80 --confirm 3 --format int8 0x27",
        "poes-tip.s8, 0xEDE2, frames --length 832 --format int8 --code manchester",
        "poes-tip-slips.s8, {19}EDE20, frames --length 832 --slip 1 --format int8 --code manchester",
        "astrocast.s8, 0x75FAC1A358D06476, find --format int8 --code nrzi",
        "arinc717.dat, 0x247, frames --length 32768 --confirm 3 --format swap16 0x247",
        "G32DS.tif, 0x001, find --format lsb 0x001",
        "urh-messages.txt, 0x67686768, find --format text --lines",
        "ptt5, 0x0001, ''"
    })
    void guessNamesTheLayout(String file, String pattern, String command) {
        Run run = Run.of(
                InputStream.nullInputStream(), "guess", pattern, shared(file).toString());
        if (command.isEmpty()) {
            assertThat(run.exit()).isEqualTo(1);
        } else {
            assertThat(run.lines().get(2)).startsWith("  bitsift " + command);
        }
    }

    @Test
    void onlyFloatsGetAWarningAmongTheBinaryFiles() {
        assertThat(Run.find("-c 01", shared("voyager1.f32")).err()).contains("--format float32");
        for (String file : List.of("900KB1.bz2", "G32DS.tif", "arinc717.dat", "cut-segment.ts", "ptt5")) {
            assertThat(Run.find("-c 01", shared(file)).err()).as(file).isEmpty();
        }
    }

    private static Path shared(String name) {
        if (!Files.exists(DATA.resolve(name))) {
            System.out.println("RealFilesTest is skipped: there is no ../shared/data/" + name);
            Assumptions.abort("there is no ../shared/data/" + name);
        }
        return DATA.resolve(name);
    }

    private static List<List<String>> rows(String table) throws IOException {
        List<String> lines = Files.readAllLines(shared(table));
        assertThat(lines).hasSizeGreaterThan(1);
        return lines.stream().skip(1).map(line -> List.of(line.split("\t"))).toList();
    }

    private static String options(String engine, List<String> row) {
        return "--engine " + engine + " --format " + row.get(1) + " " + row.get(2);
    }

    private static InputStream pipe(Path file) throws IOException {
        return Run.trickle(Files.readAllBytes(file), 4093);
    }
}
