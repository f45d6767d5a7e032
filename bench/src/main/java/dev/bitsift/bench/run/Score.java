package dev.bitsift.bench.run;

/** A mean, and half the width of its 99.9% confidence interval. Either is NaN where it is not known. */
public record Score(double value, double error) {
    public static final Score NONE = new Score(Double.NaN, Double.NaN);

    public Score times(double factor) {
        return new Score(value * factor, error * factor);
    }

    public double over(Score other) {
        return value / other.value;
    }

    public double low() {
        return Double.isNaN(error) ? value : Math.max(0, value - error);
    }

    public double high() {
        return Double.isNaN(error) ? value : value + error;
    }
}
