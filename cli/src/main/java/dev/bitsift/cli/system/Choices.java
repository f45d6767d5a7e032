package dev.bitsift.cli.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/** Enum constants as the command line spells them: {@code boyer-moore} for {@code BOYER_MOORE}. */
public final class Choices {
    private Choices() {}

    public static List<String> names(Enum<?>[] values) {
        List<String> names = new ArrayList<>();
        for (Enum<?> value : values) {
            names.add(spelling(value.name()));
        }
        return names;
    }

    public static <T extends Enum<T>> T parse(T[] values, String name) {
        int index = names(values).indexOf(spelling(name));
        if (index < 0) {
            throw new CommandLine.TypeConversionException(
                    "'" + name + "' is none of " + String.join(", ", names(values)));
        }
        return values[index];
    }

    private static String spelling(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
