package dev.bitsift.spark;

import static dev.bitsift.spark.LocalSpark.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocsTest {
    @Test
    void everySnippetStandsInSomethingThatCiRuns() throws IOException {
        StringBuilder run = new StringBuilder(Files.readString(ROOT.resolve(".ci/spark")));
        try (Stream<Path> sources = Files.walk(ROOT.resolve("spark/src/test/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                run.append(Files.readString(source));
            }
        }
        String squeezed = run.toString().replaceAll("\\s", "");
        String page = Files.readString(ROOT.resolve("docs/spark.md"));
        assertThat(Pattern.compile("(?s)```\\w*\n(.*?)```")
                        .matcher(page)
                        .results()
                        .map(fence -> fence.group(1)))
                .isNotEmpty()
                .allMatch(snippet -> squeezed.contains(snippet.replaceAll("\\s", "")));
    }
}
