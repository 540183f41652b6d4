import type { CstNode, IToken } from 'java-parser'
import { required } from '../../../support/collections.js'
import type { Span } from '../../../workspace/source-file.js'
import { isInferred } from '../../lombok/annotations.js'
import type {
  Annotation,
  Body,
  BodyScope,
  CompilationUnit,
  Declaration,
  Method,
  Scope,
  TypeDeclaration,
  TypeReference,
  Variable
} from '../../model.js'
import { emptyBody } from '../../synthetic.js'
import {
  childNodes,
  children,
  dotted,
  type Element,
  firstToken,
  isNode,
  node,
  nodes,
  type Offsets,
  token
} from './cst.js'
import { ExpressionReader } from './expression-reader.js'
import { MissingReturnType } from './grammar.js'
import { dimensionsOf, readType, typeParameterNames, withDimensions } from './type-reader.js'

const TYPE_KINDS: Partial<Record<string, TypeDeclaration['kind']>> = {
  normalClassDeclaration: 'class',
  enumDeclaration: 'enum',
  recordDeclaration: 'record',
  normalInterfaceDeclaration: 'interface',
  annotationInterfaceDeclaration: 'annotation'
}

/** Gives a body that reads itself later, if the one whose brace is at `start` was left out. */
export type Deferral = (start: number, rule: string, scopeOf: () => BodyScope) => Body | undefined

/** What an outline has left out of the tree. */
export interface LeftOut {
  readonly defer: Deferral
  /** By their start, the annotations that the tree has without their arguments. */
  readonly annotations: ReadonlyMap<number, CstNode>
}

/** Builds the model of types and their members. */
export class DeclarationReader {
  constructor(
    private readonly unit: CompilationUnit,
    readonly offsets: Offsets,
    private readonly leftOut?: LeftOut
  ) {}

  readUnit(root: CstNode): void {
    const cst = node(root, 'ordinaryCompilationUnit')
    const { unit, offsets } = this
    unit.packageName = dotted(node(cst, 'packageDeclaration'))
    for (const declaration of nodes(cst, 'importDeclaration')) {
      const name = dotted(node(declaration, 'packageOrTypeName'))
      const [isStatic, isWildcard] = [!!token(declaration, 'Static'), !!token(declaration, 'Star')]
      if (name) unit.imports.push({ ...offsets.span(declaration), name, isStatic, isWildcard })
    }
    // Fields and methods out here belong to a compact source file, which Spring cannot register.
    for (const member of nodes(cst, 'typeDeclaration').flatMap(childNodes)) {
      if (/^(class|interface)Declaration$/.test(member.name)) this.readNamedType(member, { unit })
    }
  }

  readNamedType(outer: CstNode, scope: Scope): TypeDeclaration {
    const cst = required(childNodes(outer).find((child) => child.name in TYPE_KINDS))
    const name = required(token(node(cst, 'typeIdentifier'), 'Identifier'))
    const typeParameters = typeParameterNames(cst)
    const header = { ...scope, headerTypeParameters: typeParameters }
    const [superclass] = this.types(nodes(cst, 'classExtends', 'classType'), header)
    const lists = [...nodes(cst, 'classImplements'), ...nodes(cst, 'interfaceExtends')]
    const interfaces = lists.flatMap((list) => nodes(list, 'interfaceTypeList', 'interfaceType'))
    const prefix = scope.owner?.qualifiedName ?? this.unit.packageName
    const type = this.addType({
      ...this.declaration(outer, name, scope),
      kind: required(TYPE_KINDS[cst.name]),
      placement: scope.method ? 'local' : scope.owner ? 'member' : 'top-level',
      qualifiedName: prefix ? `${prefix}.${name.image}` : name.image,
      scope,
      keyword: this.offsets.span(firstToken(cst)),
      typeParameters,
      superclass,
      supertypes: [...(superclass ? [superclass] : []), ...this.types(interfaces, header)]
    })
    for (const component of nodes(cst, 'recordHeader', 'recordComponentList', 'recordComponent')) {
      type.fields.push(
        this.readVariable(component, 'field', { unit: this.unit, owner: type }, type)
      )
    }
    this.readMembers(required(childNodes(cst).at(-1)), type)
    return type
  }

  readAnonymousType(body: CstNode, base: TypeReference, scope: Scope): TypeDeclaration {
    const span = this.offsets.span(body)
    const type = this.addType({
      ...unnamed(span),
      kind: 'class',
      placement: 'anonymous',
      qualifiedName: `${scope.owner?.qualifiedName ?? ''}.new ${base.name}`,
      scope,
      keyword: span,
      typeParameters: [],
      superclass: base,
      supertypes: [base]
    })
    this.readMembers(body, type)
    return type
  }

