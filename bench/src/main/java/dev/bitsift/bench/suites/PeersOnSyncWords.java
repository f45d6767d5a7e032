package dev.bitsift.bench.suites;

import dev.bitsift.bench.harness.Finders;
import dev.bitsift.bench.harness.RealisticData;
import dev.bitsift.bench.harness.Table;
import dev.bitsift.bench.harness.Workload;
import dev.bitsift.bench.peers.Hyperscan;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The sync words of real formats, in data that is far from random, beside Hyperscan. */
final class PeersOnSyncWords {
    private record Word(String format, String pattern) {}

    private static final List<Word> WORDS = List.of(
            new Word("IRIG 106", "0xEB90"),
            new Word("IRIG 106", "0xFAF320"),
            new Word("CCSDS", "0x1ACFFC1D"),
            new Word("H.264", "0x00000001"),
            new Word("bzip2", "0x314159265359"),
            new Word("P25", "0x5575F5FF77FF"));

    private PeersOnSyncWords() {}

    static Table measure(Optional<Hyperscan> hyperscan, long seed) throws IOException {
        List<Workload> workloads = new ArrayList<>();
        RealisticData.machineCode()
                .ifPresentOrElse(
                        workloads::add, () -> System.out.println("Machine code is absent: this JDK has no server VM."));
        workloads.add(RealisticData.text(seed));
        workloads.add(RealisticData.bitmap(seed));
        Table table = PeersOnSets.table("data, sync word");
        for (Workload workload : workloads) {
            workload.plant(
                    WORDS.stream().map(word -> Finders.binary(word.pattern())).toList());
            for (Word word : WORDS) {
                String bits = Finders.binary(word.pattern());
                String name = workload.name() + ", " + word.format() + " " + word.pattern();
                long matches = new ShiftRegister(bits).count(workload.bytes());
                table.addAll(PeersOnSets.row(name, hyperscan, workload, List.of(bits), matches));
            }
        }
        return table;
    }
}
