import {
  constructorsOf,
  isInner,
  isStatic,
  methodsWithin,
  scopeOf
} from '../../java/declarations.js'
import type { Call, Expression, Method, TypeDeclaration, Variable } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { takersOf } from '../../java/resolve/flow.js'
import { memberMethods } from '../../java/resolve/members.js'
import { originsOf } from '../../java/resolve/origins.js'
import { typeOfDeclaration } from '../../java/resolve/types.js'
import { variableOf } from '../../java/resolve/values.js'
import { unique } from '../../support/collections.js'
import {
  annotationName,
  attributeOf,
  findAnnotation,
  hasAnnotation,
  opaqueAnnotation
} from '../annotations.js'
import { type Application, applicationOf } from '../application.js'
import { springValueOf } from '../attributes.js'
import { definitionsNamed } from '../bean-names.js'
import { type Bean, beanOf, overloadsOf } from '../beans.js'
import { BEAN, DEPENDS_ON, eitherEdition, FACTORY_BEAN, LAZY } from '../catalogue.js'
import { isProvider } from '../container.js'
import { injectionPointBehind, injectionPointsOf, isManaged } from '../injection.js'
import { creationMethodsOf } from '../lifecycle.js'
import { registrationsOf } from '../modes.js'
import { productsOf, typesOfProduct } from '../products.js'
import { inheritsOneOf } from '../supertypes.js'
import { needsOfDatabaseUser } from './database.js'
import { libraryNeedsOf, needsOfUnknownSubtype } from './library-needs.js'
import {
  ANY_NEED,
  isLazyPoint,
  type Need,
  type Needer,
  needersIn,
  needOfName,
  needOfType,
  needsOfPoint,
  type Unseen
} from './need.js'
import { needsOfAdvice, needsOfProcessing } from './processing.js'

/** The ways to ask a bean factory, or to have it ask. Whatever is named so counts as one. */
const LOOK_UP =
  /^(getBean(sOfType|sWithAnnotation|Provider)?|beans?OfType\w*|autowireBean|createBean)$/
const LOOKUP = 'org.springframework.beans.factory.annotation.Lookup'
const PERSISTENCE = ['Context', 'Unit'].flatMap((name) =>
  eitherEdition(`persistence.Persistence${name}`)
)

/** A direct call to a bean method counts as a need of its bean, as it is one once it is fixed. */
export const needsOf = memoised((program, needer: Needer): readonly Need[] => {
  if (!('body' in needer)) return needsOfComponent(program, needer)
  const bean = beanOf(program, needer)
  // A scoped proxy stands ready, and makes its target only when it is used.
  if (bean?.scope.kind === 'custom' && bean.scope.isProxied && bean.scope.name !== 'refresh') {
    return []
  }
  return [...needsOfBody(program, needer), ...(bean ? needsOfBean(program, bean) : [])]
})

/** The classes that Spring may have to create in order to call the method. */
export function hostsOf(program: Program, method: Method): TypeDeclaration[] {
  if (isStatic(method) || method.origin === 'library') return []
  const registered = registrationsOf(program, method.owner).map(({ type }) => type)
  return registered.length > 0 ? registered : [method.owner]
}

function needsOfComponent(program: Program, type: TypeDeclaration): Need[] {
  // Of several constructors without `@Autowired`, Spring may take any.
  const constructors = isManaged(program, type) ? [] : constructorsOf(type)
  const points = unique([
    ...injectionPointsOf(program, type),
    ...constructors.flatMap((each) => each.parameters)
  ])
  const { owner } = type.scope
  return [
    ...points.flatMap((point) => needsOfPoint(program, point)),
    ...needsOfInstance(program, type),
    ...declaredOrder(program, type),
    ...needsOfDatabaseUser(program, type, [typeOfDeclaration(type)]),
    ...needsOfProcessing(program, type, [type]),
    ...(owner && isInner(type)
      ? [{ kind: 'injection', targets: [owner], isSure: true } as const]
      : [])
  ]
}

function needsOfBean(program: Program, { method, definition }: Bean): Need[] {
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
    ...method.parameters.flatMap((point) => needsOfPoint(program, point)),
    ...overloadsOf(program, method).map((each) => calling([each], false)),
    ...declaredOrder(program, definition),
    ...needsOfDatabaseUser(program, method, typesOfProduct(program, method)),
    ...needsOfProduct(program, method, definition),
    ...needsOfProcessing(program, method, [definition, ...productsOf(program, method).classes])
  ]
}

function needsOfProduct(program: Program, method: Method, definition: Method): Need[] {
  const { types } = program
  const { created, classes, declared } = productsOf(program, method)
  const scope = scopeOf(method)
  const foreign = [
    ...created
      .filter((each) => !types.declarationOf(each))
      .map((each) => libraryNeedsOf(program, each, scope)),
    ...(declared && !types.declarationOf(declared)
      ? [needsOfUnknownSubtype(program, declared, scope)]
      : [])
  ]
  const merged = findAnnotation(program, definition, BEAN)
  const [initMethod] = (merged && attributeOf(program, merged, 'initMethod')?.values) ?? []
  const own = classes.flatMap((type) => [
    ...injectionPointsOf(program, type)
      .filter(({ kind, scope: { method: within } }) =>
        within ? within.kind === 'method' : kind === 'field' && type.kind !== 'record'
      )
      .flatMap((point) => needsOfPoint(program, point)),
    ...needsOfInstance(program, type),
    calling(typeof initMethod === 'string' ? memberMethods(types, type, initMethod) : [], true)
  ])
  const isSure = classes.length + Number(foreign.length > 0) === 1
  const asksAsTold =
    foreign.some((each) => each.asksAsTold) ||
    classes.some((each) => libraryNeedsOf(program, typeOfDeclaration(each), scope).asksAsTold)
  return [
    ...[...own, ...foreign.flatMap(({ needs }) => needs)].map((need) =>
      isSure ? need : { ...need, isSure }
    ),
    ...(asksAsTold ? namedIn(program, method) : [])
  ]
}

