package dev.bitsift;

import static dev.bitsift.BitOrder.MSB_FIRST;
import static dev.bitsift.Texts.finder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PipedInputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Input streams and channels. */
class ScanTest {
    private final List<Long> seen = new ArrayList<>();

    @ParameterizedTest
    @EnumSource(BitOrder.class)
    void findsWhatASearchOfTheBytesFinds(BitOrder order) throws IOException {
        byte[] bytes = Texts.randomBytes(300_000, 1);
        BitFinder finder = finder("0x1AC", "0b10110011101");
        List<Long> expected = finder.findAll(BitText.wrap(bytes, order)).boxed().toList();
        assertThat(finder.scan(new ByteArrayInputStream(bytes), order, Texts.into(seen)))
                .isEqualTo(expected.size());
        assertThat(seen).isEqualTo(expected);
        assertThat(finder.scan(Channels.newChannel(new ByteArrayInputStream(bytes)), order, MatchHandler.IGNORE))
                .isEqualTo(expected.size());
    }

    @Test
    void aReadErrorComesAfterTheMatchesBeforeIt() {
        // A pipe that is not connected fails every read.
        InputStream in = new SequenceInputStream(new ByteArrayInputStream(new byte[] {3}), new PipedInputStream());
        assertThatThrownBy(() -> finder("01100", "11").scan(in, MSB_FIRST, Texts.into(seen)))
                .isInstanceOf(IOException.class);
        assertThat(seen).containsExactly(6L);
    }

    @Test
    void aHandlerStopsTheReading() throws IOException {
        InputStream in = new ByteArrayInputStream(new byte[1 << 20]);
        assertThat(finder("0").scan(in, MSB_FIRST, (offset, pattern, inverted, errors) -> offset < 2))
                .isEqualTo(3);
        assertThat(in.available()).isPositive();
    }

    @Test
    void anInterruptEndsTheSearchAndStaysSet() {
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(
                () -> finder("1").scan(new ByteArrayInputStream(new byte[9]), MSB_FIRST, MatchHandler.IGNORE));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(thrown).isInstanceOf(InterruptedIOException.class);
    }

    @Test
    void refusesANonBlockingChannel() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.sink().close();
        try (Pipe.SourceChannel source = pipe.source()) {
            source.configureBlocking(false);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> finder("1").scan(source, MSB_FIRST, MatchHandler.IGNORE))
                    .withMessageContaining("newStream()");
        }
    }
}
