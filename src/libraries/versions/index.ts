import { posix } from 'node:path'
import { cached } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import type { Workspace } from '../../workspace/workspace.js'
import { BuildFiles, foldersUpFrom, UnreadableBuild } from './build-files.js'
import { gradleEvidence, SCRIPT_NAMES } from './gradle.js'
import { mavenEvidence } from './maven.js'
import { type Platform, platformFrom, type VersionEvidence } from './platform.js'

export { classPathKeyOf, mayShareClassPath, moduleOf } from './modules.js'
export { type Platform, UNKNOWN_PLATFORM } from './platform.js'

const byFolder = new WeakMap<Workspace, Map<string, Platform>>()
/** Each trial of a fix has a workspace of its own, with the same build files. */
const byBuildFile = new WeakMap<SourceFile, { files: BuildFiles; builds: VersionEvidence[] }>()
const byBuilds = new WeakMap<VersionEvidence[], Map<string | undefined, Platform>>()

/** What the module that holds a source file builds with. */
export function platformOf(workspace: Workspace, sourcePath: string): Platform {
  const platforms = cached(byFolder, workspace, () => new Map<string, Platform>())
  const folder = posix.dirname(sourcePath)
  return cached(platforms, folder, () => {
    const { statedBoot } = workspace
    const builds = orNone(() => nearestBuilds(workspace, folder))
    const known = cached(byBuilds, builds, () => new Map<string | undefined, Platform>())
    return cached(known, statedBoot, () => platformFrom(builds, statedBoot))
  })
}

function nearestBuilds(workspace: Workspace, start: string): VersionEvidence[] {
  for (const folder of foldersUpFrom(start)) {
    const files = new BuildFiles(workspace)
    const pom = files.read(folder, 'pom.xml')
    const script = files.first(folder, SCRIPT_NAMES)
    const key = pom ?? script
    if (!key) continue
    const earlier = byBuildFile.get(key)
    if (earlier?.files.areSameIn(workspace)) return earlier.builds
    const builds = orNone(() => [
      ...(pom ? mavenEvidence(files, pom) : []),
      ...(script ? [gradleEvidence(files, script)] : [])
    ])
    byBuildFile.set(key, { files, builds })
    return builds
  }
  return []
}

function orNone(read: () => VersionEvidence[]): VersionEvidence[] {
  try {
    return read()
  } catch (error) {
    if (error instanceof UnreadableBuild) return []
    throw error
  }
}
