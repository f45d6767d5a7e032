package consumer;

import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import java.nio.ByteBuffer;

/** Prints where it finds a sync word, and on what. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        BitFinder finder = BitFinder.of(BitPattern.parse("0x1ACFFC1D"));
        finder.warmUp();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1000).putLong(500, 0x1ACFFC1DL << 29);
        System.out.println(finder.indexOf(BitText.wrap(buffer)) + " " + finder.describe());
    }
}
