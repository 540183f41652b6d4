import { transform } from 'sucrase'

/** Every line stays where it is, so a stack trace needs no source map. */
export function stripTypes(source, filePath) {
  return transform(source, { transforms: ['typescript'], disableESTransforms: true, filePath }).code
}
