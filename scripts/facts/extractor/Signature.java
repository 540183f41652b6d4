import java.util.*;
import java.util.function.Consumer;
import org.objectweb.asm.*;
import org.objectweb.asm.signature.*;
import org.objectweb.asm.tree.*;

/** A generic type, which fills itself in as ASM reads it. */
final class Signature extends SignatureVisitor {
  /** Internal for a class, `?` for a wildcard. */
  String name;
  boolean isVariable;
  int dimensions;
  String bound;
  final List<Signature> arguments = new ArrayList<>();

  Signature() {
    super(Opcodes.ASM9);
  }

  static String canonical(String internalName) {
    return internalName.replace('/', '.').replace('$', '.');
  }

  static Signature of(FieldNode field) {
    Signature type = new Signature();
    new SignatureReader(field.signature == null ? field.desc : field.signature).acceptType(type);
    return type;
  }

  @Override public void visitBaseType(char descriptor) {
    name = Type.getType(String.valueOf(descriptor)).getClassName();
  }

  @Override public void visitTypeVariable(String variable) {
    name = variable;
    isVariable = true;
  }

  @Override public SignatureVisitor visitArrayType() {
    dimensions++;
    return this;
  }

  @Override public void visitClassType(String internalName) {
    name = internalName;
  }

  @Override public void visitInnerClassType(String inner) {
    name += "$" + inner;
    arguments.clear();
  }

  @Override public void visitTypeArgument() {
    added(arguments).name = "?";
  }

  @Override public SignatureVisitor visitTypeArgument(char wildcard) {
    Signature argument = added(arguments);
    if (wildcard == INSTANCEOF) return argument;
    argument.name = "?";
    argument.bound = wildcard == EXTENDS ? "extends" : "super";
    return added(argument.arguments);
  }

  private static Signature added(List<Signature> list) {
    list.add(new Signature());
    return list.getLast();
  }

  void forEachName(Consumer<String> action) {
    if (!isVariable) action.accept(name);
    arguments.forEach(each -> each.forEachName(action));
  }

  Map<String, Object> toJson() {
    return Json.object(
        "name", canonical(name),
        "isVariable", isVariable ? true : null,
        "arguments", arguments.stream().map(Signature::toJson).toList(),
        "dimensions", dimensions,
        "bound", bound);
  }

  /** The header of a class or a method. */
  static final class Header extends SignatureVisitor {
    final Map<String, List<Signature>> bounds = new LinkedHashMap<>();
    final List<Signature> interfaces = new ArrayList<>();
    final List<Signature> parameters = new ArrayList<>();
    final Signature superclass = new Signature();
    final Signature returnType = new Signature();
    private List<Signature> latestBounds;

    private Header(String signature) {
      super(Opcodes.ASM9);
      new SignatureReader(signature).accept(this);
    }

    static Header of(MethodNode method) {
      return new Header(method.signature == null ? method.desc : method.signature);
    }

    static Header of(ClassNode type) {
      if (type.signature != null) return new Header(type.signature);
      StringBuilder plain = new StringBuilder("L" + Objects.requireNonNullElse(type.superName, type.name) + ";");
      type.interfaces.forEach(each -> plain.append("L").append(each).append(";"));
      return new Header(plain.toString());
    }

    @Override public void visitFormalTypeParameter(String name) {
      bounds.put(name, latestBounds = new ArrayList<>());
    }

    @Override public SignatureVisitor visitClassBound() { return added(latestBounds); }
    @Override public SignatureVisitor visitInterfaceBound() { return added(latestBounds); }
    @Override public SignatureVisitor visitSuperclass() { return superclass; }
    @Override public SignatureVisitor visitInterface() { return added(interfaces); }
    @Override public SignatureVisitor visitParameterType() { return added(parameters); }
    @Override public SignatureVisitor visitReturnType() { return returnType; }
    @Override public SignatureVisitor visitExceptionType() { return new Signature(); }
  }
}
