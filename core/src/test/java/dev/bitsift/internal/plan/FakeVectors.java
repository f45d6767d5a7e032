package dev.bitsift.internal.plan;

import dev.bitsift.internal.bits.Bits;
import dev.bitsift.internal.bits.Needle;
import dev.bitsift.internal.kernel.DenseKernel;
import dev.bitsift.internal.kernel.Kernel;
import dev.bitsift.internal.kernel.Window;
import dev.bitsift.internal.match.Matcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;

/** Runs no vector code. It notes what is built and searched, and its count of allocation is scripted. */
final class FakeVectors implements VectorKernels {
    record Call(Bits.Storage storage, boolean lsbFirst, int from, int to) {}

    final List<String> built = new ArrayList<>();
    final List<Call> calls = new ArrayList<>();
    final List<Kernel> edgeKernels = new ArrayList<>();
    LongSupplier allocation = () -> 0;

    @Override
    public String unsuitable() {
        return null;
    }

    @Override
    public int vectorBits() {
        return 128;
    }

    @Override
    public int bytesPerProbe() {
        return 20;
    }

    @Override
    public long allocatedBytes() {
        return allocation.getAsLong();
    }

    @Override
    public DenseKernel window(Window window, Kernel edges, DenseKernel denseEdges) {
        built.add("window");
        edgeKernels.add(edges);
        return denseEdges;
    }

    @Override
    public Kernel errors(Needle needle, int maxErrors, boolean lsbFirst, Kernel edges) {
        return kernel(maxErrors + " errors in " + needle.length(), lsbFirst);
    }

    @Override
    public Kernel set(List<Needle> needles, boolean lsbFirst) {
        return kernel(
                needles.stream().distinct().count() + " patterns of "
                        + needles.get(0).length(),
                lsbFirst);
    }

    @Override
    public Matcher naive(Needle needle, int k, boolean lsbFirst) {
        return matcher("naive " + needle.length(), lsbFirst);
    }

    @Override
    public Matcher hash(Needle needle, int k, int hashBits, boolean lsbFirst) {
        return matcher("hash " + needle.length(), lsbFirst);
    }

    @Override
    public Matcher skip(Needle needle, int k, boolean lsbFirst) {
        return matcher("skip " + needle.length(), lsbFirst);
    }

    private Kernel kernel(String name, boolean lsbFirst) {
        built.add(name + (lsbFirst ? " LSB" : ""));
        return (text, from, to) -> {
            calls.add(new Call(text.storage(), text.lsbFirst(), from, to));
            return to;
        };
    }

    private Matcher matcher(String name, boolean lsbFirst) {
        built.add(name + (lsbFirst ? " LSB" : ""));
        return (text, from, last, previous) -> Matcher.NONE;
    }
}
