import { isAbstract } from '../java/declarations.js'
import type { Annotation, Expression, Method, TypeDeclaration } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { isJdkType } from '../java/resolve/subtyping.js'
import type { Found } from '../java/sketch/type-locator.js'
import { mentions } from '../workspace/word-search.js'
import {
  annotationName,
  attributeOf,
  findAnnotation,
  hasAnnotation,
  type Merged,
  opaqueAnnotation
} from './annotations.js'
import { conditionsOn } from './beans.js'
import { BOOT_APPLICATION, COMPONENT, CONFIGURATION } from './catalogue.js'
import { earlyTriggerOf } from './post-processors.js'

/** Whether Spring generates the subclass that intercepts calls to bean methods, and if not, why. */
export type Mode =
  | { readonly kind: 'full'; readonly configuration: Merged }
  | { readonly kind: 'switched-off'; readonly configuration: Merged; readonly value?: Expression }
  | { readonly kind: 'stereotype'; readonly annotation: Annotation }
  | { readonly kind: 'unannotated' }
  /** Without a `method`, the class is itself a registry post-processor. */
  | { readonly kind: 'too-early'; readonly method?: Method; readonly isConditional: boolean }
  | {
      readonly kind: 'unknown'
      readonly because: 'annotation' | 'superclass' | 'value'
      readonly name: string
    }

/** A concrete class that Spring may register. */
export interface Registration {
  readonly type: TypeDeclaration
  readonly mode: Mode
}

/** The mode that the class's annotations ask for. */
export const declaredModeOf = memoised((program, type: TypeDeclaration): Mode => {
  const configuration = findAnnotation(program, type, CONFIGURATION)
  if (configuration) return modeSetBy(program, configuration)
  const opaque = opaqueAnnotation(program, type)
  if (opaque) return { kind: 'unknown', because: 'annotation', name: `@${annotationName(opaque)}` }
  const stereotype = findAnnotation(program, type, COMPONENT)
  if (stereotype) return { kind: 'stereotype', annotation: stereotype.written }
  const inherited = inheritedConfiguration(program, type)
  if (inherited) return modeSetBy(program, inherited)
  const { unseenSuperclass } = program.types.ancestryOf(type)
  if (!unseenSuperclass || isJdkType(program.types, unseenSuperclass)) {
    return { kind: 'unannotated' }
  }
  return { kind: 'unknown', because: 'superclass', name: unseenSuperclass.name }
})

/** The classes through which Spring may run the code of `type`: itself and its subclasses. */
export const registrationsOf = memoised((program, type: TypeDeclaration): Found<Registration> => {
  const subtypes = program.usages.subtypesOf(type)
  const items = [type, ...subtypes.items]
    .filter((each) => mayBeRegistered(program, each) && (each === type || !isStub(program, each)))
    .map((each) => ({ type: each, mode: effectiveModeOf(program, each) }))
  return { items, complete: subtypes.complete }
})

export function isComponent(program: Program, type: TypeDeclaration): boolean {
  return hasAnnotation(program, type, COMPONENT)
}

function effectiveModeOf(program: Program, type: TypeDeclaration): Mode {
  const mode = declaredModeOf(program, type)
  const trigger = mode.kind === 'full' ? earlyTriggerOf(program, type) : undefined
  if (!trigger) return mode
  if (trigger === 'itself') return { kind: 'too-early', isConditional: false }
  const isConditional = conditionsOn(program, trigger.definition).length > 0
  return { kind: 'too-early', method: trigger.method, isConditional }
}

function mayBeRegistered(program: Program, type: TypeDeclaration): boolean {
  if (isAbstract(type) || type.kind === 'enum') return false
  if (isComponent(program, type)) return true
  if (type.scope.method) return false
  // Without an annotation of its own, a class that others extend is taken for a base class.
  return program.usages.subtypesOf(type).items.every((sub) => sub.scope.method !== undefined)
}

/** An unannotated subclass that code makes with `new` and never names to Spring, as tests do. */
function isStub(program: Program, type: TypeDeclaration): boolean {
  if (isComponent(program, type)) return false
  const texts = program.usages.filesNaming(type).items.map((file) => file.text)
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
function inheritedConfiguration(program: Program, type: TypeDeclaration): Merged | undefined {
  const { types } = program
  const isInherited = ({ written }: Merged): boolean =>
    types.is(written.type, BOOT_APPLICATION) ||
    (types.declarationAt(written.type)?.annotations ?? []).some((meta) =>
      types.is(meta.type, 'java.lang.annotation.Inherited')
    )
  return types
    .ancestryOf(type)
    .seen.filter((each) => each.kind === 'class')
    .flatMap((each) => findAnnotation(program, each, CONFIGURATION) ?? [])
    .find(isInherited)
}
