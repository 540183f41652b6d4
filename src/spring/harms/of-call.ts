import { enclosingMethods } from '../../java/declarations.js'
import type { Call, CompilationUnit } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { type ResolvedType, typeOfDeclaration } from '../../java/resolve/types.js'
import { unique } from '../../support/collections.js'
import { hasAnnotation } from '../annotations/merged.js'
import { type MethodBean, beanOf } from '../beans/bean-methods.js'
import { ON_MISSING_BEAN } from '../known/types.js'
import { productsOf } from '../beans/products.js'
import { type Copy, lostAwareness, lostInit, lostProduct, lostShutdown } from './callbacks.js'
import { handlingOf, selfCallsIn } from './handling.js'
import { inOrder, type HarmToObject } from './harm.js'
import { lostAdvice } from './lost-advice.js'
import { type Making, makingOf } from './making.js'
import { lostInjection, lostProperties } from './members.js'

const CONFIGURABLE = 'org.springframework.beans.factory.annotation.Configurable'
/** A flow registers the objects that it is built from as beans. */
const FLOWS = 'org.springframework.integration.dsl'

/** What comes of running a bean method where its bean was meant. */
export interface CallHarms {
  readonly bean: MethodBean
  readonly making: Making['kind']
  /** The gravest first. */
  readonly harms: readonly HarmToObject[]
  readonly ignoresReplacement: boolean
}

/** Without a `call`, it is a library's code that makes it, for a class in the file `at`. */
export function harmsOfCall(
  program: Program,
  bean: MethodBean,
  at: CompilationUnit,
  call?: Call
): CallHarms {
  const making = makingOf(program, bean.method).kind
  const copy = making === 'same' ? undefined : unmanagedCopyOf(program, bean, at, call)
  return {
    bean,
    making,
    harms: inOrder([
      ...(making === 'same' ? [] : lostScope(program, bean, call)),
      ...(copy ? harmsTo(program, copy, at) : [])
    ]),
    ignoresReplacement: hasAnnotation(program, bean.definition, ON_MISSING_BEAN)
  }
}

function harmsTo(program: Program, copy: Copy, at: CompilationUnit): HarmToObject[] {
  const isInSight = copy.made !== 'out-of-sight'
  return [
    ...lostProduct(program, copy),
    ...(isInSight ? [...lostInjection(program, copy), ...lostAdvice(program, copy.type, at)] : []),
    ...lostProperties(
      program,
      [copy.bean.definition, ...(isInSight ? copy.classes : [])],
      copy.bean.method.owner
    ),
    ...lostInit(program, copy),
    ...lostAwareness(program, copy),
    ...lostShutdown(program, copy)
  ]
}

/** A copy that a bean of the same scope holds lives as long as it should. */
function lostScope(
  program: Program,
  { scope }: MethodBean,
  call: Call | undefined
): HarmToObject[] {
  if (scope.kind !== 'custom') return []
  const isWithinScope = enclosingMethods(call?.scope.method)
    .map((method) => beanOf(program, method)?.scope)
    .some((own) => own?.kind === 'custom' && own.name === scope.name)
  return isWithinScope ? [] : [{ kind: 'scope', name: scope.name }]
}

/** Undefined where Spring may get to process the copy after all. */
function unmanagedCopyOf(
  program: Program,
  bean: MethodBean,
  at: CompilationUnit,
  call: Call | undefined
): Copy | undefined {
  const { types } = program
  const { method } = bean
  const { kind, creations } = makingOf(program, method)
  const created = kind === 'new' ? createdClassOf(program, bean) : undefined
  const type = created ?? (method.returnType && types.resolve(method.returnType))
  if (type?.kind !== 'class' || type.dimensions > 0) return undefined
  const declaration = types.declarationOf(type)
  const classes = declaration ? types.ancestryOf(declaration).seen : []
  const [inside, outside] = [
    handlingOf(program, [...creations, ...method.body.returned]),
    handlingOf(program, call ? [call] : [])
  ]
  const isAdopted =
    inside.isHandedOver ||
    outside.isHandedOver ||
    outside.returnedBy.length > 0 ||
    at.imports.some(({ name }) => name.startsWith(FLOWS)) ||
    classes.some((each) => hasAnnotation(program, each, CONFIGURABLE))
  if (isAdopted) return undefined
  const isBare = creations.every((each) => each.arguments.length === 0)
  return {
    bean,
    type,
    classes,
    made: created ? (isBare ? 'bare' : 'with-arguments') : 'out-of-sight',
    calls: new Set([
      ...method.body.calls.map(({ name }) => name),
      ...inside.calls,
      ...outside.calls,
      ...selfCallsIn(classes)
    ]),
    assigned: new Set([...inside.assigned, ...outside.assigned])
  }
}

/** The one class that the method makes with `new`. */
function createdClassOf(program: Program, { method }: MethodBean): ResolvedType | undefined {
  const { created, classes } = productsOf(program, method)
  if (unique(created.map(({ names }) => names.join())).length !== 1) return undefined
  const [own, other] = classes
  if (other) return undefined
  return own ? typeOfDeclaration(own) : created[0]
}
