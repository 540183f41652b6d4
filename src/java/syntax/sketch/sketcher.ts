import { cached } from '../../../support/collections.js'
import type { SourceFile } from '../../../workspace/source-file.js'
import {
  SELF,
  type Sketch,
  type SketchedAnnotation,
  type SketchedType,
  type SketchedVariable
} from './shapes.js'
import { argumentsAt, CONTROL, isWord, type Tokens } from './tokens.js'

const BEFORE_EXPRESSION = new Set('return else throw yield case assert do when new'.split(' '))
const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record'])
const MODIFIERS = new Set(['public', 'protected', 'private', 'static', 'final'])
const AFTER_VARIABLE = new Set([';', ',', ')', '=', ':'])
const AFTER_DECLARATION = new Set(['', ';', ')', '}'])

/** A test repeats the same few calls hundreds of times. So many are compared with a new one. */
const RECENT_CALLS = 24

type Attributes = SketchedAnnotation['attributes']
const NO_ATTRIBUTES: Attributes = {}

const NONE: readonly string[] = []

/** Reads a sketch off one file's tokens, in one pass. */
export class Sketcher {
  private packageName = ''
  private hasStrayAnnotation = false
  private readonly modules: string[] = []
  private readonly imports: Sketch['imports'][number][] = []
  private readonly types: SketchedType[] = []
  private readonly variables: SketchedVariable[] = []
  /** The innermost method that was entered last. */
  private method = { name: '', end: 0 }
  /** By the index of its opening brace. */
  private readonly bodies = new Map<number, SketchedType>()
  private readonly open: { type: SketchedType; end: number; depth: number }[] = []
  /** How many braces are open. */
  private depth = 0
  private annotations: SketchedAnnotation[] = []
  private words: string[] = []

  constructor(
    private readonly file: SourceFile,
    private readonly text: string,
    private readonly source: Tokens
  ) {}

  read(): Omit<Sketch, 'wellFormed'> {
    const { tokens } = this.source
    for (let at = 0; at < tokens.length; at++) {
      const token = this.at(at)
      if (token === ';' || token === '{' || token === '}') this.readBoundary(at)
      else if (token === '@' && this.at(at + 1) !== 'interface') at = this.readAnnotation(at)
      else if (token === 'package' || token === 'import') at = this.readHeader(at)
      else if (isWord(token)) this.readWord(at)
    }
    const { hasStrayAnnotation, packageName, modules, imports, types, variables } = this
    // A list that has grown holds spare room, and the sketches of a repository stay in memory.
    for (const type of types) {
      Object.assign(type, { methods: type.methods.slice(), calls: type.calls.slice() })
    }
    return {
      hasStrayAnnotation,
      packageName,
      modules,
      imports: imports.slice(),
      types: types.slice(),
      variables: variables.slice()
    }
  }

  private get current(): SketchedType | undefined {
    return this.open[this.open.length - 1]?.type
  }

  private get isAmongMembers(): boolean {
    return this.open[this.open.length - 1]?.depth === this.depth
  }

  private readBoundary(at: number): void {
    if (this.at(at) === '{' && this.annotations.length > 0) this.checkAnnotatedBlock(at)
    if (this.at(at) !== ';') this.depth += this.at(at) === '{' ? 1 : -1
    if (this.annotations.length > 0) this.annotations = []
    this.words = []
    const type = this.at(at) === '{' ? this.bodies.get(at) : undefined
    if (type) this.open.push({ type, end: this.partnerOf(at), depth: this.depth })
    else if (this.open[this.open.length - 1]?.end === at) this.open.pop()
  }

  /** `@Bean Pool pool {`. In valid code, what is left over stands on a parameter or a variable. */
  private checkAnnotatedBlock(brace: number): void {
    const isBody = this.bodies.has(brace) || this.partnerOf(brace) === this.method.end
    const previous = this.at(brace - 1)
    const isValue =
      ['=', ']', '->'].includes(previous) || (previous === ')' && !this.isAmongMembers)
    if (!isBody && !isValue) this.hasStrayAnnotation = true
  }

  private readAnnotation(at: number): number {
    const last = this.nameEnd(at + 1)
    const end = this.at(last + 1) === '(' ? Math.max(last, this.partnerOf(last + 1)) : last
    const written = end > last ? argumentsAt(this.source, last + 1) : []
    if (!isAnnotation(this.at(at + 1), written, this.at(end + 1))) this.hasStrayAnnotation = true
    const pairs = written.map((tokens) =>
      tokens[1] === '=' && tokens[2] !== '=' ? [tokens[0], tokens.slice(2)] : ['value', tokens]
    )
    const attributes = pairs.length > 0 ? (Object.fromEntries(pairs) as Attributes) : NO_ATTRIBUTES
    this.annotations.push({ name: this.nameEndingAt(last), attributes })
    return end
  }

