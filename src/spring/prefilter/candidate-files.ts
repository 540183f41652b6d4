import { type SketchedType, sketchOf, topLevelNames } from '../../java/syntax/sketch/sketch.js'
import { screening } from '../../libraries/screening.js'
import { reachable, unique } from '../../support/collections.js'
import { isJavaPath } from '../../workspace/file-kinds.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { mayHaveClosedClass } from '../proxy/proxyability.js'
import type { Screen } from './screen.js'

/**
 * Every file that can declare, inherit or call a bean method, found by following names outwards
 * from the word `Bean` and from libraries' base classes, and each closed configuration. In a
 * scan of a whole repository it spares most files even a sketch, and tells the screen what it found.
 */
export function filesNearBeans(screen: Screen): ReadonlySet<SourceFile> {
  const { locator } = screen
  const mentioning = (words: Iterable<string>): SourceFile[] =>
    unique([...words].flatMap((word) => locator.filesMentioning(word)))
  const { beanAnnotations, beanMethodNames } = screening()
  const heirs = [...beanMethodNames.keys()].flatMap((name) =>
    mentioning([name]).filter((file) => mayUseMembers(file, name))
  )
  const usersOf = (file: SourceFile): SourceFile[] =>
    topLevelNames(file).flatMap((name) =>
      locator.filesMentioning(name).filter((user) => user !== file && mayUseMembers(user, name))
    )
  screen.learnBeanAnnotations(locator.withComposed(beanAnnotations))
  const beanTypes = new Set<string>()
  const definers = reachable([...mentioning(beanAnnotations), ...heirs], (file) => {
    if (!isJavaPath(file.path)) return []
    const own = screen.typesWithBeans(file)
    for (const { name } of own) beanTypes.add(name)
    const isMark = (type: SketchedType): boolean => screen.mayCarryBean(type, file)
    return own.length > 0 || sketchOf(file).types.some(isMark) ? usersOf(file) : []
  })
  screen.learnBeanTypes(beanTypes)
  const near = reachable(definers, (file) =>
    isJavaPath(file.path) && screen.mayHoldBeanClass(file) ? usersOf(file) : []
  )
  return new Set([...near, ...configurationFiles(screen).filter(mayHaveClosedClass)])
}

/** Every file that names `@Configuration`, or an annotation that leads to it. */
export function configurationFiles({ locator }: Screen): SourceFile[] {
  const names = locator.withComposed(screening().configurationAnnotations)
  return unique([...names].flatMap((name) => locator.filesMentioning(name)))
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
