package dev.bitsift.cli;

import dev.bitsift.cli.system.Terminal;
import java.util.ArrayList;
import java.util.List;

/** Loads the classes of the usual short commands, for the launcher to put in its class-data archive. */
final class SampleRuns {
    // None of these runs is long enough for vector code, whose module is loaded too late for its classes to be
    // archived.
    private static final List<String> COMMANDS = List.of(
            "find 0x504B0304",
            "find --count --max-errors 2 --inverted 0x504B0304",
            "find --json --extract 16 --format lsb -e 0x504B,?{16} -e 0x314159265359314159",
            "find --code nrzi --extract 8 0x7E7E",
            "find --qpsk --json 0x504B0304",
            "find -cm1 --format int8 0b0110",
            "frames --length 64 --confirm 1 --max-errors 1 0x504B0304",
            "frames --length 64 --confirm 1 --slip 1 --qpsk --format int8 --soft -m 1 0x50",
            "frames --length-field 0:4 --code manchester -m 1 0x5",
            "find --help");

    private SampleRuns() {}

    /** Searches the file that is named, which may be any small one. */
    public static void main(String[] args) {
        for (String command : COMMANDS) {
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.add(args[0]);
            Main.run(words.toArray(String[]::new), Terminal.system());
        }
    }
}
