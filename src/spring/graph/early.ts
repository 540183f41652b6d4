import { simpleName } from '../../java/sketch/sketch.js'
import { reachable } from '../../support/collections.js'
import { type Application, perApplication } from '../application.js'
import { definitionsOf, sightingsOfType } from '../bean-search.js'
import { BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR } from '../catalogue.js'
import { type Needer, needersIn } from './need.js'
import { needsOf } from './needs.js'

/**
 * What Spring creates for the sake of the application's post-processors, before those can work on
 * it. For a factory post-processor, that is even before anything is injected.
 */
export const createdEarly = perApplication(
  (
    application,
    processor: typeof BEAN_POST_PROCESSOR | typeof FACTORY_POST_PROCESSOR
  ): ReadonlySet<Needer> => {
    const { program } = application
    return reachable(postProcessorsIn(application, processor), (needer) =>
      needsOf(program, needer)
        // Nothing is injected yet into what a factory post-processor needs, but a constructor is fed.
        .filter(
          ({ point }) =>
            processor !== FACTORY_POST_PROCESSOR || !point || point.scope.method !== undefined
        )
        .flatMap(({ targets }) => targets)
    )
  }
)

export function postProcessorsIn(application: Application, type: string): Needer[] {
  return needersIn(definitionsOf(application, sightingsOfType(application, simpleName(type))))
}
