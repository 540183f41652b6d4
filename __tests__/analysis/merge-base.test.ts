import { expect, test } from '@jest/globals'
import { analyseChange } from '../../src/analysis/analyse-change.js'
import { SourceFile } from '../../src/workspace/source-file.js'
import { settingsOf, workspaceOf } from '../support/engine.js'
import { FULL, javaFile, LITE, PARTS, type } from '../support/java.js'

const PATH = 'app/Config.java'
const config = (mode, use) =>
  javaFile(
    type(
      `${mode} class Config`,
      '@Bean StringBuilder log() { return new StringBuilder(); }',
      `@Bean Client client() { return new Client("client", log().append(${use})); }`
    )
  )

async function findingAfter(before) {
  const head = workspaceOf({ ...PARTS, [PATH]: config(LITE, '"a"') })
  const change = { path: PATH, status: 'modified', readBefore: () => new SourceFile(PATH, before) }
  const { findings } = await analyseChange(head, [change], settingsOf())
  expect(findings).toHaveLength(1)
  return findings[0]
}

test('a call that the proxy used to answer already shared the bean', async () => {
  const { fix, causes } = await findingAfter(config(FULL, '"a"'))

  expect(fix.applicability).toBe('safe')
  expect(fix.edits.map(({ text }) => text).join()).toContain('StringBuilder log')
  expect(causes[0].remedy.description).toContain('proxyBeanMethods = false')
})

test.each([
  ['the class was lite before', config(LITE, '"a"')],
  ['the caller has changed too', config(FULL, '"b"')]
])('nothing is known from before where %s', async (_, before) => {
  const { fix, doubts, causes } = await findingAfter(before)

  expect(fix.applicability).not.toBe('safe')
  expect(doubts[0].kind).toBe('changed-by-caller')
  expect(causes[0].remedy).toBeUndefined()
})
