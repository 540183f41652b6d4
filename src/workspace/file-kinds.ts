// The kinds of file that a workspace holds. A path alone tells whether a file belongs.

import type { Skipped } from './source-file.js'

const BUILD_FILE =
  /(^|\/)(pom\.xml|\.mvn\/maven\.config|gradle\.properties)$|\.(gradle|gradle\.kts|toml)$/
const STYLE_FILE = /(^|\/)(\.editorconfig|\.springjavaformatconfig|lombok\.config)$/
const SPRING_RESOURCE =
  /(^|\/)(spring\.(factories|binders)|META-INF\/spring\/[^/]+\.imports|(application|bootstrap)[^/]*\.(properties|ya?ml))$/

const SCRIPTS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts']

/** Where Prettier looks for its options, in its order. */
export const PRETTIER_FILES: readonly string[] = [
  'package.json',
  '.prettierrc',
  ...['json', 'yaml', 'yml', 'json5', ...SCRIPTS, 'toml'].map((ending) => `.prettierrc.${ending}`),
  ...SCRIPTS.map((ending) => `prettier.config.${ending}`)
]

/** Kotlin and Groovy are not analysed, but may call or extend a Java class. */
export function isSourcePath(path: string): boolean {
  return /\.(java|kt|groovy)$/.test(path)
}

export function isJavaPath(path: string): boolean {
  return path.endsWith('.java')
}

/** For a source that is not Java. */
export function inOtherLanguage(path: string): Skipped {
  return { path, reason: `${path.endsWith('.kt') ? 'Kotlin' : 'Groovy'} is not analysed` }
}

export function isBuildPath(path: string): boolean {
  return BUILD_FILE.test(path)
}

/** `@ImportResource` takes XML of any name, so all of it counts but Maven's and the IDE's. */
export function isResourcePath(path: string): boolean {
  return path.endsWith('.xml')
    ? !isBuildPath(path) && !/(^|\/)\.idea\//.test(path)
    : SPRING_RESOURCE.test(path)
}

/** A file that can list auto-configurations. */
export function isListPath(path: string): boolean {
  return /(^|\/)(spring\.factories|org\.springframework\.boot\.autoconfigure\.AutoConfiguration\.imports)$/.test(
    path
  )
}

export function isBeanXml(text: string): boolean {
  return text.includes('springframework.org/schema') || text.includes('<beans')
}

export function isWorkspacePath(path: string): boolean {
  return isSourcePath(path) || isBuildPath(path) || isResourcePath(path) || isStylePath(path)
}

function isStylePath(path: string): boolean {
  const name = path.slice(path.lastIndexOf('/') + 1)
  return STYLE_FILE.test(path) || (PRETTIER_FILES.includes(name) && !path.includes('node_modules/'))
}
