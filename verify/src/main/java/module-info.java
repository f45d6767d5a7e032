/**
 * Provides a bit-by-bit oracle, and a kit that checks any bit search against it. Start at
 * {@link dev.bitsift.verify.CrossCheck}.
 */
module dev.bitsift.verify {
    requires dev.bitsift;
    requires static org.jspecify;

    exports dev.bitsift.verify;
}
