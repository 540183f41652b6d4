import { isInner } from '../../java/declarations.js'
import { isFinalByLombok } from '../../java/lombok/annotations.js'
import type { Declaration, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { usesInstanceOf } from '../../java/resolve/instance-state.js'
import { memberMethods } from '../../java/resolve/members.js'
import type { ProxyBarrier } from '../../spring/proxyability.js'
import { nothingReliesOnProxy } from '../../spring/reliance.js'
import { required } from '../../support/collections.js'
import { code } from '../../support/prose.js'
import { addStatic, removeWords } from '../edits/layout.js'
import { type Fix, simpleFix, type Withheld } from '../fix.js'
import { outcomeOf } from '../outcome.js'
import { type Answer, no, prove, YES } from '../proof/answer.js'
import { turnProxyingOff } from './proxying.js'

export function openClass(
  program: Program,
  type: TypeDeclaration,
  { kind }: ProxyBarrier
): Fix | Withheld {
  const [constructor, other] = type.methods.filter((method) => method.kind === 'constructor')
  // A subclass of a sealed type has to say whether it is final.
  const mustBeFinal = type.supertypes.some((each) =>
    program.types.declarationAt(each)?.modifiers.has('sealed')
  )
  if (kind === 'final' && !mustBeFinal && !isFinalByLombok(type)) {
    return removeModifiers(type, type, ['final'])
  }
  if (kind === 'private-class') return removeModifiers(type, type, ['private'])
  if (kind === 'private-constructor' && constructor && !constructor.origin && !other) {
    return removeModifiers(type, constructor, ['private'])
  }
  const switchedOff = nothingReliesOnProxy(program, type)
    ? turnProxyingOff(program, type)
    : undefined
  const reason = `Make it a class that can be extended, or set ${code('proxyBeanMethods = false')} once nothing calls its bean methods directly.`
  return switchedOff ?? { kind: 'proxy-in-use', reason }
}

export function makeClassStatic(
  program: Program,
  type: TypeDeclaration,
  owner: TypeDeclaration
): Fix | Withheld {
  const answer = prove(program, type, () => canBeStatic(program, type, owner))
  return outcomeOf(answer, () =>
    simpleFix(
      type.scope.unit.file,
      `Make it ${code('static')}.`,
      addStatic(type, type.keyword.start)
    )
  )
}

function canBeStatic(program: Program, type: TypeDeclaration, owner: TypeDeclaration): Answer {
  const isMovable = type.placement === 'member' && !isInner(owner) && type.memberTypes.length === 0
  const isCreatedByHand = program.usages
    .filesNaming(type)
    .some((file) => file.text.includes(`new ${type.name}`))
  if (isMovable && !isCreatedByHand && !usesInstanceOf(program, type.methods, owner)) return YES
  const reason = `Make it a static member class that does without the instance of ${code(owner.name)}.`
  return no('instance-state', reason)
}

export function openMethod(
  program: Program,
  method: Method,
  modifiers: readonly string[]
): Fix | Withheld {
  const answer = prove(program, method.owner, () => canBeOpened(program, method, modifiers))
  return outcomeOf(answer, () => removeModifiers(method.owner, method, modifiers))
}

function canBeOpened(program: Program, method: Method, modifiers: readonly string[]): Answer {
  const mayClash =
    program.usages.redeclarationsOf(method).length > 0 ||
    (modifiers.includes('private') &&
      memberMethods(program.types, method.owner, method.name).length > 1)
  if (!mayClash) return YES
  const reason = `Another method has the same name, and calls could change their meaning. Rename one of them, then remove ${code(modifiers.join(' '))}.`
  return no('overload', reason)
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
