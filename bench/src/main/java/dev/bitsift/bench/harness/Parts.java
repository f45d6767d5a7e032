package dev.bitsift.bench.harness;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads a command's {@code --only}. */
public final class Parts {
    private Parts() {}

    public static <E extends Enum<E>> List<E> chosen(Class<E> type, List<String> names) {
        return chosen(List.of(type.getEnumConstants()), part -> part.name().toLowerCase(Locale.ROOT), names);
    }

    /** In their own order; all of them if none is named. */
    public static <T> List<T> chosen(List<T> parts, Function<T, String> nameOf, List<String> names) {
        List<String> known = parts.stream().map(nameOf).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("--only: '" + name + "' is none of " + String.join(", ", known));
            }
        }
        return parts.stream()
                .filter(part -> names.isEmpty() || names.contains(nameOf.apply(part)))
                .toList();
    }
}
