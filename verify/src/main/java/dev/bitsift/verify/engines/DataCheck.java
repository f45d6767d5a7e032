package dev.bitsift.verify.engines;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.verify.Oracle;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the differential check on a user's own pattern and bytes, a block at a time so that memory stays bounded. */
public final class DataCheck {
    private static final int BLOCK_BYTES = 256 * 1024;

    private final String pattern;
    private final Map<Variant, BitFinder> finders = new LinkedHashMap<>();
    private long bytes;
    private long matches;

    public DataCheck(List<Variant> variants, BitPattern pattern) {
        StringBuilder bits = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            bits.append(pattern.charAt(i));
        }
        this.pattern = bits.toString();
        for (Variant variant : variants) {
            finders.put(variant, variant.finder(List.of(this.pattern), Rules.DEFAULT));
        }
    }

    /** Reads the stream to its end, most significant bit first. Returns a report if a variant is wrong. */
    public Optional<String> check(InputStream in) throws IOException {
        byte[] block = new byte[(pattern.length() + 6) / 8 + BLOCK_BYTES];
        int carried = 0;
        for (int read; (read = in.readNBytes(block, carried, BLOCK_BYTES)) > 0; ) {
            int length = carried + read;
            // Matches that lie wholly in the carried bytes belong to the block before.
            long from = Math.max(0, 8L * carried - pattern.length() + 1);
            Optional<String> report = checkBlock(block, length, from);
            if (report.isPresent()) {
                return report;
            }
            bytes += read;
            carried = Math.min(length, block.length - BLOCK_BYTES);
            System.arraycopy(block, length - carried, block, 0, carried);
        }
        return Optional.empty();
    }

    private Optional<String> checkBlock(byte[] block, int length, long from) {
        List<Match> expected = Arrays.stream(Oracle.find(pattern, block, 8L * length))
                .filter(offset -> offset >= from)
                .mapToObj(offset -> Match.plain(offset, 0, false, 0))
                .toList();
        matches += expected.size();
        Differential differential = new Differential(BitText.wrap(block, 0, length), from, 8L * length, expected);
        for (Map.Entry<Variant, BitFinder> entry : finders.entrySet()) {
            Optional<String> wrong = differential.disagreement(entry::getValue);
            if (wrong.isPresent()) {
                StringBuilder text = new StringBuilder();
                for (int bit = 0; bit < 8 * length; bit++) {
                    text.append((block[bit / 8] >> (7 - bit % 8)) & 1);
                }
                Case tried = Case.of(pattern, text.toString()).withRange((int) from, 8 * length);
                return Optional.of(SelfCheck.report(tried, entry.getKey(), wrong.get()));
            }
        }
        return Optional.empty();
    }

    public long bytes() {
        return bytes;
    }

    public long matches() {
        return matches;
    }
}
