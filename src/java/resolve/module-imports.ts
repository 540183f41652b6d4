// `import module spring.context;` brings in every type that the module exports.

import { libraries } from '../../libraries/index.js'
import { unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable } from '../../workspace/workspace.js'
import { sketchOf } from '../sketch/sketch.js'
import type { TypeLocator } from '../sketch/type-locator.js'

/** By the first word of a module's name, the packages that it and the modules that it requires have. */
const PACKAGES: Readonly<Partial<Record<string, RegExp>>> = {
  java: /^javax?\./,
  jakarta: /^jakarta\./,
  lombok: /^lombok\b/,
  spring: /^org\.springframework\./
}

/** The qualified names that a simple one may have by way of the file's module imports. */
export function exportedTypesNamed(
  locator: TypeLocator,
  name: string,
  file: SourceFile,
  isKnown: (qualifiedName: string) => boolean
): string[] {
  const { modules } = sketchOf(file)
  if (modules.length === 0) return []
  const patterns = modules.map((module) => PACKAGES[module.split('.')[0] ?? ''])
  const known = libraries
    .packages()
    .filter((each) => patterns.some((pattern) => pattern?.test(each)))
    .map((each) => `${each}.${name}`)
    .filter(isKnown)
  // Of namesakes the code can mean only one, and that of a module which it names is surely there.
  const named = known.filter((each) =>
    modules.some((module) =>
      each.startsWith(`${module.replace(/^spring/, 'org.springframework')}.`)
    )
  )
  const { workspace } = locator
  const own = patterns.includes(undefined) ? workspace.filesNamed(`${name}.java`) : []
  return unique([
    ...(named.length > 0 ? named : known),
    ...readable(workspace, own).map((each) => `${sketchOf(each).packageName}.${name}`)
  ])
}
