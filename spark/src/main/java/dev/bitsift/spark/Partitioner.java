package dev.bitsift.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;

/** Cuts large files and packs small ones, into the partitions that Spark's own file sources would make. */
final class Partitioner {
    private static final int PREFERRED_HOSTS = 3;
    private static final Comparator<Split> BY_PLACE =
            Comparator.comparing(Split::path).thenComparingLong(Split::from);

    private final SparkSession session;
    private final SQLConf settings;
    private final List<ListedFile> files;
    private final Map<Path, ListedFile> byPath;

    /** Opening a file is taken to cost as much as reading this many bytes. */
    private final long openCost;

    Partitioner(SparkSession session, List<ListedFile> files) {
        this.session = session;
        this.settings = session.sessionState().conf();
        this.files = files;
        this.byPath = files.stream().collect(Collectors.toMap(ListedFile::path, file -> file));
        this.openCost = settings.filesOpenCostInBytes();
    }

    List<Partition> partitions() {
        long size = splitSize();
        List<Split> splits = cut(size);
        List<List<Split>> packed = pack(splits, size);
        int most = setting("spark.sql.files.maxPartitionNum", Integer.MAX_VALUE);
        if (packed.size() > most) {
            long total = splits.stream()
                    .mapToLong(split -> split.length() + openCost)
                    .sum();
            packed = pack(splits, (total - 1) / most + 1);
        }
        // Sorting restores the order of files and offsets, as far as the packing allows.
        return packed.stream()
                .map(group -> group.stream().sorted(BY_PLACE).toList())
                .sorted(Comparator.comparing(group -> group.get(0), BY_PLACE))
                .map(group -> new Partition(group, hosts(group)))
                .toList();
    }

    private long splitSize() {
        long most = settings.filesMaxPartitionBytes();
        if (most < 1) {
            throw new IllegalArgumentException("bitsift: spark.sql.files.maxPartitionBytes is 1 or more, not " + most);
        }
        long total = files.stream().mapToLong(file -> file.size() + openCost).sum();
        int cores = setting(
                "spark.sql.leafNodeDefaultParallelism", session.sparkContext().defaultParallelism());
        // Splits are smaller than maxPartitionBytes if that size would leave cores idle.
        long share = total / setting("spark.sql.files.minPartitionNum", cores);
        return Math.max(1, Math.min(most, Math.max(openCost, share)));
    }

    private int setting(String name, int otherwise) {
        return Integer.parseInt(
                settings.getConfString(name, String.valueOf(otherwise)).strip());
    }

    /** Cuts the files into splits. The longest come first, so that the short ends of files are packed together. */
    private List<Split> cut(long size) {
        List<Split> splits = new ArrayList<>();
        for (ListedFile file : files) {
            for (long from = 0; from < file.size(); from += size) {
                splits.add(new Split(file.path(), file.size(), from, Math.min(file.size(), from + size)));
            }
        }
        splits.sort(Comparator.comparingLong(Split::length).reversed());
        return splits;
    }

    private List<List<Split>> pack(List<Split> splits, long size) {
        List<List<Split>> groups = new ArrayList<>();
        long filled = 0;
        for (Split split : splits) {
            if (groups.isEmpty() || filled + split.length() > size) {
                groups.add(new ArrayList<>());
                filled = 0;
            }
            groups.get(groups.size() - 1).add(split);
            filled += split.length() + openCost;
        }
        return groups;
    }

    /** Returns the hosts that store the most bytes of these splits. A split counts for the hosts of its middle byte. */
    private List<String> hosts(List<Split> splits) {
        Map<String, Long> bytes = new TreeMap<>();
        for (Split split : splits) {
            ListedFile file = Objects.requireNonNull(byPath.get(split.path()));
            for (String host : file.hostsOf(split.from() + split.length() / 2)) {
                bytes.merge(host, split.length(), Long::sum);
            }
        }
        // A file system that knows no hosts gives this name for every block.
        bytes.remove("localhost");
        return bytes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(PREFERRED_HOSTS)
                .map(Map.Entry::getKey)
                .toList();
    }
}
