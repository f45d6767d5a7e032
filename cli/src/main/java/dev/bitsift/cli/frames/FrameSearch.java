package dev.bitsift.cli.frames;

import dev.bitsift.BitFinder;
import dev.bitsift.BitText;
import dev.bitsift.Frame;
import dev.bitsift.FrameListener;
import dev.bitsift.FrameSync;
import dev.bitsift.Orientation;
import dev.bitsift.cli.frames.OutputOptions.Kind;
import dev.bitsift.cli.input.BitReader;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.input.Input;
import dev.bitsift.cli.input.SoftReader;
import dev.bitsift.cli.input.Texts;
import dev.bitsift.cli.output.LineFormat;
import dev.bitsift.cli.search.Search;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Feeds one input to a frame synchronizer as it arrives, and prints the frames. */
final class FrameSearch implements Search, FrameListener {
    private final FramingOptions framing;
    private final OutputOptions output;
    private final LineFormat format;

    /** Its counts are totals over all rows of the input. */
    private final FrameSync sync;

    private long framesInText;

    FrameSearch(BitFinder finder, FramingOptions framing, OutputOptions output, LineFormat format) {
        this.framing = framing;
        this.output = output;
        this.format = format;
        this.sync = framing.newSync(finder, this);
    }

    @Override
    public long run(Input input) throws IOException {
        if (output.kind == Kind.SOFT) {
            searchSoft(input.softValues());
        } else if (input.format() == Format.RTL433) {
            for (Texts rows = input.texts(); rows.nextText(); sync.resetKeepingCounts(0)) {
                format.setPlace(rows.line(), rows.row());
                search(rows);
            }
        } else {
            search(input.bits());
        }
        if (sync.skippedFrames() > 0) {
            input.warn(counted(sync.skippedFrames(), "frame was skipped", "frames were skipped") + "because "
                    + framing.whySkipped());
        } else if (sync.frames() == 0 && sync.candidates() > 0) {
            input.warn(counted(sync.candidates(), "sync was seen", "syncs were seen") + "but " + framing.whyNoFrame());
        }
        return input.bytesRead();
    }

    private void search(BitReader reader) throws IOException {
        framesInText = 0;
        try {
            for (BitText chunk; wantsMore() && (chunk = reader.next()) != null; ) {
                sync.feed(chunk);
            }
        } finally {
            // Even after a read error, the frames that came before it are printed.
            sync.finish();
        }
        if (output.kind == Kind.COUNT) {
            format.count(framesInText);
        }
    }

    private void searchSoft(SoftReader reader) throws IOException {
        try {
            for (ByteBuffer chunk; wantsMore() && (chunk = reader.next()) != null; ) {
                sync.feedSoft(chunk);
            }
        } finally {
            sync.finish();
        }
    }

    private boolean wantsMore() {
        return framesInText < output.limit;
    }

    @Override
    public boolean onFrame(Frame frame) {
        framesInText++;
        if (output.kind == Kind.LINES) {
            format.frame(frame, framing.hasLengthField());
        } else if (output.kind == Kind.BINARY) {
            format.binary(frame.bytes(), (frame.length() + 7) / 8);
        } else if (output.kind == Kind.SOFT) {
            format.binary(frame.softBytes(), frame.length() * output.softBytes);
        }
        return wantsMore();
    }

    @Override
    public void onLock(long offset, Orientation orientation) {
        if (output.events) {
            format.lock(offset, orientation);
        }
    }

    @Override
    public void onLoss(long offset) {
        if (output.events) {
            format.loss(offset);
        }
    }

    @Override
    public boolean foundAny() {
        return sync.frames() > 0;
    }

    @Override
    public String stats() {
        String frames = counted(sync.frames(), "frame", "frames");
        return framing.hasLengthField()
                ? frames + sync.skippedFrames() + " skipped, "
                : frames + sync.missedFrames() + " missed, "
                        + counted(sync.lockLosses(), "loss of lock", "losses of lock");
    }

    private static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many) + ", ";
    }
}
