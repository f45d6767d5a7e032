package dev.bitsift.spark;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Holds all that planning needs to know of a file, so that the file system is not asked again. */
record ListedFile(Path path, long size, NavigableMap<Long, List<String>> hostsByBlockStart) {
    static ListedFile of(FileStatus status, BlockLocation... blocks) throws IOException {
        NavigableMap<Long, List<String>> hosts = new TreeMap<>();
        for (BlockLocation block : blocks) {
            hosts.put(block.getOffset(), List.of(block.getHosts()));
        }
        return new ListedFile(status.getPath(), status.getLen(), hosts);
    }

    List<String> hostsOf(long position) {
        Map.Entry<Long, List<String>> block = hostsByBlockStart.floorEntry(position);
        return block == null ? List.of() : block.getValue();
    }
}
