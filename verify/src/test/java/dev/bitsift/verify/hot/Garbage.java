package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.Query;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/** Asserts that warm searches allocate nothing, on every kind of finder and buffer in one JVM. */
final class Garbage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int CLEAN_ROUNDS = 10;
    private static final List<Storage> STORAGES =
            List.of(Storage.ARRAY, Storage.DIRECT_BUFFER, Storage.READ_ONLY_HEAP_BUFFER, Storage.MAPPED_BUFFER);

    private Garbage() {}

    static long allocated() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /** The pattern on each variant; and on the default algorithm, with errors and in a set too. */
    static List<BitFinder> finders(List<Variant> variants, String pattern) {
        List<BitFinder> finders = new ArrayList<>();
        for (Variant variant : variants) {
            finders.add(variant.finder(List.of(pattern), Rules.DEFAULT));
            if (variant.k() == 0) {
                finders.add(variant.finder(List.of(pattern), new Rules(2, 2, false, false)));
                finders.add(variant.finder(Collections.nCopies(3, pattern), new Rules(0, 1, true, true)));
            }
        }
        return finders;
    }

    static void assertNone(List<Variant> variants) {
        String bits = new String(Texture.UNIFORM.generate(6000, new Random(1)));
        List<Runnable> searches = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int m : new int[] {7, 32, 140, 900}) {
            List<Variant> used = variants.stream()
                    .filter(variant -> variant.k() == 0 || m == 140)
                    .toList();
            for (BitFinder finder : finders(used, bits.substring(3001, 3001 + m))) {
                for (Storage storage : STORAGES) {
                    searches.add(everySearch(
                            finder,
                            Case.of("", bits)
                                    .withMemory(
                                            storage, List.of(BitOrder.values()).get(searches.size() % 2))
                                    .view()));
                    names.add(m + " bits in " + storage + " on " + finder.describe());
                }
            }
        }
        // The JIT may still be at work on a mix that it has not seen, so warm means some rounds in a row.
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        int clean = 0;
        List<String> allocating = new ArrayList<>();
        while (clean < CLEAN_ROUNDS && System.nanoTime() < deadline) {
            allocating.clear();
            for (int i = 0; i < searches.size(); i++) {
                long before = allocated();
                searches.get(i).run();
                if (allocated() != before) {
                    allocating.add(names.get(i));
                }
            }
            clean = allocating.isEmpty() ? clean + 1 : 0;
        }
        assertThat(clean)
                .as("rounds without garbage; in the last, these made some: %s", allocating)
                .isEqualTo(CLEAN_ROUNDS);
    }

    /** No second try: the first search of each kind of buffer, in each bit order, must make none. */
    static void assertNoneAtOnce(BitFinder finder, Query query) {
        Random random = new Random(1);
        String noise = new String(Texture.UNIFORM.generate(20_000, random));
        String bits = noise + query.match(random) + noise + query.match(random).repeat(3) + noise;
        for (Storage storage : STORAGES) {
            for (BitOrder order : BitOrder.values()) {
                Runnable search = everySearch(
                        finder, Case.of("", bits).withMemory(storage, order).view());
                long before = allocated();
                search.run();
                long garbage = allocated() - before;
                assertThat(garbage)
                        .as("garbage in %s, %s, from %s for %s", storage, order, finder.describe(), query)
                        .isZero();
            }
        }
    }

    private static Runnable everySearch(BitFinder finder, BitText text) {
        long[] offsets = new long[4];
        LongConsumer action = offset -> offsets[0] = offset;
        MatchHandler handler = (offset, pattern, inverted, errors) -> true;
        BitStream stream = finder.newStream(handler);
        return () -> {
            finder.indexOf(text);
            finder.lastIndexOf(text);
            finder.count(text);
            finder.forEach(text, action);
            finder.findInto(text, offsets);
            finder.scan(text, handler);
            stream.feed(text, 0, 3);
            stream.feed(text, 3, text.length());
        };
    }
}
