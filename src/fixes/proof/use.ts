import { readsOf, takersOf } from '../../java/flow/reads.js'
import { type ValueFlow, valueFlowOf } from '../../java/flow/value-flow.js'
import { libraryAncestryOf } from '../../java/library/ancestry.js'
import { typeOfValue } from '../../java/library/calls.js'
import type { Call, Expression, Method, TypeReference } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype, sameErasure } from '../../java/resolve/subtyping.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { simpleName } from '../../java/sketch/sketch.js'
import { findAnnotation, hasAnnotation } from '../../spring/annotations/merged.js'
import { applicationAt } from '../../spring/application.js'
import { beanOf, type MethodBean } from '../../spring/beans/bean-methods.js'
import { classPathOf } from '../../spring/beans/class-path.js'
import { creationMethodsOf } from '../../spring/beans/lifecycle.js'
import { productsOf, typesOfProduct } from '../../spring/beans/products.js'
import { CONFIGURATION_PROPERTIES } from '../../spring/injection/container.js'
import { BEAN, SCOPE } from '../../spring/known/types.js'
import { mayBeAdvised } from '../../spring/processors/advice.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import { callOf, typeText } from '../wording.js'
import { allOf, type Answer, doubt, forEach, hazard, refusal, YES } from './doubt.js'
import { productCallOf } from './identity/factories.js'
import type { Subject } from './subject.js'
import { effectOf, effectOnInstanceOf, isImmutable, mayChangeArgument } from './use/effects.js'

// Use: may it be shared? Until now the caller had a copy of its own.

/** Spring calls these once for each name. A factory's product has not been set up at all. */
const NOT_INERT = /\.(InitializingBean|Lifecycle|ApplicationListener|Filter|FactoryBean)$/

export function mayBeShared(program: Program, subject: Subject): Answer {
  const { replaced, call, bean, injection, wasIntercepted } = subject
  if (replaced.use?.kind === 'discarded') {
    return refusal('bareStatement', {})
  }
  if (wasIntercepted) return YES
  // Through a factory that caches, it is the product that gets shared.
  const value = (injection.isProduct ? undefined : productCallOf(program, call, bean)) ?? replaced
  const flow = valueFlowOf(program, [value], (method) => beanOf(program, method) !== undefined)
  return allOf(
    () => isHarmlessThroughout(program, subject, flow, new Set()),
    () => isLeftAsMade(program, subject, flow.aliases)
  )
}

function isHarmlessThroughout(
  program: Program,
  subject: Subject,
  { aliases, lost }: ValueFlow,
  within: Set<Expression>
): Answer {
  return allOf(
    () => forEach(aliases, (alias) => isHarmless(program, subject, alias, within)),
    () => forEach(lost, (call) => isLeftAlone(subject, call))
  )
}

function isLeftAlone({ bean }: Subject, call: Call): Answer {
  return hazard('handedToChanger', call, { method: `${call.name}()`, callee: callOf(bean) })
}

/** `value` is the bean, or where `within` is not empty, something that the bean holds. */
function isHarmless(
  program: Program,
  subject: Subject,
  value: Expression,
  within: Set<Expression>
): Answer {
  const { use } = value
  const follow = (part: Expression): Answer => {
    if (within.has(part) || isImmutable(program, typeOfValue(program, part))) return YES
    const flow = valueFlowOf(program, [part], () => true)
    return isHarmlessThroughout(program, subject, flow, new Set(within).add(part))
  }
  switch (use?.kind) {
    case 'resource':
      return refusal('closedAsResource', {})
    case 'cast':
      return within.size > 0 ? YES : survivesCast(program, subject, use.type)
    case 'selected':
      if (use.of.use?.kind === 'overwritten') {
        return refusal('fieldAssigned', {})
      }
      return allOf(
        () => (within.size > 0 ? YES : isUnwrapped(program, subject, 'fieldOfProxy')),
        () => follow(use.of)
      )
    case 'receiver':
      return allOf(
        () => isScopeActive(subject, use.of),
        () =>
          isOnlyRead(program, use.of, within.size === 0 ? classesOf(program, subject) : [], follow)
      )
    case 'argument':
      // `Pool.class.cast(value)`
      if (use.of.kind === 'call' && /^(cast|isInstance)$/.test(use.of.name) && within.size === 0) {
        return isUnwrapped(program, subject, 'testOfProxy')
      }
      return use.of.kind === 'call' &&
        takersOf(program, use.of).length === 0 &&
        mayChangeArgument(use.of)
        ? isLeftAlone(subject, use.of)
        : YES
    case 'operand':
      return use.of.kind === 'operation' &&
        use.of.operator.includes('instanceof') &&
        within.size === 0
        ? isUnwrapped(program, subject, 'testOfProxy')
        : YES
    case 'returned':
      return within.size === 0 && beanOf(program, use.from) && mayHold(program, use.type, subject)
        ? maySecondName(program, subject, use.from)
        : YES
    default:
      return YES
  }
}

