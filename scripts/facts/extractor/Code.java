import java.util.*;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/** The calls that a method makes and the values that it returns, each with where it came from. */
record Code(List<Call> calls, List<Object> returned) {
  /** An origin is one of these, a Parameter, a String or Type constant, or null for unknown. */
  enum Origin { THIS, OWN_FIELD }

  record Parameter(int index) {}

  /** A lambda or method reference counts as a call, with unknown arguments after those it captures. */
  record Call(boolean isStatic, boolean isVirtual, String owner, String name, String desc, List<Object> operands) {
    Object operand(int index) {
      return index < operands.size() ? operands.get(index) : null;
    }

    boolean isOnThis() {
      return !isStatic && operand(0) == Origin.THIS;
    }
  }

  private static final Map<ClassPath.Method, Code> KNOWN = new HashMap<>();

  static Code of(ClassPath.Method method) {
    return KNOWN.computeIfAbsent(method, Code::read);
  }

  private static Code read(ClassPath.Method method) {
    Code code = new Code(new ArrayList<>(), new ArrayList<>());
    new Origins(method).run(method, (instruction, operands) -> {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.ARETURN) code.returned.add(operands.getFirst());
      if (instruction instanceof MethodInsnNode call) {
        boolean isVirtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
        code.calls.add(new Call(opcode == Opcodes.INVOKESTATIC, isVirtual, call.owner, call.name, call.desc, operands));
      }
      if (instruction instanceof InvokeDynamicInsnNode dynamic
          && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && dynamic.bsmArgs[1] instanceof Handle target) {
        int tag = target.getTag();
        boolean isVirtual = tag == Opcodes.H_INVOKEVIRTUAL || tag == Opcodes.H_INVOKEINTERFACE;
        List<Object> captured = tag == Opcodes.H_NEWINVOKESPECIAL ? List.of() : operands;
        code.calls.add(new Call(
            tag == Opcodes.H_INVOKESTATIC, isVirtual, target.getOwner(), target.getName(), target.getDesc(), captured));
      }
    });
    return code;
  }

  private static final class Origins extends Flow<Object> {
    private final ClassPath.Method method;

    Origins(ClassPath.Method method) {
      this.method = method;
    }

    @Override Object ofParameter(int index, Type type) {
      // Before Java 11, an inner class reaches private members through `static access$000(Outer)`.
      boolean isAccessor = method.is(Opcodes.ACC_SYNTHETIC) && type.getInternalName().equals(method.owner().name);
      return index == 0 && (isAccessor || !method.is(Opcodes.ACC_STATIC)) ? Origin.THIS : new Parameter(index);
    }

    @Override Object ofResult(AbstractInsnNode instruction, List<Object> operands) {
      if (instruction instanceof LdcInsnNode constant) return constant.cst;
      if (instruction instanceof FieldInsnNode field && operands.contains(Origin.THIS)) {
        return field.name.startsWith("this$") ? Origin.THIS : Origin.OWN_FIELD;
      }
      boolean wrapsClass = instruction instanceof MethodInsnNode call
          && call.owner.equals("org/springframework/core/ResolvableType")
          && call.name.matches("for(Raw)?Class(WithGenerics)?");
      return wrapsClass && !operands.isEmpty() ? operands.getFirst() : null;
    }

    @Override Object join(Object one, Object other) {
      return Objects.equals(one, other) ? one : null;
    }
  }
}
