import { declaredMethods } from '../../java/resolve/members.js'
import type { CompilationUnit, Method, Variable } from '../../java/model.js'
import { cached, groupBy } from '../../support/collections.js'
import { encloses, type Span } from '../../workspace/source-file.js'
import type { Edit } from '../fix.js'
import { insertAt, lineAround, newlineAt } from './layout.js'

/** The span is that of the parameter list. */
interface Link extends Span {
  readonly type: string
  readonly method: string
}

const LINK = /@(?:link|linkplain|see)\s+(\w*)#(\w+)(\([^()\r\n]*\))/g

const linksByMethod = new WeakMap<CompilationUnit, Map<string, Link[]>>()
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
  if (!comment || !text.startsWith('/**') || !last || added.length === 0) return undefined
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

/** Removes the `@param` lines of parameters that go. */
export function undocumentParameters(method: Method, removed: readonly Variable[]): Edit[] {
  const { unit } = method.owner.scope
  const comment = commentBefore(unit, method.start)
  const text = comment ? unit.file.slice(comment) : ''
  // A tag runs on over the lines that are not empty and start no other tag.
  const tags = text.matchAll(
    /^[ \t]*\*[ \t]*@param[ \t]+(\S+).*(\r?\n)([ \t]*\*[ \t]*[^@/\s].*\2)*/gm
  )
  return [...tags]
    .filter(([whole, name]) => !whole.includes('*/') && removed.some((each) => each.name === name))
    .map(({ index, 0: whole }) => {
      const start = (comment?.start ?? 0) + index
      return { start, end: start + whole.length, text: '' }
    })
}

/** `{@link #client()}` would dangle, and fail a Javadoc build. `{@link #client}` fits any signature. */
export function shortenLinks({ name, owner }: Method): Edit[] {
  if (declaredMethods(owner, name).length > 1) return []
  const { unit } = owner.scope
  const links = cached(linksByMethod, unit, () => {
    const all = unit.comments().flatMap((comment) =>
      Array.from(unit.file.slice(comment).matchAll(LINK), (match): Link => {
        const [whole, type = '', method = '', list = ''] = match
        const end = comment.start + match.index + whole.length
        return { type, method, start: end - list.length, end }
      })
    )
    return groupBy(all, ({ method }) => method)
  })
  const isOwn = (link: Link): boolean =>
    link.type === owner.name || (link.type === '' && (!owner.scope.owner || encloses(owner, link)))
  return (links.get(name) ?? []).filter(isOwn).map(({ start, end }) => ({ start, end, text: '' }))
}

function commentBefore(unit: CompilationUnit, offset: number): Span | undefined {
  const index = cached(commentsByNextCode, unit, () => {
    const space = /\s*/y
    return new Map(
      unit.comments().map((comment) => {
        space.lastIndex = comment.end
        space.test(unit.file.text)
        return [space.lastIndex, comment]
      })
    )
  })
  return index.get(offset)
}
