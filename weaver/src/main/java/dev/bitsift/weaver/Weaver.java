package dev.bitsift.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites each subclass of {@code Loop} as C2 needs it. The subclass gets its own copy of {@code Loop}'s constants, and one
 * method {@code run} into which every method that it has or inherits is inlined, with {@link Casts}. What it computes is unchanged.
 */
public final class Weaver {
    private static final String LOOP = "dev/bitsift/simd/loop/Loop";
    private static final String ENTRY = "run";
    private static final String INITIALIZER = "<clinit>";
    // C2 inlines no method longer than this. A loop that it inlined would be compiled again, and perhaps with garbage.
    private static final int MAX_INLINED_BYTES = 325;

    private Weaver() {}

    /** The one argument is the folder of class files, which are changed in place. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                List<ClassNode> lineage = lineage(file, folder);
                ClassNode loop = lineage.get(0);
                boolean isLoop =
                        lineage.get(lineage.size() - 1).name.equals(LOOP) && (loop.access & Opcodes.ACC_ABSTRACT) == 0;
                // An incremental build leaves classes that are woven already.
                if (isLoop && method(loop, ENTRY) == null) {
                    weave(lineage);
                    Files.write(file, write(loop));
                }
            }
        }
    }

    /** A class, then those of its superclasses that are in the folder. */
    private static List<ClassNode> lineage(Path file, Path folder) throws IOException {
        List<ClassNode> lineage = new ArrayList<>();
        for (Path next = file; Files.exists(next); ) {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(next)).accept(type, ClassReader.SKIP_FRAMES);
            lineage.add(type);
            next = folder.resolve(type.superName + ".class");
        }
        return lineage;
    }

    private static void weave(List<ClassNode> lineage) {
        ClassNode loop = lineage.get(0);
        ClassNode base = lineage.get(lineage.size() - 1);
        List<String> owners = lineage.stream().map(type -> type.name).toList();
        List<MethodNode> methods =
                lineage.stream().flatMap(type -> type.methods.stream()).toList();
        methods.forEach(Casts::addToVariables);
        MethodNode run = required(base, ENTRY);
        for (AbstractInsnNode at = run.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at instanceof MethodInsnNode call && owners.contains(call.owner)) {
                at = Inlining.replace(run, call, callee(methods, call));
            }
        }
        Casts.addToCalls(run, loop.name);
        // An instruction takes a byte at least.
        for (long size = instructionCount(run); size <= MAX_INLINED_BYTES; size++) {
            run.instructions.insertBefore(lastReturn(run), new InsnNode(Opcodes.NOP));
        }
        adopt(loop, base, run);
    }

    /** Gives the loop its {@code run}, and the base's constants as its own. */
    private static void adopt(ClassNode loop, ClassNode base, MethodNode run) {
        MethodNode initializer = required(base, INITIALIZER);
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

    /** The loop's own methods come first, as they override. */
    private static MethodNode callee(List<MethodNode> methods, MethodInsnNode call) {
        return methods.stream()
                .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                .findFirst()
                .orElseThrow();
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
            // Maven's JVM cannot load a vector class, and only dead variables meet with different types.
            @Override
            protected String getCommonSuperClass(String one, String other) {
                return "java/lang/Object";
            }
        };
        type.accept(writer);
        return writer.toByteArray();
    }
}
