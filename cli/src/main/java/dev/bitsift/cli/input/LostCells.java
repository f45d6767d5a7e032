package dev.bitsift.cli.input;

import java.util.Set;
import java.util.function.Consumer;

/**
 * Watches digits that a spreadsheet saved for a cell that has lost its value. An empty cell gives no bits, and an error
 * such as {@code #N/A} reads as a comment, so either would shift all later offsets without a sign.
 */
final class LostCells {
    private static final Set<String> ERRORS =
            Set.of("#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!");
    private static final int LONGEST_ERROR = 7;

    private final TextInput in;
    private final Consumer<String> warnings;
    private final StringBuilder comment = new StringBuilder();

    /** The column of the latest comma on this line, or 0. */
    private long comma;

    /** The column of the comma that ends this line's first empty cell, or 0. */
    private long emptyCell;

    LostCells(TextInput in, Consumer<String> warnings) {
        this.in = in;
        this.warnings = warnings;
    }

    void takeComma() {
        if (emptyCell == 0 && in.column() == comma + 1) {
            emptyCell = in.column();
        }
        comma = in.column();
    }

    /** Empty cells matter only before a word of data, since a spreadsheet pads its short rows with them. */
    void takeWord() {
        if (emptyCell > 0) {
            warnings.accept(in.describe(emptyCell, "an empty cell gives no bits, so the later ones move up"));
            emptyCell = 0;
        }
    }

    /** Takes each character of a comment, from its {@code #} on. */
    void takeComment(char c) {
        if (comment.length() < LONGEST_ERROR
                && ERRORS.contains(comment.append(c).toString())) {
            warnings.accept(in.describe(
                    in.column() - comment.length() + 1,
                    comment + " begins a comment, so the rest of the line is skipped: mend that cell"));
        }
    }

    void endLine() {
        comment.setLength(0);
        comma = 0;
        emptyCell = 0;
    }
}
