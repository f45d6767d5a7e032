package consumer;

import dev.bitsift.Algorithm;
import dev.bitsift.BitFinder;
import dev.bitsift.BitPattern;
import dev.bitsift.BitText;
import dev.bitsift.Engine;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Uses the parts of bitsift that a shrinker cannot see in use: the copied loops, and the serialized form of a pattern. */
public final class ReachedByName {
    private static final int AT_BYTE = 5000;

    private ReachedByName() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        byte[] bytes = new byte[8192];
        new Random(1).nextBytes(bytes);
        List<BitText> texts = List.of(
                BitText.wrap(bytes), BitText.wrap(ByteBuffer.allocateDirect(bytes.length).put(0, bytes)));
        for (int length : new int[] {4, 64}) {
            BitPattern pattern = BitPattern.parse("0x" + HexFormat.of().formatHex(bytes, AT_BYTE, AT_BYTE + length));
            for (Algorithm algorithm : Algorithm.values()) {
                check(BitFinder.builder(pattern).algorithm(algorithm).engine(Engine.SCALAR), texts);
            }
            check(BitFinder.builder(pattern).maxErrors(1).alsoInverted(true).engine(Engine.SIMD), texts);
            checkSerializedForm(pattern);
        }
        System.out.println("ok");
    }

    private static void check(BitFinder.Builder builder, List<BitText> texts) {
        BitFinder finder = builder.build();
        for (BitText text : texts) {
            if (finder.indexOf(text) != 8L * AT_BYTE) {
                throw new AssertionError(finder + " missed the pattern");
            }
        }
    }

    private static void checkSerializedForm(BitPattern pattern) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(pattern);
        }
        String names = stored.toString(StandardCharsets.ISO_8859_1);
        Object copy = new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject();
        if (!names.matches("(?s).*dev\\.bitsift\\.BitPattern\\$Stored.*pattern.*") || !copy.equals(pattern)) {
            throw new AssertionError("the serialized form has changed: " + names);
        }
    }
}
