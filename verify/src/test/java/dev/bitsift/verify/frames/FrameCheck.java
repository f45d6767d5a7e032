package dev.bitsift.verify.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bitsift.Engine;
import dev.bitsift.Frame;
import dev.bitsift.FrameListener;
import dev.bitsift.FrameSync;
import dev.bitsift.Orientation;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.frames.Downlink.Kind;
import dev.bitsift.verify.frames.Event.Framed;
import dev.bitsift.verify.frames.Event.Timed;
import dev.bitsift.verify.frames.FrameOracle.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Holds the synchronizer to the oracle: the same events and counts, each reported by the chunk that decides it. */
final class FrameCheck {
    private final Downlink downlink;
    private final Result expected;
    private final Random random;
    private final boolean listens;
    private final FrameSync sync;

    private final List<Timed> heard = new ArrayList<>();
    private int fed;
    private long origin;
    private int framesUntilStop;

    private FrameCheck(Downlink downlink, Engine engine, Random random) {
        this.downlink = downlink;
        this.expected = FrameOracle.frames(downlink);
        this.random = random;
        this.listens = downlink.soft() != null || downlink.format().field() != null || random.nextBoolean();
        FrameSync.Builder builder = downlink.builder(engine);
        this.sync = listens ? builder.buildWithListener(new Recorder()) : builder.build(this::handle);
    }

    /** Checks short syncs and frames, so that false syncs are everywhere. */
    static FrameCheck ofFalseSyncs(Kind kind, long seed) {
        Random random = new Random(seed);
        return new FrameCheck(Downlink.generate(random, kind, 6, 30, 600), Engine.SCALAR, random).run();
    }

    /** Checks a text that is longer than the synchronizer's memory. */
    static FrameCheck ofLongText(Kind kind, long seed) {
        Random random = new Random(seed);
        Downlink downlink = Downlink.generate(random, kind, Downlink.pick(random, 8, 32, 100), 300, 20_000);
        return new FrameCheck(downlink, seed % 8 == 0 ? Engine.SIMD : Engine.SCALAR, random).run();
    }

    Downlink downlink() {
        return downlink;
    }

    Result expected() {
        return expected;
    }

    private FrameCheck run() {
        int length = downlink.text().length();
        Set<Long> candidates = new HashSet<>();
        for (int maxChunk :
                new int[] {length < 1000 ? 1 : 200, 3 * downlink.format().period(), 9000, Integer.MAX_VALUE}) {
            Input input = Input.of(downlink, random);
            if (random.nextBoolean()) {
                abandon(input);
            }
            List<Long> before = reset();
            long candidatesBefore = sync.candidates();
            NavigableSet<Integer> cuts = cuts(length * input.unitsPerBit(), maxChunk);
            feed(input, cuts);

            String where = this + " in chunks of up to " + maxChunk;
            assertThat(Difference.between("events", expectedEvents(cuts, input.unitsPerBit()), heard))
                    .as(where)
                    .isEmpty();
            assertThat(minus(counts(), before)).as(where).isEqualTo(expectedCounts());
            assertThat(sync.position()).as(where).isEqualTo(origin + length);
            candidates.add(sync.candidates() - candidatesBefore);
        }
        assertThat(candidates).as("the candidates of %s, however cut", this).hasSize(1);
        return this;
    }

    /** Leaves the synchronizer in the middle of a text, perhaps in a float or stopped, for a reset to clear up. */
    private void abandon(Input input) {
        reset();
        framesUntilStop = 1 + random.nextInt(20);
        int units = random.nextInt(downlink.text().length() * input.unitsPerBit() + 1);
        assertThat(input.feed(sync, 0, units)).isEqualTo(framesUntilStop > 0);
        assertThat(framesUntilStop).as("no frame follows a stop").isNotNegative();
    }

    /** Resets the synchronizer in one way or the other, and returns the counts that it then has. */
    private List<Long> reset() {
        origin = downlink.format().rules().alignment() * (random.nextLong() >>> 5);
        heard.clear();
        framesUntilStop = Integer.MAX_VALUE;
        List<Long> counts = counts();
        long candidates = sync.candidates();
        if (random.nextBoolean()) {
            sync.resetKeepingCounts(origin);
            assertThat(counts()).isEqualTo(counts);
            assertThat(sync.candidates()).isEqualTo(candidates);
        } else {
            sync.reset(origin);
            assertThat(counts()).containsOnly(0L);
            assertThat(sync.candidates()).isZero();
        }
        assertThat(sync.isLocked()).isFalse();
        return counts();
    }

