// What the language itself defines. The JDK's types are in the facts about libraries.

const UNCHECKED_IN_LANG = `RuntimeException IllegalArgumentException IllegalStateException
  NullPointerException UnsupportedOperationException ClassCastException NumberFormatException
  SecurityException ArithmeticException IndexOutOfBoundsException Error LinkageError
  NoClassDefFoundError AssertionError`

export const BOXES: ReadonlyMap<string, string> = new Map([
  ['boolean', 'Boolean'],
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['char', 'Character'],
  ['int', 'Integer'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double']
])

/** The commonest of its types, which are settled without the facts or a search of the package. */
export const JAVA_LANG: ReadonlySet<string> = new Set([
  ...BOXES.values(),
  ...`Object String Number Void Class ClassLoader Enum Record Math System Thread ThreadLocal Runtime
  StringBuilder StringBuffer CharSequence Comparable Iterable Runnable AutoCloseable Cloneable
  Throwable Exception InterruptedException ClassNotFoundException ReflectiveOperationException
  Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface
  ${UNCHECKED_IN_LANG}`.split(/\s+/)
])

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...BOXES.keys(),
  ...`abstract assert break case catch class const continue default do else enum extends false final
  finally for goto if implements import instanceof interface native new null package private
  protected public return static strictfp super switch synchronized this throw throws transient true
  try void volatile while yield _`.split(/\s+/)
])
