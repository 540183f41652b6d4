import { required } from '../../../support/collections.js'
import type { Job, Layout } from '../style.js'
import { type Point, pointsOf } from './points.js'

// Eclipse's formatter, which spring-javaformat wraps, searches for the breaks that overflow the
// margin least, and among those for the cheapest. These factors are its prices.
const DEEPER_INDENT = 19 / 16
const PASSED_OUTER_POINT = 5 / 4
const REFUND = 65 / 64

/** Real statements take a few hundred. */
const MAX_SEARCHES = 20_000

/** A token of the construct, with the state of the search. */
interface Slot {
  readonly token: number
  readonly point?: Point
  readonly space: number
  readonly width: number
  /** The line break before it is not the search's to choose. */
  readonly isFixed: boolean
  startsLine: boolean
  indent: number
}

/** The best way on from the start of a line. */
interface Plan {
  readonly overflow: number
  readonly cost: number
  readonly next?: { readonly at: number; readonly indent: number; readonly plan: Plan }
}

/** A line that is filled until it ends or overflows. */
interface Line {
  /** The column after each of its tokens. */
  readonly ends: number[]
  /** The places to consider, from the right. */
  readonly options: number[]
  /** The next link of a chain that is broken already. */
  readonly due?: number
  /** A comment ends it, at a point. */
  readonly isCut: boolean
  readonly shallowest: number
}

const NO_BREAK: Plan = { overflow: 0, cost: 0 }

export function layOutAsEclipse(job: Job): Layout | undefined {
  return new Search(job).run()
}

function isOpen(point: Point | undefined): point is Point {
  return point?.mode === 'fill' || point?.mode === 'each'
}

function priceOf({ depth, weight }: Point): number {
  return Math.exp(depth) * weight
}

class Search {
  private readonly slots: Slot[]
  private readonly byToken: Map<number, Slot>
  private readonly plans = new Map<string, Plan>()
  private searches = 0

  constructor(private readonly job: Job) {
    const { tokens, own, indent } = job
    const points = pointsOf(job)
    this.slots = own.map((token, at) => {
      const point = points.get(token)
      const isKept =
        tokens.commentsBefore(token).length > 0 ||
        tokens.followsBlankLine(token) ||
        (job.style.keepsBreaks === true && isOpen(point) && tokens.startsLine(token))
      const isFixed = at > 0 && (point?.mode === 'hard' || isKept)
      const [space, width] = [tokens.spaceBefore(token).length, tokens.text(token).length]
      return { token, point, space, width, isFixed, startsLine: isFixed, indent }
    })
    this.byToken = new Map(this.slots.map((slot) => [slot.token, slot]))
  }

  run(): Layout | undefined {
    if (this.slots.some((slot) => slot.isFixed && !slot.point)) return undefined
    const layout: Layout = new Map()
    let indent = this.job.indent
    let { next } = this.planFrom(0, indent)
    let isContinued = false
    for (const [at, slot] of this.slots.entries()) {
      // What belongs further left than this line cannot stay on it.
      const isOuter = isContinued && isOpen(slot.point) && this.indentFor(slot) < indent
      if (slot.isFixed || at === next?.at || isOuter) {
        slot.startsLine = true
        indent = this.indentFor(slot)
        isContinued = indent > this.job.indent
        layout.set(slot.token, indent)
        next = this.planFrom(at, indent).next
      }
      slot.indent = indent
    }
    return this.searches > MAX_SEARCHES ? undefined : layout
  }

  private slot(at: number): Slot {
    return required(this.slots[at])
  }

  private indentFor({ point }: Slot): number {
    const { anchor, levels } = required(point)
    return required(this.byToken.get(anchor)).indent + levels * this.job.style.unit
  }

  private planFrom(at: number, indent: number): Plan {
    const key = `${at} ${indent}`
    const known = this.plans.get(key)
    if (known && this.stillHolds(known, at)) return known
    if (++this.searches > MAX_SEARCHES) return NO_BREAK
    const slot = this.slot(at)
    const { startsLine } = slot
    slot.startsLine = true
    const plan = this.choose(at, indent)
    slot.startsLine = startsLine
    this.plans.set(key, plan)
    return plan
  }