  /** Reads a parameter, or one `declarator` of a declaration that may have several. */
  readVariable(
    cst: CstNode,
    kind: Variable['kind'],
    scope: Scope,
    visibleIn: Span,
    declarator: CstNode = cst
  ): Variable {
    const id = node(declarator, 'variableDeclaratorId')
    const rest = node(cst, 'variableArityRecordComponent') ?? cst
    const name = id ? firstToken(id) : (token(rest, 'Identifier') ?? firstToken(rest))
    const isVarargs = token(rest, 'DotDotDot') !== undefined
    const written = childNodes(cst).find((child) => child.name.endsWith('Type'))
    const type = written && readType(written, scope, this.offsets)
    const dimensions = dimensionsOf(id) + Number(isVarargs)
    return {
      ...this.declaration(cst, name, scope),
      kind,
      type: type && !isInferred(type) ? withDimensions(type, dimensions) : undefined,
      isVarargs,
      scope,
      visibleIn
    }
  }

  readAnnotation(inTree: CstNode, scope: Scope): Annotation {
    const cst = this.leftOut?.annotations.get(this.offsets.span(inTree).start) ?? inTree
    const reader = new ExpressionReader(this, scope)
    const pairs = nodes(cst, 'elementValuePairList', 'elementValuePair')
    const attributes = (node(cst, 'elementValue') ? [cst] : pairs).map((pair) => {
      const value = required(node(pair, 'elementValue'))
      const span = this.offsets.span(pair === cst ? value : pair)
      const elements = nodes(
        value,
        'elementValueArrayInitializer',
        'elementValueList',
        'elementValue'
      )
      const nested = [value, ...elements]
        .flatMap((element) => nodes(element, 'annotation'))
        .map((each) => this.readAnnotation(each, scope))
      return [dotted(pair) || 'value', { ...span, value: reader.read(value), nested }] as const
    })
    const type = readType(required(node(cst, 'typeName')), scope, this.offsets)
    return { ...this.offsets.span(cst), type, attributes: new Map(attributes) }
  }

  private readMembers(cst: CstNode, owner: TypeDeclaration): void {
    const scope = { unit: this.unit, owner }
    for (const member of childNodes(cst)) {
      if (/^(class|interface)Declaration$/.test(member.name)) {
        owner.memberTypes.push(this.readNamedType(member, scope))
      } else if (/^(field|constant)Declaration$/.test(member.name)) this.readFields(member, owner)
      else if (isRecordInDisguise(member)) owner.memberTypes.push(this.readRecord(member, scope))
      else if (/(ethod|onstructor|Element)Declaration$/.test(member.name)) {
        this.readMethod(member, owner)
      } else if (/Initializer$|^enumConstant$/.test(member.name)) {
        const isStatic = member.name !== 'instanceInitializer'
        this.initializer(member, owner, isStatic).readStatement(member)
      } else this.readMembers(member, owner)
    }
  }

  /** From the tree of a method. A body that passes for a block can hold nothing but types. */
  private readRecord(cst: CstNode, scope: Scope): TypeDeclaration {
    const header = required(node(cst, 'methodHeader'))
    const declarator = required(node(header, 'methodDeclarator'))
    const name = required(token(declarator, 'Identifier'))
    const type = this.addType({
      ...this.declaration(cst, name, scope),
      kind: 'record',
      placement: 'member',
      qualifiedName: `${required(scope.owner).qualifiedName}.${name.image}`,
      scope,
      keyword: this.offsets.span(firstToken(header)),
      typeParameters: [],
      supertypes: []
    })
    for (const component of nodes(declarator, 'formalParameterList', 'formalParameter')) {
      const variant = required(childNodes(component)[0])
      type.fields.push(this.readVariable(variant, 'field', { unit: this.unit, owner: type }, type))
    }
    this.readMembers(required(node(cst, 'methodBody')), type)
    return type
  }

  private readFields(cst: CstNode, owner: TypeDeclaration): void {
    for (const declarator of nodes(cst, 'variableDeclaratorList', 'variableDeclarator')) {
      const field = this.readVariable(cst, 'field', { unit: this.unit, owner }, owner, declarator)
      owner.fields.push(field)
      const value = node(declarator, 'variableInitializer')
      const isStatic = field.modifiers.has('static') || cst.name === 'constantDeclaration'
      if (value) this.initializer(value, owner, isStatic).readInitializer(value, field)
    }
  }

