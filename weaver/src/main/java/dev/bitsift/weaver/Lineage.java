package dev.bitsift.weaver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A class, followed by those of its superclasses that are in the same folder of class files. */
record Lineage(List<ClassNode> classes) {
    static Lineage read(Path file, Path folder) throws IOException {
        List<ClassNode> classes = new ArrayList<>();
        for (Path next = file; Files.exists(next); ) {
            ClassNode type = new ClassNode();
            new ClassReader(Files.readAllBytes(next)).accept(type, ClassReader.SKIP_FRAMES);
            classes.add(type);
            next = folder.resolve(type.superName + ".class");
        }
        return new Lineage(classes);
    }

    ClassNode subclass() {
        return classes.get(0);
    }

    ClassNode base() {
        return classes.get(classes.size() - 1);
    }

    List<MethodNode> methods() {
        return classes.stream().flatMap(type -> type.methods.stream()).toList();
    }

    /** Returns the method that a call reaches on an instance of the subclass, if one of these classes declares it. */
    Optional<MethodNode> callee(MethodInsnNode call) {
        Optional<MethodNode> named = find(
                classes.stream()
                        .dropWhile(type -> !type.name.equals(call.owner))
                        .toList(),
                call);
        boolean mayBeOverridden = call.getOpcode() == Opcodes.INVOKEVIRTUAL
                && named.isPresent()
                && (named.get().access & Opcodes.ACC_PRIVATE) == 0;
        return mayBeOverridden ? find(classes, call) : named;
    }

    private static Optional<MethodNode> find(List<ClassNode> classes, MethodInsnNode call) {
        return classes.stream()
                .flatMap(type -> type.methods.stream())
                .filter(method -> method.name.equals(call.name) && method.desc.equals(call.desc))
                .findFirst();
    }
}
