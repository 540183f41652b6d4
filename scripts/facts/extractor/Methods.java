import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** What holds for the overloads of each method name, and for a FactoryBean's two methods. */
final class Methods {
  private final ClassPath classes;
  private final Reading reading;
  private final Nullness nullness;

  Methods(ClassPath classes) {
    this.classes = classes;
    this.reading = new Reading(classes);
    this.nullness = new Nullness(classes);
  }

  Map<String, Object> of(ClassNode type) {
    Map<String, List<MethodNode>> byName = new TreeMap<>();
    for (MethodNode node : type.methods) {
      if (isListed(node)) byName.computeIfAbsent(node.name, _ -> new ArrayList<>()).add(node);
    }
    Map<String, Object> facts = new LinkedHashMap<>();
    byName.forEach((name, overloads) -> {
      List<String> returns = overloads.stream().map(each -> returnsOf(type, each)).distinct().toList();
      List<ClassPath.Method> reachable = withInherited(type, name);
      facts.put(name, Json.object(
          "isOverridable", (type.access & ACC_FINAL) == 0
              && overloads.stream().anyMatch(each -> (each.access & (ACC_STATIC | ACC_FINAL)) == 0),
          "returns", returns.size() == 1 ? returns.getFirst() : "mixed",
          "returnType", returnTypeOf(reachable),
          "nullness", nullness.of(reachable),
          "onlyReads", reachable.stream().allMatch(each -> reading.onlyReads(type.name, each.node())),
          "takesOnlyValueFunctions", takesOnlyValueFunctions(overloads)));
    });
    return facts;
  }

  private static boolean isListed(MethodNode node) {
    return (node.access & (ACC_PUBLIC | ACC_PROTECTED)) != 0
        && (node.access & ACC_SYNTHETIC) == 0
        && !node.name.startsWith("<");
  }

  /** A caller that finds the name on this type cannot tell which of these the call goes to. */
  private List<ClassPath.Method> withInherited(ClassNode type, String name) {
    Map<String, ClassPath.Method> byParameters = new LinkedHashMap<>();
    for (ClassNode owner : classes.hierarchyOf(type.name)) {
      for (MethodNode node : owner.methods) {
        boolean isInherited = !ClassPath.isInterface(owner) || (node.access & ACC_STATIC) == 0;
        if (!node.name.equals(name) || !isListed(node) || owner != type && !isInherited) continue;
        byParameters.putIfAbsent(node.desc.substring(0, node.desc.indexOf(')')), new ClassPath.Method(owner, node));
      }
    }
    return List.copyOf(byParameters.values());
  }

  /** None for an array, or for a type variable, whose erasure would hide what the caller gets. */
  private static String returnTypeOf(List<ClassPath.Method> overloads) {
    Set<String> names = new HashSet<>();
    for (ClassPath.Method each : overloads) {
      Signature returned = Signature.Header.of(each.node()).returnType;
      if (returned.isVariable || returned.dimensions > 0) return null;
      names.add(Signature.canonical(returned.name));
    }
    return names.size() == 1 ? names.iterator().next() : null;
  }

  private static String returnsOf(ClassNode type, MethodNode method) {
    Type erased = Type.getReturnType(method.desc);
    if (erased.getSort() == Type.VOID) return "void";
    // A type variable erases to its bound.
    return erased.getInternalName().equals(type.name) && type.superName != null ? "self" : "value";
  }

  private boolean takesOnlyValueFunctions(List<MethodNode> overloads) {
    boolean found = false;
    for (MethodNode method : overloads) {
      for (Type parameter : Type.getArgumentTypes(method.desc)) {
        Type element = parameter.getSort() == Type.ARRAY ? parameter.getElementType() : parameter;
        if (element.getSort() != Type.OBJECT) continue;
        if (!classes.isComplete(element.getInternalName())) return false;
        MethodNode function = classes.functionOf(element.getInternalName());
        if (function != null && function.desc.endsWith(")V")) return false;
        found |= function != null;
      }
    }
    return found;
  }

  Map<String, Object> functionalOf(ClassNode type) {
    MethodNode function = classes.functionOf(type.name);
    return function == null ? null : Json.object("name", function.name, "returnsValue", !function.desc.endsWith(")V"));
  }

  Map<String, Object> factoryBeanOf(ClassNode type) {
    if (ClassPath.isInterface(type) || !classes.isSubtype(type.name, "org/springframework/beans/factory/FactoryBean")) {
      return null;
    }
    return Json.object("returnsField", returnsField(type), "isSingleton", constantOf(type, "isSingleton"));
  }

  private boolean returnsField(ClassNode type) {
    ClassPath.Method method = classes.resolve(type.name, "getObject", "()Ljava/lang/Object;");
    if (method != null && method.is(ACC_BRIDGE)) {
      method = classes.resolve(type.name, "getObject", Code.of(method).calls().getFirst().desc());
    }
    if (method == null) return false;
    List<Object> returned = Code.of(method).returned();
    return !returned.isEmpty()
        && returned.stream().allMatch(each -> each == Code.Origin.OWN_FIELD)
        && reading.onlyReads(type.name, method.node());
  }

  private Boolean constantOf(ClassNode type, String name) {
    ClassPath.Method method = classes.resolve(type.name, name, "()Z");
    if (method == null) return null;
    List<Integer> opcodes = Arrays.stream(method.node().instructions.toArray())
        .map(AbstractInsnNode::getOpcode)
        .filter(opcode -> opcode >= 0)
        .toList();
    if (opcodes.equals(List.of(ICONST_1, IRETURN))) return true;
    return opcodes.equals(List.of(ICONST_0, IRETURN)) ? Boolean.FALSE : null;
  }
}