  /** A plan's breaks may be indented from a line before it, which may have moved since. */
  private stillHolds(plan: Plan, start: number): boolean {
    for (let step = plan.next; step; step = step.plan.next) {
      const slot = this.slot(step.at)
      const isAnchoredBefore = required(slot.point).anchor < this.slot(start).token
      if (isAnchoredBefore && this.indentFor(slot) !== step.indent) return false
    }
    return true
  }

  private choose(start: number, indent: number): Plan {
    const { ends, options, due, isCut, shallowest } = this.fill(start, indent)
    const overflowAt = (count: number): number =>
      Math.max((ends[count - 1] ?? 0) - this.job.style.margin, 0)
    const own = this.slot(start).point
    // After a break in an inner list, the next goes before an outer item if the line has one.
    const depthLimit = isOpen(own) && shallowest < own.depth ? own.depth : Infinity
    let best: Plan = { overflow: overflowAt(ends.length), cost: 0 }
    const mustBreak = best.overflow > 0 || isCut
    const tried = new Set<Point>()
    for (const at of due === undefined ? options : options.filter((each) => each === due)) {
      const point = required(this.slot(at).point)
      if (tried.has(point) || (due === undefined && point.depth >= depthLimit)) continue
      tried.add(point)
      const nextIndent = this.indentFor(this.slot(at))
      const plan = this.planFrom(at, nextIndent)
      const overflow = plan.overflow + overflowAt(at - start)
      const cost = plan.cost + this.costOf(start, at, nextIndent > indent, plan)
      const isBetter = overflow < best.overflow || (overflow === best.overflow && cost < best.cost)
      if (isBetter || at === due || (mustBreak && !best.next)) {
        best = { overflow, cost, next: { at, indent: nextIndent, plan } }
        if (isCut) break
      }
    }
    return best
  }

  private fill(start: number, indent: number): Line {
    const ends: number[] = []
    const open: number[] = []
    const chains: { start: number; end: number }[] = []
    let due: number | undefined
    let shallowest = Infinity
    let column = start === 0 ? this.job.column : indent
    let isCut = false
    for (let at = start; at < this.slots.length; at++) {
      const slot = this.slot(at)
      const { point, token } = slot
      if (at > start && slot.isFixed) {
        isCut = isOpen(point)
        if (isCut) open.push(at)
        break
      }
      slot.indent = indent
      if (isOpen(point)) {
        shallowest = Math.min(shallowest, point.depth)
        const isLink = point.mode === 'each' && at > start && token > (chains.at(-1)?.end ?? -1)
        if (isLink && due === undefined && this.isChainBroken(at, point)) due = at
        else if (isLink) chains.push({ start: token, end: point.end })
        if (isLink || open.length > 0 || (at > start && this.indentFor(slot) < column)) {
          open.push(at)
        }
      }
      column += (at > start ? slot.space : 0) + slot.width
      ends.push(column)
      if (column > this.job.style.margin && open.length > 0) break
    }
    // Nothing within the later links of a chain breaks before the chain does.
    const options = open.reverse().filter((at) => {
      const { token } = this.slot(at)
      return !chains.some((chain) => chain.start < token && token <= chain.end)
    })
    return { ends, options, due, isCut, shallowest }
  }

  private isChainBroken(link: number, { anchor }: Point): boolean {
    return this.slots.some(
      ({ point, startsLine }, at) =>
        at < link && startsLine && isOpen(point) && point.anchor === anchor
    )
  }

  private costOf(start: number, at: number, indentsMore: boolean, rest: Plan): number {
    const point = required(this.slot(at).point)
    const own = this.slot(start).point
    let cost = priceOf(point) * (indentsMore ? DEEPER_INDENT : 1)
    if (isOpen(own)) {
      for (const { point: passed } of this.slots.slice(start + 1, at)) {
        if (passed && passed.depth < Math.min(own.depth, point.depth)) {
          cost += priceOf(passed) * PASSED_OUTER_POINT
        }
      }
    }
    if (own && point.depth < own.depth) return cost
    // An inner break between two breaks of one list is free, which keeps the outer list regular.
    let dearest = 0
    for (let step = rest.next; step; step = step.plan.next) {
      const later = required(this.slot(step.at).point)
      if (later.anchor === point.anchor || (dearest > 0 && !point.isFirst)) {
        return cost - dearest * REFUND
      }
      if (later.depth <= point.depth) break
      dearest = Math.max(dearest, priceOf(later))
    }
    return cost
  }
}
