package dev.bitsift.internal.frames;

import dev.bitsift.Orientation;
import dev.bitsift.internal.code.Encoding;
import dev.bitsift.internal.match.Cursor;
import dev.bitsift.internal.match.Members;

/** Tests single offsets of the input for a finder's members, which are its patterns in each orientation. */
final class Syncs {
    static final int NONE = Cursor.NO_MEMBER;

    private final Members members;
    private final int alignment;
    private final InputBuffer input;
    private final int referenceBits;
    /** This is true if each orientation has one member, whose number is then the orientation's index. */
    private final boolean hasOneForm;

    Syncs(Members members, int alignment, InputBuffer input) {
        this.members = members;
        this.alignment = alignment;
        this.input = input;
        this.referenceBits = members.referenceBits();
        this.hasOneForm = members.size() == members.encoding().orientations().size();
    }

    Members members() {
        return members;
    }

    int alignment() {
        return alignment;
    }

    /** Returns the offset after a sync of this member. */
    long end(long offset, int member) {
        return start(offset) + members.needle(member).length();
    }

    /** Returns where a member's bits begin, which for an NRZ code is before its offset. */
    long start(long offset) {
        return offset - referenceBits;
    }

    /** Returns whether more input cannot change what matches at this offset. */
    boolean isDecided(long offset) {
        return offset < firstUndecided();
    }

    long firstUndecided() {
        return input.isFinished() ? Long.MAX_VALUE : input.end() - members.longest() + referenceBits + 1;
    }

    boolean isPastTheEnd(long offset) {
        return start(offset) + members.shortest() > input.end();
    }

    /** Returns the first member in this orientation that matches, or {@link #NONE}. The offset must be decided. */
    int match(long offset, Orientation orientation) {
        if (isPastTheEnd(offset) || (alignment > 1 && offset % alignment != 0)) {
            return NONE;
        }
        if (hasOneForm) {
            int member = Encoding.index(orientation);
            return errors(offset, member, members.maxErrors()) <= members.maxErrors() ? member : NONE;
        }
        return matchAny(offset, orientation);
    }

    private int matchAny(long offset, Orientation orientation) {
        int member = NONE;
        do {
            member = Cursor.member(members.next(
                    input.bits(), input.at(start(offset)), input.at(input.end()), member + 1, Cursor.START));
        } while (member != NONE && members.orientation(member) != orientation);
        return member;
    }

    /** Returns the first member in this orientation with the fewest errors. The offset must not be past the end. */
    int closest(long offset, Orientation orientation) {
        int closest = NONE;
        int fewest = Integer.MAX_VALUE;
        for (int member = 0; member < members.size(); member++) {
            if (members.orientation(member) == orientation && end(offset, member) <= input.end()) {
                int errors = errors(offset, member, fewest);
                closest = errors < fewest ? member : closest;
                fewest = Math.min(fewest, errors);
            }
        }
        return closest;
    }

    /** Returns the errors of the closest member in this orientation. Some member must match at the offset. */
    int fewestErrors(long offset, Orientation orientation) {
        return members.maxErrors() == 0 ? 0 : errors(offset, closest(offset, orientation), members.maxErrors());
    }

    /** Returns how many of the member's bits differ at the offset. It may stop counting above {@code limit}. */
    int errors(long offset, int member, int limit) {
        return members.errors(input.bits(), input.at(start(offset)), member, limit);
    }
}
