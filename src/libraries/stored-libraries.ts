import { cached, countLeading, lazy, required } from '../support/collections.js'
import { Asset } from './assets.js'
import {
  type Generation,
  GENERATIONS,
  type Libraries,
  type LibraryBean,
  type LibraryType,
  type SelfCall
} from './facts.js'
import { at, RecordReader, type TypeRecord } from './records.js'

export const FACTS_FILE = 'library-facts.bin'

/** The order of the file's blocks. The shards have one line for each name. */
const [CONTENTS, NAMES, INDEXES, FIRST_SHARD] = [0, 1, 2, 3]

interface Contents {
  /** The index of each shard's first name. */
  readonly shards: readonly number[]
  /** Each covered package, with a mask of the generations that have it. */
  readonly packages: Readonly<Partial<Record<string, number>>>
}

/** Where to look, for all generations at once. The records have the last word. */
interface Indexes {
  /** By the hash of a bean's name, the types that may define it. */
  readonly owners: Readonly<Partial<Record<number, readonly number[]>>>
  /** By a bean method's return type, the types that declare one. */
  readonly producers: Readonly<Partial<Record<number, readonly number[]>>>
  /** The direct subtypes that lead to a bean's type or to a needy type. */
  readonly subtypes: Readonly<Partial<Record<number, readonly number[]>>>
}

const BEAN = 'org.springframework.context.annotation.Bean'
const NAME_BUCKETS = 1024
/** A search of a large repository touches nearly all, which take 14 MB as text. */
const KEPT_SHARDS = 24

/** The facts in a folder's data file. Each shard is decoded when a type in it is first asked for. */
export class StoredLibraries implements Libraries {
  private readonly asset: Asset
  private readonly shards = new Map<number, readonly string[]>()
  private readonly records = new Map<string, TypeRecord | undefined>()
  private readonly parents = new Map<string, readonly string[] | undefined>()
  private readonly producers = new Map<string, readonly LibraryBean[]>()
  private readonly needy = new Map<string, readonly string[]>()
  private readonly contents = lazy(() => JSON.parse(this.asset.text(CONTENTS)) as Contents)
  private readonly names = lazy(() => this.asset.text(NAMES).split('\n'))
  private readonly indexes = lazy(() => JSON.parse(this.asset.text(INDEXES)) as Indexes)

  constructor(folder: string) {
    this.asset = Asset.named(FACTS_FILE, folder)
  }

  type(name: string, generation: Generation): LibraryType | undefined {
    return this.record(name, generation)?.type
  }

  parentsOf(name: string): readonly string[] | undefined {
    return cached(this.parents, name, () => {
      const index = this.indexOf(name)
      const line = index < 0 ? '' : this.lineOf(index)
      return line === '' ? undefined : new RecordReader(this.names()).supertypeNames(name, line)
    })
  }

  coversPackage(packageName: string, generation?: Generation): boolean {
    const { packages } = this.contents()
    const mask = Object.hasOwn(packages, packageName) ? (packages[packageName] ?? 0) : 0
    return (generation ? mask & bitOf(generation) : mask) !== 0
  }

  packages(): readonly string[] {
    return Object.keys(this.contents().packages)
  }

  selfCallsOf(name: string, generation: Generation): readonly SelfCall[] {
    return this.record(name, generation)?.selfCalls ?? []
  }

  producersOf(typeName: string, generation: Generation): readonly LibraryBean[] {
    return cached(this.producers, `${generation} ${typeName}`, () => {
      const types = this.subtypesOf(typeName, generation)
      const owners = [...types].flatMap(
        (name) => this.indexes().producers[this.indexOf(name)] ?? []
      )
      return this.beansOf(owners, generation).filter(
        ({ method: { returnType } }) => returnType.dimensions === 0 && types.has(returnType.name)
      )
    })
  }

  beanNamed(name: string, generation: Generation): readonly LibraryBean[] {
    let hash = 0
    for (const byte of Buffer.from(name)) hash = (hash * 31 + byte) % NAME_BUCKETS
    return this.beansOf(this.indexes().owners[hash] ?? [], generation).filter(({ method }) => {
      const bean = method.annotations.find((each) => each.name === BEAN)
      const written = [...(bean?.attributes.value ?? []), ...(bean?.attributes.name ?? [])]
      return written.length > 0 ? written.includes(name) : method.name === name
    })
  }

  needySubtypesOf(typeName: string, generation: Generation): readonly string[] {
    return cached(this.needy, `${generation} ${typeName}`, () =>
      [...this.subtypesOf(typeName, generation)].filter(
        (name) =>
          this.type(name, generation)?.isAbstract === false &&
          this.ancestorsOf(name, generation).some((each) => isNeedy(this.type(each, generation)))
      )
    )
  }

  private beansOf(owners: readonly number[], generation: Generation): LibraryBean[] {
    return [...new Set(owners)].flatMap((index) => {
      const owner = this.type(at(this.names(), index), generation)
      return owner?.beanMethods.map((method) => ({ owner, method })) ?? []
    })
  }

  /** The type itself and those of its subtypes that the indexes know. */
  private subtypesOf(name: string, generation: Generation): Set<string> {
    const found = new Set([name])
    for (const each of found) {
      for (const index of this.indexes().subtypes[this.indexOf(each)] ?? []) {
        const subtype = at(this.names(), index)
        if (this.supertypesOf(subtype, generation).includes(each)) found.add(subtype)
      }
    }
    return found
  }

  private ancestorsOf(name: string, generation: Generation): string[] {
    const supertypes = this.supertypesOf(name, generation)
    return [name, ...supertypes.flatMap((each) => this.ancestorsOf(each, generation))]
  }

  private supertypesOf(name: string, generation: Generation): string[] {
    const { superclass, interfaces = [] } = this.type(name, generation) ?? {}
    return [...(superclass ? [superclass] : []), ...interfaces].map((each) => each.name)
  }

  private record(name: string, generation: Generation): TypeRecord | undefined {
    const key = `${generation} ${name}`
    if (!this.records.has(key)) {
      const index = this.indexOf(name)
      const line = index < 0 ? '' : this.lineOf(index)
      this.records.set(key, new RecordReader(this.names()).read(name, line, bitOf(generation)))
    }
    return this.records.get(key)
  }

  private lineOf(index: number): string {
    const starts = this.contents().shards
    const shard = starts.findLastIndex((start) => start <= index)
    const lines = this.shards.get(shard) ?? this.asset.text(FIRST_SHARD + shard).split('\n')
    // The map is kept in the order of use, the oldest first.
    this.shards.delete(shard)
    this.shards.set(shard, lines)
    const [oldest] = this.shards.keys()
    if (this.shards.size > KEPT_SHARDS) this.shards.delete(required(oldest))
    return at(lines, index - at(starts, shard))
  }

  /** The names are sorted. Gives -1 for one that is not there. */
  private indexOf(name: string): number {
    const names = this.names()
    const low = countLeading(names, (each) => each < name)
    return names[low] === name ? low : -1
  }
}

function bitOf(generation: Generation): number {
  return 1 << GENERATIONS.indexOf(generation)
}

function isNeedy(type: LibraryType | undefined): boolean {
  return !!type && (type.injected.length > 0 || type.lookUps.some((each) => each.isDuringCreation))
}
