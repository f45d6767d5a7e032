package dev.bitsift.cli.system;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * The standard streams.
 *
 * @param interactive whether standard error is a terminal
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    /** The exit code for an error. As in grep, 0 means a match and 1 means none. */
    public static final int ERROR = 2;

    /** The file name that stands for standard input. */
    public static final String STANDARD_INPUT = "-";

    /**
     * Returns the process's streams. It avoids {@code System.in}, which reads ahead, and {@code System.out}, which
     * hides errors.
     */
    public static Terminal system() {
        return new Terminal(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("bitsift.terminal"));
    }

    /** Prints a message as one line on standard error. */
    public void report(String message) {
        err.println((interactive ? Progress.ERASE : "") + "bitsift: " + message.replaceAll("\\R", " "));
    }

    /** After a search that found nothing, tells a person what to try. Returns the exit code that it is given. */
    public int suggestGuess(int exit) {
        if (exit == 1 && interactive) {
            report("nothing found: if the format or bit order may be wrong, try bitsift guess PATTERN FILE");
        }
        return exit;
    }

    /** Prints a line of a report. This hides a failure to write, so the stream should be a {@link CheckedOutput}. */
    public void println(String line) {
        new PrintStream(out, true, StandardCharsets.UTF_8).println(line);
    }

    /** Opens a file of any kind but a folder. Closing standard input leaves it open. */
    public InputStream open(String name) throws IOException {
        if (name.equals(STANDARD_INPUT)) {
            return new FilterInputStream(in) {
                @Override
                public void close() {}
            };
        }
        Path path = path(name);
        if (Files.isDirectory(path)) {
            throw new IOException("is a folder, not a file");
        }
        if (name.indexOf('\uFFFD') >= 0 && !Files.exists(path)) {
            throw new IOException("Java cannot open a file whose name is not valid text: redirect it with <");
        }
        path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
        // Files.newInputStream seeks, which fails on a pipe.
        return new FileInputStream(path.toFile());
    }

    private static Path path(String name) throws IOException {
        try {
            if (name.isEmpty()) {
                throw new NoSuchFileException(name);
            }
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new IOException(
                    "this name cannot be opened in this locale: set LC_ALL=C.UTF-8, or redirect the file with <", e);
        }
    }

    /** Returns the cause of a failure in words, without a file name. */
    public static String cause(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String message = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return message != null ? message : e.toString();
    }
}
