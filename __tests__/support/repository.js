import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, writeFiles } from './folders.js'
import { AUTHOR, MESSAGE, writeBlob, writeCommit } from './git-objects.js'
import { launchSync } from './launcher/index.js'

const SETTINGS = [
  `user.name=${AUTHOR.name}`,
  `user.email=${AUTHOR.email}`,
  // Each commit would start one more process.
  'maintenance.auto=false'
].flatMap((setting) => ['-c', setting])

const ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_DATE: AUTHOR.date,
  GIT_COMMITTER_DATE: AUTHOR.date
}

/** A real git repository in a scratch folder, on the branch `main`. */
export class Repository {
  folder = scratchFolder()
  #branch
  /** The ids of the files by path, until git makes a commit itself. */
  #blobs

  /** One that is only served needs no index, so its commits are written without starting git. */
  constructor(files = {}, { isOnlyServed = false } = {}) {
    this.#moveTo('main')
    for (const name of ['objects', 'refs']) mkdirSync(join(this.folder, '.git', name))
    if (isOnlyServed) {
      this.#blobs = new Map()
      this.#store(files)
    } else this.commit(files)
  }

  /** Untouched by the machine's own git settings. */
  bytes(...args) {
    const env = { ...ENV, HOME: this.folder }
    return launchSync('git', ['--literal-pathspecs', ...SETTINGS, ...args], {
      cwd: this.folder,
      env
    })
  }

  git(...args) {
    return this.bytes(...args).toString()
  }

  /** With no files, it commits whatever is in the folder. */
  commit(files) {
    if (this.#blobs && Object.keys(files).length > 0) {
      this.#store(files, this.tipOf(this.#branch))
    } else {
      this.#blobs = undefined
      writeFiles(this.folder, files)
      this.git('add', '-A')
      this.git('commit', '-q', '--allow-empty', '-m', MESSAGE)
    }
    return this.tipOf(this.#branch)
  }

  startBranch(name) {
    const tip = this.tipOf(this.#branch)
    this.#moveTo(name)
    this.#setTip(tip)
  }

  tipOf(branch) {
    return this.read(`.git/refs/heads/${branch}`).trim()
  }

  read(path, encoding = 'utf8') {
    return readFileSync(join(this.folder, path), encoding)
  }

  #store(files, parent) {
    writeFiles(this.folder, files)
    for (const [path, content] of Object.entries(files)) {
      if (content === null) this.#blobs.delete(path)
      else this.#blobs.set(path, writeBlob(this.folder, content))
    }
    this.#setTip(writeCommit(this.folder, this.#blobs, parent))
  }

  #moveTo(branch) {
    this.#branch = branch
    writeFiles(this.folder, { '.git/HEAD': `ref: refs/heads/${branch}\n` })
  }

  #setTip(commit) {
    writeFiles(this.folder, { [`.git/refs/heads/${this.#branch}`]: `${commit}\n` })
  }
}
