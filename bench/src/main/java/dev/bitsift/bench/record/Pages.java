package dev.bitsift.bench.record;

import dev.bitsift.bench.cases.Cases;
import dev.bitsift.bench.cases.Table;
import dev.bitsift.bench.report.Grid;
import dev.bitsift.bench.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a record's charts, and fills the manual's blocks, each from {@code <!-- record:NAME -->} to its end marker. */
final class Pages {
    static final List<String> FILES = List.of("README.md", "docs/performance.md");

    private static final Pattern BLOCK = Pattern.compile("(?s)(<!-- record:(\\S+) -->\n).*?(<!-- /record -->)");

    private Pages() {}

    static void write(Path root, RecordFile record) throws IOException {
        for (String page : FILES) {
            Files.writeString(root.resolve(page), filled(root, page, record));
        }
        String title = record.facts().get(Facts.CPU) + ", JDK " + record.facts().get(Facts.JDK);
        List<Table> tables = measuredTables(record);
        Report report = new Report(record.results(), true);
        report.bars(List.of(named("headline", tables))).write(title, root.resolve("docs/headline.svg"));
        report.lines(named("word-sizes", tables)).write(title, root.resolve("docs/word-sizes.svg"));
    }

    /** Returns a page with its blocks filled from the record, or throws if one of its markers is wrong. */
    static String filled(Path root, String page, RecordFile record) throws IOException {
        String text = Files.readString(root.resolve(page));
        if (BLOCK.matcher(text).results().count() != text.split("<!-- record:", -1).length - 1) {
            throw new IllegalArgumentException(
                    page + ": each <!-- record:NAME --> must end its line, and needs a <!-- /record -->");
        }
        List<Table> tables = measuredTables(record);
        return BLOCK.matcher(text)
                .replaceAll(block -> Matcher.quoteReplacement(
                        block.group(1) + "\n" + block(block.group(2), page, record, tables) + "\n" + block.group(3)));
    }

    /** Leaves out the rows that the record does not have. They are newer than it, or need another machine. */
    private static List<Table> measuredTables(RecordFile record) throws IOException {
        return Cases.of("record", Map.of()).stream()
                .map(table -> table.withRows(row -> table.cells(row).stream()
                        .anyMatch(cell -> record.results().jvms(cell) > 0)))
                .toList();
    }

    private static String block(String name, String page, RecordFile record, List<Table> tables) {
        String docs = page.startsWith("docs/") ? "" : "docs/";
        Report report = new Report(record.results(), true);
        return switch (name) {
            case "machine" ->
                record.facts().entrySet().stream()
                                .map(fact -> fact.getKey() + ": " + fact.getValue())
                                .collect(Collectors.joining(". "))
                        + ".\n";
            case "headline-chart" -> "![The same speeds as bars](" + docs + "headline.svg)\n";
            case "word-sizes-chart" -> "![GB/s against k for each algorithm and engine](" + docs + "word-sizes.svg)\n";
            case "slower" -> {
                Grid losses = report.losses(tables);
                yield losses.isEmpty() ? "In no search of this record is a peer ahead.\n" : losses.markdown();
            }
            default -> tableBlock(named(name, tables), report);
        };
    }

    private static Table named(String name, List<Table> tables) {
        return tables.stream()
                .filter(table -> table.part().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the record has no block '" + name + "'"));
    }

    private static String tableBlock(Table table, Report report) {
        if (table.rows().isEmpty()) {
            return "The record has no figures for this table.\n";
        }
        String jvms = table.cells().stream()
                .map(report.results()::jvms)
                .filter(count -> count > 0)
                .distinct()
                .sorted()
                .map(Object::toString)
                .collect(Collectors.joining(" or "));
        String grid = report.grid(table).markdown();
        String note = "Processes for each figure: " + jvms + ".";
        if (grid.contains(" - |")) {
            note += " A dash does not apply, or was not measured.";
        }
        if (grid.contains(Report.UNSTEADY)) {
            note += " An unsteady figure had a spread of over a quarter of it.";
        }
        return grid + "\n<sub>" + note + "</sub>\n";
    }
}
