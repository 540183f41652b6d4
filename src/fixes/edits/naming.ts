import { methodsWithin } from '../../java/declarations.js'
import { KEYWORDS } from '../../java/library/jdk.js'
import type { Method, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { variableOf } from '../../java/resolve/values.js'
import type { MethodBean } from '../../spring/beans/bean-methods.js'

/** `pool` for `pool()`, `getPool()` or `createPool()`. */
export function naturalName({ method }: MethodBean): string {
  const noun = method.name.replace(/^(get|create|build|new|make|provide)(?=\p{Lu})/u, '')
  const name = noun.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|$|\P{Lu})/u, (head) => head.toLowerCase())
  return KEYWORDS.has(name) ? `${name}Bean` : name
}

/** The names that a parameter of the method would clash with, capture, or be hidden by. */
export function takenNames(
  program: Program,
  host: Method,
  except: readonly Variable[] = []
): Set<string> {
  const methods = methodsWithin(host)
  const declared = methods.flatMap((each) => [...each.parameters, ...each.body.locals])
  const used = methods
    .flatMap((each) => each.body.names)
    .filter(
      (name) =>
        !except.some((each) => each.name === name.name && variableOf(program.types, name) === each)
    )
  const fields = methods
    .flatMap((each) => each.body.localTypes)
    .flatMap(({ type }) => program.types.ancestryOf(type).seen)
    .flatMap((type) => type.fields)
  const all = [...declared.filter((each) => !except.includes(each)), ...used, ...fields]
  return new Set(all.map((each) => each.name))
}

export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  if (!taken.has(wanted)) return wanted
  const base = wanted.endsWith('Bean') ? wanted : `${wanted}Bean`
  let name = base
  for (let number = 2; taken.has(name); number++) name = `${base}${number}`
  return name
}
