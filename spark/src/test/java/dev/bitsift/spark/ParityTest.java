package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads beside Spark's own sources: {@code binaryFile}, or {@code text} where files must be split. */
class ParityTest extends LocalSpark {
    private static final String SETTING = "spark.sql.files.";

    /** The sizes differ, so that the order of packing shows. */
    private void writeAnAwkwardTree() throws IOException {
        int size = 4;
        for (String name : List.of(
                "a.bin",
                "a.bin._COPYING_",
                "b [1]%20 #?.dat",
                "c_",
                ".hidden",
                ".k=v",
                "_SUCCESS",
                "_metadata",
                "_k=v",
                "_day=1/d.bin",
                "_day=1/_started",
                "day=2/e.bin",
                "day=2/f.bin._COPYING_",
                "folder._COPYING_/g.bin",
                "_temporary/0/h.bin",
                ".staging/i.bin",
                "sub/deep/j.bin",
                "../outside/k.bin")) {
            write("in/" + name, size);
            size = (size + 37) % 101 + 4;
        }
        Files.createFile(folder.resolve("in/empty.bin"));
        Files.createDirectory(folder.resolve("in/none"));
        Files.createSymbolicLink(folder.resolve("in/link.bin"), Path.of("a.bin"));
        Files.createSymbolicLink(folder.resolve("in/linked"), Path.of("../outside"));
        Files.createSymbolicLink(folder.resolve("in/latest"), Path.of("day=2"));
        Files.createSymbolicLink(folder.resolve("in/dangling"), Path.of("nowhere"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in                 | recursiveFileLookup=true
            in                 | recursiveFileLookup=true pathGlobFilter=*.bin*
            in/_temporary      | recursiveFileLookup=true
            in/*.bin           | recursiveFileLookup=false
            in/a*              | recursiveFileLookup=true
            in/{*.dat,*n,sub}  | recursiveFileLookup=true
            in/*=?             | recursiveFileLookup=true
            in/*=?/*           | recursiveFileLookup=true
            """)
    void theSameFilesAreChosen(String path, String options) throws IOException {
        writeAnAwkwardTree();
        assertSameFiles(options, folder + "/" + path);
    }

    @ParameterizedTest
    @ValueSource(strings = {"^[.]|^sub$", "^_metadata"})
    void theSameNamesAreIgnored(String regex) throws IOException {
        assumeThat(spark.conf().isModifiable(SETTING + "ignoredPathSegmentRegex"))
                .as("this Spark has the setting")
                .isTrue();
        writeAnAwkwardTree();
        Files.delete(folder.resolve("in/_metadata"));
        spark.conf().set(SETTING + "ignoredPathSegmentRegex", regex);
        assertSameFiles("recursiveFileLookup=true", folder + "/in");
        assertSameFiles("recursiveFileLookup=true ignoredPathSegmentRegex=", folder + "/in");
    }

    private static void assertSameFiles(String options, String path) {
        String[] columns = {"path", "input_file_name()"};
        assertThat(lines(read(MARKER + " " + options, path).selectExpr(columns)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        lines(sparks("binaryFile", options, path).selectExpr(columns)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "openCostInBytes=0",
                "openCostInBytes=9 maxPartitionBytes=150",
                "openCostInBytes=9 minPartitionNum=4",
                "openCostInBytes=9 maxPartitionBytes=110 maxPartitionNum=3",
                "openCostInBytes=9 maxPartitionBytes=31",
                "openCostInBytes=2 maxPartitionBytes=31 maxPartitionNum=4"
            })
    void thePartitionsAreTheSame(String settings) throws IOException {
        writeAnAwkwardTree();
        parse(settings).forEach((name, value) -> spark.conf().set(SETTING + name, value));
        // Every byte is a match and a line, so that splits show in the rows of either source.
        List<Path> files;
        try (var walk = Files.walk(folder)) {
            files = walk.filter(Files::isRegularFile).toList();
        }
        for (Path file : files) {
            Files.writeString(file, "\n".repeat((int) Files.size(file)));
        }
        String options = "recursiveFileLookup=true";
        List<List<String>> ours = partitions(read("pattern=0x0A align=8 " + options, folder + "/in"));
        assertThat(ours).hasSizeGreaterThan(1);
        assertThat(ours)
                .containsExactlyInAnyOrderElementsOf(
                        partitions(sparks(settings.contains("=31") ? "text" : "binaryFile", options, folder + "/in")));
    }

    /** Each partition's splits by their lengths, as those of one length are packed in the order of the listing. */
    private static List<List<String>> partitions(Dataset<Row> rows) {
        return rows
                .selectExpr("input_file_block_length()", "input_file_block_start()", "input_file_name()")
                .javaRDD()
                .glom()
                .collect()
                .stream()
                .map(partition -> partition.stream()
                        .distinct()
                        .map(row -> row.get(0).toString())
                        .sorted()
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing   | ignoreCorruptFiles=true  | ignoreMissingFiles=false | fails
            missing   | ignoreMissingFiles=true  | ignoreCorruptFiles=false | 2
            missing   | ignoreMissingFiles=false | ignoreMissingFiles=true  | 2
            missing   | ignoreMissingFiles=true  | ignoreMissingFiles=false | fails
            corrupt   | ignoreMissingFiles=true  | ignoreCorruptFiles=false | fails
            corrupt   | ignoreCorruptFiles=true  | ignoreMissingFiles=false | 2
            corrupt   | ignoreCorruptFiles=false | ignoreCorruptFiles=true  | 2
            """)
    void theSameFaultsAreIgnored(String fault, String setting, String option, String expected) throws IOException {
        parse(setting).forEach((name, value) -> spark.conf().set(SETTING + name, value));
        write("a");
        write("c");
        Path file = folder.resolve("b");
        try (OutputStream out =
                FileSystem.getLocal(new Configuration()).create(new org.apache.hadoop.fs.Path(file.toUri()))) {
            out.write(ONE_MATCH);
        }
        spark.conf().set(MIN_PARTITIONS, 1);
        List<JavaRDD<Row>> planned = List.of(
                read(MARKER + " " + option, folder).javaRDD(),
                sparks("binaryFile", option, folder.toString()).javaRDD());
        planned.forEach(rows -> assertThat(rows.getNumPartitions()).isOne());

        if (fault.equals("missing")) {
            Files.delete(file);
        } else {
            Files.write(file, new byte[ONE_MATCH.length]);
        }
        for (JavaRDD<Row> rows : planned) {
            if (expected.equals("fails")) {
                assertThatThrownBy(rows::count).hasStackTraceContaining(file.toString());
            } else {
                assertThat(rows.count()).hasToString(expected);
            }
        }
    }

    @Test
    void aFolderThatVanishesAmidTheListingIsMissingToo() throws IOException {
        write("a");
        write("vanishing/b");
        String options = "recursiveFileLookup=true" + CountingFileSystem.OPTIONS;
        String path = "counted:" + folder;
        assertThatThrownBy(read(MARKER + " " + options, path)::count).hasMessageContaining("vanishing");
        assertSameFiles(options + " ignoreMissingFiles=true", path);
    }

    @Test
    void aMissingPathOrPermissionIsNeverIgnored() throws IOException {
        write("forbidden");
        String options = MARKER + " ignoreMissingFiles=true ignoreCorruptFiles=true" + CountingFileSystem.OPTIONS;
        assertThatThrownBy(read(options, "counted:" + folder)::count).hasMessageContaining("Permission denied");
        assertThatThrownBy(read(options, folder.resolve("typo"))::count).hasMessageContaining("cannot list");
    }

    @ParameterizedTest
    @CsvSource({"large, false", "'', false", "'', true", "sub/*, false"})
    void theDriverMakesNoMoreCalls(String path, boolean ignoreLocality) throws IOException {
        write("large", 1024);
        for (int i = 0; i < 8; i++) {
            write("sub/" + i % 2 + "/" + i);
        }
        spark.conf().set(MAX_BYTES, 1);
        spark.conf().set("spark.sql.sources.ignoreDataLocality", ignoreLocality);
        String options = "recursiveFileLookup=true" + CountingFileSystem.OPTIONS;
        String counted = "counted:" + folder + "/" + path;

        CountingFileSystem.DRIVER_CALLS.clear();
        int partitions = sparks("text", options, counted).rdd().getNumPartitions();
        List<String> theirs = List.copyOf(CountingFileSystem.DRIVER_CALLS);
        CountingFileSystem.DRIVER_CALLS.clear();
        assertThat(read(MARKER + " " + options, counted).rdd().getNumPartitions())
                .isEqualTo(partitions);
        assertThat(CountingFileSystem.DRIVER_CALLS).isNotEmpty().hasSizeLessThanOrEqualTo(theirs.size());
    }

    @Test
    void withoutOverlapASplitIsStillReadForward() throws IOException {
        int splits = 4;
        byte[] bytes = new byte[splits * 200_000];
        for (int split = 1; split < splits; split++) {
            // A chain of five matches and a half runs into each split, and a sixth is far off.
            Arrays.fill(bytes, split * 200_000 - 21, split * 200_000 + 1, (byte) 0xFF);
            Arrays.fill(bytes, split * 200_000 + 150_000, split * 200_000 + 150_004, (byte) 0xFF);
        }
        Path file = Files.write(folder.resolve("chains"), bytes);
        spark.conf().set(MAX_BYTES, 200_000);
        CountingFileSystem.BYTES_AFTER_GOING_BACK.set(0);
        assertThat(read("pattern=0xFFFFFFFF noOverlap=true" + CountingFileSystem.OPTIONS, "counted:" + file)
                        .count())
                .isEqualTo(6L * (splits - 1));
        assertThat(CountingFileSystem.BYTES_AFTER_GOING_BACK).hasValueBetween(1, bytes.length / 100);
    }

    private static Dataset<Row> sparks(String format, String options, String path) {
        return spark.read().format(format).options(parse(options)).load(path);
    }
}
