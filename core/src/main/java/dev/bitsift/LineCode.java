package dev.bitsift;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.code.HardDecoder;
import java.util.Objects;

/**
 * Says how a capture's bits stand for data bits. The <i>capture</i> is the text that is searched. A finder with a code
 * encodes its patterns and searches the capture as it is, so offsets, alignment and errors count the capture's bits.
 *
 * <p>The two NRZ codes send each data bit as a change of level or as none, so the capture's polarity does not matter. A
 * pattern of m bits takes m + 1 levels, and an error may lie in any of them. The first is only a <i>reference</i> for
 * the second, and the match's offset is that of the second. So the offset is at least 1, a search of a range reads the
 * level before the range, and matches that share just a reference level do not overlap.
 *
 * @see BitFinder.Builder#code
 * @since 0.3.0
 */
public enum LineCode {
    /** The capture's bits are the data bits. */
    NONE,
    /**
     * A 1 is sent as {@code 10}, and a 0 as {@code 01}. The other convention is the complement, which
     * {@link BitFinder.Builder#alsoInverted} finds. Decoding takes the first bit of each pair.
     */
    MANCHESTER,
    /** A 0 is sent as a change of level, and a 1 as none, as in HDLC, AX.25 and USB. */
    NRZI,
    /** A 1 is sent as a change of level, and a 0 as none. */
    NRZM;

    /**
     * Returns how many of the capture's bits some data bits take, not counting a reference level.
     *
     * @param dataBits the number of data bits
     * @return twice that number for {@link #MANCHESTER}, and the number itself otherwise
     */
    public long captureBits(long dataBits) {
        return this == MANCHESTER ? 2 * dataBits : dataBits;
    }

    /**
     * Returns how many of the capture's bits before an offset are needed to match or decode there.
     *
     * @return 1 for the reference level of an NRZ code, and 0 otherwise
     */
    public int referenceBits() {
        return this == NRZI || this == NRZM ? 1 : 0;
    }

    /**
     * Decodes part of a capture, such as what follows a match. It allocates nothing, and does not undo an inversion.
     *
     * @param capture the capture
     * @param offset the bit of the capture at which the first data bit is sent
     * @param dataBits how many data bits to decode
     * @param data receives them from index 0, most significant bit first; zeros fill the last byte
     * @return how many were decoded, which is fewer than {@code dataBits} if the capture ends first
     * @throws IndexOutOfBoundsException if the offset is not within the capture or at its end, if an NRZ code has no
     *     reference level before it, or if {@code dataBits} is negative or more than the array holds
     */
    public int decode(BitText capture, long offset, int dataBits, byte[] data) {
        Objects.checkFromToIndex(offset - referenceBits(), offset, capture.length());
        Objects.checkFromToIndex(0, dataBits, 8L * data.length);
        int count = (int) Math.min(dataBits, (capture.length() - offset) / captureBits(1));
        Bits bits = capture.view();
        HardDecoder.decode(this, Orientation.UPRIGHT, bits, bits.start() + offset, count, data, false);
        return count;
    }
}
