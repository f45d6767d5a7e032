package dev.bitsift.verify.frames;

import dev.bitsift.BitPacker;
import dev.bitsift.LineCode;
import dev.bitsift.verify.cases.Coding;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A soft value for each bit of a text, and the rules that give a frame's values. Bytes are held as floats too. */
final class SoftText {
    private static final float[] EXTREME_BYTE_ONES = {0, 1, 127};
    private static final float[] EXTREME_BYTE_ZEROS = {-1, -127, -128};
    private static final float[] EXTREME_FLOAT_ONES = {
        0f, -0f, Float.MIN_VALUE, Float.MAX_VALUE, Float.POSITIVE_INFINITY
    };
    private static final float[] EXTREME_FLOAT_ZEROS = {
        Float.NaN, -Float.MIN_VALUE, -Float.MAX_VALUE, Float.NEGATIVE_INFINITY
    };

    private final BitPacker.Format format;
    private final float[] values;

    /** Draws values whose hard decisions are the text. A quarter of them are extreme. */
    SoftText(BitPacker.Format format, String text, Random random) {
        this.format = format;
        this.values = new float[text.length()];
        for (int i = 0; i < values.length; i++) {
            boolean one = text.charAt(i) == '1';
            values[i] = random.nextInt(4) == 0 ? extreme(one, random) : ordinary(one, random);
        }
    }

    private float extreme(boolean one, Random random) {
        float[] ones = isFloats() ? EXTREME_FLOAT_ONES : EXTREME_BYTE_ONES;
        float[] zeros = isFloats() ? EXTREME_FLOAT_ZEROS : EXTREME_BYTE_ZEROS;
        return one ? ones[random.nextInt(ones.length)] : zeros[random.nextInt(zeros.length)];
    }

    private float ordinary(boolean one, Random random) {
        float size = isFloats() ? random.nextFloat(0.001f, 3) : random.nextInt(1, 128);
        return one ? size : -size;
    }

    BitPacker.Format format() {
        return format;
    }

    boolean isFloats() {
        return format == BitPacker.Format.FLOAT32;
    }

    int bytesPerValue() {
        return isFloats() ? Float.BYTES : 1;
    }

    float[] floats() {
        return values.clone();
    }

    /** Returns the values as a demodulator writes them. */
    byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * bytesPerValue()).order(ByteOrder.LITTLE_ENDIAN);
        for (float value : values) {
            if (isFloats()) {
                bytes.putFloat(value);
            } else {
                bytes.put((byte) value);
            }
        }
        return bytes.array();
    }

    /** Reads values that are written as {@link #bytes()} writes them. */
    List<Float> read(byte[] bytes, int count) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<Float> read = new ArrayList<>();
        while (read.size() < count) {
            read.add(isFloats() ? buffer.getFloat() : buffer.get());
        }
        return read;
    }

    /** Returns the values of the frame that begins at {@code start}, given its upright data bits. */
    List<Float> frame(Coding coding, int start, String data) {
        List<Float> frame = new ArrayList<>();
        for (int i = 0; i < data.length(); i++) {
            int at = start + coding.captureBits(coding.place(i));
            if (coding.isNrz()) {
                float smaller = Math.min(size(values[at - 1]), size(values[at]));
                frame.add(data.charAt(i) == '0' ? negated(smaller) : smaller);
            } else {
                float value =
                        coding.code() == LineCode.MANCHESTER ? halfDifference(values[at], values[at + 1]) : values[at];
                frame.add(coding.negates(i) ? negated(value) : value);
            }
        }
        return frame;
    }

    private float halfDifference(float a, float b) {
        if (isFloats()) {
            return 0.5f * a - 0.5f * b;
        }
        int truncated = ((int) a - (int) b) / 2;
        return truncated;
    }

    private float size(float value) {
        return isFloats() ? Math.abs(value) : Math.min(Math.abs(value), Byte.MAX_VALUE);
    }

    private float negated(float value) {
        return isFloats() ? -value : Math.min(-(int) value, Byte.MAX_VALUE);
    }
}
