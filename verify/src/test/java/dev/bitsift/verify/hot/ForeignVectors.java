package dev.bitsift.verify.hot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.tools.ToolProvider;
import org.apache.lucene.util.VectorUtil;

/**
 * Other users of the Vector API, whose type profiles the JIT shares with bitsift's kernels. Lucene uses the API only from
 * JDK 21 on, so loops over every width run as well.
 */
final class ForeignVectors {
    private static final String LOOPS = "EveryWidth";

    private ForeignVectors() {}

    /** Each release of Lucene names the JDKs whose Vector API it takes; the build picks one for these two. */
    static boolean luceneUsesVectors() {
        return Runtime.version().feature() == 21 || Runtime.version().feature() == 25;
    }

    /** Not done by the build, where JDK 17's warning about an incubating module would be an error. */
    static void compileInto(Path folder) throws IOException {
        Path source = folder.resolve(LOOPS + ".java");
        try (InputStream in = ForeignVectors.class.getResourceAsStream("/" + LOOPS + ".java.txt")) {
            Files.copy(in, source);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", Fork.VECTORS, source.toString());
        assertThat(status).as("%s", messages).isZero();
    }

    static void run(String folder) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {Path.of(folder).toUri().toURL()})) {
            ((Runnable) loader.loadClass(LOOPS).getConstructor().newInstance()).run();
        }
        byte[] bytes = new byte[384];
        new Random(1).nextBytes(bytes);
        float[] floats = new float[384];
        floats[0] = 1;
        double sum = 0;
        for (int i = 0; i < 20_000; i++) {
            sum += VectorUtil.dotProduct(bytes, bytes) + VectorUtil.squareDistance(bytes, bytes);
            sum += VectorUtil.cosine(bytes, bytes) + VectorUtil.int4DotProduct(bytes, bytes);
            sum += VectorUtil.dotProduct(floats, floats) + VectorUtil.cosine(floats, floats);
        }
        System.out.println("Lucene computed " + sum);
    }
}
