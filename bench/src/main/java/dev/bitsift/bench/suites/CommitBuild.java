package dev.bitsift.bench.suites;

import dev.bitsift.bench.run.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The library as it was at one commit of a clone. Its jars are kept, so that each JDK builds a commit only once. */
record CommitBuild(Path repository, String hash) {
    private static final List<String> MODULES = List.of("core", "simd");

    /** Takes any name that git knows for a commit. */
    static CommitBuild of(Path repository, String name) throws InterruptedException {
        try {
            return new CommitBuild(
                    repository,
                    Programs.output(
                            repository,
                            "git",
                            "rev-parse",
                            "--verify",
                            "--short",
                            "--end-of-options",
                            name + "^{commit}"));
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "'" + name + "' is no commit of a clone in " + repository + " (" + e.getMessage() + ")", e);
        }
    }

    List<Path> jars() {
        return MODULES.stream().map(this::jar).toList();
    }

    private Path jar(String module) {
        return folder().resolve("bitsift-" + module + ".jar");
    }

    private Path folder() {
        return repository.resolve(
                "bench-results/builds/" + hash + "-jdk" + Runtime.version().feature());
    }

    /** Builds the jars in a temporary folder, unless they are there already. The clone's own files stay as they are. */
    void build() throws IOException, InterruptedException {
        if (jars().stream().allMatch(Files::exists)) {
            return;
        }
        System.err.println("building " + hash);
        Path tree = Files.createTempDirectory("bitsift-" + hash);
        try {
            String top = Programs.output(repository, "git", "rev-parse", "--show-toplevel");
            Programs.output(Path.of(top), "git", "archive", "--output=" + tree.resolve("tree.tar"), hash);
            Programs.output(tree, "tar", "-xf", "tree.tar");
            Programs.output(
                    tree, "mvn", "-B", "-q", "-Dquick", "-Dmaven.test.skip=true", "-pl", "simd", "-am", "package");
            Files.createDirectories(folder());
            for (String module : MODULES) {
                keep(Library.jarsIn(tree.resolve(module + "/target")), module);
            }
        } finally {
            delete(tree);
        }
    }

    private void keep(List<Path> built, String module) throws IOException {
        if (built.size() != 1) {
            throw new IOException(
                    "the build of " + hash + " gave " + built.size() + " jars of " + module + ", not one");
        }
        // The rename keeps an interrupted copy from being taken for a jar.
        Path partial = Files.copy(built.get(0), folder().resolve("partial"), StandardCopyOption.REPLACE_EXISTING);
        Files.move(partial, jar(module), StandardCopyOption.REPLACE_EXISTING);
    }

    private static void delete(Path tree) throws IOException {
        try (Stream<Path> files = Files.walk(tree)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
