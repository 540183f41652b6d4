import { methodsWithin } from '../../java/declarations.js'
import type { Call, Method, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype, sameType } from '../../java/resolve/subtyping.js'
import { assignmentsTo, variableNamed } from '../../java/resolve/values.js'
import { type BeanCall, beanCallOf } from '../../spring/bean-calls.js'
import { type Bean, beanOf } from '../../spring/beans.js'
import { receivesBean } from '../../spring/wiring.js'
import { cached } from '../../support/collections.js'
import type { Withheld } from '../fix.js'
import { code } from '../../support/prose.js'
import { injectionObstacle, timingObstacle } from './bean-obstacles.js'
import { callObstacle, hostOf } from './call-obstacles.js'
import { asHelperParameter, asPlainParameter, callOf } from './patterns.js'
import { callSiteAbsence } from './presence.js'
import { hostObstacle, signatureObstacle } from './signature-obstacles.js'
import { spellingObstacle } from './type-obstacles.js'

interface Common {
  /** The method whose text the step changes. */
  readonly host: Method
  readonly bean: Bean
}

/** One part of a parameter fix. A fix is a step and all the steps that it requires. */
export type Step =
  /** Puts the variable in the place of the call. */
  | (Common & { readonly kind: 'replace'; readonly call: Call; readonly beanCall: BeanCall })
  /** Hands the variable to a helper that now takes it. */
  | (Common & {
      readonly kind: 'pass'
      readonly call: Call
      readonly helper: Method
      readonly isDeferred: boolean
    })
  /** Makes the variable a parameter. */
  | (Common & { readonly kind: 'supply'; readonly isDeferred: boolean })

export type Outcome = { readonly obstacle: Withheld } | { readonly requires: readonly Step[] }

/** Makes each step once, and says what it takes or what stands in its way. */
export class Steps {
  private readonly replacements = new Map<Call, Step>()
  private readonly supplies = new Map<Method, Map<Bean, Step[]>>()
  private readonly outcomes = new Map<Step, Outcome>()

  constructor(
    private readonly program: Program,
    private readonly isSuppressed: (call: Call) => boolean
  ) {}

  replace(beanCall: BeanCall): Step {
    const { call, bean } = beanCall
    return cached(this.replacements, call, () => {
      return { kind: 'replace', host: hostOf(this.program, call), bean, call, beanCall }
    })
  }

  outcomeOf(step: Step): Outcome {
    return cached(this.outcomes, step, () => {
      if (step.kind === 'supply') return this.supplyOutcome(step.host, step.bean, step.isDeferred)
      const obstacle =
        step.kind === 'replace' ? this.replaceObstacle(step.beanCall, step.host) : undefined
      if (obstacle) return { obstacle }
      const { call, host, bean } = step
      const isDeferred =
        call.timing !== 'always' ||
        call.scope.method !== host ||
        (step.kind === 'pass' && step.isDeferred)
      return { requires: [this.supply(host, bean, isDeferred)] }
    })
  }

  private supply(host: Method, bean: Bean, isDeferred: boolean): Step {
    const byBean = cached(this.supplies, host, () => new Map<Bean, Step[]>())
    const variants = cached(byBean, bean, () => [])
    return (variants[Number(isDeferred)] ??= { kind: 'supply', host, bean, isDeferred })
  }

  private replaceObstacle(beanCall: BeanCall, host: Method): Withheld | undefined {
    const { bean, variants, isAlwaysBean } = beanCall
    // Where no parameter is possible at all, that is the reason to give.
    const obstacle =
      hostObstacle(this.program, host, bean) ??
      callObstacle(this.program, beanCall, host) ??
      callSiteAbsence(this.program, beanCall, host)
    if (obstacle) return obstacle
    const { types } = this.program
    const declared = bean.method.returnType
    const isAlike = ({ names, method: { returnType } }: Bean): boolean =>
      names[0] === bean.names[0] &&
      !!declared &&
      !!returnType &&
      isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true
    if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
      return {
        kind: 'overridden-callee',
        reason: `Subclasses define ${code(callOf(bean))} differently, so no one parameter fits them all. Make it a bean of one name and type in each, then add the parameter.`,
        example: asPlainParameter(host, bean)
      }
    }
    return variants
      .filter((each) => each !== bean)
      .map((each) => injectionObstacle(this.program, each, host))
      .find(Boolean)
  }

  private supplyOutcome(host: Method, bean: Bean, isDeferred: boolean): Outcome {
    const { program } = this
    if (existingParameter(program, host, bean)) return { requires: [] }
    const own = beanOf(program, host)
    const obstacle =
      signatureObstacle(program, host, bean) ??
      (own &&
        (injectionObstacle(program, bean, host) ??
          timingObstacle(program, bean, host, isDeferred))) ??
      spellingObstacle(program, bean, host)
    if (obstacle) return { obstacle }
    const calls = program.usages.callersOf(host).items
    const requires = calls.map((call) => this.stepAtCaller(call, host, bean, isDeferred))
    const stuck = calls[requires.indexOf(undefined)]
    if (stuck) return { obstacle: blockedBy(stuck, host, bean, own !== undefined) }
    if (own || calls.length > 0) return { requires: requires.filter((step) => step !== undefined) }
    const reason = `No bean method calls ${code(`${host.name}()`)}, so there is none to pass the bean down from. Delete it if it is unused.`
    return { obstacle: { kind: 'unused-helper', reason } }
  }

  /** What becomes of a call to `callee`, which gains a parameter for `bean`. */
  private stepAtCaller(
    call: Call,
    callee: Method,
    bean: Bean,
    isDeferred: boolean
  ): Step | undefined {
    const { program } = this
    if (program.calls.methodOf(call) !== callee) return undefined
    const own = beanOf(program, callee)
    if (own && own.scope.kind !== 'prototype') {
      const beanCall = this.isSuppressed(call) ? undefined : beanCallOf(program, call)
      return beanCall && this.replace(beanCall)
    }
    if (call.isReference) return undefined
    return { kind: 'pass', host: hostOf(program, call), bean, call, helper: callee, isDeferred }
  }
}

/** The reason for a step whose method is called at a place that cannot be changed with it. */
export function blockedBy(call: Call, callee: Method, bean: Bean, isBeanMethod: boolean): Withheld {
  const line = call.scope.unit.file.lineAt(call.start)
  return {
    kind: 'caller-is-called',
    reason: `${code(`${callee.name}()`)} would gain a parameter, but the call to it in line ${line} cannot safely be changed to match. Settle that call first, then add the parameter.`,
    example: isBeanMethod ? asPlainParameter(callee, bean) : asHelperParameter(callee, bean)
  }
}

/** A parameter of the bean method that holds the bean throughout its body. */
export function existingParameter(
  program: Program,
  host: Method,
  bean: Bean
): Variable | undefined {
  const { types } = program
  const { returnType } = bean.method
  if (!returnType || !beanOf(program, host)) return undefined
  const isHidden = ({ name }: Variable): boolean =>
    methodsWithin(host)
      .slice(1)
      .flatMap((inner) => inner.body.calls)
      .some((call) => variableNamed(types, name, call.scope, call.start)?.scope.method !== host)
  return host.parameters.find(
    (each) =>
      each.type &&
      sameType(types, each.type, returnType) &&
      receivesBean(program, each, bean) &&
      assignmentsTo(types, each).length === 0 &&
      !isHidden(each)
  )
}
