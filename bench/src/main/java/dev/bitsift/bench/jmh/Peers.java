package dev.bitsift.bench.jmh;

import dev.bitsift.bench.harness.Job;
import dev.bitsift.bench.harness.Skipped;
import dev.bitsift.bench.peers.GibaraBits;
import dev.bitsift.bench.peers.IndexOfPasses;
import dev.bitsift.bench.peers.PlainRead;
import dev.bitsift.bench.peers.ShiftRegister;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Times other ways to search bits in Java, on the jobs that {@link DefaultSearch} gets. */
public class Peers extends Searches {
    public enum Peer {
        /** Makes one pass for each pattern of a set. */
        SHIFT_REGISTER,
        INDEX_OF,
        GIBARA,
        /** Searches for nothing, and so shows the limit that the cache or the memory sets. */
        PLAIN_READ
    }

    @Param({"SHIFT_REGISTER", "INDEX_OF", "GIBARA", "PLAIN_READ"})
    public Peer peer = Peer.SHIFT_REGISTER;

    @Setup
    public void setUp() throws IOException {
        List<Job> jobs = asked().jobs();
        switch (peer) {
            case SHIFT_REGISTER -> prepare(jobs, set -> ShiftRegister.passes(set, errors, inverted));
            case INDEX_OF ->
                prepare(
                        jobs,
                        IndexOfPasses::prepare,
                        set -> new IndexOfPasses(only(set, IndexOfPasses.MIN_BITS))::count);
            case GIBARA -> prepare(jobs, GibaraBits::text, set -> GibaraBits.search(only(set, 1)));
            case PLAIN_READ -> prepare(jobs.stream().map(Peers::withChecksum).toList(), set -> PlainRead::checksum);
        }
    }

    private String only(List<String> set, int minBits) {
        if (set.size() > 1
                || errors > 0
                || inverted
                || set.get(0).length() < minBits
                || set.get(0).contains("?")) {
            throw new Skipped(peer + " finds one exact pattern of " + minBits + " bits or more, without wildcards");
        }
        return set.get(0);
    }

    private static Job withChecksum(Job job) {
        int sum = 0;
        for (byte b : job.text()) {
            sum ^= b;
        }
        return new Job(job.text(), job.patterns(), sum);
    }
}
