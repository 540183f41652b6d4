// What a screen of tokens needs to know of libraries, without loading the facts. Every name is
// simple, and every answer is the union over generations and over types of the same simple name.
import { lazy } from '../support/collections.js'
import { Asset, ASSET_FOLDER } from './assets.js'

export const SCREENING_FILE = 'library-screening.bin'

type Kind =
  | 'factoryPostProcessors'
  | 'registryPostProcessors'
  | 'beanPostProcessors'
  | 'priorityBeanPostProcessors'
  | 'configurationAnnotations'
  | 'liteAnnotations'
  | 'componentAnnotations'
  | 'beanAnnotations'

export interface Screening extends Readonly<Record<Kind, ReadonlySet<string>>> {
  /** The bean methods that a public type declares or inherits. */
  readonly beanMethodNames: ReadonlyMap<string, readonly string[]>
}

interface Stored {
  readonly kinds: Record<Kind, string[]>
  readonly beanMethodNames: [string, string[]][]
}

/**
 * `configurationAnnotations` lead to `@Configuration`, itself included. `liteAnnotations` are those
 * of them that can give `proxyBeanMethods = false`, by a meta-annotation or by an attribute.
 */
export const screening = lazy((): Screening => {
  const stored = JSON.parse(Asset.named(SCREENING_FILE, ASSET_FOLDER).text(0)) as Stored
  const sets = Object.entries(stored.kinds).map(([kind, names]) => [kind, new Set(names)])
  return {
    ...(Object.fromEntries(sets) as Record<Kind, Set<string>>),
    beanMethodNames: new Map(stored.beanMethodNames)
  }
})
