import { makeClassStatic, openClass, openMethod } from '../fixes/rewrites/proxyable.js'
import { isAbstract, isInner, isStatic } from '../java/declarations.js'
import type { Method, TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import { sketchOf } from '../java/syntax/sketch/sketch.js'
import { beanOf, beansIn } from '../spring/beans/bean-methods.js'
import { mayBeBean } from '../spring/beans/by-type.js'
import {
  declaredModeOf,
  isComponent,
  mayBeProxied,
  concreteClassesOf
} from '../spring/proxy/modes.js'
import { isSubclassed, mayHaveProxyBarrier, proxyBarriersOf } from '../spring/proxy/proxyability.js'
import { isRegisteredByNothing } from '../spring/registration/registrations.js'
import { code } from '../support/prose.js'
import { unregisteredNote } from './modes.js'
import type { Report, Rule } from './rule.js'
import { assumedVersionNote } from './versions.js'

const REFUSES = 'The application fails to start.'

export const unproxyableConfiguration: Rule = {
  id: 'unproxyable-configuration',
  defaultLevel: 'error',
  title: 'Configuration class that Spring cannot proxy',
  problem: 'cannot be proxied',
  help: 'Spring subclasses a `@Configuration` class to intercept its bean methods, and refuses to start if it cannot. Remove the modifier that is in the way, or set `proxyBeanMethods = false`.',

  mayReport: (file, screen) =>
    sketchOf(file).types.some((type) => {
      const mayBeInner =
        type.outer !== undefined &&
        !type.words.includes('static') &&
        screen.beanMethodNames(type).size > 0
      return mayHaveProxyBarrier(screen, type) || (mayBeInner && mayBeProxied(screen, type))
    }),

  check: ({ program, unit }) =>
    unit.types.flatMap((type) => [
      ...classReports(program, type),
      ...type.methods.flatMap((method) => methodReport(program, method) ?? [])
    ])
}

function isProxied(program: Program, type: TypeDeclaration): boolean {
  return !isAbstract(type) && type.kind !== 'enum' && declaredModeOf(program, type).kind === 'full'
}

function classReports(program: Program, type: TypeDeclaration): Report[] {
  if (!isComponent(program, type) || !isProxied(program, type)) return []
  const name = code(type.name)
  const report = (problem: string, message: string, remedy: Report['remedy']): Report => {
    return {
      span: type.nameSpan,
      type,
      caller: problem,
      callee: type.name,
      ...stakes(program, type, message),
      remedy
    }
  }
  const hasBeans = beansIn(program, type).some(
    ({ method }) => !isStatic(method) && method.origin !== 'lombok'
  )
  const reports = proxyBarriersOf(program, type).flatMap((barrier) => {
    if (barrier.kind === 'method' || !isSubclassed(program, type)) return []
    const purpose = hasBeans
      ? `to intercept its ${code('@Bean')} methods`
      : `as a ${code('@Configuration')}`
    const message = `${REFUSES} Spring has to subclass ${name} ${purpose}, but ${WHY[barrier.kind]}.${hasBeans ? '' : assumedVersionNote(program, type.scope.unit)}`
    return report(barrier.kind, message, () => openClass(program, type, barrier))
  })
  const { owner } = type.scope
  if (owner && hasBeans && isInner(type) && !mayBeBean(program, owner)) {
    const message = `Component scanning skips ${name}, and registering it stops start-up. It is not static, so it needs an instance of ${code(owner.name)}, which is not a bean.`
    reports.push(report('inner', message, () => makeClassStatic(program, type, owner)))
  }
  return reports
}

/** No start-up fails over a class that Spring never gets to see. */
function stakes(
  program: Program,
  type: TypeDeclaration,
  message: string
): Pick<Report, 'describe' | 'isDoubtful'> {
  if (!isRegisteredByNothing(program, type)) {
    return { describe: () => ({ message, harms: ['start-up'] }) }
  }
  const condition = `An application that registers ${code(type.name)} would fail to start.`
  const conditional = message.replace(REFUSES, () => condition) + unregisteredNote(type)
  return { describe: () => ({ message: conditional, harms: ['start-up'] }), isDoubtful: true }
}

const WHY = {
  final: 'it is final',
  record: 'a record is final',
  sealed: 'it is sealed',
  'private-class': 'a private class has a private constructor',
  'private-constructor': 'it has only private constructors'
}

function methodReport(program: Program, method: Method): Report | undefined {
  const modifiers = ['private', 'final'].filter((word) => method.modifiers.has(word))
  if (modifiers.length === 0 || method.origin || isStatic(method) || !beanOf(program, method)) {
    return undefined
  }
  const proxied = concreteClassesOf(program, method.owner).find(({ type }) =>
    isProxied(program, type)
  )
  if (!proxied) return undefined
  const message = `${REFUSES} Spring has to override ${code(`${method.name}()`)} to proxy ${code(proxied.type.name)}, but it is ${modifiers.join(' and ')}.`
  const stated = stakes(program, proxied.type, message)
  return {
    span: method.nameSpan,
    type: method.owner,
    caller: '',
    callee: method.name,
    ...stated,
    remedy: () => openMethod(program, method, modifiers),
    causes: () => {
      const { type } = proxied
      const location = type.scope.unit.file.locate({ start: type.start, end: type.nameSpan.end })
      return [{ location, message: stated.describe().message }]
    }
  }
}
