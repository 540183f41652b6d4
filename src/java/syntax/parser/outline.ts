// Takes out of a file what the parser need not read in its place. No offset moves.

import type { Span } from '../../../workspace/source-file.js'
import type { Import } from '../../model.js'
import { plainBodiesIn } from '../sketch/bodies.js'
import { isWord, type Tokens } from '../sketch/tokens.js'

const PLAIN_NAME = /^[A-Za-z_$][\w$]*(\.[A-Za-z_$][\w$]*)+$/
const BEFORE_DECLARATION = new Set([';', '{', '}'])

export interface Outline {
  /** The file without its imports, bodies, and the arguments of its declarations' annotations. */
  readonly text: string
  /** They are nearly half of the tokens outside bodies. */
  readonly imports: readonly Import[]
  readonly bodies: readonly Span[]
  /**
   * Those annotations alone, on a package declaration. In their own place the parser would look
   * ahead through them for each kind of declaration, which is most of what it takes to warm up.
   */
  readonly annotations?: string
}

interface Annotated extends Span {
  readonly argumentsStart: number
}

export function outlineOf(text: string, source: Tokens): Outline {
  const imports = leadingImports(source)
  const bodies = plainBodiesIn(source)
  const annotations = annotationsOutside(bodies, source)
  const holes = [
    ...imports,
    ...bodies.map(({ start, end }) => ({ start: start + 1, end: end - 1 })),
    ...annotations.map(({ argumentsStart, end }) => ({ start: argumentsStart, end }))
  ].sort((a, b) => a.start - b.start)
  const rest = [...holes, { start: text.length }].map(({ start }, index) => ({
    start: holes[index - 1]?.end ?? 0,
    end: start
  }))
  return {
    text: keepOnly(text, rest),
    imports,
    bodies,
    annotations: annotations.length > 0 ? `${keepOnly(text, annotations)}package a;` : undefined
  }
}

function keepOnly(text: string, spans: readonly Span[]): string {
  return spans
    .map(
      ({ start, end }, at) => ' '.repeat(start - (spans[at - 1]?.end ?? 0)) + text.slice(start, end)
    )
    .join('')
}

/** As far as they are plain, and stand where they may. */
function leadingImports({ tokens, offsets }: Tokens): Import[] {
  const found: Import[] = []
  if (tokens.includes('package', 1)) return found
  for (let at = tokens[0] === 'package' ? tokens.indexOf(';') + 1 : 0; tokens[at] === 'import';) {
    const isStatic = tokens[at + 1] === 'static'
    const nameAt = at + (isStatic ? 2 : 1)
    const name = tokens[nameAt] ?? ''
    const isWildcard = tokens[nameAt + 1] === '.' && tokens[nameAt + 2] === '*'
    const last = nameAt + (isWildcard ? 3 : 1)
    if (tokens[last] !== ';' || !PLAIN_NAME.test(name)) break
    const span = { start: offsets[at] ?? 0, end: (offsets[last] ?? 0) + 1 }
    found.push({ ...span, name, isStatic, isWildcard })
    at = last + 1
  }
  return found
}

/** Those with arguments, among the annotations with which a declaration starts. */
function annotationsOutside(bodies: readonly Span[], source: Tokens): Annotated[] {
  const { tokens, offsets, partner } = source
  const found: Annotated[] = []
  const skipped = new Set(bodies.map(({ start }) => start))
  let isLeading = true
  for (let at = 0; at < tokens.length; at++) {
    if (tokens[at] !== '@' || tokens[at + 1] === 'interface') {
      if (skipped.has(offsets[at] ?? -1)) at = partner[at] ?? at
      isLeading = BEFORE_DECLARATION.has(tokens[at] ?? '')
      continue
    }
    const start = offsets[at++] ?? 0
    while (tokens[at + 1] === '.') at += 2
    if (tokens[at + 1] !== '(') continue
    const open = at + 1
    at = partner[open] ?? open
    const isOnDeclaration = isLeading && (isWord(tokens[at + 1]) || tokens[at + 1] === '@')
    // A lambda or a class among the arguments may have a body of its own.
    const hasBody = offsets.slice(open, at).some((offset) => skipped.has(offset))
    if (isOnDeclaration && !hasBody) {
      found.push({ start, argumentsStart: offsets[open] ?? 0, end: (offsets[at] ?? 0) + 1 })
    }
  }
  return found
}
