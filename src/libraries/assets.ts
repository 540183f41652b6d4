import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'

/** Generated data lies beside this module, in `src/` and in a bundle alike. */
export const ASSET_FOLDER = dirname(fileURLToPath(import.meta.url))

const LENGTH_BYTES = 4

/** No file can be analysed without the data, so this ends the run. */
export class DamagedInstallation extends Error {}

/** A file of texts that are compressed one by one, each after its length. Read on first use. */
export class Asset {
  private blocks?: readonly Buffer[]

  constructor(private readonly path: string) {}

  static named(name: string, folder: string): Asset {
    return new Asset(join(folder, name))
  }

  text(index: number): string {
    try {
      const block = (this.blocks ??= split(readFileSync(this.path)))[index]
      if (!block) throw new Error('it is cut short')
      return brotliDecompressSync(block).toString()
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause)
      throw new DamagedInstallation(
        `Cannot read ${this.path} (${reason}). Install bean-review again.`,
        { cause }
      )
    }
  }
}

function split(file: Buffer): Buffer[] {
  const blocks: Buffer[] = []
  for (let at = 0; at < file.length;) {
    const start = at + LENGTH_BYTES
    at = start + file.readUInt32LE(at)
    blocks.push(file.subarray(start, at))
  }
  return blocks
}
