import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/** The bean methods of a class, and the places where Spring injects into it. */
final class Injection {
  record Point(String name, Signature type, List<AnnotationNode> annotations) {
    Map<String, Object> toJson() {
      return Json.object("name", name, "type", type.toJson(), "annotations", Annotations.toJson(annotations));
    }
  }

  private final Annotations annotations;

  Injection(Annotations annotations) {
    this.annotations = annotations;
  }

  List<MethodNode> beanMethodsOf(ClassNode type) {
    return annotated(type, Annotations.BEAN);
  }

  List<Point> membersOf(ClassNode type) {
    List<Point> points = new ArrayList<>();
    for (FieldNode field : type.fields) {
      if ((field.access & ACC_STATIC) == 0 && annotations.leadTo(field.visibleAnnotations, Annotations.INJECTING)) {
        points.add(new Point(field.name, Signature.of(field), field.visibleAnnotations));
      }
    }
    for (MethodNode method : annotated(type, Annotations.INJECTING)) {
      if (method.name.equals("<init>") || (method.access & ACC_STATIC) != 0) continue;
      points.addAll(parametersOf(method, method.visibleAnnotations));
    }
    return points;
  }

  private List<MethodNode> annotated(ClassNode type, Set<String> targets) {
    return type.methods.stream()
        .filter(each -> (each.access & ACC_SYNTHETIC) == 0 && annotations.leadTo(each.visibleAnnotations, targets))
        .toList();
  }

  static List<Point> parametersOf(MethodNode method, List<AnnotationNode> shared) {
    List<Signature> types = Signature.Header.of(method).parameters;
    List<AnnotationNode>[] own = method.visibleParameterAnnotations;
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      List<AnnotationNode> all = new ArrayList<>(shared);
      if (own != null && own[i] != null) all.addAll(own[i]);
      points.add(new Point(nameOf(method, i), types.get(i), all));
    }
    return points;
  }

  private static String nameOf(MethodNode method, int index) {
    if (method.parameters != null && method.parameters.get(index).name != null) return method.parameters.get(index).name;
    int slot = (method.access & ACC_STATIC) == 0 ? 1 : 0;
    for (int i = 0; i < index; i++) slot += Type.getArgumentTypes(method.desc)[i].getSize();
    for (LocalVariableNode local : Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (local.index == slot) return local.name;
    }
    return "arg" + index;
  }

  static Map<String, Object> toJson(MethodNode beanMethod) {
    return Json.object(
        "name", beanMethod.name,
        "isStatic", (beanMethod.access & ACC_STATIC) != 0,
        "isFinal", (beanMethod.access & ACC_FINAL) != 0,
        "returnType", Signature.Header.of(beanMethod).returnType.toJson(),
        "parameters", parametersOf(beanMethod, List.of()).stream().map(Point::toJson).toList(),
        "annotations", Annotations.toJson(beanMethod.visibleAnnotations));
  }
}
