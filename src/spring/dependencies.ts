import { methodsWithin } from '../java/declarations.js'
import type { Call, Method, TypeDeclaration, TypeReference, Variable } from '../java/model.js'
import { memoised, type Program } from '../java/program.js'
import { isJdkType, partsOf } from '../java/resolve/subtyping.js'
import { returnsOnlyNew, variableOf } from '../java/resolve/values.js'
import { reachable, unique } from '../support/collections.js'
import { Components } from '../support/graph.js'
import { attributeOf, findAnnotation, hasAnnotation } from './annotations.js'
import { beansNear } from './bean-search.js'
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

const PROVIDER = /(^|\.)(ObjectProvider|ObjectFactory|Provider)$/
const CONTAINER =
  /(Environment|BeanFactory|ApplicationContext|ResourceLoader|ApplicationEventPublisher)$/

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
  const bean = beanOf(program, needer)
  return merge([
    ...calls.map(
      (call) => lookedUpBy(program, call) ?? { known: calledBy(program, call), isOpen: false }
    ),
    ...(bean
      ? [
          declaredOrder(program, bean),
          { known: productsOf(program, needer), isOpen: false },
          ...needer.parameters.map((parameter) => fillersOf(program, parameter))
        ]
      : [])
  ])
})

/** The classes whose instance the bean may be, and which Spring then injects into. */
function productsOf({ types, usages }: Program, method: Method): TypeDeclaration[] {
  const { returnType, body } = method
  const declared = returnType && types.declarationAt(returnType)
  const created = body.creations.flatMap(({ type }) => types.declarationAt(type) ?? [])
  const isEvident = returnsOnlyNew(types, method)
  return declared
    ? [declared, ...created, ...(isEvident ? [] : usages.subtypesOf(declared).items)]
    : created
}

/** `getBean(Client.class)` and `provider.getObject()` are needs like any other, unless deferred. */
function lookedUpBy(program: Program, call: Call): Needs | undefined {
  if (call.timing === 'later') return undefined
  if (call.name === 'getBean' || call.name === 'getBeansOfType') {
    const literal = call.arguments.find((argument) => argument.kind === 'class-literal')
    return literal
      ? providersOf(program, literal.type, call.scope.owner)
      : { known: [], isOpen: true }
  }
  const type = call.receiver && variableOf(program.types, call.receiver)?.type
  const [element] = type && PROVIDER.test(type.name) ? type.arguments : []
  return element && providersOf(program, element, call.scope.owner)
}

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
  const found = names.map((name) => {
    const isNamed = (each: Bean): boolean => each.names.includes(String(name))
    const own = beansIn(program, bean.method.owner).filter(isNamed)
    return own.length > 0 || !name
      ? own
      : beansNear(program, String(name), () => true).filter(isNamed)
  })
  return {
    known: found.flat().map((each) => each.method),
    isOpen: found.some((each) => each.length === 0)
  }
}

function fillersOf(program: Program, point: Variable): Needs {
  const { type } = point
  if (
    !type ||
    PROVIDER.test(type.name) ||
    CONTAINER.test(type.name) ||
    hasAnnotation(program, point, VALUE, LAZY)
  ) {
    return { known: [], isOpen: false }
  }
  const isWrapper = isCollecting(program, type) || program.types.is(type, 'java.util.Optional')
  const element = type.dimensions > 0 ? { ...type, dimensions: 0 } : partsOf(type).at(-1)
  const label = qualifierOf(program, point)?.value
  const wanted = isWrapper && element ? [type, element] : [type]
  return merge(wanted.map((each) => providersOf(program, each, point.scope.owner, label)))
}

function providersOf(
  program: Program,
  type: TypeReference,
  asker: TypeDeclaration | undefined,
  label?: string
): Needs {
  const { beans, components, complete } = candidatesFor(program, type)
  const named = beans.filter((bean) => label !== undefined && bean.names.includes(label))
  const methods = (named.length > 0 ? named : beans).map((bean) => bean.method)
  // Another configuration class has to be created before its bean methods can run.
  const hosts = methods.map((each) => each.owner).filter((each) => each !== asker)
  return { known: [...methods, ...hosts, ...components], isOpen: !complete && named.length === 0 }
}

function hasLibraryType({ types }: Program, { returnType }: Method): boolean {
  if (!returnType) return false
  const declaration = types.declarationAt(returnType)
  const foreign = declaration ? types.ancestryOf(declaration).unseen : [returnType]
  return foreign.some((type) => types.resolve(type).kind === 'class' && !isJdkType(types, type))
}

function merge(all: readonly Needs[]): Needs {
  return {
    known: unique(all.flatMap((each) => each.known)),
    isOpen: all.some((each) => each.isOpen)
  }
}
