import type { Lexeme } from '../../java/syntax/lexer.js'
import { required } from '../../support/collections.js'

const NO_TYPE = /^(new|return|throw|else|yield|assert)$/

/** A run of a piece's tokens, which is read by its parentheses and commas alone. */
export class Phrase {
  constructor(
    private readonly tokens: readonly Lexeme[],
    readonly first: number = 0,
    readonly last: number = tokens.length - 1
  ) {}

  /** Of any token of the piece. */
  text(index: number): string {
    return this.tokens[index]?.text ?? ''
  }

  part(first: number, last: number = this.last): Phrase {
    return new Phrase(this.tokens, first, last)
  }

  isEmpty(): boolean {
    return this.first > this.last
  }

  /** Where the token stands outside all brackets. A bracket is outside its own pair. */
  find(token: string): number[] {
    const found: number[] = []
    let depth = 0
    for (let at = this.first; at <= this.last; at++) {
      const text = this.text(at)
      if (')]}'.includes(text)) depth--
      if (depth === 0 && text === token) found.push(at)
      if ('([{'.includes(text)) depth++
    }
    return found
  }

  /** What each outermost pair of parentheses holds, unless that is nothing. */
  lists(): Phrase[] {
    const closers = this.find(')')
    return this.find('(')
      .map((open, index) => this.part(open + 1, (closers[index] ?? open) - 1))
      .filter((list) => !list.isEmpty())
  }

  /** The parts between commas, other than those of `Map<K, V>`. */
  items(): Phrase[] {
    const [opened, closed] = [this.find('<'), this.find('>')]
    const count = (places: number[], comma: number): number =>
      places.filter((at) => at < comma && !this.isSpaced(at)).length
    const commas = this.find(',').filter((at) => count(opened, at) <= count(closed, at))
    const starts = [this.first, ...commas.map((comma) => comma + 1)]
    return starts.map((start, index) => this.part(start, (commas[index] ?? this.last + 1) - 1))
  }

  /** What the outermost angle brackets hold. */
  typeArguments(): Phrase | undefined {
    const [open, close] = [this.find('<').find((at) => !this.isSpaced(at)), this.find('>').at(-1)]
    return open === undefined || close === undefined ? undefined : this.part(open + 1, close - 1)
  }

  isAnnotation(): boolean {
    return this.afterAnnotations() === this.last + 1
  }

  afterAnnotations(): number {
    let at = this.first
    while (this.text(at) === '@') {
      do at += 2
      while (this.text(at) === '.')
      if (this.text(at) === '(') at = (this.part(at).find(')')[0] ?? at) + 1
    }
    return at
  }

  /** The dots before the calls of a chain. */
  links(): number[] {
    return this.find('.').filter(
      (dot) =>
        (this.text(dot + 2) === '(' || this.text(dot + 1) === '<') && !this.isInCreatedType(dot)
    )
  }

  /** What follows the `=` of an assignment. */
  value(): Phrase | undefined {
    const sign = this.find('=').find((at) => this.isSpaced(at) && this.isSpaced(at + 1))
    return sign === undefined ? undefined : this.part(sign + 1)
  }

  /** What follows the arrow of a lambda. */
  body(): Phrase | undefined {
    const [arrow] = this.find('->')
    return arrow === undefined || arrow === this.last ? undefined : this.part(arrow + 1)
  }

  /** The parameters of a method's header, which has a type or a modifier before its name. */
  parameters(): Phrase | undefined {
    const open = this.find('(').at(-1)
    if (open === undefined || this.text(this.last) !== '{' || this.value()) return undefined
    const isNamed = open > this.first + 1 && this.isSpaced(open - 1) && !this.isSpaced(open)
    if (!isNamed || NO_TYPE.test(this.text(this.first)) || this.body()) return undefined
    return this.part(open + 1, required(this.find(')').at(-1)) - 1)
  }

  /** Whether a space precedes the token when it is on one line with the token before. */
  isSpaced(index: number): boolean {
    const [before, own] = [this.tokens[index - 1], this.tokens[index]]
    if (!before || !own || before.end === own.start) return false
    return !/^([),;.]|::)$/.test(own.text) && before.text !== '('
  }

  /** As in `new Outer.Builder()`. */
  private isInCreatedType(dot: number): boolean {
    let at = dot
    while (this.text(at) === '.') at -= 2
    return this.text(at) === 'new'
  }
}
