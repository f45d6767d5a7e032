package dev.bitsift.weaver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts a method's code in the place of a call. A vector that crosses a call is boxed, and C2 does not inline reliably. */
final class Inlining {
    // The JVM allows a method this many bytes, and so no more instructions.
    private static final int MAX_INSTRUCTIONS = 65_535;

    private Inlining() {}

    /** Inlines every call to a method of the lineage, and then the calls in the inlined code. */
    static void inlineAll(MethodNode caller, Lineage lineage) {
        for (AbstractInsnNode at = caller.instructions.getFirst(); at != null; at = at.getNext()) {
            if (at instanceof MethodInsnNode call) {
                at = lineage.callee(call)
                        .map(callee -> replace(caller, call, callee))
                        .orElse(call);
            }
        }
    }

    /** Replaces one call, and returns the label before the inlined code. */
    private static AbstractInsnNode replace(MethodNode caller, MethodInsnNode call, MethodNode callee) {
        if (caller.instructions.size() > MAX_INSTRUCTIONS) {
            throw new IllegalStateException(callee.name + " is recursive, or the loop is too long for one method");
        }
        if (!callee.tryCatchBlocks.isEmpty()) {
            throw new IllegalStateException(callee.name + " catches exceptions, and so cannot be inlined");
        }
        int base = caller.maxLocals;
        caller.maxLocals += callee.maxLocals;
        LabelNode start = new LabelNode();
        InsnList code = storesOfArguments(call, base);
        code.insert(start);
        code.add(body(callee, base));
        code.add(LineNumbers.resume(call));
        caller.instructions.insertBefore(call, code);
        caller.instructions.remove(call);
        return start;
    }

    private static InsnList storesOfArguments(MethodInsnNode call, int base) {
        List<Type> arguments = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (call.getOpcode() != Opcodes.INVOKESTATIC) {
            arguments.add(0, Type.getObjectType(call.owner));
        }
        InsnList stores = new InsnList();
        int slot = base;
        for (Type argument : arguments) {
            stores.insert(new VarInsnNode(argument.getOpcode(Opcodes.ISTORE), slot));
            slot += argument.getSize();
        }
        return stores;
    }

    /**
     * Copies the callee's code, with its variables moved up by {@code base}. A return becomes a jump to the end, with its
     * value left on the stack. The last return gets no jump, because C2 may merge two paths at a jump's target, and then
     * forgets the classes of the vectors on the stack.
     */
    private static InsnList body(MethodNode callee, int base) {
        Map<LabelNode, LabelNode> labels = new HashMap<>();
        for (AbstractInsnNode instruction : callee.instructions) {
            if (instruction instanceof LabelNode label) {
                labels.put(label, new LabelNode());
            }
        }
        InsnList body = new InsnList();
        LabelNode end = new LabelNode();
        for (AbstractInsnNode original : callee.instructions) {
            if (isReturn(original) && isLast(original)) {
                continue;
            }
            AbstractInsnNode copy = isReturn(original) ? new JumpInsnNode(Opcodes.GOTO, end) : original.clone(labels);
            if (copy instanceof VarInsnNode variable) {
                variable.var += base;
            } else if (copy instanceof IincInsnNode increment) {
                increment.var += base;
            }
            body.add(copy);
        }
        body.add(end);
        return body;
    }

    /** Returns whether only labels and line numbers follow. Those have no opcode. */
    private static boolean isLast(AbstractInsnNode instruction) {
        AbstractInsnNode next = instruction.getNext();
        return next == null || (next.getOpcode() < 0 && isLast(next));
    }

    static boolean isReturn(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
    }
}
