module consumer {
    requires dev.bitsift;
}
