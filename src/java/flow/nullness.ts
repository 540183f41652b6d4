import type { Witness } from '../evidence.js'
import { methodsWithin } from '../declarations.js'
import { libraryMethodsCalledBy, receiverTypeOf } from '../library/calls.js'
import { fallsBack, isNeverNullResult, mayFindNothing } from '../library/jdk-methods.js'
import type { Call, Expression, Method, Variable } from '../model.js'
import type { Program } from '../program.js'
import { variableOf } from '../resolve/values.js'
import { type Origin, originsOf } from './origins.js'
import { witnessOf } from './reads.js'

/** Something from which a value may be null. */
export interface NullSource {
  /** A variable or a call. Absent for the method's own code. */
  readonly name?: string
  /** Where the source suggests a null. Absent where it only fails to rule one out. */
  readonly at?: Witness
}

/** What a framework knows beyond the language. */
export interface NullnessRules {
  /** For a variable that code elsewhere fills: why it may be null, or the values that it gets. */
  readonly ofVariable: (variable: Variable) => NullSource | readonly Expression[]
  readonly isNeverNull: (call: Call) => boolean
}

/** Empty where the value, or the method's result, is never null. */
export function nullSourcesOf(
  program: Program,
  root: Expression | Method,
  rules: NullnessRules
): NullSource[] {
  const sources: NullSource[] = []
  const origins = new Set<Origin>(originsOf(program, root))
  const home = 'body' in root ? root : undefined
  for (const origin of origins) {
    const found = judge(program, origin, rules, home)
    if (!isValues(found)) sources.push(found)
    else for (const each of found.flatMap((value) => originsOf(program, value))) origins.add(each)
  }
  return sources
}

/** Whether the code around compares the value, or a variable that holds it, with null. */
export function isCheckedForNull({ types }: Program, value: Expression): boolean {
  const { use } = value
  const variable = use?.kind === 'initializer' ? use.variable : variableOf(types, value)
  const { method, owner } = variable?.scope ?? (value.kind === 'call' ? value.scope : {})
  const methods = method ? [method] : (owner?.methods ?? [])
  return methods
    .flatMap(methodsWithin)
    .flatMap(({ body }) => body.nullChecked)
    .some((checked) => checked === value || (variable && variableOf(types, checked) === variable))
}

/** A source of null, or the values that decide in the origin's place. With none it is never null. */
type Judgement = NullSource | readonly Expression[]

const NEVER_NULL: Judgement = []

function isValues(judgement: Judgement): judgement is readonly Expression[] {
  return Array.isArray(judgement)
}

function judge(program: Program, origin: Origin, rules: NullnessRules, home?: Method): Judgement {
  if ('annotations' in origin) {
    const type = origin.type && program.types.resolve(origin.type)
    return type?.kind === 'primitive' && type.dimensions === 0
      ? NEVER_NULL
      : rules.ofVariable(origin)
  }
  switch (origin.kind) {
    case 'call':
      return origin.isReference || rules.isNeverNull(origin)
        ? NEVER_NULL
        : judgeCall(program, origin)
    case 'literal':
      return origin.type === 'null' ? { at: witnessOf(origin) ?? home } : NEVER_NULL
    case 'name':
    case 'member':
      // A library's constant, unlike a field that is inherited from one, is there to hold a value.
      return /^\p{Lu}/u.test(origin.name) ? NEVER_NULL : { name: origin.name }
    case 'operation':
      // `return pool = make();`
      return /(^| )=( |$)/.test(origin.operator) ? origin.operands.slice(1) : NEVER_NULL
    case 'new':
    case 'array':
    case 'lambda':
    case 'this':
    case 'class-literal':
      return NEVER_NULL
    default:
      return {}
  }
}

function judgeCall(program: Program, call: Call): Judgement {
  if (fallsBack(program, call)) return call.arguments.slice(-1)
  const methods = libraryMethodsCalledBy(program, call)
  const isNever = methods.length > 0 && methods.every(({ nullness }) => nullness === 'never')
  if (isNever || isNeverNullResult(program, call)) return NEVER_NULL
  const name = `${call.name}()`
  const receivers = receiverTypeOf(program, call)?.names
  const isOfJdk = receivers?.every((each) => each.startsWith('java.')) === true
  const isPossible = methods.some(({ nullness }) => nullness === 'possible')
  if (mayFindNothing(call) || isPossible) {
    // A look-up takes a key. The JDK has no annotations, and its `null` may be a placeholder.
    const isPlainGetter = /^get./.test(call.name) && call.arguments.length === 0
    const isLookUp = mayFindNothing(call) && !isPlainGetter && call.name !== 'getInstance'
    return isLookUp || (isPossible && !isOfJdk) ? { name, at: call } : { name }
  }
  // The JDK's containers hand out what was put in them, and an abstract method anything.
  const isGeneric =
    isOfJdk &&
    methods.some(({ returnType, returns }) => returnType === undefined && returns !== 'self')
  // What is left is a library's builder or factory, which is assumed to make its result.
  return isGeneric || program.calls.targetOf(call) ? { name } : NEVER_NULL
}
