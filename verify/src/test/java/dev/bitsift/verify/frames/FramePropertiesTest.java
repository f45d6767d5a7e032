package dev.bitsift.verify.frames;

import dev.bitsift.LineCode;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.frames.Downlink.Kind;
import dev.bitsift.verify.frames.Event.Framed;
import dev.bitsift.verify.frames.Event.Lock;
import dev.bitsift.verify.frames.Event.Loss;
import dev.bitsift.verify.frames.Event.Timed;
import dev.bitsift.verify.frames.FrameOracle.Result;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Each property also fails if too few of its cases reach one of the rules that it is there for. */
@Tag("slow")
@StatisticsReport(onFailureOnly = true)
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FramePropertiesTest {
    @Property(seed = "1", tries = 400)
    void whereFalseSyncsAreEverywhere(@ForAll long seed) {
        requireMishaps(FrameCheck.ofFalseSyncs(Kind.PLAIN, seed), 20);
    }

    @Property(seed = "2", tries = 150)
    void overTextsLongerThanItsMemory(@ForAll long seed) {
        requireMishaps(FrameCheck.ofLongText(Kind.PLAIN, seed), 20);
    }

    @Property(seed = "3", tries = 1000)
    void codedAmongFalseSyncs(@ForAll long seed) {
        requireCodedLocks(FrameCheck.ofFalseSyncs(Kind.CODED, seed));
    }

    @Property(seed = "4", tries = 100)
    void codedOverLongTexts(@ForAll long seed) {
        requireCodedLocks(FrameCheck.ofLongText(Kind.CODED, seed));
    }

    @Property(seed = "5", tries = 600)
    void burstsAmongFalseSyncs(@ForAll long seed) {
        requireBursts(FrameCheck.ofFalseSyncs(Kind.BURSTS, seed));
    }

    @Property(seed = "6", tries = 60)
    void burstsOverLongTexts(@ForAll long seed) {
        requireBursts(FrameCheck.ofLongText(Kind.BURSTS, seed));
    }

    private static void requireMishaps(FrameCheck check, int percent) {
        Result result = check.expected();
        List<Framed> frames = result.all(Framed.class);
        require("missed frames", percent, frames.stream().anyMatch(Framed::missed));
        require("losses", percent, !result.all(Loss.class).isEmpty() && !frames.isEmpty());
    }

    private static void requireCodedLocks(FrameCheck check) {
        Format format = check.downlink().format();
        Result result = check.expected();
        requireMishaps(check, 15);
        requireEachInput(check);
        require("early syncs", 10, hasNeighboursInLock(result, (a, b) -> distance(a, b) < format.period()));
        require("late syncs", 10, hasNeighboursInLock(result, (a, b) -> distance(a, b) > format.period()));
        require(
                "slips after a missed frame",
                2,
                hasNeighboursInLock(result, (a, b) -> a.missed() && distance(a, b) != format.period()));
        require(
                "rotations that change midway",
                5,
                format.rules().qpsk()
                        && hasNeighbours(result.all(Lock.class), (a, b) -> a.orientation() != b.orientation()));
    }

    private static void requireBursts(FrameCheck check) {
        Rules rules = check.downlink().format().rules();
        List<Framed> frames = check.expected().all(Framed.class);
        requireEachInput(check);
        require("skipped lengths", 40, check.expected().skippedFrames() > 0);
        require(
                "bursts inside bursts",
                10,
                hasNeighbours(frames, (a, b) -> distance(a, b) < rules.captureBits(a.length() - b.length())));
        require("bursts that share an offset", 5, hasNeighbours(frames, (a, b) -> distance(a, b) == 0));
        require("half a last symbol", 5, rules.qpsk() && frames.stream().anyMatch(frame -> frame.length() % 2 == 1));
    }

    private static void requireEachInput(FrameCheck check) {
        Rules rules = check.downlink().format().rules();
        List<Framed> frames = check.expected().all(Framed.class);
        for (LineCode code : LineCode.values()) {
            require("frames in " + code, 8, rules.code() == code && !frames.isEmpty());
        }
        for (float extreme : new float[] {-128, -0f, Float.NaN, Float.POSITIVE_INFINITY}) {
            require(
                    "soft frames with " + extreme,
                    2,
                    frames.stream().anyMatch(frame -> frame.soft().contains(extreme)));
        }
    }

    private static boolean hasNeighboursInLock(Result result, BiPredicate<Framed, Framed> test) {
        return hasNeighbours(
                result.events().stream().map(Timed::event).toList(),
                (a, b) -> a instanceof Framed first && b instanceof Framed second && test.test(first, second));
    }

    private static <T> boolean hasNeighbours(List<T> list, BiPredicate<T, T> test) {
        return IntStream.range(1, list.size()).anyMatch(i -> test.test(list.get(i - 1), list.get(i)));
    }

    private static long distance(Framed first, Framed second) {
        return second.sync().offset() - first.sync().offset();
    }

    private static void require(String what, int percent, boolean happened) {
        Statistics.label(what)
                .collect(happened)
                .coverage(cases -> cases.check(true).percentage(share -> share > percent));
    }
}
