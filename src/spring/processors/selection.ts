// Which beans a post-processor picks, by the conditions in its hook.

import { supertypeNamesOf } from '../../java/library/ancestry.js'
import type {
  Call,
  Expression,
  Guard,
  Operation,
  TypeDeclaration,
  TypeReference
} from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isSubtype, type Verdict } from '../../java/resolve/subtyping.js'
import type { ResolvedType } from '../../java/resolve/types.js'
import { assignmentsTo, variableOf } from '../../java/resolve/values.js'
import { reachable } from '../../support/collections.js'
import { springValueOf } from '../annotations/attributes.js'
import { hasAnnotation } from '../annotations/merged.js'
import type { ClassPath } from '../beans/class-path.js'
import { CONFIGURATION_PROPERTIES } from '../injection/container.js'
import { injectionPointBehind, injectionPointsOf } from '../injection/points.js'
import { VALUE } from '../known/types.js'
import type { ProcessedBean } from './exposures.js'
import { argumentsOfHelper } from './hooks.js'

/** Whether the guard cannot have its outcome while the hook looks at this bean. */
export function rulesOut(classPath: ClassPath, guard: Guard, instance: ProcessedBean): boolean {
  return truthOf(classPath, guard.condition, instance) === !guard.holds
}

/** Whether the guards let every bean through, or one of them tests for something that this bean has. */
export function picks(
  classPath: ClassPath,
  guards: readonly Guard[],
  instance: ProcessedBean
): boolean {
  const { program } = classPath
  const { types } = program
  const isOneOfIts = (tested: TypeReference): boolean =>
    instance.types.some((type) => isSubtype(types, type, types.resolve(tested)) === true) ||
    (types.declarationAt(tested)?.kind === 'annotation' && mayCarry(program, instance, tested))
  const namesIt = (value: Expression): boolean => {
    if (value.kind === 'class-literal') return isOneOfIts(value.type)
    if (value.kind === 'operation' && [...(value.testedTypes?.values() ?? [])].some(isOneOfIts)) {
      return true
    }
    const text = springValueOf(program, value)
    return typeof text === 'string' && isNamedBy(text, instance)
  }
  const partsOf = (value: Expression): readonly Expression[] => {
    if (value.kind === 'operation') return value.operands
    if (value.kind === 'call') {
      return [...(value.receiver ? [value.receiver] : []), ...value.arguments]
    }
    const initializer = variableOf(types, value)?.initializer
    return initializer ? [initializer] : []
  }
  return (
    guards.every(({ condition, holds }) => truthOf(classPath, condition, instance) === holds) ||
    [
      ...reachable(
        guards.map(({ condition }) => condition),
        partsOf
      )
    ].some(namesIt)
  )
}

/** Whether the text is a part of the bean's name, or the start of its class's. */
function isNamedBy(text: string, { names, types }: ProcessedBean): boolean {
  return (
    text !== '' &&
    (names.some((name) => name.includes(text)) ||
      types.some((type) => type.names.some((name) => name.startsWith(text) || name.endsWith(text))))
  )
}

function truthOf(classPath: ClassPath, condition: Expression, instance: ProcessedBean): Verdict {
  const { program } = classPath
  if (condition.kind === 'operation') return truthOfOperation(classPath, condition, instance)
  if (condition.kind === 'call') return truthOfCall(classPath, condition, instance)
  const local = variableOf(program.types, condition)
  const isPlain = local?.kind === 'local' && assignmentsTo(program.types, local).length === 0
  const value = isPlain && local.end <= condition.start ? local.initializer : undefined
  return value && truthOf(classPath, value, instance)
}

/** The operands of `a instanceof B && c` come as a flat list, so mixed `&&` and `||` are not read. */
function truthOfOperation(
  classPath: ClassPath,
  { operator, operands, testedTypes }: Operation,
  instance: ProcessedBean
): Verdict {
  const { program } = classPath
  const signs = operator.split(' ')
  const compares = signs.some((sign) => !['&&', '||', '!', 'instanceof'].includes(sign))
  const values = operands.map((operand) => {
    const type = testedTypes?.get(operand)
    if (type) {
      return isHookParameter(program, operand) ? isInstance(program, instance, type) : undefined
    }
    return compares ? undefined : truthOf(classPath, operand, instance)
  })
  const [first] = values
  if (operator === '!') return first === undefined ? undefined : !first
  const [isAnd, isOr] = [signs.includes('&&'), signs.includes('||')]
  if (isAnd && isOr) return undefined
  if (!isAnd && !isOr) return compares ? undefined : first
  // One true operand decides an `||`, and one false operand an `&&`.
  const deciding = isOr
  if (values.includes(deciding)) return deciding
  return values.includes(undefined) ? undefined : !deciding
}

