package dev.bitsift.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Plain JMH, in real forks. The flag -jvmArgs keeps a fork from inheriting this JVM's Vector API. */
@Tag("slow")
class ForksTest {
    private static final String VECTOR_CODE = "Peers -p peer=PLAIN_READ -p patterns=32 -jvmArgs -Da=1";

    @ParameterizedTest
    @ValueSource(strings = {"-jvmArgsPrepend", "-jvmArgsAppend"})
    void aUsersFlagsLeaveTheVectorApiInPlace(String option) throws Exception {
        assertThat(jmh(VECTOR_CODE + " " + option + " -Db=2").getPrimaryResult().getScore())
                .isPositive();
    }

    @Test
    void aForkThatLostTheVectorApiSaysSo() {
        assertThatThrownBy(() -> jmh(
                        "Building.build -p patterns=32 -jvmArgs -Da=1 -jvmArgsPrepend -Db=2" + " -jvmArgsAppend -Dc=3"))
                .hasStackTraceContaining("add --add-modules=jdk.incubator.vector to one of them");
    }

    @Test
    void aColdStartLoadsNothingForTheLibraryInAdvance(@TempDir Path logs) throws Exception {
        jmh("ColdStart.firstPacket -jvmArgs -Xlog:class+load:file=" + logs.resolve("%p.log") + ":none");
        List<String> before = new ArrayList<>();
        try (Stream<Path> files = Files.list(logs)) {
            for (Path log : files.toList()) {
                String classes = Files.readString(log);
                if (classes.contains("dev.bitsift.BitFinder ")) {
                    // What the JVM loads before the main class, it loads for every service.
                    classes.lines()
                            .dropWhile(line -> !line.contains("source: file:"))
                            .takeWhile(line -> !line.matches("dev\\.bitsift\\.(?!bench).*"))
                            .forEach(before::add);
                }
            }
        }
        assertThat(before)
                .isNotEmpty()
                .noneMatch(
                        name -> name.matches("(org.openjdk|java.util.stream|java.util.regex)\\..*|.*\\$\\$Lambda.*"));
    }

    private static RunResult jmh(String arguments) throws Exception {
        String once = " -f 1 -wi 0 -i 1 -r 1ms -foe true -v SILENT";
        return new Runner(new CommandLineOptions((arguments + once).split(" ", -1))).runSingle();
    }
}
