import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@jest/globals'
import { scratchFolder, writeFiles } from '../support/folders.js'
import { suggestedLines } from '../support/github/pull-request.js'
import { openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const EMPTY = { ...TYPES, [SHOP]: shop({ methods: [] }) }
const blobs = ({ requests }) => requests.filter(({ route }) => route.includes('blobs')).length
const many = (count, fileOf) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => fileOf(index)))
const plainClasses = (count) =>
  many(count, (index) => [
    `src/main/java/plain/C${index}.java`,
    `package plain;\nclass C${index} {}\n`
  ])

test.concurrent('a checked-out file is used only if it is the blob of the head', async () => {
  const { pull, run } = await openPullRequest(EMPTY, { [SHOP]: shop() })
  const merged = writeFiles(scratchFolder(), {
    ...TYPES,
    [SHOP]: `// From the base branch\n\n${shop()}`
  })

  expect(blobs(await run({ workspace: merged }))).toBe(1)
  expect(blobs(await run({ workspace: pull.repository.folder }))).toBe(0)
  expect(
    blobs(await run({ workspace: writeFiles(merged, { [SHOP]: shop().replaceAll('\n', '\r\n') }) }))
  ).toBe(0)
  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent(
  'in a large repository without a checkout, the fix is qualified and says what was not searched',
  async () => {
    const { pull, run } = await openPullRequest(
      { ...EMPTY, ...plainClasses(200) },
      { [SHOP]: shop() }
    )
    const result = await run()

    expect(blobs(result)).toBe(3)
    expect(suggestedLines(pull.comments[0])[0]).toContain('Qualifier("pool")')
    expect(pull.comments[0].body).toContain('Only a part of the repository could be searched')
    expect(result.summary).toContain('left out 200 files')
  }
)

test.concurrent(
  'evidence is fetched within a budget, and running out makes the analysis partial',
  async () => {
    const fields = Array.from(
      { length: 70 },
      (_, index) => `C${index} c${index}; { c${index}.run(); }`
    )
    const { run } = await openPullRequest(plainClasses(70), {
      'src/main/java/plain/User.java': `package plain;\nclass User {\n${fields.join('\n')}\n}\n`
    })
    const result = await run()

    expect(blobs(result)).toBe(60)
    expect(result.summary).toMatch(/Partial analysis[^]*budget of 60 other files/)
  }
)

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
  expect(requests.filter(({ status }) => status >= 400)).toEqual([])
})

test.concurrent('a truncated tree is read folder by folder, or else reported', async () => {
  const base = { ...EMPTY, ...many(8, (index) => [`docs/${index % 2}/${index}.txt`, '']) }
  const { pull, server, run } = await openPullRequest(
    base,
    { [SHOP]: shop() },
    { maxTreeEntries: 7 }
  )
  expect((await run()).summary).not.toContain('Partial')
  expect(suggestedLines(pull.comments[0])[0]).toBe('    Client client(Pool pool) {')

  server.maxTreeEntries = 1
  expect((await run()).summary).toMatch(/Partial analysis[^]*too large for GitHub to list/)
})

test.concurrent(
  'many findings are sent fifty at a time, in a summary that fits in bytes',
  async () => {
    const path = `src/${'設定'.repeat(30)}/Shop.java`
    const { pull, run } = await openPullRequest(TYPES, {
      [path]: shop({ methods: clientMethods(130) })
    })
    const { requests, summary } = await run()

    expect(requests.filter(({ status }) => status >= 400)).toEqual([])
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

test.concurrent(
  'a class that loses its proxy, with callers that cannot all be searched for, is no clean pass',
  async () => {
    const base = {
      ...TYPES,
      ...plainClasses(100),
      [SHOP]: shop({ ...FIXED, annotation: '@Configuration' })
    }
    const { pull, run } = await openPullRequest(base, { [SHOP]: shop(FIXED) })

    expect((await run()).summary).toMatch(/Partial analysis[^]*left out 100 files/)
    expect((await run({ workspace: pull.repository.folder })).summary).toContain('No findings')
  }
)
