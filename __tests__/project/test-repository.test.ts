import { expect, test } from '@jest/globals'
import { Repository } from '../support/repository.js'

test('the commits that the test server writes are those that git makes', () => {
  const [served, real] = [true, false].map((isOnlyServed) => {
    const files = { 'a/b/C.java': 'c', 'a.b': '', a0: Buffer.from([0xff]), '店/x': 'x', '😀': 'c' }
    return new Repository(files, { isOnlyServed })
  })
  const change = { '店/x': null, 'a/b/C.java': 'edited', 'a/D.java': 'd' }

  expect(served.commit(change)).toBe(real.commit(change))
  expect(served.git('fsck', '--strict')).toBe('')
  expect(served.commit({})).toBe(real.commit({}))
})

test('a git command that fails throws what git says, and the next one runs', () => {
  const repository = new Repository({ a: 'text' })

  expect(() => repository.git('show', 'main:b')).toThrow("path 'b' does not exist")
  expect(repository.git('show', 'main:a')).toBe('text')
})
