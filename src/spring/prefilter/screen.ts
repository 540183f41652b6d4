import {
  simpleName,
  type SketchedAnnotation,
  type SketchedDeclaration,
  type SketchedMethod,
  type SketchedType,
  type SketchedVariable,
  sketchOf,
  withOuters
} from '../../java/syntax/sketch/sketch.js'
import { SELF } from '../../java/syntax/sketch/shapes.js'
import type { TypeLocator } from '../../java/syntax/sketch/type-locator.js'
import { screening } from '../../libraries/screening.js'
import { cached, groupBy, reachable } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'

/**
 * Answers from tokens alone which bean methods a file may declare and call. "No" is always right;
 * "yes" may not be. What Spring makes of them is asked beside the rule in question, which is why
 * some files here have a function that takes a screen next to the one that takes a program.
 */
export class Screen {
  private readonly names = new Map<SketchedType, ReadonlySet<string>>()
  private readonly called = new Map<SourceFile, Map<string, SketchedType[]>>()
  private readonly metas = new Map<SketchedType, ReadonlySet<string>>()

  private readonly variables = new Map<SourceFile, Map<string, SketchedVariable[]>>()
  private beanAnnotations: ReadonlySet<string> | undefined
  private beanTypes: ReadonlySet<string> | undefined
  private postProcessorTypes: ReadonlySet<string> | undefined

  constructor(readonly locator: TypeLocator) {}

  /** Told the simple names of all that lead to `@Bean`, it need not look other annotations up. */
  learnBeanAnnotations(names: ReadonlySet<string>): void {
    this.beanAnnotations = names
  }

  /** The same for the types that have bean methods. */
  learnBeanTypes(names: ReadonlySet<string>): void {
    this.beanTypes = names
  }

  /** The same for the types that are post-processors. */
  learnPostProcessorTypes(names: ReadonlySet<string>): void {
    this.postProcessorTypes = names
  }

  mayBePostProcessor(written: string): boolean {
    return this.postProcessorTypes?.has(simpleName(written)) !== false
  }

  /** The names of the bean methods that the type declares or inherits. */
  beanMethodNames(type: SketchedType): ReadonlySet<string> {
    return cached(this.names, type, () => {
      const methods = this.locator
        .withSupertypes(type)
        .flatMap(({ methods, file }) => methods.filter((method) => this.mayCarryBean(method, file)))
      return new Set([
        ...methods.map((method) => method.name),
        ...this.libraryBeanMethodNames(type)
      ])
    })
  }

  /** Those that the type itself declares, overrides included. */
  beanMethodsOf(type: SketchedType): SketchedMethod[] {
    return type.methods.filter(({ name }) => this.beanMethodNames(type).has(name))
  }

  typesWithBeans(file: SourceFile): SketchedType[] {
    return sketchOf(file).types.filter((type) => this.beanMethodNames(type).size > 0)
  }

  /** By name, the types whose bean method the file may be calling. */
  calledBeanMethods(file: SourceFile): ReadonlyMap<string, readonly SketchedType[]> {
    return cached(this.called, file, () => {
      const found = new Map<string, SketchedType[]>()
      for (const type of sketchOf(file).types) {
        const calls = type.calls.filter(({ receiver }) => this.mayLeadToBeans(receiver, file))
        for (const [receiver, group] of groupBy(calls, (call) => call.receiver)) {
          const names = new Set(group.map(({ name }) => name))
          for (const host of this.typesOfReceiver(receiver, type, names)) {
            for (const name of names) {
              if (this.mayBeBeanMethod(host, name)) cached(found, name, () => []).push(host)
            }
          }
        }
      }
      return found
    })
  }

  /** Whether the file has or inherits a variable through which bean methods can be called. */
  mayHoldBeanClass(file: SourceFile): boolean {
    return this.locator.withSupertypeFiles(file).some((from) =>
      [...this.variablesIn(from).values()]
        .flat()
        .flatMap(({ type }) => this.beanTypesFor(type, from))
        .some((type) => this.beanMethodNames(type).size > 0)
    )
  }

