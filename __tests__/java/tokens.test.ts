import { expect, test } from '@jest/globals'
import { tokenize } from '../../src/java/syntax/sketch/tokens.js'

test.each([
  ['import static app.Config.pool;', 'import|static|app.Config.pool|;'],
  ['import app.*;', 'import|app|.|*|;'],
  // In Kotlin the next statement follows the member without a semicolon.
  ['x.import\nconfig.pool()', 'x|.|import|config|.|pool|(|)'],
  ['x::import\nconfig.pool()', 'x|::|import|config|.|pool|(|)']
])('a dotted name is one word only in an import: %j', (text, expected) => {
  expect(tokenize(text).tokens.join('|')).toBe(expected)
})
