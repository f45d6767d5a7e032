package dev.bitsift.cli.search;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.arguments.Arguments;
import dev.bitsift.cli.arguments.Option;
import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.input.Input;
import dev.bitsift.cli.output.LineFormat;
import dev.bitsift.cli.output.LineWriter;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches each input in turn, and goes on after one that fails. */
public final class Batch {
    public static final Option<Format> FORMAT = new Option<>(
            Format.class,
            "NAME",
            "packed (default; most significant bit first), lsb, unpacked (one bit in each byte), text (0 and 1), hex or rtl433."
                    + " Captures: int8 or float32 (soft decisions), dibits or negated-dibits (two bits in each byte), swap16 or swap32 (little-endian words).",
            "--format");
    public static final Option<Boolean> JSON = Option.flag("Print one JSON object a line.", "--json");
    public static final Option<Boolean> STATS =
            Option.flag("Print the engine, bytes and time on standard error.", "--stats");

    private final Terminal terminal;
    private final @Nullable Format format;
    private final EngineOption engine;
    private final BitFinder finder;
    private final PatternOptions patterns;
    private final LineFormat.Style style;
    private final boolean stats;
    private boolean found;
    private boolean failed;

    public Batch(
            Terminal terminal, Arguments arguments, PatternOptions patterns, EngineOption engine, BitFinder finder) {
        this.terminal = terminal;
        this.format = arguments.get(FORMAT);
        this.style = new LineFormat.Style(
                arguments.has(JSON),
                patterns.files().size() > 1,
                patterns.patterns(),
                patterns.namesPatterns(),
                patterns.isQpsk());
        this.stats = arguments.has(STATS);
        this.patterns = patterns;
        this.engine = engine;
        this.finder = finder;
    }

    /** Returns the exit code. For each input, {@code searches} is given its output format and makes its search. */
    public int run(Function<LineFormat, Search> searches) {
        Progress progress = new Progress(terminal);
        LateWarmUp warmUp = engine.startLateWarmUp(finder, progress);
        try (progress) {
            LineWriter out = new LineWriter(terminal.out(), progress);
            LineWriter err = new LineWriter(terminal.err(), progress);
            for (String file : patterns.files()) {
                search(file, searches.apply(new LineFormat(out, err, style, file)), out, progress);
            }
        } catch (LineWriter.Closed e) {
            if (!e.isByReader()) {
                terminal.report("cannot write the results: " + e.getMessage());
                return Terminal.ERROR;
            }
        } finally {
            if (warmUp != null) {
                warmUp.interrupt();
            }
        }
        return failed ? Terminal.ERROR : found ? 0 : 1;
    }

    private void search(String file, Search search, LineWriter out, Progress progress) {
        String name = file.equals(Terminal.STANDARD_INPUT) ? "standard input" : file;
        long began = System.nanoTime();
        try (InputStream in = terminal.open(file)) {
            Consumer<String> warnings = warning -> terminal.report(name + ": warning: " + warning);
            long bytes = search.run(new Input(in, format, progress, warnings, out::flush));
            out.flush();
            if (stats) {
                reportStats(name, search, bytes, (System.nanoTime() - began) / 1e9);
            }
        } catch (IOException e) {
            fail(name, e, out);
        } catch (UncheckedIOException e) {
            fail(name, Objects.requireNonNull(e.getCause()), out);
        } finally {
            found |= search.foundAny();
        }
    }

    private void reportStats(String name, Search search, long bytes, double seconds) {
        terminal.report(String.format(
                Locale.ROOT,
                "%s: %d bytes, %.3f s, %.1f MB/s, %sengine %s",
                name,
                bytes,
                seconds,
                bytes / 1e6 / seconds,
                search.stats(),
                engine.describe(finder)));
    }

    private void fail(String name, IOException failure, LineWriter out) {
        out.flush();
        terminal.report(name + ": " + Terminal.cause(failure));
        failed = true;
    }
}
