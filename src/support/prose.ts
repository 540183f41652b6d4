// Prose is one line of our own words. Whatever comes from the analysed code stands between single
// backticks, by way of `code`, so prose reads the same on a terminal and is safe as Markdown.

/** Longer than any sensible identifier; keeps a hostile one from filling a comment. */
const MAX_CODE_LENGTH = 160

export function code(text: string): string {
  const flat = text.replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ').replaceAll('`', "'")
  return `\`${flat.length > MAX_CODE_LENGTH ? `${flat.slice(0, MAX_CODE_LENGTH)}…` : flat}\``
}

/** Why a file was skipped. What the reason quotes is the analysed code's. */
export function reasonAsProse(reason: string): string {
  return reason.replace(/"(.*)"/s, (_, quoted: string) => code(quoted))
}

/** `a`, `a and b`, `a, b and c`. */
export function listOf(items: readonly string[]): string {
  const last = items.at(-1) ?? ''
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${last}` : last
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
