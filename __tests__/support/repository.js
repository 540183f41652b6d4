import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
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
  GIT_DEFAULT_REF_FORMAT: 'files',
  GIT_AUTHOR_DATE: DATE,
  GIT_COMMITTER_DATE: DATE
}

/** A real git repository in a scratch folder, on the branch `main`. */
export class Repository {
  folder = scratchFolder()

  constructor(files = {}) {
    this.git('init', '-q', '--template=', '-b', 'main')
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

  commit(files) {
    writeFiles(this.folder, files)
    this.git('add', '-A')
    this.git('commit', '-q', '--allow-empty', '-m', 'Change')
    return this.tipOf(this.read('.git/HEAD').trim().replace('ref: refs/heads/', ''))
  }

  tipOf(branch) {
    return this.read(`.git/refs/heads/${branch}`).trim()
  }

  sha(revision) {
    return this.git('rev-parse', '--verify', `${revision}^{commit}`).trim()
  }

  read(path, encoding = 'utf8') {
    return readFileSync(join(this.folder, path), encoding)
  }
}
