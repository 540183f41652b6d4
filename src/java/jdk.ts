// The little that has to be known of the JDK, whose source is never at hand.

function qualified(packageName: string, names: string): string[] {
  return names.split(/\s+/).map((name) => `${packageName}.${name}`)
}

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

export const JAVA_LANG: ReadonlySet<string> = new Set([
  ...BOXES.values(),
  ...`Object String Number Void Class ClassLoader Enum Record Math System Thread ThreadLocal Runtime
  StringBuilder StringBuffer CharSequence Comparable Iterable Runnable AutoCloseable Cloneable
  Throwable Exception InterruptedException ClassNotFoundException ReflectiveOperationException
  Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface
  ${UNCHECKED_IN_LANG}`.split(/\s+/)
])

export const UNCHECKED_EXCEPTIONS: readonly string[] = [
  ...qualified('java.lang', UNCHECKED_IN_LANG),
  'java.io.UncheckedIOException'
]

export const COLLECTIONS: readonly string[] = qualified(
  'java.util',
  'Collection List Set SortedSet NavigableSet SequencedCollection SequencedSet Queue Deque Map'
)

/** Functional interfaces whose method returns a value. */
export const VALUE_FUNCTIONS: readonly string[] = [
  ...qualified(
    'java.util.function',
    `Supplier Function BiFunction UnaryOperator BinaryOperator IntFunction LongFunction
    IntSupplier LongSupplier DoubleSupplier BooleanSupplier`
  ),
  'java.util.concurrent.Callable'
]

/** Common enough as a bean's type that a wildcard import of their package should settle the name. */
export const WELL_KNOWN: ReadonlySet<string> = new Set([
  ...COLLECTIONS,
  ...VALUE_FUNCTIONS,
  ...qualified('java.util', 'Comparator Locale Optional Properties Random'),
  ...qualified(
    'java.util.concurrent',
    'Executor ExecutorService ScheduledExecutorService ThreadFactory'
  ),
  ...qualified('java.time', 'Clock Duration ZoneId')
])

/** The JDK's types that anonymous classes extend most, and the methods that they inherit. */
export const INHERITED_METHODS: readonly (readonly [type: RegExp, methods: RegExp])[] = [
  [
    /^java\.(util\.function\.\w+|lang\.Runnable|io\.Serializable|util\.concurrent\.(Callable|Executor|ThreadFactory))$/,
    /^(and|andThen|compose|negate|or)$/
  ],
  [
    /^java\.util\.(ArrayList|(Linked)?Hash(Map|Set))$/,
    /^(add|clear|clone|compute|contains|ensure|entrySet|forEach|get(First|Last|OrDefault)?$|indexOf|isEmpty|keySet|last|list|merge|new|poll|put|remove|replace|retain|reversed|sequenced|set$|size|sort|subList|to|trim|values|\w*([iI]terator|[sS]tream|Entry)$)/
  ]
]

/** Common library methods whose every functional parameter returns a value. */
export const TAKES_VALUE_FUNCTION: ReadonlySet<string> = new Set(
  `orElseGet map flatMap computeIfAbsent supplyAsync withInitial requireNonNullElseGet
  getIfAvailable getIfUnique`.split(/\s+/)
)

/** What a string or a boxed value can be assigned to, besides itself and `Object`. */
export const VALUE_SUPERTYPES: ReadonlySet<string> = new Set(
  'CharSequence Number Comparable Serializable Constable ConstantDesc'.split(' ')
)

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...BOXES.keys(),
  ...`abstract assert break case catch class const continue default do else enum extends false final
  finally for goto if implements import instanceof interface native new null package private
  protected public return static strictfp super switch synchronized this throw throws transient true
  try void volatile while yield _`.split(/\s+/)
])
