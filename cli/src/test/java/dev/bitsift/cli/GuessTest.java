package dev.bitsift.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bitsift.BitPattern;
import dev.bitsift.cli.arguments.Choices;
import dev.bitsift.cli.input.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuessTest {
    private static final String SYNC = "0x1ACFFC1D";
    private static final int SYNCS = 32;

    private final Random random = new Random(1);

    private static Run guess(byte[] input, String arguments) {
        return Run.of(new ByteArrayInputStream(input), ("guess " + arguments).split(" "));
    }

    /** The best reading, after checking that {@code find} prints as many matches for each as it says. */
    private static JsonNode best(byte[] input, String arguments) throws IOException {
        List<JsonNode> readings = new ArrayList<>();
        for (String line : guess(input, "--json " + arguments).lines()) {
            JsonNode reading = new ObjectMapper().readTree(line);
            assertThat(Run.find(input, arguments(reading)).out())
                    .hasLineCount(reading.get("matches").asInt());
            readings.add(reading);
        }
        return readings.get(0);
    }

    private static String arguments(JsonNode reading) {
        return reading.get("arguments").valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
    }

    private static String bits(String pattern) {
        BitPattern parsed = BitPattern.parse(pattern);
        return IntStream.range(0, parsed.length())
                .mapToObj(i -> String.valueOf(parsed.charAt(i)))
                .collect(Collectors.joining());
    }

    private String noise(int length, IntToDoubleFunction ones) {
        StringBuilder bits = new StringBuilder();
        IntStream.range(0, length).forEach(i -> bits.append(random.nextDouble() < ones.applyAsDouble(i) ? '1' : '0'));
        return bits.toString();
    }

    private String frames(String sync, IntSupplier length, double ones) {
        StringBuilder text = new StringBuilder(noise(13, i -> ones));
        for (int i = 0; i < SYNCS; i++) {
            text.append(bits(sync)).append(noise(length.getAsInt() - bits(sync).length(), at -> ones));
        }
        return text.append("0".repeat(Math.floorMod(-text.length(), 32))).toString();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "RTL433")
    void findsEachFormat(Format format) throws IOException {
        JsonNode best = best(Captures.encode(format, frames(SYNC, () -> 1001, 0.5)), SYNC);
        assertThat(arguments(best)).isEqualTo("--format " + Choices.name(format) + " " + SYNC);
        assertThat(best.get("matches").asInt()).isEqualTo(SYNCS);
        assertThat(best.get("period").asInt()).isEqualTo(1001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0x1D0AF    | lsb:0x1D0AF       | lsb:0x1D0AF
            lsb:0x10B6 | 0x10B6            | 0x10B6
            0x10B6     | 0x086D            | lsb:0x10,lsb:0xB6
            lsb:0x10B6 | 0x086D            | lsb:0x10,lsb:0xB6
            0x10B6     | 0xB610            | 0xB610
            0x10B6     | 0xEF49            | --inverted 0x10B6
            0x10,0xB6  | 0x92F7            | --inverted lsb:0x10B6
            """)
    void findsEachOrderAndPolarity(String typed, String sent, String expected) throws IOException {
        assertThat(arguments(best(Captures.encode(Format.LSB, frames(sent, () -> 701, 0.5)), typed)))
                .isEqualTo("--format lsb " + expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 0.5, 0.9})
    void findsBurstsInAnyBackgroundAndGivesThemNoPeriod(double ones) throws IOException {
        byte[] input = Captures.encode(Format.PACKED, frames("0xEB90", () -> 200 + random.nextInt(2000), ones));
        assertThat(arguments(best(input, "0xEB90"))).isEqualTo("--format packed 0xEB90");
        assertThat(best(input, "0xEB90").get("period").isNull()).isTrue();
        assertThat(guess(input, "0xEB90").lines()).element(2).isEqualTo("  bitsift find --format packed 0xEB90");
    }

    @Test
    void aSyncAsCommonAsChanceIsFoundByItsRegularity() {
        List<String> lines = guess(Captures.encode(Format.PACKED, frames("0x47", () -> 1503, 0.5)), "0x47")
                .lines();
        assertThat(lines.get(2)).isEqualTo("  bitsift frames --length 1503 --confirm 3 --format packed 0x47");
    }

    @ParameterizedTest
    @CsvSource({
        // The sync, the frames' length and number, the share of wrong bits, and the bits of noise before them.
        "0x47, 1504, 500, 0.02, 0",
        "0x47, 1504, 100, 0.05, 0",
        "0x47, 1504, 10, 0, 0",
        "0x27, 80, 100, 0.03, 0",
        "0x47, 1504, 500, 0, 800000",
        "0b10110, 200, 200, 0.02, 0"
    })
    @Tag("slow")
    void aShortSyncIsFoundInANoisyCapture(String sync, int length, int count, double wrong, int lead)
            throws IOException {
        StringBuilder bits = new StringBuilder(noise(lead, i -> 0.5));
        for (int frame = 0; frame < count; frame++) {
            for (char bit : bits(sync).toCharArray()) {
                bits.append(random.nextDouble() < wrong ? (char) (bit ^ 1) : bit);
            }
            bits.append(noise(length - bits(sync).length(), i -> 0.5));
        }
        JsonNode best = best(Captures.encode(Format.PACKED, bits.toString()), sync);
        assertThat(arguments(best)).isEqualTo("--format packed " + sync);
        assertThat(best.get("period").asInt()).isEqualTo(length);
    }

    @ParameterizedTest
    @EnumSource(names = {"PACKED", "SWAP32", "INT8", "TEXT"})
    void oneMatchIsEnoughIfChanceWouldHardlyGiveIt(Format format) throws IOException {
        String bits = noise(501, i -> 0.5) + bits("0x7CD211D8") + noise(587, i -> 0.5);
        assertThat(arguments(best(Captures.encode(format, bits), "--max-errors 1 0x7CD215D8")))
                .isEqualTo("--format " + Choices.name(format) + " --max-errors 1 0x7CD215D8");
    }

    @Test
    void aLongPatternIsCheckedToItsEnd() throws IOException {
        String sync = noise(600, i -> 0.5);
        String twoWrong = sync.substring(0, 598) + (char) (sync.charAt(598) ^ 1) + (char) (sync.charAt(599) ^ 1);
        byte[] input = Captures.encode(Format.TEXT, "1" + sync + twoWrong + sync + sync.substring(0, 599));
        assertThat(best(input, "--max-errors 1 " + sync).get("matches").asInt()).isEqualTo(2);
    }

    @Test
    void aLongPatternThatMatchesEverywhereIsRefusedByName() {
        guess(new byte[1 << 17], "--max-errors 1 0x" + "0".repeat(1 << 14))
                .assertRefused("the first 256 bits of the pattern match too often");
    }

    @Test
    void aGenerousLimitOnErrorsLosesNothing() throws IOException {
        JsonNode best = best(Captures.encode(Format.UNPACKED, frames(SYNC, () -> 3000, 0.5)), "--max-errors 8 " + SYNC);
        assertThat(arguments(best)).isEqualTo("--format unpacked --max-errors 8 " + SYNC);
        // Of 32 random bits, at most 8 differ 0.35% of the time.
        assertThat(best.get("byChance").asDouble()).isBetween(300.0, 400.0);
    }

    @Test
    void aSyncThatComesTwiceInAFrameDoesNotShortenIt() throws IOException {
        byte[] input = Captures.encode(Format.PACKED, frames(SYNC + ",0x12345678," + SYNC, () -> 1280, 0.5));
        assertThat(best(input, SYNC).get("period").asInt()).isEqualTo(1280);
    }

    @Test
    void readingsWithTheSameMatchesAppearOnce() {
        String aligned = frames(SYNC, () -> 800, 0.5).substring(13);
        assertThat(guess(Captures.encode(Format.PACKED, aligned), "--json " + SYNC)
                        .lines())
                .hasSize(1);
    }

    /** Sends data in a line code, or as QPSK symbols that are mirrored (m) and rotated (r) one step after another. */
    private static String send(String how, String data) {
        StringBuilder sent = new StringBuilder();
        char level = '0';
        for (int i = 0; i < data.length(); i++) {
            char bit = data.charAt(i);
            switch (how) {
                case "manchester" -> sent.append(bit).append(not(bit));
                case "manchester inverted" -> sent.append(not(bit)).append(bit);
                case "nrzi", "nrzm" -> {
                    level = bit == (how.equals("nrzi") ? '0' : '1') ? not(level) : level;
                    sent.append(level);
                }
                default ->
                    sent.append(
                            turn(how, data.charAt(i & ~1), data.charAt(i | 1)).charAt(i % 2));
            }
        }
        return sent.toString();
    }

    private static String turn(String steps, char i, char q) {
        return steps.isEmpty() ? "" + i + q : turn(steps.substring(1), steps.charAt(0) == 'm' ? q : not(q), i);
    }

    private static char not(char bit) {
        return (char) (bit ^ 1);
    }

    /** Frames of 600 bits, the first of which begins a QPSK symbol. */
    private String evenFrames(String sync) {
        return "0" + frames(sync, () -> 600, 0.5) + "0";
    }

    /** The first command that {@code guess} prints, after checking that it gives so many frames of the sync. */
    private static String framesCommand(String capture, String sync, int frames) throws IOException {
        byte[] input = Captures.encode(Format.INT8, capture);
        best(input, sync);
        String command = guess(input, sync).lines().get(2).replace("  bitsift frames ", "");
        assertThat(Run.frames(new ByteArrayInputStream(input), command).lines())
                .hasSize(frames)
                .allMatch(line -> line.contains(sync.substring(2)));
        return command;
    }

    @ParameterizedTest
    @CsvSource({
        "manchester, --code manchester",
        "manchester inverted, --code manchester --inverted",
        "nrzi, --code nrzi",
        "nrzm, --code nrzm",
        "r, --qpsk",
        "rr, --inverted",
        "rrr, --qpsk",
        "m, --qpsk",
        "mr, --qpsk",
        "mrr, --qpsk",
        "mrrr, --qpsk"
    })
    void findsEachCodeAndOrientationAtEitherPhase(String how, String options) throws IOException {
        for (String lead : List.of("", "1")) {
            assertThat(framesCommand(lead + send(how, evenFrames(SYNC)), SYNC, SYNCS))
                    .isEqualTo("--length 600 --format int8 " + options + " " + SYNC);
        }
    }

    @ParameterizedTest
    @CsvSource({"'', r, 16", "'', m, 29", "rrr, rr, 3"})
    void aRotationThatChangesMidwayTakesQpsk(String first, String second, int frame) throws IOException {
        String data = evenFrames(SYNC);
        int change = 14 + 600 * frame;
        String capture = send(first, data.substring(0, change)) + send(second, data.substring(change));
        assertThat(framesCommand(capture, SYNC, SYNCS)).isEqualTo("--length 600 --format int8 --qpsk " + SYNC);
    }

    @Test
    void aCloserMatchInAnotherOrientationComesFirst() throws IOException {
        // Mirroring changes only four bits of this sync.
        String sync = "0xF3C1FC8C";
        byte[] input = Captures.encode(Format.INT8, send("m", evenFrames(sync)));
        assertThat(arguments(best(input, "--max-errors 4 " + sync))).contains("--qpsk");
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "nrzi", "nrzm"})
    void aFieldThatSpellsTheSyncInACodeDoesNotDisplaceIt(String how) {
        String field = "0" + send(how, bits("0xEB90"));
        // The field comes twice in each frame, and the noise at the end leaves room for another reading.
        String capture = frames("0xEB90," + field + ",0x1234," + field, () -> 600, 0.5) + noise(4000, i -> 0.5);
        assertThat(guess(Captures.encode(Format.UNPACKED, capture), "0xEB90").lines())
                .hasSize(3)
                .endsWith("  bitsift frames --length 600 --format unpacked 0xEB90");
    }

    @ParameterizedTest
    @CsvSource({"manchester, --code manchester", "nrzi, --code nrzi"})
    void aShortCodedSyncIsFoundByItsRegularity(String how, String options) {
        byte[] input = Captures.encode(Format.UNPACKED, send(how, frames("0x47", () -> 1503, 0.5)));
        assertThat(guess(input, "0x47").lines().get(2))
                .isEqualTo("  bitsift frames --length 1503 --confirm 3 --format unpacked " + options + " 0x47");
    }

    @Test
    void aManchesterClockThatGainsHalfABitAFrameGetsASlip() throws IOException {
        String capture = send("manchester", evenFrames(SYNC)).replaceAll("(.{1200})", "0$1");
        assertThat(framesCommand(capture, SYNC, SYNCS))
                .isEqualTo("--length 600 --slip 1 --format int8 --code manchester " + SYNC);
    }

    @ParameterizedTest
    @CsvSource({"manchester, 4", "nrzi, 4", "r, 32"})
    void chanceCountsEveryFormOfACodedPattern(String how, double expected) throws IOException {
        // The capture has 2^18 bits. A form fixes 16 of them, and QPSK has eight forms. NRZI has four, which fix 18.
        String sync = how.equals("manchester") ? "0xB,?{8},0x4" : "0xEB,?{8},0x94";
        String burst = send(how, "00" + bits(sync).replace('?', '0'));
        String capture = noise(1 << 18, i -> 0.5).replaceAll("(.{1000}).{" + burst.length() + "}", "$1" + burst);
        JsonNode best = best(Captures.encode(Format.UNPACKED, capture), sync);
        assertThat(best.get("byChance").asDouble()).isBetween(0.75 * expected, 1.5 * expected);
    }

    @Test
    void aLongCodedPatternIsCheckedToItsEnd() throws IOException {
        String sync = noise(600, i -> 0.5);
        String data = "11" + sync + sync.substring(0, 599) + not(sync.charAt(599)) + sync;
        for (String how : List.of("manchester", "nrzm", "mr")) {
            assertThat(best(Captures.encode(Format.TEXT, send(how, data)), sync)
                            .get("matches")
                            .asInt())
                    .isEqualTo(2);
        }
    }

    @Test
    void aLineTakesNoReferenceLevelFromTheOneBefore() throws IOException {
        String message = send("nrzi", bits(SYNC));
        String lines = "00" + message + "000\n" + message + "\n" + "0000000" + message + "\n";
        assertThat(guess(lines.getBytes(UTF_8), SYNC).lines())
                .containsSequence(
                        "2 matches, under 0.01 by chance, at no common distance:",
                        "  bitsift find --format text --lines --code nrzi " + SYNC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{31}1ACFFC1C", "1?1?0?0?1?0?1?1?0?1?1?1?0,0xEB90"})
    void aCodeThatCannotTakeThePatternIsSkipped(String sync) throws IOException {
        String data = frames(bits(sync).replace('?', '0'), () -> 500, 0.5);
        assertThat(arguments(best(Captures.encode(Format.UNPACKED, send("manchester", data)), sync)))
                .isEqualTo("--format unpacked --code manchester " + sync);
    }

    @ParameterizedTest
    @ValueSource(strings = {"manchester", "nrzi", "nrzm", "r"})
    void findsNothingInCodedDataWithoutTheSync(String how) {
        for (double ones : new double[] {0, 0.002, 0.5}) {
            byte[] input = Captures.encode(Format.UNPACKED, send(how, noise(16_000, i -> ones)));
            for (String arguments : List.of("0x0001", "0x47", "--max-errors 2 0xEB90")) {
                assertThat(guess(input, arguments).exit())
                        .as("%s in %s", arguments, ones)
                        .isEqualTo(1);
            }
        }
    }

    @Test
    void findsMessagesRowsAndNumPyFiles() throws IOException {
        String messages = "aaaa2dd4c0ffee\naaa2dd4beef\naaaaaaaa2dd4f00d\n".repeat(4);
        assertThat(arguments(best(messages.getBytes(UTF_8), "0x2DD4"))).isEqualTo("--format hex --lines 0x2DD4");
        byte[] rows = messages.replaceAll("(\\w+)\n", "codes : {44}$1\n").getBytes(UTF_8);
        assertThat(arguments(best(rows, "0x2DD4"))).isEqualTo("--format rtl433 0x2DD4");
        byte[] bits = Captures.encode(Format.UNPACKED, frames(SYNC, () -> 100, 0.5));
        assertThat(arguments(best(Captures.numPy(1, "|b1", false, bits), SYNC))).isEqualTo("--format unpacked " + SYNC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x0001", "0x00000001", "0x47", "0xEB90", "0xFFF", "0xAAAA", "--max-errors 3 0x000001B3"})
    @Tag("slow")
    void findsNothingInNoise(String arguments) {
        List<IntToDoubleFunction> kinds = List.of(
                i -> 0.5, i -> 0.01, i -> 0.9, i -> Math.pow(i / 4000 % 7 / 7.0, 3), i -> i % 8 == 0 ? 0.02 : 0.6);
        for (IntToDoubleFunction ones : kinds) {
            Run run = guess(Captures.encode(Format.PACKED, noise(64_000, ones)), arguments);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("no reading of all 8000 bytes");
            assertThat(run.exit()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x01", "0x0001", "0x1F", "0xF0"})
    void theRowsOfAPictureAreNoFrames(String pattern) {
        StringBuilder picture = new StringBuilder();
        char[] row = "0".repeat(600).toCharArray();
        for (int y = 0; y < 200; y++) {
            int from = random.nextInt(row.length - 40);
            Arrays.fill(row, from, from + 1 + random.nextInt(39), y % 4 == 0 ? '1' : '0');
            picture.append(row);
        }
        assertThat(guess(Captures.encode(Format.TEXT, picture.toString()), pattern)
                        .out())
                .isEmpty();
    }

    @Test
    void readsOnlyTheStartAndSaysSo() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        };
        assertThat(Run.of(endless, "guess", SYNC).err()).contains("the first 4 MiB");
    }

    @Test
    void theCommandCanBePasted(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("it's"), Captures.encode(Format.TEXT, frames("0x086D", () -> 99, 0)));
        assertThat(Run.of(InputStream.nullInputStream(), "guess", "0x10B6", file.toString())
                        .lines())
                .contains("  bitsift frames --length 99 --order lsb --format text lsb:0x10,lsb:0xB6 '"
                        + file.toString().replace("'", "'\\''") + "'");
    }

    @Test
    void saysWhyItCouldNotReadWhatTheBytesLookLike() {
        byte[] doubles = Captures.words(frames(SYNC, () -> 100, 0.5), 1, 8, (out, bit) -> out.putDouble(bit - 0.5));
        assertThat(guess(doubles, SYNC).err()).contains("float64", "tofile");
        assertThat(guess(Captures.numPy(1, "<f8", false, doubles), SYNC).err()).contains("NumPy file of float64");
        assertThat(guess("*8D2DD4;\n".getBytes(UTF_8), "0x2DD4").err()).contains("ADS-B");
        assertThat(guess(new byte[0], SYNC).exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json               | PATTERN
            1ACF                 | hex needs a prefix
            --max-errors -1 0x47 | --max-errors is 0 to 32
            1,?{70000},1         | up to 65536 bits
            0x47 missing         | missing: no such file
            """)
    void badInputGetsOneLine(String arguments, String cause) {
        guess(new byte[0], arguments).assertRefused(cause);
    }
}
