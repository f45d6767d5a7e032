package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.bitsift.BitOrder;
import dev.bitsift.Engine;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Differential;
import dev.bitsift.verify.engines.Variant;
import java.util.ArrayList;
import java.util.List;

/** A Jazzer target; docs/verification.md has the command. */
public final class DifferentialFuzzer {
    private static final List<Variant> PAPER = Variant.paper();

    private DifferentialFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Rules rules = new Rules(
                data.consumeBoolean() ? data.consumeInt(0, 40) : 0,
                data.consumeBoolean() ? data.consumeInt(1, 70) : 1,
                data.consumeBoolean(),
                data.consumeBoolean());
        Variant paper = data.pickValue(PAPER);
        Storage storage = data.pickValue(List.of(Storage.ARRAY, Storage.DIRECT_BUFFER));
        BitOrder order = data.pickValue(BitOrder.values());
        String before = "1".repeat(data.consumeInt(0, 70));
        StringBuilder text = new StringBuilder("0");
        for (int pieces = data.consumeInt(1, 12); pieces > 0; pieces--) {
            text.append(Long.toBinaryString(data.consumeLong() | 1).substring(1).repeat(data.consumeInt(1, 12)));
            text.append(Integer.toString(pieces % 2).repeat(data.consumeInt(0, 255)));
        }
        List<String> patterns = new ArrayList<>();
        for (int count = data.consumeBoolean() ? data.consumeInt(1, 8) : 1; count > 0; count--) {
            int from = data.consumeInt(0, text.length() - 1);
            char[] pattern = text.substring(from, data.consumeInt(from + 1, Math.min(text.length(), from + 900)))
                    .toCharArray();
            for (int edits = data.consumeInt(0, 2); edits > 0; edits--) {
                pattern[data.consumeInt(0, pattern.length - 1)] = "01?".charAt(data.consumeInt(0, 2));
            }
            patterns.add(new String(pattern));
        }
        int from = data.consumeInt(0, text.length());
        Case tried = new Case(
                patterns,
                rules,
                before,
                text.toString(),
                patterns.get(0),
                from,
                text.length() - data.consumeInt(0, text.length() - from),
                storage,
                order);
        Differential differential = new Differential(tried);
        for (Variant variant : List.of(Variant.of(Engine.SCALAR), Variant.of(Engine.SIMD), paper)) {
            if (variant.offers(tried)) {
                assertThat(differential.disagreement(() -> variant.finder(patterns, rules)))
                        .as("%s%n%s", variant, tried)
                        .isEmpty();
            }
        }
    }
}
