package dev.bitsift.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** An SVG file with a title and a caption. It needs no fonts or graphics library. */
final class Svg {
    private final StringBuilder content = new StringBuilder();

    /** The height that the title and the caption take. */
    static final int HEAD = 50;

    Svg(int width, int height, String title, String caption) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>",
                width, HEAD + height);
        add("<rect width='100%%' height='100%%' fill='white'/>");
        text(10, 22, "font-size='15'", title);
        text(10, 40, "fill='#555555'", caption);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only use of its library.
    void add(String format, Object... values) {
        content.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void text(int x, int y, String style, String text) {
        add(
                "<text x='%d' y='%d' %s>%s</text>",
                x, y, style, text.replace("&", "&amp;").replace("<", "&lt;"));
    }

    void write(Path file) throws IOException {
        Files.writeString(file, content + "</svg>\n");
    }
}
