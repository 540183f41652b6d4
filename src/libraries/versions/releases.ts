// Which artifacts carry the version of a Spring project, and which releases go together.

import type { Generation } from '../facts.js'

export type Project = 'boot' | 'framework' | 'security' | 'cloud'

export interface Version {
  readonly major: number
  readonly minor: number
}

export const BOOT_GROUP = 'org.springframework.boot'

/** Some artifacts of these groups, such as `spring-security-rsa`, have version numbers of their own. */
const ARTIFACTS: readonly (readonly [Project, string, RegExp])[] = [
  ['boot', BOOT_GROUP, /^(spring-boot|org\.springframework\.boot\.gradle\.plugin$)/],
  [
    'framework',
    'org.springframework',
    /^spring-(framework-bom|aop|aspects|beans|context|context-support|core|expression|jdbc|jms|messaging|orm|oxm|r2dbc|test|tx|web|webflux|webmvc|websocket)$/
  ],
  [
    'security',
    'org.springframework.security',
    /^spring-security-(bom|acl|cas|config|core|ldap|messaging|oauth2-(client|core|jose|resource-server)|test|web)$/
  ],
  ['cloud', 'org.springframework.cloud', /^spring-cloud-(dependencies|starter-parent)$/]
]

export function projectOf(group: string, artifact: string): Project | undefined {
  return ARTIFACTS.find(([, name, pattern]) => name === group && pattern.test(artifact))?.[0]
}

/** The properties by which a build overrides what Boot manages. */
export const OVERRIDES: ReadonlyMap<string, Project> = new Map([
  ['spring-framework.version', 'framework'],
  ['spring-security.version', 'security']
])

/** Undefined for a range, `3.+`, `LATEST`, and a placeholder in the first two numbers. */
export function parseVersion(text: string): Version | undefined {
  const match = /^(\d{1,4})\.(\d{1,3})(?:[.-]|$)/.exec(text)
  return match ? { major: Number(match[1]), minor: Number(match[2]) } : undefined
}

export function compareVersions(a: Version, b: Version): number {
  return a.major - b.major || a.minor - b.minor
}

/** The minor releases that each generation's facts were read from, oldest first. */
const MANAGED: readonly (readonly [Generation, Record<Exclude<Project, 'cloud'>, Version>])[] = [
  ['2.7', { boot: version(2, 7), framework: version(5, 3), security: version(5, 7) }],
  ['3.3', { boot: version(3, 3), framework: version(6, 1), security: version(6, 3) }],
  ['3.5', { boot: version(3, 5), framework: version(6, 2), security: version(6, 5) }],
  ['4.0', { boot: version(4, 0), framework: version(7, 0), security: version(7, 0) }]
]

/** The generation of that very release, or else its neighbours within the major release. */
export function generationsOf(project: Exclude<Project, 'cloud'>, release: Version): Generation[] {
  const sameMajor = MANAGED.filter(([, managed]) => managed[project].major === release.major)
  const rows = sameMajor.length > 0 ? sameMajor : MANAGED
  const below = rows.findLast(([, managed]) => compareVersions(managed[project], release) <= 0)
  const above = rows.find(([, managed]) => compareVersions(managed[project], release) >= 0)
  return [below, above].filter((row) => row !== undefined).map(([generation]) => generation)
}

/**
 * Set where a release is older than any of its major release that the facts were read from.
 * `before` is the generation before it, if there is one.
 */
export function olderThanFacts({
  boot,
  framework
}: {
  boot?: Version
  framework?: Version
}): { before?: Generation } | undefined {
  const [project, release] = boot ? (['boot', boot] as const) : (['framework', framework] as const)
  if (!release) return undefined
  const [before, managed] =
    MANAGED.findLast(([, each]) => compareVersions(each[project], release) <= 0) ?? []
  return managed && (managed[project].major === release.major || before === MANAGED.at(-1)?.[0])
    ? undefined
    : { before }
}

/** Security settles only the Framework's major release, and 5.8 also runs on Framework 6. */
export function generationsUnderSecurity(security: Version): Generation[] {
  const isBridge = compareVersions(security, version(5, 8)) === 0
  return [security.major, ...(isBridge ? [6] : [])].flatMap((major) =>
    [0, Infinity].flatMap((minor) => generationsOf('framework', version(major, minor)))
  )
}

/** The first release of Boot that manages each release of the Framework. */
const FRAMEWORK_SINCE: readonly (readonly [boot: Version, framework: Version])[] = [
  [version(1, 0), version(4, 0)],
  [version(1, 2), version(4, 1)],
  [version(1, 3), version(4, 2)],
  [version(1, 4), version(4, 3)],
  [version(2, 0), version(5, 0)],
  [version(2, 1), version(5, 1)],
  [version(2, 2), version(5, 2)],
  [version(2, 4), version(5, 3)],
  [version(3, 0), version(6, 0)],
  [version(3, 2), version(6, 1)],
  [version(3, 4), version(6, 2)],
  [version(4, 0), version(7, 0)]
]

export function frameworkOfBoot(boot: Version): Version | undefined {
  return FRAMEWORK_SINCE.findLast(([since]) => compareVersions(since, boot) <= 0)?.[1]
}

/** The releases of Boot that each train of Spring Cloud supports. */
const TRAINS: ReadonlyMap<string, readonly Version[]> = new Map([
  ['Dalston', [version(1, 5)]],
  ['Edgware', [version(1, 5)]],
  ['Finchley', [version(2, 0)]],
  ['Greenwich', [version(2, 1)]],
  ['Hoxton', [version(2, 2), version(2, 3)]],
  ['2020.0', [version(2, 4), version(2, 5)]],
  ['2021.0', [version(2, 6), version(2, 7)]],
  ['2022.0', [version(3, 0), version(3, 1)]],
  ['2023.0', [version(3, 2), version(3, 3)]],
  ['2024.0', [version(3, 4)]],
  ['2025.0', [version(3, 5)]],
  ['2025.1', [version(4, 0)]]
])

export function bootsOfTrain(train: string): readonly Version[] | undefined {
  return TRAINS.get(/^(\d+\.\d+|[A-Z][a-z]+)/.exec(train)?.[0] ?? '')
}

function version(major: number, minor: number): Version {
  return { major, minor }
}
