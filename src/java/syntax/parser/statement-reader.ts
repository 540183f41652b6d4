import type { CstNode } from 'java-parser'
import { required } from '../../../support/collections.js'
import type { Span } from '../../../workspace/source-file.js'
import type { Body, Call, Expression, Guard, Scope, Use, Variable } from '../../model.js'
import { childNodes, node, nodes, type Offsets, token } from './cst.js'
import type { DeclarationReader } from './declaration-reader.js'
import { readType } from './type-reader.js'

/** Walks the statements of one method, keeping track of scopes and of what may not run. */
export abstract class StatementReader {
  protected readonly offsets: Offsets
  /** Absent while reading the values of an annotation on a type or member. */
  protected readonly body: Body | undefined
  protected timing: Call['timing'] = 'always'
  protected guards: readonly Guard[] = []
  protected lambda: Expression | undefined
  /** Where a variable that is declared now goes out of scope. */
  private scopeEnd: number
  private exits = 0
  /** The values of the switch that is being read. */
  private results: Expression[] = []

  constructor(
    protected readonly declarations: DeclarationReader,
    protected readonly scope: Scope
  ) {
    this.offsets = declarations.offsets
    this.body = scope.method?.body
    this.scopeEnd = scope.method?.end ?? 0
  }

  abstract read(cst: CstNode): Expression

  readInitializer(cst: CstNode, variable: Variable): void {
    variable.initializer = this.readAs(cst, { kind: 'initializer', variable })
  }

  readStatement(cst: CstNode): void {
    switch (cst.name) {
      case 'expression':
      case 'conditionalExpression':
      case 'arrayInitializer':
      case 'primary':
        this.read(cst)
        return
      case 'statementExpression':
        this.readAs(cst, { kind: 'discarded' })
        return
      case 'block':
        return this.within(cst, () => this.readChildren(cst))
      case 'localVariableDeclarationStatement':
        return this.readLocals(cst)
      case 'localVariableDeclaration':
        this.declare(cst, 'bound')
        return
      case 'resource':
        return this.readResource(cst)
      case 'classDeclaration':
      case 'interfaceDeclaration': {
        const type = this.declarations.readNamedType(cst, this.scope)
        this.body?.localTypes.push({ type, visibleIn: this.restOfScope(cst) })
        return
      }
      case 'enumConstant':
        return this.readEnumConstant(cst)
      case 'ifStatement':
        return this.readIf(cst)
      case 'whileStatement':
      case 'doStatement':
        return this.readBranching(cst)
      case 'enhancedForStatement':
        return this.within(cst, () => this.readForEach(cst))
      case 'basicForStatement':
      case 'assertStatement':
        return this.within(cst, () => this.sometimes(() => this.readChildren(cst)))
      case 'switchStatement':
        this.readSwitch(cst, { kind: 'discarded' })
        return
      case 'yieldStatement':
        this.results.push(this.read(required(node(cst, 'expression'))))
        return
      case 'tryStatement':
      case 'tryWithResourcesStatement':
        return this.readTry(cst)
      case 'returnStatement':
      case 'throwStatement':
        return this.readExit(cst)
      default:
        this.readChildren(cst)
    }
  }

  protected readAs(cst: CstNode, use: Use | undefined): Expression {
    const expression = this.read(cst)
    expression.use = use
    return expression
  }

  /** `use` is what becomes of the value in `case A -> value;`. */
  protected readSwitch(cst: CstNode, use?: Use): Expression[] {
    const subject = this.read(required(node(cst, 'expression')))
    const declared = this.body?.locals.length
    const outer = this.results
    // A `yield` within a switch statement belongs to the switch expression around it.
    const results = use ? outer : (this.results = [])
    const cases = childNodes(node(cst, 'switchBlock'))
    this.sometimes(() => {
      for (const each of cases) {
        this.within(each.name === 'switchRule' ? each : cst, () => {
          for (const part of childNodes(each)) {
            if (part.name === 'expression') results.push(this.readAs(part, use))
            else this.readStatement(part)
          }
        })
      }
    })
    this.results = outer
    const into = this.body?.locals.slice(declared).filter(({ kind }) => kind === 'bound') ?? []
    if (into.length > 0) subject.use = { kind: 'iterated', into }
    return results
  }

  protected within(cst: CstNode, read: () => void): void {
    const { scopeEnd, guards } = this
    this.scopeEnd = this.offsets.span(cst).end
    read()
    this.scopeEnd = scopeEnd
    this.guards = guards
  }

  protected guarded<T>(condition: Expression, holds: boolean, read: () => T): T {
    const outer = this.guards
    this.guards = [...outer, { condition, holds }]
    const result = this.sometimes(read)
    this.guards = outer
    return result
  }

  protected sometimes<T>(read: () => T): T {
    const { exits, guards, timing } = this
    if (timing === 'always') this.timing = 'sometimes'
    const result = read()
    this.guards = guards
    // What follows an early `return` or `throw` may not run either.
    if (this.exits === exits) this.timing = timing
    return result
  }

