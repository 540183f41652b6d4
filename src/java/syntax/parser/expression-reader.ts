import type { CstNode, IToken } from 'java-parser'
import { required } from '../../../support/collections.js'
import type { Span } from '../../../workspace/source-file.js'
import { dottedName } from '../../declarations.js'
import type { BodyScope, Call, Creation, Expression, Self, TypeReference } from '../../model.js'
import { childNodes, children, firstToken, isNode, node, nodes, token } from './cst.js'
import { literalOf } from './literals.js'
import { StatementReader } from './statement-reader.js'
import { readType } from './type-reader.js'

/** Builds the model of expressions, and files each call, name and creation with its method. */
export class ExpressionReader extends StatementReader {
  read(cst: CstNode): Expression {
    switch (cst.name) {
      case 'conditionalExpression':
        return this.readConditional(cst)
      case 'binaryExpression':
        return this.readBinary(cst)
      case 'unaryExpression':
      case 'unaryExpressionNotPlusMinus':
        return this.readUnary(cst)
      case 'primary':
        return this.readPrimary(cst)
      case 'lambdaExpression':
        return this.readLambda(cst)
      case 'literal':
        return { ...this.offsets.span(cst), kind: 'literal', ...literalOf(cst) }
      case 'primitiveCastExpression':
      case 'referenceTypeCastExpression':
        return this.readCast(cst)
      case 'unqualifiedClassInstanceCreationExpression':
        return this.readCreation(cst)
      case 'arrayInitializer':
      case 'elementValueArrayInitializer': {
        const elements = childNodes(childNodes(cst)[0]).map((element) => this.read(element))
        return holding({ ...this.offsets.span(cst), kind: 'array', elements }, 'element', elements)
      }
      case 'switchStatement':
        return this.choice(cst, this.readSwitch(cst))
      case 'arrayCreationExpression':
        this.readStatement(cst)
        return { ...this.offsets.span(cst), kind: 'array', elements: [] }
      case 'annotation':
      case 'unannPrimitiveTypeWithOptionalDimsSuffix':
        return this.other(cst)
      default:
        return this.read(required(childNodes(cst)[0]))
    }
  }

  private readConditional(cst: CstNode): Expression {
    const condition = this.read(required(node(cst, 'binaryExpression')))
    if (!token(cst, 'QuestionMark')) return condition
    const branches = nodes(cst, 'expression').map((each, index) =>
      this.guarded(condition, index === 0, () => this.read(each))
    )
    return this.choice(cst, branches)
  }

  private choice(cst: CstNode, branches: readonly Expression[]): Expression {
    return holding({ ...this.offsets.span(cst), kind: 'choice', branches }, 'branch', branches)
  }

  /** The parser gives a flat list of operands and operators, without precedence. */
  private readBinary(cst: CstNode): Expression {
    const [head, ...rest] = children(cst)
    const first = this.read(required(head) as CstNode)
    if (rest.length === 0) return first
    const operands = [first]
    const operators = new Set<string>()
    let testedTypes: Map<Expression, TypeReference> | undefined
    for (const part of rest) {
      const tested = isNode(part) ? this.typeTestedBy(part) : undefined
      if (tested) (testedTypes ??= new Map()).set(required(operands.at(-1)), tested)
      if (!isNode(part) || part.name === 'shiftOperator') operators.add(firstToken(part).image)
      else if (part.name === 'pattern') this.readStatement(part)
      else if (part.name === 'referenceType') continue
      else if (!operators.has('&&') && !operators.has('||')) operands.push(this.read(part))
      else operands.push(this.sometimes(() => this.read(part)))
    }
    const operator = [...operators].join(' ')
    const operation: Expression = {
      ...this.offsets.span(cst),
      kind: 'operation',
      operator,
      operands,
      testedTypes
    }
    holding(operation, 'operand', operands)
    if (token(cst, 'AssignmentOperator')) {
      const value = operators.has('=') ? operands[1] : undefined
      this.body?.assignments.push({ target: first, value })
      first.use = { kind: 'overwritten' }
      if (value) value.use = { kind: 'assigned', to: first }
    }
    const isNull = (each?: Expression): boolean => each?.kind === 'literal' && each.type === 'null'
    if (operators.has('==') || operators.has('!=')) {
      const checked = operands.filter(
        (_, index) => isNull(operands[index - 1]) || isNull(operands[index + 1])
      )
      this.body?.nullChecked.push(...checked)
    }
    return operation
  }

