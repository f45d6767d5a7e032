package dev.bitsift.bench.suites;

import dev.bitsift.bench.cases.Table;
import java.util.List;
import java.util.stream.Stream;

/** Applies a command's {@code --only}. */
public final class Parts {
    private Parts() {}

    /**
     * Returns the named tables in their own order, or all of them if none is named.
     *
     * @param others the names of the command's parts that are no tables
     */
    public static List<Table> chosen(List<Table> tables, List<String> others, List<String> names) {
        List<String> known = Stream.concat(tables.stream().map(Table::part), others.stream())
                .distinct()
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("--only: '" + name + "' is none of " + String.join(", ", known));
            }
        }
        return tables.stream()
                .filter(table -> names.isEmpty() || names.contains(table.part()))
                .toList();
    }
}
