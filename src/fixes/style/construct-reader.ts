import { ExpressionReader } from './expression-reader.js'
import type { Node } from './syntax.js'
import type { Tokens } from './tokens.js'

const MODIFIERS = new Set(
  'public protected private static final abstract default synchronized native transient volatile strictfp'.split(
    ' '
  )
)
const WITH_VALUE = new Set(['return', 'throw', 'yield'])
const NEVER_LAID_OUT = new Set(
  'package import class interface enum try catch finally do switch assert break continue'.split(' ')
)

/**
 * Splits code into constructs, which a formatter lays out one by one: a statement, a field, an
 * annotation of a method or type, a header up to its `{`, a `}`. Only those within an expression
 * are nested.
 */
export function readConstructs(tokens: Tokens): Node[] {
  return new ConstructReader(tokens).all()
}

class ConstructReader extends ExpressionReader {
  all(): Node[] {
    const constructs: Node[] = []
    while (!this.sees('')) constructs.push(this.construct())
    return constructs
  }

  protected block(): Node {
    const first = this.expect('{')
    const constructs: Node[] = []
    for (let depth = 0; depth > 0 || !this.take('}');) {
      this.insist(!this.sees(''))
      depth -= Number(this.sees('}'))
      constructs.push(this.construct())
      depth += Number(this.tokens.text(this.at - 1) === '{')
    }
    return { kind: 'block', constructs, ...this.since(first) }
  }

  protected parameter(): Node & { kind: 'variable' } {
    const first = this.at
    const [modifiers, type, name] = [this.modifiers(), this.type(), this.word()]
    return { kind: 'variable', modifiers, type, name, ...this.since(first) }
  }

  private construct(): Node {
    const word = this.tokens.text(this.at)
    if (NEVER_LAID_OUT.has(word) || word === 'case') return this.opaque()
    if (WITH_VALUE.has(word)) return this.attempt(() => this.statement(1)) ?? this.opaque()
    if (['if', 'else', 'while', 'for'].includes(word)) {
      return this.attempt(() => this.clause()) ?? this.opaque()
    }
    return (
      this.attempt(() => this.variable()) ??
      this.attempt(() => this.annotationOnItsLine()) ??
      this.attempt(() => this.method()) ??
      this.attempt(() => this.statement(0)) ??
      this.opaque()
    )
  }

  private opaque(): Node {
    const first = this.at
    const isLabel = this.sees('case') || this.sees('default')
    const ends = isLabel ? [';', '{', ':', '->'] : [';', '{']
    if (!this.take('}')) {
      while (!this.sees('') && !this.sees('}') && !ends.some((end) => this.take(end))) {
        this.at = this.sees('(') ? this.tokens.partner(this.at) : this.at + 1
      }
    }
    return { kind: 'opaque', ...this.since(first) }
  }

  private statement(keywords: number): Node {
    const first = this.at
    this.at += keywords
    this.insist(!this.sees('{') && !this.sees('@'))
    const inner = this.expression()
    return { kind: 'wrapper', inner, first, last: this.expect(';') }
  }

  private clause(): Node {
    const first = this.at
    this.take('else')
    const isLoop = this.take('for')
    this.insist(isLoop || this.take('if') || this.take('while'))
    this.expect('(')
    const inner = isLoop ? this.initialised(':') : this.expression()
    this.expect(')')
    return { kind: 'wrapper', inner, first, last: this.expect('{') }
  }

  private variable(): Node {
    return { ...this.initialised('='), last: this.expect(';') }
  }

  private initialised(operator: string): Node {
    const variable = this.parameter()
    const value = this.take(operator) ? this.expression() : undefined
    return { ...variable, value, last: this.at - 1 }
  }

  private annotationOnItsLine(): Node {
    const annotation = this.annotation()
    this.insist(this.tokens.startsLine(this.at))
    return annotation
  }

  private method(): Node {
    const first = this.at
    const modifiers = this.modifiers()
    const generics = this.sees('<') ? this.at : undefined
    for (let depth = 0; depth > 0 || this.sees('<'); this.at++) {
      this.insist(!this.sees(''))
      depth += Number(this.sees('<')) - Number(this.sees('>'))
    }
    this.insist(!this.sees('new') && !this.sees('record'))
    const type = this.tokens.text(this.at + 1) === '(' ? undefined : this.type()
    const name = this.word()
    const items = this.list('(', ')', () => this.parameter())
    const thrown: Node[] = []
    while (this.take(thrown.length === 0 ? 'throws' : ',')) thrown.push(this.type())
    const last = this.expect(type && this.sees(';') ? ';' : '{')
    return { kind: 'method', modifiers, generics, type, name, items, thrown, first, last }
  }

  private modifiers(): Node[] {
    const modifiers: Node[] = []
    while (this.sees('@') || MODIFIERS.has(this.tokens.text(this.at))) {
      const first = this.at
      modifiers.push(this.sees('@') ? this.annotation() : { kind: 'name', first, last: this.at++ })
    }
    return modifiers
  }
}
