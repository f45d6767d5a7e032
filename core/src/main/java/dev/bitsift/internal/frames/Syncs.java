package dev.bitsift.internal.frames;

import dev.bitsift.internal.match.Cursor;
import dev.bitsift.internal.match.Members;

/** Tests single offsets of the input for a finder's members, which are its patterns and their complements. */
final class Syncs {
    static final int NONE = Cursor.NO_MEMBER;

    private final Members members;
    private final int alignment;
    private final InputBuffer input;

    Syncs(Members members, int alignment, InputBuffer input) {
        this.members = members;
        this.alignment = alignment;
        this.input = input;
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

    /** Returns the first offset at which more input could still change what matches. */
    long firstUndecided() {
        return input.isFinished() ? Long.MAX_VALUE : input.end() - members.longest() + 1;
    }

    boolean isPastTheEnd(long offset) {
        return offset + members.shortest() > input.end();
    }

    /** Returns the first member of this polarity that matches, or {@link #NONE}. The offset must not be undecided. */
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
                    members.next(input.bits(), input.at(offset), input.at(input.end()), member + 1, Cursor.START));
        } while (member != NONE && members.isInverted(member) != inverted);
        return member;
    }

    /** Returns the first member of this polarity with the fewest errors. The offset must not be past the end. */
    int closest(long offset, boolean inverted) {
        int closest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int member = 0; member < members.size(); member++) {
            if (members.isInverted(member) == inverted
                    && offset + members.needle(member).length() <= input.end()) {
                int errors = errors(offset, member, fewest);
                closest = errors < fewest ? member : closest;
                fewest = Math.min(fewest, errors);
            }
        }
        return closest;
    }

    /** Returns the errors of the closest member of this polarity. Some member must match at the offset. */
    int fewestErrors(long offset, boolean inverted) {
        return members.maxErrors() == 0 ? 0 : errors(offset, closest(offset, inverted), members.maxErrors());
    }

    /** Returns how many of the member's bits differ at the offset. It may stop counting above {@code limit}. */
    int errors(long offset, int member, int limit) {
        return members.needle(member).errors(input.bits(), input.at(offset), limit);
    }
}
