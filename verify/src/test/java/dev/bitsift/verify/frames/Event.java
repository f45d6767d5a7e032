package dev.bitsift.verify.frames;

import dev.bitsift.Orientation;
import dev.bitsift.verify.engines.Match;
import java.util.List;

/** One call to a listener. */
sealed interface Event {
    record Lock(long offset, Orientation orientation) implements Event {}

    record Loss(long offset) implements Event {}

    /**
     * One frame, decoded and upright.
     *
     * @param hex the frame's bytes, with the zeros that fill the last
     * @param soft its soft values, or none if the input has none
     */
    record Framed(Match sync, boolean missed, int length, String hex, List<Float> soft) implements Event {}

    /**
     * An event and its time.
     *
     * @param bits how many bits of the text had been fed by then; more than there are if the text had ended
     */
    record Timed(Event event, int bits) {}
}
