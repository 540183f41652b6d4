import { methodsWithin } from '../java/declarations.js'
import type { Call, Method, TypeDeclaration, Variable } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { isJdkType, partsOf } from '../java/subtyping.js'
import { reachable, unique } from '../support/collections.js'
import { Components } from '../support/graph.js'
import { attributeOf, findAnnotation, hasAnnotation } from './annotations.js'
import { type Bean, beanOf, beansIn } from './beans.js'
import { candidatesFor, qualifierOf } from './candidates.js'
import { DEPENDS_ON, LAZY, VALUE } from './catalogue.js'
import { injectionPointsOf } from './injection.js'
import { screenOf } from './screen.js'
import { isCollecting } from './wiring.js'

/** What has needs while a bean is created: a bean method, a helper, or an injected class. */
type Needer = Method | TypeDeclaration

interface Needs {
  readonly known: readonly Needer[]
  /** A bean out of sight may be needed as well. */
  readonly isOpen: boolean
}

/** Looked up later, or part of the container itself. */
const NEVER_CYCLIC =
  /(^|\.)(ObjectProvider|ObjectFactory|Provider|\w*Environment|\w*BeanFactory|\w*ApplicationContext|ResourceLoader|ApplicationEventPublisher)$/

/** Whether creating `bean` needs `caller`, a bean method that calls it. */
export function needsItsCaller(program: Program, bean: Bean, caller: Method): boolean {
  const components = graphOf(program, undefined)
  return components.of(bean.method) === components.of(caller)
}

/** Whether creating `bean` involves code out of sight, which could need `caller`. */
export function mayNeedItsCaller(program: Program, bean: Bean, caller: Method): boolean {
  const start = graphOf(program, undefined).of(bean.method)
  const needers = [...reachable([start], (each) => each.successors)].flatMap((each) => each.members)
  // A library's class can have a bean injected only under a library's type.
  const isInjectable = hasLibraryType(program, caller)
  return needers.some(
    (each) =>
      needsOf(program, each).isOpen ||
      (isInjectable && 'body' in each && beanOf(program, each) && hasLibraryType(program, each))
  )
}

const graphOf = memoised(
  (program): Components<Needer> => new Components((needer) => needsOf(program, needer).known)
)

const needsOf = memoised((program, needer: Needer): Needs => {
  if (!('body' in needer)) {
    return merge(injectionPointsOf(program, needer).map((point) => fillersOf(program, point)))
  }
  const calls = methodsWithin(needer).flatMap((each) => each.body.calls)
  const called = { known: calls.flatMap((call) => calledBy(program, call)), isOpen: false }
  const bean = beanOf(program, needer)
  if (!bean) return called
  const created = needer.body.creations.map(({ type }) => type)
  const products = [...(needer.returnType ? [needer.returnType] : []), ...created]
  return merge([
    called,
    declaredOrder(program, bean),
    { known: products.flatMap((type) => program.types.declarationAt(type) ?? []), isOpen: false },
    ...needer.parameters.map((parameter) => fillersOf(program, parameter))
  ])
})

/** Bean methods anywhere, and helpers of the same class. */
function calledBy(program: Program, call: Call): readonly Method[] {
  const isOwn = !call.receiver || call.receiver.kind === 'this' || call.receiver.kind === 'super'
  const screen = screenOf(program.types.locator)
  if (!isOwn && !screen.calledBeanMethods(call.scope.unit.file).has(call.name)) return []
  return program.calls.targetOf(call)?.methods ?? []
}

function declaredOrder(program: Program, bean: Bean): Needs {
  const merged = findAnnotation(program, bean.definition, DEPENDS_ON)
  const names = (merged && attributeOf(program, merged, 'value')?.values) ?? []
  const found = names.map((name) =>
    beansIn(program, bean.method.owner).find((each) => each.names.includes(String(name)))
  )
  return { known: found.flatMap((each) => each?.method ?? []), isOpen: found.includes(undefined) }
}

function fillersOf(program: Program, point: Variable): Needs {
  const { type } = point
  if (!type || NEVER_CYCLIC.test(type.name) || hasAnnotation(program, point, VALUE, LAZY)) {
    return { known: [], isOpen: false }
  }
  const isWrapper = isCollecting(program, type) || program.types.is(type, 'java.util.Optional')
  const element = type.dimensions > 0 ? { ...type, dimensions: 0 } : partsOf(type).at(-1)
  const label = qualifierOf(program, point)?.value
  return merge(
    (isWrapper && element ? [type, element] : [type]).map((wanted) => {
      const { beans, components, complete } = candidatesFor(program, wanted)
      const named = beans.filter((bean) => label !== undefined && bean.names.includes(label))
      const methods = (named.length > 0 ? named : beans).map((bean) => bean.method)
      // Another configuration class has to be created before its bean methods can run.
      const hosts = methods.map((each) => each.owner).filter((each) => each !== point.scope.owner)
      return {
        known: [...methods, ...hosts, ...components],
        isOpen: !complete && named.length === 0
      }
    })
  )
}

function hasLibraryType({ types }: Program, { returnType }: Method): boolean {
  if (!returnType) return false
  const declaration = types.declarationAt(returnType)
  const foreign = declaration ? types.ancestryOf(declaration).unseen : [returnType]
  return foreign.map((type) => types.resolve(type)).some((t) => t.kind === 'class' && !isJdkType(t))
}

function merge(all: readonly Needs[]): Needs {
  return {
    known: unique(all.flatMap((each) => each.known)),
    isOpen: all.some((each) => each.isOpen)
  }
}
