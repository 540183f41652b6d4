// Finds the POMs of the repository that another one names.

import { reachable } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { type BuildFiles, folderOf, foldersUpFrom, UnreadableBuild } from './build-files.js'
import { type Artifact, type Pom, pomOf } from './pom.js'

/** Real chains have up to six. A cycle ends here too. */
const MAX_PARENTS = 20

export function readablePom(file: SourceFile): Pom {
  const pom = pomOf(file)
  if (!pom) throw new UnreadableBuild(`${file.path} is malformed`)
  return pom
}

/** The POM and its parents in the repository, nearest first. */
export function lineageOf(files: BuildFiles, pom: Pom): Pom[] {
  const lineage: Pom[] = []
  for (let next: Pom | undefined = pom; next; next = parentOf(files, next)) {
    if (lineage.push(next) > MAX_PARENTS) throw new UnreadableBuild('the parents do not end')
  }
  return lineage
}

function parentOf(files: BuildFiles, child: Pom): Pom | undefined {
  const { parent } = child
  if (!parent) return undefined
  const file = parent.relativePath ? pomAt(files, folderOf(child.file), parent.relativePath) : null
  const named = file && readablePom(file)
  return named && isArtifact(named, parent) ? named : findPom(files, child, parent)
}

/** Looks among the POMs above `user`, and the modules that they list. */
export function findPom(files: BuildFiles, user: Pom, wanted: Artifact): Pom | undefined {
  const pomsAt = (folder: string, paths: readonly string[]): Pom[] =>
    paths.flatMap((path) => {
      const file = pomAt(files, folder, path)
      return (file && pomOf(file)) ?? []
    })
  const folders = foldersUpFrom(folderOf(user.file))
  const near = folders.flatMap((folder) => pomsAt(folder, ['.', wanted.name]))
  const isWanted = (pom: Pom): boolean => isArtifact(pom, wanted)
  const modulesOf = (pom: Pom): Pom[] =>
    [pom, ...pom.profiles].flatMap(({ modules }) => pomsAt(folderOf(pom.file), modules))
  // This spares reading every POM of a large repository for each third party's artifact.
  if (near.some(isWanted) || organisationOf(wanted) !== organisationOf(user)) {
    return near.find(isWanted)
  }
  return [...reachable(near, modulesOf)].find(isWanted)
}

function pomAt(files: BuildFiles, folder: string, path: string): SourceFile | undefined {
  return files.read(folder, path.endsWith('.xml') ? path : `${path}/pom.xml`)
}

/** Another version of the repository's own artifact comes from a registry, and may say anything. */
function isArtifact(pom: Pom, { group, name, version }: Artifact): boolean {
  const isOpen = [version, pom.version].some((each) => each === undefined || each.includes('${'))
  return pom.group === group && pom.name === name && (isOpen || pom.version === version)
}

function organisationOf({ group }: Artifact): string {
  return group.split('.', 2).join('.')
}
