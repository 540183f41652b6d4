import type { Analysis } from '../analysis/result.js'
import type { Fix } from '../fixes/fix.js'
import { diffOfFix, readableDiff } from '../fixes/patch.js'
import { explain } from '../fixes/proof/messages/index.js'
import { doubtedFixOf, safeFixOf } from '../fixes/remedy.js'
import { type Finding, thingToCheck } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import { countOf } from '../support/prose.js'
import { howToApply, type Links } from './links.js'
import { fenced, fitBlocks, paragraphs } from './markdown.js'
import { safeFixesOf } from './comment-groups.js'

/** For each diff, and for all the advice of one comment, whose own limit is 65,000 bytes. */
const MAX_DIFF_BYTES = 8_000
const MAX_ADVICE_BYTES = 24_000

type Sources = Analysis['sources']

/** The safe fixes as diffs, the unsafe ones with what to check, and the reasons for the rest. */
export function adviceWithoutSuggestion(findings: readonly Finding[], sources: Sources): string {
  const safe = [...groupBy(safeFixesOf(findings), (fix) => fix.path)].map(([path, fixes]) => {
    const edits = fixes.flatMap((fix) => fix.edits)
    const hunks = readableDiff(required(sources.get(path)), edits)
    return paragraphs(descriptionsOf(fixes), diffBlock(hunks), caveatsOf(fixes))
  })
  const others = findings.flatMap((finding) => {
    const { fix, doubts } = finding
    if (!fix) return `There is no automatic fix. ${explain(doubts)}`
    if (fix.applicability === 'safe') return []
    const lead = `${fix.description} This is not proved safe. **The one thing to check:** ${thingToCheck(finding)}`
    return paragraphs(lead, diffBlock(diffOfFix(required(sources.get(fix.path)), fix)))
  })
  return fitBlocks(
    [...safe, ...unique(others)],
    MAX_ADVICE_BYTES,
    '\n\n',
    () => 'The command line tool shows the rest.'
  )
}

/** The safe fixes have a command of their own, so that nobody applies an unsafe one by the way. */
export function commandsFor(findings: readonly Finding[], links: Links): string {
  const safe = findings.filter(safeFixOf)
  const unsafe = findings.filter(doubtedFixOf)
  return paragraphs(howToApply(safe, false, links), howToApply(unsafe, true, links))
}

export function descriptionsOf(fixes: readonly Fix[]): string {
  const [first = '', ...others] = unique(fixes.map((fix) => fix.description))
  return others.length > 0 ? `${first} The code below also fixes the others.` : first
}

export function caveatsOf(fixes: readonly { caveat?: string }[]): string {
  return unique(fixes.flatMap((fix) => fix.caveat ?? []))
    .slice(0, 2)
    .join(' ')
}

function diffBlock(hunks: string): string {
  const rest = (count: number): string => `… ${countOf(count, 'more line')}`
  return fenced('diff', [fitBlocks(hunks.split('\n'), MAX_DIFF_BYTES, '\n', rest)])
}
