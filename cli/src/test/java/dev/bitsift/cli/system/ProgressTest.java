package dev.bitsift.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("slow")
class ProgressTest {
    @Test
    @Timeout(30)
    void aLongRunOnATerminalShowsABarAndErasesIt() throws InterruptedException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (Progress progress = new Progress(new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                true))) {
            progress.follow(() -> 2_000_000, 4_000_000);
            while (err.size() == 0) {
                Thread.sleep(50);
            }
        }
        assertThat(err.toString(UTF_8)).contains("#-", "50% 2.0 MB").endsWith(Progress.ERASE);
    }
}
