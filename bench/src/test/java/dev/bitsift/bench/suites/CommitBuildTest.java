package dev.bitsift.bench.suites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitsift.bench.run.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommitBuildTest {
    @TempDir
    Path folder;

    @Test
    void aNameThatIsNoCommitIsRefused() {
        assertThatThrownBy(() -> CommitBuild.of(folder, "--all")).hasMessageStartingWith("'--all' is no commit");
    }

    /** The commit is empty, so a build of it would fail. */
    @Test
    void jarsAreKeptUnderTheCommitsHashAndAreNotBuiltAgain() throws Exception {
        Programs.output(folder, "git", "init");
        Programs.output(
                folder, "git -c user.name=a -c user.email=a@b commit --no-gpg-sign --allow-empty -m a".split(" ", -1));
        CommitBuild build = CommitBuild.of(folder, "HEAD");
        assertThat(Programs.output(folder, "git", "rev-parse", "HEAD")).startsWith(build.hash());
        for (Path jar : build.jars()) {
            assertThat(jar.toString()).contains(build.hash());
            Files.createDirectories(jar.getParent());
            Files.writeString(jar, "kept");
        }
        build.build();
        assertThat(build.jars()).hasSize(2).allSatisfy(jar -> assertThat(jar).hasContent("kept"));
    }

    @Test
    void onlyTheLibrarysOwnJarsAreTaken() throws Exception {
        for (String name : List.of("core-0.2.0", "core-0.2.0-sources", "simd-0.3.0-SNAPSHOT", "bench-0.2.0", "cli")) {
            Files.createFile(folder.resolve("bitsift-" + name + ".jar"));
        }
        assertThat(Library.jarsIn(folder))
                .containsExactly(
                        folder.resolve("bitsift-core-0.2.0.jar"), folder.resolve("bitsift-simd-0.3.0-SNAPSHOT.jar"));
    }
}
