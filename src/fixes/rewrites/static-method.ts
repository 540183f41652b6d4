import { isInner, isInterface } from '../../java/declarations.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { usesInstanceOf } from '../../java/resolve/instance-state.js'
import { overriddenBy } from '../../java/resolve/members.js'
import { possibleLibraryDeclarer, unknownSupertypeOf } from '../../spring/supertypes.js'
import { typeText } from '../../spring/wording.js'
import { code } from '../../support/prose.js'
import { addStatic } from '../edits/layout.js'
import { type Fix, simpleFix, type Withheld } from '../fix.js'
import { outcomeOf } from '../outcome.js'
import { type Answer, no, prove, unknown, YES } from '../proof/answer.js'
import { signatureCaveat } from '../proof/code/signature.js'

const STATIC = code('static')

export function makeMethodStatic(program: Program, method: Method): Fix | Withheld {
  const answer = prove(program, method.owner, () => canBeStatic(program, method))
  const description = `Make the method ${STATIC}, so that Spring can call it without creating the class.`
  return outcomeOf(answer, () => ({
    ...simpleFix(method.owner.scope.unit.file, description, addStatic(method, method.headerStart)),
    caveat: signatureCaveat([method])
  }))
}

function canBeStatic(program: Program, method: Method): Answer {
  const { types, usages } = program
  const { owner } = method
  const overrides =
    overriddenBy(types, method).length > 0 ||
    method.annotations.some(({ type }) => type.name === 'Override')
  const declarer = possibleLibraryDeclarer(program, method)
  const isInherited =
    overrides ||
    (declarer !== undefined && declarer !== unknownSupertypeOf(program, owner)) ||
    usages.redeclarationsOf(method).length > 0
  if (
    isInherited ||
    !method.hasBody ||
    isInterface(owner) ||
    isInner(owner) ||
    method.hasReceiverParameter
  ) {
    const reason = `The method cannot become ${STATIC} where it stands. Move it to a configuration class of its own, as a ${STATIC} method.`
    return no('fixed-signature', reason)
  }
  if (usesInstanceOf(program, [method], owner)) {
    const reason = `The method uses the instance of ${code(owner.name)}. Take what it needs as parameters, such as the ${code('Environment')}, then make it ${STATIC}.`
    return no('instance-state', reason)
  }
  const { items, unreadable } = usages.callersOf(method)
  if (items.length + unreadable.length > 0) {
    const reason = `The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it ${STATIC}.`
    return no('called-elsewhere', reason)
  }
  return declarer
    ? unknown(
        'fixed-signature',
        `Check that the method overrides nothing in ${code(typeText(declarer))}, whose library is not known.`
      )
    : YES
}
