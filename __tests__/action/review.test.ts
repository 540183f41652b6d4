import { readFileSync } from 'node:fs'
import { expect, test } from '@jest/globals'
import { suggestedLines } from '../support/github/pull-request.js'
import { isRefused, openPullRequest } from '../support/scenario.js'
import {
  clientMethod,
  clientMethods,
  FIXED,
  NAMESAKE,
  SHOP,
  shop,
  statements,
  TYPES
} from '../support/shop.js'

const FULL = { annotation: '@Configuration' }
const IMPORTER = {
  'src/main/java/shop/Main.java':
    'package shop;\nimport org.springframework.context.annotation.*;\n@Configuration @Import(Shop.class) class Main {}\n'
}
const SPARE = '    @Bean\n    Pool spare() {\n        return new Pool();\n    }\n'

/** Runs the Action once, and checks that GitHub refused nothing. */
async function review(base, head, options = {}) {
  const { pull, run } = await openPullRequest({ ...TYPES, ...base }, head)
  const result = await run(options)
  expect(result.requests.filter(isRefused)).toEqual([])
  expect(pull.reviews.length).toBeLessThanOrEqual(1)
  return { pull, ...result }
}

const edit = (before, after, options) =>
  review({ [SHOP]: shop(before) }, { [SHOP]: shop(after) }, options)

function committed(pull) {
  pull.commitSuggestions()
  return pull.repository.read(SHOP)
}

test.concurrent('a new file gets one suggestion, a check run and outputs', async () => {
  const { pull, code, summary, outputs } = await review({}, { [SHOP]: shop() })

  expect(code).toBe(0)
  expect(pull.reviews).toMatchObject([{ commit_id: pull.head }])
  expect(pull.comments).toMatchObject([{ path: SHOP, start_line: 15, line: 16 }])
  const [, explanation, , footer] = pull.comments[0].body.split('\n\n')
  expect(explanation).toMatch(/^\*\*[^*]*`pool\(\)`[^*]*\.\*\* .*parameter/)
  expect(footer.replace(/http:[^)]*?(?=\/tools)/, '')).toBe(
    '<sub>warning · [direct-bean-call](/tools/bean-review/blob/v1/docs/rules/direct-bean-call.md) · ' +
      'Intended? Add `// bean-review:ignore`, or resolve this thread.</sub>'
  )
  const annotation = { path: SHOP, start_line: 16, start_column: 27, annotation_level: 'warning' }
  expect(pull.checkRuns).toMatchObject([
    {
      head_sha: pull.head,
      conclusion: 'neutral',
      output: { title: '1 finding', summary, annotations: [annotation] }
    }
  ])
  expect(summary).toContain(`/acme/shop/blob/${pull.head}/${SHOP}#L16)`)
  expect(summary).toContain('Analysed 1 Java file, skipped 0')
  expect(outputs).toMatchObject({ findings: '1', fixable: '1' })
  expect(JSON.parse(readFileSync(outputs['report-file'], 'utf8')).findings).toMatchObject([
    { path: SHOP, line: 16 }
  ])
  expect(committed(pull)).toBe(shop(FIXED))
})

test.concurrent(
  'an edited call under an unchanged signature gets two numbered suggestions',
  async () => {
    const { pull } = await edit({ uses: 'null' }, {})

    expect(pull.comments.map(({ line }) => line)).toEqual([15, 16])
    expect(pull.comments[0].body).toContain('1 of 2: add both to a batch')
    expect(pull.comments[1].body).toContain('2 of 2: add both to a batch')
    expect(committed(pull)).toBe(shop(FIXED))
  }
)

test.concurrent(
  'a signature outside the diff gets a diff and the command, and no suggestion',
  async () => {
    const before = statements(6)
    const { pull } = await edit({ before, uses: 'null' }, { before })

    expect(pull.suggestions).toEqual([])
    expect(pull.comments).toMatchObject([{ line: 22 }])
    expect(pull.comments[0].body).toContain(
      '-    Client client() {\n+    Client client(Pool pool) {'
    )
    expect(pull.comments[0].body).toMatch(
      new RegExp(`/tools/bean-review.git#v1" --fix --diff \\w{12,} --only 97b7fb5b14 ${SHOP}\n`)
    )
  }
)

