import type { TypeDeclaration } from '../../java/model.js'
import { memoised, type Program } from '../../java/program.js'
import { lazy } from '../../support/collections.js'
import { beanOf } from '../beans/bean-methods.js'
import { receiveSameValue } from '../injection/wiring.js'
import type { Asker } from './cycles.js'
import { dependenciesOf, hostsOf } from './dependencies.js'
import { type BeanNode, classOf, type Dependency } from './dependency.js'
import { walkFrom } from './walk.js'

/** What exists by the time that some code runs, and so cannot be waiting for it. */
export interface Existing {
  /** The classes on whose instance the code may run. */
  readonly hosts: readonly BeanNode[]
  /** Whether Spring has already had to satisfy the same dependency. */
  readonly meets: (dependency: Dependency) => boolean
  /** Whether any of that may depend on the code's own bean, as it can where cycles are allowed. */
  readonly mayNeedAsker: () => boolean
}

export const existingFor = memoised((program, asker: Asker): Existing => {
  const hosts =
    'body' in asker ? hostsOf(program, asker) : [asker, ...program.usages.subtypesOf(asker).items]
  const injected = injectedBefore(program, asker, hosts)
  const sure = injected.filter(({ isSure, unseen }) => isSure && unseen === undefined)
  const nodes = new Set(sure.flatMap(({ targets }) => targets))
  const points = injected.flatMap(({ point }) => point ?? [])

  const meets = ({ kind, targets, point, unseen }: Dependency): boolean =>
    (kind === 'host' && targets.some((each) => hosts.includes(each as TypeDeclaration))) ||
    (kind !== 'call' && unseen === undefined && targets.every((each) => nodes.has(each))) ||
    (point !== undefined && points.some((each) => receiveSameValue(program, each, point)))

  const mayNeedAsker = lazy(() => {
    const starts = [...injected, ...hosts.flatMap((each) => dependenciesOf(program, each))]
      .filter(({ kind }) => kind !== 'call')
      .flatMap(({ targets }) => targets)
    const walk = walkFrom(program, starts)
    return (
      !walk.isComplete || ('body' in asker ? [asker] : hosts).some((each) => walk.nodes.has(each))
    )
  })
  return { hosts, meets, mayNeedAsker }
})

/** The parameters of a bean method, and the injection points of its class. */
function injectedBefore(program: Program, asker: Asker, hosts: readonly BeanNode[]): Dependency[] {
  const ofParameters =
    'body' in asker && beanOf(program, asker)
      ? dependenciesOf(program, asker).filter(({ point }) => point?.scope.method === asker)
      : []
  const ofClass = hosts.length > 0 ? dependenciesOf(program, classOf(asker)) : []
  return [...ofParameters, ...ofClass.filter(({ kind }) => kind === 'injection')]
}
