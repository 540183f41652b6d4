import type { Annotation } from '../review/annotations.js'
import type { Subject } from './changed-files.js'
import { type Repository, SEND_ONCE } from './client.js'

/** GitHub documents this as characters and counts bytes. */
export const MAX_CHECK_SUMMARY_BYTES = 65_535
const ANNOTATIONS_PER_REQUEST = 50
/** Each further fifty cost a request and a second. The summary and the report have the rest. */
const MAX_ANNOTATIONS = 1000

export interface CheckRun {
  readonly name: string
  readonly conclusion: 'success' | 'neutral' | 'failure'
  readonly title: string
  readonly summary: string
  readonly annotations: readonly Annotation[]
}

export interface CheckResult {
  /** The annotations that GitHub is not known to have. */
  readonly unsent: readonly Annotation[]
  readonly error?: unknown
}

/** It is created complete, so a crash cannot leave it spinning. Updates append, so none is repeated. */
export async function createCheckRun(
  { octokit, owner, repo }: Repository,
  { head, occasion }: Subject,
  run: CheckRun
): Promise<CheckResult> {
  const { conclusion, title, summary, annotations } = run
  const output = (
    from: number
  ): { title: string; summary: string; annotations: AnnotationRequest[] } => ({
    title,
    summary,
    annotations: annotations.slice(from, from + ANNOTATIONS_PER_REQUEST).map(toRequest)
  })
  // Required checks go by name, so two results for one commit must not share it.
  const name = occasion ? `${run.name} (${occasion})` : run.name
  let sent = 0
  try {
    const { data } = await octokit.checks.create({
      ...{ owner, repo, name, head_sha: head, status: 'completed', conclusion },
      output: output(0),
      ...SEND_ONCE
    })
    const total = Math.min(annotations.length, MAX_ANNOTATIONS)
    for (sent = ANNOTATIONS_PER_REQUEST; sent < total; sent += ANNOTATIONS_PER_REQUEST) {
      await octokit.checks.update({
        owner,
        repo,
        check_run_id: data.id,
        output: output(sent),
        ...SEND_ONCE
      })
    }
    return { unsent: annotations.slice(sent) }
  } catch (error) {
    return { unsent: annotations.slice(sent), error }
  }
}

interface AnnotationRequest {
  path: string
  start_line: number
  end_line: number
  start_column?: number
  end_column?: number
  annotation_level: 'notice' | 'warning' | 'failure'
  title: string
  message: string
}

function toRequest({ location, level, title, message }: Annotation): AnnotationRequest {
  const { path, line, endLine, column, endColumn } = location
  return {
    path,
    start_line: line,
    end_line: endLine,
    // GitHub takes columns only within one line.
    ...(line === endLine ? { start_column: column, end_column: endColumn } : {}),
    annotation_level: level === 'error' ? 'failure' : level,
    title,
    message
  }
}
