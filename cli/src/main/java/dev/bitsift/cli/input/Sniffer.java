package dev.bitsift.cli.input;

import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its first bytes what an input holds. The warnings of {@code find} and {@code frames} come from here, and
 * {@code guess} starts from the same answer.
 *
 * <p>Every search starts here. So cheap tests rule out most binary files, and the classes with the slow ones
 * ({@link NumPy}, {@link WideNumbers} and {@link TextSniffer}) are loaded only for the rest.
 */
final class Sniffer {
    // Fewer digits or symbols could be chance: a byte of packed data is a hex digit one time in twelve.
    static final int MIN_DIGITS = 8;
    static final int MIN_SYMBOLS = 16;

    private static final String NPY_SIGNATURE = "\u0093NUMPY";
    private static final char ESCAPE = 0x1B;

    // A zip archive begins with its first file's header, which ends in that file's name.
    static final String ZIP_SIGNATURE = "PK\3\4";
    private static final int ZIP_NAME_LENGTH_AT = 26;
    private static final int ZIP_NAME_AT = 30;

    private final Head head;

    Sniffer(Head head) {
        this.head = head;
    }

    /**
     * Returns a warning if the input does not look like the format that was named, or like packed bytes if none was.
     */
    Optional<String> warning(@Nullable Format named) {
        boolean packed = named == null || named.packedOrder().isPresent();
        NumPy numPy = numPy();
        if (numPy != null) {
            // Any file can be searched as the bytes that it is. The other formats refuse one that does not suit them.
            return packed && (named == null || !numPy.suits(named))
                    ? Optional.of(numPy.advice(named))
                    : Optional.empty();
        }
        if (awaitsHeader()) {
            return Optional.empty();
        }
        if (named == null) {
            return warningUnlessPacked();
        }
        Optional<String> container = packed ? Optional.empty() : containerWarning();
        if (container.isPresent()) {
            return container;
        }
        if (named.hasLines()) {
            return TextSniffer.warningAsDigits(head.text());
        }
        boolean oneBitEach = named == Format.UNPACKED || named == Format.INT8 || named == Format.FLOAT32;
        WideNumbers numbers = oneBitEach ? numbers() : null;
        return numbers == null || numbers.areSoftFloats() ? Optional.empty() : Optional.of(numbers.advice());
    }

    private Optional<String> warningUnlessPacked() {
        String text = head.text();
        Optional<String> warning =
                mayBeDigits(text) || mayBeRtl433(text) ? TextSniffer.warningAsPacked(text) : Optional.empty();
        if (warning.isPresent()) {
            return warning;
        }
        WideNumbers numbers = numbers();
        if (numbers != null) {
            return numbers.areSoftFloats() ? suggest(numbers.description(), "float32") : Optional.of(numbers.advice());
        }
        int seen = 0;
        boolean anyZero = false;
        for (int i = 0; i < head.length() && seen >>> 2 == 0; i++) {
            seen |= head.at(i);
            anyZero |= head.at(i) == 0;
        }
        if (seen == 1 && anyZero && head.length() >= MIN_DIGITS) {
            return suggest("one bit in each byte", "unpacked");
        }
        return seen == 3 && usesBothBits() ? suggest("two bits in each byte", "dibits") : Optional.empty();
    }

    /** Returns whether the input may be a NumPy file, and more of it must arrive to tell. */
    boolean awaitsHeader() {
        if (head.isComplete()) {
            return false;
        }
        return (head.mayStartWith(NPY_SIGNATURE) && numPy() == null)
                || (head.mayStartWith(ZIP_SIGNATURE) && head.length() < endOfFirstZipName());
    }

    /** Returns what kind of NumPy file the input is, or null if it is none or its header has not yet arrived. */
    @Nullable
    NumPy numPy() {
        if (head.startsWith(NPY_SIGNATURE)) {
            return NumPy.ofArray(head);
        }
        if (!head.startsWith(ZIP_SIGNATURE) || head.length() < endOfFirstZipName()) {
            return null;
        }
        return head.latin1(ZIP_NAME_AT, endOfFirstZipName()).endsWith(".npy") ? NumPy.ofArchive() : null;
    }

    /** Returns where the name ends, or a lower bound on that if its length has not yet arrived. */
    private int endOfFirstZipName() {
        return ZIP_NAME_AT
                + (head.length() < ZIP_NAME_AT ? 0 : head.littleEndian().getChar(ZIP_NAME_LENGTH_AT));
    }

    /** Returns a warning if the input looks like an archive, a compressed file or the like. */
    Optional<String> containerWarning() {
        Container container = Container.of(head);
        return container == null ? Optional.empty() : Optional.of(container.warning());
    }

    /** Returns the wide numbers that the input looks like, or null. */
    @Nullable
    WideNumbers numbers() {
        boolean allModerate = true;
        for (int i = 0; i < Math.min(head.length(), Long.BYTES * MIN_SYMBOLS); i++) {
            // Without its sign, the top byte of each word is that of a small integer or of a float of moderate size.
            int unsigned = head.at(i) & 0x7F;
            boolean moderate = unsigned >= 0x2B && unsigned <= 0x4B;
            if (i % Long.BYTES == Long.BYTES - 1 && !moderate && unsigned != 0 && unsigned != 0x7F) {
                return null;
            }
            allModerate &= moderate;
        }
        // If every byte could be a float's top byte, the input is signed bytes of about 64.
        return allModerate ? null : WideNumbers.of(head.littleEndian()).orElse(null);
    }

    /**
     * Returns whether the input is printable characters, with the colour codes and few bad bytes that a log may have.
     */
    boolean isText() {
        String text = head.text();
        return text.chars().noneMatch(c -> Character.isISOControl(c) && !Encoding.isSpace(c) && c != ESCAPE)
                && text.chars().filter(c -> c == '\uFFFD').count() <= text.length() / 16;
    }

    /**
     * Returns whether both even and odd bytes often have their second bit set, as dibits do. That rules out small
     * numbers in wider words, and unpacked bits of which GNU Radio has flagged a few.
     */
    private boolean usesBothBits() {
        int[] highBits = new int[2];
        for (int i = 0; i < head.length(); i++) {
            highBits[i % 2] += head.at(i) >> 1;
        }
        return head.length() >= MIN_SYMBOLS && Math.min(highBits[0], highBits[1]) > head.length() / 32;
    }

    private static boolean mayBeDigits(String text) {
        for (int i = 0; i < Math.min(text.length() - 1, MIN_DIGITS) && "#[".indexOf(text.charAt(i)) < 0; i++) {
            char c = text.charAt(i);
            if (!HexFormat.isHexDigit(c) && !Encoding.isSpace(c) && "xXyY,:{}/.muns".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns whether the text has a word that rtl_433 prints before rows, in a decoder's output or its debug output.
     */
    static boolean mayBeRtl433(String text) {
        return text.contains("codes") || text.contains("num_rows") || text.contains("bitbuffer");
    }

    /** Returns the warning for input that is searched as packed bytes, but looks like what another format reads. */
    static Optional<String> suggest(String looksLike, String format) {
        return Optional.of("this looks like " + looksLike + ", but is searched as packed bytes: add --format " + format
                + ", or --format packed if that is meant");
    }
}
