package dev.bitsift.cli.input;

import dev.bitsift.cli.system.Progress;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One open file or pipe, to be read in place, as chunks of bits or of soft values, or as many texts. */
public final class Input {
    private final @Nullable FileChannel channel;
    private final long size;
    private final Format format;
    private final SniffedInput sniffed;
    private final Progress progress;
    private final Consumer<String> warnings;

    /**
     * @param format null if none was named: the input is then read as packed, with a warning if it looks otherwise
     * @param beforeRead runs before each read, which on a live pipe may wait for long
     */
    public Input(
            InputStream in,
            @Nullable Format format,
            Progress progress,
            Consumer<String> warnings,
            Runnable beforeRead) {
        this.channel = in instanceof FileInputStream file ? file.getChannel() : null;
        this.size = channel == null ? 0 : sizeOrZero(channel);
        this.format = format == null ? Format.PACKED : format;
        this.sniffed = new SniffedInput(in, beforeRead, format, warnings);
        this.progress = progress;
        this.warnings = warnings;
        progress.follow(sniffed::bytes, size);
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

    public Format format() {
        return format;
    }

    public Progress progress() {
        return progress;
    }

    /** Returns the file, if it can seek and its bytes can be searched as they are. */
    public Optional<FileChannel> packedFile() throws IOException {
        if (size == 0 || format.packedOrder().isEmpty()) {
            return Optional.empty();
        }
        sniffed.readHead();
        return sniffed.skipHeader() ? Optional.empty() : Optional.ofNullable(channel);
    }

    public BitReader bits() throws IOException {
        return format.reader(sniffed);
    }

    public SoftReader softValues() throws IOException {
        return format.softReader(sniffed);
    }

    public Texts texts() throws IOException {
        return format.texts(sniffed);
    }

    /** Prints a warning about this input on standard error. */
    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** Returns how many bytes were read for {@link #bits}, {@link #softValues} or {@link #texts}. */
    public long bytesRead() {
        return sniffed.bytes();
    }
}
