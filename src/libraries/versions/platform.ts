import { type Generation, GENERATIONS } from '../facts.js'
import {
  bootsOfTrain,
  compareVersions,
  frameworkOfBoot,
  generationsOf,
  generationsUnderSecurity,
  parseVersion,
  type Project,
  type Version
} from './releases.js'

/** What a module builds with. Where its build allows several versions, each is the oldest. */
export interface Platform {
  /** Those whose facts may hold, oldest first. Never empty; all where the version is unknown. */
  readonly generations: readonly Generation[]
  readonly isKnown: boolean
  /** Set where the version is not the build's own word. */
  readonly assumed?: { readonly from: 'setting' | 'plugin'; readonly boot?: Version }
  readonly framework?: Version
  readonly boot?: Version
  /** Only where the build sets it apart from Boot. */
  readonly security?: Version
  /** Never false, because any dependency may bring Boot. */
  readonly usesBoot: boolean | undefined
  /** True only where the build shows that Spring can read the names of parameters. */
  readonly keepsParameterNames: boolean
}

export const UNKNOWN_PLATFORM: Platform = {
  generations: GENERATIONS,
  isKnown: false,
  usesBoot: undefined,
  keepsParameterNames: false
}

/** A place where a build sets a project's version, which is undefined if it cannot be worked out. */
export interface Pin {
  readonly project: Project
  readonly version: string | undefined
}

/** What one way to build a module shows: one tool, and one choice of profile. */
export interface VersionEvidence {
  readonly pins: readonly Pin[]
  /** Boot's Maven plugin, whose version mostly goes with the one that a parent from a registry hides. */
  readonly plugins?: readonly Pin[]
  readonly usesBoot: boolean
  /** It compiles with `-parameters`. */
  readonly hasParametersFlag: boolean
  /** It leaves the compiler's debug information alone, which Maven and Gradle turn on. */
  readonly hasDebugInfo: boolean
}

interface Release {
  readonly project: Exclude<Project, 'cloud'>
  readonly version: Version
}

/** Every version that some way to build names may be the one that runs, so all of them count. */
export function platformFrom(builds: readonly VersionEvidence[], statedBoot?: string): Platform {
  const usesBoot = (builds.length > 0 && builds.every((build) => build.usesBoot)) || undefined
  const hasParametersFlag = builds.length > 0 && builds.every((build) => build.hasParametersFlag)
  const ways = (builds.length > 0 ? builds : [{ pins: [] }]).map((each) =>
    completed(each, statedBoot)
  )
  const found = ways.flatMap((each) => each.releases)
  const releases = found.filter((release) => release !== undefined)
  if (releases.length === 0 || releases.length < found.length) {
    return { ...UNKNOWN_PLATFORM, usesBoot, keepsParameterNames: hasParametersFlag }
  }

  const versionsOf = (wanted: Project): Version[] =>
    releases.filter(({ project }) => project === wanted).map(({ version }) => version)
  const boots = versionsOf('boot')
  const managed = boots.flatMap((boot) => frameworkOfBoot(boot) ?? [])
  const isSecurityAlone = releases.every(({ project }) => project === 'security')
  const possible = releases.flatMap(({ project, version }) =>
    isSecurityAlone ? generationsUnderSecurity(version) : generationsOf(project, version)
  )
  // Spring 5 also reads the names from the debug information.
  const readsDebugInfo = possible.every((generation) => generation === '2.7')
  return {
    keepsParameterNames:
      hasParametersFlag || (readsDebugInfo && builds.every((build) => build.hasDebugInfo)),
    generations: GENERATIONS.filter((generation) => possible.includes(generation)),
    isKnown: true,
    assumed: ways.find((each) => each.assumed)?.assumed,
    boot: oldest(boots),
    framework: oldest([...versionsOf('framework'), ...managed]),
    security: oldest(versionsOf('security')),
    usesBoot
  }
}

/** What the build leaves open is taken from the setting, or failing that from Boot's plugin. */
function completed(
  { pins, plugins = [] }: Pick<VersionEvidence, 'pins' | 'plugins'>,
  statedBoot: string | undefined
): Pick<Platform, 'assumed'> & { releases: (Release | undefined)[] } {
  const releases = releasesOf(pins)
  const isOpen = releases.includes(undefined) || releases.every((r) => r?.project === 'security')
  if (isOpen && statedBoot !== undefined) {
    const stated = releasesOf([{ project: 'boot', version: statedBoot }])
    const assumed = { from: 'setting', boot: stated[0]?.version } as const
    return { releases: [...releases.filter(Boolean), ...stated], assumed }
  }
  const isSettled = pins.some(({ project }) => project === 'boot' || project === 'framework')
  return isSettled || plugins.length === 0
    ? { releases }
    : {
        releases: releasesOf([...pins, ...plugins]),
        assumed: { from: 'plugin', boot: releasesOf(plugins)[0]?.version }
      }
}

/** A train of Spring Cloud stands in for Boot where nothing names Boot's version. */
function releasesOf(pins: readonly Pin[]): (Release | undefined)[] {
  const namesBoot = pins.some(({ project }) => project === 'boot')
  return pins.flatMap(({ project, version: text = '' }): (Release | undefined)[] => {
    if (project !== 'cloud') {
      const version = parseVersion(text)
      return [version && { project, version }]
    }
    if (namesBoot) return []
    return bootsOfTrain(text)?.map((version) => ({ project: 'boot', version })) ?? [undefined]
  })
}

function oldest(versions: readonly Version[]): Version | undefined {
  return versions.toSorted(compareVersions)[0]
}
