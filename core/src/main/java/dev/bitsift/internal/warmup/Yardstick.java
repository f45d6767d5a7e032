package dev.bitsift.internal.warmup;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.Probes;
import java.util.List;

/** The unit in which the planner compares speeds: the time of one hashed probe on this machine. */
final class Yardstick {
    private static final int BYTES = 8 * 1024;
    private static final int CALLS_A_ROUND = 64;
    private static final Bits TEXT = Bits.of(SampleText.random(BYTES + 64), 0, BYTES + 64, false);
    private static final Needle NEEDLE = SampleText.needle(96, 1);
    private static final ProbeLayout LAYOUT = new ProbeLayout(List.of(FixedRun.longest(NEEDLE)), 32, 8, 1);
    private static final Probes PROBES = LAYOUT.build(false);

    private Yardstick() {}

    /** Called beside a loop's drills, so that C2 has compiled the probes by the time that they are timed. */
    static void exercise() {
        for (int i = 0; i < CALLS_A_ROUND; i++) {
            PROBES.skip(TEXT, 0, 256 + i);
        }
    }

    static double nanosPerProbe() {
        long began = System.nanoTime();
        for (int at = 0; at < BYTES; at += PROBES.span()) {
            at = PROBES.skip(TEXT, at, BYTES);
        }
        // A clock can be too coarse to see one pass.
        return Math.max(1.0, (double) (System.nanoTime() - began)) * LAYOUT.stride() / BYTES;
    }
}
