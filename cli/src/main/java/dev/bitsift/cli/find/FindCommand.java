package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.cli.system.Progress;
import dev.bitsift.cli.system.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Searches each input in turn, and goes on after one that fails. */
@Command(
        name = "find",
        description = "Prints the bit offset of each match, one a line, ascending.",
        customSynopsis = {
            "bitsift find [options] PATTERN [FILE...]",
            "       bitsift find [options] (-e PATTERN | -f FILE)... [FILE...]"
        },
        sortOptions = false,
        footerHeading = "%nPatterns:%n",
        footer = {
            "  0b0110, 0110      bits, in the order of the text",
            "  0x0FF0            four bits a digit",
            "  ?                 any bit in binary, any four in hex",
            "  {13}FFF8          the leftmost 13 bits",
            "  0x1A, 0b101, ??   parts joined by commas",
            "",
            "Examples:",
            "  bitsift find 0x314159265359 archive.bz2",
            "  bitsift find -c --format lsb 0x001 fax.tif",
            "  demod | bitsift find --format unpacked --max-errors 4 --inverted 0x1ACFFC1D",
            "  bitsift find --json --extract 64 -f sync-words.txt capture.bin",
            "",
            "Exits 0 on a match, 1 on none and 2 on an error."
        })
public final class FindCommand implements Callable<Integer> {
    @Mixin
    private FinderOptions finderOptions = new FinderOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Parameters(paramLabel = "FILE", description = "Files to search, after the PATTERN. None, or -, is standard input.")
    private List<String> arguments = new ArrayList<>();

    private final Terminal terminal;
    private boolean matched;
    private boolean failed;

    public FindCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        input.validate();
        output.validate();
        List<String> files = new ArrayList<>(arguments);
        List<String> patterns = finderOptions.takePatterns(files, terminal);
        BitFinder finder = finderOptions.build(patterns);
        if (files.isEmpty()) {
            files.add(Terminal.STANDARD_INPUT);
        }
        Runnable stopLoading = finderOptions.loadVectorsLater(finder, input.threads);
        try (Progress progress = new Progress(terminal)) {
            LineWriter out = new LineWriter(terminal.out(), progress);
            for (String file : files) {
                LineFormat lines =
                        new LineFormat(output.json, file, files.size() > 1, patterns, finderOptions.namesPatterns());
                search(finder, file, new Results(finder, finderOptions.overlapping(), output, lines, out), progress);
            }
        } catch (LineWriter.Closed e) {
            if (!e.isByReader()) {
                terminal.report("cannot write the results: " + e.getMessage());
                return Terminal.ERROR;
            }
        } finally {
            stopLoading.run();
        }
        return failed ? Terminal.ERROR : matched ? 0 : 1;
    }

    private void search(BitFinder finder, String file, Results results, Progress progress) {
        String name = file.equals(Terminal.STANDARD_INPUT) ? "standard input" : file;
        long began = System.nanoTime();
        try (InputStream in = terminal.open(file)) {
            Consumer<String> warnings = warning -> terminal.report(name + ": warning: " + warning);
            long bytes = InputSearch.run(finder, input, in, results, progress, warnings);
            results.finish();
            if (output.stats) {
                double seconds = (System.nanoTime() - began) / 1e9;
                terminal.report(String.format(
                        Locale.ROOT,
                        "%s: %d bytes, %.3f s, %.1f MB/s, engine %s",
                        name,
                        bytes,
                        seconds,
                        bytes / 1e6 / seconds,
                        finderOptions.describe(finder)));
            }
        } catch (IOException | UncheckedIOException e) {
            results.flush();
            terminal.report(name + ": "
                    + Terminal.cause(
                            e instanceof UncheckedIOException wrapped
                                    ? Objects.requireNonNull(wrapped.getCause())
                                    : e));
            failed = true;
        } finally {
            matched |= results.any();
        }
    }
}
