import type { Location, SourceFile, Span } from '../workspace/source-file.js'
import type { Annotation, Creation, Method, Scope } from './model.js'
import { isWritten } from './synthetic.js'

/** A place in the repository, or the name of the library's type whose facts show it. */
export type Evidence = Location | { readonly library: string }

/** Anything that can be pointed at. */
export type Witness = Location | Annotation | Method | (Span & { readonly scope: Scope }) | Creation

export function evidenceOf(witness: Witness): Evidence {
  if ('line' in witness) return witness
  const { unit, owner } =
    'owner' in witness
      ? { ...witness.owner.scope, owner: witness.owner }
      : 'scope' in witness
        ? witness.scope
        : witness.type.scope
  if (unit.generation) return { library: unit.file.path.replace(/\.class$/, '') }
  const span = 'nameSpan' in witness ? witness.nameSpan : witness
  // What Lombok generates stands at its class.
  return unit.file.locate([span, owner?.nameSpan].find((each) => each && isWritten(each)) ?? START)
}

const START: Span = { start: 0, end: 0 }

/** The first place at which the file has the text, for a file that is not parsed. */
export function placeOfText(file: SourceFile, text: string): Location {
  const start = Math.max(file.text.indexOf(text), 0)
  return file.locate({ start, end: start + text.length })
}
