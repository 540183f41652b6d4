// A finding whose fix is in another file: the list of auto-configurations.

import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { callCli } from '../support/in-process.js'
import { builtWith, javaFile } from '../support/java.js'
import { Repository } from '../support/repository.js'
import { openPullRequest } from '../support/scenario.js'

const LIST =
  'src/main/resources/META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports'
const starter = (name) => ({
  [`src/main/java/starter/${name}.java`]: javaFile(
    `@AutoConfiguration\nclass ${name} {}`,
    'starter'
  )
})
const listOf = (names) => ({ [LIST]: names.map((name) => `starter.${name}\n`).join('') })
/** Out of order, and longer than one hunk. */
const NAMES = [...'ZYXSWVUTRQPONM']
const OTHERS = NAMES.filter((name) => name !== 'S')
const BUILD = builtWith('6.2').resources

test.concurrent('removing a line gets the finding, and a suggestion in the list', async () => {
  const { pull, run, runBundle } = await openPullRequest(
    { ...BUILD, ...starter('S'), ...listOf(NAMES) },
    listOf(OTHERS)
  )

  expect(await runBundle()).toMatchObject({ code: 0, outputs: { findings: '1' } })
  expect(pull.suggestions).toMatchObject([{ path: LIST, body: expect.stringContaining('S.java') }])
  pull.commitSuggestions()
  expect(pull.repository.read(LIST)).toBe(listOf(NAMES)[LIST])
  expect((await run()).outputs.findings).toBe('0')
})

test.concurrent('a new class gets the diff of a list that the change does not touch', async () => {
  const { pull, run } = await openPullRequest({ ...BUILD, ...listOf(['A', 'Z']) }, starter('S'))
  const { outputs } = await run()

  expect(pull.suggestions).toEqual([])
  expect(pull.comments).toMatchObject([
    { path: expect.stringContaining('S.java'), body: expect.stringContaining('+starter.S\n') }
  ])
  expect(readFileSync(outputs['patch-file'], 'utf8')).toContain(
    ' starter.A\n+starter.S\n starter.Z'
  )
})

test.concurrent('two new classes share one suggestion where the list is in the diff', async () => {
  const { pull, run } = await openPullRequest(
    { ...BUILD, ...listOf(['A']) },
    { ...starter('B'), ...starter('C'), ...starter('D'), ...listOf(['A', 'B']) }
  )
  await run()
  expect(pull.suggestions).toHaveLength(1)
  pull.commitSuggestions()

  expect(pull.repository.read(LIST).trim().split('\n').sort()).toEqual(
    [...'ABCD'].map((name) => `starter.${name}`)
  )
})

test('the entry of a class that has moved is corrected', async () => {
  const repository = new Repository({ ...BUILD, ...starter('S'), [LIST]: 'old.S\n' })
  await callCli(repository.folder, '--fix', '--likely-fixes')

  expect(repository.read(LIST)).toBe('starter.S\n')
})

test.concurrent('an edit to the list brings no old finding', async () => {
  const { run } = await openPullRequest(
    { ...BUILD, ...starter('S'), ...listOf(['A']) },
    listOf(['A', 'B'])
  )

  expect((await run()).outputs.findings).toBe('0')
})

test("the JSON keeps another file's edits apart, and only a likely fix makes them", async () => {
  const repository = new Repository({
    ...BUILD,
    ...starter('S'),
    ...starter('T'),
    ...listOf(['A'])
  })
  const cwd = `${repository.folder}/src`
  const { stdout } = await callCli(cwd, '--fix', '--format', 'json')

  expect(JSON.parse(stdout).findings[0]).toMatchObject({
    fix: null,
    unsafeFix: {
      likely: true,
      edits: [],
      otherFile: { path: LIST.slice(4), edits: [{ text: '\nstarter.S' }] }
    }
  })
  expect((await callCli(cwd)).stdout).toContain('+starter.S')
  expect((await callCli(cwd, '--fix', '--likely-fixes')).code).toBe(0)
  expect(repository.read(LIST)).toBe(listOf(['A', 'S', 'T'])[LIST])
})
