import { expect, test } from '@jest/globals'
import { Octokit } from '@octokit/rest'
import { createCheckRun } from '../../src/github/check-run.js'
import { TOKEN } from '../support/github/server.js'
import { failing, openPullRequest } from '../support/scenario.js'

test.each([
  ['the cap', () => undefined, 1000],
  ['a failed update', failing(/^PATCH/, { status: 500 }), 50]
])('the annotations past %s are handed back for the log', async (_, intercept, sent) => {
  const { pull, server } = await openPullRequest({}, {}, { intercept })
  const octokit = new Octokit({
    baseUrl: server.origin,
    auth: TOKEN,
    log: { debug() {}, info() {}, warn() {}, error() {} }
  })
  const annotations = Array.from({ length: 1003 }, (_, index) => ({
    location: { path: 'A.java', line: index + 1, endLine: index + 1, column: 1, endColumn: 2 },
    ...{ level: 'warning', title: 'Title', message: 'Message' }
  }))
  const { unsent } = await createCheckRun(
    { octokit, owner: 'acme', repo: 'shop' },
    { head: pull.head },
    { name: 'bean-review', conclusion: 'neutral', title: 'Title', summary: 'Summary', annotations }
  )

  expect(pull.checkRuns[0].output.annotations).toHaveLength(sent)
  expect(unsent).toEqual(annotations.slice(sent))
})
