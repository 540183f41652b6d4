import { type Fix, simpleFix, type Withheld } from '../fixes/fix.js'
import { addStatic, removeWords } from '../fixes/layout.js'
import { code } from '../fixes/prose.js'
import { turnProxyingOff } from '../fixes/proxying.js'
import { isAbstract, isInner, isStatic } from '../java/declarations.js'
import { usesInstanceOf } from '../java/instance-state.js'
import { memberMethods } from '../java/members.js'
import type { Declaration, Method, TypeDeclaration } from '../java/model.js'
import type { Program } from '../java/program.js'
import type { SketchedDeclaration } from '../java/sketch.js'
import { beanOf, beansIn } from '../spring/beans.js'
import { mayBeBean } from '../spring/candidates.js'
import { declaredModeOf, isComponent, registrationsOf } from '../spring/modes.js'
import { nothingReliesOnProxy, type ProxyBarrier, proxyBarriersOf } from '../spring/proxyability.js'
import { required } from '../support/collections.js'
import type { Report, Rule } from './rule.js'

const REFUSES = 'so the application fails to start'

export const unproxyableConfiguration: Rule = {
  id: 'unproxyable-configuration',
  defaultLevel: 'error',
  title: 'Configuration class that Spring cannot proxy',
  help: 'Spring subclasses a `@Configuration` class to intercept its bean methods, and refuses to start if it cannot. Remove the modifier that is in the way, or set `proxyBeanMethods = false`.',

  mayReport: (file, screen) =>
    screen.typesWithBeans(file).some((type) => {
      const isClosed = ({ words }: SketchedDeclaration): boolean =>
        words.some((word) => /^(private|final|record|sealed)$/.test(word))
      const methods = screen.beanMethodsOf(type).filter(({ words }) => !words.includes('static'))
      const constructors = type.methods.filter(({ name }) => name === type.name)
      const mayBeInner = type.outer !== undefined && !type.words.includes('static')
      const isSuspect = mayBeInner || [type, ...constructors].some(isClosed)
      return methods.some(isClosed) || (isSuspect && screen.mayBeProxied(type))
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
    return { span: type.nameSpan, type, caller: problem, callee: type.name, message, remedy }
  }
  const reports = proxyBarriersOf(program, type).flatMap((barrier) => {
    if (barrier.kind === 'method') return []
    const message = `Spring has to subclass ${name} to intercept its ${code('@Bean')} methods, but ${WHY[barrier.kind]}, ${REFUSES}.`
    return report(barrier.kind, message, () => classRemedy(program, type, barrier))
  })
  const { owner } = type.scope
  const hasBeans = beansIn(program, type).some(({ method }) => !isStatic(method))
  if (owner && hasBeans && isInner(type) && !mayBeBean(program, owner)) {
    const message = `${name} is not static, so it needs an instance of ${code(owner.name)}, which is not a bean. Component scanning skips it, and registering it stops start-up.`
    reports.push(report('inner', message, () => makeStatic(program, type, owner)))
  }
  return reports
}

const WHY = {
  final: 'it is final',
  record: 'a record is final',
  sealed: 'it is sealed',
  'private-class': 'a private class has a private constructor',
  'private-constructor': 'it has only private constructors'
}

function classRemedy(
  program: Program,
  type: TypeDeclaration,
  { kind }: ProxyBarrier
): Fix | Withheld {
  const [constructor, other] = type.methods.filter((method) => method.kind === 'constructor')
  // A subclass of a sealed type has to say whether it is final.
  const mustBeFinal = type.supertypes.some((each) =>
    program.types.declarationAt(each)?.modifiers.has('sealed')
  )
  if (kind === 'final' && !mustBeFinal) return removeModifiers(type, type, ['final'])
  if (kind === 'private-class') return removeModifiers(type, type, ['private'])
  if (kind === 'private-constructor' && constructor && !other) {
    return removeModifiers(type, constructor, ['private'])
  }
  const switchedOff = nothingReliesOnProxy(program, type)
    ? turnProxyingOff(program, type)
    : undefined
  const reason = `Make it a class that can be extended, or set ${code('proxyBeanMethods = false')} once nothing calls its bean methods directly.`
  return switchedOff ?? { kind: 'proxy-in-use', reason }
}

function makeStatic(
  program: Program,
  type: TypeDeclaration,
  owner: TypeDeclaration
): Fix | Withheld {
  const isMovable = type.placement === 'member' && !isInner(owner) && type.memberTypes.length === 0
  const isCreatedByHand = program.usages
    .filesNaming(type)
    .items.some((file) => file.text.includes(`new ${type.name}`))
  if (isMovable && !isCreatedByHand && !usesInstanceOf(program, type.methods, owner)) {
    return simpleFix(
      type.scope.unit.file,
      `Make it ${code('static')}.`,
      addStatic(type, type.keyword.start)
    )
  }
  const reason = `Make it a static member class that does without the instance of ${code(owner.name)}.`
  return { kind: 'instance-state', reason }
}

function methodReport(program: Program, method: Method): Report | undefined {
  const modifiers = ['private', 'final'].filter((word) => method.modifiers.has(word))
  if (modifiers.length === 0 || isStatic(method) || !beanOf(program, method)) return undefined
  const proxied = registrationsOf(program, method.owner).items.find(({ type }) =>
    isProxied(program, type)
  )
  if (!proxied) return undefined
  const message = `Spring has to override ${code(`${method.name}()`)} to proxy ${code(proxied.type.name)}, but it is ${modifiers.join(' and ')}, ${REFUSES}.`
  return {
    span: method.nameSpan,
    type: method.owner,
    caller: '',
    callee: method.name,
    message,
    remedy: () => {
      const mayClash =
        program.usages.redeclarationsOf(method).length > 0 ||
        (modifiers.includes('private') &&
          memberMethods(program.types, method.owner, method.name).length > 1)
      if (!mayClash) return removeModifiers(method.owner, method, modifiers)
      const reason = `Another method has the same name, and calls could change their meaning. Rename one of them, then remove ${code(modifiers.join(' '))}.`
      return { kind: 'overload', reason }
    },
    causes: () => {
      const { type } = proxied
      const location = type.scope.unit.file.locate({ start: type.start, end: type.nameSpan.end })
      return [{ location, message }]
    }
  }
}

function removeModifiers(
  type: TypeDeclaration,
  declaration: Declaration,
  words: readonly string[]
): Fix {
  const { file } = type.scope.unit
  const edits = words.map((word) => removeWords(file, required(declaration.modifiers.get(word))))
  return simpleFix(file, `Remove ${code(words.join(' '))}.`, ...edits)
}