  private readMethod(cst: CstNode, owner: TypeDeclaration): void {
    const header = node(cst, 'methodHeader') ?? node(cst, 'constructorDeclarator') ?? cst
    const declarator = node(header, 'methodDeclarator') ?? header
    const name =
      token(declarator, 'Identifier') ?? firstToken(required(node(declarator, 'simpleTypeName')))
    const result = node(header, 'result') ?? node(cst, 'unannType')
    const body = node(cst, 'methodBody', 'block') ?? node(cst, 'constructorBody')
    const declaration = this.declaration(cst, name, { unit: this.unit, owner })
    // `@Bean pool() {` passes the grammar as a constructor, and the annotation would go unheeded.
    if (!result && name.image !== owner.name && declaration.annotations.length > 0) {
      throw new MissingReturnType(declaration.nameSpan)
    }
    const late = nodes(header, 'annotation').map((annotation) =>
      this.readAnnotation(annotation, { unit: this.unit, owner })
    )
    const deferred =
      body && this.leftOut?.defer(this.offsets.span(body).start, body.name, () => scope)
    const method = addMethod(owner, {
      ...declaration,
      body: deferred ?? emptyBody(),
      annotations: [...declaration.annotations, ...late],
      kind: result ? 'method' : 'constructor',
      typeParameters: typeParameterNames(header),
      headerStart: this.offsets.span(header).start,
      parameterList: token(declarator, 'LBrace')
        ? this.offsets.insideParentheses(declarator)
        : declaration.nameSpan,
      hasBody: body !== undefined,
      hasReceiverParameter: node(declarator, 'receiverParameter') !== undefined
    })
    const scope: BodyScope = { unit: this.unit, owner, method }
    method.returnType =
      result && withDimensions(readType(result, scope, this.offsets), dimensionsOf(declarator))
    for (const parameter of nodes(declarator, 'formalParameterList', 'formalParameter')) {
      const variant = required(childNodes(parameter)[0])
      method.parameters.push(this.readVariable(variant, 'parameter', scope, method))
    }
    const clause = node(header, 'throws') ?? node(cst, 'throws')
    method.thrown.push(...this.types(nodes(clause, 'exceptionTypeList', 'exceptionType'), scope))
    const reader = new ExpressionReader(this, scope)
    const fallback = node(cst, 'defaultValue', 'elementValue')
    method.defaultValue = fallback && reader.read(fallback)
    if (body && !deferred) reader.readStatement(body)
  }

  private initializer(cst: CstNode, owner: TypeDeclaration, isStatic: boolean): ExpressionReader {
    const span = this.offsets.span(cst)
    const method = addMethod(owner, {
      ...unnamed(span),
      body: emptyBody(),
      modifiers: new Map(isStatic ? [['static', span]] : []),
      kind: 'initializer',
      typeParameters: [],
      headerStart: span.start,
      parameterList: span,
      hasBody: true,
      hasReceiverParameter: false
    })
    return new ExpressionReader(this, { unit: this.unit, owner, method })
  }

  private declaration(cst: CstNode, name: IToken, scope: Scope): Declaration {
    const written: Element[] = childNodes(cst)
      .filter((child) => child.name.endsWith('Modifier'))
      .flatMap(children)
    const keywords = written.filter((modifier): modifier is IToken => !isNode(modifier))
    return {
      ...this.offsets.span(cst),
      name: name.image,
      nameSpan: this.offsets.span(name),
      annotations: written.filter(isNode).map((each) => this.readAnnotation(each, scope)),
      modifiers: new Map(keywords.map((keyword) => [keyword.image, this.offsets.span(keyword)]))
    }
  }

  private addType(
    head: Omit<TypeDeclaration, 'fields' | 'methods' | 'memberTypes'>
  ): TypeDeclaration {
    const type = { ...head, fields: [], methods: [], memberTypes: [] }
    this.unit.types.push(type)
    return type
  }

  private types(list: CstNode[], scope: Scope): TypeReference[] {
    return list.map((type) => readType(type, scope, this.offsets))
  }
}

/** The parser takes a member `record Pool(int size) {}` for a method that returns a `record`. */
function isRecordInDisguise(member: CstNode): boolean {
  const result = node(member, 'methodHeader', 'result')
  return result !== undefined && firstToken(result).image === 'record' && !isQualified(result)
}

function isQualified(type: CstNode): boolean {
  return type.location.endOffset - type.location.startOffset >= 'record'.length
}

function unnamed(span: Span): Declaration {
  return { ...span, name: '', nameSpan: span, annotations: [], modifiers: new Map() }
}

function addMethod(
  owner: TypeDeclaration,
  head: Omit<Method, 'owner' | 'parameters' | 'thrown'>
): Method {
  const method = { ...head, owner, parameters: [], thrown: [] }
  owner.methods.push(method)
  return method
}
