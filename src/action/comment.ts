import { countOf } from '../support/prose.js'
import { isStillHead, type Subject } from '../github/changed-files.js'
import type { Repository } from '../github/client.js'
import { readEarlierComments } from '../github/earlier-comments.js'
import { describeError, isDenied } from '../github/errors.js'
import { Publisher } from '../github/publisher.js'
import type { RemoteChange } from '../github/remote-change.js'
import type { Change } from '../review/change.js'
import { History } from '../review/earlier.js'
import type { BlobUrl } from '../review/markdown.js'
import { findingsOf, planReview } from '../review/plan.js'
import { previewComments } from '../review/preview.js'
import type { Finding } from '../rules/finding.js'
import { readable } from '../workspace/workspace.js'
import type { Inputs } from './inputs.js'
import { log } from './runner.js'

export interface Run {
  readonly inputs: Inputs
  readonly repository: Repository
  readonly subject: Subject
  readonly blobUrl: BlobUrl
}

export interface Commenting {
  readonly commented: readonly Finding[]
  readonly notes: readonly string[]
  readonly isDenied?: boolean
  readonly hasHeadMoved?: boolean
}

/** Brings the pull request's comments in line with the findings. */
export async function comment(
  { inputs, repository, subject, blobUrl }: Run,
  remote: RemoteChange,
  change: Change
): Promise<Commenting> {
  const { pull, head } = subject
  if (!pull) return { commented: [], notes: [] }
  const analysed = new Set(change.analysis.analysed)
  const present = new Set(
    remote.files.flatMap(({ path, status }) => (status === 'removed' ? [] : path))
  )
  const mayHaveMissed = (path: string): boolean =>
    remote.gaps.size > Number(remote.gap !== undefined) ||
    !inputs.settings.includes(path) ||
    (remote.gap !== undefined && !analysed.has(path))
  let history: History
  try {
    const earlier = await readEarlierComments(repository, pull.number, head)
    // The list of files is always that of the newest head, so this vouches for it as well.
    if (!(await isStillHead(repository, pull.number, head))) {
      return { commented: [], notes: [], hasHeadMoved: true }
    }
    history = new History(earlier, (path) =>
      present.has(path) ? (readable(remote.workspace, [path])[0]?.text ?? '') : undefined
    )
  } catch (error) {
    if (isDenied(error)) return { commented: [], notes: [], isDenied: change.reported.length > 0 }
    const note = `The pull request's state could not be read, so no comments were posted: ${describeError(error)}.`
    return { commented: [], notes: [note] }
  }
  const plan = planReview(change, history, {
    maxComments: inputs.maxComments,
    blobUrl,
    mayHaveMissed
  })
  const notes =
    plan.capped > 0
      ? [`\`max-comments\` left ${countOf(plan.capped, 'finding')} without a comment.`]
      : []
  if (inputs.isDryRun) {
    log(previewComments([...plan.post, ...plan.rewrite.map(({ set }) => set)]))
    return { commented: plan.standing, notes }
  }
  const publisher = new Publisher(repository, pull.number, head, inputs.resolvesThreads)
  await publisher.carryOut(plan)
  return {
    commented: [...plan.standing, ...findingsOf([...publisher.published])],
    notes: [...notes, ...publisher.notes],
    isDenied: publisher.isDenied
  }
}
