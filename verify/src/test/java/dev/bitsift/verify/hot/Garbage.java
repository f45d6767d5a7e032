package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.BitView;
import dev.bitsift.FrameSync;
import dev.bitsift.LineCode;
import dev.bitsift.MatchHandler;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import dev.bitsift.verify.engines.Variant;
import dev.bitsift.verify.sweep.Query;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** Asserts that warm searches allocate nothing, on every kind of finder and buffer in one JVM. */
public final class Garbage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int CLEAN_ROUNDS = 10;
    private static final List<Storage> STORAGES =
            List.of(Storage.ARRAY, Storage.DIRECT_BUFFER, Storage.READ_ONLY_HEAP_BUFFER, Storage.MAPPED_BUFFER);

    // The thread that first asks C2 for a method of a class interns that class's
    // string constants. On a busy machine the turn of BitFinder or BitText can come
    // after warmUp(). Garbage of a search's own would show more often than this.
    private static final int MAX_INTERNINGS = 3;
    private static final int MAX_INTERNED_BYTES = 512;
    private static int internings;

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
        Map<String, Runnable> searches = new LinkedHashMap<>();
        for (int m : new int[] {7, 32, 140, 900}) {
            List<Variant> used = variants.stream()
                    .filter(variant -> variant.k() == 0 || m == 140)
                    .toList();
            for (BitFinder finder : finders(used, bits.substring(3001, 3001 + m))) {
                String name = searches.size() + ": " + m + " bits on " + finder.describe();
                for (Storage storage : STORAGES) {
                    BitOrder order = List.of(BitOrder.values()).get(searches.size() % 2);
                    BitText text = Case.of("", bits).withMemory(storage, order).view();
                    Consumer<BitText> search = everySearch(finder);
                    searches.put(name + ", in " + storage, () -> search.accept(text));
                }
                if (m == 32) {
                    searches.put(name + ", through a BitView", everyWrap(finder, bits));
                    searches.put(name + ", in a FrameSync", framing(finder, bits));
                }
            }
        }
        variants.stream().filter(variant -> variant.k() == 0).forEach(variant -> searches.putAll(coded(variant, bits)));
        for (BitPacker.Format format : BitPacker.Format.values()) {
            searches.put("packing " + format, everyPack(format));
        }
        assertNoneOnceWarm(searches);
    }

    /** Returns searches with each line code and with QPSK, in a text that holds a match. */
    private static Map<String, Runnable> coded(Variant variant, String bits) {
        Map<String, Runnable> searches = new LinkedHashMap<>();
        MatchHandler.Oriented handler = (offset, pattern, orientation, errors) -> true;
        for (LineCode code : LineCode.values()) {
            for (Rules options : List.of(Rules.DEFAULT, new Rules(2, 1, false, true))) {
                Rules rules = options.with(code, code == LineCode.NONE);
                String pattern = bits.substring(0, 32);
                String planted = bits + "0" + Coding.upright(code).encode(pattern, '0') + bits;
                BitFinder finder = variant.finder(List.of(pattern), rules);
                BitText text = Case.of("", planted).view();
                Consumer<BitText> search = everySearch(finder);
                assertThat(finder.count(text)).isPositive();
                byte[] data = new byte[100];
                searches.put(rules + " on " + variant, () -> {
                    search.accept(text);
                    finder.scan(text, handler);
                    code.decode(text, 3, 8 * data.length, data);
                });
                searches.put(rules + " on " + variant + ", in soft frames", softFraming(finder, planted));
            }
        }
        return searches;
    }

    /** The JIT may still be at work on a mix that it has not seen, so warm means some rounds in a row. */
    public static void assertNoneOnceWarm(Map<String, Runnable> searches) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        int clean = 0;
        List<String> allocating = new ArrayList<>();
        while (clean < CLEAN_ROUNDS && System.nanoTime() < deadline) {
            allocating.clear();
            searches.forEach((name, search) -> {
                if (madeBy(search) > 0) {
                    allocating.add(name);
                }
            });
            clean = allocating.isEmpty() ? clean + 1 : 0;
        }
        assertThat(clean)
                .as("rounds without garbage; in the last, these made some: %s", allocating)
                .isEqualTo(CLEAN_ROUNDS);
    }

    public static long madeBy(Runnable action) {
        long before = allocated();
        action.run();
        return allocated() - before;
    }

    /** No second try: the first search of each kind of buffer, in each bit order, must make none. */
    static void assertNoneAtOnce(BitFinder finder, Query query) {
        Random random = new Random(1);
        String noise = new String(Texture.UNIFORM.generate(20_000, random));
        String bits = noise + query.match(random) + noise + query.match(random).repeat(3) + noise;
        for (Storage storage : STORAGES) {
            for (BitOrder order : BitOrder.values()) {
                BitText text = Case.of("", bits).withMemory(storage, order).view();
                Consumer<BitText> search = everySearch(finder);
                long garbage = madeBy(() -> search.accept(text));
                if (garbage > 0 && garbage <= MAX_INTERNED_BYTES && internings++ < MAX_INTERNINGS) {
                    continue;
                }
                assertThat(garbage)
                        .as("garbage in %s, %s, from %s for %s", storage, order, finder.describe(), query)
                        .isZero();
            }
        }
    }

    private static Consumer<BitText> everySearch(BitFinder finder) {
        long[] offsets = new long[4];
        LongConsumer action = offset -> offsets[0] = offset;
        MatchHandler handler = (offset, pattern, inverted, errors) -> true;
        BitStream stream = finder.newStream(handler);
        return text -> {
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

    /** Each wrap brings other memory than the one before: small and large, and of every kind. */
    private static Runnable everyWrap(BitFinder finder, String bits) {
        byte[] small = Storage.pack(bits, BitOrder.MSB_FIRST);
        byte[] large = Storage.pack(bits.repeat(100), BitOrder.MSB_FIRST);
        ByteBuffer[] buffers = Stream.of(small, large)
                .flatMap(bytes ->
                        Stream.of(ByteBuffer.wrap(bytes), ByteBuffer.wrap(bytes).asReadOnlyBuffer(), direct(bytes)))
                .toArray(ByteBuffer[]::new);
        BitView[] views = {new BitView(BitOrder.MSB_FIRST), new BitView(BitOrder.LSB_FIRST)};
        Consumer<BitText> search = everySearch(finder);
        byte[] copy = new byte[100];
        return () -> {
            for (BitView view : views) {
                search.accept(view.wrap(small));
                search.accept(view.wrap(large, 1, 1500));
                for (ByteBuffer buffer : buffers) {
                    search.accept(view.wrap(buffer));
                    view.wrap(buffer).copyTo(3, 800, copy, 0);
                }
            }
        };
    }

    /** Through search, lock, a missed frame, a loss of lock and the end of the input. */
    private static Runnable framing(BitFinder finder, String frame) {
        String damaged = "0".repeat(frame.length());
        BitText text = BitText.wrap(direct(Storage.pack(
                "101" + frame.repeat(3) + damaged + frame + damaged.repeat(2) + frame.repeat(2), BitOrder.MSB_FIRST)));
        FrameSync sync = FrameSync.builder(finder, frame.length())
                .before(3001)
                .flywheel(1)
                .build((bytes, offset, pattern, inverted, errors, missed) -> true);
        Runnable run = () -> {
            sync.reset();
            for (long at = 0; at < text.length(); at += 4001) {
                sync.feed(text, at, Math.min(text.length(), at + 4001));
            }
            sync.finish();
        };
        run.run();
        assertThat(List.of(sync.frames(), sync.missedFrames(), sync.lockLosses()))
                .containsExactly(7L, 1L, 1L);
        return run;
    }

    /** WarmFramesTest tries every option of a synchronizer, but only on the scalar engine. */
    private static Runnable softFraming(BitFinder finder, String bits) {
        byte[] values = new byte[bits.length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) (bits.charAt(i) == '1' ? 50 : -50);
        }
        FrameSync sync = FrameSync.builder(finder, 1000)
                .confirm(1)
                .slip(2)
                .soft(BitPacker.Format.INT8)
                .buildWithListener(frame -> frame.softBytes().length > 0);
        Runnable run = () -> {
            sync.reset();
            sync.feedSoft(values);
            sync.finish();
        };
        run.run();
        assertThat(sync.frames()).isPositive();
        return run;
    }

    private static Runnable everyPack(BitPacker.Format format) {
        BitPacker packer = new BitPacker(format);
        byte[] bytes = new byte[10_000];
        ByteBuffer buffer = direct(bytes);
        float[] floats = new float[2000];
        return () -> {
            packer.pack(bytes, 0, 4099);
            packer.pack(buffer);
            packer.pack(bytes, 4099, bytes.length - 4099);
            if (format == BitPacker.Format.FLOAT32) {
                packer.pack(floats);
            }
            packer.finish();
        };
    }

    private static ByteBuffer direct(byte[] bytes) {
        return ByteBuffer.allocateDirect(bytes.length).put(bytes).flip();
    }
}
