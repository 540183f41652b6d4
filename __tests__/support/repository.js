import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, writeFiles } from './folders.js'

const SETTINGS = [
  'user.name=test',
  'user.email=test@example.invalid',
  // Each commit would start one more process.
  'maintenance.auto=false'
].flatMap((setting) => ['-c', setting])

/** With one date, equal histories have equal ids. */
const DATE = '2025-01-01T00:00:00Z'
const ENV = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_DATE: DATE
}

/**
 * A real git repository in a scratch folder, on the branch `main`. The tests make hundreds, so
 * what is only a small file in `.git` is read and written without starting git.
 */
export class Repository {
  folder = scratchFolder()
  #branch
  #committed = new Set()

  constructor(files = {}) {
    for (const name of ['objects', 'refs']) mkdirSync(join(this.folder, '.git', name), { recursive: true })
    this.#moveTo('main')
    this.commit(files)
  }

  /** Untouched by the machine's own git settings. */
  bytes(...args) {
    const env = { ...ENV, HOME: this.folder }
    const options = { cwd: this.folder, env, maxBuffer: Infinity, stdio: 'pipe' }
    return execFileSync('git', ['--literal-pathspecs', ...SETTINGS, ...args], options)
  }

  git(...args) {
    return this.bytes(...args).toString()
  }

  /** With no files, it commits whatever is in the folder. */
  commit(files) {
    writeFiles(this.folder, files)
    const paths = Object.keys(files)
    const isEdit = paths.length > 0 && paths.every((path) => this.#committed.has(path))
    if (!isEdit) this.git('add', '-A')
    this.git('commit', '-q', '-a', '--allow-empty', '-m', 'Change')
    for (const path of paths) this.#committed[files[path] === null ? 'delete' : 'add'](path)
    return this.tipOf(this.#branch)
  }

  startBranch(name) {
    writeFiles(this.folder, { [`.git/refs/heads/${name}`]: `${this.tipOf(this.#branch)}\n` })
    this.#moveTo(name)
  }

  tipOf(branch) {
    return this.read(`.git/refs/heads/${branch}`).trim()
  }

  read(path, encoding = 'utf8') {
    return readFileSync(join(this.folder, path), encoding)
  }

  #moveTo(branch) {
    this.#branch = branch
    writeFiles(this.folder, { '.git/HEAD': `ref: refs/heads/${branch}\n` })
  }
}