    private void feed(Input input, NavigableSet<Integer> cuts) {
        int from = 0;
        for (int cut : cuts) {
            fed = cut / input.unitsPerBit();
            input.feed(sync, from, cut);
            from = cut;
            if (listens && downlink.format().field() == null && sync.isLocked() != hasHeardOfLock()) {
                throw new AssertionError("isLocked() disagrees with the events after " + fed + " bits of " + this);
            }
        }
        finish();
    }

    /** If a last float is cut short, the frames that were waiting must still come before the exception. */
    private void finish() {
        SoftText soft = downlink.soft();
        if (soft != null && soft.isFloats() && random.nextInt(4) == 0) {
            sync.feedSoft(new byte[random.nextInt(1, Float.BYTES)]);
            fed++;
            assertThatIllegalStateException().isThrownBy(sync::finish).withMessageContaining("cut short");
        } else {
            fed++;
            sync.finish();
        }
    }

    private boolean hasHeardOfLock() {
        return !heard.isEmpty() && !(heard.get(heard.size() - 1).event() instanceof Event.Loss);
    }

    /** Half of the time, floats are cut only between one and the next, so that they can be fed as floats. */
    private NavigableSet<Integer> cuts(int units, int maxChunk) {
        SoftText soft = downlink.soft();
        long step = soft != null && random.nextBoolean() ? soft.bytesPerValue() : 1;
        NavigableSet<Integer> cuts = new TreeSet<>(List.of(0, units));
        for (long cut = 0; cut < units; cut += step * (1 + random.nextInt(maxChunk))) {
            cuts.add((int) cut);
        }
        return cuts;
    }

    /** Returns the oracle's events, each at the end of the chunk that decides it. A handler hears less. */
    private List<Timed> expectedEvents(NavigableSet<Integer> cuts, int unitsPerBit) {
        List<Timed> events = new ArrayList<>();
        for (Timed timed : expected.events()) {
            Integer cut = cuts.ceiling(timed.bits() * unitsPerBit);
            int bits = cut == null ? downlink.text().length() + 1 : cut / unitsPerBit;
            if (listens) {
                events.add(new Timed(timed.event(), bits));
            } else if (timed.event() instanceof Framed frame) {
                events.add(new Timed(
                        new Framed(frame.sync().plain(), frame.missed(), frame.length(), frame.hex(), frame.soft()),
                        bits));
            }
        }
        return events;
    }

    private List<Long> expectedCounts() {
        List<Framed> frames = expected.all(Framed.class);
        return List.of(
                (long) frames.size(),
                frames.stream().filter(Framed::missed).count(),
                (long) expected.all(Event.Loss.class).size(),
                (long) expected.skippedFrames());
    }

    private List<Long> counts() {
        return List.of(sync.frames(), sync.missedFrames(), sync.lockLosses(), sync.skippedFrames());
    }

    private static List<Long> minus(List<Long> after, List<Long> before) {
        return IntStream.range(0, after.size())
                .mapToObj(i -> after.get(i) - before.get(i))
                .toList();
    }

    private boolean handle(byte[] bytes, long offset, int pattern, boolean inverted, int errors, boolean missed) {
        Match match = Match.plain(offset - origin, pattern, inverted, errors);
        String hex = HexFormat.of().formatHex(bytes);
        Arrays.fill(bytes, (byte) -1); // A handler may change the array.
        hear(new Framed(match, missed, downlink.format().length(), hex, List.of()));
        return --framesUntilStop > 0;
    }

    private void hear(Event event) {
        heard.add(new Timed(event, fed));
    }

    private final class Recorder implements FrameListener {
        @Override
        public boolean onFrame(Frame frame) {
            Match match = new Match(frame.offset() - origin, frame.patternIndex(), frame.orientation(), frame.errors());
            String hex = HexFormat.of().formatHex(frame.bytes(), 0, (frame.length() + 7) / 8);
            hear(new Framed(match, frame.isMissed(), frame.length(), hex, softValues(frame)));
            return --framesUntilStop > 0;
        }

        private List<Float> softValues(Frame frame) {
            SoftText soft = downlink.soft();
            if (soft == null) {
                return List.of();
            }
            List<Float> values = soft.read(frame.softBytes(), frame.length());
            if (soft.isFloats()) {
                float[] floats = frame.softFloats();
                assertThat(IntStream.range(0, frame.length())
                                .mapToObj(i -> floats[i])
                                .toList())
                        .isEqualTo(values);
            }
            return values;
        }

        @Override
        public void onLock(long offset, Orientation orientation) {
            hear(new Event.Lock(offset - origin, orientation));
        }

        @Override
        public void onLoss(long offset) {
            hear(new Event.Loss(offset - origin));
        }
    }

    @Override
    public String toString() {
        SoftText soft = downlink.soft();
        return downlink.format() + (soft == null ? "" : " from " + soft.format()) + " on "
                + Case.abbreviate(downlink.text());
    }
}