test.concurrent(
  'switching proxying off gets the parameter fix first and open, and the way back folded',
  async () => {
    const methods = clientMethods(2)
    const { pull } = await edit({ ...FULL, methods }, { methods })

    expect(pull.comments).toMatchObject([{ line: 6 }])
    expect(pull.comments[0].body).toMatch(/Shop\.java#L16\), \[21\].*Shop\.java#L21\)/)
    expect(pull.comments[0].body).toMatch(
      /^[^<]*\+ {4}Client client1\(Pool pool\)[^]*npx [^]*<details>[^]*```suggestion/m
    )
    expect(pull.comments[0].body.match(/<details>/g)).toHaveLength(1)
    expect(committed(pull)).toBe(shop({ ...FULL, methods }))
  }
)

test.concurrent('where some calls are within reach, no button undoes the change', async () => {
  const { pull } = await edit({ ...FULL, methods: clientMethods(2) }, { methods: clientMethods(3) })

  expect(pull.suggestions.map((each) => suggestedLines(each)[0])).toEqual([
    '    Client client1(Pool pool) {',
    '    Client client2(Pool pool) {'
  ])
  expect(pull.comments[0]).toMatchObject({ line: 6, body: expect.stringContaining('```diff') })
})

test.concurrent('a new class that forgot its annotation gets it, for all its calls', async () => {
  const methods = clientMethods(2)
  const { pull } = await review(IMPORTER, { [SHOP]: shop({ annotation: '', methods }) })

  expect(pull.comments).toMatchObject([
    { body: expect.stringMatching(/```suggestion[^]*<details>[^]*client1\(Pool pool\)/) }
  ])
  expect(committed(pull)).toBe(shop({ ...FULL, methods }))
})

test.concurrent('where that annotation is out of reach, the comment still names it', async () => {
  const methods = (...more) => [clientMethod({ name: 'first', uses: '' }), ...more]
  const { pull } = await review(
    { ...IMPORTER, [SHOP]: shop({ annotation: '', methods: methods() }) },
    { [SHOP]: shop({ annotation: '', methods: methods(clientMethod()) }) }
  )

  expect(pull.comments).toMatchObject([
    { body: expect.stringMatching(/```suggestion\n.*Pool pool[^]*Or add `@Configuration`/) }
  ])
})

test.concurrent('a removed annotation is offered back', async () => {
  const { pull } = await edit(FULL, { annotation: '' })

  expect(committed(pull)).toBe(shop(FULL))
})

test.concurrent.each(['//@Configuration', '// Wires the shop.\n'])(
  'an annotation that is replaced by %j is offered back',
  async (annotation) => {
    const { pull } = await edit(FULL, { annotation })

    expect(committed(pull)).toBe(shop({ annotation: `${annotation}\n@Configuration` }))
  }
)

test.concurrent.each([
  '@org.springframework.boot.autoconfigure.AutoConfiguration',
  '@org.springframework.stereotype.Service',
  '@Configuration(proxyBeanMethods = false) final'
])('a change to %s gets no second remedy', async (annotation) => {
  const { pull } = await edit(FULL, { annotation })

  expect(pull.suggestions).toEqual([])
  expect(pull.comments).toMatchObject([{ line: 6, body: expect.stringContaining('```diff') }])
})

test.concurrent('a pull request without Java gets a clean check run and no review', async () => {
  const { pull, requests, outputs } = await review({ [SHOP]: shop() }, { 'README.md': 'Shop\n' })

  expect(pull.reviews).toEqual([])
  expect(pull.checkRuns).toMatchObject([
    { conclusion: 'success', output: { title: 'No findings' } }
  ])
  expect(requests).toHaveLength(5)
  expect(outputs.findings).toBe('0')
})

test.concurrent('an older finding is only in the summary, unless all are asked for', async () => {
  const [before, after] = [{ [SHOP]: shop() }, { [SHOP]: shop({ before: statements(1) }) }]
  const quiet = await review(before, after, { inputs: { 'fail-on': 'warning' } })
  const all = await review(before, after, { inputs: { 'fail-on': 'warning', report: 'all' } })

  expect(quiet).toMatchObject({ code: 0, writes: [], outputs: { findings: '0' } })
  expect(quiet.summary).toMatch(/Already there before this change[^]*Shop\.java:17/)
  expect(all.code).toBe(1)
  expect(all.pull.checkRuns[0].conclusion).toBe('failure')
  expect(all.pull.suggestions).toHaveLength(1)
})

test.concurrent('an older finding whose line is touched gets a comment', async () => {
  const { pull } = await edit({}, { uses: 'pool(), 1' })

  expect(committed(pull)).toBe(shop({ ...FIXED, uses: 'pool, 1' }))
})

test.concurrent('renaming the caller does not make its finding new', async () => {
  const { writes } = await edit({}, { name: 'renamed' })

  expect(writes).toEqual([])
})

test.concurrent(
  'an import is added where it is within reach, and spelt out where it is not',
  async () => {
    const methods = [SPARE, clientMethod()]
    const added = await review({}, { [SHOP]: shop({ methods }) })
    const edited = await edit({ methods: [SPARE] }, { methods })

    expect(added.pull.suggestions).toHaveLength(1)
    expect(committed(added.pull)).toMatch(
      /import \S+\.Qualifier;\nimport \S+\.Bean;[^]*client\(@Qualifier\("pool"\) Pool pool\)/
    )
    expect(committed(edited.pull)).toContain(
      'client(@org.springframework.beans.factory.annotation.Qualifier("pool") Pool pool)'
    )
  }
)

test.concurrent(
  'a long method gets two suggestions rather than one that buries the change',
  async () => {
    const before = statements(105)
    const { pull } = await review({}, { [SHOP]: shop({ before }) })

    expect(pull.comments.map((comment) => suggestedLines(comment).length)).toEqual([1, 1])
    expect(committed(pull)).toBe(shop({ before, ...FIXED }))
  }
)

test.concurrent('an unsafe fix is a diff, even within reach', async () => {
  const { pull, outputs } = await review(NAMESAKE, { [SHOP]: shop() })

  expect(pull.suggestions).toEqual([])
  expect(pull.comments[0].body).toMatch(
    /Other\.java#L3\) speaks against it[^]*```diff[^]*--fix --unsafe-fixes/
  )
  expect(outputs).toMatchObject({ findings: '1', fixable: '0' })
})

test.concurrent('a subclass that stops proxying its untouched base gets the comment', async () => {
  const path = 'src/main/java/shop/Outlet.java'
  const outlet = (annotation) =>
    `package shop;\n\nimport org.springframework.context.annotation.*;\n\n${annotation}\nclass Outlet extends Shop {}\n`
  const base = { [SHOP]: shop({ annotation: 'abstract' }), [path]: outlet('@Configuration') }
  const { pull } = await review(base, {
    [path]: outlet('@Configuration(proxyBeanMethods = false)')
  })

  expect(pull.comments).toMatchObject([
    { path, line: 5, body: expect.stringContaining('Shop.java#L16') }
  ])
  expect(suggestedLines(pull.comments[0])).toEqual(['@Configuration'])
})

test.concurrent(
  'a class whose bean methods an untouched class calls gets the comment',
  async () => {
    const job =
      'package shop;\n\n@org.springframework.stereotype.Service\nclass Job {\n    Job(Shop shop) {\n        shop.pool();\n    }\n}\n'
    const base = { [SHOP]: shop({ ...FULL, ...FIXED }), 'src/main/java/shop/Job.java': job }
    const { pull } = await review(base, { [SHOP]: shop(FIXED) })

    expect(pull.comments).toMatchObject([
      { path: SHOP, line: 6, body: expect.stringContaining('Job.java#L6') }
    ])
  }
)

test.concurrent('another rule takes the same path, and at level error fails the step', async () => {
  const { pull, code } = await edit(FULL, { annotation: '@Configuration\nfinal' })

  expect(code).toBe(1)
  expect(pull.checkRuns[0].output.annotations).toMatchObject([{ annotation_level: 'failure' }])
  expect(committed(pull)).not.toContain('final')
})

test.concurrent('a finding that goes in one class does not hide a new one in another', async () => {
  const nested = (annotation) =>
    `    ${annotation}\n    static class Inner {\n\n\n\n        @Bean Pool pool() { return null; }\n        @Bean Client client() { return new Client(pool()); }\n    }\n`
  const { outputs } = await edit(
    { methods: [clientMethod(), nested('@Configuration')] },
    { methods: [clientMethod({ uses: '' }), nested('@Configuration(proxyBeanMethods = false)')] }
  )

  expect(outputs.findings).toBe('1')
})
