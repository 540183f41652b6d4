import type { Analysis } from '../analysis/result.js'
import type { Fix } from '../fixes/fix.js'
import { diffOfFix, readableDiff } from '../fixes/patch.js'
import { gravestFirst } from '../fixes/proof/doubt.js'
import { explain } from '../fixes/proof/messages/index.js'
import { fixesWithin } from '../fixes/remedy.js'
import { type Finding, warningOf } from '../rules/finding.js'
import { groupBy, required, unique } from '../support/collections.js'
import { countOf } from '../support/prose.js'
import { howToApply } from './commands.js'
import { type Links, linkTo } from './links.js'
import { fenced, fitBlocks, paragraphs } from './markdown.js'

/** For each diff, and for all the advice of one comment, whose own limit is 65,000 bytes. */
const MAX_DIFF_BYTES = 8_000
const MAX_ADVICE_BYTES = 24_000

type Sources = Analysis['sources']

/** The safe and likely fixes as one diff for each file, each unsafe one with its hazard, and the reasons for the rest. */
export function adviceWithoutSuggestion(
  findings: readonly Finding[],
  sources: Sources,
  links: Links
): string {
  const ready = fixesWithin('likely', findings)
  const byFile = [...groupBy([...ready], ([, fix]) => fix.path)].map(([path, own]) => {
    const fixes = unique(own.map(([, fix]) => fix))
    const hunks = readableDiff(
      required(sources.get(path)),
      fixes.flatMap((fix) => fix.edits)
    )
    return paragraphs(
      descriptionsOf(fixes),
      diffBlock(hunks),
      notChecked(own.map(([each]) => each))
    )
  })
  const rest = findings.filter((each) => !ready.has(each))
  const others = [...groupBy(rest, (each) => each.fix ?? each).values()].map(([first]) => {
    const { fix, doubts } = required(first)
    if (!fix) return `There is no automatic fix. ${explain(doubts)}`
    return paragraphs(
      `${fix.description} ${warningOf(doubts, (place) => linkTo(place, links))}`,
      diffBlock(diffOfFix(required(sources.get(fix.path)), fix)),
      // Each has a command of its own, so that nobody applies one by the way.
      howToApply([required(first)], 'unsafe', links)
    )
  })
  const fitted = (blocks: readonly string[], maxBytes: number): string =>
    fitBlocks(blocks, maxBytes, '\n\n', () => 'The command line tool shows the rest.')
  const diffs = fitted(byFile, MAX_ADVICE_BYTES)
  const bytesLeft = Math.max(MAX_ADVICE_BYTES - Buffer.byteLength(diffs), MAX_DIFF_BYTES)
  return paragraphs(diffs, wayToFix(findings, links), fitted(unique(others), bytesLeft))
}

/** How to get the safe and likely fixes. */
function wayToFix(findings: readonly Finding[], links: Links): string {
  const ready = fixesWithin('likely', findings)
  const isSafe = [...ready.values()].every(({ applicability }) => applicability === 'safe')
  return howToApply([...ready.keys()], isSafe ? 'safe' : 'likely', links)
}

export function descriptionsOf(fixes: readonly Fix[]): string {
  const [first = '', ...others] = unique(fixes.map((fix) => fix.description))
  return others.length > 0 ? `${first} The other edits fix the rest.` : first
}

/** The gravest blind spot of these findings' safe and likely fixes. Empty if all are safe. */
export function notChecked(findings: readonly Finding[]): string {
  return explain(gravestFirst(findings.flatMap(({ doubts }) => doubts)))
}

function diffBlock(hunks: string): string {
  const rest = (count: number): string => `… ${countOf(count, 'more line')}`
  return fenced('diff', [fitBlocks(hunks.split('\n'), MAX_DIFF_BYTES, '\n', rest)])
}
