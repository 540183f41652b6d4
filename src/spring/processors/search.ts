import type { TypeDeclaration } from '../../java/model.js'
import { simpleName } from '../../java/syntax/sketch/sketch.js'
import { isTestPath } from '../../java/source-sets.js'
import { moduleOf } from '../../libraries/versions/modules.js'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import type { MethodBean } from '../beans/bean-methods.js'
import { candidatesOfType, definitionsOf } from '../beans/candidates.js'
import { type ClassPath, perClassPath } from '../beans/class-path.js'
import type { ComponentBean } from '../beans/definition.js'
import { productsOf } from '../beans/products.js'
import { BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR } from '../known/types.js'

/** A bean of the application's own that Spring creates first, and has work on the others. */
export interface PostProcessor {
  readonly bean: MethodBean | ComponentBean
  /** A `factory` one works on the definitions, before anything can be injected. */
  readonly phase: 'factory' | 'bean'
  /** The repository's classes that it may be an instance of. */
  readonly classes: readonly TypeDeclaration[]
}

const PHASES = [
  ['factory', FACTORY_POST_PROCESSOR],
  ['bean', BEAN_POST_PROCESSOR]
] as const

/** Fewer than for other beans, as everything that a post-processor depends on is parsed too. */
export const MAX_PROCESSOR_FILES = 20

/** It may return another object than the bean, or have something injected. */
const SEEMS_ACTIVE = /\breturn\s+(?!bean\s*;)|@(Autowired|Inject|Resource)\b|\bprivate\s+final\b/

/** Spring looks for them before any bean exists, so only the declared type counts. */
export function postProcessorsIn(classPath: ClassPath, near: SourceFile): readonly PostProcessor[] {
  const { program } = classPath
  const { workspace } = program.types.locator
  const module = moduleOf(workspace, near.path)
  const scoreOf = ({ path, text }: SourceFile): number =>
    4 * Number(moduleOf(workspace, path) === module) +
    2 * Number(!isTestPath(path)) +
    Number(SEEMS_ACTIVE.test(text))
  return cached(byModule(classPath, undefined), module, () =>
    PHASES.flatMap(([phase, type]) => {
      const subject = simpleName(type)
      const beans = definitionsOf(classPath, candidatesOfType(classPath, subject), {
        subject,
        scoreOf,
        maxFiles: MAX_PROCESSOR_FILES
      })
      return beans.map((bean) => ({
        bean,
        phase,
        classes: bean.kind === 'method' ? productsOf(program, bean.method).classes : [bean.type]
      }))
    })
  )
}

const byModule = perClassPath((): Map<string, readonly PostProcessor[]> => new Map())
