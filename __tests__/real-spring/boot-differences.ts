// What counts as harm, given the probe's answers. Each exemption has a name in capitals, and under
// that name boot-judge.test.ts shows both what it lets pass and a fault that is caught beside it.

const KINDS = { bean: 'a bean changes', job: 'other code breaks', note: 'behaviour changes' }

const valuesOf = (answer) => answer?.split(' | ') ?? []
const isFailure = (value) => value === undefined || /throws |failed/.test(value)

/**
 * The faults of a fix, each as a kind and a detail. `twin` is the proxied application. `traced` is
 * the original with its callees traced, and is needed only if the twin does not start.
 */
export function* differences(trial, { before, after, twin, traced }) {
  for (const key of Object.keys({ ...before, ...after })) {
    const [what, name] = key.split(' ')
    const [was, is, proxied] = [before[key], after[key], twin[key]]
    const detail = `${key}: was ${was}, is ${is}, proxied ${proxied ?? twin.detail}`
    if (what === 'site' && trial.fixedSites.includes(name)) {
      if (!holdsItsBean(trial, name, { before, after, twin })) yield ['another object', detail]
    } else if (what === 'made') {
      // NO LONGER MADE: a lazy bean that only the direct call needed.
      if (is && !was && !isDue(trial, name, twin, traced)) yield ['made too soon', detail]
    } else if (is === was || isFailure(was)) {
      // FAILED BEFORE: no fix can make that worse.
    } else if (what === 'site') {
      // AS PROXIED: a fix that switches proxying on also cures the calls that it was not made for.
      // So does a fix for one of the two calls of a site, and the other keeps what it had.
      const fresh = valuesOf(is).filter((value) => !valuesOf(was).includes(value))
      const isCured =
        twin.status === 'starts' && !valuesOf(proxied).includes('*')
          ? fresh.every((value) => valuesOf(proxied).includes(value))
          : holdsByName(trial, name, { before, after: { ...after, [key]: fresh.join(' | ') } })
      if (isFailure(is) || !(is === proxied || (fresh.length > 0 && isCured))) {
        yield ['another call breaks', detail]
      }
    } else if (KINDS[what]) {
      // MEANT FOR THE BEAN: a caller changed its copy and dropped it, and the likely fix says so.
      if (trial.meansTheBean && (is === proxied || twin.status !== 'starts')) continue
      // Otherwise the twin is no guide here: its callers change the shared bean too.
      yield [KINDS[what], detail]
    }
  }
}

/** The faults of `--unproxy`, for which the original is the guide in everything. */
export function* unproxyDifferences(before, after) {
  for (const key of Object.keys({ ...before, ...after })) {
    const [what] = key.split(' ')
    const [was, is] = [before[key], after[key]]
    // FAILED BEFORE, though what was not there must not appear.
    if (was === is || (was && isFailure(was))) continue
    const kind = {
      ...KINDS,
      site: 'another object',
      copies: 'another object',
      made: 'made at another time'
    }[what]
    yield [kind, `${key}: was ${was}, is ${is}`]
  }
}

/** Whether start-up has a reason to make a bean that the original did not make. */
function isDue({ sites, fixedSites }, name, twin, traced) {
  // MADE BY THE TWIN: the call ran at start-up, and now asks for the bean.
  if (twin.status === 'starts') return Boolean(twin[`made ${name}`])
  // RAN BEFORE: the same, without a twin. Only a callee is judged, since nothing shows what it needs.
  const isCallee = fixedSites.some((site) => /^s\d$/.test(site) && sites[site].names[0] === name)
  return !isCallee || Boolean(traced[`ran ${name}`])
}

function holdsItsBean(trial, site, answers) {
  const [was, is, proxied] = ['before', 'after', 'twin'].map(
    (each) => answers[each][`site ${site}`]
  )
  // FAILED BEFORE, or was never reached.
  if (isFailure(is)) return isFailure(was)
  // OPEN CALL BELOW: the twin makes the outer bean from a call that is still direct here.
  const isAboveOpenCall =
    site.endsWith('outer') && !trial.fixedSites.includes(site.replace('outer', ''))
  if (isAboveOpenCall || isFailure(proxied)) return holdsByName(trial, site, answers)
  if (is === proxied && !is.includes('*')) return true
  // UNSOUND TWIN: it holds a copy, a closed bean or the stand-in of a factory.
  return /\*|closed=true|stand-in/.test(proxied) && holdsByName(trial, site, answers)
}

function holdsByName({ sites, fixedSites }, site, { before, after }) {
  const { names, isDefault, isPrototype } = sites[site]
  const values = valuesOf(after[`site ${site}`])
  // BACKED OFF: a default that is not there has given way to a bean of any name.
  const hasBackedOff = isDefault && !after[`bean ${names[0]}`]
  const allowed = hasBackedOff ? beansOf(after) : names
  // FEWER CALLS: a fixed outer call no longer runs the caller a second time.
  const isCounted = isPrototype && !fixedSites.includes(`${site}outer`)
  const instances = values.filter((value) => /#\d+$/.test(value)).length
  if (isCounted && instances > 0 && instances < Number(before[`copies ${site}`])) return false
  return values.every((value) => {
    if (value.includes('*')) return false
    const name = /<&?(.*)>/.exec(value)?.[1]
    if (name) return hasBackedOff || names.includes(name)
    // ITS STATE: the site records what it read from the bean.
    if (value.startsWith('size=')) {
      return allowed.some((each) => after[`bean ${each}`]?.replace('advised ', '') === value)
    }
    // AS BEFORE: the site records a number, a text or the branch that makes no call.
    return valuesOf(before[`site ${site}`]).includes(value)
  })
}

const beansOf = (answer) => Object.keys(answer).flatMap((key) => /^bean (.*)/.exec(key)?.[1] ?? [])
