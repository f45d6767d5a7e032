package dev.bitsift.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.bitsift.BitOrder;
import dev.bitsift.LineCode;
import dev.bitsift.cli.input.Format;
import dev.bitsift.verify.cases.Storage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.function.ObjIntConsumer;

/** Writes a string of 0 and 1 as the files that the command line reads. */
final class Captures {
    private Captures() {}

    static String hex(String bits) {
        return HexFormat.of().withUpperCase().formatHex(Storage.pack(bits, BitOrder.MSB_FIRST));
    }

    static String bits(String hex) {
        StringBuilder bits = new StringBuilder();
        hex.chars().forEach(digit -> bits.append(Integer.toBinaryString(16 + Character.digit(digit, 16)), 1, 5));
        return bits.toString();
    }

    /** Sends data bits in a line code. An NRZ code begins with a reference level of 0. */
    static String send(LineCode code, String data) {
        StringBuilder levels = new StringBuilder(code == LineCode.NRZI || code == LineCode.NRZM ? "0" : "");
        for (int i = 0; i < data.length(); i++) {
            char bit = data.charAt(i);
            switch (code) {
                case NONE -> levels.append(bit);
                case MANCHESTER -> levels.append(bit == '1' ? "10" : "01");
                case NRZI, NRZM -> {
                    boolean changes = (bit == '1') == (code == LineCode.NRZM);
                    levels.append((char) (levels.charAt(levels.length() - 1) ^ (changes ? 1 : 0)));
                }
            }
        }
        return levels.toString();
    }

    /** Swaps I and Q if the symbols are mirrored, and then makes (I, Q) into (-Q, I) for each 90 degrees. */
    static String turn(String symbols, boolean mirrored, int rotation) {
        StringBuilder turned = new StringBuilder();
        for (int at = 0; at < symbols.length(); at += 2) {
            char i = symbols.charAt(mirrored ? at + 1 : at);
            char q = symbols.charAt(mirrored ? at : at + 1);
            for (int degrees = 0; degrees < rotation; degrees += 90) {
                char negatedQ = (char) (q ^ 1);
                q = i;
                i = negatedQ;
            }
            turned.append(i).append(q);
        }
        return turned.toString();
    }

    static byte[] encode(Format format, String bits) {
        return switch (format) {
            case PACKED, LSB -> Storage.pack(bits, format.packedOrder().orElseThrow());
            case TEXT -> bits.getBytes(US_ASCII);
            case HEX -> hex(bits).getBytes(US_ASCII);
            case RTL433 -> ("codes : {" + bits.length() + "}" + hex(bits)).getBytes(US_ASCII);
            case UNPACKED -> words(bits, 1, 1, (out, value) -> out.put((byte) value));
            case INT8 -> words(bits, 1, 1, (out, value) -> out.put((byte) (100 * value - 50)));
            case FLOAT32 -> words(bits, 1, 4, (out, value) -> out.putFloat(value - 0.5f));
            case DIBITS -> words(bits, 2, 1, (out, value) -> out.put((byte) value));
            case NEGATED_DIBITS -> words(bits, 2, 1, (out, value) -> out.put((byte) ((value + 2) % 4)));
            case SWAP16 -> words(bits, 16, 2, (out, value) -> out.putShort((short) value));
            case SWAP32 -> words(bits, 32, 4, ByteBuffer::putInt);
        };
    }

    /** Has the writer put each {@code wordBits} bits in {@code wordBytes} little-endian bytes. */
    static byte[] words(String bits, int wordBits, int wordBytes, ObjIntConsumer<ByteBuffer> writer) {
        ByteBuffer out =
                ByteBuffer.allocate(bits.length() / wordBits * wordBytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + wordBits <= bits.length(); at += wordBits) {
            writer.accept(out, Integer.parseUnsignedInt(bits, at, at + wordBits, 2));
        }
        return out.array();
    }

    /** A NumPy file, in version 1 or 2 of its format. */
    static byte[] numPy(int version, String type, boolean fortran, byte[] data) {
        String fields =
                "{'descr': '%s', 'fortran_order': %s, 'shape': (2, 3), }".formatted(type, fortran ? "True" : "False");
        ByteBuffer out = ByteBuffer.allocate(128 + data.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put("\u0093NUMPY".getBytes(ISO_8859_1)).putShort((short) version);
        if (version == 1) {
            out.putShort((short) 118);
        } else {
            out.putInt(116);
        }
        out.put((fields + " ".repeat(127 - out.position() - fields.length()) + "\n").getBytes(US_ASCII));
        return out.put(data).array();
    }
}
