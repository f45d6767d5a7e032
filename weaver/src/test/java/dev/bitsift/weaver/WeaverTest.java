package dev.bitsift.weaver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

class WeaverTest {
    private static final String SUMS_VECTORS = """
            public class Example extends Loop {
                protected int body(int n) {
                    IntVector step = IntVector.broadcast(IntVector.SPECIES_128, 3);
                    IntVector sum = step;
                    for (int i = 0; i < n; i++) {
                        sum = sum.add(step);
                    }
                    return sum.eq(9).trueCount();
                }
            }""";

    private Build build;

    @BeforeEach
    void startABuild(@TempDir Path folder) {
        build = new Build(folder);
    }

    @Test
    void inlinesEveryHelperAndKeepsTheAnswers() throws Exception {
        build.add("Example", """
                public class Example extends Loop {
                    protected int body(int n) { return 1 + (int) sumUpTo(n, 10L) * divide(n, 2); }
                    private static long sumUpTo(int n, long limit) {
                        long sum = 0;
                        for (int i = 1; i <= n; i++) {
                            sum += i;
                            if (sum > limit) return -sum;
                        }
                        return sum;
                    }
                }""").compileAndWeave();
        assertThat(build.run(4)).isEqualTo(1 + 10 * 2);
        assertThat(build.run(7)).isEqualTo(1 - 15 * 3);
        assertThat(build.instructions(MethodInsnNode.class))
                .extracting(call -> call.name)
                .containsExactly("checkIndex");
    }

    @Test
    void inlinesTheMethodThatTheJvmWouldCall() throws Exception {
        build.add("Parent", """
                abstract class Parent extends Loop {
                    protected int body(int n) { return 1000 * hidden() + 100 * own() + overridden(); }
                    static int hidden() { return 1; }
                    private int own() { return 2; }
                    int overridden() { return 3; }
                }""").add("Example", """
                public class Example extends Parent {
                    static int hidden() { return 7; }
                    int own() { return 8; }
                    int overridden() { return 40 + super.overridden(); }
                }""");
        assertThat(build.compileAndWeave().run(0)).isEqualTo(1243);
    }

    @Test
    void givesALoopItsOwnCopyOfTheConstantsBesideThoseItHas() throws Exception {
        build.add("Example", """
                public class Example extends Loop {
                    static final int OWN = Integer.parseInt("100");
                    protected int body(int n) { return OWN + nameLength(); }
                }""").compile("-g");
        assertThat(build.run(0)).isEqualTo(100 + Build.LOOP.length());
        assertThat(build.weave().run(0)).isEqualTo(100 + "Example".length());
    }

    @Test
    void castsResultsAndVariablesThatAreAssignedAgain() throws Exception {
        build.add("Example", SUMS_VECTORS).compileAndWeave();
        // These follow broadcast, sum, add, sum and eq. The variable step needs none.
        assertThat(build.instructions(FieldInsnNode.class))
                .filteredOn(field -> field.owner.endsWith("/Vectors"))
                .extracting(field -> field.name)
                .containsExactly("INT", "INT", "INT", "INT", "INT_MASK");
        assertThat(build.run(2)).isEqualTo(4);
        assertThat(build.run(3)).isZero();
    }

    @Test
    void castsAResultWhoseLaneTypeOnlyTheSourceStates() throws Exception {
        build.add("Example", """
                public class Example extends Loop {
                    static final Vector<Long> ONES = LongVector.broadcast(LongVector.SPECIES_128, 1);
                    protected int body(int n) { return ((IntVector) ONES.reinterpretShape(IntVector.SPECIES_128, 0)).lane(n); }
                }""").compileAndWeave();
        assertThat(build.instructions(FieldInsnNode.class))
                .extracting(field -> field.name)
                .containsOnlyOnce("INT");
        assertThat(build.run(2)).isEqualTo(1);
    }

