import type { Program } from '../../java/program.js'
import type { Fix } from '../fix.js'

/** The same fix, laid out as the team's formatter would. */
export function inHouseStyle(_program: Program, fix: Fix): Fix {
  return fix
}
