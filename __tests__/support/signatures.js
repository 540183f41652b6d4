/** A library signature as Java writes it. */
export function written({ name, arguments: given, dimensions, bound }) {
  if (bound) return `? ${bound} ${written(given[0])}`
  const typeArguments = given.length > 0 ? `<${given.map(written).join(', ')}>` : ''
  return name + typeArguments + '[]'.repeat(dimensions)
}
