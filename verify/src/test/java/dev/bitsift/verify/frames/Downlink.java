package dev.bitsift.verify.frames;

import dev.bitsift.BitOrder;
import dev.bitsift.BitPacker;
import dev.bitsift.Engine;
import dev.bitsift.FrameSync;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.frames.Format.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A random frame format, and a text in it with slips, changes of orientation, damaged syncs and dropouts.
 *
 * @param soft the soft values whose hard decisions are the text, or null if the input is bits
 */
record Downlink(Format format, String text, @Nullable SoftText soft) {
    /** The kinds of format. */
    enum Kind {
        /** Frames of one length, in plain bits. */
        PLAIN,
        /** Most have a line code or QPSK, and many have slips or soft values. */
        CODED,
        /** Like {@link #CODED}, but a length field takes the place of the lock. */
        BURSTS
    }

    /** Short syncs match all over the text; long ones only where they were put. */
    static Downlink generate(Random random, Kind kind, int maxSync, int maxLength, int bits) {
        int syncLength = 1 + random.nextInt(maxSync);
        Rules rules = new Rules(
                pick(random, 0, 0, 1, syncLength / 6),
                pick(random, 1, 1, 1, 2, 3, 8),
                random.nextBoolean(),
                random.nextBoolean());
        if (kind != Kind.PLAIN && random.nextInt(5) > 0) {
            rules = rules.withRandomCoding(random);
        }
        List<String> patterns = new ArrayList<>();
        for (int left = pick(random, 1, 1, 2, 3); left > 0; left--) {
            patterns.add(pattern(random, rules, random.nextBoolean() ? syncLength : 1 + random.nextInt(maxSync)));
        }
        Format format = kind == Kind.BURSTS
                ? bursts(random, patterns, rules, maxLength)
                : frames(random, patterns, rules, maxLength, kind == Kind.CODED && random.nextBoolean());
        String text = transmit(random, format, random.nextInt(bits));
        BitPacker.Format values = random.nextBoolean() ? BitPacker.Format.INT8 : BitPacker.Format.FLOAT32;
        boolean soft = kind != Kind.PLAIN && random.nextBoolean();
        return new Downlink(format, text, soft ? new SoftText(values, text, random) : null);
    }

    FrameSync.Builder builder(Engine engine) {
        return soft == null ? format.builder(engine) : format.builder(engine).soft(soft.format());
    }

    private static String pattern(Random random, Rules rules, int length) {
        char[] pattern = draw(random, "01", rules.wholeSymbols(length)).toCharArray();
        // In NRZ each wildcard can double the encoded patterns, of which a finder takes only so many.
        int most = Coding.upright(rules.code()).isNrz() ? 3 : 1 + length / 4;
        for (int wildcards = random.nextInt(5) == 0 ? 1 + random.nextInt(most) : 0; wildcards > 0; wildcards--) {
            pattern[random.nextInt(pattern.length)] = '?';
        }
        return new String(pattern);
    }

    private static Format frames(Random random, List<String> patterns, Rules rules, int maxLength, boolean slips) {
        int confirm = pick(random, 1, 1, 2, 2, 3, 4, 7);
        int alignment = (confirm > 1 && !slips) || random.nextBoolean() ? rules.alignment() : 1;
        int length = 1 + random.nextInt(maxLength);
        while (rules.captureBits(length) % alignment != 0 || rules.wholeSymbols(length) != length) {
            length++;
        }
        int before = rules.wholeSymbols(pick(random, 0, 0, random.nextInt(length), length));
        int widest = rules.captureBits(length) - 1;
        int slip = slips ? Math.min(widest, pick(random, 1, 2, rules.alignment(), 9, random.nextInt(70))) : 0;
        int remainder = rules.captureBits(length) % rules.alignment();
        if (confirm > 1 && Math.min(remainder, rules.alignment() - remainder) > slip) {
            return frames(random, patterns, rules, maxLength, slips); // No sync could be confirmed, which is refused.
        }
        int flywheel = pick(random, 0, 0, 1, 2, 5);
        return new Format(patterns, rules, length, before, confirm, flywheel, slip, null, order(random));
    }

