package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.input.Input;
import dev.bitsift.cli.output.LineWriter;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Searches each input in turn, and goes on after one that fails. */
public final class Batch {
    private final Terminal terminal;
    private final FormatOption format;
    private final EngineOption engine;
    private final BitFinder finder;
    private final boolean stats;
    private boolean found;
    private boolean failed;

    public Batch(Terminal terminal, FormatOption format, EngineOption engine, BitFinder finder, boolean stats) {
        this.terminal = terminal;
        this.format = format;
        this.engine = engine;
        this.finder = finder;
        this.stats = stats;
    }

    /**
     * Returns the exit code.
     *
     * @param files none stands for standard input
     * @param searches makes the search of a file, from its name and where to print
     */
    public int run(List<String> files, BiFunction<String, LineWriter, Search> searches) {
        Runnable stopLoading = engine.loadVectorsLater(finder);
        try (Progress progress = new Progress(terminal)) {
            LineWriter out = new LineWriter(terminal.out(), progress);
            for (String file : files.isEmpty() ? List.of(Terminal.STANDARD_INPUT) : files) {
                search(file, searches.apply(file, out), out, progress);
            }
        } catch (LineWriter.Closed e) {
            if (!e.isByReader()) {
                terminal.report("cannot write the results: " + e.getMessage());
                return Terminal.ERROR;
            }
        } finally {
            stopLoading.run();
        }
        return failed ? Terminal.ERROR : found ? 0 : 1;
    }

    private void search(String file, Search search, LineWriter out, Progress progress) {
        String name = file.equals(Terminal.STANDARD_INPUT) ? "standard input" : file;
        long began = System.nanoTime();
        try (InputStream in = terminal.open(file)) {
            Consumer<String> warnings = warning -> terminal.report(name + ": warning: " + warning);
            long bytes = search.run(new Input(in, format.named, progress, warnings, out::flush));
            out.flush();
            if (stats) {
                reportStats(name, bytes, (System.nanoTime() - began) / 1e9);
            }
        } catch (IOException e) {
            fail(name, e, out);
        } catch (UncheckedIOException e) {
            fail(name, Objects.requireNonNull(e.getCause()), out);
        } finally {
            found |= search.foundAny();
        }
    }

    private void reportStats(String name, long bytes, double seconds) {
        terminal.report(String.format(
                Locale.ROOT,
                "%s: %d bytes, %.3f s, %.1f MB/s, engine %s",
                name,
                bytes,
                seconds,
                bytes / 1e6 / seconds,
                engine.describe(finder)));
    }

    private void fail(String name, IOException failure, LineWriter out) {
        out.flush();
        terminal.report(name + ": " + Terminal.cause(failure));
        failed = true;
    }
}
