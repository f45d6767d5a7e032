package dev.bitsift.cli.search;

import dev.bitsift.cli.input.Format;
import dev.bitsift.cli.system.Choices;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says how an input stores its bits. */
public final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description =
                    "packed (default; most significant bit first), lsb, unpacked (one bit in each byte), text (0 and 1) or hex.")
    @Nullable
    Format named;

    public Format orPacked() {
        return named == null ? Format.PACKED : named;
    }

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Choices.names(Format.values()).iterator();
        }
    }
}
