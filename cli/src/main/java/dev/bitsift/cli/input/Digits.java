package dev.bitsift.cli.input;

import dev.bitsift.BitText;
import java.io.IOException;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Packs binary or hex digits, among whitespace, commas, colons, # comments and the prefixes 0x, 0b and 0y. */
final class Digits {
    /** The most bits to hold back while they may be an address. No dump has a line this long. */
    private static final int MAX_HELD_BITS = 8 * 1024;

    /** A chunk holds the bits that were held back, and those of one buffer of characters. */
    private final byte[] bytes = new byte[MAX_HELD_BITS / 8 + TextInput.BUFFER_CHARS / 2 + 2];

    private final TextInput in;
    private final int bitsPerDigit;
    private final AddressColumn addresses;
    private final LostCells lostCells;

    private int bits;
    private boolean inComment;
    private boolean counted;
    private boolean afterStar;
    private @Nullable IOException failure;

    // These describe the word being read. A leading 0 is held back until the next character shows that it is no prefix.
    private long digits;
    private long value;
    private boolean heldZero;
    private char prefixLetter;
    private boolean afterSeparator;
    private boolean afterSpace;

    /** Bit n is set once a word of n digits that could be one byte has been seen. */
    private int byteWidths;

    /** The caller passes the characters of {@code in} to {@link #take}. Errors name their place in it. */
    Digits(TextInput in, int bitsPerDigit, Consumer<String> warnings) {
        this.in = in;
        this.bitsPerDigit = bitsPerDigit;
        this.addresses = new AddressColumn(isHex());
        this.lostCells = new LostCells(in, warnings);
    }

    boolean isHex() {
        return bitsPerDigit == 4;
    }

    /** Starts the next chunk. The bits before a bad character were in the last one, so its error is thrown now. */
    void beginChunk() throws IOException {
        if (failure != null) {
            throw failure;
        }
        bits = 0;
    }

    BitText chunk() {
        return BitText.wrap(bytes).slice(0, bits);
    }

    int chunkBits() {
        return bits;
    }

    boolean hasFailed() {
        return failure != null;
    }

    boolean isInComment() {
        return inComment;
    }

    /**
     * Returns whether this chunk should wait for more characters, which may show that it begins with a dump's address.
     */
    boolean mayBeAnAddress() {
        return bits < MAX_HELD_BITS
                && (addresses.isSuspected()
                        || (addresses.isAtStart() && value == 0 && digits <= AddressColumn.MAX_DIGITS));
    }

    /** Starts a text of its own, whose words need not be as wide as the earlier ones. */
    void beginText() {
        byteWidths = 0;
        afterSeparator = false;
        counted = false;
    }

    /** Notes that this text states its length. It is then no dump, and a missing leading zero shows as too few bits. */
    void markCounted() {
        counted = true;
    }

    void take(char c) {
        if (afterStar) {
            refuseStar(c);
        } else if (HexFormat.isHexDigit(c) && HexFormat.fromHexDigit(c) >>> bitsPerDigit == 0 && !inComment) {
            digit(HexFormat.fromHexDigit(c));
        } else if (c == '\n') {
            endWord(c);
            addresses.endLine();
            lostCells.endLine();
            inComment = false;
        } else if (!inComment) {
            punctuation(c);
        }
        if (inComment) {
            lostCells.takeComment(c);
        }
    }

    private void digit(int digit) {
        if (digits == 0 && digit == 0 && !isPrefixed()) {
            heldZero = true;
        } else {
            releaseZero();
            emit(digit);
        }
        value = (value << 4) | digit;
        digits++;
    }

