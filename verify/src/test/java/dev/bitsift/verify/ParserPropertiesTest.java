package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitPattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

@net.jqwik.api.Tag("slow")
class ParserPropertiesTest {
    @Property(seed = "1", tries = 1000)
    void parsingTheStringFormIsTheIdentity(@ForAll("bits") String bits) {
        BitPattern pattern = BitPattern.parse(bits);
        assertThat(BitPattern.parse(pattern.toString())).isEqualTo(pattern);
        assertThat(IntStream.range(0, pattern.length()).map(pattern::charAt).toArray())
                .isEqualTo(bits.chars().toArray());
    }

    @Property(seed = "2", tries = 5000)
    void anyStringParsesOrGetsTheDocumentedException(@ForAll("strings") String written) {
        ParserFuzzer.check(written);
    }

    @Provide
    Arbitrary<String> bits() {
        return Arbitraries.of("0", "1", "?", "0110", "1111", "????")
                .list()
                .ofMinSize(1)
                .ofMaxSize(60)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<String> strings() {
        Arbitrary<String> tokens =
                Arbitraries.of("0x", "0b", "0", "1", "F", "?", ",", " ", "_", "{", "}", "{3}", "9", "\n", "é");
        return Arbitraries.oneOf(
                tokens.list().ofMaxSize(8).map(parts -> String.join("", parts)),
                Arbitraries.strings().ofMaxLength(20));
    }
}
