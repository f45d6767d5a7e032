package dev.bitsift.verify.sweep;

import dev.bitsift.verify.engines.Differential.Method;
import java.util.List;

/** The search that a {@link Sweep} tests. It throws on a wrong answer, which ends the sweep. */
@FunctionalInterface
public interface Subject {
    /** Searches in every way that it can. The trial's range starts within the text's first bytes. */
    void search(Trial trial);

    /** Searches a range that may lie anywhere in the text. A subject that has these methods need try no others. */
    default void search(Trial trial, List<Method> methods) {
        search(trial);
    }
}
