package dev.bitsift.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objenesis.strategy.StdInstantiatorStrategy;

class KryoTest {
    private static final BitText TEXT = BitText.wrap(new byte[] {0, 0x1A, 0x5F, 0x1A, 0x6F, 0});

    private static final List<Function<BitPattern, Object>> FIRST_USES = List.of(
            pattern -> pattern,
            BitPattern::length,
            BitPattern::hashCode,
            BitPattern::toString,
            pattern -> pattern.charAt(3),
            pattern -> BitFinder.of(pattern).count(TEXT));

    /** Spark sets Kryo up to make objects without a constructor. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPatternSurvivesWithNoOtherClassRegistered(boolean withoutConstructors) {
        Kryo kryo = new Kryo();
        kryo.register(BitPattern.class);
        if (withoutConstructors) {
            kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
        }
        for (String string : List.of("0x1A?F", "0001?")) {
            BitPattern pattern = BitPattern.parse(string);
            Output out = new Output(100);
            kryo.writeObject(out, pattern);
            for (Function<BitPattern, Object> use : FIRST_USES) {
                BitPattern read = kryo.readObject(new Input(out.toBytes()), BitPattern.class);
                assertThat(use.apply(read)).isEqualTo(use.apply(pattern));
            }
        }
    }
}
