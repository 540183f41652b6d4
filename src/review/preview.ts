import type { CommentSet } from './comments.js'
import { codeSpan, paragraphs } from './markdown.js'

/** The comments as one Markdown text, each under the place where it would stand. */
export function previewComments(sets: readonly CommentSet[]): string {
  const blocks = sets
    .flatMap((set) => set.comments)
    .map(({ path, range: { first, last }, body }) =>
      paragraphs(
        `### ${codeSpan(path)}, ${first === last ? `line ${first}` : `lines ${first} to ${last}`}`,
        body
      )
    )
  return paragraphs(...blocks)
}
