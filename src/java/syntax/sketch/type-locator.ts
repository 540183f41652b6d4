import { posix } from 'node:path'
import { watch } from '../../../support/blind-spots.js'
import { cached, groupBy, lazy, reachable, unique } from '../../../support/collections.js'
import { isJavaPath } from '../../../workspace/file-kinds.js'
import type { SourceFile } from '../../../workspace/source-file.js'
import { WordSearch } from '../../../workspace/word-search.js'
import { readable, type Workspace } from '../../../workspace/workspace.js'
import { JAVA_LANG } from '../../library/jdk.js'
import {
  lexicalText,
  mayBeBroken,
  simpleName,
  type SketchedType,
  sketchOf,
  topLevelNames
} from './sketch.js'

/** The files of a top-level type, and the names that lead from it to a member type. */
interface Place {
  readonly paths: readonly string[]
  readonly types: readonly string[]
}

const NONE: readonly SketchedType[] = []
const ESCAPED_LETTER = /\\u+(?!00[01])/
const ANNOTATION_TYPE = /@\s*(\/[*/]|interface\b)/
const DECLARATION = /(?:class|interface|enum|record)\s+([^\s<({/]+)/g

/** Finds the files that declare or mention a type, without parsing any. */
export class TypeLocator {
  private readonly declaring = new Map<string, readonly string[]>()
  private readonly secondary = new Map<string, Map<string | undefined, { file: SourceFile }[]>>()
  private readonly named = new Map<SourceFile, Map<string, readonly SketchedType[]>>()
  private readonly scopes = new Map<SourceFile, Map<string, SketchedType[]>>()
  private readonly places = new Map<string, Place | undefined>()
  private readonly ancestries = new Map<SketchedType, SketchedType[]>()
  private readonly parents = new Map<SourceFile, SourceFile[]>()
  private readonly families = new Map<SourceFile, SourceFile[]>()
  private readonly mentioning = new Map<string, readonly SourceFile[]>()
  /** A name that is spelt with an escape shows only in the translated text. */
  private readonly translated = lazy(() => {
    const paths = watch(() => this.workspace.filesMentioning('\\u')).value
    const files = readable(this.workspace, paths)
    const escaped = files.filter((file) => ESCAPED_LETTER.test(file.text))
    return new WordSearch(escaped.map((file) => file.withText(lexicalText(file).text)))
  })

  /** By the simple name of an annotation, the annotation types that carry it. */
  private readonly annotationTypes = lazy(() => {
    // An annotation whose file is unread is opaque where it is used.
    const files = watch(() => this.filesMentioning('interface')).value.filter(
      (file) => isJavaPath(file.path) && ANNOTATION_TYPE.test(lexicalText(file).text)
    )
    const index = new Map<string, SketchedType[]>()
    for (const type of files.flatMap((file) => sketchOf(file).types)) {
      for (const { name } of type.words.includes('interface') ? type.annotations : []) {
        cached(index, simpleName(name), () => []).push(type)
      }
    }
    return index
  })

  constructor(readonly workspace: Workspace) {}

  /** The files of a top-level type's name, in any module. */
  pathsOf(packageName: string, name: string): readonly string[] {
    const paths = packageName.startsWith('java.') ? [] : this.workspace.filesNamed(`${name}.java`)
    if (paths.length === 0) return paths
    return cached(this.declaring, `${packageName} ${name}`, () => {
      const ending = `/${packageName.replaceAll('.', '/')}/${name}.java`
      const conventional = paths.filter((path) => `/${path}`.endsWith(ending))
      if (conventional.length > 0) return conventional
      return readable(this.workspace, paths)
        .filter((file) => sketchOf(file).packageName === packageName)
        .map((file) => file.path)
    })
  }

  /** The file beside `from` that declares a top-level type which is not named after it. */
  secondaryPathOf(name: string, from: SourceFile): string | undefined {
    if (!/^\p{Lu}/u.test(name)) return undefined
    const folder = posix.dirname(from.path)
    const siblings = cached(this.secondary, folder, () => {
      const files = readable(this.workspace, this.workspace.filesIn(folder).filter(isJavaPath))
      // Only a file that seems to declare the name is worth a sketch.
      const declarations = files.flatMap((file) =>
        Array.from(lexicalText(file).text.matchAll(DECLARATION), ([, declared]) => ({
          declared,
          file
        }))
      )
      return groupBy(declarations, ({ declared }) => declared)
    })
    const { packageName } = sketchOf(from)
    return siblings
      .get(name)
      ?.find(
        ({ file }) =>
          sketchOf(file).packageName === packageName && topLevelNames(file).includes(name)
      )?.file.path
  }

  /** Splits `a.b.Outer.Inner` at the top-level type, if the repository has it. */
  split(qualifiedName: string): Place | undefined {
    if (qualifiedName.startsWith('java.')) return undefined
    return cached(this.places, qualifiedName, () => {
      const parts = qualifiedName.split('.')
      for (let index = parts.length - 1; index >= 0; index--) {
        const paths = this.pathsOf(parts.slice(0, index).join('.'), parts[index] ?? '')
        if (paths.length > 0) return { paths, types: parts.slice(index) }
      }
      return undefined
    })
  }

  /** Every type that a name, as written in `from`, could mean. */
  sketchesFor(written: string, from: SourceFile): readonly SketchedType[] {
    const known = cached(this.named, from, () => new Map<string, readonly SketchedType[]>())
    return cached(known, written, () => {
      const name = simpleName(written)
      const inScope = this.typesInScope(from).get(name) ?? NONE
      const paths = this.pathsFor(written, from)
      if (paths.length === 0) return inScope
      const files = readable(this.workspace, paths)
      const own = files.flatMap((file) => sketchOf(file).types.filter((type) => type.name === name))
      // A member type may be declared in a supertype of the class that it is reached through.
      const found =
        own.length > 0 ? own : files.flatMap((file) => this.typesInScope(file).get(name) ?? [])
      return unique([...found, ...inScope])
    })
  }

  /** The type itself, and every type that it may inherit from. */
  withSupertypes(type: SketchedType): SketchedType[] {
    const parentsOf = ({ supertypes, file }: SketchedType): SketchedType[] =>
      supertypes.flatMap((name) => this.sketchesFor(name, file))
    return cached(this.ancestries, type, () => [...reachable([type], parentsOf)])
  }

  /** The types that may directly extend one of this simple name, a library's too. */
  subtypesOf({ name }: Pick<SketchedType, 'name'>): SketchedType[] {
    const items = name === '' ? [] : this.filesMentioning(name)
    const types = items.flatMap((file) => (isJavaPath(file.path) ? sketchOf(file).types : []))
    return types.filter(({ supertypes }) => supertypes.map(simpleName).includes(name))
  }

  /** The file itself, and every file that a type in it may inherit from. */
  withSupertypeFiles(file: SourceFile): SourceFile[] {
    const parentsOf = (each: SourceFile): SourceFile[] => {
      const names = unique(sketchOf(each).types.flatMap((type) => type.supertypes))
      return readable(
        this.workspace,
        names.flatMap((name) => this.pathsFor(name, each))
      )
    }
    return cached(this.families, file, () => [
      ...reachable([file], (each) => cached(this.parents, each, () => parentsOf(each)))
    ])
  }

  /** Includes Kotlin and Groovy files. */
  filesMentioning(word: string): readonly SourceFile[] {
    return cached(this.mentioning, word, () => {
      const paths = this.workspace.filesMentioning(word)
      const hidden = this.translated()
        .find(word)
        .map(({ path }) => path)
      const all = hidden.length > 0 ? unique([...paths, ...hidden]) : paths
      return readable(this.workspace, all)
    })
  }

  /** These simple names of annotations, and those of the repository's own that carry one. */
  withComposed(
    annotations: Iterable<string>,
    includes: (file: SourceFile) => boolean = () => true
  ): ReadonlySet<string> {
    return reachable(annotations, (name) =>
      (this.annotationTypes().get(name) ?? []).flatMap((type) =>
        includes(type.file) ? type.name : []
      )
    )
  }

  /** False only where neither the file nor one that it inherits from declares a type of that name. */
  mayHaveInScope(name: string, file: SourceFile): boolean {
    return (
      this.typesInScope(file).has(name) ||
      this.withSupertypeFiles(file).some((each) => mayBeBroken(each))
    )
  }

  /** The named types that the file declares or may inherit. */
  private typesInScope(file: SourceFile): Map<string, SketchedType[]> {
    return cached(this.scopes, file, () => {
      const types = this.withSupertypeFiles(file).flatMap((each) => sketchOf(each).types)
      return groupBy(
        types.filter(({ name }) => name !== ''),
        ({ name }) => name
      )
    })
  }

  private pathsFor(written: string, from: SourceFile): readonly string[] {
    const { imports, modules, packageName, types } = sketchOf(from)
    const [first = ''] = written.split('.')
    const ending = `.${first}`
    const locate = (name: string): readonly string[] => this.split(name)?.paths ?? []
    const single = imports.find((each) => !each.isWildcard && each.name.endsWith(ending))
    if (single) return locate(single.name)
    if (types.some((type) => !type.outer && type.name === first)) return []
    const wildcards = imports.filter((each) => each.isWildcard)
    const paths = [
      ...this.pathsOf(packageName, first),
      ...(modules.length > 0 ? this.workspace.filesNamed(`${first}.java`) : []),
      ...wildcards.flatMap((each) => locate(`${each.name}.${first}`)),
      ...(first === written ? [] : locate(written))
    ]
    const isSettled = JAVA_LANG.has(first) || this.pathsOf(packageName, first).length > 0
    const beside = isSettled ? undefined : this.secondaryPathOf(first, from)
    return beside === undefined ? paths : [...paths, beside]
  }
}
