// Whether code changes or closes the object, which all would then see.

import { isImmutable } from '../../../java/flow/effects.js'
import { lambdaParametersIn, readsOf, rootOf, takersOf } from '../../../java/flow/reads.js'
import {
  isDropped,
  isHandedOut,
  isSetUpAndUsed,
  isStatement,
  isStaticCall
} from '../../../java/flow/statements.js'
import { type ValueFlow, valueFlowOf } from '../../../java/flow/value-flow.js'
import { libraryMethodsCalledBy, typeOfValue } from '../../../java/library/calls.js'
import { mayChangeReceiver, mayClose } from '../../../java/library/jdk-methods.js'
import type { Call, Expression, Method, TypeReference } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import type { ResolvedType } from '../../../java/resolve/types.js'
import { variableOf } from '../../../java/resolve/values.js'
import { classPathOf } from '../../../spring/beans/class-path.js'
import { phaseOf } from '../../../spring/beans/lifecycle.js'
import { productsOf } from '../../../spring/beans/products.js'
import { beanParametersOfType } from '../../../spring/injection/receivers.js'
import { effectsIn, mayChangeArgument } from '../../../spring/known/methods.js'
import { callOf } from '../../wording.js'
import { allOf, type Answer, blindSpot, forEach, hazard, refusal, YES } from '../doubt.js'
import type { Subject } from '../subject.js'

export function isLeftUnchanged(program: Program, subject: Subject, flow: ValueFlow): Answer {
  const isMeantForBean = isDropped(program, flow.aliases) && !isSetUpAndUsed(flow.aliases)
  return new ChangeSearch(program, subject, isMeantForBean).along(flow, classesOf(program, subject))
}

/** Code that reads a fresh copy would come to see what another bean method does to the bean. */
export function isLeftAsMade(program: Program, subject: Subject, { aliases }: ValueFlow): Answer {
  const effects = effectsIn(program)
  const showsState = (call: Call): boolean =>
    effects.of(call) === 'reads' || (effects.of(call) !== 'serves' && !isStatement(call))
  if (!callsOn(aliases).some(showsState)) return YES
  const { bean, host, injection } = subject
  const classPath = classPathOf(program, host.owner.scope.unit.file)
  return forEach(beanParametersOfType(classPath, injection.type), (parameter) => {
    const flow = valueFlowOf(program, readsOf(program, parameter), { endsAt: () => true })
    const change = callsOn(flow.aliases).find((call) => effects.of(call) === 'changes')
    const method = `${parameter.scope.method?.name ?? ''}()`
    return change ? hazard('changedByOther', change, { method, callee: callOf(bean) }) : YES
  })
}

/** Whether it has a call like `template.getInterceptors().add(…)`, on a field that can hold the type. */
export function changesFieldFor(program: Program, { body }: Method, held: TypeReference): boolean {
  const { types } = program
  return body.calls.some((call) => {
    const variable = variableOf(types, rootOf(call))
    const type = variable?.kind === 'field' ? variable.type : undefined
    const canHold = type && isSubtype(types, types.resolve(held), types.resolve(type))
    return canHold === true && effectsIn(program).of(call) === 'changes'
  })
}

/** Looks at each use of the bean, and of each part of it that the code gets hold of. */
class ChangeSearch {
  private readonly parts = new Set<Expression>()

  constructor(
    private readonly program: Program,
    private readonly subject: Subject,
    /** The caller drops its copy, so a change would be lost unless it is made to the bean. */
    private readonly isMeantForBean: boolean
  ) {}

  /** `classes` are those that the value is known to be an instance of. */
  along(flow: ValueFlow, classes: readonly ResolvedType[] = []): Answer {
    const callee = callOf(this.subject.bean)
    return allOf(
      () => forEach(flow.aliases, (alias) => this.atUse(alias, classes)),
      () => forEach(flow.toFunctions, (call) => this.handedToChanger(call)),
      () => (flow.untracked.length > 0 ? blindSpot('storedOutOfSight', { callee }) : YES)
    )
  }

  private atUse({ use }: Expression, classes: readonly ResolvedType[]): Answer {
    if (use?.kind === 'resource') return refusal('closedAsResource', {})
    if (use?.kind === 'receiver') return this.atCall(use.of, classes)
    if (use?.kind === 'selected') return this.atField(use.of)
    // The flow has followed every other use.
    return use?.kind === 'argument' && use.of.kind === 'call' ? this.asArgumentOf(use.of) : YES
  }

