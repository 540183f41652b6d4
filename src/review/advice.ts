import type { Analysis } from '../analysis/analysis.js'
import { displayable, readableDiff } from '../fixes/patch.js'
import { countOf } from '../support/prose.js'
import type { Finding } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import { codeSpan, fenced, fitBlocks, paragraphs } from './markdown.js'
import { fixesOf } from './topics.js'

/** For each diff, and for all the advice of one comment, whose own limit is 65,000 bytes. */
const MAX_DIFF_BYTES = 8_000
const MAX_ADVICE_BYTES = 24_000

type Sources = Analysis['sources']

/** The fixes as diffs with the command that applies them, and the reasons for the others. */
export function adviceWithoutSuggestion(findings: readonly Finding[], sources: Sources): string {
  const byPath = groupBy(fixesOf(findings), (fix) => fix.path)
  const diffs = [...byPath].map(([path, fixes]) => {
    const hunks = readableDiff(
      required(sources.get(path)),
      fixes.flatMap((fix) => fix.edits)
    ).split('\n')
    const shown = fitBlocks(
      hunks,
      MAX_DIFF_BYTES,
      '\n',
      (count) => `… ${countOf(count, 'more line')}`
    )
    const [only, other] = fixes
    return paragraphs(
      only && !other ? only.description : 'Take each bean as a parameter instead.',
      fenced('diff', [shown]),
      `To apply it, run ${codeSpan(`bean-review --fix ${shellWord(path)}`)}.`,
      caveatsOf(fixes)
    )
  })
  const reasons = findings.flatMap(({ withheld, location }) => {
    if (!withheld) return []
    const example =
      withheld.example && displayable(required(sources.get(location.path)), withheld.example)
    return paragraphs(withheld.reason, example && fenced('java', [example]))
  })
  return fitBlocks(
    [...diffs, ...unique(reasons)],
    MAX_ADVICE_BYTES,
    '\n\n',
    () => 'The command line tool shows the rest.'
  )
}

export function caveatsOf(fixes: readonly { caveat?: string }[]): string {
  return unique(fixes.flatMap((fix) => fix.caveat ?? []))
    .slice(0, 2)
    .join(' ')
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`
}
