import * as v from 'valibot'
import { UsageError } from '../analysis/settings.js'
import type { Subject } from '../github/changed-files.js'

const EVENTS =
  'pull_request, pull_request_target, merge_group, push, schedule and workflow_dispatch'

const Sha = v.pipe(v.string(), v.regex(/^[\da-f]{40,64}$/))

const Side = v.object({
  sha: Sha,
  ref: v.optional(v.string()),
  // It is null once a fork has been deleted.
  repo: v.nullish(v.object({ full_name: v.optional(v.string()) }))
})
const PullRequest = v.object({
  pull_request: v.object({
    number: v.number(),
    head: Side,
    base: Side,
    changed_files: v.optional(v.number())
  })
})
const MergeGroup = v.object({ merge_group: v.object({ head_sha: Sha, base_sha: Sha }) })
const Push = v.object({
  before: Sha,
  after: Sha,
  repository: v.optional(v.object({ default_branch: v.optional(v.string()) }))
})

/** What the event is about, or a sentence on why there is nothing to review. */
export function subjectOf(
  event: string | undefined,
  payload: unknown,
  commit: string | undefined
): Subject | string {
  switch (event) {
    case 'pull_request':
    case 'pull_request_target': {
      const { number, head, base, changed_files } = read(PullRequest, event, payload).pull_request
      const isOwn =
        head.repo?.full_name !== undefined && head.repo.full_name === base.repo?.full_name
      const pull = {
        number,
        changedFiles: changed_files,
        ownBranch: isOwn ? head.ref : undefined
      }
      // This event gives a fork's pull request the base's trust, so the fork must not choose the settings.
      const keepsBaseSettings = event === 'pull_request_target'
      return { head: head.sha, bases: [base.sha], pull, keepsBaseSettings }
    }
    case 'merge_group': {
      const { head_sha, base_sha } = read(MergeGroup, event, payload).merge_group
      return { head: head_sha, bases: [base_sha] }
    }
    case 'push': {
      const { before, after, repository } = read(Push, event, payload)
      if (/^0+$/.test(after)) return 'The push deleted a branch, so there is nothing to review.'
      // A new branch comes from no commit, and is compared with the default branch.
      const bases = [before, repository?.default_branch ?? ''].filter((base) => !/^0*$/.test(base))
      return bases.length > 0
        ? { head: after, bases, occasion: 'push' }
        : 'The push has no earlier commit to compare with.'
    }
    case 'schedule':
    case 'workflow_dispatch':
      if (!v.is(Sha, commit)) throw new UsageError('GITHUB_SHA does not name the commit to scan.')
      return { head: commit, bases: [], occasion: 'scan' }
    default:
      return `bean-review runs on ${EVENTS}. This run is for "${event ?? ''}", so nothing was analysed.`
  }
}

function read<T extends v.GenericSchema>(
  schema: T,
  event: string,
  payload: unknown
): v.InferOutput<T> {
  const result = v.safeParse(schema, payload)
  if (result.success) return result.output
  throw new UsageError(
    `The ${event} event's payload has no valid ${v.getDotPath(result.issues[0]) ?? 'content'}.`
  )
}
