// Draws the demo's review comment as docs/review-comment.svg, for the README.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../__tests__/support/folders.js'
import { suggestedLines } from '../__tests__/support/github/pull-request.js'
import { playExample, visibleText } from './play-example.js'

const [WIDTH, MARGIN, LINE, COLUMNS] = [780, 18, 22, 96]
const MONOSPACE = 'font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13"'

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
const shapes = []
let top = 0

function addLine(markup, { fill, font = '', height = LINE } = {}) {
  if (fill) shapes.push(`<rect y="${top}" width="${WIDTH}" height="${height}" fill="${fill}"/>`)
  shapes.push(
    `<text x="${MARGIN}" y="${top + height / 2 + 5}" xml:space="preserve" ${font}>${markup}</text>`
  )
  top += height
}

function addProse(text, { font = '', columns = COLUMNS } = {}) {
  const lines = ['']
  for (const word of text.match(/(?:`[^`]*`|\S)+/g)) {
    if (lines.at(-1).length + word.length > columns) lines.push(word)
    else lines[lines.length - 1] += `${lines.at(-1) && ' '}${word}`
  }
  for (const line of lines) {
    addLine(escape(line).replace(/`([^`]*)`/g, `<tspan ${MONOSPACE} fill="#0550ae">$1</tspan>`), {
      font
    })
  }
}

const pull = await playExample()
const [comment] = pull.comments
const replaced = pull.repository
  .read(comment.path)
  .split('\n')
  .slice(comment.start_line - 1, comment.line)

addLine(escape(comment.path), { fill: '#f6f8fa', font: MONOSPACE, height: 36 })
addLine(
  `<tspan font-weight="bold">${comment.user.login}</tspan> on lines ${comment.start_line} to ${comment.line}`,
  { height: 40 }
)
const blocks = visibleText(comment).split('\n\n')
const [, lead, rest] = /^\*\*(.*?)\*\* (.*)/.exec(blocks[0])
addProse(lead, { font: 'font-weight="bold"', columns: COLUMNS - 6 })
addProse(rest)
top += 12
addLine('Suggested change', { fill: '#f6f8fa', height: 30 })
for (const line of replaced) addLine(escape(`- ${line}`), { fill: '#ffebe9', font: MONOSPACE })
for (const line of suggestedLines(comment)) {
  addLine(escape(`+ ${line}`), { fill: '#dafbe1', font: MONOSPACE })
}
top += 8
addProse(blocks.at(-1).replace(/<\/?sub>|\[|\]\([^)]*\)/g, ''), {
  font: 'font-size="12" fill="#59636e"',
  columns: Infinity
})
top += 8

writeFileSync(
  join(ROOT, 'docs/review-comment.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" font-family="Helvetica, Arial, sans-serif" font-size="14" fill="#1f2328">
<rect width="${WIDTH}" height="${top}" fill="#fff"/>
${shapes.join('\n')}
<rect x=".5" y=".5" width="${WIDTH - 1}" height="${top - 1}" fill="none" stroke="#d1d9e0"/>
</svg>
`
)
