package dev.bitsift.verify.frames;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Some cases of {@link FramePropertiesTest} as plain JUnit tests, because the mutation run leaves jqwik out. */
class FrameCasesTest {
    @Test
    void whereFalseSyncsAreEverywhere() {
        LongStream.range(0, 200).forEach(FrameCheck::ofFalseSyncs);
    }

    @Test
    void overTextsLongerThanItsMemory() {
        LongStream.range(1, 25).forEach(FrameCheck::ofLongText);
    }
}
