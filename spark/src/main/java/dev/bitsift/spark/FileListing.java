package dev.bitsift.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.fs.viewfs.ViewFileSystem;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns paths into the files that they name. Spark's own listing is internal, and its signatures differ between versions
 * of Spark and of Scala, so one jar could not call it; {@code ParityTest} holds this one to the same choices.
 */
final class FileListing {
    private static final Logger LOG = LoggerFactory.getLogger(FileListing.class);

    private final ReadOptions options;
    private final boolean withHosts;
    private final Map<Path, ListedFile> files = new TreeMap<>();

    private FileListing(ReadOptions options, boolean withHosts) {
        this.options = options;
        this.withHosts = withHosts;
    }

    /** Returns the files that are not empty, sorted by path. Each is listed once, however many given paths cover it. */
    static List<ListedFile> list(ReadOptions options, Configuration hadoop, boolean withHosts) {
        FileListing listing = new FileListing(options, withHosts);
        for (String name : options.paths()) {
            try {
                Path path = new Path(name);
                listing.addGiven(path.getFileSystem(hadoop), path);
            } catch (IOException | IllegalArgumentException e) {
                IOException named = new IOException("cannot list " + name + ": " + e.getMessage(), e);
                throw new UncheckedIOException("bitsift: " + named.getMessage(), named);
            }
        }
        return List.copyOf(listing.files.values());
    }

    /** A path that exists is taken as it stands, so that a name may hold brackets. */
    private void addGiven(FileSystem system, Path path) throws IOException {
        FileStatus status;
        try {
            status = system.getFileStatus(path);
        } catch (FileNotFoundException missing) {
            FileStatus[] matches = system.globStatus(path);
            if (matches == null) {
                throw missing;
            }
            List<FileStatus> shown = Arrays.stream(matches)
                    .filter(match -> !options.hiddenNames().hidesFrom(path, match.getPath()))
                    .toList();
            if (shown.isEmpty()) {
                throw new FileNotFoundException("the glob matches nothing");
            }
            addFound(system, shown);
            return;
        }
        add(system, status);
    }

    private void addFound(FileSystem system, List<FileStatus> found) throws IOException {
        for (FileStatus status : found) {
            try {
                if (!isLoop(status)) {
                    add(system, status);
                }
            } catch (FileNotFoundException vanished) {
                if (!options.tolerance().covers(vanished)) {
                    throw vanished;
                }
                LOG.warn("Skipped {}, which vanished amid the listing", status.getPath());
            }
        }
    }

    private void add(FileSystem system, FileStatus status) throws IOException {
        if (status.isDirectory()) {
            List<FileStatus> shown = children(system, status.getPath()).stream()
                    .filter(child ->
                            !options.hiddenNames().hides(child.getPath().getName()))
                    .filter(child -> options.recursive() || !child.isDirectory())
                    .toList();
            addFound(system, shown);
        } else if (status.getLen() > 0 && options.nameFilter().accept(status.getPath())) {
            files.put(status.getPath(), locate(system, status));
        }
    }

    /** On HDFS, listLocatedStatus saves a call for each file. Elsewhere it saves nothing, and locally it is slow. */
    private List<FileStatus> children(FileSystem system, Path folder) throws IOException {
        if (!withHosts || !(system instanceof DistributedFileSystem || system instanceof ViewFileSystem)) {
            return List.of(system.listStatus(folder));
        }
        List<FileStatus> children = new ArrayList<>();
        for (RemoteIterator<LocatedFileStatus> all = system.listLocatedStatus(folder); all.hasNext(); ) {
            children.add(all.next());
        }
        return children;
    }

    private ListedFile locate(FileSystem system, FileStatus file) throws IOException {
        if (!withHosts) {
            return ListedFile.of(file);
        }
        return ListedFile.of(
                file,
                file instanceof LocatedFileStatus located
                        ? located.getBlockLocations()
                        : system.getFileBlockLocations(file, 0, file.getLen()));
    }

    /** Returns whether this is a symbolic link to a folder above itself. Hadoop follows local links without saying so. */
    private static boolean isLoop(FileStatus status) throws IOException {
        if (!status.isDirectory() || !"file".equals(status.getPath().toUri().getScheme())) {
            return false;
        }
        File folder = new File(status.getPath().toUri().getPath());
        File target = folder.getCanonicalFile();
        for (File above = folder.getParentFile(); above != null; above = above.getParentFile()) {
            if (above.getCanonicalFile().equals(target)) {
                return true;
            }
        }
        return false;
    }
}
