import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** The virtual calls that a type's code makes on `this`. */
final class SelfCalls {
  private record SelfCall(String caller, String callee, int argumentCount) {}

  private final ClassPath classes;

  SelfCalls(ClassPath classes) {
    this.classes = classes;
  }

  List<Map<String, Object>> of(ClassNode type) {
    Map<MethodNode, Set<ClassPath.Method>> parts = new LinkedHashMap<>();
    for (MethodNode node : type.methods) {
      if ((node.access & (ACC_STATIC | ACC_SYNTHETIC)) == 0) parts.put(node, partsOf(new ClassPath.Method(type, node)));
    }
    Set<SelfCall> found = new LinkedHashSet<>();
    parts.forEach((caller, methods) -> {
      ClassPath.Method self = new ClassPath.Method(type, caller);
      if (self.is(ACC_PRIVATE) && parts.values().stream().anyMatch(other -> other != methods && other.contains(self))) {
        return;
      }
      for (ClassPath.Method method : methods) {
        for (Code.Call call : Code.of(method).calls()) {
          if (!call.isOnThis() || !call.isVirtual() || !classes.isSubtype(type.name, call.owner())) continue;
          ClassPath.Method target = classes.resolve(call.owner(), call.name(), call.desc());
          if (target != null && (target.is(ACC_PRIVATE) || target.owner().superName == null)) continue;
          found.add(new SelfCall(caller.name, call.name(), Type.getArgumentCount(call.desc())));
        }
      }
    });
    return found.stream()
        .map(each -> Json.object("caller", each.caller, "callee", each.callee, "argumentCount", each.argumentCount))
        .toList();
  }

  /** The method with the code that belongs to it: lambdas, private helpers, `super` calls, inner classes. */
  Set<ClassPath.Method> partsOf(ClassPath.Method start) {
    Set<ClassPath.Method> parts = new LinkedHashSet<>();
    for (Deque<ClassPath.Method> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
      ClassPath.Method method = queue.pop();
      if (!parts.add(method)) continue;
      for (Code.Call call : Code.of(method).calls()) {
        if (call.operands().stream().noneMatch(each -> each == Code.Origin.THIS)) continue;
        ClassPath.Method target = classes.resolve(call.owner(), call.name(), call.desc());
        if (target == null) continue;
        if (call.isOnThis() ? !call.isVirtual() || target.is(ACC_PRIVATE) : target.is(ACC_SYNTHETIC)) queue.add(target);
        if (call.name().equals("<init>") && !call.isOnThis() && isInner(target.owner())) {
          target.owner().methods.forEach(each -> queue.add(new ClassPath.Method(target.owner(), each)));
        }
      }
    }
    return parts;
  }

  private static boolean isInner(ClassNode type) {
    return type.fields.stream().anyMatch(field -> field.name.startsWith("this$"));
  }
}
