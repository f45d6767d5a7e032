package dev.bitsift.cli;

import static dev.bitsift.cli.Run.shell;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's class-data archive. Whatever becomes of it, a command prints its results and nothing else. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ClassDataIT {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path BUILT = Run.ROOT.resolve("cli/target/bitsift/bitsift");
    private static final String LAUNCHER = "bitsift/bin/bitsift";
    private static final String FIND = " find -c 0x314159265359 '" + Run.ROOT.resolve("samples/blocks.bz2") + "'";

    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws Exception {
        assumeTrue(Files.exists(JDK.resolve("lib/server/classes.jsa")), "skipped: this JDK shares no class data");
        run("tar -xzf '" + Run.ROOT.resolve("cli/target/bitsift.tar.gz") + "'");
    }

    private List<String> run(String command) throws Exception {
        return shell(folder, command).lines();
    }

    /** Runs a search, and says whether its classes came from the archive. */
    private boolean startsFromTheArchive(String launcher) throws Exception {
        assertThat(run("JAVA_OPTS=-Xlog:class+load:file=loaded::filecount=0 " + launcher + FIND))
                .containsExactly("5");
        return Files.readString(folder.resolve("loaded")).contains("dev.bitsift.BitFinder source: shared objects file");
    }

    private List<Path> made() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("bitsift/lib/class-data"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @Test
    void theFirstRunsMakeItAtOnceAndLaterOnesKeepIt() throws Exception {
        assertThat(run(LAUNCHER + FIND + " & " + LAUNCHER + FIND + " && wait $!"))
                .containsExactly("5", "5");
        assertThat(made()).map(file -> file.getFileName().toString()).containsExactly("classes.jsa", "stamp");
        FileTime made = Files.getLastModifiedTime(made().get(0));

        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        for (String unsuited : List.of("-XX:-UseCompressedOops", "-Xshare:off")) {
            assertThat(run("JAVA_OPTS=" + unsuited + " " + LAUNCHER + FIND)).containsExactly("5");
        }
        assertThat(run(LAUNCHER + FIND + " --engine simd")).containsExactly("5");
        assertThat(shell(folder, "JAVA_OPTS=--add-modules=jdk.incubator.vector " + LAUNCHER + FIND + " --engine simd"))
                .isEqualTo(new Run(0, "5\n", "WARNING: Using incubator modules: jdk.incubator.vector\n"));
        assertThat(Files.getLastModifiedTime(made().get(0))).isEqualTo(made);
    }

    /** The launcher hides their errors, and one that was refused would leave its classes out. */
    @Test
    void theSampleRunsAreValid() throws Exception {
        String jar = " bitsift/lib/bitsift-cli.jar ";
        Run samples = shell(folder, "\"$JAVA_HOME/bin/java\" -cp" + jar + SampleRuns.class.getName() + jar);
        assertThat(samples.out()).isNotEmpty();
        // A jar is no capture of soft decisions, and the run that reads it as one says so.
        assertThat(samples.err().lines()).allMatch(line -> line.contains("warning: this looks like a zip archive"));
    }

    @Test
    void oneThatIsCutShortOrMissingIsMadeAgain() throws Exception {
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        String archive = "'" + made().get(0) + "'";
        run("head -c 100000 " + archive + " >cut && mv -f cut " + archive);
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        run("rm -f " + archive);
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
    }

    @Test
    @Tag("thorough")
    void oneThatIsDamagedButKeepsItsSizeAndDateIsMadeAgain() throws Exception {
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        Path archive = made().get(0);
        FileTime date = Files.getLastModifiedTime(archive);
        byte[] damaged = Files.readAllBytes(archive);
        Arrays.fill(damaged, damaged.length / 8, damaged.length / 2, (byte) 0x55);
        Files.delete(archive);
        Files.setLastModifiedTime(Files.write(archive, damaged), date);

        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        assertThat(Files.readAllBytes(archive)).isNotEqualTo(damaged);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "JAVA_OPTS", "_JAVA_OPTIONS"})
    void theUsersOwnLogIsKeptAsItWasAskedFor(String variable) throws Exception {
        assertThat(shell(folder, variable + "=-Xlog:gc:file=log " + LAUNCHER + FIND)
                        .out())
                .isEqualTo("5\n");
        assertThat(folder.resolve("log")).content().contains("Using ");
        assertThat(shell(folder, variable + "=-Xlog:gc:stdout:none " + LAUNCHER + FIND)
                        .out())
                .startsWith("Using ");
        assertThat(shell(folder, variable + "=-verbose:gc " + LAUNCHER + FIND).out())
                .contains("[gc] Using ");
    }

    /** Java itself would take the new jar for the old one, and run the old code. */
    @Test
    @Tag("thorough")
    void aNewJarOfTheSameSizeAndDateIsNoticed() throws Exception {
        for (String message : List.of("no such file", "NO SUCH FILE")) {
            rewriteJar("no such file", message);
            shell(folder, LAUNCHER + " find 0 absent").assertRefused(message);
        }
    }

    private void rewriteJar(String text, String replacement) throws IOException {
        Path jar = folder.resolve("bitsift/lib/bitsift-cli.jar");
        FileTime date = Files.getLastModifiedTime(jar);
        try (ZipFile in = new ZipFile(BUILT.resolve("lib/bitsift-cli.jar").toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry entry : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String content = new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1);
                out.write(content.replace(text, replacement).getBytes(ISO_8859_1));
            }
        }
        Files.setLastModifiedTime(jar, date);
    }

    /** A file is in the folder's way, since permissions would not stop root. */
    @Test
    void aRunGoesWithoutOneThatCannotBeWritten() throws Exception {
        Files.createFile(folder.resolve("bitsift/lib/class-data"));
        assertThat(startsFromTheArchive(LAUNCHER)).isFalse();
    }

    @Test
    void aJavaThatMakesNoneIsAskedOnce() throws Exception {
        Files.createDirectories(folder.resolve("jdk/lib/server"));
        Files.createFile(folder.resolve("jdk/lib/server/classes.jsa"));
        Files.writeString(Files.createDirectories(folder.resolve("jdk/bin")).resolve("java"), """
                #!/bin/sh
                case $* in *ArchiveClassesAtExit*) echo refused | tee -a asked >&2 && exit 1 ;; esac
                exec '%s/bin/java' "$@"
                """.formatted(JDK));
        String find = "JAVA_HOME=$PWD/jdk " + LAUNCHER + FIND;
        assertThat(run("chmod +x jdk/bin/java && " + find + " && " + find + " && cat asked"))
                .containsExactly("5", "5", "refused");
    }

    @Test
    @Tag("thorough")
    void eachJdkHasItsOwn() throws Exception {
        Path other = null;
        for (String home : run("'" + Run.ROOT.resolve(".ci/jdks") + "'")) {
            if (!Files.isSameFile(Path.of(home), JDK) && Files.exists(Path.of(home, "lib/server/classes.jsa"))) {
                other = Path.of(home);
            }
        }
        assumeTrue(other != null, "skipped: there is no second JDK");
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        assertThat(startsFromTheArchive("JAVA_HOME='" + other + "' " + LAUNCHER))
                .isTrue();
        assertThat(made()).hasSize(4);
    }

    @Test
    @Tag("thorough")
    void itFollowsItsFolderIntoAClone() throws Exception {
        assertThat(startsFromTheArchive(LAUNCHER)).isTrue();
        run("mkdir -p clone/cli/{src/main,src/dist,target/bitsift} && mv bitsift clone/cli/target/bitsift/");
        run("cp '" + Run.ROOT.resolve("bitsift") + "' clone/ && touch clone/{,cli/}pom.xml");
        run("touch clone/cli/target/launcher.stamp");
        assertThat(startsFromTheArchive("clone/bitsift")).isTrue();
    }
}
