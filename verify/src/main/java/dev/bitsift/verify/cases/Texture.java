package dev.bitsift.verify.cases;

import java.util.Random;

/** Lists the kinds of text that are generated. Each defeats some prefilter. */
public enum Texture {
    UNIFORM,
    SKEWED,
    RUNS,
    PERIODIC;

    public char[] generate(int length, Random random) {
        char[] bits = new char[length];
        int period = 1 + random.nextInt(random.nextBoolean() ? 4 : 150);
        int rarity = random.nextBoolean() ? 10 : 100;
        boolean common = random.nextInt(4) == 0;
        for (int i = 0; i < length; i++) {
            boolean one =
                    switch (this) {
                        case UNIFORM -> random.nextBoolean();
                        case SKEWED -> common != (random.nextInt(rarity) == 0);
                        case RUNS -> (i > 0 && bits[i - 1] == '1') != (random.nextInt(rarity) == 0);
                        case PERIODIC -> i < period ? random.nextBoolean() : bits[i - period] == '1';
                    };
            bits[i] = one ? '1' : '0';
        }
        return bits;
    }
}
