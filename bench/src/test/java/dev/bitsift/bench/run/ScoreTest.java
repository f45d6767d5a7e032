package dev.bitsift.bench.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScoreTest {
    @Test
    void aFigureIsTheMedianOfItsJvmsMedians() {
        Score score = Score.ofJvms(List.of(List.of(9.0, 1.0, 9.0), List.of(10.0, 10.0, 99.0), List.of(13.0)));
        assertThat(score).isEqualTo(new Score(10, 2));
    }

    @Test
    void oneJvmHasTheSpreadOfItsIterations() {
        assertThat(Score.ofJvms(List.of(List.of(4.0, 2.0)))).isEqualTo(new Score(3, 1));
        assertThat(Score.ofJvms(List.of(List.of(4.0))).spread()).isNaN();
        assertThat(Score.ofJvms(List.of()).isKnown()).isFalse();
    }

    @Test
    void twoMoreJvmsOutweighOneThatWasSlow() {
        assertThat(ofJvms(2.0, 10.0, 11.0).isUnsteady()).isTrue();
        assertThat(ofJvms(2.0, 10.0, 11.0, 9.0, 12.0)).isEqualTo(new Score(10, 1));
        assertThat(new Score(10, 2.5).isUnsteady()).isFalse();
    }

    private static Score ofJvms(Double... values) {
        return Score.ofJvms(Stream.of(values).map(List::of).toList());
    }
}
