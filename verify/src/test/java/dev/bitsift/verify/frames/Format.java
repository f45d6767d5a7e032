package dev.bitsift.verify.frames;

import dev.bitsift.BitOrder;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.engines.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the options of a synchronizer and its finder.
 *
 * @param field the length field of bursts, or null for frames of one length
 */
record Format(
        List<String> patterns,
        Rules rules,
        int length,
        int before,
        int confirm,
        int flywheel,
        int slip,
        @Nullable Field field,
        BitOrder order) {

    /** A length field, which begins {@code at} data bits after the sync. */
    record Field(int at, int bits, int unit, int add) {}

    /** Returns how many bits of the capture lie between one sync and the next. */
    int period() {
        return rules.captureBits(length);
    }

    FrameSync.Builder builder(Engine engine) {
        FrameSync.Builder builder = FrameSync.builder(Variant.of(engine).finder(patterns, rules), length)
                .before(before)
                .order(order);
        return field == null
                ? builder.confirm(confirm).flywheel(flywheel).slip(slip)
                : builder.lengthField(field.at, field.bits)
                        .lengthUnit(field.unit)
                        .lengthAdd(field.add);
    }
}
