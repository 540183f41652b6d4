import { parseXml, XmlDocumentType, XmlElement } from '@rgrove/parse-xml'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'

/** As written, so any part may hold placeholders. */
export interface Artifact {
  readonly group: string
  readonly name: string
  readonly version?: string
  readonly scope?: string
}

/** What a project and each of its profiles can declare. */
export interface Section {
  readonly properties: ReadonlyMap<string, string>
  readonly dependencies: readonly Artifact[]
  readonly managed: readonly Artifact[]
  readonly plugins: readonly Artifact[]
  readonly modules: readonly string[]
  /** The configuration of the compiler plugin, by element. A list is the text of its items. */
  readonly compiler: ReadonlyMap<string, string>
}

interface Profile extends Section {
  readonly id: string
  readonly isDefault: boolean
}

export interface Pom extends Section, Artifact {
  readonly file: SourceFile
  readonly parent?: Artifact & { readonly relativePath: string }
  readonly profiles: readonly Profile[]
}

const poms = new WeakMap<SourceFile, Pom | undefined>()

/** Undefined for a file that is malformed or declares entities. */
export function pomOf(file: SourceFile): Pom | undefined {
  return cached(poms, file, () => {
    const project = rootOf(file.text)
    if (project?.name !== 'project') return undefined
    const [parentElement] = elements(project, 'parent')
    const parent = parentElement && {
      ...artifactOf(parentElement),
      relativePath: textOf(parentElement, 'relativePath') ?? '..'
    }
    return {
      ...sectionOf(project),
      file,
      parent,
      group: textOf(project, 'groupId') ?? parent?.group ?? '',
      name: textOf(project, 'artifactId') ?? '',
      version: textOf(project, 'version') ?? parent?.version,
      profiles: elements(project, 'profiles', 'profile').map((profile) => ({
        ...sectionOf(profile),
        id: textOf(profile, 'id') ?? 'default',
        isDefault: textOf(profile, 'activation', 'activeByDefault') === 'true'
      }))
    }
  })
}

function rootOf(text: string): XmlElement | undefined {
  try {
    // Maven knows HTML's entities, which turn up in developers' names.
    const options = { preserveDocumentType: true, ignoreUndefinedEntities: true }
    const { children, root } = parseXml(text, options)
    const hasSubset = children.some(
      (node) => node instanceof XmlDocumentType && node.internalSubset
    )
    return hasSubset ? undefined : (root ?? undefined)
  } catch {
    // A syntax error, or nesting that overflows the stack.
    return undefined
  }
}

function sectionOf(element: XmlElement): Section {
  const artifacts = (...path: string[]): Artifact[] => elements(element, ...path).map(artifactOf)
  // What the build itself says comes last, and so wins.
  const compiler = [['pluginManagement', 'plugins'], ['plugins']]
    .flatMap((path) => elements(element, 'build', ...path, 'plugin'))
    .filter((plugin) => artifactOf(plugin).name === 'maven-compiler-plugin')
    .flatMap((plugin) => elements(plugin, 'configuration').flatMap(childrenOf))
  const properties = elements(element, 'properties').flatMap(childrenOf)
  return {
    properties: new Map(properties.map(({ name, text }) => [name, text.trim()])),
    dependencies: artifacts('dependencies', 'dependency'),
    managed: artifacts('dependencyManagement', 'dependencies', 'dependency'),
    plugins: [
      ...artifacts('build', 'plugins', 'plugin'),
      ...artifacts('build', 'pluginManagement', 'plugins', 'plugin')
    ],
    modules: elements(element, 'modules', 'module').map(({ text }) => text.trim()),
    compiler: new Map(compiler.map((each) => [each.name, settingOf(each)]))
  }
}

function settingOf(element: XmlElement): string {
  const items = childrenOf(element)
  return (items.length > 0 ? items : [element]).map(({ text }) => text.trim()).join(' ')
}

function artifactOf(element: XmlElement): Artifact {
  return {
    group: textOf(element, 'groupId') ?? '',
    name: textOf(element, 'artifactId') ?? '',
    version: textOf(element, 'version'),
    scope: textOf(element, 'scope')
  }
}

function childrenOf(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => child instanceof XmlElement)
}

function elements(from: XmlElement, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(childrenOf).filter((child) => child.name === name),
    [from]
  )
}

function textOf(from: XmlElement, ...path: string[]): string | undefined {
  return elements(from, ...path)[0]?.text.trim()
}