  mayCarryBean({ annotations }: SketchedDeclaration, file: SourceFile): boolean {
    return annotations.some(
      (each) =>
        this.beanAnnotations?.has(simpleName(each.name)) !== false &&
        this.leadsTo(each, screening().beanAnnotations, file)
    )
  }

  private mayHaveBeans(written: string): boolean {
    return written === SELF || this.beanTypes?.has(simpleName(written)) !== false
  }

  private beanTypesFor(written: string, file: SourceFile): readonly SketchedType[] {
    return this.mayHaveBeans(written) ? this.locator.sketchesFor(written, file) : []
  }

  /** By name, those that may be handed an object with bean methods. */
  private variablesIn(file: SourceFile): ReadonlyMap<string, readonly SketchedVariable[]> {
    const isRelevant = ({ origin, type }: SketchedVariable): boolean =>
      origin === 'inferred' || (origin !== 'new' && this.mayHaveBeans(type))
    return cached(this.variables, file, () =>
      groupBy(sketchOf(file).variables.filter(isRelevant), ({ name }) => name)
    )
  }

  private mayLeadToBeans(receiver: string, file: SourceFile): boolean {
    return (
      this.mayHaveBeans(receiver) ||
      this.locator
        .withSupertypeFiles(file)
        .some((each) => this.variablesIn(each).has(simpleName(receiver)))
    )
  }

  /** Simple ones, at any depth. */
  supertypeNames(type: SketchedType): string[] {
    return this.locator.withSupertypes(type).flatMap(({ supertypes }) => supertypes.map(simpleName))
  }

  libraryBeanMethodNames(type: SketchedType): string[] {
    return this.supertypeNames(type).flatMap((name) => screening().beanMethodNames.get(name) ?? [])
  }

  /** Whether the annotation, or one of its meta-annotations at any depth, has one of the names. */
  leadsTo({ name }: SketchedAnnotation, names: ReadonlySet<string>, file: SourceFile): boolean {
    if (names.has(simpleName(name))) return true
    const metasOf = ({ annotations, file: from }: SketchedType): SketchedType[] =>
      annotations.flatMap((meta) => this.locator.sketchesFor(meta.name, from))
    return this.locator.sketchesFor(name, file).some((type) => {
      const implied = cached(this.metas, type, () => {
        const all = [...reachable([type], metasOf)].flatMap((each) => each.annotations)
        return new Set(all.map((meta) => simpleName(meta.name)))
      })
      return [...implied].some((each) => names.has(each))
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
    const family = isHook ? [...reachable([type], (each) => locator.subtypesOf(each))] : []
    return family.some((each) => this.beanMethodNames(each).has(name))
  }

  private typesOfReceiver(
    receiver: string,
    within: SketchedType,
    names: ReadonlySet<string>
  ): SketchedType[] {
    const { locator } = this
    if (receiver === SELF) {
      return [...withOuters(within), ...this.staticallyImported(within.file, names)]
    }
    const files = locator.withSupertypeFiles(within.file)
    const typesOf = (name: string, file: SourceFile): string[] =>
      (this.variablesIn(file).get(simpleName(name)) ?? []).map(({ type }) => type)
    // `var` makes one variable stand for another.
    const meanings = reachable([receiver], (name) => files.flatMap((file) => typesOf(name, file)))
    return [...meanings].flatMap((name) => {
      if (name === SELF) return withOuters(within)
      const writers = files.filter(
        (file) => file === within.file || typesOf(receiver, file).includes(name)
      )
      return writers.flatMap((file) => this.beanTypesFor(name, file))
    })
  }

  private staticallyImported(file: SourceFile, names: ReadonlySet<string>): SketchedType[] {
    return sketchOf(file).imports.flatMap(({ name, isStatic, isWildcard }) => {
      if (!isStatic || !(isWildcard || names.has(simpleName(name)))) return []
      return this.beanTypesFor(isWildcard ? name : name.slice(0, name.lastIndexOf('.')), file)
    })
  }
}

const screens = new WeakMap<TypeLocator, Screen>()

export function screenOf(locator: TypeLocator): Screen {
  return cached(screens, locator, () => new Screen(locator))
}
