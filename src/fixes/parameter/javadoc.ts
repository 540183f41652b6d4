import type { CompilationUnit, Method } from '../../java/model.js'
import { cached } from '../../support/collections.js'
import type { Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'
import { insertAt, lineAround, newlineAt } from '../layout.js'

const commentsByNextCode = new WeakMap<CompilationUnit, Map<number, Span>>()

/** Adds `@param` lines, where the method's Javadoc already lists a parameter. */
export function documentParameters(
  method: Method,
  added: readonly { name: string; meaning: string }[]
): Edit | undefined {
  const { unit } = method.owner.scope
  const { file } = unit
  const comment = commentBefore(unit, method.start)
  const text = comment ? file.slice(comment) : ''
  const tags = [...text.matchAll(/^([ \t]*\*?[ \t]*)@param[ \t]+([^\s<]+)/gm)]
  const last = tags.at(-1)
  if (!comment || !text.startsWith('/**') || !last) return undefined
  const precedesLast =
    method.parameters.at(-1)?.isVarargs && method.parameters.at(-1)?.name === last[2]
  // The tag's text runs to the next tag, blank line or the comment's last line.
  const rest = text.slice(last.index + 1)
  const next = /[\r\n][ \t]*(\*[ \t]*(?=[@\r\n])|\*+\/|@)/.exec(rest)
  if (!next && !precedesLast) return undefined
  const within = precedesLast ? last.index : last.index + 2 + (next?.index ?? 0)
  const { start } = lineAround(file, comment.start + within)
  const newline = newlineAt(file, comment.start)
  const lines = added.map(
    ({ name, meaning }) => `${last[1] ?? ''}@param ${name} ${meaning}${newline}`
  )
  return insertAt(start, lines.join(''))
}

function commentBefore(unit: CompilationUnit, offset: number): Span | undefined {
  const index = cached(commentsByNextCode, unit, () => {
    const space = /\s*/y
    return new Map(
      unit.comments.map((comment) => {
        space.lastIndex = comment.end
        space.test(unit.file.text)
        return [space.lastIndex, comment]
      })
    )
  })
  return index.get(offset)
}
