package dev.bitsift.verify.frames;

import dev.bitsift.verify.frames.Downlink.Kind;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Some cases of {@link FramePropertiesTest} as plain JUnit tests, because the mutation run leaves jqwik out. */
class FrameCasesTest {
    @ParameterizedTest
    @EnumSource
    void whereFalseSyncsAreEverywhere(Kind kind) {
        new Random(1).longs(200).forEach(seed -> FrameCheck.ofFalseSyncs(kind, seed));
    }

    @ParameterizedTest
    @EnumSource
    void overTextsLongerThanItsMemory(Kind kind) {
        new Random(2).longs(kind == Kind.PLAIN ? 24 : 10).forEach(seed -> FrameCheck.ofLongText(kind, seed));
    }
}
