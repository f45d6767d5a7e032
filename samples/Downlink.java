import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;

/**
 * Writes a simulated radio capture on standard output: one soft decision in each signed byte. Between stretches of noise
 * come eight frames of 96 bits: the sync word 1ACFFC1D, a 16-bit counter from 1, and C0FFEE twice.
 */
final class Downlink {
    private static final double SIGNAL = 48;
    private static final double NOISE = 19;

    // A fade leaves only noise of this frame's sync word.
    private static final int FADED_FRAME = 3;

    // Before this frame the receiver slips a bit, and locks again in the other polarity.
    private static final int SLIPPED_FRAME = 6;

    private final Random random = new Random(1);
    private final ByteArrayOutputStream capture = new ByteArrayOutputStream();

    public static void main(String[] args) throws IOException {
        Downlink downlink = new Downlink();
        downlink.pass();
        downlink.capture.writeTo(System.out);
        System.out.flush();
    }

    private void pass() {
        send(0, 203, 0);
        for (int frame = 1; frame <= 8; frame++) {
            double level = frame < SLIPPED_FRAME ? SIGNAL : -SIGNAL;
            send(0, frame == SLIPPED_FRAME ? 1 : 0, 0);
            send(0x1ACFFC1D, 32, frame == FADED_FRAME ? 0 : level);
            send(frame, 16, level);
            send(0xC0FFEEC0FFEEL, 48, level);
        }
        send(0, 150, 0);
    }

    /** Sends a 1 as {@code level} and a 0 as its negative, highest bit first. At level 0 only noise arrives. */
    private void send(long bits, int count, double level) {
        for (int i = count - 1; i >= 0; i--) {
            double sample = ((bits >>> i & 1) == 1 ? level : -level) + NOISE * random.nextGaussian();
            capture.write((int) Math.max(-127, Math.min(127, Math.round(sample))));
        }
    }
}
