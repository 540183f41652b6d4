import { isTypeAnnotation, type Job, type Layout } from '../style.js'
import { childrenOf, leadingAnnotations, type Node, type NodeOf } from '../syntax.js'
import type { Tokens } from '../tokens.js'
import { arePairs, areShort, startsWithFormat } from './arguments.js'
import { type Chain, chainOf, type Link, prefixesOf } from './chains.js'
import { type Break, type Indent, Levels } from './levels.js'

/** A continuation is indented by two blocks. */
const CONTINUED = 2
/** In `when(a).then(b)`, so short a name keeps its one argument beside it. */
const SHORT_NAME = 4

export function layOutAsGoogle(job: Job): Layout {
  const levels = new Levels(job)
  new Outliner(job, job.tokens, levels).node(job.construct)
  return levels.finish()
}

function ifTaken(...breaks: (Break | undefined)[]): () => number {
  return () => CONTINUED * breaks.filter((each) => each?.isTaken).length
}

/** Says which levels and breaks each kind of node has. */
class Outliner {
  constructor(
    private readonly job: Job,
    private readonly tokens: Tokens,
    private readonly out: Levels
  ) {}

  node(node: Node): void {
    const { out } = this
    switch (node.kind) {
      case 'select':
      case 'call':
        this.chain(chainOf(node))
        break
      case 'type':
        out.level(node.items.length > 0 ? CONTINUED : 0, () => {
          this.node(node.name)
          this.list(node.items, 'together')
        })
        break
      case 'wildcard':
        this.continued(undefined, node.inner.first, node.inner)
        break
      case 'reference':
        out.level(CONTINUED, () => {
          this.node(node.target)
          out.break(node.target.last + 1, 'together', '')
        })
        break
      case 'cast':
      case 'assignment':
        this.continued(node.left, node.right.first, node.right)
        break
      case 'instanceof':
        this.continued(node.left, node.left.last + 1, node.right)
        break
      case 'binary':
      case 'conditional':
        this.operands(node)
        break
      case 'new':
        this.node(node.type)
        this.arguments(node.items, CONTINUED)
        if (node.body) this.node(node.body)
        break
      case 'lambda':
        out.level(CONTINUED, () => this.separated(node.items, 'together'))
        if (node.body.kind === 'block') this.node(node.body)
        else this.continued(undefined, node.body.first, node.body)
        break
      case 'block':
        if (node.last === node.first + 1 && !this.hasComment(node.last)) out.join(node.last, '')
        else out.level(0, () => out.break(node.last, 'always', ''))
        break
      case 'array':
        this.array(node, false)
        break
      case 'annotation':
        this.annotation(node)
        break
      case 'variable':
        this.variable(node)
        break
      case 'method':
        this.method(node)
        break
      default:
        for (const child of childrenOf(node)) this.node(child)
    }
  }

  private hasComment(before: number): boolean {
    return this.tokens.commentsBefore(before).length > 0
  }

  private continued(left: Node | undefined, before: number, right: Node): void {
    this.out.level(CONTINUED, () => {
      if (left) this.node(left)
      this.out.break(before, 'together', ' ')
      this.node(right)
    })
  }

  private separated(items: readonly Node[], mode: Break['mode']): void {
    items.forEach((item, index) => {
      if (index > 0) this.out.break(item.first, mode, ' ')
      this.node(item)
    })
  }

  /** All on the next line is tried before one on each. */
  private list(items: readonly Node[], mode: Break['mode']): void {
    if (!items[0]) return
    this.out.break(items[0].first, 'together', '')
    this.out.level(0, () => this.separated(items, mode))
  }

  private modeFor(items: readonly Node[]): Break['mode'] {
    return areShort(this.tokens, items) ? 'fill' : 'together'
  }

  private operands({ kind, items }: NodeOf<'binary' | 'conditional' | 'array'>): void {
    const mode = kind === 'binary' ? this.modeFor(items) : 'together'
    this.out.level(CONTINUED, () => {
      items.forEach((item, index) => {
        this.node(item)
        if (index < items.length - 1) this.out.break(item.last + 1, mode, ' ')
      })
    })
  }

  private arguments(items: readonly Node[], indent: Indent): void {
    const { out, tokens } = this
    const [head, ...rest] = items
    out.level(indent, () => {
      if (arePairs(tokens, items)) {
        for (let index = 0; index < items.length; index += 2) {
          const [key, value] = items.slice(index) as [Node, Node]
          out.break(key.first, 'always', '')
          this.continued(key, value.first, value)
        }
      } else if (head && rest[0] && startsWithFormat(tokens, items)) {
        out.break(head.first, 'together', '')
        out.begin(0)
        this.node(head)
        out.break(rest[0].first, 'together', ' ')
        out.level(0, () => this.separated(rest, this.modeFor(rest)))
        out.end()
      } else {
        this.list(items, this.modeFor(items))
      }
    })
  }

  private chain(chain: Chain): void {
    const { base } = chain
    const { ends, hasStream } = prefixesOf(this.tokens, chain)
    const isAnonymous = base?.kind === 'new' && base.body !== undefined
    const links = chain.links.map((link, index) =>
      base && index === 0 ? { ...link, dot: undefined } : link
    )
    this.out.level(base && !isAnonymous ? CONTINUED : 0, () => {
      if (base) this.node(base)
      if (base && !isAnonymous) this.out.break(base.last + 1, 'together', '')
      if (ends.length > 0) this.prefixed(links, ends, hasStream ? 'together' : 'fill')
      else this.plain(links, base !== undefined && !isAnonymous)
    })
  }

