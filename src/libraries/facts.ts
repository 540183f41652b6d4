// What is known of types whose source is in jars. Names are canonical: `java.util.Map.Entry`.

/** The releases of Spring Boot whose managed libraries the facts were read from, oldest first. */
export const GENERATIONS = ['2.7', '3.3', '3.5', '4.0'] as const
export type Generation = (typeof GENERATIONS)[number]

export interface Signature {
  /** A class, a primitive, `void`, a type variable, or `?`, whose bound is its one argument. */
  readonly name: string
  readonly isVariable?: true
  readonly arguments: readonly Signature[]
  readonly dimensions: number
  readonly bound?: 'extends' | 'super'
}

/** Enum constants and classes are given by name, and numbers as text. */
export type AnnotationValue = string | boolean | LibraryAnnotation

export interface LibraryAnnotation {
  readonly name: string
  /** Only what is written. A lone value is an array of one. */
  readonly attributes: Readonly<Partial<Record<string, readonly AnnotationValue[]>>>
}

export interface LibraryType {
  readonly name: string
  readonly kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation'
  /** Public, or a protected member. */
  readonly isAccessible: boolean
  readonly isAbstract: boolean
  readonly isFinal: boolean
  readonly typeParameters: readonly string[]
  /** Absent for `Object`. A supertype that is not public is in the facts too. */
  readonly superclass?: Signature
  readonly interfaces: readonly Signature[]
  /** Those visible at run time, in the class file's order, less notes such as `@Deprecated`. */
  readonly annotations: readonly LibraryAnnotation[]
  /** The public and protected methods that the type itself declares, overloads as one. */
  readonly methods: ReadonlyMap<string, LibraryMethods>
  /** Its own methods that carry `@Bean`. */
  readonly beanMethods: readonly LibraryBeanMethod[]
  /** Its own fields and setter parameters that Spring injects. */
  readonly injected: readonly InjectedMember[]
  /** Its own code that asks a bean factory for beans. */
  readonly lookUps: readonly LookUp[]
  /** The annotations on its own methods that ask for advice, such as `@Transactional`. */
  readonly advice: readonly string[]
  /** Of an annotation. */
  readonly elements: readonly AnnotationElement[]
  /** The values of its public `String` constants, for the types that name scopes and beans. */
  readonly constants: Readonly<Partial<Record<string, string>>>
  /** Of a functional interface: its one abstract method, which may be inherited. */
  readonly functional?: { readonly name: string; readonly returnsValue: boolean }
  /** Of a class that is a `FactoryBean`, with what it inherits. */
  readonly factoryBean?: FactoryBeanFacts
}

export interface FactoryBeanFacts {
  /** `getObject()` returns a field and changes nothing, so every call gives the same product. */
  readonly returnsField: boolean
  /** What `isSingleton()` returns, if that is a constant. */
  readonly isSingleton?: boolean
}

/** What holds for the overloads of one name. */
export interface LibraryMethods {
  /** Some overload can be overridden. */
  readonly isOverridable: boolean
  /** `self` is the type itself or a type variable bounded by it, as in a builder. */
  readonly returns: 'void' | 'self' | 'value' | 'mixed'
  /** The erased class or primitive, where the overloads agree. Never an array or a type variable. */
  readonly returnType?: string
  /** Whether the result can be null, by annotations, the package's default and the bytecode. */
  readonly nullness: 'never' | 'possible' | 'unknown'
  /**
   * The bytecode shows that no overload, inherited or overriding, changes the object or anything
   * that it holds. What it returns may still be the object's own, and open to change.
   */
  readonly onlyReads: boolean
  /** Every functional interface among the overloads' parameters returns a value, and there is one. */
  readonly takesOnlyValueFunctions: boolean
}

export interface LibraryBeanMethod {
  readonly name: string
  readonly isStatic: boolean
  readonly isFinal: boolean
  readonly returnType: Signature
  readonly parameters: readonly InjectedMember[]
  readonly annotations: readonly LibraryAnnotation[]
}

export interface InjectedMember {
  readonly name: string
  readonly type: Signature
  /** With those of the setter, for a setter's parameter. */
  readonly annotations: readonly LibraryAnnotation[]
}

export interface LookUp {
  /** The class literal that the call passes, if the bytecode shows one. */
  readonly type?: string
  /** The constant name that the call passes, if the bytecode shows one. */
  readonly beanName?: string
  /** Whether a constructor, an `Aware` setter or an init method of the type leads to it. */
  readonly isDuringCreation: boolean
}

export interface AnnotationElement {
  readonly name: string
  readonly defaultValue?: readonly AnnotationValue[]
  readonly aliasFor?: { readonly annotation: string; readonly attribute: string }
}

/** A virtual call that a library type's own code makes on `this`. */
export interface SelfCall {
  /** With its lambdas, inner classes, private helpers and `super` calls. A constructor is `<init>`. */
  readonly caller: string
  readonly callee: string
  readonly argumentCount: number
}

export interface LibraryBean {
  readonly owner: LibraryType
  readonly method: LibraryBeanMethod
}

/** Loads what it is asked for on first use. */
export interface Libraries {
  /** Undefined where the generation has no such type, or its library is not covered. */
  type(name: string, generation: Generation): LibraryType | undefined
  /** The direct supertypes in any generation, and `Object`. Undefined for a type that none has. */
  parentsOf(name: string): readonly string[] | undefined
  /**
   * Whether the facts hold every public type of the package, so that a miss means "not there".
   * Without a generation: in at least one, as a few libraries are recorded for only some.
   */
  coversPackage(packageName: string, generation?: Generation): boolean
  /** Those that any generation covers. */
  packages(): readonly string[]
  /** Kept for types that have bean methods or are meant to be extended by configuration classes. */
  selfCallsOf(name: string, generation: Generation): readonly SelfCall[]
  /** The bean methods whose declared return type is this type or a subtype. */
  producersOf(typeName: string, generation: Generation): readonly LibraryBean[]
  /** The bean methods that define a bean with this name or alias. */
  beanNamed(name: string, generation: Generation): readonly LibraryBean[]
  /**
   * The concrete types at or below this one that have injected members or a look-up during
   * creation, of their own or inherited.
   */
  needySubtypesOf(typeName: string, generation: Generation): readonly string[]
}
