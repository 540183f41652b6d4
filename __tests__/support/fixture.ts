import { expect } from '@jest/globals'
import { applyEdits, haveOverlap } from '../../src/fixes/fix.js'
import { explain } from '../../src/fixes/proof/messages/index.js'
import { doubtedFixOf, safeFixOf } from '../../src/fixes/remedy.js'
import { fixFiles, placeOf, reportsIn } from './engine.js'
import { javaFile, PARTS } from './java.js'
import { changesBy, leftAt, testWithSnapshots } from './snapshot.js'

// A fixture is a small application. `npm test` holds the analysis to it, and `npm run test:spring`
// holds the fixture to Spring.
//
// Its result is in `fixtures/snapshots/`, which `npm run test:update` writes: each file that `--fix`
// changes, each finding that is then left and why, and each file that the unsafe fixes change after
// that. The fields state what is intended, so an update cannot change them.
//
//   files      Code by class name, in the package `app` unless the name has a folder. A line that
//              ends in `// flagged` or `// notice` must have a finding, and no other may.
//   library    The same, but compiled only: the analysis does not see it.
//   resources  Other files by path, as they are: build files, `lombok.config`, XML, Kotlin. Spring has
//              them on its class path. Kotlin is not compiled, so `library` gives its Java twin.
//   register   The classes to register. By default all of `files` that are not abstract.
//   withheld   The kind of reason for each finding that `--fix` leaves. By default it leaves none.
//   unsafe     `false` if there must be no unsafe fix. Whatever unsafe fix there is has to compile.
//   loud       What Spring says as it refuses to start after `--fix --likely-fixes`. By default it starts,
//              with the wiring `likely`, or else the one that a safe fix has to give.
//   circular   Spring allows circular references. By default it bans them, as Spring Boot does.
//   says       Text of the first finding's message.
//   harms      The kinds of harm of the first finding, all and in order.
//   versions   The versions of Spring that it runs in. By default all.
//   fails      What Spring says when it refuses to start, or a table of that by version.
//   before     Its wiring in Spring, where the findings alone do not tell. `after` is that once fixed.

function sourcesOf(codes = {}) {
  return Object.fromEntries(
    Object.entries(codes).map(([name, code]) => {
      const path = name.includes('/') ? name : `app/${name}`
      return [`${path}.java`, javaFile(code, path.split('/')[0])]
    })
  )
}

/** What Spring of that version has to say as it refuses to start. Undefined if it starts. */
export function failureIn(version, { fails }) {
  const text = typeof fails === 'object' ? (fails[version] ?? '') : fails
  if (text?.trim() === '') throw new Error('An empty `fails` would accept any failure')
  return text
}

export function expand(fixture) {
  const marked = sourcesOf(fixture.files)
  const expected = Object.entries(marked).flatMap(([path, text]) =>
    text.split('\n').flatMap((line, index) => {
      const marker = / \/\/ (flagged|notice)$/.exec(line)?.[1]
      return marker ? `${path}:${index + 1} ${marker}` : []
    })
  )
  const files = Object.fromEntries(
    Object.entries(marked).map(([path, text]) => [
      path,
      text.replace(/ \/\/ (flagged|notice)$/gm, '')
    ])
  )
  const classes = Object.keys(files).map((path) => path.replace('.java', '').replace('/', '.'))
  const register =
    fixture.register?.map((name) => (name.includes('.') ? name : `app.${name}`)) ?? classes
  const library = sourcesOf(fixture.library)
  return { files: { ...files, ...fixture.resources }, library, expected: expected.sort(), register }
}

/** A finding's safe fix, or else why it has none and the unsafe one, if there is one. */
export function remedyOf(finding) {
  const { doubts } = finding
  const [fix, unsafeFix] = [safeFixOf(finding), doubtedFixOf(finding)]
  return { fix, kind: doubts[0]?.kind, reason: fix ? undefined : explain(doubts), unsafeFix }
}

/** The files once the unsafe fixes of the findings are applied. Undefined if they have none. */
export function withUnsafeFixes(files, findings) {
  const fixes = new Set(findings.flatMap((finding) => remedyOf(finding).unsafeFix ?? []))
  if (fixes.size === 0) return undefined
  const edits = new Map()
  for (const fix of fixes) {
    // Two unsafe fixes may be rivals for one place.
    const joined = [...(edits.get(fix.path) ?? []), ...fix.edits]
    if (!haveOverlap(joined)) edits.set(fix.path, joined)
  }
  const texts = [...edits].map(([path, each]) => [path, applyEdits(files[path], each)])
  return { ...files, ...Object.fromEntries(texts) }
}

/** With only the rule under test, so that each table shows one rule's fix. */
export function onlyRule(rule) {
  const others = [
    'direct-bean-call',
    'unproxyable-configuration',
    'non-static-post-processor',
    'unloaded-configuration'
  ]
  return { rules: [...others.map((id) => `${id}=off`), `${rule}=warning`].join() }
}

function describeLeft(finding, files) {
  const { kind, reason, unsafeFix } = remedyOf(finding)
  return leftAt(
    finding.location,
    files,
    unsafeFix
      ? `${kind}, with ${unsafeFix.applicability === 'likely' ? 'a likely' : 'an unsafe'} fix`
      : kind,
    reason
  )
}

/** `table` is the name of the file in `fixtures/` that has the fixtures. */
export function testFixtures(rule, table, fixtures) {
  testWithSnapshots(table, fixtures, async (fixture, expectSnapshot) => {
    const { files, expected } = expand(fixture)
    const repository = { ...PARTS, ...files }
    const { findings, skipped, fixed, left } = await fixFiles(repository, onlyRule(rule))
    const unsafe = withUnsafeFixes(fixed, left)

    expectSnapshot([
      ...changesBy('--fix', repository, fixed),
      ...left.map((finding) => describeLeft(finding, fixed)),
      ...changesBy('the unsafe fixes', fixed, unsafe ?? fixed)
    ])
    expect(skipped).toEqual([])
    const places = findings.map(
      (each) => `${placeOf(each)} ${each.level === 'notice' ? 'notice' : 'flagged'}`
    )
    expect([...new Set(places)].sort()).toEqual(expected)
    expect(left.map((each) => remedyOf(each).kind)).toEqual([fixture.withheld ?? []].flat())
    if (fixture.unsafe === false) expect(unsafe).toBeUndefined()
    if (fixture.says) expect(findings[0].message).toContain(fixture.says)
    if (fixture.harms) expect(findings[0].harms).toEqual(fixture.harms)

    const unscreened = await reportsIn(repository, { isScreened: false })
    expect(unscreened.length).toBeGreaterThanOrEqual(findings.length)
    expect(await reportsIn(repository, {})).toEqual(unscreened)
    expect(await reportsIn(repository, { isWholeScan: true })).toEqual(unscreened)
  })
}
