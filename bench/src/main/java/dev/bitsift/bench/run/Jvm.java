package dev.bitsift.bench.run;

import java.nio.file.Path;
import java.util.List;

/** What JMH forks: a JDK, flags beyond those of this JVM, and a class path. */
public record Jvm(Path home, List<String> flags, String classPath) {
    public static final Jvm OWN =
            new Jvm(Path.of(System.getProperty("java.home")), List.of(), System.getProperty("java.class.path"));
}
