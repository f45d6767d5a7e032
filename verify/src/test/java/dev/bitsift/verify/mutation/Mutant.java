package dev.bitsift.verify.mutation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** One entry of PIT's report. */
record Mutant(Path reports, Element entry) {
    static List<Mutant> readAll(Path reports) throws Exception {
        NodeList entries = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(reports.resolve("mutations.xml").toFile())
                .getElementsByTagName("mutation");
        return IntStream.range(0, entries.getLength())
                .mapToObj(i -> new Mutant(reports, (Element) entries.item(i)))
                .toList();
    }

    boolean detected() {
        return Boolean.parseBoolean(entry.getAttribute("detected"));
    }

    /** The mutated class, as a path without its extension. */
    String classPath() {
        return field("mutatedClass").replace('.', '/');
    }

    /** The class file that PIT's EXPORT feature wrote. Its folder has a number that the report does not give. */
    Path classFile() throws IOException {
        try (Stream<Path> folders = Files.list(reports.resolve("export/" + classPath() + "/mutants"))) {
            return folders.filter(this::isIn)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("PIT did not export " + this))
                    .resolve(field("mutatedClass") + ".class");
        }
    }

    private boolean isIn(Path folder) {
        String id = "method=%s, methodDesc=%s], indexes=[%s], mutator=%s]"
                .formatted(field("mutatedMethod"), field("methodDescription"), field("index"), field("mutator"));
        try {
            return Files.readString(folder.resolve("details.txt")).contains(id);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String field(String name) {
        return entry.getElementsByTagName(name).item(0).getTextContent();
    }

    @Override
    public String toString() {
        return field("sourceFile") + ":" + field("lineNumber") + " " + field("description");
    }
}
