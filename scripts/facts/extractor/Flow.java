import java.util.*;
import java.util.function.BiConsumer;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;
import org.objectweb.asm.tree.analysis.*;

/** Follows a label on each value through one method. Null is "nothing known". */
abstract class Flow<L> extends Interpreter<Flow.Slot<L>> {
  record Slot<L>(BasicValue basic, L label) implements Value {
    @Override public int getSize() {
      return basic.getSize();
    }
  }

  private final BasicInterpreter basic = new BasicInterpreter();
  private final Map<AbstractInsnNode, List<L>> operands = new HashMap<>();
  private int parameterCount;

  Flow() {
    super(Opcodes.ASM9);
  }

  /** The receiver, if there is one, is parameter 0. */
  abstract L ofParameter(int index, Type type);

  abstract L ofResult(AbstractInsnNode instruction, List<L> operands);

  abstract L join(L one, L other);

  /** Runs once, and then visits each instruction that can be reached with its operands' labels. */
  final void run(ClassPath.Method method, BiConsumer<AbstractInsnNode, List<L>> visitor) {
    try {
      new Analyzer<>(this).analyze(method.owner().name, method.node());
    } catch (AnalyzerException error) {
      throw new IllegalStateException(method.owner().name + "." + method.node().name, error);
    }
    for (AbstractInsnNode each : method.node().instructions) {
      if (operands.containsKey(each)) visitor.accept(each, operands.get(each));
    }
  }

  private Slot<L> step(AbstractInsnNode instruction, BasicValue result, List<? extends Slot<L>> inputs) {
    List<L> labels = new ArrayList<>(inputs.size());
    for (Slot<L> each : inputs) labels.add(each.label);
    operands.put(instruction, labels);
    if (result == null) return null;
    if (instruction.getOpcode() == Opcodes.CHECKCAST) return new Slot<>(result, labels.getFirst());
    return new Slot<>(result, result.isReference() ? ofResult(instruction, labels) : null);
  }

  @Override public Slot<L> newValue(Type type) {
    BasicValue value = basic.newValue(type);
    return value == null ? null : new Slot<>(value, null);
  }

  @Override public Slot<L> newParameterValue(boolean isInstanceMethod, int local, Type type) {
    return new Slot<>(basic.newValue(type), ofParameter(parameterCount++, type));
  }

  @Override public Slot<L> newOperation(AbstractInsnNode at) throws AnalyzerException {
    return step(at, basic.newOperation(at), List.of());
  }

  @Override public Slot<L> copyOperation(AbstractInsnNode at, Slot<L> value) {
    return value;
  }

  @Override public Slot<L> unaryOperation(AbstractInsnNode at, Slot<L> a) throws AnalyzerException {
    return step(at, basic.unaryOperation(at, a.basic), List.of(a));
  }

  @Override public Slot<L> binaryOperation(AbstractInsnNode at, Slot<L> a, Slot<L> b) throws AnalyzerException {
    return step(at, basic.binaryOperation(at, a.basic, b.basic), List.of(a, b));
  }

  @Override public Slot<L> ternaryOperation(AbstractInsnNode at, Slot<L> a, Slot<L> b, Slot<L> c) {
    return step(at, null, List.of(a, b, c));
  }

  @Override public Slot<L> naryOperation(AbstractInsnNode at, List<? extends Slot<L>> values) throws AnalyzerException {
    return step(at, basic.naryOperation(at, List.of()), values);
  }

  @Override public void returnOperation(AbstractInsnNode at, Slot<L> value, Slot<L> expected) {}

  @Override public Slot<L> merge(Slot<L> one, Slot<L> other) {
    if (one.equals(other)) return one;
    return new Slot<>(basic.merge(one.basic, other.basic), join(one.label, other.label));
  }
}
