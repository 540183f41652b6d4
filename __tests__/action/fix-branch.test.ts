import { chmodSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { parse } from 'yaml'
import { MAX_FILES } from '../../src/github/fix-branches.js'
import { ROOT } from '../support/folders.js'
import { failing, openPullRequest } from '../support/scenario.js'
import {
  clientMethod,
  FIXED,
  METER,
  NAMESAKE,
  SHOP,
  shop,
  statements,
  TYPES
} from '../support/shop.js'

const FULL = { annotation: '@Configuration' }
const ON = { inputs: { 'fix-branch': true } }
const MAY_WRITE = { permissions: { contents: 'write', 'pull-requests': 'write', checks: 'write' } }
const OTHER_CHANGE = { 'README.md': 'More\n' }

/** A pull request that switches proxying off, and so leaves the call outside its diff. */
function unproxying({ options = {}, base = {}, head = {}, settings = MAY_WRITE } = {}) {
  return openPullRequest(
    { ...TYPES, [SHOP]: shop({ ...options, ...FULL }), ...base },
    { [SHOP]: shop(options), ...head },
    settings
  )
}

const ownBranches = (pull) => Object.keys(pull.branches).filter((name) => name.startsWith('bean-'))
const formOf = ({ body }) => new URL(/\[Open a pull request\]\((\S+)\)/.exec(body)[1])
const allWrites = ({ requests }) =>
  requests.filter(({ route }) => !/^GET|graphql|check-runs/.test(route))
const shown = (pull, ref, path = SHOP) => pull.repository.bytes('show', `${ref}:${path}`)

test.concurrent(
  'the comment links a branch, whose merge leaves the next review clean',
  async () => {
    const { pull, server, run, runBundle } = await unproxying()
    const first = await runBundle(ON)
    const [branch] = ownBranches(pull)
    const form = formOf(pull.live[0])

    expect(form.origin + form.pathname).toBe(
      `${server.origin}/acme/shop/compare/feature...${branch}`
    )
    expect([...form.searchParams]).toEqual([
      ['quick_pull', '1'],
      ['title', 'Apply the fixes of bean-review'],
      ['body', 'Fixes 1 finding in #7.']
    ])
    expect(pull.live[0].body).not.toContain('npx')
    expect(pull.repository.git('rev-list', `${pull.head}..${branch}`, '--parents').trim()).toBe(
      `${pull.branches[branch]} ${pull.head}`
    )
    expect([first.code, first.log]).toEqual([0, expect.not.stringContaining('::warning')])
    expect(allWrites(await run(ON))).toEqual([])

    pull.merge(branch)
    expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
    expect((await run(ON)).outputs).toMatchObject({ findings: '0', 'patch-file': '' })
    expect([pull.live, ownBranches(pull)]).toEqual([[], []])
  }
)

test.concurrent('a new head gets a new branch, and the comment its link', async () => {
  const { pull, run } = await unproxying()
  await run(ON)
  const [[old], [{ id }]] = [ownBranches(pull), pull.live]
  pull.push(OTHER_CHANGE)
  await run(ON)

  expect(ownBranches(pull)).toEqual([expect.stringContaining(`/pr-7/${pull.head.slice(0, 8)}`)])
  expect(ownBranches(pull)).not.toContain(old)
  expect(pull.live).toMatchObject([{ id, body: expect.stringContaining(ownBranches(pull)[0]) }])
})

test.concurrent.each([
  ["another's commit on top", (pull, name) => pull.commitOn(name, name)],
  ["another's commit in its place", (pull, name) => pull.commitOn(name, `${name}^`)],
  ['a pull request from it', (pull, head) => pull.others.push({ head, base: 'feature' })],
  ['a pull request into it', (pull, base) => pull.others.push({ head: 'more', base })]
])('a branch with %s stays', async (_, use) => {
  const { pull, run } = await unproxying()
  await run(ON)
  const [name] = ownBranches(pull)
  use(pull, name)
  const tip = pull.branches[name]
  pull.push(OTHER_CHANGE)
  await run(ON)
  pull.state = 'closed'
  await run(ON)

  expect([ownBranches(pull), pull.branches[name]]).toEqual([[name], tip])
})

test.concurrent(
  'closing removes the last branch, and none of another pull request or step',
  async () => {
    const { pull, run } = await unproxying()
    const neighbour = `bean-review/pr-71/abc-${pull.head.slice(0, 10)}`
    pull.repository.git('branch', neighbour, pull.head)
    await run({ inputs: { ...ON.inputs, include: 'src' } })
    const kept = ownBranches(pull)
    await run(ON)
    expect(ownBranches(pull)).toHaveLength(3)
    pull.state = 'closed'
    await run(ON)

    expect(ownBranches(pull)).toEqual(kept)
  }
)

test.concurrent(
  'the commit has the safe and likely fixes, but no unsafe or dismissed one',
  async () => {
    const named = (name, text) => [SHOP.replace('Shop', name), text.replace('Shop', name)]
    const likely = shop({ methods: [METER, clientMethod({ uses: 'meter()' })] }).replace(
      /pool/g,
      'a'
    )
    const changed = shop({ before: ['Pool own = b();', 'own.tune();'], uses: 'own' })
    const added = Object.fromEntries([
      named('Likely', likely),
      named('Unsafe', changed.replace('pool', 'b')),
      named('Dismissed', shop().replace(/pool/g, 'c'))
    ])
    const { pull, run } = await unproxying({ head: added })
    const filesOfBranch = () =>
      pull.repository
        .git('diff', '--name-only', pull.head, ownBranches(pull)[0])
        .match(/\w+(?=\.java)/g)
    await run(ON)
    expect(filesOfBranch()).toEqual(['Dismissed', 'Likely', 'Shop'])
    pull.live.find(({ path }) => path.includes('Dismissed')).isResolved = true
    await run(ON)
    expect(filesOfBranch()).toEqual(['Likely', 'Shop'])
    await run({ inputs: { ...ON.inputs, suggestions: 'safe' } })
    expect(filesOfBranch()).toEqual(['Shop'])
  }
)

const commented = (text) => text.replace('class Shop', '// café\nclass Shop')
test.concurrent.each([
  [
    'CRLF and a byte-order mark',
    (text) => Buffer.from(`\ufeff${commented(text)}`.replaceAll('\n', '\r\n'))
  ],
  ['Latin-1', (text) => Buffer.from(commented(text), 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${commented(text)}`, 'utf16le')]
])('a file keeps %s, and its mode, in the branch and in the patch', async (_, encode) => {
  const { pull, run } = await unproxying({
    base: { [SHOP]: encode(shop(FULL)) },
    head: { [SHOP]: encode(shop()) }
  })
  const { repository } = pull
  chmodSync(join(repository.folder, SHOP), 0o755)
  pull.push({})
  const { outputs, summary } = await run(ON)
  const [branch] = ownBranches(pull)

  expect(shown(pull, branch)).toEqual(encode(shop(FIXED)))
  expect(repository.git('ls-tree', branch, SHOP)).toMatch(/^100755 /)
  expect([summary, ...pull.live.map(({ body }) => body)].join()).toContain(branch)
  repository.git('apply', outputs['patch-file'])
  expect(repository.git('diff', branch)).toBe('')
})

const manyFiles = (options) =>
  Object.fromEntries(
    Array.from({ length: MAX_FILES }, (_, at) => [
      SHOP.replace('Shop', `Shop${at}`),
      shop(options).replace('Shop', `Shop${at}`).replace(/pool/g, `pool${at}`)
    ])
  )
test.concurrent.each([
  ['comes from a fork', {}, (pull) => (pull.headRepository = 'stranger/shop')],
  ['comes from a fork', {}, (pull) => (pull.headRepository = undefined)],
  ['the token lacks `contents: write`', { settings: {} }],
  ["one of the repository's rules", { settings: { ...MAY_WRITE, forbidsBranches: true } }],
  [`more than ${MAX_FILES} files`, { base: manyFiles(FULL), head: manyFiles() }]
])(
  'where it says "%s", the comment has the diff and the command',
  async (cause, scenario, edit) => {
    const { pull, run } = await unproxying(scenario)
    edit?.(pull)
    const { code, outputs } = await run(ON)

    expect([code, ownBranches(pull)]).toEqual([0, []])
    expect(pull.live[0].body).toMatch(
      /```diff[^]*\n\nThere is no branch with this fix, as .*\.\n\nTo apply/
    )
    expect(pull.live[0].body).toContain(cause)
    expect(readFileSync(outputs['patch-file'], 'utf8')).toContain('+    Client client(')
  }
)

test.concurrent("the name of the author's branch stays text", async () => {
  const { pull, run } = await unproxying()
  pull.headName = 'a/b)@x`$(y)#1&z<é>'
  await run(ON)
  const { pathname, hash, searchParams } = formOf(pull.live[0])

  expect(decodeURIComponent(pathname)).toContain(`/compare/${pull.headName}...bean-review/`)
  expect([hash, searchParams.size]).toEqual(['', 3])
  expect(pull.live[0].body).not.toMatch(/@x|\$\(y|<é>/)
})

test.concurrent.each([
  ['without the input', {}, {}, 1],
  ['in a dry run', { inputs: { ...ON.inputs, 'dry-run': true } }, {}, 0],
  ['for an unsafe fix', ON, { base: { ...NAMESAKE, [SHOP]: shop({ uses: '' }) } }, 0],
  ['where every fix is a suggestion', ON, { base: { [SHOP]: shop({ uses: '' }) } }, 0]
])('there is no branch %s', async (_, options, scenario, hints) => {
  const { pull, run } = await unproxying(scenario)
  const { summary, outputs } = await run(options)

  expect([outputs.findings, ownBranches(pull)]).toEqual(['1', []])
  expect(summary.split('`fix-branch: true`')).toHaveLength(hints + 1)
})

test.concurrent('an overtaken run makes no branch, and removes none', async () => {
  const { pull, server, run } = await unproxying()
  await run(ON)
  const before = pull.branches
  pull.push(OTHER_CHANGE)
  server.intercept = ({ route }) => void (route.includes('matching-refs') && pull.push({ a: '' }))

  expect(allWrites(await run(ON))).toEqual([])
  expect(pull.branches).toEqual({ ...before, feature: pull.head })
})

test.concurrent(
  'the example for autofix.ci applies the safe fixes, with a token that only reads',
  async () => {
    const { permissions, jobs } = parse(readFileSync(join(ROOT, 'examples/autofix.yml'), 'utf8'))
    const { pull, runBundle } = await unproxying({ settings: { permissions } })
    const { code, outputs, log } = await runBundle({ inputs: jobs.fix.steps[1].with })
    pull.repository.git('apply', outputs['patch-file'])

    expect([code, log]).toEqual([0, expect.not.stringContaining('lacks')])
    expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
  }
)

const linkedBranch = (comment) => formOf(comment).pathname.split('...')[1]

test.concurrent.each([
  ['lists the branches', /matching-refs/, { [SHOP]: shop(FIXED) }],
  ['stores its tree', /POST .*git\/trees/, OTHER_CHANGE]
])('a run that is overtaken as it %s leaves the newer branch and link', async (_, at, change) => {
  const { pull, server, run } = await unproxying()
  await run(ON)
  pull.push(change)
  server.intercept = async ({ route }) => {
    if (!at.test(route)) return
    server.intercept = () => undefined
    pull.push({ [SHOP]: shop(), 'NEWS.md': 'Newer\n' })
    await run(ON)
  }
  await run(ON)

  expect(linkedBranch(pull.live[0])).toContain(pull.head.slice(0, 8))
  expect(ownBranches(pull)).toContain(linkedBranch(pull.live[0]))
})

test.concurrent('GitHub, and not the event, says whether the pull request is closed', async () => {
  const { pull, run } = await unproxying()
  const side = (sha, ref) => ({ sha, ref, repo: { full_name: 'acme/shop' } })
  const event = (state) => ({
    ...ON,
    payload: {
      pull_request: {
        number: 7,
        state,
        head: side(pull.head, 'feature'),
        base: side(pull.base, 'main')
      }
    }
  })

  pull.state = 'closed'
  expect(allWrites(await run(event('open')))).toEqual([])
  pull.state = 'open'
  await run(event('closed'))
  expect(ownBranches(pull)).toEqual([linkedBranch(pull.live[0])])
})

test.concurrent('a branch that somebody has changed is no longer linked', async () => {
  const { pull, run } = await unproxying()
  await run(ON)
  const [name] = ownBranches(pull)
  pull.commitOn(name, `${name}^`)
  await run(ON)

  expect(pull.live[0].body).not.toContain(name)
})

test.concurrent('for a lost annotation, the patch adds it as the suggestion does', async () => {
  const { pull, run } = await unproxying({ options: { annotation: '' } })
  const { outputs } = await run(ON)
  pull.repository.git('apply', outputs['patch-file'])

  expect(pull.repository.read(SHOP)).toMatch(
    /@Configuration\s+class Shop[^]*new Client\(pool\(\)\)/
  )
})

test.concurrent('there is no patch where the dismissals cannot be read', async () => {
  const { server, run } = await unproxying()
  server.intercept = failing(/GET .*comments/, { status: 404 })

  expect((await run()).outputs).toMatchObject({ findings: '1', 'patch-file': '' })
})

test.concurrent('a comment that is cut short keeps its link', async () => {
  const method = (name) =>
    `    @Bean\n    Client ${name}(Shop shop) {\n        return new Client(shop.pool());\n    }\n`
  const callers = [...'ABCD'].map((name) => [
    SHOP.replace('Shop', name),
    `package shop;\nimport org.springframework.context.annotation.*;\n@Configuration\nclass ${name} {\n${Array.from({ length: 60 }, (_, at) => method(`client${name}${at}`)).join('\n')}}\n`
  ])
  const { pull, run } = await unproxying({ base: Object.fromEntries(callers) })
  await run(ON)

  expect(pull.live[0].body).toContain('The command line tool shows the rest.')
  expect([linkedBranch(pull.live[0])]).toEqual(ownBranches(pull))
})

test.concurrent('with safe suggestions only, a comment links its safe part', async () => {
  const deep = (uses) => ({
    [SHOP]: shop({ methods: [METER, clientMethod({ before: statements(6), uses })] })
  })
  const { pull, run } = await openPullRequest(
    { ...TYPES, ...deep('') },
    deep('pool(), meter()'),
    MAY_WRITE
  )
  await run({ inputs: { ...ON.inputs, suggestions: 'safe' } })

  expect(pull.live[0].body).toMatch(/--likely-fixes[^]*to get 1 of these 2 fixed/)
  expect([linkedBranch(pull.live[0])]).toEqual(ownBranches(pull))
})
