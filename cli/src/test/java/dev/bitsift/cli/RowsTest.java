package dev.bitsift.cli;

import static dev.bitsift.cli.Run.find;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --format rtl433}. In the tables a tilde stands for a line end. */
class RowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model : x~data : 2dd4~codes : {24}ff2dd4, {0}, {20}f2dd4       | 3:1:8~3:3:4
            {"rows" : [{"data" : "2dd4"}], "codes" : ["{8}2d", "{16}2dd4"]} | 1:2:0
            time,codes~10:00:00,{16}2dd4;{15}2dd4;{17}16ea0,x              | 2:1:0~2:3:1
            rows: 2~[00] { 7} 2c : 0010110~[01] {24} aa 2d d4 : 10101010   | 3:1:8
            {16}2dd4/{16}2dd4{16}0x2DD4                                    | 1:1:0~1:2:0~1:3:0
            {8} data {x} {{16}2dd4                                         | 1:1:0
            {"len":56,"data":"aaaa2dd4c0ffee"}~{"len" : 15, "data" : "2dd4"} | 1:1:16
            [{"data": "f2dd4", "len": 20}, {"data": "2dd4", "len": 16}]    | 1:1:4~1:2:0
            model : t  num_rows : 2  len : 24~data : ff2dd4                | 2:1:8
            rows : ~len : 16~data : 2dd4~codes : {16}2dd4~len : 20~data : f2dd4 | 4:1:0~6:1:4
            codes,count,num_rows,len,data~{16}2dd4;{1}8;{0},3,3,,~,2,2,20,f2dd4 | 2:1:0~3:1:4
            "time";"len";"data"~"24; 12";"20";"f2dd4"                      | 2:1:4
            len,data~20.0,f2dd4                                            | 2:1:4
            {17}0y10010110111010100, {20}0Y1111 0010 1101 0xd4             | 1:1:1~1:2:4
            """)
    void eachRowIsATextOfItsOwn(String text, String expected) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            String saved = text.replace("~", lineEnd);
            for (byte[] bytes : List.of(saved.getBytes(UTF_8), saved.getBytes(UTF_16))) {
                assertThat(find(Run.trickle(bytes, 1), "--format rtl433 0x2DD4").lines())
                        .containsExactly(expected.split("~"));
            }
        }
    }

    @Test
    void countsJsonAndFramesNameTheRow() {
        byte[] rows = "x {8}ff {32}eb01eb02\n".getBytes(UTF_8);
        assertThat(find(rows, "--format rtl433 -c --json 0xEB").lines())
                .containsExactly(
                        "{\"file\":\"-\",\"line\":1,\"row\":1,\"count\":0}",
                        "{\"file\":\"-\",\"line\":1,\"row\":2,\"count\":2}");
        assertThat(Run.frames(Run.trickle(rows, 5), "--format rtl433 --length 16 0xEB")
                        .lines())
                .containsExactly("1:2:0\tEB01", "1:2:16\tEB02");
    }

    @Test
    void noRowIsLostInSilence() {
        Run cutShort = find("{8}2d\n {25}aaaa2d data".getBytes(UTF_8), "--format rtl433 0x2D");
        cutShort.assertRefused("line 2, column 2: {25} needs 25 bits, but the row has 24");
        assertThat(cutShort.out()).isEqualTo("1:1:0\n");
        assertThat(find("{16}2dd4/2000".getBytes(UTF_8), "--format rtl433 1").err())
                .contains("column 10: digits without a count are skipped");
        assertThat(find("2dd4".getBytes(UTF_8), "--format rtl433 1").err()).contains("there is no row");
        assertThat(find("{8}2d\nlen : 56, data : aaaa2d".getBytes(UTF_8), "--format rtl433 1")
                        .err())
                .contains("line 2: len 56 does not suit the 6 digits of data");
        find("{8}0y1012".getBytes(UTF_8), "--format rtl433 1").assertRefused("{8} needs 8 bits");
    }
}
