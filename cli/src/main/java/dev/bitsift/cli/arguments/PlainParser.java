package dev.bitsift.cli.arguments;

import dev.bitsift.cli.arguments.Arguments.Given;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads valid arguments in their plain spellings: {@code -c}, {@code -m 5}, {@code --align 8} and {@code --align=8}.
 * Starting picocli takes as long as all the rest of a short search, so it is left for help, errors and other spellings.
 */
public final class PlainParser {
    private PlainParser() {}

    /** Returns the arguments, or null if it takes picocli to read them. */
    public static @Nullable Arguments parse(Command command, List<String> words) {
        List<Option<?>> known = command.options();
        List<Given> options = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (!mayBeOption(word)) {
                operands.add(word);
                continue;
            }
            Given given = option(known, word, rest);
            if (given == null) {
                return null;
            }
            options.add(given);
        }
        return new Arguments(command.name(), options, operands);
    }

    private static boolean mayBeOption(String word) {
        return word.length() > 1 && word.charAt(0) == '-';
    }

    private static @Nullable Given option(List<Option<?>> known, String word, Iterator<String> rest) {
        int equals = word.startsWith("--") ? word.indexOf('=') : -1;
        String name = equals < 0 ? word : word.substring(0, equals);
        for (Option<?> option : known) {
            if (!option.names.contains(name)) {
                continue;
            }
            if (option.isFlag()) {
                return equals < 0 ? new Given(option, true) : null;
            }
            String text = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : null;
            Object value = text == null ? null : value(option.type, text);
            return value == null ? null : new Given(option, value);
        }
        return null;
    }

    private static @Nullable Object value(Class<?> type, String text) {
        try {
            if (type == Integer.class) {
                return Integer.valueOf(text);
            }
            if (type == Long.class) {
                return Long.valueOf(text);
            }
            if (type == String.class) {
                return mayBeOption(text) ? null : text;
            }
            return Choices.parse(type, text);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
