package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.ShiftOrKernel;
import dev.bitsift.internal.kernel.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/** Runs no vector code. It notes its calls, and its count of allocation is scripted. */
public final class FakeLoop extends VectorLoop {
    record Call(Bits.Storage storage, int bytes, boolean stopped) {}

    final List<Call> calls = Collections.synchronizedList(new ArrayList<>());
    public volatile LongSupplier allocation = () -> 0;

    int renewals;

    public FakeLoop() {
        super("fakes");
    }

    @Override
    protected List<Drill> drills() {
        Needle needle = SampleText.needle(40, 1);
        Kernel kernel = new ShiftOrKernel(new Window(needle, 0, false));
        return List.of(new Drill(needle, 32, (text, from, to) -> {
            int stop = kernel.find(text, from, to);
            calls.add(new Call(text.storage(), to - from, stop < to));
            return stop;
        }));
    }

    @Override
    protected void renew(Bits.Storage storage) {
        renewals++;
    }

    @Override
    protected long allocatedBytes() {
        return allocation.getAsLong();
    }
}
