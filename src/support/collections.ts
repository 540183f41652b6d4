import { type BlindSpot, note, watch, type Watched } from './blind-spots.js'

interface Cache<K, V> {
  has(key: K): boolean
  get(key: K): V | undefined
  set(key: K, value: V): unknown
}

/** By cache and key, for the few values that were computed with a blind spot. */
let blindSpotsOfValues: WeakMap<object, Map<unknown, readonly BlindSpot[]>> | undefined

/** The value under `key`, which `compute` supplies the first time. */
export function cached<K, V>(cache: Cache<K, V>, key: K, compute: () => V): V {
  const known = cache.get(key)
  if (known !== undefined || cache.has(key)) {
    const earlier = blindSpotsOfValues?.get(cache)?.get(key)
    if (earlier) note(earlier)
    return known as V
  }
  const { value, blindSpots } = watch(compute)
  cache.set(key, value)
  if (blindSpots.length > 0) {
    blindSpotsOfValues ??= new WeakMap()
    const byKey = blindSpotsOfValues.get(cache) ?? new Map<unknown, readonly BlindSpot[]>()
    blindSpotsOfValues.set(cache, byKey.set(key, blindSpots))
    note(blindSpots)
  }
  return value
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** The starting points and all that they lead to, nearest first. Ends on cycles. */
export function reachable<T>(from: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const seen = new Set(from)
  for (const item of seen) for (const neighbour of next(item)) seen.add(neighbour)
  return seen
}

/** How many items pass the test, in a list where those come first. A binary search. */
export function countLeading<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1
    if (test(items[middle] as T)) low = middle + 1
    else high = middle
  }
  return low
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

/** Orders by code unit, so that results are the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}

/** For a value that the code's own logic guarantees, where the types cannot say so. */
export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('an expected value is missing')
  return value
}

/** Computes the value when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let result: Watched<T> | undefined
  return () => {
    result ??= watch(compute)
    note(result.blindSpots)
    return result.value
  }
}

/** Makes a query remember its answer for each key, for as long as the owner lives. */
export function memoisedPer<O extends object, K, V>(query: (owner: O, key: K) => V): typeof query {
  const answers = new WeakMap<O, Map<K, V>>()
  return (owner, key) =>
    cached(
      cached(answers, owner, () => new Map<K, V>()),
      key,
      () => query(owner, key)
    )
}
