package dev.bitsift.simd.loop;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.bits.SampleText;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Runs no vector code, and notes its calls. */
final class FakeLoop extends Loops {
    record Call(Class<?> copy, boolean inArray, int bytes, boolean foundCandidate) {}

    private static final Needle NEEDLE = SampleText.needle(40, 1);
    private static final ShiftOrKernel KERNEL = new ShiftOrKernel(new Window(NEEDLE, 0, false));

    final List<Call> calls = Collections.synchronizedList(new ArrayList<>());
    volatile Error fault;
    /** Notes are garbage, to a warm-up that counts for real. */
    volatile boolean notes = true;

    static final class Code extends Loop {
        @Override
        public long run(LoopTables input, Object text, int from, int to) {
            return iterate(input, text, from, to);
        }

        @Override
        protected long iterate(LoopTables input, Object text, int from, int to) {
            return ((FakeLoop) input.loops).call(getClass(), text, from, to);
        }
    }

    FakeLoop() {
        super(MethodHandles.lookup(), Code.class, 1);
    }

    long call(Class<?> copy, Object text, int from, int to) {
        if (fault != null) {
            throw fault;
        }
        if (!notes) {
            return 0;
        }
        int candidate =
                text instanceof byte[] bytes ? KERNEL.find(Bits.of(bytes, 0, bytes.length, false), from, to) : to;
        calls.add(new Call(copy, text instanceof byte[], to - from, candidate < to));
        return (long) candidate - from;
    }

    long copiesCalled() {
        return calls.stream().map(Call::copy).distinct().count();
    }

    @Override
    protected List<WarmUpSample> samples() {
        return List.of(new WarmUpSample(new LoopTables(this, 32, 0, 0) {}, NEEDLE));
    }
}
