package dev.bitsift.verify.sweep;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.engines.Match;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A long text whose matches are all known, though the oracle reads only one tile of its background and the bits around
 * each plant.
 */
public final class PlantedText {
    /** Bits written over the background. */
    record Plant(int at, String bits) {
        int end() {
            return at + bits.length();
        }
    }

    /**
     * Holds the matches that start in bits {@code [from, to)}, which are near enough to a plant to differ from the
     * background's.
     */
    private record Patch(int from, int to, List<Match> matches) {}

    private final Query query;
    private final int reach;
    private final Memory memory;
    private final String tile;
    private final int period;
    private final byte[] background;
    private final List<Match> inTile;
    private final Map<String, List<Match>> answers = new HashMap<>();
    private final List<Patch> patches = new ArrayList<>();
    private List<Plant> plants = List.of();
    private long comparisons;

    /** Makes a text that fills the memory, with no plants yet. */
    PlantedText(Query query, String tile, Memory memory) {
        this.query = query;
        this.reach = query.longest() - 1;
        this.memory = memory;
        this.tile = tile;
        this.period = tile.length();
        this.background = Storage.pack(tile.repeat(8), memory.order());
        memory.fill(background);
        this.inTile = startingIn(0, period);
    }

    /** Makes a text of at least this many bits in an array of its own, most significant bit first. */
    static PlantedText inArray(Query query, String tile, int length) {
        // The background is laid eight tiles at a time, however short the text.
        byte[] bytes = new byte[Math.max(length / 8, tile.length() + query.longest() / 8) + 1];
        Memory memory = new Memory("array", BitOrder.MSB_FIRST, ByteBuffer.wrap(bytes), () -> BitText.wrap(bytes));
        return new PlantedText(query, tile, memory);
    }

    /** Replaces the plants. Where they overlap, the one that starts later wins. */
    void plant(List<Plant> next) {
        for (Plant plant : plants) {
            for (int i = plant.at() / 8; 8 * i < plant.end(); i++) {
                memory.bytes().put(i, background[i % period]);
            }
        }
        plants = next.stream().sorted(Comparator.comparingInt(Plant::at)).toList();
        plants.forEach(plant -> memory.write(plant.at(), plant.bits()));
        patches.clear();
        int decided = 0;
        for (Plant plant : plants) {
            int from = Math.max(decided, plant.at() - reach);
            decided = Math.max(decided, plant.end());
            patches.add(new Patch(from, decided, startingIn(from, decided)));
        }
    }

    private List<Match> startingIn(int from, int to) {
        String bits = memory.read(from, Math.min(to + reach, length()));
        comparisons += bits.length();
        return answers.computeIfAbsent(bits, this::askOracle).stream()
                .filter(match -> match.offset() < to - from)
                .map(match -> match.movedBy(from))
                .toList();
    }

    private List<Match> askOracle(String bits) {
        comparisons += 2L * bits.length() * query.members() * (query.rules().maxErrors() + 1);
        return Match.all(query.patterns(), query.rules(), bits);
    }

    /** Returns what a search of bits {@code [from, to)} must report. */
    List<Match> expected(int from, int to) {
        return expected(from, to, 0);
    }

    /**
     * Returns what the search must report if this text is the part of a longer one that begins at bit {@code origin}.
     */
    List<Match> expected(int from, int to, long origin) {
        List<Match> all = new ArrayList<>();
        int next = from;
        for (Patch patch : patches) {
            addBackground(next, Math.min(to, patch.from()), all);
            all.addAll(patch.matches());
            next = Math.max(next, patch.to());
        }
        addBackground(next, to, all);
        all.replaceAll(match -> match.movedBy(origin));
        return Match.kept(all, query.patterns(), query.rules(), origin + from, origin + to);
    }

    private void addBackground(int from, int to, List<Match> into) {
        for (int start = from - from % period; start < to && !inTile.isEmpty(); start += period) {
            for (Match match : inTile) {
                if (start + match.offset() >= from && start + match.offset() < to) {
                    into.add(match.movedBy(start));
                }
            }
        }
    }

    /** Returns the bits that the background repeats. */
    String tile() {
        return tile;
    }

    /** Returns how many matches the background has per bit. */
    double density() {
        return (double) inTile.size() / period;
    }

    /** Returns about how many bits have been read and compared so far to learn the matches. */
    long comparisons() {
        return comparisons;
    }

    List<Plant> plants() {
        return plants;
    }

    public Query query() {
        return query;
    }

    Memory memory() {
        return memory;
    }

    int length() {
        return 8 * memory.bytes().capacity();
    }
}
