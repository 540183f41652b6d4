import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.*;
import org.objectweb.asm.*;
import org.objectweb.asm.tree.*;

/** The classes of the running JDK and of one generation's jars, by internal name. */
final class ClassPath {
  record Method(ClassNode owner, MethodNode node) {
    boolean is(int flags) {
      return (node.access & flags) != 0;
    }
  }

  private interface Source {
    byte[] read() throws IOException;
  }

  /** Every class of each jar or module that has a covered package. Others are read on demand. */
  final SortedSet<String> indexed = new TreeSet<>();
  /** The JDK's packages that no module exports. */
  final Set<String> concealed = new HashSet<>();

  private final Map<String, Source> sources = new HashMap<>();
  private final Map<String, ClassNode> nodes = new HashMap<>();
  private final Map<String, List<String>> directSubtypes = new HashMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();

  ClassPath(List<String> jars, Predicate<String> isCovered) throws IOException {
    Path modules = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules");
    for (Module module : ModuleLayer.boot().modules()) {
      Path root = modules.resolve(module.getName());
      Map<String, Source> found = new HashMap<>();
      try (Stream<Path> files = Files.walk(root)) {
        files.forEach(file -> found.put(root.relativize(file).toString(), () -> Files.readAllBytes(file)));
      }
      for (String name : module.getPackages()) if (!module.isExported(name)) concealed.add(name);
      add(found, isCovered);
    }
    for (String jar : jars) {
      if (!jar.endsWith(".jar")) continue;
      ZipFile zip = new ZipFile(jar);
      Map<String, Source> found = new HashMap<>();
      zip.stream().forEach(entry -> found.put(entry.getName(), () -> zip.getInputStream(entry).readAllBytes()));
      add(found, isCovered);
    }
    for (String name : indexed) {
      ClassReader header = new ClassReader(bytesOf(name));
      List<String> supertypes = new ArrayList<>(List.of(header.getInterfaces()));
      if (header.getSuperName() != null) supertypes.add(header.getSuperName());
      for (String each : supertypes) directSubtypes.computeIfAbsent(each, _ -> new ArrayList<>()).add(name);
    }
  }

  private void add(Map<String, Source> files, Predicate<String> isCovered) {
    List<String> names = new ArrayList<>();
    files.forEach((file, source) -> {
      if (!file.endsWith(".class") || file.startsWith("META-INF/")) return;
      String name = file.substring(0, file.length() - ".class".length());
      if (sources.putIfAbsent(name, source) == null && !name.endsWith("-info")) names.add(name);
    });
    if (names.stream().map(ClassPath::packageOf).distinct().anyMatch(isCovered)) indexed.addAll(names);
  }

  static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
  }

  byte[] bytesOf(String name) {
    try {
      return sources.get(name).read();
    } catch (IOException error) {
      throw new UncheckedIOException(name, error);
    }
  }

  /** Null for a class that no jar has. */
  ClassNode get(String name) {
    if (!sources.containsKey(name)) return null;
    return nodes.computeIfAbsent(name, _ -> {
      ClassNode node = new ClassNode();
      new ClassReader(bytesOf(name)).accept(node, ClassReader.SKIP_FRAMES);
      return node;
    });
  }

  /** The type itself, its superclasses nearest first, and then its interfaces. */
  Set<String> ancestorsOf(String name) {
    Set<String> known = ancestors.get(name);
    if (known != null) return known;
    Set<String> all = new LinkedHashSet<>();
    for (String each = name; each != null; each = get(each) == null ? null : get(each).superName) all.add(each);
    for (String each : List.copyOf(all)) {
      if (get(each) != null) get(each).interfaces.forEach(face -> all.addAll(ancestorsOf(face)));
    }
    ancestors.put(name, all);
    return all;
  }

  List<ClassNode> hierarchyOf(String name) {
    return ancestorsOf(name).stream().map(this::get).filter(Objects::nonNull).toList();
  }

  boolean isComplete(String name) {
    return ancestorsOf(name).stream().allMatch(sources::containsKey);
  }

  boolean isSubtype(String name, String of) {
    return ancestorsOf(name).contains(of);
  }

  List<String> directSubtypesOf(String name) {
    return directSubtypes.getOrDefault(name, List.of());
  }

  /** What a call runs on an object of exactly this class. Null if a missing jar may hold it. */
  Method resolve(String owner, String name, String descriptor) {
    Method best = null;
    for (String each : ancestorsOf(owner)) {
      ClassNode type = get(each);
      if (type == null) return null;
      for (MethodNode node : type.methods) {
        if (!node.name.equals(name) || !node.desc.equals(descriptor)) continue;
        if (each.equals(owner) || !isInterface(type)) return new Method(type, node);
        boolean isBetter = best == null
            || isSubtype(each, best.owner.name)
            || best.is(Opcodes.ACC_ABSTRACT) && !isSubtype(best.owner.name, each);
        if (isBetter) best = new Method(type, node);
      }
    }
    return best;
  }

  static boolean isInterface(ClassNode type) {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }

  /** The one abstract method of a functional interface, or null. */
  MethodNode functionOf(String name) {
    ClassNode type = get(name);
    if (type == null || !isInterface(type) || !isComplete(name)) return null;
    if ((type.access & Opcodes.ACC_ANNOTATION) != 0 || type.permittedSubclasses != null) return null;
    Map<String, MethodNode> open = new LinkedHashMap<>();
    Map<String, ClassNode> owners = new HashMap<>();
    for (ClassNode each : hierarchyOf(name)) {
      for (MethodNode node : each.methods) {
        if ((node.access & Opcodes.ACC_ABSTRACT) == 0) continue;
        Method ofObject = resolve("java/lang/Object", node.name, node.desc);
        if (ofObject != null && ofObject.is(Opcodes.ACC_PUBLIC)) continue;
        Method resolved = resolve(name, node.name, node.desc);
        if (!resolved.is(Opcodes.ACC_ABSTRACT) && !resolved.is(Opcodes.ACC_BRIDGE)) continue;
        // An override may narrow a generic parameter, so only one type's methods are overloads.
        String key = node.name + Type.getArgumentCount(node.desc);
        if (owners.put(key, each) == each) return null;
        if (resolved.is(Opcodes.ACC_ABSTRACT)) open.putIfAbsent(key, node);
      }
    }
    return open.size() == 1 ? open.values().iterator().next() : null;
  }
}