    private static Format bursts(Random random, List<String> patterns, Rules rules, int maxLength) {
        Field field = new Field(
                pick(random, 0, 0, 1, random.nextInt(20)),
                pick(random, 1, 3, 4, 8, 32, 1 + random.nextInt(32)),
                pick(random, 1, 1, 2, 3, 8, 8, 8, FrameSync.MAX_SPAN),
                pick(random, 0, 0, 1, 16, -1, -random.nextInt(20)));
        int before = rules.wholeSymbols(pick(random, 0, 0, random.nextInt(maxLength)));
        int shortest = patterns.stream().mapToInt(String::length).min().orElseThrow();
        int header = before + shortest + field.at() + field.bits();
        // Some value of the field must give a frame, or the options are refused.
        long least = field.add() >= 0 ? field.add() : Math.floorMod(field.add(), field.unit());
        if (least > maxLength || ((1L << field.bits()) - 1) * field.unit() + field.add() < 0) {
            return bursts(random, patterns, rules, maxLength);
        }
        int length = header + (int) least + random.nextInt(maxLength);
        return new Format(patterns, rules, length, before, 1, 0, 0, field, order(random));
    }

    private static String transmit(Random random, Format format, int bits) {
        Rules rules = format.rules();
        List<Coding> codings = rules.codings();
        Coding coding = codings.get(random.nextInt(codings.size()));
        StringBuilder text = new StringBuilder(draw(random, "01", rules.alignment() * random.nextInt(20)));
        while (text.length() < bits) {
            if (random.nextInt(15) == 0) {
                coding = codings.get(random.nextInt(codings.size()));
            }
            String sync = format.patterns().get(random.nextInt(format.patterns().size()));
            String data = data(random, format, sync);
            char[] frame = coding.encode(data, text.isEmpty() ? '0' : text.charAt(text.length() - 1))
                    .toCharArray();
            for (int damage = random.nextInt(4) == 0 ? random.nextInt(rules.maxErrors() + 3) : 0;
                    damage > 0;
                    damage--) {
                int at = random.nextInt(rules.captureBits(sync.length()));
                frame[at] = (char) (frame[at] ^ 1);
            }
            int distance = Math.max(1, distanceToNext(random, format, frame.length));
            text.append(frame, 0, Math.min(distance, frame.length));
            text.append(draw(random, "01", Math.max(0, distance - frame.length)));
            if (random.nextInt(30) == 0) {
                text.append(draw(random, random.nextBoolean() ? "0" : "01", format.period() * random.nextInt(8)));
            }
        }
        return text.substring(0, bits);
    }

    /** Returns the data bits from a sync to the end of its frame. */
    private static String data(Random random, Format format, String sync) {
        StringBuilder data = new StringBuilder();
        sync.chars().forEach(bit -> data.append((char) (bit == '?' ? '0' + random.nextInt(2) : bit)));
        Field field = format.field();
        if (field != null) {
            data.append(draw(random, "01", field.at()));
            int room = format.length() - format.before() - data.length() - field.bits();
            long greatest = Math.max(0, room - field.add()) / field.unit();
            long value = pick(random, 0, -1, (int) greatest, (int) greatest + 1, random.nextInt((int) greatest + 1));
            for (int i = 0; i < field.bits(); i++) {
                data.append((value >> (format.order() == BitOrder.LSB_FIRST ? i : field.bits() - 1 - i)) & 1);
            }
        }
        int length = format.rules().wholeSymbols(Math.max(data.length(), format.length()));
        return data + draw(random, "01", length - data.length());
    }

    /** A burst often begins inside the one before. A frame often slips as far as it may, or one bit further. */
    private static int distanceToNext(Random random, Format format, int frameBits) {
        int step = format.rules().alignment();
        int slip = format.slip();
        if (format.field() != null) {
            return step * (1 + random.nextInt(1 + 2 * frameBits / step));
        }
        if (slip > 0 && random.nextInt(3) == 0) {
            return format.period() + pick(random, -1, 1) * pick(random, step, slip, slip + 1, random.nextInt(slip));
        }
        return format.period() + (random.nextInt(12) == 0 ? pick(random, -step, step, 1) : 0);
    }

    private static String draw(Random random, String alphabet, int length) {
        char[] drawn = new char[length];
        for (int i = 0; i < length; i++) {
            drawn[i] = alphabet.charAt(random.nextInt(alphabet.length()));
        }
        return new String(drawn);
    }

    static BitOrder order(Random random) {
        return random.nextBoolean() ? BitOrder.MSB_FIRST : BitOrder.LSB_FIRST;
    }

    static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
