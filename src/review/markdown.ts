// Paths and source text belong to the pull request's author, and must stay text.

export function codeSpan(text: string): string {
  const flat = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
  const ticks = '`'.repeat(longestTickRun(flat) + 1)
  const padding = flat.includes('`') ? ' ' : ''
  return ticks + padding + flat + padding + ticks
}

export function fenced(language: string, lines: readonly string[]): string {
  const fence = '`'.repeat(Math.max(3, longestTickRun(lines.join('\n')) + 1))
  return [fence + language, ...lines, fence].join('\n')
}

/** For text that is not prose of ours. The zero-width space keeps a name from being a mention. */
export function plainText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/[\\`*_[\]<>&|~$!]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/@|(?<!&)#|:(?=\/\/)/g, '$&\u200b')
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|')).join(' | ')} |`
}

export function collapsed(label: string, content: string): string {
  return `<details><summary>${label}</summary>\n\n${content}\n\n</details>`
}

export function paragraphs(...blocks: readonly (string | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n')
}

/** Sets off the first sentence of prose, which says what goes wrong. */
export function withBoldLead(prose: string): string {
  return prose.replace(/^(?:`[^`]*`|[^`])+?\.(?= |$)/, '**$&**')
}

/** As many whole blocks as fit, then a line that counts the rest. GitHub counts bytes. */
export function fitBlocks(
  blocks: readonly string[],
  maxBytes: number,
  separator: string,
  rest: (count: number) => string
): string {
  const whole = blocks.join(separator)
  if (Buffer.byteLength(whole) <= maxBytes) return whole
  let room = maxBytes - Buffer.byteLength(rest(blocks.length))
  const count = blocks.findIndex((block) => (room -= Buffer.byteLength(block + separator)) < 0)
  return [...blocks.slice(0, count), rest(blocks.length - count)].join(separator)
}

function longestTickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)
}
