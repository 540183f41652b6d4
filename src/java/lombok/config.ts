import { posix } from 'node:path'
import { SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'

/** The settings of `lombok.config`, by key in lower case. A plain value is a list of one. */
export type LombokConfig = Readonly<Partial<Record<string, readonly string[]>>>

const SETTING = /^\s*(?:clear\s+(\S+)|([\w.]+)\s*([+-]?=)\s*(.*?))\s*$/
const STOP = /^\s*config\.stopBubbling\s*=\s*true\s*$/im

/** What the files in the source's folder and those above it say. The nearest has the last word. */
export function lombokConfigFor(workspace: Workspace, path: string): LombokConfig {
  const texts: string[] = []
  for (let folder = path; folder !== posix.dirname(folder);) {
    folder = posix.dirname(folder)
    const file = workspace.read(posix.join(folder, 'lombok.config'))
    if (!(file instanceof SourceFile)) continue
    texts.unshift(file.text)
    if (STOP.test(file.text)) break
  }
  const settings = new Map<string, string[]>()
  for (const line of texts.flatMap((text) => text.split(/\r?\n/))) {
    const [, cleared, written, operator, value = ''] = SETTING.exec(line) ?? []
    const key = (cleared ?? written)?.toLowerCase()
    if (key === undefined) continue
    const others = (settings.get(key) ?? []).filter((each) => each !== value)
    if (cleared) settings.delete(key)
    else {
      settings.set(
        key,
        operator === '=' ? [value] : operator === '+=' ? [...others, value] : others
      )
    }
  }
  return Object.fromEntries(settings)
}

export function isOn(config: LombokConfig, key: string): boolean {
  return config[key]?.[0]?.toLowerCase() === 'true'
}
