import { writeFileSync } from 'node:fs'
import { Socket } from 'node:net'
import { playExample, visibleText } from './play-example.js'

const sections = []

function fail({ code }) {
  // `npm run demo | head` closes the pipe early, which is no error.
  if (['EPIPE', 'ECONNRESET'].includes(code)) return
  process.exitCode = 2
  process.stderr.on('error', () => undefined)
  process.stderr.write(`Standard output could not be written (${code}).\n`)
}

function print(text) {
  try {
    if (process.stdout instanceof Socket) process.stdout.on('error', fail).write(text)
    // Node's own stream for a file ignores a short write.
    else writeFileSync(process.stdout.fd, text)
  } catch (error) {
    fail(error)
  }
}

function show(title, text) {
  sections.push(
    `\n── ${title} ${'─'.repeat(Math.max(76 - title.length, 2))}\n\n${text.trimEnd()}\n`
  )
}

const pull = await playExample()
const paths = new Set(pull.comments.map(({ path }) => path))

show(
  'The pull request',
  pull.changed.map(({ filename, patch }) => `${filename}\n${patch}`).join('\n\n')
)
for (const comment of pull.comments) {
  const lines = comment.start_line ? `${comment.start_line}-${comment.line}` : comment.line
  show(`Review comment on ${comment.path}:${lines}`, visibleText(comment))
}
for (const { conclusion, output } of pull.checkRuns) {
  show(`Check run (${conclusion})`, output.summary)
}
pull.commitSuggestions()
for (const path of paths) show(`${path}, with the suggestion committed`, pull.repository.read(path))
print(sections.join(''))