/** What the bean is known to be an instance of, which may say more than the variable's type. */
function classesOf(
  program: Program,
  { bean, variants, injection }: Subject
): readonly ResolvedType[] {
  const { created, classes, declared } = productsOf(program, bean.method)
  const isEvident =
    !injection.isProduct && !declared && classes.length === 0 && variants.length === 1
  return isEvident ? created : [program.types.resolve(injection.type)]
}

function isOnlyRead(
  program: Program,
  call: Call,
  classes: readonly ResolvedType[],
  follow: (part: Expression) => Answer
): Answer {
  const method = `${call.name}()`
  if (call.name === 'getClass') {
    return hazard('classOfProxy', call, {})
  }
  const effect = effectOnInstanceOf(program, call, classes)
  if (effect === 'serves') return YES
  if (effect === 'reads') return call.isReference ? YES : follow(call)
  if (/^(close|shutdown(Now)?|destroy|dispose|stop)$/.test(call.name) && call.timing !== 'later') {
    return refusal('closedByCall', { method })
  }
  return hazard('changedByCall', call, { method })
}

/** A scoped proxy can be handed on at any time, but used only within its scope. */
function isScopeActive({ bean, host }: Subject, use: Call): Answer {
  const scope = passingScopeOf(bean)
  const [caller, method] = [`${host.name}()`, `${use.name}()`]
  return scope === undefined ? YES : hazard('scopeAtUse', use, { scope, caller, method })
}

/** Spring Cloud's scopes hold their beans from the start. */
function passingScopeOf({ scope }: MethodBean): string | undefined {
  return scope.kind === 'custom' && scope.name !== 'refresh' ? scope.name : undefined
}

/** False for a collection that the bean is only an element of. */
function mayHold({ types }: Program, type: TypeReference, { injection }: Subject): boolean {
  const [given, wanted] = [types.resolve(injection.type), types.resolve(type)]
  return isSubtype(types, given, wanted) !== false || isSubtype(types, wanted, given) !== false
}

function survivesCast(program: Program, subject: Subject, type: TypeReference): Answer {
  const { types } = program
  const isWider = isSubtype(types, types.resolve(subject.injection.type), types.resolve(type))
  return isWider || types.resolve(type).kind === 'primitive'
    ? YES
    : isUnwrapped(program, subject, 'castOfProxy', typeText(type))
}

/** A proxy is not of the object's own class, and its fields are empty. */
function isUnwrapped(
  program: Program,
  { bean, variants, host }: Subject,
  id: 'fieldOfProxy' | 'testOfProxy' | 'castOfProxy',
  type = ''
): Answer {
  return variants
    .flatMap((each) => applicationAt(program, host).exposuresOf(each))
    .flatMap(({ cause }) => doubt(id, cause, { callee: callOf(bean), type }))
}

/** As the result of another bean method, the object is bound, initialised and closed a second time. */
function maySecondName(program: Program, { bean }: Subject, alias: Method): Answer {
  const hasSettings = [
    ...(findAnnotation(program, alias, BEAN)?.innermost.attributes.keys() ?? [])
  ].some((name) => name.endsWith('Method'))
  const isInert =
    !hasSettings &&
    !hasAnnotation(program, alias, CONFIGURATION_PROPERTIES, SCOPE) &&
    productsOf(program, bean.method).classes.every((type) =>
      creationMethodsOf(program, type).every(({ kind }) => kind !== 'method')
    ) &&
    typesOfProduct(program, bean.method).every((type) => {
      const { types, isComplete } = libraryAncestryOf(program, type)
      return (
        isComplete &&
        !types.some(({ name }) => NOT_INERT.test(name)) &&
        !mayBeAdvised(program, type)
      )
    })
  const scope = passingScopeOf(bean)
  return isInert
    ? scope === undefined
      ? YES
      : hazard('scopeOfAlias', alias, { scope, alias: alias.name })
    : hazard('setUpTwice', alias, { callee: callOf(bean), alias: alias.name })
}

/** What reads a fresh copy would come to see what another bean method does to the bean. */
function isLeftAsMade(program: Program, subject: Subject, aliases: readonly Expression[]): Answer {
  if (
    !aliases.some(({ use }) => use?.kind === 'receiver' && effectOf(program, use.of) !== 'serves')
  ) {
    return YES
  }
  const { bean, host, injection } = subject
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  const holders = classPath
    .sourcesMentioning(simpleName(injection.type.name))
    .filter(({ path, text }) => isJavaPath(path) && text.includes('Bean'))
    .flatMap((file) => program.types.unitOf(file)?.types ?? [])
    .flatMap(({ methods }) => methods.filter((method) => beanOf(program, method)))
    .flatMap(({ parameters }) => parameters)
    .filter(
      (each) =>
        each.type &&
        sameErasure(program.types.resolve(each.type), program.types.resolve(injection.type))
    )
  const changer = holders.find((parameter) =>
    valueFlowOf(program, readsOf(program, parameter), () => true).aliases.some(
      ({ use }) => use?.kind === 'receiver' && effectOf(program, use.of) === 'changes'
    )
  )?.scope.method
  return changer
    ? hazard('changedByOther', changer, { method: `${changer.name}()`, callee: callOf(bean) })
    : YES
}
