package dev.bitsift.weaver;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Keeps stack traces true. A class file names one source file, so every line number in a woven loop must be a line of
 * that file. Code from another file gets the line that called it, or else the line that declares the loop.
 */
final class LineNumbers {
    private LineNumbers() {}

    /** Removes the line numbers of the superclasses that were compiled from another file than the loop. */
    static void removeForeign(Lineage lineage) {
        for (ClassNode type : lineage.classes()) {
            if (!sourcePath(type).equals(sourcePath(lineage.subclass()))) {
                type.methods.forEach(method -> lines(method).forEach(method.instructions::remove));
            }
        }
    }

    private static String sourcePath(ClassNode type) {
        return type.name.substring(0, type.name.lastIndexOf('/') + 1) + type.sourceFile;
    }

    /** Puts the start of a method on the line of the loop's constructor. For an implicit one, that line declares the class. */
    static void startAtDeclaration(MethodNode method, ClassNode loop) {
        loop.methods.stream()
                .filter(constructor -> constructor.name.equals("<init>"))
                .flatMap(LineNumbers::lines)
                .findFirst()
                .ifPresent(declaration -> method.instructions.insert(mark(declaration.line)));
    }

    /** Returns a mark that puts the code after it on the same line as this instruction. */
    static InsnList resume(AbstractInsnNode instruction) {
        for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
            if (at instanceof LineNumberNode number) {
                return mark(number.line);
            }
        }
        return new InsnList();
    }

    /** Removes each line number that covers no instruction, since the JVM would report it instead of the next one. */
    static void removeEmpty(MethodNode method) {
        lines(method).filter(line -> !coversCode(line.getNext())).forEach(method.instructions::remove);
    }

    private static boolean coversCode(@Nullable AbstractInsnNode next) {
        return next instanceof LabelNode ? coversCode(next.getNext()) : next != null && next.getOpcode() >= 0;
    }

    static Stream<LineNumberNode> lines(MethodNode method) {
        return Stream.of(method.instructions.toArray())
                .filter(LineNumberNode.class::isInstance)
                .map(LineNumberNode.class::cast);
    }

    private static InsnList mark(int line) {
        LabelNode label = new LabelNode();
        InsnList mark = new InsnList();
        mark.add(label);
        mark.add(new LineNumberNode(line, label));
        return mark;
    }
}
