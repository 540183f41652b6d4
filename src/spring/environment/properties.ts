import { type SettingEntry, uniformKey } from './entry.js'

const LINE = /[^\r\n]*(?:\r\n?|\n|$)/g
const ESCAPES: Partial<Record<string, string>> = { f: '\f', n: '\n', r: '\r', t: '\t' }

/** The format of `java.util.Properties`. A repeated key keeps each value, as `#---` starts another document. */
export function readProperties(text: string): SettingEntry[] {
  const entries: SettingEntry[] = []
  let pending: { start: number; text: string } | undefined
  for (const { 0: line, index } of text.matchAll(LINE)) {
    const content = line.replace(/^[ \t\f]+|[\r\n]+$/g, '')
    if (!pending && /^([#!]|$)/.test(content)) continue
    const start = pending?.start ?? index + line.indexOf(content)
    const joined = (pending?.text ?? '') + (isContinued(content) ? content.slice(0, -1) : content)
    pending = isContinued(content) ? { start, text: joined } : undefined
    if (!pending) entries.push({ ...split(joined), start, end: index + line.trimEnd().length })
  }
  return entries
}

/** The last backslash joins the next line, unless it is escaped itself. */
function isContinued(line: string): boolean {
  let count = 0
  while (line.at(-1 - count) === '\\') count++
  return count % 2 === 1
}

/** `key=value`, `key: value` or `key value`. */
function split(line: string): Pick<SettingEntry, 'key' | 'value'> {
  const end = line.replace(/\\./g, '__').search(/[=: \t\f]|$/)
  const value = line.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, '')
  return { key: uniformKey(unescaped(line.slice(0, end))), value: unescaped(value) }
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/g, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES[escape] ?? escape)
  )
}