/** What an object of the class needs besides its injection points, however it was made. */
function needsOfInstance(program: Program, type: TypeDeclaration): Need[] {
  const { types } = program
  const isFactory = inheritsOneOf(program, type, [FACTORY_BEAN])
  const members = types
    .ancestryOf(type)
    .seen.flatMap((each) => [
      ...each.fields,
      ...each.methods.filter(({ name }) => name.startsWith('set'))
    ])
  const unseen = members.flatMap((member): Need[] => {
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
    ...libraryNeedsOf(program, typeOfDeclaration(type), { unit: type.scope.unit, owner: type })
      .needs,
    ...unseen
  ]
}

function needsOfBody(program: Program, method: Method): Need[] {
  const application = applicationOf(program, method.owner.scope.unit.file)
  return methodsWithin(method)
    .flatMap((each) => {
      const runsNow = each === method || each.kind === 'initializer'
      const ofCall = (call: Call): Need[] => {
        const isSure = runsNow && call.timing === 'always'
        const target = program.calls.targetOf(call)
        const beanMethods = target?.methods.filter((m) => beanOf(program, m)) ?? []
        // What a lambda asks of other objects is the bean's work, and no part of its creation.
        const isWork =
          (!runsNow || call.timing === 'later') &&
          target?.via === 'value' &&
          beanMethods.length === 0
        const targets = isWork ? [] : unique([...takersOf(program, call), ...beanMethods])
        return [
          calling(targets, isSure && targets.length === 1),
          ...lookedUpBy(application, call).map((need) => ({
            ...need,
            isSure: isSure && need.isSure
          }))
        ]
      }
      const constructors = each.body.creations.flatMap((creation) => takersOf(program, creation))
      const iterated = each.body.names.filter(({ use }) => use?.kind === 'iterated')
      const byLoops = iterated.flatMap((name) => askedOf(application, name))
      return [...each.body.calls.flatMap(ofCall), calling(constructors, false), ...byLoops]
    })
    .filter(({ targets, unseen }) => targets.length > 0 || unseen !== undefined)
}

/** `getBean(Client.class)`, `provider.getObject()`, and any use of a lazy proxy. */
function lookedUpBy(application: Application, call: Call): Need[] {
  const { program } = application
  if (LOOK_UP.test(call.name)) {
    const [first] = call.arguments
    const name = first && springValueOf(program, first)
    if (typeof name === 'string') return [needOfName(application, name)]
    if (first?.kind === 'class-literal' && call.name !== 'getBeansWithAnnotation') {
      return [needOfType(application, first.type)]
    }
    return [ANY_NEED]
  }
  // A listener is created for its first event, and a `@Lookup` method is a look-up.
  const isLookUp = takersOf(program, call).some((method) => hasAnnotation(program, method, LOOKUP))
  if (isLookUp || (call.name === 'publishEvent' && call.timing !== 'later')) return [ANY_NEED]
  if (!call.receiver) return []
  const point = call.timing === 'later' ? undefined : injectionPointBehind(program, call.receiver)
  const isOnBean =
    point?.type !== undefined && program.types.declarationAt(point.type) !== undefined
  return [...askedOf(application, call.receiver), ...(isOnBean ? needsOfAdvice(application) : [])]
}

/** What a provider or a lazy proxy looks up once it is used. */
function askedOf(application: Application, receiver: Expression): Need[] {
  const { program } = application
  return holdersOf(program, receiver).flatMap((variable): Need[] => {
    const { type } = variable
    if (!type) return []
    const [element] = isProvider(program, type) ? type.arguments : []
    const point = {
      ...variable,
      type: element ?? type,
      annotations: variable.annotations.filter((each) => !program.types.is(each.type, LAZY))
    }
    return element || isLazyPoint(program, variable)
      ? [needOfType(application, point.type, point)]
      : []
  })
}

function holdersOf(program: Program, receiver: Expression): Variable[] {
  const variable = variableOf(program.types, receiver)
  if (!variable) return []
  const point = injectionPointBehind(program, receiver)
  if (point) return [point]
  const origins = variable.kind === 'local' ? originsOf(program, receiver) : []
  return [variable, ...origins.filter((each) => 'annotations' in each)]
}

/** The beans whose names or classes the method may be telling a library's object to look up. */
function namedIn(program: Program, method: Method): Need[] {
  const application = applicationOf(program, method.owner.scope.unit.file)
  const { calls, creations } = method.body
  const given = [...calls, ...creations].flatMap((each) => each.arguments)
  const targets = given.flatMap((argument) => {
    if (argument.kind === 'class-literal') return needOfType(application, argument.type).targets
    const name = springValueOf(program, argument)
    return typeof name === 'string' && /^[\w$.-]+$/.test(name)
      ? needersIn(definitionsNamed(application, name))
      : []
  })
  return [{ kind: 'look-up', targets: targets.filter((each) => each !== method), isSure: false }]
}

function declaredOrder(program: Program, element: Method | TypeDeclaration): Need[] {
  const merged = findAnnotation(program, element, DEPENDS_ON)
  const application = applicationOf(
    program,
    ('owner' in element ? element.owner : element).scope.unit.file
  )
  return ((merged && attributeOf(program, merged, 'value')?.values) ?? []).map((name) =>
    typeof name === 'string' ? needOfName(application, name) : ANY_NEED
  )
}

function calling(targets: readonly Method[], isSure: boolean): Need {
  return { kind: 'call', targets, isSure }
}
