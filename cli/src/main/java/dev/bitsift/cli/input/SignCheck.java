package dev.bitsift.cli.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Warns of soft decisions that are never negative, since they all read as ones. It stops at the first negative one. */
final class SignCheck {
    /**
     * Fewer values than this could be a quiet start, so they get a warning only if they are bits and the input ends.
     */
    private static final int MIN_VALUES = 256;

    private static final int MAX_VALUES = 1 << 20;

    private final ByteBuffer value;
    private final boolean afterHeader;
    private final Consumer<String> warnings;
    private long values;
    private boolean anyZero;
    private boolean anyOne;
    private boolean anyOther;
    private boolean done;

    /** The values are signed bytes, or floats if {@code width} is 4, and may follow a NumPy header. */
    SignCheck(int width, boolean afterHeader, Consumer<String> warnings) {
        this.value = ByteBuffer.allocate(width).order(ByteOrder.LITTLE_ENDIAN);
        this.afterHeader = afterHeader;
        this.warnings = warnings;
    }

    void take(byte[] bytes, int length) {
        for (int i = 0; i < length && !done; i++) {
            if (!value.put(bytes[i]).hasRemaining()) {
                take(isFloat() ? value.getFloat(0) : value.get(0));
                value.clear();
            }
        }
        if (values >= (areBits() ? MIN_VALUES : MAX_VALUES)) {
            finish();
        }
    }

    private void take(float soft) {
        values++;
        done = soft < 0;
        anyZero |= soft == 0;
        anyOne |= soft == 1;
        anyOther |= soft != 0 && soft != 1;
    }

    void finish() {
        if (!done && areBits()) {
            warnings.accept(
                    isFloat()
                            ? "its floats are only 0.0 and 1.0, which all read as ones: " + conversion()
                            : "its bytes are only 0 and 1, which all read as ones: use --format unpacked");
        } else if (!done && anyOther && values >= MIN_VALUES) {
            warnings.accept("none of its values is negative, so all read as ones: subtract the level between 0 and 1");
        }
        done = true;
    }

    private String conversion() {
        return afterHeader ? NumPy.conversionOfSaved() : NumPy.conversionOf("<f4");
    }

    private boolean areBits() {
        return anyZero && anyOne && !anyOther;
    }

    private boolean isFloat() {
        return value.capacity() == Float.BYTES;
    }
}
