package dev.bitsift.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.BitFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest extends LocalSpark {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            align=8                               | the option pattern is missing
            pattern=0x1G                          | is not a hex digit
            pattern=0x1A;0x2G                     | pattern 2 of 2:
            pattern=0x1A;                         | pattern 2 of 2: the pattern is empty
            patterns=0x1A                         | unknown option 'patterns': the options are pattern, inverted
            pattern=0x1A max-errors=1             | unknown option 'max-errors': did you mean maxErrors?
            pattern=0x1A max.errors=1             | did you mean maxErrors?
            pattern=0x1A maxErrors=-1             | maxErrors is a whole number, 0 or more, not '-1'
            pattern=0x1A align=0                  | align is a whole number, 1 or more, not '0'
            pattern=0x1A align=4294967297         | align is a whole number, 1 to 2147483647
            pattern=0x1A extract=16777217         | extract is a whole number, 1 to 16777216
            pattern=0x1A inverted=yes             | inverted is one of false, true, not 'yes'
            pattern=0x1A format=hex               | format is one of packed, lsb, not 'hex'
            pattern=0x1A code=nrz                 | code is one of none, manchester, nrzi, nrzm, not 'nrz'
            pattern=0x1A qpsk=yes                 | qpsk is one of false, true, not 'yes'
            pattern=0x1A qpsk=true code=nrzi      | does not go with a line code
            pattern=0b101 qpsk=true               | an even number of bits, not 3
            pattern=0x1A blockSize=12             | the block size is 8, 16, 32 or 64
            pattern=0x1A;0x2B algorithm=skip      | pattern
            pattern=0x1A pathGlobFilter=[a        | pathGlobFilter:
            pattern=0x1A ignoreMissingFiles=1     | ignoreMissingFiles is one of false, true, not '1'
            pattern=1 ignoredPathSegmentRegex=[a  | ignoredPathSegmentRegex:
            """)
    void badOnesFailAtLoad(String options, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(options, folder))
                .withMessageStartingWith("bitsift: ")
                .withMessageContaining(cause);
    }

    @Test
    void linesAreNotJoinedIntoOnePattern() {
        assertThatThrownBy(() -> read("pattern=0x1A\n0x2B", folder)).hasMessageContaining("put ';' between several");
    }

    @Test
    void aPathIsNeeded() {
        assertThatThrownBy(() -> reader("pattern=0x1A").load()).hasMessageContaining("a path is missing");
        assertThatThrownBy(() -> reader("pattern=0x1A paths=a,b").load()).hasMessageContaining("a JSON array");
    }

    @Test
    void namesIgnoreCaseAndPatternsTheSpaceAroundThem() throws Exception {
        Files.write(folder.resolve("a"), new byte[] {0x1B, 0x2B});
        assertThat(lines(reader("MAXERRORS=1 Align=8")
                        .option("pattern", " 0x1A;\n 0x2, 0xB\n")
                        .load(folder.toString())
                        .drop("path")))
                .containsExactly("0 0x1A false 1", "8 0x2, 0xB false 0");
    }

    @Test
    void theSchemaIsFixed() {
        String columns = "struct<path:string,offset:bigint,pattern:string,inverted:boolean,errors:int";
        assertThat(read("pattern=1", folder).schema().catalogString()).isEqualTo(columns + ">");
        assertThat(read("pattern=1 extract=1", folder).schema().catalogString())
                .isEqualTo(columns + ",extract:binary>");
        assertThat(read("pattern=10 code=nrzi qpsk=false", folder).schema().catalogString())
                .isEqualTo(columns + ">");
        assertThat(read("pattern=10 QPSK=True extract=1", folder).schema().catalogString())
                .isEqualTo(columns + ",mirrored:boolean,rotation:int,extract:binary>");
    }

    @Test
    void withoutTheVectorApiSimdFailsOnTheExecutorWithTheRemedy() throws Exception {
        Path file = Files.write(folder.resolve("a"), new byte[1]);
        var rows = read("pattern=0x1ACFFC1D engine=simd", file);
        assertThatThrownBy(rows::count).hasMessageContaining("--add-modules jdk.incubator.vector");
    }

    @Test
    void anExecutorKeepsItsRecentFindersOnly() {
        BitFinder first = finder(1);
        assertThat(finder(1)).isSameAs(first);
        for (int alignment = 2; alignment < 100; alignment++) {
            finder(alignment);
        }
        assertThat(finder(1)).isNotSameAs(first);
    }

    private static BitFinder finder(int alignment) {
        return Finders.of(new ReadOptions(parse("path=a pattern=0x1A align=" + alignment), Map.of()).query());
    }
}
