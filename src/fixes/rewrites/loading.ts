// The edits that have Spring load a class. They switch on code that never ran, so none is safe.

import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { IMPORTS_PATH, listingsIn } from '../../spring/registration/auto-configuration-lists.js'
import { code } from '../../support/prose.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { insertAt, lineAround, newlineAt } from '../edits/layout.js'
import { type Edit, simpleRewrite } from '../fix.js'
import { blindSpot, refusal } from '../proof/doubt.js'
import { type Remedy, remedyOf } from '../remedy.js'
import { addConfiguration } from './proxying.js'

export function annotateAsConfiguration(program: Program, type: TypeDeclaration): Remedy {
  return remedyOf(blindSpot('neverRan', { subject: type.name }), () =>
    addConfiguration(program, type, `Add ${code('@Configuration')}.`)
  )
}

/** `formerly` is the list before the change under review. */
export function addToList(
  { name, qualifiedName }: TypeDeclaration,
  list: SourceFile | undefined,
  formerly: SourceFile | undefined
): Remedy {
  if (!list) return { doubts: refusal('noList', { path: IMPORTS_PATH, name: qualifiedName }) }
  const edit = newLine(list, qualifiedName, formerly)
  return remedyOf(blindSpot('neverRan', { subject: name }), () =>
    simpleRewrite(list, `Add ${code(name)} to the imports file.`, edit)
  )
}

/**
 * Spring sorts the list, so any place will do. The line goes where a change has edited the file,
 * since a suggestion reaches no further, and otherwise where it keeps a sorted list sorted.
 */
function newLine(list: SourceFile, name: string, formerly: SourceFile | undefined): Edit {
  const { text } = list
  const listings = listingsIn(list)
  const isSorted = listings.every((each, at) => (listings[at - 1]?.name ?? '') <= each.name)
  const next = isSorted ? listings.find((each) => each.name > name) : undefined
  const offset = firstDifference(text, formerly?.text ?? text) ?? next?.start ?? text.length
  const newline = newlineAt(list, 0)
  const end = text.trimEnd().length
  if (offset < end || end === 0) return insertAt(lineAround(list, offset).start, name + newline)
  return insertAt(lineAround(list, end - 1).end, newline + name)
}

function firstDifference(text: string, other: string): number | undefined {
  if (text === other) return undefined
  let at = 0
  while (text[at] === other[at]) at++
  return at
}
