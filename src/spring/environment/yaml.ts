import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  parseAllDocuments
} from 'yaml'
import { type SettingEntry, uniformKey } from './entry.js'

/** In characters of keys and values. Aliases can make a few lines stand for gigabytes, or for themselves. */
const MAX_EXPANDED_SIZE = 8_000_000
/** What a node without text counts as. */
const NODE_SIZE = 20

/** The values of all documents, under dotted keys. Undefined if the text cannot be read. */
export function readYaml(text: string): SettingEntry[] | undefined {
  // Maven fills in `@project.version@`, and YAML would refuse the `@`.
  const masked = text.replace(/(?<=[\s[,])@(?=[\w.-]+@)/g, '$')
  try {
    // The check for repeated keys takes quadratic time.
    const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false }
    const documents = parseAllDocuments(masked, options)
    if (documents.some(({ errors }) => errors.length > 0)) return undefined
    return flatten(documents)
  } catch {
    // The aliases expand too far, or the nesting overflows the stack.
    return undefined
  }
}

function flatten(documents: readonly Document[]): SettingEntry[] {
  const entries: SettingEntry[] = []
  const anchors = new Map<string, unknown>()
  const targets = new Map<Alias, unknown>()
  const visited = new Set<unknown>()
  let size = 0
  // An alias means the last node before it with that anchor, so only a first visit may bind one.
  const resolve = (node: unknown): unknown => {
    const isFirstVisit = !visited.has(node)
    visited.add(node)
    if (isAlias(node)) {
      if (isFirstVisit) targets.set(node, anchors.get(node.source))
      return targets.get(node)
    }
    const anchor = isMap(node) || isSeq(node) || isScalar(node) ? node.anchor : undefined
    if (isFirstVisit && anchor) anchors.set(anchor, node)
    return node
  }
  const visit = (written: unknown, key: string, start?: number): void => {
    const node = resolve(written)
    size += NODE_SIZE + key.length + (isScalar(node) ? String(node.value).length : 0)
    if (size > MAX_EXPANDED_SIZE) throw new RangeError('the aliases expand too far')
    if (isScalar(node)) {
      const [from = 0, end = 0] = (written as Node).range ?? []
      entries.push({ key, value: node.source ?? '', start: start ?? from, end })
    } else if (isSeq(node)) {
      for (const item of node.items) visit(item, key)
    } else if (isMap(node)) {
      for (const pair of node.items) {
        const name = resolve(pair.key)
        if (!isScalar(name)) continue
        // `<<: *defaults` merges that map into this one.
        const part = name.source === '<<' ? '' : `.${name.source ?? ''}`
        visit(
          pair.value,
          (key + uniformKey(part)).replace(/^\./, ''),
          (pair.key as Node).range?.[0]
        )
      }
    }
  }
  for (const { contents } of documents) visit(contents, '')
  return entries
}
