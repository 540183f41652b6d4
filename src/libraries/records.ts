// Reads a type's record, as scripts/facts/records.js writes it. A name is an index into one table,
// and a mask has one bit for each generation.
import { unique } from '../support/collections.js'
import type {
  AnnotationElement,
  AnnotationValue,
  FactoryBeanFacts,
  InjectedMember,
  LibraryAnnotation,
  LibraryBeanMethod,
  LibraryMethods,
  LibraryType,
  LookUp,
  SelfCall,
  Signature
} from './facts.js'

/** A plain class, a type variable, or a name with arguments, dimensions and a bound. */
type StoredSignature =
  | number
  | string
  | readonly [number | string, readonly StoredSignature[], number?, ('extends' | 'super')?]
type StoredValue = string | boolean | number | StoredAnnotation
type StoredAnnotation = readonly [number, Readonly<Record<string, readonly StoredValue[]>>?]
type StoredMember = readonly [string, StoredSignature, (readonly StoredAnnotation[])?]
type StoredBeanMethod = readonly [
  name: string,
  flags: number,
  returnType: StoredSignature,
  annotations: readonly StoredAnnotation[],
  parameters?: readonly StoredMember[]
]

/** Each part is left out where it is empty. */
interface StoredParts {
  readonly k: number
  readonly t: readonly string[]
  readonly s: StoredSignature
  readonly i: readonly StoredSignature[]
  readonly a: readonly StoredAnnotation[]
  readonly m: readonly (readonly [name: string, flags: number, returnType?: number])[]
  readonly b: readonly StoredBeanMethod[]
  readonly j: readonly StoredMember[]
  readonly l: readonly (readonly [type: number, beanName: string, isDuringCreation: 0 | 1])[]
  readonly d: readonly number[]
  readonly e: readonly (readonly [string, readonly StoredValue[] | 0, number?, string?])[]
  readonly c: Readonly<Record<string, string>>
  readonly f: readonly [name: string, returnsValue: boolean]
  readonly y: FactoryBeanFacts
  readonly z: readonly (readonly [caller: string, callee: string, argumentCount: number])[]
}

/** The parts that hold in exactly the generations of each mask. Lists add up across masks. */
type StoredType = readonly (readonly [mask: number, parts: Partial<StoredParts>])[]

export interface TypeRecord {
  readonly type: LibraryType
  readonly selfCalls: readonly SelfCall[]
}

const OBJECT = 'java.lang.Object'
const KINDS = ['class', 'interface', 'enum', 'record', 'annotation'] as const
const RETURNS = ['void', 'self', 'value', 'mixed'] as const
const NULLNESS = ['never', 'possible', 'unknown'] as const

export class RecordReader {
  constructor(private readonly names: readonly string[]) {}

  read(name: string, line: string, generationBit: number): TypeRecord | undefined {
    const layers = (JSON.parse(`[${line}]`) as StoredType)
      .filter(([mask]) => (mask & generationBit) !== 0)
      .map(([, parts]) => parts)
    const parts = Object.assign({}, ...layers) as Partial<StoredParts>
    if (parts.k === undefined) return undefined
    const type: LibraryType = {
      name,
      kind: at(KINDS, parts.k >> 3),
      isAccessible: (parts.k & 4) === 0,
      isAbstract: (parts.k & 2) !== 0,
      isFinal: (parts.k & 1) !== 0,
      typeParameters: parts.t ?? [],
      ...(name !== OBJECT && {
        superclass: parts.s === undefined ? plain(OBJECT) : this.signature(parts.s)
      }),
      interfaces: (parts.i ?? []).map((each) => this.signature(each)),
      annotations: this.annotations(parts.a),
      methods: new Map(
        layers.flatMap(({ m = [] }) => m).map((each) => [each[0], this.methods(name, each)])
      ),
      beanMethods: layers.flatMap(({ b = [] }) => b).map((each) => this.beanMethod(each)),
      injected: (parts.j ?? []).map((each) => this.member(each)),
      lookUps: (parts.l ?? []).map((each) => this.lookUp(each)),
      advice: (parts.d ?? []).map((each) => at(this.names, each)),
      elements: (parts.e ?? []).map((each) => this.element(each)),
      constants: dictionary(Object.entries(parts.c ?? {})),
      ...(parts.f && { functional: { name: parts.f[0], returnsValue: parts.f[1] } }),
      ...(parts.y && { factoryBean: parts.y })
    }
    const selfCalls = layers
      .flatMap(({ z = [] }) => z)
      .map(([caller, callee, argumentCount]) => ({ caller, callee, argumentCount }))
    return { type, selfCalls }
  }

