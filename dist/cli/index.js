#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 6:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(16);
const utils = __nccwpck_require__(59);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(595);
const utils = __nccwpck_require__(59);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 16:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(781);
const parse = __nccwpck_require__(265);
const utils = __nccwpck_require__(59);
const constants = __nccwpck_require__(595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(59);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 59:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 486:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(718);

// `bean-review | head` closes the pipe early, which is no error.
process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE')
        throw error;
});
const { argv, env, stdout, stderr } = process;
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 718:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

;// CONCATENATED MODULE: external "node:v8"
const external_node_v8_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(6);
var picomatch_default = /*#__PURE__*/__nccwpck_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/rules/finding.ts
/** From least to most severe. */
const LEVELS = ['notice', 'warning', 'error'];
/** Prose: what the fix does, or why there is none and what to do instead. */
function adviceOf({ fix, withheld }) {
    return fix?.description ?? withheld?.reason ?? '';
}

// EXTERNAL MODULE: ./src/java/declarations.ts
var java_declarations = __nccwpck_require__(999);
;// CONCATENATED MODULE: ./src/java/jdk.ts
// The little that has to be known of the JDK, whose source is never at hand.
function qualified(packageName, names) {
    return names.split(/\s+/).map((name) => `${packageName}.${name}`);
}
const UNCHECKED_IN_LANG = `RuntimeException IllegalArgumentException IllegalStateException
  NullPointerException UnsupportedOperationException ClassCastException NumberFormatException
  SecurityException ArithmeticException IndexOutOfBoundsException Error LinkageError
  NoClassDefFoundError AssertionError`;
const BOXES = new Map([
    ['boolean', 'Boolean'],
    ['byte', 'Byte'],
    ['short', 'Short'],
    ['char', 'Character'],
    ['int', 'Integer'],
    ['long', 'Long'],
    ['float', 'Float'],
    ['double', 'Double']
]);
const JAVA_LANG = new Set([
    ...BOXES.values(),
    ...`Object String Number Void Class ClassLoader Enum Record Math System Thread ThreadLocal Runtime
  StringBuilder StringBuffer CharSequence Comparable Iterable Runnable AutoCloseable Cloneable
  Throwable Exception InterruptedException ClassNotFoundException ReflectiveOperationException
  Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface
  ${UNCHECKED_IN_LANG}`.split(/\s+/)
]);
const UNCHECKED_EXCEPTIONS = [
    ...qualified('java.lang', UNCHECKED_IN_LANG),
    'java.io.UncheckedIOException'
];
const COLLECTIONS = qualified('java.util', 'Collection List Set SortedSet NavigableSet SequencedCollection SequencedSet Queue Deque Map');
/** Functional interfaces whose method returns a value. */
const VALUE_FUNCTIONS = [
    ...qualified('java.util.function', `Supplier Function BiFunction UnaryOperator BinaryOperator IntFunction LongFunction
    IntSupplier LongSupplier DoubleSupplier BooleanSupplier`),
    'java.util.concurrent.Callable'
];
/** Common enough as a bean's type that a wildcard import of their package should settle the name. */
const WELL_KNOWN = new Set([
    ...COLLECTIONS,
    ...VALUE_FUNCTIONS,
    ...qualified('java.util', 'Comparator Locale Optional Properties Random'),
    ...qualified('java.util.concurrent', 'Executor ExecutorService ScheduledExecutorService ThreadFactory'),
    ...qualified('java.time', 'Clock Duration ZoneId')
]);
/** The JDK's types that anonymous classes extend most, and the methods that they inherit. */
const INHERITED_METHODS = [
    [
        /^java\.(util\.function\.\w+|lang\.Runnable|io\.Serializable|util\.concurrent\.(Callable|Executor|ThreadFactory))$/,
        /^(and|andThen|compose|negate|or)$/
    ],
    [
        /^java\.util\.(ArrayList|(Linked)?Hash(Map|Set))$/,
        /^(add|clear|clone|compute|contains|ensure|entrySet|forEach|get(First|Last|OrDefault)?$|indexOf|isEmpty|keySet|last|list|merge|new|poll|put|remove|replace|retain|reversed|sequenced|set$|size|sort|subList|to|trim|values|\w*([iI]terator|[sS]tream|Entry)$)/
    ]
];
/** Common library methods whose every functional parameter returns a value. */
const TAKES_VALUE_FUNCTION = new Set(`orElseGet map flatMap computeIfAbsent supplyAsync withInitial requireNonNullElseGet
  getIfAvailable getIfUnique`.split(/\s+/));
/** What a string or a boxed value can be assigned to, besides itself and `Object`. */
const VALUE_SUPERTYPES = new Set('CharSequence Number Comparable Serializable Constable ConstantDesc'.split(' '));
const KEYWORDS = new Set([
    ...BOXES.keys(),
    ...`abstract assert break case catch class const continue default do else enum extends false final
  finally for goto if implements import instanceof interface native new null package private
  protected public return static strictfp super switch synchronized this throw throws transient true
  try void volatile while yield _`.split(/\s+/)
]);

// EXTERNAL MODULE: ./src/java/sketch.ts + 1 modules
var sketch = __nccwpck_require__(414);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(658);
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/workspace/source-file.ts

/** The largest file of Spring Framework and Spring Boot has less than 300 kB. */
const MAX_FILE_BYTES = 1024 * 1024;
/** A file's text, with what it takes to write the same bytes back. */
class SourceFile {
    path;
    text;
    encoding;
    hasByteOrderMark;
    lineStarts;
    constructor(path, 
    /** Without the byte-order mark. */
    text, encoding = 'utf8', hasByteOrderMark = false) {
        this.path = path;
        this.text = text;
        this.encoding = encoding;
        this.hasByteOrderMark = hasByteOrderMark;
    }
    static decode(path, bytes) {
        if (bytes.length > MAX_FILE_BYTES)
            return tooLarge(path);
        const encoding = detectEncoding(bytes);
        if (encoding.startsWith('utf16') && bytes.length % 2 === 1) {
            return { path, reason: 'it starts as UTF-16 but has an odd number of bytes' };
        }
        const text = encoding === 'utf16be'
            ? Buffer.from(bytes).swap16().toString('utf16le')
            : bytes.toString(encoding);
        const mark = byteOrderMark(encoding);
        const marked = text.startsWith(mark);
        return new SourceFile(path, marked ? text.slice(mark.length) : text, encoding, marked);
    }
    withText(text) {
        return new SourceFile(this.path, text, this.encoding, this.hasByteOrderMark);
    }
    toBytes() {
        const text = (this.hasByteOrderMark ? byteOrderMark(this.encoding) : '') + this.text;
        return this.encoding === 'utf16be'
            ? Buffer.from(text, 'utf16le').swap16()
            : Buffer.from(text, this.encoding);
    }
    slice(span) {
        return this.text.slice(span.start, span.end);
    }
    /** Lines end at LF, CRLF or a lone CR, as in an editor. Git ends them at LF alone. */
    lineAt(offset) {
        const starts = this.starts();
        let [low, high] = [0, starts.length];
        while (high - low > 1) {
            const middle = (low + high) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle;
        }
        return low + 1;
    }
    /** The line without its terminator. */
    lineSpan(line) {
        const starts = this.starts();
        const start = starts[line - 1] ?? this.text.length;
        const next = starts[line];
        if (next === undefined)
            return { start, end: this.text.length };
        return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) };
    }
    locate({ start, end }) {
        const [line, endLine] = [this.lineAt(start), this.lineAt(end)];
        const column = start - this.lineSpan(line).start + 1;
        const endColumn = end - this.lineSpan(endLine).start + 1;
        return { path: this.path, start, end, line, column, endLine, endColumn };
    }
    starts() {
        this.lineStarts ??= [
            0,
            ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)
        ];
        return this.lineStarts;
    }
}
function tooLarge(path) {
    return { path, reason: `it is larger than the limit of ${MAX_FILE_BYTES / 1024 / 1024} MiB` };
}
function encloses(outer, inner) {
    return outer.start <= inner.start && inner.end <= outer.end;
}
function byteOrderMark(encoding) {
    return encoding === 'latin1' ? '\xef\xbb\xbf' : '\ufeff';
}
function detectEncoding(bytes) {
    const [first, second] = bytes;
    // Source code starts with an ASCII character, so a zero byte gives unmarked UTF-16 away.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf16be';
    return (0,external_node_buffer_namespaceObject.isUtf8)(bytes) ? 'utf8' : 'latin1';
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
;// CONCATENATED MODULE: ./src/workspace/file-store.ts
/** Kotlin and Groovy are not analysed, but may call or extend a Java class. */
function isSourcePath(path) {
    return /\.(java|kt|groovy)$/.test(path);
}
function isJavaPath(path) {
    return path.endsWith('.java');
}

;// CONCATENATED MODULE: ./src/workspace/word-search.ts

/** Indexing costs about as much as this many scans, so a run with few searches never pays for it. */
const SCANS_BEFORE_INDEXING = 16;
// Nearly every search is for a type's name, so only capitalised words are indexed.
const INDEXED_WORDS = /\b[A-Z]\w*/g;
const INDEXED_WORD = /^[A-Z]\w*$/;
/** Whether `word` stands in `text` other than as part of a longer word. Symbols match anywhere. */
function mentions(text, word) {
    if (!/^[\w$]/.test(word))
        return text.includes(word);
    const joins = (a = '', b = '') => /\w\w/.test(a + b);
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
        if (!joins(text[at - 1], word[0]) && !joins(word.at(-1), text[at + word.length]))
            return true;
    }
    return false;
}
class WordSearch {
    files;
    scans = new Map();
    index;
    constructor(files) {
        this.files = files;
    }
    find(word) {
        if (this.scans.size >= SCANS_BEFORE_INDEXING && INDEXED_WORD.test(word)) {
            this.index ??= this.buildIndex();
            return this.index.get(word) ?? [];
        }
        return (0,collections/* cached */.PO)(this.scans, word, () => this.files.filter((file) => mentions(file.text, word)).map((file) => file.path));
    }
    buildIndex() {
        const index = new Map();
        for (const { path, text } of this.files) {
            for (const word of text.match(INDEXED_WORDS) ?? []) {
                const paths = index.get(word);
                if (!paths)
                    index.set(word, [path]);
                else if (paths.at(-1) !== path)
                    paths.push(path);
            }
        }
        return index;
    }
}

;// CONCATENATED MODULE: ./src/workspace/workspace.ts




function readable(workspace, paths) {
    return Array.from(paths, (path) => workspace.read(path)).filter((file) => file instanceof SourceFile);
}
class StoredWorkspace {
    store;
    byName;
    byFolder;
    search;
    constructor(store) {
        this.store = store;
    }
    read(path) {
        return this.store.read(path);
    }
    filesNamed(name) {
        this.byName ??= (0,collections/* groupBy */.$z)(this.store.list().paths, (path) => external_node_path_namespaceObject.posix.basename(path));
        return this.byName.get(name) ?? [];
    }
    filesIn(folder) {
        return this.folders().get(folder) ?? [];
    }
    hasFolder(ending) {
        return [...this.folders().keys()].some((folder) => `/${folder}`.endsWith(`/${ending}`));
    }
    isAtHand(path) {
        return this.store.isAtHand(path);
    }
    filesMentioning(word) {
        if (!this.search) {
            const { paths, complete } = this.store.searchable();
            this.search = { words: new WordSearch(readable(this, paths)), complete };
        }
        return { paths: this.search.words.find(word), complete: this.search.complete };
    }
    async settle(work) {
        for (;;) {
            const result = work();
            if (!(await this.store.fetchMissing()))
                return result;
            this.byName = this.byFolder = this.search = undefined;
        }
    }
    folders() {
        return (this.byFolder ??= (0,collections/* groupBy */.$z)(this.store.list().paths, (path) => external_node_path_namespaceObject.posix.dirname(path)));
    }
}
/** A workspace with some files replaced, added, or (where `undefined`) taken away. */
class EditedWorkspace {
    base;
    edited;
    present;
    byName;
    searches = new Map();
    constructor(base, edited) {
        this.base = base;
        this.edited = edited;
        this.present = [...edited.values()].filter((file) => file !== undefined);
        this.byName = (0,collections/* groupBy */.$z)(this.present, (file) => external_node_path_namespaceObject.posix.basename(file.path));
    }
    read(path) {
        if (!this.edited.has(path))
            return this.base.read(path);
        return this.edited.get(path) ?? { path, reason: 'it does not exist' };
    }
    filesNamed(name) {
        const own = (this.byName.get(name) ?? []).map((file) => file.path);
        return this.merge(this.base.filesNamed(name), own);
    }
    filesIn(folder) {
        const own = this.present.map((file) => file.path).filter((p) => external_node_path_namespaceObject.posix.dirname(p) === folder);
        return this.merge(this.base.filesIn(folder), own);
    }
    filesMentioning(word) {
        const { paths, complete } = this.base.filesMentioning(word);
        const own = (0,collections/* cached */.PO)(this.searches, word, () => this.present.filter((file) => mentions(file.text, word)).map((file) => file.path));
        return { paths: this.merge(paths, own), complete };
    }
    hasFolder(ending) {
        return this.base.hasFolder(ending);
    }
    isAtHand(path) {
        return this.edited.has(path) || this.base.isAtHand(path);
    }
    settle(work) {
        return this.base.settle(work);
    }
    merge(inherited, own) {
        return [...inherited.filter((path) => !this.edited.has(path)), ...own];
    }
}

;// CONCATENATED MODULE: ./src/java/type-locator.ts







const NONE = [];
const ESCAPED_LETTER = /\\u+(?!00[01])/;
const DECLARATION = /(?:class|interface|enum|record)\s+([^\s<({/]+)/g;
/** Finds the files that declare or mention a type, without parsing any. */
class TypeLocator {
    workspace;
    declaring = new Map();
    secondary = new Map();
    named = new Map();
    scopes = new Map();
    places = new Map();
    ancestries = new Map();
    parents = new Map();
    families = new Map();
    escaped;
    constructor(workspace) {
        this.workspace = workspace;
    }
    /** The files of a top-level type's name, in any module. */
    pathsOf(packageName, name) {
        const paths = packageName.startsWith('java.') ? [] : this.workspace.filesNamed(`${name}.java`);
        if (paths.length === 0)
            return paths;
        return (0,collections/* cached */.PO)(this.declaring, `${packageName} ${name}`, () => {
            const ending = `/${packageName.replaceAll('.', '/')}/${name}.java`;
            const conventional = paths.filter((path) => `/${path}`.endsWith(ending));
            if (conventional.length > 0)
                return conventional;
            return readable(this.workspace, paths)
                .filter((file) => (0,sketch/* sketchOf */.Mn)(file).packageName === packageName)
                .map((file) => file.path);
        });
    }
    /** The file beside `from` that declares a top-level type which is not named after it. */
    secondaryPathOf(name, from) {
        if (!/^\p{Lu}/u.test(name))
            return undefined;
        const folder = external_node_path_namespaceObject.posix.dirname(from.path);
        const siblings = (0,collections/* cached */.PO)(this.secondary, folder, () => {
            // This is too rare to be worth a request for each file of the package.
            const paths = this.workspace
                .filesIn(folder)
                .filter((path) => isJavaPath(path) && this.workspace.isAtHand(path));
            const files = readable(this.workspace, paths);
            // Only a file that seems to declare the name is worth a sketch.
            const declarations = files.flatMap((file) => Array.from((0,sketch/* lexicalText */.KI)(file).text.matchAll(DECLARATION), ([, declared]) => ({
                declared,
                file
            })));
            return (0,collections/* groupBy */.$z)(declarations, ({ declared }) => declared);
        });
        const { packageName } = (0,sketch/* sketchOf */.Mn)(from);
        return siblings
            .get(name)
            ?.find(({ file }) => (0,sketch/* sketchOf */.Mn)(file).packageName === packageName && (0,sketch/* topLevelNames */.s8)(file).includes(name))?.file.path;
    }
    /** Splits `a.b.Outer.Inner` at the top-level type, if the repository has it. */
    split(qualifiedName) {
        if (qualifiedName.startsWith('java.'))
            return undefined;
        return (0,collections/* cached */.PO)(this.places, qualifiedName, () => {
            const parts = qualifiedName.split('.');
            for (let index = parts.length - 1; index >= 0; index--) {
                const paths = this.pathsOf(parts.slice(0, index).join('.'), parts[index] ?? '');
                if (paths.length > 0)
                    return { paths, types: parts.slice(index) };
            }
            return undefined;
        });
    }
    /** Every type that a name, as written in `from`, could mean. */
    sketchesFor(written, from) {
        const known = (0,collections/* cached */.PO)(this.named, from, () => new Map());
        return (0,collections/* cached */.PO)(known, written, () => {
            const name = (0,sketch/* simpleName */.ct)(written);
            const inScope = this.typesInScope(from).get(name) ?? NONE;
            const paths = this.pathsFor(written, from);
            if (paths.length === 0)
                return inScope;
            const files = readable(this.workspace, paths);
            const own = files.flatMap((file) => (0,sketch/* sketchOf */.Mn)(file).types.filter((type) => type.name === name));
            // A member type may be declared in a supertype of the class that it is reached through.
            const found = own.length > 0 ? own : files.flatMap((file) => this.typesInScope(file).get(name) ?? []);
            return (0,collections/* unique */.Am)([...found, ...inScope]);
        });
    }
    /** Whether looking at the type costs no request. */
    isAtHand(written, from) {
        return this.pathsFor(written, from).every((path) => this.workspace.isAtHand(path));
    }
    /** The type itself, and every type that it may inherit from. */
    withSupertypes(type) {
        const parentsOf = ({ supertypes, file }) => supertypes.flatMap((name) => this.sketchesFor(name, file));
        return (0,collections/* cached */.PO)(this.ancestries, type, () => [...(0,collections/* reachable */.Gq)([type], parentsOf)]);
    }
    /** The types that may extend this one directly. */
    subtypesOf({ name }) {
        const items = name === '' ? [] : this.filesMentioning(name).items;
        const types = items.flatMap((file) => (isJavaPath(file.path) ? (0,sketch/* sketchOf */.Mn)(file).types : []));
        return types.filter(({ supertypes }) => supertypes.map(sketch/* simpleName */.ct).includes(name));
    }
    /** The file itself, and every file that a type in it may inherit from. */
    withSupertypeFiles(file) {
        const parentsOf = (each) => {
            const names = (0,collections/* unique */.Am)((0,sketch/* sketchOf */.Mn)(each).types.flatMap((type) => type.supertypes));
            return readable(this.workspace, names.flatMap((name) => this.pathsFor(name, each)));
        };
        return (0,collections/* cached */.PO)(this.families, file, () => [
            ...(0,collections/* reachable */.Gq)([file], (each) => (0,collections/* cached */.PO)(this.parents, each, () => parentsOf(each)))
        ]);
    }
    /** Includes Kotlin and Groovy files. */
    filesMentioning(word) {
        const { paths, complete } = this.workspace.filesMentioning(word);
        // A name that is spelt with an escape shows only in the translated text.
        this.escaped ??= readable(this.workspace, this.workspace.filesMentioning('\\u').paths)
            .filter((file) => ESCAPED_LETTER.test(file.text))
            .map((file) => ({ file, text: (0,sketch/* lexicalText */.KI)(file).text }));
        const hidden = this.escaped.filter(({ text }) => mentions(text, word)).map(({ file }) => file);
        return { items: (0,collections/* unique */.Am)([...readable(this.workspace, paths), ...hidden]), complete };
    }
    /** The named types that the file declares or may inherit. */
    typesInScope(file) {
        return (0,collections/* cached */.PO)(this.scopes, file, () => {
            const types = this.withSupertypeFiles(file).flatMap((each) => (0,sketch/* sketchOf */.Mn)(each).types);
            return (0,collections/* groupBy */.$z)(types.filter(({ name }) => name !== ''), ({ name }) => name);
        });
    }
    pathsFor(written, from) {
        const { imports, packageName, types } = (0,sketch/* sketchOf */.Mn)(from);
        const [first = ''] = written.split('.');
        const ending = `.${first}`;
        const locate = (name) => this.split(name)?.paths ?? [];
        const single = imports.find((each) => !each.isWildcard && each.name.endsWith(ending));
        if (single)
            return locate(single.name);
        if (types.some((type) => !type.outer && type.name === first))
            return [];
        const wildcards = imports.filter((each) => each.isWildcard);
        const paths = [
            ...this.pathsOf(packageName, first),
            ...wildcards.flatMap((each) => locate(`${each.name}.${first}`)),
            ...(first === written ? [] : locate(written))
        ];
        const isSettled = JAVA_LANG.has(first) || this.pathsOf(packageName, first).length > 0;
        const beside = isSettled ? undefined : this.secondaryPathOf(first, from);
        return beside === undefined ? paths : [...paths, beside];
    }
}
/**
 * Of the files that declare one name, the one that `from` is compiled against: in its own source
 * root, else its own module, else the only one outside tests. Undefined where that leaves several.
 */
function nearestPath(paths, from) {
    const visible = paths.filter((path) => !isTestPath(path) || isTestPath(from));
    const moduleOf = (path) => /^(.*?)(^|\/)src\//.exec(path)?.[1] ?? path;
    const tests = [
        (path) => external_node_path_namespaceObject.posix.dirname(path) === external_node_path_namespaceObject.posix.dirname(from),
        (path) => sourceSetOf(path) !== undefined && sourceSetOf(path) === sourceSetOf(from),
        (path) => moduleOf(path) === moduleOf(from),
        (path) => !isTestPath(path),
        () => true
    ];
    const best = tests.map((test) => visible.filter(test)).find((group) => group.length > 0) ?? [];
    if (best.length === 1)
        return best[0];
    // Without Maven's layout, the longest common folder is the only sign of a module.
    if (sourceSetOf(from) !== undefined)
        return undefined;
    const depths = best.map((path) => commonDepth(path, from));
    const deepest = best.filter((_, index) => depths[index] === Math.max(...depths));
    return deepest.length === 1 ? deepest[0] : undefined;
}
/** `module/src/main` for a file below it. */
function sourceSetOf(path) {
    return /^(?:.*?\/)?src\/[^/]+(?=\/(?:java|kotlin|groovy)\w*\/)/.exec(path)?.[0];
}
function isTestPath(path) {
    return /src\/(test|\w+Test|it)$/.test(sourceSetOf(path) ?? '');
}
function commonDepth(a, b) {
    const parts = b.split('/');
    return a.split('/').findIndex((part, index) => part !== parts[index]);
}

;// CONCATENATED MODULE: ./src/java/types.ts






function typeNamed(name, kind = 'class') {
    return { kind, names: [name], dimensions: 0 };
}
function typeOfDeclaration(declaration) {
    return { ...typeNamed(declaration.qualifiedName), declaration };
}
function nameOf(type) {
    return (0,sketch/* simpleName */.ct)(type.names[0] ?? '');
}
/** Resolves the names of types as javac does, from source alone. */
class Types {
    locator;
    parse;
    resolved = new Map();
    declarations = new Map();
    ancestries = new Map();
    inProgress = new Set();
    constructor(locator, parse) {
        this.locator = locator;
        this.parse = parse;
    }
    unitOf(file) {
        const unit = this.parse(file);
        return 'file' in unit ? unit : undefined;
    }
    resolve(reference) {
        // `class A extends A.B` asks for A's supertypes while finding them.
        if (this.inProgress.has(reference))
            return typeNamed(`?.${reference.name}`);
        return (0,collections/* cached */.PO)(this.resolved, reference, () => {
            this.inProgress.add(reference);
            const type = this.resolveName(reference.name, reference.scope, reference.start);
            this.inProgress.delete(reference);
            return { ...type, dimensions: reference.dimensions };
        });
    }
    resolveName(written, scope, offset) {
        if (BOXES.has(written) || written === 'void')
            return typeNamed(written, 'primitive');
        const [first = '', ...rest] = written.split('.');
        const start = this.inScope(first, scope, offset) ?? this.inUnit(first, scope.unit, rest.length > 0);
        if (!start)
            return { ...typeNamed(written), from: scope.unit };
        return rest.reduce((outer, name) => {
            const declaration = this.declarationOf(outer);
            const member = declaration && this.memberType(declaration, name);
            if (member)
                return typeOfDeclaration(member);
            return { ...typeNamed(name), names: outer.names.map((each) => `${each}.${name}`) };
        }, start);
    }
    is(reference, ...qualifiedNames) {
        const written = (0,sketch/* simpleName */.ct)(reference.name);
        if (!qualifiedNames.some((name) => (0,sketch/* simpleName */.ct)(name) === written))
            return false;
        return this.resolve(reference).names.some((name) => qualifiedNames.includes(name));
    }
    /** Undefined for a library's type, and where several modules have the name. */
    declarationOf(type) {
        const { declaration, from, names } = type;
        if (declaration || !from || names.length !== 1)
            return declaration;
        return (0,collections/* cached */.PO)(this.declarations, type, () => {
            const place = this.locator.split(names[0] ?? '');
            const path = place && nearestPath(place.paths, from.file.path);
            const [top = '', ...members] = place?.types ?? [];
            return members.reduce((outer, name) => outer && this.memberType(outer, name), path === undefined ? undefined : this.topLevelType(path, top));
        });
    }
    declarationAt(reference) {
        return this.declarationOf(this.resolve(reference));
    }
    ancestryOf(type) {
        const known = this.ancestries.get(type);
        if (known)
            return known;
        const declared = (references) => references.flatMap((reference) => this.declarationAt(reference) ?? []);
        const classes = (0,collections/* reachable */.Gq)([type], (each) => declared(each.superclass ? [each.superclass] : []));
        const seen = [...(0,collections/* reachable */.Gq)(classes, (each) => declared(each.supertypes))];
        const unseen = seen
            .flatMap((each) => each.supertypes)
            .filter((each) => !this.declarationAt(each) && !this.is(each, 'java.lang.Object'));
        const unseenSuperclass = unseen.find((each) => seen.some((t) => t.superclass === each));
        const ancestry = { seen, unseen, unseenSuperclass };
        // Midway through resolving a supertype, the answer may still be short of it.
        const isSettled = unseen.every((each) => !this.inProgress.has(each));
        if (isSettled)
            this.ancestries.set(type, ancestry);
        return ancestry;
    }
    memberType(owner, name) {
        const among = (type) => type.memberTypes.filter((member) => member.name === name);
        const [own] = among(owner);
        if (own || owner.supertypes.length === 0)
            return own;
        return this.ancestryOf(owner)
            .seen.flatMap(among)
            .find((member) => !(0,java_declarations/* isPrivate */.Gw)(member));
    }
    inScope(name, scope, offset) {
        const { owner, method, headerTypeParameters } = scope;
        const local = method?.body.localTypes.find(({ type, visibleIn }) => type.name === name && visibleIn.start <= offset && offset < visibleIn.end);
        if (local)
            return typeOfDeclaration(local.type);
        const variables = [headerTypeParameters, method?.typeParameters, owner?.typeParameters];
        if (variables.some((list) => list?.includes(name)))
            return typeNamed(name, 'variable');
        if (!owner)
            return undefined;
        const member = this.memberType(owner, name);
        return member ? typeOfDeclaration(member) : this.inScope(name, owner.scope, offset);
    }
    inUnit(name, from, mayBePackage) {
        const named = (...names) => ({ ...typeNamed(name), names, from });
        const own = from.types.find((type) => type.placement === 'top-level' && type.name === name);
        if (own)
            return typeOfDeclaration(own);
        const single = from.imports.find((each) => !each.isWildcard && (0,sketch/* simpleName */.ct)(each.name) === name);
        if (single)
            return named(single.name);
        const inPackage = from.packageName ? `${from.packageName}.${name}` : name;
        if (this.locator.pathsOf(from.packageName, name).length > 0)
            return named(inPackage);
        if (JAVA_LANG.has(name))
            return named(`java.lang.${name}`);
        if (mayBePackage && !/^\p{Lu}/u.test(name))
            return undefined;
        const beside = this.locator.secondaryPathOf(name, from.file);
        const secondary = beside === undefined ? undefined : this.topLevelType(beside, name);
        if (secondary)
            return typeOfDeclaration(secondary);
        const open = [];
        for (const wildcard of from.imports.filter((each) => each.isWildcard)) {
            const candidate = named(`${wildcard.name}.${name}`);
            if (WELL_KNOWN.has(`${wildcard.name}.${name}`))
                return candidate;
            if (this.locator.pathsOf(wildcard.name, name).length > 0)
                return candidate;
            if (!this.locator.split(wildcard.name))
                open.push(...candidate.names);
            else if (this.declarationOf(candidate))
                return candidate;
        }
        return named(...open, inPackage);
    }
    topLevelType(path, name) {
        const file = this.locator.workspace.read(path);
        const unit = file instanceof SourceFile ? this.unitOf(file) : undefined;
        return unit?.types.find((type) => type.placement === 'top-level' && type.name === name);
    }
}

;// CONCATENATED MODULE: ./src/java/subtyping.ts



const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];
const VALUE_CLASSES = ['String', ...BOXES.values()].map((name) => `java.lang.${name}`);
function sameErasure(a, b) {
    if (a.kind !== b.kind || a.dimensions !== b.dimensions)
        return false;
    if (a.declaration && b.declaration)
        return a.declaration === b.declaration;
    return a.names.some((name) => b.names.includes(name));
}
/** The same type, type arguments included. */
function sameType(types, a, b) {
    const same = a.name === '?' || b.name === '?'
        ? a.name === b.name && a.bound === b.bound
        : sameErasure(types.resolve(a), types.resolve(b));
    return (same &&
        a.arguments.length === b.arguments.length &&
        a.arguments.every((argument, index) => sameType(types, argument, b.arguments[index] ?? argument)));
}
/** The type and every type argument within it, wildcards aside. */
function partsOf(type) {
    return [...(type.name === '?' ? [] : [type]), ...type.arguments.flatMap(partsOf)];
}
/** Whether the type comes from a package that matches, whichever wildcard import supplies it. */
function isFromPackage({ locator }, { names }, prefix) {
    // The last of several names is only the fallback of the file's own package, and a package of
    // the repository would have shown the type.
    const isOwn = (name) => locator.workspace.hasFolder(name.split('.').slice(0, -1).join('/'));
    const imported = names.length > 1 ? names.slice(0, -1) : names;
    return (imported.some((name) => prefix.test(name)) &&
        imported.every((name) => prefix.test(name) || isOwn(name)));
}
function isJdkType(types, reference) {
    return isFromPackage(types, types.resolve(reference), /^java\./);
}
/** Subtyping and primitive widening, without boxing. */
function isSubtype(types, sub, sup) {
    if (sub.kind === 'variable' || sup.kind === 'variable') {
        return isPrimitive(sub) ? false : undefined;
    }
    if (sameErasure(sub, sup))
        return true;
    if (isPrimitive(sub) || isPrimitive(sup))
        return isPrimitive(sub) && widens(sub, sup);
    if (sub.kind === 'null')
        return true;
    if (sup.names.includes('java.lang.Object')) {
        return sub.dimensions - Number(sub.kind === 'primitive') >= sup.dimensions;
    }
    if (sub.dimensions !== sup.dimensions || sub.kind !== sup.kind || sub.kind === 'primitive') {
        return ['Serializable', 'Cloneable'].includes(nameOf(sup)) && sub.dimensions > sup.dimensions;
    }
    return isSubclass(types, sub, sup);
}
/** The type after boxing or unboxing, if it has such a counterpart. */
function boxingCounterpart(type) {
    if (type.dimensions > 0)
        return undefined;
    for (const [primitive, box] of BOXES) {
        if (type.names.includes(primitive))
            return typeNamed(`java.lang.${box}`);
        if (type.names.includes(`java.lang.${box}`))
            return typeNamed(primitive, 'primitive');
    }
    return undefined;
}
/** Whether a lambda could have the type. */
function mayBeFunctional(types, type) {
    if (type.kind === 'primitive' || type.dimensions > 0 || isValueClass(type))
        return false;
    const declaration = types.declarationOf(type);
    return declaration ? (0,java_declarations/* isInterface */.S2)(declaration) : !type.names.includes('java.lang.Object');
}
function isSubclass(types, sub, sup) {
    if (isValueClass(sup) || sub.names.includes('java.lang.Object'))
        return false;
    if (isValueClass(sub))
        return VALUE_SUPERTYPES.has(nameOf(sup)) ? undefined : false;
    const [lower, upper] = [types.declarationOf(sub), types.declarationOf(sup)];
    // A library cannot extend a type of the repository.
    if (!lower)
        return upper && !types.locator.split(sub.names[0] ?? '') ? false : undefined;
    const { seen, unseen } = types.ancestryOf(lower);
    if (upper)
        return seen.includes(upper);
    const element = { ...sup, dimensions: 0 };
    if (unseen.some((each) => sameErasure(types.resolve(each), element)))
        return true;
    return unseen.length > 0 || lower.kind === 'enum' ? undefined : false;
}
function isPrimitive(type) {
    return type.kind === 'primitive' && type.dimensions === 0;
}
function isValueClass(type) {
    return type.names.some((name) => VALUE_CLASSES.includes(name));
}
function widens(from, to) {
    const rank = nameOf(from) === 'char' ? 1 : WIDENING.indexOf(nameOf(from));
    return isPrimitive(to) && rank >= 0 && WIDENING.indexOf(nameOf(to)) > rank;
}

;// CONCATENATED MODULE: ./src/java/members.ts



const methodIndexes = new WeakMap();
function declaredMethods(type, name) {
    const index = (0,collections/* cached */.PO)(methodIndexes, type, () => (0,collections/* groupBy */.$z)(type.methods.filter((method) => method.kind === 'method'), (method) => method.name));
    return index.get(name) ?? [];
}
/** The methods of that name which the type declares or inherits, less the overridden ones. */
function memberMethods(types, type, name) {
    const all = types
        .ancestryOf(type)
        .seen.flatMap((each) => declaredMethods(each, name))
        .filter((method) => isVisibleIn(method, type));
    const hides = (a, b) => a.owner !== b.owner && sameParameters(types, a, b) && outranks(types, a, b, all);
    return all.filter((method) => !all.some((other) => hides(other, method)));
}
/** Whether the compiler, or Lombok, gives the type a method of that name. */
function hasImplicitMethod(type, name) {
    if (type.kind === 'enum') {
        return /^(name|ordinal|values|valueOf|compareTo|getDeclaringClass)$/.test(name);
    }
    if (type.kind === 'record')
        return type.fields.some((field) => field.name === name);
    const property = name.replace(/^(get|is|set|with)/, '').toLowerCase();
    return type.fields.some((field) => field.name.toLowerCase() === property &&
        [...type.annotations, ...field.annotations].some((each) => /(Data|Getter|Setter|With|lombok\.Value)$/.test(each.type.name)));
}
function memberField(types, type, name) {
    for (const each of types.ancestryOf(type).seen) {
        const field = each.fields.find((candidate) => candidate.name === name);
        if (field)
            return each === type || !(0,java_declarations/* isPrivate */.Gw)(field) ? field : undefined;
    }
    return undefined;
}
/** The methods of supertypes that this one overrides, nearest first. */
function overriddenBy(types, method) {
    if (method.kind !== 'method' || (0,java_declarations/* isStatic */.Nh)(method) || (0,java_declarations/* isPrivate */.Gw)(method))
        return [];
    return types
        .ancestryOf(method.owner)
        .seen.slice(1)
        .flatMap((each) => declaredMethods(each, method.name))
        .filter((other) => isVisibleIn(other, method.owner) && sameParameters(types, method, other));
}
/** The method that runs when `method` is called on an instance of `type`. */
function implementationIn(types, type, method) {
    if (type === method.owner || (0,java_declarations/* isStatic */.Nh)(method) || !isVisibleIn(method, type))
        return method;
    const members = memberMethods(types, type, method.name);
    return members.find((each) => sameParameters(types, each, method)) ?? method;
}
/** A type variable of the `inherited` method may stand for any type. */
function sameParameters(types, method, inherited) {
    return (method.parameters.length === inherited.parameters.length &&
        method.parameters.every(({ type }, index) => {
            const other = inherited.parameters[index]?.type;
            if (!type || !other)
                return false;
            const theirs = types.resolve(other);
            return theirs.kind === 'variable' || sameErasure(types.resolve(type), theirs);
        }));
}
function isVisibleIn(method, type) {
    if (method.owner === type)
        return true;
    if ((0,java_declarations/* isPrivate */.Gw)(method) || ((0,java_declarations/* isStatic */.Nh)(method) && method.owner.kind === 'interface'))
        return false;
    return !(0,java_declarations/* isPackagePrivate */.AK)(method) || (0,java_declarations/* packageOf */.wg)(method.owner) === (0,java_declarations/* packageOf */.wg)(type);
}
/** A subtype's method wins; between unrelated types, the one that is listed first. */
function outranks(types, a, b, order) {
    const inherits = (sub, sup) => types.ancestryOf(sub.owner).seen.includes(sup.owner);
    return !inherits(b, a) && (inherits(a, b) || order.indexOf(a) < order.indexOf(b));
}

;// CONCATENATED MODULE: ./src/java/values.ts





const localIndexes = new WeakMap();
/** The variable that `x`, `this.x` or `Type.X` denotes. */
function variableOf(types, expression) {
    if (expression.kind === 'name') {
        return variableNamed(types, expression.name, expression.scope, expression.start);
    }
    if (expression.kind !== 'member')
        return undefined;
    const { of } = expression;
    const named = typeNamedBy(types, of);
    const owner = of.kind === 'this' ? selfType(types, of) : named && types.declarationOf(named);
    return owner && memberField(types, owner, expression.name);
}
function variableNamed(types, name, scope, offset) {
    const { owner, method, unit } = scope;
    const local = method && localNamed(method, name, offset);
    if (local)
        return local;
    if (owner) {
        return memberField(types, owner, name) ?? variableNamed(types, name, owner.scope, offset);
    }
    return staticImportOwners(types, name, { unit })
        .flatMap((type) => types.declarationOf(type) ?? [])
        .map((type) => memberField(types, type, name))
        .find((field) => field && (0,java_declarations/* isStatic */.Nh)(field));
}
/** The types from which static imports may bring in a member of that name. */
function staticImportOwners(types, name, { unit }) {
    const imports = unit.imports.filter((each) => each.isStatic);
    const single = imports.filter((each) => !each.isWildcard && (0,sketch/* simpleName */.ct)(each.name) === name);
    const owners = single.length > 0
        ? single.map((each) => each.name.slice(0, -name.length - 1))
        : imports.filter((each) => each.isWildcard).map((each) => each.name);
    return owners.map((owner) => types.resolveName(owner, { unit }, 0));
}
/** The type that a dotted name denotes, unless it starts with a variable or ends in a field. */
function typeNamedBy(types, expression) {
    const [written, first] = [(0,java_declarations/* dottedName */._P)(expression), firstName(expression)];
    if (written === undefined || !first)
        return undefined;
    if (variableOf(types, first) || variableOf(types, expression))
        return undefined;
    return types.resolveName(written, first.scope, first.start);
}
/** The class that `this` or `Outer.this` is an instance of. */
function selfType(types, self) {
    const { qualifier, scope } = self;
    if (!qualifier)
        return scope.owner;
    const named = types.declarationAt(qualifier);
    // `Interface.super` still means the class that it is written in.
    return (0,java_declarations/* enclosingTypes */.KX)(scope.owner).find((type) => type === named) ?? scope.owner;
}
/** Every value that is assigned to the variable after its declaration; undefined for `x++`. */
function assignmentsTo(types, variable) {
    const { method, owner } = variable.scope;
    return (method ? [method] : (owner?.methods ?? []))
        .flatMap(java_declarations/* methodsWithin */.qR)
        .flatMap((each) => each.body.assignments)
        .filter(({ target }) => 'name' in target && target.name === variable.name)
        .filter(({ target }) => variableOf(types, target) === variable)
        .map(({ value }) => value);
}
/** Whether all that the method returns is made with `new`, at once or by way of a local. */
function returnsOnlyNew(types, { body }) {
    return body.returned.every((value) => {
        const local = variableOf(types, value);
        const isAlias = local?.kind === 'local' && assignmentsTo(types, local).length === 0;
        return (isAlias ? local.initializer : value)?.kind === 'new';
    });
}
/** The value of a compile-time string or boolean, if the source shows it. */
function constantOf(types, root, known) {
    // A variable is entered here before its value is known, which ends a cycle.
    const values = new Map();
    const evaluate = (expression) => {
        if (expression.kind === 'literal')
            return expression.value;
        if (expression.kind === 'cast')
            return evaluate(expression.operand);
        if (expression.kind === 'operation') {
            return operate(expression.operator, expression.operands.map(evaluate));
        }
        const variable = variableOf(types, expression);
        if (!variable) {
            return qualifiedNamesOf(types, expression)
                .map(known)
                .find((v) => v !== undefined);
        }
        const isFinal = variable.modifiers.has('final') || (0,java_declarations/* isInterface */.S2)(variable.scope.owner);
        if (!values.has(variable) && isFinal && variable.initializer) {
            values.set(variable, undefined);
            values.set(variable, evaluate(variable.initializer));
        }
        return values.get(variable);
    };
    return evaluate(root);
}
/** Longer than a class file allows, so only constants that double each other get here. */
const MAX_CONSTANT_LENGTH = 65_535;
function operate(operator, operands) {
    if (operands.includes(undefined))
        return undefined;
    if (operator === '!')
        return !operands[0];
    if (operator === '&&')
        return operands.every(Boolean);
    if (operator === '||')
        return operands.some(Boolean);
    const joined = operands.join('');
    return operator === '+' && joined.length <= MAX_CONSTANT_LENGTH ? joined : undefined;
}
function qualifiedNamesOf(types, expression) {
    if (expression.kind !== 'name' && expression.kind !== 'member')
        return [];
    const owners = expression.kind === 'name'
        ? staticImportOwners(types, expression.name, expression.scope)
        : [typeNamedBy(types, expression.of)];
    return owners.flatMap((owner) => owner?.names ?? []).map((name) => `${name}.${expression.name}`);
}
function localNamed(method, name, offset) {
    const index = (0,collections/* cached */.PO)(localIndexes, method, () => (0,collections/* groupBy */.$z)([...method.parameters, ...method.body.locals], (variable) => variable.name));
    return index
        .get(name)
        ?.findLast((each) => encloses(each.visibleIn, { start: offset, end: offset }));
}
function firstName(expression) {
    if (expression.kind === 'member')
        return firstName(expression.of);
    return expression.kind === 'name' ? expression : undefined;
}

;// CONCATENATED MODULE: ./src/fixes/parameter/naming.ts



/** `pool` for `pool()`, `getPool()` or `createPool()`. */
function naturalName({ method }) {
    const noun = method.name.replace(/^(get|create|build|new|make|provide)(?=\p{Lu})/u, '');
    const name = noun.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|$|\P{Lu})/u, (head) => head.toLowerCase());
    return KEYWORDS.has(name) ? `${name}Bean` : name;
}
/** The names that a parameter of the method would clash with, capture, or be hidden by. */
function takenNames(program, host, except = []) {
    const methods = (0,java_declarations/* methodsWithin */.qR)(host);
    const declared = methods.flatMap((each) => [...each.parameters, ...each.body.locals]);
    const used = methods
        .flatMap((each) => each.body.names)
        .filter((name) => !except.some((each) => each.name === name.name && variableOf(program.types, name) === each));
    const fields = methods
        .flatMap((each) => each.body.localTypes)
        .flatMap(({ type }) => program.types.ancestryOf(type).seen)
        .flatMap((type) => type.fields);
    const all = [...declared.filter((each) => !except.includes(each)), ...used, ...fields];
    return new Set(all.map((each) => each.name));
}
function freeName(wanted, taken) {
    if (!taken.has(wanted))
        return wanted;
    const base = wanted.endsWith('Bean') ? wanted : `${wanted}Bean`;
    let name = base;
    for (let number = 2; taken.has(name); number++)
        name = `${base}${number}`;
    return name;
}

;// CONCATENATED MODULE: ./src/fixes/parameter/patterns.ts




// What does work where a parameter does not, written with the user's own names.
function typeText(type) {
    return type ? type.scope.unit.file.slice(type).replace(/\s+/g, ' ') : 'Object';
}
function asPlainParameter(host, bean, type = typeText(bean.method.returnType), suffix = '') {
    return asParameter(host, injected(bean, type), `${naturalName(bean)} in place of ${callOf(bean)}${suffix}`);
}
function asLookupByName(host, bean) {
    const type = typeText(bean.method.returnType).replace(/<.*/, '');
    return asParameter(host, 'BeanFactory beans', `beans.getBean(${quotedName(bean)}, ${type}.class) in place of ${callOf(bean)}`);
}
/** Looks the bean up at the moment of the call, and can tell that it is absent. */
function asProvider(host, bean, lookup) {
    return asParameter(host, injected(bean, providerType(bean)), `${naturalName(bean)}.${lookup}() in place of ${callOf(bean)}`);
}
function asProviderField(host, bean) {
    const hint = `in ${host.name}(): ${naturalName(bean)}.getObject() in place of ${callOf(bean)}`;
    const field = `private ${providerType(bean)} ${naturalName(bean)};`;
    return ['@Autowired', qualifierFor(bean), field, '', `// ${hint}`].join('\n');
}
function asConfigurerBean(host, bean, configurer) {
    const name = (0,sketch/* simpleName */.ct)(configurer.name).replace(/^./, (first) => first.toLowerCase());
    return [
        '@Bean',
        `${typeText(configurer)} ${name}(${injected(bean)}) {`,
        `    return new ${typeText(configurer)}() {`,
        '        @Override',
        `        public ${signature(host)} {`,
        `            // ${naturalName(bean)} in place of ${callOf(bean)}`,
        '        }',
        '    };',
        '}'
    ].join('\n');
}
function asHelperParameter(helper, bean) {
    const parameter = `${typeText(bean.method.returnType)} ${naturalName(bean)}`;
    return [
        `// Each @Bean method that needs it takes ${injected(bean)} and passes it on.`,
        `private ${signature(helper, parameter)} {`,
        `    // ${naturalName(bean)} in place of ${callOf(bean)}`,
        '}'
    ].join('\n');
}
function asConstructorParameter(host, bean) {
    const [type, name] = [typeText(bean.method.returnType), naturalName(bean)];
    return [
        `private final ${type} ${name};`,
        '',
        `${host.owner.name}(${injected(bean)}) {`,
        `    this.${name} = ${name};`,
        '}'
    ].join('\n');
}
function asSharedFactory(bean) {
    const { method } = bean;
    const name = `create${naturalName(bean).replace(/^./, (first) => first.toUpperCase())}`;
    const names = method.parameters.map((parameter) => parameter.name).join(', ');
    return [
        '@Bean',
        `${signature(method)} {`,
        `    return ${name}(${names});`,
        '}',
        '',
        `// Not a bean method: call this where a separate ${typeText(method.returnType)} is meant.`,
        `private ${signature(method).replace(`${method.name}(`, () => `${name}(`)} { … }`
    ].join('\n');
}
function callOf({ method }) {
    return `${method.name}(${method.parameters.length > 0 ? '…' : ''})`;
}
function quotedName(bean) {
    return JSON.stringify(bean.names[0] ?? bean.method.name);
}
function qualifierFor(bean) {
    return `@Qualifier(${quotedName(bean)})`;
}
function injected(bean, type = typeText(bean.method.returnType)) {
    return `${qualifierFor(bean)} ${type} ${naturalName(bean)}`;
}
function asParameter(host, parameter, hint) {
    return `@Bean\n${signature(host, parameter)} {\n    // ${hint}\n}`;
}
function providerType({ method }) {
    const type = typeText(method.returnType);
    return `ObjectProvider<${BOXES.get(type) ?? type}>`;
}
function signature(method, ...added) {
    const own = method.parameters.map((each) => each.scope.unit.file.slice(each).replace(/\s+/g, ' '));
    own.splice((0,java_declarations/* isVarargs */.Du)(method) ? -1 : own.length, 0, ...added);
    return `${typeText(method.returnType)} ${method.name}(${own.join(', ')})`;
}

;// CONCATENATED MODULE: ./src/java/overloads.ts


/** JLS 15.12.2: a later phase is tried only if no method fits in an earlier one. */
const PHASES = ['strict', 'boxing', 'varargs'];
function acceptsCount(method, count) {
    const { length } = method.parameters;
    return count === length || ((0,java_declarations/* isVarargs */.Du)(method) && count >= length - 1);
}
/** The methods that the arguments may select: exactly one where the source settles it. */
function selectOverloads(types, candidates, args) {
    const possible = new Set();
    for (const phase of PHASES) {
        const verdicts = new Map(candidates.map((each) => [each, applies(types, each, args, phase)]));
        const sure = candidates.filter((each) => verdicts.get(each) === true);
        for (const each of candidates)
            if (verdicts.get(each) !== false)
                possible.add(each);
        if (sure.length === 0)
            continue;
        const best = sure.find((a) => [...possible].every((b) => isAsSpecific(types, a, b, args, phase)));
        return best ? [best] : [...possible];
    }
    return [...possible];
}
function parameterType(types, method, index, phase) {
    const last = method.parameters.length - 1;
    const written = method.parameters[Math.min(index, last)]?.type;
    const type = written && types.resolve(written);
    const isSpread = phase === 'varargs' && (0,java_declarations/* isVarargs */.Du)(method) && index >= last;
    return type && isSpread ? { ...type, dimensions: type.dimensions - 1 } : type;
}
function applies(types, method, args, phase) {
    const countFits = phase === 'varargs'
        ? (0,java_declarations/* isVarargs */.Du)(method) && acceptsCount(method, args.length)
        : args.length === method.parameters.length;
    if (!countFits)
        return false;
    const verdicts = args.map((argument, index) => {
        const parameter = parameterType(types, method, index, phase);
        if (!argument || !parameter)
            return undefined;
        if (argument === 'lambda')
            return mayBeFunctional(types, parameter) ? undefined : false;
        const direct = isSubtype(types, argument, parameter);
        const converted = phase === 'strict' ? undefined : boxingCounterpart(argument);
        return direct === false && converted ? isSubtype(types, converted, parameter) : direct;
    });
    if (verdicts.includes(false))
        return false;
    return verdicts.includes(undefined) ? undefined : true;
}
/** Whether `a`, which fits, is chosen over `b` if that fits too. */
function isAsSpecific(types, a, b, args, phase) {
    return args.every((argument, index) => {
        const [own, other] = [a, b].map((method) => parameterType(types, method, index, phase));
        if (!own || !other || !argument || argument === 'lambda')
            return false;
        // A parameter of the argument's very type is as specific as any that accepts the argument.
        const isExact = argument.kind !== 'null' && isSubtype(types, own, argument) === true;
        return isExact || isSubtype(types, own, other) === true;
    });
}

;// CONCATENATED MODULE: ./src/java/calls.ts






/** Finds the method that a call means, and the types of the expressions that decide it. */
class Calls {
    types;
    targets = new Map();
    inProgress = new Set();
    constructor(types) {
        this.types = types;
    }
    /** Undefined where the method is not declared in the repository, or the receiver is unknown. */
    targetOf(call) {
        return (0,collections/* cached */.PO)(this.targets, call, () => {
            const place = call.receiver ? this.receiverOf(call.receiver, call) : this.enclosingOwner(call);
            if (!place)
                return undefined;
            const [start = place.type] = place.via === 'super' ? this.supertypesFor(call, place.type) : [];
            const methods = this.select(call, memberMethods(this.types, start, call.name));
            const isOwn = place.via === 'super' && start === place.type;
            return methods.length === 0 || isOwn ? undefined : { rivals: [], ...place, methods };
        });
    }
    methodOf(call) {
        const methods = this.targetOf(call)?.methods;
        return methods?.length === 1 ? methods[0] : undefined;
    }
    typeOf(expression) {
        // `var a = a` does not compile, but must not hang.
        if (this.inProgress.has(expression))
            return undefined;
        this.inProgress.add(expression);
        const type = this.inferType(expression);
        this.inProgress.delete(expression);
        return type?.kind === 'variable' ? undefined : type;
    }
    inferType(expression) {
        switch (expression.kind) {
            case 'literal':
                if (expression.type === 'String')
                    return typeNamed('java.lang.String');
                return typeNamed(expression.type, expression.type === 'null' ? 'null' : 'primitive');
            case 'new':
            case 'cast':
                return this.types.resolve(expression.type);
            case 'class-literal':
                return typeNamed('java.lang.Class');
            case 'this': {
                const self = selfType(this.types, expression);
                return self && typeOfDeclaration(self);
            }
            case 'name':
            case 'member':
                return this.typeOfVariable(expression);
            case 'call':
                return this.typeOfResult(expression);
            case 'operation':
                return this.typeOfOperation(expression.operator, expression.operands);
            default:
                return undefined;
        }
    }
    typeOfVariable(expression) {
        let variable = variableOf(this.types, expression);
        if (!variable && expression.kind === 'member') {
            const owner = this.declaredTypeOf(expression.of);
            variable = owner && memberField(this.types, owner, expression.name);
        }
        if (variable?.type)
            return this.types.resolve(variable.type);
        return variable?.initializer && this.typeOf(variable.initializer);
    }
    typeOfResult(call) {
        if (call.isReference)
            return undefined;
        // `context.getBean(Config.class)` and its like return what the literal names.
        const literal = call.arguments.find((argument) => argument.kind === 'class-literal');
        if (call.name === 'getBean' && literal)
            return this.types.resolve(literal.type);
        const written = this.methodOf(call)?.returnType;
        return written && this.types.resolve(written);
    }
    typeOfOperation(operator, operands) {
        if (/^(!|&&|\|\||[=!<>]=|instanceof)$/.test(operator))
            return typeNamed('boolean', 'primitive');
        const known = operands.map((operand) => this.typeOf(operand));
        if (operator === '-' && known.length === 1) {
            return known.find((type) => /^(int|long|float|double)$/.test(type?.names[0] ?? ''));
        }
        return operator === '+'
            ? known.find((type) => type?.names[0] === 'java.lang.String')
            : undefined;
    }
    declaredTypeOf(expression) {
        const type = this.typeOf(expression);
        return type?.dimensions === 0 ? this.types.declarationOf(type) : undefined;
    }
    receiverOf(receiver, call) {
        if (receiver.kind === 'this' || receiver.kind === 'super') {
            const type = selfType(this.types, receiver) ?? call.scope.owner;
            return { via: receiver.kind === 'this' ? 'self' : 'super', type };
        }
        const named = typeNamedBy(this.types, receiver);
        const type = named ? this.types.declarationOf(named) : this.declaredTypeOf(receiver);
        return type && { via: named ? 'type' : 'value', type };
    }
    /** An unqualified call goes to the innermost class that has a method of the name, fit or not. */
    enclosingOwner({ name, scope }) {
        const rivals = [];
        let hasInstance = true;
        for (const type of (0,java_declarations/* enclosingTypes */.KX)(scope.owner)) {
            const members = memberMethods(this.types, type, name);
            // From a static nested class, an instance method out there cannot be what is meant.
            if (members.length > 0) {
                return hasInstance || members.some(java_declarations/* isStatic */.Nh) ? { via: 'self', type, rivals } : undefined;
            }
            if (this.types.ancestryOf(type).seen.some((each) => hasImplicitMethod(each, name))) {
                return undefined;
            }
            rivals.push(...this.types.ancestryOf(type).unseen);
            hasInstance &&= (0,java_declarations/* isInner */.xf)(type);
        }
        const type = staticImportOwners(this.types, name, scope)
            .flatMap((owner) => this.types.declarationOf(owner) ?? [])
            .find((owner) => memberMethods(this.types, owner, name).some(java_declarations/* isStatic */.Nh));
        return type && { via: 'type', type, rivals };
    }
    supertypesFor({ receiver }, type) {
        const qualifier = receiver?.kind === 'super' ? receiver.qualifier : undefined;
        const named = qualifier && this.types.declarationAt(qualifier);
        if (named && named !== type)
            return [named];
        const superclass = type.superclass && this.types.declarationAt(type.superclass);
        return superclass ? [superclass] : [];
    }
    select(call, members) {
        if (call.isReference)
            return [...members];
        const fitting = members.filter((method) => acceptsCount(method, call.arguments.length));
        // Code that compiles calls the only method there is, unless a library's supertype has another.
        const [only] = fitting;
        const isAlone = fitting.length === 1 && only && this.types.ancestryOf(only.owner).unseen.length === 0;
        if (!only || isAlone)
            return fitting;
        const args = call.arguments.map((argument) => {
            const isFunction = argument.kind === 'lambda' || (argument.kind === 'call' && argument.isReference);
            return isFunction ? 'lambda' : this.typeOf(argument);
        });
        return selectOverloads(this.types, fitting, args);
    }
}

;// CONCATENATED MODULE: ./src/java/usages.ts








const callIndexes = new WeakMap();
function callsNamed(unit, name) {
    return (0,collections/* cached */.PO)(callIndexes, unit, () => (0,collections/* groupBy */.$z)(unit.calls, (call) => call.name)).get(name) ?? [];
}
/** Searches the repository for what extends a type or calls a method. */
class Usages {
    types;
    calls;
    children = new Map();
    descendants = new Map();
    users = new Map();
    callers = new Map();
    constructor(types, calls) {
        this.types = types;
        this.calls = calls;
    }
    /** At any depth, anonymous ones too. */
    subtypesOf(type) {
        return (0,collections/* cached */.PO)(this.descendants, type, () => {
            const family = [...(0,collections/* reachable */.Gq)([type], (each) => this.directSubtypes(each).items)];
            const complete = family.every((each) => this.directSubtypes(each).complete);
            return { items: family.slice(1), complete };
        });
    }
    /** The methods of subtypes that override or hide this one, or would if it were not private. */
    redeclarationsOf(method) {
        return this.subtypesOf(method.owner)
            .items.flatMap((type) => declaredMethods(type, method.name))
            .filter((other) => sameParameters(this.types, other, method));
    }
    /** Every call that does or may reach the method. */
    callersOf(method) {
        return (0,collections/* cached */.PO)(this.callers, method, () => {
            const { unit } = method.owner.scope;
            const files = (0,java_declarations/* isPrivate */.Gw)(method)
                ? { items: [unit.file], complete: true }
                : this.usersOf(method.owner);
            const items = [];
            const unreadable = [];
            for (const file of files.items) {
                if (file !== unit.file && !mayCall(file, method.name))
                    continue;
                const parsed = isJavaPath(file.path) ? this.types.unitOf(file) : undefined;
                if (!parsed)
                    unreadable.push(file.path);
                else
                    items.push(...callsNamed(parsed, method.name).filter((c) => this.mayReach(c, method)));
            }
            return { items, unreadable, complete: files.complete };
        });
    }
    /** The files in which the type's name can mean this type. */
    filesNaming(type) {
        const { file } = type.scope.unit;
        const chain = (0,java_declarations/* enclosingTypes */.KX)(type);
        const top = chain.at(-1) ?? type;
        if (chain.some((each) => (0,java_declarations/* isPrivate */.Gw)(each) || each.scope.method)) {
            return { items: [file], complete: true };
        }
        const { locator } = this.types;
        const { items, complete } = locator.filesMentioning(type.name);
        const { packageName } = type.scope.unit;
        const reaches = (other) => {
            if (other === file)
                return true;
            if (!isJavaPath(other.path))
                return mentions(other.text, top.name);
            const inPackage = (0,sketch/* sketchOf */.Mn)(other).packageName === packageName;
            const imports = (0,sketch/* sketchOf */.Mn)(other).imports.some((each) => each.name.startsWith(packageName));
            const isNear = inPackage || imports || other.text.includes(`${packageName}.`);
            if (type === top)
                return isNear;
            // A member type is also inherited, and then needs no import.
            return ((isNear && mentions(other.text, top.name)) ||
                locator.withSupertypeFiles(other).includes(file));
        };
        return { items: items.filter(reaches), complete };
    }
    directSubtypes(type) {
        return (0,collections/* cached */.PO)(this.children, type, () => {
            if ((0,java_declarations/* isFinal */.dR)(type) || type.placement === 'anonymous')
                return { items: [], complete: true };
            const files = this.filesNaming(type);
            let { complete } = files;
            const items = files.items.flatMap((file) => {
                if (!mayExtend(file, type.name))
                    return [];
                const unit = isJavaPath(file.path) ? this.types.unitOf(file) : undefined;
                complete &&= unit !== undefined;
                return unit?.types.filter((each) => this.extendsDirectly(each, type)) ?? [];
            });
            return { items, complete };
        });
    }
    extendsDirectly(sub, type) {
        return sub.supertypes.some((reference) => {
            if (!this.types.is(reference, type.qualifiedName))
                return false;
            // Where several modules declare the name and none is nearest, it may be any of them.
            return (this.types.declarationAt(reference) ?? type) === type;
        });
    }
    /** The files that can get hold of an instance: by the type's name, or from a file that has one. */
    usersOf(type) {
        return (0,collections/* cached */.PO)(this.users, type, () => {
            const subtypes = this.subtypesOf(type);
            const family = [type, ...subtypes.items];
            const searches = family.map((each) => this.filesNaming(each));
            const direct = (0,collections/* unique */.Am)(searches.flatMap((search) => search.items));
            const names = family.map((each) => each.name);
            const holders = direct
                .filter((file) => isJavaPath(file.path) && handsOut(file, names))
                .flatMap((file) => this.types.unitOf(file)?.types ?? [])
                .filter((holder) => exposes(holder, names));
            const indirect = holders
                .flatMap((holder) => [holder, ...this.subtypesOf(holder).items])
                .flatMap((holder) => this.filesNaming(holder).items);
            const complete = subtypes.complete && searches.every((search) => search.complete);
            return { items: (0,collections/* unique */.Am)([...direct, ...indirect]), complete };
        });
    }
    mayReach(call, method) {
        if (!call.isReference && !acceptsCount(method, call.arguments.length))
            return false;
        const target = this.calls.targetOf(call);
        if (target) {
            const sameSlot = [method, ...overriddenBy(this.types, method)];
            return target.methods.some((each) => sameSlot.includes(each));
        }
        const { receiver } = call;
        if (!receiver || receiver.kind === 'this' || receiver.kind === 'super')
            return false;
        const named = typeNamedBy(this.types, receiver);
        const type = this.calls.typeOf(receiver) ??
            (/^\p{Lu}/u.test((0,sketch/* simpleName */.ct)(named?.names[0] ?? '')) ? named : undefined);
        if (type)
            return type.names.includes(method.owner.qualifiedName);
        // The receiver's type is unknown. In `builder.pool(x)` within the class itself it is hardly
        // ever the class, but elsewhere `provider.getObject().pool()` may well be.
        return !(0,java_declarations/* isStatic */.Nh)(method) && this.mayHoldInstance(call, method.owner);
    }
    mayHoldInstance({ scope }, type) {
        if (scope.unit !== type.scope.unit)
            return true;
        const { file } = scope.unit;
        return handsOut(file, [type.name]) || file.text.includes(`${type.name}>`);
    }
}
function mayCall(file, name) {
    if (!isJavaPath(file.path))
        return mentions(file.text, name);
    return (0,sketch/* sketchOf */.Mn)(file).types.some(({ calls }) => [...calls.values()].some((names) => names.has(name)));
}
function mayExtend(file, name) {
    if (isJavaPath(file.path)) {
        return (0,sketch/* sketchOf */.Mn)(file).types.some(({ supertypes }) => supertypes.map(sketch/* simpleName */.ct).includes(name));
    }
    // Kotlin writes `: Base()`, Groovy `extends Base`.
    const escaped = name.replaceAll('$', '\\$');
    return new RegExp(`\\b(class|object|interface)\\b[^{]{0,400}?(:|extends|implements)[^{]{0,200}?\\b${escaped}\\b`).test(file.text);
}
function handsOut(file, names) {
    return ([...(0,sketch/* sketchOf */.Mn)(file).held].some((type) => names.includes((0,sketch/* simpleName */.ct)(type))) ||
        (0,sketch/* sketchedMethods */.wQ)(file).some((method) => method.words.some((word) => names.includes(word))));
}
/** A private field counts too, since Lombok may give it a getter. */
function exposes(holder, names) {
    const { fields } = holder;
    const methods = holder.methods.filter((method) => !(0,java_declarations/* isPrivate */.Gw)(method));
    return [...fields.map((field) => field.type), ...methods.map((method) => method.returnType)].some((type) => type && names.includes((0,sketch/* simpleName */.ct)(type.name)));
}

;// CONCATENATED MODULE: ./src/java/program.ts




function openProgram(locator, parse) {
    const types = new Types(locator, parse);
    const calls = new Calls(types);
    return { types, calls, usages: new Usages(types, calls) };
}
/** Makes a query remember its answer for each program and key. */
function memoised(query) {
    const answers = new WeakMap();
    return (program, key) => (0,collections/* cached */.PO)((0,collections/* cached */.PO)(answers, program, () => new Map()), key, () => query(program, key));
}

;// CONCATENATED MODULE: ./src/spring/catalogue.ts
// What is known of Spring's own types, whose source is in jars.
function spring(packageName, names) {
    return names.split(/\s+/).map((name) => `org.springframework.${packageName}.${name}`);
}
function eitherEdition(name) {
    return [`jakarta.${name}`, `javax.${name}`];
}
const CONTEXT = 'org.springframework.context.annotation';
const FACTORY = 'org.springframework.beans.factory';
const BEAN = `${CONTEXT}.Bean`;
const CONFIGURATION = `${CONTEXT}.Configuration`;
const CONDITIONAL = `${CONTEXT}.Conditional`;
const DEPENDS_ON = `${CONTEXT}.DependsOn`;
const IMPORT = `${CONTEXT}.Import`;
const LAZY = `${CONTEXT}.Lazy`;
const PRIMARY = `${CONTEXT}.Primary`;
const PROFILE = `${CONTEXT}.Profile`;
const SCOPE = `${CONTEXT}.Scope`;
const COMPONENT = 'org.springframework.stereotype.Component';
const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor';
const AUTOWIRED = `${FACTORY}.annotation.Autowired`;
const QUALIFIER = `${FACTORY}.annotation.Qualifier`;
const VALUE = `${FACTORY}.annotation.Value`;
const FACTORY_BEAN = `${FACTORY}.FactoryBean`;
const AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.AutoConfiguration';
const BOOT_APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication';
const ON_MISSING_BEAN = 'org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean';
const NAMED = eitherEdition('inject.Named');
const INJECTING = [
    AUTOWIRED,
    ...eitherEdition('inject.Inject'),
    ...eitherEdition('annotation.Resource')
];
/** Recognised by name, so also where another library's wildcard import stands beside Spring's. */
const CORE_ANNOTATIONS = [
    ...[BEAN, COMPONENT, CONDITIONAL, DEPENDS_ON, IMPORT, LAZY, PRIMARY, SCOPE],
    ...[ALIAS_FOR, AUTOWIRED, QUALIFIER, VALUE, ON_MISSING_BEAN],
    ...spring('context.annotation', 'ComponentScan Description Fallback PropertySource Role'),
    ...['Documented', 'Inherited', 'Retention', 'Target'].map((name) => `java.lang.annotation.${name}`)
];
/** These take `proxyBeanMethods`, which defaults to true. */
const PROXYING = [
    CONFIGURATION,
    BOOT_APPLICATION,
    'org.springframework.boot.SpringBootConfiguration',
    'org.springframework.boot.test.context.TestConfiguration',
    'org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration'
];
const scoped = (name, value) => [
    `org.springframework.${name}`,
    { means: [SCOPE], defaults: { value, proxyMode: 'TARGET_CLASS' } }
];
const BUILT_INS = new Map([
    ...PROXYING.map((name) => [name, { means: [CONFIGURATION, COMPONENT] }]),
    [
        AUTO_CONFIGURATION,
        { means: [CONFIGURATION, COMPONENT], defaults: { proxyBeanMethods: false } }
    ],
    ...[
        ...spring('stereotype', 'Service Repository Controller'),
        ...spring('web.bind.annotation', 'RestController ControllerAdvice RestControllerAdvice'),
        ...spring('boot', 'test.context.TestComponent jackson.JsonComponent jackson.JacksonComponent'),
        ...NAMED
    ].map((name) => [name, { means: [COMPONENT] }]),
    [PROFILE, { means: [CONDITIONAL] }],
    scoped('web.context.annotation.RequestScope', 'request'),
    scoped('web.context.annotation.SessionScope', 'session'),
    scoped('web.context.annotation.ApplicationScope', 'application'),
    scoped('web.socket.config.annotation.WebSocketScope', 'websocket'),
    scoped('batch.core.configuration.annotation.StepScope', 'step'),
    scoped('batch.core.configuration.annotation.JobScope', 'job'),
    scoped('cloud.context.config.annotation.RefreshScope', 'refresh')
]);
/** Packages whose annotations, beyond the built-ins, imply no configuration, scope or condition. */
const PLAIN_ANNOTATION_PACKAGES = new RegExp('^(java|javax|jakarta|lombok|kotlin|org\\.(jspecify|junit|jetbrains|aspectj|mockito|checkerframework)' +
    '|com\\.(fasterxml|google\\.errorprone|google\\.common)|edu\\.umd|io\\.(swagger|micrometer)' +
    '|org\\.springframework\\.(aot|beans|boot|cache|context|core|jmx|lang|scheduling|stereotype' +
    '|test|transaction|validation|web|data\\.jpa|batch\\.core|cloud\\.context))\\.');
/** Spring's constants for scopes and proxy modes, by the qualified name of the field. */
function springConstant(name) {
    if (!name.startsWith('org.springframework.'))
        return undefined;
    const scope = /\.SCOPE_([A-Z]+)$/.exec(name)?.[1]?.toLowerCase();
    return scope ?? /\.ScopedProxyMode\.([A-Z_]+)$/.exec(name)?.[1];
}
const REGISTRY_POST_PROCESSORS = [
    `${FACTORY}.support.BeanDefinitionRegistryPostProcessor`,
    `${CONTEXT}.ConfigurationClassPostProcessor`,
    'org.mybatis.spring.mapper.MapperScannerConfigurer'
];
const FACTORY_POST_PROCESSORS = [
    ...REGISTRY_POST_PROCESSORS,
    ...spring('beans.factory.config', `BeanFactoryPostProcessor PropertyResourceConfigurer PlaceholderConfigurerSupport
    PropertyPlaceholderConfigurer PreferencesPlaceholderConfigurer PropertyOverrideConfigurer
    CustomEditorConfigurer CustomScopeConfigurer DeprecatedBeanWarner`),
    `${FACTORY}.annotation.CustomAutowireConfigurer`,
    ...spring('context', `support.PropertySourcesPlaceholderConfigurer weaving.AspectJWeavingEnabler
    event.EventListenerMethodProcessor`),
    ...spring('boot', 'LazyInitializationBeanFactoryPostProcessor autoconfigure.AbstractDependsOnBeanFactoryPostProcessor'),
    ...spring('batch.core.scope', 'StepScope JobScope')
];
/** For a parameter of these types Spring supplies a wrapper or itself, rather than a bean. */
const SPECIAL_PARAMETERS = [
    'java.util.Optional',
    ...eitherEdition('inject.Provider'),
    ...spring('beans.factory', 'ObjectProvider ObjectFactory BeanFactory InjectionPoint'),
    ...spring('context', 'ApplicationContext ConfigurableApplicationContext ApplicationEventPublisher'),
    'org.springframework.core.io.ResourceLoader'
];
/** Spring's functional interfaces whose method returns a value. */
const SPRING_VALUE_FUNCTIONS = [
    `${FACTORY}.ObjectFactory`,
    'org.springframework.util.function.ThrowingSupplier',
    ...eitherEdition('inject.Provider')
];
/** Every exception of these packages is unchecked. */
const UNCHECKED_PACKAGES = /^org\.springframework\.(beans|context|dao|transaction)\./;
/** On a class or its methods, these make Spring wrap the bean in a proxy. */
const ADVISING = /^(Transactional|Async|Cacheable|CachePut|CacheEvict|Validated|Retryable|Secured|PreAuthorize|PostAuthorize)$/;
/** A method with one of these is called by a framework. */
const CALLBACK_ANNOTATIONS = /\b(PostConstruct|PreDestroy|Scheduled|\w*Listener|\w*Mapping|ModelAttribute)$/;
const without = (names) => names.map((name) => [name, /^$/]);
/**
 * Library types that configuration classes often extend, none with a bean method. The
 * pattern covers their methods that return a value, the only ones that a bean method can override.
 */
const KNOWN_SUPERTYPES = new Map([
    ...without([
        ...[
            'java.io.Serializable',
            'java.io.Closeable',
            'java.lang.AutoCloseable',
            'java.lang.Runnable'
        ],
        ...spring('beans.factory', `InitializingBean DisposableBean SmartInitializingSingleton BeanFactoryAware BeanNameAware
      BeanClassLoaderAware config.BeanFactoryPostProcessor support.BeanDefinitionRegistryPostProcessor`),
        ...spring('context', `ApplicationContextAware EnvironmentAware ResourceLoaderAware EmbeddedValueResolverAware
      ApplicationEventPublisherAware MessageSourceAware annotation.ImportAware`),
        ...spring('web', 'WebApplicationInitializer context.ServletContextAware socket.config.annotation.WebSocketConfigurer'),
        ...spring('boot', 'CommandLineRunner ApplicationRunner'),
        ...spring('scheduling.annotation', 'SchedulingConfigurer'),
        ...spring('jms.annotation', 'JmsListenerConfigurer')
    ]),
    ['org.springframework.context.ApplicationListener', /^supportsAsyncExecution$/],
    [
        'org.springframework.boot.web.servlet.support.SpringBootServletInitializer',
        /^(configure|run|create(RootApplicationContext|SpringApplicationBuilder))$/
    ],
    [
        'org.springframework.security.config.annotation.web.configuration.WebSecurityConfigurerAdapter',
        /^((authenticationManager|userDetailsService)(Bean)?|get(Http|ApplicationContext))$/
    ],
    ['org.springframework.core.Ordered', /^getOrder$/],
    [
        'org.springframework.web.servlet.config.annotation.WebMvcConfigurer',
        /^get(Validator|MessageCodesResolver)$/
    ],
    [
        'org.springframework.web.reactive.config.WebFluxConfigurer',
        /^get(Validator|MessageCodesResolver|WebSocketService)$/
    ],
    [
        'org.springframework.web.socket.config.annotation.WebSocketMessageBrokerConfigurer',
        /^(configureMessageConverters|getPhase)$/
    ],
    [
        'org.springframework.scheduling.annotation.AsyncConfigurer',
        /^getAsync(Executor|UncaughtExceptionHandler)$/
    ],
    [
        'org.springframework.cache.annotation.CachingConfigurer',
        /^(cacheManager|cacheResolver|keyGenerator|errorHandler)$/
    ],
    [
        'org.springframework.transaction.annotation.TransactionManagementConfigurer',
        /^annotationDrivenTransactionManager$/
    ]
]);

;// CONCATENATED MODULE: ./src/spring/annotations.ts





/** The annotation as Spring finds it: written on the element, or else the nearest meta-annotation. */
function findAnnotation(program, element, name) {
    const distance = ({ innermost, chain }) => {
        if (program.types.is(innermost.type, name))
            return chain.length;
        const isImplied = builtInOf(program, innermost)?.means.includes(name);
        return isImplied ? chain.length + 1 : Infinity;
    };
    return allAnnotations(program, element)
        .filter((merged) => distance(merged) < Infinity)
        .sort((a, b) => distance(a) - distance(b))[0];
}
function hasAnnotation(program, element, ...names) {
    return names.some((name) => findAnnotation(program, element, name));
}
/** The element's annotations and theirs in turn, nearest first. */
const allAnnotations = memoised((program, element) => {
    const found = element.annotations.map((written) => ({
        written,
        innermost: written,
        chain: [written]
    }));
    const visited = new Set();
    for (const { written, innermost, chain } of found) {
        const declaration = composedBy(program, innermost);
        if (!declaration || visited.has(declaration))
            continue;
        visited.add(declaration);
        for (const meta of declaration.annotations) {
            found.push({ written, innermost: meta, chain: [meta, ...chain] });
        }
    }
    return found;
});
/** An annotation of the element that is declared out of sight and could mean anything. */
function opaqueAnnotation(program, element) {
    return allAnnotations(program, element).find(({ innermost }) => {
        const type = program.types.resolve(innermost.type);
        if (builtInOf(program, innermost) ||
            isFromPackage(program.types, type, PLAIN_ANNOTATION_PACKAGES)) {
            return false;
        }
        return !isCoreAnnotation(program, innermost) && !program.types.declarationOf(type);
    })?.innermost;
}
/**
 * The attribute's value after `@AliasFor` overrides, or undefined where it is left at its default.
 * `names` are the attribute and its aliases.
 */
function attributeOf(program, merged, ...names) {
    const { innermost, chain } = merged;
    const fallback = names
        .map((name) => builtInOf(program, innermost)?.defaults?.[name])
        .find((v) => v !== undefined);
    let attribute = evaluate(program, writtenValue(innermost, names));
    if (!attribute && fallback !== undefined)
        attribute = { values: [fallback] };
    const aliases = new Map([[innermost, names]]);
    for (const outer of chain.slice(1)) {
        const elements = composedBy(program, outer)?.methods ?? [];
        const overrides = elements.filter((element) => isAliasOf(program, element, aliases));
        const overriding = overrides.map((element) => element.name);
        aliases.set(outer, overriding);
        if (overrides.length > 0) {
            attribute = evaluate(program, writtenValue(outer, overriding) ?? overrides[0]?.defaultValue);
        }
        // Until Spring 7 an element of the same name overrides too, so the version would decide.
        const namesake = elements.find((e) => e.name !== 'value' && names.includes(e.name) && !overrides.includes(e));
        const implied = namesake && evaluate(program, writtenValue(outer, names) ?? namesake.defaultValue);
        if (implied && String(implied.values) !== String(attribute?.values)) {
            return { values: [undefined] };
        }
    }
    return attribute;
}
function writtenValue(annotation, names) {
    return names.map((name) => annotation.attributes.get(name)?.value).find(Boolean);
}
function elementsOf(value) {
    if (!value)
        return [];
    return value.kind === 'array' ? value.elements : [value];
}
function annotationName(annotation) {
    return (0,sketch/* simpleName */.ct)(annotation.type.name);
}
function evaluate(program, expression) {
    if (!expression)
        return undefined;
    const values = elementsOf(expression).map((each) => constantOf(program.types, each, springConstant));
    return { values, expression };
}
function isAliasOf(program, element, aliases) {
    const alias = element.annotations.find((each) => program.types.is(each.type, ALIAS_FOR));
    const target = alias && writtenValue(alias, ['annotation']);
    if (!alias || target?.kind !== 'class-literal')
        return false;
    const [attribute = element.name] = evaluate(program, writtenValue(alias, ['attribute', 'value']))?.values ?? [];
    return [...aliases].some(([annotation, names]) => {
        const { names: own } = program.types.resolve(annotation.type);
        const meant = [...own, ...(builtInOf(program, annotation)?.means ?? [])];
        return names.includes(String(attribute)) && program.types.is(target.type, ...meant);
    });
}
const builtInOf = memoised((program, annotation) => {
    const { names } = program.types.resolve(annotation.type);
    return names.map((name) => BUILT_INS.get(name)).find(Boolean);
});
/** Spring's own annotations are known from the catalogue, even within Spring's repositories. */
function composedBy(program, annotation) {
    if (builtInOf(program, annotation) || isCoreAnnotation(program, annotation))
        return undefined;
    return program.types.declarationAt(annotation.type);
}
function isCoreAnnotation(program, annotation) {
    return program.types.is(annotation.type, ...CORE_ANNOTATIONS);
}

;// CONCATENATED MODULE: ./src/spring/beans.ts





const beanOf = memoised((program, method) => {
    if (method.kind !== 'method')
        return undefined;
    const carries = (each) => hasAnnotation(program, each, BEAN);
    const definition = carries(method) ? method : overriddenBy(program.types, method).find(carries);
    const merged = definition && findAnnotation(program, definition, BEAN);
    if (!definition || !merged)
        return undefined;
    const written = attributeOf(program, merged, 'name', 'value')?.values ?? [];
    const names = written.filter((name) => typeof name === 'string').filter(Boolean);
    const isOn = (name) => attributeOf(program, merged, name)?.values.every(Boolean) ?? true;
    return {
        method,
        definition,
        annotation: merged.written,
        names: written.includes(undefined) ? [] : names.length > 0 ? names : [method.name],
        scope: scopeOf(program, definition),
        isAutowireCandidate: isOn('autowireCandidate'),
        isDefaultCandidate: isOn('defaultCandidate')
    };
});
/** The beans of a class, inherited ones too. */
const beansIn = memoised((program, type) => {
    const methods = program.types
        .ancestryOf(type)
        .seen.flatMap((each) => each.methods)
        .filter((method) => hasAnnotation(program, method, BEAN))
        .map((method) => implementationIn(program.types, type, method));
    return (0,collections/* unique */.Am)(methods).flatMap((method) => beanOf(program, method) ?? []);
});
/** The profiles and conditions that are written on a bean method or class. */
function conditionsOn(program, element) {
    const conditions = allAnnotations(program, element).filter(({ innermost }) => program.types.is(innermost.type, CONDITIONAL, PROFILE) ||
        annotationName(innermost).startsWith('Conditional'));
    return (0,collections/* unique */.Am)(conditions.map((condition) => condition.written));
}
function isLazy(program, bean) {
    const lazy = findAnnotation(program, bean.definition, LAZY) ??
        findAnnotation(program, bean.method.owner, LAZY);
    return lazy !== undefined && attributeOf(program, lazy, 'value')?.values[0] !== false;
}
function scopeOf(program, definition) {
    const merged = findAnnotation(program, definition, SCOPE);
    if (!merged) {
        const opaque = opaqueAnnotation(program, definition);
        const suggestsScope = opaque && /Scope|Prototype/.test(annotationName(opaque));
        return { kind: suggestsScope ? 'unknown' : 'singleton' };
    }
    const [name] = attributeOf(program, merged, 'value', 'scopeName')?.values ?? [''];
    if (typeof name !== 'string')
        return { kind: 'unknown' };
    if (name === '' || name === 'singleton')
        return { kind: 'singleton' };
    if (name === 'prototype')
        return { kind: 'prototype' };
    // A proxy that has only the interfaces fits no parameter of the class.
    const returnsClass = definition.returnType &&
        program.types.declarationAt(definition.returnType)?.kind !== 'interface';
    const [proxyMode] = attributeOf(program, merged, 'proxyMode')?.values ?? [];
    return {
        kind: 'custom',
        name,
        isProxied: proxyMode === 'TARGET_CLASS' || (proxyMode === 'INTERFACES' && !returnsClass)
    };
}

;// CONCATENATED MODULE: ./src/support/graph.ts

/**
 * Strongly connected components by Tarjan's method, found on demand and in linear time overall.
 * It keeps its own stack, because a chain of bean methods can be longer than the call stack.
 */
class Components {
    next;
    found = new Map();
    edges = new Map();
    constructor(next) {
        this.next = next;
    }
    of(root) {
        return (0,collections/* cached */.PO)(this.found, root, () => this.explore(root));
    }
    explore(root) {
        const open = [];
        const positions = new Map();
        const path = [];
        const enter = (node) => {
            const position = open.push(node) - 1;
            positions.set(node, position);
            path.push({ node, position, low: position, pending: [...this.edgesOf(node)] });
        };
        enter(root);
        for (let top = path.at(-1); top; top = path.at(-1)) {
            const neighbour = top.pending.pop();
            if (neighbour === undefined) {
                path.pop();
                const parent = path.at(-1);
                if (top.low === top.position)
                    this.close(open.splice(top.position));
                else if (parent)
                    parent.low = Math.min(parent.low, top.low);
            }
            else if (!this.found.has(neighbour)) {
                const position = positions.get(neighbour);
                if (position === undefined)
                    enter(neighbour);
                else
                    top.low = Math.min(top.low, position);
            }
        }
        return this.of(root);
    }
    close(members) {
        const targets = members.flatMap((member) => this.edgesOf(member));
        const successors = new Set(targets.flatMap((target) => this.found.get(target) ?? []));
        const component = { members, successors };
        for (const member of members)
            this.found.set(member, component);
    }
    edgesOf(node) {
        return (0,collections/* cached */.PO)(this.edges, node, () => this.next(node));
    }
}

;// CONCATENATED MODULE: ./src/spring/supertypes.ts


/** Whether the type is, extends or implements one of those named. */
function isOneOf(program, type, names) {
    if (type.dimensions > 0)
        return false;
    if (program.types.is(type, ...names))
        return true;
    const declaration = program.types.declarationAt(type);
    return declaration !== undefined && inheritsOneOf(program, declaration, names);
}
function inheritsOneOf({ types }, type, names) {
    return types
        .ancestryOf(type)
        .seen.some((each) => each.supertypes.some((s) => types.is(s, ...names)));
}
/** For a library type that the catalogue knows: its methods that return a value. */
function knownMethodsOf({ types }, type) {
    return types
        .resolve(type)
        .names.map((name) => KNOWN_SUPERTYPES.get(name))
        .find(Boolean);
}
/** A library supertype that may declare the method, which then overrides it without saying so. */
function possibleLibraryDeclarer(program, method) {
    if ((0,java_declarations/* isStatic */.Nh)(method) || (0,java_declarations/* isPrivate */.Gw)(method) || (0,java_declarations/* isPackagePrivate */.AK)(method))
        return undefined;
    const { unseen, unseenSuperclass } = program.types.ancestryOf(method.owner);
    // An interface's methods are public.
    const possible = unseen.filter((type) => !method.modifiers.has('protected') || type === unseenSuperclass);
    return possible.find((type) => knownMethodsOf(program, type)?.test(method.name) ?? true);
}

;// CONCATENATED MODULE: ./src/spring/post-processors.ts





// Spring looks for post-processors before any bean exists, so only the declared type counts.
function returnsFactoryPostProcessor(program, { returnType }) {
    return returnType !== undefined && isOneOf(program, returnType, FACTORY_POST_PROCESSORS);
}
function returnsRegistryPostProcessor(program, { returnType }) {
    return returnType !== undefined && isOneOf(program, returnType, REGISTRY_POST_PROCESSORS);
}
/** Also covers a `BeanPostProcessor`, whose dependencies are created before it can process them. */
function returnsAnyPostProcessor(program, method) {
    const { returnType } = method;
    if (!returnType)
        return false;
    const declaration = program.types.declarationAt(returnType);
    const supertypes = declaration
        ? program.types.ancestryOf(declaration).seen.flatMap((t) => t.supertypes)
        : [];
    const isBeanProcessor = [returnType, ...supertypes].some(({ name }) => /(BeanPostProcessor|ValidationPostProcessor|AutoProxyCreator)$/.test(name));
    return isBeanProcessor || returnsFactoryPostProcessor(program, method);
}
/** What makes Spring create the class before it can be proxied: a bean, or the class itself. */
const earlyTriggerOf = memoised((program, type) => {
    if (inheritsOneOf(program, type, REGISTRY_POST_PROCESSORS))
        return 'itself';
    return beansIn(program, type).find(({ method }) => !(0,java_declarations/* isStatic */.Nh)(method) && returnsRegistryPostProcessor(program, method));
});

;// CONCATENATED MODULE: ./src/spring/modes.ts








/** The mode that the class's annotations ask for. */
const declaredModeOf = memoised((program, type) => {
    const configuration = findAnnotation(program, type, CONFIGURATION);
    if (configuration)
        return modeSetBy(program, configuration);
    const opaque = opaqueAnnotation(program, type);
    if (opaque)
        return { kind: 'unknown', because: 'annotation', name: `@${annotationName(opaque)}` };
    const stereotype = findAnnotation(program, type, COMPONENT);
    if (stereotype)
        return { kind: 'stereotype', annotation: stereotype.written };
    const inherited = inheritedConfiguration(program, type);
    if (inherited)
        return modeSetBy(program, inherited);
    const { unseenSuperclass } = program.types.ancestryOf(type);
    if (!unseenSuperclass || isJdkType(program.types, unseenSuperclass)) {
        return { kind: 'unannotated' };
    }
    return { kind: 'unknown', because: 'superclass', name: unseenSuperclass.name };
});
/** The classes through which Spring may run the code of `type`: itself and its subclasses. */
const registrationsOf = memoised((program, type) => {
    const subtypes = program.usages.subtypesOf(type);
    const items = [type, ...subtypes.items]
        .filter((each) => mayBeRegistered(program, each) && (each === type || !isStub(program, each)))
        .map((each) => ({ type: each, mode: effectiveModeOf(program, each) }));
    return { items, complete: subtypes.complete };
});
function isComponent(program, type) {
    return hasAnnotation(program, type, COMPONENT);
}
function effectiveModeOf(program, type) {
    const mode = declaredModeOf(program, type);
    const trigger = mode.kind === 'full' ? earlyTriggerOf(program, type) : undefined;
    if (!trigger)
        return mode;
    if (trigger === 'itself')
        return { kind: 'too-early', isConditional: false };
    const isConditional = conditionsOn(program, trigger.definition).length > 0;
    return { kind: 'too-early', method: trigger.method, isConditional };
}
function mayBeRegistered(program, type) {
    if ((0,java_declarations/* isAbstract */.p3)(type) || type.kind === 'enum')
        return false;
    if (isComponent(program, type))
        return true;
    if (type.scope.method)
        return false;
    // Without an annotation of its own, a class that others extend is taken for a base class.
    return program.usages.subtypesOf(type).items.every((sub) => sub.scope.method !== undefined);
}
/** An unannotated subclass that code makes with `new` and never names to Spring, as tests do. */
function isStub(program, type) {
    if (isComponent(program, type))
        return false;
    const texts = program.usages.filesNaming(type).items.map((file) => file.text);
    const isCreated = texts.some((text) => mentions(text, `new ${type.name}`) || text.includes(`.${type.name}(`));
    return isCreated && !texts.some((text) => mentions(text, `${type.name}.class`));
}
function modeSetBy(program, configuration) {
    const attribute = attributeOf(program, configuration, 'proxyBeanMethods');
    const [value] = attribute?.values ?? [true];
    if (value === undefined)
        return { kind: 'unknown', because: 'value', name: 'proxyBeanMethods' };
    if (value)
        return { kind: 'full', configuration };
    return { kind: 'switched-off', configuration, value: attribute?.expression };
}
/** `@Configuration` is not `@Inherited`, but `@SpringBootApplication` and composed ones may be. */
function inheritedConfiguration(program, type) {
    const { types } = program;
    const isInherited = ({ written }) => types.is(written.type, BOOT_APPLICATION) ||
        (types.declarationAt(written.type)?.annotations ?? []).some((meta) => types.is(meta.type, 'java.lang.annotation.Inherited'));
    return types
        .ancestryOf(type)
        .seen.filter((each) => each.kind === 'class')
        .flatMap((each) => findAnnotation(program, each, CONFIGURATION) ?? [])
        .find(isInherited);
}

;// CONCATENATED MODULE: ./src/spring/injection.ts








/** Whether the class's instances evidently come from the container. */
function isManaged(program, type) {
    return isComponent(program, type) || beansIn(program, type).length > 0;
}
function isWithinManagedClass(program, type) {
    return (0,java_declarations/* enclosingTypes */.KX)(type).some((each) => isManaged(program, each));
}
/** Whether the value comes from the container, rather than from `new` or from somewhere unknown. */
function isFromContainer(program, value) {
    const visited = new Set();
    const check = (expression) => {
        if (expression?.kind === 'this')
            return true;
        if (expression?.kind === 'cast')
            return check(expression.operand);
        if (expression?.kind === 'call') {
            return expression.name === 'getBean' || check(withoutNullCheck(expression));
        }
        const variable = expression && variableOf(program.types, expression);
        if (!variable || visited.has(variable))
            return false;
        visited.add(variable);
        const given = [
            ...(variable.initializer ? [variable.initializer] : []),
            ...argumentsFor(program, variable)
        ];
        const values = [...given, ...assignmentsTo(program.types, variable)];
        const hasSource = (variable.kind === 'parameter' ? given : values).length > 0;
        const result = (hasSource || isInjectionPoint(program, variable)) && values.every(check);
        visited.delete(variable);
        return result;
    };
    return check(value);
}
/** Whether Spring itself fills the field or parameter. */
function isInjectionPoint(program, variable) {
    const { owner, method } = variable.scope;
    if (!owner || variable.kind === 'local' || variable.kind === 'bound')
        return false;
    if (hasAnnotation(program, variable, VALUE, ...INJECTING))
        return true;
    if (method)
        return isInjectedMethod(program, method) || isPassedToSuper(program, variable, method);
    if (!isManaged(program, owner) || (0,java_declarations/* isStatic */.Nh)(variable) || variable.initializer)
        return false;
    if (owner.kind === 'record')
        return true;
    // Lombok writes the constructor that Spring calls.
    const generated = owner.annotations.map(annotationName);
    const takesFinals = generated.includes('RequiredArgsConstructor') && variable.modifiers.has('final');
    return takesFinals || generated.includes('AllArgsConstructor');
}
/** Everything that Spring injects into an instance of the class. */
const injectionPointsOf = memoised((program, type) => program.types
    .ancestryOf(type)
    .seen.flatMap((each) => [
    ...each.fields,
    ...each.methods.filter((method) => !beanOf(program, method)).flatMap((m) => m.parameters)
])
    .filter((variable) => isInjectionPoint(program, variable)));
/** The injection point whose value the expression passes on unchanged. */
function injectionPointBehind(program, expression) {
    const variable = variableOf(program.types, expression);
    if (!variable || variable.initializer)
        return undefined;
    const assigned = assignmentsTo(program.types, variable);
    if (isInjectionPoint(program, variable))
        return assigned.length === 0 ? variable : undefined;
    // `this.pool = pool` in a constructor or setter.
    const [only] = assigned.length === 1 && variable.kind === 'field' ? assigned : [];
    const value = withoutNullCheck(only) ?? only;
    const source = value && variableOf(program.types, value);
    return value && source?.kind === 'parameter' ? injectionPointBehind(program, value) : undefined;
}
/** What each call passes for a parameter of a private helper. Undefined for a method reference. */
function argumentsFor(program, variable) {
    const { method } = variable.scope;
    if (variable.kind !== 'parameter' || method?.kind !== 'method')
        return [];
    if (!(0,java_declarations/* isPrivate */.Gw)(method) || isInjectedMethod(program, method))
        return [];
    const index = method.parameters.indexOf(variable);
    return program.usages.callersOf(method).items.map((call) => call.arguments[index]);
}
/** The `value` of `requireNonNull(value)`. */
function withoutNullCheck(expression) {
    const isCheck = expression?.kind === 'call' && /^(requireNonNull|checkNotNull)$/.test(expression.name);
    return isCheck ? expression.arguments[0] : undefined;
}
/** A base class's constructor gets what Spring gave to that of a subclass. */
function isPassedToSuper(program, { type }, constructor) {
    if (constructor.kind !== 'constructor' || !type || !constructor.owner.modifiers.has('abstract')) {
        return false;
    }
    return program.usages
        .subtypesOf(constructor.owner)
        .items.flatMap((each) => each.methods)
        .filter((each) => each.kind === 'constructor' && isInjectedMethod(program, each))
        .some(({ parameters }) => parameters.some((each) => each.type && sameType(program.types, each.type, type)));
}
function isInjectedMethod(program, method) {
    if (beanOf(program, method) || hasAnnotation(program, method, ...INJECTING))
        return true;
    const constructors = method.owner.methods.filter((each) => each.kind === 'constructor');
    return constructors.length === 1 && constructors[0] === method && isManaged(program, method.owner);
}

;// CONCATENATED MODULE: ./src/spring/bean-calls.ts










const beanCallOf = memoised((program, call) => {
    // Ahead-of-time processing generates these classes, in which the container itself is the caller.
    if (call.scope.unit.file.path.endsWith('__BeanDefinitions.java'))
        return undefined;
    const target = program.calls.targetOf(call);
    const method = program.calls.methodOf(call);
    if (!target || !method || !mayBeBeanMethod(program, target, method))
        return undefined;
    // `Config::pool` leaves open which instance it is called on.
    if (target.via === 'type' && !(0,java_declarations/* isStatic */.Nh)(method))
        return undefined;
    const isOnValue = target.via === 'value' && call.receiver;
    if (isOnValue && !isFromContainer(program, call.receiver))
        return undefined;
    const isDispatched = !(0,java_declarations/* isStatic */.Nh)(method) && target.via !== 'super';
    const running = isDispatched ? registrationsRunning(program, call, target) : [];
    const beanIn = ({ type }) => beanOf(program, implementationIn(program.types, type, method));
    const variants = (0,collections/* unique */.Am)(running.flatMap((each) => beanIn(each) ?? []));
    const bean = beanOf(program, method) ?? variants[0];
    if (!bean || buildsOwnBean(program, call, target, bean))
        return undefined;
    const shared = running.filter((each) => (beanIn(each)?.scope.kind ?? 'prototype') !== 'prototype');
    const isPrototype = running.length > 0 ? shared.length === 0 : bean.scope.kind === 'prototype';
    const bypass = isPrototype ? undefined : bypassOf(program, target, bean, shared);
    const doubt = bypass?.doubt ?? doubtAboutCall(program, call, target, bean);
    return {
        call,
        target,
        bean,
        variants: variants.length > 0 ? variants : [bean],
        isAlwaysBean: running.every((each) => beanIn(each)),
        bypass: bypass && { ...bypass, doubt }
    };
});
/** A hook counts where a subclass overrides it as a bean method. */
function mayBeBeanMethod(program, target, method) {
    if (beanOf(program, method))
        return true;
    const isHook = !method.hasBody || method.modifiers.has('protected');
    return target.via === 'self' && isHook && beansIn(program, target.type).length > 0;
}
/** `super.pool()` in the override of `pool`, an overload, or a static namesake in another class. */
function buildsOwnBean(program, call, target, bean) {
    return (target.via !== 'value' &&
        (0,java_declarations/* enclosingMethods */.zP)(call.scope.method).some((caller) => caller.name === bean.method.name &&
            (target.via === 'super' || beanOf(program, caller) !== undefined) &&
            ((0,java_declarations/* isStatic */.Nh)(bean.method) ||
                program.types.ancestryOf(caller.owner).seen.includes(bean.method.owner))));
}
/** Leaves out a subclass that overrides the calling method and never calls it with `super`. */
function registrationsRunning(program, call, target) {
    const caller = (0,java_declarations/* enclosingMethods */.zP)(call.scope.method).find((each) => each.owner === target.type);
    return registrationsOf(program, target.type).items.filter(({ type }) => {
        if (target.via !== 'self' || caller?.kind !== 'method')
            return true;
        if (implementationIn(program.types, type, caller) === caller)
            return true;
        return program.types
            .ancestryOf(type)
            .seen.some((each) => callsNamed(each.scope.unit, caller.name).some((c) => c.receiver?.kind === 'super'));
    });
}
function bypassOf(program, target, bean, running) {
    if ((0,java_declarations/* isStatic */.Nh)(bean.method))
        return { kind: 'static', registrations: [] };
    const all = registrationsOf(program, target.type);
    // An anonymous or local class is made with `new`.
    if (all.items.length === 0 && target.type.scope.method)
        return undefined;
    if (target.via === 'super')
        return { kind: 'super', registrations: [] };
    if (all.items.length === 0) {
        return {
            kind: 'unproxied',
            registrations: [],
            doubt: { kind: all.complete ? 'no-subclass' : 'unsearched' }
        };
    }
    const doubtIn = ({ type, mode }) => {
        if (mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional)) {
            return { kind: 'mode' };
        }
        const mayBeBase = !isComponent(program, type) && !program.usages.subtypesOf(type).complete;
        return mayBeBase ? { kind: 'unsearched' } : undefined;
    };
    const registrations = running
        .filter(({ mode }) => mode.kind !== 'full')
        .sort((a, b) => Number(doubtIn(a) !== undefined) - Number(doubtIn(b) !== undefined));
    if (registrations[0]) {
        return { kind: 'unproxied', registrations, doubt: doubtIn(registrations[0]) };
    }
    // The generated subclass cannot override what its package cannot see.
    const blind = running.filter(({ type }) => !(0,java_declarations/* isPrivate */.Gw)(bean.method) && !isVisibleIn(bean.method, type));
    return blind.length > 0 ? { kind: 'package-private', registrations: blind } : undefined;
}
function doubtAboutCall(program, call, target, bean) {
    if (bean.scope.kind === 'unknown')
        return { kind: 'scope' };
    const rival = target.rivals.find((type) => knownMethodsOf(program, type)?.test(call.name) ?? mayInherit(program, type, call.name));
    if (rival)
        return { kind: 'inherited-name', supertype: rival.name };
    const isOutside = (0,java_declarations/* isStatic */.Nh)(bean.method) && !isWithinManagedClass(program, call.scope.owner);
    return isOutside ? { kind: 'outside-spring' } : undefined;
}
function mayInherit({ types }, type, method) {
    const { names } = types.resolve(type);
    const known = INHERITED_METHODS.find(([pattern]) => names.some((name) => pattern.test(name)));
    return known?.[1].test(method) ?? true;
}

// EXTERNAL MODULE: ./src/java/sketcher.ts
var sketcher = __nccwpck_require__(957);
;// CONCATENATED MODULE: ./src/spring/screen.ts




const PROXYING_NAMES = PROXYING.map(sketch/* simpleName */.ct);
const POST_PROCESSOR_NAMES = FACTORY_POST_PROCESSORS.map(sketch/* simpleName */.ct);
const LIKE_A_POST_PROCESSOR = /Process|Configurer|Registr|Placeholder|Scanner|Scope|PP$/;
/** Answers from tokens alone what a file may hold. "No" is always right; "yes" may not be. */
class Screen {
    locator;
    names = new Map();
    called = new Map();
    metas = new Map();
    constructor(locator) {
        this.locator = locator;
    }
    /** The names of the bean methods that the type declares or inherits. */
    beanMethodNames(type) {
        return (0,collections/* cached */.PO)(this.names, type, () => {
            const methods = this.locator
                .withSupertypes(type)
                .flatMap(({ methods, file }) => methods.filter((method) => this.mayCarryBean(method, file)));
            return new Set(methods.map((method) => method.name));
        });
    }
    /** Those that the type itself declares, overrides included. */
    beanMethodsOf(type) {
        return type.methods.filter(({ name }) => this.beanMethodNames(type).has(name));
    }
    typesWithBeans(file) {
        return (0,sketch/* sketchOf */.Mn)(file).types.filter((type) => this.beanMethodNames(type).size > 0);
    }
    /** By name, the types whose bean method the file may be calling. */
    calledBeanMethods(file) {
        return (0,collections/* cached */.PO)(this.called, file, () => {
            const found = new Map();
            for (const type of (0,sketch/* sketchOf */.Mn)(file).types) {
                for (const [receiver, names] of type.calls) {
                    for (const host of this.typesOfReceiver(receiver, type, names)) {
                        for (const name of names) {
                            if (this.mayBeBeanMethod(host, name))
                                (0,collections/* cached */.PO)(found, name, () => []).push(host);
                        }
                    }
                }
            }
            return found;
        });
    }
    mayBypassContainer(file) {
        return [...this.calledBeanMethods(file)].some(([name, hosts]) => hosts.some((host) => !this.surelyIntercepts(host, name)));
    }
    /** Whether the file has or inherits a variable through which bean methods can be called. */
    mayHoldBeanClass(file) {
        return this.locator.withSupertypeFiles(file).some((from) => [...(0,sketch/* sketchOf */.Mn)(from).received.values()]
            .flatMap((types) => [...types])
            .flatMap((written) => this.locator.sketchesFor(written, from))
            .some((type) => this.beanMethodNames(type).size > 0));
    }
    mayBeProxied({ annotations, file }) {
        return annotations.some((annotation) => {
            if (!PROXYING_NAMES.includes((0,sketch/* simpleName */.ct)(annotation.name))) {
                return (!isAutoConfiguration(annotation, file) && this.implies(annotation, PROXYING_NAMES, file));
            }
            return !/(^|, )proxyBeanMethods = false (,|$)/.test(annotation.arguments);
        });
    }
    /** Rather than spend a request on every bean's type, it goes by the name of one not at hand. */
    mayReturnPostProcessor({ returnType }, file) {
        if (!LIKE_A_POST_PROCESSOR.test(returnType) && !this.locator.isAtHand(returnType, file)) {
            return false;
        }
        const inherited = this.locator
            .sketchesFor(returnType, file)
            .flatMap((type) => this.locator.withSupertypes(type))
            .flatMap((type) => type.supertypes);
        return [returnType, ...inherited].some((name) => POST_PROCESSOR_NAMES.includes((0,sketch/* simpleName */.ct)(name)));
    }
    mayCarryBean({ annotations }, file) {
        const bean = (0,sketch/* simpleName */.ct)(BEAN);
        return (annotations.some(({ name }) => (0,sketch/* simpleName */.ct)(name) === bean) ||
            annotations.some((annotation) => this.implies(annotation, [bean], file)));
    }
    /** Whether one of the names is among the annotation's meta-annotations, at any depth. */
    implies({ name }, names, file) {
        const metasOf = ({ annotations, file: from }) => annotations.flatMap((meta) => this.locator.sketchesFor(meta.name, from));
        return this.locator.sketchesFor(name, file).some((type) => {
            const implied = (0,collections/* cached */.PO)(this.metas, type, () => {
                const all = [...(0,collections/* reachable */.Gq)([type], metasOf)].flatMap((each) => each.annotations);
                return new Set(all.map((meta) => (0,sketch/* simpleName */.ct)(meta.name)));
            });
            return names.some((each) => implied.has(each));
        });
    }
    /** In a class with bean methods, a subclass may override a hook as one too. */
    mayBeBeanMethod(type, name) {
        const { locator } = this;
        const names = this.beanMethodNames(type);
        if (names.size === 0 || names.has(name))
            return names.size > 0;
        const isHook = locator
            .withSupertypes(type)
            .some(({ methods }) => methods.some((each) => each.name === name && (!each.hasBody || each.words.includes('protected'))));
        const family = isHook ? [...(0,collections/* reachable */.Gq)([type], (each) => locator.subtypesOf(each))] : [];
        return family.some((each) => this.beanMethodNames(each).has(name));
    }
    /** The commonest shape by far: a plain `@Configuration` that nothing extends. */
    surelyIntercepts(type, name) {
        const { file, annotations, words, supertypes } = type;
        const isSprings = (written) => (0,sketch/* sketchOf */.Mn)(file).imports.some((each) => PROXYING.includes(each.name) && (0,sketch/* simpleName */.ct)(each.name) === written) && this.locator.sketchesFor(written, file).every((each) => !each.outer);
        const [only, other] = annotations.filter((each) => PROXYING_NAMES.includes((0,sketch/* simpleName */.ct)(each.name)));
        const methods = this.beanMethodsOf(type);
        return (only !== undefined &&
            !other &&
            isSprings(only.name) &&
            !only.arguments.includes('proxyBeanMethods') &&
            ((0,sketch/* simpleName */.ct)(only.name) === 'Configuration' || annotations.length === 1) &&
            words.includes('class') &&
            !words.includes('abstract') &&
            supertypes.length === 0 &&
            !methods.some((each) => each.name === name && each.words.includes('static')) &&
            !methods.some((each) => this.mayReturnPostProcessor(each, file)) &&
            this.locator.subtypesOf(type).length === 0);
    }
    typesOfReceiver(receiver, within, names) {
        const { locator } = this;
        if (receiver === sketcher/* OTHER */.Zs)
            return [];
        if (receiver === sketcher/* SELF */.TK) {
            return [...withOuters(within), ...this.staticallyImported(within.file, names)];
        }
        const files = locator.withSupertypeFiles(within.file);
        // `var` makes one variable stand for another.
        const meanings = (0,collections/* reachable */.Gq)([receiver], (name) => files.flatMap((file) => [...((0,sketch/* sketchOf */.Mn)(file).received.get((0,sketch/* simpleName */.ct)(name)) ?? [])]));
        return [...meanings].flatMap((name) => {
            if (name === sketcher/* SELF */.TK)
                return withOuters(within);
            const writers = files.filter((file) => file === within.file || (0,sketch/* sketchOf */.Mn)(file).received.get((0,sketch/* simpleName */.ct)(receiver))?.has(name));
            return writers.flatMap((file) => locator.sketchesFor(name, file));
        });
    }
    staticallyImported(file, names) {
        return (0,sketch/* sketchOf */.Mn)(file).imports.flatMap(({ name, isStatic, isWildcard }) => {
            if (!isStatic || !(isWildcard || names.has((0,sketch/* simpleName */.ct)(name))))
                return [];
            return this.locator.sketchesFor(isWildcard ? name : name.slice(0, name.lastIndexOf('.')), file);
        });
    }
}
function withOuters(type) {
    return type ? [type, ...withOuters(type.outer)] : [];
}
/** Its meta-annotation is `@Configuration`, which Spring Boot's own repository shows. */
function isAutoConfiguration({ name }, file) {
    const { imports, packageName } = (0,sketch/* sketchOf */.Mn)(file);
    const meanings = [
        `${packageName}.${name}`,
        ...imports.filter((each) => (0,sketch/* simpleName */.ct)(each.name) === name).map((each) => each.name)
    ];
    return meanings.at(-1) === AUTO_CONFIGURATION;
}
const screens = new WeakMap();
function screenOf(locator) {
    return (0,collections/* cached */.PO)(screens, locator, () => new Screen(locator));
}

;// CONCATENATED MODULE: ./src/spring/bean-search.ts







// Finds bean methods across the repository, and parses only files whose sketch makes it worthwhile.
/** The bean methods whose return type has that word in it. */
const beansReturning = memoised((program, word) => {
    const { items, complete } = program.types.locator.filesMentioning(word);
    return { items: items.flatMap((file) => beansReturningIn(program, file, word)), complete };
});
function beansReturningIn(program, file, word) {
    const unit = unitIfAny(program, file, (method) => method.words.includes(word));
    const entries = unit ? (methodsByReturnedWord(unit).get(word) ?? []) : [];
    return entries.flatMap(({ method }) => beanOf(program, method) ?? []);
}
/** All the bean methods of each file that mentions the word and has one which passes the test. */
function beansNear(program, word, test) {
    return program.types.locator
        .filesMentioning(word)
        .items.flatMap((file) => unitIfAny(program, file, test)?.types ?? [])
        .flatMap((type) => type.methods)
        .flatMap((method) => beanOf(program, method) ?? []);
}
/** The same for classes. */
function typesNear(program, word, test) {
    return program.types.locator
        .filesMentioning(word)
        .items.filter((file) => isJavaPath(file.path) && (0,sketch/* sketchOf */.Mn)(file).types.some(test))
        .flatMap((file) => program.types.unitOf(file)?.types ?? []);
}
function isMarked(pattern) {
    return ({ annotations }) => annotations.some(({ name }) => pattern.test((0,sketch/* simpleName */.ct)(name)));
}
function unitIfAny(program, file, test) {
    if (!isJavaPath(file.path))
        return undefined;
    const screen = screenOf(program.types.locator);
    const isLikely = screen.typesWithBeans(file).some((type) => screen.beanMethodsOf(type).some(test));
    return isLikely ? program.types.unitOf(file) : undefined;
}
const returnIndexes = new WeakMap();
function methodsByReturnedWord(unit) {
    return (0,collections/* cached */.PO)(returnIndexes, unit, () => {
        const entries = unit.types
            .flatMap((type) => type.methods)
            .flatMap((method) => (method.returnType ? partsOf(method.returnType) : []).map(({ name }) => ({ method, name })));
        return (0,collections/* groupBy */.$z)(entries, ({ name }) => (0,sketch/* simpleName */.ct)(name));
    });
}

;// CONCATENATED MODULE: ./src/spring/candidates.ts












function candidatesFor(program, type) {
    const wanted = program.types.resolve(type);
    const declaration = type.dimensions === 0 ? program.types.declarationOf(wanted) : undefined;
    if (declaration)
        return candidatesOfDeclared(program, declaration);
    return candidatesOfForeign(program, `${wanted.names.join()}${'[]'.repeat(type.dimensions)}`);
}
/** False only where the whole repository shows no way for the class to become a bean. */
function mayBeBean(program, type) {
    if (isManaged(program, type))
        return true;
    const { beans, components, complete } = candidatesOfDeclared(program, type);
    const isRegistered = program.usages
        .subtypesOf(type)
        .items.some((each) => isManaged(program, each));
    return !complete || isRegistered || beans.length + components.length > 0;
}
/** The name or label that an injection point or bean is qualified with. */
function qualifierOf(program, element) {
    const merged = [QUALIFIER, ...NAMED]
        .map((name) => findAnnotation(program, element, name))
        .find(Boolean);
    if (!merged)
        return undefined;
    const [value] = attributeOf(program, merged, 'value')?.values ?? [];
    return { value: typeof value === 'string' ? value : undefined };
}
function isPrimary(program, bean) {
    return hasAnnotation(program, bean.definition, PRIMARY);
}
/** Overrides and overloads of one bean method define one bean. */
function isSameBean(a, b) {
    return a.method === b.method || (a.names[0] !== undefined && a.names[0] === b.names[0]);
}
const candidatesOfDeclared = memoised((program, type) => {
    const { types, usages } = program;
    const subtypes = usages.subtypesOf(type);
    const family = [type, ...subtypes.items].filter((each) => each.name !== '');
    const naming = family.map((each) => usages.filesNaming(each));
    const { seen, unseen } = types.ancestryOf(type);
    // A bean that is declared as a supertype matches too, once its instance exists.
    const vague = seen.slice(1).map((each) => beansReturning(program, each.name));
    const files = (0,collections/* unique */.Am)(naming.flatMap((search) => search.items));
    const vagueNames = ['Object', ...unseen.map((each) => (0,sketch/* simpleName */.ct)(each.name))];
    const nearby = files.flatMap((file) => vagueNames.flatMap((name) => beansReturningIn(program, file, name)));
    const declared = family.flatMap((each) => usages.filesNaming(each).items.flatMap((file) => beansReturningIn(program, file, each.name)));
    const wanted = typeOfDeclaration(type);
    const beans = (0,collections/* unique */.Am)([...declared, ...nearby, ...vague.flatMap((search) => search.items)]).filter((bean) => mayProduce(program, bean.method, wanted));
    const isOpen = family.some((each) => mayBeRegisteredInCode(program, each)) ||
        files.some((file) => !isJavaPath(file.path) || !(0,sketch/* sketchOf */.Mn)(file).wellFormed);
    const components = family.filter((each) => !(0,java_declarations/* isAbstract */.p3)(each) && isManaged(program, each));
    const complete = !isOpen && [subtypes, ...naming, ...vague].every((search) => search.complete);
    return { beans, components, complete };
});
/** For a library's type or an array. The key is its possible names, then `[]` for each dimension. */
const candidatesOfForeign = memoised((program, key) => {
    const { types } = program;
    const [written = '', ...brackets] = key.split('[]');
    const [names, word] = [written.split(','), (0,sketch/* simpleName */.ct)(written)];
    // Within a library only the name shows a subtype: `ExecutorService`, `HikariDataSource`.
    const isLike = (name) => name === word || (!JAVA_LANG.has(word) && name.includes(word));
    const beans = beansNear(program, word, ({ words }) => words.some(isLike)).filter(({ method: { returnType } }) => {
        if (returnType?.dimensions !== brackets.length)
            return false;
        const name = (0,sketch/* simpleName */.ct)(returnType.name);
        return name === word
            ? types.is(returnType, ...names)
            : isLike(name) && !types.declarationAt(returnType);
    });
    const subtypes = typesNear(program, word, ({ name, supertypes }) => name !== '' && supertypes.map(sketch/* simpleName */.ct).includes(word))
        .filter((type) => brackets.length === 0 &&
        type.name !== '' &&
        type.supertypes.some((each) => types.is(each, ...names)))
        .map((type) => candidatesOfDeclared(program, type));
    return {
        beans: (0,collections/* unique */.Am)([...beans, ...subtypes.flatMap((each) => each.beans)]),
        components: (0,collections/* unique */.Am)(subtypes.flatMap((each) => each.components)),
        complete: false
    };
});
/** The bean methods and components near the type that carry a `@Qualifier`, by its value. */
const labelsNear = memoised((program, word) => {
    const isLabelled = isMarked(/^(Qualifier|Named)$/);
    const methods = beansNear(program, word, isLabelled).map((bean) => bean.definition);
    const holders = [
        ...methods,
        ...typesNear(program, word, isLabelled)
    ];
    return (0,collections/* groupBy */.$z)(holders, (holder) => qualifierOf(program, holder)?.value);
});
/** Whether `@Qualifier` with the bean's name may select something else of the type as well. */
function isLabelTaken(program, bean, type) {
    const declaration = program.types.declarationAt(type);
    const family = declaration
        ? program.usages.subtypesOf(declaration).items.map(({ name }) => name)
        : [];
    return (0,collections/* unique */.Am)([(0,sketch/* simpleName */.ct)(type.name), ...family.filter(Boolean)]).some((word) => labelsNear(program, word)
        .get(bean.names[0])
        ?.some((holder) => holder !== bean.definition));
}
/** Whether a `@Primary` bean other than this one may be of the type, for all that the source shows. */
function mayBeOutranked(program, bean, type) {
    const { types } = program;
    return primaryBeans(program, undefined).some((other) => !isSameBean(other, bean) &&
        other.method.returnType &&
        isSubtype(types, types.resolve(other.method.returnType), types.resolve(type)) !== false);
}
const primaryBeans = memoised((program) => beansNear(program, (0,sketch/* simpleName */.ct)(PRIMARY), isMarked(/^Primary$/)).filter((bean) => isPrimary(program, bean)));
function mayProduce(program, method, wanted) {
    const { types } = program;
    if (!method.returnType)
        return false;
    const declared = types.resolve(method.returnType);
    if (isSubtype(types, declared, wanted) !== false)
        return true;
    if (/FactoryBean$/.test(method.returnType.name))
        return true;
    if (isSubtype(types, wanted, declared) === false)
        return false;
    const isOther = (value) => value.kind === 'lambda' ||
        (value.kind === 'new' && isSubtype(types, types.resolve(value.type), wanted) === false);
    return !method.body.returned.every(isOther);
}
/**
 * `@Import(Pool.class)`, `registerBean(Pool.class)`, a `FactoryBean<Pool>`, a mock bean, or an
 * annotation or interface from which a library makes a bean.
 */
function mayBeRegisteredInCode(program, type) {
    const isLibraryMade = opaqueAnnotation(program, type) !== undefined ||
        type.annotations.some((each) => each.type.name.endsWith('ConfigurationProperties')) ||
        (type.kind === 'interface' && type.supertypes.some((each) => each.name.endsWith('Repository')));
    const name = type.name.replaceAll('$', '\\$');
    const registering = new RegExp(`(?<!getBean\\w{0,20}\\([^()]{0,80})\\b${name}(\\.class|::new)|FactoryBean<${name}\\b`);
    return (isLibraryMade ||
        program.usages.filesNaming(type).items.some((file) => registering.test(file.text)));
}

;// CONCATENATED MODULE: ./src/spring/wiring.ts






/** Spring fills a parameter of such a type with every bean of its element type. */
function isCollecting({ types }, type) {
    return type.dimensions > 0 || types.is(type, ...COLLECTIONS);
}
/** Whether Spring gives exactly this bean to the field or parameter. */
function receivesBean(program, point, bean) {
    if (!point.type || hasOtherAnnotations(program, point))
        return false;
    const qualifier = qualifierOf(program, point);
    if (qualifier) {
        const labels = [...bean.names, qualifierOf(program, bean.definition)?.value];
        return qualifier.value !== undefined && labels.includes(qualifier.value);
    }
    if (isCollecting(program, point.type) || !bean.isDefaultCandidate)
        return false;
    const { beans, components, complete } = candidatesFor(program, point.type);
    if (!beans.some((each) => isSameBean(each, bean)))
        return false;
    const rivals = beans.filter((each) => !isSameBean(each, bean));
    if (isPrimary(program, bean))
        return !rivals.some((rival) => isPrimary(program, rival));
    if (rivals.length + components.length > 0)
        return false;
    if (complete)
        return true;
    // A jar may have a bean of the type too, and then an unrelated name may be meant for that one.
    const [name, type] = [point.name.toLowerCase(), (0,sketch/* simpleName */.ct)(point.type.name).toLowerCase()];
    const isNamedForIt = type.includes(name) || bean.names.some((each) => each.toLowerCase().includes(name));
    return isNamedForIt && !mayBeOutranked(program, bean, point.type);
}
/** Whether Spring gives the same value to both. */
function receiveSameValue(program, a, b) {
    if (!a.type || !b.type)
        return false;
    const { beans, components, complete } = candidatesFor(program, b.type);
    const [sole] = complete && beans.length === 0 && components.length === 1 ? components : [];
    const isPlain = selectorsOf(program, a) + selectorsOf(program, b) === '';
    if (sole && isPlain && a.type.dimensions === 0 && program.types.declarationAt(a.type) === sole) {
        return true;
    }
    if (beans.some((bean) => receivesBean(program, a, bean) && receivesBean(program, b, bean))) {
        return true;
    }
    if (!sameType(program.types, a.type, b.type) ||
        selectorsOf(program, a) !== selectorsOf(program, b)) {
        return false;
    }
    const nameDecides = !isCollecting(program, b.type) &&
        selectorsOf(program, b) === '' &&
        beans.length + components.length > 1;
    return a.name === b.name || !nameDecides;
}
/** The annotations that bear on what is injected, as written. */
function selectorsOf({ types }, point) {
    return point.annotations
        .filter((each) => !types.is(each.type, ...INJECTING) || each.attributes.size > 0)
        .map((each) => point.scope.unit.file.slice(each).replace(/\s/g, ''))
        .sort()
        .join();
}
/** Such as `@Lazy`, `@Nullable`, `@Value` or a qualifier of the project's own. */
function hasOtherAnnotations({ types }, point) {
    return point.annotations.some((each) => !types.is(each.type, QUALIFIER, ...NAMED) &&
        !(types.is(each.type, ...INJECTING) && each.attributes.size === 0) &&
        !/^(NonNull|Nonnull|NotNull|SuppressWarnings)$/.test(annotationName(each)));
}

;// CONCATENATED MODULE: ./src/fixes/prose.ts
// Prose is one line of our own words. Whatever comes from the analysed code stands between single
// backticks, by way of `code`, so prose reads the same on a terminal and is safe as Markdown.
/** Longer than any sensible identifier; keeps a hostile one from filling a comment. */
const MAX_CODE_LENGTH = 160;
function code(text) {
    const flat = text.replace(/[\s\p{Cc}\p{Cf}]+/gu, ' ').replaceAll('`', "'");
    return `\`${flat.length > MAX_CODE_LENGTH ? `${flat.slice(0, MAX_CODE_LENGTH)}…` : flat}\``;
}
/** `a`, `a and b`, `a, b and c`. */
function listOf(items) {
    const last = items.at(-1) ?? '';
    return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${last}` : last;
}
function prose_countOf(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

;// CONCATENATED MODULE: ./src/spring/dependencies.ts














const PROVIDER = /(^|\.)(ObjectProvider|ObjectFactory|Provider)$/;
const CONTAINER = /(Environment|BeanFactory|ApplicationContext|ResourceLoader|ApplicationEventPublisher)$/;
/** Whether creating `bean` needs `caller`, a bean method that calls it. */
function needsItsCaller(program, bean, caller) {
    const components = graphOf(program, undefined);
    return components.of(bean.method) === components.of(caller);
}
/** Whether creating `bean` involves code out of sight, which could need `caller`. */
function mayNeedItsCaller(program, bean, caller) {
    const start = graphOf(program, undefined).of(bean.method);
    const needers = [...(0,collections/* reachable */.Gq)([start], (each) => each.successors)].flatMap((each) => each.members);
    // A library's class can have a bean injected only under a library's type.
    const isInjectable = hasLibraryType(program, caller);
    return needers.some((each) => needsOf(program, each).isOpen ||
        (isInjectable && 'body' in each && beanOf(program, each) && hasLibraryType(program, each)));
}
const graphOf = memoised((program) => new Components((needer) => needsOf(program, needer).known));
const needsOf = memoised((program, needer) => {
    if (!('body' in needer)) {
        return merge(injectionPointsOf(program, needer).map((point) => fillersOf(program, point)));
    }
    const calls = (0,java_declarations/* methodsWithin */.qR)(needer).flatMap((each) => each.body.calls);
    const bean = beanOf(program, needer);
    return merge([
        ...calls.map((call) => lookedUpBy(program, call) ?? { known: calledBy(program, call), isOpen: false }),
        ...(bean
            ? [
                declaredOrder(program, bean),
                { known: productsOf(program, needer), isOpen: false },
                ...needer.parameters.map((parameter) => fillersOf(program, parameter))
            ]
            : [])
    ]);
});
/** The classes whose instance the bean may be, and which Spring then injects into. */
function productsOf({ types, usages }, method) {
    const { returnType, body } = method;
    const declared = returnType && types.declarationAt(returnType);
    const created = body.creations.flatMap(({ type }) => types.declarationAt(type) ?? []);
    const isEvident = returnsOnlyNew(types, method);
    return declared
        ? [declared, ...created, ...(isEvident ? [] : usages.subtypesOf(declared).items)]
        : created;
}
/** `getBean(Client.class)` and `provider.getObject()` are needs like any other, unless deferred. */
function lookedUpBy(program, call) {
    if (call.timing === 'later')
        return undefined;
    if (call.name === 'getBean' || call.name === 'getBeansOfType') {
        const literal = call.arguments.find((argument) => argument.kind === 'class-literal');
        return literal
            ? providersOf(program, literal.type, call.scope.owner)
            : { known: [], isOpen: true };
    }
    const type = call.receiver && variableOf(program.types, call.receiver)?.type;
    const [element] = type && PROVIDER.test(type.name) ? type.arguments : [];
    return element && providersOf(program, element, call.scope.owner);
}
/** Bean methods anywhere, and helpers of the same class. */
function calledBy(program, call) {
    const isOwn = !call.receiver || call.receiver.kind === 'this' || call.receiver.kind === 'super';
    const screen = screenOf(program.types.locator);
    if (!isOwn && !screen.calledBeanMethods(call.scope.unit.file).has(call.name))
        return [];
    return program.calls.targetOf(call)?.methods ?? [];
}
function declaredOrder(program, bean) {
    const merged = findAnnotation(program, bean.definition, DEPENDS_ON);
    const names = (merged && attributeOf(program, merged, 'value')?.values) ?? [];
    const found = names.map((name) => {
        const isNamed = (each) => each.names.includes(String(name));
        const own = beansIn(program, bean.method.owner).filter(isNamed);
        return own.length > 0 || !name
            ? own
            : beansNear(program, String(name), () => true).filter(isNamed);
    });
    return {
        known: found.flat().map((each) => each.method),
        isOpen: found.some((each) => each.length === 0)
    };
}
function fillersOf(program, point) {
    const { type } = point;
    if (!type ||
        PROVIDER.test(type.name) ||
        CONTAINER.test(type.name) ||
        hasAnnotation(program, point, VALUE, LAZY)) {
        return { known: [], isOpen: false };
    }
    const isWrapper = isCollecting(program, type) || program.types.is(type, 'java.util.Optional');
    const element = type.dimensions > 0 ? { ...type, dimensions: 0 } : partsOf(type).at(-1);
    const label = qualifierOf(program, point)?.value;
    const wanted = isWrapper && element ? [type, element] : [type];
    return merge(wanted.map((each) => providersOf(program, each, point.scope.owner, label)));
}
function providersOf(program, type, asker, label) {
    const { beans, components, complete } = candidatesFor(program, type);
    const named = beans.filter((bean) => label !== undefined && bean.names.includes(label));
    const methods = (named.length > 0 ? named : beans).map((bean) => bean.method);
    // Another configuration class has to be created before its bean methods can run.
    const hosts = methods.map((each) => each.owner).filter((each) => each !== asker);
    return { known: [...methods, ...hosts, ...components], isOpen: !complete && named.length === 0 };
}
function hasLibraryType({ types }, { returnType }) {
    if (!returnType)
        return false;
    const declaration = types.declarationAt(returnType);
    const foreign = declaration ? types.ancestryOf(declaration).unseen : [returnType];
    return foreign.some((type) => types.resolve(type).kind === 'class' && !isJdkType(types, type));
}
function merge(all) {
    return {
        known: (0,collections/* unique */.Am)(all.flatMap((each) => each.known)),
        isOpen: all.some((each) => each.isOpen)
    };
}

;// CONCATENATED MODULE: ./src/java/nullness.ts





/** Whether the source shows a way for the value, or the method's result, to be null. */
function mayBeNull(program, root) {
    const { components, nullable } = searchOf(program, undefined);
    // Successors are judged first, on a stack of its own: a chain of methods can be very long.
    const pending = [components.of(root)];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
        const open = nullable.has(top) ? [] : [...top.successors].filter((each) => !nullable.has(each));
        if (open.length > 0)
            pending.push(...open);
        else {
            const { members, successors } = top;
            const isNull = members.includes('null') || [...successors].some((each) => nullable.get(each));
            nullable.set(top, isNull);
            pending.pop();
        }
    }
    return nullable.get(components.of(root)) ?? false;
}
/** Whether the code around compares the value, or a variable that holds it, with null. */
function isCheckedForNull({ types }, value) {
    const { use } = value;
    const variable = use?.kind === 'initializer' ? use.variable : variableOf(types, value);
    const { method, owner } = variable?.scope ?? (value.kind === 'call' ? value.scope : {});
    const methods = method ? [method] : (owner?.methods ?? []);
    return methods
        .flatMap(java_declarations/* methodsWithin */.qR)
        .flatMap(({ body }) => body.nullChecked)
        .some((checked) => checked === value || (variable && variableOf(types, checked) === variable));
}
const searchOf = memoised((program) => ({
    components: new Components((source) => sourcesOf(program, source)),
    nullable: new Map()
}));
function sourcesOf(program, source) {
    if (source === 'null')
        return [];
    if ('annotations' in source) {
        if (isMarkedNullable(source))
            return ['null'];
        return 'body' in source ? source.body.returned : valuesOf(program, source);
    }
    switch (source.kind) {
        case 'literal':
            return source.type === 'null' ? ['null'] : [];
        case 'cast':
            return [source.operand];
        case 'choice':
            return source.branches;
        case 'call':
            return source.isReference ? [] : resultsOf(program, source);
        default: {
            const variable = variableOf(program.types, source);
            return variable ? [variable] : [];
        }
    }
}
function valuesOf({ types }, variable) {
    const { kind, scope, initializer } = variable;
    if (kind === 'parameter' && scope.method?.annotations.some(isOptionalInjection))
        return ['null'];
    return [initializer, ...assignmentsTo(types, variable)].filter((value) => value !== undefined);
}
function resultsOf({ calls, usages }, call) {
    const { name, receiver, arguments: args } = call;
    if (name === 'orElse')
        return args;
    const holder = name === 'get' && receiver ? calls.typeOf(receiver) : undefined;
    // Library methods that answer null for "none".
    const isLookup = (/^getIf(Available|Unique)$/.test(name) && args.length === 0) ||
        (/^(getenv|getProperty)$/.test(name) && args.length === 1) ||
        (holder !== undefined && nameOf(holder).endsWith('Map'));
    if (isLookup)
        return ['null'];
    const callee = calls.methodOf(call);
    if (!callee)
        return [];
    const isHook = calls.targetOf(call)?.via === 'self' && !(0,java_declarations/* isPrivate */.Gw)(callee) && !(0,java_declarations/* isStatic */.Nh)(callee);
    return [callee, ...(isHook ? usages.redeclarationsOf(callee) : [])];
}
/** `@Nullable` of any library, or `@Autowired(required = false)`. */
function isMarkedNullable({ annotations }) {
    return annotations.some((each) => /(Nullable|CheckForNull)$/.test(each.type.name) || isOptionalInjection(each));
}
function isOptionalInjection({ attributes }) {
    const value = attributes.get('required')?.value;
    return value !== undefined && !(value.kind === 'literal' && value.value === true);
}

;// CONCATENATED MODULE: ./src/fixes/parameter/qualifier.ts











const replaceabilityOf = memoised((program, bean) => {
    const { types } = program;
    const merged = findAnnotation(program, bean.definition, ON_MISSING_BEAN);
    const { returnType } = bean.method;
    if (!merged || !returnType || merged.chain.length > 1)
        return undefined;
    const { written: annotation } = merged;
    const attributes = [...annotation.attributes.keys()].filter((name) => name !== 'search');
    if (attributes.join() === 'name') {
        const names = attributeOf(program, merged, 'name')?.values ?? [];
        return names.length === 1 && names[0] === bean.names[0] ? { annotation, by: 'name' } : undefined;
    }
    const isOwnType = elementsOf(writtenValue(annotation, ['value'])).every((value) => value.kind === 'class-literal' &&
        sameErasure(types.resolve(value.type), types.resolve(returnType)));
    return isOwnType && attributes.every((name) => name === 'value')
        ? { annotation, by: 'type' }
        : undefined;
});
/** Whether injection by type alone could give anything but the bean that the call named. */
const needsQualifier = memoised((program, bean) => {
    const { returnType } = bean.method;
    if (replaceabilityOf(program, bean)?.by === 'type')
        return false;
    if (!returnType || !bean.isDefaultCandidate || isCollecting(program, returnType))
        return true;
    if (!program.types.declarationAt(returnType) || replaceabilityOf(program, bean))
        return true;
    const { beans, components, complete } = candidatesFor(program, returnType);
    return !complete || components.length > 0 || beans.some((each) => !isSameBean(each, bean));
});
/** The bean's name as Java source, for use in the class that defines it or any other. */
function qualifierValue(program, bean, isSameClass) {
    const merged = findAnnotation(program, bean.definition, BEAN);
    const [written] = elementsOf(merged && writtenValue(merged.written, ['name', 'value']));
    // A constant keeps the two in step, and a literal keeps its bytes in any encoding.
    if (written && isSameClass && merged?.chain.length === 1 && bean.names[0] !== bean.method.name) {
        return bean.definition.owner.scope.unit.file.slice(written);
    }
    return quotedName(bean).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Why no parameter, qualified or not, is sure to single out the bean. */
function identityObstacle(program, bean, host) {
    const [ours, theirs] = [host.owner, bean.method.owner];
    const isKin = program.types.ancestryOf(ours).seen.includes(theirs) ||
        program.types.ancestryOf(theirs).seen.includes(ours);
    const isRedefined = !isKin && beansIn(program, ours).some((each) => isSameBean(each, bean));
    const why = isRedefined
        ? `${code(host.owner.name)} defines a bean of the same name`
        : ambiguityOf(program, bean);
    if (why === undefined)
        return undefined;
    return {
        kind: 'ambiguous-bean',
        reason: `${why}, so a parameter might receive another bean or none. Add one with a qualifier that singles out the bean that is meant.`,
        example: asPlainParameter(host, bean)
    };
}
const ambiguityOf = memoised((program, bean) => {
    const { returnType, owner } = bean.method;
    if (!returnType)
        return undefined;
    const [name] = bean.names;
    if (replaceabilityOf(program, bean)?.by === 'type') {
        if (isCollecting(program, returnType) || !bean.isDefaultCandidate) {
            return `A replacement for ${code(callOf(bean))} may have any name, and its type alone does not select it`;
        }
        if (isOnlyOneOfItsType(program, bean, returnType))
            return undefined;
        return `Other beans of its type may exist beside ${code(callOf(bean))} or its replacement`;
    }
    if (!needsQualifier(program, bean))
        return undefined;
    const isLegacyText = owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '');
    if (name === undefined || isLegacyText) {
        return `The name of the bean that ${code(callOf(bean))} defines cannot be read from the source`;
    }
    const wanted = isCollecting(program, returnType) ? partsOf(returnType) : [returnType];
    const isClaimed = wanted.some((type) => isLabelTaken(program, bean, type));
    return isClaimed ? `Another bean carries ${code(`@Qualifier("${name}")`)}` : undefined;
});
/** A default backs off only for what is registered before it. What comes later stands beside it. */
function isOnlyOneOfItsType(program, bean, type) {
    const isTest = (owner) => isTestPath(owner.scope.unit.file.path);
    const isAutomatic = ({ method }) => (0,java_declarations/* enclosingTypes */.KX)(method.owner).some((each) => each.name.endsWith('AutoConfiguration') || hasAnnotation(program, each, AUTO_CONFIGURATION));
    const backsOffToo = (other) => replaceabilityOf(program, other)?.by === 'type' &&
        other.method.returnType !== undefined &&
        sameType(program.types, other.method.returnType, type);
    const isNear = (owner) => isTest(owner) === isTest(bean.method.owner);
    const { beans, components } = candidatesFor(program, type);
    const rivals = beans.filter((each) => !isSameBean(each, bean) && !backsOffToo(each) && isNear(each.method.owner));
    // Scanned components come first, then an application's own bean methods, then auto-configuration.
    const comeFirst = rivals.every((each) => isAutomatic(bean) && !isAutomatic(each));
    return comeFirst && rivals.length + components.filter(isNear).length <= 1;
}

;// CONCATENATED MODULE: ./src/fixes/parameter/presence.ts











// A parameter is required, so the bean has to exist whenever its caller does.
/** Why the bean method may leave no bean for the bean method `host`. */
function absenceObstacle(program, bean, host) {
    const called = code(callOf(bean));
    if (!bean.isAutowireCandidate) {
        return {
            kind: 'not-a-candidate',
            reason: `${called} sets ${code('autowireCandidate = false')}, so no parameter can receive it. Look it up by name.`,
            example: asLookupByName(host, bean)
        };
    }
    const opaque = opaqueAnnotation(program, bean.definition);
    const condition = [...conditionsOn(program, bean.definition), ...(opaque ? [opaque] : [])]
        .filter((each) => each !== replaceabilityOf(program, bean)?.annotation)
        .find((each) => !isShared(program, each, bean, host));
    if (condition)
        return leftOutBy(condition, bean, host);
    return mayBeNull(program, bean.method)
        ? withheld('nullable', `${called} may return null`, bean, host)
        : undefined;
}
/** What the call itself shows: that the bean's class may be missing, or its result null. */
function callSiteAbsence(program, { call, target, bean }, host) {
    const { owner } = bean.method;
    const isEvident = returnsOnlyNew(program.types, bean.method);
    if (!isEvident &&
        callsNamed(call.scope.unit, call.name).some((each) => isCheckedForNull(program, each))) {
        return withheld('nullable', `The result of ${code(callOf(bean))} is checked for null, so the bean may be absent`, bean, host);
    }
    const apart = () => withheld('other-context', `${code(owner.name)} may not be registered together with ${code(host.owner.name)}`, bean, host);
    if (!(0,java_declarations/* isStatic */.Nh)(bean.method)) {
        // The instance that takes the call is a bean, unless the code itself allows for its absence.
        const receiver = target.via === 'value' ? call.receiver : undefined;
        const isOptional = receiver &&
            (mayBeNull(program, receiver) ||
                isCheckedForNull(program, receiver) ||
                (receiver.kind === 'call' && call.timing !== 'always'));
        return isOptional ? apart() : undefined;
    }
    const around = (0,java_declarations/* enclosingTypes */.KX)(host.owner).flatMap((type) => program.types.ancestryOf(type).seen);
    if (program.types.ancestryOf(host.owner).seen.includes(owner))
        return undefined;
    const condition = (0,java_declarations/* enclosingTypes */.KX)(owner)
        .filter((type) => !around.includes(type))
        .flatMap((type) => conditionsOn(program, type))
        .find((each) => !isShared(program, each, bean, host));
    if (condition)
        return leftOutBy(condition, bean, host);
    return isScannedWith(program, owner, host.owner) ? undefined : apart();
}
function isScannedWith(program, type, other) {
    const [theirs, ours] = [type, other].map((each) => sourceSetOf(each.scope.unit.file.path));
    return theirs === ours && isComponent(program, type) && !type.modifiers.has('abstract');
}
function isShared(program, condition, bean, host) {
    // A condition on beans changes its answer as each bean method is registered.
    const name = annotationName(condition);
    const isBetween = ({ definition }) => definition.owner !== host.owner ||
        (bean.definition.start < definition.start && definition.start < host.start);
    if (name.includes('MissingBean'))
        return false;
    if (/OnBean|SingleCandidate/.test(name) && beansIn(program, host.owner).some(isBetween)) {
        return false;
    }
    // A subclass does not inherit the conditions of its base class.
    const isBase = registrationsOf(program, host.owner).items.some(({ type }) => type !== host.owner);
    return [host, ...(isBase ? [] : (0,java_declarations/* enclosingTypes */.KX)(host.owner))]
        .flatMap((element) => conditionsOn(program, element))
        .some((each) => normalForm(each) === normalForm(condition));
}
function normalForm(annotation) {
    const { file } = annotation.type.scope.unit;
    const attributes = [...annotation.attributes].map(([name, { value }]) => `${name}=${elementsOf(value)
        .map((each) => file.slice(each))
        .join()}`);
    return [annotationName(annotation), ...attributes.sort()].join(' ');
}
function leftOutBy(condition, bean, host) {
    const written = code(condition.type.scope.unit.file.slice(condition));
    return withheld('conditional', `${written} may leave the bean out where ${code(`${host.name}()`)} runs`, bean, host);
}
function withheld(kind, why, bean, host) {
    return {
        kind,
        reason: `${why}, and a required parameter would then stop start-up. Inject an ${code('ObjectProvider')} and handle the missing bean.`,
        example: asProvider(host, bean, 'getIfAvailable')
    };
}

;// CONCATENATED MODULE: ./src/fixes/layout.ts
// Edits that keep to the file's own indentation, wrapping and line ends.
const TAB_WIDTH = 4;
/** Google's style, which indents by two, wraps at 100; Spring's and most others at 120. */
const [NARROW_MARGIN, WIDE_MARGIN] = [100, 120];
function insertAt(offset, text) {
    return { start: offset, end: offset, text };
}
function lineAround(file, offset) {
    return file.lineSpan(file.lineAt(offset));
}
/** The terminator of the line, or of the one before where the file ends without one. */
function newlineAt(file, offset) {
    const { start, end } = lineAround(file, offset);
    const own = /^(\r\n?|\n)/.exec(file.text.slice(end, end + 2));
    return (own ?? /(\r\n?|\n)$/.exec(file.text.slice(Math.max(start - 2, 0), start)))?.[0] ?? '\n';
}
function indentAt(file, offset) {
    return /^[ \t]*/.exec(file.slice(lineAround(file, offset)))?.[0] ?? '';
}
function startsLine(file, offset) {
    return lineAround(file, offset).start + indentAt(file, offset).length === offset;
}
function endsLine(file, offset) {
    return file.text.slice(offset, lineAround(file, offset).end).trim() === '';
}
function nextLineStart(file, offset) {
    return file.lineSpan(file.lineAt(offset) + 1).start;
}
/** Removes the words and the space after them. */
function removeWords(file, { start, end }) {
    const spaces = /^[ \t]*/.exec(file.text.slice(end, lineAround(file, end).end))?.[0] ?? '';
    return { start, end: end + spaces.length, text: '' };
}
/** Removes the statement with its line, and leaves no blank line at the top of a block. */
function removeStatement(file, statement) {
    if (!startsLine(file, statement.start) || !endsLine(file, statement.end)) {
        return removeWords(file, statement);
    }
    const { start } = lineAround(file, statement.start);
    const end = nextLineStart(file, statement.end);
    const above = file.slice(lineAround(file, Math.max(start - 1, 0))).trim();
    const leavesGap = (above === '' || above.endsWith('{')) && endsLine(file, end);
    return { start, end: leavesGap ? nextLineStart(file, end) : end, text: '' };
}
/** Adds parameters at the end of the list, or before a varargs parameter. */
function addParameters(method, declarations) {
    const { file } = method.owner.scope.unit;
    const { parameters, parameterList } = method;
    const wrapped = parameters.filter((each) => startsLine(file, each.start));
    const last = parameters.at(-1);
    const ownIndent = indentAt(file, method.nameSpan.start);
    const unit = ownIndent.slice(indentAt(file, method.owner.keyword.start).length) || '    ';
    const model = wrapped.at(-1);
    const indent = model ? indentAt(file, model.start) : ownIndent + unit + unit;
    const lineBreak = newlineAt(file, parameterList.start) + indent;
    const isOnePerLine = wrapped.length > 0 && parameters.slice(1).every((p) => wrapped.includes(p));
    if (last?.isVarargs) {
        const separator = wrapped.includes(last) ? `,${lineBreak}` : ', ';
        return insertAt(last.start, declarations.map((each) => each + separator).join(''));
    }
    const offset = last?.end ?? parameterList.start;
    const line = lineAround(file, offset);
    const margin = unit === '  ' ? NARROW_MARGIN : WIDE_MARGIN;
    const tail = widthOf(/^[^{/]*\{?/.exec(file.text.slice(offset, line.end))?.[0] ?? '');
    let column = widthOf(file.text.slice(line.start, offset));
    let text = '';
    declarations.forEach((declaration, index) => {
        const comma = last !== undefined || method.hasReceiverParameter || index > 0 ? ',' : '';
        const after = index === declarations.length - 1 ? tail : 1;
        const fits = !isOnePerLine && column + comma.length * 2 + declaration.length + after <= margin;
        const separator = fits ? comma && ', ' : comma + lineBreak;
        column = (fits ? column + separator.length : widthOf(indent)) + declaration.length;
        text += separator + declaration;
    });
    // A comment at the end of the last parameter's line stays with that parameter.
    const comment = /^\s*\/\/.*/s.exec(file.text.slice(offset, line.end))?.[0];
    if (comment && text.startsWith(`,${lineBreak}`)) {
        return { start: offset, end: line.end, text: `,${comment}${text.slice(1)}` };
    }
    return insertAt(method.hasReceiverParameter && !last ? parameterList.end : offset, text);
}
/** Adds a modifier where the conventional order has it: after the access modifier. */
function addStatic(declaration, headerStart) {
    const later = ['final', 'synchronized', 'sealed', 'strictfp'].flatMap((word) => declaration.modifiers.get(word)?.start ?? []);
    return insertAt(Math.min(headerStart, ...later), 'static ');
}
function widthOf(text) {
    return text.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}

;// CONCATENATED MODULE: ./src/fixes/imports.ts







/** The simple names that the fixes of each file import, so that no two claim one name. */
const claims = new WeakMap();
/** Whether code in `scope` can write a type that is written elsewhere. */
function canSpell(program, type, scope) {
    return partsOf(type).every((part) => {
        const meant = program.types.resolve(part);
        if (meant.kind === 'primitive')
            return true;
        const isNameKnown = meant.names.length === 1 || meansTheSame(program, part, scope);
        return meant.kind === 'class' && isNameKnown && isAccessible(program, meant, scope);
    });
}
/** Writes type names for one fix, and collects the imports that they need. */
class Speller {
    program;
    unit;
    mayImport;
    needed = new Set();
    constructor(program, unit, mayImport) {
        this.program = program;
        this.unit = unit;
        this.mayImport = mayImport;
    }
    type(type, scope) {
        const inner = type.arguments.map((argument) => this.type(argument, scope)).join(', ');
        if (type.name === '?')
            return type.bound ? `? ${type.bound} ${inner}` : '?';
        const name = meansTheSame(this.program, type, scope)
            ? type.name
            : this.name(this.program.types.resolve(type).names[0] ?? type.name, scope);
        return name + (inner && `<${inner}>`) + '[]'.repeat(type.dimensions);
    }
    name(qualifiedName, scope) {
        const simple = (0,sketch/* simpleName */.ct)(qualifiedName);
        const current = this.program.types.resolveName(simple, scope, -1);
        const isInUse = usesName(this.unit, simple);
        // With two wildcard imports of libraries, a name that the file does not use may be ambiguous.
        const isClear = isInUse || current.names.length <= 2;
        if (isClear && sameErasure(current, typeNamed(qualifiedName)))
            return simple;
        const claimed = (0,collections/* cached */.PO)(claims, this.unit, () => new Map());
        const isFree = !isInUse && !current.declaration && (claimed.get(simple) ?? qualifiedName) === qualifiedName;
        if (!this.mayImport || !isFree || !importEdit(this.unit, qualifiedName))
            return qualifiedName;
        claimed.set(simple, qualifiedName);
        this.needed.add(qualifiedName);
        return simple;
    }
    importEdits() {
        return [...this.needed].flatMap((name) => importEdit(this.unit, name) ?? []);
    }
}
const usedNames = new WeakMap();
/** Whether the name stands unqualified in the code or an import, where a new import would clash. */
function usesName(unit, name) {
    const known = (0,collections/* cached */.PO)(usedNames, unit, () => new Map());
    return (0,collections/* cached */.PO)(known, name, () => {
        if (unit.imports.some((each) => !each.isWildcard && (0,sketch/* simpleName */.ct)(each.name) === name))
            return true;
        const gaps = [...unit.comments, { start: unit.file.text.length, end: 0 }];
        return gaps.some(({ start }, index) => {
            const code = unit.file.text.slice(gaps[index - 1]?.end ?? 0, start);
            return mentions(code.replaceAll(`.${name}`, ''), name);
        });
    });
}
function meansTheSame({ types }, type, scope) {
    const there = types.resolve(type);
    const here = { ...types.resolveName(type.name, scope, -1), dimensions: type.dimensions };
    // Where wildcard imports leave a name open, each of them has to be in force here too.
    const possible = there.names.length > 1 ? there.names.slice(0, -1) : there.names;
    return sameErasure(here, there) && possible.every((name) => here.names.includes(name));
}
function isAccessible({ types }, type, { unit }) {
    return (0,java_declarations/* enclosingTypes */.KX)(types.declarationOf(type)).every((each) => {
        if (each.scope.unit === unit || each.modifiers.has('public'))
            return true;
        if ((0,java_declarations/* isInterface */.S2)(each.scope.owner))
            return true;
        return !each.modifiers.has('private') && (0,java_declarations/* packageOf */.wg)(each) === unit.packageName;
    });
}
/** Puts the import in alphabetical order, within the group that holds its nearest relatives. */
function importEdit({ file, imports }, name) {
    const plain = imports.filter((each) => !each.isStatic);
    const kinship = (other) => other.name.split('.').findIndex((part, index) => part !== name.split('.')[index]) >>> 0;
    const closest = Math.max(...plain.map(kinship));
    const relatives = plain.filter((each) => kinship(each) === closest);
    const before = relatives.findLast((each) => each.name < name);
    const anchor = before ?? relatives[0];
    if (!anchor || !startsLine(file, anchor.start))
        return undefined;
    if (before && !endsLine(file, anchor.end))
        return undefined;
    const offset = before ? nextLineStart(file, anchor.end) : lineAround(file, anchor.start).start;
    const line = `${indentAt(file, anchor.start)}import ${name};${newlineAt(file, anchor.start)}`;
    return { ...insertAt(offset, line), role: 'import' };
}

;// CONCATENATED MODULE: ./src/fixes/parameter/type-obstacles.ts







function spellingObstacle(program, bean, host) {
    const { returnType } = bean.method;
    if (returnType && returnType.name !== 'void' && canSpell(program, returnType, (0,java_declarations/* scopeOf */.Od)(host))) {
        return undefined;
    }
    return {
        kind: 'unnameable-type',
        reason: `A parameter of ${code(`${host.name}()`)} cannot be given the type ${code(typeText(returnType))} as it stands: it has a type variable, is not accessible, or comes from a wildcard import. Add the parameter with the concrete type.`,
        example: asPlainParameter(host, bean)
    };
}
/** Why a parameter of the bean method's return type would not receive what the method returns. */
function typeObstacle(program, bean, host) {
    const { returnType, body } = bean.method;
    if (!returnType)
        return undefined;
    const type = code(typeText(returnType));
    const made = [
        returnType,
        ...body.returned.flatMap((value) => (value.kind === 'new' ? value.type : []))
    ];
    if (made.some((each) => each.name.endsWith('FactoryBean') || isOneOf(program, each, [FACTORY_BEAN]))) {
        return {
            kind: 'factory-bean',
            reason: `${code(callOf(bean))} returns a ${code('FactoryBean')}, and under its name Spring keeps the factory's product. Add a parameter of the product's type and use it in place of ${code('getObject()')}.`,
            example: asPlainParameter(host, bean, productOf(program, returnType), '.getObject()')
        };
    }
    if (isOneOf(program, returnType, SPECIAL_PARAMETERS)) {
        return {
            kind: 'special-type',
            reason: `For a parameter of type ${type} Spring supplies something of its own, not this bean. Look it up by name.`,
            example: asLookupByName(host, bean)
        };
    }
    if (!mayGetInterfaceProxy(program, returnType))
        return undefined;
    return {
        kind: 'interface-proxy',
        reason: `Spring may wrap ${type} in a proxy that has only its interfaces, which a parameter of that class cannot take. Add a parameter of the interface's type.`,
        example: asPlainParameter(host, bean, interfaceOf(program, returnType))
    };
}
function productOf({ types }, type) {
    const declaration = types.declarationAt(type);
    const all = [
        type,
        ...(declaration ? types.ancestryOf(declaration).seen.flatMap((t) => t.supertypes) : [])
    ];
    const product = all.find((each) => each.name.endsWith('FactoryBean') && each.arguments.length > 0)
        ?.arguments[0];
    return product ? typeText(product) : '/* the product */ Object';
}
function interfaceOf({ types }, type) {
    const declaration = types.declarationAt(type);
    if (declaration?.kind !== 'class')
        return undefined;
    return types
        .ancestryOf(declaration)
        .seen.flatMap((each) => each.supertypes.filter((other) => other !== each.superclass))
        .map(typeText)
        .find((name) => !/(Aware|InitializingBean|DisposableBean|Closeable|Serializable)$/.test(name));
}
function mayGetInterfaceProxy(program, type) {
    const declaration = program.types.declarationAt(type);
    if (!declaration || interfaceOf(program, type) === undefined)
        return false;
    return program.types
        .ancestryOf(declaration)
        .seen.flatMap((each) => [each, ...each.methods])
        .some((each) => each.annotations.some((annotation) => ADVISING.test(annotationName(annotation))));
}

;// CONCATENATED MODULE: ./src/fixes/parameter/bean-obstacles.ts








const bean_obstacles_PROVIDER = code('ObjectProvider');
/** Why Spring could not be relied on to hand the bean to a parameter of the bean method `host`. */
function injectionObstacle(program, bean, host) {
    return (scopeObstacle(bean, host) ??
        absenceObstacle(program, bean, host) ??
        typeObstacle(program, bean, host) ??
        identityObstacle(program, bean, host));
}
/** `isDeferred`: the call runs later or only sometimes, while a parameter is filled first and always. */
function timingObstacle(program, bean, host, isDeferred) {
    const [called, caller] = [code(callOf(bean)), code(`${host.name}()`)];
    const withheld = (kind, why) => ({
        kind,
        reason: `${why} Inject an ${bean_obstacles_PROVIDER} and ask it for the bean only when it is needed.`,
        example: asProvider(host, bean, 'getObject')
    });
    if (returnsAnyPostProcessor(program, host) && !returnsAnyPostProcessor(program, bean.method)) {
        return withheld('post-processor', `${caller} makes a post-processor, so a parameter would have the bean created too early to be post-processed itself.`);
    }
    if (needsItsCaller(program, bean, host)) {
        return withheld('cycle', `Creating the bean of ${called} needs ${caller}, so a parameter would make a cycle and stop start-up.`);
    }
    if (isDeferred && isLazy(program, bean)) {
        return withheld('lazy', `${called} is ${code('@Lazy')} and this call does not always run, but a parameter would always create the bean.`);
    }
    if (isDeferred && mayNeedItsCaller(program, bean, host)) {
        return withheld('possible-cycle', `This call runs later or only sometimes. A parameter would create the bean before ${caller}, and a cycle through beans outside the repository cannot be ruled out.`);
    }
    return undefined;
}
function scopeObstacle(bean, host) {
    const { scope } = bean;
    if (scope.kind === 'singleton' || (scope.kind === 'custom' && scope.isProxied))
        return undefined;
    const which = scope.kind === 'custom'
        ? `the scope ${code(scope.name)} without a proxy of its type`
        : 'a scope that may differ from singleton';
    return {
        kind: 'scope',
        reason: `${code(callOf(bean))} has ${which}, so a parameter would hold on to one instance or fail outside the scope. Inject an ${bean_obstacles_PROVIDER} and ask it each time.`,
        example: asProvider(host, bean, 'getObject')
    };
}

;// CONCATENATED MODULE: ./src/fixes/parameter/compilability.ts








// The places where a call compiles and a variable of the same type does not.
/** `() -> pool` is a `Supplier` but, unlike `() -> pool()`, not a `Runnable`. */
function mustYieldValue(program, { use }) {
    if (use?.kind === 'initializer')
        return yieldsValue(program, use.variable.type);
    if (use?.kind === 'converted')
        return yieldsValue(program, use.type);
    if (use?.kind !== 'argument')
        return false;
    const { of, index } = use;
    if (of.kind === 'call' && !program.calls.targetOf(of))
        return TAKES_VALUE_FUNCTION.has(of.name);
    const takers = of.kind === 'call'
        ? (program.calls.targetOf(of)?.methods ?? [])
        : (program.types.declarationAt(of.type)?.methods ?? []).filter((each) => each.kind === 'constructor' && acceptsCount(each, of.arguments.length));
    const components = of.kind === 'new' ? program.types.declarationAt(of.type) : undefined;
    const lists = takers.map((each) => each.parameters);
    if (components?.kind === 'record')
        lists.push(components.fields.filter((each) => !(0,java_declarations/* isStatic */.Nh)(each)));
    return (lists.length > 0 &&
        lists.every((list) => yieldsValue(program, (list[index] ?? list.at(-1))?.type)));
}
function yieldsValue(program, type) {
    if (!type)
        return false;
    if (isOneOf(program, { ...type, dimensions: 0 }, [...VALUE_FUNCTIONS, ...SPRING_VALUE_FUNCTIONS])) {
        return true;
    }
    const declaration = program.types.declarationAt(type);
    if (!declaration || !(0,java_declarations/* isInterface */.S2)(declaration))
        return false;
    const abstract = program.types
        .ancestryOf(declaration)
        .seen.flatMap((each) => each.methods.filter((method) => !method.hasBody));
    return abstract.length > 0 && abstract.every((method) => method.returnType?.name !== 'void');
}
/** A checked exception that is caught around the call and that nothing else is known to throw. */
function orphanedCatch(program, call) {
    const { body } = call.scope.method;
    const thrownBy = (each) => program.calls.methodOf(each)?.thrown ?? [];
    // An anonymous class's initialiser throws into the method around it.
    const around = (0,java_declarations/* enclosingMethods */.zP)(call.scope.method)
        .flatMap((each) => each.body.tries)
        .filter(({ guarded }) => encloses(guarded, call));
    if (around.length === 0 || !body.calls.some((c) => encloses(call, c) && thrownBy(c).length > 0)) {
        return undefined;
    }
    const isStillThrown = (block, caught) => body.calls
        .filter((other) => other.timing !== 'later' && !beanCallOf(program, other))
        .filter((other) => body.tries.findLast(({ guarded }) => encloses(guarded, other)) === block)
        .flatMap(thrownBy)
        .some((type) => isSubtype(program.types, program.types.resolve(type), program.types.resolve(caught)));
    return around
        .flatMap((block) => block.caught.filter((caught) => !isStillThrown(block, caught)))
        .find((caught) => !isAlwaysCatchable(program, caught));
}
function isAlwaysCatchable(program, type) {
    const isGeneral = program.types.is(type, 'java.lang.Exception', 'java.lang.Throwable');
    const isSprings = program.types.resolve(type).names.every((name) => UNCHECKED_PACKAGES.test(name));
    return isGeneral || isSprings || isOneOf(program, type, UNCHECKED_EXCEPTIONS);
}

;// CONCATENATED MODULE: ./src/fixes/parameter/call-obstacles.ts









/** Why a variable cannot stand in the place of this call, whatever supplies the variable. */
function callObstacle(program, beanCall, host) {
    const { call, bean, bypass } = beanCall;
    const called = code(callOf(bean));
    if (bypass?.doubt?.kind === 'inherited-name') {
        return {
            kind: 'uncertain-callee',
            reason: `If the bean is meant, add it as a parameter of ${code(`${host.name}()`)} and use that here.`,
            example: asPlainParameter(host, bean)
        };
    }
    if (beanCall.target.via === 'super' && isOverriddenHere(program, beanCall)) {
        return {
            kind: 'overridden-callee',
            reason: `The bean is made by the override, so injecting it would give another object than ${code(`super.${callOf(bean)}`)} builds. Move what both need into a method without ${code('@Bean')}.`,
            example: asSharedFactory(bean)
        };
    }
    if (!passesOnlyDependencies(program, beanCall)) {
        return {
            kind: 'own-arguments',
            reason: `The call does not pass ${called} the arguments that Spring would, so the bean may differ from what it builds. Inject the bean if that is meant; otherwise move the construction to a method without ${code('@Bean')}.`,
            example: asSharedFactory(bean)
        };
    }
    if (call.use?.kind === 'discarded') {
        return {
            kind: 'bare-statement',
            reason: `The result is not used, so there is nothing for a parameter to replace. Delete the call; if it is there to have the bean created first, say so with ${code('@DependsOn')}.`,
            example: `@DependsOn(${quotedName(bean)})`
        };
    }
    if (call.use?.kind === 'resource') {
        return {
            kind: 'closed-resource',
            reason: `The ${code('try')} statement would close the shared bean. Inject it and leave the closing to Spring, or build a separate one in a method without ${code('@Bean')}.`,
            example: asSharedFactory(bean)
        };
    }
    if (bean.scope.kind === 'custom' && call.use?.kind === 'receiver' && call.timing !== 'later') {
        return {
            kind: 'scope',
            reason: `The bean is used right here, where its ${code(bean.scope.name)} scope may not be active. Inject an ${code('ObjectProvider')} and ask it only within the scope.`,
            example: asProvider(host, bean, 'getObject')
        };
    }
    const lambda = call.use?.kind === 'lambda-body' ? call.use.of : undefined;
    if ([call.isReference ? call : undefined, lambda].some((each) => each && !mustYieldValue(program, each))) {
        return {
            kind: 'unknown-function-type',
            reason: `The function's type does not show that its result is used, and if it is not, a variable in place of ${called} does not compile. Inject an ${code('ObjectProvider')}, whose ${code('getObject()')} fits either way.`,
            example: asProvider(host, bean, 'getObject')
        };
    }
    const orphan = orphanedCatch(program, call);
    return (orphan && {
        kind: 'orphaned-catch',
        reason: `Without the call, nothing may be left to throw the ${code(typeText(orphan))} that is caught here, which does not compile. Inject the bean and remove that ${code('catch')}.`,
        example: asPlainParameter(host, bean)
    });
}
function isOverriddenHere(program, { target, bean }) {
    return program.usages
        .redeclarationsOf(bean.method)
        .some((override) => program.types.ancestryOf(override.owner).seen.includes(target.type));
}
function passesOnlyDependencies(program, { call, bean }, visited = new Set()) {
    const { parameters } = bean.method;
    const isDependency = (argument, parameter) => {
        if (!argument)
            return false;
        const inner = argument.kind === 'call' && !argument.isReference && beanCallOf(program, argument);
        if (inner) {
            return (receivesBean(program, parameter, inner.bean) &&
                passesOnlyDependencies(program, inner, visited));
        }
        const point = injectionPointBehind(program, argument);
        if (point)
            return receiveSameValue(program, point, parameter);
        // A local or a helper's parameter that only holds such a value.
        const variable = variableOf(program.types, argument);
        if (!variable ||
            variable.kind === 'field' ||
            assignmentsTo(program.types, variable).length > 0) {
            return false;
        }
        if (visited.has(variable))
            return false;
        visited.add(variable);
        const values = variable.initializer ? [variable.initializer] : argumentsFor(program, variable);
        const result = values.length > 0 && values.every((value) => isDependency(value, parameter));
        visited.delete(variable);
        return result;
    };
    return (call.arguments.length === parameters.length &&
        parameters.every((parameter, index) => isDependency(call.arguments[index], parameter)));
}
/** The method that can take a parameter for the call: past lambdas, anonymous and local classes. */
function hostOf(program, call) {
    const isCapturing = ({ owner, modifiers }) => !modifiers.has('static') &&
        owner.scope.method !== undefined &&
        owner.kind === 'class' &&
        beansIn(program, owner).length === 0;
    return (0,java_declarations/* enclosingMethods */.zP)(call.scope.method).find((each) => !isCapturing(each)) ?? call.scope.method;
}

;// CONCATENATED MODULE: ./src/fixes/parameter/signature-obstacles.ts












const USE_PROVIDER_FIELD = `Inject an ${code('ObjectProvider')} into a field and ask it for the bean here.`;
/** Why the method cannot be given a parameter for the bean. Its calls in this file are not judged. */
function signatureObstacle(program, host, bean) {
    return kindObstacle(program, host, bean) ?? usageObstacle(program, host, bean);
}
/** The same for a method that is not a bean method, which has no parameter to reuse either. */
function hostObstacle(program, host, bean) {
    return beanOf(program, host) ? undefined : kindObstacle(program, host, bean);
}
/** One line on what a changed signature could not be checked against. */
function signatureCaveat(program, hosts) {
    const names = (methods) => listOf(methods.map(({ name }) => code(`${name}()`)));
    const unsearched = hosts.filter((host) => !program.usages.callersOf(host).complete);
    if (unsearched.length > 0) {
        return `Only a part of the repository could be searched for calls to and overrides of ${names(unsearched)}; with a checkout, all of it is.`;
    }
    const exposed = hosts.filter(({ owner, modifiers }) => owner.modifiers.has('public') &&
        !(0,java_declarations/* isFinal */.dR)(owner) &&
        ((0,java_declarations/* isInterface */.S2)(owner) || modifiers.has('public') || modifiers.has('protected')));
    if (exposed.length === 0)
        return undefined;
    return `Code outside this repository was not checked for calls to and overrides of ${names(exposed)}.`;
}
function kindObstacle(program, host, bean) {
    const caller = code(`${host.name}()`);
    const isBeanMethod = beanOf(program, host) !== undefined;
    if (!isBeanMethod && beansIn(program, host.owner).length === 0 && !host.owner.scope.owner) {
        return {
            kind: 'not-a-configuration',
            reason: `Inject the bean itself into ${code(host.owner.name)}, rather than going through ${code(bean.method.owner.name)}.`,
            example: asConstructorParameter(host, bean)
        };
    }
    if (host.kind !== 'method') {
        return {
            kind: 'constructor',
            reason: `This code runs while ${code(host.owner.name)} is being constructed, before its beans exist. Move it into the ${code('@Bean')} method that needs it, and give that method the bean as a parameter.`
        };
    }
    const [overridden] = overriddenBy(program.types, host);
    if (overridden || host.annotations.some((each) => annotationName(each) === 'Override')) {
        const why = `${caller} overrides a method, so its signature is fixed.`;
        const configurer = isBeanMethod ? undefined : configurerOf(host);
        if (!configurer)
            return withField('override', why, host, bean);
        return {
            kind: 'override',
            reason: `${why} Instead of implementing ${code(typeText(configurer))} here, return one from a ${code('@Bean')} method that takes the bean as a parameter.`,
            example: asConfigurerBean(host, bean, configurer)
        };
    }
    const declarer = possibleLibraryDeclarer(program, host);
    if (declarer) {
        return {
            kind: 'possible-override',
            reason: `${caller} may override a method of ${code(typeText(declarer))}, whose source is not in the repository. If it does not, add the bean as a parameter.`,
            example: isBeanMethod ? asPlainParameter(host, bean) : asHelperParameter(host, bean)
        };
    }
    const callback = host.annotations.find((each) => isCallback(annotationName(each), isBeanMethod));
    if (callback) {
        return withField('callback', `${caller} is called by way of ${code(`@${annotationName(callback)}`)}, so its signature is fixed.`, host, bean);
    }
    if (hasAnnotation(program, host, VALUE)) {
        return withField('fixed-signature', `The ${code('@Value')} on ${caller} would apply to a new parameter too.`, host, bean);
    }
    if (isBeanMethod || (0,java_declarations/* isPrivate */.Gw)(host))
        return undefined;
    return {
        kind: 'shared-helper',
        reason: `${caller} is neither a bean method nor private, so anything may call it. Make it private and pass the bean down from the ${code('@Bean')} methods that use it.`,
        example: asHelperParameter(host, bean)
    };
}
function usageObstacle(program, host, bean) {
    const caller = code(`${host.name}()`);
    const { unit } = host.owner.scope;
    const [override] = (0,java_declarations/* isPrivate */.Gw)(host) ? [] : program.usages.redeclarationsOf(host);
    if (override) {
        const where = code(override.owner.name || override.owner.scope.unit.file.path);
        return withField('overridden', `${caller} is overridden in ${where}, which a new parameter would break.`, host, bean);
    }
    const { items, unreadable } = program.usages.callersOf(host);
    const [elsewhere] = [
        ...items.filter((call) => call.scope.unit !== unit).map((call) => call.scope.unit.file.path),
        ...unreadable
    ];
    if (elsewhere !== undefined) {
        return {
            kind: 'called-elsewhere',
            reason: `${caller} is also called from ${code(elsewhere)}, which a new parameter would break. Add the parameter and change that call with it.`,
            example: asPlainParameter(host, bean)
        };
    }
    if (mayCollide(program, host, bean)) {
        return {
            kind: 'overload',
            reason: `With another parameter, ${caller} could clash with an overload or change which one is chosen. Give it a name of its own, then add the parameter.`,
            example: asPlainParameter(host, bean)
        };
    }
    const takesRuntimeArguments = beanOf(program, host)?.scope.kind === 'prototype' &&
        host.parameters.some(({ type }) => !type || !isBeanType(program, type) || isAskedWithArguments(program, host));
    if (!takesRuntimeArguments)
        return undefined;
    return withField('runtime-arguments', `${caller} is a prototype whose arguments may come from ${code('getBean(…)')}, which a new parameter would break.`, host, bean);
}
function withField(kind, why, host, bean) {
    return { kind, reason: `${why} ${USE_PROVIDER_FIELD}`, example: asProviderField(host, bean) };
}
function configurerOf({ owner }) {
    const [only, other] = owner.supertypes;
    return only && !other && !owner.superclass && /Configurer$/.test(only.name) ? only : undefined;
}
function isCallback(annotation, isBeanMethod) {
    if (isBeanMethod)
        return CALLBACK_ANNOTATIONS.test(annotation);
    return !/^(SuppressWarnings|SafeVarargs|Deprecated|SneakyThrows|Nullable|NonNull|Nonnull|NotNull)$/.test(annotation);
}
function isBeanType(program, type) {
    const { beans, components } = candidatesFor(program, type);
    return program.types.declarationAt(type) !== undefined && beans.length + components.length > 0;
}
function isAskedWithArguments({ types }, { returnType }) {
    const { items } = types.locator.filesMentioning((0,sketch/* simpleName */.ct)(returnType?.name ?? ''));
    return items.some(({ text }) => /getObject\(\s*[^\s)]|getBean\([^()]*,/.test(text));
}
function mayCollide(program, host, bean) {
    const { types, usages } = program;
    const { owner, name, parameters } = host;
    const inherited = memberMethods(types, owner, name);
    const below = usages.subtypesOf(owner).items.flatMap((type) => declaredMethods(type, name));
    const added = bean.method.returnType && types.resolve(bean.method.returnType);
    const passesNull = callsNamed(owner.scope.unit, name).some((call) => call.arguments.some((argument) => argument.kind === 'literal' && argument.type === 'null'));
    return [...inherited, ...below].some((other) => {
        if (other === host)
            return false;
        // Among overloaded bean methods, Spring picks by the number of parameters.
        if (beanOf(program, other) || (0,java_declarations/* isVarargs */.Du)(other) || (0,java_declarations/* isVarargs */.Du)(host) || passesNull)
            return true;
        return other.parameters
            .slice(parameters.length)
            .some(({ type }) => !type || !added || isSubtype(types, added, types.resolve(type)) !== false);
    });
}

;// CONCATENATED MODULE: ./src/fixes/parameter/steps.ts














/** Makes each step once, and says what it takes or what stands in its way. */
class Steps {
    program;
    isSuppressed;
    replacements = new Map();
    supplies = new Map();
    outcomes = new Map();
    constructor(program, isSuppressed) {
        this.program = program;
        this.isSuppressed = isSuppressed;
    }
    replace(beanCall) {
        const { call, bean } = beanCall;
        return (0,collections/* cached */.PO)(this.replacements, call, () => {
            return { kind: 'replace', host: hostOf(this.program, call), bean, call, beanCall };
        });
    }
    outcomeOf(step) {
        return (0,collections/* cached */.PO)(this.outcomes, step, () => {
            if (step.kind === 'supply')
                return this.supplyOutcome(step.host, step.bean, step.isDeferred);
            const obstacle = step.kind === 'replace' ? this.replaceObstacle(step.beanCall, step.host) : undefined;
            if (obstacle)
                return { obstacle };
            const { call, host, bean } = step;
            const isDeferred = call.timing !== 'always' ||
                call.scope.method !== host ||
                (step.kind === 'pass' && step.isDeferred);
            return { requires: [this.supply(host, bean, isDeferred)] };
        });
    }
    supply(host, bean, isDeferred) {
        const byBean = (0,collections/* cached */.PO)(this.supplies, host, () => new Map());
        const variants = (0,collections/* cached */.PO)(byBean, bean, () => []);
        return (variants[Number(isDeferred)] ??= { kind: 'supply', host, bean, isDeferred });
    }
    replaceObstacle(beanCall, host) {
        const { bean, variants, isAlwaysBean } = beanCall;
        // Where no parameter is possible at all, that is the reason to give.
        const obstacle = hostObstacle(this.program, host, bean) ??
            callObstacle(this.program, beanCall, host) ??
            callSiteAbsence(this.program, beanCall, host);
        if (obstacle)
            return obstacle;
        const { types } = this.program;
        const declared = bean.method.returnType;
        const isAlike = ({ names, method: { returnType } }) => names[0] === bean.names[0] &&
            !!declared &&
            !!returnType &&
            isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true;
        if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
            return {
                kind: 'overridden-callee',
                reason: `Subclasses define ${code(callOf(bean))} differently, so no one parameter fits them all. Make it a bean of one name and type in each, then add the parameter.`,
                example: asPlainParameter(host, bean)
            };
        }
        return variants
            .filter((each) => each !== bean)
            .map((each) => injectionObstacle(this.program, each, host))
            .find(Boolean);
    }
    supplyOutcome(host, bean, isDeferred) {
        const { program } = this;
        if (existingParameter(program, host, bean))
            return { requires: [] };
        const own = beanOf(program, host);
        const obstacle = signatureObstacle(program, host, bean) ??
            (own &&
                (injectionObstacle(program, bean, host) ??
                    timingObstacle(program, bean, host, isDeferred))) ??
            spellingObstacle(program, bean, host);
        if (obstacle)
            return { obstacle };
        const calls = program.usages.callersOf(host).items;
        const requires = calls.map((call) => this.stepAtCaller(call, host, bean, isDeferred));
        const stuck = calls[requires.indexOf(undefined)];
        if (stuck)
            return { obstacle: blockedBy(stuck, host, bean, own !== undefined) };
        if (own || calls.length > 0)
            return { requires: requires.filter((step) => step !== undefined) };
        const reason = `No bean method calls ${code(`${host.name}()`)}, so there is none to pass the bean down from. Delete it if it is unused.`;
        return { obstacle: { kind: 'unused-helper', reason } };
    }
    /** What becomes of a call to `callee`, which gains a parameter for `bean`. */
    stepAtCaller(call, callee, bean, isDeferred) {
        const { program } = this;
        if (program.calls.methodOf(call) !== callee)
            return undefined;
        const own = beanOf(program, callee);
        if (own && own.scope.kind !== 'prototype') {
            const beanCall = this.isSuppressed(call) ? undefined : beanCallOf(program, call);
            return beanCall && this.replace(beanCall);
        }
        if (call.isReference)
            return undefined;
        return { kind: 'pass', host: hostOf(program, call), bean, call, helper: callee, isDeferred };
    }
}
/** The reason for a step whose method is called at a place that cannot be changed with it. */
function blockedBy(call, callee, bean, isBeanMethod) {
    const line = call.scope.unit.file.lineAt(call.start);
    return {
        kind: 'caller-is-called',
        reason: `${code(`${callee.name}()`)} would gain a parameter, but the call to it in line ${line} cannot safely be changed to match. Settle that call first, then add the parameter.`,
        example: isBeanMethod ? asPlainParameter(callee, bean) : asHelperParameter(callee, bean)
    };
}
/** A parameter of the bean method that holds the bean throughout its body. */
function existingParameter(program, host, bean) {
    const { types } = program;
    const { returnType } = bean.method;
    if (!returnType || !beanOf(program, host))
        return undefined;
    const isHidden = ({ name }) => (0,java_declarations/* methodsWithin */.qR)(host)
        .slice(1)
        .flatMap((inner) => inner.body.calls)
        .some((call) => variableNamed(types, name, call.scope, call.start)?.scope.method !== host);
    return host.parameters.find((each) => each.type &&
        sameType(types, each.type, returnType) &&
        receivesBean(program, each, bean) &&
        assignmentsTo(types, each).length === 0 &&
        !isHidden(each));
}

;// CONCATENATED MODULE: ./src/fixes/parameter/javadoc.ts




const LINK = /@(?:link|linkplain|see)\s+(\w*)#(\w+)(\([^()\r\n]*\))/g;
const linksByMethod = new WeakMap();
const commentsByNextCode = new WeakMap();
/** Adds `@param` lines, where the method's Javadoc already lists a parameter. */
function documentParameters(method, added) {
    const { unit } = method.owner.scope;
    const { file } = unit;
    const comment = commentBefore(unit, method.start);
    const text = comment ? file.slice(comment) : '';
    const tags = [...text.matchAll(/^([ \t]*\*?[ \t]*)@param[ \t]+([^\s<]+)/gm)];
    const last = tags.at(-1);
    if (!comment || !text.startsWith('/**') || !last)
        return undefined;
    const precedesLast = method.parameters.at(-1)?.isVarargs && method.parameters.at(-1)?.name === last[2];
    // The tag's text runs to the next tag, blank line or the comment's last line.
    const rest = text.slice(last.index + 1);
    const next = /[\r\n][ \t]*(\*[ \t]*(?=[@\r\n])|\*+\/|@)/.exec(rest);
    if (!next && !precedesLast)
        return undefined;
    const within = precedesLast ? last.index : last.index + 2 + (next?.index ?? 0);
    const { start } = lineAround(file, comment.start + within);
    const newline = newlineAt(file, comment.start);
    const lines = added.map(({ name, meaning }) => `${last[1] ?? ''}@param ${name} ${meaning}${newline}`);
    return insertAt(start, lines.join(''));
}
/** `{@link #client()}` would dangle, and fail a Javadoc build. `{@link #client}` fits any signature. */
function shortenLinks({ name, owner }) {
    if (declaredMethods(owner, name).length > 1)
        return [];
    const { unit } = owner.scope;
    const links = (0,collections/* cached */.PO)(linksByMethod, unit, () => {
        const all = unit.comments.flatMap((comment) => Array.from(unit.file.slice(comment).matchAll(LINK), (match) => {
            const [whole, type = '', method = '', list = ''] = match;
            const end = comment.start + match.index + whole.length;
            return { type, method, start: end - list.length, end };
        }));
        return (0,collections/* groupBy */.$z)(all, ({ method }) => method);
    });
    const isOwn = (link) => link.type === owner.name || (link.type === '' && (!owner.scope.owner || encloses(owner, link)));
    return (links.get(name) ?? []).filter(isOwn).map(({ start, end }) => ({ start, end, text: '' }));
}
function commentBefore(unit, offset) {
    const index = (0,collections/* cached */.PO)(commentsByNextCode, unit, () => {
        const space = /\s*/y;
        return new Map(unit.comments.map((comment) => {
            space.lastIndex = comment.end;
            space.test(unit.file.text);
            return [space.lastIndex, comment];
        }));
    });
    return index.get(offset);
}

;// CONCATENATED MODULE: ./src/fixes/parameter/write.ts














/** Beyond this many, a description counts things instead of naming them. */
const MAX_NAMED = 3;
/** Turns steps that belong together into edits. */
function writeFix(program, steps) {
    const changes = [...(0,collections/* groupBy */.$z)(steps, (step) => step.host)]
        .map(([host, own]) => ({ host, steps: own, bindings: bind(program, host, own) }))
        .sort((a, b) => a.host.start - b.host.start);
    const byHost = new Map(changes.map((change) => [change.host, change]));
    const { unit } = (0,collections/* required */.mw)(changes[0]).host.owner.scope;
    const write = (mayImport) => {
        const speller = new Speller(program, unit, mayImport);
        const edits = changes.flatMap((change) => [
            ...signatureEdits(program, change, speller),
            ...bodyEdits(change, byHost).map((edit) => ({ ...edit, role: 'change' }))
        ]);
        return [...speller.importEdits(), ...edits].sort((a, b) => a.start - b.start || a.end - b.end);
    };
    const extended = changes.filter(({ bindings }) => bindings.some((each) => each.isNew));
    return {
        path: unit.file.path,
        description: describe(changes, extended),
        edits: write(true),
        editsWithoutImports: write(false),
        caveat: signatureCaveat(program, extended.map(({ host }) => host))
    };
}
function bind(program, host, steps) {
    const uses = steps
        .filter((step) => step.kind !== 'supply')
        .sort((a, b) => a.call.start - b.call.start);
    const taken = takenNames(program, host);
    return [...(0,collections/* groupBy */.$z)(uses, (step) => step.bean)].map(([bean, own]) => {
        const locals = own.flatMap((step) => (step.kind === 'replace' && aliasOf(program, step.call, bean, host)) || []);
        const existing = existingParameter(program, host, bean);
        if (existing) {
            // A local of the parameter's name is what a half-committed fix leaves behind.
            return {
                bean,
                name: existing.name,
                isNew: false,
                promoted: locals.filter((local) => local.name === existing.name)
            };
        }
        const [free, promoted = []] = [...(0,collections/* groupBy */.$z)(locals, (local) => local.name)].find(([name, same]) => !takenNames(program, host, same).has(name)) ?? [];
        const name = free ?? freeName(naturalName(bean), taken);
        taken.add(name);
        return { bean, name, isNew: true, promoted };
    });
}
/** The local that the call initialises, if it is no more than another name for the bean. */
function aliasOf({ types }, { use }, bean, host) {
    const local = use?.kind === 'initializer' ? use.variable : undefined;
    const { returnType } = bean.method;
    if (!local?.statement || !returnType || local.scope.method !== host)
        return undefined;
    const isPlain = local.annotations.length === 0 && assignmentsTo(types, local).length === 0;
    return isPlain && (!local.type || sameType(types, local.type, returnType)) ? local : undefined;
}
function signatureEdits(program, { host, bindings }, speller) {
    const added = bindings.filter((each) => each.isNew);
    if (added.length === 0)
        return [];
    const scope = (0,java_declarations/* scopeOf */.Od)(host);
    const isInjected = beanOf(program, host) !== undefined;
    const areFinal = host.parameters.length > 0 && host.parameters.every((p) => p.modifiers.has('final'));
    const declarations = added.map(({ bean, name }) => {
        const isSameClass = bean.definition.owner === host.owner;
        const qualifier = isInjected && needsQualifier(program, bean)
            ? `@${speller.name(QUALIFIER, scope)}(${qualifierValue(program, bean, isSameClass)}) `
            : '';
        const type = speller.type((0,collections/* required */.mw)(bean.method.returnType), scope);
        return `${qualifier}${areFinal ? 'final ' : ''}${type} ${name}`;
    });
    const meanings = added.map(({ bean, name }) => ({
        name,
        meaning: `the {@code ${bean.method.name}} bean`
    }));
    const javadoc = documentParameters(host, meanings);
    const standsAlone = program.usages.callersOf(host).items.length === 0 &&
        !added.some((each) => each.promoted.length > 0);
    const role = standsAlone ? 'preparation' : 'change';
    return [
        ...(javadoc ? [javadoc] : []),
        ...shortenLinks(host),
        addParameters(host, declarations)
    ].map((edit) => ({
        ...edit,
        role
    }));
}
function bodyEdits({ host, steps, bindings }, changes) {
    const { file } = host.owner.scope.unit;
    const bindingOf = (bean) => (0,collections/* required */.mw)(bindings.find((each) => each.bean === bean));
    const replacements = steps.flatMap((step) => {
        if (step.kind !== 'replace')
            return [];
        const { name, promoted } = bindingOf(step.bean);
        const { start, end, isReference } = step.call;
        const statement = promoted.find(({ initializer }) => initializer === step.call)?.statement;
        if (statement)
            return [removeStatement(file, statement)];
        return [{ start, end, text: isReference ? `() -> ${name}` : name }];
    });
    const helperCalls = new Map(steps.flatMap((s) => (s.kind === 'pass' ? [[s.call, s.helper]] : [])));
    const passes = [...helperCalls].map(([call, helper]) => {
        const wanted = (0,collections/* required */.mw)(changes.get(helper)).bindings.filter((each) => each.isNew);
        return addArguments(call, helper, wanted.map(({ bean }) => bindingOf(bean).name).join(', '));
    });
    return [...replacements, ...passes];
}
function addArguments(call, helper, names) {
    const position = helper.parameters.length - Number((0,java_declarations/* isVarargs */.Du)(helper));
    const previous = call.argumentSpans[position - 1];
    if (previous)
        return insertAt(previous.end, `, ${names}`);
    const first = call.argumentSpans[0];
    return first ? insertAt(first.start, `${names}, `) : insertAt(call.argumentList.start, names);
}
function describe(changes, extended) {
    const namesOf = (bindings) => (0,collections/* unique */.Am)(bindings.map(({ name }) => code(name)));
    if (extended.length === 0) {
        const names = namesOf(changes.flatMap((change) => change.bindings));
        return `Use ${listOf(names)} instead, which Spring already passes in.`;
    }
    const clauses = extended.map(({ host, bindings }) => {
        const names = namesOf(bindings.filter((each) => each.isNew));
        const what = names.length > MAX_NAMED ? `${names.length} beans` : listOf(names);
        return `${what} as ${names.length > 1 ? 'parameters' : 'a parameter'} of ${code(`${host.name}()`)}`;
    });
    const taken = clauses.length > MAX_NAMED
        ? `the beans as parameters of ${clauses.length} methods`
        : clauses.join(', and ');
    const isOne = (0,collections/* unique */.Am)(extended.flatMap(({ bindings }) => bindings.map(({ bean }) => bean))).length === 1;
    return `Take ${taken} instead, so that Spring passes in its own ${isOne ? 'instance' : 'instances'}.`;
}

;// CONCATENATED MODULE: ./src/fixes/parameter/plan.ts





/**
 * The parameter fix for each of a file's calls, or the reason that there is none. Calls whose edits
 * depend on each other, or lie in one method, share a fix.
 */
function planParameterFixes(program, calls, isSuppressed) {
    const steps = new Steps(program, isSuppressed);
    const requirements = (step) => {
        const outcome = steps.outcomeOf(step);
        return 'requires' in outcome ? outcome.requires : [];
    };
    const roots = calls.map((call) => steps.replace(call));
    const blocked = findBlocked(program, steps, (0,collections/* reachable */.Gq)(roots, requirements));
    const viable = new Map(roots.flatMap((step) => blocked.has(step) || step.kind !== 'replace' ? [] : [[step.call, step]]));
    // In `client(pool())` the inner call goes away with the outer one.
    const effective = (step) => {
        const use = step.kind === 'replace' ? step.call.use : undefined;
        const outer = use?.kind === 'argument' && use.of.kind === 'call' ? viable.get(use.of) : undefined;
        return outer ? effective(outer) : step;
    };
    const next = (step) => requirements(step).map(effective);
    const taken = [...(0,collections/* reachable */.Gq)([...viable.values()].map(effective), next)];
    const fixes = new Map();
    for (const group of groupByConnectedHosts(taken, next)) {
        const fix = writeFix(program, group);
        for (const { host } of group)
            fixes.set(host, fix);
    }
    return new Map(calls.flatMap((call) => {
        const step = steps.replace(call);
        const result = blocked.get(step) ?? fixes.get(step.host);
        return result ? [[call, result]] : [];
    }));
}
/** An obstacle blocks its step, and every step that requires that one. */
function findBlocked(program, steps, all) {
    const blocked = new Map();
    const dependants = new Map();
    for (const step of all) {
        const outcome = steps.outcomeOf(step);
        if ('obstacle' in outcome)
            blocked.set(step, outcome.obstacle);
        else
            for (const required of outcome.requires)
                (0,collections/* cached */.PO)(dependants, required, () => []).push(step);
    }
    for (const [step, obstacle] of blocked) {
        for (const dependant of dependants.get(step) ?? []) {
            if (blocked.has(dependant))
                continue;
            // A helper's reason is about the same bean and can stand; another bean's would mislead.
            const isOtherBean = step.kind === 'replace' && dependant.kind === 'supply';
            const isBeanMethod = beanOf(program, dependant.host) !== undefined;
            blocked.set(dependant, isOtherBean ? blockedBy(step.call, dependant.host, dependant.bean, isBeanMethod) : obstacle);
        }
    }
    return blocked;
}
function groupByConnectedHosts(steps, next) {
    const neighbours = new Map();
    for (const step of steps) {
        for (const { host } of next(step)) {
            (0,collections/* cached */.PO)(neighbours, step.host, () => []).push(host);
            (0,collections/* cached */.PO)(neighbours, host, () => []).push(step.host);
        }
    }
    const components = new Components((host) => neighbours.get(host) ?? []);
    return [...(0,collections/* groupBy */.$z)(steps, (step) => components.of(step.host)).values()];
}

;// CONCATENATED MODULE: ./src/spring/proxyability.ts






/**
 * Final classes and methods follow `ConfigurationClass.validate` and `BeanMethod.validate`; the
 * others fail later, in CGLIB. In Spring 6.2 and later a class without instance bean methods is not proxied at all.
 */
const proxyBarriersOf = memoised((program, type) => {
    const methods = beansIn(program, type)
        .map((bean) => bean.method)
        .filter((method) => !(0,java_declarations/* isStatic */.Nh)(method));
    if (methods.length === 0)
        return [];
    const barriers = methods.flatMap((method) => {
        const modifier = (0,java_declarations/* isPrivate */.Gw)(method)
            ? 'private'
            : method.modifiers.has('final')
                ? 'final'
                : undefined;
        return modifier ? [{ kind: 'method', method, modifier }] : [];
    });
    const constructors = type.methods.filter((method) => method.kind === 'constructor');
    // Lombok writes a constructor that the source does not show.
    const isGenerated = type.annotations.some(({ type: { name } }) => name.endsWith('ArgsConstructor'));
    if ((0,java_declarations/* isFinal */.dR)(type))
        barriers.push({ kind: type.kind === 'record' ? 'record' : 'final' });
    else if (type.modifiers.has('sealed'))
        barriers.push({ kind: 'sealed' });
    if (type.kind !== 'record' && !isGenerated && constructors.every(java_declarations/* isPrivate */.Gw)) {
        if (constructors.length > 0)
            barriers.push({ kind: 'private-constructor' });
        else if ((0,java_declarations/* isPrivate */.Gw)(type))
            barriers.push({ kind: 'private-class' });
    }
    return barriers;
});
/** Whether it can be shown that nothing calls a bean method of the class. */
function nothingReliesOnProxy(program, type) {
    const { types, usages } = program;
    const subtypes = usages.subtypesOf(type);
    const family = [type, ...subtypes.items];
    const hasUnseenCode = family.some((each) => types.ancestryOf(each).unseen.some((supertype) => !knownMethodsOf(program, supertype)));
    if (!subtypes.complete || hasUnseenCode)
        return false;
    const expressions = types.locator.filesMentioning('#{').items;
    return family
        .flatMap((each) => beansIn(program, each))
        .filter(({ method }) => !(0,java_declarations/* isStatic */.Nh)(method))
        .every(({ method }) => {
        const slot = [method, ...overriddenBy(types, method)];
        // Whoever holds the interface, Spring included, may call a method that implements it.
        const isCallback = possibleLibraryDeclarer(program, method) !== undefined ||
            method.annotations.some(({ type: { name } }) => CALLBACK_ANNOTATIONS.test(name));
        const isInExpression = expressions.some((file) => file.text.includes(`.${method.name}(`));
        return !isCallback && !isInExpression && slot.every((each) => isUncalled(program, each));
    });
}
function isUncalled({ usages }, method) {
    const { items, unreadable, complete } = usages.callersOf(method);
    const isOwnSuperCall = (call) => call.receiver?.kind === 'super' && call.scope.method.name === method.name;
    return complete && unreadable.length === 0 && items.every(isOwnSuperCall);
}

;// CONCATENATED MODULE: ./src/fixes/fix.ts

/** A fix that needs no import. */
function simpleFix(file, description, ...changes) {
    const edits = changes.map((edit) => ({ ...edit, role: 'change' }));
    return { path: file.path, description, edits, editsWithoutImports: edits };
}
function isFix(result) {
    return 'edits' in result;
}
/** Applies edits from any number of fixes. Identical edits count once. */
function applyEdits(text, edits) {
    if (haveOverlap(edits))
        throw new Error('Edits overlap');
    let result = '';
    let position = 0;
    for (const edit of inOrder(edits)) {
        result += text.slice(position, edit.start) + edit.text;
        position = edit.end;
    }
    return result + text.slice(position);
}
function haveOverlap(edits) {
    return inOrder(edits).some((edit, index, all) => edit.start < (all[index - 1]?.end ?? 0));
}
function inOrder(edits) {
    const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
    // Insertions at one offset are imports, which belong in alphabetical order.
    return [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end || (0,collections/* compareText */.n6)(a.text, b.text));
}

;// CONCATENATED MODULE: ./src/fixes/proxying.ts












const ATTRIBUTE = 'proxyBeanMethods';
/** The class whose proxy would intercept the call, if it can have one and no other class needs it. */
function curableClass(program, { bypass, bean }) {
    const [only, other] = bypass?.kind === 'unproxied' && !bypass.doubt ? bypass.registrations : [];
    if (!only || other || !isVisibleIn(bean.method, only.type))
        return undefined;
    const { type, mode } = only;
    const isSwitchable = mode.kind === 'unannotated' ||
        (mode.kind === 'switched-off' && program.types.is(mode.configuration.written.type, ...PROXYING));
    const canBeProxied = proxyBarriersOf(program, type).length === 0 && !earlyTriggerOf(program, type);
    return isSwitchable && canBeProxied && !callsBeansTooSoon(program, type) ? type : undefined;
}
/** The second remedy for a direct call. */
const turnProxyingOn = memoised((program, type) => {
    const { unit } = type.scope;
    const { file } = unit;
    const annotation = type.annotations.find((each) => program.types.is(each.type, ...PROXYING));
    const outcome = `so that Spring proxies ${code(type.name)} and answers these calls with its own beans.`;
    if (annotation) {
        const written = file.slice((0,collections/* required */.mw)(annotation.attributes.get(ATTRIBUTE)));
        return simpleFix(file, `Remove ${code(written)}, ${outcome}`, removeAttribute(annotation));
    }
    const write = (mayImport) => {
        const speller = new Speller(program, unit, mayImport);
        const gap = startsLine(file, type.start)
            ? newlineAt(file, type.start) + indentAt(file, type.start)
            : ' ';
        const edit = insertAt(type.start, `@${speller.name(CONFIGURATION, type.scope)}${gap}`);
        return [...speller.importEdits(), { ...edit, role: 'change' }];
    };
    const description = `Add ${code('@Configuration')}, ${outcome}`;
    return { path: file.path, description, edits: write(true), editsWithoutImports: write(false) };
});
/** Undefined where the annotation on the class is not one that takes the attribute. */
function turnProxyingOff(program, type) {
    const annotation = type.annotations.find((each) => program.types.is(each.type, ...PROXYING));
    if (!annotation)
        return undefined;
    const description = `Set ${code(`${ATTRIBUTE} = false`)}, so that Spring uses ${code(type.name)} as it is.`;
    return simpleFix(type.scope.unit.file, description, ...switchOff(annotation));
}
/** A proxy fails on a call that is made before Spring has handed it the bean factory. */
const callsBeansTooSoon = memoised((program, type) => {
    const starts = program.types
        .ancestryOf(type)
        .seen.flatMap((each) => each.methods.filter((m) => m.kind !== 'method'));
    const reached = (0,collections/* reachable */.Gq)(starts, (method) => method.body.calls
        .filter((call) => call.timing !== 'later')
        .flatMap((call) => {
        const target = program.calls.targetOf(call);
        return target?.via === 'self' ? target.methods : [];
    }));
    return [...reached].some((method) => !(0,java_declarations/* isStatic */.Nh)(method) && beanOf(program, method));
});
function removeAttribute(annotation) {
    const all = [...annotation.attributes.values()];
    const own = (0,collections/* required */.mw)(annotation.attributes.get(ATTRIBUTE));
    const [previous, next] = [all[all.indexOf(own) - 1], all[all.indexOf(own) + 1]];
    if (next)
        return { start: own.start, end: next.start, text: '' };
    if (previous)
        return { start: previous.end, end: own.end, text: '' };
    return { start: annotation.type.end, end: annotation.end, text: '' };
}
function switchOff(annotation) {
    const setting = `${ATTRIBUTE} = false`;
    const own = annotation.attributes.get(ATTRIBUTE);
    if (own)
        return [{ start: own.start, end: own.end, text: setting }];
    const last = [...annotation.attributes.values()].at(-1);
    if (!last)
        return [{ start: annotation.type.end, end: annotation.end, text: `(${setting})` }];
    // A lone value needs its name once there is a second attribute.
    const isUnnamed = last.start === last.value.start;
    return [
        ...(isUnnamed ? [insertAt(last.start, 'value = ')] : []),
        insertAt(last.end, `, ${setting}`)
    ];
}

;// CONCATENATED MODULE: ./src/rules/direct-bean-call.ts









const directBeanCall = {
    id: 'direct-bean-call',
    defaultLevel: 'warning',
    title: 'Direct call to a bean method',
    help: 'Where Spring does not proxy the class, a call to a `@Bean` method is plain Java and bypasses the container. Take the bean as a parameter instead, or turn proxying on.',
    aliases: ['java:S6838', 'SpringConfigurationProxyMethods'],
    mayReport: (file, screen) => screen.mayBypassContainer(file),
    check({ program, unit, isSuppressed, mayBeBeanCall }) {
        const bypassing = unit.calls
            .filter((call) => mayBeBeanCall(call.name))
            .flatMap((call) => beanCallOf(program, call) ?? [])
            .filter((each) => each.bypass);
        const open = bypassing.filter(({ call }) => !isSuppressed(call));
        const fixes = (0,collections/* lazy */.RZ)(() => planParameterFixes(program, open, isSuppressed));
        return bypassing.map((beanCall) => {
            const { call, bean } = beanCall;
            const bypass = (0,collections/* required */.mw)(beanCall.bypass);
            const caller = (0,java_declarations/* enclosingMethods */.zP)(call.scope.method).at(-1) ?? call.scope.method;
            return {
                span: call,
                type: caller.owner,
                caller: caller.name,
                callee: bean.method.name,
                message: `${whatHappens(beanCall, bypass)} ${whatItCosts(beanCall, bypass)}`,
                isDoubtful: bypass.doubt !== undefined,
                remedy: () => (0,collections/* required */.mw)(fixes().get(beanCall)),
                causes: () => causesOf(program, beanCall, bypass)
            };
        });
    }
};
function whatHappens(beanCall, bypass) {
    const subject = `call to ${code(callOf(beanCall.bean))} bypasses the Spring container`;
    const { doubt } = bypass;
    if (doubt)
        return `${condition(doubt, beanCall, bypass)}, this ${subject}.`;
    return `This ${subject}, because ${whyNotIntercepted(beanCall, bypass)}.`;
}
function whatItCosts({ bean }, { doubt }) {
    const [name, type] = [
        code(bean.names[0] ?? bean.method.name),
        code(typeText(bean.method.returnType))
    ];
    const runs = `It ${doubt ? 'then runs' : 'runs'} the method again instead of returning the ${name} bean`;
    if (bean.scope.kind === 'custom') {
        return `${runs}, so the ${type} loses its ${code(bean.scope.name)} scope and stays with whoever asked for it.`;
    }
    return `${runs}, so any ${type} that it creates is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`;
}
function whyNotIntercepted({ bean }, { kind, registrations: [first] }) {
    if (kind === 'static')
        return `Spring never intercepts a static ${code('@Bean')} method`;
    if (kind === 'super')
        return `Spring cannot intercept a call through ${code('super')}`;
    const registration = (0,collections/* required */.mw)(first);
    if (kind === 'package-private') {
        return `the proxy of ${code(registration.type.name)} cannot override a package-private method of another package`;
    }
    const isSubclass = registration.type !== bean.method.owner;
    return `${describeMode(registration, isSubclass)} and is not proxied`;
}
function describeMode({ type, mode }, isSubclass = false) {
    const name = `${isSubclass ? 'the subclass ' : ''}${code(type.name)}`;
    switch (mode.kind) {
        case 'switched-off': {
            const { written } = mode.configuration;
            const setting = code('proxyBeanMethods = false');
            if (written.attributes.has('proxyBeanMethods'))
                return `${name} sets ${setting}`;
            return `${name} gets ${setting} from ${code(`@${annotationName(written)}`)}`;
        }
        case 'stereotype':
            return `${name} has ${code(`@${annotationName(mode.annotation)}`)} rather than ${code('@Configuration')}`;
        case 'too-early':
            return mode.method
                ? `${name} is created early for the post-processor ${code(`${mode.method.name}()`)}`
                : `${name} is created early as a registry post-processor`;
        default:
            return `${name} has no ${code('@Configuration')} of its own`;
    }
}
function condition(doubt, { target, bean }, { registrations: [first] }) {
    const owner = code((first?.type ?? target.type).name);
    switch (doubt.kind) {
        case 'no-subclass':
            return `If a subclass of ${owner} is not a proxied ${code('@Configuration')} (none was found in the repository)`;
        case 'unsearched':
            return `Unless ${owner} is used only through a proxied ${code('@Configuration')} subclass (not every file could be searched)`;
        case 'scope':
            return `Unless ${code(callOf(bean))} is a prototype (its scope could not be read)`;
        case 'outside-spring':
            return 'If this code runs in a Spring application';
        case 'inherited-name':
            return `Unless ${code(doubt.supertype)} has a method of the same name`;
        case 'mode': {
            const { mode } = (0,collections/* required */.mw)(first);
            if (mode.kind !== 'unknown') {
                return `When a conditional post-processor has ${owner} created too early to be proxied`;
            }
            if (mode.because === 'value') {
                return `If ${code(mode.name)} is false for ${owner} (its value could not be read)`;
            }
            return `Unless ${code(mode.name)}, which is not in the repository, makes ${owner} a proxied ${code('@Configuration')}`;
        }
    }
}
function causesOf(program, beanCall, bypass) {
    const curable = curableClass(program, beanCall);
    const cost = `they bypass the Spring container, and any object that they create is a second one, without injection, ${code('@PostConstruct')}, AOP proxies or shutdown.`;
    const byMode = bypass.registrations.flatMap((registration) => {
        const lead = bypass.doubt
            ? `Spring may not proxy ${code(registration.type.name)}. If so, direct`
            : `Spring does not proxy this class, because ${describeMode(registration)}. So direct`;
        const message = `${lead} calls to its ${code('@Bean')} methods are plain Java: ${cost}`;
        return placesDeciding(program, registration).map((location, index) => {
            const remedy = index === 0 && curable ? turnProxyingOn(program, curable) : undefined;
            return { location, message, remedy };
        });
    });
    const { definition, annotation } = beanCall.bean;
    const location = definition.owner.scope.unit.file.locate({
        start: annotation.start,
        end: definition.nameSpan.end
    });
    const why = bypass.doubt
        ? 'may not be intercepted. If so,'
        : `are plain Java, because ${whyNotIntercepted(beanCall, bypass)}. So`;
    const message = `Direct calls to the bean method ${code(callOf(beanCall.bean))} ${why} ${cost}`;
    return [...byMode, { location, message }];
}
/** The class's annotation or its header, then whatever elsewhere decides its mode. */
function placesDeciding({ types }, { type, mode }) {
    const { file } = type.scope.unit;
    const header = file.locate({
        start: type.start,
        end: type.supertypes.at(-1)?.end ?? type.nameSpan.end
    });
    if (mode.kind === 'too-early' && mode.method) {
        return [
            mode.method.owner.scope.unit.file.locate({
                start: mode.method.start,
                end: mode.method.nameSpan.end
            }),
            header
        ];
    }
    if (mode.kind !== 'switched-off')
        return [header];
    const constant = mode.value && variableOf(types, mode.value);
    return [
        header,
        ...mode.configuration.chain.slice(0, -1).map((each) => each.type.scope.unit.file.locate(each)),
        ...(constant ? [constant.scope.unit.file.locate(constant)] : [])
    ];
}

;// CONCATENATED MODULE: ./src/rules/needless-proxy.ts







const needlessProxy = {
    id: 'needless-proxy',
    defaultLevel: 'off',
    title: 'Configuration proxy that nothing uses',
    help: 'Spring generates a subclass of a `@Configuration` class only to intercept calls to its bean methods. Where there are none, `proxyBeanMethods = false` spares that work.',
    mayReport: (file, screen) => screen.typesWithBeans(file).some((type) => screen.mayBeProxied(type)),
    check: ({ program, unit }) => unit.types.flatMap((type) => {
        const mode = declaredModeOf(program, type);
        if (mode.kind !== 'full' || (0,java_declarations/* isAbstract */.p3)(type))
            return [];
        const getsProxy = beansIn(program, type).some(({ method }) => !(0,java_declarations/* isStatic */.Nh)(method)) &&
            proxyBarriersOf(program, type).length === 0 &&
            !earlyTriggerOf(program, type);
        const fix = getsProxy ? turnProxyingOff(program, type) : undefined;
        if (!fix || !nothingReliesOnProxy(program, type))
            return [];
        return {
            span: mode.configuration.written,
            type,
            caller: '',
            callee: type.name,
            message: `Spring generates a subclass of ${code(type.name)} at start-up to intercept calls to its ${code('@Bean')} methods, but nothing in the repository calls them.`,
            remedy: () => fix
        };
    })
};

;// CONCATENATED MODULE: ./src/java/instance-state.ts



/** Whether the methods may need an instance of `type` or of a class around it. */
function usesInstanceOf({ types, calls }, methods, type) {
    const outers = (0,java_declarations/* enclosingTypes */.KX)(type);
    const inherited = outers.flatMap((each) => types.ancestryOf(each).seen);
    const hasUnseenMembers = outers.some((each) => types.ancestryOf(each).unseen.length > 0);
    const isImported = (name) => type.scope.unit.imports.some((each) => each.isStatic && each.name.endsWith(`.${name}`));
    return methods.flatMap(java_declarations/* methodsWithin */.qR).some(({ body, ...method }) => {
        const usesField = body.names.some((name) => {
            const variable = variableOf(types, name);
            // An unresolved name in lower case is a field of a library's class, or one from Lombok.
            if (!variable)
                return hasUnseenMembers && /^\p{Ll}/u.test(name.name) && !isImported(name.name);
            const field = inherited.flatMap((each) => each.fields).find((each) => each.name === name.name);
            return (field !== undefined && !(0,java_declarations/* isStatic */.Nh)(field) && (variable === field || variable.kind === 'bound'));
        });
        const usesMethod = body.calls.some((call) => {
            if (call.receiver)
                return false;
            const target = calls.targetOf(call);
            return target
                ? outers.includes(target.type) && !target.methods.every(java_declarations/* isStatic */.Nh)
                : !isImported(call.name);
        });
        const createsInner = body.creations.some((creation) => {
            const created = types.declarationAt(creation.type);
            return created?.placement === 'member' && (0,java_declarations/* isInner */.xf)(created);
        });
        const usesSelf = body.selves.some((self) => outers.some((each) => each === selfType(types, self)));
        const text = type.scope.unit.file.slice(method);
        const usesTypeVariable = outers.some((each) => each.typeParameters.some((name) => mentions(text, name)));
        return usesField || usesMethod || createsInner || usesSelf || usesTypeVariable;
    });
}

;// CONCATENATED MODULE: ./src/rules/non-static-post-processor.ts












const STATIC = code('static');
const nonStaticPostProcessor = {
    id: 'non-static-post-processor',
    defaultLevel: 'warning',
    title: 'Post-processor from an instance bean method',
    help: 'To call an instance method that returns a `BeanFactoryPostProcessor`, Spring creates its class before `@Autowired`, `@Value` and `@PostConstruct` work. Make the method `static`.',
    mayReport: (file, screen) => screen
        .typesWithBeans(file)
        .flatMap((type) => screen.beanMethodsOf(type))
        .some((method) => !method.words.includes('static') && screen.mayReturnPostProcessor(method, file)),
    check: ({ program, unit }) => unit.types
        .flatMap((type) => type.methods)
        .filter((method) => !(0,java_declarations/* isStatic */.Nh)(method) && beanOf(program, method))
        .filter((method) => returnsFactoryPostProcessor(program, method))
        .map((method) => ({
        span: method.nameSpan,
        type: method.owner,
        caller: '',
        callee: method.name,
        message: non_static_post_processor_describe(program, method),
        remedy: () => makeStatic(program, method)
    }))
};
function non_static_post_processor_describe(program, method) {
    const losesProxy = returnsRegistryPostProcessor(program, method) &&
        declaredModeOf(program, method.owner).kind === 'full';
    return (`${code(typeText(method.returnType))} is a bean factory post-processor, so Spring creates ${code(method.owner.name)} very early in order to call ${code(`${method.name}()`)}. ` +
        `That is too early for any ${code('@Autowired')}, ${code('@Value')} or ${code('@PostConstruct')} in the class to work${losesProxy ? ', and too early for the class to be proxied' : ''}.`);
}
function makeStatic(program, method) {
    const { types, usages } = program;
    const { owner } = method;
    const overrides = overriddenBy(types, method).length > 0 ||
        method.annotations.some(({ type }) => type.name === 'Override');
    const isInherited = overrides ||
        possibleLibraryDeclarer(program, method) !== undefined ||
        usages.redeclarationsOf(method).length > 0;
    if (isInherited ||
        !method.hasBody ||
        (0,java_declarations/* isInterface */.S2)(owner) ||
        (0,java_declarations/* isInner */.xf)(owner) ||
        method.hasReceiverParameter) {
        const reason = `The method cannot become ${STATIC} where it stands. Move it to a configuration class of its own, as a ${STATIC} method.`;
        return { kind: 'fixed-signature', reason };
    }
    if (usesInstanceOf(program, [method], owner)) {
        const reason = `The method uses the instance of ${code(owner.name)}. Take what it needs as parameters, such as the ${code('Environment')}, then make it ${STATIC}.`;
        return { kind: 'instance-state', reason };
    }
    const { items, unreadable } = usages.callersOf(method);
    if (items.length + unreadable.length > 0) {
        const reason = `The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it ${STATIC}.`;
        return { kind: 'called-elsewhere', reason };
    }
    const description = `Make the method ${STATIC}, so that Spring can call it without creating the class.`;
    const fix = simpleFix(owner.scope.unit.file, description, addStatic(method, method.headerStart));
    return { ...fix, caveat: signatureCaveat(program, [method]) };
}

;// CONCATENATED MODULE: ./src/rules/unproxyable-configuration.ts












const REFUSES = 'so the application fails to start';
const unproxyableConfiguration = {
    id: 'unproxyable-configuration',
    defaultLevel: 'error',
    title: 'Configuration class that Spring cannot proxy',
    help: 'Spring subclasses a `@Configuration` class to intercept its bean methods, and refuses to start if it cannot. Remove the modifier that is in the way, or set `proxyBeanMethods = false`.',
    mayReport: (file, screen) => screen.typesWithBeans(file).some((type) => {
        const isClosed = ({ words }) => words.some((word) => /^(private|final|record|sealed)$/.test(word));
        const methods = screen.beanMethodsOf(type).filter(({ words }) => !words.includes('static'));
        const constructors = type.methods.filter(({ name }) => name === type.name);
        const mayBeInner = type.outer !== undefined && !type.words.includes('static');
        const isSuspect = mayBeInner || [type, ...constructors].some(isClosed);
        return methods.some(isClosed) || (isSuspect && screen.mayBeProxied(type));
    }),
    check: ({ program, unit }) => unit.types.flatMap((type) => [
        ...classReports(program, type),
        ...type.methods.flatMap((method) => methodReport(program, method) ?? [])
    ])
};
function isProxied(program, type) {
    return !(0,java_declarations/* isAbstract */.p3)(type) && type.kind !== 'enum' && declaredModeOf(program, type).kind === 'full';
}
function classReports(program, type) {
    if (!isComponent(program, type) || !isProxied(program, type))
        return [];
    const name = code(type.name);
    const report = (problem, message, remedy) => {
        return { span: type.nameSpan, type, caller: problem, callee: type.name, message, remedy };
    };
    const reports = proxyBarriersOf(program, type).flatMap((barrier) => {
        if (barrier.kind === 'method')
            return [];
        const message = `Spring has to subclass ${name} to intercept its ${code('@Bean')} methods, but ${WHY[barrier.kind]}, ${REFUSES}.`;
        return report(barrier.kind, message, () => classRemedy(program, type, barrier));
    });
    const { owner } = type.scope;
    const hasBeans = beansIn(program, type).some(({ method }) => !(0,java_declarations/* isStatic */.Nh)(method));
    if (owner && hasBeans && (0,java_declarations/* isInner */.xf)(type) && !mayBeBean(program, owner)) {
        const message = `${name} is not static, so it needs an instance of ${code(owner.name)}, which is not a bean. Component scanning skips it, and registering it stops start-up.`;
        reports.push(report('inner', message, () => unproxyable_configuration_makeStatic(program, type, owner)));
    }
    return reports;
}
const WHY = {
    final: 'it is final',
    record: 'a record is final',
    sealed: 'it is sealed',
    'private-class': 'a private class has a private constructor',
    'private-constructor': 'it has only private constructors'
};
function classRemedy(program, type, { kind }) {
    const [constructor, other] = type.methods.filter((method) => method.kind === 'constructor');
    // A subclass of a sealed type has to say whether it is final.
    const mustBeFinal = type.supertypes.some((each) => program.types.declarationAt(each)?.modifiers.has('sealed'));
    if (kind === 'final' && !mustBeFinal)
        return removeModifiers(type, type, ['final']);
    if (kind === 'private-class')
        return removeModifiers(type, type, ['private']);
    if (kind === 'private-constructor' && constructor && !other) {
        return removeModifiers(type, constructor, ['private']);
    }
    const switchedOff = nothingReliesOnProxy(program, type)
        ? turnProxyingOff(program, type)
        : undefined;
    const reason = `Make it a class that can be extended, or set ${code('proxyBeanMethods = false')} once nothing calls its bean methods directly.`;
    return switchedOff ?? { kind: 'proxy-in-use', reason };
}
function unproxyable_configuration_makeStatic(program, type, owner) {
    const isMovable = type.placement === 'member' && !(0,java_declarations/* isInner */.xf)(owner) && type.memberTypes.length === 0;
    const isCreatedByHand = program.usages
        .filesNaming(type)
        .items.some((file) => file.text.includes(`new ${type.name}`));
    if (isMovable && !isCreatedByHand && !usesInstanceOf(program, type.methods, owner)) {
        return simpleFix(type.scope.unit.file, `Make it ${code('static')}.`, addStatic(type, type.keyword.start));
    }
    const reason = `Make it a static member class that does without the instance of ${code(owner.name)}.`;
    return { kind: 'instance-state', reason };
}
function methodReport(program, method) {
    const modifiers = ['private', 'final'].filter((word) => method.modifiers.has(word));
    if (modifiers.length === 0 || (0,java_declarations/* isStatic */.Nh)(method) || !beanOf(program, method))
        return undefined;
    const proxied = registrationsOf(program, method.owner).items.find(({ type }) => isProxied(program, type));
    if (!proxied)
        return undefined;
    const message = `Spring has to override ${code(`${method.name}()`)} to proxy ${code(proxied.type.name)}, but it is ${modifiers.join(' and ')}, ${REFUSES}.`;
    return {
        span: method.nameSpan,
        type: method.owner,
        caller: '',
        callee: method.name,
        message,
        remedy: () => {
            const mayClash = program.usages.redeclarationsOf(method).length > 0 ||
                (modifiers.includes('private') &&
                    memberMethods(program.types, method.owner, method.name).length > 1);
            if (!mayClash)
                return removeModifiers(method.owner, method, modifiers);
            const reason = `Another method has the same name, and calls could change their meaning. Rename one of them, then remove ${code(modifiers.join(' '))}.`;
            return { kind: 'overload', reason };
        },
        causes: () => {
            const { type } = proxied;
            const location = type.scope.unit.file.locate({ start: type.start, end: type.nameSpan.end });
            return [{ location, message }];
        }
    };
}
function removeModifiers(type, declaration, words) {
    const { file } = type.scope.unit;
    const edits = words.map((word) => removeWords(file, (0,collections/* required */.mw)(declaration.modifiers.get(word))));
    return simpleFix(file, `Remove ${code(words.join(' '))}.`, ...edits);
}

;// CONCATENATED MODULE: ./src/rules/index.ts




const RULES = [
    directBeanCall,
    unproxyableConfiguration,
    nonStaticPostProcessor,
    needlessProxy
];
function titleOf(ruleId) {
    return RULES.find((rule) => rule.id === ruleId)?.title ?? ruleId;
}

;// CONCATENATED MODULE: ./src/analysis/settings.ts



const FAIL_ON = ['error', 'warning', 'notice', 'never'];
const RULE_LEVELS = ['off', ...LEVELS];
/** A mistake in what the user asked for. The message is complete, so no stack is shown. */
class UsageError extends Error {
}
function oneOf(option, value, accepted) {
    const match = accepted.find((candidate) => candidate === value);
    if (match !== undefined)
        return match;
    throw new UsageError(`${option} must be one of ${accepted.join(', ')}, not "${value}".`);
}
/** Reads `id=level` pairs, separated by commas or white space. `option` names them in errors. */
function parseRuleLevels(option, text) {
    const ids = RULES.map((rule) => rule.id);
    const pairs = text.replace(/[ \t]*=[ \t]*/g, '=').split(/[\s,]+/);
    return new Map(pairs.filter(Boolean).map((pair) => {
        const [id = '', ...rest] = pair.split('=');
        const rule = oneOf(`A rule id in ${option}`, id, ids);
        return [rule, oneOf(`The level of ${rule} in ${option}`, rest.join('='), RULE_LEVELS)];
    }));
}
/**
 * Each text has globs, one to a line or separated by commas. With none to include, everything is.
 * A glob that names a folder covers its files, and one that starts with `!` is an exception.
 */
function pathFilter(include, exclude) {
    const [isIncluded, isExcluded] = [matcher(include, true), matcher(exclude, false)];
    return (path) => isIncluded(path) && !isExcluded(path);
}
function reaches(finding, threshold) {
    return threshold !== 'never' && LEVELS.indexOf(finding.level) >= LEVELS.indexOf(threshold);
}
function matcher(text, withoutGlobs) {
    // A comma within `{a,b}` belongs to the glob.
    const globs = text
        .split(/\n|,(?![^{\n]*\})/)
        .map((glob) => glob.trim())
        .filter(Boolean);
    const wanted = globs.filter((glob) => !glob.startsWith('!'));
    const isWanted = anyOf(wanted);
    const isException = anyOf(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
    return (path) => (wanted.length > 0 ? isWanted(path) : withoutGlobs) && !isException(path);
}
function anyOf(globs) {
    const patterns = globs.flatMap((glob) => {
        if (/^\.?\/?$/.test(glob))
            return '**';
        // As in .gitignore, a glob without a slash matches at any depth.
        const anchored = glob.includes('/') ? glob.replace(/^\.?\/|\/$/g, '') : `**/${glob}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch_default()(patterns, { dot: true, windows: false });
    // `**` does not match the `..` of a path outside the current directory.
    return (path) => patterns.length > 0 && (matches(path) || matches(path.replace(/^(\.\.\/)+/, '')));
}

;// CONCATENATED MODULE: ./src/report/json.ts

/** `gaps` say what else, besides the skipped files, kept the analysis from being whole. */
function toJson({ findings, skipped, suppressed, analysed, sources }, gaps = []) {
    const report = {
        version: 1,
        findings: findings.map(({ rule, level, location, message, callee, fingerprint, fix, withheld }) => {
            const { path, line, column, endLine, endColumn } = location;
            return {
                ...{ rule, level, path, line, column, endLine, endColumn, message, callee, fingerprint },
                fix: fix ? describeFix(fix, (0,collections/* required */.mw)(sources.get(path))) : null,
                noFixReason: withheld?.reason ?? null,
                noFixKind: withheld?.kind ?? null,
                example: withheld?.example ?? null
            };
        }),
        skipped,
        analysed: analysed.length,
        suppressed,
        partial: skipped.length + gaps.length > 0
    };
    return serialise(report);
}
/** JSON may be printed in a workflow, where the runner obeys `##[` even inside a string. */
function serialise(value) {
    return `${JSON.stringify(value, null, 2).replaceAll('##[', '##\\u005b')}\n`;
}
function describeFix({ description, caveat, edits }, file) {
    return {
        description,
        caveat: caveat ?? null,
        edits: edits.map((edit) => {
            const { start, end, line, column, endLine, endColumn } = file.locate(edit);
            return { start, end, line, column, endLine, endColumn, text: edit.text };
        })
    };
}

;// CONCATENATED MODULE: ./src/support/version.ts
const VERSION = '1.0.0';

;// CONCATENATED MODULE: ./src/report/sarif.ts




const SARIF_LEVELS = { notice: 'note', warning: 'warning', error: 'error' };
/** Code scanning rejects a run with more. */
const MAX_RESULTS = 25_000;
function toSarif({ findings, skipped }, gaps = []) {
    const rules = RULES.map(({ id, title, help, defaultLevel }) => ({
        id,
        shortDescription: { text: title },
        fullDescription: { text: help },
        help: { text: help, markdown: help },
        defaultConfiguration: defaultLevel === 'off' ? { enabled: false } : { level: SARIF_LEVELS[defaultLevel] },
        properties: { tags: ['spring'] }
    }));
    const overflow = findings.length > MAX_RESULTS ? [`Only the first ${MAX_RESULTS} findings are listed.`] : [];
    const toolExecutionNotifications = [
        ...skipped.map(({ path, reason }) => ({
            level: 'warning',
            message: messageOf(`Not analysed: ${reason}.`),
            locations: [{ physicalLocation: { artifactLocation: artifactAt(path) } }]
        })),
        ...[...gaps, ...overflow].map((gap) => ({ level: 'warning', message: messageOf(gap) }))
    ];
    return serialise({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'bean-review', version: VERSION, rules } },
                invocations: [{ executionSuccessful: gaps.length === 0, toolExecutionNotifications }],
                columnKind: 'utf16CodeUnits',
                results: findings.slice(0, MAX_RESULTS).map(toResult)
            }
        ]
    });
}
function toResult(finding) {
    const { path, line: startLine, column: startColumn, endLine, endColumn } = finding.location;
    const region = { startLine, startColumn, endLine, endColumn };
    return {
        ruleId: finding.rule,
        ruleIndex: RULES.findIndex(({ id }) => id === finding.rule),
        level: SARIF_LEVELS[finding.level],
        message: messageOf(`${finding.message} ${adviceOf(finding)}`),
        locations: [{ physicalLocation: { artifactLocation: artifactAt(path), region } }],
        partialFingerprints: { primaryLocationLineHash: `${finding.fingerprint}:1` }
    };
}
function artifactAt(path) {
    return { uri: path.split('/').map(encodeURIComponent).join('/') };
}
/** In a SARIF message, brackets make a link and braces a placeholder. */
function messageOf(text) {
    return { text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(336);
var picocolors_default = /*#__PURE__*/__nccwpck_require__.n(picocolors);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends Diff {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

;// CONCATENATED MODULE: ./src/fixes/patch.ts


/** A patch that `git apply` takes, whatever the file's encoding and line ends. */
function patchBytes(path, before, after) {
    const [old, fixed] = [before, after].map((file) => file.toBytes().toString('latin1'));
    const patch = structuredPatch(`a/${path}`, `b/${path}`, old ?? '', fixed ?? '', undefined, undefined, { context: 3 });
    // The names are quoted to ASCII where need be, so every other character stands for one byte.
    const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true };
    return Buffer.from(formatPatch(patch, headers), 'latin1');
}
/** The hunks of a diff for people to read. Only the lines near the edits are compared. */
function readableDiff(file, edits) {
    const first = Math.max(file.lineAt(edits.reduce((min, e) => Math.min(min, e.start), Infinity)) - 1, 1);
    const { start } = file.lineSpan(first);
    const { start: end } = file.lineSpan(file.lineAt(edits.reduce((max, e) => Math.max(max, e.end), 0)) + 2);
    const before = file.text.slice(start, end);
    const shifted = edits.map((edit) => ({
        ...edit,
        start: edit.start - start,
        end: edit.end - start
    }));
    const [old = '', fixed = ''] = [before, applyEdits(before, shifted)].map((text) => displayable(file, text));
    const { hunks } = structuredPatch('', '', old, fixed, undefined, undefined, { context: 1 });
    return hunks
        .flatMap((hunk) => [
        `@@ -${hunk.oldStart + first - 1},${hunk.oldLines} +${hunk.newStart + first - 1},${hunk.newLines} @@`,
        ...hunk.lines.filter((line) => !line.startsWith('\\'))
    ])
        .join('\n');
}
/** With LF line ends, and a mark for each byte of a code page that is not known. */
function displayable(file, text) {
    const unix = text.replace(/\r\n?/g, '\n');
    return file.encoding === 'latin1' ? unix.replace(/[\x80-\xff]/g, '\ufffd') : unix;
}

;// CONCATENATED MODULE: ./src/support/log-safe.ts
/**
 * One line that neither a terminal nor the Actions runner takes for a command. The runner obeys a
 * line that starts with `::` or holds `##[` anywhere.
 */
function logSafe(text) {
    return text
        .replace(/[\r\n\u2028\u2029]+/g, ' ')
        .replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
        .replaceAll('##[', '## [')
        .replace(/^(\s*):(?=:)/, '$1: ');
}

;// CONCATENATED MODULE: ./src/report/text.ts






/** A frame shows this many characters on each side of a finding in a very long line. */
const MAX_CONTEXT = 120;
function toText(analysis, hasColour) {
    const colours = picocolors_default().createColors(hasColour);
    const { findings, skipped, sources } = analysis;
    const blocks = findings.map((each) => text_describe(each, (0,collections/* required */.mw)(sources.get(each.location.path)), colours));
    const unread = skipped.map(({ path, reason }) => `${colours.yellow('skipped')} ${logSafe(`${path}: ${reason}`)}`);
    return `${[...blocks, unread.join('\n'), colours.bold(tally(analysis))].filter(Boolean).join('\n\n')}\n`;
}
function tally({ findings, analysed, skipped, suppressed }) {
    const fixable = findings.filter((finding) => finding.fix).length;
    return [
        `${findings.length > 0 ? prose_countOf(findings.length, 'finding') : 'No findings'} in ${prose_countOf(analysed.length, 'file')}.`,
        fixable > 0 && `--fix can fix ${fixable}.`,
        suppressed > 0 && `${suppressed} suppressed.`,
        skipped.length > 0 && `The analysis is partial: ${prose_countOf(skipped.length, 'file')} skipped.`
    ]
        .filter(Boolean)
        .join(' ');
}
function text_describe(finding, file, colours) {
    const { location, level, rule, message, fix, withheld } = finding;
    const paint = { notice: colours.cyan, warning: colours.yellow, error: colours.red }[level];
    const example = withheld?.example ? displayable(file, withheld.example).split('\n') : [];
    return [
        `${colours.bold(logSafe(`${location.path}:${location.line}:${location.column}`))} ${paint(level)} ${colours.dim(rule)}`,
        `  ${logSafe(message)}`,
        ...text_frame(file, location, paint, colours),
        `  ${colours.green(fix ? 'Fix:' : 'No automatic fix.')} ${logSafe(adviceOf(finding))}`,
        ...(fix?.caveat ? [`  ${logSafe(fix.caveat)}`] : []),
        ...example.map((line) => logSafe(`      ${line}`).trimEnd())
    ].join('\n');
}
function text_frame(file, { line, start, end }, paint, colours) {
    const span = file.lineSpan(line);
    const show = (from, to) => logSafe(displayable(file, file.text.slice(from, to))).replaceAll('\t', '    ');
    const stop = Math.min(end, span.end, start + MAX_CONTEXT);
    const from = Math.max(span.start, start - MAX_CONTEXT);
    const width = (text) => Array.from(text).length;
    const gutter = (label) => colours.dim(`  ${label.padStart(String(line).length + 2)} |`);
    return [
        `${gutter(String(line))} ${show(from, Math.min(span.end, stop + MAX_CONTEXT))}`,
        `${gutter('')} ${' '.repeat(width(show(from, start)))}${paint('^'.repeat(width(show(start, stop))))}`
    ];
}

;// CONCATENATED MODULE: ./src/review/markdown.ts

function codeSpan(text) {
    const flat = text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
    const ticks = '`'.repeat(longestTickRun(flat) + 1);
    const padding = flat.includes('`') ? ' ' : '';
    return ticks + padding + flat + padding + ticks;
}
function fenced(language, lines) {
    const fence = '`'.repeat(Math.max(3, longestTickRun(lines.join('\n')) + 1));
    return [fence + language, ...lines, fence].join('\n');
}
/** For text that is not prose of ours. The zero-width space keeps a name from being a mention. */
function plainText(text) {
    return text
        .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
        .replace(/[\\`*_[\]<>&|~$!]/g, (char) => `&#${char.charCodeAt(0)};`)
        .replace(/@|(?<!&)#|:(?=\/\/)/g, '$&\u200b');
}
function tableRow(cells) {
    return `| ${cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|')).join(' | ')} |`;
}
function collapsed(label, content) {
    return `<details><summary>${label}</summary>\n\n${content}\n\n</details>`;
}
function paragraphs(...blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function linkTo({ path, line }, blobUrl) {
    if (blobUrl === undefined)
        return codeSpan(`${path}:${line}`);
    const encoded = path.split('/').map(encodeURIComponent).join('/');
    const url = encoded.replace(/[()'*!]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
    return `[${codeSpan(`${external_node_path_namespaceObject.posix.basename(path)}:${line}`)}](${blobUrl}/${url}#L${line})`;
}
/** As many whole blocks as fit, then a line that counts the rest. GitHub counts bytes. */
function fitBlocks(blocks, maxBytes, separator, rest) {
    const whole = blocks.join(separator);
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    let room = maxBytes - Buffer.byteLength(rest(blocks.length));
    const count = blocks.findIndex((block) => (room -= Buffer.byteLength(block + separator)) < 0);
    return [...blocks.slice(0, count), rest(blocks.length - count)].join(separator);
}
function longestTickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/parse.js
/**
 * Parses a unified diff format patch into a structured patch object.
 *
 * `parsePatch` has some understanding of Git's particular dialect of unified diff format.
 * When parsing a Git patch, each index in the result may contain additional
 * fields (`isRename`, `isBinary`, etc) not included in the data structure returned by
 * `structuredPatch`; see the `StructuredPatch` interface for a full list.
 *
 * @return a JSON object representation of the patch, suitable for use with the `applyPatch`
 * method. This parses to the same structure returned by `structuredPatch`, except that
 * `oldFileName` and `newFileName` may be `undefined` if the patch doesn't contain enough
 * information to determine them (e.g. a hunk-only patch with no file headers).
 */
function parsePatch(uniDiff) {
    const diffstr = uniDiff.split(/\n/), list = [];
    let i = 0;
    // These helper functions identify line types that can appear between files
    // in a multi-file patch. Keeping them in one place avoids subtle
    // inconsistencies from having the same regexes duplicated in multiple places.
    // Matches `diff --git ...` lines specifically.
    function isGitDiffHeader(line) {
        return (/^diff --git /).test(line);
    }
    // Matches lines that denote the start of a new diff's section in a
    // multi-file patch: `diff --git ...`, `Index: ...`, or `diff -r ...`.
    function isDiffHeader(line) {
        return isGitDiffHeader(line)
            || (/^Index:\s/).test(line)
            || (/^diff(?: -r \w+)+\s/).test(line);
    }
    // Matches `--- ...` and `+++ ...` file header lines.
    function isFileHeader(line) {
        return (/^(---|\+\+\+)\s/).test(line);
    }
    // Matches `@@ ...` hunk header lines.
    function isHunkHeader(line) {
        return (/^@@\s/).test(line);
    }
    function parseIndex() {
        var _a;
        const index = {};
        index.hunks = [];
        list.push(index);
        // Parse diff metadata
        let seenDiffHeader = false;
        while (i < diffstr.length) {
            const line = diffstr[i];
            // File header (---, +++) or hunk header (@@) found; end parsing diff metadata
            if (isFileHeader(line) || isHunkHeader(line)) {
                break;
            }
            // The next two branches handle recognized diff headers. Note that
            // isDiffHeader deliberately does NOT match arbitrary `diff`
            // commands like `diff -u -p -r1.1 -r1.2`, because in some
            // formats (e.g. CVS diffs) such lines appear as metadata within
            // a single file's header section, after an `Index:` line. See the
            // diffx documentation (https://diffx.org) for examples.
            //
            // In both branches: if we've already seen a diff header for *this*
            // file and now we encounter another one, it must belong to the
            // next file, so break.
            if (isGitDiffHeader(line)) {
                if (seenDiffHeader) {
                    return;
                }
                seenDiffHeader = true;
                index.isGit = true;
                // Parse the old and new filenames from the `diff --git` header and
                // tentatively set oldFileName and newFileName from them. These may
                // be overridden below by `rename from` / `rename to` or `copy from` /
                // `copy to` extended headers, or by --- and +++ lines. But for Git
                // diffs that lack all of those (e.g. mode-only changes, binary
                // file changes without rename), these are the only filenames we
                // get.
                // parseGitDiffHeader returns null if the header can't be parsed
                // (e.g. unterminated quoted filename, or unexpected format). In
                // that case we skip setting filenames here; they may still be
                // set from --- / +++ or rename from / rename to lines below.
                const paths = parseGitDiffHeader(line);
                if (paths) {
                    index.oldFileName = paths.oldFileName;
                    index.newFileName = paths.newFileName;
                }
                // Consume Git extended headers (`old mode`, `new mode`, `rename from`,
                // `rename to`, `similarity index`, `index`, `Binary files ... differ`,
                // etc.)
                i++;
                while (i < diffstr.length) {
                    const extLine = diffstr[i];
                    // Stop consuming extended headers if we hit a file header,
                    // hunk header, or another diff header.
                    if (isFileHeader(extLine) || isHunkHeader(extLine) || isDiffHeader(extLine)) {
                        break;
                    }
                    // Parse `rename from` / `rename to` lines - these give us
                    // unambiguous filenames. These lines don't include the
                    // a/ and b/ prefixes that appear in the `diff --git` header
                    // and --- / +++ lines, so we add them for consistency.
                    // Git C-style quotes filenames containing special characters
                    // (tabs, newlines, backslashes, double quotes), so we must
                    // unquote them when present.
                    const renameFromMatch = (/^rename from (.*)/).exec(extLine);
                    if (renameFromMatch) {
                        index.oldFileName = 'a/' + unquoteIfQuoted(renameFromMatch[1]);
                        index.isRename = true;
                    }
                    const renameToMatch = (/^rename to (.*)/).exec(extLine);
                    if (renameToMatch) {
                        index.newFileName = 'b/' + unquoteIfQuoted(renameToMatch[1]);
                        index.isRename = true;
                    }
                    // Parse copy from / copy to lines similarly
                    const copyFromMatch = (/^copy from (.*)/).exec(extLine);
                    if (copyFromMatch) {
                        index.oldFileName = 'a/' + unquoteIfQuoted(copyFromMatch[1]);
                        index.isCopy = true;
                    }
                    const copyToMatch = (/^copy to (.*)/).exec(extLine);
                    if (copyToMatch) {
                        index.newFileName = 'b/' + unquoteIfQuoted(copyToMatch[1]);
                        index.isCopy = true;
                    }
                    const newFileModeMatch = (/^new file mode (\d+)/).exec(extLine);
                    if (newFileModeMatch) {
                        index.isCreate = true;
                        index.newMode = newFileModeMatch[1];
                    }
                    const deletedFileModeMatch = (/^deleted file mode (\d+)/).exec(extLine);
                    if (deletedFileModeMatch) {
                        index.isDelete = true;
                        index.oldMode = deletedFileModeMatch[1];
                    }
                    const oldModeMatch = (/^old mode (\d+)/).exec(extLine);
                    if (oldModeMatch) {
                        index.oldMode = oldModeMatch[1];
                    }
                    const newModeMatch = (/^new mode (\d+)/).exec(extLine);
                    if (newModeMatch) {
                        index.newMode = newModeMatch[1];
                    }
                    if ((/^Binary files /).test(extLine)) {
                        index.isBinary = true;
                    }
                    i++;
                }
                continue;
            }
            else if (isDiffHeader(line)) {
                if (seenDiffHeader) {
                    return;
                }
                seenDiffHeader = true;
                // For Mercurial-style headers like
                //     diff -r 9117c6561b0b -r 273ce12ad8f1 .hgignore
                // or Index: headers like
                //     Index: something with multiple words
                // we extract the trailing filename as the index.
                //
                // TODO: It seems awkward that we indiscriminately trim off
                //       trailing whitespace here. Theoretically, couldn't that
                //       be meaningful - e.g. if the patch represents a diff of a
                //       file whose name ends with a space? Seems wrong to nuke
                //       it. But this behaviour has been around since v2.2.1 in
                //       2015, so if it's going to change, it should be done
                //       cautiously and in a new major release, for
                //       backwards-compat reasons.
                //       -- ExplodingCabbage
                const headerMatch = (/^(?:Index:|diff(?: -r \w+)+)\s+/).exec(line);
                if (headerMatch) {
                    index.index = line.substring(headerMatch[0].length).trim();
                }
            }
            i++;
        }
        // Parse file headers if they are defined. Unified diff requires them, but
        // there's no technical issues to have an isolated hunk without file header
        parseFileHeader(index);
        parseFileHeader(index);
        // If we got one file header but not the other, that's a malformed patch.
        if ((index.oldFileName === undefined) !== (index.newFileName === undefined)) {
            throw new Error('Missing ' + (index.oldFileName !== undefined ? '"+++ ..."' : '"--- ..."')
                + ' file header for ' + ((_a = index.oldFileName) !== null && _a !== void 0 ? _a : index.newFileName));
        }
        while (i < diffstr.length) {
            const line = diffstr[i];
            if (isDiffHeader(line) || isFileHeader(line) || (/^===================================================================/).test(line)) {
                break;
            }
            else if (isHunkHeader(line)) {
                index.hunks.push(parseHunk());
            }
            else {
                // Skip blank lines and any other unrecognized content between
                // or after hunks. Real-world examples of such content include:
                //   - `Only in <dir>: <file>` from GNU `diff -r`
                //   - `Property changes on:` sections from `svn diff`
                //   - Trailing prose or commentary in email patches
                // GNU `patch` tolerates all of these, and so do we.
                i++;
            }
        }
    }
    /**
     * Parses the old and new filenames from a `diff --git` header line.
     *
     * The format is:
     *     diff --git a/<old-path> b/<new-path>
     *
     * When filenames contain special characters (including newlines, tabs,
     * backslashes, or double quotes), Git quotes them with C-style escaping:
     *     diff --git "a/file\twith\ttabs.txt" "b/file\twith\ttabs.txt"
     *
     * When filenames don't contain special characters and the old and new names
     * are the same, we can unambiguously split on ` b/` by finding where the
     * two halves (including their a/ and b/ prefixes) yield matching bare names.
     *
     * A pathological case exists in which we cannot reliably determine the paths
     * from the `diff --git` header. This case is when the following are true:
     * - the old and new file paths differ
     * - they are both unquoted (i.e. contain no special characters)
     * - at least one of the underlying file paths includes the substring ` b/`
     * In this scenario, we do not know which occurrence of ` b/` indicates the
     * start of the new file path, so the header is inherently ambiguous. We thus
     * select a possible interpretation arbitrarily and return that.
     *
     * Fortunately, this ambiguity should never matter, because in any patch
     * genuinely output by Git in which this pathological scenario occurs, there
     * must also be `rename from`/`rename to` or `copy from`/`copy to` extended
     * headers present below the `diff --git` header. `parseIndex` will parse
     * THOSE headers, from which we CAN unambiguously determine the filenames,
     * and will discard the result returned by this function.
     *
     * Returns null if the header can't be parsed at all — e.g. a quoted filename
     * has an unterminated quote, or if the unquoted header doesn't match the
     * expected `a/... b/...` format. In that case, the caller (parseIndex)
     * skips setting oldFileName/newFileName from this header, but they may
     * still be set later from `---`/`+++` lines or `rename from`/`rename to`
     * extended headers; if none of those are present either, they'll remain
     * undefined in the output.
     */
    function parseGitDiffHeader(line) {
        // Strip the "diff --git " prefix
        const rest = line.substring('diff --git '.length);
        // Handle quoted paths: "a/path" "b/path"
        // Git quotes paths when they contain characters like newlines, tabs,
        // backslashes, or double quotes (but notably not spaces).
        if (rest.startsWith('"')) {
            const oldPath = parseQuotedFileName(rest);
            if (oldPath === null) {
                return null;
            }
            const afterOld = rest.substring(oldPath.rawLength + 1); // +1 for space
            let newFileName;
            if (afterOld.startsWith('"')) {
                const newPath = parseQuotedFileName(afterOld);
                if (newPath === null) {
                    return null;
                }
                newFileName = newPath.fileName;
            }
            else {
                newFileName = afterOld;
            }
            return {
                oldFileName: oldPath.fileName,
                newFileName
            };
        }
        // Check if the second path is quoted
        // e.g. diff --git a/simple "b/renamed\nnewline.txt"
        const quoteIdx = rest.indexOf('"');
        if (quoteIdx > 0) {
            const oldFileName = rest.substring(0, quoteIdx - 1);
            const newPath = parseQuotedFileName(rest.substring(quoteIdx));
            if (newPath === null) {
                return null;
            }
            return {
                oldFileName,
                newFileName: newPath.fileName
            };
        }
        // Unquoted paths. Try to find the split point.
        // The format is: a/<old-path> b/<new-path>
        //
        // Note the potential ambiguity caused by the possibility of the file paths
        // themselves containing the substring ` b/`, plus the pathological case
        // described in the comment above.
        //
        // Strategy: find all occurrences of " b/" and split on the middle
        // one. When old and new names are the same (which is the only case where
        // we can't rely on extended headers later in the patch so HAVE to get
        // this right), this will always be the correct split.
        if (rest.startsWith('a/')) {
            const splits = [];
            let idx = 0;
            while (true) {
                idx = rest.indexOf(' b/', idx + 1);
                if (idx === -1) {
                    break;
                }
                splits.push(idx);
            }
            if (splits.length > 0) {
                const mid = splits[Math.floor(splits.length / 2)];
                return {
                    oldFileName: rest.substring(0, mid),
                    newFileName: rest.substring(mid + 1)
                };
            }
        }
        // Fallback: can't parse, return null
        return null;
    }
    /**
     * If `s` starts with a double quote, unquotes it using C-style escape
     * rules (as used by Git). Otherwise returns `s` as-is.
     */
    function unquoteIfQuoted(s) {
        if (s.startsWith('"')) {
            const parsed = parseQuotedFileName(s);
            if (parsed) {
                return parsed.fileName;
            }
        }
        return s;
    }
    /**
     * Parses a C-style quoted filename as used by Git or GNU `diff -u`.
     * Returns the unescaped filename and the raw length consumed (including quotes).
     */
    function parseQuotedFileName(s) {
        if (!s.startsWith('"')) {
            return null;
        }
        let result = '';
        let j = 1; // skip opening quote
        while (j < s.length) {
            if (s[j] === '"') {
                return { fileName: result, rawLength: j + 1 };
            }
            if (s[j] === '\\' && j + 1 < s.length) {
                j++;
                switch (s[j]) {
                    case 'a':
                        result += '\x07';
                        break;
                    case 'b':
                        result += '\b';
                        break;
                    case 'f':
                        result += '\f';
                        break;
                    case 'n':
                        result += '\n';
                        break;
                    case 'r':
                        result += '\r';
                        break;
                    case 't':
                        result += '\t';
                        break;
                    case 'v':
                        result += '\v';
                        break;
                    case '\\':
                        result += '\\';
                        break;
                    case '"':
                        result += '"';
                        break;
                    case '0':
                    case '1':
                    case '2':
                    case '3':
                    case '4':
                    case '5':
                    case '6':
                    case '7': {
                        // C-style octal escapes represent raw bytes. Collect
                        // consecutive octal-escaped bytes and decode as UTF-8.
                        // Validate that we have a full 3-digit octal escape
                        if (j + 2 >= s.length || s[j + 1] < '0' || s[j + 1] > '7' || s[j + 2] < '0' || s[j + 2] > '7') {
                            return null;
                        }
                        const bytes = [parseInt(s.substring(j, j + 3), 8)];
                        j += 3;
                        while (s[j] === '\\' && s[j + 1] >= '0' && s[j + 1] <= '7') {
                            if (j + 3 >= s.length || s[j + 2] < '0' || s[j + 2] > '7' || s[j + 3] < '0' || s[j + 3] > '7') {
                                return null;
                            }
                            bytes.push(parseInt(s.substring(j + 1, j + 4), 8));
                            j += 4;
                        }
                        result += new TextDecoder('utf-8').decode(new Uint8Array(bytes));
                        continue; // j already points at the next character
                    }
                    // Note that in C, there are also three kinds of hex escape sequences:
                    // - \xhh
                    // - \uhhhh
                    // - \Uhhhhhhhh
                    // We do not bother to parse them here because, so far as we know,
                    // they are never emitted by any tools that generate unified diff
                    // format diffs, and so for now jsdiff does not consider them legal.
                    default: return null;
                }
            }
            else {
                result += s[j];
            }
            j++;
        }
        // Unterminated quote
        return null;
    }
    // Parses the --- and +++ headers, if none are found, no lines
    // are consumed.
    function parseFileHeader(index) {
        const fileHeaderMatch = (/^(---|\+\+\+)\s+/).exec(diffstr[i]);
        if (fileHeaderMatch) {
            const prefix = fileHeaderMatch[1], data = diffstr[i].substring(3).trim().split('\t', 2), header = (data[1] || '').trim();
            let fileName = data[0];
            if (fileName.startsWith('"')) {
                fileName = unquoteIfQuoted(fileName);
            }
            else {
                fileName = fileName.replace(/\\\\/g, '\\');
            }
            if (prefix === '---') {
                index.oldFileName = fileName;
                index.oldHeader = header;
            }
            else {
                index.newFileName = fileName;
                index.newHeader = header;
            }
            i++;
        }
    }
    // Parses a hunk
    // This assumes that we are at the start of a hunk.
    function parseHunk() {
        var _a;
        const chunkHeaderIndex = i, chunkHeaderLine = diffstr[i++], chunkHeader = chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/);
        const hunk = {
            oldStart: +chunkHeader[1],
            oldLines: typeof chunkHeader[2] === 'undefined' ? 1 : +chunkHeader[2],
            newStart: +chunkHeader[3],
            newLines: typeof chunkHeader[4] === 'undefined' ? 1 : +chunkHeader[4],
            lines: []
        };
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        if (hunk.oldLines === 0) {
            hunk.oldStart += 1;
        }
        if (hunk.newLines === 0) {
            hunk.newStart += 1;
        }
        let addCount = 0, removeCount = 0;
        for (; i < diffstr.length && (removeCount < hunk.oldLines || addCount < hunk.newLines || ((_a = diffstr[i]) === null || _a === void 0 ? void 0 : _a.startsWith('\\'))); i++) {
            const operation = (diffstr[i].length == 0 && i != (diffstr.length - 1)) ? ' ' : diffstr[i][0];
            if (operation === '+' || operation === '-' || operation === ' ' || operation === '\\') {
                hunk.lines.push(diffstr[i]);
                if (operation === '+') {
                    addCount++;
                }
                else if (operation === '-') {
                    removeCount++;
                }
                else if (operation === ' ') {
                    addCount++;
                    removeCount++;
                }
            }
            else {
                throw new Error(`Hunk at line ${chunkHeaderIndex + 1} contained invalid line ${diffstr[i]}`);
            }
        }
        // Handle the empty block count case
        if (!addCount && hunk.newLines === 1) {
            hunk.newLines = 0;
        }
        if (!removeCount && hunk.oldLines === 1) {
            hunk.oldLines = 0;
        }
        // Perform sanity checking
        if (addCount !== hunk.newLines) {
            throw new Error('Added line count did not match for hunk at line ' + (chunkHeaderIndex + 1));
        }
        if (removeCount !== hunk.oldLines) {
            throw new Error('Removed line count did not match for hunk at line ' + (chunkHeaderIndex + 1));
        }
        // Check for extra hunk-body-like lines after the declared line counts
        // were exhausted. If the very next line starts with ' ', '+', or '-',
        // the hunk's line counts were probably wrong — unless it's a file
        // header (--- or +++), which legitimately appears immediately after a
        // hunk in multi-file diffs without Index lines.
        if (i < diffstr.length && diffstr[i] && (/^[+ -]/).test(diffstr[i])
            && !isFileHeader(diffstr[i])) {
            throw new Error('Hunk at line ' + (chunkHeaderIndex + 1)
                + ' has more lines than expected (expected '
                + hunk.oldLines + ' old lines and ' + hunk.newLines + ' new lines)');
        }
        return hunk;
    }
    while (i < diffstr.length) {
        parseIndex();
    }
    return list;
}

;// CONCATENATED MODULE: ./src/review/file-diff.ts



function linesIn({ first, last }) {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
function overlap(a, b) {
    return a.first <= b.last && b.first <= a.last;
}
/** One file's hunks, seen from the head's side. */
class FileDiff {
    shown = new Map();
    removedAbove = new Map();
    endsWithNewline = true;
    /** Undefined for a patch that does not add up, which then counts as missing. */
    static parse(patch) {
        try {
            return patch ? new FileDiff(patch) : undefined;
        }
        catch {
            return undefined;
        }
    }
    constructor(patch) {
        const hunks = parsePatch(patch).flatMap((file) => file.hunks);
        if (hunks.length === 0)
            throw new Error('no hunks');
        hunks.forEach(({ newStart, lines }, hunk) => {
            let line = newStart;
            lines.forEach((entry, index) => {
                const [mark, text] = [entry.charAt(0), entry.slice(1)];
                if (mark === '-')
                    (0,collections/* cached */.PO)(this.removedAbove, line, () => []).push(text);
                else if (mark !== '\\')
                    this.shown.set(line++, { hunk, text, isAdded: mark === '+' });
                else if (!lines[index - 1]?.startsWith('-'))
                    this.endsWithNewline = false;
            });
        });
    }
    /** GitHub takes a comment only on a line that the diff shows. */
    shows(line) {
        return this.shown.has(line);
    }
    adds(line) {
        return this.shown.get(line)?.isAdded ?? false;
    }
    /** Whether a line of the range is added, or one was removed within or right above it. */
    changes(range) {
        return linesIn(range).some((line) => this.adds(line) || this.removedAbove.has(line));
    }
    textOf(line) {
        return this.shown.get(line)?.text;
    }
    /** GitHub commits a suggestion only within one hunk, and not across a removed line. */
    allowsSuggestion(range) {
        const hunk = this.shown.get(range.first)?.hunk;
        return (hunk !== undefined &&
            this.shown.get(range.last)?.hunk === hunk &&
            !linesIn(range).some((line) => line > range.first && this.removedAbove.has(line)));
    }
    /** The head's side of the hunks, which for an added file is all of it. */
    shownText() {
        return ([...this.shown.values()].map(({ text }) => text).join('\n') +
            (this.endsWithNewline ? '\n' : ''));
    }
    /** The file as it was before the change. */
    revert(head, path) {
        const lines = [...head.text.split('\n'), ''].flatMap((text, index) => [
            ...(this.removedAbove.get(index + 1) ?? []),
            ...(this.adds(index + 1) ? [] : [text])
        ]);
        return new SourceFile(path, lines
            .slice(0, -1)
            .join('\n')
            .replace(/^\ufeff/, ''), head.encoding);
    }
}

;// CONCATENATED MODULE: ./src/review/suggestions.ts



/** A longer suggestion buries the change among lines that stay. */
const MAX_SUGGESTION_LINES = 40;
/** Once a fix needs several suggestions anyway, edits further apart than this get one each. */
const MAX_GAP_LINES = 8;
/** With its replacement, a range of this size keeps a comment well within GitHub's limit. */
const MAX_SUGGESTION_BYTES = 24_000;
function isWithinReach(file, fix) {
    return mergeOverlapping(file, fix.editsWithoutImports).every(({ range }) => canCover(file, range));
}
/** Fixes that edit a common line have to become one suggestion. */
function bundleByLine(file, fixes) {
    const linesOf = (fix) => editedLines(file, fix.editsWithoutImports);
    const users = new Map();
    for (const fix of fixes)
        for (const line of linesOf(fix))
            (0,collections/* cached */.PO)(users, line, () => []).push(fix);
    const components = new Components((fix) => linesOf(fix).flatMap((line) => users.get(line) ?? []));
    return [...(0,collections/* groupBy */.$z)(fixes, (fix) => components.of(fix)).values()];
}
function editedLines(file, edits) {
    return edits.flatMap((edit) => linesIn(file.rangeOfEdit(edit)));
}
/**
 * The suggestions that together make the fixes, in the order in which to commit them, or undefined
 * if one is out of reach. They keep off the lines that are `taken`, as a batch requires.
 */
function suggestionsFor(file, fixes, isTaken) {
    const isOpen = (range) => canCover(file, range) && !linesIn(range).some(isTaken);
    const parts = [fixes.flatMap((fix) => fix.edits), fixes.flatMap((fix) => fix.editsWithoutImports)]
        .map((edits) => mergeOverlapping(file, edits))
        .find((variant) => variant.every(({ range }) => isOpen(range)));
    if (!parts)
        return undefined;
    const isCompact = (range) => range.last - range.first < MAX_SUGGESTION_LINES && isOpen(range);
    const whole = parts.reduce(join);
    const chosen = isCompact(whole.range)
        ? [whole]
        : mergeWhile(parts, (a, b) => b.range.first - a.range.last <= MAX_GAP_LINES && isCompact(join(a, b).range));
    return chosen
        .sort((a, b) => rank(a) - rank(b))
        .map(({ range, edits }) => ({
        range,
        lines: file.suggest(range, edits),
        compilesAlone: edits.every(({ role }) => role !== 'change')
    }));
}
function canCover(file, range) {
    return file.canSuggest(range) && Buffer.byteLength(file.textOf(range)) <= MAX_SUGGESTION_BYTES;
}
/** What compiles alone comes first. */
function rank({ edits }) {
    const roles = edits.map((edit) => edit.role);
    return roles.includes('change') ? 2 : Number(!roles.includes('import'));
}
function mergeOverlapping(file, edits) {
    const parts = edits
        .map((edit) => ({ range: file.rangeOfEdit(edit), edits: [edit] }))
        .sort((a, b) => a.range.first - b.range.first);
    return mergeWhile(parts, (a, b) => b.range.first <= a.range.last);
}
function mergeWhile(parts, belongTogether) {
    const merged = [];
    for (const part of parts) {
        const previous = merged.at(-1);
        if (previous && belongTogether(previous, part))
            merged[merged.length - 1] = join(previous, part);
        else
            merged.push(part);
    }
    return merged;
}
function join(a, b) {
    const range = { first: a.range.first, last: Math.max(a.range.last, b.range.last) };
    return { range, edits: [...a.edits, ...b.edits] };
}

;// CONCATENATED MODULE: ./src/review/topics.ts



/** Takes the first rung that fits each finding. One that fits none has no topic. */
function arrangeTopics(change, findings, isOccupied) {
    const claims = new Map();
    const reachable = new Set(fixesOf(findings).filter((fix) => isWithinReach(change.file(fix.path), fix)));
    const caused = causedTopics(change, findings, reachable, claims);
    const absorbed = new Set(caused.flatMap((topic) => topic.findings));
    const rest = findings.filter((finding) => !absorbed.has(finding));
    // The two remedies are never both suggestions for one finding.
    for (const fix of fixesOf([...absorbed]))
        reachable.delete(fix);
    const suggested = suggestedTopics(change, rest.filter(({ fix }) => fix && reachable.has(fix)), claims, isOccupied);
    const placed = new Set(suggested.flatMap((topic) => topic.findings));
    return [
        ...caused,
        ...suggested,
        ...explainedTopics(change, rest.filter((each) => !placed.has(each)))
    ];
}
function fixesOf(findings) {
    return (0,collections/* unique */.Am)(findings.flatMap((finding) => finding.fix ?? []));
}
function causedTopics(change, findings, reachable, claims) {
    const pairs = findings.flatMap((finding) => {
        const cause = change.causeOf(finding);
        return cause ? { finding, cause } : [];
    });
    const groups = (0,collections/* groupBy */.$z)(pairs, ({ cause: { location } }) => `${location.start} ${location.path}`);
    return [...groups.values()].flatMap((group) => {
        const stranded = group.filter(({ finding }) => !(finding.fix && reachable.has(finding.fix)) && !change.addsLineOf(finding));
        if (stranded.length === 0)
            return [];
        const { cause } = (0,collections/* required */.mw)(stranded[0]);
        const { path } = cause.location;
        const file = change.file(path);
        const isShared = group.every((each) => each.cause.remedy === cause.remedy);
        const isTaken = (line) => claims.has(`${line} ${path}`);
        const variants = cause.remedy && isShared
            ? [cause.remedy, { ...cause.remedy, edits: cause.remedy.editsWithoutImports }]
            : [];
        const remedy = variants
            .map((fix) => suggestionsFor(file, [fix], isTaken))
            .find((parts) => parts?.length === 1)?.[0];
        const anchor = remedy?.range ?? file.anchorIn(cause.location);
        if (!anchor)
            return [];
        if (remedy)
            for (const line of linesIn(anchor))
                claims.set(`${line} ${path}`, cause);
        const covered = (remedy ? group : stranded).map(({ finding }) => finding);
        return [{ kind: 'caused', path, findings: covered, cause, anchor, remedy }];
    });
}
function suggestedTopics(change, findings, claims, isOccupied) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ location }) => location.path)].flatMap(([path, own]) => {
        const file = change.file(path);
        const byFix = (0,collections/* groupBy */.$z)(own, (finding) => finding.fix);
        const bundles = bundleByLine(file, fixesOf(own));
        for (const bundle of bundles) {
            const lines = editedLines(file, bundle.flatMap((fix) => fix.editsWithoutImports));
            for (const line of lines) {
                if (!claims.has(`${line} ${path}`))
                    claims.set(`${line} ${path}`, bundle);
            }
        }
        return bundles.flatMap((bundle) => {
            const cured = bundle.flatMap((fix) => byFix.get(fix) ?? []);
            const isTaken = (line) => {
                const claimant = claims.get(`${line} ${path}`);
                return claimant ? claimant !== bundle : isOccupied(path, line, cured);
            };
            const suggestions = suggestionsFor(file, bundle, isTaken);
            if (!suggestions)
                return [];
            for (const line of suggestions.flatMap(({ range }) => linesIn(range))) {
                claims.set(`${line} ${path}`, bundle);
            }
            return [{ kind: 'suggested', path, findings: cured, suggestions }];
        });
    });
}
function explainedTopics(change, findings) {
    return [...(0,collections/* groupBy */.$z)(findings, (finding) => finding.fix ?? finding).values()].flatMap((group) => {
        const { location, fix } = (0,collections/* required */.mw)(group[0]);
        const file = change.file(location.path);
        const places = [...group.map((each) => each.location), ...(fix?.editsWithoutImports ?? [])];
        const anchor = places.map((place) => file.anchorIn(place)).find(Boolean);
        return anchor ? [{ kind: 'explained', path: location.path, findings: group, anchor }] : [];
    });
}

;// CONCATENATED MODULE: ./src/review/advice.ts





/** For each diff, and for all the advice of one comment, whose own limit is 65,000 bytes. */
const MAX_DIFF_BYTES = 8_000;
const MAX_ADVICE_BYTES = 24_000;
/** The fixes as diffs with the command that applies them, and the reasons for the others. */
function adviceWithoutSuggestion(findings, sources) {
    const byPath = (0,collections/* groupBy */.$z)(fixesOf(findings), (fix) => fix.path);
    const diffs = [...byPath].map(([path, fixes]) => {
        const hunks = readableDiff((0,collections/* required */.mw)(sources.get(path)), fixes.flatMap((fix) => fix.edits)).split('\n');
        const shown = fitBlocks(hunks, MAX_DIFF_BYTES, '\n', (count) => `… ${prose_countOf(count, 'more line')}`);
        const [only, other] = fixes;
        return paragraphs(only && !other ? only.description : 'Take each bean as a parameter instead.', fenced('diff', [shown]), `To apply it, run ${codeSpan(`bean-review --fix ${shellWord(path)}`)}.`, caveatsOf(fixes));
    });
    const reasons = findings.flatMap(({ withheld, location }) => {
        if (!withheld)
            return [];
        const example = withheld.example && displayable((0,collections/* required */.mw)(sources.get(location.path)), withheld.example);
        return paragraphs(withheld.reason, example && fenced('java', [example]));
    });
    return fitBlocks([...diffs, ...(0,collections/* unique */.Am)(reasons)], MAX_ADVICE_BYTES, '\n\n', () => 'The command line tool shows the rest.');
}
function caveatsOf(fixes) {
    return (0,collections/* unique */.Am)(fixes.flatMap((fix) => fix.caveat ?? []))
        .slice(0, 2)
        .join(' ');
}
function shellWord(path) {
    const word = path.startsWith('-') ? `./${path}` : path;
    return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
;// CONCATENATED MODULE: ./src/review/marker.ts

/** It has to open the comment, so that source text quoted further down cannot pose as one. */
const MARKER = /^<!-- bean-review:v1 findings=([\da-f,]+) files=([\da-f,]+) digest=([\da-f]+) part=(\d+)\/(\d+) alone=(\d+) state=(open|closed) -->/;
function formatMarker({ fingerprints, files, digest, part, parts, alone, state }) {
    return `<!-- bean-review:v1 findings=${fingerprints.join()} files=${files.join()} digest=${digest} part=${part}/${parts} alone=${alone} state=${state} -->`;
}
function parseMarker(body) {
    const match = MARKER.exec(body);
    if (!match)
        return undefined;
    const [, fingerprints = '', files = '', digest = '', part, parts, alone, state] = match;
    return {
        fingerprints: fingerprints.split(','),
        files: files.split(','),
        digest,
        part: Number(part),
        parts: Number(parts),
        alone: Number(alone),
        state: state === 'open' ? 'open' : 'closed'
    };
}
function digestOf(text) {
    return (0,external_node_crypto_namespaceObject.createHash)('sha256').update(text).digest('hex').slice(0, 12);
}

;// CONCATENATED MODULE: ./src/review/comments.ts






const MAX_LIST_BYTES = 6_000;
/** Keeps a marker to a few kilobytes. Findings past it are covered by the digest alone. */
const MAX_MARKED = 200;
function writeComments(change, topic, blobUrl) {
    const { path, findings } = topic;
    const drafts = draft(change, topic, blobUrl);
    const paths = findings
        .flatMap((each) => [each, ...each.causes])
        .map(({ location }) => location.path);
    const marker = {
        fingerprints: findings.slice(0, MAX_MARKED).map((each) => each.fingerprint),
        files: (0,collections/* unique */.Am)([path, ...paths])
            .slice(0, MAX_MARKED)
            .map(digestOf),
        digest: digestOfAdvice(change, topic),
        parts: drafts.length,
        alone: drafts.filter(({ suggestion }) => suggestion?.compilesAlone).length,
        state: 'open'
    };
    const comments = drafts.map(({ range, text, suggestion }, index) => ({
        path,
        range,
        body: paragraphs(formatMarker({ ...marker, part: index + 1 }), text, suggestion && fenced('suggestion', suggestion.lines)),
        hasSuggestion: suggestion !== undefined
    }));
    return { findings, digest: marker.digest, comments };
}
/** What an earlier comment becomes when it has replies and so cannot be deleted. */
function closedBody(body, marker, why) {
    const note = why === 'gone'
        ? '**No longer reported.** This has been fixed, suppressed or moved.'
        : '**Outdated.** A newer comment or the summary of the check has the current advice.';
    const explanation = body
        .split(/\r?\n\r?\n/)
        .find((block, index) => index > 0 && !block.startsWith('**'));
    const isProse = explanation !== undefined && !/^(```|<)/.test(explanation);
    return paragraphs(formatMarker({ ...marker, state: 'closed' }), note, isProse ? `> ${explanation}` : undefined);
}
/** The lines of the comment's suggestion, which is always its last block. */
function suggestionIn(body) {
    return /\n(`{3,})suggestion\n([^]*)\1\s*$/.exec(body.replaceAll('\r\n', '\n'))?.[2];
}
function draft(change, topic, blobUrl) {
    const { findings } = topic;
    const { sources } = change.analysis;
    if (topic.kind === 'suggested')
        return draftSuggestions(change, topic, blobUrl);
    const advice = adviceWithoutSuggestion(findings, sources);
    if (topic.kind === 'explained') {
        return [
            {
                range: topic.anchor,
                text: paragraphs((0,collections/* required */.mw)(findings[0]).message, alsoAt(findings, blobUrl), advice)
            }
        ];
    }
    const { cause, remedy, anchor } = topic;
    const places = findings.map(({ callee, location }) => `- ${code(`${callee}()`)} at ${linkTo(location, blobUrl)}`);
    const list = fitBlocks(places, MAX_LIST_BYTES, '\n', (count) => `- and ${count} more`);
    if (!remedy)
        return [{ range: anchor, text: paragraphs(cause.message, list, advice) }];
    const text = paragraphs(cause.message, list, collapsed('The fix that needs no proxy', advice), `Or keep the calls as they are. ${cause.remedy?.description ?? ''}`);
    return [{ range: anchor, text, suggestion: remedy }];
}
function draftSuggestions(change, topic, blobUrl) {
    const { findings, suggestions } = topic;
    const lead = (0,collections/* required */.mw)(findings[0]);
    const fixes = fixesOf(findings);
    const descriptions = (0,collections/* unique */.Am)(fixes.map((fix) => fix.description))
        .slice(0, 3)
        .join(' ');
    const explanation = paragraphs(`${lead.message} ${descriptions}`, alsoAt(findings, blobUrl), caveatsOf(fixes));
    const line = change.file(topic.path).rangeOf(lead.location).first;
    const explaining = suggestions.find(({ range }) => range.first <= line && line <= range.last) ?? suggestions[0];
    const { length } = suggestions;
    return suggestions.map((suggestion, index) => {
        const label = `**${index + 1} of ${length}: add ${length === 2 ? 'both' : `all ${length}`} to a batch** and commit them together.`;
        const text = suggestion === explaining
            ? explanation
            : `This is part of the fix for ${code(`${lead.callee}()`)} at ${linkTo(lead.location, blobUrl)}.`;
        return {
            range: suggestion.range,
            text: paragraphs(length > 1 ? label : undefined, text),
            suggestion
        };
    });
}
function alsoAt([lead, ...others], blobUrl) {
    if (!lead || others.length === 0)
        return undefined;
    const named = others
        .slice(0, 10)
        .map(({ callee, location }) => `${code(`${callee}()`)} at ${linkTo(location, blobUrl)}`);
    const rest = others.length - named.length;
    return `The same change also covers ${listOf(rest > 0 ? [...named, prose_countOf(rest, 'other place')] : named)}.`;
}
/** Leaves out line numbers and how the edits are split up, which an unrelated push can change. */
function digestOfAdvice(change, topic) {
    const { findings, path } = topic;
    const edits = fixesOf(findings).flatMap((fix) => {
        const file = change.file(fix.path);
        return fix.editsWithoutImports.map((edit) => [file.textOf(file.rangeOfEdit(edit)), edit.text]);
    });
    const facts = findings.map(({ fingerprint, level, withheld }) => [
        fingerprint,
        level,
        withheld?.kind
    ]);
    const imports = fixesOf(findings).flatMap((fix) => fix.edits.filter(({ role }) => role === 'import'));
    const remedy = topic.kind === 'caused' ? topic.remedy?.lines : undefined;
    return digestOf(JSON.stringify([path, facts, edits, imports.map(({ text }) => text), remedy]));
}

;// CONCATENATED MODULE: ./src/review/earlier.ts



/** How far the other parts of a fix, once committed, can have pushed a part from its place. */
const MAX_DRIFT_LINES = 2;
function hasSuggestion({ body }) {
    return suggestionIn(body) !== undefined;
}
/** Answers what the earlier comments mean for the findings of this run. */
class History {
    comments;
    textOf;
    byFingerprint;
    constructor(comments, 
    /** The head's text of a file, if the change still has that file. */
    textOf) {
        this.comments = comments;
        this.textOf = textOf;
        const pairs = comments.flatMap((comment) => comment.marker.fingerprints.map((key) => ({ key, comment })));
        this.byFingerprint = (0,collections/* groupBy */.$z)(pairs, ({ key }) => key);
    }
    /** Two modules may have a class of one name, so the file has to match, unless it has moved. */
    about({ fingerprint, location }) {
        const file = digestOf(location.path);
        return (this.byFingerprint.get(fingerprint) ?? [])
            .map(({ comment }) => comment)
            .filter(({ marker, path }) => marker.files.includes(file) || this.textOf(path) === undefined);
    }
    aboutAny(findings) {
        return (0,collections/* unique */.Am)(findings.flatMap((finding) => this.about(finding)));
    }
    /** GitHub also resolves a thread when its suggestion is committed, which dismisses nothing. */
    isDismissed(finding) {
        return this.about(finding).some((each) => each.isResolved && this.placesOf(each).length === 0);
    }
    /** A whole set of comments with this advice, every suggestion of which can still be committed. */
    intactSet(digest) {
        const usable = this.comments
            .filter((each) => each.marker.digest === digest && !each.isResolved && (each.range ?? !hasSuggestion(each)))
            .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies));
        for (const [parts, group] of (0,collections/* groupBy */.$z)(usable, ({ marker }) => marker.parts)) {
            const copies = (0,collections/* groupBy */.$z)(group, ({ marker }) => marker.part);
            if (copies.size === parts)
                return [...copies.values()].flatMap((each) => each.slice(0, 1));
        }
        return undefined;
    }
    /**
     * The comments of each fix of which only a part that does not compile alone was committed. No
     * analysis of the code in that state could make the rest again.
     */
    unfinished() {
        const sets = (0,collections/* groupBy */.$z)(this.comments, ({ marker }) => marker.digest);
        return [...sets.values()].flatMap((set) => {
            const left = set.filter((each) => each.range && !each.isResolved);
            const gone = set.filter((each) => !left.includes(each));
            const isBroken = gone.some(({ marker }) => marker.part > marker.alone);
            const [anchor] = left;
            return anchor && isBroken && gone.every((each) => this.wasCommitted(each, anchor)) ? set : [];
        });
    }
    /** `anchor` is a part of the same fix that still stands, and shows how far the lines have moved. */
    wasCommitted(part, anchor) {
        if (part.isResolved && !part.range)
            return true;
        const expected = part.originalLine - anchor.originalLine + (anchor.range?.first ?? 0);
        return this.placesOf(part).some((line) => Math.abs(line - expected) <= MAX_DRIFT_LINES);
    }
    /** The lines at which the file has the text that the comment suggests. */
    placesOf({ body, path }) {
        const suggested = suggestionIn(body)?.split('\n').slice(0, -1) ?? [];
        const lines = suggested.length > 0 ? (this.textOf(path)?.split(/\r?\n/) ?? []) : [];
        return lines.flatMap((_, index) => suggested.every((text, offset) => lines[index + offset] === text) ? index + 1 : []);
    }
}

;// CONCATENATED MODULE: ./src/review/plan.ts






/** GitHub has answered larger reviews with a 502, and nobody reads them. */
const DEFAULT_MAX_COMMENTS = 30;
/** What to do so that each reported finding has one current comment, and nothing else has any. */
function planReview(change, history, options) {
    const unfinished = history.unfinished();
    const isSettled = (finding) => history.isDismissed(finding) || history.about(finding).some((each) => unfinished.includes(each));
    const settled = change.reported.filter(isSettled);
    const open = change.reported.filter((finding) => !isSettled(finding));
    const sets = arrangeTopics(change, open, occupiedBy(change, history)).map((topic) => writeComments(change, topic, options.blobUrl));
    const intact = intactSets(sets, history);
    // What is left of a dismissed fix is no longer whole, and goes.
    const dismissals = history.aboutAny(settled).filter((each) => each.isResolved);
    const kept = new Set([...unfinished, ...dismissals, ...[...intact.values()].flat()]);
    const changed = sets.filter((set) => !intact.has(set));
    const shown = [...kept].filter((each) => !each.isResolved).length;
    const allowed = withinCap(changed, history, options.maxComments - shown);
    const rewrite = allowed.flatMap((set) => {
        const reusable = history
            .aboutAny(set.findings)
            .find((each) => !kept.has(each) && canBecome(each, set.comments));
        if (reusable)
            kept.add(reusable);
        return reusable ? { id: reusable.id, set } : [];
    });
    return {
        post: allowed.filter((set) => !rewrite.some((each) => each.set === set)),
        rewrite,
        retire: retirements(change, history, kept, options),
        standing: [...settled, ...findingsOf([...intact.keys()])],
        capped: findingsOf(changed).length - findingsOf(allowed).length
    };
}
function findingsOf(sets) {
    return sets.flatMap((set) => set.findings);
}
/** The sets whose earlier comments can stay: the same advice, and in no new suggestion's way. */
function intactSets(sets, history) {
    const intact = new Map();
    const fresh = [];
    for (const set of sets) {
        const earlier = history.intactSet(set.digest);
        if (earlier)
            intact.set(set, earlier);
        else
            fresh.push(set);
    }
    for (const { comments } of fresh) {
        for (const [set, earlier] of intact) {
            const isInTheWay = comments.some((each) => each.hasSuggestion && earlier.some((old) => suggestsWithin(old, each.path, each.range)));
            if (!isInTheWay)
                continue;
            intact.delete(set);
            fresh.push(set);
        }
    }
    return intact;
}
/** Whole sets only. Those that replace a stale comment go first, then the most severe. */
function withinCap(sets, history, room) {
    const priority = ({ findings }) => Number(history.aboutAny(findings).length > 0) * LEVELS.length +
        findings.reduce((max, { level }) => Math.max(max, LEVELS.indexOf(level)), 0);
    let left = room;
    return sets
        .toSorted((a, b) => priority(b) - priority(a))
        .filter(({ comments }) => {
        const fits = comments.length <= left;
        if (fits)
            left -= comments.length;
        return fits;
    });
}
/** An edit notifies nobody and keeps the replies, but cannot move a suggestion to other lines. */
function canBecome(earlier, [only, other]) {
    const { path, range, isResolved } = earlier;
    if (!only || other || isResolved || only.path !== path)
        return false;
    if (!only.hasSuggestion && !hasSuggestion(earlier))
        return true;
    return range?.first === only.range.first && range.last === only.range.last;
}
/** A stale comment goes even if its successor cannot be posted, since its suggestion may be unsafe. */
function retirements(change, history, kept, { mayHaveMissed }) {
    const reported = new Set(history.aboutAny(change.reported));
    const skipped = new Set(change.analysis.skipped.map(({ path }) => digestOf(path)));
    const isUnknown = ({ path, marker }) => mayHaveMissed(path) || marker.files.some((file) => skipped.has(file));
    return history.comments
        .filter((comment) => !kept.has(comment) && (reported.has(comment) || !isUnknown(comment)))
        .map((comment) => {
        const { body, marker, hasReplies, isResolved } = comment;
        const why = reported.has(comment) ? 'superseded' : 'gone';
        return { comment, body: hasReplies || isResolved ? closedBody(body, marker, why) : undefined };
    });
}
function occupiedBy(change, history) {
    const live = history.aboutAny(change.reported);
    return (path, line, findings) => live.some((each) => suggestsWithin(each, path, { first: line, last: line }) &&
        !history.aboutAny(findings).includes(each));
}
function suggestsWithin(earlier, path, range) {
    return (earlier.path === path &&
        earlier.range !== undefined &&
        overlap(earlier.range, range) &&
        hasSuggestion(earlier));
}

;// CONCATENATED MODULE: ./src/review/preview.ts

/** The comments as one Markdown text, each under the place where it would stand. */
function previewComments(sets) {
    const blocks = sets
        .flatMap((set) => set.comments)
        .map(({ path, range: { first, last }, body }) => paragraphs(`### ${codeSpan(path)}, ${first === last ? `line ${first}` : `lines ${first} to ${last}`}`, body));
    return paragraphs(...blocks);
}

;// CONCATENATED MODULE: ./src/review/summary.ts




function isPartial({ analysis, gaps }) {
    return analysis.skipped.length + gaps.length > 0;
}
function headline(outcome) {
    const { reported, older } = outcome;
    const kind = older.length > 0 ? 'new finding' : 'finding';
    if (!isPartial(outcome)) {
        return reported.length > 0 ? prose_countOf(reported.length, kind) : `No ${kind}s`;
    }
    return `Partial analysis: ${prose_countOf(reported.length, kind)} in what was analysed`;
}
/** Markdown of at most `maxBytes`. Each section has its share, so none crowds out the warnings. */
function summarise(outcome, maxBytes) {
    const { analysis, reported, older, commented, gaps, notes, blobUrl } = outcome;
    const share = (fraction) => Math.floor(maxBytes * fraction);
    const list = (items, fraction) => fitBlocks(items.map((item) => `- ${item}`), share(fraction), '\n', (count) => `- and ${count} more`);
    const skipped = analysis.skipped.map(({ path, reason }) => `${codeSpan(path)}: ${plainText(reason)}`);
    const uncommented = (0,collections/* groupBy */.$z)(reported.filter((each) => !commented.has(each)), (each) => each.fix ?? each);
    const fixes = [...uncommented.values()].map((group) => paragraphs(`**${group
        .slice(0, 10)
        .map(({ location }) => linkTo(location, blobUrl))
        .join(', ')}**`, adviceWithoutSuggestion(group, analysis.sources)));
    const counts = `Analysed ${prose_countOf(analysis.analysed.length, 'Java file')}, skipped ${analysis.skipped.length}, and left out ${prose_countOf(analysis.suppressed, 'suppressed finding')}.`;
    return `${paragraphs(`## bean-review: ${headline(outcome)}`, list([...gaps, ...notes], 0.04), section('Not analysed', list(skipped, 0.08)), table(reported, blobUrl, share(0.4)), section('How to fix', fitBlocks(fixes, share(0.3), '\n\n', (count) => `There is no room for ${count} more. The command line tool shows them.`)), section('Already there before this change', table(older, blobUrl, share(0.1))), counts, analysis.analysed.length > 0
        ? collapsed('Analysed files', list(analysis.analysed.map(codeSpan), 0.05))
        : undefined)}\n`;
}
function reviewBody(count) {
    return `bean-review found ${countOf(count, 'problem')} in this change's Spring configuration.`;
}
function section(title, content) {
    return content && `### ${title}\n\n${content}`;
}
function table(findings, blobUrl, maxBytes) {
    if (findings.length === 0)
        return '';
    const rows = findings.map(({ level, location, rule, message }) => tableRow([level, linkTo(location, blobUrl), codeSpan(rule), message]));
    const head = `${tableRow(['Level', 'Where', 'Rule', 'Problem'])}\n| --- | --- | --- | --- |`;
    return fitBlocks([head, ...rows], maxBytes, '\n', (count) => `\nThere is no room for ${prose_countOf(count, 'more finding')}.`);
}

;// CONCATENATED MODULE: ./src/java/load-parser.ts

const units = new WeakMap();
/** The parser takes longer to load than most runs take in all, so it is a chunk of its own. */
async function loadParser() {
    const { parse } = await Promise.all(/* import() */[__nccwpck_require__.e(967), __nccwpck_require__.e(952)]).then(__nccwpck_require__.bind(__nccwpck_require__, 952));
    return (file) => (0,collections/* cached */.PO)(units, file, () => parse(file));
}

;// CONCATENATED MODULE: ./src/spring/neighbourhood.ts




/**
 * Every file that can declare, inherit or call a bean method, found by following names outwards
 * from the word `Bean`. In a scan of a whole repository it spares most files even a sketch.
 * Undefined where the repository cannot be searched in full.
 */
function filesNearBeans(screen) {
    const { locator } = screen;
    const seeds = locator.filesMentioning((0,sketch/* simpleName */.ct)(BEAN));
    if (!seeds.complete)
        return undefined;
    const leadsToBeans = (file) => isJavaPath(file.path) &&
        (screen.typesWithBeans(file).length > 0 ||
            (0,sketch/* sketchOf */.Mn)(file).types.some((type) => screen.mayCarryBean(type, file)) ||
            screen.mayHoldBeanClass(file));
    return (0,collections/* reachable */.Gq)(seeds.items, (file) => {
        if (!leadsToBeans(file))
            return [];
        return (0,sketch/* topLevelNames */.s8)(file).flatMap((name) => locator
            .filesMentioning(name)
            .items.filter((user) => user !== file && mayUseMembers(user, name)));
    });
}
/** Most files name a configuration class only to import it and write `Config.class`. */
function mayUseMembers({ text }, name) {
    for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
        const end = at + name.length;
        if (text[end] === ';' || /\w/.test(text[end] ?? ''))
            continue;
        const statement = text.slice(text.lastIndexOf(';', at) + 1, at);
        if (!text.startsWith('.class', end) || statement.includes('getBean'))
            return true;
    }
    return text.includes('\\u');
}

;// CONCATENATED MODULE: ./src/analysis/suppressions.ts




/** Tells whether a comment or `@SuppressWarnings` silences the rule at a place in the file. */
function suppressionsIn(program, unit, rule) {
    const { file } = unit;
    const aliases = rule.aliases ?? [];
    const declarations = unit.types.flatMap((type) => [
        type,
        ...type.fields,
        ...type.methods.flatMap((method) => [method, ...method.body.locals])
    ]);
    const names = ['bean-review', `bean-review:${rule.id}`, ...aliases];
    const silenced = declarations.filter(({ annotations }) => annotations
        .filter(({ type }) => program.types.is(type, 'java.lang.SuppressWarnings'))
        .flatMap((annotation) => elementsOf(writtenValue(annotation, ['value'])))
        .some((value) => names.includes(String(constantOf(program.types, value, () => undefined)))));
    const lines = new Set();
    for (const comment of unit.comments) {
        const text = file.slice(comment);
        const isSonars = /\bNOSONAR\b/.test(text);
        const isIntellijs = /^\/\/\s*noinspection\s/.test(text) &&
            aliases.some((alias) => text.split(/[\s,]+/).includes(alias));
        const isOurs = namesRule(text, rule);
        const { line, endLine } = file.locate(comment);
        if (isSonars || isOurs)
            lines.add(line);
        const standsAlone = file.text.slice(file.lineSpan(line).start, comment.start).trim() === '';
        if (!standsAlone || !(isOurs || isIntellijs))
            continue;
        lines.add(endLine + 1);
        // Above a declaration's annotations, it stands for the line of the name too.
        const below = declarations.find((each) => file.lineAt(each.start) === endLine + 1);
        if (below)
            lines.add(file.lineAt(below.nameSpan.start));
        if (isIntellijs)
            for (const each of linesOfStatement(unit, endLine + 1))
                lines.add(each);
    }
    return (span) => {
        const { line, endLine } = file.locate(span);
        return lines.has(line) || lines.has(endLine) || silenced.some((each) => encloses(each, span));
    };
}
/** After `bean-review:ignore` come rule ids, or else nothing or a remark, which means every rule. */
function namesRule(comment, rule) {
    const rest = /\bbean-review:ignore(?![\w-])(.*)/.exec(comment)?.[1];
    if (rest === undefined)
        return false;
    const named = rest.split(/[^\w-]+/).filter((word) => RULES.some(({ id }) => id === word));
    return named.length === 0 || named.includes(rule.id);
}
/** IntelliJ's comment covers the whole statement below it, which ends with its outermost call. */
function linesOfStatement({ file, types }, first) {
    const ends = types
        .flatMap((type) => type.methods)
        .flatMap(({ body }) => [...body.calls, ...body.creations])
        .filter((each) => file.lineAt(each.start) === first)
        .map((each) => file.lineAt(each.end));
    return Array.from({ length: Math.max(first, ...ends) - first + 1 }, (_, index) => first + index);
}

;// CONCATENATED MODULE: ./src/analysis/inspector.ts





/** Runs rules on the files of one workspace. */
class Inspector {
    workspace;
    parse;
    isScreened;
    locator;
    program;
    constructor(workspace, parse, 
    /** Off only to show that the screen loses nothing. */
    isScreened = true, locator = new TypeLocator(workspace)) {
        this.workspace = workspace;
        this.parse = parse;
        this.isScreened = isScreened;
        this.locator = locator;
        this.program = openProgram(locator, parse);
    }
    inspect(file, rules) {
        const unit = this.parse(file);
        if (!('file' in unit))
            return unit;
        const screen = screenOf(this.locator);
        const results = rules
            .filter((rule) => !this.isScreened || rule.mayReport(file, screen))
            .map((rule) => this.apply(rule, unit));
        return {
            entries: results.flatMap((result) => result.entries),
            suppressed: results.reduce((sum, result) => sum + result.suppressed, 0)
        };
    }
    apply(rule, unit) {
        const { program } = this;
        const { file } = unit;
        const suppressions = (0,collections/* lazy */.RZ)(() => suppressionsIn(program, unit, rule));
        const isSuppressed = (span) => suppressions()(span);
        const mayBeBeanCall = (name) => !this.isScreened || screenOf(this.locator).calledBeanMethods(file).has(name);
        const reports = rule.check({ program, unit, isSuppressed, mayBeBeanCall });
        const entries = reports
            .filter((report) => !isSuppressed(report.span))
            .map((report) => {
            const identity = [rule.id, report.type.qualifiedName, report.caller, report.callee].join(' ');
            return { ...report, rule, file, identity };
        });
        return { entries, suppressed: reports.length - entries.length };
    }
}

;// CONCATENATED MODULE: ./src/analysis/verify.ts





/**
 * The fixes that hold when applied in memory and analysed again: the file parses, their findings
 * are gone, and none is new. A file's fixes are tried together, and apart only if that fails.
 */
function verifiedFixes(inspector, claims) {
    const sift = (batch) => {
        if (holds(inspector, batch))
            return batch.map(([fix]) => fix);
        const half = batch.length >> 1;
        return half === 0 ? [] : [...sift(batch.slice(0, half)), ...sift(batch.slice(half))];
    };
    return new Set([...(0,collections/* groupBy */.$z)(claims, ([fix]) => fix.path).values()].flatMap(sift));
}
function holds(before, batch) {
    const cured = batch.flatMap(([, entries]) => entries);
    const [file] = readable(before.workspace, (0,collections/* unique */.Am)(batch.map(([fix]) => fix.path)));
    const edits = batch.flatMap(([fix]) => fix.edits);
    if (!file || haveOverlap(edits))
        return false;
    const fixed = file.withText(applyEdits(file.text, edits));
    const after = new Inspector(new EditedWorkspace(before.workspace, new Map([[file.path, fixed]])), before.parse);
    // A rule that is off by default gives advice, which a good fix may well call for.
    const rules = (0,collections/* unique */.Am)([
        ...RULES.filter((rule) => rule.defaultLevel !== 'off'),
        ...cured.map((e) => e.rule)
    ]);
    return (0,collections/* unique */.Am)([file, ...cured.map((entry) => entry.file)]).every((each) => {
        const old = before.inspect(each, rules);
        const now = after.inspect(each === file ? fixed : each, rules);
        if (!('entries' in old) || !('entries' in now))
            return false;
        const [had, gone] = [old.entries, cured.filter((entry) => entry.file === each)].map(countByIdentity);
        return [...countByIdentity(now.entries)].every(([identity, count]) => count <= (had?.get(identity) ?? 0) - (gone?.get(identity) ?? 0));
    });
}
function countByIdentity(entries) {
    const groups = (0,collections/* groupBy */.$z)(entries, (entry) => entry.identity);
    return new Map([...groups].map(([identity, group]) => [identity, group.length]));
}

;// CONCATENATED MODULE: ./src/analysis/findings.ts




/** 64 bits, which is plenty among the findings of one file. */
const FINGERPRINT_LENGTH = 16;
const FAILED_CHECK = {
    kind: 'failed-check',
    reason: 'The usual fix did not pass a second analysis, so it has to be made by hand.'
};
/** Completes one file's entries with levels, fingerprints and checked fixes. */
function toFindings(inspector, entries, levelOf) {
    const drafts = entries.map((entry) => ({
        entry,
        remedy: entry.remedy(),
        causes: entry.causes?.() ?? []
    }));
    const fixes = new Map();
    const alternatives = new Map();
    for (const { entry, remedy, causes } of drafts) {
        if (isFix(remedy))
            (0,collections/* cached */.PO)(fixes, remedy, () => []).push(entry);
        for (const cause of causes) {
            if (cause.remedy)
                (0,collections/* cached */.PO)(alternatives, cause.remedy, () => []).push(entry);
        }
    }
    const sound = verifiedFixes(inspector, [...fixes]);
    // Only a comment at the cause has use for these, and checking them takes another parse.
    const soundAlternatives = (0,collections/* lazy */.RZ)(() => verifiedFixes(inspector, [...alternatives]));
    const fingerprints = fingerprintsOf(entries);
    return drafts.map(({ entry, remedy, causes }) => ({
        rule: entry.rule.id,
        level: entry.isDoubtful ? 'notice' : levelOf(entry),
        location: entry.file.locate(entry.span),
        message: entry.message,
        callee: entry.callee,
        fingerprint: (0,collections/* required */.mw)(fingerprints.get(entry)),
        ...(!isFix(remedy)
            ? { withheld: remedy }
            : sound.has(remedy)
                ? { fix: remedy }
                : { withheld: FAILED_CHECK }),
        causes: causes.map(({ location, message, remedy: alternative }) => ({
            location,
            message,
            get remedy() {
                return alternative && soundAlternatives().has(alternative) ? alternative : undefined;
            }
        }))
    }));
}
/** Entries of one identity are told apart by their order in the file. */
function fingerprintsOf(entries) {
    return new Map([...(0,collections/* groupBy */.$z)(entries, (entry) => entry.identity).values()].flatMap((group) => group.map((entry, index) => {
        const hash = (0,external_node_crypto_namespaceObject.createHash)('sha256').update(`${entry.identity} ${index}`).digest('hex');
        return [entry, hash.slice(0, FINGERPRINT_LENGTH)];
    })));
}

;// CONCATENATED MODULE: ./src/analysis/analyse.ts












/** The findings in these files. The workspace's other files serve as evidence. */
async function analyse(workspace, paths, settings, options = {}) {
    const { isScreened = true, onProgress } = options;
    const levels = enabledRules(settings);
    const rules = [...levels.keys()];
    const targets = paths.filter(settings.includes).sort(collections/* compareText */.n6);
    const sorted = await workspace.settle(() => sortFiles(workspace, targets, rules, options));
    const empty = { findings: [], suppressed: 0, sources: new Map() };
    if (sorted.candidates.length === 0) {
        return { ...empty, analysed: sorted.clean, skipped: sorted.skipped };
    }
    const parse = await loadParser();
    let locator = sorted.locator;
    return workspace.settle(() => {
        // What the first pass learnt holds only until more files have been fetched.
        const inspector = new Inspector(workspace, parse, isScreened, locator);
        locator = undefined;
        const [analysed, skipped] = [[...sorted.clean], [...sorted.skipped]];
        let suppressed = 0;
        const findings = sorted.candidates.flatMap((file, index) => {
            onProgress?.(index, sorted.candidates.length);
            const result = guarded(file, () => {
                const inspection = inspector.inspect(file, rules);
                if (!('entries' in inspection))
                    return inspection;
                suppressed += inspection.suppressed;
                const entries = [...inspection.entries].sort((a, b) => a.span.start - b.span.start);
                return toFindings(inspector, entries, (entry) => (0,collections/* required */.mw)(levels.get(entry.rule)));
            });
            if (Array.isArray(result))
                analysed.push(file.path);
            else
                skipped.push(result);
            return Array.isArray(result) ? result : [];
        });
        const mentioned = findings
            .flatMap((each) => [each, ...each.causes])
            .map((each) => each.location.path);
        const sources = new Map(readable(workspace, new Set(mentioned)).map((file) => [file.path, file]));
        skipped.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
        return { findings, analysed: analysed.sort(collections/* compareText */.n6), skipped, suppressed, sources };
    });
}
function enabledRules({ levels }) {
    return new Map(RULES.flatMap((rule) => {
        const level = levels.get(rule.id) ?? rule.defaultLevel;
        return level === 'off' ? [] : [[rule, level]];
    }));
}
/** Picks the files that are worth a parse. */
function sortFiles(workspace, paths, rules, { isScreened = true, isWholeScan = false }) {
    const sorted = {
        candidates: [],
        clean: [],
        skipped: [],
        locator: new TypeLocator(workspace)
    };
    const screen = screenOf(sorted.locator);
    const near = isScreened && isWholeScan ? filesNearBeans(screen) : undefined;
    for (const path of paths) {
        const file = workspace.read(path);
        if (!(file instanceof SourceFile))
            sorted.skipped.push(file);
        else if (near && !near.has(file))
            sorted.clean.push(...[path].filter(isJavaPath));
        else if (!isJavaPath(path)) {
            const language = path.endsWith('.kt') ? 'Kotlin' : 'Groovy';
            if (hasBeanAnnotation(file)) {
                sorted.skipped.push({ path, reason: `${language} is not analysed` });
            }
        }
        else {
            // The parser can say what is wrong with a file whose very tokens are amiss.
            const isBroken = !(0,sketch/* sketchOf */.Mn)(file).wellFormed && hasBeanAnnotation(file);
            if (!isScreened || isBroken || rules.some((rule) => rule.mayReport(file, screen))) {
                sorted.candidates.push(file);
            }
            else
                sorted.clean.push(path);
        }
    }
    return sorted;
}
function hasBeanAnnotation(file) {
    return /@(\w+\.)*Bean\b/.test(file.text);
}
/** One file that defeats the analysis must not cost the others their review. */
function guarded(file, work) {
    try {
        return work();
    }
    catch (error) {
        return { path: file.path, reason: `its analysis failed (${String(error)})` };
    }
}

;// CONCATENATED MODULE: ./src/analysis/affected-files.ts







/** The supertypes and users of each class whose way of being proxied the change may have altered. */
async function affectedFiles(head, changes) {
    const involved = await head.settle(() => {
        const screen = screenOf(new TypeLocator(head));
        return changes.flatMap((change) => {
            const [file] = readable(head, [change.path].filter(isJavaPath));
            return file && (screen.typesWithBeans(file).length > 0 || mayDecideModes(file))
                ? { change, file }
                : [];
        });
    });
    const altered = [];
    for (const { change, file } of involved) {
        const before = change.status === 'added' ? undefined : await change.readBefore();
        const isAltered = !(before instanceof SourceFile) || altersProxying(before, file);
        if (isAltered)
            altered.push({ file, isNew: change.status === 'added' });
    }
    return head.settle(() => {
        const locator = new TypeLocator(head);
        let complete = true;
        const usersOf = (file) => {
            const searches = (0,sketch/* topLevelNames */.s8)(file).map((name) => locator.filesMentioning(name));
            complete &&= searches.every((search) => search.complete);
            return searches.flatMap((search) => search.items).filter(({ path }) => isJavaPath(path));
        };
        const related = altered.flatMap(({ file, isNew }) => {
            const users = isNew ? [] : usersOf(file);
            // An annotation or a constant decides for the classes that use it, which others call in turn.
            const decided = mayDecideModes(file) ? users.flatMap(usersOf) : [];
            return [file, ...users, ...decided].flatMap((each) => locator.withSupertypeFiles(each));
        });
        return { paths: related.map(({ path }) => path), complete };
    });
}
/** A composed annotation, or a constant whose name suggests that it feeds `proxyBeanMethods`. */
function mayDecideModes(file) {
    const isComposed = ({ annotations }) => annotations.some(({ name }) => /Configuration|Component|Bean/.test(name));
    return (/boolean\s+[A-Z_]*(PROX|LITE|FULL)/.test(file.text) ||
        (file.text.includes('@interface') && (0,sketch/* sketchOf */.Mn)(file).types.some(isComposed)));
}
/** Whether a class's header changed, or that of a method which other files may already call. */
function altersProxying(before, after) {
    const traits = (file) => {
        const named = (0,sketch/* sketchOf */.Mn)(file).types.filter(({ name }) => name !== '');
        const headers = named.map(({ annotations, words, supertypes }) => [
            annotations,
            words,
            supertypes
        ]);
        return JSON.stringify([
            headers,
            file.text.match(/boolean\s+([A-Z_]+\s*=|\w+\(\)\s*default)[^;]*/g)
        ]);
    };
    const header = ({ annotations, words }) => JSON.stringify([annotations, words]);
    const old = (0,collections/* groupBy */.$z)((0,sketch/* sketchedMethods */.wQ)(before), (method) => method.name);
    const isRedeclared = (0,sketch/* sketchedMethods */.wQ)(after).some((method) => {
        const versions = old.get(method.name);
        // A new post-processor can cost the class its proxy.
        return versions
            ? !versions.map(header).includes(header(method))
            : /Processor|Configurer/.test(method.returnType);
    });
    return isRedeclared || traits(before) !== traits(after);
}

;// CONCATENATED MODULE: ./src/analysis/introduced.ts








/** Analyses the merge base as well, to see which findings it lacks. */
async function introducedBy(head, changes, findings, settings) {
    const added = new Set(changes.filter(({ status }) => status === 'added').map(({ path }) => path));
    if (findings.every(({ location }) => added.has(location.path)))
        return new Set(findings);
    const edits = new Map(changes.map(({ path }) => [path, undefined]));
    const previousPaths = new Map(changes.map(({ path, previousPath }) => [path, previousPath ?? path]));
    for (const change of changes.filter(({ status }) => status !== 'added')) {
        const before = await change.readBefore();
        if (before instanceof SourceFile)
            edits.set(before.path, before);
        // Without the old text, nothing in the file is known to be new.
        else if (change.status !== 'removed') {
            edits.delete(change.path);
            previousPaths.delete(change.path);
        }
    }
    const base = new EditedWorkspace(head, edits);
    const parse = await loadParser();
    const rules = [...enabledRules(settings).keys()];
    return base.settle(() => {
        const inspector = new Inspector(base, parse);
        const introduced = [...(0,collections/* groupBy */.$z)(findings, ({ location }) => location.path)].flatMap(([path, current]) => {
            const [before] = added.has(path) ? [] : readable(base, [previousPaths.get(path) ?? path]);
            const inspection = before && inspector.inspect(before, rules);
            const old = inspection && 'entries' in inspection ? inspection.entries : [];
            const known = new Set(fingerprintsOf(old).values());
            const unmatched = current.filter(({ fingerprint }) => !known.delete(fingerprint));
            // Renaming the class or the caller changes a fingerprint, but does not make a finding new.
            const [now] = readable(head, [path]);
            const orphans = [...fingerprintsOf(old)].filter(([entry, fingerprint]) => known.has(fingerprint) && !(now && stillHasCaller(now, entry)));
            const spare = (0,collections/* groupBy */.$z)(orphans, ([entry]) => `${entry.rule.id} ${entry.callee}`);
            return unmatched.filter(({ rule, callee }) => !spare.get(`${rule} ${callee}`)?.pop());
        });
        return new Set(introduced);
    });
}
function stillHasCaller(file, { type, caller }) {
    const { packageName, types } = (0,sketch/* sketchOf */.Mn)(file);
    const same = types.filter(({ name }) => name === type.name && packageName === type.scope.unit.packageName);
    const isMethod = type.methods.some(({ name, kind }) => kind === 'method' && name === caller);
    return same.some(({ methods }) => !isMethod || methods.some(({ name }) => name === caller));
}

;// CONCATENATED MODULE: ./src/analysis/analyse-change.ts




/** Analyses the changed files, and the untouched ones in which the change can cause a finding. */
async function analyseChange(head, changes, settings) {
    const present = changes.filter(({ status }) => status !== 'removed');
    const touched = new Set(present.map(({ path }) => path));
    const affected = await affectedFiles(head, present.filter(({ path }) => settings.includes(path)));
    const analysis = await analyse(head, (0,collections/* unique */.Am)([...touched, ...affected.paths]), settings);
    const introduced = await introducedBy(head, changes, analysis.findings, settings);
    const isRelevant = (finding) => touched.has(finding.location.path) ||
        (introduced.has(finding) && finding.causes.some(({ location }) => touched.has(location.path)));
    return {
        ...analysis,
        findings: analysis.findings.filter(isRelevant),
        introduced,
        isReachKnown: affected.complete
    };
}

;// CONCATENATED MODULE: ./src/analysis/fix-all.ts



/** One fix can clear the way for another, as when it removes a call from another file. */
const MAX_ROUNDS = 50;
/** Applies fixes in memory until there are none left. */
async function fixAll(workspace, first, reanalyse) {
    const files = new Map();
    let analysis = first;
    let cured = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const fixable = analysis.findings.filter((finding) => finding.fix);
        if (fixable.length === 0)
            break;
        for (const [path, findings] of (0,collections/* groupBy */.$z)(fixable, (finding) => finding.location.path)) {
            const file = (0,collections/* required */.mw)(analysis.sources.get(path));
            const fixes = (0,collections/* unique */.Am)(findings.map((finding) => (0,collections/* required */.mw)(finding.fix)));
            const applied = haveOverlap(fixes.flatMap((fix) => fix.edits)) ? fixes.slice(0, 1) : fixes;
            const edits = applied.flatMap((fix) => fix.edits);
            files.set(path, file.withText(applyEdits(file.text, edits)));
            const done = new Set(applied);
            cured += findings.filter(({ fix }) => fix && done.has(fix)).length;
        }
        analysis = await reanalyse(new EditedWorkspace(workspace, new Map(files)));
    }
    return { files, cured, analysis };
}

;// CONCATENATED MODULE: ./src/review/diffed-file.ts



/** A file at the head together with its diff: where comments and suggestions can go. */
class DiffedFile {
    file;
    diff;
    /** The same offsets, with lines as git sees them: a lone CR ends none. */
    lines;
    constructor(file, diff) {
        this.file = file;
        this.diff = diff;
        this.lines = new SourceFile(file.path, file.text.replace(/\r(?!\n)/g, '\0'));
    }
    rangeOf({ start, end }) {
        return { first: this.lines.lineAt(start), last: this.lines.lineAt(Math.max(start, end - 1)) };
    }
    /** The lines that a suggestion has to cover to make the edit. */
    rangeOfEdit(edit) {
        const { first, last } = this.rangeOf(edit);
        const joinsNextLine = this.file.text[edit.end - 1] === '\n' && edit.end > edit.start && !this.leavesWholeLines(edit);
        return { first, last: last + Number(joinsNextLine) };
    }
    isAdded(span) {
        return linesIn(this.rangeOf(span)).some((line) => this.diff?.adds(line));
    }
    isChanged(span) {
        return this.diff?.changes(this.rangeOf(span)) ?? false;
    }
    /** The best line of the span for a comment: an added one, else any that the diff shows. */
    anchorIn(span) {
        const lines = linesIn(this.rangeOf(span));
        const line = lines.find((each) => this.diff?.adds(each)) ?? lines.find((each) => this.diff?.shows(each));
        return line === undefined ? undefined : { first: line, last: line };
    }
    canSuggest(range) {
        return ((this.diff?.allowsSuggestion(range) ?? false) &&
            linesIn(range).every((line) => this.survivesSuggestion(line)));
    }
    textOf({ first, last }) {
        return this.file.text.slice(this.lines.lineSpan(first).start, this.lines.lineSpan(last + 1).start);
    }
    /** The lines that replace the range. */
    suggest(range, edits) {
        const { start } = this.lines.lineSpan(range.first);
        const shifted = edits.map((edit) => ({
            ...edit,
            start: edit.start - start,
            end: edit.end - start
        }));
        const text = applyEdits(this.textOf(range), shifted).replaceAll('\r\n', '\n');
        return text === '' ? [] : text.replace(/\n$/, '').split('\n');
    }
    leavesWholeLines({ start, text }) {
        return text === '' ? start === 0 || this.file.text[start - 1] === '\n' : text.endsWith('\n');
    }
    /** A suggestion is UTF-8 text, and replaces the line that the diff shows, so the two must agree. */
    survivesSuggestion(line) {
        const text = this.lines.slice(this.lines.lineSpan(line));
        const { encoding, hasByteOrderMark } = this.file;
        const isUtf8 = encoding === 'utf8' || (encoding === 'latin1' && !/[\x80-\xff]/.test(text));
        const isPlain = !/[^\P{Cc}\t]/u.test(text) && !(hasByteOrderMark && line === 1);
        return isUtf8 && isPlain && this.diff?.textOf(line)?.replace(/\r$/, '') === text;
    }
}

;// CONCATENATED MODULE: ./src/review/change.ts


const REPORT_MODES = (/* unused pure expression or super */ null && (['new', 'all']));
/** An analysis laid over the diff that it is about. */
class Change {
    analysis;
    diffOf;
    /** The findings that the change answers for. */
    reported;
    /** The rest, which were in the touched files before. */
    older;
    files = new Map();
    constructor(analysis, diffOf, mode) {
        this.analysis = analysis;
        this.diffOf = diffOf;
        const isReported = (finding) => mode === 'all' || analysis.introduced.has(finding) || this.addsLineOf(finding);
        this.reported = analysis.findings.filter(isReported);
        this.older = analysis.findings.filter((finding) => !isReported(finding));
    }
    /** For the path of a finding or a cause. */
    file(path) {
        return (0,collections/* cached */.PO)(this.files, path, () => new DiffedFile((0,collections/* required */.mw)(this.analysis.sources.get(path)), this.diffOf(path)));
    }
    addsLineOf({ location }) {
        return this.file(location.path).isAdded(location);
    }
    /** The changed place that brought the finding about. */
    causeOf(finding) {
        if (!this.analysis.introduced.has(finding))
            return undefined;
        return finding.causes.find(({ location }) => this.file(location.path).isChanged(location));
    }
}

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");
;// CONCATENATED MODULE: ./src/workspace/git.ts

class GitError extends Error {
}
/** Runs git without a shell. Paths are taken literally, never as patterns. */
function git(folder, args) {
    try {
        return (0,external_node_child_process_namespaceObject.execFileSync)('git', ['--literal-pathspecs', '-c', 'core.fsmonitor=false', ...args], {
            cwd: folder,
            maxBuffer: Infinity,
            stdio: ['ignore', 'pipe', 'pipe']
        });
    }
    catch (error) {
        const { stderr, message } = error;
        throw new GitError(`git ${args[0] ?? ''} failed: ${String(stderr ?? message).trim()}`);
    }
}
/** For commands run with `-z`. */
function gitFields(folder, args) {
    return git(folder, args).toString().split('\0').slice(0, -1);
}

;// CONCATENATED MODULE: ./src/cli/local-change.ts







/** The hunks that GitHub would show, whatever the user's own git settings are. */
const DIFF = [
    'diff',
    '--find-renames',
    '--no-ext-diff',
    '--no-textconv',
    '--no-color',
    '--diff-algorithm=myers'
];
/** What the work tree has changed since its merge base with `ref`, untracked files included. */
function readLocalChange({ root, workspace }, ref) {
    const base = mergeBase(root, ref);
    const untracked = new Set(gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']));
    const change = (status, path, previousPath) => {
        const old = previousPath ?? path;
        const read = (0,collections/* lazy */.RZ)(() => SourceFile.decode(old, git(root, ['cat-file', 'blob', `${base}:${old}`])));
        return { status, path, previousPath, readBefore: () => Promise.resolve(read()) };
    };
    const changes = [...untracked].map((path) => change('added', path));
    const fields = gitFields(root, [
        ...DIFF,
        '--name-status',
        '-z',
        '--ignore-submodules',
        base,
        '--'
    ]).reverse();
    for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
        const path = fields.pop() ?? '';
        if (status.startsWith('R'))
            changes.push(change('modified', fields.pop() ?? '', path));
        else {
            changes.push(change(status === 'A' ? 'added' : status === 'D' ? 'removed' : 'modified', path));
        }
    }
    const files = new Map(changes.filter(({ path }) => isSourcePath(path)).map((each) => [each.path, each]));
    const patchOf = ({ path, previousPath = path }) => {
        if (!untracked.has(path)) {
            return git(root, [
                ...DIFF,
                '-U3',
                '--inter-hunk-context=0',
                base,
                '--',
                previousPath,
                path
            ]).toString();
        }
        const lines = readable(workspace, [path]).flatMap((file) => file.toBytes().toString().replace(/\n$/, '').split('\n'));
        return [`@@ -0,0 +1,${lines.length} @@`, ...lines.map((line) => `+${line}`)].join('\n');
    };
    const diffs = new Map();
    const diffOf = (path) => (0,collections/* cached */.PO)(diffs, path, () => {
        const file = files.get(path);
        return file && FileDiff.parse(patchOf(file));
    });
    return { files: [...files.values()], diffOf };
}
function mergeBase(root, ref) {
    try {
        return git(root, ['merge-base', '--end-of-options', ref, 'HEAD']).toString().trim();
    }
    catch (error) {
        if (!(error instanceof GitError))
            throw error;
        throw new UsageError(`--diff needs a git repository in which "${ref}" shares history with HEAD; a shallow clone may lack it. ${error.message}`);
    }
}

;// CONCATENATED MODULE: ./src/cli/check.ts





async function checkTarget(target, options, onProgress) {
    const settings = {
        ...options.settings,
        includes: (path) => options.settings.includes(target.display(path))
    };
    const check = options.diff === undefined
        ? (workspace) => analyse(workspace, target.paths, settings, { onProgress, isWholeScan: target.isWhole })
        : diffChecker(target, options.diff, settings);
    const before = await check(target.workspace);
    if (!options.fix)
        return { target, before, after: before, fixedFiles: new Map(), cured: 0 };
    const { files, cured, analysis } = await fixAll(target.workspace, before, check);
    return { target, before, after: analysis, fixedFiles: files, cured };
}
function diffChecker(target, ref, settings) {
    const { files, diffOf } = readLocalChange(target, ref);
    const selected = new Set(target.paths);
    const narrowed = {
        ...settings,
        includes: (path) => selected.has(path) && settings.includes(path)
    };
    let wanted;
    return async (workspace) => {
        const analysis = await analyseChange(workspace, files, narrowed);
        const keyOf = ({ fingerprint, location }) => `${fingerprint} ${location.path}`;
        // After a fix the hunks no longer match the text, so the first pass decides what is in scope.
        if (wanted) {
            return { ...analysis, findings: analysis.findings.filter((each) => wanted?.has(keyOf(each))) };
        }
        const change = new Change(analysis, diffOf, 'new');
        wanted = new Set(change.reported.map(keyOf));
        return { ...analysis, findings: change.reported, change };
    };
}
/** One analysis of all targets, with paths relative to the current directory. */
function combine(parts) {
    const relocated = parts.map(([{ display }, analysis]) => ({
        findings: analysis.findings.map((finding) => {
            const path = display(finding.location.path);
            return { ...finding, location: { ...finding.location, path } };
        }),
        analysed: analysis.analysed.map(display),
        skipped: analysis.skipped.map(({ path, reason }) => ({ path: display(path), reason })),
        sources: [...analysis.sources].map(([path, file]) => [display(path), file])
    }));
    return {
        findings: relocated.flatMap((each) => each.findings),
        analysed: relocated.flatMap((each) => each.analysed),
        skipped: relocated.flatMap((each) => each.skipped),
        sources: new Map(relocated.flatMap((each) => each.sources)),
        suppressed: parts.reduce((sum, [, analysis]) => sum + analysis.suppressed, 0)
    };
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/cli/options.ts



const FORMATS = ['text', 'json', 'sarif', 'markdown'];
const FLAGS = {
    diff: { type: 'string' },
    fix: { type: 'boolean', default: false },
    'dry-run': { type: 'boolean', default: false },
    format: { type: 'string', default: 'text' },
    'fail-on': { type: 'string', default: 'warning' },
    include: { type: 'string', multiple: true },
    exclude: { type: 'string', multiple: true },
    rules: { type: 'string', multiple: true },
    help: { type: 'boolean', short: 'h', default: false },
    version: { type: 'boolean', short: 'v', default: false }
};
const HELP = `Usage: bean-review [options] [paths...]

Finds calls to Spring @Bean methods that bypass the container. With no path it
checks the current directory, less what .gitignore names.

Options:
  --diff REF        Report only what has changed since the merge base with REF
  --fix             Apply the fixes that are safe
  --dry-run         With --fix: print a patch and change nothing
  --format FORMAT   ${FORMATS.join(', ')} (default: text)
  --fail-on LEVEL   ${FAIL_ON.join(', ')} (default: warning)
  --include GLOB    Report only on matching files; may be repeated
  --exclude GLOB    Do not report on matching files; may be repeated
  --rules ID=LEVEL  Set rules to off, notice, warning or error; comma-separated
  -h, --help        Show this text
  -v, --version     Show the version

Rules:
${RULES.map(({ id, defaultLevel }) => `  ${id.padEnd(28)}${defaultLevel}`).join('\n')}

Exit code: 0 clean, 1 findings at or above --fail-on, 2 could not run.
`;
function parseOptions(args) {
    const { values, positionals } = split(args);
    return {
        paths: positionals.length > 0 ? positionals : ['.'],
        diff: values.diff,
        fix: values.fix,
        dryRun: values['dry-run'],
        format: oneOf('--format', values.format, FORMATS),
        failOn: oneOf('--fail-on', values['fail-on'], FAIL_ON),
        settings: {
            levels: parseRuleLevels('--rules', values.rules?.join() ?? ''),
            includes: pathFilter(values.include?.join('\n') ?? '', values.exclude?.join('\n') ?? '')
        },
        help: values.help,
        version: values.version
    };
}
function split(args) {
    try {
        return (0,external_node_util_namespaceObject.parseArgs)({ args: [...args], options: FLAGS, allowPositionals: true });
    }
    catch (error) {
        throw new UsageError(`${error.message.split('. ')[0] ?? ''}. See bean-review --help.`);
    }
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
var ignore_default = /*#__PURE__*/__nccwpck_require__.n(ignore);
;// CONCATENATED MODULE: ./src/workspace/read-inside.ts



function isInside(root, path) {
    const way = (0,external_node_path_namespaceObject.relative)(root, path);
    return way !== '..' && !way.startsWith(`..${external_node_path_namespaceObject.sep}`) && !(0,external_node_path_namespaceObject.isAbsolute)(way);
}
/** Reads regular files below `root`, and refuses a path or a link that leads anywhere else. */
function readerInside(root) {
    const realRoot = external_node_fs_namespaceObject.realpathSync.native(root);
    const buffer = Buffer.allocUnsafe(MAX_FILE_BYTES);
    const safeFolders = new Set();
    return (path) => {
        const target = (0,external_node_path_namespaceObject.join)(realRoot, path);
        const folder = (0,external_node_path_namespaceObject.dirname)(target);
        try {
            if (!safeFolders.has(folder) && !isInside(realRoot, external_node_fs_namespaceObject.realpathSync.native(folder))) {
                return { path, reason: 'it lies outside the workspace' };
            }
            safeFolders.add(folder);
            const stats = (0,external_node_fs_namespaceObject.lstatSync)(target);
            if (stats.isSymbolicLink())
                return { path, reason: 'it is a symbolic link' };
            if (!stats.isFile())
                return { path, reason: 'it is not a regular file' };
            return stats.size > MAX_FILE_BYTES ? tooLarge(path) : readInto(buffer, target, stats.size);
        }
        catch (error) {
            return { path, reason: `it cannot be read (${error.code ?? ''})` };
        }
    };
}
function readInto(buffer, path, size) {
    const descriptor = (0,external_node_fs_namespaceObject.openSync)(path, 'r');
    try {
        let length = 0;
        for (let count = 1; count > 0 && length < size; length += count) {
            count = (0,external_node_fs_namespaceObject.readSync)(descriptor, buffer, length, size - length, null);
        }
        return buffer.subarray(0, length);
    }
    finally {
        (0,external_node_fs_namespaceObject.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./src/workspace/directory-store.ts








/** The source files on disk below a folder, less those that `.gitignore` names. */
class DirectoryStore {
    root;
    files = new Map();
    readBytes;
    paths;
    constructor(root) {
        this.root = root;
        this.readBytes = readerInside(root);
        this.paths = new Set(listWithGit(root) ?? walk(root, '', []));
    }
    /** The sources at or below `path`. One that is asked for by name counts even if it is ignored. */
    select(path, isFolder) {
        const prefix = path === '' ? '' : `${path}/`;
        const listed = isFolder ? [...this.paths].filter((other) => other.startsWith(prefix)) : [];
        if (listed.length > 0 || path === '')
            return listed;
        const named = isFolder ? walk(this.root, prefix, []) : [path].filter(isSourcePath);
        for (const each of named)
            this.paths.add(each);
        return named;
    }
    list() {
        return { paths: [...this.paths], complete: true };
    }
    searchable() {
        return this.list();
    }
    isAtHand() {
        return true;
    }
    read(path) {
        return (0,collections/* cached */.PO)(this.files, path, () => {
            const bytes = this.readBytes(path);
            return Buffer.isBuffer(bytes) ? SourceFile.decode(path, bytes) : bytes;
        });
    }
    fetchMissing() {
        return Promise.resolve(false);
    }
}
/** Git also knows the global excludes, and the files that are tracked in spite of a pattern. */
function listWithGit(root) {
    if (!(0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(root, '.git')))
        return undefined;
    try {
        const args = ['ls-files', '-z', '-t', '--cached', '--others', '--deleted', '--exclude-standard'];
        const entries = gitFields(root, args).filter(isSourcePath);
        // R is deleted from the work tree; S is left out of a sparse checkout.
        const absent = new Set(entries.filter((e) => /^[RS]/.test(e)).map((entry) => entry.slice(2)));
        return (0,collections/* unique */.Am)(entries.map((entry) => entry.slice(2))).filter((path) => !absent.has(path));
    }
    catch (error) {
        if (error instanceof GitError)
            return undefined;
        throw error;
    }
}
/** Links to folders are not followed. */
function walk(root, prefix, inherited) {
    const entries = (0,external_node_fs_namespaceObject.readdirSync)((0,external_node_path_namespaceObject.join)(root, prefix), { withFileTypes: true });
    const ignoreFiles = [...inherited];
    if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
        const text = (0,external_node_fs_namespaceObject.readFileSync)((0,external_node_path_namespaceObject.join)(root, prefix, '.gitignore'), 'utf8');
        const patterns = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(text);
        ignoreFiles.unshift({ prefix, patterns });
    }
    return entries.flatMap((entry) => {
        const path = prefix + entry.name;
        if (!entry.isDirectory())
            return isSourcePath(path) && !isIgnored(path, ignoreFiles) ? path : [];
        if (entry.name === '.git' || isIgnored(`${path}/`, ignoreFiles))
            return [];
        return walk(root, `${path}/`, ignoreFiles);
    });
}
/** The nearest file that speaks of the path decides. */
function isIgnored(path, ignoreFiles) {
    for (const { prefix, patterns } of ignoreFiles) {
        const { ignored, unignored } = patterns.test(path.slice(prefix.length));
        if (ignored || unignored)
            return ignored;
    }
    return false;
}

;// CONCATENATED MODULE: ./src/cli/targets.ts







function resolveTargets(cwd, args) {
    const home = external_node_fs_namespaceObject.realpathSync.native(cwd);
    const places = args.map((arg) => {
        const given = (0,external_node_path_namespaceObject.resolve)(home, arg);
        if (!(0,external_node_fs_namespaceObject.lstatSync)(given, { throwIfNoEntry: false })) {
            throw new UsageError(`There is no file or folder "${arg}".`);
        }
        const isFolder = (0,external_node_fs_namespaceObject.statSync)(given, { throwIfNoEntry: false })?.isDirectory() ?? false;
        // A link to a file stays a link, so that it is refused rather than written through.
        const folder = external_node_fs_namespaceObject.realpathSync.native(isFolder ? given : (0,external_node_path_namespaceObject.dirname)(given));
        if (isInside(home, given) && !isInside(repositoryOf(home) ?? home, folder)) {
            throw new UsageError(`"${arg}" leads outside the workspace through a symbolic link.`);
        }
        const root = repositoryOf(folder) ?? (isInside(home, folder) ? home : folder);
        return {
            root,
            isFolder,
            path: between(root, isFolder ? folder : (0,external_node_path_namespaceObject.join)(folder, (0,external_node_path_namespaceObject.basename)(given)))
        };
    });
    return [...(0,collections/* groupBy */.$z)(places, ({ root }) => root)].map(([root, own]) => {
        const store = new DirectoryStore(root);
        return {
            root,
            workspace: new StoredWorkspace(store),
            paths: (0,collections/* unique */.Am)(own.flatMap(({ path, isFolder }) => store.select(path, isFolder))),
            isWhole: own.some(({ path }) => path === ''),
            display: (path) => (root === home ? path : between(home, (0,external_node_path_namespaceObject.join)(root, path)))
        };
    });
}
function repositoryOf(folder) {
    if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_namespaceObject.dirname)(folder) === folder ? undefined : repositoryOf((0,external_node_path_namespaceObject.dirname)(folder));
}
function between(from, to) {
    return (0,external_node_path_namespaceObject.relative)(from, to).split(external_node_path_namespaceObject.sep).join('/');
}

;// CONCATENATED MODULE: external "node:events"
const external_node_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");
;// CONCATENATED MODULE: external "node:stream"
const external_node_stream_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");
;// CONCATENATED MODULE: ./node_modules/stubborn-utils/dist/attemptify_async.js
/* IMPORT */
/* MAIN */
const attemptifyAsync = (fn, options) => {
    const { onError } = options;
    return function attemptified(...args) {
        return fn.apply(undefined, args).catch(onError);
    }; //TSC
};
/* EXPORT */
/* harmony default export */ const attemptify_async = (attemptifyAsync);

;// CONCATENATED MODULE: ./node_modules/stubborn-utils/dist/attemptify_sync.js
/* IMPORT */
/* MAIN */
const attemptifySync = (fn, options) => {
    const { onError } = options;
    return function attemptified(...args) {
        try {
            return fn.apply(undefined, args);
        }
        catch (error) {
            return onError(error);
        }
    }; //TSC
};
/* EXPORT */
/* harmony default export */ const attemptify_sync = (attemptifySync);

;// CONCATENATED MODULE: ./node_modules/stubborn-utils/dist/constants.js
/* MAIN */
const RETRY_INTERVAL = 250;
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/stubborn-utils/dist/retryify_async.js
/* IMPORT */

/* MAIN */
const retryifyAsync = (fn, options) => {
    const { isRetriable } = options;
    return function retryified(options) {
        const { timeout } = options;
        const interval = options.interval ?? RETRY_INTERVAL;
        const timestamp = Date.now() + timeout;
        return function attempt(...args) {
            return fn.apply(undefined, args).catch((error) => {
                if (!isRetriable(error))
                    throw error;
                if (Date.now() >= timestamp)
                    throw error;
                const delay = Math.round(interval * Math.random());
                if (delay > 0) {
                    const delayPromise = new Promise(resolve => setTimeout(resolve, delay));
                    return delayPromise.then(() => attempt.apply(undefined, args));
                }
                else {
                    return attempt.apply(undefined, args);
                }
            });
        }; //TSC
    };
};
/* EXPORT */
/* harmony default export */ const retryify_async = (retryifyAsync);

;// CONCATENATED MODULE: ./node_modules/stubborn-utils/dist/retryify_sync.js
/* IMPORT */
/* MAIN */
const retryifySync = (fn, options) => {
    const { isRetriable } = options;
    return function retryified(options) {
        const { timeout } = options;
        const timestamp = Date.now() + timeout;
        return function attempt(...args) {
            while (true) {
                try {
                    return fn.apply(undefined, args);
                }
                catch (error) {
                    if (!isRetriable(error))
                        throw error;
                    if (Date.now() >= timestamp)
                        throw error;
                    continue;
                }
            }
        }; //TSC
    };
};
/* EXPORT */
/* harmony default export */ const retryify_sync = (retryifySync);

;// CONCATENATED MODULE: external "node:process"
const external_node_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");
;// CONCATENATED MODULE: ./node_modules/stubborn-fs/dist/handlers.js
/* IMPORT */

/* MAIN */
const Handlers = {
    /* API */
    isChangeErrorOk: (error) => {
        if (!Handlers.isNodeError(error))
            return false;
        const { code } = error;
        if (code === 'ENOSYS')
            return true;
        if (!IS_USER_ROOT && (code === 'EINVAL' || code === 'EPERM'))
            return true;
        return false;
    },
    isNodeError: (error) => {
        return (error instanceof Error);
    },
    isRetriableError: (error) => {
        if (!Handlers.isNodeError(error))
            return false;
        const { code } = error;
        if (code === 'EMFILE' || code === 'ENFILE' || code === 'EAGAIN' || code === 'EBUSY' || code === 'EACCESS' || code === 'EACCES' || code === 'EACCS' || code === 'EPERM')
            return true;
        return false;
    },
    onChangeError: (error) => {
        if (!Handlers.isNodeError(error))
            throw error;
        if (Handlers.isChangeErrorOk(error))
            return;
        throw error;
    }
};
/* EXPORT */
/* harmony default export */ const handlers = (Handlers);

;// CONCATENATED MODULE: ./node_modules/stubborn-fs/dist/constants.js
/* IMPORT */


/* MAIN */
const ATTEMPTIFY_CHANGE_ERROR_OPTIONS = {
    onError: handlers.onChangeError
};
const ATTEMPTIFY_NOOP_OPTIONS = {
    onError: () => undefined
};
const IS_USER_ROOT = (external_node_process_namespaceObject.getuid ? !external_node_process_namespaceObject.getuid() : false);
const RETRYIFY_OPTIONS = {
    isRetriable: handlers.isRetriableError
};
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/stubborn-fs/dist/index.js
/* IMPORT */





/* MAIN */
const FS = {
    attempt: {
        /* ASYNC */
        chmod: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.chmod), ATTEMPTIFY_CHANGE_ERROR_OPTIONS),
        chown: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.chown), ATTEMPTIFY_CHANGE_ERROR_OPTIONS),
        close: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.close), ATTEMPTIFY_NOOP_OPTIONS),
        fsync: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.fsync), ATTEMPTIFY_NOOP_OPTIONS),
        mkdir: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.mkdir), ATTEMPTIFY_NOOP_OPTIONS),
        realpath: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.realpath), ATTEMPTIFY_NOOP_OPTIONS),
        stat: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.stat), ATTEMPTIFY_NOOP_OPTIONS),
        unlink: attemptify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.unlink), ATTEMPTIFY_NOOP_OPTIONS),
        /* SYNC */
        chmodSync: attemptify_sync(external_node_fs_namespaceObject.chmodSync, ATTEMPTIFY_CHANGE_ERROR_OPTIONS),
        chownSync: attemptify_sync(external_node_fs_namespaceObject.chownSync, ATTEMPTIFY_CHANGE_ERROR_OPTIONS),
        closeSync: attemptify_sync(external_node_fs_namespaceObject.closeSync, ATTEMPTIFY_NOOP_OPTIONS),
        existsSync: attemptify_sync(external_node_fs_namespaceObject.existsSync, ATTEMPTIFY_NOOP_OPTIONS),
        fsyncSync: attemptify_sync(external_node_fs_namespaceObject.fsync, ATTEMPTIFY_NOOP_OPTIONS),
        mkdirSync: attemptify_sync(external_node_fs_namespaceObject.mkdirSync, ATTEMPTIFY_NOOP_OPTIONS),
        realpathSync: attemptify_sync(external_node_fs_namespaceObject.realpathSync, ATTEMPTIFY_NOOP_OPTIONS),
        statSync: attemptify_sync(external_node_fs_namespaceObject.statSync, ATTEMPTIFY_NOOP_OPTIONS),
        unlinkSync: attemptify_sync(external_node_fs_namespaceObject.unlinkSync, ATTEMPTIFY_NOOP_OPTIONS)
    },
    retry: {
        /* ASYNC */
        close: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.close), RETRYIFY_OPTIONS),
        fsync: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.fsync), RETRYIFY_OPTIONS),
        open: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.open), RETRYIFY_OPTIONS),
        readFile: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.readFile), RETRYIFY_OPTIONS),
        rename: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.rename), RETRYIFY_OPTIONS),
        stat: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.stat), RETRYIFY_OPTIONS),
        write: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.write), RETRYIFY_OPTIONS),
        writeFile: retryify_async((0,external_node_util_namespaceObject.promisify)(external_node_fs_namespaceObject.writeFile), RETRYIFY_OPTIONS),
        /* SYNC */
        closeSync: retryify_sync(external_node_fs_namespaceObject.closeSync, RETRYIFY_OPTIONS),
        fsyncSync: retryify_sync(external_node_fs_namespaceObject.fsyncSync, RETRYIFY_OPTIONS),
        openSync: retryify_sync(external_node_fs_namespaceObject.openSync, RETRYIFY_OPTIONS),
        readFileSync: retryify_sync(external_node_fs_namespaceObject.readFileSync, RETRYIFY_OPTIONS),
        renameSync: retryify_sync(external_node_fs_namespaceObject.renameSync, RETRYIFY_OPTIONS),
        statSync: retryify_sync(external_node_fs_namespaceObject.statSync, RETRYIFY_OPTIONS),
        writeSync: retryify_sync(external_node_fs_namespaceObject.writeSync, RETRYIFY_OPTIONS),
        writeFileSync: retryify_sync(external_node_fs_namespaceObject.writeFileSync, RETRYIFY_OPTIONS)
    }
};
/* EXPORT */
/* harmony default export */ const dist = (FS);

;// CONCATENATED MODULE: ./node_modules/atomically/dist/constants.js
/* IMPORT */

/* MAIN */
const constants_DEFAULT_ENCODING = 'utf8';
const constants_DEFAULT_FILE_MODE = 0o666;
const constants_DEFAULT_FOLDER_MODE = 0o777;
const constants_DEFAULT_READ_OPTIONS = {};
const constants_DEFAULT_WRITE_OPTIONS = {};
const constants_DEFAULT_USER_UID = external_node_process_namespaceObject.geteuid ? external_node_process_namespaceObject.geteuid() : -1;
const constants_DEFAULT_USER_GID = external_node_process_namespaceObject.getegid ? external_node_process_namespaceObject.getegid() : -1;
const constants_DEFAULT_INTERVAL_ASYNC = 200;
const constants_DEFAULT_TIMEOUT_ASYNC = 7500;
const constants_DEFAULT_TIMEOUT_SYNC = 1000;
const constants_IS_POSIX = !!external_node_process_namespaceObject.getuid;
const constants_IS_USER_ROOT = external_node_process_namespaceObject.getuid ? !external_node_process_namespaceObject.getuid() : false;
const LIMIT_BASENAME_LENGTH = 128; //TODO: Fetch the real limit from the filesystem //TODO: Fetch the whole-path length limit too
const NOOP = () => { };
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/atomically/dist/utils/lang.js
/* IMPORT */
/* MAIN */
const lang_isException = (value) => {
    return (value instanceof Error) && ('code' in value);
};
const lang_isFunction = (value) => {
    return (typeof value === 'function');
};
const lang_isString = (value) => {
    return (typeof value === 'string');
};
const lang_isUndefined = (value) => {
    return (value === undefined);
};
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/atomically/dist/utils/scheduler.js
/* IMPORT */
/* HELPERS */
const Queues = {};
/* MAIN */
//TODO: Maybe publish this as a standalone package
const scheduler_Scheduler = {
    /* API */
    next: (id) => {
        const queue = Queues[id];
        if (!queue)
            return;
        queue.shift();
        const job = queue[0];
        if (job) {
            job(() => scheduler_Scheduler.next(id));
        }
        else {
            delete Queues[id];
        }
    },
    schedule: (id) => {
        return new Promise(resolve => {
            let queue = Queues[id];
            if (!queue)
                queue = Queues[id] = [];
            queue.push(resolve);
            if (queue.length > 1)
                return;
            resolve(() => scheduler_Scheduler.next(id));
        });
    }
};
/* EXPORT */
/* harmony default export */ const scheduler = ((/* unused pure expression or super */ null && (scheduler_Scheduler)));

;// CONCATENATED MODULE: ./node_modules/when-exit/dist/node/constants.js
/* IMPORT */

/* MAIN */
const IS_LINUX = (external_node_process_namespaceObject.platform === 'linux');
const IS_WINDOWS = (external_node_process_namespaceObject.platform === 'win32');
/* EXPORT */


;// CONCATENATED MODULE: ./node_modules/when-exit/dist/node/signals.js
/* IMPORT */

/* MAIN */
//URL: https://github.com/tapjs/signal-exit/blob/458776d9cf8be89712aa1f7b45bb2163ce15ef4a/src/signals.ts
const Signals = ['SIGHUP', 'SIGINT', 'SIGTERM'];
if (!IS_WINDOWS) {
    Signals.push('SIGALRM', 'SIGABRT', 'SIGVTALRM', 'SIGXCPU', 'SIGXFSZ', 'SIGUSR2', 'SIGTRAP', 'SIGSYS', 'SIGQUIT', 'SIGIOT');
}
if (IS_LINUX) {
    Signals.push('SIGIO', 'SIGPOLL', 'SIGPWR', 'SIGSTKFLT');
}
/* EXPORT */
/* harmony default export */ const signals = (Signals);

;// CONCATENATED MODULE: ./node_modules/when-exit/dist/node/interceptor.js
/* IMPORT */



/* MAIN */
class Interceptor {
    /* CONSTRUCTOR */
    constructor() {
        /* VARIABLES */
        this.callbacks = new Set();
        this.exited = false;
        /* API */
        this.exit = (signal) => {
            if (this.exited)
                return;
            this.exited = true;
            for (const callback of this.callbacks) {
                callback();
            }
            if (signal) {
                if (IS_WINDOWS && (signal !== 'SIGINT' && signal !== 'SIGTERM' && signal !== 'SIGKILL')) { // Windows doesn't support POSIX signals, but Node emulates these 3 signals for us
                    external_node_process_namespaceObject.kill(external_node_process_namespaceObject.pid, 'SIGTERM');
                }
                else {
                    external_node_process_namespaceObject.kill(external_node_process_namespaceObject.pid, signal);
                }
            }
        };
        this.hook = () => {
            external_node_process_namespaceObject.once('exit', () => this.exit());
            for (const signal of signals) {
                try {
                    external_node_process_namespaceObject.once(signal, () => this.exit(signal));
                }
                catch {
                    // Sometimes "process.once" can throw...
                }
            }
        };
        this.register = (callback) => {
            this.callbacks.add(callback);
            return () => {
                this.callbacks.delete(callback);
            };
        };
        this.hook();
    }
}
/* EXPORT */
/* harmony default export */ const interceptor = (new Interceptor());

;// CONCATENATED MODULE: ./node_modules/when-exit/dist/node/index.js
/* IMPORT */

/* MAIN */
const whenExit = interceptor.register;
/* EXPORT */
/* harmony default export */ const node = (whenExit);

;// CONCATENATED MODULE: ./node_modules/atomically/dist/utils/temp.js
/* IMPORT */




/* MAIN */
//TODO: Maybe publish this as a standalone package
const temp_Temp = {
    /* VARIABLES */
    store: {}, // filePath => purge
    /* API */
    create: (filePath) => {
        const randomness = `000000${Math.floor(Math.random() * 16777215).toString(16)}`.slice(-6); // 6 random-enough hex characters
        const timestamp = Date.now().toString().slice(-10); // 10 precise timestamp digits
        const prefix = 'tmp-';
        const suffix = `.${prefix}${timestamp}${randomness}`;
        const tempPath = `${filePath}${suffix}`;
        return tempPath;
    },
    get: (filePath, creator, purge = true) => {
        const tempPath = temp_Temp.truncate(creator(filePath));
        if (tempPath in temp_Temp.store)
            return temp_Temp.get(filePath, creator, purge); // Collision found, try again
        temp_Temp.store[tempPath] = purge;
        const disposer = () => delete temp_Temp.store[tempPath];
        return [tempPath, disposer];
    },
    purge: (filePath) => {
        if (!temp_Temp.store[filePath])
            return;
        delete temp_Temp.store[filePath];
        dist.attempt.unlink(filePath);
    },
    purgeSync: (filePath) => {
        if (!temp_Temp.store[filePath])
            return;
        delete temp_Temp.store[filePath];
        dist.attempt.unlinkSync(filePath);
    },
    purgeSyncAll: () => {
        for (const filePath in temp_Temp.store) {
            temp_Temp.purgeSync(filePath);
        }
    },
    truncate: (filePath) => {
        const basename = external_node_path_namespaceObject.basename(filePath);
        if (basename.length <= LIMIT_BASENAME_LENGTH)
            return filePath; //FIXME: Rough and quick attempt at detecting ok lengths
        const truncable = /^(\.?)(.*?)((?:\.[^.]+)?(?:\.tmp-\d{10}[a-f0-9]{6})?)$/.exec(basename);
        if (!truncable)
            return filePath; //FIXME: No truncable part detected, can't really do much without also changing the parent path, which is unsafe, hoping for the best here
        const truncationLength = basename.length - LIMIT_BASENAME_LENGTH;
        return `${filePath.slice(0, -basename.length)}${truncable[1]}${truncable[2].slice(0, -truncationLength)}${truncable[3]}`; //FIXME: The truncable part might be shorter than needed here
    }
};
/* INIT */
node(temp_Temp.purgeSyncAll); // Ensuring purgeable temp files are purged on exit
/* EXPORT */
/* harmony default export */ const temp = (temp_Temp);

;// CONCATENATED MODULE: ./node_modules/atomically/dist/index.js
/* IMPORT */









function readFile(filePath, options = DEFAULT_READ_OPTIONS) {
    if (isString(options))
        return readFile(filePath, { encoding: options });
    const timeout = options.timeout ?? DEFAULT_TIMEOUT_ASYNC;
    const retryOptions = { timeout, interval: DEFAULT_INTERVAL_ASYNC };
    return fs.retry.readFile(retryOptions)(filePath, options);
}
function readFileSync(filePath, options = DEFAULT_READ_OPTIONS) {
    if (isString(options))
        return readFileSync(filePath, { encoding: options });
    const timeout = options.timeout ?? DEFAULT_TIMEOUT_SYNC;
    const retryOptions = { timeout };
    return fs.retry.readFileSync(retryOptions)(filePath, options);
}
function writeFile(filePath, data, options, callback) {
    if (isFunction(options))
        return writeFile(filePath, data, DEFAULT_WRITE_OPTIONS, options);
    const promise = writeFileAsync(filePath, data, options);
    if (callback)
        promise.then(callback, callback);
    return promise;
}
async function writeFileAsync(filePath, data, options = DEFAULT_WRITE_OPTIONS) {
    if (isString(options))
        return writeFileAsync(filePath, data, { encoding: options });
    const timeout = options.timeout ?? DEFAULT_TIMEOUT_ASYNC;
    const retryOptions = { timeout, interval: DEFAULT_INTERVAL_ASYNC };
    let schedulerCustomDisposer = null;
    let schedulerDisposer = null;
    let tempDisposer = null;
    let tempPath = null;
    let fd = null;
    try {
        if (options.schedule)
            schedulerCustomDisposer = await options.schedule(filePath);
        schedulerDisposer = await Scheduler.schedule(filePath);
        const filePathReal = await fs.attempt.realpath(filePath);
        const filePathExists = !!filePathReal;
        filePath = filePathReal || filePath;
        [tempPath, tempDisposer] = Temp.get(filePath, options.tmpCreate || Temp.create, !(options.tmpPurge === false));
        const useStatChown = IS_POSIX && isUndefined(options.chown);
        const useStatMode = isUndefined(options.mode);
        if (filePathExists && (useStatChown || useStatMode)) {
            const stats = await fs.attempt.stat(filePath);
            if (stats) {
                options = { ...options };
                if (useStatChown) {
                    options.chown = { uid: stats.uid, gid: stats.gid };
                }
                if (useStatMode) {
                    options.mode = stats.mode;
                }
            }
        }
        if (!filePathExists) {
            const parentPath = path.dirname(filePath);
            await fs.attempt.mkdir(parentPath, {
                mode: DEFAULT_FOLDER_MODE,
                recursive: true
            });
        }
        fd = await fs.retry.open(retryOptions)(tempPath, 'w', options.mode || DEFAULT_FILE_MODE);
        if (options.tmpCreated) {
            options.tmpCreated(tempPath);
        }
        if (isString(data)) {
            await fs.retry.write(retryOptions)(fd, data, 0, options.encoding || DEFAULT_ENCODING);
        }
        else if (data instanceof Readable) {
            const writeStream = createWriteStream(tempPath, { fd, autoClose: false });
            const finishPromise = once(writeStream, 'finish');
            data.pipe(writeStream);
            await finishPromise;
        }
        else if (!isUndefined(data)) {
            await fs.retry.write(retryOptions)(fd, data, 0, data.length, 0);
        }
        if (options.fsync !== false) {
            if (options.fsyncWait !== false) {
                await fs.retry.fsync(retryOptions)(fd);
            }
            else {
                fs.attempt.fsync(fd);
            }
        }
        await fs.retry.close(retryOptions)(fd);
        fd = null;
        if (options.chown && (options.chown.uid !== DEFAULT_USER_UID || options.chown.gid !== DEFAULT_USER_GID)) {
            await fs.attempt.chown(tempPath, options.chown.uid, options.chown.gid);
        }
        if (options.mode && options.mode !== DEFAULT_FILE_MODE) {
            await fs.attempt.chmod(tempPath, options.mode);
        }
        try {
            await fs.retry.rename(retryOptions)(tempPath, filePath);
        }
        catch (error) {
            if (!isException(error))
                throw error;
            if (error.code !== 'ENAMETOOLONG')
                throw error;
            await fs.retry.rename(retryOptions)(tempPath, Temp.truncate(filePath));
        }
        tempDisposer();
        tempPath = null;
    }
    finally {
        if (fd)
            await fs.attempt.close(fd);
        if (tempPath)
            Temp.purge(tempPath);
        if (schedulerCustomDisposer)
            schedulerCustomDisposer();
        if (schedulerDisposer)
            schedulerDisposer();
    }
}
function writeFileSync(filePath, data, options = constants_DEFAULT_WRITE_OPTIONS) {
    if (lang_isString(options))
        return writeFileSync(filePath, data, { encoding: options });
    const timeout = options.timeout ?? constants_DEFAULT_TIMEOUT_SYNC;
    const retryOptions = { timeout };
    let tempDisposer = null;
    let tempPath = null;
    let fd = null;
    try {
        const filePathReal = dist.attempt.realpathSync(filePath);
        const filePathExists = !!filePathReal;
        filePath = filePathReal || filePath;
        [tempPath, tempDisposer] = temp.get(filePath, options.tmpCreate || temp.create, !(options.tmpPurge === false));
        const useStatChown = constants_IS_POSIX && lang_isUndefined(options.chown);
        const useStatMode = lang_isUndefined(options.mode);
        if (filePathExists && (useStatChown || useStatMode)) {
            const stats = dist.attempt.statSync(filePath);
            if (stats) {
                options = { ...options };
                if (useStatChown) {
                    options.chown = { uid: stats.uid, gid: stats.gid };
                }
                if (useStatMode) {
                    options.mode = stats.mode;
                }
            }
        }
        if (!filePathExists) {
            const parentPath = external_node_path_namespaceObject.dirname(filePath);
            dist.attempt.mkdirSync(parentPath, {
                mode: constants_DEFAULT_FOLDER_MODE,
                recursive: true
            });
        }
        fd = dist.retry.openSync(retryOptions)(tempPath, 'w', options.mode || constants_DEFAULT_FILE_MODE);
        if (options.tmpCreated) {
            options.tmpCreated(tempPath);
        }
        if (lang_isString(data)) {
            dist.retry.writeSync(retryOptions)(fd, data, 0, options.encoding || constants_DEFAULT_ENCODING);
        }
        else if (!lang_isUndefined(data)) {
            dist.retry.writeSync(retryOptions)(fd, data, 0, data.length, 0);
        }
        if (options.fsync !== false) {
            if (options.fsyncWait !== false) {
                dist.retry.fsyncSync(retryOptions)(fd);
            }
            else {
                dist.attempt.fsync(fd);
            }
        }
        dist.retry.closeSync(retryOptions)(fd);
        fd = null;
        if (options.chown && (options.chown.uid !== constants_DEFAULT_USER_UID || options.chown.gid !== constants_DEFAULT_USER_GID)) {
            dist.attempt.chownSync(tempPath, options.chown.uid, options.chown.gid);
        }
        if (options.mode && options.mode !== constants_DEFAULT_FILE_MODE) {
            dist.attempt.chmodSync(tempPath, options.mode);
        }
        try {
            dist.retry.renameSync(retryOptions)(tempPath, filePath);
        }
        catch (error) {
            if (!lang_isException(error))
                throw error;
            if (error.code !== 'ENAMETOOLONG')
                throw error;
            dist.retry.renameSync(retryOptions)(tempPath, temp.truncate(filePath));
        }
        tempDisposer();
        tempPath = null;
    }
    finally {
        if (fd)
            dist.attempt.closeSync(fd);
        if (tempPath)
            temp.purge(tempPath);
    }
}
/* EXPORT */


;// CONCATENATED MODULE: ./src/cli/write-fixes.ts







/** `git apply` takes no path with `..`, so beyond the current directory it starts at the root. */
function patchOf(results) {
    const all = rewrites(results);
    const isFromRoot = all.some(({ shown }) => shown.startsWith('../'));
    const patches = all.map(({ shown, before, after }) => patchBytes(isFromRoot ? before.path : shown, before, after));
    return { bytes: Buffer.concat(patches), isFromRoot };
}
/** Checks every file first, so that a refusal leaves all of them as they were. */
function writeFixes(results) {
    const all = rewrites(results);
    for (const { place, shown, before } of all) {
        if (!isWritable(place))
            throw new UsageError(`${shown} is read-only, so no file was changed.`);
        if (!(0,external_node_fs_namespaceObject.readFileSync)(place).equals(before.toBytes())) {
            throw new UsageError(`${shown} changed during the analysis, so no file was changed.`);
        }
    }
    for (const { place, after } of all)
        writeFileSync(place, after.toBytes());
}
function rewrites(results) {
    return results.flatMap(({ target, fixedFiles }) => [...fixedFiles].map(([path, after]) => ({
        place: (0,external_node_path_namespaceObject.join)(target.root, path),
        shown: target.display(path),
        before: (0,collections/* required */.mw)(readable(target.workspace, [path])[0]),
        after
    })));
}
function isWritable(place) {
    try {
        (0,external_node_fs_namespaceObject.accessSync)(place, external_node_fs_namespaceObject.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts

















const EXIT = { clean: 0, findings: 1, couldNotRun: 2 };
/** Fewer files than this are done before anyone could read a progress line. */
const MIN_FILES_FOR_PROGRESS = 200;
/** With fewer the heap stays small anyway, and collecting it more often only costs time. */
const MIN_FILES_FOR_THRIFT = 5000;
/** Resolves to the exit code. */
async function main(args, terminal) {
    try {
        const options = parseOptions(args);
        if (!options.help && !options.version)
            return await run(options, terminal);
        terminal.stdout.write(options.help ? HELP : `${VERSION}\n`);
        return EXIT.clean;
    }
    catch (error) {
        const message = error instanceof UsageError ? error.message : String(error);
        terminal.stderr.write(`bean-review: ${logSafe(message)}\n`);
        return EXIT.couldNotRun;
    }
}
async function run(options, terminal) {
    const { stdout, stderr } = terminal;
    const results = [];
    for (const target of resolveTargets(terminal.cwd, options.paths)) {
        // Parse trees die young but large, and V8 would let a big heap double before collecting them.
        if (target.paths.length >= MIN_FILES_FOR_THRIFT)
            (0,external_node_v8_namespaceObject.setFlagsFromString)('--heap-growing-percent=20');
        const isLong = stderr.isTTY === true && target.paths.length >= MIN_FILES_FOR_PROGRESS;
        const status = (text) => isLong && stderr.write(`\r\x1b[K${text}`);
        status(`Scanning ${target.paths.length} files`);
        results.push(await checkTarget(target, options, (done, total) => status(`Analysing candidate ${done + 1} of ${total}`)));
        status('');
    }
    const isPatch = options.fix && options.dryRun;
    const analysis = combine(results.map(({ target, before, after }) => [target, isPatch ? before : after]));
    if (isPatch) {
        const { bytes, isFromRoot } = patchOf(results);
        stdout.write(bytes);
        if (isFromRoot)
            stderr.write('Apply the patch at the root of the repository.\n');
    }
    else {
        writeFixes(results);
        stdout.write(format(options, analysis, results, terminal));
    }
    if (options.fix)
        stderr.write(fixReport(results, isPatch ? analysis : undefined));
    return analysis.findings.some((each) => reaches(each, options.failOn))
        ? EXIT.findings
        : EXIT.clean;
}
function format(options, analysis, results, { env, stdout }) {
    switch (options.format) {
        case 'json':
            return toJson(analysis);
        case 'sarif':
            return toSarif(analysis);
        case 'markdown': {
            const text = results.map(({ after }) => toMarkdown(after)).join('\n');
            // It quotes source text as it is, which a workflow's log must not take for commands.
            return env.GITHUB_ACTIONS ? text.split('\n').map(logSafe).join('\n') : text;
        }
        case 'text': {
            const isForced = Boolean(env.FORCE_COLOR) && env.FORCE_COLOR !== '0';
            return toText(analysis, !env.NO_COLOR && (isForced || (stdout.isTTY === true && env.TERM !== 'dumb')));
        }
    }
}
/** With `--diff`, the comments and the summary that the Action would post on a first run. */
function toMarkdown(checked) {
    const { change, findings } = checked;
    const options = {
        maxComments: DEFAULT_MAX_COMMENTS,
        blobUrl: undefined,
        mayHaveMissed: () => false
    };
    const sets = change ? planReview(change, new History([], () => undefined), options).post : [];
    const outcome = {
        analysis: checked,
        reported: findings,
        older: change?.older ?? [],
        commented: new Set(findingsOf(sets)),
        gaps: [],
        notes: [],
        blobUrl: undefined
    };
    return paragraphs(previewComments(sets), summarise(outcome, Infinity));
}
/** A patch leaves no room on standard output for the files that were skipped. */
function fixReport(results, dryRun) {
    const cured = results.reduce((sum, result) => sum + result.cured, 0);
    const files = results.reduce((sum, result) => sum + result.fixedFiles.size, 0);
    const skipped = dryRun?.skipped.map(({ path, reason }) => `${logSafe(`skipped ${path}: ${reason}`)}\n`) ?? [];
    return `${skipped.join('')}${dryRun ? 'The patch fixes' : 'Fixed'} ${prose_countOf(cured, 'finding')} in ${prose_countOf(files, 'file')}.\n`;
}


/***/ }),

/***/ 999:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ isPackagePrivate),
/* harmony export */   Du: () => (/* binding */ isVarargs),
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   KX: () => (/* binding */ enclosingTypes),
/* harmony export */   Nh: () => (/* binding */ isStatic),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   S2: () => (/* binding */ isInterface),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   p3: () => (/* binding */ isAbstract),
/* harmony export */   qR: () => (/* binding */ methodsWithin),
/* harmony export */   wg: () => (/* binding */ packageOf),
/* harmony export */   xf: () => (/* binding */ isInner),
/* harmony export */   zP: () => (/* binding */ enclosingMethods)
/* harmony export */ });
// Facts about declarations that need no name resolution.
function isStatic(member) {
    const owner = 'owner' in member ? member.owner : member.scope.owner;
    return member.modifiers.has('static') || (member.kind === 'field' && isInterface(owner));
}
function isPrivate(member) {
    return member.modifiers.has('private');
}
function isInterface(type) {
    return type?.kind === 'interface' || type?.kind === 'annotation';
}
function isAbstract(type) {
    return isInterface(type) || type.modifiers.has('abstract');
}
function isFinal(type) {
    return type.modifiers.has('final') || type.kind === 'record' || type.kind === 'enum';
}
/** Whether each instance belongs to an instance of the class around it. */
function isInner(type) {
    const { owner, method } = type.scope;
    if (!owner || type.kind !== 'class' || type.modifiers.has('static'))
        return false;
    return method ? !isStatic(method) : !isInterface(owner);
}
function isPackagePrivate(method) {
    const written = ['public', 'protected', 'private'].some((word) => method.modifiers.has(word));
    return !written && !isInterface(method.owner);
}
function isVarargs(method) {
    return method.parameters.at(-1)?.isVarargs ?? false;
}
function packageOf(type) {
    return type.scope.unit.packageName;
}
/** The type itself, then each one around it. */
function enclosingTypes(type) {
    return type ? [type, ...enclosingTypes(type.scope.owner)] : [];
}
/** The method itself, then each one whose local or anonymous class holds it. */
function enclosingMethods(method) {
    return method ? [method, ...enclosingMethods(method.owner.scope.method)] : [];
}
/** The method itself, then those of the local and anonymous classes within it. */
function methodsWithin(method) {
    const inType = (type) => [
        ...type.methods.flatMap(methodsWithin),
        ...type.memberTypes.flatMap(inType)
    ];
    return [method, ...method.body.localTypes.flatMap(({ type }) => inType(type))];
}
function scopeOf(method) {
    return { unit: method.owner.scope.unit, owner: method.owner, method };
}
/** `a.b.c`, where the expression is nothing but such a name. */
function dottedName(expression) {
    if (expression.kind === 'name')
        return expression.name;
    if (expression.kind !== 'member')
        return undefined;
    const prefix = dottedName(expression.of);
    return prefix === undefined ? undefined : `${prefix}.${expression.name}`;
}


/***/ }),

/***/ 946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ MAX_PARSE_SECONDS),
/* harmony export */   W1: () => (/* binding */ excessOfSize),
/* harmony export */   gZ: () => (/* binding */ TOO_DEEP),
/* harmony export */   mi: () => (/* binding */ excessOfShape)
/* harmony export */ });
// Each limit is well above the largest of the 17,900 files of Spring Framework and Spring Boot.
// Beyond them the parser's time, memory or stack gives out.
/** Brackets and type arguments. The deepest real file has 14 levels of brackets. */
const MAX_NESTING = 100;
/** The longest real statement has 960. Looking ahead within one takes quadratic time. */
const MAX_STATEMENT_TOKENS = 10_000;
/** The largest real file has 56,000. The parser needs about 4 kB for each. */
const MAX_TOKENS = 150_000;
/** A file at the other limits takes a few seconds. */
const MAX_PARSE_SECONDS = 20;
const TOO_DEEP = `it is nested more deeply than the limit of ${MAX_NESTING} levels`;
/** Why even a sketch of the file is out of the question, if it is. */
function excessOfShape(tokens, bracketDepth) {
    if (bracketDepth > MAX_NESTING)
        return TOO_DEEP;
    let [length, angles] = [0, 0];
    for (const token of tokens) {
        if (token === ';' || token === '{' || token === '}')
            length = angles = 0;
        else if (++length > MAX_STATEMENT_TOKENS) {
            return `a statement is longer than the limit of ${MAX_STATEMENT_TOKENS} tokens`;
        }
        else if (token === '<' && ++angles > MAX_NESTING)
            return TOO_DEEP;
        else if (token === '>' || token === '|' || token === ')')
            angles = Math.max(angles - 1, 0);
    }
    return undefined;
}
function excessOfSize(tokens) {
    return tokens.length > MAX_TOKENS
        ? `it is longer than the limit of ${MAX_TOKENS} tokens`
        : undefined;
}


/***/ }),

/***/ 414:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  KI: () => (/* binding */ lexicalText),
  ct: () => (/* binding */ simpleName),
  Mn: () => (/* binding */ sketchOf),
  wQ: () => (/* binding */ sketchedMethods),
  s8: () => (/* binding */ topLevelNames)
});

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __nccwpck_require__(658);
;// CONCATENATED MODULE: ./src/java/escapes.ts
/** Replaces Unicode escapes, which Java allows anywhere, even within a name (JLS 3.3). */
function translateEscapes(original) {
    if (!original.includes('\\u'))
        return { text: original, toOriginal: (offset) => offset };
    const shifts = [];
    let removed = 0;
    const text = original.replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (escape, hex, at) => {
        if (hex === undefined)
            return escape;
        shifts.push({ from: at - removed + 1, by: (removed += escape.length - 1) });
        return String.fromCharCode(parseInt(hex, 16));
    });
    const toOriginal = (offset) => {
        let [low, high] = [0, shifts.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((shifts[middle]?.from ?? 0) <= offset)
                low = middle + 1;
            else
                high = middle;
        }
        return offset + (shifts[low - 1]?.by ?? 0);
    };
    return { text, toOriginal };
}
/**
 * In Shift-JIS and GBK the second byte of a character can be a backslash, which would escape the
 * quote after it. Overwrites the second byte of each such pair, and moves no offset.
 */
function maskTrailBackslashes(text) {
    return text.replace(/[\x81-\xfe][\x80-\xfe]*\\/g, (run) => `${run.slice(0, -1)}_`);
}

// EXTERNAL MODULE: ./src/java/limits.ts
var limits = __nccwpck_require__(946);
// EXTERNAL MODULE: ./src/java/sketcher.ts
var sketcher = __nccwpck_require__(957);
// EXTERNAL MODULE: ./src/java/tokens.ts
var java_tokens = __nccwpck_require__(20);
;// CONCATENATED MODULE: ./src/java/sketch.ts





const sketches = new WeakMap();
function sketchOf(file) {
    return (0,collections/* cached */.PO)(sketches, file, () => {
        const source = (0,java_tokens/* tokenize */.q)(lexicalText(file).text);
        const excess = (0,limits/* excessOfShape */.mi)(source.tokens, source.depth);
        const tokens = excess ? [] : source.tokens;
        const sketch = new sketcher/* Sketcher */.AA(file, { ...source, tokens }).read();
        return {
            ...sketch,
            wellFormed: source.wellFormed && !excess,
            excess: excess ?? (0,limits/* excessOfSize */.W1)(tokens)
        };
    });
}
function sketchedMethods(file) {
    return sketchOf(file).types.flatMap((type) => type.methods);
}
function topLevelNames(file) {
    return sketchOf(file).types.flatMap(({ name, outer }) => (outer ? [] : name));
}
/** The text to scan or parse, and the way back to the file's offsets. */
function lexicalText(file) {
    const plain = translateEscapes(file.text);
    if (file.encoding !== 'latin1')
        return plain;
    const masked = translateEscapes(maskTrailBackslashes(file.text));
    return (0,java_tokens/* tokenize */.q)(masked.text).wellFormed ? masked : plain;
}
function simpleName(name) {
    return name.slice(name.lastIndexOf('.') + 1);
}


/***/ }),

/***/ 957:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ Sketcher),
/* harmony export */   TK: () => (/* binding */ SELF),
/* harmony export */   Zs: () => (/* binding */ OTHER)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(658);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(20);


/** The receiver of a call that has none, or `this` or `super`. */
const SELF = '';
/** A receiver that leads to no bean method, such as another call's result. */
const OTHER = '?';
const BEFORE_EXPRESSION = new Set('return else throw yield case assert do when new'.split(' '));
const BEFORE_PARENTHESIS = new Set('if for while switch catch try synchronized'.split(' '));
const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);
const AFTER_VARIABLE = new Set([';', ',', ')', '=', ':']);
/** Reads a sketch off one file's tokens, in one pass. */
class Sketcher {
    file;
    source;
    packageName = '';
    imports = [];
    types = [];
    received = new Map();
    held = new Set();
    /** The innermost method that was entered last. */
    method = { name: '', end: 0 };
    /** By the index of its opening brace. */
    bodies = new Map();
    open = [];
    annotations = [];
    words = [];
    constructor(file, source) {
        this.file = file;
        this.source = source;
    }
    read() {
        const { tokens } = this.source;
        for (let at = 0; at < tokens.length; at++) {
            const token = this.at(at);
            if (token === ';' || token === '{' || token === '}')
                this.readBoundary(at);
            else if (token === '@' && this.at(at + 1) !== 'interface')
                at = this.readAnnotation(at);
            else if (token === 'package' || token === 'import')
                at = this.readHeader(at);
            else if ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(token))
                this.readWord(at);
        }
        const { packageName, imports, types, received, held } = this;
        return { packageName, imports, types, received, held };
    }
    get current() {
        return this.open[this.open.length - 1]?.type;
    }
    readBoundary(at) {
        if (this.annotations.length > 0)
            this.annotations = [];
        this.words = [];
        const type = this.at(at) === '{' ? this.bodies.get(at) : undefined;
        if (type)
            this.open.push({ type, end: this.partnerOf(at) });
        else if (this.open[this.open.length - 1]?.end === at)
            this.open.pop();
    }
    readAnnotation(at) {
        const last = this.nameEnd(at + 1);
        const end = this.at(last + 1) === '(' ? Math.max(last, this.partnerOf(last + 1)) : last;
        const inside = this.source.tokens.slice(last + 2, end).map((token) => `${token} `);
        this.annotations.push({ name: this.nameEndingAt(last), arguments: inside.join('') });
        return end;
    }
    readHeader(at) {
        const isStatic = this.at(at + 1) === 'static';
        const last = this.nameEnd(at + (isStatic ? 2 : 1));
        const name = this.nameEndingAt(last);
        if (this.at(at) === 'package')
            this.packageName = name;
        else
            this.imports.push({ name, isStatic, isWildcard: this.at(last + 2) === '*' });
        return last;
    }
    readWord(at) {
        const word = this.at(at);
        const next = this.at(at + 1);
        const previous = this.at(at - 1);
        if (previous === '::')
            this.readCall(at);
        else if (next === '(')
            this.readParenthesised(at);
        else if (AFTER_VARIABLE.has(next) && (previous === '>' || (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(previous))) {
            this.readVariable(at);
        }
        else if (TYPE_KEYWORDS.has(word) && (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(next) && previous !== '.')
            this.readType(at);
        else if (word === 'new')
            this.readCreation(at);
        if (next !== '(')
            this.words.push(word);
    }
    readType(at) {
        const supertypes = [];
        let [angles, inList] = [0, false];
        let end = at + 2;
        for (; !['{', ';', ')', ''].includes(this.at(end)); end++) {
            const token = this.at(end);
            if (token === '(')
                end = Math.max(end, this.partnerOf(end));
            else if (token === '<')
                angles++;
            else if (token === '>')
                angles--;
            else if (angles > 0 || !(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(token) || this.at(end + 1) === '.')
                continue;
            else if (token === 'extends' || token === 'implements')
                inList = true;
            else if (token === 'permits')
                inList = false;
            else if (inList)
                supertypes.push(this.nameEndingAt(end));
        }
        if (this.at(end) !== '{')
            return;
        this.addType(end, this.at(at + 1), supertypes, [...this.words, this.at(at)]);
    }
    /** `new Base<T>(…) {` extends `Base`. */
    readCreation(at) {
        let first = at + 1;
        while (this.at(first) === '@')
            first = this.nameEnd(first + 1) + 1;
        const last = this.nameEnd(first);
        let open = last + 1;
        while (!['(', '[', ';', ''].includes(this.at(open)))
            open++;
        const body = this.partnerOf(open) + 1;
        if (this.at(open) === '(' && this.at(body) === '{') {
            this.addType(body, '', [this.nameEndingAt(last)], []);
        }
    }
    addType(body, name, supertypes, words) {
        const { file, current: outer } = this;
        const annotations = name === '' ? [] : [...this.annotations];
        const type = {
            name,
            annotations,
            words,
            file,
            outer,
            supertypes,
            methods: [],
            calls: new Map()
        };
        this.types.push(type);
        this.bodies.set(body, type);
    }
    /** `name(`: a declaration, a creation or a call. */
    readParenthesised(at) {
        const name = this.at(at);
        const previous = this.at(at - 1);
        if (BEFORE_PARENTHESIS.has(name) || BEFORE_EXPRESSION.has(name) || previous === 'new')
            return;
        let end = this.partnerOf(at + 1) + 1;
        const after = this.at(end);
        const isDeclaration = after === '{' || after === 'throws' || ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(previous) && !BEFORE_EXPRESSION.has(previous));
        // `List<T> name();` may also be the call `a > name();`, so it counts as both.
        if (isDeclaration ||
            ((previous === '>' || previous === ']') && (after === ';' || after === '['))) {
            while (!['{', ';', ''].includes(this.at(end)))
                end++;
            const { annotations, words } = this;
            this.method = { name, end: this.partnerOf(end) };
            const returnType = this.nameEndingAt(this.beforeTypeArguments(at - 1));
            this.current?.methods.push({
                name,
                annotations,
                words,
                returnType,
                hasBody: this.at(end) === '{'
            });
            this.annotations = [];
            this.words = [];
        }
        if (!isDeclaration)
            this.readCall(at);
    }
    readCall(at) {
        const name = this.at(at);
        // An override that calls `super` builds on the method rather than uses it.
        const isOverride = this.method.name === name && at < this.method.end;
        if (this.at(at - 2) === 'super' && isOverride)
            return this.addCall(OTHER, name);
        // After `>` it is either `a > name()` or `receiver.<T>name()`.
        if (this.at(at - 1) === '>')
            this.addCall(SELF, name);
        const separator = this.beforeTypeArguments(at - 1);
        if (this.at(separator) !== '.' && this.at(separator) !== '::')
            this.addCall(SELF, name);
        else
            for (const receiver of this.receiversAt(separator - 1))
                this.addCall(receiver, name);
    }
    addCall(receiver, name) {
        const { current } = this;
        if (current)
            (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(current.calls, receiver, () => new Set()).add(name);
    }
    receiversAt(at) {
        const last = this.beforeTypeArguments(at);
        const token = this.at(last);
        if (token === 'this' || token === 'super')
            return [SELF];
        if (token !== ')')
            return [(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(token) ? this.nameEndingAt(last) : OTHER];
        // `context.getBean(Config.class).name()` or `((Config) bean).name()`
        const open = this.partnerOf(last);
        const before = this.at(open - 1);
        const isGroup = !(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(before) || BEFORE_EXPRESSION.has(before);
        return isGroup || before === 'getBean' ? [OTHER, ...this.namesIn(open, last)] : [OTHER];
    }
    readVariable(at) {
        const last = this.beforeTypeArguments(at - 1);
        if (!(0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(this.at(last)) || BEFORE_EXPRESSION.has(this.at(last)))
            return;
        let end = at;
        // `Config a, b;` declares both.
        const names = [this.at(at)];
        while (!['', ';', ')', '}'].includes(this.at(++end))) {
            if (this.at(end) === ',' && AFTER_VARIABLE.has(this.at(end + 2)))
                names.push(this.at(end + 1));
            end = Math.max(end, this.partnerOf(end));
        }
        const types = this.at(last) === 'var' ? this.namesIn(at + 1, end) : [this.nameEndingAt(last)];
        for (const type of types)
            this.held.add(type);
        const isCreated = this.at(at + 2) === 'new' && this.at(this.partnerOf(this.nameEnd(at + 3) + 1) + 1) === ';';
        for (const name of isCreated ? [] : names) {
            for (const type of types)
                (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(this.received, name, () => new Set()).add(type);
        }
    }
    namesIn(from, to) {
        const names = [];
        for (let at = Math.max(from, 0); at < to; at++) {
            const token = this.at(at);
            if ((0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(token))
                names.push(token === 'this' ? SELF : this.nameEndingAt(at));
        }
        return names;
    }
    /** Steps back over `<…>` if it ends here. */
    beforeTypeArguments(at) {
        if (this.at(at) !== '>')
            return at;
        for (let [index, angles] = [at, 0]; !['', ';', '{', '}'].includes(this.at(index)); index--) {
            if (this.at(index) === '>')
                angles++;
            else if (this.at(index) === '<' && --angles === 0)
                return index - 1;
        }
        return at;
    }
    nameEnd(first) {
        let last = first;
        while (this.at(last + 1) === '.' && (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(this.at(last + 2)))
            last += 2;
        return last;
    }
    nameEndingAt(last) {
        let first = last;
        while (this.at(first - 1) === '.' && (0,_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .isWord */ .J)(this.at(first - 2)))
            first -= 2;
        return first === last ? this.at(last) : this.source.tokens.slice(first, last + 1).join('');
    }
    at(index) {
        const { tokens } = this.source;
        return index >= 0 && index < tokens.length ? (tokens[index] ?? '') : '';
    }
    partnerOf(index) {
        return this.source.partner[index] ?? -1;
    }
}


/***/ }),

/***/ 20:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ isWord),
/* harmony export */   q: () => (/* binding */ tokenize)
/* harmony export */ });
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const SLASH = 47;
const COLON = 58;
const GREATER = 62;
const BACKSLASH = 92;
const NO_BREAK_SPACE = 160;
const PUNCTUATION = new Set('()[]{};,.@=<>!~?:&|+-*/^%');
const CLOSER = new Map(['()', '[]', '{}'].map((pair) => [pair.charAt(0), pair.charAt(1)]));
/**
 * A scan that is far cheaper than a parse. It runs over every file of a repository, which is
 * why it works on character codes.
 */
function tokenize(text) {
    const tokens = [];
    const partner = [];
    const open = [];
    let wellFormed = true;
    let depth = 0;
    let at = 0;
    while (at < text.length) {
        const start = at;
        const char = text.charCodeAt(at++);
        if (char <= SPACE)
            continue;
        const next = text.charCodeAt(at);
        let token;
        if (isWordPart(char)) {
            while (isWordPart(text.charCodeAt(at)))
                at++;
            token = isDigit(char) ? '0' : text.slice(start, at);
        }
        else if (char === SLASH && next === SLASH) {
            while (at < text.length && !isLineEnd(text.charCodeAt(at)))
                at++;
            continue;
        }
        else if (char === SLASH && next === STAR) {
            const end = text.indexOf('*/', at + 1);
            wellFormed &&= end >= 0;
            at = end < 0 ? text.length : end + 2;
            continue;
        }
        else if (char === QUOTE || char === APOSTROPHE) {
            const end = literalEnd(text, start);
            wellFormed &&= end >= 0;
            at = Math.max(end, at);
            token = '"';
        }
        else {
            token = text.charAt(start);
            wellFormed &&= PUNCTUATION.has(token);
            if ((token === '-' && next === GREATER) || (token === ':' && next === COLON)) {
                token += text.charAt(at++);
            }
        }
        let match = -1;
        if (token === '(' || token === '{' || token === '[') {
            depth = Math.max(depth, open.push(tokens.length));
        }
        else if (token === ')' || token === '}' || token === ']') {
            match = open.pop() ?? -1;
            wellFormed &&= CLOSER.get(tokens[match] ?? '') === token;
            if (match >= 0)
                partner[match] = tokens.length;
        }
        partner.push(match);
        tokens.push(token);
    }
    return { tokens, partner, wellFormed: wellFormed && open.length === 0, depth };
}
function isWord(token) {
    return token !== undefined && token !== '0' && isWordPart(token.charCodeAt(0));
}
/** a-z, A-Z, a digit, `_`, `$`, or nearly anything outside ASCII. */
function isWordPart(char) {
    const lower = char | 32;
    return ((lower >= 97 && lower <= 122) ||
        isDigit(char) ||
        char === 95 ||
        char === 36 ||
        char > NO_BREAK_SPACE);
}
function isDigit(char) {
    return char >= 48 && char <= 57;
}
function isLineEnd(char) {
    return char === LF || char === CR;
}
/** The offset after the string, character or text block that starts here, or -1 if it is open. */
function literalEnd(text, start) {
    const isBlock = text.startsWith('"""', start);
    const quote = text.charCodeAt(start);
    for (let at = start + (isBlock ? 3 : 1); at < text.length; at++) {
        const char = text.charCodeAt(at);
        if (char === BACKSLASH)
            at++;
        else if (char === quote && !isBlock)
            return at + 1;
        else if (char === quote && text.startsWith('"""', at))
            return at + 3;
        else if (isLineEnd(char) && !isBlock)
            break;
    }
    return -1;
}


/***/ }),

/***/ 658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   n6: () => (/* binding */ compareText)
/* harmony export */ });
/** The value under `key`, which `compute` supplies the first time. */
function cached(cache, key, compute) {
    if (!cache.has(key))
        cache.set(key, compute());
    return cache.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        cached(groups, keyOf(item), () => []).push(item);
    return groups;
}
/** The starting points and all that they lead to, nearest first. Ends on cycles. */
function reachable(from, next) {
    const seen = new Set(from);
    for (const item of seen)
        for (const neighbour of next(item))
            seen.add(neighbour);
    return seen;
}
function unique(items) {
    return [...new Set(items)];
}
/** Orders by code unit, so that results are the same in every locale. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** For a value that the code's own logic guarantees, where the types cannot say so. */
function required(value) {
    if (value === undefined)
        throw new Error('an expected value is missing');
    return value;
}
/** Computes the value when it is first asked for. */
function lazy(compute) {
    let result;
    return () => (result ??= { value: compute() }).value;
}


/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(486);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
