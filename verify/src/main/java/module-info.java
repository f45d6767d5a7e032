/** A bit-by-bit oracle, and a kit that holds any bit search to it. Start at {@link dev.bitsift.verify.CrossCheck}. */
module dev.bitsift.verify {
    requires dev.bitsift;
    requires static org.jspecify;

    exports dev.bitsift.verify;
}
