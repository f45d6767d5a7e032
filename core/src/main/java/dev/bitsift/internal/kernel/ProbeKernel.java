package dev.bitsift.internal.kernel;

import dev.bitsift.internal.bits.Bits;

/**
 * Skips by {@link Probes} while that pays. When they stop too often for nothing, it hands a stretch of text to a kernel
 * whose speed depends less on the text, then tries again; the stretch grows while probing keeps failing.
 */
public final class ProbeKernel implements Kernel {
    private static final int MIN_STRETCH = 1 << 10;
    private static final int MAX_STRETCH = 1 << 17;
    private static final int FALSE_ALARMS_FORGIVEN = 4;

    private final Probes probes;
    private final Kernel check;
    private final Kernel fallback;
    private final int alarmCost;

    /**
     * Creates the kernel.
     *
     * @param check examines the few bytes at which the probes stop
     * @param fallback takes over when probing does not pay
     * @param alarmCost how many bytes {@code fallback} reads in the time that one false alarm takes
     */
    public ProbeKernel(Probes probes, Kernel check, Kernel fallback, int alarmCost) {
        this.probes = probes;
        this.check = check;
        this.fallback = fallback;
        this.alarmCost = alarmCost;
    }

    @Override
    public int find(Bits text, int from, int to) {
        int fullCredit = FALSE_ALARMS_FORGIVEN * alarmCost;
        long credit = fullCredit;
        int stretch = MIN_STRETCH;
        for (int at = from; at < to; ) {
            int stop = probes.find(text, at, to);
            if (stop == to) {
                break;
            }
            credit += (long) stop - at - alarmCost;
            if (credit > fullCredit) {
                credit = fullCredit;
                stretch = MIN_STRETCH;
            }
            boolean pays = credit >= 0;
            at = stop + Math.min(pays ? probes.span() : stretch, to - stop);
            int found = (pays ? check : fallback).find(text, stop, at);
            if (found < at) {
                return found;
            }
            if (!pays) {
                stretch = Math.min(4 * stretch, MAX_STRETCH);
                credit = alarmCost;
            }
        }
        return to;
    }
}
