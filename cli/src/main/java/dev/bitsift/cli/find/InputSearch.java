package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.cli.input.FormatGuess;
import dev.bitsift.cli.system.Progress;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.function.Consumer;

/** Picks how to search one input: in place if it is a packed file, else as a stream. */
final class InputSearch {
    private InputSearch() {}

    /** Returns the number of bytes searched. */
    static long run(
            BitFinder finder,
            InputOptions options,
            InputStream in,
            Results results,
            Progress progress,
            Consumer<String> warnings)
            throws IOException {
        FileChannel channel = in instanceof FileInputStream file ? file.getChannel() : null;
        long size = channel == null ? 0 : sizeOrZero(channel);
        Optional<BitOrder> order = options.formatOrPacked().packedOrder();
        if (channel != null && size > 0 && order.isPresent()) {
            if (options.format == null) {
                byte[] head = in.readNBytes(FormatGuess.HEAD_BYTES);
                FormatGuess.warning(head, head.length).ifPresent(warnings);
            }
            return new FileSearch(finder, options, channel, order.get(), results).run(progress);
        }
        WatchedInput watched = new WatchedInput(in, options.format == null ? warnings : null);
        progress.follow(watched::bytes, size);
        new PipeSearch(finder, options, results).run(options.formatOrPacked().reader(watched, warnings));
        return watched.bytes();
    }

    /** Pipes, devices and the files under /proc have no size, or none that can be trusted. */
    private static long sizeOrZero(FileChannel channel) {
        try {
            channel.position();
            return channel.size();
        } catch (IOException cannotSeek) {
            return 0;
        }
    }
}
