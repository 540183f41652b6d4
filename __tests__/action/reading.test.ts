import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { isRefused, openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const many = (count, fileOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => fileOf(index)))

test.concurrent('past 3,000 files the analysis is partial', async () => {
  const head = {
    'a/Shop.java': shop(),
    ...many(3000, (index) => [`docs/${index}.txt`, `${index}\n`])
  }
  const { pull, run } = await openPullRequest({}, head)
  const { summary } = await run()

  expect(pull.comments).toHaveLength(1)
  expect(summary).toMatch(/Partial analysis[^]*only the first 3000 changed files/)
})

test.concurrent(
  'without a patch, new and older findings are still told apart, in the summary',
  async () => {
    const { pull, run } = await openPullRequest(
      { ...TYPES, [SHOP]: shop({ methods: clientMethods(1) }) },
      { [SHOP]: shop({ methods: clientMethods(2) }) }
    )
    pull.withoutPatch.add(SHOP)
    const { writes, summary, outputs } = await run()

    expect([writes, outputs.findings]).toEqual([[], '1'])
    expect(summary).toMatch(/Client client1\(Pool pool\)[^]*Already there[^]*Shop\.java:16/)
  }
)

test.concurrent('without a patch, an error is not taken for an older one', async () => {
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ annotation: '@Configuration' }) },
    { [SHOP]: shop({ annotation: '@Configuration\nfinal' }) }
  )
  pull.withoutPatch.add(SHOP)

  expect(await run()).toMatchObject({ code: 1, writes: [] })
})

test.concurrent.each([
  ['new', { methods: [] }, {}],
  ['touched', {}, { uses: 'pool(), 1' }]
])('the comment on a %s finding stays when its file loses its patch', async (_, before, after) => {
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop(before) },
    { [SHOP]: shop(after) }
  )
  await run()
  pull.withoutPatch.add(SHOP)

  expect(pull.suggestions).not.toEqual([])
  expect(await run()).toMatchObject({ writes: [], outputs: { findings: '1' } })
})

test.concurrent('many files without a patch cost one more archive', async () => {
  const files = (modifier) =>
    many(40, (index) => [`C${index}.java`, `${modifier}class C${index} {}\n`])
  const { pull, run } = await openPullRequest(
    { ...TYPES, ...files(''), [SHOP]: shop({ annotation: '@Configuration' }) },
    { ...files('final '), [SHOP]: shop() }
  )
  pull.withoutPatch = new Set(pull.changed.map(({ filename }) => filename))
  const { outputs, requests, summary } = await run()

  expect(outputs.findings).toBe('1')
  expect(summary).not.toContain('Partial')
  expect(requests.filter(({ route }) => /blobs|tarball/.test(route))).toHaveLength(2)
})

test.concurrent('a file that is renamed to Java is new', async () => {
  const { run } = await openPullRequest(
    { ...TYPES, 'Shop.txt': shop() },
    { 'Shop.txt': null, [SHOP]: shop() }
  )

  expect((await run()).outputs.findings).toBe('1')
})

test.concurrent(
  'a moved file keeps its older findings, and a new one is posted under the new path',
  async () => {
    const moved = SHOP.replace('main', 'test')
    const { pull, run } = await openPullRequest(
      { ...TYPES, [SHOP]: shop() },
      { [SHOP]: null, [moved]: shop() }
    )
    expect((await run()).writes).toEqual([])

    pull.push({ [moved]: shop().replace(/}\n$/, `\n${clientMethods(1)}}\n`) })
    await run()
    expect(pull.comments).toMatchObject([{ path: moved, line: 21 }])
  }
)

test.concurrent('deletions, submodules and links are not read as sources', async () => {
  const outside = writeFiles(scratchFolder(), { 'Secret.java': shop() })
  const { pull, run } = await openPullRequest({ ...TYPES, [SHOP]: shop() }, { [SHOP]: null })
  symlinkSync(join(outside, 'Secret.java'), join(pull.repository.folder, 'Link.java'))
  const inner = ['-C', writeFiles(join(pull.repository.folder, 'module.java'), { a: 'a' })]
  pull.repository.git(...inner, 'init', '-q')
  pull.repository.git(...inner, 'commit', '-q', '--allow-empty', '-m', 'Start')
  pull.push({})
  const { code, outputs, requests } = await run({ workspace: pull.repository.folder })

  expect(pull.changed.map(({ filename }) => filename)).toEqual(['Link.java', 'module.java', SHOP])
  expect([code, outputs.findings]).toEqual([0, '0'])
  expect(requests.filter(isRefused)).toEqual([])
})

test.concurrent(
  'many findings are sent fifty at a time, in a summary that fits in bytes',
  async () => {
    const path = `src/${'設定'.repeat(30)}/Shop.java`
    const { pull, run } = await openPullRequest(TYPES, {
      [path]: shop({ methods: clientMethods(130) })
    })
    const { requests, summary } = await run()

    expect(requests.filter(isRefused)).toEqual([])
    expect(pull.comments).toHaveLength(30)
    expect(pull.checkRuns[0].output.annotations).toHaveLength(130)
    expect(pull.checkRuns[0].output.summary).toContain('There is no room for')
    expect(summary.match(/^\| warning/gm)).toHaveLength(130)
  }
)

test.concurrent('a broken file and a Kotlin file are listed, and the others reviewed', async () => {
  const { pull, run } = await openPullRequest(TYPES, {
    [SHOP]: shop(),
    'src/Broken.java': 'class Broken {\n    @Bean Object a( {}\n}\n',
    'src/Beans.kt': 'class Beans { @Bean fun a() = 1 }\n',
    'src/Plain.kt': 'class Plain\n'
  })
  const { summary } = await run()

  expect(pull.suggestions).toHaveLength(1)
  expect(summary).toContain(
    '- `src/Beans.kt`: Kotlin is not analysed\n- `src/Broken.java`: syntax error at line 2'
  )
  expect(summary).not.toContain('Plain.kt')
})

test.concurrent(
  'a hostile path or source text stays text in comments, the summary and the log',
  async () => {
    const path = 'a `b`|<img>@team ##[error]x\n::error::y/Shop.java'
    const uses = 'pool(), "``` @team ##[error] <!-- bean-review:v1 -->"'
    const { pull, server, run } = await openPullRequest(TYPES, {
      [path]: shop({ uses }),
      [`${path}.Broken.java`]: '@Bean class {'
    })
    await run()
    server.permissions = { contents: 'read', 'pull-requests': 'read' }
    const { log, summary } = await run({ inputs: { 'dry-run': true } })

    expect(log).not.toMatch(/##\[|^::error/m)
    expect(summary.replace(/(`+).*?\1(?!`)/g, '')).not.toMatch(/<img|@team/)
    expect(pull.comments[0].body).toContain('````suggestion')
    pull.commitSuggestions()
    expect(pull.repository.read(path)).toBe(
      shop({ ...FIXED, uses: uses.replace('pool()', 'pool') })
    )
  }
)
