import { compareText } from '../support/collections.js'
import type { SourceFile, Span } from '../workspace/source-file.js'

/** Replaces a span of `SourceFile.text`. */
export interface Edit extends Span {
  readonly text: string
}

export interface FixEdit extends Edit {
  /**
   * `import` adds one whole import line, which another fix may add too. `preparation` compiles
   * without the other edits, given the imports. `change` may need them all.
   */
  readonly role: 'import' | 'preparation' | 'change'
}

/**
 * Edits to one file that must be applied together. Findings that one fix cures share the object.
 * Apart from identical imports, two fixes never overlap, though they may touch the same line.
 */
export interface Rewrite {
  readonly path: string
  /** One imperative sentence of prose: what the edits do. */
  readonly description: string
  readonly edits: readonly FixEdit[]
  /** The same fix with qualified names in place of new imports. */
  readonly editsWithoutImports: readonly FixEdit[]
  /** One sentence of prose on what the change means for other repositories. */
  readonly caveat?: string
}

/** `safe` has no doubt, `likely` only blind spots, and `unsafe` a hazard that may not bite. */
export type Applicability = 'safe' | 'likely' | 'unsafe'

/** The command's flags that apply a fix of this kind. */
export function flagsFor(applicability: Applicability): string {
  return applicability === 'safe' ? '--fix' : `--fix --${applicability}-fixes`
}

/** A rewrite, and what its proof came to. */
export interface Fix extends Rewrite {
  readonly applicability: Applicability
}

/** One that needs no import. */
export function simpleRewrite(file: SourceFile, description: string, ...changes: Edit[]): Rewrite {
  const edits = changes.map((edit): FixEdit => ({ ...edit, role: 'change' }))
  return { path: file.path, description, edits, editsWithoutImports: edits }
}

/** Applies edits from any number of fixes. Identical edits count once. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  return editedSlice(text, { start: 0, end: text.length }, edits)
}

/** A span of the text as the edits leave it. They must all lie within it. */
export function editedSlice(text: string, { start, end }: Span, edits: readonly Edit[]): string {
  let result = ''
  let position = start
  for (const edit of inOrder(edits)) {
    if (edit.start < position) throw new Error('Edits overlap')
    result += text.slice(position, edit.start) + edit.text
    position = edit.end
  }
  return result + text.slice(position, end)
}

export function haveOverlap(edits: readonly Edit[]): boolean {
  return inOrder(edits).some((edit, index, all) => edit.start < (all[index - 1]?.end ?? 0))
}

function inOrder(edits: readonly Edit[]): Edit[] {
  const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]))
  // Insertions at one offset are imports, which belong in alphabetical order.
  return [...distinct.values()].sort(
    (a, b) => a.start - b.start || a.end - b.end || compareText(a.text, b.text)
  )
}
