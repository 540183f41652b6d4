import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import Ajv from 'ajv'
import { parse } from 'yaml'
import { readSettings } from '../../src/settings/read.js'
import { ROOT } from '../support/folders.js'

const read = (text) => readSettings(Buffer.from(text))
const schema = JSON.parse(readFileSync(join(ROOT, 'settings.schema.json'), 'utf8'))
const editorAccepts = (text) => new Ajv().validate(schema, parse(text))

test.each([
  ['', {}],
  ['# nothing yet\n', {}],
  ['---\n', {}],
  ['exclude:\nrules:\n', {}],
  ['\ufefffail-on: warning\r\nreport: all # why\r\n', { 'fail-on': 'warning', report: 'all' }],
  ['spring-boot: 3.10', { 'spring-boot': '3.10' }],
  ['spring-boot: 4.0', { 'spring-boot': '4.0' }],
  ['spring-boot: "3.5"', { 'spring-boot': '3.5' }],
  ['spring-boot: 2.2.13.RELEASE', { 'spring-boot': '2.2.13.RELEASE' }],
  ['exclude: a, b/**', { exclude: 'a, b/**' }],
  ['exclude:\n  - a\n  - "**/{b,c}"', { exclude: 'a\n**/{b,c}' }],
  ['include: &all [a]\nexclude: *all', { include: 'a', exclude: 'a' }],
  ['rules:\n  direct-bean-call: off', { rules: 'direct-bean-call=off' }],
  ['rules: [needless-proxy=notice]', { rules: 'needless-proxy=notice' }],
  [
    'rules: needless-proxy = notice, direct-bean-call=error',
    { rules: 'needless-proxy = notice, direct-bean-call=error' }
  ],
  ['max-comments: 0\nfix-branch: true', { 'max-comments': '0', 'fix-branch': 'true' }],
  ["max-comments: '5'\nfix-branch: 'false'", { 'max-comments': '5', 'fix-branch': 'false' }]
])('%j is read, and an editor accepts it too', (text, expected) => {
  expect(read(text)).toEqual(expected)
  expect(editorAccepts(text)).toBe(true)
})

test('UTF-16, as PowerShell writes it, is read', () => {
  expect(readSettings(Buffer.from('\ufeffreport: all\r\n', 'utf16le'))).toEqual({ report: 'all' })
})

test.each([
  ['report: all\nfailOn: warning', 'line 2: "failOn" is not a key. Did you mean fail-on?'],
  ['constructor: a', 'line 1: "constructor" is not a key.'],
  ['sarif-file: a', 'line 1: "sarif-file" is not a key. It is an input'],
  ['\n\nfail-on: warnings', /line 3: fail-on must be one of .*"warnings". Did you mean warning\?/],
  ['fix-branch: yes', 'must be true or false, not "yes". Did you mean true?'],
  ['max-comments: -1', 'max-comments must be a whole number, 0 or more, not "-1".'],
  ['spring-boot: latest', 'spring-boot must be a version such as 3.5 or 3.5.5, not "latest".'],
  ['exclude:\n  - a\n  - b: c', 'line 3: exclude must be a list of globs'],
  [
    'rules:\n  needless-proxy: off\n  direct-bean-calls: off',
    'line 3: "direct-bean-calls" is not a rule. Did you mean direct-bean-call?'
  ],
  ['rules:\n  - needless-proxy=warn', /line 2: The level of .*"warn". Did you mean warning\?/],
  ['rules: |\n  needless-proxy=off\n  direct=off\n', 'line 3: "direct" is not a rule.'],
  ['exclude:\n  - a\n  - 2024', /line 3: exclude must be .* Put the number in quotes/],
  ['ignore: src', 'Did you mean exclude?'],
  ['- report', 'line 1: It must have one `key: value` to a line.']
])('%j is refused, by an editor too', (text, message) => {
  expect(() => read(text)).toThrow(message)
  expect(editorAccepts(text)).toBe(false)
})

const bomb = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`)

test.each([
  ['a major version alone', 'spring-boot: 3', 'spring-boot must be a version'],
  ['a key twice', 'report: all\nreport: new', 'line 2: This is not valid YAML'],
  ['a tab', 'rules:\n\tneedless-proxy: off', 'line 2: This is not valid YAML'],
  ['two documents', 'report: all\n---\nreport: new', 'line 2: This is not valid YAML'],
  ['a glob that looks like an alias', 'exclude:\n  - **/test/**', /line 2: .* in quotes/],
  ['a glob that looks like a tag', 'exclude:\n  - a\n  - !b/c', /line 3: .* in quotes/],
  ['aliases of aliases', ['a0: &a0 x', ...bomb].join('\n'), 'more than 10 aliases'],
  ['an alias of itself', 'exclude: &a [*a]', 'line 1: exclude must be a list'],
  ['deep nesting', `exclude: ${'['.repeat(15_000)}${']'.repeat(15_000)}`, 'line 1:'],
  ['a huge file', `# ${'a'.repeat(40_000)}`, 'larger than the limit of 32 KiB']
])('%s is refused', (_, text, message) => {
  expect(() => read(text)).toThrow(message)
})
