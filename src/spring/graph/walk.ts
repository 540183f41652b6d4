import type { Witness } from '../../java/evidence.js'
import type { CompilationUnit, Variable } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { projectFolderOf } from '../../java/source-sets.js'
import { classPathOf } from '../beans/class-path.js'
import { postProcessorsIn } from '../processors/search.js'
import { dependenciesOf } from './dependencies.js'
import { type BeanNode, classOf, type Dependency, TOO_MANY, watchLimits } from './dependency.js'

/** In a large application nearly every bean leads to all the others, and each file has to be parsed. */
const MAX_FILES = 150
/**
 * Once a search on the way has met its own limit, the walk goes on only for hazards nearby. It then
 * leaves its project only along dependencies that always arise.
 */
const NEAREST_FILES = 8

export interface Edge {
  readonly from: BeanNode
  readonly dependency: Dependency
}

export interface Walk {
  /** The nearest first. */
  readonly edges: readonly Edge[]
  /** Each node that it came to, and the starting point that leads there. */
  readonly nodes: ReadonlyMap<BeanNode, BeanNode>
  /** The edge with which it ended early. */
  readonly goal?: Edge
  /** False if it stopped at a limit. What it found until then still holds. */
  readonly isComplete: boolean
}

export interface Course {
  /** The dependencies that count. By default all do. */
  readonly takes?: (dependency: Dependency) => boolean
  readonly isGoal?: (dependency: Dependency) => boolean
  readonly maxEdges?: number
  /** Set where the starting points are only some of those that count. */
  readonly isCutShort?: boolean
}

/** What the starting points depend on, and what that depends on in turn. */
export function walkFrom(
  program: Program,
  starts: readonly BeanNode[],
  { takes = () => true, isGoal = () => false, maxEdges = Infinity, isCutShort = false }: Course = {}
): Walk {
  const nodes = new Map(starts.map((start) => [start, start]))
  const edges: Edge[] = []
  const units = new Set<CompilationUnit>()
  let maxFiles = isCutShort ? NEAREST_FILES : MAX_FILES
  let hasLeftOut = false
  for (const [from, start] of nodes) {
    units.add(classOf(from).scope.unit)
    if (units.size > maxFiles || edges.length >= maxEdges) {
      return { edges, nodes, isComplete: false }
    }
    for (const dependency of dependenciesOf(program, from).filter(takes)) {
      edges.push({ from, dependency })
      if (dependency.unseen === TOO_MANY) maxFiles = NEAREST_FILES
      if (isGoal(dependency)) return { edges, nodes, goal: edges.at(-1), isComplete: true }
      for (const target of dependency.targets.filter((each) => !nodes.has(each))) {
        const isLeftOut =
          !dependency.isSure &&
          projectOf(target) !== projectOf(start) &&
          (maxFiles === NEAREST_FILES || hasTooManyProcessors(program, start))
        if (isLeftOut) hasLeftOut = true
        else nodes.set(target, start)
      }
    }
  }
  return { edges, nodes, isComplete: maxFiles === MAX_FILES && !hasLeftOut }
}

function projectOf(node: BeanNode): string | undefined {
  return projectFolderOf(classOf(node).scope.unit.file.path)
}

/** Every bean depends on what they ask for, so no walk there sees all. */
function hasTooManyProcessors(program: Program, node: BeanNode): boolean {
  const { file } = classOf(node).scope.unit
  return watchLimits(() => postProcessorsIn(classPathOf(program, file), file)).isCutShort
}

/** The injection point, where the repository has it, or else the method or class. */
export function witnessOfEdge({ from, dependency: { point } }: Edge): Witness {
  return point && 'nameSpan' in point ? (point as Variable) : from
}
