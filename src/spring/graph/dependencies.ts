import { constructorsOf, isInner, isStatic, scopeOf } from '../../java/declarations.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { memberMethods } from '../../java/resolve/members.js'
import { inheritsOneOf } from '../../java/resolve/supertypes.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { unique } from '../../support/collections.js'
import { springValueOf } from '../annotations/attributes.js'
import {
  annotationName,
  attributeOf,
  findAnnotation,
  hasAnnotation,
  opaqueAnnotation
} from '../annotations/merged.js'
import { beanOf, type MethodBean, overloadsOf } from '../beans/bean-methods.js'
import { beansNamed } from '../beans/by-name.js'
import { classPathOf } from '../beans/class-path.js'
import { creationMethodsOf } from '../beans/lifecycle.js'
import { productsOf, typesOfProduct } from '../beans/products.js'
import { injectionPointsOf, isManaged } from '../injection/points.js'
import { BEAN, DEPENDS_ON, eitherEdition, FACTORY_BEAN } from '../known/types.js'
import { concreteClassesOf } from '../proxy/modes.js'
import { dependenciesOfBody } from './body-dependencies.js'
import { dependenciesOfDatabaseUser } from './database.js'
import {
  ANY_DEPENDENCY,
  type BeanNode,
  calling,
  dependenciesOfPoint,
  type Dependency,
  dependencyOnName,
  dependencyOnType,
  nodesOf,
  TOO_MANY,
  type Unseen,
  watchLimits
} from './dependency.js'
import { dependenciesOfUnknownSubtype, libraryDependenciesOf } from './library-dependencies.js'
import { dependenciesOfProcessing } from './processing.js'

const PERSISTENCE = ['Context', 'Unit'].flatMap((name) =>
  eitherEdition(`persistence.Persistence${name}`)
)

/** A direct call to a bean method counts as a need of its bean, as it is one once it is fixed. */
export const dependenciesOf = memoised((program, node: BeanNode): readonly Dependency[] => {
  const { value, isCutShort } = watchLimits(() => searchFor(program, node))
  return isCutShort ? [...value, { ...ANY_DEPENDENCY, unseen: TOO_MANY }] : value
})

function searchFor(program: Program, node: BeanNode): Dependency[] {
  if (!('body' in node)) return dependenciesOfComponent(program, node)
  const bean = beanOf(program, node)
  // A scoped proxy stands ready, and makes its target only when it is used.
  if (bean?.scope.kind === 'custom' && bean.scope.isProxied && bean.scope.name !== 'refresh') {
    return []
  }
  return [...dependenciesOfBody(program, node), ...(bean ? dependenciesOfBean(program, bean) : [])]
}

/** The classes that Spring may have to create in order to call the method. */
export function hostsOf(program: Program, method: Method): TypeDeclaration[] {
  if (isStatic(method) || method.origin === 'library') return []
  const registered = concreteClassesOf(program, method.owner).map(({ type }) => type)
  return registered.length > 0 ? registered : [method.owner]
}

function dependenciesOfComponent(program: Program, type: TypeDeclaration): Dependency[] {
  // Of several constructors without `@Autowired`, Spring may take any.
  const constructors = isManaged(program, type) ? [] : constructorsOf(type)
  const points = unique([
    ...injectionPointsOf(program, type),
    ...constructors.flatMap((each) => each.parameters)
  ])
  const { owner } = type.scope
  return [
    ...points.flatMap((point) => dependenciesOfPoint(program, point)),
    ...dependenciesOfInstance(program, type),
    ...declaredOrder(program, type),
    ...dependenciesOfDatabaseUser(program, type, [typeOfDeclaration(type)]),
    ...dependenciesOfProcessing(program, type, [type]),
    ...(owner && isInner(type)
      ? [{ kind: 'injection', targets: [owner], isSure: true } as const]
      : [])
  ]
}

function dependenciesOfBean(program: Program, { method, definition }: MethodBean): Dependency[] {
  if (method.origin === 'library') {
    return [
      {
        kind: 'call',
        targets: [],
        isSure: false,
        unseen: { kind: 'library-method', name: `${method.name}()` }
      }
    ]
  }
  const hosts = hostsOf(program, method)
  return [
    { kind: 'host', targets: hosts, isSure: hosts.length === 1 },
    ...method.parameters.flatMap((point) => dependenciesOfPoint(program, point)),
    ...overloadsOf(program, method).map((each) => calling([each], false)),
    ...declaredOrder(program, definition),
    ...dependenciesOfDatabaseUser(program, method, typesOfProduct(program, method)),
    ...dependenciesOfProduct(program, method, definition),
    ...dependenciesOfProcessing(program, method, [
      definition,
      ...productsOf(program, method).classes
    ])
  ]
}

