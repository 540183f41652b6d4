import { isAbstract } from '../../java/declarations.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import { generationsAt } from '../../java/library/facts.js'
import { librarySupertypesOf } from '../../java/library/members.js'
import { mayBeClosedByLombok } from '../../java/lombok/annotations.js'
import type { Annotation, Expression, Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import {
  simpleName,
  type SketchedAnnotation,
  type SketchedType,
  sketchOf
} from '../../java/syntax/sketch/sketch.js'
import { areSubtypesKnown } from '../../java/unseen.js'
import { type Generation, GENERATIONS } from '../../libraries/facts.js'
import { libraries } from '../../libraries/index.js'
import { screening } from '../../libraries/screening.js'
import { required } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mentions } from '../../workspace/word-search.js'
import {
  annotationName,
  findAnnotation,
  hasAnnotation,
  type Merged,
  opaqueAnnotation
} from '../annotations/merged.js'
import { attributeOf } from '../annotations/attributes.js'
import { conditionsOn } from '../beans/bean-methods.js'
import { AUTO_CONFIGURATION, CONFIGURATION, PROXYING, STEREOTYPES } from '../known/types.js'
import type { EarlyLookUp } from '../processors/early-look-ups.js'
import { hasOnlyProxiedForeignSubclasses } from './foreign-classes.js'
import { earlyTriggerOf, mayHaveEarlyTrigger } from '../processors/post-processors.js'
import { isEvident, registrationsByNameOf } from '../registration/registrations.js'
import type { Screen } from '../prefilter/screen.js'
import { isTestClass } from '../registration/test-classes.js'

/** Whether Spring generates the subclass that intercepts calls to bean methods, and if not, why. */
export type Mode =
  | { readonly kind: 'full'; readonly configuration: Merged }
  | { readonly kind: 'switched-off'; readonly configuration: Merged; readonly value?: Expression }
  | { readonly kind: 'stereotype'; readonly annotation: Annotation }
  | { readonly kind: 'unannotated' }
  /** Without a `method` or a `lookUp`, the class is itself a registry post-processor. */
  | {
      readonly kind: 'too-early'
      readonly method?: Method
      readonly lookUp?: EarlyLookUp
      readonly isConditional: boolean
    }
  | {
      readonly kind: 'unknown'
      readonly because: 'annotation' | 'superclass' | 'value' | 'version'
      readonly name: string
    }

/** A concrete class that Spring may register. */
export interface ConcreteClass {
  readonly type: TypeDeclaration
  readonly mode: Mode
}

/** The mode that the class's annotations ask for, in every generation that it may be built with. */
export const declaredModeOf = memoised((program, type: TypeDeclaration): Mode => {
  const modes = generationsAt(program, type.scope.unit).map((each) => modeIn(program, type, each))
  const full = modes.find((mode) => mode.kind === 'full')
  const unknown = modes.find((mode) => mode.kind === 'unknown')
  if (unknown || !full || modes.every((mode) => mode.kind === 'full')) {
    return unknown ?? required(modes[0])
  }
  return {
    kind: 'unknown',
    because: 'version',
    name: `@${annotationName(full.configuration.written)}`
  }
})

/** As with `@EnableWebSecurity`, which was a `@Configuration` until Security 6. */
export function doesModeDependOnVersion({ types }: Program, type: TypeDeclaration): boolean {
  return type.annotations
    .flatMap((each) => types.resolve(each.type).names)
    .map((name) => GENERATIONS.flatMap((generation) => libraries.type(name, generation) ?? []))
    .map((versions) =>
      versions.map((each) => each.annotations.some((a) => a.name === CONFIGURATION))
    )
    .some((answers) => answers.includes(true) && answers.includes(false))
}

/** The classes through which Spring may run the code of `type`: itself and its subclasses. */
export const concreteClassesOf = memoised(
  (program, type: TypeDeclaration): readonly ConcreteClass[] =>
    [type, ...program.usages.subtypesOf(type).items]
      .filter((each) => mayBeRegistered(program, each) && (each === type || !isStub(program, each)))
      .map((each) => ({ type: each, mode: effectiveModeOf(program, each) }))
)

/** Whether no subclass is out of sight, other than proxied ones in Kotlin or Groovy. */
export function areConcreteClassesKnown(program: Program, type: TypeDeclaration): boolean {
  return areSubtypesKnown(program, type) || hasOnlyProxiedForeignSubclasses(program, type)
}

export function isComponent(program: Program, type: TypeDeclaration): boolean {
  return hasAnnotation(program, type, ...STEREOTYPES)
}

function modeIn(program: Program, type: TypeDeclaration, generation: Generation): Mode {
  const configuration = findAnnotation(program, type, CONFIGURATION, generation)
  const opaque = opaqueAnnotation(program, type)
  if (configuration) {
    const mode = modeSetBy(program, configuration)
    // An unknown annotation further up may be the first that leads to `@Configuration`.
    const earlier = type.annotations.slice(0, type.annotations.indexOf(configuration.written))
    const rival =
      configuration.chain.length > 1 && opaqueAnnotation(program, { annotations: earlier })
    if (!rival || mode.kind === 'full') return mode
  }
  if (opaque) return { kind: 'unknown', because: 'annotation', name: `@${annotationName(opaque)}` }
  const inherited = inheritedConfiguration(program, type, generation)
  const stereotype = STEREOTYPES.map((name) =>
    findAnnotation(program, type, name, generation)
  ).find(Boolean)
  if (stereotype) return { kind: 'stereotype', annotation: stereotype.written }
  if (inherited) return modeSetBy(program, inherited)
  const { unseenSuperclass } = program.types.ancestryOf(type)
  if (
    !unseenSuperclass ||
    libraryAncestryOf(program, program.types.resolve(unseenSuperclass)).isComplete
  ) {
    return { kind: 'unannotated' }
  }
  return { kind: 'unknown', because: 'superclass', name: unseenSuperclass.name }
}

