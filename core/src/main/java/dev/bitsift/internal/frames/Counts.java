package dev.bitsift.internal.frames;

/** What a synchronizer has counted. A reset may keep these. */
public final class Counts {
    public long candidates;
    public long frames;
    public long missedFrames;
    public long skippedFrames;
    public long lockLosses;

    public void clear() {
        candidates = 0;
        frames = 0;
        missedFrames = 0;
        skippedFrames = 0;
        lockLosses = 0;
    }
}
