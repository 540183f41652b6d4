import java.lang.reflect.*;
import java.util.*;

/** Finds getters that change their object, by calling them on a new one. */
class Getters {
  /** Plain data and helpers, whose constructors and getters start and open nothing. */
  static final String PACKAGES = "org\\.springframework\\.(beans|context\\.support|core|expression|format"
      + "|http\\.converter|mock|ui|util|validation|web\\.servlet|web\\.util|web\\.cors)\\b.*";

  static List<String> changing(Class<?> type) {
    List<String> found = new ArrayList<>();
    if (!type.getName().matches(PACKAGES)) return found;
    for (Method getter : type.getDeclaredMethods()) {
      boolean isListed = (getter.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
      if (!isListed || getter.isSynthetic() || getter.getParameterCount() > 0) continue;
      if (!getter.getName().matches("(get|is|has)[A-Z].*")) continue;
      try {
        Object object = type.getConstructor().newInstance();
        List<Object> before = stateOf(object);
        getter.setAccessible(true);
        getter.invoke(object);
        if (!before.equals(stateOf(object))) found.add(getter.getName());
      } catch (ReflectiveOperationException notOnAnEmptyObject) {
        // Nothing was observed.
      }
    }
    return found;
  }

  /** All that can be reached through Spring's own classes and through collections. */
  static List<Object> stateOf(Object root) throws IllegalAccessException {
    List<Object> state = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (LinkedList<Object> queue = new LinkedList<>(List.of(root)); !queue.isEmpty(); ) {
      Object value = queue.pop();
      boolean isPlain = value instanceof Number || value instanceof Boolean || value instanceof Character;
      state.add(isPlain ? value : System.identityHashCode(value));
      if (value == null || isPlain || !seen.add(value)) continue;
      if (value.getClass().getName().startsWith("java.util.")) {
        if (value instanceof Collection<?> items) queue.addAll(items);
        if (value instanceof Map<?, ?> map) queue.addAll(map.values());
      }
      for (Class<?> type = value.getClass(); type.getName().startsWith("org.springframework."); type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (Modifier.isStatic(field.getModifiers())) continue;
          field.setAccessible(true);
          queue.add(field.get(value));
        }
      }
    }
    return state;
  }
}