    @Test
    void makesAShortLoopTooLongForC2ToInline() throws Exception {
        build.add("Example", SUMS_VECTORS).compileAndWeave();
        assertThat(build.instructions(AbstractInsnNode.class))
                .filteredOn(instruction -> instruction.getOpcode() >= 0)
                .hasSizeGreaterThan(325);
    }

    @Test
    void leavesAWovenLoopAlone() throws Exception {
        byte[] once = build.add("Example", SUMS_VECTORS).compileAndWeave().bytes();
        assertThat(build.weave().bytes()).isEqualTo(once);
    }

    @Test
    void aStackTraceNamesTheNearestLineOfTheLoopsOwnFile() throws Exception {
        build.add("Parent", "\n".repeat(50) + """
                abstract class Parent extends Loop {
                    protected int body(int n) { return hook(n) / (n - 4); }
                    abstract int hook(int n);
                    int inherited(int n) { return 1 / n; }
                }""").add("Example", """
                public class Example extends Parent {
                    int hook(int n) {
                        int a = divide(1, n);
                        int b = inherited(n - 1);
                        int c = helper(n - 2) / (n - 3);
                        return a + b + c;
                    }
                    static int helper(int n) {
                        return 1 / n;
                    }
                }""").compileAndWeave();
        assertThat(Stream.of(0, 1, 2, 3, 4, 100).map(this::whereItThrows))
                .containsExactly(
                        "Example.java:3", // A static helper of another file gets the line of its call.
                        "Example.java:4", // So does an inherited method.
                        "Example.java:9", // A helper of this file keeps its line.
                        "Example.java:5", // The caller's line resumes after the helper.
                        "Example.java:1", // Code that no line of this file calls gets the class's declaration.
                        "Example.java:1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-g:none", "-g:source,lines", "-g:lines,vars", "-g:source,vars"})
    void refusesClassesWithoutDebugTables(String option) throws IOException {
        build.add("Example", SUMS_VECTORS).compile(option);
        assertThatIllegalStateException().isThrownBy(build::weave).withMessageContainingAll("Example", "-g");
    }

    @Test
    void refusesToNameAConstantThatDoesNotExist() {
        assertRefused(SUMS_VECTORS.replace("IntVector", "LongVector"), "Vectors.LONG");
    }

    @Test
    void refusesAVectorThatItWouldLeaveWithoutACast() {
        assertRefused(SUMS_VECTORS.replace("IntVector", "FloatVector"), "Vectors.FLOAT");
    }

    @Test
    void refusesMasksOfTwoLaneTypes() {
        build.add(Build.VECTORS, "public class Vectors { public static Class<?> INT, INT_MASK, LONG, LONG_MASK; }");
        assertRefused(
                SUMS_VECTORS.replace("return", "return sum.reinterpretAsLongs().eq(0).trueCount() +"), "one lane type");
    }

    @Test
    void refusesAHelperThatCatches() {
        assertRefused("""
                public class Example extends Loop {
                    protected int body(int n) {
                        try { return 1 / n; } catch (ArithmeticException e) { return 0; }
                    }
                }""", "body catches");
    }

    @Test
    void refusesRecursion() {
        assertRefused("""
                public class Example extends Loop {
                    protected int body(int n) { return n == 0 ? 0 : body(n - 1); }
                }""", "recursive");
    }

    @Test
    void refusesAFolderWithoutLoop() {
        assertThatIllegalStateException().isThrownBy(build::weave).withMessageContaining("Loop.class");
    }

    private void assertRefused(String example, String reason) {
        assertThatIllegalStateException()
                .isThrownBy(build.add("Example", example)::compileAndWeave)
                .withMessageContainingAll("Example", reason);
    }

    private String whereItThrows(int n) {
        return Stream.of(catchThrowable(() -> build.run(n)).getStackTrace())
                .filter(frame -> frame.getClassName().equals("Example"))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .findFirst()
                .orElseThrow();
    }
}
