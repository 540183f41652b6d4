import { expect, test } from '@jest/globals'
import { formatMarker, parseMarker } from '../../src/review/marker.js'

// Comments with this marker are out there, so every release has to read it.
const VERSION_1 =
  '<!-- bean-review:v1 findings=0a1b,2c3d files=4e5f digest=6a7b part=1/2 alone=1 state=open -->'
const MEANING = {
  fingerprints: ['0a1b', '2c3d'],
  files: ['4e5f'],
  digest: '6a7b',
  part: 1,
  parts: 2,
  alone: 1,
  state: 'open'
}

test('version 1 is read and written', () => {
  expect(parseMarker(`${VERSION_1}\r\n\r\nText`)).toEqual(MEANING)
  expect(formatMarker(MEANING)).toBe(VERSION_1)
})

test.each([
  `Quoted: ${VERSION_1}`,
  VERSION_1.replace('0a1b', '<b>'),
  VERSION_1.replace('v1', 'v2')
])('%s is no marker', (body) => {
  expect(parseMarker(body)).toBeUndefined()
})
