package dev.bitsift.bench.harness;

/** A combination of parameters that does not exist. JMH prints this one line, and goes on with the next. */
public final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Skipped(String why) {
        super(why, null, false, false);
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // This is what JMH prints, and the class name would be noise.
    public String toString() {
        return "Skipped: " + getMessage();
    }
}
