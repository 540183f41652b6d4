import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Where code asks a bean factory for beans, or hands the factory to code that may. */
final class LookUps {
  private static final String BEAN_FACTORY = "org/springframework/beans/factory/BeanFactory";
  private static final Pattern QUERY = Pattern.compile(
      "getBean(Provider|sOfType|sWithAnnotation|NamesForType|NamesForAnnotation)?|getSingleton"
          + "|resolve(Dependency|NamedBean|BeanByName)|autowire.*|(create|configure|initialize)Bean");
  /** Any setter may run while the bean is made, and `initMethod` commonly names these. */
  private static final Pattern CREATING = Pattern.compile("<init>|set[A-Z].*|afterPropertiesSet|init|initialize|getObject");

  /** Both are origins as in Code. */
  private record Query(Object type, Object name) {
    static final Query UNKNOWN = new Query(null, null);

    boolean isOpen() {
      return type instanceof Code.Parameter || name instanceof Code.Parameter;
    }
  }

  record LookUp(String type, String beanName, boolean isDuringCreation) {
    Map<String, Object> toJson() {
      String canonical = type == null ? null : Signature.canonical(type);
      return Json.object("type", canonical, "beanName", beanName, "isDuringCreation", isDuringCreation);
    }
  }

  private final ClassPath classes;
  private final Annotations annotations;
  private final SelfCalls selfCalls;
  private final Map<ClassPath.Method, Set<Query>> queries = new HashMap<>();
  private final Map<ClassNode, Boolean> mentions = new HashMap<>();
  private final Map<ClassNode, Boolean> candidates = new HashMap<>();
  private final Map<ClassNode, Set<LookUp>> known = new HashMap<>();

  LookUps(ClassPath classes, Annotations annotations, SelfCalls selfCalls) {
    this.classes = classes;
    this.annotations = annotations;
    this.selfCalls = selfCalls;
  }

  /** With inherited ones that run during creation only because of this type's code. */
  Set<LookUp> of(ClassNode type) {
    return known.computeIfAbsent(type, this::find);
  }

  private Set<LookUp> find(ClassNode type) {
    Set<LookUp> found = new LinkedHashSet<>();
    if (!mayLookUp(type)) return found;
    Set<ClassPath.Method> creating = duringCreation(type.name);
    Set<ClassPath.Method> methods = new LinkedHashSet<>(creating);
    if (type.superName != null) methods.removeAll(duringCreation(type.superName));
    for (MethodNode node : type.methods) {
      for (ClassPath.Method part : selfCalls.partsOf(new ClassPath.Method(type, node))) {
        if (part.owner().name.startsWith(type.name)) methods.add(part);
      }
    }
    for (ClassPath.Method method : methods) {
      for (Query query : queriesOf(method)) {
        // The callers of a private helper have filled in its parameters.
        if (query.isOpen() && method.is(ACC_PRIVATE) && method.node().visibleAnnotations == null) continue;
        String wanted = query.type instanceof Type literal ? literal.getInternalName() : null;
        found.add(new LookUp(wanted, query.name instanceof String name ? name : null, creating.contains(method)));
      }
    }
    return found;
  }

  private Set<ClassPath.Method> duringCreation(String type) {
    Deque<ClassPath.Method> queue = new ArrayDeque<>();
    for (ClassNode each : classes.hierarchyOf(type)) {
      for (MethodNode node : each.methods) {
        if (CREATING.matcher(node.name).matches()
            || annotations.leadTo(node.visibleAnnotations, Annotations.POST_CONSTRUCT)
            || annotations.leadTo(node.visibleAnnotations, Annotations.INJECTING)) {
          queue.add(new ClassPath.Method(each, node));
        }
      }
    }
    Set<ClassPath.Method> reached = new LinkedHashSet<>();
    while (!queue.isEmpty()) {
      ClassPath.Method method = queue.pop();
      if (!reached.add(method)) continue;
      queue.addAll(selfCalls.partsOf(method));
      for (Code.Call call : Code.of(method).calls()) {
        if (!classes.isSubtype(type, call.owner())) continue;
        for (String receiver : List.of(call.owner(), type)) {
          ClassPath.Method target = classes.resolve(receiver, call.name(), call.desc());
          if (target != null) queue.add(target);
        }
      }
    }
    return reached;
  }

