// `import module spring.context;` brings in every type that the module exports.

import { libraries } from '../../libraries/index.js'
import { cached, reachable, unique } from '../../support/collections.js'
import type { SourceFile } from '../../workspace/source-file.js'
import { readable, type Workspace } from '../../workspace/workspace.js'
import { lexicalText, sketchOf } from '../syntax/sketch/sketch.js'
import { tokenize } from '../syntax/sketch/tokens.js'
import type { TypeLocator } from '../syntax/sketch/type-locator.js'

/** By the first word of a module's name, the packages that it and the modules that it requires have. */
const PACKAGES: Readonly<Partial<Record<string, RegExp>>> = {
  java: /^javax?\./,
  jakarta: /^jakarta\./,
  lombok: /^lombok\b/,
  spring: /^org\.springframework\./
}

/** What a `module-info.java` declares. */
interface Descriptor {
  readonly name?: string
  readonly passedOn: readonly string[]
}

const descriptors = new WeakMap<SourceFile, Descriptor>()

/** The qualified names that a simple one may have by way of the file's module imports. */
export function exportedTypesNamed(
  locator: TypeLocator,
  name: string,
  file: SourceFile,
  isKnown: (qualifiedName: string) => boolean
): string[] {
  const { workspace } = locator
  const modules = [...reachable(sketchOf(file).modules, (module) => passedOnBy(workspace, module))]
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
  const own = patterns.includes(undefined) ? workspace.filesNamed(`${name}.java`) : []
  return unique([
    ...(named.length > 0 ? named : known),
    ...readable(workspace, own).map((each) => `${sketchOf(each).packageName}.${name}`)
  ])
}

/** To import a module of the repository is to import those that it `requires transitive`. */
function passedOnBy(workspace: Workspace, module: string): string[] {
  return readable(workspace, workspace.filesNamed('module-info.java')).flatMap((file) => {
    const { name, passedOn } = cached(descriptors, file, () => descriptorOf(file))
    return name === module ? passedOn : []
  })
}

function descriptorOf(file: SourceFile): Descriptor {
  const text = tokenize(lexicalText(file).text).tokens.join(' ').replaceAll(' . ', '.')
  const directives = text.matchAll(/\brequires (?:static )?transitive (?:static )?(\S+) ;/g)
  return {
    name: /\bmodule (\S+) \{/.exec(text)?.[1],
    passedOn: Array.from(directives, ([, name = '']) => name)
  }
}