function dependenciesOfProduct(program: Program, method: Method, definition: Method): Dependency[] {
  const { types } = program
  const { created, classes, declared } = productsOf(program, method)
  const scope = scopeOf(method)
  const foreign = [
    ...created
      .filter((each) => !types.declarationOf(each))
      .map((each) => libraryDependenciesOf(program, each, scope)),
    ...(declared && !types.declarationOf(declared)
      ? [dependenciesOfUnknownSubtype(program, declared, scope)]
      : [])
  ]
  const merged = findAnnotation(program, definition, BEAN)
  const [initMethod] = (merged && attributeOf(program, merged, 'initMethod')?.values) ?? []
  const own = classes.flatMap((type) => [
    ...injectionPointsOf(program, type)
      .filter(({ kind, scope: { method: within } }) =>
        within ? within.kind === 'method' : kind === 'field' && type.kind !== 'record'
      )
      .flatMap((point) => dependenciesOfPoint(program, point)),
    ...dependenciesOfInstance(program, type),
    calling(typeof initMethod === 'string' ? memberMethods(types, type, initMethod) : [], true)
  ])
  const isSure = classes.length + Number(foreign.length > 0) === 1
  const asksAsTold =
    foreign.some((each) => each.asksAsTold) ||
    classes.some(
      (each) => libraryDependenciesOf(program, typeOfDeclaration(each), scope).asksAsTold
    )
  return [
    ...[...own, ...foreign.flatMap(({ dependencies }) => dependencies)].map((dependency) =>
      isSure ? dependency : { ...dependency, isSure }
    ),
    ...(asksAsTold ? namedIn(program, method) : [])
  ]
}

/** What an object of the class needs besides its injection points, however it was made. */
function dependenciesOfInstance(program: Program, type: TypeDeclaration): Dependency[] {
  const { types } = program
  const isFactory = inheritsOneOf(program, type, [FACTORY_BEAN])
  const members = types
    .ancestryOf(type)
    .seen.flatMap((each) => [
      ...each.fields,
      ...each.methods.filter(({ name }) => name.startsWith('set'))
    ])
  const unseen = members.flatMap((member): Dependency[] => {
    const opaque = opaqueAnnotation(program, member)
    if (!opaque && !hasAnnotation(program, member, ...PERSISTENCE)) return []
    const what: Unseen = opaque
      ? { kind: 'annotation', name: `@${annotationName(opaque)}` }
      : { kind: 'bean-of-type', name: 'EntityManager' }
    return [{ kind: 'injection', targets: [], isSure: false, unseen: what }]
  })
  return [
    calling(creationMethodsOf(program, type), true),
    calling(isFactory ? memberMethods(types, type, 'getObject') : [], true),
    ...libraryDependenciesOf(program, typeOfDeclaration(type), {
      unit: type.scope.unit,
      owner: type
    }).dependencies,
    ...unseen
  ]
}

/** The beans whose names or classes the method may be telling a library's object to look up. */
function namedIn(program: Program, method: Method): Dependency[] {
  const classPath = classPathOf(program, method.owner.scope.unit.file)
  const { calls, creations } = method.body
  const given = [...calls, ...creations].flatMap((each) => each.arguments)
  const targets = given.flatMap((argument) => {
    if (argument.kind === 'class-literal') return dependencyOnType(classPath, argument.type).targets
    const name = springValueOf(program, argument)
    return typeof name === 'string' && /^[\w$.-]+$/.test(name)
      ? nodesOf(beansNamed(classPath, name))
      : []
  })
  return [{ kind: 'look-up', targets: targets.filter((each) => each !== method), isSure: false }]
}

function declaredOrder(program: Program, element: Method | TypeDeclaration): Dependency[] {
  const merged = findAnnotation(program, element, DEPENDS_ON)
  const classPath = classPathOf(
    program,
    ('owner' in element ? element.owner : element).scope.unit.file
  )
  return ((merged && attributeOf(program, merged, 'value')?.values) ?? []).map((name) =>
    typeof name === 'string' ? dependencyOnName(classPath, name) : ANY_DEPENDENCY
  )
}
