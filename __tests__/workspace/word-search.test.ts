import { expect, test } from '@jest/globals'
import { SourceFile } from '../../src/workspace/source-file.js'
import { WordSearch } from '../../src/workspace/word-search.js'

const TEXTS = { a: 'new Aa()', b: 'é.BB', c: 'xAa Aa_ Aa2', d: 'Aa' }

test.each([0, 50])('after %i searches, a word is found where it stands alone', (count) => {
  const search = new WordSearch(
    Object.entries(TEXTS).map(([path, text]) => new SourceFile(path, text))
  )
  for (let index = 0; index < count; index++) search.find(`Word${index}`)

  expect(['Aa', 'BB', 'new', 'A'].map((word) => search.find(word))).toEqual([
    ['a', 'd'],
    ['b'],
    ['a'],
    []
  ])
})
