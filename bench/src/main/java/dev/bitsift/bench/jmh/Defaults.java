package dev.bitsift.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What every benchmark has unless it says otherwise. The flag is prepended, which leaves the user -jvmArgsAppend. */
@State(Scope.Thread)
@Fork(value = 3, jvmArgsPrepend = Defaults.VECTORS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public abstract class Defaults {
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";
}
