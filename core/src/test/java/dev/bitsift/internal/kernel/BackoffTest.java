package dev.bitsift.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BackoffTest {
    private static final double SPEED = 2;
    private static final int BYTES_THAT_PAY = (int) (Costs.FALSE_POSITIVE * SPEED);

    private final Backoff backoff = Backoff.of(SPEED, 1);

    /** Returns the stretches that follow false positives at this distance. */
    private static List<Integer> stretches(Backoff backoff, int distance, int extraTicks, int falsePositives) {
        List<Integer> stretches = new ArrayList<>();
        long account = backoff.newAccount();
        for (int i = 0; i < falsePositives; i++) {
            account = backoff.charge(account, distance, extraTicks);
            stretches.add(Backoff.stretch(account));
        }
        return stretches;
    }

    @Test
    void aPrefilterThatPaysIsKept() {
        assertThat(stretches(backoff, BYTES_THAT_PAY, 0, 10_000)).containsOnly(0);
        assertThat(stretches(backoff, BYTES_THAT_PAY - 1, 0, 10_000)).contains(1024);
    }

    @Test
    void aFewFalsePositivesAreForgivenAndThenTheStretchesGrow() {
        assertThat(stretches(backoff, 0, 0, 10))
                .containsExactly(0, 0, 0, 0, 1024, 4096, 16_384, 65_536, 131_072, 131_072);
    }

    @Test
    void oneLongSkipClearsTheAccount() {
        long account = backoff.newAccount();
        for (int i = 0; i < 8; i++) {
            account = backoff.charge(account, 0);
        }
        account = backoff.charge(account, Integer.MAX_VALUE);
        assertThat(backoff.charge(account, BYTES_THAT_PAY)).isEqualTo(backoff.newAccount());
    }

    @Test
    void aPrefilterWithManyVerifiersIsGivenUpSooner() {
        assertThat(stretches(Backoff.of(SPEED, 8), 8 * BYTES_THAT_PAY, 0, 100)).containsOnly(0);
        assertThat(stretches(Backoff.of(SPEED, 8), 4 * BYTES_THAT_PAY, 0, 100)).anyMatch(stretch -> stretch > 0);
    }

    @Test
    void aMatchBuysThePrefilterTheTimeThatTheFallbackTakesToStart() {
        Backoff slowToStart = new Backoff(SPEED, 50, 125);
        long account = slowToStart.reward(slowToStart.charge(slowToStart.newAccount(), 0, 1000), 0);
        account = slowToStart.charge(slowToStart.charge(account, 0), 0);
        assertThat(Backoff.stretch(account)).isZero();
        assertThat(Backoff.stretch(slowToStart.charge(account, 0))).isEqualTo(1024);
    }

    @Test
    void aSlowFallbackTakesOverOnlyFromSlowerVerifying() {
        Backoff slow = new Backoff(0.002, Costs.FALSE_POSITIVE, 50_000);
        assertThat(stretches(slow, 1, 0, 1000)).containsOnly(0);
        assertThat(stretches(slow, 1, 50_000, 3)).containsExactly(0, 0, 1024);
    }

    @Test
    void aFallbackThatIsSlowToStartGetsStretchesThatRepayIt() {
        assertThat(stretches(new Backoff(SPEED, 0, 250_000), 0, 1_000_000, 3)).containsOnly(2_000_000);
    }
}
