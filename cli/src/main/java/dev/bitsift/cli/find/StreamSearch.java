package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.BitStream;
import dev.bitsift.BitText;
import dev.bitsift.cli.input.BitReader;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Searches input as it arrives, in any format. */
final class StreamSearch {
    private final Results results;
    private final BitStream stream;
    private final int longest;
    private final long to;

    /** The first bit that is fed. Under an NRZ code it is the level before the range, which a match there needs. */
    private final long first;

    /**
     * Null without {@code --extract}. With it, the search stays that many bits behind the input, so that they are at
     * hand.
     */
    private final @Nullable History history;

    private long received;

    StreamSearch(BitFinder finder, Coding coding, InputOptions options, Results results) {
        this.results = results;
        stream = finder.newStream(results.handler());
        longest = coding.longestMatchBits();
        first = Math.max(0, Math.min(options.from, 1L << 62) - coding.referenceBits());
        to = options.to == null ? Long.MAX_VALUE : options.to;
        history = results.extractedBits() > 0 ? new History() : null;
        if (history != null) {
            results.extractFrom(history::read);
        }
    }

    /** Searches one text, and returns how many bits of it were read. */
    long run(BitReader reader) throws IOException {
        received = 0;
        if (history != null) {
            history.clear();
        }
        stream.reset(first);
        boolean wanted = !results.isFull();
        try {
            for (BitText chunk;
                    wanted && received - results.extractedBits() < to && (chunk = reader.next()) != null; ) {
                wanted = take(chunk);
                results.keepLastExtract();
            }
        } finally {
            // Even after a read error, the bits that came before it are searched to their end.
            if (history != null) {
                feed(history.text(), received, received);
            }
            stream.finish();
            results.add(stream.count());
        }
        return received;
    }

    private boolean take(BitText chunk) {
        received += chunk.length();
        if (history == null) {
            return feed(chunk, received, received);
        }
        history.append(chunk, Math.min(stream.position(), received - chunk.length()) - longest);
        return feed(history.text(), received, received - results.extractedBits());
    }

    /**
     * Feeds the stream up to offset {@code limit}, from a text that ends at offset {@code end}. Returns whether it
     * wants more.
     */
    private boolean feed(BitText text, long end, long limit) {
        long start = end - text.length();
        long stop = Math.min(limit, to);
        return stream.position() >= stop || stream.feed(text, stream.position() - start, stop - start);
    }
}
