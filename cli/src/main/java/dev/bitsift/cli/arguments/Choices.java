package dev.bitsift.cli.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Spells enum constants as the command line does: {@code boyer-moore} for {@code BOYER_MOORE}. */
public final class Choices {
    private Choices() {}

    public static List<String> names(Class<?> type) {
        List<String> names = new ArrayList<>();
        for (Object value : type.getEnumConstants()) {
            names.add(name((Enum<?>) value));
        }
        return names;
    }

    public static String name(Enum<?> value) {
        return spelling(value.name());
    }

    /** Returns the constant with this name, or null if there is none. */
    public static <T> @Nullable T parse(Class<T> type, String name) {
        int index = names(type).indexOf(spelling(name));
        return index < 0 ? null : type.getEnumConstants()[index];
    }

    private static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
