package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

/** Which files are read, in which tasks, and what happens when one cannot be. */
class FilesTest extends LocalSpark {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            in                     | align=1                   | in/a.bin;in/b [1]%20é.gz;in/sub/deep/c.bin
            in                     | recursiveFileLookup=false | in/a.bin;in/b [1]%20é.gz
            in                     | pathGlobFilter=*.bin      | in/a.bin;in/sub/deep/c.bin
            in/*                   | align=1                   | in/a.bin;in/b [1]%20é.gz;in/sub/deep/c.bin
            in/*/*/c.bin           | align=1                   | in/sub/deep/c.bin
            in/{a.bin,_SUCCESS}    | align=1                   | in/_SUCCESS;in/a.bin
            in/.h*                 | align=1                   | in/.hidden
            in/[._]h*              | align=1                   | in/.hidden
            in/{a*,_S*}            | pathGlobFilter=_*         | in/_SUCCESS
            in/*{.bin,en}          | align=1                   | in/a.bin
            in/*._COPYING_         | align=1                   | in/a.bin._COPYING_
            in/a.bin._COPYING_     | align=1                   | in/a.bin._COPYING_
            in/_temporary          | align=1                   | in/_temporary/deep/c.bin
            in/b [1]%20é.gz        | align=1                   | in/b [1]%20é.gz
            in/sub;in/a.bin;in/a.* | align=1                   | in/a.bin;in/sub/deep/c.bin
            in/empty;in/none       | align=1                   |
            """)
    void pathsNameFiles(String paths, String option, String expected) throws IOException {
        // A JVM in the POSIX locale cannot name such a file.
        String accent = "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "é" : "e";
        for (String name : List.of(
                "a.bin",
                "b [1]%20" + accent + ".gz",
                "sub/deep/c.bin",
                "a.bin._COPYING_",
                ".hidden",
                "_SUCCESS",
                "_temporary/deep/c.bin")) {
            write("in/" + name);
        }
        Files.createFile(folder.resolve("in/empty"));
        Files.createDirectory(folder.resolve("in/none"));

        String[] given = inFolder("", paths.replace("é", accent));
        assertThat(lines(reader(MARKER + " " + option).load(given).select("path")))
                .containsExactly(expected == null ? new String[0] : inFolder("file:", expected.replace("é", accent)));
    }

    private String[] inFolder(String scheme, String names) {
        return Arrays.stream(names.split(";"))
                .map(name -> scheme + folder + "/" + name)
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "*.none", "*hidden", "[a"})
    void aPathThatNamesNothingFailsTheJob(String name) throws IOException {
        write(".hidden");
        Dataset<Row> rows = reader(MARKER).load(write("good").toString(), folder + "/" + name);
        assertThatThrownBy(rows::count).hasMessageContaining("cannot list " + folder + "/" + name);
    }

    @Test
    void aFileThatChangesAfterListingIsReadToItsListedSizeOrNamed() throws IOException {
        Path file = write("changing");
        JavaRDD<Row> planned = read(MARKER, file).javaRDD();
        assertThat(planned.getNumPartitions()).isOne();

        Files.write(file, new byte[] {0x1A, (byte) 0xCF, 0, 0x1A, (byte) 0xCF});
        assertThat(planned.count()).isOne();
        Files.write(file, new byte[3]);
        assertThatThrownBy(planned::count).hasMessageContaining("cannot read file:" + file + ": it had 4 bytes");
        Files.delete(file);
        assertThatThrownBy(planned::count).hasMessageContaining("cannot read file:" + file);
    }

    @Test
    void checksumFilesAreCheckedAndNotSearched() throws IOException {
        Path file = folder.resolve("summed");
        try (OutputStream out =
                FileSystem.getLocal(new Configuration()).create(new org.apache.hadoop.fs.Path(file.toUri()))) {
            out.write(ONE_MATCH);
        }
        assertThat(folder.resolve(".summed.crc")).exists();
        spark.conf().set(MAX_BYTES, 3);
        assertThat(read("pattern=? noOverlap=true", folder).count()).isEqualTo(8L * ONE_MATCH.length);

        Files.write(file, new byte[ONE_MATCH.length]);
        assertThatThrownBy(read(MARKER, folder)::count).hasMessageContainingAll("cannot read file:" + file, "Checksum");
        String unchecked = " fs.file.impl=org.apache.hadoop.fs.RawLocalFileSystem fs.file.impl.disable.cache=true";
        assertThat(read("pattern=0x00 align=8" + unchecked, folder).count()).isEqualTo(ONE_MATCH.length);
    }

    @Test
    void aLinkToAFolderAboveItIsNotFollowed() throws IOException {
        write("in/a");
        write("in/sub/b");
        Files.createSymbolicLink(folder.resolve("in/self"), Path.of("."));
        Files.createSymbolicLink(folder.resolve("in/sub/up"), Path.of("../.."));
        for (String path : List.of("in", "in/*")) {
            assertThat(lines(read(MARKER, folder + "/" + path).select("path")))
                    .containsExactlyInAnyOrder(inFolder("file:", "in/a;in/sub/b"));
        }
        assertThat(read(MARKER, folder.resolve("in/self")).count()).as("named").isEqualTo(2);
    }

    @Test
    void aNameMayHoldAColon() throws IOException {
        write("12:30.bin");
        assertThat(read(MARKER, folder).count()).isOne();
        assertThat(read(MARKER + " pathGlobFilter=*.bin", folder).count()).isOne();
    }

    @Test
    void smallFilesShareATask() throws IOException {
        for (int i = 0; i < 12; i++) {
            write("file" + i);
        }
        spark.conf().set(OPEN_COST, 6);
        spark.conf().set(MAX_BYTES, 40);
        assertThat(matchesInEachTask()).containsExactly(4, 4, 4);
        spark.conf().unset(MAX_BYTES);
        assertThat(matchesInEachTask()).as("one task for each core").containsExactly(6, 6);
        spark.conf().set(MIN_PARTITIONS, 1);
        assertThat(matchesInEachTask()).containsExactly(12);
        spark.conf().set(MAX_BYTES, 0);
        assertThatThrownBy(this::matchesInEachTask).hasMessageContaining(MAX_BYTES + " is 1 or more");
    }

    private List<Integer> matchesInEachTask() {
        return read(MARKER, folder).javaRDD().glom().map(List::size).collect();
    }
}
