import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import java.util.stream.Stream;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/** Whether a method can return null, by its annotations and then by its code. */
final class Nullness {
  /** Of two answers, the later one stands. */
  private enum Answer { never, unknown, possible }

  private final ClassPath classes;
  private final Map<ClassPath.Method, Answer> answers = new HashMap<>();

  Nullness(ClassPath classes) {
    this.classes = classes;
  }

  String of(List<ClassPath.Method> overloads) {
    return overloads.stream().map(this::of).reduce(Answer.never, Nullness::worse).name();
  }

  private static Answer worse(Answer one, Answer other) {
    return one.compareTo(other) > 0 ? one : other;
  }

  private Answer of(ClassPath.Method method) {
    if (Type.getReturnType(method.node().desc).getSort() < Type.ARRAY) return Answer.never;
    if (answers.putIfAbsent(method, Answer.unknown) == null) answers.put(method, judge(method));
    return answers.get(method);
  }

  private Answer judge(ClassPath.Method method) {
    if (isMarkedNullable(method.node())) return Answer.possible;
    Answer byCode = method.is(ACC_ABSTRACT | ACC_NATIVE) ? Answer.unknown : byCode(method);
    if (byCode == Answer.possible) return byCode;
    // A type variable may stand for a nullable type.
    if (isNonNullByDefault(method.owner()) && !Signature.Header.of(method.node()).returnType.isVariable) {
      return overridesNullable(method) ? worse(byCode, Answer.unknown) : Answer.never;
    }
    return method.is(ACC_STATIC | ACC_PRIVATE | ACC_FINAL) || !isOverridden(method.owner().name, method.node())
        ? byCode
        : Answer.unknown;
  }

  private Answer byCode(ClassPath.Method method) {
    List<Answer> returned = new ArrayList<>();
    new Results(method).run(method, (instruction, operands) -> {
      if (instruction.getOpcode() == ARETURN) returned.add(Objects.requireNonNullElse(operands.getFirst(), Answer.unknown));
    });
    return returned.stream().reduce(Nullness::worse).orElse(Answer.unknown);
  }

  private boolean isOverridden(String owner, MethodNode node) {
    return !classes.indexed.contains(owner) || classes.directSubtypesOf(owner).stream().anyMatch(subtype ->
        classes.get(subtype).methods.stream().anyMatch(each -> each.name.equals(node.name) && each.desc.equals(node.desc))
            || isOverridden(subtype, node));
  }

  private boolean overridesNullable(ClassPath.Method method) {
    return classes.hierarchyOf(method.owner().name).stream()
        .flatMap(type -> type.methods.stream())
        .anyMatch(each -> each.name.equals(method.node().name) && isMarkedNullable(each));
  }

  private static boolean isMarkedNullable(MethodNode node) {
    Stream<TypeAnnotationNode> onReturnType = Stream.of(node.visibleTypeAnnotations, node.invisibleTypeAnnotations)
        .filter(Objects::nonNull)
        .flatMap(List::stream)
        .filter(each -> new TypeReference(each.typeRef).getSort() == TypeReference.METHOD_RETURN)
        .filter(each -> each.typePath == null || each.typePath.toString().matches("\\.*"));
    Stream<AnnotationNode> onMethod =
        Stream.of(node.visibleAnnotations, node.invisibleAnnotations).filter(Objects::nonNull).flatMap(List::stream);
    return Stream.concat(onReturnType, onMethod)
        .anyMatch(each -> each.desc.matches(".*/(Nullable|CheckForNull|NullUnmarked);"));
  }

  private boolean isNonNullByDefault(ClassNode type) {
    ClassNode info = classes.get(ClassPath.packageOf(type.name).replace('.', '/') + "/package-info");
    return info != null && has(info, ".*/(NonNullApi|NullMarked);") && !has(type, ".*/NullUnmarked;");
  }

  private static boolean has(ClassNode type, String pattern) {
    return type.visibleAnnotations != null && type.visibleAnnotations.stream().anyMatch(each -> each.desc.matches(pattern));
  }

  private final class Results extends Flow<Answer> {
    private final ClassPath.Method method;

    Results(ClassPath.Method method) {
      this.method = method;
    }

    @Override Answer ofParameter(int index, Type type) {
      return index == 0 && !method.is(ACC_STATIC) ? Answer.never : null;
    }

    @Override Answer ofResult(AbstractInsnNode instruction, List<Answer> operands) {
      return switch (instruction.getOpcode()) {
        case ACONST_NULL -> Answer.possible;
        case NEW, NEWARRAY, ANEWARRAY, MULTIANEWARRAY, LDC -> Answer.never;
        case INVOKEDYNAMIC -> Answer.never;
        case INVOKESTATIC, INVOKESPECIAL, INVOKEVIRTUAL, INVOKEINTERFACE -> ofCall((MethodInsnNode) instruction);
        default -> null;
      };
    }

    /** A result that may be null is often checked before it is returned, so it counts as unknown. */
    private Answer ofCall(MethodInsnNode call) {
      ClassPath.Method target = classes.resolve(call.owner, call.name, call.desc);
      return target != null && Nullness.this.of(target) == Answer.never ? Answer.never : null;
    }

    @Override Answer join(Answer one, Answer other) {
      return worse(Objects.requireNonNullElse(one, Answer.unknown), Objects.requireNonNullElse(other, Answer.unknown));
    }
  }
}