  private readHeader(at: number): number {
    const isStatic = this.at(at + 1) === 'static'
    const isModule = this.at(at + 1) === 'module' && isWord(this.at(at + 2))
    const last = this.nameEnd(at + (isStatic || isModule ? 2 : 1))
    const name = this.nameEndingAt(last)
    if (this.at(at) === 'package') this.packageName = name
    else if (isModule) this.modules.push(name)
    else this.imports.push({ name, isStatic, isWildcard: this.at(last + 2) === '*' })
    return last
  }

  private readWord(at: number): void {
    const word = this.at(at)
    const next = this.at(at + 1)
    const previous = this.at(at - 1)
    if (previous === '::') this.readCall(at)
    else if (next === '(') this.readParenthesised(at)
    else if (AFTER_VARIABLE.has(next) && (previous === '>' || isWord(previous))) {
      this.readVariable(at)
    } else if (TYPE_KEYWORDS.has(word) && isWord(next) && previous !== '.') this.readType(at)
    else if (word === 'new') this.readCreation(at)
    if (next !== '(') this.words.push(word)
  }

  private readType(at: number): void {
    const supertypes: string[] = []
    let [angles, inList] = [0, false]
    let end = at + 2
    for (; !['{', ';', ')', ''].includes(this.at(end)); end++) {
      const token = this.at(end)
      if (token === '(') end = Math.max(end, this.partnerOf(end))
      else if (token === '<') angles++
      else if (token === '>') angles--
      else if (angles > 0 || !isWord(token) || this.at(end + 1) === '.') continue
      else if (token === 'extends' || token === 'implements') inList = true
      else if (token === 'permits') inList = false
      else if (inList) supertypes.push(this.nameEndingAt(end))
    }
    if (this.at(end) !== '{') return
    this.addType(end, this.at(at + 1), supertypes, [...this.words, this.at(at)])
  }

  /** `new Base<T>(…) {` extends `Base`. */
  private readCreation(at: number): void {
    let first = at + 1
    while (this.at(first) === '@') first = this.nameEnd(first + 1) + 1
    const last = this.nameEnd(first)
    let open = last + 1
    while (!['(', '[', ';', ''].includes(this.at(open))) open++
    const body = this.partnerOf(open) + 1
    if (this.at(open) === '(' && this.at(body) === '{') {
      this.addType(body, '', [this.nameEndingAt(last)], [])
    }
  }

  private parametersAt(open: number): string[] {
    const tokens = Array.from({ length: this.partnerOf(open) - open - 1 }, (_, i) =>
      this.at(open + 1 + i)
    )
    return tokens.join(' ').split(' , ').filter(Boolean)
  }

  private addType(body: number, name: string, supertypes: string[], words: string[]): void {
    const { file, current: outer } = this
    const annotations = name === '' ? [] : [...this.annotations]
    const type: SketchedType = {
      name,
      annotations,
      words,
      file,
      outer,
      supertypes,
      methods: [],
      calls: [],
      constants: []
    }
    this.types.push(type)
    this.bodies.set(body, type)
  }

  /** `name(`: a declaration, a creation or a call. */
  private readParenthesised(at: number): void {
    const name = this.at(at)
    const previous = this.at(at - 1)
    if (CONTROL.has(name) || BEFORE_EXPRESSION.has(name) || previous === 'new') return
    let end = this.partnerOf(at + 1) + 1
    const after = this.at(end)
    const isDeclaration =
      after === '{' || after === 'throws' || (isWord(previous) && !BEFORE_EXPRESSION.has(previous))
    // `List<T> name();` may also be the call `a > name();`, so it counts as both.
    if (
      isDeclaration ||
      ((previous === '>' || previous === ']') && (after === ';' || after === '['))
    ) {
      while (!['{', ';', ''].includes(this.at(end))) end++
      const [annotations, words] = [sharedAnnotations(this.annotations), sharedWords(this.words)]
      // `@Bean pool() {` lacks a type or a name. An enum constant looks the same, and costs a parse.
      const isTyped = words.some((word) => !MODIFIERS.has(word)) || name === this.current?.name
      if (annotations.length > 0 && !(this.isAmongMembers && isTyped)) {
        this.hasStrayAnnotation = true
      }
      this.method = { name, end: this.partnerOf(end) }
      const returnType = this.nameEndingAt(this.beforeTypeArguments(at - 1))
      this.current?.methods.push({
        name,
        annotations,
        words,
        returnType,
        hasBody: this.at(end) === '{',
        staticParameters:
          annotations.length > 0 && words.includes('static') ? this.parametersAt(at + 1) : NONE
      })
      this.annotations = []
      this.words = []
    }
    if (!isDeclaration) this.readCall(at)
  }

  private readCall(at: number): void {
    const name = this.at(at)
    // An override that calls `super` builds on the method rather than uses it.
    const isOverride = this.method.name === name && at < this.method.end
    if (this.at(at - 2) === 'super' && isOverride) return
    // After `>` it is either `a > name()` or `receiver.<T>name()`.
    if (this.at(at - 1) === '>') this.addCall(SELF, name)
    const separator = this.beforeTypeArguments(at - 1)
    if (this.at(separator) !== '.' && this.at(separator) !== '::') this.addCall(SELF, name)
    else for (const receiver of this.receiversAt(separator - 1)) this.addCall(receiver, name)
  }

