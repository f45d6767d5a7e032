package dev.bitsift.bench.run;

/** How long to measure a cell. A single-shot benchmark has its own forks and iterations, except in a smoke run. */
public record Effort(int forks, int warmUps, int iterations, int millis) {
    public static final Effort USUAL = new Effort(1, 3, 5, 150);

    /** For code that {@code warmUp()} does not compile, and that JMH's warm-up must: the peers, and {@code build()}. */
    public static final Effort PATIENT = new Effort(1, 7, 6, 150);

    /** Once, in this JVM: it shows that a cell runs and counts right, and nothing of its speed. */
    public static final Effort SMOKE = new Effort(0, 0, 1, 1);

    public Effort longer() {
        return new Effort(5, warmUps + 1, iterations, 3 * millis);
    }

    public String describe() {
        return "each cell is JMH's mean and 99.9% error, over " + iterations + " iterations of " + millis + " ms in "
                + (forks == 1 ? "one JVM" : "each of " + forks + " JVMs");
    }
}
