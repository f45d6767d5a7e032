package dev.bitsift.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows equal what {@code find} prints, wherever the file is cut. */
class MatchesTest extends LocalSpark {
    // Not temporary, so that both serializers' runs can share the answers of find.
    private static final Path SMALL = ROOT.resolve("spark/target/small.gz");
    private static final Path LARGE = ROOT.resolve("spark/target/large.bz2");

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.write(SMALL, text(40, 12, 27));
        Files.write(LARGE, text(400_000, 130_500, 131_600));
    }

    /** Random bytes, with a run of zeros in which matches chain, and a zero at the very end. */
    private static byte[] text(int size, int zerosFrom, int zerosTo) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        Arrays.fill(bytes, zerosFrom, zerosTo, (byte) 0);
        bytes[size - 1] = 0;
        return bytes;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | pattern=0x00 extract=21
            1  | pattern=0b000,0x0000 noOverlap=true
            3  | pattern=0x000000;0b00000;1?1 noOverlap=true inverted=true extract=9
            2  | pattern=0b101;0x0001;0b101 inverted=true maxErrors=1 align=3
            7  | pattern=0x00;0b110 format=lsb extract=100 noOverlap=true align=5
            13 | pattern=0x000 algorithm=hash blockSize=16 hashBits=9 engine=scalar
            1  | pattern=0b11;0x7E code=nrzi extract=21
            1  | pattern=0b000,0x00;1?1 code=nrzm noOverlap=true extract=8
            3  | pattern=0b10;0b0110 code=manchester inverted=true maxErrors=1 noOverlap=true extract=11 format=lsb
            2  | pattern=0x1D;0x000 qpsk=true maxErrors=1 extract=5
            """)
    void inSplitsShorterThanAMatch(int splitBytes, String options) throws Exception {
        assertEqualsFind(options, SMALL, splitBytes);
    }

    /** The run of zeros holds the end of the first step, and several batches. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400000 | pattern=0x0000;0x00000;0x1AC?F extract=33
            400000 | pattern=0x00000000000;0b0000000 noOverlap=true extract=12
            131000 | pattern=0x000;0x1ACF noOverlap=true inverted=true align=7
            150001 | pattern=0x1ACFFC1D maxErrors=7 inverted=true format=lsb
            200000 | pattern=0x1ACF,?{900000},0b101 extract=1200000
            400000 | pattern=0xFFF;0x7E7E code=nrzi extract=33
            131000 | pattern=0x000;0x1ACF code=nrzm noOverlap=true
            400000 | pattern=0x1A,?{500000},0b1 code=manchester extract=600000
            """)
    void acrossStepsAndBatches(int splitBytes, String options) throws Exception {
        assertEqualsFind(options, LARGE, splitBytes);
    }

    @Test
    void inSomeColumnsOrNone() throws Exception {
        spark.conf().set(MAX_BYTES, 16);
        String options = "pattern=0x00 extract=21";
        List<String[]> expected = Find.lines(parse(options), SMALL).stream()
                .map(line -> line.split(" ", -1))
                .toList();
        Dataset<Row> rows = read(options, SMALL);

        assertThat(rows.count()).isEqualTo(expected.size());
        Dataset<Row> offsets = rows.select("errors", "offset");
        assertThat(lines(offsets))
                .isEqualTo(
                        expected.stream().map(row -> "0 " + row[row.length - 5]).toList());
        assertThat(offsets.queryExecution().executedPlan().toString()).doesNotContain("extract#", "path#");
        assertThat(lines(rows.select(hex(col("extract")))))
                .isEqualTo(expected.stream().map(row -> row[row.length - 1]).toList());
    }

    private static void assertEqualsFind(String options, Path file, int splitBytes) throws Exception {
        spark.conf().set(MAX_BYTES, splitBytes);
        Dataset<Row> rows = read(options, file);
        assertThat(rows.rdd().getNumPartitions()).isEqualTo((Files.size(file) - 1) / splitBytes + 1);
        assertThat(lines(options.contains("extract") ? rows.withColumn("extract", hex(col("extract"))) : rows))
                .isEqualTo(Find.lines(parse(options), file));
    }
}
