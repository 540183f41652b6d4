import type { CompilationUnit } from '../../java/model.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { mentions } from '../../workspace/word-search.js'
import type { Rewrite, FixEdit } from '../fix.js'
import { unusedImportEdits } from './imports.js'

/** Has each of a file's fixes remove the imports that it orphans, but for those that another needs. */
export function withoutUnusedImports(
  unit: CompilationUnit | undefined,
  fixes: readonly Rewrite[]
): Rewrite[] {
  if (!unit) return [...fixes]
  const written = fixes.flatMap(({ edits }) => edits.map(({ text }) => text)).join(' ')
  const importedNames = (span: FixEdit): string[] =>
    unit.imports
      .filter(({ start }) => span.start <= start && start < span.end)
      .map(({ name }) => simpleName(name))
  const mayOrphan = (edits: readonly FixEdit[]): boolean =>
    edits.some(
      (edit) =>
        edit.end > edit.start &&
        unit.imports.some(({ name }) => mentions(unit.file.slice(edit), simpleName(name)))
    )
  const tidy = (edits: readonly FixEdit[]): readonly FixEdit[] => {
    const removals = mayOrphan(edits) ? unusedImportEdits(unit, edits) : []
    const isNeeded = removals.flatMap(importedNames).some((name) => mentions(written, name))
    return isNeeded
      ? edits
      : [...removals, ...edits].sort((a, b) => a.start - b.start || a.end - b.end)
  }
  // The variant without imports is for a diff that does not reach them, so it cannot remove any.
  return fixes.map((fix) => ({ ...fix, edits: tidy(fix.edits) }))
}
