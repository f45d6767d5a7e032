package dev.bitsift.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.cli.system.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one command printed, and its exit code. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    static Run of(InputStream in, String... arguments) {
        return of(in, UTF_8, arguments);
    }

    private static Run of(InputStream in, Charset outputCharset, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(arguments, new Terminal(in, out, new PrintStream(err, true, UTF_8), false));
        return new Run(exit, out.toString(outputCharset), err.toString(UTF_8));
    }

    /** The options are split at spaces, and the rest are not. */
    private static String[] words(String options, Object... rest) {
        return Stream.concat(Stream.of(options.split(" +")), Stream.of(rest).map(String::valueOf))
                .toArray(String[]::new);
    }

    /** Each byte of the output is one character, for {@link #bytes()}. */
    static Run frames(InputStream in, String options, Object... rest) {
        return of(in, ISO_8859_1, words("frames " + options, rest));
    }

    static Run frames(String options, Object... rest) {
        return frames(InputStream.nullInputStream(), options, rest);
    }

    static Run find(InputStream in, String options, Object... rest) {
        return of(in, words("find " + options, rest));
    }

    static Run find(byte[] in, String options, Object... rest) {
        return find(new ByteArrayInputStream(in), options, rest);
    }

    static Run find(String options, Object... rest) {
        return find(new byte[0], options, rest);
    }

    /** A command line of the shell, with the built archive's {@code bitsift} first on the path. */
    static Run shell(Path folder, String command) throws IOException, InterruptedException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", command).directory(folder.toFile());
        shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
        shell.environment()
                .merge(
                        "PATH",
                        ROOT.resolve("cli/target/bitsift/bitsift/bin").toString(),
                        (path, bin) -> bin + ":" + path);
        Process process = shell.start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    /** Gives at most this many bytes a read, and never says that more are ready, as a slow pipe does. */
    static InputStream trickle(byte[] bytes, int size) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(size, length));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    /** A pipe that gives this text a few bytes at a time. */
    static InputStream text(String text) {
        return trickle(text.getBytes(UTF_8), 7);
    }

    /** The lines of a run that found something and had nothing to say. */
    List<String> lines() {
        assertThat(err).isEmpty();
        assertThat(exit).isZero();
        return out.lines().toList();
    }

    /** The output of a run of {@code frames} that found something and had nothing to say. */
    byte[] bytes() {
        assertThat(lines()).isNotEmpty();
        return out.getBytes(ISO_8859_1);
    }

    void assertRefused(String cause) {
        assertThat(err).startsWith("bitsift: ").contains(cause).hasLineCount(1);
        assertThat(exit).isEqualTo(2);
    }
}
