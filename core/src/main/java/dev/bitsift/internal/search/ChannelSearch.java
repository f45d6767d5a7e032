package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.internal.bits.Bits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.SelectableChannel;
import java.util.Objects;

/** Feeds a {@link StreamSearch} from a source of bytes, through one buffer. */
public final class ChannelSearch {
    // The buffer is large enough to make system calls cheap, and small enough to be searched from the cache.
    private static final int BUFFER_BYTES = 128 * 1024;

    private final Searcher searcher;
    private final Source source;
    // The buffer is on the heap, because direct memory is freed only by a collection, which a search never causes.
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    private final Bits bits;

    ChannelSearch(Searcher searcher, Source source, boolean lsbFirst) {
        this.searcher = searcher;
        this.source = source;
        this.bits = Bits.of(buffer, lsbFirst);
    }

    public static long scan(Searcher searcher, InputStream in, boolean lsbFirst, MatchHandler handler)
            throws IOException {
        Source source = (buffer, position) -> in.read(buffer.array(), buffer.arrayOffset(), buffer.limit());
        return new ChannelSearch(searcher, source, lsbFirst).scanAll(handler);
    }

    public static long scan(Searcher searcher, ReadableByteChannel channel, boolean lsbFirst, MatchHandler handler)
            throws IOException {
        if (channel instanceof SelectableChannel selectable && !selectable.isBlocking()) {
            throw new IllegalArgumentException("the channel is non-blocking: feed its chunks to newStream() instead");
        }
        return new ChannelSearch(searcher, (buffer, position) -> channel.read(buffer), lsbFirst).scanAll(handler);
    }

    /** Reports those matches of a search of the whole channel that start in bytes {@code [fromByte, toByte)}. */
    public static long scanSplit(
            Searcher searcher,
            SeekableByteChannel channel,
            boolean lsbFirst,
            long fromByte,
            long toByte,
            MatchHandler handler)
            throws IOException {
        Objects.checkFromToIndex(fromByte, toByte, Long.MAX_VALUE);
        long size = sizeOf(channel);
        long from = 8 * Math.min(fromByte, size);
        long to = 8 * Math.min(toByte, size);
        ChannelSearch search = seeking(searcher, channel, size, lsbFirst);
        MemberHandler user = MemberHandler.reportingTo(handler, searcher.members());
        if (searcher.overlapping() || from == to) {
            return search.scan(from, to, 8 * size, user);
        }
        long[] earlier = {0};
        MemberHandler ownMatches = (offset, member, errors) -> {
            earlier[0] += offset < from ? 1 : 0;
            return offset < from || user.onMatch(offset, member, errors);
        };
        return search.scan(search.unspannedPoint(from), to, 8 * size, ownMatches) - earlier[0];
    }

    static ChannelSearch seeking(Searcher searcher, SeekableByteChannel channel, long size, boolean lsbFirst) {
        return new ChannelSearch(searcher, Source.seeking(channel).failingIfShrunk(channel, size), lsbFirst);
    }

    /**
     * Returns the channel's size. It throws for a pipe or a file such as those in /proc, which give their size as 0 and
     * would seem to hold no match.
     */
    static long sizeOf(SeekableByteChannel channel) throws IOException {
        channel.position();
        long size = channel.size();
        // The size is asked again because an empty file may just have grown.
        if (size == 0 && Source.seeking(channel).readSome(ByteBuffer.allocate(1), 0) > 0 && channel.size() == 0) {
            channel.position(0);
            throw new IOException("the file has content but gives its size as 0, so it cannot be split: use scan()");
        }
        return size;
    }

    /**
     * Returns an offset, {@code from} or earlier, that no match spans. A search without overlap can start afresh there.
     */
    private long unspannedPoint(long from) throws IOException {
        int longest = searcher.members().longest();
        ByteBuffer around = ByteBuffer.allocate(longest / 4 + 3);
        int reference = searcher.members().referenceBits();
        long point = Math.max(0, from - reference);
        for (int steps = 0; ; steps++) {
            long firstByte = Math.max(0, point - longest) / 8;
            around.clear();
            for (int read = 0; read >= 0 && around.hasRemaining(); ) {
                read = source.readSome(around, firstByte + around.position());
            }
            Bits text = Bits.of(around.flip(), bits.lsbFirst());
            long origin = 8 * firstByte;
            long spanning = origin + searcher.firstSpanning(text, 0, point - origin, text.end(), origin + reference);
            if (spanning == point) {
                return Math.min(from, point + reference);
            }
            point = Math.max(0, searcher.stepBack(spanning, steps));
        }
    }

    private long scanAll(MatchHandler handler) throws IOException {
        return scan(0, Long.MAX_VALUE, Long.MAX_VALUE, MemberHandler.reportingTo(handler, searcher.members()));
    }

    /** Reports the matches that have offsets in {@code [from, to)} and end by {@code end}. */
    long scan(long from, long to, long end, MemberHandler handler) throws IOException {
        int reference = searcher.members().referenceBits();
        long startLimit = to - reference;
        StreamSearch stream = new StreamSearch(searcher, handler);
        long needed = startLimit + Math.min(searcher.members().longest() - 1, end - startLimit);
        stream.reset(Math.max(0, from - reference), startLimit);
        for (boolean more = true; more && stream.position() < needed; ) {
            long position = stream.position() >>> 3;
            long wantedBits = needed - 8 * position;
            buffer.clear().limit((int) Math.min(buffer.capacity(), (wantedBits - 1) / 8 + 1));
            int read = read(position, stream);
            more = read > 0 && stream.feed(bits, stream.position() & 7, Math.min(8L * read, wantedBits));
        }
        stream.finish();
        return stream.count();
    }

    private int read(long position, StreamSearch stream) throws IOException {
        try {
            return source.readSome(buffer, position);
        } catch (IOException e) {
            // Report the matches that were waiting for a longer pattern, since they are valid despite the failure.
            stream.finish();
            throw e;
        }
    }
}
