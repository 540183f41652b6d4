import { perClassPath } from '../beans/class-path.js'
import { type BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR } from '../known/types.js'
import type { Dependency, BeanNode } from './dependency.js'
import { postProcessorsIn } from './processing.js'
import { walkFrom } from './walk.js'

/**
 * What Spring creates for the sake of the application's post-processors, before those can work on
 * it. For a factory post-processor, that is even before anything is injected. Undefined where the
 * post-processors, or their needs, are too many to follow.
 */
export const createdEarly = perClassPath(
  (
    classPath,
    processor: typeof BEAN_POST_PROCESSOR | typeof FACTORY_POST_PROCESSOR
  ): ReadonlySet<BeanNode> | undefined => {
    const { program } = classPath
    const processors = postProcessorsIn(classPath, processor)
    // Nothing is injected yet into what a factory post-processor needs, but a constructor is fed.
    const takes = ({ point }: Dependency): boolean =>
      processor !== FACTORY_POST_PROCESSOR || !point || point.scope.method !== undefined
    const walk = processors && walkFrom(program, processors, { takes })
    return walk?.isComplete ? walk.nodes : undefined
  }
)
