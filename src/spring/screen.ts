import {
  simpleName,
  type SketchedAnnotation,
  type SketchedDeclaration,
  type SketchedMethod,
  type SketchedType,
  sketchOf
} from '../java/sketch.js'
import { OTHER, SELF } from '../java/sketcher.js'
import type { TypeLocator } from '../java/type-locator.js'
import { cached, reachable } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-store.js'
import type { SourceFile } from '../workspace/source-file.js'
import { AUTO_CONFIGURATION, BEAN, FACTORY_POST_PROCESSORS, PROXYING } from './catalogue.js'

const PROXYING_NAMES = PROXYING.map(simpleName)
const POST_PROCESSOR_NAMES = FACTORY_POST_PROCESSORS.map(simpleName)

const LIKE_A_POST_PROCESSOR = /Process|Configurer|Registr|Placeholder|Scanner|Scope|PP$/

/** Answers from tokens alone what a file may hold. "No" is always right; "yes" may not be. */
export class Screen {
  private readonly names = new Map<SketchedType, ReadonlySet<string>>()
  private readonly called = new Map<SourceFile, ReadonlySet<string>>()
  private readonly metas = new Map<SketchedType, ReadonlySet<string>>()

  constructor(readonly locator: TypeLocator) {}

  /** The names of the bean methods that the type declares or inherits. */
  beanMethodNames(type: SketchedType): ReadonlySet<string> {
    return cached(this.names, type, () => {
      const methods = this.locator
        .withSupertypes(type)
        .flatMap(({ methods, file }) => methods.filter((method) => this.mayCarryBean(method, file)))
      return new Set(methods.map((method) => method.name))
    })
  }

  /** Those that the type itself declares, overrides included. */
  beanMethodsOf(type: SketchedType): SketchedMethod[] {
    return type.methods.filter(({ name }) => this.beanMethodNames(type).has(name))
  }

  typesWithBeans(file: SourceFile): SketchedType[] {
    return sketchOf(file).types.filter((type) => this.beanMethodNames(type).size > 0)
  }

  /** The names that the file calls and that may be bean methods of their receivers. */
  calledBeanMethods(file: SourceFile): ReadonlySet<string> {
    return cached(this.called, file, () => {
      const found = new Set<string>()
      for (const type of sketchOf(file).types) {
        for (const [receiver, names] of type.calls) {
          for (const host of this.typesOfReceiver(receiver, type, names)) {
            for (const name of names) if (this.mayBeBeanMethod(host, name)) found.add(name)
          }
        }
      }
      return found
    })
  }

  /** Whether the file has or inherits a variable through which bean methods can be called. */
  mayHoldBeanClass(file: SourceFile): boolean {
    return this.locator.withSupertypeFiles(file).some((from) =>
      [...sketchOf(from).received.values()]
        .flatMap((types) => [...types])
        .flatMap((written) => this.locator.sketchesFor(written, from))
        .some((type) => this.beanMethodNames(type).size > 0)
    )
  }

  mayBeProxied({ annotations, file }: SketchedType): boolean {
    return annotations.some((annotation) => {
      if (!PROXYING_NAMES.includes(simpleName(annotation.name))) {
        return (
          !isAutoConfiguration(annotation, file) && this.implies(annotation, PROXYING_NAMES, file)
        )
      }
      return !/(^|, )proxyBeanMethods = false (,|$)/.test(annotation.arguments)
    })
  }

  /** Rather than spend a request on every bean's type, it goes by the name of one not at hand. */
  mayReturnPostProcessor({ returnType }: SketchedMethod, file: SourceFile): boolean {
    if (!LIKE_A_POST_PROCESSOR.test(returnType) && !this.locator.isAtHand(returnType, file)) {
      return false
    }
    const inherited = this.locator
      .sketchesFor(returnType, file)
      .flatMap((type) => this.locator.withSupertypes(type))
      .flatMap((type) => type.supertypes)
    return [returnType, ...inherited].some((name) =>
      POST_PROCESSOR_NAMES.includes(simpleName(name))
    )
  }

