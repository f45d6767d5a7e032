package dev.bitsift.bench.tables;

import dev.bitsift.bench.harness.Search;
import dev.bitsift.bench.report.Chart;
import dev.bitsift.bench.report.Table;
import dev.bitsift.bench.run.Score;
import dev.bitsift.bench.run.Scores;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Searches by contenders, in GB/s. The first contender is bitsift, and the first peer is the one to beat. */
public record Comparison(List<Search> searches, List<Contender> contenders) {
    /** 32 bits in the cache, from memory, and with errors. */
    public static final List<Search> HEADLINE = List.of(
            Search.of(32),
            Search.of(32).in(50, Search.MEMORY_BYTES),
            Search.of(32).withErrors(4, false));

    /** A row for each search. */
    public Table table(Scores scores) {
        Contender ours = contenders.get(0);
        Contender peer = contenders.stream()
                .filter(contender -> !contender.ours())
                .findFirst()
                .orElseThrow();
        List<String> header = new ArrayList<>(List.of("Search"));
        contenders.forEach(contender -> header.add(contender.name()));
        header.add(ours.name() + " ÷ " + peer.name());
        Table table = new Table(header);
        for (Search search : searches) {
            List<Object> row = new ArrayList<>(List.of(search.name()));
            contenders.forEach(contender -> row.add(contender.score(scores, search)));
            row.add(ours.score(scores, search).over(peer.score(scores, search)));
            table.addAll(row);
        }
        return table;
    }

    /** A row for each contender. */
    public Table byContender(Scores scores) {
        return Table.grid(
                "GB/s",
                contenders,
                Contender::name,
                searches,
                Search::nameWithPlace,
                (contender, search) -> contender.score(scores, search));
    }

    public Chart chart(Scores scores) {
        Chart chart = new Chart();
        for (Search search : searches) {
            for (Contender contender : contenders) {
                chart.add(search.nameWithPlace(), contender.name(), contender.score(scores, search), contender.ours());
            }
        }
        return chart;
    }

    /** One of our contenders beside a peer that searches. */
    private record Duel(String search, Score ours, String peer, Score theirs) {
        double ratio() {
            return ours.over(theirs);
        }
    }

    private Stream<Duel> duels(Scores scores, Search search, Contender ours) {
        String name = search.name() + (ours.equals(contenders.get(0)) ? "" : " (" + ours.name() + ")");
        return contenders.stream()
                .filter(peer -> ours.ours() && !peer.ours() && !peer.name().equals(Contender.PLAIN_READ.name()))
                .map(peer -> new Duel(name, ours.score(scores, search), peer.name(), peer.score(scores, search)));
    }

    private Stream<Duel> duels(Scores scores) {
        return searches.stream().flatMap(search -> contenders.stream().flatMap(ours -> duels(scores, search, ours)));
    }

    /** Every search in which a peer has the higher mean, the worst first. */
    public static Table losses(List<Comparison> comparisons, Scores scores) {
        Table table = new Table("Search", "bitsift", "Peer", "Its speed", "Ratio", "Beyond the errors");
        comparisons.stream()
                .flatMap(comparison -> comparison.duels(scores))
                .distinct()
                .filter(duel -> duel.ratio() < 1)
                .sorted(Comparator.comparingDouble(Duel::ratio))
                .forEach(duel -> table.add(
                        duel.search,
                        duel.ours,
                        duel.peer,
                        duel.theirs,
                        duel.ratio(),
                        duel.ours.high() < duel.theirs.low() ? "yes" : "no"));
        return table;
    }
}
