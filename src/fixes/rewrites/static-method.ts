import { isInner, isInterface } from '../../java/declarations.js'
import { libraryDeclares } from '../../java/library/members.js'
import type { Method, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { usesInstanceOf } from '../../java/resolve/instance-state.js'
import { possibleLibraryDeclarer } from '../../java/resolve/supertypes.js'
import { attributeOf } from '../../spring/annotations/attributes.js'
import { findAnnotation } from '../../spring/annotations/merged.js'
import { VALUE } from '../../spring/known/types.js'
import { indirectCallersOf } from '../../spring/proxy/indirect-callers.js'
import { code } from '../../support/prose.js'
import { addStatic } from '../edits/layout.js'
import { simpleRewrite } from '../fix.js'
import { signatureCaveat } from '../proof/code/signature.js'
import { type Answer, blindSpot, refusal, YES } from '../proof/doubt.js'
import { watched } from '../proof/watched.js'
import { type Remedy, remedyOf } from '../remedy.js'
import { typeText } from '../wording.js'

const STATIC = code('static')

export function makeMethodStatic(program: Program, method: Method, given: Answer = YES): Remedy {
  const answer = [...watched(program, method.owner, () => canBeStatic(program, method)), ...given]
  const description = `Make the method ${STATIC}, so that Spring can call it without creating the class.`
  return remedyOf(answer, () => ({
    ...simpleRewrite(
      method.owner.scope.unit.file,
      description,
      addStatic(method, method.headerStart)
    ),
    caveat: signatureCaveat(program, [method])
  }))
}

function canBeStatic(program: Program, method: Method): Answer {
  const { types, usages } = program
  const { owner } = method
  const overrides =
    usages.supermethodsOf(method).length > 0 ||
    method.annotations.some(({ type }) => type.name === 'Override')
  const declarer = possibleLibraryDeclarer(program, method)
  const isInherited =
    overrides ||
    (declarer !== undefined && libraryDeclares(types, declarer, method.name) === true) ||
    usages.redeclarationsOf(method).length > 0
  if (
    isInherited ||
    !method.hasBody ||
    isInterface(owner) ||
    isInner(owner) ||
    method.hasReceiverParameter
  ) {
    return refusal('cannotBeStatic', {})
  }
  if (usesInstanceOf(program, [method], owner)) {
    return refusal('methodUsesInstance', { owner: owner.name })
  }
  const { items, unreadable } = usages.callersOf(method)
  if (items.length + unreadable.length + indirectCallersOf(program, method, owner).length > 0) {
    return refusal('calledDirectly', {})
  }
  return [
    ...(declarer ? blindSpot('mayOverrideUnknown', { type: typeText(declarer) }) : YES),
    ...placeholdersInNoFile(program, owner).flatMap((key) => blindSpot('unsetProperty', { key }))
  ]
}

/** The fix makes Spring inject the class, and a `${key}` that is set nowhere then stops start-up. */
function placeholdersInNoFile(program: Program, owner: TypeDeclaration): string[] {
  const { workspace } = program.types.locator
  const keys = program.types
    .ancestryOf(owner)
    .seen.flatMap(({ fields, methods }) => [
      ...fields,
      ...methods.flatMap((method) => [method, ...method.parameters])
    ])
    .flatMap((point) => findAnnotation(program, point, VALUE) ?? [])
    .flatMap((merged) => attributeOf(program, merged, 'value')?.values ?? [])
    .flatMap((text) => Array.from(String(text).matchAll(/\$\{([^:{}]+)\}/g), ([, key = '']) => key))
  // YAML spreads a key over several lines, so its words are looked for one by one.
  const isInOneFile = (key: string): boolean => {
    const [first = [], ...others] = key
      .split(/\W+/)
      .map((word) => workspace.resourcesMentioning(word))
    return first.some((path) => others.every((paths) => paths.includes(path)))
  }
  return keys.filter((key) => !isInOneFile(key))
}
