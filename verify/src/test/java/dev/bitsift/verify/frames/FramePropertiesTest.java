package dev.bitsift.verify.frames;

import dev.bitsift.verify.frames.FrameOracle.Frame;
import dev.bitsift.verify.frames.FrameOracle.Result;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

@StatisticsReport(onFailureOnly = true)
class FramePropertiesTest {
    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void whereFalseSyncsAreEverywhere(@ForAll long seed) {
        requireMishapsOften(FrameCheck.ofFalseSyncs(seed));
    }

    @Property(seed = "2", tries = 150, shrinking = ShrinkingMode.OFF)
    void overTextsLongerThanItsMemory(@ForAll long seed) {
        requireMishapsOften(FrameCheck.ofLongText(seed));
    }

    private static void requireMishapsOften(Result result) {
        requireOften("missed frames", result.frames().stream().anyMatch(Frame::missed));
        requireOften("losses", result.lockLosses() > 0 && !result.frames().isEmpty());
    }

    private static void requireOften(String what, boolean happened) {
        Statistics.label(what)
                .collect(happened)
                .coverage(cases -> cases.check(true).percentage(share -> share > 20));
    }
}
