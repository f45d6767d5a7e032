package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Skips by {@link Probes} while that pays. When probes pass too often it hands a stretch of text to a kernel that
 * reads every byte, then tries again; the stretch grows while probing keeps failing.
 */
public final class ProbeKernel implements Kernel {
    private static final int MIN_STRETCH = 1 << 10;
    private static final int MAX_STRETCH = 1 << 17;
    private static final int FALSE_ALARMS_FORGIVEN = 4;

    private final Probes probes;
    private final Kernel check;
    private final Kernel steady;
    private final int alarmCost;

    /**
     * Creates the kernel.
     *
     * @param check examines the few bytes that a probe let pass
     * @param steady takes over when probing does not pay
     * @param alarmCost how many bytes {@code steady} reads in the time that one false alarm takes
     */
    public ProbeKernel(Probes probes, Kernel check, Kernel steady, int alarmCost) {
        this.probes = probes;
        this.check = check;
        this.steady = steady;
        this.alarmCost = alarmCost;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int limit = probes.limit(text, to);
        int fullCredit = FALSE_ALARMS_FORGIVEN * alarmCost;
        long credit = fullCredit;
        int stretch = MIN_STRETCH;
        int at = from;
        while (at <= limit) {
            int passed = probes.skip(text, at, limit);
            if (passed > limit) {
                at = passed;
                break;
            }
            credit += passed - at - alarmCost;
            if (credit > fullCredit) {
                credit = fullCredit;
                stretch = MIN_STRETCH;
            }
            Kernel reader = check;
            at = passed + probes.span();
            if (credit < 0) {
                reader = steady;
                at = passed + Math.min(stretch, to - passed);
                stretch = Math.min(4 * stretch, MAX_STRETCH);
                credit = alarmCost;
            }
            int found = reader.find(text, passed, at);
            if (found < at) {
                return found;
            }
        }
        return at < to ? check.find(text, at, to) : to;
    }
}
