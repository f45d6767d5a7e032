package dev.bitsift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class StoredPatternTest {
    /** The serialized form of 0x1A?F. Every later release must read these bytes. */
    private static final String STORED = "aced00057372001d6465762e626974736966742e4269745061747465726e2453746f726564"
            + "00000000000000000200014c00077061747465726e7400124c6a6176612f6c616e672f537472696e673b7870740006307831413f46";

    @Test
    void readsAndWritesTheStoredForm() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(BitPattern.parse("0x1A?F"));
        }
        assertThat(HexFormat.of().formatHex(bytes.toByteArray())).isEqualTo(STORED);
        assertThat(read(STORED)).isEqualTo(BitPattern.parse("0x1A?F"));
    }

    @Test
    void refusesADamagedPattern() {
        assertThatThrownBy(() -> read(STORED.replace("3f46", "3f47")))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("'G' is not a hex digit");
    }

    private static Object read(String hex) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in =
                new ObjectInputStream(new ByteArrayInputStream(HexFormat.of().parseHex(hex)))) {
            return in.readObject();
        }
    }
}
