package dev.bitsift.cli.frames;

import dev.bitsift.BitText;
import dev.bitsift.FrameSync;
import dev.bitsift.cli.input.BitReader;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.input.Input;
import dev.bitsift.cli.input.Texts;
import dev.bitsift.cli.output.LineFormat;
import dev.bitsift.cli.search.Search;
import java.io.IOException;

/** Feeds one input to a frame synchronizer as it arrives, and prints the frames. */
final class FrameSearch implements Search, FrameSync.Handler {
    enum Output {
        LINES,
        BINARY,
        COUNT
    }

    private final FrameSync sync;
    private final Output output;
    private final long limit;
    private final LineFormat format;
    private final String whyNoFrame;

    // These are totals over all rows of the input.
    private long frames;
    private long missed;
    private long losses;
    private long syncs;

    /** {@code whyNoFrame} ends the warning that is given if there are syncs but no frame. */
    FrameSearch(FrameSync.Builder framing, Output output, long limit, LineFormat format, String whyNoFrame) {
        this.output = output;
        this.limit = limit;
        this.format = format;
        this.whyNoFrame = whyNoFrame;
        this.sync = framing.build(this);
    }

    @Override
    public long run(Input input) throws IOException {
        if (input.format() == Format.RTL433) {
            for (Texts rows = input.texts(); rows.nextText(); sync.reset()) {
                format.setPlace(rows.line(), rows.row());
                search(rows);
            }
        } else {
            search(input.bits());
        }
        if (frames == 0 && syncs > 0) {
            input.warn(counted(syncs, "sync was seen", "syncs were seen") + "but " + whyNoFrame);
        }
        return input.bytesRead();
    }

    private void search(BitReader reader) throws IOException {
        try {
            for (BitText chunk; sync.frames() < limit && (chunk = reader.next()) != null; ) {
                sync.feed(chunk);
            }
        } finally {
            // Even after a read error, the frames that came before it are printed.
            sync.finish();
        }
        missed += sync.missedFrames();
        losses += sync.lockLosses();
        syncs += sync.candidates();
        if (output == Output.COUNT) {
            format.count(sync.frames());
        }
    }

    @Override
    public boolean onFrame(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed) {
        frames++;
        if (output == Output.LINES) {
            format.frame(offset, pattern, inverted, errors, missed, frame);
        } else if (output == Output.BINARY) {
            format.binary(frame);
        }
        return sync.frames() < limit;
    }

    @Override
    public boolean foundAny() {
        return frames > 0;
    }

    @Override
    public String stats() {
        return counted(frames, "frame", "frames") + missed + " missed, "
                + counted(losses, "loss of lock", "losses of lock");
    }

    private static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many) + ", ";
    }
}
