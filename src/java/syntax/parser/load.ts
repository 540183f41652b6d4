import { cached } from '../../../support/collections.js'
import type { Skipped, SourceFile } from '../../../workspace/source-file.js'
import type { Workspace } from '../../../workspace/workspace.js'
import { countLateFailures, hasBrokenBody } from '../../deferred-body.js'
import { lombokConfigFor } from '../../lombok/config.js'
import { expandLombok } from '../../lombok/expand.js'
import type { CompilationUnit } from '../../model.js'

/** The workspace supplies the `lombok.config` that the file is compiled with. */
export type Parse = (file: SourceFile, workspace: Workspace) => CompilationUnit | Skipped

type Parsed = ReturnType<Parse>

/** By file, then by Lombok's settings. Workspaces that agree on both share a model. */
const models = new WeakMap<SourceFile, Map<string, Parsed>>()

/**
 * Does the work again if a file that it took for readable turns out not to parse. That file is then
 * refused from the start, so no result rests on a body that could not be read.
 */
export async function withParser<T>(work: (parse: Parse) => T): Promise<T> {
  for (;;) {
    const parse = await loadParser()
    const failures = countLateFailures()
    try {
      const result = work(parse)
      if (countLateFailures() === failures) return result
    } catch (error) {
      if (countLateFailures() === failures) throw error
    }
  }
}

/** The parser takes longer to load than most runs take in all, so it is a chunk of its own. */
export async function loadParser(): Promise<Parse> {
  const { parse } = await import('./parse.js')
  const modelOf: Parse = (file, workspace) => {
    const config = lombokConfigFor(workspace, file.path)
    const variants = cached(models, file, () => new Map<string, Parsed>())
    const key = JSON.stringify(config)
    const known = variants.get(key)
    if (known && !('file' in known && hasBrokenBody(known))) return known
    const unit = parse(file)
    variants.set(key, unit)
    const usesLombok = file.text.includes('lombok') || Object.keys(config).length > 0
    if ('file' in unit && usesLombok) expandLombok(unit, config)
    return unit
  }
  const answers = new WeakMap<Workspace, Map<SourceFile, Parsed>>()
  return (file, workspace) => {
    const known = cached(answers, workspace, () => new Map<SourceFile, Parsed>())
    return cached(known, file, () => modelOf(file, workspace))
  }
}
