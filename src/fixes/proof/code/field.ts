import { enclosingMethods, isStatic, methodsWithin } from '../../../java/declarations.js'
import { lombokAnnotation } from '../../../java/lombok/annotations.js'
import type { Method, TypeDeclaration } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { inheritsOneOf, unknownSupertypeOf } from '../../../java/resolve/supertypes.js'
import { typeOfDeclaration } from '../../../java/resolve/types.js'
import { applicationAt } from '../../../spring/application.js'
import { beansIn } from '../../../spring/beans/bean-methods.js'
import { creationMethodsOf } from '../../../spring/beans/lifecycle.js'
import { hostsOf } from '../../../spring/graph/dependencies.js'
import type { Dependency } from '../../../spring/graph/dependency.js'
import { createdBeforeInjection } from '../../../spring/graph/early.js'
import { walkFrom } from '../../../spring/graph/walk.js'
import { bansCycles } from '../../../spring/injection/container.js'
import { isManaged } from '../../../spring/injection/points.js'
import { BEAN_POST_PROCESSOR, PRIORITY_ORDERED } from '../../../spring/known/types.js'
import { mayBeAdvised } from '../../../spring/processors/advice.js'
import { returnsPriorityPostProcessor } from '../../../spring/processors/post-processors.js'
import { creatorsOf } from '../../../spring/registration/creators.js'
import { typeText } from '../../wording.js'
import type { CallPaths } from '../call-paths.js'
import { allOf, type Answer, blindSpot, doubt, forEach, hazard, refusal, YES } from '../doubt.js'

/** A new field would show in the constructor, the builder or the methods that these generate. */
const SHAPED_BY_FIELDS = [
  'AllArgsConstructor',
  'Value',
  'FieldDefaults',
  'Builder',
  'SuperBuilder',
  'UtilityClass'
]

/** `constructor` is the one that is to fill the new field, if there is one. */
export function mayGainField(owner: TypeDeclaration, constructor: Method | undefined): Answer {
  const shaping = SHAPED_BY_FIELDS.find(
    (each) =>
      lombokAnnotation(owner, each) && !(each === 'AllArgsConstructor' && constructor?.origin)
  )
  return shaping ? refusal('fieldInLombok', { annotation: `@${shaping}` }) : YES
}

/** Whether an injected field of the method's class is filled whenever the method runs. */
export function isFieldFilled(program: Program, host: Method): Answer {
  const { owner } = host
  if (owner.kind !== 'class' || owner.scope.method || enclosingMethods(host).some(isStatic)) {
    return refusal('noFieldInReach', {})
  }
  if (!isManaged(program, owner)) {
    return refusal('notManaged', {})
  }
  return allOf(
    () => isInjectedInFull(program, owner),
    // A class proxy cannot hand a final method on, and its own fields stay empty.
    () =>
      host.modifiers.has('final') && mayBeAdvised(program, typeOfDeclaration(owner))
        ? hazard('finalOnProxy', host, { caller: `${host.name}()`, owner: owner.name })
        : YES
  )
}

/** Where cycles are allowed, an earlier field of the class may lead back to one of its own bean methods. */
export function isFieldFilledInTime(
  program: Program,
  host: Method,
  { entries }: CallPaths
): Answer {
  const { owner } = host
  if (bansCycles(program, owner.scope.unit)) return YES
  const application = applicationAt(program, host)
  const isByMember = ({ point }: Dependency): boolean =>
    point !== undefined && point.scope.method?.kind !== 'constructor'
  const injected = hostsOf(program, host)
    .flatMap((type) => application.dependenciesOf(type))
    .filter(isByMember)
    .flatMap(({ targets }) => targets)
  const { nodes, isComplete } = walkFrom(program, injected, {
    takes: ({ kind }) => kind !== 'host'
  })
  const early = entries.find((entry) => nodes.has(entry))
  if (!early && isComplete) return YES
  const values = { caller: `${(early ?? host).name}()`, owner: owner.name }
  return doubt('fieldInCycle', early && nodes.get(early), values)
}

const isInjectedInFull = memoised((program, owner: TypeDeclaration): Answer => {
  const { items, unreadable } = program.usages.subtypesOf(owner)
  return allOf(
    () => forEach([owner, ...items], (type) => isInjectedByContainer(program, type)),
    () => (unreadable[0] ? blindSpot('foreignSubclass', { path: unreadable[0].path }) : YES)
  )
})

function isInjectedByContainer(program: Program, type: TypeDeclaration): Answer {
  const owner = type.name || 'an anonymous subclass'
  const early = createdBeforeInjection(program, type)
  const isTooEarly =
    early.causes.has(type) ||
    [BEAN_POST_PROCESSOR, PRIORITY_ORDERED].every((each) => inheritsOneOf(program, type, [each])) ||
    beansIn(program, type).some(
      ({ method }) => !isStatic(method) && returnsPriorityPostProcessor(program, method)
    )
  if (isTooEarly) {
    return refusal('fieldTooEarly', { owner })
  }
  const maker = type.name === '' ? type.scope.unit.file.path : creatorsOf(program, type)[0]
  if (maker !== undefined) {
    return refusal('fieldStaysNull', { path: maker, owner })
  }
  const supertype = unknownSupertypeOf(program, type)
  const handedOut = creationMethodsOf(program, type)
    .flatMap(methodsWithin)
    .flatMap(({ body }) => body.selves)
    .find(
      ({ kind, use }) => kind === 'this' && (use?.kind === 'argument' || use?.kind === 'assigned')
    )
  return [
    ...(early.isComplete ? YES : blindSpot('tooManyProcessors', { owner })),
    ...(supertype ? blindSpot('unknownSupertype', { type: typeText(supertype), owner }) : YES),
    ...(handedOut ? hazard('handsItselfOut', handedOut, { owner }) : YES)
  ]
}
