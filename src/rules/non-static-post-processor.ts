import { blindSpot, refusal } from '../fixes/proof/doubt.js'
import { makeMethodStatic } from '../fixes/rewrites/static-method.js'
import { isAbstract, isStatic } from '../java/declarations.js'
import type { Method, TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { typeOfDeclaration } from '../java/resolve/types.js'
import { beanOf } from '../spring/beans/bean-methods.js'
import { type BeanNode, classOf } from '../spring/graph/dependency.js'
import { losesNothingWhenEarly } from '../spring/harms/harmless-when-early.js'
import type { Harm } from '../spring/harms/harm.js'
import { victimOf } from '../spring/harms/of-early-creation.js'
import { pulledInAsHost, pulledInBy, type Victim } from '../spring/harms/pulled-in.js'
import { mayPullInBeans, postProcessorClassFiles } from '../spring/prefilter/post-processors.js'
import { type CreationPhase, creationPhaseOf } from '../spring/processors/post-processors.js'
import { isComponent } from '../spring/proxy/modes.js'
import { isRegisteredByNothing } from '../spring/registration/registrations.js'
import { code } from '../support/prose.js'
import { describeProperties } from './harms.js'
import { unregisteredNote } from './modes.js'
import type { Description, Report, Rule } from './rule.js'

export const nonStaticPostProcessor: Rule = {
  id: 'non-static-post-processor',
  defaultLevel: 'warning',
  title: 'Bean created too early for a post-processor',
  problem: 'created too early',
  help: 'Spring creates a post-processor, the class of its bean method and every bean that it takes before other post-processors can work on them. Make the method `static`, and take beans through an `ObjectProvider`.',

  mayReport: (file, screen) => mayPullInBeans(screen, file),
  otherFilesIn: postProcessorClassFiles,

  check: ({ program, unit }) =>
    unit.types.flatMap((type) => [
      ...reportsOfComponent(program, type),
      ...type.methods.flatMap((method) => reportsOfMethod(program, method))
    ])
}

const KINDS: Readonly<Record<CreationPhase, string>> = {
  factory: 'post-processor',
  priority: `${code('PriorityOrdered')} post-processor`,
  ordered: `${code('Ordered')} post-processor`
}

function reportsOfComponent(program: Program, type: TypeDeclaration): Report[] {
  const isOrdered =
    !isAbstract(type) &&
    isComponent(program, type) &&
    creationPhaseOf(program, typeOfDeclaration(type)) === 'ordered'
  return isOrdered ? reportOfTaken(program, type, 'ordered') : []
}

function reportsOfMethod(program: Program, method: Method): Report[] {
  const { returnType } = method
  if (!returnType || method.origin || !beanOf(program, method)) return []
  const phase = creationPhaseOf(program, program.types.resolve(returnType))
  if (!phase) return []
  const taken = reportOfTaken(program, method, phase)
  if (isStatic(method)) return taken
  const host =
    phase === 'ordered'
      ? reportOfOrderedHost(program, method)
      : [reportOfHost(program, method, phase)]
  return [...host, ...taken]
}

/** The class is created before injection works, which is worth a notice even where it loses nothing yet. */
function reportOfHost(program: Program, method: Method, phase: CreationPhase): Report {
  const { owner } = method
  const isHarmless = losesNothingWhenEarly(program, owner)
  const isUnregistered = !isHarmless && isRegisteredByNothing(program, owner)
  const note = isHarmless
    ? ' For now, the class has none of these.'
    : unregisteredNote(isUnregistered ? owner : undefined)
  const describe = (): Description => {
    const { type, harms } = victimOf(program, method)
    const name = code(type.name)
    const lead =
      describeHarms(harms, name) ??
      `${code('@Autowired')}, ${code('@Value')} and ${code('@PostConstruct')} cannot work in ${name}`
    const proxy = harms.some((harm) => harm.kind === 'proxy')
      ? ', and too early for the class to be proxied'
      : ''
    return {
      message: `${lead}. To get the ${KINDS[phase]} from ${nameOf(method)}, Spring creates ${name} before injection works${proxy}.${note}`,
      harms: harms.map((harm) => harm.kind)
    }
  }
  return {
    ...placeOf(method),
    describe,
    isDoubtful: isHarmless || isUnregistered,
    remedy: () => makeMethodStatic(program, method)
  }
}

/** Injection works by then, so most such classes lose nothing and are not reported. */
function reportOfOrderedHost(program: Program, method: Method): Report[] {
  return pulledInAsHost(program, method, 'ordered')
    .slice(0, 1)
    .map((victim) => {
      const { node } = victim
      const others = node === method.owner ? '' : ' and the beans that it needs'
      const why = `To get the ${KINDS.ordered} from ${nameOf(method)}, Spring creates ${nameOf(method.owner)}${others} before advice and scheduling work.`
      const switchedOn = blindSpot('neverProcessed', { subject: plainNameOf(node) })
      return {
        ...placeOf(method),
        ...stakes(program, method, victim, why),
        remedy: () => makeMethodStatic(program, method, switchedOn)
      }
    })
}

/** `static` does not cure this, so it is a finding of its own. */
function reportOfTaken(program: Program, processor: BeanNode, phase: CreationPhase): Report[] {
  return pulledInBy(program, processor, phase)
    .slice(0, 1)
    .map((victim) => {
      const works =
        phase === 'ordered' ? 'advice and scheduling work' : 'injection and binding work'
      const why = `The ${KINDS[phase]} ${nameOf(processor)} needs that bean, so Spring creates it before ${works}, for the whole application.`
      const advice = phase === 'factory' ? 'takenByFactoryProcessor' : 'takenByBeanProcessor'
      return {
        ...placeOf(processor),
        caller: 'takes',
        ...stakes(program, processor, victim, why),
        remedy: () => ({ doubts: refusal(advice, {}) })
      }
    })
}

function placeOf(processor: BeanNode): Pick<Report, 'span' | 'type' | 'caller' | 'callee'> {
  return { span: processor.nameSpan, type: classOf(processor), caller: '', callee: processor.name }
}

function stakes(
  program: Program,
  processor: BeanNode,
  { node, harms }: Victim,
  why: string
): Pick<Report, 'describe' | 'isDoubtful'> {
  const home = classOf(processor)
  const isDoubtful = isRegisteredByNothing(program, home)
  const message = `${describeHarms(harms, nameOf(node))}. ${why}${unregisteredNote(isDoubtful ? home : undefined)}`
  return { isDoubtful, describe: () => ({ message, harms: harms.map(({ kind }) => kind) }) }
}

function plainNameOf(node: BeanNode): string {
  return 'body' in node ? `${node.name}()` : node.name
}

function nameOf(node: BeanNode): string {
  return code(plainNameOf(node))
}

function describeHarms(harms: readonly Harm[], owner: string): string | undefined {
  return harms.flatMap((harm) => describeHarm(harm, owner) ?? [])[0]
}

function describeHarm(harm: Harm, owner: string): string | undefined {
  switch (harm.kind) {
    case 'start-up':
      return `An application with ${owner} fails to start, as Spring cannot fill its constructor`
    case 'injection':
      if (harm.member === 'method') {
        return `Spring never calls ${code(`${harm.name}(…)`)} on ${owner}`
      }
      return `The field ${code(harm.name)} of ${owner} ${harm.member === 'field' ? 'stays null' : 'is never injected'}`
    case 'properties':
      return `The ${describeProperties(harm.prefix)} of ${owner} are never bound`
    case 'advice':
      return `The ${code(`@${harm.annotation}`)} of ${owner} has no effect`
    case 'init':
      return `Spring never calls the init method ${code(`${harm.method}()`)} of ${owner}`
    case 'proxy':
      return `Calls to the ${code('@Bean')} methods of ${owner} do not get its beans`
    default:
      return undefined
  }
}
