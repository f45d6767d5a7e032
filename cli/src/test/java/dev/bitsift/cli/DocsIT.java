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
                // Its snippets need Spark, so that module's tests check them.
                .filter(file -> !file.endsWith("spark.md"))
                .toList()) {
            FENCE.matcher(Files.readString(page))
                    .results()
                    .forEach(fence -> tests.add(dynamicTest(
                            page.getFileName() + ": "
                                    + fence.group(2).lines().findFirst().orElse(""),
                            () -> check(fence.group(1), fence.group(2)))));
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static void check(String language, String snippet) throws Exception {
        switch (language) {
            case "console" -> runSession(snippet);
            case "java" -> assertStandsIn("verify/src/test", snippet);
            case "xml" -> assertStandsIn(".ci/consumer/pom.xml", snippet);
            case "kotlin" ->
                assertStandsIn(
                        ".ci/consumer/pom.xml",
                        snippet.replaceFirst(
                                "implementation\\(\"(.+):(.+):(.+)\"\\)",
                                "<groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version>"));
            default -> fail("no test runs a snippet of kind '" + language + "'");
        }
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

    private static void assertStandsIn(String place, String snippet) throws IOException {
        boolean found = false;
        for (Path file : files(place)) {
            found |= Files.readString(file).replaceAll("\\s", "").contains(snippet.replaceAll("\\s", ""));
        }
        assertThat(found).as("%s holds%n%s", place, snippet).isTrue();
    }

    private static List<Path> files(String place) throws IOException {
        try (Stream<Path> walk = Files.walk(Run.ROOT.resolve(place))) {
            return walk.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
