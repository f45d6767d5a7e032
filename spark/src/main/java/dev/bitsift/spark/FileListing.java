package dev.bitsift.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Turns paths into the files that they name. */
final class FileListing {
    private final ReadOptions options;
    private final Map<Path, FileStatus> files = new TreeMap<>();

    private FileListing(ReadOptions options) {
        this.options = options;
    }

    /** The files in the order of their paths, each once however many paths lead to it. */
    static List<FileStatus> list(ReadOptions options, Configuration hadoop) throws IOException {
        FileListing listing = new FileListing(options);
        for (String name : options.paths()) {
            try {
                Path path = new Path(name);
                FileSystem system = path.getFileSystem(hadoop);
                for (FileStatus status : resolve(system, path)) {
                    listing.add(system, status);
                }
            } catch (IOException | IllegalArgumentException e) {
                throw new IOException("cannot list " + name + ": " + e.getMessage(), e);
            }
        }
        return List.copyOf(listing.files.values());
    }

    /** A path that exists is taken as it stands, so that a name may hold brackets. */
    private static List<FileStatus> resolve(FileSystem system, Path path) throws IOException {
        try {
            return List.of(system.getFileStatus(path));
        } catch (FileNotFoundException missing) {
            FileStatus[] matches = system.globStatus(path);
            if (matches == null) {
                throw missing;
            }
            List<FileStatus> shown = Arrays.stream(matches)
                    .filter(match -> !isHiddenFrom(path, match.getPath()))
                    .toList();
            if (shown.isEmpty()) {
                throw new FileNotFoundException("the glob matches nothing");
            }
            return shown;
        }
    }

    /** As in a shell, a wildcard does not match the first character of a hidden name. */
    private static boolean isHiddenFrom(Path glob, Path match) {
        for (; glob != null && match != null; glob = glob.getParent(), match = match.getParent()) {
            if (isHidden(match)
                    && (glob.getName().startsWith("*") || glob.getName().startsWith("?"))) {
                return true;
            }
        }
        return false;
    }

    /** Hadoop's convention, which covers checksum files, {@code _SUCCESS} and unfinished output. */
    private static boolean isHidden(Path path) {
        return path.getName().startsWith(".") || path.getName().startsWith("_");
    }

    private void add(FileSystem system, FileStatus status) throws IOException {
        if (status.isDirectory()) {
            for (FileStatus child : system.listStatus(status.getPath())) {
                if (!isHidden(child.getPath()) && (options.recursive() || !child.isDirectory())) {
                    add(system, child);
                }
            }
        } else if (options.nameFilter().accept(status.getPath())) {
            files.put(status.getPath(), status);
        }
    }
}