  /** The `Pool` of `instanceof Pool` or `instanceof Pool pool`. */
  private typeTestedBy(part: CstNode): TypeReference | undefined {
    const written =
      part.name === 'referenceType'
        ? part
        : node(part, 'typePattern', 'localVariableDeclaration', 'localVariableType', 'unannType')
    return written && readType(written, this.scope, this.offsets)
  }

  private readUnary(cst: CstNode): Expression {
    const operand = this.read(required(node(cst, 'primary')))
    const operators = children(cst).flatMap((part) => (isNode(part) ? [] : part.image))
    if (operators.length === 0) return operand
    if (operators.includes('++') || operators.includes('--')) {
      this.body?.assignments.push({ target: operand })
      operand.use = { kind: 'overwritten' }
    }
    const operator = operators.join(' ')
    return { ...this.offsets.span(cst), kind: 'operation', operator, operands: [operand] }
  }

  /**
   * `a.b.c(x).d` comes as a prefix and suffixes. A name is held back until the next suffix shows
   * whether it is a method.
   */
  private readPrimary(cst: CstNode): Expression {
    const { start } = this.offsets.span(cst)
    const prefix = required(node(cst, 'primaryPrefix'))
    let value: Expression | undefined
    let held: IToken | undefined
    const hold = (word: IToken | undefined): void => {
      if (held) value = this.select(value, held, start)
      held = word
    }
    const [head] = childNodes(prefix)
    if (!head) hold(firstToken(prefix))
    else if (head.name !== 'fqnOrRefType') value = this.read(head)
    else {
      for (const part of childNodes(head)) {
        for (const common of nodes(part, 'fqnOrRefTypePartCommon')) hold(firstToken(common))
      }
    }
    for (const suffix of nodes(cst, 'primarySuffix')) {
      const span = { start, end: this.offsets.span(suffix).end }
      const word = token(suffix, 'Identifier') ?? token(suffix, 'This')
      const invocation = node(suffix, 'methodInvocationSuffix')
      if (word) hold(word)
      else if (invocation) {
        value = this.readCall(span, value, held?.image ?? '', invocation)
        held = undefined
      } else {
        hold(undefined)
        value = this.readSuffix(required(childNodes(suffix)[0]), required(value), span)
      }
    }
    hold(undefined)
    return required(value)
  }

  private select(of: Expression | undefined, word: IToken, start: number): Expression {
    const span = { start, end: this.offsets.span(word).end }
    const { image: name } = word
    if (name === 'this' || name === 'super') {
      const self: Self = {
        ...span,
        kind: name,
        qualifier: of && this.asType(of),
        scope: this.scope,
        guards: this.guards
      }
      this.body?.selves.push(self)
      return self
    }
    const { guards } = this
    if (of) return holding({ ...span, kind: 'member', of, name, guards }, 'selected', [of])
    const simple = { ...span, kind: 'name', name, scope: this.scope, guards: this.guards } as const
    this.body?.names.push(simple)
    return simple
  }

  private readSuffix(cst: CstNode, of: Expression, span: Span): Expression {
    if (cst.name === 'unqualifiedClassInstanceCreationExpression') return this.readCreation(cst)
    if (cst.name === 'classLiteralSuffix') {
      return { ...span, kind: 'class-literal', type: this.asType(of) }
    }
    const name = cst.name === 'methodReferenceSuffix' ? token(cst, 'Identifier') : undefined
    if (name) return this.readCall(span, of, name.image)
    if (token(cst, 'New')) {
      this.body?.creations.push({
        ...span,
        kind: 'new',
        type: this.asType(of),
        arguments: [],
        guards: this.guards
      })
      return { ...span, kind: 'lambda', guards: this.guards }
    }
    this.readStatement(cst)
    const other: Expression = { ...span, kind: 'other' }
    return cst.name === 'arrayAccessSuffix' ? holding(other, 'selected', [of]) : other
  }