  private Set<Query> queriesOf(ClassPath.Method method) {
    if (queries.containsKey(method)) return queries.get(method);
    // What a recursive call asks for is among this method's own queries.
    queries.put(method, Set.of());
    Set<Query> found = new LinkedHashSet<>();
    if (mayLookUp(method.owner())) {
      for (Code.Call call : Code.of(method).calls()) found.addAll(queriesOf(call, method.owner()));
    }
    queries.put(method, found);
    return found;
  }

  private List<Query> queriesOf(Code.Call call, ClassNode caller) {
    List<Type> parameters = List.of(Type.getArgumentTypes(call.desc()));
    if (isQuery(call.owner(), call.name())) {
      int type = parameters.stream().map(Type::getInternalName).toList().indexOf("java/lang/Class");
      if (type < 0) type = parameters.indexOf(Type.getObjectType("org/springframework/core/ResolvableType"));
      // These take an annotation, or build a new object whose own needs are not seen here.
      if (call.name().matches(".*Annotation|autowire.*|(create|configure|initialize)Bean")) return List.of(Query.UNKNOWN);
      boolean isNamed = parameters.indexOf(Type.getType(String.class)) == 0;
      return List.of(new Query(type < 0 ? null : call.operand(type + 1), isNamed ? call.operand(1) : null));
    }
    boolean isOwn = call.isOnThis() || call.owner().equals(caller.name);
    ClassPath.Method target = isOwn || call.isStatic() ? classes.resolve(call.owner(), call.name(), call.desc()) : null;
    // Another object may keep the factory, and ask it at any time.
    if (target == null) return takesFactory(call.desc()) ? List.of(Query.UNKNOWN) : List.of();
    // The object's other methods speak for themselves, except where this call fills in a parameter.
    return queriesOf(target).stream()
        .filter(each -> call.isStatic() || each.isOpen())
        .map(each -> new Query(passed(each.type, call), passed(each.name, call)))
        .toList();
  }

  private static Object passed(Object origin, Code.Call call) {
    return origin instanceof Code.Parameter parameter ? call.operand(parameter.index()) : origin;
  }

  private boolean isQuery(String owner, String name) {
    return QUERY.matcher(name).matches() && isFactory(owner);
  }

  private boolean isFactory(String name) {
    return name.startsWith("org/springframework/") && classes.isSubtype(name, BEAN_FACTORY);
  }

  private boolean takesFactory(String descriptor) {
    return descriptor.contains("org/springframework/")
        && Arrays.stream(Type.getArgumentTypes(descriptor)).anyMatch(each -> isFactory(each.getInternalName()));
  }

  /** A quick test that spares most classes the flow analysis. */
  private boolean mayLookUp(ClassNode type) {
    return candidates.computeIfAbsent(type, _ -> {
      if (type.name.startsWith("java/")) return false;
      Set<String> near = new HashSet<>(classes.ancestorsOf(type.name));
      if (type.name.contains("$")) near.addAll(classes.ancestorsOf(type.name.substring(0, type.name.indexOf('$'))));
      for (MethodNode node : type.methods) {
        for (AbstractInsnNode each : node.instructions) {
          if (each.getOpcode() == INVOKESTATIC) near.add(((MethodInsnNode) each).owner);
        }
      }
      return near.stream().map(classes::get).anyMatch(each -> each != null && mentionsFactory(each));
    });
  }

  /** Inner classes count as their outer's. */
  private boolean mentionsFactory(ClassNode type) {
    if (mentions.containsKey(type)) return mentions.get(type);
    boolean found = false;
    for (MethodNode node : type.methods) {
      for (AbstractInsnNode each : node.instructions) {
        if (each instanceof MethodInsnNode call) found = found || isQuery(call.owner, call.name) || takesFactory(call.desc);
        if (each instanceof InvokeDynamicInsnNode dynamic) found = found || takesFactory(dynamic.desc);
      }
    }
    for (InnerClassNode inner : type.innerClasses) {
      ClassNode node = inner.name.startsWith(type.name + "$") ? classes.get(inner.name) : null;
      found = found || node != null && mentionsFactory(node);
    }
    mentions.put(type, found);
    return found;
  }
}
