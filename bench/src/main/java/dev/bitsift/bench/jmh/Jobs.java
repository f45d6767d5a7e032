package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Counts;
import dev.bitsift.bench.harness.Job;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/** Runs jobs in a cycle, and checks the count of each. */
public abstract class Jobs extends Defaults {
    private record Step(LongSupplier search, int bytes, long matches) {}

    final WarmFinders finders = new WarmFinders();

    private Step[] steps = {};
    private int next;

    /** Each distinct text is converted, and each distinct set of patterns compiled to a search, once and untimed. */
    final <T> void prepare(
            List<Job> jobs, Function<byte[], T> convert, Function<List<String>, ToLongFunction<T>> compile) {
        Map<List<String>, ToLongFunction<T>> compiled = new HashMap<>();
        IdentityHashMap<byte[], T> converted = new IdentityHashMap<>();
        steps = jobs.stream()
                .map(job -> {
                    ToLongFunction<T> search = compiled.computeIfAbsent(job.patterns(), compile);
                    T text = converted.computeIfAbsent(job.text(), convert);
                    return new Step(() -> search.applyAsLong(text), job.text().length, job.matches());
                })
                .toArray(Step[]::new);
    }

    /** Does the same for a search that takes the text's bytes as they are. */
    final void prepare(List<Job> jobs, Function<List<String>, ToLongFunction<byte[]>> compile) {
        prepare(jobs, Function.identity(), compile);
    }

    /** Runs the next jobs, until they have searched this many bytes. */
    final long runNext(int bytes) {
        long matches = 0;
        for (int read = 0; read < bytes; next = (next + 1) % steps.length) {
            Step step = steps[next];
            matches += Counts.check(step.matches, step.search.getAsLong());
            read += step.bytes;
        }
        return matches;
    }
}
