import { simpleName } from '../../java/syntax/sketch/sketch.js'

/** What a pointcut can see of a class. */
export interface Target {
  /** The qualified names of the class and its supertypes. */
  readonly types: readonly string[]
  readonly methods: readonly string[]
  /** The simple names of the annotations on those types and their methods. */
  readonly annotations: readonly string[]
}

/** Gives the expression of a named pointcut. */
export type NamedPointcuts = (name: string) => string | undefined

/** Named pointcuts that refer to each other in a circle end here. */
const MAX_DEPTH = 8

/** False only where the AspectJ expression evidently matches no method of the target. */
export function mayMatch(
  expression: string,
  target: Target,
  named: NamedPointcuts,
  depth = 0
): boolean {
  const text = expression.trim()
  const matches = (part: string): boolean =>
    depth > MAX_DEPTH || mayMatch(part, target, named, depth + 1)
  const alternatives = splitAt(text, /^(\|\||\s+or\s)/i)
  if (alternatives.length > 1) return alternatives.some(matches)
  const terms = splitAt(text, /^(&&|\s+and\s)/i)
  if (terms.length > 1) return terms.every(matches)
  const [, designator, inside = ''] = /^(@?[\w.$]*)\s*\((.*)\)$/s.exec(text) ?? []
  switch (designator) {
    case '':
      return matches(inside)
    case 'execution':
      return mayExecute(inside, target)
    case 'within':
    case 'this':
    case 'target':
      return mayBeType(inside.trim(), target)
    case '@annotation':
    case '@within':
    case '@target':
      return mayCarry(inside.trim(), target)
    default: {
      const reference = designator === undefined ? undefined : named(designator)
      return reference === undefined || matches(reference)
    }
  }
}

/** `[@Annotation] [modifiers] result [type.]name(parameters)` */
function mayExecute(pattern: string, target: Target): boolean {
  const [, head = '', path] =
    /^([^(]*\s)([^\s(]+)\s*\([^()]*\)(\s+throws\s.*)?$/s.exec(pattern.trim()) ?? []
  if (path === undefined) return true
  const annotations = head.includes('!') ? [] : (head.match(/@[\w.]+/g) ?? [])
  const cut = path.lastIndexOf('.')
  const type = path.slice(0, Math.max(cut, 0)).replace(/\.$/, '..*') || '*'
  const name = globOf(path.slice(cut + 1))
  return (
    annotations.every((each) => mayCarry(each.slice(1), target)) &&
    mayBeType(type, target) &&
    target.methods.some((each) => name.test(each))
  )
}

function mayBeType(pattern: string, target: Target): boolean {
  const annotated = /^@([\w.]+)\s+(\S+)$/.exec(pattern)
  if (annotated) {
    return mayCarry(annotated[1] ?? '', target) && mayBeType(annotated[2] ?? '', target)
  }
  // A lone word in lower case is a parameter of the advice, whose type is not looked at here.
  if (!/^[\w.*$]+\+?$/.test(pattern) || /^(\*|[a-z]\w*)$/.test(pattern)) return true
  const glob = globOf(pattern.replace('+', '').replaceAll('$', '.'))
  return target.types.some((each) => glob.test(each) || glob.test(simpleName(each)))
}

function mayCarry(name: string, { annotations }: Target): boolean {
  return /^([\w$]+\.)*[A-Z][\w$]*$/.test(name)
    ? annotations.includes(simpleName(name))
    : annotations.length > 0
}

/** A star may also span the dot before a member type's name. */
function globOf(pattern: string): RegExp {
  const parts: Partial<Record<string, string>> = {
    '..': '\\.(.*\\.)?',
    '*': '[^.]*(\\.[A-Z][^.]*)*'
  }
  return new RegExp(`^${pattern.replace(/\.\.|\W/g, (sign) => parts[sign] ?? `\\${sign}`)}$`)
}

/** Splits at the operator where it stands outside parentheses. */
function splitAt(text: string, operator: RegExp): string[] {
  const parts: string[] = []
  let [depth, start] = [0, 0]
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '(') depth++
    else if (text[at] === ')') depth--
    const sign = depth === 0 ? operator.exec(text.slice(at))?.[0] : undefined
    if (sign === undefined) continue
    parts.push(text.slice(start, at))
    start = at + sign.length
    at = start - 1
  }
  return [...parts, text.slice(start)]
}
