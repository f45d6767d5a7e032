package dev.bitsift.weaver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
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
 * <p>C2 keeps a vector in a register only if it knows the vector's class at every call. It cannot see that class for
 * factories, reinterpretations and loop variables, nor for any result once a method has grown past its inlining budget. It
 * then goes by a type profile, which depends on timing. A cast to a constant class tells it, and compiles to nothing.
 */
final class Casts {
    private static final String API = "jdk/incubator/vector/";
    private static final String MASK = API + "VectorMask";
    private static final Map<String, String> CONSTANTS = Map.of(
            API + "ByteVector",
            "BYTE",
            API + "ShortVector",
            "SHORT",
            API + "IntVector",
            "INT",
            API + "LongVector",
            "LONG");

    private Casts() {}

    /** Casts what is read from a variable that is assigned more than once. Only the debug table has its type. */
    static void addToVariables(MethodNode method) {
        if (method.localVariables == null) {
            return;
        }
        for (LocalVariableNode variable : method.localVariables) {
            String type = Type.getType(variable.desc).getInternalName();
            String constant = CONSTANTS.get(type);
            // Its scope begins after the first assignment.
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

    /** Casts what each call returns. */
    static void addToCalls(MethodNode method, String loop) {
        List<MethodInsnNode> calls = Stream.of(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast)
                .toList();
        for (MethodInsnNode call : calls) {
            String type = result(call);
            String constant = type.equals(MASK) ? maskConstant(calls, loop) : CONSTANTS.get(type);
            if (constant != null) {
                method.instructions.insert(call, cast(constant, type));
            }
        }
    }

    /** A mask's lane type is erased, so it is taken from the vectors that the loop compares. */
    private static String maskConstant(List<MethodInsnNode> calls, String loop) {
        List<String> compared = calls.stream()
                .filter(call -> result(call).equals(MASK) && CONSTANTS.containsKey(call.owner))
                .map(call -> CONSTANTS.get(call.owner) + "_MASK")
                .distinct()
                .toList();
        if (compared.size() != 1) {
            throw new IllegalStateException(loop + " must compare vectors of one lane type, not " + compared);
        }
        return compared.get(0);
    }

    private static String result(MethodInsnNode call) {
        return Type.getReturnType(call.desc).getInternalName();
    }

    private static InsnList cast(String constant, String type) {
        InsnList code = new InsnList();
        code.add(new FieldInsnNode(Opcodes.GETSTATIC, "dev/bitsift/simd/jvm/Vectors", constant, "Ljava/lang/Class;"));
        code.add(new InsnNode(Opcodes.SWAP));
        code.add(new MethodInsnNode(
                Opcodes.INVOKEVIRTUAL, "java/lang/Class", "cast", "(Ljava/lang/Object;)Ljava/lang/Object;"));
        code.add(new TypeInsnNode(Opcodes.CHECKCAST, type));
        return code;
    }
}
