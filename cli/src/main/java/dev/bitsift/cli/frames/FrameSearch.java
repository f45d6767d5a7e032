package dev.bitsift.cli.frames;

import dev.bitsift.BitText;
import dev.bitsift.FrameSync;
import dev.bitsift.cli.input.BitReader;
import dev.bitsift.cli.input.Input;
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
    private long frames;

    FrameSearch(FrameSync.Builder framing, Output output, long limit, LineFormat format) {
        this.output = output;
        this.limit = limit;
        this.format = format;
        this.sync = framing.build(this);
    }

    @Override
    public long run(Input input) throws IOException {
        BitReader reader = input.bits();
        try {
            for (BitText chunk; frames < limit && (chunk = reader.next()) != null; ) {
                sync.feed(chunk);
            }
        } finally {
            // Also after a read error: the frames before it are still frames.
            sync.finish();
        }
        if (output == Output.COUNT) {
            format.count(frames);
        }
        return input.bytesRead();
    }

    @Override
    public boolean onFrame(byte[] frame, long offset, int pattern, boolean inverted, int errors, boolean missed) {
        frames++;
        if (output == Output.LINES) {
            format.frame(offset, pattern, inverted, errors, missed, frame);
        } else if (output == Output.BINARY) {
            format.binary(frame);
        }
        return frames < limit;
    }

    @Override
    public boolean foundAny() {
        return frames > 0;
    }

    @Override
    public String stats() {
        return counted(frames, "frame", "frames") + sync.missedFrames() + " missed, "
                + counted(sync.lockLosses(), "loss of lock", "losses of lock");
    }

    private static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many) + ", ";
    }
}
