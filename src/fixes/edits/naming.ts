import { enclosingTypes, methodsWithin } from '../../java/declarations.js'
import { KEYWORDS } from '../../java/library/jdk.js'
import type { Call, Method, TypeDeclaration, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { mayInheritLibraryField } from '../../java/resolve/supertypes.js'
import { variableNamed, variableOf } from '../../java/resolve/values.js'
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
    .flatMap(({ owner }) => typesBetween(owner, host))
    .flatMap((type) => program.types.ancestryOf(type).seen)
    .flatMap((type) => type.fields)
  const all = [...declared.filter((each) => !except.includes(each)), ...used, ...fields]
  return new Set(all.map((each) => each.name))
}

/** In `new LibraryClass() { … pool … }`, a field that the class inherits hides the host's `pool`. */
export function mayLibraryHideNames(program: Program, { scope }: Call, host: Method): boolean {
  return typesBetween(scope.owner, host).some((type) => mayInheritLibraryField(program, type))
}

/** `poolForClient` has this ending. No library names a field after a method of the application. */
export function endingFor({ name }: Method): string {
  return `For${name.replace(/^./u, (letter) => letter.toUpperCase())}`
}

/** A field of the host's class as the call's place has to spell it: `Config.this.name` if it may be hidden. */
export function fieldAt(program: Program, name: string, call: Call, host: Method): string {
  const meant = variableNamed(program.types, name, call.scope, call.start)
  const mayBeHidden =
    mayLibraryHideNames(program, call, host) || (meant && meant.scope.owner !== host.owner)
  return mayBeHidden ? `${host.owner.name}.this.${name}` : name
}

/** The type and those around it, as far as they stand within the method. */
function typesBetween(type: TypeDeclaration, host: Method): TypeDeclaration[] {
  const around = enclosingTypes(type)
  return around.slice(0, around.indexOf(host.owner))
}

export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  if (!taken.has(wanted)) return wanted
  const base = wanted.endsWith('Bean') ? wanted : `${wanted}Bean`
  let name = base
  for (let number = 2; taken.has(name); number++) name = `${base}${number}`
  return name
}
