import { isTypeAnnotation, type Job } from '../style.js'
import { childrenOf, leadingAnnotations, type Node, type NodeOf } from '../syntax.js'

/** A place where Eclipse's formatter could start a line. Like places of one list share the object. */
export interface Point {
  /**
   * `each` is taken together with the others of its chain. `never` is taken only after a comment,
   * but weighs on the choice among the others. `hard` always starts a line.
   */
  readonly mode: 'fill' | 'each' | 'never' | 'hard'
  /** The new line is indented by `levels` more than this token's line. */
  readonly anchor: number
  readonly levels: number
  /** The last token of the list. */
  readonly end: number
  /** In the syntax tree. The cost of a break grows exponentially with it. */
  readonly depth: number
  readonly weight: number
  readonly isFirst: boolean
}

const CONTINUED = 2
/** A break before the first argument costs a little more than one after it, and `throws` less. */
const [FIRST_ITEM, THROWS] = [8 / 7, 1 / 2]
const UNBROKEN_OPERATOR = /^([=!<>]=|<<?|>)$/

export function pointsOf(job: Job): Map<number, Point> {
  const finder = new PointFinder(job)
  finder.visit(job.construct, 1)
  return finder.points
}

type Group = Pick<Point, 'anchor' | 'end' | 'depth'> & Partial<Point>

class PointFinder {
  readonly points = new Map<number, Point>()

  constructor(private readonly job: Job) {}

  visit(node: Node, depth: number, parent?: Node): void {
    const { tokens } = this.job
    const end = node.last
    switch (node.kind) {
      case 'call':
        this.list(node.items, { depth, weight: FIRST_ITEM })
        if (parent?.kind !== 'call' || parent.target !== node) this.chain(node, depth)
        break
      case 'new':
      case 'lambda':
        if (node.body?.kind === 'block') this.hard(node.body.last, node.first)
        if (node.kind === 'new') this.list(node.items, { depth, weight: FIRST_ITEM })
        else if (tokens.text(node.first) === '(') {
          this.list(node.items, { depth: depth + 1, weight: FIRST_ITEM })
        }
        break
      case 'annotation':
        if (node.items[0]?.kind === 'assignment') {
          this.list(node.items, { depth, weight: FIRST_ITEM })
        }
        break
      case 'array':
        this.list(node.items, { depth })
        break
      case 'type':
        this.list(node.items, { depth, mode: 'never' })
        break
      case 'select':
        if (tokens.text(end) === 'class') break
        this.group([end - 1], [end], { anchor: node.first, end, depth, mode: 'never' })
        break
      case 'binary':
      case 'conditional': {
        const operators = node.items.slice(0, -1).map(({ last }) => last + 1)
        const [operator = 0] = operators
        const mode = UNBROKEN_OPERATOR.test(tokens.text(operator)) ? 'never' : 'fill'
        const anchor = node.kind === 'binary' ? node.first : operator - 1
        const operands = node.items.slice(1).map(({ first }) => first)
        this.group(operators, operands, { anchor, end, depth, mode })
        break
      }
      case 'assignment':
        if (parent?.kind !== 'annotation') this.assigned(node.right, depth)
        break
      case 'variable':
        if (!parent) this.annotations(node)
        if (node.value && !parent) this.assigned(node.value, depth + 1)
        break
      case 'method':
        this.annotations(node)
        this.list(node.items, { depth, weight: FIRST_ITEM })
        this.thrown(node, depth)
        break
      default:
    }
    for (const child of childrenOf(node)) {
      const isInitial = node.kind === 'variable' && !parent && child === node.value
      this.visit(child, depth + (isInitial ? 2 : 1), node)
    }
  }

  private hard(before: number, anchor: number): void {
    const place = { anchor, levels: 0, end: before, depth: 0 }
    this.points.set(before, { ...place, mode: 'hard', weight: 1, isFirst: true })
  }

  private annotations(node: NodeOf<'variable' | 'method'>): void {
    const { tokens } = this.job
    for (const annotation of leadingAnnotations(node)) {
      const next = annotation.last + 1
      if (tokens.startsLine(next) || !isTypeAnnotation(tokens, annotation)) {
        this.hard(next, node.first)
      }
    }
  }

  private assigned({ first, last }: Node, depth: number): void {
    this.group([first], [first - 1], { anchor: first - 2, end: last, depth, mode: 'never' })
  }

  private thrown({ name, thrown, last }: NodeOf<'method'>, depth: number): void {
    const starts = thrown.map(({ first }, index) => (index === 0 ? first - 1 : first))
    const commas = starts.slice(1).map((start) => start - 1)
    this.group(starts, commas, { anchor: name + 1, end: last - 1, depth, weight: THROWS })
  }

  private chain(root: NodeOf<'call'>, depth: number): void {
    const { tokens, style } = this.job
    const [dots, names]: [number[], number[]] = [[], []]
    for (let call: Node = root; call.kind === 'call' && call.target; call = call.target) {
      if (tokens.text(call.target.last) === 'super') break
      dots.unshift(call.target.last + 1)
      names.push(call.name)
    }
    const group = { anchor: root.first, end: root.last, depth }
    this.group(
      dots,
      names,
      style.family === 'spring' ? { ...group, mode: 'each', levels: 1 } : group
    )
  }

  private list(items: readonly Node[], group: Pick<Point, 'depth'> & Partial<Point>): void {
    const starts = items.map(({ first }) => first)
    const commas = starts.slice(1).map((start) => start - 1)
    this.group(starts, commas, {
      anchor: (starts[0] ?? 0) - 1,
      end: items.at(-1)?.last ?? 0,
      ...group
    })
  }

  /** `others` are the tokens on the far side of each comma, dot or operator. */
  private group(places: readonly number[], others: readonly number[], group: Group): void {
    const later: Point = { mode: 'fill', levels: CONTINUED, ...group, weight: 1, isFirst: false }
    const mode = later.mode === 'each' ? 'fill' : later.mode
    const first: Point = { ...later, mode, weight: group.weight ?? 1, isFirst: true }
    places.forEach((place, index) => this.points.set(place, index === 0 ? first : later))
    const unused: Point = { ...later, mode: 'never' }
    for (const other of others) if (!this.points.has(other)) this.points.set(other, unused)
  }
}
