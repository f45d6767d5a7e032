package dev.bitsift.internal.search;

import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import dev.bitsift.internal.match.Members;

/** Receives matches by their {@linkplain Members member}, which is how they are passed on until they reach the user. */
@FunctionalInterface
public interface MemberHandler {
    /** A search that is given this handler may count matches without visiting each. */
    MemberHandler IGNORE = (offset, member, errors) -> true;

    /** Returns false to stop the search. */
    boolean onMatch(long offset, int member, int errors);

    /** Returns a handler that reports each match to the user's. */
    static MemberHandler reportingTo(MatchHandler handler, Members members) {
        return handler.equals(MatchHandler.IGNORE)
                ? IGNORE
                : (offset, member, errors) -> report(handler, members, offset, member, errors);
    }

    /** Gives the user's handler one match, with as much of its orientation as that handler takes. */
    static boolean report(MatchHandler handler, Members members, long offset, int member, int errors) {
        int pattern = members.pattern(member);
        Orientation orientation = members.orientation(member);
        boolean inverted = orientation == Orientation.INVERTED;
        // Testing for an interface is slow, so it is left out where a boolean says all.
        if (!inverted && orientation != Orientation.UPRIGHT && handler instanceof MatchHandler.Oriented oriented) {
            return oriented.onMatch(offset, pattern, orientation, errors);
        }
        return handler.onMatch(offset, pattern, inverted, errors);
    }
}
