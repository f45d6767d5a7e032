package dev.bitsift.cli.input;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises a dump with an address column (xxd, hexdump, od, tcpdump, Wireshark), whose addresses are not data. */
final class HexDump {
    static final String REFUSAL = "this looks like a hex dump with an address column, which is not read: use the"
            + " original file, or dump it without addresses (xxd -p, or od -An -v -tx1)";

    /** How much of the input is looked at. */
    static final int HEAD = 4096;

    private static final Pattern LINE =
            Pattern.compile("(?:0[xX])?(\\p{XDigit}++)(:?)(\\h*+)(?:0[xX])?(\\p{XDigit}*+)(.*)");
    private static final Pattern ZERO_ADDRESS = Pattern.compile("(?:0[xX])?0{4,16}(?:[:\\h].*)?");
    static final int MIN_ADDRESS_DIGITS = 4;
    private static final int MAX_ADDRESS_DIGITS = 16;

    private HexDump() {}

    static boolean begins(String head, int bitsPerDigit) {
        List<String> lines = dataLines(head);
        java.util.regex.Matcher first = LINE.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!first.matches() || first.group(4).isEmpty() || first.group(1).length() > MAX_ADDRESS_DIGITS) {
            return false;
        }
        String address = first.group(1);
        boolean otherWidth = address.length() != first.group(4).length();
        if (!first.group(2).isEmpty()) {
            // A colon after the first word alone; between all the bytes it is a separator.
            return !first.group(5).startsWith(":")
                    && (otherWidth
                            || !first.group(3).isEmpty()
                            || !first.group(5).isBlank());
        }
        boolean wide = address.length() >= MIN_ADDRESS_DIGITS;
        if (wide && otherWidth && (address.matches("0+") || first.group(5).contains("|")) && bitsPerDigit == 4) {
            return true;
        }
        long digits = (first.group(4) + first.group(5))
                .replaceAll("0[xX]", "")
                .chars()
                .takeWhile(c -> c == ' ' || c == '\t' || HexFormat.isHexDigit(c))
                .filter(HexFormat::isHexDigit)
                .count();
        return (wide || digits >= 16)
                && lines.size() > 1
                && advancesBy(address, lines.get(1), digits * bitsPerDigit / 8);
    }

    private static boolean advancesBy(String address, String nextLine, long bytes) {
        java.util.regex.Matcher next = LINE.matcher(nextLine);
        // Two digits agree by chance too often, unless they also start from zero.
        if (!next.matches()
                || next.group(1).length() != address.length()
                || bytes < 2
                || (address.length() < MIN_ADDRESS_DIGITS && !address.matches("0+"))) {
            return false;
        }
        for (int radix : new int[] {16, 10, 8}) {
            try {
                if (Long.parseUnsignedLong(next.group(1), radix) - Long.parseUnsignedLong(address, radix) == bytes) {
                    return true;
                }
            } catch (NumberFormatException notThisRadix) {
                // Another may fit.
            }
        }
        return false;
    }

    /** Whether more input is needed to tell. Only a zero address is waited for, so that live pipes stay live. */
    static boolean mayBegin(String head) {
        List<String> lines = dataLines(head);
        if (lines.isEmpty() || head.length() >= HEAD) {
            return head.length() < HEAD;
        }
        boolean lineEnded = Encoding.isLineEnd(head.charAt(head.length() - 1));
        if (lines.size() == 1 && lines.get(0).matches("0[xX]?0*|0+")) {
            return !lineEnded;
        }
        return ZERO_ADDRESS.matcher(lines.get(0)).matches()
                && lines.get(0).length() > MAX_ADDRESS_DIGITS / 2
                && !lines.get(0).matches("0+")
                && lines.size() < (lineEnded ? 2 : 3);
    }

    private static List<String> dataLines(String head) {
        return Arrays.stream(head.split("\\R", -1))
                .map(line -> line.replaceAll("#.*|\\x{FEFF}", "")
                        .replaceAll("\\h", " ")
                        .strip())
                .filter(line -> !line.isEmpty())
                .limit(3)
                .toList();
    }
}
