import type { CstNode } from 'java-parser'
import { lazy } from '../../../support/collections.js'
import type { Skipped, SourceFile, Span } from '../../../workspace/source-file.js'
import { DeferredBody, isKnownToFail } from '../../deferred-body.js'
import type { CompilationUnit } from '../../model.js'
import type { Translated } from '../sketch/escapes.js'
import { MAX_PARSE_SECONDS } from '../sketch/limits.js'
import { lexicalText, sketchOf } from '../sketch/sketch.js'
import { tokenize } from '../sketch/tokens.js'
import { nodes, Offsets } from './cst.js'
import { DeclarationReader, type Deferral, type LeftOut } from './declaration-reader.js'
import { ExpressionReader } from './expression-reader.js'
import { describeFailure, Grammar } from './grammar.js'
import { type Outline, outlineOf } from './outline.js'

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
    return outline ?? readUnit(emptyUnit(file), source, grammar)
  } catch (error) {
    return { path: file.path, reason: describeFailure(error as Error, file, seconds) }
  }
}

/** Undefined where it takes the whole text to read the file, or to say what is wrong with it. */
function readOutline(
  file: SourceFile,
  source: Translated,
  grammar: Grammar
): CompilationUnit | undefined {
  const { text, toOriginal } = source
  const outline = outlineOf(text, tokenize(text))
  if (outline.bodies.some(({ start, end }) => isKnownToFail(text.slice(start, end)))) {
    return undefined
  }
  const unclaimed = new Map(outline.bodies.map((body) => [toOriginal(body.start), body]))
  try {
    const unit = emptyUnit(file)
    for (const each of outline.imports) unit.imports.push({ ...each, ...inFile(each, toOriginal) })
    const annotations = annotationsOf(outline, toOriginal, grammar)
    readUnit(unit, { text: outline.text, toOriginal }, grammar, {
      defer: deferralOf(unclaimed, source, grammar),
      annotations
    })
    // The deferred bodies keep the reader alive, and it would keep these trees.
    annotations.clear()
    return unclaimed.size === 0 ? unit : undefined
  } catch {
    return undefined
  }
}

/** Takes each body out of `unclaimed`, where it stands under its offset, as a method claims it. */
function deferralOf(
  unclaimed: Map<number, Span>,
  { text, toOriginal }: Translated,
  grammar: Grammar
): Deferral {
  // A constructor may have any statement that a method may.
  const acceptsAll = (texts: readonly string[]): boolean =>
    succeeds(() => {
      for (let first = 0; first < texts.length; first += BODIES_PER_CHECK) {
        const members = texts.slice(first, first + BODIES_PER_CHECK).map((each) => `A()${each}`)
        grammar.parse(`{${members.join('')}}`, 'classBody')
      }
    })
  return (start, rule, scopeOf) => {
    const body = unclaimed.get(start)
    if (!body) return undefined
    unclaimed.delete(start)
    const code = text.slice(body.start, body.end)
    const fill = (): boolean =>
      succeeds(() => {
        const offsets = new Offsets((offset) => toOriginal(body.start + offset))
        const reader = new DeclarationReader(scopeOf().unit, offsets)
        new ExpressionReader(reader, scopeOf()).readStatement(grammar.parse(code, rule))
      })
    return new DeferredBody(code, { fill, acceptsAll })
  }
}

/** The annotations that the outline has set aside, by their offsets. */
function annotationsOf(
  outline: Outline,
  toOriginal: Translated['toOriginal'],
  grammar: Grammar
): Map<number, CstNode> {
  const offsets = new Offsets(toOriginal)
  const holder = outline.annotations && grammar.parse(outline.annotations, 'packageDeclaration')
  const found = holder ? nodes(holder, 'packageModifier', 'annotation') : []
  return new Map(found.map((each) => [offsets.span(each).start, each]))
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
  unit: CompilationUnit,
  { text, toOriginal }: Translated,
  grammar: Grammar,
  leftOut?: LeftOut
): CompilationUnit {
  const cst = grammar.parse(text, 'compilationUnit')
  new DeclarationReader(unit, new Offsets(toOriginal), leftOut).readUnit(cst)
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
