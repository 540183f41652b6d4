import { lazy } from '../../support/collections.js'
import type { Skipped, SourceFile, Span } from '../../workspace/source-file.js'
import { DeferredBody, isKnownToFail } from '../deferred-body.js'
import type { CompilationUnit } from '../model.js'
import type { Translated } from '../sketch/escapes.js'
import { MAX_PARSE_SECONDS } from '../sketch/limits.js'
import { lexicalText, sketchOf } from '../sketch/sketch.js'
import { tokenize } from '../sketch/tokens.js'
import { nodes, Offsets } from './cst.js'
import { DeclarationReader, type Deferral } from './declaration-reader.js'
import { ExpressionReader } from './expression-reader.js'
import { describeFailure, Grammar } from './grammar.js'
import { outlineOf } from './outline.js'

/** Few enough for their syntax tree to be collected young. */
const BODIES_PER_CHECK = 16

/** Leaves the bodies of methods for later where it can. */
export function parse(file: SourceFile, seconds = MAX_PARSE_SECONDS): CompilationUnit | Skipped {
  const { excess, wellFormed } = sketchOf(file)
  if (excess) return { path: file.path, reason: excess }
  const source = lexicalText(file)
  const grammar = new Grammar(seconds)
  const outline = wellFormed ? readOutline(file, source, grammar) : undefined
  try {
    return outline ?? readUnit(file, source, grammar)
  } catch (error) {
    return { path: file.path, reason: describeFailure(error as Error, file, seconds) }
  }
}

/** Undefined where it takes the whole text to read the file, or to say what is wrong with it. */
function readOutline(
  file: SourceFile,
  { text, toOriginal }: Translated,
  grammar: Grammar
): CompilationUnit | undefined {
  const outline = outlineOf(text, tokenize(text))
  const { bodies } = outline
  const textOf = ({ start, end }: Span): string => text.slice(start, end)
  if (bodies.map(textOf).some(isKnownToFail)) return undefined
  const unclaimed = new Map(bodies.map((body) => [toOriginal(body.start), body]))
  // A constructor may have any statement that a method may.
  const acceptsAll = (texts: readonly string[]): boolean =>
    succeeds(() => {
      for (let first = 0; first < texts.length; first += BODIES_PER_CHECK) {
        const members = texts.slice(first, first + BODIES_PER_CHECK).map((each) => `A()${each}`)
        grammar.parse(`{${members.join('')}}`, 'classBody')
      }
    })
  const defer: Deferral = (start, rule, scopeOf) => {
    const body = unclaimed.get(start)
    if (!body) return undefined
    unclaimed.delete(start)
    const fill = (): boolean =>
      succeeds(() => {
        const offsets = new Offsets((offset) => toOriginal(body.start + offset))
        const reader = new DeclarationReader(scopeOf().unit, offsets)
        new ExpressionReader(reader, scopeOf()).readStatement(grammar.parse(textOf(body), rule))
      })
    return new DeferredBody(textOf(body), { fill, acceptsAll })
  }
  try {
    const offsets = new Offsets(toOriginal)
    const holder = outline.annotations && grammar.parse(outline.annotations, 'packageDeclaration')
    const annotations = new Map(
      (holder ? nodes(holder, 'packageModifier', 'annotation') : []).map((each) => [
        offsets.span(each).start,
        each
      ])
    )
    const unit = emptyUnit(file)
    for (const each of outline.imports) unit.imports.push({ ...each, ...inFile(each, toOriginal) })
    const reader = new DeclarationReader(unit, offsets, { defer, annotations })
    reader.readUnit(grammar.parse(outline.text, 'compilationUnit'))
    return unclaimed.size === 0 ? unit : undefined
  } catch {
    return undefined
  }
}

function succeeds(work: () => void): boolean {
  try {
    work()
    return true
  } catch {
    return false
  }
}

function readUnit(
  file: SourceFile,
  { text, toOriginal }: Translated,
  grammar: Grammar
): CompilationUnit {
  const unit = emptyUnit(file)
  const cst = grammar.parse(text, 'compilationUnit')
  new DeclarationReader(unit, new Offsets(toOriginal)).readUnit(cst)
  return unit
}

function emptyUnit(file: SourceFile): CompilationUnit {
  const comments = lazy(() => {
    const { text, toOriginal } = lexicalText(file)
    return tokenize(text).comments.map((each) => inFile(each, toOriginal))
  })
  return { file, packageName: '', imports: [], types: [], comments }
}

function inFile({ start, end }: Span, toOriginal: Translated['toOriginal']): Span {
  return { start: toOriginal(start), end: toOriginal(end) }
}