  private addCall(receiver: string, name: string): void {
    const calls = this.current?.calls ?? []
    for (let at = Math.max(0, calls.length - RECENT_CALLS); at < calls.length; at++) {
      if (calls[at]?.name === name && calls[at]?.receiver === receiver) return
    }
    calls.push({ receiver, name })
  }

  private receiversAt(at: number): string[] {
    const last = this.beforeTypeArguments(at)
    const token = this.at(last)
    if (token === 'this' || token === 'super') return [SELF]
    if (token !== ')') return isWord(token) ? [this.nameEndingAt(last)] : []
    // `context.getBean(Config.class).name()` or `((Config) bean).name()`
    const open = this.partnerOf(last)
    const before = this.at(open - 1)
    const isGroup = !isWord(before) || BEFORE_EXPRESSION.has(before)
    return isGroup || before === 'getBean' ? this.namesIn(open, last) : []
  }

  private readVariable(at: number): void {
    const last = this.beforeTypeArguments(at - 1)
    if (!isWord(this.at(last)) || BEFORE_EXPRESSION.has(this.at(last))) return
    let end = at
    // `Config a, b;` declares both.
    const names = [this.at(at)]
    while (!AFTER_DECLARATION.has(this.at(++end))) {
      if (this.at(end) === ',' && AFTER_VARIABLE.has(this.at(end + 2))) names.push(this.at(end + 1))
      end = Math.max(end, this.partnerOf(end))
    }
    if (this.at(last) === 'String' && this.at(at + 1) === '=' && this.isAmongMembers) {
      const value = end === at + 3 ? this.at(at + 2) : this.at(at)
      for (const name of names) this.current?.constants.push({ name, value })
    }
    const isInferred = this.at(last) === 'var' || this.at(last) === 'val'
    const types = [this.nameEndingAt(last), ...(isInferred ? this.namesIn(at + 1, end) : [])]
    const isCreated =
      this.at(at + 2) === 'new' && this.at(this.partnerOf(this.nameEnd(at + 3) + 1) + 1) === ';'
    const origin = isCreated ? 'new' : isInferred ? 'inferred' : 'other'
    for (const name of names) {
      for (const type of types) this.variables.push({ name, type, origin })
    }
  }

  private namesIn(from: number, to: number): string[] {
    const names: string[] = []
    for (let at = Math.max(from, 0); at < to; at++) {
      const token = this.at(at)
      if (isWord(token)) names.push(token === 'this' ? SELF : this.nameEndingAt(at))
    }
    return names
  }

  /** Steps back over `<…>` if it ends here. */
  private beforeTypeArguments(at: number): number {
    if (this.at(at) !== '>') return at
    for (let [index, angles] = [at, 0]; !['', ';', '{', '}'].includes(this.at(index)); index--) {
      if (this.at(index) === '>') angles++
      else if (this.at(index) === '<' && --angles === 0) return index - 1
    }
    return at
  }

  private nameEnd(first: number): number {
    let last = first
    while (this.at(last + 1) === '.' && isWord(this.at(last + 2))) last += 2
    return last
  }

  private nameEndingAt(last: number): string {
    let first = last
    while (this.at(first - 1) === '.' && isWord(this.at(first - 2))) first -= 2
    if (first === last) return this.at(last)
    const { text, source } = this
    const end = (source.offsets[last] ?? 0) + this.at(last).length
    const written = text.slice(source.offsets[first], end)
    return /[\s/]/.test(written) ? source.tokens.slice(first, last + 1).join('') : written
  }

  private at(index: number): string {
    const { tokens } = this.source
    return index >= 0 && index < tokens.length ? (tokens[index] ?? '') : ''
  }

  private partnerOf(index: number): number {
    return this.source.partner[index] ?? -1
  }
}

/** `@Test void` and `@Override public` stand on tens of thousands of methods. */
const wordLists = new Map<string, readonly string[]>()
const markerLists = new Map<string, readonly SketchedAnnotation[]>()

function sharedWords(words: readonly string[]): readonly string[] {
  return cached(wordLists, words.join(' '), () => words.slice())
}

function sharedAnnotations(all: readonly SketchedAnnotation[]): readonly SketchedAnnotation[] {
  return all.every(({ attributes }) => attributes === NO_ATTRIBUTES)
    ? cached(markerLists, all.map(({ name }) => name).join(' '), () => all.slice())
    : all.slice()
}

/** False for `@Configuration(proxyBeanMethods false)` and the like. `next` is the token after it. */
function isAnnotation(
  name: string,
  written: readonly (readonly string[])[],
  next: string
): boolean {
  const isElement = ([first = '', second = '', third = '']: readonly string[]): boolean =>
    second === '='
      ? !['', '='].includes(third)
      : written.length === 1 && first !== '=' && !(isWord(first) && isWord(second))
  return isWord(name) && next !== ',' && written.every(isElement)
}
