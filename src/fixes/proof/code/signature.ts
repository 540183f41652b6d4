import { isFinal, isInterface, isPrivate, isVarargs } from '../../../java/declarations.js'
import { callsNamed } from '../../../java/mentions.js'
import type { Method, TypeReference } from '../../../java/model.js'
import { memoised, type Program } from '../../../java/program.js'
import { declaredMethods } from '../../../java/resolve/members.js'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { possibleLibraryDeclarer } from '../../../java/resolve/supertypes.js'
import { annotationName, hasAnnotation } from '../../../spring/annotations/merged.js'
import { beanOf, beansIn } from '../../../spring/beans/bean-methods.js'
import { CALLBACK_ANNOTATIONS, INJECTING, VALUE } from '../../../spring/known/types.js'
import { isPublished } from '../../../spring/registration/published.js'
import { unique } from '../../../support/collections.js'
import { typeText } from '../../wording.js'
import { allOf, type Answer, refusal, YES } from '../doubt.js'
import { watched } from '../watched.js'
import { isCalledOnlyByName, takesNoRuntimeArguments } from './unseen-callers.js'

/** These say nothing of who calls a method. */
const REMARKS =
  /^(SuppressWarnings|SafeVarargs|Deprecated|SneakyThrows|Nullable|NonNull|Nonnull|NotNull)$/

/** Whether the method's parameters are its own file's to change. Its calls there are not judged. */
export const maySignatureChange = memoised((program, host: Method): Answer =>
  watched(program, host.owner, () =>
    allOf(
      () => isOfOpenKind(program, host),
      () => overridesNothing(program, host),
      () => isUsedOnlyHere(program, host),
      () => isCalledOnlyByName(program, host),
      () => takesNoRuntimeArguments(program, host)
    )
  )
)

/** Only the public methods of a library or starter have callers and overrides in other repositories. */
export function signatureCaveat(program: Program, hosts: readonly Method[]): string | undefined {
  const exposed = hosts.find(
    ({ owner, modifiers }) =>
      owner.modifiers.has('public') &&
      !isFinal(owner) &&
      (isInterface(owner) || modifiers.has('public') || modifiers.has('protected')) &&
      isPublished(program, owner)
  )
  return exposed && 'This changes an API that other repositories may use.'
}

/** The other methods of that name which share a class with it. */
export function namesakesOf({ types, usages }: Program, host: Method): Method[] {
  const family = [host.owner, ...usages.subtypesOf(host.owner).items].flatMap(
    (each) => types.ancestryOf(each).seen
  )
  return unique(family)
    .flatMap((type) => declaredMethods(type, host.name))
    .filter((other) => other !== host)
}

/** `added` is undefined for a type that no other method is likely to take, such as a provider. */
export function meetsNoOverload(
  program: Program,
  host: Method,
  added: TypeReference | undefined
): Answer {
  const { types } = program
  const { owner, name, parameters } = host
  const passesNull = callsNamed(owner.scope.unit, name).some((call) =>
    call.arguments.some((argument) => argument.kind === 'literal' && argument.type === 'null')
  )
  const mayTake = (type: TypeReference | undefined): boolean =>
    !type || !added || isSubtype(types, types.resolve(added), types.resolve(type)) !== false
  const mayCollide = namesakesOf(program, host).some((other) => {
    // Among overloaded bean methods, Spring picks by the number of parameters.
    if (beanOf(program, other) || isVarargs(other) || isVarargs(host) || passesNull) return true
    const isInherited =
      other.owner.kind === 'interface' && other.parameters.length === parameters.length
    return (
      isInherited || other.parameters.slice(parameters.length).some(({ type }) => mayTake(type))
    )
  })
  return mayCollide ? refusal('overloadClash', { caller: `${name}()` }) : YES
}

function isOfOpenKind(program: Program, host: Method): Answer {
  const caller = `${host.name}()`
  const isBeanMethod = beanOf(program, host) !== undefined
  if (!isBeanMethod && beansIn(program, host.owner).length === 0 && !host.owner.scope.owner) {
    return refusal('noBeanMethod', { owner: host.owner.name })
  }
  if (host.kind !== 'method') {
    return refusal('notAMethod', {})
  }
  const callback = host.annotations
    .map(annotationName)
    .find(
      (name) =>
        name !== 'Override' &&
        (isBeanMethod ? CALLBACK_ANNOTATIONS.test(name) : !REMARKS.test(name))
    )
  if (callback) return refusal('annotatedCallback', { annotation: `@${callback}`, caller })
  // Up to Spring 6.1, a bean method with `@Autowired` is also called to inject its own class.
  return hasAnnotation(program, host, VALUE, ...INJECTING)
    ? refusal('injectedMethod', { caller })
    : YES
}

function overridesNothing(program: Program, host: Method): Answer {
  const caller = `${host.name}()`
  const fixed = refusal('overrides', { caller })
  if (program.usages.supermethodsOf(host).length > 0) return fixed
  if (host.annotations.some((each) => annotationName(each) === 'Override')) return fixed
  const declarer = possibleLibraryDeclarer(program, host)
  if (!declarer) return YES
  // Even a doubt rules the parameter out, as its diff might not compile.
  return refusal('mayOverride', { caller, type: typeText(declarer) })
}

function isUsedOnlyHere(program: Program, host: Method): Answer {
  const caller = `${host.name}()`
  const { unit } = host.owner.scope
  const [override] = isPrivate(host) ? [] : program.usages.redeclarationsOf(host)
  if (override) {
    const where = override.owner.name || override.owner.scope.unit.file.path
    return refusal('overridden', { caller, where })
  }
  const { items, unreadable } = program.usages.callersOf(host)
  const [elsewhere] = [
    ...items.filter((call) => call.scope.unit !== unit).map((call) => call.scope.unit.file.path),
    ...unreadable,
    ...(isPrivate(host) ? [] : program.usages.subtypesOf(host.owner).unreadable)
      .filter(({ text }) => text.includes(host.name))
      .map(({ path }) => path)
  ]
  if (elsewhere !== undefined) {
    return refusal('calledElsewhere', { caller, path: elsewhere })
  }
  if (items.length === 0 && !beanOf(program, host)) {
    return isPrivate(host)
      ? refusal('unusedHelper', { caller })
      : refusal('sharedHelper', { caller })
  }
  return YES
}
