package dev.bitsift.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.bench.cases.Cell;
import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Sample;
import dev.bitsift.verify.BitSearch;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each class runs once, in this JVM, and so checks its counts. The scalar engine needs no warm-up. */
@Tag("slow")
public class SmokeTest {
    private static Sample smoke(String benchmark, String parameters) throws IOException {
        Map<String, String> settings = new HashMap<>(Map.of(Cell.BENCHMARK, benchmark, "-bm", "ss"));
        for (String parameter : parameters.split(" ", -1)) {
            settings.put(parameter.split("=", 2)[0], parameter.split("=", 2)[1]);
        }
        return Jmh.smoke(new Cell(settings));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WordSizes.search          | algorithm=SKIP k=16 engine=PLAIN
            WordSizes.search          | algorithm=HASH k=32 engine=PLAIN
            CodedSearch.search        | modulation=QPSK typed=false engine=SCALAR
            CodedSearch.search        | modulation=NRZI typed=true errors=2 engine=SCALAR
            SoftFrames.feed           | format=FLOAT32 modulation=MANCHESTER soft=true engine=SCALAR
            SoftFrames.feed           | format=FLOAT32 modulation=QPSK soft=false engine=SCALAR
            OwnSearch.search          | k=16 m=40
            DefaultSearch.search      | patterns=32 engine=SCALAR call=LAST_INDEX_OF memory=MAPPED order=LSB_FIRST
            DefaultSearch.search      | patterns=CCSDS engine=SCALAR call=FEED
            Peers.search              | patterns=32 peer=INDEX_OF
            Packets.indexOf           | bytes=16 memory=DIRECT engine=SCALAR
            Packets.feed              | bytes=64 memory=ARRAY engine=SCALAR
            Frames.search             | engine=SCALAR locked=false
            Packing.pack              | format=FLOAT32 source=FLOATS
            WorstCase.search          | period=P25 flaw=NONE m=64 engine=SCALAR
            Fill.search               | way=SCALAR patterns=0x0000000000000000/?{200}/0x01 text=0x01
            Fill.search               | way=SHIFT_REGISTER patterns=CCSDS errors=1 inverted=true text=0xDACFFC1D
            Paper.buildAndCount       | algorithm=HASH8 m=500 patterns=2
            Building.build            | patterns=32 engine=SCALAR
            ColdStart.thousandPackets | engine=SCALAR
            """)
    void runs(String benchmark, String parameters) throws IOException {
        assertThat(smoke(benchmark, parameters).figures().get(Sample.SCORE))
                .singleElement()
                .matches(score -> score > 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WordSizes.search | algorithm=SKIP k=64 engine=SCALAR m=127   | needs a pattern of 128 bits
            WordSizes.search | algorithm=HASH k=32 engine=SIMD m=31      | needs a pattern of 32 bits
            WordSizes.search | algorithm=BOYER_MOORE k=8 engine=SIMD     | on the scalar engine
            WordSizes.search | algorithm=AUTO k=8 engine=SCALAR          | has no k
            WordSizes.search | algorithm=NAIVE k=12 engine=SCALAR        | not 12
            OwnSearch.search | k=0                                       | needs a k
            """)
    void whatDoesNotExistIsNotTimedAsSomethingElse(String benchmark, String parameters, String why) {
        assertThatThrownBy(() -> smoke(benchmark, parameters))
                .isInstanceOf(Skipped.class)
                .hasMessageContaining(why);
    }

    public static final class FindsNothing implements BitSearch {
        @Override
        public long[] find(String pattern, byte[] text, long length) {
            return new long[0];
        }
    }

    @Test
    void aWrongSearchIsNotTimed() {
        assertThatThrownBy(() -> smoke("OwnSearch.search", "k=0 m=8 type=" + FindsNothing.class.getName()))
                .hasMessageContaining("FindsNothing is not timed: the search disagrees with the oracle");
    }

    @Test
    void aColdStartReportsItsGarbage() throws IOException {
        assertThat(smoke("ColdStart.firstPacket", "engine=SCALAR").figures().get("garbageBytes"))
                .singleElement()
                .matches(bytes -> bytes.isNaN() || bytes > 100_000);
    }

    @Test
    void aWrongCountStopsARound() {
        Rounds rounds = new Peers();
        rounds.prepare(List.of(new Job(new byte[1], List.of("1"), 3)), set -> text -> 2);
        assertThatThrownBy(rounds::search).hasMessage("the search gave 2, but 3 is right");
    }
}
