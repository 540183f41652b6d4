import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { SourceFile } from '../../src/workspace/source-file.js'
import { WordIndex } from '../../src/workspace/word-index.js'
import { mentions, WordSearch } from '../../src/workspace/word-search.js'

const TEXTS = { a: 'new Aa()', b: 'é.BB', c: 'xAa Aa_ Aa2', d: 'Aa' }

function searchAfter(count, files) {
  const search = new WordSearch(files)
  for (let index = 0; index < count; index++) search.find(`Word${index}`)
  return (word) => search.find(word).map(({ path }) => path)
}

test.each([0, 50])('after %i searches, a word is found where it stands alone', (count) => {
  const files = Object.entries(TEXTS).map(([path, text]) =>
    SourceFile.decode(path, Buffer.from(text))
  )

  expect(['Aa', 'BB', 'new', 'A', '.B'].map(searchAfter(count, files))).toEqual([
    ['a', 'd'],
    ['b'],
    ['a'],
    [],
    ['b']
  ])
  expect(files.every(({ content }) => Buffer.isBuffer(content))).toBe(true)
})

test('the index over bytes finds what a search of the text finds, in every encoding', () => {
  const pieces = fc.constantFrom('a', 'B', 'aB', '_', '1', '$', '.', ' ', '@', 'é', '"', '\n')
  const text = (maxLength) => fc.string({ unit: pieces, minLength: 1, maxLength })
  const file = fc.tuple(text(60), fc.constantFrom('utf8', 'latin1', 'utf16le'))
  fc.assert(
    fc.property(fc.array(file), fc.array(text(3), { minLength: 1 }), (written, words) => {
      const decoded = () =>
        written.map(([content, encoding], index) =>
          SourceFile.decode(`${index}`, Buffer.from(`/${content}`, encoding))
        )
      const byText = (word) =>
        decoded().flatMap((each) => (mentions(each.text, word) ? each.path : []))

      expect(words.map(searchAfter(5, decoded()))).toEqual(words.map(byText))
    }),
    { seed: 1, numRuns: 300 }
  )
})

test('the index tells runs of files with a word from the gaps between them', () => {
  const hasWord = (index) => index % 200 !== 150 && index !== 3
  const files = Array.from(
    { length: 450 },
    (_, index) => new SourceFile(`${index}`, hasWord(index) ? 'licence licence' : 'other')
  )
  const index = WordIndex.sizedFor(files.length)
  for (const { content } of files) index.add(content)

  expect(index.documentsFor('licence')).toEqual([...files.keys()].filter(hasWord))
})
