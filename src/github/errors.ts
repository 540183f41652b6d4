import { code } from '../support/prose.js'

export function statusOf(error: unknown): number | undefined {
  const { status } = error as { status?: unknown }
  return typeof status === 'number' ? status : undefined
}

/** A missing permission shows as 403 or 404, but so does a rate limit. GraphQL says it with 200. */
export function isDenied(error: unknown): boolean {
  const { errors } = error as { errors?: { type?: string }[] }
  if (errors?.some(({ type }) => type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES')) {
    return true
  }
  const status = statusOf(error)
  return (status === 403 || status === 404) && !/rate limit/i.test(String(error))
}

/** Prose. An error that never reached GitHub has a status too, but no response. */
export function describeError(error: unknown): string {
  const { message, response } = error as { message?: string; response?: unknown }
  return code([response ? statusOf(error) : '', message ?? String(error)].join(' ').trim())
}
