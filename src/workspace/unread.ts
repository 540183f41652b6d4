// What a workspace lacks the text of, and which searches that leaves incomplete.

import type { Unread } from '../support/blind-spots.js'
import { cached } from '../support/collections.js'
import { isBeanXml } from './file-kinds.js'
import { LargeFile, type Skipped } from './source-file.js'
import { mentions } from './word-search.js'

export const ONLY_CHANGED_FILES = unreadFolder('.', 'only the changed files could be read')

export function unreadFolder(path: string, reason: string): Unread {
  return { path, reason, isFolder: true }
}

export function liesIn(path: string, folder: string): boolean {
  return folder === '.' || path.startsWith(`${folder}/`)
}

/** Gives those of the files and folders that may hold a word. */
export function unreadSearch(
  files: readonly Skipped[],
  folders: readonly Unread[]
): (word: string) => readonly Unread[] {
  const large = files.filter((file) => file instanceof LargeFile)
  const opaque = [...folders, ...files.filter((file) => !(file instanceof LargeFile))]
  // XML of that size is nearly always data, which Spring does not load.
  const searchable = large
    .filter((file) => !file.path.endsWith('.xml') || isBeanXml(file.text))
    .map((file) => ({ file, text: withoutEscapes(file.text) }))
  const results = new Map<string, Unread[]>()
  return (word) =>
    cached(results, word, () => [
      ...opaque,
      ...searchable.filter(({ text }) => mentions(text, word)).map(({ file }) => file)
    ])
}

/** Java may spell any letter of a name as a Unicode escape. */
function withoutEscapes(text: string): string {
  return text.replace(/\\u+([\da-fA-F]{4})/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16))
  )
}
