package dev.bitsift.weaver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;

/** A miniature of simd's build: a small {@code Loop} and {@code Vectors}, and the classes that a test adds. */
final class Build {
    static final String LOOP = "dev.bitsift.simd.loop.Loop";
    static final String VECTORS = "dev.bitsift.simd.jvm.Vectors";

    private final Path folder;
    private final Map<String, String> sources = new LinkedHashMap<>();

    Build(Path folder) {
        this.folder = folder;
        add(LOOP, """
                public abstract class Loop implements java.util.function.IntUnaryOperator {
                    private static final int NAME_LENGTH =
                            java.lang.invoke.MethodHandles.lookup().lookupClass().getName().length();
                    public int applyAsInt(int n) { return run(n); }
                    public int run(int n) { return body(java.util.Objects.checkIndex(n, 100)); }
                    protected abstract int body(int n);
                    protected static int nameLength() { return NAME_LENGTH; }
                    protected static int divide(int a, int b) { return a / b; }
                }""");
        add(VECTORS, """
                public class Vectors {
                    public static final Class<?> INT = IntVector.SPECIES_128.vectorType();
                    public static final Class<?> INT_MASK = IntVector.SPECIES_128.maskType();
                }""");
    }

    /** Adds or replaces a source file. The package and the imports go on its first line, so lines keep their numbers. */
    Build add(String name, String source) {
        int dot = name.lastIndexOf('.');
        String header = dot < 0 ? "import " + LOOP + "; " : "package " + name.substring(0, dot) + "; ";
        sources.put(name.substring(dot + 1), header + "import jdk.incubator.vector.*; " + source);
        return this;
    }

    Build compile(String debugOption) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of(debugOption, "-proc:none", "--add-modules=jdk.incubator.vector", "-d", folder.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        return this;
    }

    Build weave() throws IOException {
        Weaver.main(new String[] {folder.toString()});
        return this;
    }

    Build compileAndWeave() throws IOException {
        return compile("-g").weave();
    }

    /** Runs the class {@code Example} as it now is on disk. */
    int run(int n) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            return ((IntUnaryOperator)
                            loader.loadClass("Example").getConstructor().newInstance())
                    .applyAsInt(n);
        }
    }

    byte[] bytes() throws IOException {
        return Files.readAllBytes(folder.resolve("Example.class"));
    }

    /** Returns the instructions of one type in the method {@code Example.run}. */
    <T extends AbstractInsnNode> List<T> instructions(Class<T> type) throws IOException {
        ClassNode example = new ClassNode();
        new ClassReader(bytes()).accept(example, 0);
        return example.methods.stream()
                .filter(method -> method.name.equals("run"))
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
