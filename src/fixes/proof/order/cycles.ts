import type { Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import { applicationAt } from '../../../spring/application.js'
import { beanOf, type MethodBean } from '../../../spring/beans/bean-methods.js'
import { phaseOf } from '../../../spring/beans/lifecycle.js'
import { type Asker, searchCycle } from '../../../spring/graph/cycles.js'
import { type BeanNode, nodesOf, type Unseen } from '../../../spring/graph/dependency.js'
import { replacingBeansAmong } from '../../../spring/processors/exposures.js'
import { callOf } from '../../wording.js'
import { type Answer, blindSpot, forEach, hazard, refusal, YES } from '../doubt.js'
import type { Demand } from '../presence.js'

const UNSEEN_MESSAGES = {
  'any-bean': 'needsAnyBean',
  'too-many': 'needsTooMany',
  'bean-of-type': 'needsBeanOfType',
  'bean-named': 'needsBeanNamed',
  'unknown-type': 'needsOfUnknownType',
  'library-method': 'needsOfLibraryMethod',
  annotation: 'needsOfAnnotation'
} as const

/** Whether neither the bean nor one that replaces it needs the code that asks for it. */
export function isFreeOfCycles(
  program: Program,
  bean: MethodBean,
  entry: Method,
  demand: Demand
): Answer {
  const isBeanMethod = beanOf(program, entry) !== undefined
  // Any other method runs whenever some holder of its object says so.
  const isOpen = !isBeanMethod || demand.paths.open.includes(entry)
  const askers: Asker[] = [...(isBeanMethod ? [entry] : []), ...(isOpen ? [entry.owner] : [])]
  const isInCreation = phaseOf(program, entry) === 'creation'
  const names = { callee: callOf(bean), caller: `${entry.name}()` }
  const replacements = nodesOf(replacingBeansAmong(applicationAt(program, entry).exposuresOf(bean)))

  const judge = (node: BeanNode, asker: Asker): Answer => {
    const { cycle, unseen } = searchCycle(program, node, asker, isInCreation)
    if (!cycle) return doubtsOf(unseen, names)
    // The replacement may be absent where this code runs.
    if (node !== bean.method) return hazard('cycleOfReplacement', cycle.at, names)
    const { isDeferred } = demand.paths
    if (isDeferred && demand.isAtCall) return hazard('deferredCycle', cycle.at, names)
    return cycle.isSure || isDeferred
      ? refusal('cycle', names)
      : hazard('possibleCycle', cycle.at, names)
  }
  return forEach(askers, (asker) =>
    // Spring never gives a bean method its own bean.
    forEach([bean.method, ...replacements.filter((each) => each !== asker)], (node) =>
      judge(node, asker)
    )
  )
}

function doubtsOf([first]: readonly Unseen[], names: { callee: string; caller: string }): Answer {
  return first ? blindSpot(UNSEEN_MESSAGES[first.kind], { ...names, name: first.name }) : YES
}
