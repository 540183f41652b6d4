import { writeFiles } from '../folders.js'
import { Repository } from '../repository.js'
import { changedFiles, lineAfter, shownLines } from './git-data.js'

export const BOT = 'github-actions[bot]'

export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message)
    this.status = status
    this.body = { message, errors }
  }
}

const unprocessable = (text) => new Refusal(422, 'Unprocessable Entity', [text])

/** A pull request from the branch `feature` into `main`, with its reviews and check runs. */
export class PullRequest {
  reviews = []
  comments = []
  checkRuns = []
  state = 'open'
  /** What the event says of the head. The repository is undefined for a fork that was deleted. */
  headName = 'feature'
  headRepository = 'acme/shop'
  /** The repository's other open pull requests, each a `head` and a `base`. */
  others = []
  /** Paths past GitHub's diff budget, which it lists as if nothing in them had changed. */
  withoutPatch = new Set()
  /** Paths that are listed with a patch, and still take no comment. */
  tooLarge = new Set()
  #nextId = 100

  constructor(base, head) {
    this.repository = new Repository(base, { isOnlyServed: true })
    this.repository.startBranch('feature')
    this.push(head)
  }

  push(files) {
    this.head = this.repository.commit(files)
    this.base = this.repository.tipOf('main')
    this.changed = changedFiles(this.repository, this.base, this.head)
    for (const comment of this.comments) this.#track(comment)
  }

  /** Others merge a commit that the head lacks. */
  advanceBase(files) {
    const { repository } = this
    repository.git('reset', '-q')
    repository.git('checkout', '-q', 'main')
    writeFiles(repository.folder, files)
    repository.commit({})
    repository.git('checkout', '-q', 'feature')
    this.base = repository.tipOf('main')
  }

  /** The tip of each branch, by name. */
  get branches() {
    const format = '--format=%(refname:lstrip=2) %(objectname)'
    const lines = this.repository.git('for-each-ref', format, 'refs/heads').trim().split('\n')
    return Object.fromEntries(lines.map((line) => line.split(' ')))
  }

  /** Merges a branch into the head. */
  merge(branch) {
    this.repository.git('reset', '-q')
    this.repository.git('merge', '-q', '--no-ff', '--no-edit', branch)
    this.push({})
  }

  /** A person moves the branch to a commit of their own, on top of `parent`. */
  commitOn(branch, parent) {
    const { repository } = this
    const commit = repository
      .git('commit-tree', `${branch}^{tree}`, '-p', parent, '-m', 'Mine')
      .trim()
    repository.git('update-ref', `refs/heads/${branch}`, commit)
    return commit
  }

  files(changed = this.changed) {
    return changed.map((file) =>
      this.withoutPatch.has(file.filename) ? { ...file, patch: undefined, changes: 0 } : file
    )
  }

  /** One bad comment loses them all. */
  addReview({ commit_id = this.head, body, event, comments = [] }, login = BOT) {
    if (event !== 'COMMENT' || !body) throw unprocessable('A review needs an event and a body')
    const files = this.files(changedFiles(this.repository, this.base, commit_id))
    const large = comments.find(({ path }) => this.tooLarge.has(path))
    if (large) throw unprocessable(`Diff entry ${large.path} diff is too large`)
    for (const comment of comments) checkAnchor(files, comment)
    const review = { id: this.#nextId++, commit_id, body, user: { login } }
    this.reviews.push(review)
    for (const comment of comments) {
      const original = { original_line: comment.line, original_start_line: comment.start_line }
      this.#track(this.#add({ ...comment, ...original, original_commit_id: commit_id }, login))
    }
    return review
  }

  reply(comment, body = 'Thanks') {
    return this.#add({ ...comment, body, in_reply_to_id: comment.id }, 'maintainer')
  }

  /** The comments that still ask for something. */
  get live() {
    return this.comments.filter(
      ({ user, body, in_reply_to_id }) =>
        user.login === BOT && !in_reply_to_id && !/state=closed/.test(body)
    )
  }

  get suggestions() {
    return this.live.filter(
      (comment) => suggestedLines(comment) && comment.line && !comment.isResolved
    )
  }

  /** Commits a batch as the web page does, and resolves its threads. */
  commitSuggestions(batch = this.suggestions) {
    if (batch.length === 0) throw new Error('There is no suggestion to commit')
    const files = {}
    const claimed = new Set()
    for (const comment of batch.toSorted((a, b) => b.line - a.line)) {
      const { path, line: last } = comment
      if (!last) throw new Error('The suggestion is outdated')
      const first = comment.start_line ?? last
      const shown = shownLines(this.changed.find((file) => file.filename === path).patch)
      for (let line = first; line <= last; line++) {
        if (line > first && shown.get(line)?.followsRemoval) {
          throw new Error('The range has a deleted line')
        }
        if (claimed.has(`${line} ${path}`)) throw new Error('Two suggestions are on the same line')
        claimed.add(`${line} ${path}`)
      }
      const before = (files[path] ?? Buffer.from(this.repository.read(path, null))).toString(
        'latin1'
      )
      const lines = before.split('\n')
      const ending = lines[first - 1].endsWith('\r') ? '\r' : ''
      const replacement = suggestedLines(comment).map(
        (text) => Buffer.from(text).toString('latin1') + ending
      )
      const after = lines.toSpliced(first - 1, last - first + 1, ...replacement).join('\n')
      if (after === before) throw new Error('The suggestion changes nothing')
      files[path] = Buffer.from(after, 'latin1')
    }
    for (const comment of batch) comment.isResolved = true
    this.push(files)
  }

  #add(fields, login) {
    const id = this.#nextId++
    const user = { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' }
    this.comments.push({ ...fields, id, node_id: `comment-${id}`, user })
    return this.comments.at(-1)
  }

  /** Only the two ends count, so a range stays live and stretches when lines inside it change. */
  #track(comment) {
    const {
      original_commit_id: from,
      path,
      original_line: last,
      original_start_line: first
    } = comment
    const [start, end] = [first ?? last, last].map((line) =>
      lineAfter(this.repository, from, this.head, path, line)
    )
    comment.line = start && end
    comment.start_line = first && end ? start : null
  }
}

export function suggestedLines({ body }) {
  const block = /^(`{3,})suggestion\n([^]*?)^\1$/m.exec(body)
  return block?.[2].split('\n').slice(0, -1)
}

export function checkBody(body) {
  if (Buffer.byteLength(body) > 65_536) {
    throw unprocessable('Body is too long (maximum is 65536 characters)')
  }
}

function checkAnchor(files, { path, body, line, start_line: start }) {
  const file = files.find(({ filename }) => filename === path)
  if (!file) throw unprocessable('Path could not be resolved')
  if (!file.patch) throw unprocessable('path diff too large')
  checkBody(body)
  const shown = shownLines(file.patch)
  if (!shown.has(line)) throw unprocessable('Line could not be resolved')
  if (start === undefined) return
  if (start >= line) {
    throw unprocessable('Pull request review thread start line must precede the end line.')
  }
  if (shown.get(start)?.hunk !== shown.get(line).hunk) {
    throw unprocessable(
      'Pull request review thread start line must be part of the same hunk as the line.'
    )
  }
}
