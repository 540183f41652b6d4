import type { CstNode } from 'java-parser'
import { required } from '../../../support/collections.js'
import type { Scope, TypeReference } from '../../model.js'
import { childNodes, dotted, firstToken, node, nodes, type Offsets, token, tokens } from './cst.js'

const PRIMITIVE_RULES = new Set(['numericType', 'integralType', 'floatingPointType'])

/** Reads any of the grammar's many rules for a type. */
export function readType(cst: CstNode, scope: Scope, offsets: Offsets): TypeReference {
  const span = offsets.span(cst)
  if (cst.name === 'wildcard') {
    const bounds = node(cst, 'wildcardBounds')
    const bound = bounds && (token(bounds, 'Super') ? 'super' : 'extends')
    const limits = nodes(bounds, 'referenceType').map((type) => readType(type, scope, offsets))
    return { ...span, name: '?', arguments: limits, dimensions: 0, bound, scope }
  }
  if (token(cst, 'Identifier')) {
    const list =
      nodes(cst, 'typeArguments').at(-1) ?? node(cst, 'typeArgumentsOrDiamond', 'typeArguments')
    const typeArguments = nodes(list, 'typeArgumentList', 'typeArgument').map((argument) =>
      readType(argument, scope, offsets)
    )
    return { ...span, name: dotted(cst), arguments: typeArguments, dimensions: 0, scope }
  }
  const inner = childNodes(cst).find((child) => !['annotation', 'dims'].includes(child.name))
  if (!inner || PRIMITIVE_RULES.has(cst.name)) {
    const keyword = token(cst, 'Boolean') ?? firstToken(cst)
    return { ...span, name: keyword.image, arguments: [], dimensions: 0, scope }
  }
  return withDimensions({ ...readType(inner, scope, offsets), ...span }, dimensionsOf(cst))
}

export function dimensionsOf(parent: CstNode | undefined): number {
  return tokens(node(parent, 'dims'), 'LSquare').length
}

export function withDimensions(type: TypeReference, more: number): TypeReference {
  return more === 0 ? type : { ...type, dimensions: type.dimensions + more }
}

export function typeParameterNames(parent: CstNode | undefined): string[] {
  return nodes(parent, 'typeParameters', 'typeParameterList', 'typeParameter').map(
    (parameter) => required(token(node(parameter, 'typeIdentifier'), 'Identifier')).image
  )
}
