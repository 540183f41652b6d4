// GitLab's Code Quality report, a subset of Code Climate's format.

import { createHash } from 'node:crypto'
import type { Analysis } from '../analysis/result.js'
import { adviceOf, type Level } from '../rules/finding.js'
import { serialise } from './json.js'

const SEVERITIES: Record<Level, string> = { notice: 'info', warning: 'major', error: 'critical' }

export function toGitLab({ findings }: Analysis): string {
  return serialise(
    findings.map((finding) => {
      const { rule, level, message, fingerprint, location } = finding
      return {
        description: `${message} ${adviceOf(finding)}`,
        check_name: rule,
        // GitLab shows one finding for each fingerprint, and ours are unique only within a file.
        fingerprint: createHash('sha256').update(`${location.path} ${fingerprint}`).digest('hex'),
        severity: SEVERITIES[level],
        location: { path: location.path, lines: { begin: location.line, end: location.endLine } }
      }
    })
  )
}
