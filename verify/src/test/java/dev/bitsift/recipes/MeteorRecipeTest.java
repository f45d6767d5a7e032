package dev.bitsift.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPacker;
import dev.bitsift.BitPattern;
import dev.bitsift.FrameSync;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import ru.r2cloud.jradio.fec.ViterbiSoft;
import ru.r2cloud.jradio.fec.ccsds.Randomize;
import ru.r2cloud.jradio.fec.ccsds.ReedSolomon;
import ru.r2cloud.jradio.fec.ccsds.UncorrectableException;

/** The decoder recipe of docs/frames.md: a real recording of Meteor-M goes through a soft frame into jradio. */
class MeteorRecipeTest {
    private static final Path RECORDING = Path.of(System.getProperty("project.root"), "../shared/data/meteor-qpsk.s8");
    private static final int SYNC_OFFSET = 2790;

    private static List<byte[]> decodeAll(byte[] capture) {
        List<byte[]> decoded = new ArrayList<>();

        BitFinder finder = BitFinder.builder(BitPattern.parse("0x035D49C24FF2686B"))
                .qpsk(true)
                .maxErrors(10)
                .build();
        ViterbiSoft viterbi = new ViterbiSoft((byte) 0x4F, (byte) 0x6D, false, 16320 + 16);
        byte[] values = new byte[16320 + 16]; // the values after the sync, and 16 zeros
        FrameSync sync = FrameSync.builder(finder, 64 + 16320)
                .soft(BitPacker.Format.INT8)
                .buildWithListener(frame -> {
                    System.arraycopy(frame.softBytes(), 64, values, 0, 16320);
                    byte[] block = viterbi.decode(values);
                    Randomize.shuffle(block);
                    try {
                        decoded.add(ReedSolomon.decode(block, 4));
                    } catch (UncorrectableException e) {
                        System.err.println("the frame at " + frame.offset() + " is lost");
                    }
                    return true;
                });
        sync.feedSoft(capture);
        sync.finish();

        return decoded;
    }

    @Test
    void theSoftFramePassesTheReedSolomonCheck() throws IOException {
        List<byte[]> decoded = decodeAll(recording());

        assertThat(decoded).hasSize(1);
        assertThat(decoded.get(0)).hasSize(4 * 223);
        assertThat(decoded.get(0)[0] >> 6)
                .as("the version of a CCSDS AOS frame")
                .isOne();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soItDoesHoweverTheReceiverTurnsTheSymbols(boolean mirrored) throws IOException {
        byte[] expected = decodeAll(recording()).get(0);
        byte[] capture = mirrored ? swapped(recording()) : recording();
        for (int turns = 0; turns < 4; turns++) {
            assertThat(decodeAll(capture)).containsExactly(expected);
            capture = turned(capture);
        }
    }

    @Test
    void theCheckFailsIfAQuarterTurnIsNotUndone() throws IOException {
        byte[] capture = turned(recording());

        assertThatExceptionOfType(UncorrectableException.class).isThrownBy(() -> decodeAsReceived(capture));
    }

    /**
     * The recording is turned by 180 degrees. In both of its codes the complement of a code word is a code word, so only
     * the content shows whether that was undone.
     */
    @Test
    void aHalfTurnThatIsNotUndonePassesItWithEveryBitWrong() throws IOException, UncorrectableException {
        byte[] complement = decodeAsReceived(recording());
        for (int i = 0; i < complement.length; i++) {
            complement[i] = (byte) ~complement[i];
        }

        assertThat(decodeAll(recording())).containsExactly(complement);
    }

    private static byte[] decodeAsReceived(byte[] capture) throws UncorrectableException {
        byte[] values = new byte[16320 + 16];
        System.arraycopy(capture, SYNC_OFFSET + 64, values, 0, 16320);
        byte[] block = ViterbiSoft.decode(values, (byte) 0x4F, (byte) 0x6D, false);
        Randomize.shuffle(block);
        return ReedSolomon.decode(block, 4);
    }

    /** Makes each (I, Q) into (Q, I). */
    private static byte[] swapped(byte[] capture) {
        byte[] swapped = new byte[capture.length];
        for (int i = 0; i < capture.length; i++) {
            swapped[i] = capture[i ^ 1];
        }
        return swapped;
    }

    /** Makes each (I, Q) into (-Q, I). */
    private static byte[] turned(byte[] capture) {
        byte[] turned = swapped(capture);
        for (int i = 0; i < turned.length; i += 2) {
            turned[i] = (byte) Math.min(-turned[i], Byte.MAX_VALUE);
        }
        return turned;
    }

    private static byte[] recording() throws IOException {
        if (!Files.exists(RECORDING)) {
            System.out.println("MeteorRecipeTest is skipped: there is no ../shared/data/meteor-qpsk.s8");
            Assumptions.abort("there is no ../shared/data/meteor-qpsk.s8");
        }
        return Files.readAllBytes(RECORDING);
    }
}
