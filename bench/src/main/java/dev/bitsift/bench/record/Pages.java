package dev.bitsift.bench.record;

import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Scores;
import dev.bitsift.bench.tables.Comparison;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a record's charts, and fills the manual's blocks, each from {@code <!-- record:NAME -->} to its end marker. */
final class Pages {
    static final List<String> FILES = List.of("README.md", "docs/performance.md");

    private static final Pattern BLOCK = Pattern.compile("(?s)(<!-- record:(\\S+) -->\n).*?(<!-- /record -->)");

    private Pages() {}

    static void write(Path root, Results results) throws IOException {
        for (String page : FILES) {
            Files.writeString(root.resolve(page), filled(root, page, results));
        }
        String title =
                results.facts().get(Facts.CPU) + ", JDK " + results.facts().get(Facts.JDK);
        Contents.HEADLINE.chart(results).write(title, root.resolve("docs/headline.svg"));
        Contents.WORD_SIZES.chart(results).write(title, root.resolve("docs/word-sizes.svg"));
    }

    /** Throws if a marker is wrong. */
    static String filled(Path root, String page, Results results) throws IOException {
        String text = Files.readString(root.resolve(page));
        if (BLOCK.matcher(text).results().count() != text.split("<!-- record:", -1).length - 1) {
            throw new IllegalArgumentException(
                    page + ": each <!-- record:NAME --> must end its line, and needs a <!-- /record -->");
        }
        return BLOCK.matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        block.group(1) + "\n" + block(block.group(2), page, results) + "\n" + block.group(3)));
    }

    private static String block(String name, String page, Results results) {
        String docs = page.startsWith("docs/") ? "" : "docs/";
        return switch (name) {
            case "machine" ->
                results.facts().entrySet().stream()
                                .map(fact -> fact.getKey() + ": " + fact.getValue())
                                .collect(Collectors.joining(". "))
                        + ".\n";
            case "headline-chart" -> "![The same speeds as bars](" + docs + "headline.svg)\n";
            case "word-sizes-chart" -> "![GB/s against k for each algorithm and engine](" + docs + "word-sizes.svg)\n";
            case "slower" -> {
                Table losses = Comparison.losses(Contents.COMPARISONS, results);
                yield losses.isEmpty() ? "In no search of this record is a peer ahead.\n" : losses.markdown();
            }
            default -> table(name, page, results);
        };
    }

    private static String table(String name, String page, Results results) {
        Contents.Part part = Contents.PARTS.stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(page + ": the record has no block '" + name + "'"));
        String forks = Scores.cellsOf(part.table()).stream()
                .filter(results::has)
                .map(cell -> results.samples(cell).forks())
                .distinct()
                .sorted()
                .map(Object::toString)
                .collect(Collectors.joining(" or "));
        return part.table().apply(results).markdown() + "\n<sub>Processes for each figure: " + forks + ".</sub>\n";
    }
}
