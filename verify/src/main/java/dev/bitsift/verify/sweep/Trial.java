package dev.bitsift.verify.sweep;

import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.engines.Match;
import dev.bitsift.verify.sweep.PlantedText.Plant;
import java.util.List;

/** A search of bits {@code [from, to)} of a text, and what it must report. It holds until the text's plants change. */
public record Trial(PlantedText text, int from, int to, List<Match> expected) {
    Trial(PlantedText text, int from, int to) {
        this(text, from, to, text.expected(from, to));
    }

    /** Returns a copy of the text's bytes, from its first to the last that is searched. */
    public byte[] bytes() {
        byte[] copy = new byte[(to + 7) / 8];
        text.memory().bytes().get(0, copy);
        return copy;
    }

    /**
     * Returns a plainer trial, which a search may fail at an offset as it does this one. Its text is all zeros, except
     * for the bits that a match at that offset would cover.
     *
     * @param shorter whether it ends with the byte after those bits, or where this trial does
     */
    public Trial only(long offset, boolean shorter) {
        Query query = text.query();
        int first = (int) Math.max(0, Math.min(offset, to - query.longest()));
        int end = Math.min(first + query.longest(), to);
        int length = shorter ? Math.min((end + 15) & -8, to) : to;
        PlantedText plainer = PlantedText.inArray(query, "0", length);
        plainer.plant(List.of(new Plant(first, text.memory().read(first, end))));
        return new Trial(plainer, from, length);
    }

    /** Describes the bits that are searched. Offsets count from the first of them. */
    @Override
    public String toString() {
        String background = (to - from) + " bits of "
                + (text.tile().equals("0") ? "zeros" : Case.abbreviate(text.tile()) + " repeated");
        List<Integer> offsets =
                text.plants().stream().map(plant -> plant.at() - from).toList();
        if (offsets.isEmpty()) {
            return background;
        }
        if (offsets.size() > 1) {
            return background + ", with copies of the pattern from offsets " + offsets;
        }
        int at = offsets.get(0);
        return background + ", with " + Case.abbreviate(text.plants().get(0).bits()) + " at offset " + at + " (bit "
                + at % 8 + " of byte " + at / 8 + ")";
    }
}
