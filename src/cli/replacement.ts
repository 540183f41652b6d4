import { randomBytes } from 'node:crypto'
import { accessSync, constants, type Stats, statSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { causeOf, type Disk, fill, holds, succeeds } from './disk.js'

type Version = 'new' | 'old'

const STICKY = 0o1000

/**
 * One file on its way from the old bytes to the new. Both versions wait beside it, so that either
 * takes its place by a rename, which needs no free space.
 */
export class Replacement {
  /** The file's own name is no part of it, since that may be at the limit on length already. */
  private readonly stem = `.bean-review-${randomBytes(6).toString('hex')}`
  /** The temporary files that exist and are ours to remove. */
  private readonly temporary = new Set<Version>()

  constructor(
    private readonly disk: Disk,
    private readonly place: string,
    readonly shown: string,
    private readonly before: Buffer,
    private readonly after: Buffer
  ) {}

  obstacle(): string | undefined {
    const isWritable = (place: string): boolean => succeeds(() => accessSync(place, constants.W_OK))
    if (!holds(this.place, this.before)) return `${this.shown} changed during the analysis`
    if (!isWritable(this.place)) return `${this.shown} is read-only`
    return isWritable(dirname(this.place)) ? undefined : `The folder of ${this.shown} is read-only`
  }

  /** Staging adds a link, so this is asked first. */
  hasOtherLinks(): boolean {
    return statSync(this.place).nlink > 1
  }

  /** Leaves the file itself as it is. Says what went wrong. */
  stage(): string | undefined {
    return this.attempt(() => {
      const stats = statSync(this.place)
      this.create('new', this.after, stats)
      if (!this.linkOld()) this.create('old', this.before, stats)
    })
  }

  /** Says what went wrong. */
  commit(): string | undefined {
    return this.obstacle() ?? this.attempt(() => this.moveIn('new'))
  }

  /** Undoes `commit`, unless someone has edited the file since. Says what is left otherwise. */
  putBack(): string | undefined {
    if (holds(this.place, this.after) && succeeds(() => this.moveIn('old'))) return undefined
    // It may be the only copy of the old text, so it stays.
    this.temporary.delete('old')
    return `${this.shown} could not be put back from ${this.shownOf('old')}`
  }

  /** Names the temporary files that it could not remove. */
  cleanUp(): string[] {
    return [...this.temporary]
      .filter((version) => !succeeds(() => this.disk.unlinkSync(this.placeOf(version))))
      .map((version) => this.shownOf(version))
  }

  private create(version: Version, bytes: Buffer, model: Stats): void {
    const fd = this.disk.openSync(this.placeOf(version), 'wx', 0o600)
    this.temporary.add(version)
    fill(this.disk, fd, bytes, model)
    if (!holds(this.placeOf(version), bytes)) throw new Error('it read back differently')
  }

  /** Some file systems have no links, and in a sticky folder only a file's owner can remove one. */
  private linkOld(): boolean {
    const isLinked =
      (statSync(dirname(this.place)).mode & STICKY) === 0 &&
      succeeds(() => this.disk.linkSync(this.place, this.placeOf('old')))
    if (isLinked) this.temporary.add('old')
    return isLinked
  }

  private moveIn(version: Version): void {
    this.disk.renameSync(this.placeOf(version), this.place)
    this.temporary.delete(version)
  }

  private attempt(action: () => void): string | undefined {
    try {
      action()
      return undefined
    } catch (error) {
      return `${this.shown} could not be written (${causeOf(error)})`
    }
  }

  private placeOf(version: Version): string {
    return join(dirname(this.place), `${this.stem}.${version}`)
  }

  private shownOf(version: Version): string {
    return posix.join(posix.dirname(this.shown), `${this.stem}.${version}`)
  }
}
