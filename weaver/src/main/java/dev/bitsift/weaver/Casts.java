package dev.bitsift.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Casts vectors and masks to their classes, which the constants of {@code Vectors} name.
 *
 * <p>C2 keeps a vector in a register only if it knows the vector's exact class at every call. It cannot infer that class
 * for the result of a factory or a reinterpretation, or for a loop variable. Once a method has used up its inlining budget,
 * it cannot for any result. It then relies on a type profile, which it may not have yet. A cast to a constant class gives
 * it the class, and compiles to nothing.
 */
final class Casts {
    private static final Pattern VECTOR = Pattern.compile("jdk/incubator/vector/(\\w+)Vector");
    private static final String ANY_VECTOR = "jdk/incubator/vector/Vector";
    private static final String MASK = "jdk/incubator/vector/VectorMask";

    private final ClassNode constants;

    /** {@code constants} has a field such as {@code INT} for each class of vectors, and {@code INT_MASK} for their masks. */
    Casts(ClassNode constants) {
        this.constants = constants;
    }

    /** Casts what is read from a variable that is assigned more than once. Only the debug table has a variable's type. */
    void addToVariables(MethodNode method) {
        if (method.localVariables == null) {
            return; // The method is abstract.
        }
        for (LocalVariableNode variable : method.localVariables) {
            String type = Type.getType(variable.desc).getInternalName();
            String constant = constantFor(type);
            // A variable's scope begins after its first assignment, so any store in the scope is a later one.
            if (constant != null && !uses(variable, Opcodes.ASTORE).isEmpty()) {
                uses(variable, Opcodes.ALOAD).forEach(load -> method.instructions.insert(load, cast(constant, type)));
            }
        }
    }

    private static List<AbstractInsnNode> uses(LocalVariableNode variable, int opcode) {
        List<AbstractInsnNode> uses = new ArrayList<>();
        for (AbstractInsnNode at = variable.start; !at.equals(variable.end); at = at.getNext()) {
            if (at instanceof VarInsnNode use && use.var == variable.index && use.getOpcode() == opcode) {
                uses.add(use);
            }
        }
        return uses;
    }

    /** Casts each vector and mask that a call returns. */
    void addToCalls(MethodNode method) {
        List<MethodInsnNode> calls = Stream.of(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .toList();
        for (MethodInsnNode call : calls) {
            String type = result(call);
            String constant = type.equals(MASK) ? maskConstant(calls) : constantFor(type);
            if (constant != null) {
                method.instructions.insert(call, cast(constant, type));
            }
        }
    }

    /** Returns {@code INT} for {@code IntVector}, and so on, or null if the type is no vector. */
    private static @Nullable String constantFor(String type) {
        Matcher vector = VECTOR.matcher(type);
        return vector.matches() ? vector.group(1).toUpperCase(Locale.ROOT) : null;
    }

    /** A mask's lane type is erased, so it is taken from the vectors that the loop compares. */
    private static String maskConstant(List<MethodInsnNode> calls) {
        List<String> compared = calls.stream()
                .filter(call -> result(call).equals(MASK))
                .map(call -> constantFor(call.owner))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (compared.size() != 1) {
            throw new IllegalStateException("it must compare vectors of one lane type, not " + compared);
        }
        return compared.get(0) + "_MASK";
    }

    /** Returns the type of a call's result. Where it is a plain {@code Vector}, the source's cast gives the lane type. */
    private static String result(MethodInsnNode call) {
        String declared = Type.getReturnType(call.desc).getInternalName();
        return declared.equals(ANY_VECTOR)
                        && call.getNext() instanceof TypeInsnNode cast
                        && cast.getOpcode() == Opcodes.CHECKCAST
                ? cast.desc
                : declared;
    }

    private InsnList cast(String constant, String type) {
        if (constants.fields.stream().noneMatch(field -> field.name.equals(constant))) {
            throw new IllegalStateException(
                    "it needs the constant " + constants.name + "." + constant + ": declare that");
        }
        InsnList code = new InsnList();
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, constants.name, constant, "Ljava/lang/Class;"));
        code.add(new InsnNode(Opcodes.SWAP));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;"));
        code.add(new TypeInsnNode(Opcodes.CHECKCAST, type));
        return code;
    }
}
