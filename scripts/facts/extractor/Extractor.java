import static org.objectweb.asm.Opcodes.*;

import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * Usage: Extractor JAR_LIST COVERED_PACKAGES OUTPUT
 *
 * <p>Writes one line of JSON for each type, in the shape of LibraryType, and a last line of totals.
 */
final class Extractor {
  /** Proofs follow calls by recursion. */
  private static final long STACK_BYTES = 1L << 29;
  private static final Pattern MEANT_FOR_CONFIGURATIONS = Pattern.compile("Config(uration|urer)?(Support|Adapter|Base)?$");
  private static final Pattern NAMING_CONSTANT = Pattern.compile("SCOPE|BEAN|^INFER_METHOD$|CHANNEL");


  private final ClassPath classes;
  private final Predicate<String> isCovered;
  private final Annotations annotations;
  private final Injection injection;
  private final SelfCalls selfCalls;
  private final LookUps lookUps;
  private final Methods methods;
  private final Set<String> withSelfCalls = new HashSet<>();


  Extractor(List<String> jars, Predicate<String> isListed) throws IOException {
    classes = new ClassPath(jars, isListed);
    isCovered = name -> isListed.test(name) && !classes.concealed.contains(name);
    annotations = new Annotations(classes);
    injection = new Injection(annotations);
    selfCalls = new SelfCalls(classes);
    lookUps = new LookUps(classes, annotations, selfCalls);
    methods = new Methods(classes);
  }

  public static void main(String[] arguments) throws Exception {
    List<String> jars = Files.readAllLines(Path.of(arguments[0]));
    FutureTask<Void> task = new FutureTask<>(() -> {
      try (Writer out = Files.newBufferedWriter(Path.of(arguments[2]))) {
        new Extractor(jars, Pattern.compile(arguments[1]).asMatchPredicate()).write(out);
      }
      return null;
    });
    new Thread(null, task, "extractor", STACK_BYTES).start();
    task.get();
  }

  private void write(Writer out) throws IOException {
    Deque<String> queue = new ArrayDeque<>();
    SortedSet<String> packages = new TreeSet<>();
    List<ClassNode> springAware = new ArrayList<>();
    for (String name : classes.indexed) {
      if (isCovered.test(ClassPath.packageOf(name)) && isAccessible(classes.get(name))) {
        packages.add(ClassPath.packageOf(name));
        queue.add(name);
      }
      if (new String(classes.bytesOf(name), StandardCharsets.ISO_8859_1).contains("org/springframework/")) {
        springAware.add(classes.get(name));
      }
    }
    for (ClassNode type : springAware) {
      boolean hasBeans = classes.hierarchyOf(type.name).stream().anyMatch(each -> !injection.beanMethodsOf(each).isEmpty());
      // A builder may hand out an object of a class that is not public.
      if (hasBeans || classes.hierarchyOf(type.name).stream().anyMatch(this::isNeedy)) queue.add(type.name);
      if (hasBeans || isMeantForConfigurations(type)) withSelfCalls.addAll(classes.ancestorsOf(type.name));
    }

    SortedSet<String> kept = new TreeSet<>();
    SortedSet<String> missing = new TreeSet<>();
    while (!queue.isEmpty()) {
      String name = queue.pop();
      if (classes.get(name) != null && kept.add(name)) queue.addAll(neededBy(classes.get(name)));
    }
    for (String name : kept) {
      out.write(Json.write(factsOf(classes.get(name))) + "\n");
      for (String each : classes.ancestorsOf(name)) if (classes.get(each) == null) missing.add(Signature.canonical(each));
    }
    out.write(Json.write(Json.object("packages", packages, "missingSupertypes", missing)) + "\n");
  }

  private boolean isNeedy(ClassNode type) {
    return !injection.membersOf(type).isEmpty() || lookUps.of(type).stream().anyMatch(LookUps.LookUp::isDuringCreation);
  }

  private static boolean isMeantForConfigurations(ClassNode type) {
    return MEANT_FOR_CONFIGURATIONS.matcher(type.name).find()
        && (type.access & (ACC_PUBLIC | ACC_FINAL)) == ACC_PUBLIC
        && ((type.access & ACC_ABSTRACT) != 0 || type.methods.stream().anyMatch(each -> (each.access & ACC_PROTECTED) != 0));
  }

