package dev.bitsift.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.internal.SQLConf;

/**
 * Cuts large files and packs small ones, by the settings that Spark's own file sources follow.
 *
 * @param size the most bytes in a partition
 * @param openCost what opening a file counts for, in bytes
 */
record Partitioner(long size, long openCost) {
    static Partitioner of(SparkSession session, List<FileStatus> files) {
        SQLConf settings = session.sessionState().conf();
        long most = settings.filesMaxPartitionBytes();
        if (most < 1) {
            throw new IllegalArgumentException("bitsift: spark.sql.files.maxPartitionBytes is 1 or more, not " + most);
        }
        long openCost = settings.filesOpenCostInBytes();
        long total = files.stream().mapToLong(file -> file.getLen() + openCost).sum();
        String cores = String.valueOf(session.sparkContext().defaultParallelism());
        int fewest = Integer.parseInt(settings.getConfString("spark.sql.files.minPartitionNum", cores));
        // Smaller than the most where that would leave cores idle.
        return new Partitioner(Math.min(most, Math.max(openCost, total / fewest + 1)), openCost);
    }

    List<Partition> partition(List<FileStatus> files, Configuration hadoop) throws IOException {
        List<Partition> partitions = new ArrayList<>();
        List<Split> splits = new ArrayList<>();
        long filled = 0;
        for (FileStatus file : files) {
            for (long from = 0; from < file.getLen(); from += size) {
                Split split = new Split(file.getPath(), file.getLen(), from, Math.min(file.getLen(), from + size));
                if (filled + split.length() > size) {
                    partitions.add(located(splits, hadoop));
                    splits.clear();
                    filled = 0;
                }
                splits.add(split);
                filled += split.length() + openCost;
            }
        }
        if (!splits.isEmpty()) {
            partitions.add(located(splits, hadoop));
        }
        return partitions;
    }

    /** Prefers the hosts that store the middle of the largest split. */
    private static Partition located(List<Split> splits, Configuration hadoop) throws IOException {
        Split largest = Collections.max(splits, Comparator.comparingLong(Split::length));
        long middle = largest.from() + largest.length() / 2;
        List<String> hosts = new ArrayList<>();
        for (BlockLocation block :
                largest.path().getFileSystem(hadoop).getFileBlockLocations(largest.path(), middle, 1)) {
            hosts.addAll(Arrays.asList(block.getHosts()));
        }
        // What file systems without locality answer.
        hosts.removeIf("localhost"::equals);
        return new Partition(List.copyOf(splits), hosts);
    }
}
