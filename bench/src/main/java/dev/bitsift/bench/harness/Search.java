package dev.bitsift.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What is searched for, and where. Every contender, in Java or in C, gets the same {@link #jobs} from it.
 *
 * @param text as {@link Workload#named} takes it
 * @param bytes the text's length, or 0 for its usual one
 */
public record Search(Patterns patterns, int errors, boolean inverted, String text, int bytes, long seed) {
    /**
     * A branch predictor learns a short search that is repeated, and code that branches then runs up to three times too
     * fast. So a search repeats only after a round of this many bytes of other text, or of other patterns.
     */
    public static final int ROUND_BYTES = 12_000_000;

    /** Half of a small second-level cache, which leaves room for the tables. */
    public static final int CACHED_BYTES = 250_000;

    public static final int MEMORY_BYTES = 20 * ROUND_BYTES;

    /** So that a round has eight patterns at least: in skewed text their times differ tenfold. */
    public static final int PIECE_BYTES = ROUND_BYTES / 8;

    public static final int MAX_BYTES = 1 << 28;

    // So that a tiny text does not ask for thousands of finders.
    private static final int MAX_DRAWS = 64;

    public Search {
        if (bytes < 0 || bytes > MAX_BYTES) {
            throw new IllegalArgumentException("a text has up to " + MAX_BYTES + " bytes, not " + bytes);
        }
    }

    /** Exact, in uniform random bits. */
    public static Search of(Object patterns) {
        return new Search(new Patterns(patterns.toString()), 0, false, "50", 0, 1);
    }

    public Search withErrors(int errors, boolean inverted) {
        return new Search(patterns, errors, inverted, text, bytes, seed);
    }

    public Search in(Object text, int bytes) {
        return new Search(patterns, errors, inverted, text.toString(), bytes, seed);
    }

    public Search withSeed(long seed) {
        return new Search(patterns, errors, inverted, text, bytes, seed);
    }

    public boolean isOfFile() {
        return Workload.isFile(text);
    }

    public String name() {
        return patterns.name()
                + (errors == 0 ? "" : ", " + errors + (errors == 1 ? " error" : " errors"))
                + (inverted ? ", both polarities" : "")
                + (text.equals("50") ? "" : ", in " + textName())
                + (bytes >= MEMORY_BYTES ? ", from memory" : "");
    }

    /** Says also that a text is in the cache, for a table in which another is not. */
    public String nameWithPlace() {
        return name() + (bytes == 0 && patterns.isOneDrawn() && text.equals("50") ? ", in cache" : "");
    }

    public String textName() {
        return switch (text) {
            case "CODE" -> "machine code";
            case "TEXT" -> "text";
            case "BITMAP" -> "a bitmap";
            default ->
                Workload.isRandom(text)
                        ? text + "% zeros"
                        : String.valueOf(Path.of(text).getFileName());
        };
    }

    /** Throws what {@link #jobs} would, before any time is spent. */
    public void validate() throws IOException {
        patterns.in(workload(), seed);
    }

    /** Whole rounds that cover the text, piece by piece. Each piece gets another pattern, if one is to be drawn. */
    public List<Job> jobs() throws IOException {
        Workload workload = workload();
        List<String> fixed = patterns.in(workload, seed);
        if (!patterns.isDrawn() && !isOfFile()) {
            workload.plant(fixed);
        }
        List<byte[]> pieces = pieces(workload.bytes());
        List<List<String>> draws = new ArrayList<>();
        for (byte[] piece : pieces.subList(0, patterns.isOneDrawn() ? Math.min(MAX_DRAWS, pieces.size()) : 1)) {
            boolean draw = patterns.isOneDrawn() && 8L * piece.length >= patterns.drawnBits();
            draws.add(draw ? patterns.in(new Workload(piece), 1000 * seed + draws.size()) : fixed);
        }
        if ((long) draws.size() * workload.bytes().length < ROUND_BYTES) {
            System.err.println("the text is so short that a branch predictor may learn this search");
        }
        List<Job> jobs = new ArrayList<>();
        pieces.forEach(piece -> jobs.add(new Job(piece, draws.get(jobs.size() % draws.size()), 0)));
        Map<Job, Job> counted = new ConcurrentHashMap<>();
        return jobs.parallelStream()
                .map(job -> counted.computeIfAbsent(job, this::counted))
                .toList();
    }

    private Job counted(Job job) {
        return new Job(job.text(), job.patterns(), Counts.of(job.patterns(), errors, inverted, job.text()));
    }

    private Workload workload() throws IOException {
        int usual = !Workload.isRandom(text) ? MAX_BYTES : patterns.isOneDrawn() ? CACHED_BYTES : ROUND_BYTES;
        Workload workload = Workload.named(text, bytes == 0 ? usual : bytes, seed);
        if (workload.bytes().length == 0) {
            throw new IllegalArgumentException(text + ": the file is empty");
        }
        return workload;
    }

    private static List<byte[]> pieces(byte[] text) {
        Map<List<Integer>, byte[]> copies = new HashMap<>();
        List<byte[]> pieces = new ArrayList<>();
        for (int read = 0; read < text.length || read % ROUND_BYTES != 0; ) {
            int from = read % text.length;
            int length = Math.min(Math.min(PIECE_BYTES, text.length - from), ROUND_BYTES - read % ROUND_BYTES);
            pieces.add(copies.computeIfAbsent(
                    List.of(from, length), range -> Arrays.copyOfRange(text, from, from + length)));
            read += length;
        }
        return pieces;
    }
}
