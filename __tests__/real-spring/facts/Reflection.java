import java.lang.annotation.Annotation;
import java.lang.reflect.*;
import java.util.*;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.*;

/** Prints what reflection and Spring say of each class in the jars: type, topic and value. */
public class Reflection {
  public static void main(String[] jars) throws Exception {
    for (String jar : jars) {
      try (JarFile file = new JarFile(jar)) {
        for (String entry : file.stream().map(Object::toString).toList()) {
          if (!entry.matches("org/springframework/[\\w/$]+\\.class")) continue;
          describe(entry.replace(".class", "").replace('/', '.'));
        }
      }
    }
    System.exit(0);
  }

  static void describe(String binaryName) throws Exception {
    List<String> rows = new ArrayList<>();
    try {
      Class<?> type = Class.forName(binaryName, false, Reflection.class.getClassLoader());
      if (type.getCanonicalName() == null || type.isSynthetic()) return;
      header(type, rows);
      members(type, rows);
      if (type.isAnnotation()) annotation(type.asSubclass(Annotation.class), rows);
      Getters.changing(type).forEach(getter -> rows.add("changedBy\t" + getter));
      String start = type.getCanonicalName() + "\t";
      System.out.println(start + String.join("\n" + start, rows));
    } catch (LinkageError | TypeNotPresentException needsOptionalJar) {
      // The test counts the classes that remain.
    }
  }

  static void header(Class<?> type, List<String> rows) {
    boolean isPublic = true;
    for (Class<?> each = type; each != null; each = each.getEnclosingClass()) {
      isPublic &= Modifier.isPublic(each.getModifiers());
    }
    rows.add("package\t" + type.getPackageName());
    if (isPublic) rows.add("public\ttrue");
    String kind = type.isAnnotation() ? "annotation"
        : type.isInterface() ? "interface"
        : type.isEnum() ? "enum"
        : type.isRecord() ? "record" : "class";
    int flags = type.getModifiers();
    rows.add("header\t" + kind + " " + Modifier.isAbstract(flags) + " " + Modifier.isFinal(flags)
        + " " + join(Stream.of(type.getTypeParameters())));
    Type superclass = Objects.requireNonNullElse(type.getGenericSuperclass(), Object.class);
    rows.add("supertypes\t" + join(Stream.concat(Stream.of(superclass), Stream.of(type.getGenericInterfaces()))));
    for (Annotation each : type.getDeclaredAnnotations()) {
      rows.add("annotations\t" + each.annotationType().getCanonicalName());
    }
    if (type.isAnnotationPresent(FunctionalInterface.class)) rows.add("functional\ttrue");
  }

  static void members(Class<?> type, List<String> rows) {
    for (Field field : type.getDeclaredFields()) {
      if (MergedAnnotations.from(field).isPresent(Autowired.class)) rows.add("autowired\t" + text(field.getGenericType()));
    }
    for (Method method : type.getDeclaredMethods()) {
      if (method.isSynthetic()) continue;
      int flags = method.getModifiers();
      if (Modifier.isPublic(flags) || Modifier.isProtected(flags)) {
        rows.add("methods\t" + method.getName());
        boolean isClosed = Modifier.isStatic(flags) || Modifier.isFinal(flags | type.getModifiers());
        if (!isClosed) rows.add("overridable\t" + method.getName());
      }
      MergedAnnotations annotations = MergedAnnotations.from(method);
      if (annotations.isPresent(Autowired.class)) {
        for (Type each : method.getGenericParameterTypes()) rows.add("autowired\t" + text(each));
      }
      if (!annotations.isPresent(Bean.class)) continue;
      rows.add("beanMethods\t" + Modifier.isStatic(flags) + " " + text(method.getGenericReturnType()) + " "
          + method.getName() + "(" + join(Stream.of(method.getGenericParameterTypes())) + ")");
      String[] names = annotations.get(Bean.class).getStringArray("name");
      for (String name : names.length > 0 ? names : new String[] {method.getName()}) rows.add("beanNames\t" + name);
      for (Class<?> each = method.getReturnType(); each != null && !each.isArray(); each = each.getSuperclass()) {
        if (each != Object.class && method.getGenericReturnType() instanceof Class) {
          rows.add("produces\t" + each.getCanonicalName());
        }
      }
    }
  }

  /** Sets each text attribute to a marker, and sees where Spring makes it appear. */
  static void annotation(Class<? extends Annotation> type, List<String> rows) {
    MergedAnnotations.from(type).stream().forEach(each -> rows.add("leadsTo\t" + each.getType().getCanonicalName()));
    for (Method element : type.getDeclaredMethods()) {
      boolean isText = element.getReturnType() == String.class || element.getReturnType() == String[].class;
      if (!isText || !element.isAnnotationPresent(AliasFor.class)) continue;
      if (Stream.of(type.getDeclaredMethods()).anyMatch(each -> each.getDefaultValue() == null)) continue;
      Object marker = element.getReturnType().isArray() ? new String[] {"marker"} : "marker";
      Annotation marked = (Annotation) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type},
          (proxy, method, arguments) -> switch (method.getName()) {
            case "annotationType" -> type;
            case "hashCode" -> 0;
            default -> method.equals(element) ? marker : method.getDefaultValue();
          });
      MergedAnnotations.from(marked).stream().forEach(reached -> {
        for (Method target : reached.getType().getDeclaredMethods()) {
          Object value = reached.getValue(target.getName()).orElse(null);
          if (!"marker".equals(value) && !Objects.deepEquals(value, new String[] {"marker"})) continue;
          rows.add("aliases\t" + element.getName() + " " + reached.getType().getCanonicalName() + " " + target.getName());
        }
      });
    }
  }

  static String join(Stream<? extends Type> types) {
    return String.join(", ", types.map(Reflection::text).toList());
  }

  /** An inner class is named without the type arguments of its outer one. */
  static String text(Type type) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      return text(generic.getRawType()) + (arguments.length == 0 ? "" : "<" + join(Stream.of(arguments)) + ">");
    }
    return type.getTypeName().replace('$', '.');
  }
}