function truthOfCall(classPath: ClassPath, call: Call, instance: ProcessedBean): Verdict {
  const { program } = classPath
  const { name, receiver } = call
  const [argument] = call.arguments
  if (!receiver || !argument) return undefined
  // `"pool".equals(beanName)`
  const sides = [receiver, argument]
  if (name === 'equals' && sides.some((each) => isHookParameter(program, each))) {
    const [given] = sides.flatMap((each) => springValueOf(program, each) ?? [])
    const isReadable = typeof given === 'string' && instance.names.length > 0
    return isReadable && !instance.names.includes(given) ? false : undefined
  }
  // `Pool.class.isInstance(bean)`
  if (name === 'isInstance' && receiver.kind === 'class-literal') {
    return isHookParameter(program, argument)
      ? isInstance(program, instance, receiver.type)
      : undefined
  }
  // `bean.getClass().isAnnotationPresent(Profiled.class)`
  if (name === 'isAnnotationPresent' && argument.kind === 'class-literal') {
    return mayCarry(program, instance, argument.type) ? undefined : false
  }
  return isNamedInNoSetting(classPath, call, instance) ? false : undefined
}

/** The bean or its name, as the hook got it and hands it to its helpers. */
function isHookParameter(program: Program, value: Expression): boolean {
  const sources = reachable([value], (each) => {
    const variable = variableOf(program.types, each)
    return (variable && argumentsOfHelper(program, variable)) ?? []
  })
  return [...sources].every((each) => variableOf(program.types, each)?.kind === 'parameter')
}

function isInstance({ types }: Program, instance: ProcessedBean, tested: TypeReference): Verdict {
  const wanted = types.resolve(tested)
  const mayBe = (type: ResolvedType): boolean =>
    isSubtype(types, type, wanted) !== false ||
    (instance.isOpen && isSubtype(types, wanted, type) !== false)
  return instance.types.some(mayBe) ? undefined : false
}

/** On its classes or their members. No jar's class has an annotation of the repository. */
function mayCarry(program: Program, instance: ProcessedBean, annotation: TypeReference): boolean {
  const { types } = program
  const { names } = types.resolve(annotation)
  const isOwn = types.declarationAt(annotation) !== undefined
  const classes = instance.types.flatMap((type) => {
    const declaration = types.declarationOf(type)
    return declaration ? types.ancestryOf(declaration).seen : []
  })
  const elements = classes.flatMap((each) => [
    each,
    ...each.methods,
    ...each.fields,
    ...each.methods.flatMap(({ parameters }) => parameters)
  ])
  return (
    [instance.definition, ...elements].some((each) => hasAnnotation(program, each, ...names)) ||
    (!isOwn && instance.types.some((type) => !types.declarationOf(type)))
  )
}

/** `settings.isEnabledFor(type)`, on an object that properties feed, where no resource names the class. */
function isNamedInNoSetting(
  classPath: ClassPath,
  { receiver }: Call,
  instance: ProcessedBean
): boolean {
  const { program } = classPath
  const type = receiver && injectionPointBehind(program, receiver)?.type
  const settings = type && program.types.declarationAt(type)
  if (!settings || !isFedByProperties(program, settings)) return false
  const own = instance.types
    .flatMap((each) => [...supertypeNamesOf(program, each).names])
    .filter((name) => program.types.locator.split(name))
  return classPath.resourcesMentioning(...own).length === 0
}

function isFedByProperties(program: Program, type: TypeDeclaration): boolean {
  const isBound = (each: TypeDeclaration | undefined): boolean =>
    !!each && hasAnnotation(program, each, CONFIGURATION_PROPERTIES)
  return (
    isBound(type) ||
    injectionPointsOf(program, type).some(
      (point) =>
        hasAnnotation(program, point, VALUE) ||
        isBound(point.type && program.types.declarationAt(point.type))
    )
  )
}
