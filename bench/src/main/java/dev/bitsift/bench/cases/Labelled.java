package dev.bitsift.bench.cases;

/** A variable's value that labels show in other words than settings do, such as a file's name and its path. */
public record Labelled(String label, String value) {
    /** Reads {@code LABEL=VALUE}, or a word that is both. */
    static Labelled parse(String word) {
        String[] parts = word.split("=", 2);
        return new Labelled(parts[0], parts[parts.length - 1]);
    }

    /** Takes a value from the command line, which may hold any character. */
    static Labelled of(Object value) {
        return value instanceof Labelled labelled ? labelled : new Labelled(value.toString(), value.toString());
    }
}