  mayCarryBean({ annotations }: SketchedDeclaration, file: SourceFile): boolean {
    const bean = simpleName(BEAN)
    return (
      annotations.some(({ name }) => simpleName(name) === bean) ||
      annotations.some((annotation) => this.implies(annotation, [bean], file))
    )
  }

  /** Whether one of the names is among the annotation's meta-annotations, at any depth. */
  private implies(
    { name }: SketchedAnnotation,
    names: readonly string[],
    file: SourceFile
  ): boolean {
    const metasOf = ({ annotations, file: from }: SketchedType): SketchedType[] =>
      annotations.flatMap((meta) => this.locator.sketchesFor(meta.name, from))
    return this.locator.sketchesFor(name, file).some((type) => {
      const implied = cached(this.metas, type, () => {
        const all = [...reachable([type], metasOf)].flatMap((each) => each.annotations)
        return new Set(all.map((meta) => simpleName(meta.name)))
      })
      return names.some((each) => implied.has(each))
    })
  }

  /** In a class with bean methods, a subclass may override a hook as one too. */
  private mayBeBeanMethod(type: SketchedType, name: string): boolean {
    const { locator } = this
    const names = this.beanMethodNames(type)
    if (names.size === 0 || names.has(name)) return names.size > 0
    const isHook = locator
      .withSupertypes(type)
      .some(({ methods }) =>
        methods.some(
          (each) => each.name === name && (!each.hasBody || each.words.includes('protected'))
        )
      )
    const subtypesOf = (parent: SketchedType): SketchedType[] =>
      (parent.name === '' ? [] : locator.filesMentioning(parent.name).items)
        .flatMap((file) => (isJavaPath(file.path) ? sketchOf(file).types : []))
        .filter(({ supertypes }) => supertypes.map(simpleName).includes(parent.name))
    return (
      isHook &&
      [...reachable([type], subtypesOf)].some((each) => this.beanMethodNames(each).has(name))
    )
  }

  private typesOfReceiver(
    receiver: string,
    within: SketchedType,
    names: ReadonlySet<string>
  ): SketchedType[] {
    const { locator } = this
    const enclosing = [...reachable([within], ({ outer }) => (outer ? [outer] : []))]
    if (receiver === OTHER) return []
    if (receiver === SELF) return [...enclosing, ...this.staticallyImported(within.file, names)]
    const files = locator.withSupertypeFiles(within.file)
    // `var` makes one variable stand for another.
    const meanings = reachable([receiver], (name) =>
      files.flatMap((file) => [...(sketchOf(file).received.get(simpleName(name)) ?? [])])
    )
    return [...meanings].flatMap((name) => {
      if (name === SELF) return enclosing
      const writers = files.filter(
        (file) =>
          file === within.file || sketchOf(file).received.get(simpleName(receiver))?.has(name)
      )
      return writers.flatMap((file) => locator.sketchesFor(name, file))
    })
  }

  private staticallyImported(file: SourceFile, names: ReadonlySet<string>): SketchedType[] {
    return sketchOf(file).imports.flatMap(({ name, isStatic, isWildcard }) => {
      if (!isStatic || !(isWildcard || names.has(simpleName(name)))) return []
      return this.locator.sketchesFor(
        isWildcard ? name : name.slice(0, name.lastIndexOf('.')),
        file
      )
    })
  }
}

/** Its meta-annotation is `@Configuration`, which Spring Boot's own repository shows. */
function isAutoConfiguration({ name }: SketchedAnnotation, file: SourceFile): boolean {
  const { imports, packageName } = sketchOf(file)
  const meanings = [
    `${packageName}.${name}`,
    ...imports.filter((each) => simpleName(each.name) === name).map((each) => each.name)
  ]
  return meanings.at(-1) === AUTO_CONFIGURATION
}

const screens = new WeakMap<TypeLocator, Screen>()

export function screenOf(locator: TypeLocator): Screen {
  return cached(screens, locator, () => new Screen(locator))
}
