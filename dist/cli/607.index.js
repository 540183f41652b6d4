export const id = 607;
export const ids = [607];
export const modules = {

/***/ 1607:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSettings: () => (/* binding */ readSettings)
});

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/analysis/settings.ts
var settings = __webpack_require__(5137);
// EXTERNAL MODULE: ./src/workspace/source-file.ts
var source_file = __webpack_require__(9931);
// EXTERNAL MODULE: ./src/fixes/remedy.ts
var remedy = __webpack_require__(9939);
// EXTERNAL MODULE: ./src/review/reviewed-change.ts + 1 modules
var reviewed_change = __webpack_require__(5029);
// EXTERNAL MODULE: ./src/rules/index.ts + 27 modules
var rules = __webpack_require__(9345);
;// CONCATENATED MODULE: ./src/settings/keys.ts
// The keys of `.bean-review.yml`. The JSON Schema for editors is generated from this validator.





const RULE_IDS = rules/* RULES */.y.map(({ id }) => id);
const CHECK_NAME = /^[^\r\n]{1,200}$/;
const PAIR = `(${RULE_IDS.join('|')})[ \\t]*=[ \\t]*(${settings/* RULE_LEVELS */.D2.join('|')})`;
const Pairs = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(new RegExp(`^[\\s,]*(${PAIR}([\\s,]+|$))*$`)));
function choice(description, choices) {
    const expected = `one of ${choices.join(', ')}`;
    return { schema: dist/* picklist */.KIO(choices), description, expected, choices };
}
function flag(description) {
    const choices = ['true', 'false'];
    const schema = dist/* union */.KCZ([dist/* boolean */.zMY(), dist/* picklist */.KIO(choices)]);
    return { schema, description, expected: 'true or false', choices };
}
function globs(description) {
    const schema = dist/* union */.KCZ([dist/* string */.YjP(), dist/* array */.YOg(dist/* string */.YjP())]);
    return { schema, description, expected: 'a list of globs, or globs that commas separate' };
}
const KEYS = {
    include: globs('Globs of the files to report on, from the root of the repository.'),
    exclude: globs('Globs of the files not to report on. They still serve as evidence.'),
    rules: {
        schema: dist/* union */.KCZ([
            dist/* strictObject */.rej(Object.fromEntries(RULE_IDS.map((id) => [id, dist/* optional */.lqM(dist/* picklist */.KIO(settings/* RULE_LEVELS */.D2))]))),
            dist/* array */.YOg(Pairs),
            Pairs
        ]),
        description: 'The levels of rules, as a map or as id=level pairs.',
        expected: 'a map from rule ids to levels, or id=level pairs'
    },
    'spring-boot': {
        schema: dist/* union */.KCZ([
            dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(settings/* BOOT_VERSION */.Qs)),
            // An editor takes an unquoted 3.5 for a number. The reader keeps its text instead.
            dist/* pipe */.FsL(dist/* number */.aig(), dist/* check */.z6Y((value) => !Number.isInteger(value)))
        ]),
        description: 'The version of Spring Boot for modules whose build does not settle it.',
        expected: 'a version such as 3.5 or 3.5.5'
    },
    report: choice('Which findings in the changed files are reported.', reviewed_change/* REPORT_MODES */.g),
    suggestions: choice('The least sure fixes that a review suggests.', remedy/* TIERS */.iB),
    'fail-on': choice('The lowest level of a finding that fails the run.', settings/* FAIL_ON */.d$),
    'fail-on-partial': flag('Whether a run fails when something could not be analysed.'),
    'max-comments': {
        schema: dist/* union */.KCZ([
            dist/* pipe */.FsL(dist/* number */.aig(), dist/* integer */.ndf(), dist/* minValue */.Wwf(0), dist/* maxValue */.cGV(999_999)),
            dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^\d{1,6}$/))
        ]),
        description: 'The most review comments to have on a pull request.',
        expected: 'a whole number, 0 or more'
    },
    'fix-branch': flag("Whether fixes outside the diff go on a branch of the Action's own."),
    'resolve-threads': flag('Whether a thread with replies is resolved once its finding is fixed.'),
    'check-name': {
        schema: dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(CHECK_NAME)),
        description: 'The name of the check run.',
        expected: 'one line of at most 200 characters'
    }
};
function keyNamed(name) {
    return Object.hasOwn(KEYS, name) ? KEYS[name] : undefined;
}
/** The whole file. An empty one, and a key without a value, set nothing. */
const SettingsFile = dist/* nullable */.mee(dist/* strictObject */.rej(Object.fromEntries(Object.entries(KEYS).map(([name, { schema, description }]) => [
    name,
    dist/* optional */.lqM(dist/* pipe */.FsL(dist/* nullable */.mee(schema), dist/* description */.h_(description)))
]))));

