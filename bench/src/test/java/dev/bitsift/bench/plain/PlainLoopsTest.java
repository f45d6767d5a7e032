package dev.bitsift.bench.plain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.ShiftRegister;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainLoopsTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32, 64})
    void plainLoopsCountAsAShiftRegisterDoes(int k) {
        // With zeros alone, every start up to the last is a match, and so would be those in the padding.
        for (int zeros : List.of(50, 90, 100)) {
            Workload workload = Workload.random(zeros, 300, k);
            byte[] padded = Arrays.copyOf(workload.bytes(), 300 + 16);
            for (int m : List.of(2 * k, 2 * k + 13, 500)) {
                for (String pattern : workload.patterns(m, 5, 1)) {
                    long expected = new ShiftRegister(pattern).count(workload.bytes());
                    assertThat(new PlainHash(pattern, k).count(padded, 300))
                            .as(pattern)
                            .isEqualTo(expected);
                    assertThat(new PlainSkip(pattern, k).count(padded, 300))
                            .as(pattern)
                            .isEqualTo(expected);
                }
            }
        }
    }
}
