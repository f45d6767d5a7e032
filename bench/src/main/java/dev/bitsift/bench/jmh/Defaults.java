package dev.bitsift.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * What every benchmark has unless it says otherwise. Each of JMH's options {@code -jvmArgsPrepend} and
 * {@code -jvmArgsAppend} replaces the flags of its kind, so the flag for the Vector API stands in both.
 */
@State(Scope.Thread)
@Fork(value = 3, jvmArgsPrepend = Defaults.VECTORS, jvmArgsAppend = Defaults.VECTORS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public abstract class Defaults {
    public static final String VECTORS = "--add-modules=jdk.incubator.vector";

    /** Without this check, the engine AUTO would be timed on scalar code and nothing would say so. */
    @Setup
    public void checkForVectorApi() {
        try {
            Class.forName("jdk.incubator.vector.Vector", false, Defaults.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "this JVM lacks the Vector API. With both -jvmArgsPrepend and -jvmArgsAppend, add " + VECTORS
                            + " to one of them; with -f 0, give it to java",
                    e);
        }
    }
}
