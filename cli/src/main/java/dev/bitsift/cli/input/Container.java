package dev.bitsift.cli.input;

import org.jspecify.annotations.Nullable;

/** The kinds of file in which captures are often wrapped, and whose own bytes a format would misread as data. */
enum Container {
    ZIP(Sniffer.ZIP_SIGNATURE, "a zip archive", "unzip it first"),
    GZIP("\u001F\u008B\b", "a gzip file", "pipe it through gzip -dc"),
    BZIP2("BZh?1AY", "a bzip2 file", "pipe it through bzip2 -dc"),
    XZ("\u00FD7zXZ\0", "an xz file", "pipe it through xz -dc"),
    ZSTANDARD("(\u00B5/\u00FD", "a Zstandard file", "pipe it through zstd -dc"),
    WAV("RIFF????WAVE", "a WAV file", "take out its samples with sox IN -t raw OUT");

    /** The file's first bytes, in which {@code ?} is any byte. */
    private final String signature;

    private final String description;
    private final String fix;

    Container(String signature, String description, String fix) {
        this.signature = signature;
        this.description = description;
        this.fix = fix;
    }

    /** Returns the container that the input looks like, or null. */
    static @Nullable Container of(Head head) {
        for (Container container : values()) {
            if (head.startsWith(container.signature)) {
                return container;
            }
        }
        return null;
    }

    String warning() {
        return "this looks like " + description + ", but its bytes are read as they are: " + fix;
    }
}
