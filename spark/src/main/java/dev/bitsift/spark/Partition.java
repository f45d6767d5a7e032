package dev.bitsift.spark;

import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;

/** One task's splits, and the hosts on which it would read the least over the network. */
record Partition(List<Split> splits, List<String> hosts) implements InputPartition {
    @Override
    public String[] preferredLocations() {
        return hosts.toArray(String[]::new);
    }
}
