// The edits that have Spring load a class. They switch on code that never ran, so none is safe.

import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { applicationOf } from '../../spring/application.js'
import { beansIn, conditionsOn, type MethodBean } from '../../spring/beans/bean-methods.js'
import { methodBeansIn } from '../../spring/beans/definition.js'
import { IMPORTS_PATH, listingsIn } from '../../spring/registration/auto-configuration-lists.js'
import { comesWith } from '../../spring/registration/projects.js'
import { code } from '../../support/prose.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { insertAt, lineAround, newlineAt } from '../edits/layout.js'
import { type Edit, simpleRewrite } from '../fix.js'
import { type Answer, blindSpot, hazard, refusal } from '../proof/doubt.js'
import { watched } from '../proof/watched.js'
import { type Remedy, remedyOf } from '../remedy.js'
import { addConfiguration } from './proxying.js'

export function annotateAsConfiguration(program: Program, type: TypeDeclaration): Remedy {
  return remedyOf(canBeLoaded(program, type), () =>
    addConfiguration(program, type, `Add ${code('@Configuration')}.`)
  )
}

/** `formerly` is the list before the change under review. */
export function addToList(
  program: Program,
  type: TypeDeclaration,
  list: SourceFile | undefined,
  formerly: SourceFile | undefined
): Remedy {
  const { name, qualifiedName } = type
  if (!list) return { doubts: refusal('noList', { path: IMPORTS_PATH, name: qualifiedName }) }
  // After a move to another package, the old entry names no class and stops start-up.
  const stale = listingsIn(list).find(
    (each) => simpleName(each.name) === name && !program.types.locator.split(each.name)
  )
  return remedyOf(canBeLoaded(program, type), () =>
    stale
      ? simpleRewrite(list, `Correct the package of ${code(name)} in the imports file.`, {
          start: stale.start,
          end: stale.end,
          text: qualifiedName
        })
      : simpleRewrite(
          list,
          `Add ${code(name)} to the imports file.`,
          newLine(list, qualifiedName, formerly)
        )
  )
}

/** A class that was left out may have been replaced by one with the same beans. */
function canBeLoaded(program: Program, type: TypeDeclaration): Answer {
  const application = applicationOf(program, type.scope.unit.file)
  const isUnconditional = ({ definition }: MethodBean): boolean =>
    conditionsOn(program, definition).length === 0
  const clashes = (): Answer =>
    beansIn(program, type)
      .filter(isUnconditional)
      .flatMap(({ names }) => names)
      .flatMap((name) =>
        methodBeansIn(application.beansNamed(name))
          .filter((rival) => rival.method.owner !== type && isUnconditional(rival))
          .filter(({ method }) =>
            comesWith(program, method.owner.scope.unit.file.path, type.scope.unit.file.path)
          )
          .flatMap(({ method }) => hazard('nameInUse', method, { name, rival: method.owner.name }))
      )
  return [...watched(program, type, clashes), ...blindSpot('neverRan', { subject: type.name })]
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
