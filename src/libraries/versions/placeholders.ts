import { cached, unique } from '../../support/collections.js'

/** Real builds nest three or four deep. The limits stop cycles and values that double at each step. */
const MAX_DEPTH = 16
const MAX_LENGTH = 200
const MAX_VALUES = 16

/** Fills in `${name}`. A name may have several values, as a Gradle variable that is set twice. */
export class Placeholders {
  private readonly known = new Map<string, readonly string[] | undefined>()

  constructor(private readonly definitionsOf: (name: string) => readonly string[]) {}

  /** Everything that the text may stand for. Undefined if any of it cannot be worked out. */
  expand(text: string, depth = 0): readonly string[] | undefined {
    if (text.length > MAX_LENGTH || depth > MAX_DEPTH) return undefined
    let results = ['']
    for (const [index, part] of text.split(/\$\{([^}]*)\}/).entries()) {
      const values = index % 2 === 0 ? [part] : this.valuesOf(part, depth + 1)
      if (!values) return undefined
      results = results.flatMap((start) => values.map((value) => start + value))
      if (results.length > MAX_VALUES || results.some((r) => r.length > MAX_LENGTH)) {
        return undefined
      }
    }
    return results
  }

  private valuesOf(name: string, depth: number): readonly string[] | undefined {
    return cached(this.known, name, () => {
      this.known.set(name, undefined)
      const values = this.definitionsOf(name).map((text) => this.expand(text, depth))
      if (values.length === 0 || values.includes(undefined)) return undefined
      return unique(values.flatMap((each) => each ?? []))
    })
  }
}
