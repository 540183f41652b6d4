import { expect, test } from '@jest/globals'
import { BOT } from '../support/github/pull-request.js'
import { failing, openPullRequest } from '../support/scenario.js'
import { clientMethods, FIXED, SHOP, shop, TYPES } from '../support/shop.js'

const REVIEW = /^POST .*reviews$/

const open = (settings, head = shop()) => openPullRequest(TYPES, { [SHOP]: head }, settings)
/** The line of the call in one of `clientMethods`. */
const lineOf = (index) => 16 + 5 * index
const linesOf = ({ comments }) => comments.map(({ line }) => line).sort((a, b) => a - b)
const refusing =
  (lines) =>
  ({ route, body }) =>
    REVIEW.test(route) &&
    body.comments.some(({ line }) => lines.includes(line)) && {
      status: 422,
      message: 'Line could not be resolved'
    }

test.concurrent.each([
  [15, [0]],
  [15, [14]],
  [30, [0, 9, 17, 29]]
])('of %i comments, the refused %j cost only themselves', async (total, refused) => {
  const bad = refused.map(lineOf)
  const { pull, run } = await open(
    { intercept: refusing(bad) },
    shop({ methods: clientMethods(total) })
  )
  await run()
  const all = Array.from({ length: total }, (_, index) => lineOf(index))

  expect(linesOf(pull)).toEqual(all.filter((line) => !bad.includes(line)))
})

test.concurrent('the search ends, and has posted the good half by then', async () => {
  const lines = Array.from({ length: 30 }, (_, index) => lineOf(index))
  const { pull, run } = await open(
    { intercept: refusing(lines.slice(0, 15)) },
    shop({ methods: clientMethods(30) })
  )
  const { writes, summary } = await run()

  expect(linesOf(pull)).toEqual(lines.slice(15))
  expect(writes.filter(({ status }) => status === 422)).toHaveLength(20)
  expect(summary).toContain('did not take every review comment')
})

test.concurrent('a fix of which one part is refused is not posted at all', async () => {
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ methods: clientMethods(3, { uses: '1' }) }) },
    { [SHOP]: shop({ methods: clientMethods(3) }) },
    { intercept: refusing([lineOf(1)]) }
  )
  await run()

  expect(linesOf(pull)).toEqual([15, 16, 25, 26])
})

test.concurrent(
  'a review is not sent again while there is no telling whether it was stored',
  async () => {
    const { pull, server, run } = await open()
    server.intercept = ({ route }) => {
      if (!REVIEW.test(route)) return undefined
      server.intercept = failing(/comments$/, { status: 500 })
      return { status: 502, isStored: true }
    }

    expect((await run()).writes).toHaveLength(1)
    expect(pull.comments).toHaveLength(1)
  }
)

test.concurrent('if the head moves during the wait, nothing is sent again or deleted', async () => {
  const { pull, server, run } = await open()
  await run()
  pull.push({ [SHOP]: shop({ name: 'renamed' }) })
  server.intercept = ({ route }) => {
    if (!REVIEW.test(route)) return undefined
    pull.push({ [SHOP]: shop() })
    return { status: 502 }
  }
  const { writes, log } = await run()

  expect([writes.length, pull.suggestions.length]).toEqual([1, 1])
  expect(log).toContain('newer head commit')
})

test.concurrent('a later run clears duplicates, and keeps the copy with a reply', async () => {
  const { pull, run } = await openPullRequest(
    { ...TYPES, [SHOP]: shop({ uses: '1' }) },
    { [SHOP]: shop() }
  )
  pull.addReview((await run()).writes[0].body)
  const answered = pull.comments[3]
  pull.reply(answered)
  await run()

  expect(pull.live.map(({ line }) => line)).toEqual([15, 16])
  expect(pull.live).toContain(answered)
  pull.commitSuggestions()
  expect(pull.repository.read(SHOP)).toBe(shop(FIXED))
})

test.concurrent.each([
  [BOT, 'other[bot]'],
  ['reviewer[bot]', BOT],
  ['reviewer[bot]', 'other[bot]'],
  ['reviewer', BOT],
  ['reviewer', 'reviewer[bot]']
])('without GraphQL, %s neither edits nor deletes what %s wrote', async (login, author) => {
  const { pull, server, run } = await open({ login: author })
  await run()
  const theirs = { id: pull.comments[0].id, body: pull.comments[0].body }
  Object.assign(server, { login, allowsGraphql: false })
  pull.push({
    'src/main/java/shop/Big.java':
      'package shop;\n@org.springframework.stereotype.Component\nclass Big extends Pool {}\n'
  })
  await run()

  expect(pull.comments).toMatchObject([theirs, { user: { login } }])
  expect((await run()).writes).toEqual([])
  pull.push({ [SHOP]: shop(FIXED) })
  await run()
  expect(pull.comments[0]).toMatchObject(theirs)
})

test.concurrent('without GraphQL, an app says that it has left a stale comment', async () => {
  const { pull, run } = await open({ allowsGraphql: false })
  await run()
  pull.push({ [SHOP]: shop(FIXED) })

  expect(await run()).toMatchObject({
    writes: [],
    log: expect.stringMatching(/^::warning::.*stale comments were left/m)
  })
})

test.concurrent(
  "without GraphQL, a person's copy of a comment does not stand in for it",
  async () => {
    const { pull, server, run } = await open({ login: 'author', allowsGraphql: false })
    await run()
    server.login = BOT
    await run()

    expect(pull.comments.map(({ user }) => user.login)).toEqual(['author', BOT])
  }
)
