import { playExample, visibleText } from './play-example.js'

function show(title, text) {
  console.log(`\n── ${title} ${'─'.repeat(Math.max(76 - title.length, 2))}\n\n${text.trimEnd()}`)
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
