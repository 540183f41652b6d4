import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { ROOT } from '../support/folders.js'
import { runCli } from '../support/process.js'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const README = read('README.md')

test("the README's command offers the fix that its picture shows, as a safe one", async () => {
  const args = /^node dist\/cli\/index\.js ([^#\n]*)/m.exec(README)[1].trim().split(/ +/)
  const [report, patch] = await Promise.all([
    runCli(ROOT, ...args),
    runCli(ROOT, ...args, '--fix', '--dry-run')
  ])
  const pictured = Array.from(
    read('docs/review-comment.svg').matchAll(/>([+-]) (.*)<\/text>/g),
    ([, sign, line]) => sign + line
  )

  expect(report).toMatchObject({ code: 1, stderr: '' })
  expect(report.stdout).toMatch(/^1 finding in \d+ files\. --fix can fix 1\.$/m)
  expect(patch.stdout.match(/^[+-](?![+-]).*/gm)).toEqual(pictured)
})

test("the README's workflow has one run at a time for a pull request", () => {
  expect(parse(/```yaml\n([^]*?)```/.exec(README)[1]).concurrency).toEqual({
    group: 'bean-review-${{ github.event.pull_request.number }}',
    'cancel-in-progress': true
  })
})
