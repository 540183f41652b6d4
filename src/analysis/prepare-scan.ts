import { loadParser } from '../java/parser/load.js'
import { sketchOf } from '../java/sketch/sketch.js'
import type { DirectoryStore } from '../workspace/directory-store.js'
import { isJavaPath } from '../workspace/file-kinds.js'
import type { StartThread } from '../workspace/reading-thread.js'

/** While another thread reads a large repository, does what a scan of it is all but sure to need. */
export async function prepareScan(store: DirectoryStore, start: StartThread): Promise<void> {
  const reading = store.readAhead(start, (file) => {
    const mayMatter = ['@Bean', '@interface'].some((mark) => file.content.includes(mark))
    if (mayMatter && isJavaPath(file.path)) sketchOf(file)
  })
  await Promise.all([reading, loadParser()])
}