  private atCall(call: Call, classes: readonly ResolvedType[]): Answer {
    const method = `${call.name}()`
    if (call.name === 'getClass') return YES
    const effect = effectsIn(this.program).onInstanceOf(call, classes)
    if (effect === 'serves') return YES
    if (effect === 'reads') return this.inPartsFrom(call)
    if (mayClose(call)) {
      const isSure = call.timing !== 'later' && call.scope.unit === this.subject.call.scope.unit
      return isSure
        ? refusal('closedByCall', { method })
        : hazard('changedByCall', call, { method })
    }
    if (effect === 'unknown' || this.mayBeReceiversWork(call) || isWorkOfFunction(call)) {
      return [...this.unseenEffectOf(call), ...this.inPartsFrom(call)]
    }
    return this.isMeantForBean
      ? blindSpot('changedAndDropped', { method })
      : hazard('changedByCall', call, { method })
  }

  /** `client.gauge(name, 5);` in a class that gets the bean. Only its shape suggests a change. */
  private mayBeReceiversWork(call: Call): boolean {
    const { program, subject } = this
    return (
      call.scope.unit !== subject.call.scope.unit &&
      phaseOf(program, call.scope.method) !== 'creation' &&
      takersOf(program, call).length === 0 &&
      libraryMethodsCalledBy(program, call).length === 0 &&
      !mayChangeReceiver(call)
    )
  }

  private atField(field: Expression): Answer {
    if (field.use?.kind !== 'overwritten') return this.inParts([field])
    const method = 'name' in field ? `${field.name} = …` : '[…] = …'
    return this.isMeantForBean
      ? blindSpot('changedAndDropped', { method })
      : refusal('fieldAssigned', {})
  }

  /** A library is assumed not to change what it keeps, but `Tuner.tune(pool);` keeps nothing. */
  private asArgumentOf(call: Call): Answer {
    const { program } = this
    if (takersOf(program, call).length > 0 || effectsIn(program).isHarmless(call)) return YES
    if (mayChangeArgument(call)) return this.handedToChanger(call)
    const hasNoKeeper = isStaticCall(program, call) || rootOf(call).kind === 'new'
    return isStatement(call) && hasNoKeeper ? this.unseenEffectOf(call) : YES
  }

  /** The result of `pool.limits()`, and each `limit` of `limits.forEach(limit -> …)`. */
  private inPartsFrom(call: Call): Answer {
    if (call.isReference) return YES
    const elements = lambdaParametersIn(call).flatMap((each) => readsOf(this.program, each))
    const references = call.arguments.flatMap((each) =>
      each.kind === 'call' && each.isReference ? each : []
    )
    return allOf(
      () => this.inParts([call, ...elements]),
      () => forEach(references, (each) => this.atReference(each))
    )
  }

  /** `limits.forEach(Limit::reset)` calls it on each element, and `names::add` hands each on. */
  private atReference(reference: Call): Answer {
    return takersOf(this.program, reference).length > 0 || isStaticCall(this.program, reference)
      ? this.atCall(reference, [])
      : YES
  }

  private inParts(values: readonly Expression[]): Answer {
    const { program } = this
    const parts = values.filter(
      (each) => !this.parts.has(each) && !isImmutable(program, typeOfValue(program, each))
    )
    for (const part of parts) this.parts.add(part)
    return parts.length > 0 ? this.along(valueFlowOf(program, parts, { endsAt: () => true })) : YES
  }

  private handedToChanger(call: Call): Answer {
    const values = { method: `${call.name}()`, callee: callOf(this.subject.bean) }
    return hazard('handedToChanger', call, values)
  }

  private unseenEffectOf({ name }: Call): Answer {
    return blindSpot('handedToChanger', { method: `${name}()` })
  }
}

/** `return request -> repository.save(request);` is the work that the bean is there for, unlike a setter. */
function isWorkOfFunction(call: Call): boolean {
  return isHandedOut(call) && !mayChangeReceiver(call)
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

function callsOn(aliases: readonly Expression[]): Call[] {
  return aliases.flatMap(({ use }) => (use?.kind === 'receiver' ? use.of : []))
}
