package dev.bitsift.cli.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.search.LateWarmUp.Snapshot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LateWarmUpTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            most of a large file is left      | 0    | 250  | 0.9 | 0.8 | 2 | true
            the same with no core to spare    | 0    | 250  | 0.9 | 0.8 | 1 | false
            a larger one with none to spare   | 0    | 250  | 0.9 | 0.85 | 1 | true
            a file is nearly done             | 500  | 750  | 0.4 | 0.1 | 2 | false
            a pipe has been busy for long     | 1000 | 1250 | 0   | 0   | 2 | true
            a pipe mostly waits               | 30   | 31   | 0   | 0   | 2 | false
            the next file has begun           | 250  | 500  | 0.1 | 0.9 | 2 | false
            """)
    void vectorCodeIsTrainedIfTheRestOfTheRunRepaysIt(
            String run, long busyBefore, long busy, double leftBefore, double left, int cores, boolean paysOff) {
        assertThat(LateWarmUp.paysOff(
                        new Snapshot(0, 1), new Snapshot(busyBefore, leftBefore), new Snapshot(busy, left), cores))
                .isEqualTo(paysOff);
    }
}
