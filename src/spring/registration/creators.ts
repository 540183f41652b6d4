import type { TypeDeclaration } from '../../java/model.js'
import type { Program } from '../../java/program.js'
import { isJavaPath } from '../../workspace/file-kinds.js'

/** The files that make an instance with `new`, by reflection or as a test's spy. */
export function creatorsOf({ usages }: Program, type: TypeDeclaration): string[] {
  const name = type.name.replaceAll('$', '\\$')
  const inJava = new RegExp(
    `\\bnew\\s+([\\w.]+\\.)?${name}\\s*[(<]|\\b${name}\\s*::\\s*new|@(InjectMocks|Spy)\\b[^;(]*\\b${name}\\b|(spy|instantiate\\w*)\\(\\s*${name}\\.class|\\b${name}\\.class\\s*\\.(newInstance|get\\w*Constructor)`
  )
  const elsewhere = new RegExp(`\\b${name}\\s*\\(`)
  return usages
    .filesNaming(type)
    .filter(({ path, text }) => (isJavaPath(path) ? inJava : elsewhere).test(text))
    .map(({ path }) => path)
}
