package dev.bitsift.internal.frames;

import dev.bitsift.Frame;
import dev.bitsift.Orientation;
import dev.bitsift.internal.code.HardDecoder;
import dev.bitsift.internal.match.Members;
import org.jspecify.annotations.Nullable;

/** The one frame that a synchronizer reuses. */
final class FrameView implements Frame {
    private final Framing framing;
    private final InputBuffer input;
    private final @Nullable SoftFrame soft;
    private final Members members;
    private final byte[] bytes;

    private long offset;
    private int member;
    private int errors;
    private boolean missed;
    private int length;

    FrameView(Framing framing, InputBuffer input, @Nullable SoftInput soft, Members members) {
        this.framing = framing;
        this.input = input;
        this.soft = soft == null ? null : new SoftFrame(framing, soft);
        this.members = members;
        this.bytes = new byte[(framing.length() + 7) / 8];
    }

    void setSync(long syncOffset, int syncMember, int syncErrors, boolean syncMissed) {
        offset = syncOffset;
        member = syncMember;
        errors = syncErrors;
        missed = syncMissed;
    }

    /** Decodes the frame that starts at this offset. The input must hold all of it. */
    void decode(long start, int dataBits) {
        length = dataBits;
        HardDecoder.decode(
                framing.code(), orientation(), input.bits(), input.at(start), length, bytes, framing.lsbFirst());
        if (soft != null) {
            soft.decode(start, members.encoding().inWholeSymbols(length), orientation());
        }
    }

    @Override
    public long offset() {
        return offset;
    }

    @Override
    public int patternIndex() {
        return members.pattern(member);
    }

    @Override
    public Orientation orientation() {
        return members.orientation(member);
    }

    @Override
    public int errors() {
        return errors;
    }

    @Override
    public boolean isMissed() {
        return missed;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public byte[] softBytes() {
        return softFrame().bytes();
    }

    @Override
    public float[] softFloats() {
        return softFrame().floats(length);
    }

    private SoftFrame softFrame() {
        if (soft == null) {
            throw new IllegalStateException("the frame has no soft values: build the synchronizer with soft()");
        }
        return soft;
    }

    @Override
    public String toString() {
        return "Frame[" + length + " bits at " + offset + ", " + orientation() + ", " + errors + " errors]";
    }
}
