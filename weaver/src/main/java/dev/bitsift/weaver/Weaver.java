package dev.bitsift.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites each subclass of {@code Loop} so that C2 keeps its vectors in registers. What the subclass computes is unchanged.
 *
 * <p>The subclass gets its own copy of {@code Loop}'s constants and of the method {@code run}. Every method that it
 * declares or inherits is {@linkplain Inlining inlined} into that copy, and every vector is {@linkplain Casts cast}.
 */
public final class Weaver {
    private static final String LOOP = "dev/bitsift/simd/loop/Loop";
    private static final String VECTORS = "dev/bitsift/simd/jvm/Vectors";
    private static final String ENTRY = "run";
    private static final String INITIALIZER = "<clinit>";
    // C2 inlines no method longer than this (FreqInlineSize). If it inlined a loop into a caller, it would compile the
    // loop again there, and might box its vectors.
    private static final int MAX_INLINED_BYTES = 325;

    private Weaver() {}

    /** Changes class files in place. The one argument is their folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (String name : List.of(LOOP, VECTORS)) {
            if (!Files.exists(folder.resolve(name + ".class"))) {
                throw new IllegalStateException(folder + " holds no " + name + ".class");
            }
        }
        Casts casts = new Casts(
                Lineage.read(folder.resolve(VECTORS + ".class"), folder).subclass());
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                Lineage lineage = Lineage.read(file, folder);
                if (needsWeaving(lineage)) {
                    try {
                        weave(lineage, casts);
                    } catch (IllegalStateException e) {
                        throw new IllegalStateException(
                                "cannot weave " + lineage.subclass().name + ": " + e.getMessage(), e);
                    }
                    Files.write(file, write(lineage.subclass()));
                }
            }
        }
    }

    /** An incremental build leaves loops that are woven already. They are the ones that declare {@code run}. */
    private static boolean needsWeaving(Lineage lineage) {
        ClassNode type = lineage.subclass();
        return lineage.base().name.equals(LOOP)
                && (type.access & Opcodes.ACC_ABSTRACT) == 0
                && method(type, ENTRY) == null;
    }

    private static void weave(Lineage lineage, Casts casts) {
        lineage.classes().forEach(Weaver::requireDebugTables);
        lineage.methods().forEach(casts::addToVariables);
        LineNumbers.removeForeign(lineage);

        MethodNode run = required(lineage.base(), ENTRY);
        LineNumbers.startAtDeclaration(run, lineage.subclass());
        Inlining.inlineAll(run, lineage);
        LineNumbers.removeEmpty(run);
        casts.addToCalls(run);
        // Every instruction takes at least one byte.
        for (long size = instructionCount(run); size <= MAX_INLINED_BYTES; size++) {
            run.instructions.insertBefore(lastReturn(run), new InsnNode(Opcodes.NOP));
        }
        adopt(lineage.subclass(), lineage.base(), run);
    }

    /** Without the tables, variables would get no casts and the loop would allocate. A constructor always has entries in them. */
    private static void requireDebugTables(ClassNode type) {
        MethodNode constructor = required(type, "<init>");
        if (type.sourceFile == null
                || constructor.localVariables.isEmpty()
                || LineNumbers.lines(constructor).findAny().isEmpty()) {
            throw new IllegalStateException(type.name + " lacks debug tables: compile it with -g");
        }
    }

    /** Moves {@code run} and the base's constants into the loop. The base's initializer runs before the loop's own. */
    private static void adopt(ClassNode loop, ClassNode base, MethodNode run) {
        MethodNode initializer = required(base, INITIALIZER);
        LineNumbers.startAtDeclaration(initializer, loop);
        MethodNode own = method(loop, INITIALIZER);
        if (own != null) {
            initializer.instructions.remove(lastReturn(initializer));
            initializer.instructions.add(own.instructions);
            loop.methods.remove(own);
        }
        loop.fields.addAll(base.fields);
        for (MethodNode method : List.of(initializer, run)) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof FieldInsnNode field && field.owner.equals(LOOP)) {
                    field.owner = loop.name;
                }
            }
            loop.methods.add(method);
        }
    }

    private static long instructionCount(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .count();
    }

    private static AbstractInsnNode lastReturn(MethodNode method) {
        AbstractInsnNode at = method.instructions.getLast();
        while (!Inlining.isReturn(at)) {
            at = at.getPrevious();
        }
        return at;
    }

    private static @Nullable MethodNode method(ClassNode type, String name) {
        return type.methods.stream()
                .filter(method -> method.name.equals(name))
                .findFirst()
                .orElse(null);
    }

    private static MethodNode required(ClassNode type, String name) {
        MethodNode method = method(type, name);
        if (method == null) {
            throw new IllegalStateException(type.name + " has no method " + name);
        }
        return method;
    }

    private static byte[] write(ClassNode type) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            // ASM would load both classes, which Maven's JVM cannot do for vectors. Object is enough, because a
            // variable whose type differs between two paths is not read after they meet.
            @Override
            protected String getCommonSuperClass(String one, String other) {
                return "java/lang/Object";
            }
        };
        type.accept(writer);
        return writer.toByteArray();
    }
}
