package dev.bitsift.verify.sweep;

import dev.bitsift.BitOrder;
import dev.bitsift.BitText;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** One exact pattern in a {@link PlantedText}, as plain bytes for a search that is not a finder. */
public final class LongText {
    private final String pattern;
    private final String tile;
    private final int length;
    private final Memory memory;
    private final PlantedText text;

    /** Plants that do not fit in the text are left out. */
    LongText(String pattern, String tile, List<Plant> plants, int length) {
        this.pattern = pattern;
        this.tile = tile;
        this.length = length;
        // The background is laid eight tiles at a time, however short the text.
        byte[] bytes = new byte[Math.max(length / 8, tile.length() + pattern.length() / 8) + 1];
        this.memory = new Memory("array", BitOrder.MSB_FIRST, ByteBuffer.wrap(bytes), () -> BitText.wrap(bytes));
        this.text = new PlantedText(new Query(List.of(pattern), Rules.DEFAULT), tile, memory);
        text.plant(plants.stream()
                .filter(plant -> plant.at() >= 0 && plant.end() <= length)
                .toList());
    }

    public String pattern() {
        return pattern;
    }

    public int length() {
        return length;
    }

    /** A copy, most significant bit first. */
    public byte[] bytes() {
        return Arrays.copyOf(memory.bytes().array(), (length + 7) / 8);
    }

    public long[] offsets() {
        return text.expected(0, length).stream().mapToLong(Match::offset).toArray();
    }

    /**
     * A plainer text that may fail as this one does at an offset: zeros, but for the bits that a match there would cover.
     *
     * @param cut whether it ends with the byte after them, or where this text does
     */
    public LongText only(long offset, boolean cut) {
        int from = (int) Math.max(0, Math.min(offset, length - pattern.length()));
        int to = Math.min(from + pattern.length(), length);
        List<Plant> kept = List.of(new Plant(from, memory.read(from, to)));
        return new LongText(pattern, "0", kept, cut ? Math.min((to + 15) & -8, length) : length);
    }

    @Override
    public String toString() {
        List<Plant> plants = text.plants();
        String background = length + " bits of " + (tile.equals("0") ? "zeros" : Case.abbreviate(tile) + " repeated");
        if (plants.isEmpty()) {
            return background;
        }
        if (plants.size() > 1) {
            return background + ", with copies of the pattern from offsets "
                    + plants.stream().map(Plant::at).toList();
        }
        int at = plants.get(0).at();
        return background + ", with " + Case.abbreviate(plants.get(0).bits()) + " at offset " + at + " (bit " + at % 8
                + " of byte " + at / 8 + ")";
    }
}
