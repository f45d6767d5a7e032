package dev.bitsift.bench.harness;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a suite's {@code --only}. */
public final class Parts {
    private Parts() {}

    /** In the order of their declaration; all of them if none is named. */
    public static <E extends Enum<E>> Set<E> chosen(Class<E> type, List<String> names) {
        Set<E> parts = EnumSet.allOf(type);
        List<String> known = parts.stream().map(Parts::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("--only: '" + name + "' is none of " + String.join(", ", known));
            }
        }
        parts.removeIf(part -> !names.isEmpty() && !names.contains(name(part)));
        return parts;
    }

    private static String name(Enum<?> part) {
        return part.name().toLowerCase(Locale.ROOT);
    }
}
