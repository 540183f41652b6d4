import { expect, test } from '@jest/globals'
import { pathFilter } from '../../src/analysis/settings.js'

test.each([
  ['', '', 'app/Shop.java', true],
  ['.', '', 'app/Shop.java', true],
  ['./app/', '', 'app/Shop.java', true],
  ['lib/**, app/**', '', 'app/Shop.java', true],
  ['**/{Shop,Store}.java', '', 'app/Shop.java', true],
  ['lib', '', 'app/Shop.java', false],
  ['app/**\n!**/Shop.java', '', 'app/Shop.java', false],
  ['!lib', '', 'app/Shop.java', true],
  ['', 'app, !Shop.java', 'app/Shop.java', true],
  ['', 'Shop.java', '../app/Shop.java', false],
  ['*.java', '', '../app/Shop.java', true],
  ['', '../app', '../app/Shop.java', false]
])('include %j and exclude %j: %s is %s', (include, exclude, path, expected) => {
  expect(pathFilter(include, exclude)(path)).toBe(expected)
})
