package dev.bitsift.bench.own;

import dev.bitsift.verify.BitSearch;
import java.util.stream.LongStream;

/** This example looks for the pattern's first k bits in a register, and then compares the rest. */
public record FirstWord(int k) implements BitSearch {
    @Override
    public long[] find(String pattern, byte[] text, long length) {
        int head = Math.min(k, pattern.length());
        long wanted = Long.parseUnsignedLong(pattern.substring(0, head), 2);
        LongStream.Builder starts = LongStream.builder();
        long register = 0;
        for (long start = 1L - head; start + pattern.length() <= length; start++) {
            register = ((register << 1) | bit(text, start + head - 1)) & (-1L >>> -head);
            int equal = start >= 0 && register == wanted ? head : 0;
            while (equal > 0 && equal < pattern.length() && bit(text, start + equal) == pattern.charAt(equal) - '0') {
                equal++;
            }
            if (equal == pattern.length()) {
                starts.add(start);
            }
        }
        return starts.build().toArray();
    }

    private static int bit(byte[] text, long at) {
        return (text[(int) (at / 8)] >> (7 - at % 8)) & 1;
    }
}
