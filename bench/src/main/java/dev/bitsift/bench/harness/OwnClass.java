package dev.bitsift.bench.harness;

import dev.bitsift.verify.BitSearch;
import dev.bitsift.verify.CrossCheck;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;

/** The user's {@link BitSearch}. One with a word size has a constructor that takes k. */
public record OwnClass(Class<? extends BitSearch> type) {
    private static final String PACKAGE = "dev.bitsift.bench.own";
    private static final int CASES = 300;

    /** Finds a class by its full name, or by its simple one if it is in the package for such classes. */
    public static OwnClass named(String name) {
        for (String candidate : List.of(PACKAGE + "." + name, name)) {
            try {
                return new OwnClass(Class.forName(candidate).asSubclass(BitSearch.class));
            } catch (ClassNotFoundException tryTheNext) {
                // The error is thrown when no candidate is left.
            } catch (ClassCastException e) {
                throw new IllegalArgumentException(name + " does not implement " + BitSearch.class.getName(), e);
            }
        }
        throw new IllegalArgumentException(name + ": no such class in " + PACKAGE + ", or on the class path");
    }

    public boolean takesK() {
        return Arrays.stream(type.getConstructors())
                .anyMatch(constructor -> Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {int.class}));
    }

    /** Returns an instance that agrees with the oracle on what it will be given: patterns of m bits, in whole bytes. */
    public BitSearch checked(int k, int m) {
        if (takesK() == (k == 0)) {
            throw new Skipped(type.getSimpleName() + (k == 0 ? " needs a k" : " has no k: ask for k = 0"));
        }
        try {
            BitSearch search = k == 0
                    ? type.getConstructor().newInstance()
                    : type.getConstructor(int.class).newInstance(k);
            skipIfDeclined(search, k, m);
            CrossCheck.of(search)
                    .patternLengths(m, m)
                    .wholeBytes(true)
                    .cases(CASES)
                    .run();
            return search;
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IllegalArgumentException refusal) {
                throw new Skipped(type.getSimpleName() + " refuses k = " + k + ": " + refusal.getMessage());
            }
            throw new IllegalStateException(type.getName() + "'s constructor threw " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(
                    type.getName() + " must be public, with a public constructor that takes an int k or nothing", e);
        } catch (AssertionError e) {
            throw new IllegalStateException(type.getSimpleName() + " is not timed: " + e.getMessage(), e);
        }
    }

    private void skipIfDeclined(BitSearch search, int k, int m) {
        Workload text = Workload.random(50, m / 8 + 64, 1);
        try {
            search.find(text.patterns(m, 1, 1).get(0), text.bytes(), 8L * text.bytes().length);
        } catch (Exception e) {
            // Any other exception, even a subclass such as NumberFormatException, is a fault for the cross-check to
            // report.
            if (e.getClass() == IllegalArgumentException.class) {
                throw new Skipped(type.getSimpleName() + " refuses m = " + m + " at k = " + k + ": " + e.getMessage());
            }
        }
    }
}
