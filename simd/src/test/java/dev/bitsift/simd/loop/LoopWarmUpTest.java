package dev.bitsift.simd.loop;

import static dev.bitsift.internal.bits.Bits.Storage.ARRAY;
import static dev.bitsift.internal.bits.Bits.Storage.BORROWED_BUFFER;
import static dev.bitsift.internal.bits.Bits.Storage.DIRECT_BUFFER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.internal.vector.BackgroundWarmUp;
import dev.bitsift.simd.loop.FakeLoop.Call;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopWarmUpTest {
    private final FakeLoop loop = new FakeLoop();
    private volatile LongSupplier allocation = () -> 0;
    private final LoopWarmUp loopWarmUp = loopWarmUp(Duration.ofMinutes(1), 1 << 20);

    private LoopWarmUp loopWarmUp(Duration patience, long maxGarbage) {
        return new LoopWarmUp(patience, maxGarbage, () -> allocation.getAsLong());
    }

    @Test
    void aLoopIsCompiledOnceItStopsAllocatingAndOnlyForThatStorage() {
        allocation = () -> Math.min(loop.calls.size(), 2000);
        assertThat(loopWarmUp.warmUp(loop, DIRECT_BUFFER)).isTrue();
        int calls = loop.calls.size();
        assertThat(loopWarmUp.warmUp(loop, DIRECT_BUFFER)).isTrue();
        assertThat(loop.calls).hasSize(calls).hasSizeGreaterThan(2000);
        assertThat(loop.calls).extracting(Call::inArray).containsOnly(false);
        assertThat(loop.isCompiled(ARRAY)).isFalse();
        assertThat(loop.failure(DIRECT_BUFFER)).isNull();
    }

    @Test
    void aBorrowedBufferRunsTheCodeForArrays() {
        loopWarmUp.warmUp(loop, BORROWED_BUFFER);
        assertThat(loop.isCompiled(ARRAY)).isTrue();
        assertThat(loop.calls).extracting(Call::inArray).containsOnly(true);
    }

    @Test
    void sampleCallsAreShortAndTakeBothExits() {
        allocation = () -> Math.min(loop.calls.size(), 2000);
        loopWarmUp.warmUp(loop, ARRAY);
        List<Call> samples = loop.calls.subList(0, 2000);
        assertThat(samples).allMatch(call -> call.bytes() % 32 == 0 && call.bytes() <= 24 * 32);
        assertThat(samples.stream().filter(Call::foundCandidate).count()).isGreaterThan(5);
        assertThat(samples.stream()
                        .filter(call -> call.bytes() > 0 && !call.foundCandidate())
                        .count())
                .isGreaterThan(10);
    }

    @Test
    void anAttemptThatFailsIsBoundedInGarbageAndTheNextMoreSo() {
        allocation = () -> 1024L * loop.calls.size();
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isFalse();
        int calls = loop.calls.size();
        assertThat(calls).isBetween(1024, 1400);
        assertThat(loop.failure(ARRAY)).contains("Code", "in time");
        assertThat(loop.warmUpUnlessFailed(ARRAY)).isFalse();
        assertThat(loop.calls).hasSize(calls);
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isFalse();
        assertThat(loop.calls.size() - calls).isBetween(102, 400);
        allocation = () -> 0;
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isTrue();
        assertThat(loop.failure(ARRAY)).isNull();
    }

    @Test
    void aCopyThatKeepsAllocatingIsReplaced() {
        long[] allocated = {0};
        allocation = () -> loop.copiesCalled() < 2 ? ++allocated[0] : allocated[0];
        assertThat(loopWarmUp(Duration.ofSeconds(2), Long.MAX_VALUE).warmUp(loop, ARRAY))
                .isTrue();
        assertThat(loop.copiesCalled()).isEqualTo(2);
    }

    @Test
    void anInterruptIsSetAsideDuringAWarmUp() {
        allocation = () -> !loop.calls.isEmpty() && Thread.currentThread().isInterrupted() ? -1 : 0;
        Thread.currentThread().interrupt();
        boolean warmedUp = loopWarmUp.warmUp(loop, ARRAY);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(warmedUp).isTrue();
    }

    @Test
    void anAttemptThatFailsIsBoundedInTime() {
        allocation = loop.calls::size;
        assertThat(loopWarmUp(Duration.ofMillis(5), Long.MAX_VALUE).warmUp(loop, ARRAY))
                .isFalse();
        assertThat(loop.failure(ARRAY)).contains("in time");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void onlyAThreadWhoseAllocationIsNotCountedBorrowsAnother(boolean counted) {
        Thread caller = Thread.currentThread();
        allocation = () -> Thread.currentThread().equals(caller) == counted ? 0 : -1;
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isTrue();
    }

    @Test
    void withoutACountOfAllocationNothingIsCalledCompiled() {
        allocation = () -> loop.calls.isEmpty() ? 0 : -1;
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isFalse();
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isFalse();
        assertThat(loop.failure(ARRAY)).contains("does not count allocation");
    }

    @Test
    void anErrorIsAStatedFailure() {
        loop.fault = new StackOverflowError("selectFrom");
        assertThat(loopWarmUp.warmUp(loop, ARRAY)).isFalse();
        assertThat(loop.failure(ARRAY)).contains("does not run on this JVM", "selectFrom");
    }

    /** Tagged because mutation tests turn the thread off. */
    @Test
    @Tag("slow")
    void theBackgroundThreadOutlivesAnErrorAndALoopThatFails() throws InterruptedException {
        FakeLoop failing = new FakeLoop();
        failing.fault = new StackOverflowError("on purpose");
        FakeLoop quiet = new FakeLoop();
        quiet.notes = false;
        CountDownLatch done = new CountDownLatch(1);
        BackgroundWarmUp.request(() -> {
            throw new OutOfMemoryError("on purpose");
        });
        assertThat(failing.isCompiledElseRequest(ARRAY)).isFalse();
        assertThat(quiet.isCompiledElseRequest(ARRAY)).isFalse();
        BackgroundWarmUp.request(done::countDown);
        assertThat(done.await(2, TimeUnit.MINUTES)).isTrue();
        assertThat(failing.failure(ARRAY)).contains("on purpose");
        assertThat(quiet.isCompiledElseRequest(ARRAY)).isTrue();
    }
}
