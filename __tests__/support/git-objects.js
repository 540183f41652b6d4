// Writes and reads loose objects. The tests make hundreds of commits, and git needs two processes for each.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync, inflateSync } from 'node:zlib'
import { writeFiles } from './folders.js'

/** With one author and one date, equal histories have equal ids. */
export const AUTHOR = { name: 'test', email: 'test@example.invalid', date: '1700000000 +0000' }
export const MESSAGE = 'Change'

export const pathOfObject = (id) => `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`

function writeObject(folder, type, content) {
  const bytes = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content])
  const id = createHash('sha1').update(bytes).digest('hex')
  writeFiles(folder, { [pathOfObject(id)]: deflateSync(bytes) })
  return id
}

/** The content of a loose object, if there is one of that type. */
export function readObject(folder, type, id) {
  const path = join(folder, pathOfObject(id))
  if (!/^[\da-f]{40}$/.test(id) || !existsSync(path)) return undefined
  const bytes = inflateSync(readFileSync(path))
  const end = bytes.indexOf(0)
  return bytes.toString('latin1', 0, end).startsWith(`${type} `)
    ? bytes.subarray(end + 1)
    : undefined
}

export function writeBlob(folder, content) {
  return writeObject(folder, 'blob', Buffer.from(content))
}

function writeTree(folder, blobs) {
  // A folder's name keeps its slash, which is how git sorts it.
  const children = new Map()
  for (const [path, id] of blobs) {
    const [name] = /^[^/]+\/?/.exec(path)
    if (!children.has(name)) children.set(name, [])
    children.get(name).push([path.slice(name.length), id])
  }
  const entries = [...children]
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
    .flatMap(([name, within]) => {
      const [label, id] = name.endsWith('/')
        ? [`40000 ${name.slice(0, -1)}`, writeTree(folder, within)]
        : [`100644 ${name}`, within[0][1]]
      return [Buffer.from(`${label}\0`), Buffer.from(id, 'hex')]
    })
  return writeObject(folder, 'tree', Buffer.concat(entries))
}

/** `blobs` has the id of every file, by path. */
export function writeCommit(folder, blobs, parent) {
  const person = `${AUTHOR.name} <${AUTHOR.email}> ${AUTHOR.date}`
  const lines = [
    `tree ${writeTree(folder, blobs)}`,
    ...(parent ? [`parent ${parent}`] : []),
    ...[`author ${person}`, `committer ${person}`, '', MESSAGE, '']
  ]
  return writeObject(folder, 'commit', Buffer.from(lines.join('\n')))
}
