package dev.bitsift;

/** Passes each frame on to a {@link FrameSync.Handler}. */
record HandlerListener(FrameSync.Handler handler) implements FrameListener {
    @Override
    public boolean onFrame(Frame frame) {
        boolean inverted = frame.orientation() == Orientation.INVERTED;
        return handler.onFrame(
                frame.bytes(), frame.offset(), frame.patternIndex(), inverted, frame.errors(), frame.isMissed());
    }
}
