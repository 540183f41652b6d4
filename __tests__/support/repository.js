import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder, writeFiles } from './folders.js'

const IDENTITY = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid']

/** A real git repository in a scratch folder, on the branch `main`. */
export class Repository {
  folder = scratchFolder()

  constructor(files = {}) {
    this.git('init', '-q', '-b', 'main')
    this.commit(files)
  }

  /** Untouched by the machine's own git settings. */
  bytes(...args) {
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', HOME: this.folder }
    const options = { cwd: this.folder, env, maxBuffer: Infinity, stdio: 'pipe' }
    return execFileSync('git', ['--literal-pathspecs', ...IDENTITY, ...args], options)
  }

  git(...args) {
    return this.bytes(...args).toString()
  }

  commit(files) {
    writeFiles(this.folder, files)
    this.git('add', '-A')
    this.git('commit', '-q', '--allow-empty', '-m', 'Change')
    return this.sha('HEAD')
  }

  sha(revision) {
    return this.git('rev-parse', '--verify', `${revision}^{commit}`).trim()
  }

  read(path, encoding = 'utf8') {
    return readFileSync(join(this.folder, path), encoding)
  }
}
