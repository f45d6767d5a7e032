package dev.bitsift.bench.tables;

import dev.bitsift.Algorithm;
import dev.bitsift.BitPattern;
import dev.bitsift.bench.harness.OwnClass;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.harness.Variant;
import dev.bitsift.bench.jmh.OwnSearch;
import dev.bitsift.bench.jmh.WordSizes;
import dev.bitsift.bench.report.LineChart;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Speed by algorithm, k and engine, on each input. An input is a search for one pattern that is drawn from the text. */
public record WordSizeGrid(List<Row> rows, List<Search> inputs) {
    public static final List<Integer> SIZES = List.of(8, 16, 32, 64);

    /** k is 0 for an algorithm that has none. {@code takes} says which pattern lengths it is offered for. */
    public record Row(String algorithm, int k, String engine, Jmh cell, IntPredicate takes) {
        public static Row of(Variant variant) {
            Jmh cell = Jmh.speed(WordSizes.class)
                    .with("algorithm", variant.algorithm())
                    .with("engine", variant.code());
            return new Row(
                    variant.algorithm().name(),
                    variant.k(),
                    variant.code().name(),
                    cell,
                    m -> variant.whyNot(m).isEmpty());
        }

        public static Row of(OwnClass own, int k) {
            Jmh cell = Jmh.speed(OwnSearch.class).with("type", own.type().getName());
            return new Row(own.type().getSimpleName(), k, "OWN", cell, m -> true);
        }

        private String name() {
            return algorithm.equals(Algorithm.AUTO.name()) ? "default" : algorithm;
        }

        private String label() {
            return name() + (k == 0 ? " " : " k=" + k + " ") + engine.toLowerCase(Locale.ROOT);
        }

        private Score score(Scores scores, Search input) {
            int m = input.patterns().drawnBits();
            Jmh ofLength = cell.with("k", k).with("m", m);
            return takes.test(m)
                    ? scores.of(
                            input.isOfFile()
                                    ? ofLength.with("file", input.text())
                                    : ofLength.with("zeros", input.text()))
                    : Score.NONE;
        }
    }

    /** Those that exist. With a named algorithm AUTO is one of the other engines, so it runs only if none of them does. */
    public static List<Row> rows(List<Algorithm> algorithms, List<Integer> sizes, List<Variant.Code> codes) {
        boolean named = codes.contains(Variant.Code.SCALAR) || codes.contains(Variant.Code.SIMD);
        List<Row> rows = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            for (int k : algorithm == Algorithm.AUTO ? List.of(0) : sizes) {
                codes.stream()
                        .filter(code -> code != Variant.Code.AUTO || k == 0 || !named)
                        .map(code -> Row.of(new Variant(algorithm, k, code)))
                        .filter(row -> row.takes.test(BitPattern.MAX_LENGTH))
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    private static String head(Search input) {
        return input.textName() + ", m=" + input.patterns().drawnBits();
    }

    public Table table(Scores scores) {
        return Table.grid(
                "variant", rows, Row::label, inputs, WordSizeGrid::head, (row, input) -> row.score(scores, input));
    }

    public Table csv(Scores scores) {
        Table csv = new Table("algorithm", "k", "engine", "input", "m", "gb_per_s");
        for (Row row : rows) {
            for (Search input : inputs) {
                Score speed = row.score(scores, input);
                if (speed.value() > 0) {
                    Object k = row.k == 0 ? "" : row.k;
                    csv.add(
                            row.algorithm,
                            k,
                            row.engine,
                            input.textName(),
                            input.patterns().drawnBits(),
                            speed);
                }
            }
        }
        return csv;
    }

    /** Without the lines that would only hide others. An algorithm that has no k is drawn level. */
    public LineChart chart(Scores scores) {
        boolean named = rows.stream().anyMatch(row -> row.engine.matches("SCALAR|SIMD"));
        LineChart chart = new LineChart();
        for (Search input : inputs) {
            for (Row row : rows) {
                if (!row.engine.matches(named ? "PLAIN|AUTO" : "PLAIN")) {
                    for (int k : row.k == 0 ? SIZES : List.of(row.k)) {
                        chart.add(head(input), row.name(), row.engine, k, row.score(scores, input));
                    }
                }
            }
        }
        return chart;
    }
}
