package dev.bitsift.bench.harness;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Random packets whose one match is their last bits, so that a search reads all of each. */
public final class Traffic {
    // A packet that has just arrived is in the cache, so all of them must fit there.
    private static final int MAX_PACKETS = 1024;
    private static final int ATTEMPTS = 1000;

    private final SplittableRandom random = new SplittableRandom(1);
    private final byte[][] packets;
    private final long matchOffset;
    private long state = 1;

    /** Each packet gets one of the patterns, in either polarity if {@code inverted}, with up to so many errors. */
    public Traffic(int bytes, List<String> patterns, int errors, boolean inverted) {
        int m = patterns.get(0).length();
        matchOffset = 8L * bytes - m;
        if (matchOffset < 0 || patterns.stream().anyMatch(pattern -> pattern.length() != m)) {
            throw new Skipped("the patterns must be of one length, and fit a packet of " + bytes + " bytes");
        }
        packets = new byte[Math.max(1, Math.min(MAX_PACKETS, Search.CACHED_BYTES / bytes))][];
        Arrays.setAll(packets, i -> withOneMatch(bytes, patterns, errors, inverted));
    }

    private byte[] withOneMatch(int bytes, List<String> patterns, int errors, boolean inverted) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            char[] sent = patterns.get(random.nextInt(patterns.size())).toCharArray();
            IntConsumer flip = bit -> sent[bit] = sent[bit] == '0' ? '1' : '0';
            random.ints(random.nextInt(errors + 1), 0, sent.length).forEach(flip);
            if (inverted && random.nextBoolean()) {
                IntStream.range(0, sent.length).forEach(flip);
            }
            byte[] packet = new byte[bytes];
            random.nextBytes(packet);
            Workload.write(new String(sent), packet, matchOffset);
            if (Counts.of(patterns, errors, inverted, packet) == 1) {
                return packet;
            }
        }
        throw new Skipped("every random packet of " + bytes + " bytes matches by chance too");
    }

    public int size() {
        return packets.length;
    }

    public byte[] packet(int index) {
        return packets[index];
    }

    public long matchOffset() {
        return matchOffset;
    }

    /** Returns an index at random, so that a branch predictor cannot learn the order. It costs two multiplications. */
    public int next() {
        state = state * 6364136223846793005L + 1;
        return (int) (((state >>> 32) * packets.length) >>> 32);
    }
}
