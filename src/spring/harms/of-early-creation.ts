import { isAbstract, needsArguments } from '../../java/declarations.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { conditionsOn } from '../beans/bean-methods.js'
import { declaredModeOf, isComponent } from '../proxy/modes.js'
import { returnsRegistryPostProcessor } from '../processors/post-processors.js'
import { nothingDependsOnProxy } from '../proxy/proxy-dependencies.js'
import { selfCallsIn } from './handling.js'
import { type Harm, inOrder } from './harm.js'
import { lostInjection, lostPostConstruct, lostProperties } from './members.js'

/** The first of the method's class and its subclasses that shows a harm, or else the class itself. */
export function victimOf(
  program: Program,
  trigger: Method
): { readonly type: TypeDeclaration; readonly harms: readonly Harm[] } {
  const { owner } = trigger
  const victim = [owner, ...program.usages.subtypesOf(owner).items]
    .map((type) => ({ type, harms: harmsTo(program, type, trigger) }))
    .find(({ harms }) => harms.length > 0)
  return victim ?? { type: owner, harms: [] }
}

/** The container itself calls `afterPropertiesSet()` and the `Aware` setters, so those still run. */
function harmsTo(program: Program, type: TypeDeclaration, trigger: Method): Harm[] {
  const classes = program.types.ancestryOf(type).seen
  const instance = { classes, calls: new Set(selfCallsIn(classes)), assigned: new Set<string>() }
  // It takes a post-processor to choose a constructor that has parameters.
  const cannotBeMade =
    !isAbstract(type) &&
    isComponent(program, type) &&
    needsArguments(type) &&
    conditionsOn(program, trigger).length === 0
  if (cannotBeMade) return [{ kind: 'start-up' }]
  const losesProxy =
    returnsRegistryPostProcessor(program, trigger) &&
    declaredModeOf(program, type).kind === 'full' &&
    !nothingDependsOnProxy(program, type)
  return inOrder<Harm>([
    ...lostInjection(program, instance),
    ...lostProperties(program, [type], type),
    ...lostPostConstruct(program, instance),
    ...(losesProxy ? [{ kind: 'proxy' } as const] : [])
  ])
}