  protected bind(cst: CstNode, kind: Variable['kind'], declarator: CstNode = cst): Variable {
    const visibleIn = this.restOfScope(declarator)
    const variable = this.declarations.readVariable(cst, kind, this.scope, visibleIn, declarator)
    this.body?.locals.push(variable)
    return variable
  }

  private declare(cst: CstNode, kind: Variable['kind']): Variable[] {
    return nodes(cst, 'variableDeclaratorList', 'variableDeclarator').map((declarator) => {
      const variable = this.bind(cst, kind, declarator)
      const value = node(declarator, 'variableInitializer')
      if (value) this.readInitializer(value, variable)
      return variable
    })
  }

  private readLocals(cst: CstNode): void {
    const [first, second] = this.declare(required(node(cst, 'localVariableDeclaration')), 'local')
    if (first && !second) first.statement = this.offsets.span(cst)
  }

  private readResource(cst: CstNode): void {
    for (const access of nodes(cst, 'variableAccess')) {
      for (const name of childNodes(access)) this.readAs(name, { kind: 'resource' })
    }
    for (const declaration of nodes(cst, 'localVariableDeclaration')) {
      for (const { initializer } of this.declare(declaration, 'bound')) {
        if (initializer) initializer.use = { kind: 'resource' }
      }
    }
  }

  private readEnumConstant(cst: CstNode): void {
    for (const list of nodes(cst, 'argumentList')) this.readChildren(list)
    const [body, name] = [node(cst, 'classBody'), required(this.scope.owner).name]
    if (!body) return
    const span = this.offsets.span(cst)
    const base = { ...span, name, arguments: [], dimensions: 0, scope: this.scope }
    const type = this.declarations.readAnonymousType(body, base, this.scope)
    this.body?.localTypes.push({ type, visibleIn: span })
  }

  private readIf(cst: CstNode): void {
    const condition = this.read(required(node(cst, 'expression')))
    const [then, otherwise] = nodes(cst, 'statement')
    this.guarded(condition, true, () => this.readStatement(required(then)))
    if (otherwise) this.guarded(condition, false, () => this.readStatement(otherwise))
    else if (endsInExit(required(then))) this.guards = [...this.guards, { condition, holds: false }]
  }

  private readForEach(cst: CstNode): void {
    const into = this.declare(required(node(cst, 'localVariableDeclaration')), 'bound')
    this.readAs(required(node(cst, 'expression')), { kind: 'iterated', into })
    this.sometimes(() => this.readStatement(required(node(cst, 'statement'))))
  }

  private readBranching(cst: CstNode): void {
    for (const part of childNodes(cst)) {
      if (part.name === 'expression') this.read(part)
      else this.sometimes(() => this.readStatement(part))
    }
  }

  private readTry(cst: CstNode): void {
    const block = node(cst, 'block')
    if (!block) return this.readChildren(cst)
    const clauses = nodes(cst, 'catches', 'catchClause')
    const caught = clauses
      .flatMap((clause) => childNodes(node(clause, 'catchFormalParameter', 'catchType')))
      .map((type) => readType(type, this.scope, this.offsets))
    this.body?.tries.push({
      guarded: this.offsets.span(required(token(cst, 'Try')), block),
      caught
    })
    this.within(block, () => {
      for (const resources of nodes(cst, 'resourceSpecification')) this.readStatement(resources)
      this.readStatement(block)
    })
    for (const clause of clauses) {
      this.within(clause, () => {
        this.bind(required(node(clause, 'catchFormalParameter')), 'bound')
        this.sometimes(() => this.readStatement(required(node(clause, 'block'))))
      })
    }
    for (const last of nodes(cst, 'finally')) this.readStatement(last)
  }

  private readExit(cst: CstNode): void {
    const isOwn = this.timing !== 'later'
    const from = cst.name === 'returnStatement' && isOwn ? this.scope.method : undefined
    const use: Use | undefined = from?.returnType && {
      kind: 'returned',
      type: from.returnType,
      from
    }
    for (const value of nodes(cst, 'expression')) {
      const result = cst.name === 'returnStatement' ? this.lambda : undefined
      const expression = this.readAs(
        value,
        use ?? (result && { kind: 'lambda-result', of: result })
      )
      if (use) this.body?.returned.push(expression)
    }
    if (isOwn) this.exits++
  }

  private readChildren(cst: CstNode): void {
    for (const child of childNodes(cst)) this.readStatement(child)
  }

  private restOfScope(from: CstNode): Span {
    return { start: this.offsets.span(from).start, end: this.scopeEnd }
  }
}

function endsInExit(cst: CstNode): boolean {
  if (cst.name === 'returnStatement' || cst.name === 'throwStatement') return true
  const last = /^(statement(WithoutTrailingSubstatement)?|block(Statements?)?)$/.test(cst.name)
    ? childNodes(cst).at(-1)
    : undefined
  return last !== undefined && endsInExit(last)
}
