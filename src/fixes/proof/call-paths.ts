import { enclosingMethods, enclosingTypes, isPrivate } from '../../java/declarations.js'
import { typeOfValue } from '../../java/library/calls.js'
import type { Call, Method, TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { rootOf } from '../../java/flow/reads.js'
import { overriddenBy } from '../../java/resolve/members.js'
import { beanOf, beansIn } from '../../spring/beans/bean-methods.js'
import { phaseOf } from '../../spring/beans/lifecycle.js'
import { possibleLibraryDeclarer } from '../../java/resolve/supertypes.js'
import { encloses } from '../../workspace/source-file.js'

/** The ways in which a call comes to run. */
export interface CallPaths {
  /** The method that holds the call, then those that lead to it. */
  readonly methods: readonly Method[]
  /** Those of them that Spring, a framework or another object calls. */
  readonly entries: readonly Method[]
  /** The entries that any holder of the object may call, at any time. */
  readonly open: readonly Method[]
  /** Whether the call runs exactly when an entry does, with nothing to catch its failure. */
  readonly isAlways: boolean
  /** Whether a lambda or an inner class lies on the way, so that it may run at any time. */
  readonly isDeferred: boolean
}

const HTTP_SECURITY = 'org.springframework.security.config.annotation.web.builders.HttpSecurity'
/** Its methods that hand a configurer to their lambda before they return. */
const CUSTOMIZING: ReadonlySet<string> = new Set(
  `anonymous authorizeHttpRequests authorizeRequests cors csrf exceptionHandling formLogin headers
  httpBasic logout oauth2Client oauth2Login oauth2ResourceServer rememberMe requestCache saml2Login
  securityContext sessionManagement x509`.split(/\s+/)
)

/** The method that can hold a variable for the call: past lambdas, anonymous and local classes. */
export function hostOf(program: Program, call: Call): Method {
  const isCapturing = ({ owner, modifiers }: Method): boolean =>
    !modifiers.has('static') &&
    owner.scope.method !== undefined &&
    owner.kind === 'class' &&
    beansIn(program, owner).length === 0
  return enclosingMethods(call.scope.method).find((each) => !isCapturing(each)) ?? call.scope.method
}

/** Whether a call to the method stays a call, and has to pass on a new parameter. */
export function takesArguments(program: Program, method: Method): boolean {
  return (beanOf(program, method)?.scope.kind ?? 'prototype') === 'prototype'
}

/** Up to the bean methods that would pass a parameter down. */
export const pathsOfParameter = memoised((program, call: Call): CallPaths => {
  const { methods, calls } = climb(program, call, (method) =>
    takesArguments(program, method) ? program.usages.callersOf(method).items : []
  )
  const entries = methods.filter((method) => beanOf(program, method))
  return { methods, entries, open: [], ...timingOf(program, calls) }
})

/** Through every caller within the object, since a direct call to a bean method may stay. */
export const pathsWithinObject = memoised((program, call: Call): CallPaths => {
  const { types, usages } = program
  const { owner } = hostOf(program, call)
  const family: readonly TypeDeclaration[] = [
    ...types.ancestryOf(owner).seen,
    ...usages.subtypesOf(owner).items
  ]
  const isWithin = (each: Call): boolean =>
    enclosingTypes(each.scope.owner).some((type) => family.includes(type))
  const callersOf = (method: Method): Call[] =>
    [method, ...overriddenBy(types, method)]
      .filter(
        (each) => (each.origin !== 'library' && each.owner.kind === 'class') || each === method
      )
      .flatMap((each) => usages.callersOf(each).items)
  const { methods, calls } = climb(program, call, (method) => callersOf(method).filter(isWithin))
  const isOpen = (method: Method): boolean => {
    const callers = method.kind === 'method' ? callersOf(method) : []
    const overridden = usages.supermethodsOf(method)
    const isLibraryBean = overridden.some((each) => each.origin === 'library')
    if (!callers.every(isWithin)) return true
    if (overridden.some(({ owner }) => owner.kind === 'interface')) return true
    if (phaseOf(program, method)) return false
    if (!isLibraryBean && possibleLibraryDeclarer(program, method)) return true
    const isCalledBySpring = beanOf(program, method)
    return (
      !isCalledBySpring &&
      (callers.length === 0 || (!isPrivate(method) && method.annotations.length > 0))
    )
  }
  const open = methods.filter(isOpen)
  const entries = methods.filter(
    (each) => open.includes(each) || (beanOf(program, each) ?? phaseOf(program, each))
  )
  const atShutdown = open
    .flatMap((method) => (method.kind === 'method' ? callersOf(method) : []))
    .map((each) => hostOf(program, each))
    .filter((caller) => phaseOf(program, caller) === 'destruction')
  return { methods, entries: [...entries, ...atShutdown], open, ...timingOf(program, calls) }
})

function climb(
  program: Program,
  start: Call,
  callersOf: (method: Method) => readonly Call[]
): { methods: Method[]; calls: Call[] } {
  const calls = new Set([start])
  const methods = new Set<Method>()
  for (const call of calls) {
    const host = hostOf(program, call)
    if (methods.has(host)) continue
    methods.add(host)
    for (const each of host.kind === 'method' ? callersOf(host) : []) calls.add(each)
  }
  return { methods: [...methods], calls: [...calls] }
}

function timingOf(
  program: Program,
  calls: readonly Call[]
): Pick<CallPaths, 'isAlways' | 'isDeferred'> {
  const outermost = calls.map((call) => runnerOf(program, call))
  const isDeferred = outermost.some(
    (call) => call.timing === 'later' || call.scope.method !== hostOf(program, call)
  )
  const isCaught = (call: Call): boolean =>
    call.scope.method.body.tries.some(
      ({ guarded, caught }) => caught.length > 0 && encloses(guarded, call)
    )
  const isAlways =
    outermost.every(({ timing }) => timing === 'always') &&
    calls.every((call) => !isCaught(call) && (call.timing !== 'later' || call.guards.length === 0))
  return { isAlways: isAlways && !isDeferred, isDeferred }
}

/** The call itself, or `http.cors(…)` for one in the lambda that this runs at once. */
function runnerOf(program: Program, call: Call): Call {
  const use = call.isReference ? undefined : call.lambda?.use
  if (use?.kind !== 'argument' || use.of.kind !== 'call' || !CUSTOMIZING.has(use.of.name)) {
    return call
  }
  return typeOfValue(program, rootOf(use.of))?.names.includes(HTTP_SECURITY) ? use.of : call
}
