import java.util.*;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** Annotations that are visible at run time, and what they lead to. */
final class Annotations {
  static final Set<String> BEAN = Set.of("org/springframework/context/annotation/Bean");
  static final Set<String> COMPONENT = Set.of("org/springframework/stereotype/Component");
  static final Set<String> VALUE = Set.of("org/springframework/beans/factory/annotation/Value");
  static final Set<String> POST_CONSTRUCT = named("EE/annotation/PostConstruct");
  static final Set<String> INJECTING = named("""
      org/springframework/beans/factory/annotation/Autowired
      org/springframework/beans/factory/annotation/Value
      EE/inject/Inject EE/annotation/Resource EE/ejb/EJB
      EE/persistence/PersistenceContext EE/persistence/PersistenceUnit""");
  static final Set<String> ADVISING = named("""
      EE/transaction/Transactional EE/ejb/TransactionAttribute EE/ejb/Asynchronous
      EE/annotation/security/RolesAllowed EE/annotation/security/DenyAll EE/annotation/security/PermitAll
      javax/cache/annotation/CacheResult javax/cache/annotation/CachePut
      javax/cache/annotation/CacheRemove javax/cache/annotation/CacheRemoveAll
      org/springframework/transaction/annotation/Transactional
      org/springframework/scheduling/annotation/Async
      org/springframework/cache/annotation/Cacheable org/springframework/cache/annotation/CachePut
      org/springframework/cache/annotation/CacheEvict org/springframework/cache/annotation/Caching
      org/springframework/validation/annotation/Validated
      org/springframework/retry/annotation/Retryable
      org/springframework/resilience/annotation/Retryable
      org/springframework/resilience/annotation/ConcurrencyLimit
      org/springframework/integration/annotation/Publisher
      org/springframework/security/access/annotation/Secured
      org/springframework/security/access/prepost/PreAuthorize
      org/springframework/security/access/prepost/PostAuthorize
      org/springframework/security/access/prepost/PreFilter
      org/springframework/security/access/prepost/PostFilter
      org/springframework/security/authorization/method/AuthorizeReturnObject
      io/micrometer/core/annotation/Timed io/micrometer/core/annotation/Counted
      io/micrometer/observation/annotation/Observed
      io/micrometer/tracing/annotation/NewSpan io/micrometer/tracing/annotation/ContinueSpan
      org/apache/shiro/authz/annotation/RequiresAuthentication org/apache/shiro/authz/annotation/RequiresGuest
      org/apache/shiro/authz/annotation/RequiresPermissions org/apache/shiro/authz/annotation/RequiresRoles
      org/apache/shiro/authz/annotation/RequiresUser""");

  private static final String ALIAS_FOR = "Lorg/springframework/core/annotation/AliasFor;";
  /** Notes for compilers and readers, which would take much room. */
  private static final Pattern DOCUMENTARY = Pattern.compile(
      "L(kotlin/|org/apiguardian/|org/jspecify/|org/springframework/lang/|jdk/internal/"
          + "|java/lang/(Deprecated|FunctionalInterface|annotation/Documented);)");

  private final ClassPath classes;
  private final Map<String, Set<String>> closures = new HashMap<>();

  Annotations(ClassPath classes) {
    this.classes = classes;
  }

  /** `EE` stands for both javax and jakarta. */
  private static Set<String> named(String names) {
    String both = names.replace("EE/", "javax/") + " " + names.replace("EE/", "jakarta/");
    return Set.copyOf(List.of(both.split("\\s+")));
  }

  static String nameOf(AnnotationNode annotation) {
    return Type.getType(annotation.desc).getInternalName();
  }

  static List<AnnotationNode> kept(List<AnnotationNode> annotations) {
    if (annotations == null) return List.of();
    return annotations.stream().filter(each -> !DOCUMENTARY.matcher(each.desc).lookingAt()).toList();
  }

  /** Whether one of them is among the targets, or has one as a meta-annotation at any depth. */
  boolean leadTo(List<AnnotationNode> annotations, Set<String> targets) {
    return kept(annotations).stream().anyMatch(each -> !Collections.disjoint(targets, closureOf(nameOf(each))));
  }

  private Set<String> closureOf(String name) {
    return closures.computeIfAbsent(name, _ -> {
      Set<String> seen = new HashSet<>();
      for (Deque<String> queue = new ArrayDeque<>(List.of(name)); !queue.isEmpty(); ) {
        String next = queue.pop();
        if (!seen.add(next) || classes.get(next) == null) continue;
        kept(classes.get(next).visibleAnnotations).forEach(each -> queue.add(nameOf(each)));
      }
      return seen;
    });
  }

  static Map<String, List<Object>> attributesOf(AnnotationNode annotation) {
    Map<String, List<Object>> attributes = new LinkedHashMap<>();
    for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
      attributes.put((String) annotation.values.get(i), valuesOf(annotation.values.get(i + 1)));
    }
    return attributes;
  }

  static List<Object> toJson(List<AnnotationNode> annotations) {
    return valuesOf(kept(annotations));
  }

  private static List<Object> valuesOf(Object value) {
    return switch (value) {
      case List<?> items -> items.stream().flatMap(each -> valuesOf(each).stream()).toList();
      case AnnotationNode nested ->
          List.of(Json.object("name", Signature.canonical(nameOf(nested)), "attributes", attributesOf(nested)));
      case String[] enumConstant -> List.of(enumConstant[1]);
      case Type type -> List.of(Signature.canonical(type.getClassName()));
      case Boolean flag -> List.of(flag);
      default -> List.of(value.toString());
    };
  }

  static Map<String, Object> elementOf(ClassNode owner, MethodNode element) {
    Map<String, Object> alias = null;
    for (AnnotationNode each : kept(element.visibleAnnotations)) {
      if (!each.desc.equals(ALIAS_FOR)) continue;
      Map<String, List<Object>> written = attributesOf(each);
      List<Object> annotation = written.getOrDefault("annotation", List.of(Signature.canonical(owner.name)));
      List<Object> attribute = written.getOrDefault("attribute", written.getOrDefault("value", List.of(element.name)));
      alias = Json.object("annotation", annotation.getFirst(), "attribute", attribute.getFirst());
    }
    Object fallback = element.annotationDefault == null ? null : valuesOf(element.annotationDefault);
    return Json.object("name", element.name, "defaultValue", fallback, "aliasFor", alias);
  }
}
