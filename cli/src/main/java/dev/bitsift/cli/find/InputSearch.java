package dev.bitsift.cli.find;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.cli.input.Input;
import dev.bitsift.cli.input.Texts;
import dev.bitsift.cli.search.Search;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Optional;

/** Picks how to search one input: line by line, in place if it is a packed file, or else as a stream. */
final class InputSearch implements Search {
    private final BitFinder finder;
    private final Coding coding;
    private final InputOptions options;
    private final Results results;
    private boolean anyLineMatched;

    InputSearch(BitFinder finder, Coding coding, InputOptions options, Results results) {
        this.finder = finder;
        this.coding = coding;
        this.options = options;
        this.results = results;
    }

    @Override
    public long run(Input input) throws IOException {
        if (options.lines) {
            searchTexts(input.texts());
            return input.bytesRead();
        }
        Optional<FileChannel> file = input.packedFile();
        long bytes = file.isPresent() ? searchFile(file.get(), input) : searchStream(input);
        results.finish();
        return bytes;
    }

    private long searchFile(FileChannel file, Input input) throws IOException {
        BitOrder order = input.format().packedOrder().orElseThrow();
        return new FileSearch(finder, options, file, order, results).run(input.progress());
    }

    private long searchStream(Input input) throws IOException {
        long bits = new StreamSearch(finder, coding, options, results).run(input.bits());
        if (!results.isFull()) {
            options.checkRange(bits);
        }
        return input.bytesRead();
    }

    /** Searches each line or row. Messages differ in length, so here a range may reach past the end of one. */
    private void searchTexts(Texts texts) throws IOException {
        StreamSearch search = new StreamSearch(finder, coding, options, results);
        while (texts.nextText()) {
            results.beginText(texts.line(), texts.row());
            search.run(texts);
            anyLineMatched |= results.any();
            if (!texts.isBlank()) {
                results.finish();
            }
        }
    }

    @Override
    public boolean foundAny() {
        return anyLineMatched || results.any();
    }
}
