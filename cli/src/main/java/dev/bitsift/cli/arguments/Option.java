package dev.bitsift.cli.arguments;

import java.util.List;

/** An option. Its value is a {@code Boolean}, {@code Integer}, {@code Long}, {@code String} or enum constant. */
public final class Option<T> {
    final Class<T> type;
    final String label;
    final String description;
    final List<String> names;

    /** The {@code label} stands for the value in the help. */
    public Option(Class<T> type, String label, String description, String... names) {
        this.type = type;
        this.label = label;
        this.description = description;
        this.names = List.of(names);
    }

    public static Option<Boolean> flag(String description, String... names) {
        return new Option<>(Boolean.class, "", description, names);
    }

    /** Returns the same option with another description. */
    public Option<T> describedAs(String description) {
        return new Option<>(type, label, description, names.toArray(new String[0]));
    }

    /** Returns the long name, which comes last. */
    String name() {
        return names.get(names.size() - 1);
    }

    boolean isFlag() {
        return type == Boolean.class;
    }
}
