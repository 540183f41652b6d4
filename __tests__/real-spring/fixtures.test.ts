import { beforeAll, describe, expect, test } from '@jest/globals'
import { CALLS } from '../fixtures/calls.js'
import { CONTAINER } from '../fixtures/container.js'
import { FIXES } from '../fixtures/fixes.js'
import { HARMS } from '../fixtures/harms.js'
import { FOUND_BY_SEARCH } from '../fixtures/found-by-search.js'
import { INDIRECT_CALLERS } from '../fixtures/indirect-callers.js'
import { INHERITANCE } from '../fixtures/inheritance.js'
import { LIBRARIES } from '../fixtures/libraries.js'
import { LOMBOK } from '../fixtures/lombok.js'
import { MODES } from '../fixtures/modes.js'
import { NEEDLESS } from '../fixtures/needless-proxy.js'
import { POST_PROCESSORS } from '../fixtures/non-static-post-processor.js'
import { OUT_OF_TURN } from '../fixtures/out-of-turn.js'
import { PLAINEST } from '../fixtures/plainest.js'
import { PULLED_IN } from '../fixtures/pulled-in.js'
import { REGISTRATION } from '../fixtures/registration.js'
import { UNLOADED } from '../fixtures/unloaded-configuration.js'
import { UNPROXYABLE } from '../fixtures/unproxyable-configuration.js'
import { REWRITES } from '../fixtures/rewrites.js'
import { SHOWN } from '../fixtures/shown.js'
import { UNPROVED } from '../fixtures/unproved.js'
import { VALUE_FLOW } from '../fixtures/value-flow.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { fixFiles } from '../support/engine.js'
import { expand, failureIn, onlyRule, remedyOf, withUnsafeFixes } from '../support/fixture.js'
import { PARTS } from '../support/java.js'
import { SLOW, startInSpring, VERSIONS } from './probe.js'

// In a wiring such as `client=[pool*]`, the star marks an object that Spring does not manage.

const STARTS = { status: 'starts' }

const JUDGES = {
  'direct-bean-call'({ fixture, isFound, isFixed }, before, after) {
    expect(before).toMatchObject(STARTS)
    if (fixture.before === undefined) expect(before.wiring.includes('*')).toBe(isFound)
    else expect(before.wiring).toBe(fixture.before)
    if (!isFixed) return
    const wiring = fixture.after ?? before.wiring.replaceAll('*', '')
    expect(after).toMatchObject({ ...STARTS, wiring })
  },
  'unproxyable-configuration'({ fails, isFound, isFixed }, before, after) {
    expect(before).toMatchObject(
      isFound && fails
        ? { status: 'does not start', detail: expect.stringContaining(fails) }
        : STARTS
    )
    if (isFixed) {
      expect(after).toMatchObject({ ...STARTS, wiring: expect.not.stringContaining('*') })
    }
  },
  'non-static-post-processor'({ fixture, fails, isFound, isFixed }, before, after) {
    const wiring = fixture.before ?? (isFound ? 'client=[null]' : 'client=[injected]')
    expect(before).toMatchObject(fails ? { detail: expect.stringContaining(fails) } : { wiring })
    if (isFixed) expect(after.wiring).toBe(fixture.after ?? 'client=[injected]')
  },
  'unloaded-configuration'({ fixture, isFound, isFixed }, before, after) {
    const loaded = { ...STARTS, wiring: 'client=[loaded]' }
    expect(before).toMatchObject(
      isFound || fixture.before === '' ? { ...STARTS, wiring: '' } : loaded
    )
    if (isFixed) expect(after).toMatchObject(loaded)
  },
  'needless-proxy'({ isFixed }, before, after) {
    expect(before).toMatchObject({ ...STARTS, wiring: expect.not.stringContaining('*') })
    if (isFixed) expect(after).toEqual({ ...before, proxies: before.proxies - 1 })
  }
}