  /** In any generation. It is far cheaper than the records, which a search for beans would need by the thousand. */
  supertypeNames(name: string, line: string): string[] {
    const layers = (JSON.parse(`[${line}]`) as StoredType).map(([, parts]) => parts)
    const written = layers.flatMap(({ s, i = [] }) => (s === undefined ? i : [s, ...i]))
    const names = written.map((each) => this.signature(each).name)
    return unique(name === OBJECT ? names : [...names, OBJECT])
  }

  private signature(stored: StoredSignature): Signature {
    const [name, typeArguments = [], dimensions = 0, bound] =
      typeof stored === 'object' ? stored : [stored]
    return {
      name: typeof name === 'number' ? at(this.names, name) : name,
      ...(typeof name === 'string' && name !== '?' && { isVariable: true }),
      arguments: typeArguments.map((each) => this.signature(each)),
      dimensions,
      ...(bound && { bound })
    }
  }

  private annotations(stored: readonly StoredAnnotation[] = []): LibraryAnnotation[] {
    return stored.map((each) => this.annotation(each))
  }

  private annotation([name, attributes = {}]: StoredAnnotation): LibraryAnnotation {
    return {
      name: at(this.names, name),
      attributes: dictionary(
        Object.entries(attributes).map(([key, values]) => [key, this.values(values)])
      )
    }
  }

  private values(stored: readonly StoredValue[]): AnnotationValue[] {
    return stored.map((value) => {
      if (typeof value === 'number') return at(this.names, value)
      return typeof value === 'object' ? this.annotation(value) : value
    })
  }

  private methods(owner: string, [, flags, returned]: StoredParts['m'][number]): LibraryMethods {
    const returns = at(RETURNS, (flags >> 3) & 3)
    const implied = { void: 'void', self: owner, value: undefined, mixed: undefined }[returns]
    const returnType = returned === undefined ? implied : this.names[returned]
    return {
      isOverridable: (flags & 1) !== 0,
      returns,
      ...(returnType !== undefined && { returnType }),
      nullness: at(NULLNESS, flags >> 5),
      onlyReads: (flags & 2) !== 0,
      takesOnlyValueFunctions: (flags & 4) !== 0
    }
  }

  private beanMethod(stored: StoredBeanMethod): LibraryBeanMethod {
    const [name, flags, returnType, annotations, parameters = []] = stored
    return {
      name,
      isStatic: (flags & 2) !== 0,
      isFinal: (flags & 1) !== 0,
      returnType: this.signature(returnType),
      parameters: parameters.map((each) => this.member(each)),
      annotations: this.annotations(annotations)
    }
  }

  private member([name, type, annotations]: StoredMember): InjectedMember {
    return { name, type: this.signature(type), annotations: this.annotations(annotations) }
  }

  private lookUp([type, beanName, isDuringCreation]: StoredParts['l'][number]): LookUp {
    return {
      ...(type >= 0 && { type: at(this.names, type) }),
      ...(beanName !== '' && { beanName }),
      isDuringCreation: isDuringCreation === 1
    }
  }

  private element(stored: StoredParts['e'][number]): AnnotationElement {
    const [name, fallback, annotation, attribute = name] = stored
    return {
      name,
      ...(fallback !== 0 && { defaultValue: this.values(fallback) }),
      ...(annotation !== undefined && {
        aliasFor: { annotation: at(this.names, annotation), attribute }
      })
    }
  }
}

function plain(name: string): Signature {
  return { name, arguments: [], dimensions: 0 }
}

/** Without a prototype, so that a name from the user's code such as `toString` finds nothing. */
function dictionary<T>(entries: readonly (readonly [string, T])[]): Record<string, T> {
  return Object.assign(Object.create(null) as Record<string, T>, Object.fromEntries(entries))
}

export function at<T>(list: readonly T[], index: number): T {
  const item = list[index]
  if (item === undefined) throw new Error(`The library facts are damaged: no entry ${index}.`)
  return item
}
