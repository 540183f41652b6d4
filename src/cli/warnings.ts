import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { globsOf, pathFilter } from '../analysis/settings.js'
import { SETTINGS_FILE } from '../settings/stated.js'
import type { Task } from './choices.js'
import type { Options } from './options.js'
import type { Target } from './targets.js'

/** Flags that do nothing alone. They are no error, since scripts may pass them. */
export function idleFlags({ fix, unproxy, fixesUpTo, dryRun }: Options): string[] {
  return [
    fixesUpTo !== 'safe' && !fix && `--${fixesUpTo}-fixes does nothing without --fix.`,
    dryRun && !fix && !unproxy && '--dry-run does nothing without --fix or --unproxy.'
  ].filter((warning) => warning !== false)
}

/** A mistyped glob would pass every file without a word. */
export function idleGlobs(include: string, targets: readonly Target[]): string[] {
  const globs = [...new Set(globsOf(include))]
  if (globs.length === 0) return []
  const paths = targets.flatMap(({ paths, display }) => paths.map(display))
  const matchesNothing = (text: string): boolean => !paths.some(pathFilter(text, ''))
  const idle = globs.filter((glob) => !glob.startsWith('!') && matchesNothing(glob))
  // Exceptions may take away all that the other globs match.
  if (idle.length === 0 && matchesNothing(include)) idle.push(globs.join())
  return idle.map(
    (glob) =>
      `--include "${glob}" matches no source file in the paths to check. Globs start at the current directory.`
  )
}

/** A team that has written one believes that it is obeyed. */
export function misnamedSettings(targets: readonly Target[]): string[] {
  const misnamed = SETTINGS_FILE.replace(/yml$/, 'yaml')
  return targets.some(({ root }) => existsSync(join(root, misnamed)))
    ? [`${misnamed} is not read. Name it ${SETTINGS_FILE}.`]
    : []
}

/** The settings file is for the whole repository, so only a run on all of that can tell. */
export function idleSetting(tasks: readonly Task[]): string[] {
  const isIdle = ({ isWhole, statedInclude, paths }: Task): boolean =>
    isWhole && statedInclude !== undefined && !paths.some(pathFilter(statedInclude, ''))
  return tasks.some(isIdle)
    ? [`include in ${SETTINGS_FILE} matches no source file. Its globs start at the root.`]
    : []
}
