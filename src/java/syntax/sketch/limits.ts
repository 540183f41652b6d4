// Each limit is well above the largest of the 17,900 files of Spring Framework and Spring Boot.
// Beyond them the parser's time, memory or stack gives out.

/** Brackets and type arguments. The deepest real file has 14 levels of brackets. */
const MAX_NESTING = 100
/** The longest real statement has 960. Looking ahead within one takes quadratic time. */
const MAX_STATEMENT_TOKENS = 10_000
/** The largest real file has 56,000. The parser needs about 4 kB for each. */
const MAX_TOKENS = 150_000
/** A file at the other limits takes a few seconds. */
export const MAX_PARSE_SECONDS = 20

export const TOO_DEEP = `it is nested more deeply than the limit of ${MAX_NESTING} levels`

/** Why even a sketch of the file is out of the question, if it is. */
export function excessOfShape(tokens: readonly string[], bracketDepth: number): string | undefined {
  if (bracketDepth > MAX_NESTING) return TOO_DEEP
  let [length, angles] = [0, 0]
  for (const token of tokens) {
    if (token === ';' || token === '{' || token === '}') length = angles = 0
    else if (++length > MAX_STATEMENT_TOKENS) {
      return `a statement is longer than the limit of ${MAX_STATEMENT_TOKENS} tokens`
    } else if (token === '<' && ++angles > MAX_NESTING) return TOO_DEEP
    else if (token === '>' || token === '|' || token === ')') angles = Math.max(angles - 1, 0)
  }
  return undefined
}

export function excessOfSize(tokens: readonly string[]): string | undefined {
  return tokens.length > MAX_TOKENS
    ? `it is longer than the limit of ${MAX_TOKENS} tokens`
    : undefined
}