  private boolean isAccessible(ClassNode type) {
    if (type == null || (type.access & ACC_SYNTHETIC) != 0) return false;
    for (InnerClassNode inner : type.innerClasses) {
      if (!inner.name.equals(type.name)) continue;
      return (inner.access & (ACC_PUBLIC | ACC_PROTECTED)) != 0
          && inner.outerName != null
          && inner.innerName != null
          && (isAccessible(classes.get(inner.outerName)) || isInherited(inner.outerName));
    }
    return (type.access & ACC_PUBLIC) != 0;
  }

  private boolean isInherited(String name) {
    return classes.directSubtypesOf(name).stream().anyMatch(each -> (classes.get(each).access & ACC_PUBLIC) != 0 && !each.contains("$"));
  }

  /** The types without which this one's facts could not be followed. */
  private List<String> neededBy(ClassNode type) {
    List<String> names = new ArrayList<>(classes.ancestorsOf(type.name));
    List<AnnotationNode> used = new ArrayList<>(Annotations.kept(type.visibleAnnotations));
    for (MethodNode method : injection.beanMethodsOf(type)) {
      names.add(Type.getReturnType(method.desc).getInternalName());
      used.addAll(Annotations.kept(method.visibleAnnotations));
    }
    used.forEach(each -> names.add(Annotations.nameOf(each)));
    if (classes.isSubtype(type.name, "org/springframework/beans/factory/FactoryBean")) {
      Signature.Header header = Signature.Header.of(type);
      header.superclass.forEachName(names::add);
      header.interfaces.forEach(each -> each.forEachName(names::add));
    }
    return names;
  }

  private Map<String, Object> factsOf(ClassNode type) {
    Signature.Header header = Signature.Header.of(type);
    boolean isAnnotation = (type.access & ACC_ANNOTATION) != 0;
    return Json.object(
        "name", Signature.canonical(type.name),
        "package", ClassPath.packageOf(type.name),
        "isAccessible", isAccessible(type),
        "kind", kindOf(type),
        "isAbstract", (type.access & ACC_ABSTRACT) != 0,
        "isFinal", (type.access & ACC_FINAL) != 0,
        "typeParameters", header.bounds.keySet(),
        "superclass", type.superName == null ? null : header.superclass.toJson(),
        "interfaces", header.interfaces.stream().map(Signature::toJson).toList(),
        "annotations", Annotations.toJson(type.visibleAnnotations),
        "methods", methods.of(type),
        "beanMethods", injection.beanMethodsOf(type).stream().map(Injection::toJson).toList(),
        "injected", injection.membersOf(type).stream().map(Injection.Point::toJson).toList(),
        "lookUps", lookUps.of(type).stream().map(LookUps.LookUp::toJson).toList(),
        "advice", adviceOf(type),
        "elements", type.methods.stream()
            .filter(each -> isAnnotation && (each.access & ACC_ABSTRACT) != 0)
            .map(each -> Annotations.elementOf(type, each))
            .toList(),
        "constants", constantsOf(type),
        "functional", methods.functionalOf(type),
        "factoryBean", methods.factoryBeanOf(type),
        "selfCalls", withSelfCalls.contains(type.name) && type.superName != null ? selfCalls.of(type) : List.of());
  }

  private static String kindOf(ClassNode type) {
    if ((type.access & ACC_ANNOTATION) != 0) return "annotation";
    if (ClassPath.isInterface(type)) return "interface";
    if ((type.access & ACC_ENUM) != 0) return "enum";
    return "java/lang/Record".equals(type.superName) ? "record" : "class";
  }

  private List<String> adviceOf(ClassNode type) {
    return type.methods.stream()
        .flatMap(method -> Annotations.kept(method.visibleAnnotations).stream())
        .filter(each -> annotations.leadTo(List.of(each), Annotations.ADVISING))
        .map(each -> Signature.canonical(Annotations.nameOf(each)))
        .distinct()
        .toList();
  }

  private static Map<String, Object> constantsOf(ClassNode type) {
    Map<String, Object> constants = new LinkedHashMap<>();
    if (!type.name.startsWith("org/springframework/")) return constants;
    for (FieldNode field : type.fields) {
      boolean isNaming = type.name.endsWith("/BeanIds") || NAMING_CONSTANT.matcher(field.name).find();
      if (isNaming && (field.access & ACC_PUBLIC) != 0 && field.value instanceof String text) constants.put(field.name, text);
    }
    return constants;
  }
}
