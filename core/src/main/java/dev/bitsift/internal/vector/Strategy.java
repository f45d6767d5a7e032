package dev.bitsift.internal.vector;

import dev.bitsift.Engine;
import dev.bitsift.internal.kernel.Costs;
import java.util.List;

/**
 * A kernel or matcher that the planner may choose, with its tables built for one bit order.
 *
 * @param description what runs, and why if it is not what was asked for
 * @param engine SCALAR or SIMD, whichever does the bulk of the work
 * @param speed the speed on random text, on the scale of {@link Costs}
 * @param loops the vector loops that the code calls
 * @param codeKey a value that is equal for two strategies if they run the same classes, whatever their tables hold
 */
public record Strategy<T>(String description, Engine engine, T code, double speed, LoopNeeds loops, Object codeKey) {
    public static <T> Strategy<T> scalar(String description, T code, double speed) {
        return new Strategy<>(description, Engine.SCALAR, code, speed, LoopNeeds.NONE, code.getClass());
    }

    public static <T> Strategy<T> vector(String description, T code, double speed, LoopNeeds loops) {
        return new Strategy<>(description, Engine.SIMD, code, speed, loops, loops.all());
    }

    /** Returns the strategy of code that calls this strategy's code, as a matcher calls its kernel. */
    public <U> Strategy<U> calledBy(U caller) {
        return new Strategy<>(description, engine, caller, speed, loops, List.of(caller.getClass(), codeKey));
    }

    public Strategy<T> describedAs(String description) {
        return new Strategy<>(description, engine, code, speed, loops, codeKey);
    }

    /** Adds to the description why this is not what was asked for. */
    public Strategy<T> because(String reason) {
        return describedAs(description + "; " + reason);
    }

    public Strategy<T> withSpeed(double speed) {
        return new Strategy<>(description, engine, code, speed, loops, codeKey);
    }

    public Strategy<T> withLoops(LoopNeeds loops) {
        return new Strategy<>(description, engine, code, speed, loops, codeKey);
    }

    /** Adds to the key something else that decides which code runs. */
    public Strategy<T> keyedBy(Object more) {
        return new Strategy<>(description, engine, code, speed, loops, List.of(codeKey, more));
    }
}
