package dev.bitsift.internal.frames;

import dev.bitsift.internal.match.Cursor;
import dev.bitsift.internal.match.Members;

/** Tests single offsets of a tape for a finder's members, which are its patterns and their complements. */
final class Syncs {
    static final int NONE = Cursor.NO_MEMBER;

    private final Members members;
    private final int alignment;
    private final Tape tape;

    Syncs(Members members, int alignment, Tape tape) {
        this.members = members;
        this.alignment = alignment;
        this.tape = tape;
    }

    Members members() {
        return members;
    }

    int alignment() {
        return alignment;
    }

    boolean hasComplements() {
        return members.isInverted(members.size() - 1);
    }

    /** The first offset at which more input could change the answer. */
    long firstUndecided() {
        return tape.isFinished() ? Long.MAX_VALUE : tape.end() - members.longest() + 1;
    }

    boolean isPastTheEnd(long offset) {
        return offset + members.shortest() > tape.end();
    }

    /** The first member of this polarity that matches at a decided offset, or {@link #NONE}. */
    int match(long offset, boolean inverted) {
        if (isPastTheEnd(offset) || (alignment > 1 && offset % alignment != 0)) {
            return NONE;
        }
        if (members.pattern(members.size() - 1) == 0) {
            int member = members.member(0, inverted);
            return errors(offset, member, members.maxErrors()) <= members.maxErrors() ? member : NONE;
        }
        int member = NONE;
        do {
            member = Cursor.member(
                    members.next(tape.bits(), tape.at(offset), tape.at(tape.end()), member + 1, Cursor.START));
        } while (member != NONE && members.isInverted(member) != inverted);
        return member;
    }

    /** The first member of this polarity with the fewest errors, at an offset that is not past the end. */
    int closest(long offset, boolean inverted) {
        int closest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int member = 0; member < members.size(); member++) {
            if (members.isInverted(member) == inverted
                    && offset + members.needle(member).length() <= tape.end()) {
                int errors = errors(offset, member, fewest);
                closest = errors < fewest ? member : closest;
                fewest = Math.min(fewest, errors);
            }
        }
        return closest;
    }

    /** The errors of the closest member of this polarity, at an offset where one matches. */
    int fewestErrors(long offset, boolean inverted) {
        return members.maxErrors() == 0 ? 0 : errors(offset, closest(offset, inverted), members.maxErrors());
    }

    /** Stops counting once past {@code limit}. */
    int errors(long offset, int member, int limit) {
        return members.needle(member).errors(tape.bits(), tape.at(offset), limit);
    }
}
