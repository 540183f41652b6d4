import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from '@jest/globals'
import { structuredPatch } from 'diff'
import { ROOT } from './folders.js'

// The table in `fixtures/<name>.ts` has its results in `fixtures/snapshots/<name>.diff`. Jest's own
// snapshots would escape each backtick, and would pass when one is missing or obsolete.

const TABLES = join(ROOT, '__tests__/fixtures')
const SNAPSHOTS = join(TABLES, 'snapshots')
const IS_UPDATE = process.env.UPDATE_SNAPSHOTS === '1'
const REMEDY = 'If that is intended, run `npm run test:update` and read the diff.'

// No other line of a snapshot starts with a letter, so git names the fixture above each hunk.
const HEADING = 'Fixture: '

/** Each file that differs, whole, as a unified diff. */
export function changesBy(command, before, after) {
  const paths = Object.keys(after).filter((path) => after[path] !== before[path])
  return paths.sort().map((path) => {
    const { hunks } = structuredPatch(path, path, before[path], after[path], '', '', {
      context: Infinity
    })
    const lines = hunks.flatMap((hunk) => hunk.lines).map((line) => (line === ' ' ? '' : line))
    // Git would drop a carriage return.
    return [`--- ${path}`, `+++ ${path} after ${command}`, ...lines].join('\n').replace(/\r/g, '␍')
  })
}

/** A place that was left as it is, with its line of `files`, and why. */
export function leftAt({ path, line }, files, label, sentence) {
  const source = files[path].split('\n')[line - 1].trim()
  return [`# Left at ${path}:${line}: ${label}`, `#   > ${source}`, `#   ${sentence}`].join('\n')
}

function readSnapshots(path) {
  const text = existsSync(path) ? readFileSync(path, 'utf8') : ''
  const sections = text.split(new RegExp(`^${HEADING}`, 'm')).slice(1)
  return sections.map((section) => {
    const [name, ...lines] = section.split('\n')
    return [name, lines.join('\n').trim()]
  })
}

function snapshotsWithoutTable() {
  const files = existsSync(SNAPSHOTS) ? readdirSync(SNAPSHOTS) : []
  return files.filter((file) => !existsSync(join(TABLES, file.replace(/(\.diff)?$/, '.ts'))))
}

function expectWithRemedy(actual, expected) {
  try {
    expect(actual).toEqual(expected)
  } catch (error) {
    throw new Error(`The snapshot is out of date. ${REMEDY}\n\n${error.message}`, { cause: error })
  }
}

/**
 * Tests each fixture of the table in `fixtures/<table>.ts`. `check` gets the fixture, and a function
 * that it must call with the paragraphs of the result.
 */
export function testWithSnapshots(table, fixtures, check) {
  if (!existsSync(join(TABLES, `${table}.ts`))) throw new Error(`No table is called ${table}`)
  const path = join(SNAPSHOTS, `${table}.diff`)
  const names = Object.keys(fixtures)
  const stored = readSnapshots(path)
  const results = new Map(stored)

  test.each(names)('%s', (name) =>
    check(fixtures[name], (paragraphs) => {
      const result = paragraphs.join('\n\n') || '# Nothing is changed, and nothing is left.'
      if (IS_UPDATE) results.set(name, result)
      else expectWithRemedy(result, results.get(name))
    })
  )

  if (!IS_UPDATE) {
    test('no snapshot is obsolete', () => {
      const obsolete = stored.map(([name]) => name).filter((name) => !names.includes(name))
      expectWithRemedy([...obsolete, ...snapshotsWithoutTable()], [])
    })
    return
  }
  afterAll(() => {
    // A fixture that `-t` skipped keeps its snapshot.
    const sections = names
      .filter((name) => results.has(name))
      .map((name) => `${HEADING}${name}\n\n${results.get(name)}\n`)
    mkdirSync(SNAPSHOTS, { recursive: true })
    writeFileSync(path, sections.join('\n\n'))
    for (const file of snapshotsWithoutTable()) rmSync(join(SNAPSHOTS, file), { force: true })
  })
}
