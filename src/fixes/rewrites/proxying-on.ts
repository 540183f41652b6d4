import { placeOfText } from '../../java/evidence.js'
import type { Call, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isInTestSources, isTestPath } from '../../java/source-sets.js'
import { beanOf, conditionsOn } from '../../spring/beans/bean-methods.js'
import { classPathOf } from '../../spring/beans/class-path.js'
import { replaceabilityOf } from '../../spring/beans/defaults.js'
import { type BeanCall, beanCallOf } from '../../spring/proxy/bean-calls.js'
import { declaredModeOf } from '../../spring/proxy/modes.js'
import { proxyDependenciesOf } from '../../spring/proxy/proxy-dependencies.js'
import { creatorsOf } from '../../spring/registration/creators.js'
import { isRegisteredByNothing, registrationsOf } from '../../spring/registration/registrations.js'
import { mayConfigureOneClient, mayHaveScans } from '../../spring/registration/scans.js'
import { isTestClass } from '../../spring/registration/test-classes.js'
import { cached, required } from '../../support/collections.js'
import { readable } from '../../workspace/workspace.js'
import { pathsWithinObject } from '../proof/call-paths.js'
import { allOf, type Answer, blindSpot, forEach, hazard, refusal, YES } from '../proof/doubt.js'
import { areArgumentsSprings } from '../proof/identity/arguments.js'
import { mayBeShared } from '../proof/use.js'
import { doubtOf, watched } from '../proof/watched.js'
import { type Remedy, remedyOf } from '../remedy.js'
import { callOf } from '../wording.js'
import { proveLookUp, subjectOf } from './injection/forms.js'
import { turnProxyingOn } from './proxying.js'

/** Has a class proxied, which turns every call to its bean methods into a look-up at once. */
export class ProxyingOn {
  private readonly outcomes = new Map<TypeDeclaration, Remedy>()

  constructor(
    private readonly program: Program,
    private readonly wasIntercepted: (call: Call) => boolean
  ) {}

  /** For a class that can be proxied. */
  outcomeFor(type: TypeDeclaration): Remedy {
    const { program } = this
    return cached(this.outcomes, type, () => {
      const answer = watched(program, type, () =>
        allOf(
          () =>
            declaredModeOf(program, type).kind === 'unannotated'
              ? mayBeScanned(program, type)
              : YES,
          () => isMadeOnlyBySpring(program, type),
          () =>
            forEach(proxyDependenciesOf(program, type), (dependency) => {
              if (dependency.kind === 'unsearched') return doubtOf(dependency.blindSpot)
              if (dependency.kind !== 'call') return YES
              const beanCall = beanCallOf(program, dependency.call)
              return beanCall?.bypass
                ? this.proveCall(beanCall)
                : this.provePrototypeCall(dependency.call, dependency.method)
            })
        )
      )
      return remedyOf(answer, () => turnProxyingOn(program, type))
    })
  }

  /** Such a call is no finding, but the proxy turns it into a look-up too. */
  private provePrototypeCall(call: Call, method: Method): Answer {
    const bean = beanOf(this.program, method)
    if (bean?.scope.kind !== 'prototype' || this.wasIntercepted(call)) return YES
    return hazard('prototypeByProxy', call, { callee: callOf(bean) })
  }

  private proveCall(beanCall: BeanCall): Answer {
    const { program } = this
    const { call, bean } = beanCall
    const subject = this.wasIntercepted(call) ? undefined : subjectOf(program, beanCall, false)
    if (!subject) return YES
    const byName = {
      ...subject,
      injection: { ...subject.injection, selector: 'expression' as const }
    }
    return allOf(
      () => areArgumentsSprings(program, beanCall),
      () =>
        replaceabilityOf(program, bean)?.by === 'type'
          ? blindSpot('replacementByProxy', { callee: callOf(bean) })
          : YES,
      () => (subject.replaced.use?.kind === 'discarded' ? YES : mayBeShared(program, subject)),
      () => proveLookUp(program, byName, pathsWithinObject(program, call), true)
    )
  }
}

/** An object that is made by hand is no proxy, so its calls stay as they are. */
function isMadeOnlyBySpring(program: Program, type: TypeDeclaration): Answer {
  const maker = creatorsOf(program, type).find((path) => !isTestPath(path) || isInTestSources(type))
  return maker === undefined
    ? YES
    : hazard(
        'madeByHand',
        placeOfText(required(readable(program.types.locator.workspace, [maker])[0]), type.name),
        { path: maker, owner: type.name }
      )
}

/** `@Configuration` also makes the class a component, so that a scan registers it. */
function mayBeScanned(program: Program, type: TypeDeclaration): Answer {
  const classPath = classPathOf(program, type.scope.unit.file)
  if (mayConfigureOneClient(classPath, type)) {
    return refusal('configuresOneClient', { type: type.name })
  }
  // Its bean methods were written to be found.
  if (isRegisteredByNothing(program, type)) return YES
  const isAlwaysThere = registrationsOf(program, type).every(
    (registration) =>
      registration.kind === 'resource' ||
      ('by' in registration &&
        registration.by.kind !== 'annotation' &&
        !isTestClass(program, registration.by) &&
        conditionsOn(program, registration.by).length === 0)
  )
  const hasScans = mayHaveScans(classPath)
  const isListed = registrationsOf(program, type).some(({ kind }) => kind === 'resource')
  return !hasScans || (isAlwaysThere && !isListed)
    ? YES
    : hazard('foundByScan', type, { type: type.name })
}
