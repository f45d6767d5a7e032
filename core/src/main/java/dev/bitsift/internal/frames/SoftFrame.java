package dev.bitsift.internal.frames;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import dev.bitsift.Orientation;
import dev.bitsift.internal.code.SoftDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Holds the soft values of the frame that is being delivered. */
final class SoftFrame {
    private final SoftInput input;
    private final LineCode code;
    private final SoftDecoder decoder;
    private final FloatBuffer bytesAsFloats;
    private final float @Nullable [] floats;

    SoftFrame(Framing framing, SoftInput input) {
        this.input = input;
        code = framing.code();
        decoder = SoftDecoder.of(input.format(), code, framing.length());
        bytesAsFloats =
                ByteBuffer.wrap(decoder.values()).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
        floats = input.format() == BitPacker.Format.FLOAT32 ? new float[framing.length()] : null;
    }

    /** Decodes the values of {@code dataBits} bits, from this offset of the capture. */
    void decode(long offset, int dataBits, Orientation orientation) {
        int reference = code.referenceBits();
        input.copy(offset - reference, (int) code.captureBits(dataBits) + reference, decoder.values());
        decoder.decode(orientation, dataBits);
    }

    byte[] bytes() {
        return decoder.values();
    }

    float[] floats(int count) {
        if (floats == null) {
            throw new IllegalStateException("the soft values are INT8, not floats: use softBytes()");
        }
        bytesAsFloats.get(0, floats, 0, count);
        return floats;
    }
}
