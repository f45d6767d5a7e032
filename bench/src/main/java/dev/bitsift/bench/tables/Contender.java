package dev.bitsift.bench.tables;

import dev.bitsift.Engine;
import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.jmh.DefaultSearch;
import dev.bitsift.bench.jmh.Peers;
import dev.bitsift.bench.run.Cell;
import dev.bitsift.bench.run.Hyperscan;
import dev.bitsift.bench.run.Jmh;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** bitsift or a peer, and its cell for each search that it takes part in. */
public record Contender(String name, boolean ours, Function<Search, Cell> cell, Predicate<Search> takes) {
    public static final Contender BITSIFT = of("bitsift", Jmh.speed(DefaultSearch.class));
    public static final Contender SCALAR = on("Scalar engine", Engine.SCALAR);
    public static final Contender SIMD = on("SIMD engine", Engine.SIMD);
    public static final Contender COUNT =
            of("bitsift count", Jmh.speed(DefaultSearch.class).with("call", DefaultSearch.Call.COUNT));

    public static final Contender HYPERSCAN =
            new Contender("Hyperscan", false, Hyperscan::new, search -> search.errors() == 0 && !search.inverted());
    public static final Contender SHIFT_REGISTER = peer("Shift register", Peers.Peer.SHIFT_REGISTER);
    public static final Contender INDEX_OF = peer("8 x String.indexOf", Peers.Peer.INDEX_OF);
    public static final Contender GIBARA = peer("tomgibara bits", Peers.Peer.GIBARA);
    public static final Contender PLAIN_READ = peer("Plain read", Peers.Peer.PLAIN_READ);

    public static Contender of(String name, Jmh ours) {
        return new Contender(name, true, ours::with, search -> true);
    }

    private static Contender on(String name, Engine engine) {
        return of(name, Jmh.speed(DefaultSearch.class).with("engine", engine));
    }

    private static Contender peer(String name, Peers.Peer peer) {
        return new Contender(name, false, Jmh.speed(Peers.class).with("peer", peer)::with, search -> true);
    }

    public Contender onlyFor(Search... searches) {
        return new Contender(name, ours, cell, takes.and(List.of(searches)::contains));
    }

    public Score score(Scores scores, Search search) {
        return takes.test(search) ? scores.of(cell.apply(search)) : Score.NONE;
    }
}
