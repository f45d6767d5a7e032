package dev.bitsift.bench.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.verify.Oracle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeersTest {
    @ParameterizedTest
    @CsvSource({"50, 1", "50, 8", "50, 15", "90, 20", "50, 64", "90, 65", "90, 140", "99, 500"})
    void everyBaselineCountsWhatTheOracleCounts(int zeros, int m) {
        Workload workload = Workload.random(zeros, 2000, 1);
        byte[] text = workload.bytes();
        byte[] unpacked = Workload.unpacked(workload.text());
        for (String pattern : workload.patterns(m, 8, 1)) {
            long expected = Oracle.find(pattern, text, unpacked.length).length;
            assertThat(new ShiftRegister(pattern).count(text)).isPositive().isEqualTo(expected);
            assertThat(GibaraBits.search(pattern).applyAsLong(GibaraBits.text(text)))
                    .isEqualTo(expected);
            if (m >= IndexOfPasses.MIN_BITS) {
                byte[] bits = pattern.replace('0', '\0').replace('1', '\1').getBytes(ISO_8859_1);
                assertThat(new IndexOfPasses(pattern).count(IndexOfPasses.prepare(text)))
                        .isEqualTo(expected);
                assertThat(new Hash8(bits).count(unpacked)).isEqualTo(expected);
                assertThat(new ExtendedBom(bits).count(unpacked)).isEqualTo(expected);
            }
            long upright = Oracle.find(pattern, bit -> unpacked[(int) bit] == 1, unpacked.length, 3).length;
            assertThat(new ShiftRegister(pattern).count(text, 3)).isEqualTo(upright);
            String complement = pattern.replace('0', 'x').replace('1', '0').replace('x', '1');
            long inverted = Oracle.find(complement, bit -> unpacked[(int) bit] == 1, unpacked.length, 3).length;
            assertThat(new ShiftRegister(complement).countBothPolarities(text, 3))
                    .isEqualTo(upright + inverted);
        }
    }

    @ParameterizedTest
    @CsvSource({"1?0, 0", "0?01?, 1", "'0b011,?{70},0b0?01', 1", "'0b011,?{150},0b01,?{64}', 0"})
    void aShiftRegisterIgnoresWildcardsInBothPolarities(String spec, int errors) {
        Workload workload = Workload.random(50, 500, 1);
        byte[] bits = Workload.unpacked(workload.text());
        String pattern = Finders.binary(spec);
        long upright = Oracle.find(pattern, bit -> bits[(int) bit] == 1, bits.length, errors).length;
        long inverted = Oracle.find(pattern, bit -> bits[(int) bit] == 0, bits.length, errors).length;
        ShiftRegister register = new ShiftRegister(pattern);
        assertThat(register.count(workload.bytes(), errors, false)).isPositive().isEqualTo(upright);
        assertThat(register.count(workload.bytes(), errors, true)).isEqualTo(upright + inverted);
    }
}
