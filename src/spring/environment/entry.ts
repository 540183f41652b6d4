import type { Span } from '../../workspace/source-file.js'

/** One value of a settings file. Its span runs from the key to the end of the value. */
export interface SettingEntry extends Span {
  /** As `uniformKey` gives it. */
  readonly key: string
  readonly value: string
}

/** Spring binds `lazy-init`, `lazyInit` and `LAZY_INIT` alike, and `hosts[0]` is a value of `hosts`. */
export function uniformKey(key: string): string {
  return key
    .toLowerCase()
    .replace(/\[\d+\]|[-_\]]/g, '')
    .replace(/\.?\[/g, '.')
}
