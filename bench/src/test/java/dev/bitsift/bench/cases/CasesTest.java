package dev.bitsift.bench.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesTest {
    private static final String EXAMPLE = """
            # A comment.
            let m    | 16 32
            let file |
            define ours | A.search engine=AUTO

            table one/lengths two/other
            title Lengths
            all seed={file?} text=50
            column ours
            column theirs | B.search text=90 -wi=9 show.times=2
            ratio ours / theirs | at least 0.9
            row {m} bits    | patterns={m}
            row {file}      | patterns=8 text={file} | without theirs
            """;

    @Test
    void aCellHasTheSettingsOfItsTableRowAndColumn() {
        Table table = Cases.parse(EXAMPLE, "one", Map.of()).get(0);
        assertThat(table.part()).isEqualTo("lengths");
        assertThat(table.rows()).extracting(Table.Row::label).containsExactly("16 bits", "32 bits");
        assertThat(table.cells(table.rows().get(1)))
                .extracting(Cell::name)
                .containsExactly(
                        "A.search -p engine=AUTO -p patterns=32 -p text=50",
                        "B.search -wi 9 -p patterns=32 -p text=90");
        assertThat(table.ratios().get(0).floor()).hasValue(0.9);
    }

    @Test
    void aTableBelongsToEachSuiteThatItNames() {
        assertThat(Cases.parse(EXAMPLE, "two", Map.of()))
                .extracting(Table::part)
                .containsExactly("other");
        assertThat(Cases.parse(EXAMPLE, "on", Map.of())).isEmpty();
    }

    @Test
    void anOptionReplacesAVariableAndMayHoldAnyCharacter() {
        String file = "a b|c=$1,{m}";
        Table table = Cases.parse(EXAMPLE, "one", Map.of("m", List.of(), "file", List.of(file)))
                .get(0);
        assertThat(table.rows()).extracting(Table.Row::label).containsExactly(file);
        assertThat(table.cells())
                .extracting(Cell::parameters)
                .containsExactly(Map.of("engine", "AUTO", "patterns", "8", "seed", file, "text", file));
    }

    @Test
    void aValueMayHaveALabelOfItsOwn() {
        String text = "let e | simd=SIMD\ntable a/b\ncolumn c | A.search\nrow on {e} | engine={e}";
        assertThat(Cases.parse(text, "a", Map.of()).get(0).rows())
                .containsExactly(new Table.Row("on simd", Map.of("engine", "SIMD"), Set.of()));
        assertThat(Cases.parse(text, "a", Map.of("e", List.of(new Labelled("x", "y=z"))))
                        .get(0)
                        .rows())
                .containsExactly(new Table.Row("on x", Map.of("engine", "y=z"), Set.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            rows a                         ; 'rows' is no keyword
            row {n} bits                   ; no 'let' gives {n} its values
            row a | show.colour=red        ; 'show.colour' is no setting
            row a | m=1 | without others   ; no column above is labelled 'others'
            row a | m=1 | theirs           ; 'theirs' must begin with 'without '
            ratio ours                     ; a ratio is written as 'A / B', not as 'ours'
            ratio ours / theirs | 0.9      ; '0.9' must begin with 'at least '
            """)
    void aMistakeIsReportedWithItsLine(String line, String cause) {
        assertThatThrownBy(() -> Cases.parse(EXAMPLE + line, "one", Map.of()))
                .hasMessage("cases.txt, line " + (EXAMPLE.lines().count() + 1) + ": " + cause);
    }
}
