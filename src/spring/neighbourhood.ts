import { simpleName, sketchOf, topLevelNames } from '../java/sketch/sketch.js'
import { reachable } from '../support/collections.js'
import { isJavaPath } from '../workspace/file-store.js'
import type { SourceFile } from '../workspace/source-file.js'
import { BEAN } from './catalogue.js'
import type { Screen } from './screen.js'

/**
 * Every file that can declare, inherit or call a bean method, found by following names outwards
 * from the word `Bean`. In a scan of a whole repository it spares most files even a sketch.
 * Undefined where the repository cannot be searched in full.
 */
export function filesNearBeans(screen: Screen): ReadonlySet<SourceFile> | undefined {
  const { locator } = screen
  const seeds = locator.filesMentioning(simpleName(BEAN))
  if (!seeds.complete) return undefined
  const leadsToBeans = (file: SourceFile): boolean =>
    isJavaPath(file.path) &&
    (screen.typesWithBeans(file).length > 0 ||
      sketchOf(file).types.some((type) => screen.mayCarryBean(type, file)) ||
      screen.mayHoldBeanClass(file))
  return reachable(seeds.items, (file) => {
    if (!leadsToBeans(file)) return []
    return topLevelNames(file).flatMap((name) =>
      locator
        .filesMentioning(name)
        .items.filter((user) => user !== file && mayUseMembers(user, name))
    )
  })
}

/** Most files name a configuration class only to import it and write `Config.class`. */
function mayUseMembers({ text }: SourceFile, name: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const end = at + name.length
    if (text[end] === ';' || /\w/.test(text[end] ?? '')) continue
    const statement = text.slice(text.lastIndexOf(';', at) + 1, at)
    if (!text.startsWith('.class', end) || statement.includes('getBean')) return true
  }
  return text.includes('\\u')
}
