// Spring's bean XML, as far as it says which beans there are.

import { parseXml, XmlElement } from '@rgrove/parse-xml'
import { note } from '../../support/blind-spots.js'
import { cached, reachable } from '../../support/collections.js'
import { isBeanXml } from '../../workspace/file-kinds.js'
import type { Location, SourceFile } from '../../workspace/source-file.js'
import type { ClassPath } from './class-path.js'

export interface XmlElementOfBeans {
  /** Without its namespace's prefix. */
  readonly tag: string
  readonly attributes: Readonly<Partial<Record<string, string>>>
  readonly file: SourceFile
  readonly place: Location
}

/** Every element in the bean XML of the class path, or only in the files that have the word. */
export function xmlElementsIn(classPath: ClassPath, word = 'beans'): XmlElementOfBeans[] {
  return classPath.resourcesMentioning(word).flatMap(elementsOfXml)
}

/** The names that it gives to a bean. Any namespace's element may have an `id`. */
export function namesGivenBy({ tag, attributes }: XmlElementOfBeans): string[] {
  const { id, alias, name } = attributes
  const aliases = tag === 'bean' ? (name?.split(/[,;\s]+/) ?? []) : []
  return [id, alias, ...aliases].filter((each) => each !== undefined)
}

/** The class of its bean. Undefined where a factory method, a parent or a namespace decides. */
export function classGivenBy({ attributes }: XmlElementOfBeans): string | undefined {
  return attributes['factory-method'] ? undefined : attributes.class?.trim().replaceAll('$', '.')
}

const parsed = new WeakMap<SourceFile, XmlElementOfBeans[]>()

/** None for any other file. */
export function elementsOfXml(file: SourceFile): XmlElementOfBeans[] {
  return cached(parsed, file, () => {
    if (!file.path.endsWith('.xml') || !isBeanXml(file.text)) return []
    return Array.from(parseElements(file), ({ name, attributes, start }) => ({
      tag: name.slice(name.indexOf(':') + 1),
      attributes,
      file,
      place: file.locate({ start, end: start + name.length + 1 })
    }))
  })
}

/** Of any XML. A file that does not parse has none, and is a blind spot. */
export function parseElements({ path, text }: SourceFile): XmlElement[] {
  try {
    const { root } = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true })
    const childrenOf = ({ children }: XmlElement): XmlElement[] =>
      children.filter((child) => child instanceof XmlElement)
    return [...reachable(root ? [root] : [], childrenOf)]
  } catch {
    note([{ path, reason: 'it is not well-formed XML' }])
    return []
  }
}
