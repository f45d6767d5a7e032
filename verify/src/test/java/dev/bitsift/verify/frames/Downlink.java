package dev.bitsift.verify.frames;

import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.frames.FrameOracle.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random frame format, and a text in it with slips, changes of polarity, damaged syncs and dropouts. */
record Downlink(Format format, String text) {
    /** Short syncs match all over the text; long ones only where they were put. */
    static Downlink generate(Random random, int maxSync, int maxLength, int bits) {
        List<String> patterns = new ArrayList<>();
        int syncLength = 1 + random.nextInt(maxSync);
        for (int left = pick(random, 1, 1, 2, 3); left > 0; left--) {
            int length = random.nextBoolean() ? syncLength : 1 + random.nextInt(maxSync);
            patterns.add(draw(random, random.nextInt(5) == 0 ? "0011?" : "01", length));
        }
        Rules rules = new Rules(
                pick(random, 0, 0, 1, syncLength / 6),
                pick(random, 1, 1, 1, 2, 3, 8),
                random.nextBoolean(),
                random.nextBoolean());
        int confirm = pick(random, 1, 1, 2, 2, 3, 4, 7);
        int length = 1 + random.nextInt(maxLength);
        if (confirm > 1 || random.nextBoolean()) {
            length += Math.floorMod(-length, rules.alignment());
        }
        int before = pick(random, 0, 0, random.nextInt(length), length);
        Format format = new Format(patterns, rules, length, before, confirm, pick(random, 0, 0, 1, 2, 5));
        return new Downlink(format, transmit(random, format, random.nextInt(bits)));
    }

    private static String transmit(Random random, Format format, int bits) {
        int step = format.rules().alignment();
        StringBuilder text = new StringBuilder(draw(random, "01", step * random.nextInt(20)));
        boolean inverted = false;
        while (text.length() < bits) {
            inverted ^= random.nextInt(15) == 0;
            String sync = format.patterns().get(random.nextInt(format.patterns().size()));
            char[] frame = (sync + draw(random, "01", format.length() + step)).toCharArray();
            for (int i = 0; i < sync.length(); i++) {
                frame[i] = frame[i] == '?' ? (char) ('0' + random.nextInt(2)) : (char) (frame[i] ^ (inverted ? 1 : 0));
            }
            int damage = random.nextInt(4) == 0 ? random.nextInt(format.rules().maxErrors() + 3) : 0;
            for (; damage > 0; damage--) {
                int at = random.nextInt(sync.length());
                frame[at] = (char) (frame[at] ^ 1);
            }
            int slip = random.nextInt(12) == 0 ? pick(random, -step, step, 1) : 0;
            text.append(frame, 0, Math.max(1, format.length() + slip));
            if (random.nextInt(30) == 0) {
                text.append(draw(random, random.nextBoolean() ? "0" : "01", format.length() * random.nextInt(8)));
            }
        }
        return text.substring(0, bits);
    }

    private static String draw(Random random, String alphabet, int length) {
        char[] drawn = new char[length];
        for (int i = 0; i < length; i++) {
            drawn[i] = alphabet.charAt(random.nextInt(alphabet.length()));
        }
        return new String(drawn);
    }

    static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
