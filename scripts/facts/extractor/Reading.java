import static org.objectweb.asm.Opcodes.*;

import java.util.*;
import java.util.regex.Pattern;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.*;

/**
 * Proves that a method leaves its object as it was. A value is "held" if it is the object or was
 * reached from it. No held value may be written to, stored anywhere, or handed to code that is
 * not proved in turn.
 */
final class Reading {
  /** Immutable by their specification, although some cache a hash or a string. */
  private static final Pattern VALUE_TYPE = Pattern.compile(
      "java/lang/(String|Boolean|Byte|Short|Character|Integer|Long|Float|Double|Class)"
          + "|java/math/(BigDecimal|BigInteger|MathContext)|java/net/URI|java/nio/(charset/Charset|file/Path)"
          + "|java/util/(UUID|Locale|Currency|regex/Pattern)|java/time/format/DateTimeFormatter"
          + "|java/time/(Clock|Duration|Instant|Period|Year|YearMonth|MonthDay|ZoneId|ZoneOffset)"
          + "|java/time/(LocalDate|LocalTime|LocalDateTime|OffsetTime|OffsetDateTime|ZonedDateTime)");
  /** Writing to a log is no change to the object that holds the logger. */
  private static final Set<String> LOGGERS = Set.of("org/apache/commons/logging/Log", "org/slf4j/Logger");
  /** Queries by their contract. The bytecode cannot show it, as they call into any element. */
  private static final Set<String> COLLECTION_QUERIES = Set.of(
      "size", "isEmpty", "contains", "containsAll", "containsKey", "containsValue", "get", "getOrDefault",
      "getFirst", "getLast", "getProperty", "indexOf", "lastIndexOf", "peek");
  private static final Set<String> OBJECT_QUERIES = Set.of(
      "equals(Ljava/lang/Object;)Z", "hashCode()I", "toString()Ljava/lang/String;", "getClass()Ljava/lang/Class;");

  /** A call, with one bit for each operand that is held. */
  private record Claim(boolean isVirtual, String owner, String name, String desc, BitSet held) {}

  private final ClassPath classes;
  private final Map<Claim, Boolean> settled = new HashMap<>();
  private final Map<Claim, Optional<List<Claim>>> premises = new HashMap<>();

  Reading(ClassPath classes) {
    this.classes = classes;
  }

  /** For the method as this type and each of its subtypes implements it. */
  boolean onlyReads(String owner, MethodNode method) {
    // Such a method is called for an effect, if only on something global.
    if (method.desc.endsWith(")V")) return false;
    if ((method.access & ACC_STATIC) != 0) return true;
    Claim claim = new Claim(true, owner, method.name, method.desc, BitSet.valueOf(new long[] {1}));
    Set<Claim> assumed = new HashSet<>();
    if (!holds(claim, assumed)) return false;
    assumed.forEach(each -> settled.put(each, true));
    return true;
  }

  /** A claim that rests on itself holds unless something else fails, and then the whole proof does. */
  private boolean holds(Claim claim, Set<Claim> assumed) {
    if (settled.containsKey(claim)) return settled.get(claim);
    if (isSpecified(claim) || !assumed.add(claim)) return true;
    Optional<List<Claim>> needed = premises.computeIfAbsent(claim, claim.isVirtual ? this::ofDispatch : this::ofBody);
    boolean holds = needed.isPresent();
    for (Claim each : needed.orElse(List.of())) holds = holds && holds(each, assumed);
    if (!holds) settled.put(claim, false);
    return holds;
  }

  private boolean isSpecified(Claim claim) {
    boolean isReceiverAlone = claim.isVirtual && claim.held.length() == 1;
    if (VALUE_TYPE.matcher(claim.owner).matches() && isReceiverAlone) return true;
    if (claim.owner.startsWith("java/") && OBJECT_QUERIES.contains(claim.name + claim.desc)) return true;
    return claim.owner.startsWith("java/util/")
        && COLLECTION_QUERIES.contains(claim.name)
        && (classes.isSubtype(claim.owner, "java/util/Collection") || classes.isSubtype(claim.owner, "java/util/Map"));
  }

