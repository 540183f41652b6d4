import type { Method, TypeDeclaration, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { nameOf, type ResolvedType } from '../../java/resolve/types.js'
import { attributeOf, findAnnotation, hasAnnotation } from '../annotations.js'
import type { Application } from '../application.js'
import { definitionsNamed } from '../bean-names.js'
import type { Definitions } from '../bean-search.js'
import { type Bean, conditionsOn } from '../beans.js'
import { candidatesFor, qualifierOf } from '../candidates.js'
import { BEAN, eitherEdition, LAZY, VALUE } from '../catalogue.js'
import { collectedBy, isProvider, isReadyMade } from '../container.js'
import { isRegisteredWith } from '../registration.js'
import { applicationAt, type InjectionPoint, receivesBean } from '../wiring.js'

/** What has needs while a bean is created: a bean method, any other method, or a class as a bean. */
export type Needer = Method | TypeDeclaration

/** The class itself, or the one that declares the method. */
export function classOf(needer: Needer): TypeDeclaration {
  return 'body' in needer ? needer.owner : needer
}

/** What may meet a need out of sight. `name` is that of the type, bean, method or annotation. */
export interface Unseen {
  readonly kind:
    | 'any-bean'
    | 'too-many'
    | 'bean-of-type'
    | 'bean-named'
    | 'unknown-type'
    | 'library-method'
    | 'annotation'
  readonly name: string
}

export interface Need {
  /** `host` is the object that a bean method is called on. */
  readonly kind: 'injection' | 'look-up' | 'call' | 'host'
  /** What the repository has that may meet it. */
  readonly targets: readonly Needer[]
  /** It always arises, and all its targets are then needed. */
  readonly isSure: boolean
  readonly unseen?: Unseen
  readonly point?: InjectionPoint
}

const RESOURCE = eitherEdition('annotation.Resource')

/** A look-up may even ask for a bean which no library knows of. */
export const ANY_BEAN: Unseen = { kind: 'any-bean', name: '' }
/** The beans past the limit of a search. */
export const TOO_MANY: Unseen = { kind: 'too-many', name: '' }
export const ANY_NEED: Need = { kind: 'look-up', targets: [], isSure: false, unseen: ANY_BEAN }

/** What Spring has to find when it fills the point. A provider or a lazy proxy needs nothing yet. */
export function needsOfPoint(program: Program, point: InjectionPoint): Need[] {
  const { type } = point
  const application = applicationAt(program, point)
  const value = findAnnotation(program, point, VALUE)
  if (value) {
    const [text] = attributeOf(program, value, 'value')?.values ?? []
    if (typeof text === 'string') {
      return needsOfExpression(application, withSettings(application, text))
    }
    return [ANY_NEED]
  }
  if (!type || isProvider(program, type) || isLazyPoint(program, point)) return []
  if (isReadyMade(program, type)) return []
  const resource = RESOURCE.map(
    (name) =>
      findAnnotation(program, point, name) ??
      (point.scope.method && findAnnotation(program, point.scope.method, name))
  ).find(Boolean)
  const [name = point.name] = (resource && attributeOf(program, resource, 'name')?.values) ?? []
  // `@Resource` goes by name, and by type only where there is no such bean.
  const named = resource ? [{ ...needOfName(application, String(name)), unseen: undefined }] : []
  return [...named, needOfType(application, type, point)].map((need) => ({
    ...need,
    kind: 'injection',
    point
  }))
}

export function isLazyPoint(program: Program, point: InjectionPoint): boolean {
  const { method } = point.scope
  // On a constructor or setter it covers the parameters. On a bean method it is about the bean.
  const holders = [point, ...(method && !hasAnnotation(program, method, BEAN) ? [method] : [])]
  return holders.some((holder) => {
    const lazy = findAnnotation(program, holder, LAZY)
    return lazy !== undefined && attributeOf(program, lazy, 'value')?.values[0] !== false
  })
}

export function needOfType(
  application: Application,
  type: TypeReference,
  point?: InjectionPoint
): Need {
  const { program } = application
  const { types } = program
  const inner = (types.is(type, 'java.util.Optional') && type.arguments[0]) || type
  const element = collectedBy(program, inner)
  const wanted = [inner, ...(element && element !== 'raw' ? [element] : [])].map((each) =>
    types.resolve(each)
  )
  if (wanted.some((each) => each.kind === 'variable')) return ANY_NEED
  const all = wanted.map((each) => candidatesFor(application, each))
  const unseen: Unseen = {
    kind: 'bean-of-type',
    name: nameOf(wanted.at(-1) ?? types.resolve(inner))
  }
  const beans = all.flatMap((each) => each.beans)
  const chosen = point && !element ? beans.filter((bean) => isChosen(program, point, bean)) : []
  if (chosen.length > 0) {
    const targets = chosen.map(({ method }) => method)
    return { kind: 'look-up', targets, isSure: targets.length === 1 }
  }
  const label = point && qualifierOf(program, point)?.value
  const targets = needersIn({ beans, components: all.flatMap((each) => each.components) })
  // No library can supply a class of the repository, but it may implement an interface.
  const isOwn = (each: ResolvedType, index: number): boolean =>
    all[index]?.complete === true || (types.declarationOf(each) !== undefined && targets.length > 0)
  const isClosed =
    element !== 'raw' && isOwn(wanted.at(-1) ?? types.resolve(inner), wanted.length - 1)
  return {
    kind: 'look-up',
    targets,
    isSure: targets.length === 1 || (element !== undefined && label === undefined),
    unseen: isClosed && (targets.length > 0 || element || inner !== type) ? undefined : unseen
  }
}

export function needOfName(application: Application, name: string): Need {
  const targets = needersIn(definitionsNamed(application, name))
  const unseen = targets.length === 0 ? ({ kind: 'bean-named', name } as const) : undefined
  return { kind: 'look-up', targets, isSure: targets.length === 1, unseen }
}

export function needersIn({ beans, components }: Definitions): Needer[] {
  return [...beans.map(({ method }) => method), ...components]
}

/** The point gets this bean, and the bean is there wherever the point is filled. */
function isChosen(program: Program, point: InjectionPoint, bean: Bean): boolean {
  if (!receivesBean(program, point, bean)) return false
  const { owner } = point.scope
  const isPresent =
    conditionsOn(program, bean.definition).length === 0 &&
    owner !== undefined &&
    (owner === bean.method.owner ||
      (conditionsOn(program, bean.method.owner).length === 0 &&
        isRegisteredWith(program, bean.method.owner, owner) === true))
  return isPresent || qualifierOf(program, point) !== undefined
}

/** The text, and each setting with an expression in it that one of its placeholders may stand for. */
function withSettings(application: Application, text: string): string {
  const keys = Array.from(text.matchAll(/\$\{(?:[^:}]*\.)?([^.:}]+)/g), (match) => match[1] ?? '')
  const lines = (keys.length > 0 ? application.resourcesMentioning('#{') : [])
    .filter(({ path }) => !path.endsWith('.xml'))
    .flatMap((file) => file.text.match(/^.*#\{.*/gm) ?? [])
  return [text, ...lines.filter((line) => keys.some((key) => line.includes(key)))].join('\n')
}

/** `#{pool.size}` and `#{@pool}` ask for a bean by name. */
function needsOfExpression(application: Application, text: string): Need[] {
  const expressions =
    text
      .match(/#\{.*\}/g)
      ?.join()
      .replace(/'[^']*'|\$\{[^}]*\}|T\([^)]*\)|\[\w+\]/g, '') ?? ''
  const names = Array.from(
    expressions.matchAll(/(?<![\w.#])@?([A-Za-z_]\w*)/g),
    (match) => match[1] ?? ''
  )
  const quoted = Array.from(text.matchAll(/@'([^']*)'/g), (match) => match[1] ?? '')
  return [...names.filter((name) => !NOT_A_BEAN.test(name)), ...quoted].map((name) =>
    needOfName(application, name)
  )
}

const NOT_A_BEAN =
  /^(null|true|false|new|and|or|not|matches|environment|system(Properties|Environment)|job(Parameters|ExecutionContext)|step(ExecutionContext|Execution)|request|session)$/
