package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.Costs;
import dev.bitsift.internal.kernel.FixedRun;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.PairShiftOr;
import dev.bitsift.internal.kernel.Pairs;
import dev.bitsift.internal.kernel.PrefixKernel;
import dev.bitsift.internal.kernel.ProbeLayout;
import dev.bitsift.internal.kernel.SetProbes;
import dev.bitsift.internal.vector.Strategy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of an exact set that share one scalar kernel. Its tables are built only if it is to run. */
final class SetPartition {
    // The kernels on pairs see little more than this many bits, and wider probes gain nothing with fewer.
    private static final int HEAD_BITS = 32;

    private final List<Needle> needles;
    private final boolean lsbFirst;
    private final PairShiftOr.Layout shiftOr;
    private final SetProbes.Layout pairProbes;
    private final @Nullable ProbeLayout wideProbes;
    private final double speed;

    private SetPartition(List<Needle> needles, boolean lsbFirst) {
        this.needles = needles;
        this.lsbFirst = lsbFirst;
        List<FixedRun> runs = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        for (Needle needle : needles) {
            FixedRun run = FixedRun.leading(needle);
            runs.add(run);
            shortest = Math.min(shortest, run.bits());
        }
        shiftOr = PairShiftOr.Layout.of(new Pairs(needles, lsbFirst));
        pairProbes = SetProbes.Layout.of(shiftOr);
        wideProbes = shortest > HEAD_BITS ? ProbeLayout.of(runs, Costs.PREFIX_SPEED) : null;
        speed = Math.max(Math.max(shiftOr.speed(), pairProbes.speed()), wideProbes == null ? 0 : wideProbes.speed());
    }

    /**
     * Returns partitions that together cover all members. The member with the fewest fixed bits decides how selective a
     * prefilter is. So members are classed by how many bytes of their heads they fix, and a class gets a partition of its
     * own unless it is faster to join the one before.
     */
    static List<SetPartition> covering(List<Needle> needles, boolean lsbFirst) {
        List<SetPartition> partitions = new ArrayList<>();
        for (int bytes = HEAD_BITS / 8; bytes >= 0; bytes--) {
            List<Needle> members = new ArrayList<>();
            for (Needle needle : needles) {
                if (Long.bitCount(needle.fixed(0) >>> (Long.SIZE - HEAD_BITS)) / 8 == bytes) {
                    members.add(needle);
                }
            }
            if (!members.isEmpty()) {
                new SetPartition(members, lsbFirst).addTo(partitions);
            }
        }
        return partitions;
    }

    private void addTo(List<SetPartition> partitions) {
        if (!partitions.isEmpty()) {
            SetPartition before = partitions.get(partitions.size() - 1);
            List<Needle> both = new ArrayList<>(before.needles);
            both.addAll(needles);
            SetPartition joint = new SetPartition(both, lsbFirst);
            if (1 / joint.speed <= 1 / before.speed + 1 / speed) {
                partitions.set(partitions.size() - 1, joint);
                return;
            }
        }
        partitions.add(this);
    }

    PairShiftOr buildShiftOr() {
        return new PairShiftOr(shiftOr);
    }

    /** Puts the faster kind of probes in front of the result of {@link #buildShiftOr}, if either is faster than that. */
    Strategy<Kernel> withProbes(PairShiftOr built) {
        Strategy<Kernel> fallback = Strategy.scalar("Shift-Or on pairs", built, shiftOr.speed());
        if (wideProbes != null && wideProbes.speed() == speed) {
            return Chains.probedIfFaster(wideProbes, new PrefixKernel(needles, 0), fallback, lsbFirst);
        }
        return pairProbes.speed() == speed
                ? Strategy.scalar("pair probes", new SetProbes(pairProbes, built), speed)
                : fallback;
    }
}
