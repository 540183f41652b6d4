import { describe, expect, test } from '@jest/globals'
import { fixFiles } from '../support/engine.js'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { callCli } from '../support/in-process.js'
import { Repository } from '../support/repository.js'
import { isRefused, openPullRequest } from '../support/scenario.js'
import { FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const utf8 = (change) => (text) => Buffer.from(change(text))
const withBytes = (line, bytes) => (text) =>
  Buffer.from(
    text.replace(line, (match) => `${match} ${bytes}`),
    'latin1'
  )
const CALL = /return new Client.*/

/** How the file is saved, and whether a suggestion can carry the fix. */
const VARIANTS = {
  'a byte-order mark': [utf8((text) => `\ufeff${text}`), true],
  CRLF: [utf8((text) => text.replaceAll('\n', '\r\n')), true],
  CR: [utf8((text) => text.replaceAll('\n', '\r')), false],
  'mixed line ends': [utf8((text) => text.replaceAll(';\n\n', ';\r\n\r')), true],
  tabs: [utf8((text) => text.replaceAll('    ', '\t')), true],
  'no final newline': [utf8((text) => text.trimEnd()), true],
  'UTF-16LE': [(text) => Buffer.from(`\ufeff${text}`, 'utf16le'), false],
  'UTF-16BE': [(text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), false],
  'UTF-16 without a mark': [(text) => Buffer.from(text, 'utf16le'), false],
  'Latin-1 elsewhere': [
    withBytes('class Shop {', 'String s = "\\"caf\xe9\\""; // caf\xe9 \x85'),
    true
  ],
  'Latin-1 on the line': [withBytes(CALL, '// caf\xe9'), false],
  'GBK on the line': [withBytes(CALL, '/* \xc1\xac\xbd\xd3\xb3\xd8 \xd5\x5c */'), false],
  'Shift-JIS that ends in a backslash': [
    withBytes('class Shop {', 'String s = "\x95\x5c"; // \x95\x5cu000a }'),
    true
  ],
  'astral characters': [utf8((text) => text.replace('new Client(', '/* 😀𝒳 */ new Client(')), true],
  'Unicode escapes': [
    utf8((text) => text.replace('@Bean', '@B\\u0065an').replace('new Client', 'n\\uu0065w Client')),
    true
  ],
  'a line separator in a string': [
    utf8((text) => text.replace('class Shop {', 'class Shop { String s = "\u2028\\u2029";')),
    true
  ],
  'Ctrl-Z': [utf8((text) => `${text}\x1a`), true]
}

describe.each(Object.entries(VARIANTS))('%s', (_, [save, canBeSuggested]) => {
  test('gives the same finding, and a fix that leaves all other bytes alone', async () => {
    const { findings, fixed, skipped } = await fixFiles({ ...TYPES, [SHOP]: save(shop()) })

    expect(skipped).toEqual([])
    expect(findings).toMatchObject([{ callee: 'pool', location: { line: 16 } }])
    expect(fixed[SHOP]).toEqual(save(shop(FIXED)))
  })

  test.concurrent('gives a patch that git applies', async () => {
    const repository = new Repository({ ...TYPES, [SHOP]: save(shop()) })
    const { bytes } = await callCli(repository.folder, '--fix', '--dry-run')
    repository.git('apply', `${writeFiles(scratchFolder(), { patch: bytes })}/patch`)

    expect(repository.read(SHOP, null)).toEqual(save(shop(FIXED)))
  })

  test.concurrent(`gets ${canBeSuggested ? 'a' : 'no'} suggestion`, async () => {
    const { pull, run } = await openPullRequest(TYPES, { [SHOP]: save(shop()) })
    const { outputs, requests } = await run()

    expect([outputs.findings, requests.filter(isRefused)]).toEqual(['1', []])
    expect(pull.suggestions).toHaveLength(Number(canBeSuggested))
    if (canBeSuggested) pull.commitSuggestions()
    expect(pull.repository.read(SHOP, null)).toEqual(save(shop(canBeSuggested ? FIXED : {})))
  })
})

test('a wrapped parameter gets the line end of its own line', async () => {
  const parameters = `int ${'a'.repeat(90)}`
  const { fixed } = await fixFiles({
    ...TYPES,
    [SHOP]: shop({ parameters }).replace(/(a\) \{)\n/, '$1\r\n')
  })

  expect(fixed[SHOP]).toContain('a,\r\n            Pool pool) {\r\n')
})
