import { isInner } from '../../java/declarations.js'
import { isFinalByLombok } from '../../java/lombok/annotations.js'
import type { Declaration, Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { usesInstanceOf } from '../../java/resolve/instance-state.js'
import { memberMethods } from '../../java/resolve/members.js'
import { nothingDependsOnProxy } from '../../spring/proxy/proxy-dependencies.js'
import type { ProxyBarrier } from '../../spring/proxy/proxyability.js'
import { creatorsOf } from '../../spring/registration/creators.js'
import { required } from '../../support/collections.js'
import { code } from '../../support/prose.js'
import { addStatic, removeWords } from '../edits/layout.js'
import { type Rewrite, simpleRewrite } from '../fix.js'
import { type Answer, refusal, YES } from '../proof/doubt.js'
import { watched } from '../proof/watched.js'
import { type Remedy, remedyOf } from '../remedy.js'
import { turnProxyingOff } from './proxying.js'

export function openClass(program: Program, type: TypeDeclaration, barrier: ProxyBarrier): Remedy {
  const rewrite = rewriteOpening(program, type, barrier)
  return rewrite ? remedyOf(YES, () => rewrite) : { doubts: refusal('proxyInUse', {}) }
}

function rewriteOpening(
  program: Program,
  type: TypeDeclaration,
  { kind }: ProxyBarrier
): Rewrite | undefined {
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
  return nothingDependsOnProxy(program, type) ? turnProxyingOff(program, type) : undefined
}

export function makeClassStatic(
  program: Program,
  type: TypeDeclaration,
  owner: TypeDeclaration
): Remedy {
  const answer = watched(program, type, () => canBeStatic(program, type, owner))
  return remedyOf(answer, () =>
    simpleRewrite(
      type.scope.unit.file,
      `Make it ${code('static')}.`,
      addStatic(type, type.keyword.start)
    )
  )
}

function canBeStatic(program: Program, type: TypeDeclaration, owner: TypeDeclaration): Answer {
  const isMovable = type.placement === 'member' && !isInner(owner) && type.memberTypes.length === 0
  const isCreatedByHand = creatorsOf(program, type).length > 0
  if (isMovable && !isCreatedByHand && !usesInstanceOf(program, type.methods, owner)) return YES
  return refusal('classUsesInstance', { owner: owner.name })
}

export function openMethod(program: Program, method: Method, modifiers: readonly string[]): Remedy {
  const answer = watched(program, method.owner, () => canBeOpened(program, method, modifiers))
  return remedyOf(answer, () => removeModifiers(method.owner, method, modifiers))
}

function canBeOpened(program: Program, method: Method, modifiers: readonly string[]): Answer {
  const mayClash =
    program.usages.redeclarationsOf(method).length > 0 ||
    (modifiers.includes('private') &&
      memberMethods(program.types, method.owner, method.name).length > 1)
  if (!mayClash) return YES
  return refusal('namesakeMethod', { modifiers: modifiers.join(' ') })
}

function removeModifiers(
  type: TypeDeclaration,
  declaration: Declaration,
  words: readonly string[]
): Rewrite {
  const { file } = type.scope.unit
  const edits = words.map((word) => removeWords(file, required(declaration.modifiers.get(word))))
  return simpleRewrite(file, `Remove ${code(words.join(' '))}.`, ...edits)
}
