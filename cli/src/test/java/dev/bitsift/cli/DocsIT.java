package dev.bitsift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Every fenced snippet of the README and the docs is run here, or stands word for word in something that CI runs. */
@DisabledOnOs(OS.WINDOWS)
class DocsIT {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```");

    @TestFactory
    Stream<DynamicTest> snippets() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), files("docs").stream())
                .toList()) {
            FENCE.matcher(Files.readString(page))
                    .results()
                    .forEach(fence -> tests.add(dynamicTest(
                            page.getFileName() + ": "
                                    + fence.group(2).lines().findFirst().orElse(""),
                            () -> check(page, fence.group(1), fence.group(2)))));
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static void check(Path page, String language, String snippet) throws Exception {
        if (page.endsWith("spark.md")) {
            assertStandsIn(snippet, "spark/src/test", ".ci/spark");
            return;
        }
        switch (language) {
            case "console" -> runSession(snippet);
            case "java" -> assertStandsIn(snippet, "verify/src/test", "bench/src/main/java/dev/bitsift/bench/own");
            case "xml" -> assertConsumed(snippet);
            case "kotlin" ->
                assertConsumed(snippet.replaceFirst(
                        "implementation\\(\"(.+):(.+):(.+)\"\\)",
                        "<groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version>"));
            default -> fail("no test runs a snippet of kind '" + language + "'");
        }
    }

    /** The consumer has a property where the docs must give this build's version. */
    private static void assertConsumed(String dependency) throws IOException {
        String version = "<version>" + System.getProperty("bitsift.version") + "<";
        assertStandsIn(dependency.replace(version, "<version>${bitsift.version}<"), ".ci/consumer/pom.xml");
    }

    /** Each command must print the lines under it. Maven is what runs this test, so it is left out. */
    private static void runSession(String session) throws Exception {
        for (String entry :
                List.of(("\n" + session).split("\n\\$ ")).stream().skip(1).toList()) {
            List<String> lines = entry.lines().toList();
            if (!lines.get(0).equals("mvn verify")) {
                assertThat(Run.shell(Run.ROOT, lines.get(0).replace("./bitsift", "bitsift"))
                                .lines())
                        .isEqualTo(lines.subList(1, lines.size()));
            }
        }
    }

    private static void assertStandsIn(String snippet, String... places) throws IOException {
        boolean found = false;
        for (String place : places) {
            for (Path file : files(place)) {
                found |= Files.readString(file).replaceAll("\\s", "").contains(snippet.replaceAll("\\s", ""));
            }
        }
        assertThat(found).as("%s holds%n%s", List.of(places), snippet).isTrue();
    }

    private static List<Path> files(String place) throws IOException {
        try (Stream<Path> walk = Files.walk(Run.ROOT.resolve(place))) {
            return walk.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
