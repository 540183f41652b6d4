// The beans that the statements of a method ask for.

import { methodsWithin } from '../../java/declarations.js'
import { originsOf } from '../../java/flow/origins.js'
import { takersOf } from '../../java/flow/reads.js'
import { runsOnlyLater } from '../../java/flow/statements.js'
import type { Call, Expression, Method, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { variableOf } from '../../java/resolve/values.js'
import { unique } from '../../support/collections.js'
import { springValueOf } from '../annotations/attributes.js'
import { hasAnnotation } from '../annotations/merged.js'
import { beanOf } from '../beans/bean-methods.js'
import { type ClassPath, classPathOf } from '../beans/class-path.js'
import { isProvider } from '../injection/container.js'
import { injectionPointBehind } from '../injection/points.js'
import { LAZY } from '../known/types.js'
import {
  ANY_DEPENDENCY,
  calling,
  type Dependency,
  dependencyOnName,
  dependencyOnType,
  isLazyPoint
} from './dependency.js'
import { dependenciesOfAdvice, dependenciesOfAspects } from './processing.js'

/** The ways to ask a bean factory, or to have it ask. Whatever is named so counts as one. */
const LOOK_UP =
  /^(getBean(sOfType|sWithAnnotation|Provider)?|beans?OfType\w*|autowireBean|createBean)$/
const LOOKUP = 'org.springframework.beans.factory.annotation.Lookup'

export function dependenciesOfBody(program: Program, method: Method): Dependency[] {
  const classPath = classPathOf(program, method.owner.scope.unit.file)
  return methodsWithin(method)
    .flatMap((each) => {
      const runsNow = each === method || each.kind === 'initializer'
      const ofCall = (call: Call): Dependency[] => {
        const isSure = runsNow && call.timing === 'always'
        const target = program.calls.targetOf(call)
        const beanMethods = target?.methods.filter((m) => beanOf(program, m)) ?? []
        // What a lambda asks of other objects is the bean's work, and no part of its creation.
        const isWork =
          (!runsNow || runsOnlyLater(call)) && target?.via === 'value' && beanMethods.length === 0
        const targets = isWork ? [] : unique([...takersOf(program, call), ...beanMethods])
        return [
          calling(targets, isSure && targets.length === 1),
          ...lookedUpBy(classPath, call).map((dependency) => ({
            ...dependency,
            isSure: isSure && dependency.isSure
          }))
        ]
      }
      const constructors = each.body.creations.flatMap((creation) => takersOf(program, creation))
      const iterated = each.body.names.filter(({ use }) => use?.kind === 'iterated')
      const byLoops = iterated.flatMap((name) => askedOf(classPath, name))
      return [...each.body.calls.flatMap(ofCall), calling(constructors, false), ...byLoops]
    })
    .filter(({ targets, unseen }) => targets.length > 0 || unseen !== undefined)
}

/** `getBean(Client.class)`, `provider.getObject()`, and any use of a lazy proxy. */
function lookedUpBy(classPath: ClassPath, call: Call): Dependency[] {
  const { program } = classPath
  if (LOOK_UP.test(call.name)) {
    const [first] = call.arguments
    const name = first && springValueOf(program, first)
    if (typeof name === 'string') return [dependencyOnName(classPath, name)]
    if (first?.kind === 'class-literal' && call.name !== 'getBeansWithAnnotation') {
      return [dependencyOnType(classPath, first.type)]
    }
    return [ANY_DEPENDENCY]
  }
  // A listener is created for its first event, and a `@Lookup` method is a look-up.
  const isLookUp = takersOf(program, call).some((method) => hasAnnotation(program, method, LOOKUP))
  if (isLookUp || (call.name === 'publishEvent' && !runsOnlyLater(call))) return [ANY_DEPENDENCY]
  if (!call.receiver) return []
  const point = runsOnlyLater(call) ? undefined : injectionPointBehind(program, call.receiver)
  const isOnBean =
    point?.type !== undefined && program.types.declarationAt(point.type) !== undefined
  return [
    ...askedOf(classPath, call.receiver),
    ...(isOnBean ? dependenciesOfAspects(classPath) : []),
    ...dependenciesOfAdvice(program, call)
  ]
}

/** What a provider or a lazy proxy looks up once it is used. */
function askedOf(classPath: ClassPath, receiver: Expression): Dependency[] {
  const { program } = classPath
  return holdersOf(program, receiver).flatMap((variable): Dependency[] => {
    const { type } = variable
    if (!type) return []
    const [element] = isProvider(program, type) ? type.arguments : []
    const point = {
      ...variable,
      type: element ?? type,
      annotations: variable.annotations.filter((each) => !program.types.is(each.type, LAZY))
    }
    return element || isLazyPoint(program, variable)
      ? [dependencyOnType(classPath, point.type, point)]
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
