import { cached } from '../support/collections.js'
import type { Skipped, SourceFile } from '../workspace/source-file.js'
import type { CompilationUnit } from './model.js'

export type Parse = (file: SourceFile) => CompilationUnit | Skipped

const units = new WeakMap<SourceFile, CompilationUnit | Skipped>()

/** The parser takes longer to load than most runs take in all, so it is a chunk of its own. */
export async function loadParser(): Promise<Parse> {
  const { parse } = await import('./parser/parse.js')
  return (file) => cached(units, file, () => parse(file))
}
