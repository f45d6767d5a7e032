package dev.bitsift.internal.vector;

import dev.bitsift.internal.bits.Bits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the vector loops that some code calls.
 *
 * @param needed the loops that must be compiled before {@code AUTO} may run the code
 * @param wanted the loops that the code can do without for a while
 */
public record LoopNeeds(List<VectorLoop> needed, List<VectorLoop> wanted) {
    public static final LoopNeeds NONE = of();

    public static LoopNeeds of(VectorLoop... needed) {
        return new LoopNeeds(List.of(needed), List.of());
    }

    public LoopNeeds and(LoopNeeds other) {
        return new LoopNeeds(union(needed, other.needed), union(wanted, other.wanted));
    }

    /** Returns the same loops, with none of them needed. */
    public LoopNeeds onlyWanted() {
        return new LoopNeeds(List.of(), all());
    }

    public List<VectorLoop> all() {
        return union(needed, wanted);
    }

    private static List<VectorLoop> union(List<VectorLoop> first, List<VectorLoop> second) {
        List<VectorLoop> loops = new ArrayList<>(second);
        loops.removeAll(first);
        loops.addAll(0, first);
        return List.copyOf(loops);
    }

    /** Returns the first needed loop that is not compiled for this storage, or null if all are. */
    public @Nullable VectorLoop missing(Bits.Storage storage) {
        for (VectorLoop loop : needed) {
            if (!loop.isCompiled(storage)) {
                return loop;
            }
        }
        return null;
    }

    /** Returns why a needed loop failed to compile for this storage, or null if none has. */
    public @Nullable String failure(Bits.Storage storage) {
        for (VectorLoop loop : needed) {
            String failure = loop.failure(storage);
            if (failure != null) {
                return failure;
            }
        }
        return null;
    }
}