function effectiveModeOf(program: Program, type: TypeDeclaration): Mode {
  const mode = declaredModeOf(program, type)
  const trigger = mode.kind === 'full' ? earlyTriggerOf(program, type) : undefined
  if (!trigger) return mode
  if (trigger === 'itself') return { kind: 'too-early', isConditional: false }
  if (trigger.kind === 'look-up') {
    return { kind: 'too-early', lookUp: trigger, isConditional: trigger.isConditional }
  }
  const isConditional = conditionsOn(program, trigger.definition).length > 0
  return { kind: 'too-early', method: trigger.method, isConditional }
}

function mayBeRegistered(program: Program, type: TypeDeclaration): boolean {
  if (isAbstract(type) || type.kind === 'enum') return false
  if (isComponent(program, type)) return true
  if (type.scope.method) return false
  // Without an annotation of its own, a test or a class that others extend has to be named to Spring.
  const isBase =
    program.usages
      .subtypesOf(type)
      .items.some((sub) => !sub.scope.method && !isTestClass(program, sub)) ||
    hasOnlyProxiedForeignSubclasses(program, type)
  return (
    !(isBase || isTestClass(program, type)) || registrationsByNameOf(program, type).some(isEvident)
  )
}

/** An unannotated subclass that code makes with `new` and never names to Spring, as tests do. */
function isStub(program: Program, type: TypeDeclaration): boolean {
  if (isComponent(program, type)) return false
  const texts = program.usages.filesNaming(type).map((file) => file.text)
  const isCreated = texts.some(
    (text) => mentions(text, `new ${type.name}`) || text.includes(`.${type.name}(`)
  )
  return isCreated && !texts.some((text) => mentions(text, `${type.name}.class`))
}

function modeSetBy(program: Program, configuration: Merged): Mode {
  const attribute = attributeOf(program, configuration, 'proxyBeanMethods')
  const [value] = attribute?.values ?? [true]
  if (value === undefined) return { kind: 'unknown', because: 'value', name: 'proxyBeanMethods' }
  if (value) return { kind: 'full', configuration }
  return { kind: 'switched-off', configuration, value: attribute?.expression }
}

/** `@Configuration` is not `@Inherited`, but `@SpringBootApplication` and composed ones may be. */
function inheritedConfiguration(
  program: Program,
  type: TypeDeclaration,
  generation: Generation
): Merged | undefined {
  const { types } = program
  const isInherited = ({ declarations }: Merged): boolean =>
    (declarations.at(-1)?.annotations ?? []).some((meta) =>
      types.is(meta.type, 'java.lang.annotation.Inherited')
    )
  return [...types.ancestryOf(type).seen, ...librarySupertypesOf(types, type, generation)]
    .filter((each) => each.kind === 'class')
    .flatMap((each) => findAnnotation(program, each, CONFIGURATION, generation) ?? [])
    .find(isInherited)
}

/** From sketches: false only if the declared mode is not `full`. */
export function mayBeProxied(screen: Screen, { annotations, file }: SketchedType): boolean {
  return annotations.some((annotation) =>
    takesSwitch(annotation)
      ? annotation.attributes.proxyBeanMethods?.join() !== 'false'
      : !isAutoConfigurationAnnotation(annotation, file) &&
        screen.leadsTo(annotation, screening().configurationAnnotations, file)
  )
}

/** From sketches: true only for the plainest shapes whose effective mode is `full`. */
export function isSurelyProxied(screen: Screen, type: SketchedType): boolean {
  const { file, annotations, words } = type
  const isSprings = (written: string): boolean =>
    sketchOf(file).imports.some(
      (each) => PROXYING.includes(each.name) && simpleName(each.name) === written
    ) && screen.locator.sketchesFor(written, file).every((each) => !each.outer)
  const [only, other] = annotations.filter(takesSwitch)
  return (
    only !== undefined &&
    !other &&
    isSprings(only.name) &&
    !only.attributes.proxyBeanMethods &&
    (only.name === simpleName(CONFIGURATION) || annotations.length === 1) &&
    !mayBeClosedByLombok(type) &&
    words.includes('class') &&
    !words.includes('abstract') &&
    !mayHaveEarlyTrigger(screen, type)
  )
}

function takesSwitch({ name }: SketchedAnnotation): boolean {
  return PROXYING.some((each) => simpleName(each) === simpleName(name))
}

/** Its meta-annotation is `@Configuration`, which Spring Boot's own repository shows. */
function isAutoConfigurationAnnotation({ name }: SketchedAnnotation, file: SourceFile): boolean {
  const { imports, packageName } = sketchOf(file)
  const imported = imports.findLast((each) => simpleName(each.name) === name)
  return (imported?.name ?? `${packageName}.${name}`) === AUTO_CONFIGURATION
}
