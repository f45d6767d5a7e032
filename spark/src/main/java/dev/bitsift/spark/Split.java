package dev.bitsift.spark;

import java.io.Serializable;
import org.apache.hadoop.fs.Path;

/** Bytes {@code [from, to)} of a file. All its splits take the file's size from one listing, so they agree on its end. */
record Split(Path path, long fileSize, long from, long to) implements Serializable {
    long length() {
        return to - from;
    }
}
