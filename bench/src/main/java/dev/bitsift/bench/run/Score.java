package dev.bitsift.bench.run;

import java.util.List;

/**
 * A median and its spread, each NaN if it is not known. The spread is half the distance between the quartiles. So for
 * three values it is half their range, and for five it leaves out the lowest and the highest.
 */
public record Score(double value, double spread) {
    public static final Score NONE = new Score(Double.NaN, Double.NaN);

    /** Summarizes the medians of several JVMs, or else the iterations of the only one. */
    public static Score ofJvms(List<List<Double>> iterations) {
        if (iterations.size() == 1) {
            return of(iterations.get(0));
        }
        return of(iterations.stream().map(jvm -> of(jvm).value).toList());
    }

    private static Score of(List<Double> values) {
        if (values.isEmpty()) {
            return NONE;
        }
        List<Double> sorted = values.stream().sorted().toList();
        int last = sorted.size() - 1;
        double median = (sorted.get(last / 2) + sorted.get(last - last / 2)) / 2;
        return new Score(median, last == 0 ? Double.NaN : (sorted.get(last - last / 4) - sorted.get(last / 4)) / 2);
    }

    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** A figure is worth more JVMs if its spread is over a tenth of it. */
    public boolean isNoisy() {
        return spread > value / 10;
    }

    /** A figure is too unsteady to publish if its spread is over a quarter of it. */
    public boolean isUnsteady() {
        return spread > value / 4;
    }

    public double low() {
        return Double.isNaN(spread) ? value : Math.max(0, value - spread);
    }

    public double high() {
        return Double.isNaN(spread) ? value : value + spread;
    }
}
