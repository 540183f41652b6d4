/**
 * Which suggestion has which line. GitHub cannot commit a batch in which two share a line, so each
 * line has one holder: a cause for its remedy, or a bundle of fixes.
 */
export class LineClaims {
  private readonly holders = new Map<string, object>()

  holderOf(path: string, line: number): object | undefined {
    return this.holders.get(`${line} ${path}`)
  }

  /** A line that has a holder keeps it. */
  claim(path: string, lines: readonly number[], holder: object): void {
    for (const line of lines) {
      if (!this.holderOf(path, line)) this.holders.set(`${line} ${path}`, holder)
    }
  }
}