    private void punctuation(char c) {
        if (heldZero && isPrefixLetter(c)) {
            heldZero = false;
            digits = 0;
            prefixLetter = Character.toLowerCase(c);
        } else if (c == ':' && digits == 0 && addresses.isAtStart() && !counted) {
            bits = 0;
            fail(
                    in.column(),
                    "this looks like Intel HEX, whose records hold addresses and checksums: convert it to binary");
        } else if (isSeparator(c) || c == '#' || Encoding.isSpace(c)) {
            endWord(c);
            afterSeparator |= isSeparator(c);
            afterSpace = !isSeparator(c);
            inComment = c == '#';
            if (c == ',') {
                lostCells.takeComma();
            }
        } else if ((c == '|' || c == '*') && addresses.isSuspected()) {
            refuseDump();
        } else if (c == '*' && in.column() == 1) {
            afterStar = true;
        } else {
            releaseZero();
            fail(in.column(), Encoding.show(c) + (isHex() ? " is not a hex digit" : " is not 0 or 1") + remedy(c));
        }
    }

    private boolean isPrefixLetter(char c) {
        return (isHex() ? "xX" : "bByY").indexOf(c) >= 0;
    }

    private boolean isPrefixed() {
        return prefixLetter != 0;
    }

    /**
     * Refuses a star at the start of a line. The next character tells an ADS-B message from a dump's repeated lines.
     */
    private void refuseStar(char next) {
        fail(
                1,
                HexFormat.isHexDigit(next)
                        ? "'*' and ';' mark a raw ADS-B message: remove them with tr -d '*;', and use find --format hex --lines"
                        : "'*' stands for repeated lines that the dump left out: make it again with -v");
    }

    /** Returns advice to add to the error for a character that another format or {@code --lines} would read. */
    private String remedy(char c) {
        return switch (c) {
            case 'y', 'Y' -> isHex() ? ": 0y begins binary, which --format text and --format rtl433 read" : "";
            case '{' -> ": for rows that begin with {N}, use find --lines, or --format rtl433";
            case '/' -> ": for lines that end in a pause such as /10ms, use find --lines";
            case '[' -> ": to skip [...], use find --lines";
            default -> "";
        };
    }

    private static boolean isSeparator(char c) {
        return c == ',' || c == ':';
    }

    private void endWord(char end) {
        if (isPrefixed() && digits == 0) {
            fail(in.column(), "expected digits after 0" + prefixLetter);
        } else if (counted) {
            releaseZero();
        } else if (isUnpaddedByte(end)) {
            // Earlier words may be short too, so none of these bits can be trusted.
            bits = 0;
            fail(
                    in.column() - digits,
                    isHex()
                            ? "one digit could be four bits or a byte: write bytes with two, as in 05"
                            : "0b words of uneven length could be bits or bytes: pad bytes to eight digits, or drop the 0b");
        } else if (digits > 0) {
            releaseZero();
            addresses.take(new AddressColumn.Word(digits, value, afterSpace, end));
            lostCells.takeWord();
            afterSeparator = false;
            if (addresses.isFound()) {
                refuseDump();
            }
        }
        digits = 0;
        value = 0;
        prefixLetter = 0;
    }

    /** Programs print the byte 5 as 5, 0x5 or 0b101, which is also how fewer than eight bits are written. */
    private boolean isUnpaddedByte(char end) {
        if (digits == 0 || digits * bitsPerDigit > 8 || (!isHex() && prefixLetter != 'b')) {
            return false;
        }
        byteWidths |= 1 << digits;
        return Integer.bitCount(byteWidths) > 1
                || (isHex() && digits == 1 && (isPrefixed() || afterSeparator || isSeparator(end)));
    }

    private void releaseZero() {
        if (heldZero) {
            heldZero = false;
            emit(0);
        }
    }

    private void emit(int digit) {
        int kept = (bits & 7) == 0 ? 0 : bytes[bits >>> 3];
        bytes[bits >>> 3] = (byte) (kept | (digit << (8 - bitsPerDigit - (bits & 7))));
        bits += bitsPerDigit;
    }

    /** The bits read so far hold an address, so none is delivered. */
    private void refuseDump() {
        bits = 0;
        fail(1, AddressColumn.REFUSAL);
    }

    /** Records an error at this column, unless there is one already. {@link #beginChunk} throws it. */
    void fail(long at, String problem) {
        if (failure == null) {
            failure = new IOException(in.describe(at, problem));
        }
    }
}
