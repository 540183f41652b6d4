import type { Node } from './syntax.js'
import type { Tokens } from './tokens.js'

/** Thrown to back out of a guess, and so made only once. */
const NOT_UNDERSTOOD = new Error('This syntax is not laid out')

const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'].flatMap(
    (operators, level) => operators.split(' ').map((operator) => [operator, level] as const)
  )
)
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/
const PREFIXES = new Set(['!', '~', '+', '-', '++', '--'])

/**
 * Reads expressions and types from code that is known to be valid. Unlike the full parser it takes
 * any fragment, and is fast enough to run on each variant of each fix.
 */
export abstract class ExpressionReader {
  protected at = 0

  constructor(protected readonly tokens: Tokens) {}

  protected abstract block(): Node
  protected abstract parameter(): Node

  protected expression(): Node {
    const first = this.at
    if (this.sees('{')) return { kind: 'array', items: this.values('{', '}'), ...this.since(first) }
    if (this.sees('@')) return this.annotation()
    const arrow = (this.sees('(') ? this.tokens.partner(first) : first) + 1
    if (this.tokens.text(arrow) === '->') return this.lambda()
    const left = this.binary(0)
    if (this.take('?')) {
      const whenTrue = this.expression()
      this.expect(':')
      const items = [left, whenTrue, this.expression()]
      return { kind: 'conditional', items, ...this.since(first) }
    }
    if (!ASSIGNMENT.test(this.operator().text)) return left
    this.at = this.operator().next
    return { kind: 'assignment', left, right: this.expression(), ...this.since(first) }
  }

  protected annotation(): Node {
    const first = this.expect('@')
    const name = this.qualifiedName()
    const items = this.sees('(') ? this.values('(', ')') : []
    return { kind: 'annotation', name, items, ...this.since(first) }
  }

  protected type(): Node {
    const first = this.at
    if (this.sees('@')) {
      this.annotation()
      return { kind: 'wrapper', inner: this.type(), ...this.since(first) }
    }
    if (this.take('?')) {
      if (!this.take('extends') && !this.take('super')) return { kind: 'name', first, last: first }
      return { kind: 'wildcard', inner: this.type(), ...this.since(first) }
    }
    const name = this.qualifiedName()
    const items = this.sees('<') ? this.list('<', '>', () => this.type()) : []
    while (this.sees('[') && this.tokens.text(this.at + 1) === ']') this.at += 2
    this.take('...')
    return { kind: 'type', name, items, ...this.since(first) }
  }

  protected list(open: string, close: string, item: () => Node): Node[] {
    this.expect(open)
    const items: Node[] = []
    while (!this.take(close)) {
      items.push(item())
      if (!this.sees(close)) this.expect(',')
    }
    return items
  }

  /** Undefined, with nothing consumed, where the code is something else. */
  protected attempt<T>(read: () => T): T | undefined {
    const start = this.at
    try {
      return read()
    } catch (error) {
      if (error !== NOT_UNDERSTOOD) throw error
      this.at = start
      return undefined
    }
  }

  protected sees(text: string): boolean {
    return this.tokens.text(this.at) === text
  }

  protected take(text: string): boolean {
    const isThere = this.sees(text)
    if (isThere) this.at++
    return isThere
  }

  protected expect(text: string): number {
    this.insist(this.sees(text))
    return this.at++
  }

  protected word(): number {
    this.insist(this.tokens.at(this.at).kind === 'word')
    return this.at++
  }

  protected insist(condition: boolean): void {
    if (!condition) throw NOT_UNDERSTOOD
  }

  protected since(first: number): { first: number; last: number } {
    return { first, last: this.at - 1 }
  }

  private values(open: string, close: string): Node[] {
    return this.list(open, close, () => this.expression())
  }

  private name(): Node {
    return { kind: 'name', ...this.since(this.word()) }
  }

  private qualifiedName(): Node {
    let name = this.name()
    while (this.take('.')) {
      name = { kind: 'select', target: name, first: name.first, last: this.word() }
    }
    return name
  }