  /** Without an `invocation` it is a method reference. */
  private readCall(
    span: Span,
    receiver: Expression | undefined,
    name: string,
    invocation?: CstNode
  ): Call {
    const written = nodes(invocation, 'argumentList', 'expression')
    const call: Call = {
      ...span,
      kind: 'call',
      name,
      receiver,
      isReference: !invocation,
      timing: invocation ? this.timing : 'later',
      guards: this.guards,
      lambda: this.lambda,
      arguments: written.map((argument) => this.read(argument)),
      argumentSpans: written.map((argument) => this.offsets.span(argument)),
      argumentList: invocation ? this.offsets.insideParentheses(invocation) : span,
      scope: this.scope as BodyScope
    }
    if (receiver) receiver.use = { kind: 'receiver', of: call }
    if (this.body) {
      if (name === 'ofNullable') this.body.nullChecked.push(...call.arguments)
      this.body.calls.push(call)
    }
    return withArgumentUses(call)
  }

  private readCreation(cst: CstNode): Creation {
    const written = required(node(cst, 'classOrInterfaceTypeToInstantiate'))
    const creation: Creation = {
      ...this.offsets.span(cst),
      kind: 'new',
      type: readType(written, this.scope, this.offsets),
      guards: this.guards,
      arguments: nodes(cst, 'argumentList', 'expression').map((argument) => this.read(argument))
    }
    this.body?.creations.push(creation)
    for (const members of nodes(cst, 'classBody')) {
      const type = this.declarations.readAnonymousType(members, creation.type, this.scope)
      this.body?.localTypes.push({ type, visibleIn: type })
    }
    return withArgumentUses(creation)
  }

  private readCast(cst: CstNode): Expression {
    const parts = childNodes(cst)
    const type = readType(required(parts[0]), this.scope, this.offsets)
    const operand = this.read(required(parts.at(-1)))
    const cast: Expression = { ...this.offsets.span(cst), kind: 'cast', type, operand }
    operand.use = { kind: 'cast', type, of: cast }
    return cast
  }

  private readLambda(cst: CstNode): Expression {
    const lambda: Expression = { ...this.offsets.span(cst), kind: 'lambda', guards: this.guards }
    const { timing, lambda: outer } = this
    this.timing = 'later'
    this.lambda = lambda
    this.within(cst, () => {
      for (const parameter of lambdaParameters(cst)) this.bind(parameter, 'bound')
      const body = required(childNodes(node(cst, 'lambdaBody'))[0])
      if (body.name === 'block') this.readStatement(body)
      else this.readAs(body, { kind: 'lambda-body', of: lambda })
    })
    this.timing = timing
    this.lambda = outer
    return lambda
  }

  private asType(name: Expression): TypeReference {
    const { start, end } = name
    const written = dottedName(name) ?? ''
    return { start, end, name: written, arguments: [], dimensions: 0, scope: this.scope }
  }

  private other(cst: CstNode): Expression {
    return { ...this.offsets.span(cst), kind: 'other' }
  }
}

function holding(
  of: Expression,
  kind: 'selected' | 'branch' | 'element' | 'operand',
  parts: readonly Expression[]
): Expression {
  for (const part of parts) part.use = { kind, of }
  return of
}

function withArgumentUses<T extends Call | Creation>(of: T): T {
  of.arguments.forEach((argument, index) => (argument.use = { kind: 'argument', of, index }))
  return of
}

function lambdaParameters(lambda: CstNode): CstNode[] {
  const parameters = required(node(lambda, 'lambdaParameters'))
  if (token(parameters, 'Identifier')) return [parameters]
  const list = node(parameters, 'lambdaParametersWithBraces', 'lambdaParameterList')
  return [
    ...nodes(list, 'conciseLambdaParameterList', 'conciseLambdaParameter'),
    ...nodes(list, 'normalLambdaParameterList', 'normalLambdaParameter').flatMap(childNodes)
  ]
}