// EXTERNAL MODULE: ./src/settings/stated.ts
var stated = __webpack_require__(914);
;// CONCATENATED MODULE: ./src/settings/read.ts







/** Enough to reuse a list. Aliases of aliases grow by powers. */
const MAX_ALIASES = 10;
const MAX_QUOTED_LENGTH = 60;
/** These concern one step of one workflow. */
const INPUTS_ONLY = ['github-token', 'dry-run', 'sarif-file'];
const QUOTE_IT = 'Put a glob that starts with *, ! or { in quotes.';
/** Throws a `UsageError` with the line of the first mistake. */
function readSettings(bytes) {
    if (bytes.length > stated/* MAX_SETTINGS_BYTES */.XK)
        throw (0,stated/* settingsTooLarge */.NK)();
    const file = source_file/* SourceFile */.sC.decode(stated/* SETTINGS_FILE */.tP, bytes);
    if (!(file instanceof source_file/* SourceFile */.sC))
        throw new settings/* UsageError */.eb(`${stated/* SETTINGS_FILE */.tP}: ${file.reason}.`);
    return new Reader(file.text).read();
}
class Reader {
    text;
    lines = new yaml_dist/* LineCounter */.HN();
    document;
    constructor(text) {
        this.text = text;
        this.document = (0,yaml_dist/* parseDocument */.Tp)(text, { lineCounter: this.lines, prettyErrors: false });
    }
    read() {
        this.checkSyntax();
        const { contents } = this.document;
        if (contents === null || ((0,yaml_dist/* isScalar */.jn)(contents) && contents.value === null))
            return {};
        if (!(0,yaml_dist/* isMap */.jh)(contents))
            throw this.mistake(contents, 'It must have one `key: value` to a line.');
        return Object.fromEntries(contents.items.flatMap((pair) => this.entryOf(pair)));
    }
    checkSyntax() {
        const [problem] = [...this.document.errors, ...this.document.warnings];
        if (problem) {
            const [offset] = problem.pos;
            const line = this.text.slice(this.text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? '';
            const hint = /(:|-|,|\[)\s*[*!{]/.test(line) ? ` ${QUOTE_IT}` : '';
            const cause = problem.code === 'MULTIPLE_DOCS'
                ? 'a second document starts here'
                : problem.message.slice(0, 2 * MAX_QUOTED_LENGTH);
            throw this.mistakeAt(offset, `This is not valid YAML: ${cause}.${hint}`);
        }
        let aliases = 0;
        (0,yaml_dist/* visit */.YR)(this.document, {
            Alias: (_, node) => {
                if (++aliases > MAX_ALIASES) {
                    throw this.mistake(node, `It has more than ${MAX_ALIASES} aliases.`);
                }
                if (!node.resolve(this.document)) {
                    throw this.mistake(node, `YAML takes ${quoted(`*${node.source}`)} for an alias. ${QUOTE_IT}`);
                }
            },
            // As a number, the version 3.10 would be 3.1.
            Scalar: (_, node) => {
                if (typeof node.value === 'number' && node.source?.includes('.'))
                    node.value = node.source;
            }
        });
    }
    entryOf({ key, value: node }) {
        const name = textOf(key);
        const known = keyNamed(name);
        if (!known) {
            const advice = INPUTS_ONLY.includes(name)
                ? 'It is an input, so give it to the step.'
                : nearest(name, Object.keys(KEYS));
            throw this.mistake(key, `${quoted(name)} is not a key. ${advice}`);
        }
        const value = this.valueOf(node);
        if (value === null)
            return [];
        if (dist.is(known.schema, value))
            return [[name, asInput(value)]];
        if (name === 'rules')
            this.checkRules(node);
        const advice = known.choices && (0,yaml_dist/* isScalar */.jn)(node) ? ` ${nearest(textOf(node), known.choices)}` : '';
        const given = (0,yaml_dist/* isScalar */.jn)(node) ? `, not ${quoted(textOf(node))}` : '';
        const item = (0,yaml_dist/* isSeq */.oP)(node) &&
            known.schema !== KEYS.rules.schema &&
            node.items.find((each) => !(0,yaml_dist/* isScalar */.jn)(each) || typeof each.value !== 'string');
        const culprit = item || node;
        const isTakenForNumber = (0,yaml_dist/* isScalar */.jn)(culprit) && typeof culprit.value === 'number' && (item || dist.is(known.schema, 'text'));
        const hint = isTakenForNumber
            ? ' Put the number in quotes.'
            : (0,yaml_dist/* isMap */.jh)(item) && item.flow
                ? ` ${QUOTE_IT}`
                : '';
        throw this.mistake(culprit, `${name} must be ${known.expected}${given}.${advice}${hint}`);
    }
    valueOf(node) {
        try {
            return (0,yaml_dist/* isNode */.Ll)(node) ? node.toJS(this.document, { maxAliasCount: MAX_ALIASES }) : null;
        }
        catch {
            throw this.mistake(node, 'Its aliases or its nesting go too far.');
        }
    }
    /** Throws for the first rule or level that is wrong. */
    checkRules(node) {
        const written = (0,yaml_dist/* isMap */.jh)(node)
            ? node.items.map(({ key, value }) => ({ at: key, id: textOf(key), level: textOf(value) }))
            : ((0,yaml_dist/* isSeq */.oP)(node) ? node.items : [node])
                .filter(yaml_dist/* isScalar */.jn)
                .flatMap((at) => (0,settings/* rulePairsIn */.rs)(textOf(at)).map(([id, level]) => ({ at, id, level })));
        for (const { at, id, level } of written) {
            const start = (0,yaml_dist/* isNode */.Ll)(at) ? (at.range?.[0] ?? 0) : 0;
            // A block of text has a pair on each of its lines.
            const offset = Math.max(start, this.text.indexOf(id, start));
            if (!RULE_IDS.includes(id)) {
                throw this.mistakeAt(offset, `${quoted(id)} is not a rule. ${nearest(id, RULE_IDS)}`);
            }
            if (!settings/* RULE_LEVELS */.D2.some((each) => each === level)) {
                const expected = `The level of ${id} must be one of ${settings/* RULE_LEVELS */.D2.join(', ')}`;
                throw this.mistakeAt(offset, `${expected}, not ${quoted(level)}. ${nearest(level, settings/* RULE_LEVELS */.D2)}`);
            }
        }
    }
    mistake(node, sentence) {
        return this.mistakeAt((0,yaml_dist/* isNode */.Ll)(node) ? (node.range?.[0] ?? 0) : 0, sentence);
    }
    mistakeAt(offset, sentence) {
        return new settings/* UsageError */.eb(`${stated/* SETTINGS_FILE */.tP}, line ${this.lines.linePos(offset).line}: ${sentence}`);
    }
}
function textOf(node) {
    return (0,yaml_dist/* isScalar */.jn)(node) ? (node.source ?? String(node.value)) : '';
}
function asInput(value) {
    if (Array.isArray(value))
        return value.join('\n');
    if (typeof value !== 'object' || value === null)
        return String(value);
    return Object.entries(value)
        .map((pair) => pair.join('='))
        .join('\n');
}
/** What YAML 1.1 took for a truth value, and what other tools call a level. */
const SYNONYMS = new Map([
    ['yes', ['true']],
    ['on', ['true']],
    ['no', ['false', 'off', 'never']],
    ['off', ['false', 'never']],
    ['false', ['off', 'never']],
    ['none', ['off', 'never']],
    ['warn', ['warning']],
    ['info', ['notice']],
    ['ignore', ['exclude', 'off']],
    ['paths', ['include']]
]);
function nearest(given, valid) {
    const word = given.slice(0, MAX_QUOTED_LENGTH).toLowerCase();
    const meant = SYNONYMS.get(word)?.find((each) => valid.includes(each));
    return `Did you mean ${meant ?? (0,mod/* closest */.kp)(word, valid)}?`;
}
function quoted(text) {
    return JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH));
}


/***/ })

};
