package dev.bitsift.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StagingTest {
    /** In so small a buffer, requests often end or begin just outside the piece that is held. */
    @Test
    void holdsWhatIsAskedForWhateverItHeldBefore() {
        Random random = new Random(1);
        byte[] bytes = new byte[40];
        random.nextBytes(bytes);
        ByteBuffer buffer = ByteBuffer.wrap(bytes).asReadOnlyBuffer();
        Staging staging = new Staging();
        for (int i = 0; i < 5000; i++) {
            int first = random.nextInt(bytes.length);
            int end = Math.min(bytes.length, first + 1 + random.nextInt(10));
            int index = staging.hold(buffer, first, end, bytes.length);
            assertThat(Arrays.copyOfRange(staging.bytes(), index, index + end - first))
                    .isEqualTo(Arrays.copyOfRange(bytes, first, end));
        }
    }
}
