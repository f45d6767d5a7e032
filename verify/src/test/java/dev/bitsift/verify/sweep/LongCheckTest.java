package dev.bitsift.verify.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.verify.engines.Variant;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
@Tag("thorough")
class LongCheckTest {
    @Test
    void everyKindOfFinderAgreesWithTheOracleAtEveryCut() throws IOException {
        LongCheck.warmUp();
        Variant.warmUpVectorLoops(Variant.all());
        try (LongCheck check = new LongCheck(Variant.all(), 1)) {
            while (check.cases() < check.casesInARound()) {
                assertThat(check.next()).as("case %d", check.cases()).isEmpty();
            }
            assertThat(check.starts()).isGreaterThan(1_000_000_000L);
        }
    }
}
