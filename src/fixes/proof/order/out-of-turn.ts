// Spring creates some beans before their turn, and with them whatever they come to depend on.

import type { Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { applicationAt } from '../../../spring/application.js'
import { beanOf, type MethodBean } from '../../../spring/beans/bean-methods.js'
import {
  createdBeforeInjection,
  createdBeforeProcessing,
  createdForTypeChecks
} from '../../../spring/graph/early.js'
import { walkFrom } from '../../../spring/graph/walk.js'
import { awaitsProcessing } from '../../../spring/harms/before-processing.js'
import {
  returnsAnyPostProcessor,
  returnsFactoryPostProcessor,
  returnsPlainPostProcessor
} from '../../../spring/processors/post-processors.js'
import { callOf } from '../../wording.js'
import { type Answer, blindSpot, doubt, hazard, YES } from '../doubt.js'
import type { Demand } from '../presence.js'

/** What a post-processor needs is created before it can be post-processed itself. */
export function isNotTooEarly(program: Program, bean: MethodBean, entry: Method): Answer {
  if (returnsFactoryPostProcessor(program, bean.method)) return YES
  const searches = [createdBeforeInjection, createdBeforeProcessing].map((search) =>
    search(program, entry.owner)
  )
  const isBeanMethod = beanOf(program, entry) !== undefined
  const askers = isBeanMethod ? [entry] : [entry, entry.owner]
  const [uninjected, unprocessed] = searches.map(({ causes }) =>
    askers.map((each) => causes.get(each)).find(Boolean)
  )
  const itself = isBeanMethod && returnsAnyPostProcessor(program, entry) ? entry : undefined
  const cause = uninjected ?? unprocessed ?? itself
  const names = { caller: `${entry.name}()`, callee: callOf(bean) }
  if (cause) {
    const processor = 'body' in cause ? `${cause.name}()` : cause.name
    const isInjected = !uninjected && (!itself || returnsPlainPostProcessor(program, itself))
    const awaitsNothing = (): boolean =>
      ![...walkFrom(program, [bean.method]).nodes.keys()].some((node) =>
        awaitsProcessing(program, node)
      )
    if (isInjected && awaitsNothing()) return blindSpot('tooEarly', { ...names, processor })
    return cause === entry
      ? hazard('earlyItself', cause, names)
      : hazard('tooEarly', cause, { ...names, processor })
  }
  return searches.every(({ isComplete }) => isComplete)
    ? YES
    : blindSpot('tooManyProcessors', { owner: entry.owner.name })
}

/** If the bean looks for another by type, Spring may start on the caller, whose parameter is then a cycle. */
export function isNotNeededForTypeCheck(
  program: Program,
  bean: MethodBean,
  entry: Method,
  { isAtCall, hasRunUnderProxy, paths }: Demand
): Answer {
  if (isAtCall && (hasRunUnderProxy || paths.isDeferred)) return YES
  const application = applicationAt(program, entry)
  const { file } = entry.owner.scope.unit
  const early = createdForTypeChecks(application.classPath, file)
  const factory = early.causes.get(entry)
  // Spring does not ask a factory for its type while that is being created.
  if (factory ? isAtCall && factory === entry : early.isComplete) return YES
  const { edges, isComplete } = walkFrom(program, [bean.method], {
    takes: ({ kind }) => kind !== 'host'
  })
  return !isComplete || edges.some(({ dependency: { kind } }) => kind !== 'call')
    ? doubt('createdForTypeCheck', factory, { caller: `${entry.name}()`, callee: callOf(bean) })
    : YES
}