const TABLES = [
  ...[
    MODES,
    CALLS,
    LOMBOK,
    LIBRARIES,
    REGISTRATION,
    HARMS,
    CONTAINER,
    FIXES,
    REWRITES,
    PLAINEST,
    SHOWN,
    UNPROVED,
    VALUE_FLOW,
    WITHHELD,
    INDIRECT_CALLERS,
    INHERITANCE,
    FOUND_BY_SEARCH,
    OUT_OF_TURN
  ].map((table) => ['direct-bean-call', table]),
  ['unproxyable-configuration', UNPROXYABLE],
  ['non-static-post-processor', POST_PROCESSORS],
  ['non-static-post-processor', PULLED_IN],
  ['unloaded-configuration', UNLOADED],
  ['needless-proxy', NEEDLESS]
]
// `FIXTURES=pattern` runs only those whose rule and name match.
const chosen = new RegExp(process.env.FIXTURES ?? '')
const cases = TABLES.flatMap(([rule, table]) =>
  Object.entries(table).map(([name, fixture]) => ({ rule, name, fixture }))
).filter(({ rule, name }) => chosen.test(`${rule}: ${name}`))
let results

/** The files after `--fix --likely-fixes`. Undefined where that does no more than `--fix`. */
async function likelyFixed(files, rule, left) {
  if (!left.some(({ fix }) => fix?.applicability === 'likely')) return undefined
  const { fixed } = await fixFiles({ ...PARTS, ...files }, { ...onlyRule(rule), upTo: 'likely' })
  return Object.fromEntries(Object.keys(files).map((path) => [path, fixed[path]]))
}

beforeAll(async () => {
  const applications = []
  for (const [index, each] of cases.entries()) {
    const { files, library, register } = expand(each.fixture)
    const { findings, fixed, left } = await fixFiles({ ...PARTS, ...files }, onlyRule(each.rule))
    const changed = Object.fromEntries(Object.keys(files).map((path) => [path, fixed[path]]))
    const unsafe = withUnsafeFixes(changed, left)
    const likely = await likelyFixed(files, each.rule, left)
    Object.assign(each, {
      hasLikelyFix: likely !== undefined,
      index,
      hasUnsafeFix: unsafe !== undefined,
      isFound: findings.length > 0,
      isFixed: findings.some((finding) => remedyOf(finding).fix)
    })
    const common = { register, versions: each.fixture.versions, circular: each.fixture.circular }
    applications.push({ ...common, id: `before${index}`, files: { ...library, ...files } })
    if (each.isFixed) {
      applications.push({ ...common, id: `after${index}`, files: { ...library, ...changed } })
    }
    if (likely) {
      applications.push({ ...common, id: `likely${index}`, files: { ...library, ...likely } })
    }
    if (unsafe) {
      applications.push({ ...common, id: `unsafe${index}`, files: { ...library, ...unsafe } })
    }
  }
  results = await startInSpring(applications)
}, SLOW)

describe.each(VERSIONS)('Spring %s', (version) => {
  const runnable = cases.filter(({ fixture }) => fixture.versions?.includes(version) ?? true)
  test.each(runnable)('$rule: $name', (each) => {
    const { [`before${each.index}`]: before, [`after${each.index}`]: after } = results[version]
    JUDGES[each.rule]({ ...each, fails: failureIn(version, each.fixture) }, before, after)
    const { loud, likely: wiring } = each.fixture
    const likely = results[version][`likely${each.index}`]
    expect(each.hasLikelyFix || (loud ?? wiring) === undefined).toBe(true)
    if (loud) {
      expect(likely).toMatchObject({
        status: 'does not start',
        detail: expect.stringContaining(loud)
      })
    } else if (each.hasLikelyFix) {
      const fixture = { ...each.fixture, after: wiring ?? each.fixture.after }
      const fails = failureIn(version, fixture)
      JUDGES[each.rule]({ ...each, fixture, fails, isFixed: true }, before, likely)
    }
    if (each.hasUnsafeFix) {
      expect(results[version][`unsafe${each.index}`]).not.toMatchObject({
        status: 'does not compile'
      })
    }
  })
})
