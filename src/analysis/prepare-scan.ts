import { loadParser } from '../java/syntax/parser/load.js'
import { sketchOf } from '../java/syntax/sketch/sketch.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import {
  type IndexedFiles,
  type Order,
  readOnThread,
  type StartThread
} from '../workspace/reading-thread.js'

/** While another thread reads a large repository, does what a scan of it is all but sure to need. */
export async function prepareScan(order: Order, start: StartThread): Promise<IndexedFiles> {
  const reading = readOnThread(start, order, (file) => {
    const mayMatter = ['@Bean', '@interface'].some((mark) => file.content.includes(mark))
    if (mayMatter && isJavaPath(file.path)) sketchOf(file)
  })
  const [files] = await Promise.all([reading, loadParser()])
  return files
}
