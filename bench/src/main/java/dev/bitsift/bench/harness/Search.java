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
 * What is searched for, and where. bitsift and every peer, in Java or in C, get the same {@link #jobs} from it.
 *
 * @param text the text's name, as {@link Workload#named} takes it
 * @param bytes the text's length, or 0 for its usual one
 */
public record Search(Patterns patterns, int errors, boolean inverted, String text, int bytes, long seed) {
    /**
     * A branch predictor learns a short search that is repeated, and code that branches then runs up to three times too
     * fast. So a search repeats only after a round of this many bytes of other text, or of other patterns.
     */
    public static final int ROUND_BYTES = 12_000_000;

    /** This is half of a small second-level cache, which leaves room for the tables. */
    public static final int CACHED_BYTES = 250_000;

    /** Pieces of this size give a round at least eight patterns, whose times in skewed text differ tenfold. */
    public static final int PIECE_BYTES = ROUND_BYTES / 8;

    public static final int MAX_BYTES = 1 << 28;

    // Without this limit, a tiny text would need thousands of finders.
    private static final int MAX_DRAWS = 64;

    public Search {
        if (bytes < 0 || bytes > MAX_BYTES) {
            throw new IllegalArgumentException("a text has up to " + MAX_BYTES + " bytes, not " + bytes);
        }
    }

    /** Returns an exact search for m bits that are drawn from uniform random ones. */
    public static Search of(int m) {
        return of(Map.of("patterns", Integer.toString(m)));
    }

    /** Reads the parameters of a benchmark. Those that are absent have the same defaults as in the JMH classes. */
    public static Search of(Map<String, String> parameters) {
        return new Search(
                new Patterns(parameters.getOrDefault("patterns", "32")),
                Integer.parseInt(parameters.getOrDefault("errors", "0")),
                Boolean.parseBoolean(parameters.getOrDefault("inverted", "false")),
                parameters.getOrDefault("text", "50"),
                Integer.parseInt(parameters.getOrDefault("bytes", "0")),
                Long.parseLong(parameters.getOrDefault("seed", "1")));
    }

    /** Returns the name of a file as a text. It always holds a folder, so a file named 50 is not taken for random bits. */
    public static String textOf(Path file) {
        return (file.getParent() == null ? Path.of(".").resolve(file) : file).toString();
    }

    public Search in(Object text, int bytes) {
        return new Search(patterns, errors, inverted, text.toString(), bytes, seed);
    }

    public String textName() {
        return Workload.isRandom(text)
                ? text + "% zeros"
                : String.valueOf(Path.of(text).getFileName());
    }

    /** Throws what {@link #jobs} would, before any time is spent. */
    public void validate() throws IOException {
        patterns.in(workload(), seed);
    }

    public List<Job> jobs() throws IOException {
        return jobs(PIECE_BYTES);
    }

    /** Returns whole rounds that cover the text, piece by piece. If one pattern is to be drawn, each piece gets another. */
    public List<Job> jobs(int pieceBytes) throws IOException {
        Workload workload = workload();
        List<String> fixed = patterns.in(workload, seed);
        if (!patterns.isDrawn() && !Workload.isFile(text)) {
            // Fill is there to show the speed between matches, so it gets as few as will check the count.
            workload.plant(fixed, Workload.isFill(text) ? 1 : Workload.PLANTS);
        }
        List<byte[]> pieces = pieces(workload.bytes(), pieceBytes);
        List<List<String>> draws = new ArrayList<>();
        for (byte[] piece : pieces.subList(0, patterns.isOneDrawn() ? Math.min(MAX_DRAWS, pieces.size()) : 1)) {
            boolean draw = patterns.isOneDrawn() && 8L * piece.length >= patterns.drawnBits();
            draws.add(draw ? patterns.in(new Workload(piece), 1000 * seed + draws.size()) : fixed);
        }
        if (!Workload.isFill(text) && (long) draws.size() * workload.bytes().length < ROUND_BYTES) {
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
        Workload workload = Workload.named(text, bytes == 0 ? usualBytes() : bytes, seed);
        if (workload.bytes().length == 0) {
            throw new IllegalArgumentException(text + ": the file is empty");
        }
        return workload;
    }

    private int usualBytes() {
        if (Workload.isRandom(text)) {
            return patterns.isOneDrawn() ? CACHED_BYTES : ROUND_BYTES;
        }
        // A branch predictor learns fill at any length, so a longer text would gain nothing.
        return Workload.isFill(text) ? CACHED_BYTES : MAX_BYTES;
    }

    private static List<byte[]> pieces(byte[] text, int pieceBytes) {
        Map<List<Integer>, byte[]> copies = new HashMap<>();
        List<byte[]> pieces = new ArrayList<>();
        for (int read = 0; read < text.length || read % ROUND_BYTES != 0; ) {
            int from = read % text.length;
            int length = Math.min(Math.min(pieceBytes, text.length - from), ROUND_BYTES - read % ROUND_BYTES);
            pieces.add(copies.computeIfAbsent(
                    List.of(from, length), range -> Arrays.copyOfRange(text, from, from + length)));
            read += length;
        }
        return pieces;
    }
}
