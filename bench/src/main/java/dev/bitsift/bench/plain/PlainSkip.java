package dev.bitsift.bench.plain;

import dev.bitsift.internal.jit.Copies;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Skip with one load for each probe, and a bit set of the buckets in use. A block of over 16 bits is hashed to its
 * bucket, where the paper intersects.
 */
public final class PlainSkip {
    private static final int BUCKET_BITS = 16;

    final PlainPattern pattern;
    final int strideBytes;
    final long[] inUse = new long[1 << (BUCKET_BITS - 6)];

    /** Bucket b holds the positions from index {@code starts[b]} to {@code starts[b + 1]}. */
    final int[] starts = new int[(1 << BUCKET_BITS) + 1];

    final int[] positions;
    private final Counter counter;

    public PlainSkip(String text, int k) {
        pattern = new PlainPattern(text);
        strideBytes = (pattern.m / k - 1) * (k / 8);
        positions = new int[8 * strideBytes];
        for (int j = 0; j < positions.length; j++) {
            int bucket = bucket(pattern.factor(j, k), k);
            inUse[bucket >>> 6] |= 1L << bucket;
            starts[bucket]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        for (int j = 0; j < positions.length; j++) {
            positions[--starts[bucket(pattern.factor(j, k), k)]] = j;
        }
        counter = Copies.of(MethodHandles.lookup(), Counter.class, Loop.class, k);
    }

    static int bucket(long block, int k) {
        return (int) (k <= BUCKET_BITS ? block : (block * 0x9E3779B97F4A7C15L) >>> -BUCKET_BITS);
    }

    /** In the first {@code length} bytes, which 16 more must follow. */
    public long count(byte[] text, int length) {
        return counter.count(this, text, length);
    }

    interface Counter {
        long count(PlainSkip skip, byte[] text, int length);
    }

    /** Copied for each k, as if it had been written four times. */
    static final class Loop implements Counter {
        private static final int K =
                Objects.requireNonNullElse(Copies.constants(MethodHandles.lookup(), Integer.class), 0);

        @Override
        public long count(PlainSkip skip, byte[] text, int length) {
            long count = 0;
            for (int at = 0; at < length; at += skip.strideBytes) {
                int bucket = bucket((long) PlainPattern.WORD.get(text, at) >>> -K, K);
                if ((skip.inUse[(bucket >>> 6) & (skip.inUse.length - 1)] & (1L << bucket)) != 0) {
                    count += check(skip, text, at, bucket, 8L * length - skip.pattern.m);
                }
            }
            return count;
        }

        private static int check(PlainSkip skip, byte[] text, int at, int bucket, long last) {
            int count = 0;
            for (int i = skip.starts[bucket], end = skip.starts[bucket + 1]; i < end; i++) {
                long start = 8L * at - skip.positions[i];
                // With the whole comparison in it, this loop runs at full or half speed as the JIT happens to take it.
                while (start < 0 || skip.pattern.differsInFirstWord(text, start)) {
                    if (++i == end) {
                        return count;
                    }
                    start = 8L * at - skip.positions[i];
                }
                count += start <= last && skip.pattern.occursAt(text, start) ? 1 : 0;
            }
            return count;
        }
    }
}
