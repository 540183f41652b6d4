/** Lines of the head's file as git counts them, both ends included. */
export interface LineRange {
  readonly first: number
  readonly last: number
}

export function linesIn({ first, last }: LineRange): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

export function isSameRange(a: LineRange | undefined, b: LineRange): boolean {
  return a?.first === b.first && a.last === b.last
}

export function overlap(a: LineRange, b: LineRange): boolean {
  return a.first <= b.last && b.first <= a.last
}
