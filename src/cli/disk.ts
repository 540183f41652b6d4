import fs, { type Stats } from 'node:fs'

/** The calls that change files, which a test can make fail. */
export interface Disk extends Pick<
  typeof fs,
  'openSync' | 'fchownSync' | 'fchmodSync' | 'fsyncSync' | 'closeSync' | 'linkSync' | 'unlinkSync'
> {
  writeSync(fd: number, bytes: Buffer): number
  renameSync(from: string, to: string): void
}

const PERMISSIONS = 0o7777
const SAME_OWNER = -1
/** Together about a second, which outlasts a virus scanner's look at a new file. */
const PAUSES_IN_MILLISECONDS = [10, 40, 150, 300, 500]

export const REAL_DISK: Disk =
  process.platform === 'win32' ? { ...fs, renameSync: patiently(fs.renameSync) } : fs

/** Windows refuses to rename a file while another program has it open. */
export function patiently(rename: Disk['renameSync']): Disk['renameSync'] {
  return (from, to) => {
    for (const pause of PAUSES_IN_MILLISECONDS) {
      try {
        rename(from, to)
        return
      } catch (error) {
        if (!['EPERM', 'EACCES', 'EBUSY'].includes(causeOf(error))) throw error
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
      }
    }
    rename(from, to)
  }
}

/** A nearly full disk takes a part of the bytes, and only the next write gets the error. */
export function writeAll(disk: Disk, fd: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    const count = disk.writeSync(fd, bytes.subarray(done))
    if (count === 0) throw new Error('the write was cut short')
    done += count
  }
}

/** Gives a new file its bytes and the owner and mode of `model`, syncs it, and closes it. */
export function fill(disk: Disk, fd: number, bytes: Buffer, model: Stats): void {
  try {
    writeAll(disk, fd, bytes)
    // Only root may give a file away, but anyone may choose among their own groups.
    if (!succeeds(() => disk.fchownSync(fd, model.uid, model.gid))) {
      succeeds(() => disk.fchownSync(fd, SAME_OWNER, model.gid))
    }
    // A file system without modes may refuse even the one that it shows.
    if (fs.fstatSync(fd).mode !== model.mode) disk.fchmodSync(fd, model.mode & PERMISSIONS)
    disk.fsyncSync(fd)
  } finally {
    disk.closeSync(fd)
  }
}

export function holds(place: string, bytes: Buffer): boolean {
  try {
    return fs.readFileSync(place).equals(bytes)
  } catch {
    return false
  }
}

export function succeeds(action: () => void): boolean {
  try {
    action()
    return true
  } catch {
    return false
  }
}

/** The message of a system error would name a temporary file. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException
  return code ?? message
}
