package dev.bitsift.internal.warmup;

import static dev.bitsift.internal.bits.Bits.Storage.ARRAY;
import static dev.bitsift.internal.bits.Bits.Storage.BORROWED_BUFFER;
import static dev.bitsift.internal.bits.Bits.Storage.DIRECT_BUFFER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.warmup.FakeLoop.Call;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrainerTest {
    private final FakeLoop loop = new FakeLoop();
    private final Trainer trainer = new Trainer(Duration.ofMinutes(1), 1 << 20);

    @Test
    void aLoopIsCompiledOnceItStopsAllocatingAndOnlyForThatStorage() {
        loop.allocation = () -> Math.min(loop.calls.size(), 2000);
        assertThat(loop.speed()).isInfinite();
        assertThat(trainer.train(loop, DIRECT_BUFFER)).isTrue();
        int calls = loop.calls.size();
        assertThat(trainer.train(loop, DIRECT_BUFFER)).isTrue();
        assertThat(loop.calls).hasSize(calls).hasSizeGreaterThan(2000);
        assertThat(loop.calls).extracting(Call::storage).containsOnly(DIRECT_BUFFER);
        assertThat(loop.isCompiled(ARRAY)).isFalse();
        assertThat(loop.speed()).isFinite().isPositive();
        assertThat(loop.failure()).isNull();
    }

    @Test
    void aBorrowedBufferRunsTheCodeForArrays() {
        trainer.train(loop, BORROWED_BUFFER);
        assertThat(loop.isCompiled(ARRAY)).isTrue();
        assertThat(loop.calls).extracting(Call::storage).containsOnly(ARRAY);
    }

    @Test
    void drillsAreShortAndTakeBothExits() {
        loop.allocation = () -> Math.min(loop.calls.size(), 2000);
        trainer.train(loop, ARRAY);
        List<Call> drills = loop.calls.subList(0, 2000);
        assertThat(drills).allMatch(call -> call.bytes() % 32 == 0 && call.bytes() <= 24 * 32);
        assertThat(drills.stream().filter(Call::stopped).count()).isGreaterThan(5);
        assertThat(drills.stream()
                        .filter(call -> call.bytes() > 0 && !call.stopped())
                        .count())
                .isGreaterThan(10);
    }

    @Test
    void anAttemptThatFailsIsBoundedInGarbageAndTheNextMoreSo() {
        loop.allocation = () -> 1024L * loop.calls.size();
        assertThat(trainer.train(loop, ARRAY)).isFalse();
        int calls = loop.calls.size();
        assertThat(calls).isBetween(1024, 1400);
        assertThat(loop.failure()).contains("fakes", "in time");
        assertThat(trainer.trainUnlessFailed(loop, ARRAY)).isFalse();
        assertThat(loop.calls).hasSize(calls);
        assertThat(trainer.train(loop, ARRAY)).isFalse();
        assertThat(loop.calls.size() - calls).isBetween(102, 400);
        loop.allocation = () -> 0;
        assertThat(trainer.train(loop, ARRAY)).isTrue();
        assertThat(loop.hasFailed(ARRAY)).isFalse();
    }

    @Test
    void aCopyThatKeepsAllocatingIsReplaced() {
        long[] allocated = {0};
        loop.allocation = () -> loop.renewals == 0 ? ++allocated[0] : allocated[0];
        assertThat(new Trainer(Duration.ofSeconds(2), Long.MAX_VALUE).train(loop, ARRAY))
                .isTrue();
        assertThat(loop.renewals).isOne();
    }

    @Test
    void anInterruptIsSetAsideWhileItTrains() {
        loop.allocation = () -> !loop.calls.isEmpty() && Thread.currentThread().isInterrupted() ? -1 : 0;
        Thread.currentThread().interrupt();
        boolean trained = trainer.train(loop, ARRAY);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(trained).isTrue();
    }

    @Test
    void anAttemptThatFailsIsBoundedInTime() {
        loop.allocation = loop.calls::size;
        assertThat(new Trainer(Duration.ofMillis(5), Long.MAX_VALUE).train(loop, ARRAY))
                .isFalse();
        assertThat(loop.failure()).contains("in time");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyAThreadWhoseAllocationIsNotCountedBorrowsAnother(boolean counted) {
        Thread caller = Thread.currentThread();
        loop.allocation = () -> Thread.currentThread().equals(caller) == counted ? 0 : -1;
        assertThat(trainer.train(loop, ARRAY)).isTrue();
    }

    @Test
    void withoutACountOfAllocationNothingIsCalledCompiled() {
        loop.allocation = () -> loop.calls.isEmpty() ? 0 : -1;
        assertThat(trainer.train(loop, ARRAY)).isFalse();
        assertThat(trainer.train(loop, ARRAY)).isFalse();
        assertThat(loop.failure()).contains("does not count allocation");
    }

    @Test
    void anErrorIsAStatedFailure() {
        loop.allocation = () -> {
            if (!loop.calls.isEmpty()) {
                throw new StackOverflowError("selectFrom");
            }
            return 0;
        };
        assertThat(trainer.train(loop, ARRAY)).isFalse();
        assertThat(loop.failure()).contains("does not run on this JVM", "selectFrom");
    }

    /** Tagged because mutation tests turn the thread off. */
    @Test
    @Tag("slow")
    void theBackgroundThreadOutlivesAnErrorAndALoopThatFails() throws InterruptedException {
        FakeLoop failing = new FakeLoop();
        failing.allocation = () -> (1L << 30) * failing.calls.size();
        CountDownLatch done = new CountDownLatch(1);
        BackgroundWarmUp.request(() -> {
            throw new OutOfMemoryError("on purpose");
        });
        assertThat(failing.isCompiledElseRequest(ARRAY)).isFalse();
        assertThat(loop.isCompiledElseRequest(ARRAY)).isFalse();
        BackgroundWarmUp.request(done::countDown);
        assertThat(done.await(2, TimeUnit.MINUTES)).isTrue();
        assertThat(failing.hasFailed(ARRAY)).isTrue();
        assertThat(loop.isCompiledElseRequest(ARRAY)).isTrue();
    }
}