  /** Every implementation, of which there must be one. */
  private Optional<List<Claim>> ofDispatch(Claim call) {
    ClassPath.Method declared = call.owner.startsWith("[") ? null : classes.resolve(call.owner, call.name, call.desc);
    if (declared == null) return Optional.empty();
    Set<Claim> bodies = new LinkedHashSet<>();
    if (!declared.is(ACC_ABSTRACT)) bodies.add(bodyOf(declared, call));
    if (declared.is(ACC_PRIVATE | ACC_FINAL)) return Optional.of(List.copyOf(bodies));
    if (!classes.indexed.contains(call.owner)) return Optional.empty();
    Set<String> seen = new HashSet<>();
    for (Deque<String> queue = new ArrayDeque<>(List.of(call.owner)); !queue.isEmpty(); ) {
      String type = queue.pop();
      if (!seen.add(type)) continue;
      queue.addAll(classes.directSubtypesOf(type));
      ClassPath.Method method = classes.resolve(type, call.name, call.desc);
      if (method == null) return Optional.empty();
      if (!method.is(ACC_ABSTRACT)) bodies.add(bodyOf(method, call));
      // Any lambda may implement it.
      else if (classes.functionOf(type) != null) return Optional.empty();
    }
    return bodies.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(bodies));
  }

  private static Claim bodyOf(ClassPath.Method method, Claim call) {
    return new Claim(false, method.owner().name, call.name, call.desc, call.held);
  }

  private Optional<List<Claim>> ofBody(Claim claim) {
    ClassPath.Method method = classes.resolve(claim.owner, claim.name, claim.desc);
    if (method == null || method.is(ACC_ABSTRACT | ACC_NATIVE)) return Optional.empty();
    List<Claim> calls = new ArrayList<>();
    List<AbstractInsnNode> changes = new ArrayList<>();
    new Holding(claim.held).run(method, (instruction, operands) -> {
      int opcode = instruction.getOpcode();
      if (opcode == PUTSTATIC) changes.add(instruction);
      if (!operands.contains(true)) return;
      if (opcode == PUTFIELD || opcode >= IASTORE && opcode <= SASTORE) changes.add(instruction);
      if (instruction instanceof InvokeDynamicInsnNode dynamic
          && !dynamic.bsm.getOwner().matches("java/lang/(invoke/StringConcatFactory|runtime/ObjectMethods)")) {
        changes.add(instruction);
      }
      if (instruction instanceof MethodInsnNode call) {
        BitSet held = new BitSet();
        for (int i = 0; i < operands.size(); i++) held.set(i, operands.get(i) != null);
        calls.add(new Claim(opcode == INVOKEVIRTUAL || opcode == INVOKEINTERFACE, call.owner, call.name, call.desc, held));
      }
    });
    return changes.isEmpty() ? Optional.of(calls) : Optional.empty();
  }

  /** Labels what is held with `true`. */
  private static final class Holding extends Flow<Boolean> {
    private final BitSet parameters;

    Holding(BitSet parameters) {
      this.parameters = parameters;
    }

    @Override Boolean ofParameter(int index, Type type) {
      return parameters.get(index) ? true : null;
    }

    @Override Boolean ofResult(AbstractInsnNode instruction, List<Boolean> operands) {
      if (!operands.contains(true)) return null;
      String type = switch (instruction) {
        case FieldInsnNode field -> Type.getType(field.desc).getInternalName();
        case MethodInsnNode call -> Type.getReturnType(call.desc).getInternalName();
        case InvokeDynamicInsnNode call -> Type.getReturnType(call.desc).getInternalName();
        default -> "java/lang/Object";
      };
      return LOGGERS.contains(type) || VALUE_TYPE.matcher(type).matches() ? null : true;
    }

    @Override Boolean join(Boolean one, Boolean other) {
      return one == null ? other : one;
    }
  }
}
