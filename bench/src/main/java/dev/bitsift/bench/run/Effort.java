package dev.bitsift.bench.run;

/**
 * How long to measure each cell.
 *
 * @param jvms the number of new processes that measure the cell
 * @param millis the length of one measured iteration
 */
public record Effort(int jvms, int millis) {
    /** Runs a cell once, which shows that it runs and counts right, and nothing about its speed. */
    public static final Effort SMOKE = new Effort(1, 1);

    public static final Effort LONG = new Effort(5, 400);

    static final int WARM_UPS = 3;
    static final int WARM_UP_MILLIS = 100;
    static final int ITERATIONS = 5;

    public boolean isSmoke() {
        return equals(SMOKE);
    }

    public String describe() {
        if (isSmoke()) {
            return "a smoke run, whose figures mean nothing";
        }
        return "a figure is the median and spread of " + (jvms == 1 ? "one JVM's" : jvms + " JVMs, with")
                + " iterations of " + millis + " ms";
    }
}
