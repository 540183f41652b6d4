import { diffArrays } from 'diff'
import type { Call, TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { SourceFile } from '../../workspace/source-file.js'
import type { Place } from './outcome.js'

export function placeOfType({ scope: { unit }, nameSpan }: TypeDeclaration): Place {
  return { file: unit.file, line: unit.file.lineAt(nameSpan.start) }
}

export function placeOfCall({ scope: { unit }, start }: Call): Place {
  return { file: unit.file, line: unit.file.lineAt(start) }
}

/** The same place in another text of the file. A line that differs there goes to what replaced it. */
export function moved<T extends Place>(place: T, file: SourceFile): T {
  if (place.file.text === file.text) return { ...place, file }
  const linesOf = ({ text }: SourceFile): string[] => text.split(/\r\n?|\n/)
  let [from, to] = [1, 1]
  for (const { added, removed, count } of diffArrays(linesOf(place.file), linesOf(file))) {
    if (!added && place.line < from + count) {
      return { ...place, file, line: removed ? to : to + place.line - from }
    }
    if (!added) from += count
    if (!removed) to += count
  }
  return { ...place, file, line: to - 1 }
}

/** The class in a program whose files may have been edited. Undefined if its file does not parse. */
export function counterpartOf(
  { types }: Program,
  type: TypeDeclaration
): TypeDeclaration | undefined {
  const { unit } = type.scope
  const file = types.locator.workspace.read(unit.file.path)
  // Local classes may share a name.
  const isNamesake = ({ qualifiedName }: TypeDeclaration): boolean =>
    qualifiedName === type.qualifiedName
  const index = unit.types.filter(isNamesake).indexOf(type)
  return file instanceof SourceFile
    ? types.unitOf(file)?.types.filter(isNamesake)[index]
    : undefined
}