  private lambda(): Node {
    const first = this.at
    const parameter = (): Node => this.attempt(() => this.parameter()) ?? this.name()
    const items = this.sees('(') ? this.list('(', ')', parameter) : [this.name()]
    this.expect('->')
    const body = this.sees('{') ? this.block() : this.expression()
    return { kind: 'lambda', items, body, ...this.since(first) }
  }

  /** Joins the tokens of `>>` and `>=`. */
  private operator(): { text: string; next: number } {
    let [text, next] = [this.tokens.text(this.at), this.at + 1]
    while (text.endsWith('>') && /^[>=]$/.test(this.tokens.text(next))) {
      text += this.tokens.text(next++)
    }
    return { text, next }
  }

  private binary(lowest: number): Node {
    const first = this.at
    const level = (): number => PRECEDENCE.get(this.operator().text) ?? -1
    let left = this.unary()
    for (let current = level(); current >= lowest; current = level()) {
      if (this.take('instanceof')) {
        const right: Node = this.attempt(() => this.parameter()) ?? this.type()
        left = { kind: 'instanceof', left, right, ...this.since(first) }
        continue
      }
      const items = [left]
      while (level() === current) {
        this.at = this.operator().next
        items.push(this.binary(current + 1))
      }
      left = { kind: 'binary', items, ...this.since(first) }
    }
    return left
  }

  private unary(): Node {
    const first = this.at
    if (PREFIXES.has(this.tokens.text(first))) {
      this.at++
      return { kind: 'wrapper', inner: this.unary(), ...this.since(first) }
    }
    const left = this.sees('(') ? this.attempt(() => this.castType()) : undefined
    if (!left) return this.postfix(this.primary())
    const arrow = (this.sees('(') ? this.tokens.partner(this.at) : this.at) + 1
    const right = this.tokens.text(arrow) === '->' ? this.lambda() : this.unary()
    return { kind: 'cast', left, right, ...this.since(first) }
  }

  private castType(): Node {
    this.expect('(')
    const type = this.type()
    this.expect(')')
    const { kind, text } = this.tokens.at(this.at)
    this.insist(kind === 'symbol' ? ['(', '!', '~'].includes(text) : text !== 'instanceof')
    return type
  }

  private primary(): Node {
    const first = this.at
    if (this.tokens.at(first).kind === 'literal') {
      return { kind: 'literal', first, last: this.at++ }
    }
    if (this.take('(')) {
      const inner = this.expression()
      return { kind: 'wrapper', inner, first, last: this.expect(')') }
    }
    if (this.take('new')) return this.creation(first)
    this.insist(!this.sees('switch'))
    const name = this.name()
    if (!this.sees('(')) return name
    return { kind: 'call', name: first, items: this.values('(', ')'), ...this.since(first) }
  }

  private creation(first: number): Node {
    const type = this.type()
    if (this.sees('{')) return { kind: 'wrapper', inner: this.expression(), ...this.since(first) }
    if (this.sees('[')) return { kind: 'wrapper', inner: type, ...this.since(first) }
    const items = this.values('(', ')')
    const body = this.sees('{') ? this.block() : undefined
    return { kind: 'new', type, items, body, ...this.since(first) }
  }

  private postfix(start: Node): Node {
    const { first } = start
    for (let target = start; ;) {
      if (this.take('.')) {
        if (this.sees('<')) this.list('<', '>', () => this.type())
        const name = this.word()
        target = this.sees('(')
          ? { kind: 'call', target, name, items: this.values('(', ')'), ...this.since(first) }
          : { kind: 'select', target, first, last: name }
      } else if (this.take('::')) {
        target = { kind: 'reference', target, first, last: this.word() }
      } else if (this.take('[')) {
        if (!this.sees(']')) this.at++
        target = { kind: 'wrapper', inner: target, first, last: this.expect(']') }
      } else if (this.take('++') || this.take('--')) {
        target = { kind: 'wrapper', inner: target, ...this.since(first) }
      } else {
        return target
      }
    }
  }
}
