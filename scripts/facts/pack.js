// Writes the blocks that src/libraries/stored-libraries.ts reads.
import { brotliCompressSync, constants } from 'node:zlib'
import { ancestorsOf, supertypesOf } from './hierarchy.js'
import { recordOf } from './records.js'

/** Larger shards compress better, and smaller ones decode sooner. */
const SHARD_CHARACTERS = 256 * 1024
const NAME_BUCKETS = 1024
const BEAN = 'org.springframework.context.annotation.Bean'

export function blocksOf(extracts) {
  const versionsOf = (name) => extracts.map(({ types }) => types.get(name))
  const recorded = new Set(extracts.flatMap(({ types }) => [...types.keys()]))
  const mentioned = new Set(recorded)
  for (const name of recorded) recordOf(versionsOf(name), (each) => mentioned.add(each).size)
  const names = [...mentioned].sort()
  const ids = new Map(names.map((name, index) => [name, index]))
  const id = (name) => ids.get(name)

  const shards = []
  names.forEach((name, start) => {
    if (!(shards.at(-1)?.size < SHARD_CHARACTERS)) shards.push({ start, size: 0, lines: [] })
    const line = recordOf(versionsOf(name), id)
    shards.at(-1).lines.push(line)
    shards.at(-1).size += line.length
  })
  const packages = {}
  extracts.forEach((extract, generation) => {
    for (const name of extract.packages) packages[name] |= 1 << generation
  })
  return [
    JSON.stringify({ shards: shards.map(({ start }) => start), packages }),
    names.join('\n'),
    JSON.stringify(indexesOf(extracts, id)),
    ...shards.map(({ lines }) => lines.join('\n'))
  ]
}

function indexesOf(extracts, id) {
  const [owners, producers, subtypes] = [{}, {}, {}]
  const add = (index, key, name) => (index[key] ??= new Set()).add(id(name))
  for (const { types } of extracts) {
    const sought = new Set()
    for (const type of types.values()) {
      for (const method of type.beanMethods) {
        for (const name of beanNamesOf(method)) add(owners, bucketOf(name), type.name)
        if (method.returnType.isVariable) continue
        add(producers, id(method.returnType.name), type.name)
        sought.add(method.returnType.name)
      }
      if (ancestorsOf(type.name, types).some((each) => isNeedy(types.get(each)))) {
        sought.add(type.name)
      }
    }
    for (const name of sought) {
      for (const supertype of supertypesOf(types.get(name))) {
        sought.add(supertype)
        if (id(supertype) !== undefined) add(subtypes, id(supertype), name)
      }
    }
  }
  const ascending = (ids) => [...ids].sort((a, b) => a - b)
  const listed = (index) =>
    Object.fromEntries(Object.entries(index).map(([key, ids]) => [key, ascending(ids)]))
  return {
    owners: listed(owners),
    producers: listed(producers),
    subtypes: listed(subtypes)
  }
}

function beanNamesOf(method) {
  const { value = [], name = [] } =
    method.annotations.find((each) => each.name === BEAN)?.attributes ?? {}
  return value.length + name.length > 0 ? [...value, ...name] : [method.name]
}

const bucketOf = (name) =>
  Buffer.from(name).reduce((hash, byte) => (hash * 31 + byte) % NAME_BUCKETS, 0)

const isNeedy = (type) =>
  type && (type.injected.length > 0 || type.lookUps.some((each) => each.isDuringCreation))

/** A file as src/libraries/assets.ts reads it. */
export function fileOf(blocks) {
  const params = { [constants.BROTLI_PARAM_QUALITY]: constants.BROTLI_MAX_QUALITY }
  return Buffer.concat(
    blocks.flatMap((text) => {
      const block = brotliCompressSync(text, { params })
      const length = Buffer.alloc(4)
      length.writeUInt32LE(block.length)
      return [length, block]
    })
  )
}
