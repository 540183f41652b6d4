import { note } from '../../../support/blind-spots.js'
import { cached } from '../../../support/collections.js'
import type { SourceFile } from '../../../workspace/source-file.js'
import {
  BYTE_PAIRS,
  maskTrailBackslashes,
  maskWideCharacters,
  type Translated,
  translateEscapes
} from './escapes.js'
import { excessOfShape, excessOfSize } from './limits.js'
import type { Sketch, SketchedMethod, SketchedType } from './shapes.js'
import { Sketcher } from './sketcher.js'
import { tokenize } from './tokens.js'

export type * from './shapes.js'

const sketches = new WeakMap<SourceFile, Sketch>()

export function sketchOf(file: SourceFile): Sketch {
  return cached(sketches, file, () => {
    const { text } = lexicalText(file)
    const source = tokenize(text)
    const excess = excessOfShape(source.tokens, source.depth)
    const tokens = excess ? [] : source.tokens
    if (excess) note([{ path: file.path, reason: excess }])
    const sketch = new Sketcher(file, text, { ...source, tokens }).read()
    return {
      ...sketch,
      wellFormed: source.wellFormed && !excess,
      excess: excess ?? excessOfSize(tokens)
    }
  })
}

/** Whether it takes the parser to say if the file is Java at all. */
export function mayBeBroken(file: SourceFile): boolean {
  const { wellFormed, hasStrayAnnotation } = sketchOf(file)
  return !wellFormed || hasStrayAnnotation
}

export function sketchedMethods(file: SourceFile): SketchedMethod[] {
  return sketchOf(file).types.flatMap((type) => type.methods)
}

export function topLevelNames(file: SourceFile): string[] {
  return sketchOf(file).types.flatMap(({ name, outer }) => (outer ? [] : name))
}

export function withOuters(type: SketchedType | undefined): SketchedType[] {
  return type ? [type, ...withOuters(type.outer)] : []
}

/** The text to scan or parse, and the way back to the file's offsets. */
export function lexicalText(file: SourceFile): Translated {
  const plain = translateEscapes(file.text)
  if (file.encoding !== 'latin1') return plain
  // The code page is not known. In EUC, as in Latin-1, a backslash is always one.
  const readings = [...BYTE_PAIRS.map((pair) => maskTrailBackslashes(file.text, pair)), file.text]
  for (const reading of new Set(readings)) {
    const masked = translateEscapes(maskWideCharacters(reading))
    if (tokenize(masked.text).wellFormed) return masked
  }
  return plain
}

export function simpleName(name: string): string {
  // Most names have no dot, and `includes` is many times faster than `lastIndexOf`.
  return name.includes('.') ? name.slice(name.lastIndexOf('.') + 1) : name
}
