import { loadParser } from '../../src/java/syntax/parser/load.js'
import { openProgram } from '../../src/java/program.js'
import { TypeLocator } from '../../src/java/syntax/sketch/type-locator.js'
import { workspaceOf } from './engine.js'
import { expand } from './fixture.js'

const parse = await loadParser()

/** The model of a fixture's files, with its classes by name. */
export function programOf(fixture, complete = true) {
  const { files } = expand(fixture)
  const workspace = workspaceOf(files, complete)
  const program = openProgram(new TypeLocator(workspace), parse)
  const types = Object.keys(files)
    .filter((path) => path.endsWith('.java'))
    .flatMap((path) => parse(workspace.read(path), workspace).types)
  return { program, ...Object.fromEntries(types.map((type) => [type.name, type])) }
}
