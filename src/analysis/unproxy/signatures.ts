import { isInterface, isPrivate } from '../../java/declarations.js'
import type { Method } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { typeText } from '../../fixes/wording.js'
import type { SourceFile } from '../../workspace/source-file.js'
import type { ChangedSignature } from './outcome.js'
import { counterpartOf } from './places.js'

/** Those that code in another package could call or override. No rewrite adds or moves a method. */
export function changedSignatures(
  before: Program,
  after: Program,
  file: SourceFile
): ChangedSignature[] {
  const types = before.types.unitOf(file)?.types.filter(({ scope }) => !scope.method) ?? []
  return types.flatMap((type) => {
    const methods = counterpartOf(after, type)?.methods.filter(isExposed) ?? []
    return type.methods.filter(isExposed).flatMap((method, index) => {
      const now = methods[index]
      if (!now || signatureOf(now) === signatureOf(method)) return []
      const edited = now.owner.scope.unit.file
      return {
        file: edited,
        line: edited.lineAt(now.nameSpan.start),
        owner: type.qualifiedName,
        before: signatureOf(method),
        after: signatureOf(now)
      }
    })
  })
}

function isExposed(method: Method): boolean {
  const { modifiers, owner, origin } = method
  const isOpen = modifiers.has('public') || modifiers.has('protected') || isInterface(owner)
  return isOpen && !origin && !isPrivate(method)
}

function signatureOf({ name, parameters }: Method): string {
  const types = parameters.map(({ type, isVarargs }) => typeText(type) + (isVarargs ? '...' : ''))
  return `${name}(${types.join(', ')})`
}
