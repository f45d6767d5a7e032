package dev.bitsift.spark;

import java.io.Serializable;
import java.net.URI;
import java.util.Objects;
import org.apache.hadoop.fs.Path;

/** Bytes {@code [from, to)} of a file. All its splits take the file's size from one listing, so they agree on its end. */
record Split(Path path, long fileSize, long from, long to) implements Serializable {
    long length() {
        return to - from;
    }

    /** Returns a path as Spark's own sources spell it. A glob's match would begin {@code file:/}, and theirs {@code file:///}. */
    static String uri(Path path) {
        URI uri = path.toUri();
        return new Path(uri.getScheme(), Objects.requireNonNullElse(uri.getAuthority(), ""), uri.getPath())
                .toUri()
                .toString();
    }
}
