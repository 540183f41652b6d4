// `fix-branch: true`: the fixes that no suggestion can reach, as a branch to merge in the browser.

import { createHash } from 'node:crypto'
import type { FixCommit } from '../analysis/fix-commit.js'
import { type Pull, type PullState, readPullState } from '../github/changed-files.js'
import { describeError, isDenied, statusOf } from '../github/errors.js'
import { type FixBranch, FixBranches, MAX_FILES } from '../github/fix-branches.js'
import { type BranchOffer, formUrlOf } from '../review/links.js'
import { digestOf } from '../review/marker.js'
import { lazy } from '../support/collections.js'
import { code, countOf } from '../support/prose.js'
import type { Run } from './run.js'

const TITLE = 'Apply the fixes of bean-review'

/** Nothing here fails the step. What goes wrong ends up in `problems`. */
export class BranchKeeper {
  /** Prose. */
  readonly problems: string[] = []
  private readonly branches: FixBranches
  private readonly existing = lazy(() => this.branches.list())
  /** That of the branch which the comments link to. */
  private keptKey: string | undefined

  constructor(
    private readonly run: Run,
    private readonly pull: Pull
  ) {
    // Two steps that review different files each have branches of their own.
    const { scope } = run.inputs
    const step = scope ? `-${digestOf(scope).slice(0, 6)}` : ''
    this.branches = new FixBranches(run.repository, `bean-review/pr-${pull.number}${step}/`)
  }

  /** Finds the commit's branch or creates it. Undefined where there is nothing to say of one. */
  async offer({ cured, files, patch }: FixCommit): Promise<BranchOffer | undefined> {
    const { subject, links } = this.run
    const { ownBranch, number } = this.pull
    if (ownBranch === undefined) return { obstacle: 'this pull request comes from a fork' }
    if (files.length > MAX_FILES) return { obstacle: `the fixes span more than ${MAX_FILES} files` }
    const contents = createHash('sha256').update(patch).digest('hex')
    const key = subject.head.slice(0, 8) + contents.slice(0, 4)
    this.keptKey = key
    try {
      let name = (await this.existing()).find((each) => each.key === key && each.isUntouched)?.name
      const { isCurrent, isClosed } = await this.readState()
      if (isClosed || (name === undefined && !isCurrent)) return undefined
      const body = `Fixes ${countOf(cured.size, 'finding')} in #${number}.`
      name ??= await this.branches.create(subject.head, key, files, `${TITLE}\n\n${body}\n`)
      return { cured, formUrl: formUrlOf(links, ownBranch, name, { title: TITLE, body }) }
    } catch (error) {
      const obstacle = obstacleOf(error)
      this.problems.push(
        `No branch was made for the fixes, as ${obstacle}: ${describeError(error)}.`
      )
      return { obstacle }
    }
  }

  /** While the pull request is open, it waits until the comments are in step, since one may link to them. */
  async removeOlder(areCommentsInStep: boolean): Promise<void> {
    if (this.pull.ownBranch === undefined) return
    try {
      const untouched = (await this.existing()).filter(({ isUntouched }) => isUntouched)
      if (untouched.length === 0) return
      // Read after the list, so that a branch in it is never that of a newer head.
      const { isCurrent, isClosed } = await this.readState()
      const isStale = ({ key }: FixBranch): boolean =>
        isClosed || (isCurrent && areCommentsInStep && key !== this.keptKey)
      for (const { name } of untouched.filter(isStale)) await this.branches.remove(name)
    } catch (error) {
      this.problems.push(`An older branch of fixes could not be removed: ${describeError(error)}.`)
    }
  }

  private readState(): Promise<PullState> {
    return readPullState(this.run.repository, this.pull.number, this.run.subject.head)
  }
}

/** It stands in a comment, so it leaves out what differs from run to run. */
function obstacleOf(error: unknown): string {
  const status = statusOf(error)
  const namesRule = status === 403 && /\brules?\b|protected/i.test(String(error))
  if (status === 409 || status === 422 || namesRule) {
    return `GitHub refused it, most likely for one of the repository's rules or a branch named ${code('bean-review')}`
  }
  return isDenied(error) ? `the token lacks ${code('contents: write')}` : 'GitHub did not store it'
}
