import { posix } from 'node:path'
import { isSubtype } from '../../../java/resolve/subtyping.js'
import { isInTestSources } from '../../../java/source-sets.js'
import type { Application } from '../../../spring/application.js'
import { areExclusive, haveOwnConditions } from '../../../spring/beans/conditions.js'
import { replaceabilityOf } from '../../../spring/beans/defaults.js'
import {
  annotatedOf,
  type BeanDefinition,
  declaredTypeOf,
  isDeclaredAs,
  isSameBean,
  sourceOf,
  witnessOf
} from '../../../spring/beans/definition.js'
import { editsOfDefinition } from '../../../spring/beans/opaque.js'
import { classOf } from '../../../spring/graph/dependency.js'
import { overridingOf } from '../../../spring/registration/contexts.js'
import { SourceFile } from '../../../workspace/source-file.js'
import { allOf, type Answer, blindSpot, doubt, forEach, hazard, refusal, YES } from '../doubt.js'
import type { Subject } from '../subject.js'
import type { Method } from '../../../java/model.js'
import type { Program } from '../../../java/program.js'
import {
  type MethodBean,
  beanOf,
  conditionsOn,
  beansIn
} from '../../../spring/beans/bean-methods.js'

/** Of two definitions of one name Spring keeps only one, and the call meant this one. */
export function hasNoNamesake(application: Application, subject: Subject): Answer {
  const { bean } = subject
  return allOf(
    () =>
      editsOfDefinition(application.classPath, bean).flatMap(({ file, place }) =>
        doubt('editedDefinition', place, { file: posix.basename(file.path) })
      ),
    () => forEach(bean.names, (name) => isAloneWithName(application, subject, name))
  )
}

/** A proxy fetched the bean by its name and cast it. An injection point also goes by the declaration. */
export function hasNoWiderNamesake(application: Application, subject: Subject): Answer {
  const { program } = application
  const wanted = declaredTypeOf(program, subject.bean)
  const mayBeMissed = (other: BeanDefinition): boolean => {
    const declared = declaredTypeOf(program, other)
    if (other.kind !== 'method' || !declared || !wanted) return false
    const isWider = isSubtype(program.types, wanted, declared) === true
    return isSubtype(program.types, declared, wanted) === false
      ? isWider
      : !other.isAutowireCandidate
  }
  return forEach(subject.bean.names, (name) =>
    meetsNone(
      application,
      subject,
      name,
      namesakesOf(application, subject, name).filter(mayBeMissed)
    )
  )
}

function namesakesOf(application: Application, { bean }: Subject, name: string): BeanDefinition[] {
  return application.beansNamed(name).filter((each) => !isSameBean(application.program, each, bean))
}

function isAloneWithName(application: Application, subject: Subject, name: string): Answer {
  const { bean, host } = subject
  const others = namesakesOf(application, subject, name)
  const isCallers = (other: BeanDefinition): boolean =>
    other.kind === 'method' && sourceOf(other) === host.owner && host.owner !== bean.method.owner
  if (!replaceabilityOf(application.program, bean) && others.some(isCallers)) {
    return refusal('namesakeInCaller', { owner: host.owner.name })
  }
  const rivals = others.filter((each) => isRival(application, subject, each))
  return meetsNone(application, subject, name, rivals)
}

function meetsNone(
  { program, classPath }: Application,
  { bean, host }: Subject,
  name: string,
  rivals: readonly BeanDefinition[]
): Answer {
  const replaceable = replaceabilityOf(program, bean)
  let unknown = YES
  for (const rival of rivals) {
    const source = sourceOf(rival)
    const meeting =
      replaceable?.by === 'name' ? 'shown' : overridingOf(classPath, source, host.owner)
    const overriding =
      meeting === 'shown' && !replaceable && isAlternative(program, rival, bean, host)
        ? 'unknown'
        : meeting
    const values = {
      name,
      rival: source instanceof SourceFile ? posix.basename(source.path) : source.name
    }
    if (overriding === 'shown') return hazard('namesake', witnessOf(rival), values)
    if (overriding === 'unknown' && unknown === YES) unknown = blindSpot('namesake', values)
  }
  return unknown
}

/**
 * Nothing shows that two beans are active together where each has conditions that the other lacks.
 * And a class that also replaces the caller's own bean leaves the call with nothing to do.
 */
function isAlternative(
  program: Program,
  rival: BeanDefinition,
  bean: MethodBean,
  host: Method
): boolean {
  if (rival.kind !== 'method') return false
  const own = beanOf(program, host)?.names[0]
  const replacesCaller = (other: MethodBean): boolean =>
    own !== undefined &&
    other.names[0] === own &&
    conditionsOn(program, other.definition).length === 0
  return (
    haveOwnConditions(program, rival, bean) ||
    (host.owner === bean.method.owner &&
      rival.method.owner !== host.owner &&
      beansIn(program, rival.method.owner).some(replacesCaller))
  )
}

/** Whether it would take the bean's place against the caller's intent, if the two met. */
function isRival(
  application: Application,
  { bean, host }: Subject,
  other: BeanDefinition
): boolean {
  const { program } = application
  if (other.kind === 'opaque') return true
  // Two copies of one class, in two modules, never share a class path.
  const source = classOf(annotatedOf(other))
  const { owner } = bean.method
  if (source !== owner && !source.scope.method && source.qualifiedName === owner.qualifiedName) {
    return false
  }
  const wanted = declaredTypeOf(program, bean)
  const fits = wanted !== undefined && isDeclaredAs(program, other, wanted)
  // The replacement of a default is what the parameter is meant to get.
  if (replaceabilityOf(program, bean)) return !fits
  if (other.kind === 'component') {
    // A bean method replaces a component that only a scan finds.
    const registrations = application.registrationsOf(other.type)
    return registrations.length === 0 || registrations.some(({ kind }) => kind !== 'scan')
  }
  // A test that replaces a bean with one of its type means every user to get that.
  const isTestDouble = fits && isInTestSources(other.method.owner) && !isInTestSources(host.owner)
  const by = replaceabilityOf(program, other)?.by
  const backsOff = by === 'name' || (by === 'type' && fits)
  return !isTestDouble && !backsOff && !areExclusive(program, other, bean)
}
