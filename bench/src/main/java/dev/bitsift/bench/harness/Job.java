package dev.bitsift.bench.harness;

import java.util.List;

/** One call of a search, and its right answer. Jobs on the same piece of a text share its array. */
@SuppressWarnings("ArrayRecordComponent") // The array's identity is what tells pieces apart.
public record Job(byte[] text, List<String> patterns, long matches) {}
