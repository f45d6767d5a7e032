package dev.bitsift.verify.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitsift.BitFinder;
import dev.bitsift.BitOrder;
import dev.bitsift.Engine;
import dev.bitsift.LineCode;
import dev.bitsift.MatchHandler;
import dev.bitsift.Orientation;
import dev.bitsift.verify.cases.Case;
import dev.bitsift.verify.cases.Coding;
import dev.bitsift.verify.cases.Difference;
import dev.bitsift.verify.cases.Rules;
import dev.bitsift.verify.cases.Shape;
import dev.bitsift.verify.cases.Storage;
import dev.bitsift.verify.cases.Texture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds finders with a line code or QPSK to the oracle, in every kind of search. */
class CodedFindersTest {
    // A parallel search gives each task this many bits of the file.
    private static final int TASK_BITS = 8 * 4 * 1024 * 1024;

    private interface Search {
        long run(MatchHandler handler) throws IOException;
    }

    static Stream<Rules> codings() {
        return Stream.of(LineCode.values()).map(code -> Rules.DEFAULT.with(code, code == LineCode.NONE));
    }

    static Stream<Arguments> codingsOnEachEngine() {
        return codings()
                .flatMap(coding -> Stream.of(Engine.SCALAR, Engine.SIMD).map(engine -> Arguments.of(coding, engine)));
    }

    private static Case draw(Rules coding, int textBits, Random random) {
        int patternBits = 1 + random.nextInt(List.of(6, 20, 70, 200).get(random.nextInt(4)));
        Rules rules = new Rules(
                random.nextBoolean() ? 0 : random.nextInt(2 + patternBits / 3),
                random.nextInt(4) == 0 ? 2 + random.nextInt(8) : 1,
                random.nextBoolean(),
                random.nextBoolean(),
                coding.code(),
                coding.qpsk());
        return new Shape(
                        Shape.pick(random, Texture.values()),
                        textBits,
                        patternBits,
                        random.nextBoolean() ? 1 : 2 + random.nextInt(3),
                        random.nextInt(3) == 0,
                        rules,
                        random.nextBoolean(),
                        Shape.pick(random, Storage.values()),
                        Shape.pick(random, BitOrder.values()))
                .generate(random.nextLong());
    }

    @ParameterizedTest
    @MethodSource("codingsOnEachEngine")
    void inMemoryAndInStreams(Rules coding, Engine engine) {
        Random random = new Random(engine == Engine.SCALAR ? 1 : 2);
        Variant variant = Variant.of(engine);
        List<Match> reached = new ArrayList<>();
        for (int i = 0; i < (engine == Engine.SCALAR ? 150 : 30); i++) {
            Case tried = draw(coding, random.nextInt(i % 5 == 0 ? 4000 : 500), random);
            Differential.disagreement(tried, variant).ifPresent(wrong -> {
                throw new AssertionError(SelfCheck.report(tried, variant, wrong));
            });
            reached.addAll(Match.expected(tried));
        }
        assertThat(reached).anyMatch(match -> match.errors() > 0 && match.pattern() > 0);
        assertThat(reached.stream().map(Match::orientation).distinct()).hasSize(coding.qpsk() ? 8 : 2);
    }

    @ParameterizedTest
    @MethodSource("codingsOnEachEngine")
    void inFiles(Rules coding, Engine engine) throws IOException {
        Random random = new Random(engine == Engine.SCALAR ? 1 : 2);
        for (int i = 0; i < (engine == Engine.SCALAR ? 40 : 8); i++) {
            Case tried = draw(coding, 8 * random.nextInt(80), random);
            try (FileChannel file = Storage.temporaryFile()) {
                Storage.write(ByteBuffer.wrap(Storage.pack(tried.text(), tried.order())), file);
                checkFile(tried, Variant.of(engine).finder(tried.patterns(), tried.rules()), file, 1 + i % 9);
            }
        }
    }

    private static void checkFile(Case tried, BitFinder finder, FileChannel file, int splitBytes) throws IOException {
        BitOrder order = tried.order();
        List<Match> all = Match.expected(tried.withRange(0, tried.text().length()));
        check("a channel\n" + tried, all, handler -> finder.scan(file.position(0), order, handler));
        check(
                "an InputStream\n" + tried,
                all,
                handler -> finder.scan(Channels.newInputStream(file.position(0)), order, handler));
        for (int at = 0; at < file.size(); at += splitBytes) {
            int from = at;
            check(
                    "the split at byte " + from + "\n" + tried,
                    all.stream()
                            .filter(match -> match.offset() / 8 / splitBytes == from / splitBytes)
                            .toList(),
                    handler -> finder.scanSplit(file, order, from, from + splitBytes, handler));
        }
        for (int threads : new int[] {1, 2}) {
            check(
                    "a range on " + threads + " threads\n" + tried,
                    Match.expected(tried),
                    handler -> finder.scanParallel(
                            file, order, tried.from(), tried.to(), ForkJoinPool.commonPool(), threads, handler));
        }
    }

    /** Three syncs follow each other without a gap, and the first task ends at either edge of the second. */
    @ParameterizedTest
    @MethodSource("codings")
    void whereOneParallelTaskEndsAndTheNextBegins(Rules coding) throws IOException {
        List<String> sync = List.of("00011010110011111111110000011101");
        Coding sent = new Coding(coding.code(), coding.qpsk() ? Orientation.MIRRORED_90 : Orientation.UPRIGHT);
        String margin = "0".repeat(64);
        String tail = margin + sent.encode(sync.get(0).repeat(3), '0') + margin;
        int length = sent.captureBits(sync.get(0).length());
        int second = margin.length() + length;
        try (FileChannel file = Storage.temporaryFile()) {
            file.write(ByteBuffer.wrap(Storage.pack(tail, BitOrder.MSB_FIRST)), TASK_BITS / 8);
            for (boolean overlapping : new boolean[] {true, false}) {
                Rules rules = new Rules(0, 1, overlapping, false, coding.code(), coding.qpsk());
                BitFinder finder = Variant.of(Engine.SCALAR).finder(sync, rules);
                List<Match> expected = Match.all(sync, rules, tail).stream()
                        .map(match -> match.movedBy(TASK_BITS))
                        .toList();
                assertThat(expected).hasSize(3);
                for (int from : new int[] {second - 1, second, second + 1, second + length - 1}) {
                    check(
                            rules + " from " + from,
                            expected,
                            handler -> finder.scanParallel(
                                    file,
                                    BitOrder.MSB_FIRST,
                                    from,
                                    8 * file.size(),
                                    ForkJoinPool.commonPool(),
                                    2,
                                    handler));
                }
            }
        }
    }

    private static void check(String what, List<Match> expected, Search search) throws IOException {
        List<Match> found = new ArrayList<>();
        long reported = search.run(Match.into(found));
        assertThat(Difference.between(what, expected, found)).isEmpty();
        assertThat(List.of(reported, search.run(MatchHandler.IGNORE))).as(what).containsOnly((long) expected.size());
    }
}