  private plain(links: readonly Link[], followsBase: boolean): void {
    const { out, tokens } = this
    // A break gains nothing after a start that is no longer than the indentation.
    const shortest = CONTINUED * this.job.style.unit
    let length = followsBase ? shortest : 0
    if (!followsBase) out.begin(CONTINUED)
    for (const { node, name, dot } of links) {
      if (dot !== undefined && (length > shortest || this.hasComment(dot))) {
        out.break(dot, 'together', '')
      }
      const items = node.kind === 'call' ? node.items : []
      const isShort = node.first === name && tokens.text(name).length <= SHORT_NAME
      if (isShort && links.length > 1 && items.length === 1) this.separated(items, 'together')
      else this.arguments(items, links.length > 1 || followsBase ? CONTINUED : 0)
      length += tokens.at(node.last).end - tokens.at(node.first).start + Number(node.first !== name)
    }
    if (!followsBase) out.end()
  }

  private prefixed(links: readonly Link[], ends: readonly number[], mode: Break['mode']): void {
    const { out } = this
    const lastEnd = Math.max(...ends)
    let latest: Break | undefined
    out.level(CONTINUED, () => {
      ends.forEach(() => out.begin(0))
      links.forEach(({ node, dot }, index) => {
        if (dot !== undefined) latest = out.break(dot, index <= lastEnd ? mode : 'together', '')
        if (ends.includes(index)) out.end()
        if (node.kind !== 'call') return
        this.arguments(node.items, lastEnd < links.length - 1 ? CONTINUED : ifTaken(latest))
      })
    })
  }

  private array(
    { items, last }: NodeOf<'binary' | 'conditional' | 'array'>,
    isValue: boolean
  ): void {
    const { out } = this
    const [head] = items
    if (!head) return
    const mode = this.modeFor(items)
    out.level(1, () => {
      out.break(head.first, this.tokens.text(last - 1) === ',' ? 'always' : 'together', '')
      if (isValue && mode !== 'fill') this.separated(items, mode)
      else out.level(0, () => this.separated(items, mode))
      out.break(last, 'together', '', -1)
    })
  }

  private annotation({ name, items }: NodeOf<'annotation'>): void {
    const valueOf = (item: Node): Node => (item.kind === 'assignment' ? item.right : item)
    const hasArray = items.some((item) => valueOf(item).kind === 'array')
    this.node(name)
    if (items[0]?.kind === 'array') {
      this.array(items[0], true)
      return
    }
    this.out.level(CONTINUED, () => {
      items.forEach((item, index) => {
        this.out.break(item.first, index > 0 && hasArray ? 'always' : 'together', index ? ' ' : '')
        const value = valueOf(item)
        if (value.kind === 'array') this.array(value, true)
        else this.node(item)
      })
    })
  }

  private modifiers(node: NodeOf<'variable' | 'method'>, mode: Break['mode']): void {
    const { out, tokens } = this
    const leading = leadingAnnotations(node).filter((each) => !isTypeAnnotation(tokens, each))
    out.level(0, () => this.separated(leading, mode))
    const end = leading.at(-1)
    if (end) out.break(end.last + 1, mode, ' ')
    for (const modifier of node.modifiers.filter((each) => !leading.includes(each))) {
      this.node(modifier)
      out.level(0, () => out.break(modifier.last + 1, 'fill', ' '))
    }
  }

  private variable(node: NodeOf<'variable'>): void {
    const { out } = this
    const { type, name, value } = node
    const annotations = leadingAnnotations(node)
    const isParameter = node !== this.job.construct
    const isVertical = !isParameter && annotations.some((each) => childrenOf(each).length > 1)
    out.level(isParameter && annotations.length > 0 ? CONTINUED : 0, () => {
      this.modifiers(node, isVertical ? 'always' : 'together')
      out.level(CONTINUED, () => {
        out.begin(0)
        this.node(type)
        const beforeName = out.break(name, 'fill', ' ')
        out.end()
        if (!value) return
        const isArray = value.kind === 'array'
        out.level(isArray ? -CONTINUED : ifTaken(beforeName), () => {
          if (!isArray) out.break(value.first, 'fill', ' ')
          this.node(value)
        })
      })
    })
  }

  private method(node: NodeOf<'method'>): void {
    const { out } = this
    const { generics, type, name, items, thrown } = node
    this.modifiers(node, 'always')
    out.level(CONTINUED, () => {
      out.begin(0)
      if (generics !== undefined) {
        out.level(CONTINUED, () => out.break(generics + 1, 'together', ''))
      }
      const beforeType =
        type && generics !== undefined ? out.break(type.first, 'fill', ' ') : undefined
      out.begin(ifTaken(beforeType))
      if (type) this.node(type)
      const beforeName = type && out.break(name, 'fill', ' ')
      out.end()
      out.end()
      out.level(ifTaken(beforeType, beforeName), () => {
        if (items[0]) out.break(items[0].first, 'fill', '')
        out.level(0, () => this.separated(items, 'together'))
        const [exception] = thrown
        if (!exception) return
        out.break(exception.first - 1, 'fill', ' ')
        out.level(CONTINUED, () => {
          out.break(exception.first, 'fill', ' ')
          this.separated(thrown, 'together')
        })
      })
    })
  }
}
