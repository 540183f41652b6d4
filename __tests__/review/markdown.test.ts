import { expect, test } from '@jest/globals'
import { explain } from '../../src/fixes/proof/messages/index.js'
import { code } from '../../src/support/prose.js'
import { linkTo } from '../../src/review/links.js'
import {
  codeSpan,
  fenced,
  fitBlocks,
  plainText,
  tableRow,
  withBoldLead
} from '../../src/review/markdown.js'
import { logSafe } from '../../src/support/log-safe.js'
import { CALLS } from '../fixtures/calls.js'
import { MODES } from '../fixtures/modes.js'
import { POST_PROCESSORS } from '../fixtures/non-static-post-processor.js'
import { UNPROXYABLE } from '../fixtures/unproxyable-configuration.js'
import { WITHHELD } from '../fixtures/withheld.js'
import { analyseFiles } from '../support/engine.js'
import { expand } from '../support/fixture.js'
import { PARTS } from '../support/java.js'

test.each([
  [codeSpan('a``b\nc'), '``` a``b c ```'],
  [code('a`b\n@c'), "`a'b @c`"],
  [fenced('java', ['````']), '`````java\n````\n`````'],
  [tableRow(['a|b', 'c\\|d']), '| a\\|b | c\\\\\\|d |'],
  [plainText('<b>@a #1'), '&#60;b&#62;@\u200ba #\u200b1'],
  [
    linkTo({ path: 'a (b)/C#.java', line: 3 }, { blobUrl: 'url' }),
    '[`C#.java:3`](url/a%20%28b%29/C%23.java#L3)'
  ],
  [withBoldLead('The `a. b` of 1.5 fails. Why.'), '**The `a. b` of 1.5 fails.** Why.'],
  [logSafe('  ::error::a\n##[b]\x1b'), '  : :error::a ## [b]\ufffd']
])('%j stays text', (actual, expected) => {
  expect(actual).toBe(expected)
})

test('a size limit counts bytes', () => {
  expect(fitBlocks(['設定', '設定', '設定'], 19, ' ', (count) => `+${count}`)).toBe('設定 設定 +1')
})

test('no message has an annotation or a type argument outside a code span', async () => {
  const texts = []
  for (const fixture of [MODES, CALLS, WITHHELD, UNPROXYABLE, POST_PROCESSORS].flatMap(
    Object.values
  )) {
    const { findings } = await analyseFiles({ ...PARTS, ...expand(fixture).files })
    for (const { message, fix, doubts, causes } of findings) {
      texts.push(
        message,
        fix?.description ?? '',
        explain(doubts),
        ...causes.map((cause) => cause.message)
      )
    }
  }

  expect(texts.length).toBeGreaterThan(300)
  expect(texts.filter((text) => /[@<`\n]/.test(text.replace(/`[^`]+`/g, '')))).toEqual([])
})
