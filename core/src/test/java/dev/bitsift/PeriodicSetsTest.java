package dev.bitsift;

import static dev.bitsift.Texts.flipped;
import static dev.bitsift.Texts.repeated;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long members of a set skip what an earlier comparison has shown, so these texts break their periods everywhere. */
class PeriodicSetsTest {

    private static void assertFindsAll(List<String> patterns, String text) {
        List<String> expected = new ArrayList<>();
        for (int start = 0; start < text.length(); start++) {
            for (int i = 0; i < patterns.size(); i++) {
                if (text.startsWith(patterns.get(i), start)) {
                    expected.add(start + ":" + i);
                }
            }
        }
        BitFinder finder = Texts.finder(patterns.toArray(new String[0]));
        List<String> found = new ArrayList<>();
        finder.scan(Texts.of(text), (offset, pattern, inverted, errors) -> found.add(offset + ":" + pattern));
        assertThat(found).isNotEmpty().isEqualTo(expected);
        assertThat(finder.count(Texts.of(text))).isEqualTo(expected.size());
        for (int chunk : new int[] {37, 1000}) {
            found.clear();
            BitStream stream =
                    finder.newStream((offset, pattern, inverted, errors) -> found.add(offset + ":" + pattern));
            for (int at = 0; at < text.length(); at += chunk) {
                stream.feed(Texts.of(text.substring(at, Math.min(text.length(), at + chunk))));
            }
            stream.finish();
            assertThat(found).as("chunks of %d bits", chunk).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 63, 64, 65, 130, 300, 700})
    void runsThatEndAnywhere(int periodBits) {
        Random random = new Random(periodBits);
        String period = Texts.random(periodBits, periodBits);
        String other = flipped(period, periodBits - 1);
        List<String> pool = List.of(
                repeated(period, 1500),
                repeated(period, 1601).substring(1),
                repeated(other, 1500),
                repeated(period, 513),
                flipped(repeated(period, 1500), 0),
                flipped(repeated(period, 1500), 750),
                flipped(repeated(period, 1500), 1499));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 14; i++) {
            text.append(repeated(i % 3 == 0 ? other : period, 1400 + random.nextInt(900)));
            text.append(pool.get(i % pool.size()));
        }
        assertFindsAll(pool, text.toString());
        assertFindsAll(pool.subList(0, 3), text.toString());
    }

    @Test
    void aShortPeriodWithinALongOne() {
        String frame = "0".repeat(700) + "1";
        String text = frame.repeat(6) + "0" + frame.repeat(5);
        assertFindsAll(List.of(repeated(frame, 3000), "0".repeat(600), "0".repeat(701)), text);
    }

    @Test
    void oneWrongBitAnywhereIsNoMatch() {
        String pattern = repeated("0010111", 600);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            text.append(flipped(pattern, at)).append("1111");
        }
        assertFindsAll(List.of(pattern, flipped(pattern, 333)), text.toString());
    }

    @Test
    void aCountOverSeveralBlocksTakesEachMembersOwnLastStart() {
        BitText zeros = BitText.wrap(new byte[600_000]);
        assertThat(Texts.finder("0", "0".repeat(1000), "01").count(zeros)).isEqualTo(2 * zeros.length() - 999);
    }
}
