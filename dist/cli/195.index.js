export const id = 195;
export const ids = [195,26];
export const modules = {

/***/ 9105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GS: () => (/* binding */ fill),
/* harmony export */   f4: () => (/* binding */ writeAll),
/* harmony export */   kz: () => (/* binding */ succeeds),
/* harmony export */   lL: () => (/* binding */ REAL_DISK),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* unused harmony export patiently */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

const PERMISSIONS = 0o7777;
const SAME_OWNER = -1;
/** Together about a second, which outlasts a virus scanner's look at a new file. */
const PAUSES_IN_MILLISECONDS = [10, 40, 150, 300, 500];
const REAL_DISK = process.platform === 'win32' ? { ...(node_fs__WEBPACK_IMPORTED_MODULE_0___default()), renameSync: patiently((node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync)) } : (node_fs__WEBPACK_IMPORTED_MODULE_0___default());
/** Windows refuses to rename a file while another program has it open. */
function patiently(rename) {
    return (from, to) => {
        for (const pause of PAUSES_IN_MILLISECONDS) {
            try {
                rename(from, to);
                return;
            }
            catch (error) {
                if (!['EPERM', 'EACCES', 'EBUSY'].includes(causeOf(error)))
                    throw error;
                Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
            }
        }
        rename(from, to);
    };
}
/** A nearly full disk takes a part of the bytes, and only the next write gets the error. */
function writeAll(disk, fd, bytes) {
    for (let done = 0; done < bytes.length;) {
        const count = disk.writeSync(fd, bytes.subarray(done));
        if (count === 0)
            throw new Error('the write was cut short');
        done += count;
    }
}
/** Gives a new file its bytes and the owner and mode of `model`, syncs it, and closes it. */
function fill(disk, fd, bytes, model) {
    try {
        writeAll(disk, fd, bytes);
        // Only root may give a file away, but anyone may choose among their own groups.
        if (!succeeds(() => disk.fchownSync(fd, model.uid, model.gid))) {
            succeeds(() => disk.fchownSync(fd, SAME_OWNER, model.gid));
        }
        // A file system without modes may refuse even the one that it shows.
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().fstatSync(fd).mode !== model.mode)
            disk.fchmodSync(fd, model.mode & PERMISSIONS);
        disk.fsyncSync(fd);
    }
    finally {
        disk.closeSync(fd);
    }
}
function holds(place, bytes) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(place).equals(bytes);
    }
    catch {
        return false;
    }
}
function succeeds(action) {
    try {
        action();
        return true;
    }
    catch {
        return false;
    }
}
/** The message of a system error would name a temporary file. */
function causeOf(error) {
    const { code, message } = error;
    return code ?? message;
}


/***/ }),

/***/ 2195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/spring/harms/harm.ts
/** The gravest first. The JSON report has these names. */
const HARM_KINDS = [
    'start-up',
    'null-product',
    'injection',
    'properties',
    'scope',
    'advice',
    'init',
    'aware',
    'replacement',
    'shutdown',
    'proxy'
];
/** Higher for graver harms, and 0 for none. */
function gravityOf(kinds) {
    return Math.max(0, ...kinds.map((kind) => HARM_KINDS.length - HARM_KINDS.indexOf(kind)));
}
/** The first of each kind, the gravest first. */
function inOrder(harms) {
    return HARM_KINDS.flatMap((kind) => harms.find((harm) => harm.kind === kind) ?? []);
}

;// CONCATENATED MODULE: ./src/rules/finding.ts

/** From least to most severe. */
const LEVELS = ['notice', 'warning', 'error'];
/** Sorts the findings with the most at stake first: by level, then by the gravest harm. */
function byStake(a, b) {
    return (LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level) || gravityOf(b.harms) - gravityOf(a.harms));
}
/** Prose: what the fix does, or why there is none and what to do instead. */
function adviceOf({ fix, withheld }) {
    if (!withheld?.unsafeFix)
        return fix?.description ?? withheld?.reason ?? '';
    return `${withheld.unsafeFix.description} This is not proved safe. The one thing to check: ${thingToCheck(withheld)}`;
}
/** The reason of an unsafe fix, to follow a label that already says "check". */
function thingToCheck({ reason }) {
    return reason.replace(/^Check (?=that )/, '');
}

// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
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
    return editedSlice(text, { start: 0, end: text.length }, edits);
}
/** A span of the text as the edits leave it. They must all lie within it. */
function editedSlice(text, { start, end }, edits) {
    let result = '';
    let position = start;
    for (const edit of fix_inOrder(edits)) {
        if (edit.start < position)
            throw new Error('Edits overlap');
        result += text.slice(position, edit.start) + edit.text;
        position = edit.end;
    }
    return result + text.slice(position, end);
}
function haveOverlap(edits) {
    return fix_inOrder(edits).some((edit, index, all) => edit.start < (all[index - 1]?.end ?? 0));
}
function fix_inOrder(edits) {
    const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
    // Insertions at one offset are imports, which belong in alphabetical order.
    return [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end || (0,collections/* compareText */.n6)(a.text, b.text));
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
    count = 0;
    /** If `next` throws, the components that were complete by then stay. */
    constructor(next) {
        this.next = next;
    }
    /** Undefined for a node that no search has come to yet. */
    ifFound(node) {
        return this.found.get(node);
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
        const component = { rank: this.count++ };
        for (const member of members)
            this.found.set(member, component);
    }
    edgesOf(node) {
        return (0,collections/* cached */.PO)(this.edges, node, () => this.next(node));
    }
}

// EXTERNAL MODULE: ./src/java/sketch/sketch.ts + 2 modules
var sketch_sketch = __webpack_require__(520);
// EXTERNAL MODULE: ./src/workspace/word-search.ts
var word_search = __webpack_require__(418);
// EXTERNAL MODULE: ./src/java/declarations.ts
var declarations = __webpack_require__(1999);
;// CONCATENATED MODULE: ./src/java/library/jdk.ts
// What the language itself defines. The JDK's types are in the facts about libraries.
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
/** The commonest of its types, which are settled without the facts or a search of the package. */
const JAVA_LANG = new Set([
    ...BOXES.values(),
    ...`Object String Number Void Class ClassLoader Enum Record Math System Thread ThreadLocal Runtime
  StringBuilder StringBuffer CharSequence Comparable Iterable Runnable AutoCloseable Cloneable
  Throwable Exception InterruptedException ClassNotFoundException ReflectiveOperationException
  Override Deprecated SuppressWarnings SafeVarargs FunctionalInterface
  ${UNCHECKED_IN_LANG}`.split(/\s+/)
]);
const KEYWORDS = new Set([
    ...BOXES.keys(),
    ...`abstract assert break case catch class const continue default do else enum extends false final
  finally for goto if implements import instanceof interface native new null package private
  protected public return static strictfp super switch synchronized this throw throws transient true
  try void volatile while yield _`.split(/\s+/)
]);

;// CONCATENATED MODULE: ./src/libraries/facts.ts
// What is known of types whose source is in jars. Names are canonical: `java.util.Map.Entry`.
/** The releases of Spring Boot whose managed libraries the facts were read from, oldest first. */
const GENERATIONS = ['2.7', '3.3', '3.5', '4.0'];

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./src/libraries/assets.ts




/** Generated data lies beside this module, in `src/` and in a bundle alike. */
const ASSET_FOLDER = (0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url));
const LENGTH_BYTES = 4;
/** No file can be analysed without the data, so this ends the run. */
class DamagedInstallation extends Error {
}
/** A file of texts that are compressed one by one, each after its length. Read on first use. */
class Asset {
    path;
    blocks;
    constructor(path) {
        this.path = path;
    }
    static named(name, folder) {
        return new Asset((0,external_node_path_.join)(folder, name));
    }
    text(index) {
        try {
            const block = (this.blocks ??= split((0,external_node_fs_.readFileSync)(this.path)))[index];
            if (!block)
                throw new Error('it is cut short');
            return (0,external_node_zlib_.brotliDecompressSync)(block).toString();
        }
        catch (cause) {
            const reason = cause instanceof Error ? cause.message : String(cause);
            throw new DamagedInstallation(`Cannot read ${this.path} (${reason}). Install bean-review again.`, { cause });
        }
    }
}
function split(file) {
    const blocks = [];
    for (let at = 0; at < file.length;) {
        const start = at + LENGTH_BYTES;
        at = start + file.readUInt32LE(at);
        blocks.push(file.subarray(start, at));
    }
    return blocks;
}

;// CONCATENATED MODULE: ./src/libraries/records.ts
const OBJECT = 'java.lang.Object';
const KINDS = ['class', 'interface', 'enum', 'record', 'annotation'];
const RETURNS = ['void', 'self', 'value', 'mixed'];
const NULLNESS = ['never', 'possible', 'unknown'];
class RecordReader {
    names;
    constructor(names) {
        this.names = names;
    }
    read(name, line, generationBit) {
        const layers = JSON.parse(`[${line}]`)
            .filter(([mask]) => (mask & generationBit) !== 0)
            .map(([, parts]) => parts);
        const parts = Object.assign({}, ...layers);
        if (parts.k === undefined)
            return undefined;
        const type = {
            name,
            kind: at(KINDS, parts.k >> 3),
            isAccessible: (parts.k & 4) === 0,
            isAbstract: (parts.k & 2) !== 0,
            isFinal: (parts.k & 1) !== 0,
            typeParameters: parts.t ?? [],
            ...(name !== OBJECT && {
                superclass: parts.s === undefined ? plain(OBJECT) : this.signature(parts.s)
            }),
            interfaces: (parts.i ?? []).map((each) => this.signature(each)),
            annotations: this.annotations(parts.a),
            methods: new Map(layers.flatMap(({ m = [] }) => m).map((each) => [each[0], this.methods(name, each)])),
            beanMethods: layers.flatMap(({ b = [] }) => b).map((each) => this.beanMethod(each)),
            injected: (parts.j ?? []).map((each) => this.member(each)),
            lookUps: (parts.l ?? []).map((each) => this.lookUp(each)),
            advice: (parts.d ?? []).map((each) => at(this.names, each)),
            elements: (parts.e ?? []).map((each) => this.element(each)),
            constants: dictionary(Object.entries(parts.c ?? {})),
            ...(parts.f && { functional: { name: parts.f[0], returnsValue: parts.f[1] } }),
            ...(parts.y && { factoryBean: parts.y })
        };
        const selfCalls = layers
            .flatMap(({ z = [] }) => z)
            .map(([caller, callee, argumentCount]) => ({ caller, callee, argumentCount }));
        return { type, selfCalls };
    }
    signature(stored) {
        const [name, typeArguments = [], dimensions = 0, bound] = typeof stored === 'object' ? stored : [stored];
        return {
            name: typeof name === 'number' ? at(this.names, name) : name,
            ...(typeof name === 'string' && name !== '?' && { isVariable: true }),
            arguments: typeArguments.map((each) => this.signature(each)),
            dimensions,
            ...(bound && { bound })
        };
    }
    annotations(stored = []) {
        return stored.map((each) => this.annotation(each));
    }
    annotation([name, attributes = {}]) {
        return {
            name: at(this.names, name),
            attributes: dictionary(Object.entries(attributes).map(([key, values]) => [key, this.values(values)]))
        };
    }
    values(stored) {
        return stored.map((value) => {
            if (typeof value === 'number')
                return at(this.names, value);
            return typeof value === 'object' ? this.annotation(value) : value;
        });
    }
    methods(owner, [, flags, returned]) {
        const returns = at(RETURNS, (flags >> 3) & 3);
        const implied = { void: 'void', self: owner, value: undefined, mixed: undefined }[returns];
        const returnType = returned === undefined ? implied : this.names[returned];
        return {
            isOverridable: (flags & 1) !== 0,
            returns,
            ...(returnType !== undefined && { returnType }),
            nullness: at(NULLNESS, flags >> 5),
            onlyReads: (flags & 2) !== 0,
            takesOnlyValueFunctions: (flags & 4) !== 0
        };
    }
    beanMethod(stored) {
        const [name, flags, returnType, annotations, parameters = []] = stored;
        return {
            name,
            isStatic: (flags & 2) !== 0,
            isFinal: (flags & 1) !== 0,
            returnType: this.signature(returnType),
            parameters: parameters.map((each) => this.member(each)),
            annotations: this.annotations(annotations)
        };
    }
    member([name, type, annotations]) {
        return { name, type: this.signature(type), annotations: this.annotations(annotations) };
    }
    lookUp([type, beanName, isDuringCreation]) {
        return {
            ...(type >= 0 && { type: at(this.names, type) }),
            ...(beanName !== '' && { beanName }),
            isDuringCreation: isDuringCreation === 1
        };
    }
    element(stored) {
        const [name, fallback, annotation, attribute = name] = stored;
        return {
            name,
            ...(fallback !== 0 && { defaultValue: this.values(fallback) }),
            ...(annotation !== undefined && {
                aliasFor: { annotation: at(this.names, annotation), attribute }
            })
        };
    }
}
function plain(name) {
    return { name, arguments: [], dimensions: 0 };
}
/** Without a prototype, so that a name from the user's code such as `toString` finds nothing. */
function dictionary(entries) {
    return Object.assign(Object.create(null), Object.fromEntries(entries));
}
function at(list, index) {
    const item = list[index];
    if (item === undefined)
        throw new Error(`The library facts are damaged: no entry ${index}.`);
    return item;
}

;// CONCATENATED MODULE: ./src/libraries/stored-libraries.ts




const FACTS_FILE = 'library-facts.bin';
/** The order of the file's blocks. The shards have one line for each name. */
const [CONTENTS, NAMES, INDEXES, FIRST_SHARD] = [0, 1, 2, 3];
const BEAN = 'org.springframework.context.annotation.Bean';
const NAME_BUCKETS = 1024;
/** The facts in a folder's data file. Each shard is decoded when a type in it is first asked for. */
class StoredLibraries {
    asset;
    shards = new Map();
    records = new Map();
    wanted = new Map();
    producers = new Map();
    needy = new Map();
    contents = (0,collections/* lazy */.RZ)(() => JSON.parse(this.asset.text(CONTENTS)));
    names = (0,collections/* lazy */.RZ)(() => this.asset.text(NAMES).split('\n'));
    indexes = (0,collections/* lazy */.RZ)(() => JSON.parse(this.asset.text(INDEXES)));
    constructor(folder) {
        this.asset = Asset.named(FACTS_FILE, folder);
    }
    type(name, generation) {
        return this.record(name, generation)?.type;
    }
    coversPackage(packageName, generation) {
        const { packages } = this.contents();
        const mask = Object.hasOwn(packages, packageName) ? (packages[packageName] ?? 0) : 0;
        return (generation ? mask & bitOf(generation) : mask) !== 0;
    }
    packages() {
        return Object.keys(this.contents().packages);
    }
    selfCallsOf(name, generation) {
        return this.record(name, generation)?.selfCalls ?? [];
    }
    wantedTypes(generation) {
        return (0,collections/* cached */.PO)(this.wanted, generation, () => {
            let index = 0;
            const gaps = at(this.indexes().wanted, GENERATIONS.indexOf(generation));
            return new Set(gaps.map((gap) => at(this.names(), (index += gap))));
        });
    }
    producersOf(typeName, generation) {
        return (0,collections/* cached */.PO)(this.producers, `${generation} ${typeName}`, () => {
            const types = this.subtypesOf(typeName, generation);
            const owners = [...types].flatMap((name) => this.indexes().producers[this.indexOf(name)] ?? []);
            return this.beansOf(owners, generation).filter(({ method: { returnType } }) => returnType.dimensions === 0 && types.has(returnType.name));
        });
    }
    beanNamed(name, generation) {
        let hash = 0;
        for (const byte of Buffer.from(name))
            hash = (hash * 31 + byte) % NAME_BUCKETS;
        return this.beansOf(this.indexes().owners[hash] ?? [], generation).filter(({ method }) => {
            const bean = method.annotations.find((each) => each.name === BEAN);
            const written = [...(bean?.attributes.value ?? []), ...(bean?.attributes.name ?? [])];
            return written.length > 0 ? written.includes(name) : method.name === name;
        });
    }
    needySubtypesOf(typeName, generation) {
        return (0,collections/* cached */.PO)(this.needy, `${generation} ${typeName}`, () => [...this.subtypesOf(typeName, generation)].filter((name) => this.type(name, generation)?.isAbstract === false &&
            this.ancestorsOf(name, generation).some((each) => isNeedy(this.type(each, generation)))));
    }
    beansOf(owners, generation) {
        return [...new Set(owners)].flatMap((index) => {
            const owner = this.type(at(this.names(), index), generation);
            return owner?.beanMethods.map((method) => ({ owner, method })) ?? [];
        });
    }
    /** The type itself and those of its subtypes that the indexes know. */
    subtypesOf(name, generation) {
        const found = new Set([name]);
        for (const each of found) {
            for (const index of this.indexes().subtypes[this.indexOf(each)] ?? []) {
                const subtype = at(this.names(), index);
                if (this.supertypesOf(subtype, generation).includes(each))
                    found.add(subtype);
            }
        }
        return found;
    }
    ancestorsOf(name, generation) {
        const supertypes = this.supertypesOf(name, generation);
        return [name, ...supertypes.flatMap((each) => this.ancestorsOf(each, generation))];
    }
    supertypesOf(name, generation) {
        const { superclass, interfaces = [] } = this.type(name, generation) ?? {};
        return [...(superclass ? [superclass] : []), ...interfaces].map((each) => each.name);
    }
    record(name, generation) {
        const key = `${generation} ${name}`;
        if (!this.records.has(key)) {
            const index = this.indexOf(name);
            const line = index < 0 ? '' : this.lineOf(index);
            this.records.set(key, new RecordReader(this.names()).read(name, line, bitOf(generation)));
        }
        return this.records.get(key);
    }
    lineOf(index) {
        const starts = this.contents().shards;
        const shard = starts.findLastIndex((start) => start <= index);
        const lines = (0,collections/* cached */.PO)(this.shards, shard, () => this.asset.text(FIRST_SHARD + shard).split('\n'));
        return at(lines, index - at(starts, shard));
    }
    /** The names are sorted. Gives -1 for one that is not there. */
    indexOf(name) {
        const names = this.names();
        const low = (0,collections/* countLeading */.UY)(names, (each) => each < name);
        return names[low] === name ? low : -1;
    }
}
function bitOf(generation) {
    return 1 << GENERATIONS.indexOf(generation);
}
function isNeedy(type) {
    return !!type && (type.injected.length > 0 || type.lookUps.some((each) => each.isDuringCreation));
}

;// CONCATENATED MODULE: ./src/libraries/index.ts


/** Reads nothing until it is first asked. */
const libraries = new StoredLibraries(ASSET_FOLDER);

// EXTERNAL MODULE: ./src/workspace/source-file.ts
var source_file = __webpack_require__(9931);
;// CONCATENATED MODULE: ./src/libraries/versions/build-files.ts



/** The build is malformed, unread or beyond a limit, so nothing that it says counts. */
class UnreadableBuild extends Error {
}
/** Reads the files of one module's build, and remembers which it asked for. */
class BuildFiles {
    workspace;
    seen = new Map();
    constructor(workspace) {
        this.workspace = workspace;
    }
    /** Undefined where there is no such file, or the path leaves the repository. */
    read(folder, relativePath) {
        const relative = relativePath.replaceAll('\\', '/');
        const path = external_node_path_.posix.join(folder, relative);
        if (/^(\/|\w:)/.test(relative) || /^(\/|\.\.(\/|$))|\0/.test(path))
            return undefined;
        return (0,collections/* cached */.PO)(this.seen, path, () => {
            const file = this.workspace.read(path);
            if (file instanceof source_file/* SourceFile */.sC)
                return file;
            // A build file that is not at hand may override those that are.
            if (this.workspace.mayHave(path))
                throw new UnreadableBuild(`${path} could not be read`);
            return undefined;
        });
    }
    first(folder, names) {
        return names.map((name) => this.read(folder, name)).find((file) => file !== undefined);
    }
    areSameIn(other) {
        return [...this.seen].every(([path, file]) => {
            const now = other.read(path);
            return file ? now === file : !(now instanceof source_file/* SourceFile */.sC);
        });
    }
}
/** The folder and those that hold it, ending with the root, `.`. */
function foldersUpFrom(folder) {
    const parent = external_node_path_.posix.dirname(folder);
    return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}
function folderOf(file) {
    return external_node_path_.posix.dirname(file.path);
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/libraries/versions/releases.ts
// Which artifacts carry the version of a Spring project, and which releases go together.
const BOOT_GROUP = 'org.springframework.boot';
/** Some artifacts of these groups, such as `spring-security-rsa`, have version numbers of their own. */
const ARTIFACTS = [
    ['boot', BOOT_GROUP, /^(spring-boot|org\.springframework\.boot\.gradle\.plugin$)/],
    [
        'framework',
        'org.springframework',
        /^spring-(framework-bom|aop|aspects|beans|context|context-support|core|expression|jdbc|jms|messaging|orm|oxm|r2dbc|test|tx|web|webflux|webmvc|websocket)$/
    ],
    [
        'security',
        'org.springframework.security',
        /^spring-security-(bom|acl|cas|config|core|ldap|messaging|oauth2-(client|core|jose|resource-server)|test|web)$/
    ],
    ['cloud', 'org.springframework.cloud', /^spring-cloud-(dependencies|starter-parent)$/]
];
function projectOf(group, artifact) {
    return ARTIFACTS.find(([, name, pattern]) => name === group && pattern.test(artifact))?.[0];
}
/** The properties by which a build overrides what Boot manages. */
const OVERRIDES = new Map([
    ['spring-framework.version', 'framework'],
    ['spring-security.version', 'security']
]);
/** Undefined for a range, `3.+`, `LATEST`, and a placeholder in the first two numbers. */
function parseVersion(text) {
    const match = /^(\d{1,4})\.(\d{1,3})(?:[.-]|$)/.exec(text);
    return match ? { major: Number(match[1]), minor: Number(match[2]) } : undefined;
}
function compareVersions(a, b) {
    return a.major - b.major || a.minor - b.minor;
}
/** The minor releases that each generation's facts were read from, oldest first. */
const MANAGED = [
    ['2.7', { boot: version(2, 7), framework: version(5, 3), security: version(5, 7) }],
    ['3.3', { boot: version(3, 3), framework: version(6, 1), security: version(6, 3) }],
    ['3.5', { boot: version(3, 5), framework: version(6, 2), security: version(6, 5) }],
    ['4.0', { boot: version(4, 0), framework: version(7, 0), security: version(7, 0) }]
];
/** The generation of that very release, or else its neighbours within the major release. */
function generationsOf(project, release) {
    const sameMajor = MANAGED.filter(([, managed]) => managed[project].major === release.major);
    const rows = sameMajor.length > 0 ? sameMajor : MANAGED;
    const below = rows.findLast(([, managed]) => compareVersions(managed[project], release) <= 0);
    const above = rows.find(([, managed]) => compareVersions(managed[project], release) >= 0);
    return [below, above].filter((row) => row !== undefined).map(([generation]) => generation);
}
/** Security settles only the Framework's major release, and 5.8 also runs on Framework 6. */
function generationsUnderSecurity(security) {
    const isBridge = compareVersions(security, version(5, 8)) === 0;
    return [security.major, ...(isBridge ? [6] : [])].flatMap((major) => [0, Infinity].flatMap((minor) => generationsOf('framework', version(major, minor))));
}
/** The first release of Boot that manages each release of the Framework. */
const FRAMEWORK_SINCE = [
    [version(1, 0), version(4, 0)],
    [version(1, 2), version(4, 1)],
    [version(1, 3), version(4, 2)],
    [version(1, 4), version(4, 3)],
    [version(2, 0), version(5, 0)],
    [version(2, 1), version(5, 1)],
    [version(2, 2), version(5, 2)],
    [version(2, 4), version(5, 3)],
    [version(3, 0), version(6, 0)],
    [version(3, 2), version(6, 1)],
    [version(3, 4), version(6, 2)],
    [version(4, 0), version(7, 0)]
];
function frameworkOfBoot(boot) {
    return FRAMEWORK_SINCE.findLast(([since]) => compareVersions(since, boot) <= 0)?.[1];
}
/** The releases of Boot that each train of Spring Cloud supports. */
const TRAINS = new Map([
    ['Dalston', [version(1, 5)]],
    ['Edgware', [version(1, 5)]],
    ['Finchley', [version(2, 0)]],
    ['Greenwich', [version(2, 1)]],
    ['Hoxton', [version(2, 2), version(2, 3)]],
    ['2020.0', [version(2, 4), version(2, 5)]],
    ['2021.0', [version(2, 6), version(2, 7)]],
    ['2022.0', [version(3, 0), version(3, 1)]],
    ['2023.0', [version(3, 2), version(3, 3)]],
    ['2024.0', [version(3, 4)]],
    ['2025.0', [version(3, 5)]],
    ['2025.1', [version(4, 0)]]
]);
function bootsOfTrain(train) {
    return TRAINS.get(/^(\d+\.\d+|[A-Z][a-z]+)/.exec(train)?.[0] ?? '');
}
function version(major, minor) {
    return { major, minor };
}

;// CONCATENATED MODULE: ./src/libraries/versions/gradle-script.ts
// What the text of a Groovy or Kotlin build script shows. Values are templates with `${name}`.



/** Stands for an expression that is not understood. No variable has the empty name. */
const UNKNOWN = '${}';
// Every repeat is bounded, so that no input makes a pattern slow.
const GAP = String.raw `[ \t]{0,40}`;
const TEXT = String.raw `"(?:\$\{[^$}\n]{0,100}\}|[^"\n$]|\$(?!\{)){0,200}"|'[^'\n]{0,200}'`;
const REFERENCE = String.raw `[A-Za-z_][\w.]{0,100}(?:[(\[]["'][\w.-]{1,100}["'][)\]])?`;
const VALUE = `(${TEXT}|${REFERENCE})`;
const NAME = String.raw `["']([\w.-]{1,100})["']`;
const GROUP = String.raw `(org\.springframework[\w.]{0,20})`;
/** A space stands for any gap within a line. */
const pattern = (source) => new RegExp(source.replaceAll(' ', GAP), 'g');
/** Matches the operator, if the value is only the start of an expression. */
const ASSIGNED = String.raw `${VALUE}( [?+.=!])?`;
const ASSIGNMENTS = [
    // bootVersion = '3.3.4'; val bootVersion: String = "3.3.4"; [boot: '3.3.4']
    String.raw `\b(\w{1,100}) (?:: String )?=(?!=) ${ASSIGNED}`,
    String.raw `\b(\w{1,100}) : (?=["'])${ASSIGNED}`,
    // ext['spring-security.version'] = '6.3.3'; set('bootVersion', '3.3.4')
    String.raw `\[${NAME}\] =(?!=) ${ASSIGNED}`,
    String.raw `\bset\( ${NAME} , ${ASSIGNED}`,
    // val bootVersion by extra("3.3.4")
    String.raw `\b(\w{1,100})\sby extra [({] ${ASSIGNED}`
].map(pattern);
// 'group:name:1.0', "group:name:$version", 'group:name:' + version
const SHORT_FORM = pattern(String.raw `(?=["']org\.springframework)(${TEXT})(?: \+ ${VALUE})?`);
// group: 'group', name: 'name', version: '1.0'
const LONG_FORM = pattern(String.raw `["']${GROUP}["'] ,\s{0,80}(?:name [:=] )?${NAME} ,\s{0,80}(?:version [:=] )${VALUE}`);
const BOOT_PLUGIN = pattern(String.raw `["']org\.springframework\.boot["'] \)? \.?version \(? ${VALUE}`);
const PLUGIN_ID = pattern(String.raw `\b(?:id|plugin) [(:=]? ${NAME}`);
const APPLIED = pattern(String.raw `\bapply \(? from [:=] (?:[\w.]{0,20}file\( )?(${TEXT})`);
const scripts = new WeakMap();
function scriptOf(file) {
    const script = (0,collections/* cached */.PO)(scripts, file, () => {
        const code = withoutComments(file.text);
        return code === undefined ? undefined : read(code);
    });
    if (!script)
        throw new UnreadableBuild(`${file.path} is malformed`);
    return script;
}
function read(code) {
    const matches = (each) => Array.from(code.matchAll(each), (m) => m.slice(1));
    const short = matches(SHORT_FORM).flatMap(([text = '', added]) => {
        const whole = template(text) + (added === undefined ? '' : template(added));
        const [group = '', name = '', ...rest] = whole.split(':');
        return rest.length > 0 ? { group, name, version: rest.join(':') } : [];
    });
    return {
        code,
        variables: ASSIGNMENTS.flatMap(matches).map(([name = '', value = '', operator]) => [
            name,
            operator ? UNKNOWN : template(value)
        ]),
        coordinates: [
            ...short,
            ...matches(LONG_FORM).map(([group = '', name = '', value = '']) => {
                return { group, name, version: template(value) };
            }),
            ...matches(BOOT_PLUGIN).map(([value = '']) => bootPlugin(template(value)))
        ],
        pluginIds: matches(PLUGIN_ID).flat(),
        applied: matches(APPLIED).flat().map(template)
    };
}
function bootPlugin(version) {
    return { group: BOOT_GROUP, name: 'spring-boot-gradle-plugin', version };
}
function template(value) {
    if (!/^["']/.test(value))
        return placeholder(value);
    return value
        .slice(1, -1)
        .replace(/\$\{([^}]*)\}|\$([\w.]*\w)/g, (_, braced, bare) => placeholder(braced ?? bare ?? ''));
}
/** `rootProject.ext.boot`, `versions.boot` and `property("boot")` all name the variable `boot`. */
function placeholder(expression) {
    const path = expression.trim().replace(/\.(get|toString)(\(\))?$/, '');
    if (/^libs\.versions\.[\w.]+$/.test(path))
        return `\${${path}}`;
    const match = /^[\w.]+[([]["']([\w.-]+)["'][)\]]$|^(?:\w+\.)*(\w+)$/.exec(path);
    return match ? `\${${match[1] ?? match[2] ?? ''}}` : UNKNOWN;
}
/** Undefined where a comment or a long string never ends. */
function withoutComments(text) {
    const start = /\/\/.*|\/\*|"""|'''|"(?:\\.|[^"\\\n]){0,500}"|'(?:\\.|[^'\\\n]){0,500}'/g;
    let [code, copied] = ['', 0];
    for (let match = start.exec(text); match; match = start.exec(text)) {
        const [token] = match;
        if (token === '/*' || token === '"""' || token === "'''") {
            const end = text.indexOf(token === '/*' ? '*/' : token, start.lastIndex);
            if (end < 0)
                return undefined;
            start.lastIndex = end + token.length;
        }
        else if (!token.startsWith('//'))
            continue;
        code += `${text.slice(copied, match.index)} `;
        copied = start.lastIndex;
    }
    return code + text.slice(copied);
}
/** The bodies of the blocks that open with one of these words. */
function blocksOf(code, words) {
    const blocks = [];
    let [depth, start] = [0, 0];
    const marks = new RegExp(String.raw `\b(?:${words.join('|')})\s{0,40}\{|[{}]`, 'g');
    for (const { 0: mark, index } of code.matchAll(marks)) {
        if (depth === 0 && mark.length === 1)
            continue;
        if (depth === 0)
            start = index + mark.length;
        depth += mark === '}' ? -1 : 1;
        if (depth === 0)
            blocks.push(code.slice(start, index));
    }
    return blocks;
}

;// CONCATENATED MODULE: ./src/libraries/versions/catalogue.ts
// Gradle's version catalogue, `libs.versions.toml`.





const catalogues = new WeakMap();
function catalogueOf(file) {
    const catalogue = (0,collections/* cached */.PO)(catalogues, file, () => {
        try {
            return catalogue_read((0,dist/* parse */.qg)(file.text));
        }
        catch {
            return undefined;
        }
    });
    if (!catalogue)
        throw new UnreadableBuild(`${file.path} is malformed`);
    return catalogue;
}
function catalogue_read(toml) {
    const section = (name, prefix, map) => new Map(Object.entries(tableOf(toml[name])).map(([key, value]) => [accessor(prefix, key), map(value)]));
    const libraries = section('libraries', 'libs', (entry) => [libraryOf(entry)]);
    const plugins = section('plugins', 'libs.plugins', (entry) => {
        const { id, version } = tableOf(entry);
        const [name, written] = typeof entry === 'string' ? entry.split(':') : [id, version];
        return name === BOOT_GROUP ? [bootPlugin(versionOf(written))] : [];
    });
    const bundles = section('bundles', 'libs.bundles', (entry) => Array.isArray(entry)
        ? entry.flatMap((key) => libraries.get(accessor('libs', textOf(key))) ?? [])
        : []);
    return {
        versions: section('versions', 'libs.versions', versionOf),
        entries: new Map([...libraries, ...plugins, ...bundles])
    };
}
function libraryOf(entry) {
    const table = tableOf(entry);
    const [group, name, version] = textOf(table.module ?? entry).split(':');
    return name === undefined
        ? { group: textOf(table.group), name: textOf(table.name), version: versionOf(table.version) }
        : { group: group ?? '', name, version: versionOf(version ?? table.version) };
}
function versionOf(value) {
    const { ref, strictly, require, prefer } = tableOf(value);
    if (typeof ref === 'string')
        return `\${${accessor('libs.versions', ref)}}`;
    return textOf(strictly ?? require ?? prefer ?? value);
}
function accessor(prefix, alias) {
    return `${prefix}.${alias.replace(/[-_]/g, '.')}`;
}
function tableOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
function textOf(value) {
    return typeof value === 'string' ? value : '';
}

;// CONCATENATED MODULE: ./src/libraries/versions/placeholders.ts

/** Real builds nest three or four deep. The limits stop cycles and values that double at each step. */
const MAX_DEPTH = 16;
const MAX_LENGTH = 200;
const MAX_VALUES = 16;
/** Fills in `${name}`. A name may have several values, as a Gradle variable that is set twice. */
class Placeholders {
    definitionsOf;
    known = new Map();
    constructor(definitionsOf) {
        this.definitionsOf = definitionsOf;
    }
    /** Everything that the text may stand for. Undefined if any of it cannot be worked out. */
    expand(text, depth = 0) {
        if (text.length > MAX_LENGTH || depth > MAX_DEPTH)
            return undefined;
        let results = [''];
        for (const [index, part] of text.split(/\$\{([^}]*)\}/).entries()) {
            const values = index % 2 === 0 ? [part] : this.valuesOf(part, depth + 1);
            if (!values)
                return undefined;
            results = results.flatMap((start) => values.map((value) => start + value));
            if (results.length > MAX_VALUES || results.some((r) => r.length > MAX_LENGTH)) {
                return undefined;
            }
        }
        return results;
    }
    valuesOf(name, depth) {
        return (0,collections/* cached */.PO)(this.known, name, () => {
            this.known.set(name, undefined);
            const values = this.definitionsOf(name).map((text) => this.expand(text, depth));
            if (values.length === 0 || values.includes(undefined))
                return undefined;
            return (0,collections/* unique */.Am)(values.flatMap((each) => each ?? []));
        });
    }
}

;// CONCATENATED MODULE: ./src/libraries/versions/gradle.ts






const SCRIPT_NAMES = ['build.gradle', 'build.gradle.kts'];
const SETTINGS_NAMES = ['settings.gradle', 'settings.gradle.kts'];
/** Where builds keep plugins of their own. */
const LOGIC_FOLDERS = ['buildSrc', 'build-logic'];
/** Far above what one script of a real build applies. */
const MAX_APPLIED = 200;
/**
 * Scripts are programs, so which line wins is not worked out. Every version counts that the
 * module's script, those above it, or those that they apply name.
 */
function gradleEvidence(files, own) {
    const folders = gradleFoldersOf(files, folderOf(own));
    const root = folders.at(-1) ?? '.';
    const withApplied = (starts) => {
        const present = starts.filter((file) => file !== undefined);
        return [...(0,collections/* reachable */.Gq)(present, (file) => appliedBy(files, file, root))];
    };
    const scripts = withApplied([
        files.first(root, SETTINGS_NAMES),
        ...folders.map((folder) => files.first(folder, SCRIPT_NAMES)),
        ...LOGIC_FOLDERS.map((folder) => files.first(`${root}/${folder}`, SCRIPT_NAMES))
    ]).map(scriptOf);
    const toml = files.read(root, 'gradle/libs.versions.toml');
    const catalogue = toml && catalogueOf(toml);
    const variables = (0,collections/* groupBy */.$z)([
        ...folders.flatMap((folder) => propertiesOf(files.read(folder, 'gradle.properties'))),
        ...scripts.flatMap((script) => script.variables),
        ...(catalogue?.versions ?? [])
    ], ([name]) => name);
    // `val boot = property("boot")` only hands a value on.
    const placeholders = new Placeholders((name) => (0,collections/* unique */.Am)(variables.get(name)?.map(([, value]) => value) ?? []).filter((v) => v !== `\${${name}}`));
    const pin = (project, text) => project && text
        ? (placeholders.expand(text) ?? [undefined]).map((version) => ({ project, version }))
        : [];
    const declared = scripts
        .flatMap(({ coordinates, code }) => [...coordinates, ...entriesIn(code, catalogue)])
        .flatMap(({ group, name, version }) => pin(projectOf(group, name), version));
    const overrides = [...OVERRIDES]
        .filter(([name]) => variables.has(name))
        .flatMap(([name, project]) => pin(project, `\${${name}}`));
    const shared = folders.slice(1).flatMap((folder) => {
        const file = files.first(folder, SCRIPT_NAMES);
        return file ? blocksOf(scriptOf(file).code, ['allprojects', 'subprojects']) : [];
    });
    const inForce = [...withApplied([own]).map((file) => scriptOf(file).code), ...shared];
    return {
        pins: [...declared, ...overrides],
        usesBoot: inForce.some((code) => bringsBoot(code, catalogue))
    };
}
/** From a project's folder up to the root of its build. */
function gradleFoldersOf(files, project) {
    const above = foldersUpFrom(project);
    const depth = above.findIndex((folder) => files.first(folder, SETTINGS_NAMES));
    return above.slice(0, Math.max(depth, 0) + 1);
}
/** The scripts after `apply from`, and the build's own plugins. */
function appliedBy(files, file, root) {
    const { applied, pluginIds } = scriptOf(file);
    if (applied.length + pluginIds.length > MAX_APPLIED) {
        throw new UnreadableBuild(`${file.path} applies too much`);
    }
    const byPath = applied.map((path) => {
        const relative = path.replace(/^\$\{\w+\}\//, '');
        const isFromRoot = /^\$\{root/.test(path);
        return (isFromRoot ? null : files.read(folderOf(file), relative)) ?? files.read(root, relative);
    });
    const byId = pluginIds.flatMap((id) => LOGIC_FOLDERS.map((folder) => files.first(`${root}/${folder}/src/main`, [`groovy/${id}.gradle`, `kotlin/${id}.gradle.kts`])));
    return [...byPath, ...byId].filter((each) => each !== undefined);
}
function propertiesOf(file) {
    const lines = (file?.text ?? '').split(/[\r\n]/);
    return lines.flatMap((line) => {
        const [, name, value = ''] = /^([\w.-]+)\s*[=:](.*)/.exec(line.trim()) ?? [];
        return name === undefined ? [] : [[name, value.trim()]];
    });
}
/** The entries of the catalogue that the code uses. */
function entriesIn(code, catalogue) {
    const uses = code.matchAll(/\blibs\.(?:findLibrary\(["']([\w.-]{1,100})|([\w.]{1,100}))/g);
    return [...uses].flatMap(([, alias, path = '']) => {
        const key = accessor('libs', alias ?? path.replace(/(\.asProvider)?(\.get)?$/, ''));
        return catalogue?.entries.get(key) ?? [];
    });
}
/** Whether a line applies Boot's plugin, or makes the main code depend on a part of Boot. */
function bringsBoot(code, catalogue) {
    return code.split('\n').some((line) => {
        if (/\bapply[ (]{1,3}false|[pP]latform ?\(|\b(classpath|mavenBom|exclude)\b/.test(line)) {
            return false;
        }
        return (/\b(id|plugin|alias|api|implementation|compile)\b/.test(line) &&
            (/["']org\.springframework\.boot["':]/.test(line) ||
                entriesIn(line, catalogue).some(({ group }) => group === BOOT_GROUP)));
    });
}

// EXTERNAL MODULE: ./node_modules/@rgrove/parse-xml/dist/index.js
var parse_xml_dist = __webpack_require__(334);
;// CONCATENATED MODULE: ./src/libraries/versions/pom.ts


const poms = new WeakMap();
/** Undefined for a file that is malformed or declares entities. */
function pomOf(file) {
    return (0,collections/* cached */.PO)(poms, file, () => {
        const project = rootOf(file.text);
        if (project?.name !== 'project')
            return undefined;
        const [parentElement] = pom_elements(project, 'parent');
        const parent = parentElement && {
            ...artifactOf(parentElement),
            relativePath: pom_textOf(parentElement, 'relativePath') ?? '..'
        };
        return {
            ...sectionOf(project),
            file,
            parent,
            group: pom_textOf(project, 'groupId') ?? parent?.group ?? '',
            name: pom_textOf(project, 'artifactId') ?? '',
            version: pom_textOf(project, 'version') ?? parent?.version,
            profiles: pom_elements(project, 'profiles', 'profile').map((profile) => ({
                ...sectionOf(profile),
                id: pom_textOf(profile, 'id') ?? 'default',
                isDefault: pom_textOf(profile, 'activation', 'activeByDefault') === 'true'
            }))
        };
    });
}
function rootOf(text) {
    try {
        // Maven knows HTML's entities, which turn up in developers' names.
        const options = { preserveDocumentType: true, ignoreUndefinedEntities: true };
        const { children, root } = (0,parse_xml_dist.parseXml)(text, options);
        const hasSubset = children.some((node) => node instanceof parse_xml_dist.XmlDocumentType && node.internalSubset);
        return hasSubset ? undefined : (root ?? undefined);
    }
    catch {
        // A syntax error, or nesting that overflows the stack.
        return undefined;
    }
}
function sectionOf(element) {
    const artifacts = (...path) => pom_elements(element, ...path).map(artifactOf);
    const properties = pom_elements(element, 'properties').flatMap(childrenOf);
    return {
        properties: new Map(properties.map(({ name, text }) => [name, text.trim()])),
        dependencies: artifacts('dependencies', 'dependency'),
        managed: artifacts('dependencyManagement', 'dependencies', 'dependency'),
        plugins: [
            ...artifacts('build', 'plugins', 'plugin'),
            ...artifacts('build', 'pluginManagement', 'plugins', 'plugin')
        ],
        modules: pom_elements(element, 'modules', 'module').map(({ text }) => text.trim())
    };
}
function artifactOf(element) {
    return {
        group: pom_textOf(element, 'groupId') ?? '',
        name: pom_textOf(element, 'artifactId') ?? '',
        version: pom_textOf(element, 'version'),
        scope: pom_textOf(element, 'scope')
    };
}
function childrenOf(element) {
    return element.children.filter((child) => child instanceof parse_xml_dist.XmlElement);
}
function pom_elements(from, ...path) {
    return path.reduce((found, name) => found.flatMap(childrenOf).filter((child) => child.name === name), [from]);
}
function pom_textOf(from, ...path) {
    return pom_elements(from, ...path)[0]?.text.trim();
}

;// CONCATENATED MODULE: ./src/libraries/versions/reactor.ts
// Finds the POMs of the repository that another one names.



/** Real chains have up to six. A cycle ends here too. */
const MAX_PARENTS = 20;
function readablePom(file) {
    const pom = pomOf(file);
    if (!pom)
        throw new UnreadableBuild(`${file.path} is malformed`);
    return pom;
}
/** The POM and its parents in the repository, nearest first. */
function lineageOf(files, pom) {
    const lineage = [];
    for (let next = pom; next; next = parentOf(files, next)) {
        if (lineage.push(next) > MAX_PARENTS)
            throw new UnreadableBuild('the parents do not end');
    }
    return lineage;
}
function parentOf(files, child) {
    const { parent } = child;
    if (!parent)
        return undefined;
    const file = parent.relativePath ? pomAt(files, folderOf(child.file), parent.relativePath) : null;
    const named = file && readablePom(file);
    return named && isArtifact(named, parent) ? named : findPom(files, child, parent);
}
/** Looks among the POMs above `user`, and the modules that they list. */
function findPom(files, user, wanted) {
    const pomsAt = (folder, paths) => paths.flatMap((path) => {
        const file = pomAt(files, folder, path);
        return (file && pomOf(file)) ?? [];
    });
    const folders = foldersUpFrom(folderOf(user.file));
    const near = folders.flatMap((folder) => pomsAt(folder, ['.', wanted.name]));
    const isWanted = (pom) => isArtifact(pom, wanted);
    const modulesOf = (pom) => [pom, ...pom.profiles].flatMap(({ modules }) => pomsAt(folderOf(pom.file), modules));
    // This spares reading every POM of a large repository for each third party's artifact.
    if (near.some(isWanted) || organisationOf(wanted) !== organisationOf(user)) {
        return near.find(isWanted);
    }
    return [...(0,collections/* reachable */.Gq)(near, modulesOf)].find(isWanted);
}
function pomAt(files, folder, path) {
    return files.read(folder, path.endsWith('.xml') ? path : `${path}/pom.xml`);
}
/** Another version of the repository's own artifact comes from a registry, and may say anything. */
function isArtifact(pom, { group, name, version }) {
    const isOpen = [version, pom.version].some((each) => each === undefined || each.includes('${'));
    return pom.group === group && pom.name === name && (isOpen || pom.version === version);
}
function organisationOf({ group }) {
    return group.split('.', 2).join('.');
}

;// CONCATENATED MODULE: ./src/libraries/versions/maven.ts





/** Far above what real builds have. They bound the work, and end BOMs that import each other. */
const MAX_PROFILES = 100;
const MAX_IMPORTS = 50;
/** What the module builds with by default, and with each profile. */
function mavenEvidence(files, file) {
    const lineage = lineageOf(files, readablePom(file));
    const ids = (0,collections/* unique */.Am)(lineage.flatMap(({ profiles }) => profiles.map(({ id }) => id)));
    if (ids.length > MAX_PROFILES)
        throw new UnreadableBuild('there are too many profiles');
    return [undefined, ...ids].map((id) => new EffectivePom(files, lineage, id).evidence());
}
/** The artifact ids that the module depends on, under any profile. */
function dependenciesOf(files, file) {
    const lineage = lineageOf(files, readablePom(file));
    const sections = lineage.flatMap((pom) => [pom, ...pom.profiles]);
    const placeholders = new Placeholders((name) => name === 'project.artifactId'
        ? [(0,collections/* required */.mw)(lineage[0]).name]
        : sections.flatMap(({ properties }) => properties.get(name) ?? []));
    return sections
        .flatMap(({ dependencies }) => dependencies)
        .flatMap(({ group, name }) => {
        const names = placeholders.expand(name);
        if (!names)
            throw new UnreadableBuild(`${file.path} has a dependency without a name`);
        return names.map((each) => ({ group, name: each }));
    });
}
/** A POM with what it inherits. */
class EffectivePom {
    files;
    lineage;
    budget;
    pom;
    /** Those that win come first. */
    sections;
    placeholders = new Placeholders((name) => {
        const value = this.property(name);
        return value === undefined ? [] : [value];
    });
    constructor(files, lineage, profile, budget = { imports: MAX_IMPORTS }) {
        this.files = files;
        this.lineage = lineage;
        this.budget = budget;
        this.pom = (0,collections/* required */.mw)(lineage[0]);
        // The default profiles stay, for the properties that the chosen one does not set.
        this.sections = lineage.flatMap((pom) => [
            ...pom.profiles.filter(({ id }) => id === profile),
            ...pom.profiles.filter(({ isDefault }) => isDefault).reverse(),
            pom
        ]);
    }
    evidence() {
        const dependencies = this.artifacts('dependencies');
        const pins = [...this.managedPins(), ...dependencies.flatMap((each) => this.pinsOf(each))];
        const isSettled = pins.some(({ project }) => project === 'boot' || project === 'framework');
        // A parent from a registry hides its versions, but Boot's plugin goes with Boot.
        const plugins = isSettled ? [] : this.artifacts('plugins').flatMap((each) => this.pinsOf(each));
        return {
            pins: [...pins, ...plugins],
            usesBoot: this.outerParent()?.name === 'spring-boot-starter-parent' ||
                dependencies.some(({ group, scope }) => group === BOOT_GROUP && scope !== 'test')
        };
    }
    managedPins() {
        const parent = this.outerParent();
        const inherited = parent ? this.pinsOf(parent) : [];
        // Properties reach into a parent, and not into an imported BOM.
        const overrides = [...(inherited.length > 0 ? OVERRIDES : [])]
            .filter(([name]) => this.property(name) !== undefined)
            .map(([name, project]) => ({ project, version: this.expand(`\${${name}}`) }));
        const managed = this.artifacts('managed').flatMap((artifact) => {
            const isOwnBom = artifact.scope === 'import' && !projectOf(artifact.group, artifact.name);
            return isOwnBom ? this.importedPins(artifact) : this.pinsOf(artifact);
        });
        return [...inherited, ...overrides, ...managed];
    }
    importedPins(bom) {
        const version = this.expand(bom.version ?? '');
        const pom = findPom(this.files, this.pom, { ...bom, version });
        if (!pom)
            return [];
        if (--this.budget.imports < 0)
            throw new UnreadableBuild('the imports do not end');
        const lineage = lineageOf(this.files, pom);
        return new EffectivePom(this.files, lineage, undefined, this.budget).managedPins();
    }
    pinsOf({ group, name, version }) {
        const project = projectOf(group, name);
        if (!project || version === undefined)
            return [];
        // Boot's parent defines these, and is a pin itself.
        const isInherited = /^\$\{spring(-boot|-framework|-security)?\.version\}$/.test(version) &&
            this.outerParent()?.group === BOOT_GROUP &&
            this.property(version.slice(2, -1)) === undefined;
        return isInherited ? [] : [{ project, version: this.expand(version) }];
    }
    /** The nearest declaration of each, with its group and name filled in. */
    artifacts(kind) {
        const nearest = new Map();
        for (const written of this.sections.flatMap((section) => section[kind])) {
            const [group = '', name = ''] = [written.group, written.name].map((text) => this.expand(text));
            const nearer = nearest.get(`${group}:${name}`);
            const version = nearer?.version ?? written.version;
            nearest.set(`${group}:${name}`, { ...(nearer ?? written), group, name, version });
        }
        return [...nearest.values()];
    }
    /** The first parent that is not in the repository. */
    outerParent() {
        return this.lineage.at(-1)?.parent;
    }
    expand(text) {
        return this.placeholders.expand(text)?.[0];
    }
    property(name) {
        if (name === 'project.version')
            return this.pom.version;
        if (name === 'project.groupId')
            return this.pom.group;
        if (/^(project\.)?parent\.version$/.test(name))
            return this.pom.parent?.version;
        return this.sections.find(({ properties }) => properties.has(name))?.properties.get(name);
    }
}

;// CONCATENATED MODULE: ./src/libraries/versions/platform.ts


const UNKNOWN_PLATFORM = {
    generations: GENERATIONS,
    isKnown: false,
    usesBoot: undefined
};
/** Every version that some way to build names may be the one that runs, so all of them count. */
function platformFrom(builds) {
    const usesBoot = (builds.length > 0 && builds.every((build) => build.usesBoot)) || undefined;
    const found = builds.flatMap(({ pins }) => releasesOf(pins));
    const releases = found.filter((release) => release !== undefined);
    if (releases.length === 0 || releases.length < found.length) {
        return { ...UNKNOWN_PLATFORM, usesBoot };
    }
    const versionsOf = (wanted) => releases.filter(({ project }) => project === wanted).map(({ version }) => version);
    const boots = versionsOf('boot');
    const managed = boots.flatMap((boot) => frameworkOfBoot(boot) ?? []);
    const isSecurityAlone = releases.every(({ project }) => project === 'security');
    const possible = releases.flatMap(({ project, version }) => isSecurityAlone ? generationsUnderSecurity(version) : generationsOf(project, version));
    return {
        generations: GENERATIONS.filter((generation) => possible.includes(generation)),
        isKnown: true,
        boot: oldest(boots),
        framework: oldest([...versionsOf('framework'), ...managed]),
        security: oldest(versionsOf('security')),
        usesBoot
    };
}
/** A train of Spring Cloud stands in for Boot where nothing names Boot's version. */
function releasesOf(pins) {
    const namesBoot = pins.some(({ project }) => project === 'boot');
    return pins.flatMap(({ project, version: text = '' }) => {
        if (project !== 'cloud') {
            const version = parseVersion(text);
            return [version && { project, version }];
        }
        if (namesBoot)
            return [];
        return bootsOfTrain(text)?.map((version) => ({ project: 'boot', version })) ?? [undefined];
    });
}
function oldest(versions) {
    return versions.toSorted(compareVersions)[0];
}

// EXTERNAL MODULE: ./src/support/blind-spots.ts
var blind_spots = __webpack_require__(6128);
// EXTERNAL MODULE: ./src/workspace/file-kinds.ts
var file_kinds = __webpack_require__(9033);
// EXTERNAL MODULE: ./src/workspace/links.ts
var workspace_links = __webpack_require__(5036);
;// CONCATENATED MODULE: ./src/workspace/file-store.ts

function absent(path) {
    return { path, reason: 'it does not exist' };
}
function memoryStore(files, unreadFolders = [], links = []) {
    const secondNames = new Set(links.filter((link) => isSecondName(link, (path) => files.has(path))).map(({ path }) => path));
    return {
        unreadFolders: [...unreadFolders, ...foldersBehind(links)],
        list: () => [...files.keys()].filter((path) => !secondNames.has(path)),
        read: (path) => files.get(path) ?? absent(path)
    };
}

// EXTERNAL MODULE: ./src/workspace/unread.ts
var unread = __webpack_require__(5154);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts








function readable(workspace, paths) {
    return Array.from(paths, (path) => workspace.read(path)).filter((file) => file instanceof source_file/* SourceFile */.sC);
}
class StoredWorkspace {
    store;
    byName = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.store.list(), (path) => external_node_path_.posix.basename(path)));
    byFolder = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.store.list(), (path) => external_node_path_.posix.dirname(path)));
    sourceFolders = (0,collections/* lazy */.RZ)(() => [...this.byFolder()].flatMap(([folder, paths]) => paths.some(file_kinds/* isSourcePath */.pL) ? `/${folder}` : []));
    sources = (0,collections/* lazy */.RZ)(() => this.searchOf(file_kinds/* isSourcePath */.pL, this.store.sourceSearch?.()));
    resources = (0,collections/* lazy */.RZ)(() => this.searchOf(file_kinds/* isResourcePath */.ci));
    constructor(store) {
        this.store = store;
    }
    mayHave(path) {
        return (this.filesIn(external_node_path_.posix.dirname(path)).includes(path) ||
            this.store.unreadFolders.some((folder) => (0,unread/* liesIn */.z$)(path, folder.path)));
    }
    read(path) {
        return this.store.read(path);
    }
    filesNamed(name) {
        return this.byName().get(name) ?? [];
    }
    filesIn(folder) {
        return this.byFolder().get(folder) ?? [];
    }
    hasFolder(ending) {
        return this.sourceFolders().some((folder) => folder.endsWith(`/${ending}`));
    }
    filesMentioning(word) {
        return this.sources()(word);
    }
    resourcesMentioning(word) {
        return this.resources()(word);
    }
    searchOf(isOfKind, ready) {
        const files = this.store
            .list()
            .filter(isOfKind)
            .map((path) => this.read(path));
        const search = ready ?? new word_search/* WordSearch */.b(files.filter((file) => file instanceof source_file/* SourceFile */.sC));
        const unreadWith = (0,unread/* unreadSearch */.AE)(files.filter((file) => !(file instanceof source_file/* SourceFile */.sC)), this.store.unreadFolders);
        return (word) => {
            (0,blind_spots/* note */.N)(unreadWith(word));
            return search.find(word).map(({ path }) => path);
        };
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
        this.byName = (0,collections/* groupBy */.$z)(this.present, (file) => external_node_path_.posix.basename(file.path));
    }
    read(path) {
        if (!this.edited.has(path))
            return this.base.read(path);
        return this.edited.get(path) ?? absent(path);
    }
    mayHave(path) {
        return this.edited.has(path) ? this.edited.get(path) !== undefined : this.base.mayHave(path);
    }
    filesNamed(name) {
        const own = (this.byName.get(name) ?? []).map((file) => file.path);
        return this.merge(this.base.filesNamed(name), own);
    }
    filesIn(folder) {
        const own = this.present.map((file) => file.path).filter((p) => external_node_path_.posix.dirname(p) === folder);
        return this.merge(this.base.filesIn(folder), own);
    }
    hasFolder(ending) {
        return this.base.hasFolder(ending);
    }
    filesMentioning(word) {
        return this.merge(this.base.filesMentioning(word), this.ownMentioning(word).filter(file_kinds/* isSourcePath */.pL));
    }
    resourcesMentioning(word) {
        const own = this.ownMentioning(word).filter(file_kinds/* isResourcePath */.ci);
        return this.merge(this.base.resourcesMentioning(word), own);
    }
    ownMentioning(word) {
        return (0,collections/* cached */.PO)(this.searches, word, () => this.present.filter((file) => (0,word_search/* mentions */.w)(file.text, word)).map((file) => file.path));
    }
    merge(inherited, own) {
        return [...inherited.filter((path) => !this.edited.has(path)), ...own];
    }
}

;// CONCATENATED MODULE: ./src/libraries/versions/modules.ts
// Which modules of a repository may meet on one class path.







const BUILD_NAMES = ['pom.xml', ...SCRIPT_NAMES, ...SETTINGS_NAMES];
const byWorkspace = new WeakMap();
/** Each trial of a fix has a workspace of its own, with the same build files. */
const byFirstFile = new WeakMap();
/** The nearest folder with a build file, or `.` where there is none. */
function moduleOf(workspace, path) {
    return graphOf(workspace).moduleOf(path) ?? '.';
}
/** False only on evidence that no module of the repository has both files on its class path. */
function mayShareClasspath(workspace, path, other) {
    const graph = graphOf(workspace);
    const [a, b] = [graph.moduleOf(path), graph.moduleOf(other)];
    return a === undefined || b === undefined || a === b || graph.haveCommonUser(a, b);
}
/** The same text for two files that may share a class path with the same other files. */
function classpathOf(workspace, path) {
    const graph = graphOf(workspace);
    const module = graph.moduleOf(path);
    return module === undefined ? '' : graph.keyOfUsers(module);
}
function graphOf(workspace) {
    return (0,collections/* cached */.PO)(byWorkspace, workspace, () => {
        const paths = BUILD_NAMES.flatMap((name) => workspace.filesNamed(name));
        const files = readable(workspace, paths);
        const earlier = files[0] && byFirstFile.get(files[0]);
        if (earlier?.isOf(paths, files))
            return earlier;
        const graph = new ModuleGraph(new BuildFiles(workspace), paths, files);
        if (files[0])
            byFirstFile.set(files[0], graph);
        return graph;
    });
}
class ModuleGraph {
    reader;
    paths;
    files;
    folders;
    nearest = new Map();
    allUsers = new Map();
    keys = new Map();
    meetings = new Map();
    edges;
    constructor(reader, paths, files) {
        this.reader = reader;
        this.paths = paths;
        this.files = files;
        this.folders = new Set(paths.map((path) => external_node_path_.posix.dirname(path)));
    }
    isOf(paths, files) {
        const isSame = files.length === this.files.length && files.every((f, i) => f === this.files[i]);
        return isSame && paths.length === this.paths.length;
    }
    moduleOf(path) {
        return (0,collections/* cached */.PO)(this.nearest, path, () => {
            const folder = external_node_path_.posix.dirname(path);
            if (folder === path)
                return undefined;
            return this.folders.has(folder) ? folder : this.moduleOf(folder);
        });
    }
    haveCommonUser(a, b) {
        const known = (0,collections/* cached */.PO)(this.meetings, a, () => new Map());
        return (0,collections/* cached */.PO)(known, b, () => {
            const others = this.usersOf(b);
            for (const user of this.usersOf(a))
                if (others.has(user))
                    return true;
            return false;
        });
    }
    keyOfUsers(module) {
        return (0,collections/* cached */.PO)(this.keys, module, () => [...this.usersOf(module)].sort().join('\n'));
    }
    /** With the module itself. */
    usersOf(module) {
        const edges = (this.edges ??= (0,collections/* groupBy */.$z)(this.readEdges(), ([, used]) => used));
        return (0,collections/* cached */.PO)(this.allUsers, module, () => (0,collections/* reachable */.Gq)([module], (used) => (edges.get(used) ?? []).map(([user]) => user)));
    }
    readEdges() {
        const byName = (0,collections/* groupBy */.$z)(this.files, (file) => isPom(file) ? pomOf(file)?.name : external_node_path_.posix.basename(folderOf(file)));
        // A build that cannot be read may use anything.
        const everything = [...this.folders].map((used) => ['.', used]);
        if (this.files.length < this.paths.length)
            return everything;
        const edges = [];
        for (const file of this.files) {
            const user = folderOf(file);
            try {
                const wanted = isPom(file)
                    ? dependenciesOf(this.reader, file)
                    : namesInScript(file).map((name) => ({ group: '', name }));
                const named = wanted
                    .flatMap(({ group, name }) => (byName.get(name) ?? []).filter((each) => mayBeInGroup(each, group)))
                    .map(folderOf);
                for (const used of [...named, ...this.borrowedBy(file)])
                    edges.push([user, used]);
                // One Gradle build counts as one class path, since any script may wire its projects.
                const root = isPom(file) ? undefined : gradleFoldersOf(this.reader, user).at(-1);
                if (root !== undefined)
                    edges.push([root, user], [user, root]);
            }
            catch (error) {
                if (!(error instanceof UnreadableBuild))
                    throw error;
                const isTemplate = /(^|\/)src\//.test(user);
                if (!isTemplate)
                    return everything;
            }
        }
        return edges;
    }
    /** The modules whose folders a build names as its own sources, or as an included build. */
    borrowedBy(file) {
        const pattern = isPom(file)
            ? /<(?:source|\w{0,10}[dD]irectory)>(?:\$\{(?:project\.)?basedir\}\/)?([^<$]{1,200})</g
            : /\b(?:includeBuild|srcDirs?|projectDir)\b[^"'\n]{0,40}["']([^"'$\n]{1,200})["']/g;
        return [...file.text.matchAll(pattern)].flatMap(([, path = '']) => this.moduleOf(external_node_path_.posix.join(folderOf(file), path.trim(), 'file')) ?? []);
    }
}
function isPom(file) {
    return external_node_path_.posix.basename(file.path) === 'pom.xml';
}
/** A module may be named like the library that it uses. */
function mayBeInGroup(file, group) {
    const own = (isPom(file) ? pomOf(file)?.group : undefined) ?? '';
    return own === group || [own, group].some((each) => each === '' || each.includes('$'));
}
/** The artifact in each `group:artifact`. */
function namesInScript({ text }) {
    return (0,collections/* unique */.Am)(Array.from(text.matchAll(/["'][\w.-]{1,100}:([\w.-]{1,100})/g), (m) => m[1] ?? ''));
}

;// CONCATENATED MODULE: ./src/libraries/versions/index.ts








const byFolder = new WeakMap();
/** Each trial of a fix has a workspace of its own, with the same build files. */
const byBuildFile = new WeakMap();
/** What the module that holds a source file builds with. */
function platformOf(workspace, sourcePath) {
    const platforms = (0,collections/* cached */.PO)(byFolder, workspace, () => new Map());
    const folder = external_node_path_.posix.dirname(sourcePath);
    return (0,collections/* cached */.PO)(platforms, folder, () => {
        try {
            return nearestPlatform(workspace, folder);
        }
        catch (error) {
            if (error instanceof UnreadableBuild)
                return UNKNOWN_PLATFORM;
            throw error;
        }
    });
}
function nearestPlatform(workspace, start) {
    for (const folder of foldersUpFrom(start)) {
        const files = new BuildFiles(workspace);
        const pom = files.read(folder, 'pom.xml');
        const script = files.first(folder, SCRIPT_NAMES);
        const key = pom ?? script;
        if (!key)
            continue;
        const earlier = byBuildFile.get(key);
        if (earlier?.files.areSameIn(workspace))
            return earlier.platform;
        const platform = platformOfModule(files, pom, script);
        byBuildFile.set(key, { files, platform });
        return platform;
    }
    return UNKNOWN_PLATFORM;
}
function platformOfModule(files, pom, script) {
    try {
        return platformFrom([
            ...(pom ? mavenEvidence(files, pom) : []),
            ...(script ? [gradleEvidence(files, script)] : [])
        ]);
    }
    catch (error) {
        if (error instanceof UnreadableBuild)
            return UNKNOWN_PLATFORM;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/java/library/facts.ts




/** The libraries whose version follows Spring's. Others can be used with any generation. */
const IN_STEP = /^(org\.springframework|(jakarta|javax)\.(servlet|persistence))\./;
const platforms = new WeakMap();
/** What the file builds with: by its build files, then by imports that only some generations have. */
function platformAt({ types: { locator } }, unit) {
    const known = (0,collections/* cached */.PO)(platforms, locator, () => new Map());
    return (0,collections/* cached */.PO)(known, unit, () => {
        if (unit.generation)
            return { ...UNKNOWN_PLATFORM, generations: [unit.generation] };
        const built = platformOf(locator.workspace, unit.file.path);
        let { generations } = built;
        for (const { name, isStatic, isWildcard } of unit.imports) {
            if (generations.length === 1)
                break;
            if (!IN_STEP.test(name) || (isWildcard && !isStatic))
                continue;
            const imported = isStatic && !isWildcard ? name.slice(0, name.lastIndexOf('.')) : name;
            const having = generations.filter((each) => mayHave(each, imported));
            const narrows = having.length > 0 && having.length < generations.length;
            if (narrows && !locator.split(imported))
                generations = having;
        }
        return { ...built, generations, isKnown: built.isKnown || generations.length === 1 };
    });
}
/** Newest first. All of them where the place is not known. */
function generationsAt(sources, unit) {
    return (unit ? platformAt(sources, unit).generations : GENERATIONS).toReversed();
}
/** The type as that generation has it, or else as `nearestWith` has it. */
function libraryType(name, generation) {
    return libraries.type(name, nearestWith(name, generation));
}
/**
 * Code that names a type compiles with a release that has it. So where the generation's facts lack
 * the type, the nearest generation that has it answers.
 */
function nearestWith(name, generation) {
    if (libraries.type(name, generation))
        return generation;
    const distance = (other) => Math.abs(GENERATIONS.indexOf(other) - GENERATIONS.indexOf(generation));
    const byDistance = GENERATIONS.toSorted((a, b) => distance(a) - distance(b));
    return byDistance.find((other) => libraries.type(name, other)) ?? generation;
}
/** The one answer that all the generations give, if they agree. */
function agreed(answers) {
    return answers.every((each) => each === answers[0]) ? answers[0] : undefined;
}
/** A few libraries are recorded for only one release of Boot 3, and the other has them too. */
function mayHave(generation, name) {
    if (libraries.type(name, generation))
        return true;
    const isBoot3 = (each) => each.startsWith('3.');
    return (isBoot3(generation) &&
        !libraries.coversPackage(packageOfLibraryType(name), generation) &&
        GENERATIONS.some((each) => isBoot3(each) && libraries.type(name, each)));
}
function packageOfLibraryType(name) {
    return name.replace(/(^|\.)\p{Lu}.*/u, '');
}

;// CONCATENATED MODULE: ./src/java/library/ancestry.ts


const ancestry_OBJECT = 'java.lang.Object';
const IMPLICIT = {
    enum: 'java.lang.Enum',
    record: 'java.lang.Record',
    annotation: 'java.lang.annotation.Annotation'
};
const ofDeclarations = new WeakMap();
const ofNames = new Map();
/** One for each generation that the type's file may build with, newest first. Arrays are ignored. */
function lineagesOf(sources, type) {
    const { types } = sources;
    const declaration = types.declarationOf(type);
    if (!declaration) {
        return generationsAt(sources, type.from).map((each) => lineageOfName(type.names, each));
    }
    const known = (0,collections/* cached */.PO)(ofDeclarations, types, () => new Map());
    return (0,collections/* cached */.PO)(known, declaration, () => {
        const { seen, unseen } = types.ancestryOf(declaration);
        const implicit = IMPLICIT[declaration.kind];
        const roots = [
            ...unseen.map((each) => types.resolve(each).names),
            ...(implicit ? [[implicit]] : [])
        ];
        return generationsAt(sources, declaration.scope.unit).map((generation) => {
            const parts = roots.map((names) => lineageOfName(names, generation));
            const inherited = parts.flatMap(({ names }) => [...names]);
            return {
                generation,
                types: classesFirst((0,collections/* unique */.Am)(parts.flatMap((part) => part.types))),
                names: new Set([...seen.map((each) => each.qualifiedName), ...inherited, ancestry_OBJECT]),
                isComplete: parts.every((part) => part.isComplete)
            };
        });
    });
}
/** The library types among the type and its supertypes, in any possible generation. */
function libraryAncestryOf(sources, type) {
    const lineages = lineagesOf(sources, type);
    return {
        types: (0,collections/* unique */.Am)(lineages.flatMap((each) => each.types)),
        isComplete: lineages.every((each) => each.isComplete)
    };
}
/** The qualified names of the type and of whatever it extends in any possible generation. */
function supertypeNamesOf(sources, type) {
    const lineages = lineagesOf(sources, type);
    return {
        names: new Set(lineages.flatMap(({ names }) => [...names])),
        isComplete: lineages.every((each) => each.isComplete)
    };
}
/** The facts of the type itself, one for each possible generation. Empty for any other type. */
function factsOf(sources, type) {
    const [name, other] = type.kind === 'class' ? type.names : [];
    if (name === undefined || other !== undefined || sources.types.declarationOf(type))
        return [];
    return (0,collections/* unique */.Am)(generationsAt(sources, type.from).flatMap((each) => libraryType(name, each) ?? []));
}
function lineageOfName(possible, generation) {
    return (0,collections/* cached */.PO)(ofNames, `${generation} ${possible.join()}`, () => {
        const factsFor = (name) => possible.length === 1 ? libraryType(name, generation) : undefined;
        const names = (0,collections/* reachable */.Gq)(possible, (name) => {
            const facts = factsFor(name);
            const supertypes = [facts?.superclass ?? [], facts?.interfaces ?? []].flat();
            return supertypes.map((each) => each.name);
        });
        names.delete(ancestry_OBJECT);
        const types = [...names].flatMap((name) => factsFor(name) ?? []);
        const isComplete = types.length === names.size;
        return { generation, types: classesFirst(types), names: names.add(ancestry_OBJECT), isComplete };
    });
}
function classesFirst(types) {
    return types.toSorted((a, b) => Number(a.kind === 'interface') - Number(b.kind === 'interface'));
}

;// CONCATENATED MODULE: ./src/java/source-sets.ts
// What a file's path says of the module and the source set that it is compiled in.

/**
 * Of the files that declare one name, the one that `from` is compiled against: in its own source
 * root, else its own module, else the only one outside tests. Undefined where that leaves several.
 */
function nearestPath(paths, from) {
    const visible = paths.filter((path) => !isTestPath(path) || isTestPath(from));
    const aboveSources = (path) => /^(.*?)(^|\/)src\//.exec(path)?.[1] ?? path;
    const tests = [
        (path) => external_node_path_.posix.dirname(path) === external_node_path_.posix.dirname(from),
        (path) => sourceSetOf(path) !== undefined && sourceSetOf(path) === sourceSetOf(from),
        (path) => aboveSources(path) === aboveSources(from),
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
function isInTestSources({ scope }) {
    return isTestPath(scope.unit.file.path);
}
/** How many folders two different files have in common. */
function commonDepth(a, b) {
    const parts = b.split('/');
    return a.split('/').findIndex((part, index) => part !== parts[index]);
}

;// CONCATENATED MODULE: ./src/java/resolve/module-imports.ts
// `import module spring.context;` brings in every type that the module exports.




/** By the first word of a module's name, the packages that it and the modules that it requires have. */
const PACKAGES = {
    java: /^javax?\./,
    jakarta: /^jakarta\./,
    lombok: /^lombok\b/,
    spring: /^org\.springframework\./
};
/** The qualified names that a simple one may have by way of the file's module imports. */
function exportedTypesNamed(locator, name, file, isKnown) {
    const { modules } = (0,sketch_sketch/* sketchOf */.Mn)(file);
    if (modules.length === 0)
        return [];
    const patterns = modules.map((module) => PACKAGES[module.split('.')[0] ?? '']);
    const known = libraries
        .packages()
        .filter((each) => patterns.some((pattern) => pattern?.test(each)))
        .map((each) => `${each}.${name}`)
        .filter(isKnown);
    // Of namesakes the code can mean only one, and that of a module which it names is surely there.
    const named = known.filter((each) => modules.some((module) => each.startsWith(`${module.replace(/^spring/, 'org.springframework')}.`)));
    const { workspace } = locator;
    const own = patterns.includes(undefined) ? workspace.filesNamed(`${name}.java`) : [];
    return (0,collections/* unique */.Am)([
        ...(named.length > 0 ? named : known),
        ...readable(workspace, own).map((each) => `${(0,sketch_sketch/* sketchOf */.Mn)(each).packageName}.${name}`)
    ]);
}

;// CONCATENATED MODULE: ./src/java/resolve/types.ts











function typeNamed(name, kind = 'class') {
    return { kind, names: [name], dimensions: 0 };
}
function typeOfDeclaration(declaration) {
    return { ...typeNamed(declaration.qualifiedName), declaration };
}
function nameOf(type) {
    return (0,sketch_sketch/* simpleName */.ct)(type.names[0] ?? '');
}
/** Resolves the names of types as javac does, from source and the facts about libraries. */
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
    /** A file that does not parse is a blind spot. */
    unitOf(file) {
        const unit = this.parse(file, this.locator.workspace);
        if ('file' in unit)
            return unit;
        (0,blind_spots/* note */.N)([unit]);
        return undefined;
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
        // A library spells every name in full.
        const isQualified = scope.unit.generation !== undefined && rest.length > 0;
        if (isQualified)
            return { ...typeNamed(written), from: scope.unit };
        const start = this.inScope(first, scope, offset) ?? this.inUnit(first, scope.unit, rest.length > 0);
        if (!start)
            return { ...typeNamed(written), from: scope.unit };
        return rest.reduce((outer, name) => {
            const declaration = this.declarationOf(outer);
            const member = declaration && this.memberType(declaration, name);
            if (member)
                return typeOfDeclaration(member);
            const names = outer.names.map((each) => `${each}.${name}`);
            return { ...typeNamed(name), names, from: scope.unit };
        }, start);
    }
    is(reference, ...qualifiedNames) {
        const written = (0,sketch_sketch/* simpleName */.ct)(reference.name);
        if (!qualifiedNames.some((name) => (0,sketch_sketch/* simpleName */.ct)(name) === written))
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
            .find((member) => !(0,declarations/* isPrivate */.Gw)(member));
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
        const single = from.imports.find((each) => !each.isWildcard && (0,sketch_sketch/* simpleName */.ct)(each.name) === name);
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
        const generations = generationsAt({ types: this }, from);
        const isKnown = (qualified) => generations.some((each) => libraries.type(qualified, each)?.isAccessible);
        for (const wildcard of from.imports.filter((each) => each.isWildcard)) {
            const qualified = `${wildcard.name}.${name}`;
            const candidate = named(qualified);
            if (this.locator.pathsOf(wildcard.name, name).length > 0)
                return candidate;
            if (this.locator.split(wildcard.name)) {
                if (this.declarationOf(candidate))
                    return candidate;
            }
            else if (isKnown(qualified))
                return candidate;
            else if (mayHaveUnknown(wildcard.name, name))
                open.push(qualified);
        }
        const inLang = `java.lang.${name}`;
        if (isKnown(inLang))
            return named(inLang);
        const inherited = this.inheritedFromLibrary(name, from).find(isKnown);
        if (inherited !== undefined)
            return named(inherited);
        const [only, ...others] = exportedTypesNamed(this.locator, name, from.file, isKnown);
        if (only !== undefined && others.length + open.length === 0)
            return named(only);
        return named(...open, ...(only === undefined ? [] : [only, ...others]), inPackage);
    }
    /** The member types of that name which the file's classes would have from a library's type. */
    inheritedFromLibrary(name, unit) {
        const [generation = GENERATIONS[0]] = generationsAt({ types: this }, unit);
        const imported = unit.types
            .flatMap((type) => type.supertypes)
            .flatMap((each) => unit.imports.filter((i) => (0,sketch_sketch/* simpleName */.ct)(i.name) === each.name));
        const owners = (0,collections/* reachable */.Gq)(imported.map((each) => each.name), (owner) => {
            const facts = libraryType(owner, generation);
            return [facts?.superclass ?? [], facts?.interfaces ?? []].flat().map((each) => each.name);
        });
        return [...owners].map((owner) => `${owner}.${name}`);
    }
    topLevelType(path, name) {
        const file = this.locator.workspace.read(path);
        const unit = file instanceof source_file/* SourceFile */.sC ? this.unitOf(file) : undefined;
        return unit?.types.find((type) => type.placement === 'top-level' && type.name === name);
    }
}
/** Whether a wildcard import may supply a type that the facts of the file's generations lack. */
function mayHaveUnknown(imported, name) {
    const exists = (qualified) => libraryType(qualified, GENERATIONS[0])?.isAccessible ?? false;
    return exists(`${imported}.${name}`) || !(libraries.coversPackage(imported) || exists(imported));
}

;// CONCATENATED MODULE: ./src/java/resolve/subtyping.ts





const ARRAY_SUPERTYPES = ['java.io.Serializable', 'java.lang.Cloneable'];
const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];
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
        return (sup.names.some((name) => ARRAY_SUPERTYPES.includes(name)) && sub.dimensions > sup.dimensions);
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
    if (type.kind === 'primitive' || type.dimensions > 0)
        return false;
    const declaration = types.declarationOf(type);
    if (declaration)
        return (0,declarations/* isInterface */.S2)(declaration);
    const facts = factsOf({ types }, type);
    return facts.length === 0 || facts.some((each) => each.functional);
}
function isSubclass(types, sub, sup) {
    const [lower, upper] = [types.declarationOf(sub), types.declarationOf(sup)];
    if (lower && upper)
        return types.ancestryOf(lower).seen.includes(upper);
    const verdicts = lineagesOf({ types }, sub).map(({ names, isComplete }) => {
        if (sup.names.some((name) => names.has(name)))
            return true;
        return isComplete ? false : undefined;
    });
    if (verdicts.includes(true) || !verdicts.includes(undefined))
        return agreed(verdicts);
    // An unknown library extends neither a type of the repository nor a final class.
    if (upper)
        return types.locator.split(sub.names[0] ?? '') ? undefined : false;
    const facts = factsOf({ types }, sup);
    return facts.length > 0 && facts.every((each) => each.isFinal) ? false : undefined;
}
function isPrimitive(type) {
    return type.kind === 'primitive' && type.dimensions === 0;
}
function widens(from, to) {
    const rank = nameOf(from) === 'char' ? 1 : WIDENING.indexOf(nameOf(from));
    return isPrimitive(to) && rank >= 0 && WIDENING.indexOf(nameOf(to)) > rank;
}

;// CONCATENATED MODULE: ./src/fixes/style/lexer.ts
const COMMENT = String.raw `//[^\r\n]*|/\*[^]*?\*/`;
const QUOTED = String.raw `"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'`;
const NUMBER = String.raw `0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*`;
const WORD = String.raw `[\w$\u00a1-\uffff]+`;
// Each `>` stands alone, since only a parser can tell `>>` from the end of two type arguments.
const SYMBOL = String.raw `\.\.\.|->|::|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=|[^ \t\f\r\n]`;
const LEXEME = new RegExp(`(${COMMENT})|(${QUOTED}|${NUMBER})|(${WORD})|${SYMBOL}`, 'g');
/** The tokens and comments of Java text, with their offsets. */
function lex(text, { start, end } = { start: 0, end: text.length }) {
    return Array.from(text.slice(start, end).matchAll(LEXEME), (match) => {
        const [whole, comment, literal, word] = match;
        return {
            kind: comment ? 'comment' : literal ? 'literal' : word ? 'word' : 'symbol',
            text: whole,
            start: start + match.index,
            end: start + match.index + whole.length
        };
    });
}
/** An escape such as that of a quote can hide what a piece of text is. */
function hasAsciiEscapes(text) {
    return /\\u+00[0-7]/.test(text);
}

;// CONCATENATED MODULE: ./src/fixes/style/style.ts
const GOOGLE = { family: 'google', margin: 100, unit: 2, usesTabs: false };
const AOSP = { ...GOOGLE, unit: 4 };
/** A fork of google-java-format, which agrees with it on headers and simple statements. */
const PALANTIR = { ...AOSP, margin: 120 };
const SPRING = { family: 'spring', margin: 120, unit: 4, usesTabs: true };
const SPRING_WITH_SPACES = { ...SPRING, usesTabs: false };
const ECLIPSE = { ...SPRING, family: 'eclipse' };
/** Both formatters leave `@Nullable` and its like on the line of the type. */
function isTypeAnnotation(tokens, node) {
    return node.kind === 'annotation' && /^(Nullable|NonNull)$/.test(tokens.text(node.last));
}
/** Google's style, which indents by two, wraps at 100; Spring's and most others at 120. */
function usualMargin(unit) {
    return unit === GOOGLE.unit ? GOOGLE.margin : SPRING.margin;
}

;// CONCATENATED MODULE: ./src/fixes/style/tokens.ts


const TAB_WIDTH = 4;
/** A piece of Java as numbered tokens, and what lies between them. One more token marks the end. */
class Tokens {
    file;
    code = [];
    comments = [[]];
    partners = new Map();
    constructor(file) {
        this.file = file;
        const open = [];
        for (const lexeme of lex(file.text)) {
            if (lexeme.kind === 'comment') {
                this.comments.at(-1)?.push(lexeme);
                continue;
            }
            if (lexeme.text === '(')
                open.push(this.code.length);
            if (lexeme.text === ')')
                this.partners.set(open.pop() ?? -1, this.code.length);
            this.code.push(lexeme);
            this.comments.push([]);
        }
        this.code.push({ kind: 'symbol', text: '', start: file.text.length, end: file.text.length });
    }
    at(index) {
        return (0,collections/* required */.mw)(this.code[Math.min(index, this.code.length - 1)]);
    }
    text(index) {
        return this.code[index]?.text ?? '';
    }
    /** The parenthesis that closes this one, or else the end. */
    partner(index) {
        return this.partners.get(index) ?? this.code.length - 1;
    }
    commentsBefore(index) {
        return this.comments[index] ?? [];
    }
    /** The comment that follows the token on its line. */
    commentAfter(index) {
        const [comment] = this.commentsBefore(index + 1);
        const isOnLine = comment && this.file.lineAt(comment.start) === this.lineOf(index);
        return isOnLine ? comment : undefined;
    }
    /** The runs of white space before the token: one, and one more for each comment. */
    gapsBefore(index) {
        const ends = [...this.commentsBefore(index), this.at(index)];
        return ends.map(({ start }, position) => ({
            start: (ends[position - 1] ?? this.code[index - 1])?.end ?? 0,
            end: start
        }));
    }
    /** What separates the token from the one before when both stand on one line. */
    spaceBefore(index) {
        const isTight = this.code[index - 1]?.end === this.at(index).start ||
            [')', ',', ';', '.', '::'].includes(this.text(index)) ||
            ['(', '.'].includes(this.text(index - 1));
        return isTight ? '' : ' ';
    }
    lineOf(index) {
        return this.file.lineAt(this.at(index).start);
    }
    startsLine(index) {
        return index === 0 || this.lineOf(index) > this.file.lineAt(this.at(index - 1).end);
    }
    followsBlankLine(index) {
        return this.gapsBefore(index).some((gap) => lineBreaksIn(this.file.slice(gap)) > 1);
    }
    columnOf(index) {
        return widthOf(this.lineUpTo(index));
    }
    /** The indentation of the token's line. */
    indentOf(index) {
        return widthOf(/^[ \t]*/.exec(this.lineUpTo(index))?.[0] ?? '');
    }
    lineUpTo(index) {
        const { start } = this.file.lineSpan(this.lineOf(index));
        return this.file.text.slice(start, this.at(index).start);
    }
}
function widthOf(text) {
    return text.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length;
}
function lineBreaksIn(text) {
    return text.match(/\r\n?|\n/g)?.length ?? 0;
}

;// CONCATENATED MODULE: ./src/fixes/edits/layout.ts




// Edits that keep to the file's own indentation, wrapping and line ends.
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
/** Removes parameters, and adds others at the end of the list or before a varargs parameter. */
function changeParameters(method, added, removed) {
    const { file } = method.owner.scope.unit;
    const { parameters, parameterList } = method;
    const kept = parameters.filter((each) => !removed.includes(each));
    const [first] = parameters;
    const isSwap = first && kept.length === 0 && added.length > 0;
    const removals = removeItems(file, parameterList, parameters, isSwap ? [first] : kept);
    if (isSwap)
        return [{ start: first.start, end: first.end, text: added.join(', ') }, ...removals];
    if (added.length === 0)
        return removals;
    if (kept.length === parameters.length)
        return [addParameters(method, added)];
    const last = (0,collections/* required */.mw)(kept.at(-1));
    const separator = startsLine(file, (0,collections/* required */.mw)(parameters.at(-1)).start)
        ? `,${newlineAt(file, last.start)}${indentAt(file, (0,collections/* required */.mw)(parameters.at(-1)).start)}`
        : ', ';
    const insertion = last.isVarargs
        ? insertAt(last.start, added.join(separator) + separator)
        : insertAt(last.end, separator + added.join(separator));
    return [insertion, ...removals];
}
/**
 * Adds arguments before the one at `addedAt`, and removes others. Both count the arguments as they
 * are written. No edit touches a kept argument.
 */
function changeArguments(call, addedAt, added, removedIndexes) {
    const { file } = call.scope.unit;
    const { argumentSpans: all, argumentList } = call;
    const kept = all.filter((_, index) => !removedIndexes.includes(index));
    if (added.length === 0)
        return removeItems(file, argumentList, all, kept);
    const text = added.join(', ');
    const [first] = all;
    if (!first)
        return [insertAt(argumentList.start, text)];
    const [next] = kept;
    if (!next) {
        const swap = { start: first.start, end: first.end, text };
        return [swap, ...removeItems(file, argumentList, all, [first])];
    }
    const previous = kept.findLast((each) => all.indexOf(each) < addedAt);
    const insertion = previous
        ? insertAt(previous.end, `, ${text}`)
        : insertAt(next.start, `${text}, `);
    return [insertion, ...removeItems(file, argumentList, all, kept)];
}
/** Takes each other item out with one comma and its spacing. Comments between the items stay. */
function removeItems(file, list, items, kept) {
    if (kept.length === items.length)
        return [];
    const lexemes = lex(file.text, list);
    const spaceBefore = (offset) => {
        const previous = lexemes.findLast((each) => each.end <= offset);
        return previous?.text.startsWith('//') ? offset : (previous?.end ?? list.start);
    };
    const cut = (start, end) => ({ start, end, text: '' });
    return items.flatMap((item) => {
        if (kept.includes(item))
            return [];
        if (kept.some((each) => each.start > item.start)) {
            const comma = (0,collections/* required */.mw)(lexemes.find((each) => each.start >= item.end && each.text === ','));
            const next = (0,collections/* required */.mw)(lexemes[lexemes.indexOf(comma) + 1]);
            return [cut(item.start, item.end), cut(spaceBefore(comma.start), next.start)];
        }
        const comma = lexemes.findLast((each) => each.end <= item.start && each.text === ',');
        const isAlone = kept.length === 0 && !lexemes.some((each) => each.start >= item.end);
        const own = cut(spaceBefore(item.start), isAlone ? list.end : item.end);
        return comma ? [cut(spaceBefore(comma.start), comma.end), own] : [own];
    });
}
const bodyStarts = new WeakMap();
/** Adds a field below the last one, or at the top of the body. `declaration` may lack its `;`. */
function addField(type, annotations, declaration) {
    const { file } = type.scope.unit;
    const statement = declaration.replace(/;?$/, ';');
    const brace = (0,collections/* cached */.PO)(bodyStarts, type, () => bodyStart(type));
    const fields = type.fields.filter((each) => each.start >= brace);
    const last = fields.at(-1);
    const after = last ? semicolonAfter(file, last.nameSpan.end, type.end) : brace;
    const rest = lex(file.text, { start: after, end: lineAround(file, after).end });
    if (rest.some((each) => each.kind !== 'comment')) {
        return insertAt(after, ` ${[...annotations, statement].join(' ')}`);
    }
    const member = last ?? [...type.methods, ...type.memberTypes].find(({ start }) => start >= brace);
    const indent = member ? indentAt(file, member.start) : `${indentAt(file, type.start)}    `;
    const newline = newlineAt(file, after);
    const annotated = fields.filter((each) => each.annotations.length > 0);
    const isInline = annotated.length > 0 &&
        annotated.every((each) => file.lineAt(each.start) === file.lineAt(each.nameSpan.start));
    const lines = isInline ? [[...annotations, statement].join(' ')] : [...annotations, statement];
    const text = lines.map((line) => indent + line + newline).join('');
    const offset = nextLineStart(file, after);
    if (!last)
        return insertAt(offset, endsLine(file, offset) ? newline + text : text + newline);
    const above = file.slice(file.lineSpan(file.lineAt(last.start) - 1));
    const isPacked = annotated.includes(last) && fields.length > 1 && above.trimEnd().endsWith(';');
    return insertAt(offset, isPacked ? text : newline + text);
}
/** The offset after the brace that opens the type's body. */
function bodyStart(type) {
    const { text } = type.scope.unit.file;
    const opened = [];
    let start = type.end;
    for (const each of lex(text, type)) {
        if (each.text === '{')
            opened.push(each.end);
        if (each.text === '}')
            start = opened.pop() ?? start;
    }
    return start;
}
function semicolonAfter(file, start, end) {
    let depth = 0;
    const semicolon = lex(file.text, { start, end }).find(({ text }) => {
        depth += Number(text === '{') - Number(text === '}');
        return depth === 0 && text === ';';
    });
    return semicolon?.end ?? end - 1;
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
    const margin = usualMargin(widthOf(unit));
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

;// CONCATENATED MODULE: ./src/fixes/edits/imports.ts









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
        const simple = (0,sketch_sketch/* simpleName */.ct)(qualifiedName);
        const current = this.program.types.resolveName(simple, scope, -1);
        const isInUse = usesName(this.unit, simple);
        // With two wildcard imports of libraries, a name that the file does not use may be ambiguous.
        // Which packages a module exports is not known for sure either.
        const isClear = isInUse || (current.names.length <= 2 && (0,sketch_sketch/* sketchOf */.Mn)(this.unit.file).modules.length === 0);
        if (isClear && sameErasure(current, typeNamed(qualifiedName)))
            return simple;
        const claimed = (0,collections/* cached */.PO)(claims, this.unit, () => new Map());
        const isFree = !isInUse && !current.declaration && (claimed.get(simple) ?? qualifiedName) === qualifiedName;
        if (!this.mayImport || !isFree || !this.canImport(qualifiedName))
            return qualifiedName;
        claimed.set(simple, qualifiedName);
        this.needed.add(qualifiedName);
        return simple;
    }
    importEdits() {
        return [...this.needed].flatMap((name) => importEdits(this.unit, name));
    }
    canImport(name) {
        const [first = '', ...rest] = name.split('.');
        const isInDefaultPackage = rest.length === 0 || this.program.types.locator.pathsOf('', first).length > 0;
        if (isInDefaultPackage || /^java\.lang\.[^.]+$/.test(name))
            return false;
        return importEdits(this.unit, name).length > 0;
    }
}
const usedNames = new WeakMap();
/** Whether the name stands unqualified in the code or an import, where a new import would clash. */
function usesName(unit, name) {
    const known = (0,collections/* cached */.PO)(usedNames, unit, () => new Map());
    return (0,collections/* cached */.PO)(known, name, () => {
        if (unit.imports.some((each) => !each.isWildcard && (0,sketch_sketch/* simpleName */.ct)(each.name) === name))
            return true;
        const gaps = [...unit.comments(), { start: unit.file.text.length, end: 0 }];
        return gaps.some(({ start }, index) => {
            const code = unit.file.text.slice(gaps[index - 1]?.end ?? 0, start);
            return (0,word_search/* mentions */.w)(code.replaceAll(`.${name}`, ''), name);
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
    return (0,declarations/* enclosingTypes */.KX)(types.declarationOf(type)).every((each) => {
        if (each.scope.unit === unit || each.modifiers.has('public'))
            return true;
        if ((0,declarations/* isInterface */.S2)(each.scope.owner))
            return true;
        return !each.modifiers.has('private') && (0,declarations/* packageOf */.wg)(each) === unit.packageName;
    });
}
/** Puts the import in alphabetical order, within the group that holds its nearest relatives. */
function importEdits(unit, name) {
    const { file, imports } = unit;
    const plain = imports.filter((each) => !each.isStatic);
    if (plain.length === 0)
        return firstImport(unit, name);
    const kinship = (other) => other.name.split('.').findIndex((part, index) => part !== name.split('.')[index]) >>> 0;
    const closest = Math.max(...plain.map(kinship));
    const relatives = plain.filter((each) => kinship(each) === closest);
    const before = relatives.findLast((each) => each.name < name);
    const anchor = before ?? relatives[0];
    if (!anchor || !startsLine(file, anchor.start))
        return [];
    if (before && !endsLine(file, anchor.end))
        return [];
    const offset = before ? nextLineStart(file, anchor.end) : lineAround(file, anchor.start).start;
    const line = `${indentAt(file, anchor.start)}import ${name};${newlineAt(file, anchor.start)}`;
    return [{ ...insertAt(offset, line), role: 'import' }];
}
/** Opens a group. Its blank line is an edit of its own, which all imports of the group share. */
function firstImport({ file, imports, packageName }, name) {
    const above = imports.at(-1) ?? (packageName ? lex(file.text).find(({ text }) => text === ';') : undefined);
    if (above && !endsLine(file, above.end))
        return [];
    const offset = above ? nextLineStart(file, above.end) : 0;
    const newline = newlineAt(file, offset);
    const lines = [...(above ? [newline] : []), `import ${name};${newline}`];
    return lines.map((line) => ({ ...insertAt(offset, line), role: 'import' }));
}
const usesByUnit = new WeakMap();
/** Removes the single imports whose last use the edits take away. */
function unusedImportEdits(unit, edits) {
    const { file, imports } = unit;
    const start = imports.at(-1)?.end ?? 0;
    const inCode = edits.filter((edit) => edit.start >= start && !edit.text.startsWith('import '));
    const before = (0,collections/* cached */.PO)(usesByUnit, unit, () => usesIn(file.text.slice(start)));
    const taken = (0,collections/* groupBy */.$z)(inCode.flatMap((edit) => lex(file.slice(edit).replace(/[/"']/g, ' '))), ({ text }) => text);
    // Few edits can have taken every use of a name, and only those are worth a second scan.
    const doubtful = imports.filter(({ name, isWildcard }) => {
        const uses = before.get((0,sketch_sketch/* simpleName */.ct)(name));
        return !isWildcard && uses && uses.length <= (taken.get((0,sketch_sketch/* simpleName */.ct)(name))?.length ?? 0);
    });
    if (doubtful.length === 0 || hasAsciiEscapes(file.text))
        return [];
    const after = usesIn(applyEdits(file.text, inCode).slice(start));
    const unused = doubtful.filter(({ name }) => !after.has((0,sketch_sketch/* simpleName */.ct)(name)));
    const removals = unused.map((each) => {
        if (!startsLine(file, each.start) || !endsLine(file, each.end))
            return each;
        return { start: lineAround(file, each.start).start, end: nextLineStart(file, each.end) };
    });
    const gaps = removals.flatMap(({ end }) => {
        const first = removals.reduceRight((at, each) => (each.end === at ? each.start : at), end);
        const isRefilled = edits.some((edit) => edit.text && first <= edit.start && edit.start <= end);
        const isWholeGroup = [first - 1, end].every((offset) => offset < 0 || file.slice(lineAround(file, offset)).trim() === '');
        return isWholeGroup && !isRefilled ? [{ start: end, end: nextLineStart(file, end) }] : [];
    });
    return [...removals, ...gaps].map(({ start, end }) => ({ start, end, text: '', role: 'change' }));
}
const JAVADOC_REFERENCE = /@(?:link|linkplain|see|throws|exception|value)[\s*]+[^\s(}]*(\([^)]*)?/g;
/** The words that an import could give a meaning: those not after a dot, in code or Javadoc tags. */
function usesIn(text) {
    const lexemes = lex(text);
    const inJavadoc = lexemes
        .filter((each) => each.text.startsWith('/**'))
        .flatMap((comment) => comment.text.match(JAVADOC_REFERENCE) ?? [])
        .flatMap((reference) => lex(reference));
    const all = [...lexemes.filter((each) => each.kind !== 'comment'), ...inJavadoc];
    const words = all.filter((each, index) => each.kind === 'word' && all[index - 1]?.text !== '.');
    return (0,collections/* groupBy */.$z)(words, (each) => each.text);
}

;// CONCATENATED MODULE: ./src/fixes/edits/tidy-imports.ts



/** Has each of a file's fixes remove the imports that it orphans, but for those that another needs. */
function withoutUnusedImports(unit, fixes) {
    if (!unit)
        return [...fixes];
    const written = fixes.flatMap(({ edits }) => edits.map(({ text }) => text)).join(' ');
    const importedNames = (span) => unit.imports
        .filter(({ start }) => span.start <= start && start < span.end)
        .map(({ name }) => (0,sketch_sketch/* simpleName */.ct)(name));
    const mayOrphan = (edits) => edits.some((edit) => edit.end > edit.start &&
        unit.imports.some(({ name }) => (0,word_search/* mentions */.w)(unit.file.slice(edit), (0,sketch_sketch/* simpleName */.ct)(name))));
    const tidy = (edits) => {
        const removals = mayOrphan(edits) ? unusedImportEdits(unit, edits) : [];
        const isNeeded = removals.flatMap(importedNames).some((name) => (0,word_search/* mentions */.w)(written, name));
        return isNeeded
            ? edits
            : [...removals, ...edits].sort((a, b) => a.start - b.start || a.end - b.end);
    };
    // The variant without imports is for a diff that does not reach them, so it cannot remove any.
    return fixes.map((fix) => ({ ...fix, edits: tidy(fix.edits) }));
}

;// CONCATENATED MODULE: ./src/java/unseen.ts
// The blind spots that matter to one file: those that its class path may hold.


/** Like `watch`, less the files of modules that never meet `from`. An unread folder may hold a module that does. */
function watchFrom({ types }, from, work) {
    const { value, blindSpots } = (0,blind_spots/* watch */.w)(work);
    const isNear = ({ path, isFolder }) => isFolder === true || mayShareClasspath(types.locator.workspace, path, from.path);
    return { value, blindSpots: blindSpots.filter(isNear) };
}
function areSubtypesKnown(program, type) {
    return surely(program, type, () => program.usages.subtypesOf(type).unreadable.length === 0);
}
/** Whether the test passes without a blind spot. What is merely not found is no evidence of absence. */
function surely(program, at, test) {
    const { value, blindSpots } = watchFrom(program, at.scope.unit.file, test);
    (0,blind_spots/* note */.N)(blindSpots);
    return value && blindSpots.length === 0;
}

// EXTERNAL MODULE: ./src/java/unwritten.ts
var unwritten = __webpack_require__(9390);
;// CONCATENATED MODULE: ./src/support/prose.ts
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
function countOf(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

;// CONCATENATED MODULE: ./src/spring/wording.ts



// How messages name the user's own code.
function typeText(type) {
    if (!type)
        return 'Object';
    if ((0,unwritten/* isWritten */.QH)(type))
        return type.scope.unit.file.slice(type).replace(/\s+/g, ' ');
    const parts = type.arguments.map(typeText).join(', ');
    if (type.name === '?')
        return type.bound ? `? ${type.bound} ${parts}` : '?';
    return `${(0,sketch_sketch/* simpleName */.ct)(type.name)}${parts && `<${parts}>`}${'[]'.repeat(type.dimensions)}`;
}
/** A sentence that names the file or folder, and says why it was not read. */
function describeUnread({ path, reason }) {
    const why = reason.replace(/"(.*)"/s, (_, quoted) => code(quoted));
    return path === '.'
        ? 'Only the changed files could be read.'
        : `${code(path)} was not read: ${why}.`;
}
function callOf({ method }) {
    return `${method.name}(${method.parameters.length > 0 ? '…' : ''})`;
}

;// CONCATENATED MODULE: ./src/fixes/proof/answer.ts




const YES = [];
function no(kind, reason) {
    return [{ verdict: 'no', kind, reason }];
}
function unknown(kind, check) {
    return [{ verdict: 'unknown', kind, reason: check }];
}
function refusalIn(answer) {
    return answer.find(({ verdict }) => verdict === 'no');
}
/** Asks in turn, and stops at the first no. */
function allOf(...questions) {
    return forEach(questions, (question) => question());
}
function forEach(items, ask) {
    const doubts = [];
    for (const item of items) {
        const answer = ask(item);
        const refusal = refusalIn(answer);
        if (refusal)
            return [refusal];
        doubts.push(...answer);
    }
    return doubts;
}
function answer_unread(blindSpot) {
    const others = blindSpot.path === '.' ? 'no other file relies' : 'nothing there relies';
    return unknown('partial-snapshot', `${describeUnread(blindSpot)} Check that ${others} on what this changes.`);
}
/** The answer for a fix in that class, with a doubt for each blind spot that it rests on. */
function prove(program, at, ask) {
    const { value, blindSpots } = watchFrom(program, at.scope.unit.file, ask);
    if (refusalIn(value))
        return value;
    // Where nearly nothing was read, that is the cause of the other doubts.
    return blindSpots.includes(unread/* ONLY_CHANGED_FILES */._m)
        ? [...answer_unread(unread/* ONLY_CHANGED_FILES */._m), ...value]
        : [...value, ...blindSpots.flatMap(answer_unread)];
}
function tooManyPostProcessors(className) {
    return unknown('post-processor', `The repository's post-processors lead to too many beans to follow. Check that nothing replaces the beans of ${code(className)}, or needs them early.`);
}

;// CONCATENATED MODULE: ./src/fixes/outcome.ts

/** More things to check than this are counted instead of listed. */
const MAX_CHECKS = 2;
/** A safe fix where all is yes, an unsafe one where nothing is no, and otherwise the reason. */
function outcomeOf(answer, write) {
    const refusal = refusalIn(answer);
    if (refusal)
        return { kind: refusal.kind, reason: refusal.reason };
    const [first] = answer;
    if (!first)
        return write();
    const checks = [...new Set(answer.map(({ reason }) => reason))];
    const rest = checks.length - MAX_CHECKS;
    const more = rest > 0 ? [`${rest} more ${rest === 1 ? 'thing' : 'things'} could not be proved.`] : [];
    return {
        kind: first.kind,
        reason: [...checks.slice(0, MAX_CHECKS), ...more].join(' '),
        unsafeFix: write()
    };
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/solve.ts

/**
 * Chooses for each step the first option that is acceptable and whose requirements can all be met.
 * A step that has none is left out. Steps may require each other, so each counts as possible until
 * it is shown not to be.
 */
function solve(steps, roots, accepts, settled = new Map()) {
    const chosen = new Map(settled);
    const failed = new Set();
    const dependants = new Map();
    const pending = [...roots];
    const isMet = ({ requires }) => !requires.some((each) => failed.has(each));
    for (let step = pending.pop(); step; step = pending.pop()) {
        const current = chosen.get(step);
        if (failed.has(step) || (current && isMet(current)))
            continue;
        const option = firstOption(steps, step, (each) => accepts(each, step) && isMet(each));
        if (option) {
            chosen.set(step, option);
            for (const each of option.requires)
                (0,collections/* cached */.PO)(dependants, each, () => []).push(step);
            pending.push(...option.requires);
        }
        else {
            chosen.delete(step);
            failed.add(step);
            pending.push(...(dependants.get(step) ?? []));
        }
    }
    return chosen;
}
function firstOption(steps, step, test) {
    for (const prove of steps.optionsOf(step)) {
        const option = prove();
        if (option && test(option))
            return option;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/java/library/declarations.ts






// Facts in the shape of the model, so that one piece of code reads both source and jars. A class or
// enum constant among an annotation's values is a string literal with its name.
const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor';
const declarations_declarations = new Map();
/** Has only the methods whose signatures are known: bean methods, and an annotation's elements. */
function declarationOfLibrary(facts, generation) {
    return (0,collections/* cached */.PO)(declarations_declarations, `${generation} ${facts.name}`, () => {
        const unit = {
            file: new source_file/* SourceFile */.sC(`${facts.name}.class`, ''),
            generation,
            packageName: packageOfLibraryType(facts.name),
            imports: [],
            types: [],
            comments: () => []
        };
        const header = { unit, headerTypeParameters: facts.typeParameters };
        const superclass = facts.superclass && referenceTo(facts.superclass, header);
        const type = {
            ...(0,unwritten/* unwrittenDeclaration */.TK)({
                origin: 'library',
                name: (0,sketch_sketch/* simpleName */.ct)(facts.name),
                modifiers: wordsFor({ public: true, abstract: facts.isAbstract, final: facts.isFinal }),
                annotations: facts.annotations.map((each) => annotationFrom(each, { unit }))
            }),
            kind: facts.kind,
            placement: 'top-level',
            qualifiedName: facts.name,
            scope: { unit },
            keyword: unwritten/* NO_SPAN */.vI,
            typeParameters: facts.typeParameters,
            superclass,
            supertypes: [
                ...(superclass ? [superclass] : []),
                ...facts.interfaces.map((each) => referenceTo(each, header))
            ],
            fields: [],
            methods: [],
            memberTypes: []
        };
        for (const method of facts.beanMethods)
            addBeanMethod(type, method);
        for (const element of facts.elements)
            addElement(type, element);
        return type;
    });
}
/** With qualified names. */
function referenceTo(signature, scope) {
    const { name, dimensions, bound, isVariable } = signature;
    const within = isVariable ? { ...scope, headerTypeParameters: [name] } : scope;
    const typeArguments = signature.arguments.map((each) => referenceTo(each, scope));
    return { ...(0,unwritten/* unwrittenReference */.uP)(name, within), arguments: typeArguments, dimensions, bound };
}
function annotationFrom({ name, attributes }, scope) {
    const entries = Object.entries(attributes).map(([key, values = []]) => [key, attributeFrom(values, scope)]);
    return { ...unwritten/* NO_SPAN */.vI, type: (0,unwritten/* unwrittenReference */.uP)(name, scope), attributes: new Map(entries) };
}
function addBeanMethod(owner, facts) {
    const annotationsOf = (list) => list.map((each) => annotationFrom(each, owner.scope));
    const method = (0,unwritten/* addUnwrittenMethod */.Bt)(owner, 'method', {
        origin: 'library',
        name: facts.name,
        modifiers: wordsFor({ public: true, static: facts.isStatic, final: facts.isFinal }),
        annotations: annotationsOf(facts.annotations)
    });
    const scope = (0,declarations/* scopeOf */.Od)(method);
    method.returnType = referenceTo(facts.returnType, scope);
    for (const { name, type, annotations } of facts.parameters) {
        const outline = { origin: 'library', name, annotations: annotationsOf(annotations) };
        method.parameters.push((0,unwritten/* unwrittenVariable */.Pt)('parameter', outline, referenceTo(type, scope), scope));
    }
}
function addElement(owner, element) {
    const { name, aliasFor, defaultValue } = element;
    const aliases = aliasFor
        ? [{ annotation: [aliasFor.annotation], attribute: [aliasFor.attribute] }]
        : [];
    const annotations = aliases.map((attributes) => annotationFrom({ name: ALIAS_FOR, attributes }, owner.scope));
    const method = (0,unwritten/* addUnwrittenMethod */.Bt)(owner, 'method', { origin: 'library', name, annotations });
    method.defaultValue = defaultValue && attributeFrom(defaultValue, owner.scope).value;
}
function attributeFrom(values, scope) {
    const elements = values.map((value) => {
        if (typeof value === 'object')
            return { ...unwritten/* NO_SPAN */.vI, kind: 'other' };
        return { ...unwritten/* NO_SPAN */.vI, kind: 'literal', type: value === !!value ? 'boolean' : 'String', value };
    });
    const nested = values.flatMap((each) => typeof each === 'object' ? annotationFrom(each, scope) : []);
    return { ...unwritten/* NO_SPAN */.vI, value: { ...unwritten/* NO_SPAN */.vI, kind: 'array', elements }, nested };
}
function wordsFor(flags) {
    return Object.keys(flags).filter((word) => flags[word]);
}

;// CONCATENATED MODULE: ./src/java/library/members.ts



/** The library's supertypes of a class in the shape of the model, the newest generation first. */
function librarySupertypesOf(types, type, only) {
    if (types.ancestryOf(type).unseen.length === 0)
        return [];
    return lineagesOf({ types }, typeOfDeclaration(type))
        .filter(({ generation }) => generation === (only ?? generation))
        .flatMap((each) => each.types.map((facts) => declarationOfLibrary(facts, each.generation)));
}
/** The bean methods that the class has from libraries, overridden or not, in every generation. */
function libraryMethodsOf(types, type, only) {
    return librarySupertypesOf(types, type, only).flatMap((each) => each.methods);
}
/** Whether a supertype out of sight has a method of the name. Undefined where it is not known. */
function libraryDeclares(types, supertype, name) {
    const ancestry = libraryAncestryOf({ types }, types.resolve(supertype));
    if (ancestry.types.some((each) => each.methods.has(name)))
        return true;
    return ancestry.isComplete ? false : undefined;
}

// EXTERNAL MODULE: ./src/java/deferred-body.ts
var deferred_body = __webpack_require__(4038);
// EXTERNAL MODULE: ./src/java/sketch/tokens.ts
var sketch_tokens = __webpack_require__(8187);
;// CONCATENATED MODULE: ./src/java/mentions.ts
// Finds code by a word in it, so that the bodies without that word stay unparsed.




const wordIndexes = new WeakMap();
const callIndexes = new WeakMap();
const namedCalls = new WeakMap();
/** In source order, the outer call first. */
function callsIn(methods) {
    return methods.flatMap(({ body }) => body.calls).sort(inSourceOrder);
}
function inSourceOrder(a, b) {
    return a.start - b.start || b.end - a.end;
}
function methodsOf(unit) {
    return unit.types.flatMap(({ methods }) => methods);
}
/** Calls and method references, in source order. */
function callsNamed(unit, name) {
    const known = (0,collections/* cached */.PO)(namedCalls, unit, () => new Map());
    return (0,collections/* cached */.PO)(known, name, () => {
        const ready = (0,collections/* cached */.PO)(callIndexes, unit, () => (0,collections/* groupBy */.$z)(callsIn(methodsOf(unit).filter((each) => !isDeferred(each))), (call) => call.name));
        const late = deferredWith(unit, name).flatMap(({ body }) => body.calls.filter((call) => call.name === name));
        return [...(ready.get(name) ?? []), ...late].sort(inSourceOrder);
    });
}
/** Among them is every method whose body has the word. */
function methodsMentioning(unit, word) {
    return mentioning(methodsOf(unit), word);
}
/** Leaves out those of one file's methods whose bodies surely lack the word. */
function mentioning(methods, word) {
    const [first] = methods.filter(isDeferred);
    const found = new Set(first ? deferredWith(first.owner.scope.unit, word) : []);
    return methods.filter((method) => !isDeferred(method) || found.has(method));
}
function isDeferred({ body }) {
    return body instanceof deferred_body/* DeferredBody */.yd;
}
function deferredWith(unit, word) {
    const index = (0,collections/* cached */.PO)(wordIndexes, unit, () => {
        // No deferred body holds another, so each token lies in one at most.
        const methods = methodsOf(unit)
            .filter(isDeferred)
            .sort((a, b) => a.start - b.start);
        const { text, toOriginal } = (0,sketch_sketch/* lexicalText */.KI)(unit.file);
        const { tokens, offsets } = (0,sketch_tokens/* tokenize */.qw)(text);
        const found = new Map();
        tokens.forEach((token, at) => {
            if (!(0,sketch_tokens/* isWord */.Jg)(token))
                return;
            const offset = toOriginal(offsets[at] ?? 0);
            const method = methods[(0,collections/* countLeading */.UY)(methods, (each) => each.parameterList.end < offset) - 1];
            if (method && offset < method.end)
                (0,collections/* cached */.PO)(found, token, () => []).push(method);
        });
        return found;
    });
    return (0,collections/* unique */.Am)(index.get(word) ?? []);
}

// EXTERNAL MODULE: ./src/java/lombok/annotations.ts
var lombok_annotations = __webpack_require__(7179);
;// CONCATENATED MODULE: ./src/java/resolve/members.ts





const methodIndexes = new WeakMap();
function declaredMethods(type, name) {
    const index = (0,collections/* cached */.PO)(methodIndexes, type, () => (0,collections/* groupBy */.$z)(type.methods.filter((method) => method.kind === 'method'), (method) => method.name));
    return index.get(name) ?? [];
}
/**
 * The methods of that name which the type declares or inherits, less the overridden ones. Of a
 * library's methods only the bean methods are among them.
 */
function memberMethods(types, type, name) {
    const all = types
        .ancestryOf(type)
        .seen.flatMap((each) => declaredMethods(each, name))
        .filter((method) => isVisibleIn(method, type));
    const hides = (a, b) => a.owner !== b.owner && sameParameters(types, a, b) && outranks(types, a, b, all);
    const own = all.filter((method) => !all.some((other) => hides(other, method)));
    return withLibraryMethods(types, own, type, name);
}
/** Adds the bean methods of that name which the type has from libraries, unless they are overridden. */
function withLibraryMethods(types, own, type, name) {
    const members = [...own];
    for (const method of libraryMethodsOf(types, type).filter((each) => each.name === name)) {
        if (!members.some((each) => sameParameters(types, each, method)))
            members.push(method);
    }
    return members;
}
/** Whether the type may have a method of that name which the model does not show. */
function hasImplicitMethod(type, name) {
    if (type.kind === 'enum') {
        return /^(name|ordinal|values|valueOf|compareTo|getDeclaringClass)$/.test(name);
    }
    if (type.kind === 'record')
        return type.fields.some((field) => field.name === name);
    return [...type.fields, ...type.methods].some((member) => (0,lombok_annotations/* lombokAnnotation */.mw)(member, 'Delegate'));
}
function memberField(types, type, name) {
    for (const each of types.ancestryOf(type).seen) {
        const field = each.fields.find((candidate) => candidate.name === name);
        if (field)
            return each === type || !(0,declarations/* isPrivate */.Gw)(field) ? field : undefined;
    }
    return undefined;
}
/** The methods of supertypes that this one overrides, nearest first. */
function overriddenBy(types, method) {
    if (method.kind !== 'method' || (0,declarations/* isStatic */.Nh)(method) || (0,declarations/* isPrivate */.Gw)(method))
        return [];
    const { seen } = types.ancestryOf(method.owner);
    return [...seen.slice(1), ...librarySupertypesOf(types, method.owner)]
        .flatMap((each) => declaredMethods(each, method.name))
        .filter((other) => isVisibleIn(other, method.owner) && sameParameters(types, method, other));
}
/** The method that runs when `method` is called on an instance of `type`. */
function implementationIn(types, type, method) {
    if (type === method.owner || (0,declarations/* isStatic */.Nh)(method) || !isVisibleIn(method, type))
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
    if ((0,declarations/* isPrivate */.Gw)(method) || ((0,declarations/* isStatic */.Nh)(method) && method.owner.kind === 'interface'))
        return false;
    return !(0,declarations/* isPackagePrivate */.AK)(method) || (0,declarations/* packageOf */.wg)(method.owner) === (0,declarations/* packageOf */.wg)(type);
}
/** A subtype's method wins; between unrelated types, the one that is listed first. */
function outranks(types, a, b, order) {
    const inherits = (sub, sup) => types.ancestryOf(sub.owner).seen.includes(sup.owner);
    return !inherits(b, a) && (inherits(a, b) || order.indexOf(a) < order.indexOf(b));
}

;// CONCATENATED MODULE: ./src/java/resolve/overloads.ts


/** JLS 15.12.2: a later phase is tried only if no method fits in an earlier one. */
const PHASES = ['strict', 'boxing', 'varargs'];
function acceptsCount(method, count) {
    const { length } = method.parameters;
    return count === length || ((0,declarations/* isVarargs */.Du)(method) && count >= length - 1);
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
    const isSpread = phase === 'varargs' && (0,declarations/* isVarargs */.Du)(method) && index >= last;
    return type && isSpread ? { ...type, dimensions: type.dimensions - 1 } : type;
}
function applies(types, method, args, phase) {
    const countFits = phase === 'varargs'
        ? (0,declarations/* isVarargs */.Du)(method) && acceptsCount(method, args.length)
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

;// CONCATENATED MODULE: ./src/java/resolve/values.ts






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
        .find((field) => field && (0,declarations/* isStatic */.Nh)(field));
}
/** The types from which static imports may bring in a member of that name. */
function staticImportOwners(types, name, { unit }) {
    const imports = unit.imports.filter((each) => each.isStatic);
    const single = imports.filter((each) => !each.isWildcard && (0,sketch_sketch/* simpleName */.ct)(each.name) === name);
    const owners = single.length > 0
        ? single.map((each) => each.name.slice(0, -name.length - 1))
        : imports.filter((each) => each.isWildcard).map((each) => each.name);
    return owners.map((owner) => types.resolveName(owner, { unit }, 0));
}
/** The type that a dotted name denotes, unless it starts with a variable or ends in a field. */
function typeNamedBy(types, expression) {
    const [written, first] = [(0,declarations/* dottedName */._P)(expression), firstName(expression)];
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
    return (0,declarations/* enclosingTypes */.KX)(scope.owner).find((type) => type === named) ?? scope.owner;
}
/** Every value that is assigned to the variable after its declaration; undefined for `x++`. */
function assignmentsTo(types, variable) {
    const { method, owner } = variable.scope;
    return (method ? [method] : mentioning(owner?.methods ?? [], variable.name))
        .flatMap(declarations/* methodsWithin */.qR)
        .flatMap((each) => each.body.assignments)
        .filter(({ target }) => 'name' in target && target.name === variable.name)
        .filter(({ target }) => variableOf(types, target) === variable)
        .map(({ value }) => value);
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
        const isFinal = variable.modifiers.has('final') || (0,declarations/* isInterface */.S2)(variable.scope.owner);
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
        ?.findLast((each) => (0,source_file/* encloses */.t$)(each.visibleIn, { start: offset, end: offset }));
}
function firstName(expression) {
    if (expression.kind === 'member')
        return firstName(expression.of);
    return expression.kind === 'name' ? expression : undefined;
}

;// CONCATENATED MODULE: ./src/java/resolve/calls.ts







/** Finds the method that a call means, and the types of the expressions that decide it. */
class Calls {
    types;
    targets = new Map();
    inProgress = new Set();
    constructor(types) {
        this.types = types;
    }
    /** Undefined for an unknown receiver, and for a library's method that is not a bean method. */
    targetOf(call) {
        return (0,collections/* cached */.PO)(this.targets, call, () => {
            const place = call.receiver ? this.receiverOf(call.receiver, call) : this.enclosingOwner(call);
            if (!place)
                return undefined;
            const members = place.via === 'super'
                ? this.superMethods(call, place.type)
                : memberMethods(this.types, place.type, call.name);
            const methods = this.select(call, members);
            return methods.length === 0 ? undefined : { rivals: [], ...place, methods };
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
        for (const type of (0,declarations/* enclosingTypes */.KX)(scope.owner)) {
            const members = memberMethods(this.types, type, name);
            // From a static nested class, an instance method out there cannot be what is meant.
            if (members.length > 0) {
                return hasInstance || members.some(declarations/* isStatic */.Nh) ? { via: 'self', type, rivals } : undefined;
            }
            if (this.types.ancestryOf(type).seen.some((each) => hasImplicitMethod(each, name))) {
                return undefined;
            }
            for (const supertype of this.types.ancestryOf(type).unseen) {
                const declares = libraryDeclares(this.types, supertype, name);
                if (declares)
                    return undefined;
                if (declares === undefined)
                    rivals.push(supertype);
            }
            hasInstance &&= (0,declarations/* isInner */.xf)(type);
        }
        const type = staticImportOwners(this.types, name, scope)
            .flatMap((owner) => this.types.declarationOf(owner) ?? [])
            .find((owner) => memberMethods(this.types, owner, name).some(declarations/* isStatic */.Nh));
        return type && { via: 'type', type, rivals };
    }
    superMethods({ receiver, name }, type) {
        const qualifier = receiver?.kind === 'super' ? receiver.qualifier : undefined;
        const named = qualifier && this.types.declarationAt(qualifier);
        const superclass = type.superclass && this.types.declarationAt(type.superclass);
        const start = named && named !== type ? named : superclass;
        return start
            ? memberMethods(this.types, start, name)
            : withLibraryMethods(this.types, [], type, name);
    }
    select(call, members) {
        if (call.isReference)
            return [...members];
        const fitting = members.filter((method) => acceptsCount(method, call.arguments.length));
        // Code that compiles calls the only method there is, unless a library's supertype has another.
        const [only] = fitting;
        const isAlone = fitting.length === 1 &&
            only &&
            only.origin !== 'library' &&
            this.types.ancestryOf(only.owner).unseen.length === 0;
        if (!only || isAlone)
            return fitting;
        const args = call.arguments.map((argument) => {
            const isFunction = argument.kind === 'lambda' || (argument.kind === 'call' && argument.isReference);
            return isFunction ? 'lambda' : this.typeOf(argument);
        });
        return selectOverloads(this.types, fitting, args);
    }
}

;// CONCATENATED MODULE: ./src/java/resolve/usages.ts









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
            const unreadable = (0,collections/* unique */.Am)(family.flatMap((each) => this.directSubtypes(each).unreadable));
            return { items: family.slice(1), unreadable };
        });
    }
    /** The methods of subtypes that override or hide this one, or would if it were not private. */
    redeclarationsOf(method) {
        return this.subtypesOf(method.owner)
            .items.flatMap((type) => declaredMethods(type, method.name))
            .filter((other) => sameParameters(this.types, other, method));
    }
    /** Every call that does or may reach the method. A library's needs the `heir` that inherits it. */
    callersOf(method, heir = method.owner) {
        const known = (0,collections/* cached */.PO)(this.callers, heir, () => new Map());
        return (0,collections/* cached */.PO)(known, method, () => {
            const { unit } = heir.scope;
            const files = (0,declarations/* isPrivate */.Gw)(method) ? [unit.file] : this.usersOf(heir);
            const items = [];
            const unreadable = [];
            for (const file of files) {
                if (file !== unit.file && !mayCall(file, method.name))
                    continue;
                const parsed = (0,file_kinds/* isJavaPath */.E2)(file.path) ? this.types.unitOf(file) : undefined;
                if (!parsed)
                    unreadable.push(file.path);
                else {
                    items.push(...callsNamed(parsed, method.name).filter((c) => this.mayReach(c, method, heir)));
                }
            }
            return { items, unreadable };
        });
    }
    /** The files in which the type's name can mean this type. */
    filesNaming(type) {
        const { file } = type.scope.unit;
        const chain = (0,declarations/* enclosingTypes */.KX)(type);
        const top = chain.at(-1) ?? type;
        if (chain.some((each) => (0,declarations/* isPrivate */.Gw)(each) || each.scope.method))
            return [file];
        const { locator } = this.types;
        const { packageName } = type.scope.unit;
        const reaches = (other) => {
            if (other === file)
                return true;
            if (!(0,file_kinds/* isJavaPath */.E2)(other.path))
                return (0,word_search/* mentions */.w)(other.text, top.name);
            const inPackage = (0,sketch_sketch/* sketchOf */.Mn)(other).packageName === packageName;
            const imports = (0,sketch_sketch/* sketchOf */.Mn)(other).imports.some((each) => each.name.startsWith(packageName));
            const importsModule = (0,sketch_sketch/* sketchOf */.Mn)(other).modules.length > 0;
            const isNear = inPackage || imports || importsModule || other.text.includes(`${packageName}.`);
            if (type === top)
                return isNear;
            // A member type is also inherited, and then needs no import.
            return ((isNear && (0,word_search/* mentions */.w)(other.text, top.name)) ||
                locator.withSupertypeFiles(other).includes(file));
        };
        return locator.filesMentioning(type.name).filter(reaches);
    }
    directSubtypes(type) {
        return (0,collections/* cached */.PO)(this.children, type, () => {
            if ((0,declarations/* isFinal */.dR)(type) || type.placement === 'anonymous')
                return { items: [], unreadable: [] };
            const unreadable = [];
            const items = this.filesNaming(type).flatMap((file) => {
                if (!mayExtend(file, type.name))
                    return [];
                const unit = (0,file_kinds/* isJavaPath */.E2)(file.path) ? this.types.unitOf(file) : undefined;
                if (!unit)
                    unreadable.push(file);
                return unit?.types.filter((each) => this.extendsDirectly(each, type)) ?? [];
            });
            return { items, unreadable };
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
            const family = [type, ...this.subtypesOf(type).items];
            const direct = (0,collections/* unique */.Am)(family.flatMap((each) => this.filesNaming(each)));
            const names = family.map((each) => each.name);
            const holders = direct
                .filter((file) => (0,file_kinds/* isJavaPath */.E2)(file.path) && handsOut(file, names))
                .flatMap((file) => this.types.unitOf(file)?.types ?? [])
                .filter((holder) => exposes(holder, names));
            const indirect = holders
                .flatMap((holder) => [holder, ...this.subtypesOf(holder).items])
                .flatMap((holder) => this.filesNaming(holder));
            return (0,collections/* unique */.Am)([...direct, ...indirect]);
        });
    }
    mayReach(call, method, heir) {
        if (!call.isReference && !acceptsCount(method, call.arguments.length))
            return false;
        const target = this.calls.targetOf(call);
        if (target) {
            const sameSlot = [method, ...overriddenBy(this.types, method)];
            // Each generation has its own model of a library's method.
            const isTwin = (each) => each.origin === 'library' && method.origin === 'library';
            return target.methods.some((each) => sameSlot.includes(each) || isTwin(each));
        }
        const { receiver } = call;
        if (!receiver || receiver.kind === 'this' || receiver.kind === 'super')
            return false;
        const named = typeNamedBy(this.types, receiver);
        const type = this.calls.typeOf(receiver) ??
            (/^\p{Lu}/u.test((0,sketch_sketch/* simpleName */.ct)(named?.names[0] ?? '')) ? named : undefined);
        if (type)
            return type.names.includes(method.owner.qualifiedName);
        // The receiver's type is unknown. In `builder.pool(x)` within the class itself it is hardly
        // ever the class, but elsewhere `provider.getObject().pool()` may well be.
        return !(0,declarations/* isStatic */.Nh)(method) && this.mayHoldInstance(call, heir);
    }
    mayHoldInstance({ scope }, type) {
        if (scope.unit !== type.scope.unit)
            return true;
        const { file } = scope.unit;
        return handsOut(file, [type.name]) || file.text.includes(`${type.name}>`);
    }
}
function mayCall(file, name) {
    if (!(0,file_kinds/* isJavaPath */.E2)(file.path))
        return (0,word_search/* mentions */.w)(file.text, name);
    const escaped = name.replaceAll('$', '\\$');
    // A comment may stand on either side of the name.
    const call = new RegExp(`(?<![\\w$])${escaped}\\s*[(/]|::[^]{0,200}?${escaped}(?![\\w$])`);
    return call.test((0,sketch_sketch/* lexicalText */.KI)(file).text);
}
function mayExtend(file, name) {
    if ((0,file_kinds/* isJavaPath */.E2)(file.path)) {
        return (0,sketch_sketch/* sketchOf */.Mn)(file).types.some(({ supertypes }) => supertypes.map(sketch_sketch/* simpleName */.ct).includes(name));
    }
    // Kotlin writes `: Base()`, Groovy `extends Base`.
    const escaped = name.replaceAll('$', '\\$');
    return new RegExp(`\\b(class|object|interface)\\b[^{]{0,400}?(:|extends|implements)[^{]{0,200}?\\b${escaped}\\b`).test(file.text);
}
function handsOut(file, names) {
    return ((0,sketch_sketch/* sketchOf */.Mn)(file).variables.some(({ type }) => names.includes((0,sketch_sketch/* simpleName */.ct)(type))) ||
        (0,sketch_sketch/* sketchedMethods */.wQ)(file).some((method) => method.words.some((word) => names.includes(word))));
}
function exposes(holder, names) {
    const fields = holder.fields.filter((field) => !(0,declarations/* isPrivate */.Gw)(field));
    const methods = holder.methods.filter((method) => !(0,declarations/* isPrivate */.Gw)(method));
    return [...fields.map((field) => field.type), ...methods.map((method) => method.returnType)].some((type) => type && names.includes((0,sketch_sketch/* simpleName */.ct)(type.name)));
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
// The types to which Spring's code gives a meaning. What their class files show is in the facts.
function spring(packageName, names) {
    return names.split(/\s+/).map((name) => `org.springframework.${packageName}.${name}`);
}
function eitherEdition(name) {
    return [`jakarta.${name}`, `javax.${name}`];
}
const CONTEXT = 'org.springframework.context.annotation';
const FACTORY = 'org.springframework.beans.factory';
const catalogue_BEAN = `${CONTEXT}.Bean`;
const CONFIGURATION = `${CONTEXT}.Configuration`;
const CONDITIONAL = `${CONTEXT}.Conditional`;
const DEPENDS_ON = `${CONTEXT}.DependsOn`;
const COMPONENT_SCAN = `${CONTEXT}.ComponentScan`;
const FALLBACK = `${CONTEXT}.Fallback`;
const IMPORT = `${CONTEXT}.Import`;
const LAZY = `${CONTEXT}.Lazy`;
const PRIMARY = `${CONTEXT}.Primary`;
const PROFILE = `${CONTEXT}.Profile`;
const SCOPE = `${CONTEXT}.Scope`;
const COMPONENT = 'org.springframework.stereotype.Component';
const catalogue_ALIAS_FOR = 'org.springframework.core.annotation.AliasFor';
const AUTOWIRED = `${FACTORY}.annotation.Autowired`;
const QUALIFIER = `${FACTORY}.annotation.Qualifier`;
const catalogue_VALUE = `${FACTORY}.annotation.Value`;
const FACTORY_BEAN = `${FACTORY}.FactoryBean`;
const BEAN_POST_PROCESSOR = `${FACTORY}.config.BeanPostProcessor`;
const FACTORY_POST_PROCESSOR = `${FACTORY}.config.BeanFactoryPostProcessor`;
const REGISTRY_POST_PROCESSOR = `${FACTORY}.support.BeanDefinitionRegistryPostProcessor`;
const PRIORITY_ORDERED = 'org.springframework.core.PriorityOrdered';
const AUTO_CONFIGURATION = 'org.springframework.boot.autoconfigure.AutoConfiguration';
const BOOT_APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication';
const BOOT_CONFIGURATION = 'org.springframework.boot.SpringBootConfiguration';
const ON_MISSING_BEAN = 'org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean';
const NAMED = eitherEdition('inject.Named');
const INJECTING = [
    AUTOWIRED,
    ...eitherEdition('inject.Inject'),
    ...eitherEdition('annotation.Resource')
];
/** A scan takes a class with one of these, directly or behind another annotation. */
const STEREOTYPES = [
    COMPONENT,
    ...NAMED,
    ...eitherEdition('annotation.ManagedBean')
];
/** These take `proxyBeanMethods`, which defaults to true. */
const PROXYING = [
    CONFIGURATION,
    BOOT_APPLICATION,
    BOOT_CONFIGURATION,
    'org.springframework.boot.test.context.TestConfiguration',
    'org.springframework.boot.actuate.autoconfigure.web.ManagementContextConfiguration'
];
/** Libraries that do not depend on Spring, so that none of their annotations can carry one of Spring's. */
const SPRING_FREE_PACKAGES = new RegExp('^(java|javax|jakarta|lombok|kotlin|org\\.(jspecify|junit|testng|jetbrains|aspectj|mockito|checkerframework)' +
    '|com\\.(fasterxml|google\\.errorprone|google\\.common)|edu\\.umd|io\\.(swagger|micrometer))\\.');
/** On a class or its methods, each of these has an advisor that wraps the bean in a proxy. */
const ADVICE = [
    ...spring('transaction.annotation', 'Transactional'),
    ...spring('scheduling.annotation', 'Async'),
    ...spring('cache.annotation', 'Cacheable CachePut CacheEvict Caching'),
    ...spring('validation.annotation', 'Validated'),
    ...spring('stereotype', 'Repository'),
    ...spring('retry.annotation', 'Retryable'),
    ...spring('resilience.annotation', 'Retryable ConcurrencyLimit'),
    ...spring('integration.annotation', 'Publisher'),
    ...spring('security.access', 'annotation.Secured prepost.PreAuthorize prepost.PostAuthorize'),
    ...spring('security.access.prepost', 'PreFilter PostFilter'),
    ...spring('security.authorization.method', 'AuthorizeReturnObject'),
    ...['RolesAllowed', 'PermitAll', 'DenyAll'].flatMap((name) => eitherEdition(`annotation.security.${name}`)),
    ...['transaction.Transactional', 'ejb.TransactionAttribute', 'ejb.Asynchronous'].flatMap(eitherEdition)
];
/** Libraries in which any annotation on a method asks for advice. */
const ADVICE_PACKAGES = /^(io\.micrometer\..*annotation|javax\.cache\.annotation|org\.apache\.shiro\.authz\.annotation|io\.github\.resilience4j)\./;
/** A method with one of these is called by a framework. */
const CALLBACK_ANNOTATIONS = /\b(PostConstruct|PreDestroy|Scheduled|\w*Listener|\w*Mapping|ModelAttribute)$/;

;// CONCATENATED MODULE: ./src/spring/attributes.ts





/**
 * The attribute's value after `@AliasFor` overrides, or undefined where it is left at its default.
 * `names` are the attribute and its aliases.
 */
function attributeOf(program, { innermost, chain, declarations, generations }, ...names) {
    let attribute = evaluate(program, writtenValue(innermost, names));
    const aliases = new Map([[innermost, names]]);
    for (const [index, outer] of chain.entries()) {
        const declaration = index > 0 ? declarations[index] : undefined;
        const elements = declaration?.methods ?? [];
        const overrides = overridesAmong(program, elements, aliases);
        const overriding = overrides.map((element) => element.name);
        if (index > 0)
            aliases.set(outer, overriding);
        if (overrides.length > 0) {
            attribute = evaluate(program, writtenValue(outer, overriding) ?? overrides[0]?.defaultValue);
        }
        // Until Spring 7 an element of the same name overrides too.
        const namesake = elements.find((each) => each.name !== 'value' && names.includes(each.name) && !overrides.includes(each));
        const implied = namesake && evaluate(program, writtenValue(outer, names) ?? namesake.defaultValue);
        if (!implied || String(implied.values) === String(attribute?.values))
            continue;
        const deciding = declaration?.origin === 'library' ? generations.slice(0, 1) : generations;
        if (!deciding.includes('4.0'))
            attribute = implied;
        else if (deciding.length > 1)
            return { values: [undefined] };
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
/** The classes that a value names: by literals in source, and by name in a library's annotation. */
function classesIn({ types }, value) {
    return elementsOf(value).flatMap((each) => {
        if (each.kind === 'class-literal')
            return types.resolve(each.type);
        return each.kind === 'literal' ? typeNamed(String(each.value)) : [];
    });
}
/** The value of a constant expression. An enum constant of Spring's is given by its name. */
function springValueOf(program, expression) {
    return constantOf(program.types, expression, (field) => {
        const owner = typeNamed(field.slice(0, field.lastIndexOf('.')));
        const known = lineagesOf(program, owner).flatMap((each) => each.types);
        const isEnum = known[0]?.kind === 'enum' && field.startsWith('org.springframework.');
        const name = (0,sketch_sketch/* simpleName */.ct)(field);
        return isEnum
            ? name
            : known.map((each) => each.constants[name]).find((v) => typeof v === 'string');
    });
}
function evaluate(program, expression) {
    if (!expression)
        return undefined;
    return { values: elementsOf(expression).map((each) => springValueOf(program, each)), expression };
}
/** The elements that are an alias for one of those given, and the elements that mirror them. */
function overridesAmong(program, elements, aliases) {
    const targets = elements.map((element) => ({ element, ...aliasTargetOf(program, element) }));
    const direct = targets.filter(({ annotation, attribute }) => [...aliases].some(([{ type }, names]) => names.includes(attribute) && program.types.is(type, ...annotation)));
    const mirrors = targets.filter(({ element, annotation, attribute }) => annotation.includes(element.owner.qualifiedName) &&
        direct.some((each) => each.element.name === attribute));
    return [...direct, ...mirrors].map(({ element }) => element);
}
/** The possible names of the annotation that the element is an alias into. None if it is no alias. */
function aliasTargetOf(program, element) {
    const alias = element.annotations.find((each) => program.types.is(each.type, catalogue_ALIAS_FOR));
    if (!alias)
        return { annotation: [], attribute: '' };
    const [target] = classesIn(program, writtenValue(alias, ['annotation']));
    const [attribute = element.name] = evaluate(program, writtenValue(alias, ['attribute', 'value']))?.values ?? [];
    return {
        annotation: target?.names ?? [element.owner.qualifiedName],
        attribute: String(attribute)
    };
}

;// CONCATENATED MODULE: ./src/spring/annotations.ts








/**
 * The annotation as Spring finds it: written on the element, or else behind the first annotation
 * that leads to it, however far. Without a `generation`, the newest possible one that has it answers.
 */
function findAnnotation(program, element, name, generation) {
    const found = allAnnotations(program, element).filter(({ innermost, generations: [own] }) => own === (generation ?? own) && program.types.is(innermost.type, name));
    const merged = found.find(({ chain }) => chain.length === 1) ?? found[0];
    return merged && generation ? { ...merged, generations: [generation] } : merged;
}
function hasAnnotation(program, element, ...names) {
    return allAnnotations(program, element).some(({ innermost }) => program.types.is(innermost.type, ...names));
}
/** Each annotation of the element followed by its own, once for each possible generation. */
const allAnnotations = memoised((program, element) => {
    const [first] = element.annotations;
    const possible = first ? generationsAt(program, first.type.scope.unit) : [];
    return possible.flatMap((generation) => {
        const generations = [generation, ...possible.filter((each) => each !== generation)];
        return element.annotations.flatMap((written) => expand(program, written, generation, generations));
    });
});
/** An annotation of the element that is in neither the repository nor the facts, and could mean anything. */
function opaqueAnnotation(program, element) {
    const { types } = program;
    return allAnnotations(program, element).find(({ innermost, declarations: [declaration] }) => !declaration &&
        (0,unwritten/* isWritten */.QH)(innermost) &&
        !isFromPackage(types, types.resolve(innermost.type), SPRING_FREE_PACKAGES))?.innermost;
}
function annotationName(annotation) {
    return (0,sketch_sketch/* simpleName */.ct)(annotation.type.name);
}
/** Nearest first. */
function expand(program, written, generation, generations) {
    const within = (innermost, outer) => ({
        written,
        innermost,
        chain: [innermost, ...(outer?.chain ?? [])],
        declarations: [declarationOf(program, innermost, generation), ...(outer?.declarations ?? [])],
        generations
    });
    const found = [within(written)];
    const visited = new Set();
    for (const merged of found) {
        const [declaration] = merged.declarations;
        // The JDK's annotations carry only each other.
        if (!declaration || visited.has(declaration) || declaration.qualifiedName.startsWith('java.')) {
            continue;
        }
        visited.add(declaration);
        found.push(...declaration.annotations.map((meta) => within(meta, merged)));
    }
    return found;
}
function declarationOf({ types }, annotation, generation) {
    const type = types.resolve(annotation.type);
    const own = types.declarationOf(type);
    const facts = own
        ? undefined
        : type.names.map((name) => libraryType(name, generation)).find(Boolean);
    return facts ? declarationOfLibrary(facts, generation) : own;
}

;// CONCATENATED MODULE: ./src/spring/beans.ts







const beanOf = memoised((program, method) => {
    if (method.kind !== 'method')
        return undefined;
    const carries = (each) => hasAnnotation(program, each, catalogue_BEAN);
    const definition = carries(method) ? method : overriddenBy(program.types, method).find(carries);
    const merged = definition && findAnnotation(program, definition, catalogue_BEAN);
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
/** The beans of a class, inherited ones too. Those from a library are of any possible generation. */
const beansIn = memoised((program, type) => {
    const written = program.types.ancestryOf(type).seen.flatMap((each) => each.methods);
    const methods = [...written, ...libraryMethodsOf(program.types, type)]
        .filter((method) => hasAnnotation(program, method, catalogue_BEAN))
        .map((method) => implementationIn(program.types, type, method));
    return (0,collections/* unique */.Am)(methods).flatMap((method) => beanOf(program, method) ?? []);
});
/** The other bean methods of its name. Spring runs whichever has the parameters that it can best fill. */
function overloadsOf(program, method) {
    return memberMethods(program.types, method.owner, method.name).filter((each) => each !== method && each.origin !== 'library' && beanOf(program, each));
}
/** The profiles and conditions that are written on a bean method or class. */
function conditionsOn(program, element) {
    const conditions = allAnnotations(program, element).filter(({ innermost, declarations: [declaration] }) => program.types.is(innermost.type, CONDITIONAL, PROFILE) ||
        (!declaration && annotationName(innermost).includes('Conditional')));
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
    const { returnType } = definition;
    const returned = returnType && program.types.resolve(returnType);
    const declaration = returned && (program.types.declarationOf(returned) ?? factsOf(program, returned)[0]);
    const returnsClass = declaration?.kind !== 'interface';
    const [proxyMode] = attributeOf(program, merged, 'proxyMode')?.values ?? [];
    return {
        kind: 'custom',
        name,
        isProxied: proxyMode === 'TARGET_CLASS' || (proxyMode === 'INTERFACES' && !returnsClass)
    };
}

;// CONCATENATED MODULE: ./src/libraries/screening.ts
// What a screen of tokens needs to know of libraries, without loading the facts. Every name is
// simple, and every answer is the union over generations and over types of the same simple name.


const SCREENING_FILE = 'library-screening.bin';
/**
 * `configurationAnnotations` lead to `@Configuration`, itself included. `liteAnnotations` are those
 * of them that can give `proxyBeanMethods = false`, by a meta-annotation or by an attribute.
 */
const screening = (0,collections/* lazy */.RZ)(() => {
    const stored = JSON.parse(Asset.named(SCREENING_FILE, ASSET_FOLDER).text(0));
    const sets = Object.entries(stored.kinds).map(([kind, names]) => [kind, new Set(names)]);
    return {
        ...Object.fromEntries(sets),
        beanMethodNames: new Map(stored.beanMethodNames)
    };
});

;// CONCATENATED MODULE: ./src/spring/foreign-classes.ts






const BOUNDARIES = new Set([
    '{',
    '}',
    ';',
    'class',
    'object',
    'interface',
    'fun',
    'import',
    'val',
    'var'
]);
/**
 * Whether the type has subclasses in Kotlin or Groovy, and Spring proxies all the concrete ones.
 * Then they say of the type what proxied subclasses in Java would.
 */
const hasOnlyProxiedForeignSubclasses = memoised((program, type) => surely(program, type, () => {
    const { items, unreadable } = program.usages.subtypesOf(type);
    const { locator } = program.types;
    if (unreadable.length === 0 || unreadable.some(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path)))
        return false;
    const names = new Set([type, ...items].map((each) => each.name));
    const isExtending = ({ supertypes }) => supertypes.some((each) => names.has(each));
    if (!unreadable.every((file) => headersIn(file).some(isExtending)))
        return false;
    const heirs = unreadable.flatMap(headersIn).filter(isExtending);
    for (const { name } of heirs) {
        if (names.has(name))
            continue;
        names.add(name);
        const users = locator.filesMentioning(name);
        heirs.push(...users.flatMap(headersIn).filter(({ supertypes }) => supertypes.includes(name)));
    }
    const concrete = heirs.filter((each) => !each.isAbstract);
    return concrete.length > 0 && concrete.every((each) => each.isProxied);
}));
function headersIn(file) {
    const { tokens, partner } = (0,sketch_tokens/* tokenize */.qw)((0,sketch_sketch/* lexicalText */.KI)(file).text);
    const imports = (name) => file.text.includes(name) || file.text.includes(name.replace(/\w+$/, '*'));
    const proxying = PROXYING.filter(imports).map(sketch_sketch/* simpleName */.ct);
    return tokens.flatMap((token, at) => {
        if (!['class', 'object', 'interface'].includes(token) ||
            /^(::|\.)$/.test(tokens[at - 1] ?? '')) {
            return [];
        }
        const outside = (from, step) => {
            const indexes = [];
            for (let index = from; !BOUNDARIES.has(tokens[index] ?? ';'); index += step) {
                // An annotation starts the next declaration, unless it is the constructor's.
                const isNext = step === 1 && tokens[index] === '@' && tokens[index + 2] !== 'constructor';
                if (isNext)
                    break;
                indexes.push(index);
                if (tokens[index] === (step === 1 ? '(' : ')'))
                    index = partner[index] ?? index;
                if (index < 0)
                    break;
            }
            return indexes;
        };
        const before = outside(at - 1, -1);
        const marks = before.filter((index) => proxying.includes(tokens[index] ?? '') && tokens[index - 1] === '@');
        const setsProxying = tokens.slice(before.at(-1) ?? at, at).includes('proxyBeanMethods');
        return {
            name: tokens[at + 1] ?? '',
            isAbstract: token === 'interface' || before.some((index) => tokens[index] === 'abstract'),
            isProxied: marks.length > 0 && !setsProxying,
            supertypes: outside(at + 2, 1).map((index) => tokens[index] ?? '')
        };
    });
}

;// CONCATENATED MODULE: ./src/spring/supertypes.ts




/** Whether the type is, extends or implements the one named. */
function isA({ types }, type, name) {
    return type.kind === 'class' ? isSubtype(types, type, typeNamed(name)) : false;
}
/** Whether the type is known to be, extend or implement one of those named. */
function isOneOf(program, type, names) {
    return names.some((name) => isA(program, program.types.resolve(type), name));
}
function inheritsOneOf(program, type, names) {
    return names.some((name) => isA(program, typeOfDeclaration(type), name));
}
/** A supertype of the class that is in neither the repository nor the facts, or extends such a type. */
function unknownSupertypeOf(program, type) {
    const { types } = program;
    return types
        .ancestryOf(type)
        .unseen.find((each) => !libraryAncestryOf(program, types.resolve(each)).isComplete);
}
/** A library supertype that does or may declare the method, which then overrides it without saying so. */
function possibleLibraryDeclarer(program, method) {
    if ((0,declarations/* isStatic */.Nh)(method) || (0,declarations/* isPrivate */.Gw)(method) || (0,declarations/* isPackagePrivate */.AK)(method))
        return undefined;
    const { unseen, unseenSuperclass } = program.types.ancestryOf(method.owner);
    // An interface's methods are public.
    const possible = unseen.filter((type) => !method.modifiers.has('protected') || type === unseenSuperclass);
    return possible.find((type) => {
        const { types, isComplete } = libraryAncestryOf(program, program.types.resolve(type));
        return !isComplete || types.some((each) => each.methods.get(method.name)?.isOverridable);
    });
}

;// CONCATENATED MODULE: ./src/spring/post-processors.ts







// Spring looks for post-processors before any bean exists, so only the declared type counts.
/** Only a reason for care where the type is unknown. */
const LIKE_A_POST_PROCESSOR = /(Processor|AutoProxyCreator|Configurer)$/;
function returnsFactoryPostProcessor(program, method) {
    return returns(program, method, FACTORY_POST_PROCESSOR) === true;
}
function returnsRegistryPostProcessor(program, method) {
    return returns(program, method, REGISTRY_POST_PROCESSOR) === true;
}
/** Spring creates these together with the post-processors that inject, so before those can work. */
function returnsPriorityPostProcessor(program, method) {
    return [BEAN_POST_PROCESSOR, PRIORITY_ORDERED].every((name) => returns(program, method, name));
}
/**
 * Also covers a `BeanPostProcessor`, whose dependencies are created before it can process them, and
 * an unknown type that is named like a post-processor.
 */
function returnsAnyPostProcessor(program, method) {
    const { returnType } = method;
    if (!returnType)
        return false;
    const verdicts = [BEAN_POST_PROCESSOR, FACTORY_POST_PROCESSOR].map((name) => returns(program, method, name));
    const declaration = program.types.declarationAt(returnType);
    const foreign = declaration ? program.types.ancestryOf(declaration).unseen : [returnType];
    const isSuspect = foreign.some(({ name }) => LIKE_A_POST_PROCESSOR.test(name));
    return verdicts.some((verdict) => verdict ?? isSuspect);
}
/** What makes Spring create the class before it can be proxied: a bean, or the class itself. */
const earlyTriggerOf = memoised((program, type) => {
    if (inheritsOneOf(program, type, [REGISTRY_POST_PROCESSOR]))
        return 'itself';
    return beansIn(program, type).find(({ method }) => !(0,declarations/* isStatic */.Nh)(method) && returnsRegistryPostProcessor(program, method));
});
function returns(program, { returnType }, name) {
    return returnType ? isA(program, program.types.resolve(returnType), name) : false;
}
/** From sketches: false only if Spring does not create what it returns before it can inject. */
function mayReturnEarlyPostProcessor(screen, { returnType }, file) {
    const inherited = screen.locator
        .sketchesFor(returnType, file)
        .flatMap((type) => screen.supertypeNames(type));
    return mayBeEarlyPostProcessor([(0,sketch_sketch/* simpleName */.ct)(returnType), ...inherited]);
}
/** From sketches: false only if `earlyTriggerOf` finds nothing. */
function mayHaveEarlyTrigger(screen, type) {
    const hasOne = (each) => screen.beanMethodsOf(each).some((m) => mayReturnEarlyPostProcessor(screen, m, each.file));
    return (mayBeEarlyPostProcessor(screen.supertypeNames(type)) ||
        screen.locator.withSupertypes(type).some(hasOne));
}
/** By the simple names of a type and its supertypes. One of them may add `PriorityOrdered` to another. */
function mayBeEarlyPostProcessor(names) {
    const { factoryPostProcessors, priorityBeanPostProcessors, beanPostProcessors } = screening();
    return names.some((name) => factoryPostProcessors.has(name) ||
        priorityBeanPostProcessors.has(name) ||
        (beanPostProcessors.has(name) && names.length > 2));
}

;// CONCATENATED MODULE: ./src/spring/registration/route.ts
function possibleIn({ path }) {
    return { kind: 'possible', path };
}
/** Whether the route registers the class for sure, once its starting point is there. */
function isEvident(route) {
    return route.kind === 'scan' ? route.isCertain : route.kind !== 'possible';
}

;// CONCATENATED MODULE: ./src/spring/registration/references.ts











const IMPORTING = [IMPORT, 'org.springframework.boot.autoconfigure.ImportAutoConfiguration'];
/** The annotations whose `classes` or `value` a test's context is started from. */
const LISTING = [
    'org.springframework.test.context.ContextConfiguration',
    'org.springframework.boot.test.context.SpringBootTest'
];
/** The methods and constructors of Spring's that start a context from classes. */
const STARTING = /^(run|register|sources|withUserConfiguration|SpringApplication(Builder)?|AnnotationConfig\w*Context)$/;
/** The annotations that name a class only to test for it, or to leave it out. */
const NOT_REGISTERING = /^org\.springframework\.boot\.autoconfigure\.(condition\.|AutoConfigure(After|Before)$)/;
/** The routes that name the class: by a literal, in a string, or in a resource. */
function referenceRoutesOf(program, type) {
    const { workspace } = program.types.locator;
    const { path } = type.scope.unit.file;
    const chain = (0,declarations/* enclosingTypes */.KX)(type).reverse();
    const [top = type, ...members] = chain;
    const spellings = ['.', '$'].map((dot) => [top.qualifiedName, ...members.map((each) => each.name)].join(dot));
    const isNear = (file) => mayShareClasspath(workspace, file.path, path);
    const inResources = readable(workspace, workspace.resourcesMentioning(top.name))
        .filter((file) => spellings.some((each) => (0,word_search/* mentions */.w)(uncommented(file), each)) && isNear(file))
        .map((file) => isList(file, spellings) ? { kind: 'resource', path: file.path } : possibleIn(file));
    const quoting = program.types.locator
        .filesMentioning(top.name)
        .filter((file) => spellings.some((each) => file.text.includes(`"${each}"`)) && isNear(file));
    const inSources = program.usages
        .filesNaming(type)
        .filter(isNear)
        .flatMap((file) => routesIn(program, file, type));
    return [...inResources, ...inSources, ...quoting.map(possibleIn)];
}
/** The classes that the annotation names in these attributes. */
function classesNamedBy(program, annotation) {
    return ['value', 'classes']
        .flatMap((name) => classesIn(program, annotation.attributes.get(name)?.value))
        .flatMap((each) => program.types.declarationOf(each) ?? []);
}
function isImporting({ types }, annotation) {
    return types.is(annotation.type, ...IMPORTING);
}
function uncommented({ path, text }) {
    return text.replace(path.endsWith('.xml') ? /<!--[^]*?(-->|$)/g : /^\s*#.*/gm, '');
}
function isList(file, spellings) {
    if (!file.path.endsWith('.xml'))
        return /\.(factories|imports)$/.test(file.path);
    return spellings.some((each) => file.text.includes(`class="${each}"`));
}
function routesIn(program, file, type) {
    const name = type.name.replaceAll('$', '\\$');
    if (!(0,file_kinds/* isJavaPath */.E2)(file.path))
        return [possibleIn(file)];
    const literals = [
        ...file.text.matchAll(new RegExp(`\\b${name}\\s*(\\.\\s*class|::\\s*new)\\b`, 'g'))
    ];
    if (literals.length === 0)
        return [];
    const unit = program.types.unitOf(file);
    if (!unit)
        return [possibleIn(file)];
    const uses = [...annotationUses(program, unit, type), ...argumentUses(program, unit, type)];
    const explained = [...unit.comments(), ...uses.map(({ span }) => span)];
    const hasOthers = literals.some(({ index }) => !explained.some(({ start, end }) => start <= index && index < end));
    return [...uses.flatMap(({ routes }) => routes), ...(hasOthers ? [possibleIn(file)] : [])];
}
function annotationUses(program, unit, type) {
    const withNested = (annotation) => [
        annotation,
        ...[...annotation.attributes.values()].flatMap(({ nested }) => nested.flatMap(withNested))
    ];
    return unit.types.flatMap((by) => [by, ...by.methods]
        .flatMap((each) => each.annotations.flatMap(withNested))
        .flatMap((span) => {
        if (program.types.resolve(span.type).names.some((name) => NOT_REGISTERING.test(name))) {
            return [{ span, routes: [] }];
        }
        const named = classesNamedBy(program, span);
        if (!named.includes(type))
            return [];
        if (isImporting(program, span))
            return [{ span, routes: [{ kind: 'import', by }] }];
        const isListing = hasAnnotation(program, { annotations: [span] }, ...LISTING);
        return isListing
            ? [{ span, routes: [{ kind: 'listed', path: unit.file.path, beside: named }] }]
            : [];
    }));
}
function argumentUses(program, unit, type) {
    const starts = methodsMentioning(unit, type.name).flatMap(({ body }) => [
        ...body.calls,
        ...body.creations
    ]);
    const usesSpring = unit.imports.some(({ name }) => /^org\.springframework\..*(Application|Context)/.test(name));
    return starts.flatMap((start) => {
        const name = start.kind === 'call' ? start.name : start.type.name;
        const literals = start.arguments
            .flatMap(elementsOf)
            .filter((each) => each.kind === 'class-literal');
        if (!literals.some((each) => (0,sketch_sketch/* simpleName */.ct)(each.type.name) === type.name))
            return [];
        if (name === 'getLogger' || name === 'getLog') {
            return literals.map((span) => ({ span, routes: [] }));
        }
        if (!usesSpring || !STARTING.test(name))
            return [];
        if (start.kind === 'call' && program.calls.targetOf(start))
            return [];
        const beside = literals.flatMap((each) => program.types.declarationAt(each.type) ?? []);
        const routes = beside.includes(type)
            ? [{ kind: 'listed', path: unit.file.path, beside }]
            : [];
        return literals.map((span) => ({ span, routes }));
    });
}

;// CONCATENATED MODULE: ./src/spring/test-classes.ts






const TEST_FRAMEWORKS = /^org\.(junit|testng)\./;
const SPRING_TEST = /^org\.springframework\.test\.context\./;
/** Whether JUnit or TestNG makes the class's instances. */
const isTestClass = memoised((program, type) => {
    const { types } = program;
    const isMarked = types
        .ancestryOf(type)
        .seen.flatMap((each) => [each, ...each.methods])
        .flatMap((element) => allAnnotations(program, element))
        .some(({ innermost }) => isFromPackage(types, types.resolve(innermost.type), TEST_FRAMEWORKS));
    return isMarked || inheritsOneOf(program, type, ['junit.framework.TestCase']);
});
/** Whether Spring's test framework may start a context for the class. */
const mayBeSpringTest = memoised((program, type) => {
    const { types } = program;
    const family = [...types.ancestryOf(type).seen, ...librarySupertypesOf(types, type)];
    // `@ContextConfiguration`, or `@ExtendWith(SpringExtension.class)`
    const namesSpring = family
        .flatMap((each) => allAnnotations(program, each))
        .flatMap(({ innermost }) => [
        types.resolve(innermost.type),
        ...classesIn(program, writtenValue(innermost, ['value']))
    ])
        .some((each) => each.names.some((name) => SPRING_TEST.test(name)));
    if (namesSpring)
        return true;
    const { owner } = type.scope;
    const isObscure = unknownSupertypeOf(program, type) ?? family.some((each) => opaqueAnnotation(program, each));
    // A `@Nested` class runs in the context of the class around it.
    const inheritsContext = owner && !type.modifiers.has('static') && mayBeSpringTest(program, owner);
    return Boolean(isObscure || inheritsContext) && isTestClass(program, type);
});

;// CONCATENATED MODULE: ./src/spring/registration/scans.ts














const TEST_COMPONENT = 'org.springframework.boot.test.context.TestComponent';
const SCANNING = [COMPONENT_SCAN, `${COMPONENT_SCAN}s`, BOOT_APPLICATION].map(sketch_sketch/* simpleName */.ct);
/** Whether a scan of its package would take the class. */
function isScannable(program, type) {
    return isIndependent(type) && hasAnnotation(program, type, ...STEREOTYPES);
}
/** The scans in the repository that do or may find the class. */
function scanRoutesOf(program, type) {
    if (!isIndependent(type))
        return [];
    const { workspace } = program.types.locator;
    const { path } = type.scope.unit.file;
    const isComponent = isScannable(program, type);
    const isNear = (file) => mayShareClasspath(workspace, file.path, path);
    const near = scanningFiles(program, undefined).filter(isNear);
    const routes = near
        .filter((file) => mayScan(program, file, type))
        .flatMap((file) => scansIn(program, file))
        .flatMap((scan) => {
        const { by, packages, excludes, includes } = scan;
        if (by === type || packages?.every((each) => !covers(each, type)))
            return [];
        if (!isComponent)
            return includes ? [possibleIn(by.scope.unit.file)] : [];
        if (scan.hasBootFilters && isLeftOutByBoot(program, type))
            return [];
        const seesIt = !isInTestSources(type) || isInTestSources(by);
        return [{ kind: 'scan', by, isCertain: packages !== undefined && !excludes && seesIt }];
    });
    const unread = [
        ...near.filter((file) => !(0,file_kinds/* isJavaPath */.E2)(file.path)),
        ...textualScans(program, undefined)
            .filter(({ file, names }) => isNear(file) && names.some((each) => covers(each, type)))
            .map(({ file }) => file)
    ];
    return isComponent ? [...routes, ...unread.map(possibleIn)] : routes;
}
function isIndependent(type) {
    return !(0,declarations/* isAbstract */.p3)(type) && !(0,declarations/* isInner */.xf)(type) && !type.scope.method;
}
function isLeftOutByBoot(program, type) {
    const { owner } = type.scope;
    return (hasAnnotation(program, type, TEST_COMPONENT, AUTO_CONFIGURATION) ||
        (owner !== undefined && isTestClass(program, owner)));
}
/** A base package may have Ant's wildcards, as in `com.*.shop`. */
function covers(base, type) {
    const escaped = base.replace(/\.\*\*?$/, '').replace(/[^\w*]/g, '\\$&');
    const pattern = escaped.replace(/\\\.\*\*|\*+/g, (stars) => (stars === '*' ? '[^.]*' : '.*'));
    return base === '' || new RegExp(`^${pattern}(\\.|$)`).test((0,declarations/* packageOf */.wg)(type));
}
/** The scanning annotations, and those that the repository composes of such. */
const scanningNames = memoised((program) => program.types.locator.withComposed(SCANNING));
const scanningFiles = memoised((program) => (0,collections/* unique */.Am)([...scanningNames(program, undefined)].flatMap((name) => filesAnnotated(program, name))));
const filesAnnotated = memoised((program, name) => {
    const annotation = new RegExp(`@[\\w.]*${name}\\b`);
    return program.types.locator.filesMentioning(name).filter(({ text }) => annotation.test(text));
});
/** `<context:component-scan>`, and scans that code starts. Any string in the file may be the package. */
const textualScans = memoised((program) => {
    const { locator } = program.types;
    const xml = readable(locator.workspace, locator.workspace.resourcesMentioning('component-scan'));
    const code = ['.scan(', 'AnnotationConfigApplicationContext("', '.setConfigLocation('].flatMap((words) => locator.workspace.filesMentioning(words));
    return [...xml, ...readable(locator.workspace, (0,collections/* unique */.Am)(code))].map((file) => ({
        file,
        names: (file.text.match(/"[\w.*,;\s]+"/g) ?? []).flatMap((each) => each.match(/[\w.*]+/g) ?? [])
    }));
});
/** The attributes of Spring's scanning annotations that have no say in where a scan starts. */
const NOT_A_PACKAGE = /^(exclude(Name|Filters)?|includeFilters|proxyBeanMethods|nameGenerator|useDefaultFilters|lazyInit)$/;
/** False where the tokens show that the file's scans start at its own package, and miss the class. */
function mayScan(program, file, type) {
    const base = soleBasePackageOf(program, file);
    return !base || `${(0,declarations/* packageOf */.wg)(type)}.`.startsWith(`${base}.`);
}
const soleBasePackageOf = memoised((program, file) => {
    if (!(0,file_kinds/* isJavaPath */.E2)(file.path))
        return undefined;
    const { packageName, types, wellFormed } = (0,sketch_sketch/* sketchOf */.Mn)(file);
    const staysAtHome = ({ name, attributes }) => SCANNING.includes((0,sketch_sketch/* simpleName */.ct)(name))
        ? Object.keys(attributes).every((each) => NOT_A_PACKAGE.test(each))
        : !scanningNames(program, undefined).has((0,sketch_sketch/* simpleName */.ct)(name));
    return wellFormed && types.every(({ annotations }) => annotations.every(staysAtHome))
        ? packageName
        : undefined;
});
const scansIn = memoised((program, file) => {
    const hasClass = (0,file_kinds/* isJavaPath */.E2)(file.path) && (0,sketch_sketch/* sketchOf */.Mn)(file).types.some(({ annotations }) => annotations.length > 0);
    const types = hasClass ? (program.types.unitOf(file)?.types ?? []) : [];
    return types
        .filter((type) => type.kind !== 'annotation')
        .flatMap((type) => scansOf(program, type));
});
function scansOf(program, by) {
    const all = allAnnotations(program, by);
    const found = all
        .filter(({ generations }) => generations === all[0]?.generations)
        .flatMap((merged) => {
        const { innermost } = merged;
        if (program.types.is(innermost.type, COMPONENT_SCAN))
            return [merged];
        if (!program.types.is(innermost.type, `${COMPONENT_SCAN}s`))
            return [];
        const repeated = innermost.attributes.get('value')?.nested ?? [];
        return repeated.map((each) => ({ ...merged, innermost: each, chain: [each] }));
    });
    // One that is written on the class replaces those behind other annotations.
    const direct = found.filter(({ chain }) => chain.length === 1);
    return (direct.length > 0 ? direct : found).map((merged) => {
        const names = attributeOf(program, merged, 'value', 'basePackages')?.values ?? [];
        const markers = classesIn(program, attributeOf(program, merged, 'basePackageClasses')?.expression);
        const packages = [
            ...names.flatMap((name) => String(name)
                .split(/[,;\s]+/)
                .filter(Boolean)),
            ...markers.flatMap(({ names }) => names.map((name) => name.replace(/(^|\.)\p{Lu}.*/u, '')))
        ];
        const isReadable = !names.includes(undefined) && !packages.some((each) => each.includes('${'));
        const { attributes } = merged.innermost;
        const filters = attributes.get('excludeFilters')?.nested ?? [];
        const isBoots = (filter) => !(0,unwritten/* isWritten */.QH)(filter) ||
            /TypeExcludeFilter|AutoConfigurationExcludeFilter/.test(filter.type.scope.unit.file.slice(filter));
        return {
            by,
            packages: isReadable ? (packages.length > 0 ? packages : [(0,declarations/* packageOf */.wg)(by)]) : undefined,
            hasBootFilters: filters.some(isBoots),
            excludes: !filters.every(isBoots) ||
                attributes.has('useDefaultFilters') ||
                attributes.has('resourcePattern'),
            includes: attributes.has('includeFilters')
        };
    });
}

;// CONCATENATED MODULE: ./src/spring/registration.ts














/** The annotations of Spring Boot's slice tests, such as `@WebMvcTest`, as they are imported. */
const SLICE = /\bspringframework\.boot\.[\w.]*test\.autoconfigure\.[\w.]*(Test|\*)\b/;
/** Every way that the repository shows for Spring to register this very class. */
const routesOf = memoised((program, type) => [
    ...namedRoutesOf(program, type),
    ...scanRoutesOf(program, type)
]);
/** Those that need no scan. */
const namedRoutesOf = memoised((program, type) => {
    if (type.placement === 'anonymous')
        return [];
    return [...memberRoutesOf(program, type), ...referenceRoutesOf(program, type)];
});
/**
 * Whether the whole repository shows that Spring registers neither the class nor a subclass. A
 * top-level component outside tests may be scanned by an application elsewhere.
 */
function isRegisteredByNothing(program, type) {
    const visited = new Set();
    const mayBeRegistered = (start) => {
        if (visited.has(start))
            return false;
        visited.add(start);
        if (start.kind === 'annotation' || isOpenToOutside(program, start))
            return true;
        const { items, unreadable } = program.usages.subtypesOf(start);
        // A test's class is not a bean, but its members and imports are registered for it.
        const isLive = (route) => !('by' in route) ||
            route.kind === 'scan' ||
            mayBeSpringTest(program, route.by) ||
            mayBeRegistered(route.by);
        return (unreadable.length > 0 ||
            namedRoutesOf(program, start).some(isLive) ||
            items.some(mayBeRegistered) ||
            routesOf(program, start).some(isLive));
    };
    return surely(program, type, () => !mayBeRegistered(type));
}
/**
 * True only on evidence that `type` is in every context that `other` is in, provided that the
 * conditions on `type` itself hold. False where nothing registers `type`.
 */
function isRegisteredWith(program, type, other) {
    const inProgress = new Set();
    const comesWith = (host) => {
        if (brings(program, host, type))
            return true;
        // A circle of imports needs a way in, and that way decides.
        if (inProgress.has(host))
            return true;
        inProgress.add(host);
        const routes = routesOf(program, host);
        const heirs = program.usages.subtypesOf(host);
        const isCovered = (route) => {
            if (route.kind === 'listed')
                return route.beside.some((each) => brings(program, each, type));
            if (route.kind === 'scan' && isSliceProof(program, host) && scans(program, route.by, type)) {
                return true;
            }
            return 'by' in route && route.by.kind !== 'annotation' && comesWith(route.by);
        };
        const isUsed = routes.length > 0 || heirs.items.length > 0;
        const result = isUsed &&
            heirs.unreadable.length === 0 &&
            routes.every(isCovered) &&
            heirs.items.every(comesWith);
        inProgress.delete(host);
        return result;
    };
    if (comesWith(other))
        return true;
    return isRegisteredByNothing(program, type) ? false : undefined;
}
function isOpenToOutside(program, type) {
    if (opaqueAnnotation(program, type))
        return true;
    const isPublished = type.placement === 'top-level' && !isInTestSources(type);
    // Spring Boot's tests find the application's class by themselves.
    const isApplication = hasAnnotation(program, type, BOOT_CONFIGURATION);
    return (isApplication ||
        (isPublished && (isScannable(program, type) || isMeantToBeExtended(program, type))));
}
/** An abstract class without subclasses here has them in other repositories. */
function isMeantToBeExtended(program, type) {
    return (0,declarations/* isAbstract */.p3)(type) && program.usages.subtypesOf(type).items.length === 0;
}
function memberRoutesOf(program, type) {
    const { owner } = type.scope;
    if (!owner || type.placement !== 'member' || !isCandidate(program, type))
        return [];
    if (hasAnnotation(program, owner, COMPONENT))
        return [{ kind: 'member', by: owner }];
    const family = [owner, ...program.usages.subtypesOf(owner).items];
    if (family.some((each) => mayBeSpringTest(program, each))) {
        // Without a list of classes, a test's context is made of its static `@Configuration` members.
        return hasAnnotation(program, type, CONFIGURATION) ? [possibleIn(type.scope.unit.file)] : [];
    }
    const heirs = family.filter((each) => hasAnnotation(program, each, COMPONENT));
    const members = heirs.map((by) => ({ kind: 'member', by }));
    // An unknown annotation may make the class around it a component.
    return members.length === 0 && opaqueAnnotation(program, owner)
        ? [possibleIn(type.scope.unit.file)]
        : members;
}
function isCandidate(program, type) {
    const isMarked = hasAnnotation(program, type, COMPONENT, COMPONENT_SCAN, IMPORT);
    return !(0,declarations/* isAbstract */.p3)(type) && (isMarked || beansIn(program, type).length > 0);
}
/** Whether Spring reads the bean methods of `type` whenever it reads those of `host`. */
function brings(program, host, type) {
    const isPassable = (each) => each === host || conditionsOn(program, each).length === 0;
    const brought = (0,collections/* reachable */.Gq)([host], (each) => (isPassable(each) ? broughtBy(program, each) : []));
    const inherits = (each) => isPassable(each) && program.types.ancestryOf(each).seen.includes(type);
    if (brought.has(type) || [...brought].some(inherits))
        return true;
    const scanners = [...brought].filter((each) => isPassable(each) && hasAnnotation(program, each, COMPONENT_SCAN));
    return scanners.some((each) => scans(program, each, type) && !isFilteredInSlices(program, each));
}
/** Its imports and members, and those of its supertypes. */
const broughtBy = memoised((program, host) => {
    const { seen } = program.types.ancestryOf(host);
    const classes = seen.filter((each) => each === host || each.kind === 'class');
    const imported = classes
        .flatMap((each) => allAnnotations(program, each))
        .filter(({ innermost }) => isImporting(program, innermost))
        .flatMap(({ innermost }) => classesNamedBy(program, innermost));
    const members = hasAnnotation(program, host, COMPONENT)
        ? classes.flatMap((each) => each.memberTypes)
        : [];
    return [...imported, ...members.filter((each) => isCandidate(program, each))];
});
function scans(program, scanner, type) {
    return routesOf(program, type).some((route) => route.kind === 'scan' && route.by === scanner && isEvident(route));
}
/** A slice test starts from the application's class, and its scan then takes only a few kinds. */
const isFilteredInSlices = memoised((program, scanner) => {
    const { locator } = program.types;
    const isSlice = ({ path, text }) => SLICE.test(text) && mayShareClasspath(locator.workspace, path, scanner.scope.unit.file.path);
    return (hasAnnotation(program, scanner, BOOT_APPLICATION) &&
        locator.filesMentioning('autoconfigure').some(isSlice));
});
/** Slices take controllers, configurers and the like, and never a plain `@Configuration`. */
function isSliceProof(program, type) {
    return (hasAnnotation(program, type, CONFIGURATION) &&
        program.types.ancestryOf(type).unseen.length === 0);
}

;// CONCATENATED MODULE: ./src/spring/modes.ts



















/** The mode that the class's annotations ask for, in every generation that it may be built with. */
const declaredModeOf = memoised((program, type) => {
    const modes = generationsAt(program, type.scope.unit).map((each) => modeIn(program, type, each));
    const full = modes.find((mode) => mode.kind === 'full');
    const unknown = modes.find((mode) => mode.kind === 'unknown');
    if (unknown || !full || modes.every((mode) => mode.kind === 'full')) {
        return unknown ?? (0,collections/* required */.mw)(modes[0]);
    }
    return {
        kind: 'unknown',
        because: 'version',
        name: `@${annotationName(full.configuration.written)}`
    };
});
/** The classes through which Spring may run the code of `type`: itself and its subclasses. */
const registrationsOf = memoised((program, type) => [type, ...program.usages.subtypesOf(type).items]
    .filter((each) => mayBeRegistered(program, each) && (each === type || !isStub(program, each)))
    .map((each) => ({ type: each, mode: effectiveModeOf(program, each) })));
/** Whether no subclass is out of sight, other than proxied ones in Kotlin or Groovy. */
function areRegistrationsKnown(program, type) {
    return areSubtypesKnown(program, type) || hasOnlyProxiedForeignSubclasses(program, type);
}
function isComponent(program, type) {
    return hasAnnotation(program, type, ...STEREOTYPES);
}
function modeIn(program, type, generation) {
    const configuration = findAnnotation(program, type, CONFIGURATION, generation);
    const opaque = opaqueAnnotation(program, type);
    if (configuration) {
        const mode = modeSetBy(program, configuration);
        // An unknown annotation further up may be the first that leads to `@Configuration`.
        const earlier = type.annotations.slice(0, type.annotations.indexOf(configuration.written));
        const rival = configuration.chain.length > 1 && opaqueAnnotation(program, { annotations: earlier });
        if (!rival || mode.kind === 'full')
            return mode;
    }
    if (opaque)
        return { kind: 'unknown', because: 'annotation', name: `@${annotationName(opaque)}` };
    const inherited = inheritedConfiguration(program, type, generation);
    const stereotype = STEREOTYPES.map((name) => findAnnotation(program, type, name, generation)).find(Boolean);
    if (stereotype)
        return { kind: 'stereotype', annotation: stereotype.written };
    if (inherited)
        return modeSetBy(program, inherited);
    const { unseenSuperclass } = program.types.ancestryOf(type);
    if (!unseenSuperclass ||
        libraryAncestryOf(program, program.types.resolve(unseenSuperclass)).isComplete) {
        return { kind: 'unannotated' };
    }
    return { kind: 'unknown', because: 'superclass', name: unseenSuperclass.name };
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
    if ((0,declarations/* isAbstract */.p3)(type) || type.kind === 'enum')
        return false;
    if (isComponent(program, type))
        return true;
    if (type.scope.method)
        return false;
    // Without an annotation of its own, a test or a class that others extend has to be named to Spring.
    const isBase = program.usages
        .subtypesOf(type)
        .items.some((sub) => !sub.scope.method && !isTestClass(program, sub)) ||
        hasOnlyProxiedForeignSubclasses(program, type);
    return !(isBase || isTestClass(program, type)) || namedRoutesOf(program, type).some(isEvident);
}
/** An unannotated subclass that code makes with `new` and never names to Spring, as tests do. */
function isStub(program, type) {
    if (isComponent(program, type))
        return false;
    const texts = program.usages.filesNaming(type).map((file) => file.text);
    const isCreated = texts.some((text) => (0,word_search/* mentions */.w)(text, `new ${type.name}`) || text.includes(`.${type.name}(`));
    return isCreated && !texts.some((text) => (0,word_search/* mentions */.w)(text, `${type.name}.class`));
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
function inheritedConfiguration(program, type, generation) {
    const { types } = program;
    const isInherited = ({ declarations }) => (declarations.at(-1)?.annotations ?? []).some((meta) => types.is(meta.type, 'java.lang.annotation.Inherited'));
    return [...types.ancestryOf(type).seen, ...librarySupertypesOf(types, type, generation)]
        .filter((each) => each.kind === 'class')
        .flatMap((each) => findAnnotation(program, each, CONFIGURATION, generation) ?? [])
        .find(isInherited);
}
/** From sketches: false only if the declared mode is not `full`. */
function mayBeProxied(screen, { annotations, file }) {
    return annotations.some((annotation) => takesSwitch(annotation)
        ? annotation.attributes.proxyBeanMethods?.join() !== 'false'
        : !isAutoConfiguration(annotation, file) &&
            screen.leadsTo(annotation, screening().configurationAnnotations, file));
}
/** From sketches: true only for the plainest shapes whose effective mode is `full`. */
function isSurelyProxied(screen, type) {
    const { file, annotations, words } = type;
    const isSprings = (written) => (0,sketch_sketch/* sketchOf */.Mn)(file).imports.some((each) => PROXYING.includes(each.name) && (0,sketch_sketch/* simpleName */.ct)(each.name) === written) && screen.locator.sketchesFor(written, file).every((each) => !each.outer);
    const [only, other] = annotations.filter(takesSwitch);
    return (only !== undefined &&
        !other &&
        isSprings(only.name) &&
        !only.attributes.proxyBeanMethods &&
        (only.name === (0,sketch_sketch/* simpleName */.ct)(CONFIGURATION) || annotations.length === 1) &&
        !(0,lombok_annotations/* mayBeClosedByLombok */.su)(type) &&
        words.includes('class') &&
        !words.includes('abstract') &&
        !mayHaveEarlyTrigger(screen, type));
}
function takesSwitch({ name }) {
    return PROXYING.some((each) => (0,sketch_sketch/* simpleName */.ct)(each) === (0,sketch_sketch/* simpleName */.ct)(name));
}
/** Its meta-annotation is `@Configuration`, which Spring Boot's own repository shows. */
function isAutoConfiguration({ name }, file) {
    const { imports, packageName } = (0,sketch_sketch/* sketchOf */.Mn)(file);
    const imported = imports.findLast((each) => (0,sketch_sketch/* simpleName */.ct)(each.name) === name);
    return (imported?.name ?? `${packageName}.${name}`) === AUTO_CONFIGURATION;
}

;// CONCATENATED MODULE: ./src/spring/injection.ts








/** Whether the class's instances evidently come from the container. */
function isManaged(program, type) {
    return isComponent(program, type) || beansIn(program, type).length > 0;
}
function isWithinManagedClass(program, type) {
    return (0,declarations/* enclosingTypes */.KX)(type).some((each) => isManaged(program, each));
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
        const values = [...given, ...valuesAssignedTo(program, variable)];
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
    if (hasAnnotation(program, variable, catalogue_VALUE, ...INJECTING))
        return true;
    if (method)
        return isInjectedMethod(program, method) || isPassedToSuper(program, variable, method);
    // A record's components stand for the parameters of its constructor.
    return owner.kind === 'record' && !(0,declarations/* isStatic */.Nh)(variable) && isManaged(program, owner);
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
    const assigned = valuesAssignedTo(program, variable);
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
    if (!(0,declarations/* isPrivate */.Gw)(method) || isInjectedMethod(program, method))
        return [];
    const index = method.parameters.indexOf(variable);
    return program.usages.callersOf(method).items.map((call) => call.arguments[index]);
}
/** Leaves out a setter or constructor from Lombok that neither Spring nor any code calls. */
function valuesAssignedTo(program, variable) {
    return assignmentsTo(program.types, variable).filter((value) => {
        const method = value?.kind === 'name' ? value.scope.method : undefined;
        if (method?.origin !== 'lombok' || isInjectedMethod(program, method))
            return true;
        return method.kind === 'method' && program.usages.callersOf(method).items.length > 0;
    });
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
        .items.flatMap(declarations/* constructorsOf */.NS)
        .filter((each) => isInjectedMethod(program, each))
        .some(({ parameters }) => parameters.some((each) => each.type && sameType(program.types, each.type, type)));
}
function isInjectedMethod(program, method) {
    if (beanOf(program, method) || hasAnnotation(program, method, ...INJECTING))
        return true;
    const constructors = (0,declarations/* constructorsOf */.NS)(method.owner);
    return constructors.length === 1 && constructors[0] === method && isManaged(program, method.owner);
}

;// CONCATENATED MODULE: ./src/spring/fallbacks.ts





/** The methods of a bean factory that ask for a bean by name or type. */
const LOOK_UPS = /^(contains(Local)?Bean(Definition)?|getBean(Provider|NamesForType|sOfType)?)$/;
const TAKES_FALLBACK = /^(getIfAvailable|getIfUnique|orElseGet|requireNonNullElseGet)$/;
/** Whether the call runs only after the container was asked for that bean, and did not have it. */
function isFallbackOfLookUp(program, call, bean) {
    if (call.timing === 'always' && call.scope.method.body.tries.length === 0)
        return false;
    const isLookUp = (expression) => looksUp(program, expression, bean, new Set());
    // `provider.getIfAvailable(this::pool)`
    const use = (call.isReference ? call : call.lambda)?.use;
    const taker = use?.kind === 'argument' && use.of.kind === 'call' ? use.of : undefined;
    if (taker &&
        TAKES_FALLBACK.test(taker.name) &&
        [taker.receiver, taker.arguments[0]].some(isLookUp)) {
        return true;
    }
    return (call.guards.some((guard) => showsAbsence(guard, isLookUp, call.scope.unit.file)) ||
        followsFailure(call, isLookUp));
}
function showsAbsence({ condition, holds }, isLookUp, file) {
    if (condition.kind !== 'operation') {
        const asksIfEmpty = condition.kind === 'call' && condition.name === 'isEmpty';
        const asksIfThere = condition.kind !== 'call' || /^(contains\w+|isPresent)$/.test(condition.name);
        return (holds ? asksIfEmpty : asksIfThere) && isLookUp(condition);
    }
    // Operands come as a flat list, so `a != null && b` has three of them and two operators.
    const { operator, operands } = condition;
    const signs = operator.split(' ');
    const comparisons = signs.filter((sign) => sign !== '&&' && sign !== '||' && sign !== '!');
    const isNone = (each) => each?.kind === 'literal' && /^(null|0)$/.test(file.slice(each));
    if (comparisons.length > 1)
        return false;
    return operands.some((operand, index) => {
        if (!isNone(operands[index - 1]) && !isNone(operands[index + 1])) {
            const isLogical = signs.length > comparisons.length;
            return (isLogical &&
                showsAbsence({ condition: operand, holds: holds !== (operator === '!') }, isLookUp, file));
        }
        // `pool == null`, `names.length > 0`
        return (holds ? ['=='] : ['!=', '>']).includes(comparisons[0] ?? '') && isLookUp(operand);
    });
}
/** `try { return context.getBean(…); } catch (…) { … }`, with the call in or after the catch clause. */
function followsFailure(call, isLookUp) {
    const { tries, calls, locals } = call.scope.method.body;
    return tries.some(({ guarded, caught }) => {
        const lookUps = calls.filter((each) => (0,source_file/* encloses */.t$)(guarded, each) && each.name === 'getBean' && isLookUp(each));
        const isInClause = locals.some((local) => caught.some((type) => (0,source_file/* encloses */.t$)(local, type)) && (0,source_file/* encloses */.t$)(local.visibleIn, call));
        const isAfterExit = caught.length > 0 &&
            call.start > guarded.end &&
            lookUps.some(({ use }) => use?.kind === 'returned');
        return lookUps.length > 0 && (isInClause || isAfterExit);
    });
}
/** Whether the value is, or is made from, the container's answer about the bean. */
function looksUp(program, expression, bean, visited) {
    const { types } = program;
    const { returnType } = bean.method;
    const follow = (next) => looksUp(program, next, bean, visited);
    const takesBean = (type) => returnType !== undefined &&
        isSubtype(types, types.resolve(returnType), types.resolve(type)) === true;
    if (expression?.kind === 'cast')
        return follow(expression.operand);
    if (expression?.kind === 'call') {
        const [first] = expression.arguments;
        const helper = program.calls.methodOf(expression);
        const asks = LOOK_UPS.test(expression.name) || helper?.body.calls.some(({ name }) => LOOK_UPS.test(name));
        const namesBean = (argument) => argument.kind === 'class-literal'
            ? takesBean(argument.type)
            : bean.names.includes(String(springValueOf(program, argument)));
        if (first && asks)
            return namesBean(first);
        if (!helper)
            return follow(expression.name === 'ofNullable' ? first : expression.receiver);
        if (visited.has(helper))
            return false;
        visited.add(helper);
        return helper.body.returned.some(follow);
    }
    const variable = expression && variableOf(types, expression);
    if (!variable)
        return expression?.kind === 'member' && follow(expression.of);
    if (visited.has(variable))
        return false;
    visited.add(variable);
    const injected = injectionPointBehind(program, expression)?.type;
    if (injected)
        return [injected, ...injected.arguments].some(takesBean);
    return [variable.initializer, ...assignmentsTo(types, variable)].some(follow);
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
    // A getter from Lombok hands out the one object that its field holds.
    if (method.origin === 'lombok')
        return undefined;
    // `Config::pool` leaves open which instance it is called on.
    if (target.via === 'type' && !(0,declarations/* isStatic */.Nh)(method))
        return undefined;
    const isOnValue = target.via === 'value' && call.receiver;
    if (isOnValue && !isFromContainer(program, call.receiver))
        return undefined;
    const isDispatched = !(0,declarations/* isStatic */.Nh)(method) && target.via !== 'super';
    const running = isDispatched ? registrationsRunning(program, call, target) : [];
    const beanIn = ({ type }) => beanOf(program, implementationIn(program.types, type, method));
    const variants = (0,collections/* unique */.Am)(running.flatMap((each) => beanIn(each) ?? []));
    const bean = beanOf(program, method) ?? variants[0];
    if (!bean || buildsOwnBean(program, call, target, bean))
        return undefined;
    const shared = running.filter((each) => (beanIn(each)?.scope.kind ?? 'prototype') !== 'prototype');
    const isPrototype = running.length > 0 ? shared.length === 0 : bean.scope.kind === 'prototype';
    const found = isPrototype ? undefined : bypassOf(program, target, bean, shared);
    const isHarmless = found && (isFallbackOfLookUp(program, call, bean) || isInPlainTest(program, call, bean));
    const bypass = isHarmless ? undefined : found;
    const doubt = bypass && (bypass.doubt ?? doubtAboutCall(program, call, target, bean));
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
        (0,declarations/* enclosingMethods */.zP)(call.scope.method).some((caller) => caller.name === bean.method.name &&
            (target.via === 'super' || beanOf(program, caller) !== undefined) &&
            ((0,declarations/* isStatic */.Nh)(bean.method) ||
                bean.method.origin === 'library' ||
                program.types.ancestryOf(caller.owner).seen.includes(bean.method.owner))));
}
/** Leaves out a subclass that overrides the calling method and never calls it with `super`. */
function registrationsRunning(program, call, target) {
    const caller = (0,declarations/* enclosingMethods */.zP)(call.scope.method).find((each) => each.owner === target.type);
    return registrationsOf(program, target.type).filter(({ type }) => {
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
    if ((0,declarations/* isStatic */.Nh)(bean.method))
        return { kind: 'static', registrations: [] };
    const all = registrationsOf(program, target.type);
    // An anonymous or local class is made with `new`.
    if (all.length === 0 && target.type.scope.method)
        return undefined;
    if (all.length === 0 && isTestClass(program, target.type))
        return undefined;
    if (target.via === 'super')
        return { kind: 'super', registrations: [] };
    if (all.length === 0) {
        if (hasOnlyProxiedForeignSubclasses(program, target.type))
            return undefined;
        return {
            kind: 'unproxied',
            registrations: [],
            doubt: { kind: areRegistrationsKnown(program, target.type) ? 'no-subclass' : 'unsearched' }
        };
    }
    const doubtIn = ({ type, mode }) => {
        if (mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional)) {
            return { kind: 'mode' };
        }
        const mayBeBase = !isComponent(program, type) && !areRegistrationsKnown(program, type);
        return mayBeBase ? { kind: 'unsearched' } : undefined;
    };
    const registrations = running
        .filter(({ mode }) => mode.kind !== 'full')
        .sort((a, b) => Number(doubtIn(a) !== undefined) - Number(doubtIn(b) !== undefined));
    if (registrations[0]) {
        return { kind: 'unproxied', registrations, doubt: doubtIn(registrations[0]) };
    }
    // The generated subclass cannot override what its package cannot see.
    const blind = running.filter(({ type }) => !(0,declarations/* isPrivate */.Gw)(bean.method) && !isVisibleIn(bean.method, type));
    return blind.length > 0 ? { kind: 'package-private', registrations: blind } : undefined;
}
function doubtAboutCall(program, call, target, bean) {
    if (bean.scope.kind === 'unknown')
        return { kind: 'scope' };
    const [rival] = target.rivals;
    if (rival)
        return { kind: 'inherited-name', supertype: rival.name };
    if (!isBeanInEveryGeneration(program, target, bean))
        return { kind: 'version' };
    const isOutside = (0,declarations/* isStatic */.Nh)(bean.method) && !isWithinManagedClass(program, call.scope.owner);
    return isOutside ? { kind: 'outside-spring' } : undefined;
}
function isBeanInEveryGeneration(program, { type }, { definition }) {
    return (definition.origin !== 'library' ||
        generationsAt(program, type.scope.unit).every((generation) => libraryMethodsOf(program.types, type, generation).some(({ name }) => name === definition.name)));
}
/** A unit test that calls a static bean method has no container to bypass. */
function isInPlainTest(program, { scope }, { method }) {
    const around = (0,declarations/* enclosingTypes */.KX)(scope.owner);
    if (!(0,declarations/* isStatic */.Nh)(method) ||
        around.some((each) => isComponent(program, each) || mayBeSpringTest(program, each))) {
        return false;
    }
    const isHelper = isInTestSources(scope.owner) && !isWithinManagedClass(program, scope.owner);
    return isHelper || isTestClass(program, scope.owner);
}
/** From sketches: false only if no call in the file has a `bypass`. */
function mayBypassContainer(screen, file) {
    // The commonest shape by far: a plain `@Configuration` that nothing extends.
    const surelyIntercepts = (type, name) => type.supertypes.length === 0 &&
        isSurelyProxied(screen, type) &&
        !type.methods.some((each) => each.name === name && each.words.includes('static')) &&
        screen.locator.subtypesOf(type).length === 0;
    return [...screen.calledBeanMethods(file)].some(([name, hosts]) => hosts.some((host) => !surelyIntercepts(host, name)));
}

;// CONCATENATED MODULE: ./src/java/library/calls.ts






/** The static type of an expression, also along a chain of calls to libraries. */
const typeOfValue = memoised((program, value) => {
    const known = program.calls.typeOf(value);
    if (known)
        return known;
    if (value.kind !== 'call') {
        const initializer = variableOf(program.types, value)?.initializer;
        return initializer?.kind === 'call' && initializer.end <= value.start
            ? typeOfValue(program, initializer)
            : undefined;
    }
    const methods = value.isReference ? [] : libraryMethodsCalledBy(program, value);
    if (methods.length === 0)
        return undefined;
    if (methods.every(({ returns }) => returns === 'self'))
        return receiverTypeOf(program, value);
    const name = agreed(methods.map(({ returnType }) => returnType));
    if (name === undefined)
        return undefined;
    return BOXES.has(name)
        ? typeNamed(name, 'primitive')
        : { ...typeNamed(name), from: value.scope.unit };
});
/** The facts of what the call runs, one for each possible generation. Empty where they are not known. */
function libraryMethodsCalledBy(program, call) {
    const type = receiverTypeOf(program, call);
    return type ? libraryMethodsOn(program, type, call.name) : [];
}
function libraryMethodsOn(program, type, name) {
    if (type.kind !== 'class' || type.dimensions > 0)
        return [];
    const lineages = lineagesOf(program, type);
    if (!lineages.every(({ isComplete }) => isComplete))
        return [];
    // A generation without the method is not the one that the code compiles with.
    return lineages.flatMap(({ types }) => types.find(({ methods }) => methods.has(name))?.methods.get(name) ?? []);
}
function receiverTypeOf(program, { receiver, name, scope }) {
    const { types } = program;
    if (receiver && receiver.kind !== 'super') {
        const named = receiver.kind === 'name' || receiver.kind === 'member'
            ? typeNamedBy(types, receiver)
            : undefined;
        return named ?? typeOfValue(program, receiver);
    }
    const owners = [
        typeOfDeclaration(scope.owner),
        ...(receiver ? [] : staticImportOwners(types, name, scope))
    ];
    return owners.find((type) => libraryMethodsOn(program, type, name).length > 0);
}

;// CONCATENATED MODULE: ./src/java/resolve/origins.ts




const originsOf = memoised((program, root) => {
    const sources = [...(0,collections/* reachable */.Gq)([root], (each) => sourcesOf(program, each) ?? [])];
    return sources.filter((each) => !('body' in each) && (sourcesOf(program, each) === undefined || isFilledElsewhere(each)));
});
/** The methods of the repository that the call may run. Empty for a library's. */
function implementationsOf({ calls, usages }, call) {
    const target = calls.targetOf(call);
    const written = target?.methods.filter((method) => method.origin !== 'library') ?? [];
    const overrides = written
        .filter((method) => target?.via !== 'super' && !(0,declarations/* isPrivate */.Gw)(method) && !(0,declarations/* isStatic */.Nh)(method))
        .flatMap((method) => usages.redeclarationsOf(method));
    return (0,collections/* unique */.Am)([...written, ...overrides]);
}
/** Undefined where the trail ends. */
const sourcesOf = memoised((program, source) => {
    if ('body' in source)
        return source.body.returned;
    if ('annotations' in source) {
        const values = [source.initializer, ...assignmentsTo(program.types, source)];
        return values.filter((value) => value !== undefined);
    }
    switch (source.kind) {
        case 'cast':
            return [source.operand];
        case 'choice':
            return source.branches;
        case 'call': {
            const methods = source.isReference ? [] : implementationsOf(program, source);
            return methods.some((each) => each.hasBody) ? methods : undefined;
        }
        default: {
            const variable = variableOf(program.types, source);
            return variable && [variable];
        }
    }
});
/** A parameter, or a field that holds its default until something sets it. */
function isFilledElsewhere(source) {
    if (!('annotations' in source) || source.kind === 'local' || source.initializer)
        return false;
    const isComponent = source.scope.owner?.kind === 'record';
    return source.kind !== 'field' || isComponent || !source.modifiers.has('final');
}

;// CONCATENATED MODULE: ./src/java/resolve/flow.ts






// Where variables are read, and which methods take an argument.
/** The repository's methods or constructors that may take the arguments. */
function takersOf(program, of) {
    if (of.kind === 'call')
        return implementationsOf(program, of);
    const type = program.types.declarationAt(of.type);
    return type ? (0,declarations/* constructorsOf */.NS)(type).filter((each) => acceptsCount(each, of.arguments.length)) : [];
}
const mentionIndexes = new WeakMap();
/** Every expression that reads the variable, within its method or class. */
function readsOf(program, variable) {
    const { method, owner } = variable.scope;
    const methods = variable.kind === 'field' ? (owner?.methods ?? []) : method ? [method] : [];
    return mentioning(methods, variable.name).flatMap((each) => readsIn(program, each, variable));
}
function readsIn({ types }, method, variable) {
    return (mentionsIn(method).get(variable.name) ?? []).filter((each) => each.use?.kind !== 'overwritten' && variableOf(types, each) === variable);
}
/** By name, each `x`, `this.x` and `Type.x` that stands in the method. */
function mentionsIn(method) {
    return (0,collections/* cached */.PO)(mentionIndexes, method, () => {
        const all = (0,declarations/* methodsWithin */.qR)(method).flatMap(({ body }) => [
            ...body.names,
            ...[...body.selves, ...body.names].flatMap(({ use }) => use?.kind === 'selected' && use.of.kind === 'member' ? [use.of] : [])
        ]);
        return (0,collections/* groupBy */.$z)(all, ({ name }) => name);
    });
}
/** The start of `a.b().c`: `a`, or a call without a receiver. */
function flow_rootOf(expression) {
    if (expression.kind === 'member' && expression.of.kind !== 'this')
        return flow_rootOf(expression.of);
    if (expression.kind === 'cast')
        return flow_rootOf(expression.operand);
    return expression.kind === 'call' && expression.receiver
        ? flow_rootOf(expression.receiver)
        : expression;
}

;// CONCATENATED MODULE: ./src/fixes/proof/code.ts












// Code: does all else still work? These are about the call's own place. What a new parameter or
// field does to other code is in code/.
function canBeNamed(program, { type }, host) {
    return canSpell(program, type, (0,declarations/* scopeOf */.Od)(host))
        ? YES
        : no('unnameable-type', `${code(typeText(type))} has a type variable or is out of reach here. Inject the bean under its concrete type.`);
}
/** `() -> pool` is a `Supplier` but, unlike `() -> pool()`, not a `Runnable`. */
function canVariableStandHere(program, { replaced, bean }) {
    const lambda = replaced.use?.kind === 'lambda-body' ? replaced.use.of : undefined;
    const functions = [replaced.isReference ? replaced : undefined, lambda];
    return functions.every((each) => !each || mustYieldValue(program, each))
        ? YES
        : no('unknown-function-type', `The function's result may be unused, and then a variable in place of ${code(callOf(bean))} does not compile.`);
}
/** Java refuses a `catch` of a checked exception that nothing throws. */
function leavesNoCatchOrphaned(program, { replaced }) {
    const { body } = replaced.scope.method;
    // An anonymous class's initialiser throws into the method around it.
    const around = (0,declarations/* enclosingMethods */.zP)(replaced.scope.method)
        .flatMap((each) => each.body.tries)
        .filter(({ guarded }) => (0,source_file/* encloses */.t$)(guarded, replaced));
    const mayThrow = (call) => {
        const method = program.calls.methodOf(call);
        return !method || method.origin === 'library' || method.thrown.length > 0;
    };
    if (around.length === 0 ||
        !body.calls.some((call) => (0,source_file/* encloses */.t$)(replaced, call) && mayThrow(call))) {
        return YES;
    }
    const mayGoToo = (call) => body.calls.some((other) => beanCallOf(program, other) && ((0,source_file/* encloses */.t$)(other, call) || call.receiver === other));
    const isStillThrown = (block, caught) => body.calls
        .filter((other) => other.timing !== 'later' && !mayGoToo(other))
        .filter((other) => body.tries.findLast(({ guarded }) => (0,source_file/* encloses */.t$)(guarded, other)) === block)
        .flatMap((other) => program.calls.methodOf(other)?.thrown ?? [])
        .some((type) => isSubtype(program.types, program.types.resolve(type), program.types.resolve(caught)));
    const orphan = around
        .flatMap((block) => block.caught.filter((caught) => !isStillThrown(block, caught)))
        .find((caught) => !isAlwaysCatchable(program, caught));
    return orphan
        ? no('orphaned-catch', `Without the call, nothing may be left to throw the ${code(typeText(orphan))} that is caught here. Inject the bean and remove that ${code('catch')}.`)
        : YES;
}
function isAlwaysCatchable(program, type) {
    return (program.types.is(type, 'java.lang.Exception', 'java.lang.Throwable') ||
        isOneOf(program, type, ['java.lang.RuntimeException', 'java.lang.Error']));
}
function mustYieldValue(program, { use }) {
    if (use?.kind === 'initializer')
        return yieldsValue(program, use.variable.type);
    if (use?.kind === 'cast' || use?.kind === 'returned')
        return yieldsValue(program, use.type);
    if (use?.kind !== 'argument')
        return false;
    const { of, index } = use;
    const lists = takersOf(program, of).map((each) => each.parameters);
    const created = of.kind === 'new' ? program.types.declarationAt(of.type) : undefined;
    if (created?.kind === 'record')
        lists.push(created.fields.filter((each) => !(0,declarations/* isStatic */.Nh)(each)));
    if (lists.length > 0) {
        return lists.every((list) => yieldsValue(program, (list[index] ?? list.at(-1))?.type));
    }
    const methods = of.kind === 'call' ? libraryMethodsCalledBy(program, of) : [];
    return methods.length > 0 && methods.every((each) => each.takesOnlyValueFunctions);
}
function yieldsValue(program, type) {
    if (!type)
        return false;
    const resolved = { ...program.types.resolve(type), dimensions: 0 };
    const declaration = program.types.declarationOf(resolved);
    if (!declaration) {
        const facts = factsOf(program, resolved);
        return facts.length > 0 && facts.every(({ functional }) => functional?.returnsValue);
    }
    const abstract = program.types
        .ancestryOf(declaration)
        .seen.flatMap((each) => each.methods.filter((method) => !method.hasBody));
    const inherited = lineagesOf(program, resolved).flatMap(({ types }) => types.flatMap(({ functional }) => functional ?? []));
    const verdicts = [
        ...abstract.map(({ returnType }) => returnType?.name !== 'void'),
        ...inherited.map((each) => each.returnsValue)
    ];
    return (0,declarations/* isInterface */.S2)(declaration) && verdicts.length > 0 && verdicts.every(Boolean);
}

;// CONCATENATED MODULE: ./src/spring/application.ts







/** The hooks that a post-processor implements. */
const HOOKS = [
    'postProcessBeanDefinitionRegistry',
    'postProcessBeanFactory',
    'postProcessBeforeInitialization',
    'postProcessAfterInitialization'
];
/**
 * An application has a handful of post-processors. With more it is a framework, such as Spring Boot
 * itself, and what they need leads through thousands of files.
 */
const MAX_POST_PROCESSOR_FILES = 30;
/** The files that may be on one class path with a module, and so in one context with its beans. */
class Application {
    program;
    anchor;
    /** The same application, with its beans searched for everywhere. */
    entire;
    sources;
    views = new Map();
    isFramework = (0,collections/* lazy */.RZ)(() => this.sourcesMentioning(...HOOKS).length > MAX_POST_PROCESSOR_FILES);
    constructor(program, 
    /** Any file of the module. */
    anchor, 
    /** If given, beans are searched for only in the anchor's folder. */
    entire) {
        this.program = program;
        this.anchor = anchor;
        this.entire = entire ?? this;
        this.sources = entire?.sources ?? new Map();
    }
    /** Whether a bean that no search finds is not in the repository. */
    get seesAllBeans() {
        return !this.isNarrowed;
    }
    get isNarrowed() {
        return this.entire !== this;
    }
    /** Narrowed to the file's folder where it has too many post-processors to follow. */
    seenFrom(file) {
        if (!this.isFramework())
            return this;
        const folder = external_node_path_.posix.dirname(file.path);
        return (0,collections/* cached */.PO)(this.views, folder, () => new Application(this.program, file, this));
    }
    /** Where to search for beans that are marked with one of these annotations. */
    beanFiles(annotations) {
        const { workspace } = this.program.types.locator;
        const files = this.isNarrowed
            ? readable(workspace, workspace.filesIn(external_node_path_.posix.dirname(this.anchor.path)))
            : this.sourcesMentioning(...annotations);
        return files.filter(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path));
    }
    includes(path) {
        return mayShareClasspath(this.program.types.locator.workspace, this.anchor.path, path);
    }
    /** Java, Kotlin and Groovy. */
    sourcesMentioning(...words) {
        const { locator } = this.program.types;
        const search = (word) => locator.filesMentioning(word).filter(({ path }) => this.includes(path));
        return (0,collections/* unique */.Am)(words.flatMap((word) => (0,collections/* cached */.PO)(this.sources, word, () => search(word))));
    }
    resourcesMentioning(...words) {
        const { workspace } = this.program.types.locator;
        const paths = words.flatMap((word) => workspace.resourcesMentioning(word));
        return readable(workspace, (0,collections/* unique */.Am)(paths).filter((path) => this.includes(path)));
    }
    /** Whether a source or a resource has one of the words. */
    mentions(...words) {
        return this.sourcesMentioning(...words).length + this.resourcesMentioning(...words).length > 0;
    }
    typesInFilesMentioning(...words) {
        return this.sourcesMentioning(...words)
            .filter(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path))
            .flatMap((file) => (0,sketch_sketch/* sketchOf */.Mn)(file).types);
    }
    /** These simple names of annotations, and those of the application's own that carry one. */
    withComposed(annotations) {
        return this.program.types.locator.withComposed(annotations, ({ path }) => this.includes(path));
    }
}
const applications = memoised(() => new Map());
function applicationOf(program, file) {
    const classpath = classpathOf(program.types.locator.workspace, file.path);
    const known = applications(program, undefined);
    return (0,collections/* cached */.PO)(known, classpath, () => new Application(program, file)).seenFrom(file);
}
/** Makes a query remember its answer for each application and key. */
function perApplication(query) {
    const answers = new WeakMap();
    return (application, key) => (0,collections/* cached */.PO)((0,collections/* cached */.PO)(answers, application, () => new Map()), key, () => query(application, key));
}

;// CONCATENATED MODULE: ./src/java/library/type-arguments.ts




/**
 * The type arguments with which the type extends the named one, such as a `FactoryBean`'s product.
 * Undefined where it does not, or does so raw, or the generations disagree. An argument that no
 * source spells out has `NO_SPAN`, and one from a library has a qualified name.
 */
function typeArgumentsAs({ types }, reference, supertypeName) {
    const [first, ...others] = generationsAt({ types }, reference.scope.unit).map((generation) => argumentsIn(types, reference, supertypeName, generation, new Set()));
    const agrees = (other) => first?.every((each, index) => other?.[index] && sameType(types, each, other[index])) ?? false;
    return first && first.length > 0 && others.every(agrees) ? first : undefined;
}
function argumentsIn(types, reference, wanted, generation, visited) {
    const type = types.resolve(reference);
    if (type.kind !== 'class' || type.dimensions > 0)
        return undefined;
    if (type.names.includes(wanted))
        return reference.arguments;
    const facts = type.names.length === 1 ? libraryType(type.names[0] ?? '', generation) : undefined;
    const declaration = types.declarationOf(type) ?? (facts && declarationOfLibrary(facts, generation));
    if (!declaration || visited.has(declaration))
        return undefined;
    visited.add(declaration);
    const { typeParameters, supertypes } = declaration;
    for (const supertype of supertypes) {
        const found = argumentsIn(types, supertype, wanted, generation, visited);
        if (!found)
            continue;
        const substituted = found.map((each) => substitute(each, typeParameters, reference.arguments));
        return substituted.every((each) => each !== undefined) ? substituted : undefined;
    }
    return undefined;
}
/** Undefined where a type variable has no value. */
function substitute(type, variables, values) {
    if (variables.includes(type.name)) {
        const value = values[variables.indexOf(type.name)];
        if (!value || type.dimensions === 0)
            return value;
        return { ...value, ...unwritten/* NO_SPAN */.vI, dimensions: value.dimensions + type.dimensions };
    }
    const substituted = type.arguments.map((each) => substitute(each, variables, values));
    if (!substituted.every((each) => each !== undefined))
        return undefined;
    const isSame = substituted.every((each, index) => each === type.arguments[index]);
    return isSame ? type : { ...type, ...unwritten/* NO_SPAN */.vI, arguments: substituted };
}

;// CONCATENATED MODULE: ./src/java/sketch/constants.ts


/** The value of a string literal that has no escape. */
function plainString(token) {
    return /^"([^"\\]*)"$/.exec(token)?.[1];
}
/**
 * The strings that the value of an annotation in or on the type may hold, if it is made of plain
 * literals and of constants that are set to one. Undefined where only a parse can tell.
 */
function sketchedStrings(locator, value, within) {
    const elements = [[]];
    for (const token of value.filter((each) => each !== '{' && each !== '}')) {
        if (token === ',')
            elements.push([]);
        else
            elements.at(-1)?.push(token);
    }
    const strings = elements
        .filter((tokens) => tokens.length > 0)
        .flatMap((tokens) => {
        const isName = tokens.every((token) => token === '.' || (0,sketch_tokens/* isWord */.Jg)(token));
        return isName ? initialisersOf(locator, tokens.join(''), within) : [tokens.join(' ')];
    })
        .map(plainString);
    return strings.every((each) => each !== undefined) ? strings : undefined;
}
/** What the name is set to in each type that may declare it, or else the name itself. */
function initialisersOf(locator, written, within) {
    const name = (0,sketch_sketch/* simpleName */.ct)(written);
    const qualifier = written.slice(0, -name.length - 1);
    const mayBeImported = (0,sketch_sketch/* sketchOf */.Mn)(within.file).imports.some((each) => each.isStatic && (each.isWildcard || (0,sketch_sketch/* simpleName */.ct)(each.name) === name));
    if (!qualifier && mayBeImported)
        return [written];
    const homes = qualifier ? locator.sketchesFor(qualifier, within.file) : (0,sketch_sketch/* withOuters */.b3)(within);
    const values = homes
        .flatMap((type) => locator.withSupertypes(type))
        .flatMap(({ constants }) => constants.filter((each) => each.name === name))
        .map(({ value }) => value);
    return values.length > 0 ? values : [written];
}

;// CONCATENATED MODULE: ./src/support/patterns.ts
/** The source of a regular expression that matches just this text. */
function asPattern(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

// EXTERNAL MODULE: ./src/java/sketch/shapes.ts
var shapes = __webpack_require__(3675);
;// CONCATENATED MODULE: ./src/spring/screen.ts




/**
 * Answers from tokens alone which bean methods a file may declare and call. "No" is always right;
 * "yes" may not be. What Spring makes of them is asked beside the rule in question, which is why
 * some files here have a function that takes a screen next to the one that takes a program.
 */
class Screen {
    locator;
    names = new Map();
    called = new Map();
    metas = new Map();
    variables = new Map();
    beanAnnotations;
    beanTypes;
    constructor(locator) {
        this.locator = locator;
    }
    /** Told the simple names of all that lead to `@Bean`, it need not look other annotations up. */
    learnBeanAnnotations(names) {
        this.beanAnnotations = names;
    }
    /** The same for the types that have bean methods. */
    learnBeanTypes(names) {
        this.beanTypes = names;
    }
    /** The names of the bean methods that the type declares or inherits. */
    beanMethodNames(type) {
        return (0,collections/* cached */.PO)(this.names, type, () => {
            const methods = this.locator
                .withSupertypes(type)
                .flatMap(({ methods, file }) => methods.filter((method) => this.mayCarryBean(method, file)));
            return new Set([
                ...methods.map((method) => method.name),
                ...this.libraryBeanMethodNames(type)
            ]);
        });
    }
    /** Those that the type itself declares, overrides included. */
    beanMethodsOf(type) {
        return type.methods.filter(({ name }) => this.beanMethodNames(type).has(name));
    }
    typesWithBeans(file) {
        return (0,sketch_sketch/* sketchOf */.Mn)(file).types.filter((type) => this.beanMethodNames(type).size > 0);
    }
    /** By name, the types whose bean method the file may be calling. */
    calledBeanMethods(file) {
        return (0,collections/* cached */.PO)(this.called, file, () => {
            const found = new Map();
            for (const type of (0,sketch_sketch/* sketchOf */.Mn)(file).types) {
                const calls = type.calls.filter(({ receiver }) => this.mayLeadToBeans(receiver, file));
                for (const [receiver, group] of (0,collections/* groupBy */.$z)(calls, (call) => call.receiver)) {
                    const names = new Set(group.map(({ name }) => name));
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
    /** Whether the file has or inherits a variable through which bean methods can be called. */
    mayHoldBeanClass(file) {
        return this.locator.withSupertypeFiles(file).some((from) => [...this.variablesIn(from).values()]
            .flat()
            .flatMap(({ type }) => this.beanTypesFor(type, from))
            .some((type) => this.beanMethodNames(type).size > 0));
    }
    mayCarryBean({ annotations }, file) {
        return annotations.some((each) => this.beanAnnotations?.has((0,sketch_sketch/* simpleName */.ct)(each.name)) !== false &&
            this.leadsTo(each, screening().beanAnnotations, file));
    }
    mayHaveBeans(written) {
        return written === shapes/* SELF */.T || this.beanTypes?.has((0,sketch_sketch/* simpleName */.ct)(written)) !== false;
    }
    beanTypesFor(written, file) {
        return this.mayHaveBeans(written) ? this.locator.sketchesFor(written, file) : [];
    }
    /** By name, those that may be handed an object with bean methods. */
    variablesIn(file) {
        const isRelevant = ({ origin, type }) => origin === 'inferred' || (origin !== 'new' && this.mayHaveBeans(type));
        return (0,collections/* cached */.PO)(this.variables, file, () => (0,collections/* groupBy */.$z)((0,sketch_sketch/* sketchOf */.Mn)(file).variables.filter(isRelevant), ({ name }) => name));
    }
    mayLeadToBeans(receiver, file) {
        return (this.mayHaveBeans(receiver) ||
            this.locator
                .withSupertypeFiles(file)
                .some((each) => this.variablesIn(each).has((0,sketch_sketch/* simpleName */.ct)(receiver))));
    }
    /** Simple ones, at any depth. */
    supertypeNames(type) {
        return this.locator.withSupertypes(type).flatMap(({ supertypes }) => supertypes.map(sketch_sketch/* simpleName */.ct));
    }
    libraryBeanMethodNames(type) {
        return this.supertypeNames(type).flatMap((name) => screening().beanMethodNames.get(name) ?? []);
    }
    /** Whether the annotation, or one of its meta-annotations at any depth, has one of the names. */
    leadsTo({ name }, names, file) {
        if (names.has((0,sketch_sketch/* simpleName */.ct)(name)))
            return true;
        const metasOf = ({ annotations, file: from }) => annotations.flatMap((meta) => this.locator.sketchesFor(meta.name, from));
        return this.locator.sketchesFor(name, file).some((type) => {
            const implied = (0,collections/* cached */.PO)(this.metas, type, () => {
                const all = [...(0,collections/* reachable */.Gq)([type], metasOf)].flatMap((each) => each.annotations);
                return new Set(all.map((meta) => (0,sketch_sketch/* simpleName */.ct)(meta.name)));
            });
            return [...implied].some((each) => names.has(each));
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
    typesOfReceiver(receiver, within, names) {
        const { locator } = this;
        if (receiver === shapes/* SELF */.T) {
            return [...(0,sketch_sketch/* withOuters */.b3)(within), ...this.staticallyImported(within.file, names)];
        }
        const files = locator.withSupertypeFiles(within.file);
        const typesOf = (name, file) => (this.variablesIn(file).get((0,sketch_sketch/* simpleName */.ct)(name)) ?? []).map(({ type }) => type);
        // `var` makes one variable stand for another.
        const meanings = (0,collections/* reachable */.Gq)([receiver], (name) => files.flatMap((file) => typesOf(name, file)));
        return [...meanings].flatMap((name) => {
            if (name === shapes/* SELF */.T)
                return (0,sketch_sketch/* withOuters */.b3)(within);
            const writers = files.filter((file) => file === within.file || typesOf(receiver, file).includes(name));
            return writers.flatMap((file) => this.beanTypesFor(name, file));
        });
    }
    staticallyImported(file, names) {
        return (0,sketch_sketch/* sketchOf */.Mn)(file).imports.flatMap(({ name, isStatic, isWildcard }) => {
            if (!isStatic || !(isWildcard || names.has((0,sketch_sketch/* simpleName */.ct)(name))))
                return [];
            return this.beanTypesFor(isWildcard ? name : name.slice(0, name.lastIndexOf('.')), file);
        });
    }
}
const screens = new WeakMap();
function screenOf(locator) {
    return (0,collections/* cached */.PO)(screens, locator, () => new Screen(locator));
}

;// CONCATENATED MODULE: ./src/spring/bean-search.ts













/** Stands among the supertypes of a type whose ancestry is not known in full. */
const UNKNOWN_SUPERTYPE = '?';
/** The simple names of the annotations that make a bean of a class or method. */
const stereotypesIn = perApplication((application) => {
    const { beanAnnotations, componentAnnotations } = screening();
    return application.withComposed([
        ...beanAnnotations,
        ...componentAnnotations,
        ...STEREOTYPES.map(sketch_sketch/* simpleName */.ct)
    ]);
});
const sightingsIn = perApplication((application) => sightingsOf(application, application.beanFiles(stereotypesIn(application, undefined))));
function sightingsOf(application, files) {
    const screen = screenOf(application.program.types.locator);
    const marks = stereotypesIn(application, undefined);
    const beanMarks = application.withComposed([...screening().beanAnnotations]);
    return files
        .flatMap((file) => (0,sketch_sketch/* sketchOf */.Mn)(file).types)
        .flatMap((type) => {
        const mayHaveBeans = type.methods.some(isMarked(beanMarks)) || type.supertypes.length > 0;
        const methods = mayHaveBeans ? screen.beanMethodsOf(type) : [];
        const isBean = type.name !== '' && (methods.length > 0 || isMarked(marks)(type));
        return [...(isBean ? [{ type }] : []), ...methods.map((method) => ({ type, method }))];
    });
}
/** Those whose declared type may be, extend or implement a type of that simple name. */
function sightingsOfType(application, name) {
    return sightingsBySupertype(application, undefined).get(name) ?? [];
}
/** The bean methods that are declared to return a type of that very name. */
function sightingsReturning(application, name) {
    return sightingsOfType(application, name).filter(({ method }) => method && (0,sketch_sketch/* simpleName */.ct)(method.returnType) === name);
}
function definitionsOf({ program }, sightings) {
    const parsed = sightings.flatMap(({ type, method }) => {
        const types = program.types.unitOf(type.file)?.types ?? [];
        return types.filter(({ name }) => name === type.name).map((owner) => ({ owner, method }));
    });
    const beans = parsed.flatMap(({ owner, method }) => method ? declaredMethods(owner, method.name).flatMap((m) => beanOf(program, m) ?? []) : []);
    const components = parsed
        .filter(({ owner, method }) => !method && !(0,declarations/* isAbstract */.p3)(owner) && isManaged(program, owner))
        .map(({ owner }) => owner);
    return { beans: (0,collections/* unique */.Am)(beans), components: (0,collections/* unique */.Am)(components) };
}
function isMarked(names) {
    return ({ annotations }) => annotations.some(({ name }) => names.has((0,sketch_sketch/* simpleName */.ct)(name)));
}
const sightingsBySupertype = perApplication((application) => {
    const { locator } = application.program.types;
    const supertypesOf = ({ type, method }) => {
        const own = method ? locator.sketchesFor(method.returnType, type.file) : [type];
        const family = own.flatMap((each) => locator.withSupertypes(each));
        const written = [
            ...(method ? [{ name: method.returnType, file: type.file }] : []),
            ...family.flatMap(({ supertypes, file }) => supertypes.map((name) => ({ name, file })))
        ];
        const foreign = written
            .filter(({ name, file }) => locator.sketchesFor(name, file).length === 0)
            .flatMap(({ name, file }) => [(0,sketch_sketch/* simpleName */.ct)(name), ...librarySupertypes(name, file)]);
        return (0,collections/* unique */.Am)([...family.map(({ name }) => name), ...foreign]);
    };
    const entries = sightingsIn(application, undefined).flatMap((sighting) => supertypesOf(sighting).map((name) => ({ name, sighting })));
    const groups = [...(0,collections/* groupBy */.$z)(entries, ({ name }) => name)];
    return new Map(groups.map(([name, group]) => [name, group.map(({ sighting }) => sighting)]));
});
/** The simple names of the supertypes of whatever library type a name may mean in the file. */
function librarySupertypes(written, file) {
    if (BOXES.has(written))
        return [BOXES.get(written) ?? written];
    const { imports, packageName } = (0,sketch_sketch/* sketchOf */.Mn)(file);
    const [first = '', ...rest] = written.split('.');
    const single = imports.find((each) => !each.isWildcard && (0,sketch_sketch/* simpleName */.ct)(each.name) === first);
    const packages = [...imports.filter((each) => each.isWildcard).map(({ name }) => name)];
    const meanings = single
        ? [[single.name, ...rest].join('.')]
        : [written, ...['java.lang', packageName, ...packages].map((each) => `${each}.${written}`)];
    const known = meanings.filter((name) => parentsOf(name) !== undefined);
    const all = [...(0,collections/* reachable */.Gq)(known, (name) => parentsOf(name) ?? [])];
    const isComplete = known.length > 0 && all.every((name) => parentsOf(name) !== undefined);
    return [...all.map(sketch_sketch/* simpleName */.ct), ...(isComplete ? [] : [UNKNOWN_SUPERTYPE])];
}
const parents = new Map();
function parentsOf(name) {
    return (0,collections/* cached */.PO)(parents, name, () => {
        const versions = GENERATIONS.flatMap((generation) => libraries.type(name, generation) ?? []);
        const all = versions.flatMap(({ superclass, interfaces }) => [superclass ?? [], interfaces].flat());
        return versions.length > 0 ? (0,collections/* unique */.Am)(all.map((each) => each.name)) : undefined;
    });
}

;// CONCATENATED MODULE: ./src/spring/bean-names.ts












/** Code that names one of these can define beans that no annotation shows. */
const REGISTERING = `registerSingleton registerBean registerBeanDefinition registerAlias
  registerResolvableDependency registerWithGeneratedName includeFilters`.split(/\s+/);
/** The bean methods and components that have the name or alias. */
const definitionsNamed = perApplication((application, name) => having(application, name, sightingsNamed(application, name)));
/** The same, file by file and those nearest to `near` first, so that a search may stop early. */
function* definitionsNamedAround(application, name, near) {
    const closeness = (file) => file === near ? Infinity : commonDepth(file.path, near.path);
    const files = [...(0,collections/* groupBy */.$z)(sightingsNamed(application, name), ({ type }) => type.file)];
    for (const [, sightings] of files.sort(([a], [b]) => closeness(b) - closeness(a))) {
        yield having(application, name, sightings);
    }
}
function having(application, name, sightings) {
    const { beans, components } = definitionsOf(application, sightings);
    return {
        beans: beans.filter(({ names }) => names.includes(name)),
        components: components.filter((type) => nameOfComponent(application.program, type) === name)
    };
}
/** The files that are not read for beans, yet may define one of that name: XML, Kotlin, a registrar. */
const unreadDefinersOf = perApplication((application, name) => {
    const escaped = asPattern(name);
    const inXml = new RegExp(`\\b(?:id|alias)\\s*=\\s*["']${escaped}["']|<(?:\\w+:)?bean\\s[^>]*\\bname\\s*=\\s*["'][^"']*\\b${escaped}\\b`);
    const inOtherLanguage = new RegExp(`@Bean\\b[^{=]{0,300}?\\b${escaped}\\s*\\(|"${escaped}"`);
    const mayRegister = (statement) => statement.includes(`"${name}"`) &&
        /\bregister|\bString\b[^(]*=|\.of\(|asList\(/.test(statement);
    return [
        ...application
            .resourcesMentioning(name)
            .filter(({ text }) => (0,file_kinds/* isBeanXml */.yU)(text) && inXml.test(text)),
        ...registrarsIn(application).filter(({ text }) => text.split(';').some(mayRegister)),
        ...application
            .sourcesMentioning('Bean')
            .filter(({ path, text }) => !(0,file_kinds/* isJavaPath */.E2)(path) && inOtherLanguage.test(text))
    ];
});
function registrarsIn(application) {
    return application.sourcesMentioning(...REGISTERING);
}
/** The stereotype's value, or else the name that a scan derives from the class's. */
function nameOfComponent(program, type) {
    const stereotypes = [COMPONENT, ...NAMED].flatMap((name) => findAnnotation(program, type, name) ?? []);
    const [value] = stereotypes.flatMap(({ written }) => elementsOf(writtenValue(written, ['value'])));
    const given = value && constantOf(program.types, value, () => undefined);
    if (value && given !== '')
        return typeof given === 'string' ? given : undefined;
    const name = (0,declarations/* enclosingTypes */.KX)(type)
        .map((each) => each.name)
        .reverse()
        .join('.');
    return /^\p{Lu}{2}/u.test(name) ? name : name.replace(/^./, (first) => first.toLowerCase());
}
/** The key of those whose name only a parse can tell. */
const ANY_NAME = '';
function sightingsNamed(application, name) {
    const index = sightingsByName(application, undefined);
    return [keyOf(name), ANY_NAME].flatMap((key) => index.get(key) ?? []);
}
/** `Pool` defines `pool`, and `Shop.Pool` defines `shop.Pool`. */
function keyOf(name) {
    return (0,sketch_sketch/* simpleName */.ct)(name).toLowerCase();
}
const sightingsByName = perApplication((application) => {
    const index = new Map();
    for (const sighting of sightingsIn(application, undefined)) {
        const given = givenNames(application, sighting);
        const own = (sighting.method ?? sighting.type).name;
        const keys = given.includes(undefined) ? [ANY_NAME] : [own, ...given].map((n) => keyOf(n ?? ''));
        for (const key of (0,collections/* unique */.Am)(keys))
            (0,collections/* cached */.PO)(index, key, () => []).push(sighting);
    }
    return index;
});
/** Undefined stands for a name that the tokens do not show. */
function givenNames(application, { type, method }) {
    const { locator } = application.program.types;
    const marks = stereotypesIn(application, undefined);
    const isNaming = ({ name }) => marks.has((0,sketch_sketch/* simpleName */.ct)(name));
    const namesIn = (value, within) => value ? (sketchedStrings(locator, value, within) ?? [undefined]) : [];
    if (!method) {
        return type.annotations
            .filter(isNaming)
            .flatMap(({ attributes }) => namesIn(attributes.value, type));
    }
    const isPlain = ({ name }) => (0,sketch_sketch/* simpleName */.ct)(name) === 'Bean';
    // An override without the annotation has its name from the method that it overrides.
    const family = method.annotations.some(isPlain) ? [type] : locator.withSupertypes(type);
    const written = family.flatMap((within) => (within === type ? [method] : within.methods.filter(({ name }) => name === method.name))
        .flatMap(({ annotations }) => annotations.filter(isNaming))
        .map((annotation) => ({ annotation, within })));
    if (written.length === 0 || !written.every(({ annotation }) => isPlain(annotation))) {
        return [undefined];
    }
    return written.flatMap(({ annotation: { attributes }, within }) => [attributes.name, attributes.value].flatMap((value) => namesIn(value, within)));
}

;// CONCATENATED MODULE: ./src/spring/container.ts








// How the container treats an injection point, and the settings that change it.
const container_FACTORY = 'org.springframework.beans.factory';
const OBJECT_PROVIDER = `${container_FACTORY}.ObjectProvider`;
const CONFIGURATION_PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';
const PROVIDERS = [OBJECT_PROVIDER, `${container_FACTORY}.ObjectFactory`, ...eitherEdition('inject.Provider')];
/** Spring answers for these and their subtypes with an object of its own, if that fits. */
const RESOLVABLE = [
    `${container_FACTORY}.BeanFactory`,
    'org.springframework.context.ApplicationEventPublisher',
    'org.springframework.core.io.ResourceLoader',
    'org.springframework.web.context.request.WebRequest',
    ...['ServletRequest', 'ServletResponse', 'http.HttpSession'].flatMap((name) => eitherEdition(`servlet.${name}`))
];
/** Beans that exist before any of the application's own is created. */
const READY_MADE = [
    'org.springframework.core.env.ConfigurableEnvironment',
    'org.springframework.core.metrics.ApplicationStartup',
    'org.springframework.boot.ApplicationArguments',
    ...eitherEdition('servlet.ServletContext')
];
/** It looks its bean up only when it is asked. */
function isProvider({ types }, type) {
    return type.dimensions === 0 && types.is(type, ...PROVIDERS);
}
/** Spring builds the value itself, whatever beans there are. */
function isWrapper(program, type) {
    const others = [`${container_FACTORY}.InjectionPoint`, `${container_FACTORY}.config.DependencyDescriptor`];
    return isProvider(program, type) || program.types.is(type, 'java.util.Optional', ...others);
}
function isResolvable(program, type) {
    // The container is no instance of a type of the repository.
    return !program.types.declarationAt(type) && isOneOf(program, type, RESOLVABLE);
}
function isReadyMade(program, type) {
    const { types } = program;
    const wanted = types.resolve(type);
    const isSpecific = !wanted.names.includes('java.lang.Object');
    return (isResolvable(program, type) ||
        (isSpecific && READY_MADE.some((name) => isSubtype(types, typeNamed(name), wanted))));
}
/** The element type, where Spring may fill a point of this type with every bean of that one. */
function collectedBy(program, type) {
    if (type.dimensions > 0)
        return { ...type, dimensions: type.dimensions - 1 };
    const { types } = program;
    const resolved = types.resolve(type);
    const kind = (types.declarationOf(resolved) ?? factsOf(program, resolved)[0])?.kind;
    const isMap = types.is(type, 'java.util.Map');
    if (!isMap && (kind !== 'interface' || !isOneOf(program, type, [COLLECTION])))
        return undefined;
    const element = isMap ? type.arguments[1] : typeArgumentsAs(program, type, COLLECTION)?.[0];
    const bound = element?.name === '?' && element.bound === 'extends' ? element.arguments[0] : element;
    return bound && bound.name !== '?' ? bound : 'raw';
}
const COLLECTION = 'java.util.Collection';
/** Whether the application would not start with a cycle in it: Spring Boot's default since 2.6. */
function bansCycles(program, unit) {
    const { usesBoot, boot } = platformAt(program, unit);
    const isRecent = boot !== undefined && (boot.major > 2 || (boot.major === 2 && boot.minor >= 6));
    const words = [
        'allow-circular-references',
        'allowCircularReferences',
        'setAllowCircularReferences'
    ];
    return usesBoot === true && isRecent && !applicationOf(program, unit.file).mentions(...words);
}
/** Whether a setting may leave every bean uncreated until something asks for it. */
const mayInitialiseLazily = perApplication((application) => application.mentions(...['lazy-initialization', 'lazyInitialization', 'setLazyInitialization', 'lazyInit'], 'LazyInitializationBeanFactoryPostProcessor'));

;// CONCATENATED MODULE: ./src/spring/products.ts





const productsOf = memoised((program, method) => {
    const { types, usages } = program;
    const origins = originsOf(program, method).filter((each) => !['lambda', 'literal', 'array', 'operation'].includes(each.kind));
    const isFunction = (origin) => origin.kind === 'call' && origin.isReference;
    const creations = origins.filter((each) => each.kind === 'new');
    const isEvident = origins.every((each) => each.kind === 'new' || isFunction(each));
    const declared = isEvident ? undefined : method.returnType && types.resolve(method.returnType);
    const declaration = declared && types.declarationOf(declared);
    const family = declaration ? [declaration, ...usages.subtypesOf(declaration).items] : [];
    // `Big.make()` and `new Big().tuned()` show the class, whatever the declared type is.
    const hinted = isEvident ? [] : method.body.creations;
    const classes = [...creations, ...hinted].flatMap((creation) => anonymousClassOf(creation) ?? types.declarationAt(creation.type) ?? []);
    return {
        created: creations.map(({ type }) => types.resolve(type)),
        classes: (0,collections/* unique */.Am)([...classes, ...family.filter((each) => !(0,declarations/* isAbstract */.p3)(each))]),
        declared
    };
});
/** Every type that the product is known to have, the declared one among them. */
function typesOfProduct(program, method) {
    const { created, classes } = productsOf(program, method);
    const declared = method.returnType ? [program.types.resolve(method.returnType)] : [];
    return [...declared, ...created, ...classes.map(typeOfDeclaration)];
}
function anonymousClassOf({ type, end }) {
    return type.scope.method?.body.localTypes.find((each) => each.type.end === end)?.type;
}

;// CONCATENATED MODULE: ./src/spring/candidates.ts


















function candidatesFor(application, wanted) {
    const declaration = wanted.dimensions === 0 && application.program.types.declarationOf(wanted);
    if (declaration)
        return candidatesOfDeclared(application, declaration);
    const key = `${wanted.names.join()} ${wanted.dimensions}`;
    return (0,collections/* cached */.PO)(foreignCandidates(application, undefined), key, () => ({
        ...definitionsOfType(application, wanted),
        complete: false
    }));
}
/** False only where the whole repository shows no way for the class to become a bean. */
function mayBeBean(program, type) {
    if (isManaged(program, type))
        return true;
    const application = applicationOf(program, type.scope.unit.file).entire;
    const { beans, components, complete } = candidatesOfDeclared(application, type);
    return !complete || beans.length + components.length > 0;
}
/** The name or label that an injection point or bean is qualified with. */
function qualifierOf(program, element) {
    const merged = [QUALIFIER, ...NAMED]
        .map((name) => findAnnotation(program, element, name))
        .find(Boolean);
    if (!merged)
        return undefined;
    const [value] = attributeOf(program, merged, 'value')?.values ?? [];
    return { value: typeof value === 'string' && value !== '' ? value : undefined };
}
/** Whether Spring prefers it to other beans of its type. */
function isPreferred(program, element) {
    const priorities = ['jakarta', 'javax'].map((edition) => `${edition}.annotation.Priority`);
    const classes = 'body' in element ? productsOf(program, element).classes : [element];
    return (hasAnnotation(program, element, PRIMARY) ||
        classes.some((each) => hasAnnotation(program, each, ...priorities)));
}
/** One bean has several methods where it is overridden or overloaded. */
function isSameBean({ types }, a, b) {
    const inherits = (sub, sup) => sup.method.origin === 'library' ||
        types.ancestryOf(sub.method.owner).seen.includes(sup.method.owner);
    const isOneSlot = a.method.name === b.method.name && (inherits(a, b) || inherits(b, a));
    return a.method === b.method || (isOneSlot && a.names[0] === b.names[0]);
}
const foreignCandidates = perApplication(() => new Map());
const candidatesOfDeclared = perApplication((application, type) => {
    const found = (0,collections/* lazy */.RZ)(() => candidatesInSight(application, type));
    return { ...found(), complete: surely(application.program, type, () => found().complete) };
});
function candidatesInSight(application, type) {
    const { program } = application;
    const { beans, components } = definitionsOfType(application, typeOfDeclaration(type));
    const subtypes = program.usages.subtypesOf(type);
    const family = [type, ...subtypes.items].filter((each) => each.name !== '');
    const concrete = family.filter((each) => !(0,declarations/* isAbstract */.p3)(each));
    const isOpen = !application.seesAllBeans ||
        registrarsIn(application).length > 0 ||
        family.some((each) => mayBeRegisteredUnseen(application, each)) ||
        mayBeDisguised(application, type, family);
    // A class without annotations is a bean only if it is imported, which sketches do not show.
    const imported = concrete.filter((each) => isManaged(program, each) || isNamedToSpring(application, each));
    return { beans, components: (0,collections/* unique */.Am)([...components, ...imported]), complete: !isOpen };
}
/**
 * Once a bean exists, Spring goes by its class rather than by its method's return type. So a bean that
 * is declared as an unrelated supertype may turn out to be of the type, or a factory of it.
 */
function mayBeDisguised(application, type, family) {
    const { program } = application;
    const factories = application
        .typesInFilesMentioning('getObjectType')
        .filter(({ methods }) => methods.some(({ name }) => name === 'getObjectType'))
        .flatMap(({ file, name }) => program.types.unitOf(file)?.types.filter((t) => t.name === name) ?? []);
    const classes = [...family, ...factories];
    const supertypesOf = (each) => [...supertypeNamesOf(program, typeOfDeclaration(each)).names].map(sketch_sketch/* simpleName */.ct);
    const searched = new Set([
        ...supertypesOf(type),
        ...classes.map(({ name }) => name),
        (0,sketch_sketch/* simpleName */.ct)(FACTORY_BEAN)
    ]);
    const disguises = (0,collections/* unique */.Am)(classes.flatMap(supertypesOf)).filter((name) => !searched.has(name));
    const sightings = disguises.flatMap((name) => sightingsReturning(application, name));
    return definitionsOf(application, sightings).beans.some(({ method }) => {
        const products = productsOf(program, method);
        return (products.declared !== undefined || products.classes.some((each) => classes.includes(each)));
    });
}
function definitionsOfType(application, wanted) {
    const { program } = application;
    const { types } = program;
    const boxed = (wanted.kind === 'primitive' && boxingCounterpart(wanted)) || wanted;
    // A bean that is declared as a supertype matches too, once its instance exists.
    const wider = [...supertypeNamesOf(program, boxed).names].map(sketch_sketch/* simpleName */.ct);
    const isPrimary = isMarked(application.withComposed([(0,sketch_sketch/* simpleName */.ct)(PRIMARY)]));
    const strangers = types.declarationOf(wanted)
        ? []
        : sightingsOfType(application, UNKNOWN_SUPERTYPE);
    const { beans, components } = definitionsOf(application, [
        ...(0,collections/* unique */.Am)([nameOf(wanted), nameOf(boxed), (0,sketch_sketch/* simpleName */.ct)(FACTORY_BEAN)]).flatMap((name) => sightingsOfType(application, name)),
        ...wider.flatMap((name) => sightingsReturning(application, name)),
        // Any of these may have the type, but only a primary one would win unnoticed.
        ...strangers.filter(({ type, method }) => isPrimary(method ?? type))
    ]);
    return {
        beans: beans.filter(({ method }) => mayProduce(program, method, boxed)),
        components: components.filter((type) => isSubtype(types, typeOfDeclaration(type), boxed) !== false ||
            type.supertypes.some((each) => makes(program, each, boxed) !== false))
    };
}
function mayProduce(program, method, wanted) {
    const { types } = program;
    if (!method.returnType)
        return false;
    const written = types.resolve(method.returnType);
    const declared = (written.kind === 'primitive' && boxingCounterpart(written)) || written;
    if (isSubtype(types, declared, wanted) !== false)
        return true;
    if (makes(program, method.returnType, wanted) !== false)
        return true;
    if (isSubtype(types, wanted, declared) === false)
        return false;
    const products = productsOf(program, method);
    const mayFit = (type) => isSubtype(types, type, wanted) !== false || isA(program, type, FACTORY_BEAN) === true;
    return products.declared !== undefined || products.created.some(mayFit);
}
/** Whether it is a factory of the wanted type. */
function makes(program, factory, wanted) {
    const { types } = program;
    if (isA(program, types.resolve(factory), FACTORY_BEAN) !== true)
        return false;
    const [product] = typeArgumentsAs(program, factory, FACTORY_BEAN) ?? [];
    if (!product || product.name === '?')
        return undefined;
    const made = types.resolve(product);
    if (isSubtype(types, wanted, made) !== false)
        return undefined;
    return isSubtype(types, made, wanted);
}
/** `@Import(Pool.class)`, `@SpringBootTest(classes = …)` or `context.register(Pool.class)`. */
function isNamedToSpring({ program }, type) {
    const literal = `${type.name}.class`;
    const takesClasses = /\b(SpringApplication\w*|\w+ContextRunner|AnnotationConfig\w+|Import\w*Selector)\b/;
    const isInAnnotation = (file) => (0,sketch_sketch/* sketchOf */.Mn)(file)
        .types.flatMap((each) => [each, ...each.methods])
        .flatMap((each) => each.annotations)
        .flatMap((each) => Object.values(each.attributes))
        .some((tokens) => tokens?.join('').includes(literal));
    return program.usages
        .filesNaming(type)
        .filter(({ path, text }) => (0,file_kinds/* isJavaPath */.E2)(path) && text.includes(literal))
        .some((file) => isInAnnotation(file) || takesClasses.test(file.text));
}
/** By XML, in another language, as a mock, or by a library from an annotation or an interface. */
function mayBeRegisteredUnseen(application, type) {
    const { program } = application;
    const isLibraryMade = opaqueAnnotation(program, type) !== undefined ||
        hasAnnotation(program, type, CONFIGURATION_PROPERTIES) ||
        (type.kind === 'interface' && mayBeImplementedByLibrary(program, type));
    const isUnread = (file) => !(0,file_kinds/* isJavaPath */.E2)(file.path) ||
        !(0,sketch_sketch/* sketchOf */.Mn)(file).wellFormed ||
        /@(Mock(ito)?|Spy|MockitoSpy|Test)Bean/.test(file.text);
    return (isLibraryMade ||
        program.usages.filesNaming(type).some(isUnread) ||
        application
            .resourcesMentioning(type.name)
            .some(({ path, text }) => (0,file_kinds/* isBeanXml */.yU)(text) || path.includes('META-INF/')));
}
/** A repository of Spring Data, a Feign client, a mapper or a gateway. */
function mayBeImplementedByLibrary({ types }, type) {
    const isForeign = (each) => !isJdkType(types, each);
    return (types.ancestryOf(type).unseen.some(isForeign) ||
        type.annotations.some((each) => isForeign(each.type)));
}

;// CONCATENATED MODULE: ./src/spring/indirect-callers.ts
// The callers of a method that the compiler does not see. Only text shows them, so each may be none.







/** Code that picks a method by a string, which may stand anywhere in the file. */
const REFLECTING = new RegExp([
    // Without arguments, `getMethod()` is a plain getter.
    /\b(get|find|invoke|set|with)\w*Method\w*\b(?!\s*\(\s*\))/,
    /\b(get|doWith)\w*Methods\b/,
    /\bfind(Virtual|Static|Special)\b/,
    /\b(MethodSource|ScheduledMethodRunnable|MessageListenerAdapter|MethodInvoking\w+)\b/
]
    .map(({ source }) => source)
    .join('|'));
/** The property of a bean in XML, whose value may follow in another attribute or element. */
const REFLECTING_IN_XML = /["']\w*[mM]ethod(Name)?["']|\b(target|static)Method\b/;
/** Here a string names a bean rather than a method. */
const BEAN_NAMING = /@(Bean|DependsOn|Qualifier)\([^()]*\)/g;
/** The rest of the line on which `#{` or `"@bean.` starts one. */
const EXPRESSION = /(#\{|"[^"\n]*@\w+\.)[^\n]*/g;
/** Those that may call it on an object of the class `host`. */
function indirectCallersOf(program, { name }, host) {
    const { workspace } = program.types.locator;
    const paths = {
        expression: expressionsCalling(program, name),
        reflection: reflectingOn(program, name),
        delegate: delegatingTo(program, host)
    };
    return ['expression', 'reflection', 'delegate'].flatMap((kind) => paths[kind]
        .filter((path) => mayShareClasspath(workspace, path, host.scope.unit.file.path))
        .map((path) => ({ kind, path })));
}
/** `#{config.pool()}`, and `#{config.pool}` for `getPool()`. */
function expressionsCalling(program, name) {
    const [, initial, rest = ''] = /^(?:get|is)(\p{Lu})(.*)/u.exec(name) ?? [];
    const spellings = [`.${name}(`, `.${name} (`];
    if (initial)
        spellings.push(`.${initial.toLowerCase()}${rest}`, `.${initial}${rest}`);
    const { workspace } = program.types.locator;
    const words = [name, ...(initial ? [initial + rest, initial.toLowerCase() + rest] : [])];
    const paths = words.flatMap((word) => [
        ...workspace.filesMentioning(word),
        ...workspace.resourcesMentioning(word)
    ]);
    return readable(workspace, (0,collections/* unique */.Am)(paths))
        .map((file) => ({ path: file.path, text: expressionsIn(program, file) }))
        .filter(({ text }) => spellings.some((each) => text.includes(each)))
        .map(({ path }) => path);
}
/** `@PreAuthorize("@config.pool()…")` and its like need no `#{`. */
const expressionsIn = memoised((_, { path, text }) => {
    const hasOne = text.includes('#{') || ((0,file_kinds/* isSourcePath */.pL)(path) && text.includes('"@'));
    return hasOne ? (text.match(EXPRESSION) ?? []).join('\n') : '';
});
const reflectingOn = memoised((program, name) => {
    const { workspace } = program.types.locator;
    const word = asPattern(name);
    // `"pool"`, `"app.Config.pool"` or `"app.Config#pool"`
    const inString = new RegExp(`["#.]${word}"`);
    // `method="pool"`, as an attribute of an annotation or of XML
    const asAttribute = new RegExp(`[mM]ethod(Name)?\\s*=\\s*["']([\\w.]+[#.])?${word}["']`);
    const asValue = new RegExp(`["'>.]\\s*${word}\\s*["'<]`);
    const sources = readable(workspace, workspace.filesMentioning(`${name}"`)).filter(({ text }) => asAttribute.test(text) ||
        (REFLECTING.test(text) && inString.test(text.replace(BEAN_NAMING, ''))));
    const resources = readable(workspace, workspace.resourcesMentioning(name)).filter(({ text }) => asAttribute.test(text) || (REFLECTING_IN_XML.test(text) && asValue.test(text)));
    return [...sources, ...resources].map(({ path }) => path);
});
/** Lombok copies every signature of a type, inherited ones too, into the class that delegates. */
const delegatingTo = memoised((program, type) => {
    const { types, usages } = program;
    const files = delegatingFiles(program, undefined);
    if (files.length === 0)
        return [];
    const family = [...types.ancestryOf(type).seen, ...usages.subtypesOf(type).items];
    return files
        .filter(({ text }) => family.some(({ name }) => name !== '' && (0,word_search/* mentions */.w)(text, name)))
        .map(({ path }) => path);
});
const delegatingFiles = memoised((program) => program.types.locator
    .filesMentioning('Delegate')
    .filter(({ text }) => /@(\w+\.)*Delegate\b/.test(text)));

;// CONCATENATED MODULE: ./src/spring/look-ups-with-arguments.ts
// `getBean("client", "eu")` and `provider.getObject("eu")`, which pass arguments to a bean method.









const MAY_PASS_ARGUMENTS = /\bgetObject\(\s*[^\s)]|\bgetBean\([^;]*,|@Lookup\b/;
function isLookedUpWithArguments(application, wanted) {
    const { program } = application;
    const simpleNames = new Set([...wanted.types].map(sketch_sketch/* simpleName */.ct));
    const maySelect = (tokens) => {
        if (isClassLiteral(tokens))
            return tokens.some((token) => simpleNames.has(token));
        const name = plainString(tokens.join(' '));
        return name === undefined || wanted.names.includes(name);
    };
    return suspectsIn(application, undefined)
        .filter(({ selectors, asksProvider }) => asksProvider || selectors.some(maySelect))
        .some(({ file }) => lookUpsIn(program, file).some((call) => mayAskFor(program, call, wanted)));
}
/** Whether a `@Lookup` method, or a file that cannot be parsed, may pass arguments too. */
function hasUnreadLookUps(application) {
    return (filesOfLookUps(application, undefined).some(({ path, text }) => !(0,file_kinds/* isJavaPath */.E2)(path) || text.includes('@Lookup')) ||
        suspectsIn(application, undefined).some(({ file }) => !application.program.types.unitOf(file)));
}
const filesOfLookUps = perApplication((application) => application
    .sourcesMentioning('getBean', 'getBeanProvider', 'ObjectProvider', 'Lookup')
    .filter(({ text }) => MAY_PASS_ARGUMENTS.test(text)));
/** The smallest first, since one call settles the question. */
const suspectsIn = perApplication((application) => filesOfLookUps(application, undefined)
    .filter(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path))
    .map(suspectOf)
    .filter(({ selectors, asksProvider }) => asksProvider || selectors.length > 0)
    .sort((a, b) => a.file.text.length - b.file.text.length));
function suspectOf(file) {
    const source = (0,sketch_tokens/* tokenize */.qw)((0,sketch_sketch/* lexicalText */.KI)(file).text);
    const { tokens } = source;
    const callsOf = (name) => {
        const calls = [];
        for (let at = tokens.indexOf(name); at >= 0; at = tokens.indexOf(name, at + 1)) {
            if (tokens[at + 1] === '(')
                calls.push((0,sketch_tokens/* argumentsAt */._3)(source, at + 1));
        }
        return calls;
    };
    return {
        file,
        selectors: callsOf('getBean').flatMap(([first = [], ...rest]) => rest.every(isClassLiteral) ? [] : [first]),
        asksProvider: !source.wellFormed || callsOf('getObject').some((each) => each.length > 0)
    };
}
function isClassLiteral(tokens) {
    return tokens.at(-1) === 'class' && tokens.every((token) => /^([.[\]]|[\w$]+)$/.test(token));
}
function lookUpsIn(program, file) {
    const unit = program.types.unitOf(file);
    const passesArguments = (call) => {
        if (call.name === 'getBean') {
            return call.arguments.slice(1).some(({ kind }) => kind !== 'class-literal');
        }
        const type = call.receiver && variableOf(program.types, call.receiver)?.type;
        return call.arguments.length > 0 && (type === undefined || isProvider(program, type));
    };
    return (unit ? ['getBean', 'getObject'].flatMap((name) => callsNamed(unit, name)) : []).filter(passesArguments);
}
function mayAskFor(program, call, wanted) {
    const { name, receiver } = call;
    const [first] = call.arguments;
    const provider = receiver && variableOf(program.types, receiver)?.type;
    const [literal] = name === 'getBean' ? [first] : receiver?.kind === 'call' ? receiver.arguments : [];
    const named = literal?.kind === 'class-literal' ? literal.type : name !== 'getBean' && provider?.arguments[0];
    if (named)
        return program.types.resolve(named).names.some((each) => wanted.types.has(each));
    const given = name === 'getBean' && first ? springValueOf(program, first) : undefined;
    return typeof given === 'string' ? wanted.names.includes(given) : wanted.isCreatedOnDemand;
}

;// CONCATENATED MODULE: ./src/fixes/proof/use/effects.ts










/** Interfaces that are made for sharing: their methods do work, and configure nothing. */
const SERVICES = new Set([
    'java.util.concurrent.Executor',
    'org.apache.commons.logging.Log',
    'org.apache.logging.log4j.Logger',
    'org.slf4j.Logger',
    ...`amqp.core.AmqpTemplate context.MessageSource core.convert.ConversionService
  core.env.PropertyResolver core.env.Environment jdbc.core.JdbcOperations jms.core.JmsOperations
  jdbc.core.namedparam.NamedParameterJdbcOperations messaging.MessageChannel
  security.crypto.encrypt.TextEncryptor security.crypto.password.PasswordEncoder
  transaction.support.TransactionOperations web.client.RestOperations`
        .split(/\s+/)
        .map((name) => `org.springframework.${name}`)
]);
/** Its documented use is to fill a new builder. */
const DATA_SOURCE_PROPERTIES = /^org\.springframework\.boot\.[\w.]+\.DataSourceProperties$/;
const IMMUTABLE = /^java\.(lang\.(String|Class)|time\.\w+|math\.Big\w+|net\.UR[IL]|nio\.file\.Path|util\.(UUID|Locale))$/;
const effectOf = memoised((program, call) => {
    const own = directEffectOf(program, call);
    if (own)
        return own;
    const methods = (0,collections/* reachable */.Gq)(implementationsOf(program, call), (method) => callsOnState(program, method).flatMap((each) => directEffectOf(program, each) ? [] : implementationsOf(program, each)));
    const effects = [...methods].flatMap((method) => [
        ...(writesState(program, method) ? ['changes'] : []),
        ...callsOnState(program, method).flatMap((each) => directEffectOf(program, each) ?? []),
        ...(lendsState(program, method) ? ['unknown'] : [])
    ]);
    if (effects.includes('changes'))
        return 'changes';
    return effects.includes('unknown') || ![...methods].some(({ hasBody }) => hasBody)
        ? 'unknown'
        : 'reads';
});
/** The same where the receiver is of one of these types, should the call's own type leave it open. */
function effectOnInstanceOf(program, call, classes) {
    const effect = effectOf(program, call);
    const declared = effect === 'unknown' && classes.length > 0 ? receiverTypeOf(program, call) : undefined;
    const onlyReads = (type) => {
        const methods = program.types.declarationOf(type)
            ? []
            : libraryMethodsOn(program, type, call.name);
        return (!!declared &&
            isSubtype(program.types, type, declared) === true &&
            methods.length > 0 &&
            methods.every((each) => each.onlyReads));
    };
    return declared && classes.every(onlyReads) ? 'reads' : effect;
}
function isImmutable(program, type) {
    if (!type || type.dimensions > 0)
        return false;
    const kind = (program.types.declarationOf(type) ?? factsOf(program, type)[0])?.kind;
    const isValue = (name) => IMMUTABLE.test(name) || [...BOXES.values()].some((box) => name === `java.lang.${box}`);
    return type.kind === 'primitive' || kind === 'enum' || type.names.every(isValue);
}
/** The facts do not say what a library does to an argument, so these names call for care. */
function mayChangeArgument({ name, arguments: args }) {
    const isForTwo = args.length > 1 && /^(addAll|fill|swap|replaceAll|ofInstance)$/.test(name);
    return (isForTwo ||
        /^(sort|shuffle|reverse|copy|customi[sz]e|configure$|populate|close|shutdown|setField|setProperty$|accept$|apply$|drainTo|ofInstance|autowireBean|initializeBean|bindProperties)/.test(name));
}
/** Undefined for a method of the repository, whose body has to tell. */
function directEffectOf(program, call) {
    if (implementationsOf(program, call).length > 0)
        return undefined;
    if (/^(toString|hashCode|equals)$/.test(call.name))
        return 'serves';
    const type = receiverTypeOf(program, call);
    if (!type)
        return 'unknown';
    if (isImmutable(program, type))
        return 'serves';
    const declaration = program.types.declarationOf(type);
    if (declaration?.kind === 'record' && declaration.fields.some(({ name }) => name === call.name)) {
        return 'reads';
    }
    const { types } = libraryAncestryOf(program, type);
    if (types.some(({ name, methods }) => SERVICES.has(name) && methods.has(call.name))) {
        return 'serves';
    }
    if (call.name === 'initializeDataSourceBuilder' &&
        types.some(({ name }) => DATA_SOURCE_PROPERTIES.test(name))) {
        return 'serves';
    }
    const methods = libraryMethodsOn(program, type, call.name);
    if (methods.length === 0)
        return 'unknown';
    if (methods.every(({ onlyReads }) => onlyReads))
        return 'reads';
    const isLikeSetter = methods.some(({ returns }) => returns !== 'value') || call.use?.kind === 'discarded';
    return isLikeSetter ? 'changes' : 'unknown';
}
function writesState(program, method) {
    return (0,declarations/* methodsWithin */.qR)(method)
        .flatMap(({ body }) => body.assignments)
        .some(({ target }) => target.kind === 'name'
        ? (variableOf(program.types, target)?.kind ?? 'field') === 'field'
        : target.kind === 'other' || isState(program, target));
}
/** Whether it passes something that the object holds to a method that may change it. */
function lendsState(program, method) {
    const mayChange = (call) => implementationsOf(program, call).length > 0 ||
        mayChangeArgument(call) ||
        (call.use?.kind === 'discarded' && directEffectOf(program, call) !== 'serves');
    return (0,declarations/* methodsWithin */.qR)(method)
        .flatMap(({ body }) => body.calls)
        .some((call) => call.arguments.some((each) => isState(program, each) && !isImmutable(program, typeOfValue(program, each))) && mayChange(call));
}
/** The calls on the object itself and on what it holds. */
function callsOnState(program, method) {
    return (0,declarations/* methodsWithin */.qR)(method)
        .flatMap(({ body }) => body.calls)
        .filter((call) => call.receiver ? isState(program, call.receiver) : !isStaticImport(program, call));
}
function isStaticImport({ types }, { name, scope }) {
    return (scope.unit.imports.some((each) => each.isStatic && each.name.endsWith(`.${name}`)) &&
        !types
            .ancestryOf(scope.owner)
            .seen.some(({ methods }) => methods.some((each) => each.name === name)));
}
/** Whether the expression leads into the object, rather than to a parameter or something new. */
function isState(program, expression, visited = new Set()) {
    const root = flow_rootOf(expression);
    if (visited.has(root))
        return false;
    visited.add(root);
    if (root.kind === 'this' ||
        root.kind === 'super' ||
        root.kind === 'call' ||
        root.kind === 'other') {
        return true;
    }
    if (root.kind === 'choice')
        return root.branches.some((each) => isState(program, each, visited));
    if (root.kind !== 'name' && root.kind !== 'member')
        return false;
    const variable = variableOf(program.types, root);
    if (!variable)
        return !/^\p{Lu}/u.test(root.name);
    if (variable.kind !== 'local')
        return variable.kind !== 'parameter';
    const values = [variable.initializer, ...assignmentsTo(program.types, variable)];
    return values.some((value) => value !== undefined && isState(program, value, visited));
}

;// CONCATENATED MODULE: ./src/fixes/proof/code/unseen-callers.ts











// The callers of a method that the compiler does not see.
/** Whether no expression, XML, reflection or generated code calls the method. */
function isCalledOnlyByName(program, host) {
    const { name, owner } = host;
    const path = indirectCallersOf(program, host, owner)[0]?.path;
    return path === undefined
        ? YES
        : no('called-elsewhere', `${code(path)} seems to call ${code(`${name}()`)}, which a new parameter would break.`);
}
/** `getBean("client", "eu")` hands its arguments to the bean method, in place of Spring's. */
function takesNoRuntimeArguments(program, host) {
    const bean = beanOf(program, host);
    if (!bean || host.parameters.length === 0)
        return YES;
    const application = applicationOf(program, host.owner.scope.unit.file);
    const isCreatedOnDemand = bean.scope.kind !== 'singleton' ||
        isLazy(program, bean) ||
        mayInitialiseLazily(application, undefined);
    const types = new Set(typesOfProduct(program, host).flatMap((type) => [...supertypeNamesOf(program, type).names]));
    const caller = code(`${host.name}()`);
    if (isLookedUpWithArguments(application.entire, { names: bean.names, types, isCreatedOnDemand })) {
        return no('runtime-arguments', `${caller} gets its arguments from ${code('getBean(…)')} or a provider, which a new parameter would break.`);
    }
    const takesValues = () => host.parameters.some(({ type, annotations }) => annotations.length === 0 && (!type || !isBeanType(application, type)));
    return isCreatedOnDemand && (hasUnreadLookUps(application.entire) || takesValues())
        ? unknown('runtime-arguments', `Check that nothing asks for the ${caller} bean with arguments of its own.`)
        : YES;
}
function isBeanType(application, type) {
    const { program } = application;
    const { beans, components } = candidatesFor(application, program.types.resolve(type));
    const isValue = isImmutable(program, program.types.resolve(type));
    return !isValue && (beans.length + components.length > 0 || !program.types.declarationAt(type));
}

;// CONCATENATED MODULE: ./src/fixes/proof/code/signature.ts














/** These say nothing of who calls a method. */
const REMARKS = /^(SuppressWarnings|SafeVarargs|Deprecated|SneakyThrows|Nullable|NonNull|Nonnull|NotNull)$/;
/** Whether the method's parameters are its own file's to change. Its calls there are not judged. */
const maySignatureChange = memoised((program, host) => prove(program, host.owner, () => allOf(() => isOfOpenKind(program, host), () => overridesNothing(program, host), () => isUsedOnlyHere(program, host), () => isCalledOnlyByName(program, host), () => takesNoRuntimeArguments(program, host))));
/** One line on what a changed signature could not be checked against. */
function signatureCaveat(hosts) {
    const exposed = hosts.filter(({ owner, modifiers }) => owner.modifiers.has('public') &&
        !(0,declarations/* isFinal */.dR)(owner) &&
        ((0,declarations/* isInterface */.S2)(owner) || modifiers.has('public') || modifiers.has('protected')));
    if (exposed.length === 0)
        return undefined;
    const names = listOf(exposed.map(({ name }) => code(`${name}()`)));
    return `Code outside this repository was not checked for calls to and overrides of ${names}.`;
}
/** The other methods of that name which share a class with it. */
function namesakesOf({ types, usages }, host) {
    const family = [host.owner, ...usages.subtypesOf(host.owner).items].flatMap((each) => types.ancestryOf(each).seen);
    return (0,collections/* unique */.Am)(family)
        .flatMap((type) => declaredMethods(type, host.name))
        .filter((other) => other !== host);
}
/** `added` is undefined for a type that no other method is likely to take, such as a provider. */
function meetsNoOverload(program, host, added) {
    const { types } = program;
    const { owner, name, parameters } = host;
    const passesNull = callsNamed(owner.scope.unit, name).some((call) => call.arguments.some((argument) => argument.kind === 'literal' && argument.type === 'null'));
    const mayTake = (type) => !type || !added || isSubtype(types, types.resolve(added), types.resolve(type)) !== false;
    const mayCollide = namesakesOf(program, host).some((other) => {
        // Among overloaded bean methods, Spring picks by the number of parameters.
        if (beanOf(program, other) || (0,declarations/* isVarargs */.Du)(other) || (0,declarations/* isVarargs */.Du)(host) || passesNull)
            return true;
        const isInherited = other.owner.kind === 'interface' && other.parameters.length === parameters.length;
        return (isInherited || other.parameters.slice(parameters.length).some(({ type }) => mayTake(type)));
    });
    return mayCollide
        ? no('overload', `With another parameter, ${code(`${name}()`)} could clash with an overload.`)
        : YES;
}
function isOfOpenKind(program, host) {
    const caller = code(`${host.name}()`);
    const isBeanMethod = beanOf(program, host) !== undefined;
    if (!isBeanMethod && beansIn(program, host.owner).length === 0 && !host.owner.scope.owner) {
        return no('not-a-configuration', `${code(host.owner.name)} has no bean method to take a parameter.`);
    }
    if (host.kind !== 'method') {
        return no('constructor', 'No bean method leads to this code.');
    }
    const callback = host.annotations
        .map(annotationName)
        .find((name) => name !== 'Override' &&
        (isBeanMethod ? CALLBACK_ANNOTATIONS.test(name) : !REMARKS.test(name)));
    if (callback)
        return no('callback', `${code(`@${callback}`)} fixes the signature of ${caller}.`);
    // Up to Spring 6.1, a bean method with `@Autowired` is also called to inject its own class.
    return hasAnnotation(program, host, catalogue_VALUE, ...INJECTING)
        ? no('fixed-signature', `The injection annotation on ${caller} would apply to a new parameter too.`)
        : YES;
}
function overridesNothing(program, host) {
    const caller = code(`${host.name}()`);
    const fixed = no('override', `${caller} overrides a method, so its signature is fixed.`);
    if (overriddenBy(program.types, host).length > 0)
        return fixed;
    if (host.annotations.some((each) => annotationName(each) === 'Override'))
        return fixed;
    // A subclass can make the method implement a library's interface.
    const heirs = (0,declarations/* isPrivate */.Gw)(host) ? [] : program.usages.subtypesOf(host.owner).items;
    const declarer = [host.owner, ...heirs].flatMap((owner) => possibleLibraryDeclarer(program, { ...host, owner }) ?? [])[0];
    if (!declarer)
        return YES;
    // Even a doubt rules the parameter out, as its diff might not compile.
    return no('possible-override', `${caller} may override a method of ${code(typeText(declarer))}, so its signature has to stay.`);
}
function isUsedOnlyHere(program, host) {
    const caller = code(`${host.name}()`);
    const { unit } = host.owner.scope;
    const [override] = (0,declarations/* isPrivate */.Gw)(host) ? [] : program.usages.redeclarationsOf(host);
    if (override) {
        const where = code(override.owner.name || override.owner.scope.unit.file.path);
        return no('overridden', `${caller} is overridden in ${where}, which a new parameter would break.`);
    }
    const { items, unreadable } = program.usages.callersOf(host);
    const [elsewhere] = [
        ...items.filter((call) => call.scope.unit !== unit).map((call) => call.scope.unit.file.path),
        ...unreadable,
        ...((0,declarations/* isPrivate */.Gw)(host) ? [] : program.usages.subtypesOf(host.owner).unreadable)
            .filter(({ text }) => text.includes(host.name))
            .map(({ path }) => path)
    ];
    if (elsewhere !== undefined) {
        return no('called-elsewhere', `${caller} is also called from ${code(elsewhere)}, which a new parameter would break.`);
    }
    if (items.length === 0 && !beanOf(program, host)) {
        return (0,declarations/* isPrivate */.Gw)(host)
            ? no('unused-helper', `Nothing calls ${caller}. Delete it if it is unused.`)
            : no('shared-helper', `No bean method calls ${caller}, so there is none to pass the bean down from.`);
    }
    return YES;
}

;// CONCATENATED MODULE: ./src/spring/lifecycle.ts










const lifecycle_FACTORY = 'org.springframework.beans.factory';
const ANNOTATIONS = [
    ['creation', [...eitherEdition('annotation.PostConstruct'), ...INJECTING, catalogue_VALUE]],
    ['destruction', eitherEdition('annotation.PreDestroy')],
    [
        'running',
        [
            'org.springframework.context.event.EventListener',
            'org.springframework.scheduling.annotation.Scheduled',
            'org.springframework.web.bind.annotation.RequestMapping',
            'org.springframework.messaging.handler.annotation.MessageMapping'
        ]
    ]
];
const INTERFACES = new Map([
    [`${lifecycle_FACTORY}.InitializingBean`, 'creation'],
    [`${lifecycle_FACTORY}.DisposableBean`, 'destruction'],
    ['java.lang.AutoCloseable', 'destruction'],
    [`${lifecycle_FACTORY}.SmartInitializingSingleton`, 'running'],
    ['org.springframework.boot.CommandLineRunner', 'running'],
    ['org.springframework.boot.ApplicationRunner', 'running']
]);
/** Undefined for a method that is no such callback, or whose caller chooses the moment. */
const phaseOf = memoised((program, method) => {
    if (method.kind !== 'method')
        return 'creation';
    const [annotated] = ANNOTATIONS.find(([, names]) => hasAnnotation(program, method, ...names)) ?? [];
    if (annotated)
        return annotated;
    if ((0,declarations/* isStatic */.Nh)(method) || (0,declarations/* isPrivate */.Gw)(method))
        return undefined;
    // Binding calls the setters, and the getters of what it fills.
    if (/^(set|get)/.test(method.name) &&
        hasAnnotation(program, method.owner, CONFIGURATION_PROPERTIES)) {
        return 'creation';
    }
    const { ancestors, hooks } = inheritedBy(program, method.owner);
    if (hooks.has(method.name))
        return 'creation';
    return ancestors
        .filter(({ methods }) => methods.has(method.name))
        .map(({ name }) => INTERFACES.get(name))
        .find(Boolean);
});
/** The methods of the class and its supertypes that run while an instance is being created. */
const creationMethodsOf = memoised((program, type) => program.types
    .ancestryOf(type)
    .seen.flatMap((each) => each.methods)
    .filter((method) => method.origin !== 'lombok')
    .filter((method) => phaseOf(program, method) === 'creation'));
/** Whether it overrides a method of a library's class whose own start-up code is not on record. */
function mayBeHookOfCreation(program, method) {
    const { ancestors } = inheritedBy(program, method.owner);
    const generations = generationsAt(program, method.owner.scope.unit);
    const classes = ancestors.filter(({ kind }) => kind === 'class');
    const isOnRecord = ({ name }) => generations.some((each) => libraries.selfCallsOf(name, each).length > 0);
    const callbacks = callbacksOfCreation(ancestors);
    const startsUp = classes.some((type) => !isOnRecord(type) && callbacks.some((name) => type.methods.has(name)));
    return (/^(toString|hashCode|equals)$/.test(method.name) ||
        (startsUp && classes.some(({ methods }) => methods.has(method.name))));
}
function callbacksOfCreation(ancestors) {
    const isAware = ({ interfaces }) => interfaces.some(({ name }) => name === `${lifecycle_FACTORY}.Aware`);
    return ancestors
        .filter((each) => isAware(each) || INTERFACES.get(each.name) === 'creation')
        .flatMap(({ methods }) => [...methods.keys()]);
}
const inheritedBy = memoised((program, type) => {
    // A subclass may bring the interface that a method implements.
    const family = [type, ...program.usages.subtypesOf(type).items];
    const ancestors = (0,collections/* unique */.Am)(family.flatMap((each) => libraryAncestryOf(program, typeOfDeclaration(each)).types));
    return { ancestors, hooks: hooksOfCreation(program, type, ancestors) };
});
/** What Spring calls on a new object of these library types, and what that calls in turn. */
function hooksOfCreation(program, type, ancestors) {
    const calls = generationsAt(program, type.scope.unit).flatMap((generation) => ancestors.flatMap(({ name }) => libraries.selfCallsOf(name, generation)));
    // The facts do not tell an injected setter or an init method from other methods.
    const likely = calls
        .map(({ caller }) => caller)
        .filter((name) => /^(<init>|set\p{Lu}|init)/u.test(name))
        // What an interface declares, such as a configurer's `init(builder)`, its own users call.
        .filter((name) => !ancestors.some(({ kind, methods }) => kind === 'interface' && methods.has(name)));
    return (0,collections/* reachable */.Gq)([...callbacksOfCreation(ancestors), ...likely], (name) => calls.filter(({ caller }) => caller === name).map(({ callee }) => callee));
}

;// CONCATENATED MODULE: ./src/fixes/proof/route.ts









const HTTP_SECURITY = 'org.springframework.security.config.annotation.web.builders.HttpSecurity';
/** Its methods that hand a configurer to their lambda before they return. */
const CUSTOMIZING = new Set(`anonymous authorizeHttpRequests authorizeRequests cors csrf exceptionHandling formLogin headers
  httpBasic logout oauth2Client oauth2Login oauth2ResourceServer rememberMe requestCache saml2Login
  securityContext sessionManagement x509`.split(/\s+/));
/** The method that can hold a variable for the call: past lambdas, anonymous and local classes. */
function hostOf(program, call) {
    const isCapturing = ({ owner, modifiers }) => !modifiers.has('static') &&
        owner.scope.method !== undefined &&
        owner.kind === 'class' &&
        beansIn(program, owner).length === 0;
    return (0,declarations/* enclosingMethods */.zP)(call.scope.method).find((each) => !isCapturing(each)) ?? call.scope.method;
}
/** Whether a call to the method stays a call, and has to pass on a new parameter. */
function takesArguments(program, method) {
    return (beanOf(program, method)?.scope.kind ?? 'prototype') === 'prototype';
}
/** Up to the bean methods that would pass a parameter down. */
const routeOfParameter = memoised((program, call) => {
    const { methods, calls } = climb(program, call, (method) => takesArguments(program, method) ? program.usages.callersOf(method).items : []);
    const entries = methods.filter((method) => beanOf(program, method));
    return { methods, entries, open: [], ...timingOf(program, calls) };
});
/** Through every caller within the object, since a direct call to a bean method may stay. */
const routeWithinObject = memoised((program, call) => {
    const { types, usages } = program;
    const { owner } = hostOf(program, call);
    const family = [
        ...types.ancestryOf(owner).seen,
        ...usages.subtypesOf(owner).items
    ];
    const isWithin = (each) => (0,declarations/* enclosingTypes */.KX)(each.scope.owner).some((type) => family.includes(type));
    const callersOf = (method) => [method, ...overriddenBy(types, method)]
        .filter((each) => (each.origin !== 'library' && each.owner.kind === 'class') || each === method)
        .flatMap((each) => usages.callersOf(each).items);
    const { methods, calls } = climb(program, call, (method) => callersOf(method).filter(isWithin));
    const isOpen = (method) => {
        const callers = method.kind === 'method' ? callersOf(method) : [];
        const overridden = overriddenBy(types, method);
        const isLibraryBean = overridden.some((each) => each.origin === 'library');
        if (!callers.every(isWithin))
            return true;
        if (phaseOf(program, method))
            return false;
        if (overridden.some(({ owner }) => owner.kind === 'interface'))
            return true;
        if (!isLibraryBean && possibleLibraryDeclarer(program, method))
            return true;
        const isCalledBySpring = beanOf(program, method);
        return (!isCalledBySpring &&
            (callers.length === 0 || (!(0,declarations/* isPrivate */.Gw)(method) && method.annotations.length > 0)));
    };
    const open = methods.filter(isOpen);
    const entries = methods.filter((each) => open.includes(each) || (beanOf(program, each) ?? phaseOf(program, each)));
    const atShutdown = open
        .flatMap((method) => (method.kind === 'method' ? callersOf(method) : []))
        .map((each) => hostOf(program, each))
        .filter((caller) => phaseOf(program, caller) === 'destruction');
    return { methods, entries: [...entries, ...atShutdown], open, ...timingOf(program, calls) };
});
function climb(program, start, callersOf) {
    const calls = new Set([start]);
    const methods = new Set();
    for (const call of calls) {
        const host = hostOf(program, call);
        if (methods.has(host))
            continue;
        methods.add(host);
        for (const each of host.kind === 'method' ? callersOf(host) : [])
            calls.add(each);
    }
    return { methods: [...methods], calls: [...calls] };
}
function timingOf(program, calls) {
    const outermost = calls.map((call) => runnerOf(program, call));
    const isDeferred = outermost.some((call) => call.timing === 'later' || call.scope.method !== hostOf(program, call));
    const isCaught = (call) => call.scope.method.body.tries.some(({ guarded, caught }) => caught.length > 0 && (0,source_file/* encloses */.t$)(guarded, call));
    const isAlways = outermost.every(({ timing }) => timing === 'always') &&
        calls.every((call) => !isCaught(call) && (call.timing !== 'later' || call.guards.length === 0));
    return { isAlways: isAlways && !isDeferred, isDeferred };
}
/** The call itself, or `http.cors(…)` for one in the lambda that this runs at once. */
function runnerOf(program, call) {
    const use = call.isReference ? undefined : call.lambda?.use;
    if (use?.kind !== 'argument' || use.of.kind !== 'call' || !CUSTOMIZING.has(use.of.name)) {
        return call;
    }
    return typeOfValue(program, flow_rootOf(use.of))?.names.includes(HTTP_SECURITY) ? use.of : call;
}

;// CONCATENATED MODULE: ./src/spring/labels.ts
// Which beans a `@Qualifier` selects by a label of their own, rather than by their name.







/** Whether `@Qualifier` with the bean's name may select something else as well. */
function isLabelTaken(application, bean) {
    const { program } = application;
    const isClaim = (holder) => {
        const merged = [QUALIFIER, ...NAMED].flatMap((name) => findAnnotation(program, holder, name) ?? []);
        const values = merged.flatMap((each) => attributeOf(program, each, 'value')?.values ?? []);
        return values.some((value) => value === undefined || value === bean.names[0]);
    };
    const { beans, components } = mayBeLabelled(application.entire, bean.names[0]);
    return (beans.some((each) => !isSameBean(program, each, bean) && isClaim(each.definition)) ||
        components.some(isClaim));
}
const LABELS = [QUALIFIER, ...NAMED].map(sketch_sketch/* simpleName */.ct);
const mayBeLabelled = perApplication((application, label) => {
    const { locator } = application.program.types;
    const { labels, sightings } = labelledIn(application, undefined);
    const mayClaim = ({ name, attributes }, within) => {
        if (!LABELS.includes((0,sketch_sketch/* simpleName */.ct)(name))) {
            if (!labels.has((0,sketch_sketch/* simpleName */.ct)(name)))
                return false;
            // A composed qualifier has its label from an element, or from what it is composed of.
            const [type, other] = locator.sketchesFor(name, within.file);
            if (!type || other || type.methods.length > 0)
                return true;
            return type.annotations.some((meta) => LABELS.includes((0,sketch_sketch/* simpleName */.ct)(meta.name))
                ? mayClaim(meta, type)
                : labels.has((0,sketch_sketch/* simpleName */.ct)(meta.name)));
        }
        const values = sketchedStrings(locator, attributes.value ?? [], within);
        return values?.some((value) => value === label) ?? true;
    };
    return definitionsOf(application, sightings.filter(({ type, method }) => (method ?? type).annotations.some((each) => mayClaim(each, type))));
});
const labelledIn = perApplication((application) => {
    const labels = application.withComposed(LABELS);
    const sightings = sightingsOf(application, application.beanFiles(labels));
    return {
        labels,
        sightings: sightings.filter(({ type, method }) => isMarked(labels)(method ?? type))
    };
});

;// CONCATENATED MODULE: ./src/spring/wiring.ts
















function applicationAt(program, { scope }) {
    return applicationOf(program, scope.unit.file);
}
/** Whether Spring is sure to give exactly this bean to the point, given that it finds one. */
function receivesBean(program, point, bean) {
    const { type } = point;
    if (!type || hasOtherAnnotations(program, point) || !bean.isAutowireCandidate)
        return false;
    if (isWrapper(program, type) || isResolvable(program, type))
        return false;
    if (mayHoldItself(program, type))
        return false;
    const application = applicationAt(program, point);
    const qualifier = qualifierOf(program, point);
    if (qualifier) {
        const label = qualifierOf(program, bean.definition)?.value;
        const labelled = { ...bean, names: [qualifier.value ?? ''] };
        const isMeant = qualifier.value !== undefined && [...bean.names, label].includes(qualifier.value);
        return isMeant && !isLabelTaken(application, labelled);
    }
    if (!application.seesAllBeans || collectedBy(program, type) || !bean.isDefaultCandidate) {
        return false;
    }
    const { beans, components, complete } = candidatesFor(application, program.types.resolve(type));
    if (!beans.some((each) => isSameBean(program, each, bean)))
        return false;
    const rivals = [
        ...beans
            .filter((each) => !isSameBean(program, each, bean) && mayFit(program, each, type))
            .map((each) => each.definition),
        ...components
        // Spring gives a method its own bean only where there is no other.
    ].filter((each) => each !== point.scope.method);
    if (complete && rivals.length === 0)
        return true;
    // Without its bean, the point would get a rival.
    if (conditionsOn(program, bean.definition).length > 0)
        return false;
    // Any other bean beats a fallback, whatever the point is named.
    if (hasAnnotation(program, bean.definition, FALLBACK))
        return false;
    if (rivals.some((each) => isPreferred(program, each)))
        return false;
    if (mayHaveUnreadPrimary(application))
        return false;
    const outside = libraryRivalsOf(program, point, type);
    if (outside.some(({ method }) => method.annotations.some(({ name }) => name === PRIMARY))) {
        return false;
    }
    if (isPreferred(program, bean.definition) || bean.names.includes(point.name))
        return true;
    // Of several, Spring takes the one that the point is named after, or else refuses to start.
    return (rivals.length === 0 &&
        !outside.some(({ method }) => method.name === point.name) &&
        !isNamedElsewhere(application, point.name));
}
/** Whether Spring gives the same value to both. */
function receiveSameValue(program, a, b) {
    const { types } = program;
    if (!a.type || !b.type)
        return false;
    const isAlike = sameType(types, a.type, b.type) && selectorsOf(program, a) === selectorsOf(program, b);
    if (isAlike && (a.name === b.name || selectorsOf(program, b) !== ''))
        return true;
    const application = applicationAt(program, a);
    const { beans, components, complete } = candidatesFor(application, types.resolve(b.type));
    const [sole] = complete && beans.length === 0 && components.length === 1 ? components : [];
    const isPlain = selectorsOf(program, a) + selectorsOf(program, b) === '';
    if (sole && isPlain && a.type.dimensions === 0 && types.declarationAt(a.type) === sole) {
        return true;
    }
    if (beans.some((bean) => receivesBean(program, a, bean) && receivesBean(program, b, bean))) {
        return true;
    }
    if (!isAlike || collectedBy(program, b.type))
        return isAlike;
    if (!application.seesAllBeans)
        return false;
    // The names differ, which matters only where one of them is that of a bean among several.
    const outside = libraryRivalsOf(program, a, b.type);
    const isBeanName = (name) => isNamedElsewhere(application, name) || outside.some(({ method }) => method.name === name);
    return (beans.length + components.length + outside.length <= 1 || ![a.name, b.name].every(isBeanName));
}
/**
 * Whether a bean of this collecting type may be among the beans that Spring collects for it, so that
 * even a qualified point gets a collection that holds the bean, rather than the bean.
 */
function mayHoldItself(program, type) {
    const { types } = program;
    const element = collectedBy(program, type);
    if (element === undefined || element === 'raw')
        return element === 'raw';
    const inner = types.resolve(element);
    if (inner.kind === 'primitive' && inner.dimensions === 0)
        return false;
    // Whatever interface the JDK's collections implement is the JDK's own.
    const isInterface = factsOf(program, inner)[0]?.kind !== 'class' && isJdkType(types, element);
    const isFinal = factsOf(program, inner).some((each) => each.isFinal);
    return (isInterface && !isFinal) || isSubtype(types, types.resolve(type), inner) !== false;
}
/** The libraries' beans of the type that do not back off for another of it. */
function libraryRivalsOf(program, { scope }, type) {
    const backsOff = ({ owner, method }) => [...owner.annotations, ...method.annotations].some(({ name, attributes }) => name === ON_MISSING_BEAN && attributes.name === undefined);
    return generationsAt(program, scope.unit)
        .flatMap((generation) => program.types.resolve(type).names.flatMap((name) => libraries.producersOf(name, generation)))
        .filter((each) => !backsOff(each));
}
function mayHaveUnreadPrimary(application) {
    return (application.resourcesMentioning('primary').some(({ text }) => (0,file_kinds/* isBeanXml */.yU)(text)) ||
        application.sourcesMentioning('Primary').some(({ path }) => !(0,file_kinds/* isJavaPath */.E2)(path)) ||
        registrarsIn(application).some(({ text }) => /primary/i.test(text)));
}
function isNamedElsewhere(application, name) {
    const { beans, components } = definitionsNamed(application, name);
    return beans.length + components.length > 0 || unreadDefinersOf(application, name).length > 0;
}
/** False where the type arguments are plain classes that differ. */
function mayFit({ types }, { method }, wanted) {
    const name = types.resolve(wanted).names[0] ?? '';
    const given = method.returnType && typeArgumentsAs({ types }, method.returnType, name);
    return wanted.arguments.every((argument, index) => {
        const other = given?.[index];
        const isPlain = (each) => each.name !== '?' && types.resolve(each).kind === 'class';
        if (!other || !isPlain(argument) || !isPlain(other))
            return true;
        return sameErasure(types.resolve(argument), types.resolve(other));
    });
}
/** The annotations that bear on what is injected. */
function selectorsOf(program, point) {
    return point.annotations
        .filter((each) => !isRemark(each))
        .filter((each) => !program.types.is(each.type, ...BY_TYPE) || each.attributes.size > 0)
        .map((each) => normalForm(program, each))
        .sort()
        .join();
}
/** Such as `@Lazy`, `@Nullable`, `@Value`, `@Resource` or a qualifier of the project's own. */
function hasOtherAnnotations({ types }, point) {
    return point.annotations.some((each) => !types.is(each.type, QUALIFIER, ...NAMED) &&
        !(types.is(each.type, ...BY_TYPE) && each.attributes.size === 0) &&
        !isRemark(each));
}
/** `@Resource` goes by name first. */
const BY_TYPE = INJECTING.filter((name) => !name.endsWith('.Resource'));
function isRemark(annotation) {
    return /^(NonNull|Nonnull|NotNull|SuppressWarnings|Getter|Setter)$/.test(annotationName(annotation));
}
/** The same text for annotations that mean the same, however they are written. */
function normalForm(program, annotation) {
    const { file } = annotation.type.scope.unit;
    const textOf = (value) => {
        if (value.kind === 'class-literal')
            return program.types.resolve(value.type).names.join();
        // A constant that cannot be read may mean another in each file.
        return JSON.stringify(springValueOf(program, value) ?? [file.path, (0,unwritten/* isWritten */.QH)(value) && file.slice(value)]);
    };
    const attributes = [...annotation.attributes].map(([name, { value }]) => `${name}=${elementsOf(value).map(textOf).join()}`);
    return [program.types.resolve(annotation.type).names[0], ...attributes.sort()].join(' ');
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/existing.ts









/** A parameter or field that already holds the bean or its provider, throughout the method. */
function existingVariable(program, host, injection, form) {
    const { types } = program;
    const isHidden = (variable) => (0,declarations/* methodsWithin */.qR)(host)
        .flatMap(({ body }) => body.calls)
        .some((call) => {
        const meant = variableNamed(types, variable.name, call.scope, call.start);
        // A local of the parameter's name is what a half-committed fix leaves behind.
        return meant !== variable && (form === 'field' || meant?.scope.method !== host);
    });
    const holds = (variable) => {
        const isWrapped = variable.type !== undefined && types.is(variable.type, OBJECT_PROVIDER);
        const type = form === 'parameter' ? variable.type : isWrapped ? variable.type.arguments[0] : undefined;
        // Spring prefers any other bean to one of the field's own class.
        if (form === 'field' && !qualifierOf(program, variable))
            return false;
        return (type !== undefined &&
            sameType(types, type, injection.type) &&
            receivesBean(program, { ...variable, type }, injection.bean) &&
            assignmentsTo(types, variable).length === 0 &&
            !isHidden(variable));
    };
    if (form !== 'field')
        return beanOf(program, host) && host.parameters.find(holds);
    return host.owner.fields.find((each) => !(0,declarations/* isStatic */.Nh)(each) && hasAnnotation(program, each, AUTOWIRED) && holds(each));
}

;// CONCATENATED MODULE: ./src/spring/pointcuts.ts

/** Named pointcuts that refer to each other in a circle end here. */
const pointcuts_MAX_DEPTH = 8;
/** False only where the AspectJ expression evidently matches no method of the target. */
function mayMatch(expression, target, named, depth = 0) {
    const text = expression.trim();
    const matches = (part) => depth > pointcuts_MAX_DEPTH || mayMatch(part, target, named, depth + 1);
    const alternatives = splitAt(text, /^(\|\||\s+or\s)/i);
    if (alternatives.length > 1)
        return alternatives.some(matches);
    const terms = splitAt(text, /^(&&|\s+and\s)/i);
    if (terms.length > 1)
        return terms.every(matches);
    const [, designator, inside = ''] = /^(@?[\w.$]*)\s*\((.*)\)$/s.exec(text) ?? [];
    switch (designator) {
        case '':
            return matches(inside);
        case 'execution':
            return mayExecute(inside, target);
        case 'within':
        case 'this':
        case 'target':
            return mayBeType(inside.trim(), target);
        case '@annotation':
        case '@within':
        case '@target':
            return mayCarry(inside.trim(), target);
        default: {
            const reference = designator === undefined ? undefined : named(designator);
            return reference === undefined || matches(reference);
        }
    }
}
/** `[@Annotation] [modifiers] result [type.]name(parameters)` */
function mayExecute(pattern, target) {
    const [, head = '', path] = /^([^(]*\s)([^\s(]+)\s*\([^()]*\)(\s+throws\s.*)?$/s.exec(pattern.trim()) ?? [];
    if (path === undefined)
        return true;
    const annotations = head.includes('!') ? [] : (head.match(/@[\w.]+/g) ?? []);
    const cut = path.lastIndexOf('.');
    const type = path.slice(0, Math.max(cut, 0)).replace(/\.$/, '..*') || '*';
    const name = globOf(path.slice(cut + 1));
    return (annotations.every((each) => mayCarry(each.slice(1), target)) &&
        mayBeType(type, target) &&
        target.methods.some((each) => name.test(each)));
}
function mayBeType(pattern, target) {
    const annotated = /^@([\w.]+)\s+(\S+)$/.exec(pattern);
    if (annotated) {
        return mayCarry(annotated[1] ?? '', target) && mayBeType(annotated[2] ?? '', target);
    }
    // A lone word in lower case is a parameter of the advice, whose type is not looked at here.
    if (!/^[\w.*$]+\+?$/.test(pattern) || /^(\*|[a-z]\w*)$/.test(pattern))
        return true;
    const glob = globOf(pattern.replace('+', '').replaceAll('$', '.'));
    return target.types.some((each) => glob.test(each) || glob.test((0,sketch_sketch/* simpleName */.ct)(each)));
}
function mayCarry(name, { annotations }) {
    return /^([\w$]+\.)*[A-Z][\w$]*$/.test(name)
        ? annotations.includes((0,sketch_sketch/* simpleName */.ct)(name))
        : annotations.length > 0;
}
/** A star may also span the dot before a member type's name. */
function globOf(pattern) {
    const parts = {
        '..': '\\.(.*\\.)?',
        '*': '[^.]*(\\.[A-Z][^.]*)*'
    };
    return new RegExp(`^${pattern.replace(/\.\.|\W/g, (sign) => parts[sign] ?? `\\${sign}`)}$`);
}
/** Splits at the operator where it stands outside parentheses. */
function splitAt(text, operator) {
    const parts = [];
    let [depth, start] = [0, 0];
    for (let at = 0; at < text.length; at++) {
        if (text[at] === '(')
            depth++;
        else if (text[at] === ')')
            depth--;
        const sign = depth === 0 ? operator.exec(text.slice(at))?.[0] : undefined;
        if (sign === undefined)
            continue;
        parts.push(text.slice(start, at));
        start = at + sign.length;
        at = start - 1;
    }
    return [...parts, text.slice(start)];
}

;// CONCATENATED MODULE: ./src/spring/advice.ts













const ASPECTJ = 'org.aspectj.lang.annotation';
const ADVICE_METHODS = ['Before', 'After', 'AfterReturning', 'AfterThrowing', 'Around'].map((name) => `${ASPECTJ}.${name}`);
const PROXYABLE = 'org.springframework.context.annotation.Proxyable';
/** Code that makes an advisor or a proxy creator, whose reach cannot be read off its source. */
const ADVISOR = /\b(new|extends|implements)\s+\w*(PointcutAdvisor|IntroductionAdvisor|BeanNameAutoProxyCreator|AdvisingBeanPostProcessor|AdvisingPostProcessor)\b/;
/** These come with post-processors of their own, which ignore Spring Boot's default. */
const OWN_PROXYING = /^(Async|Retryable|ConcurrencyLimit|Publisher)$/;
/** Spring does not count these as a reason for an interface proxy. */
const CALLBACKS = [
    'org.springframework.beans.factory.InitializingBean',
    'org.springframework.beans.factory.DisposableBean',
    'java.io.Closeable',
    'java.lang.AutoCloseable'
];
const AWARE = 'org.springframework.beans.factory.Aware';
/** Whether Spring may wrap an object of exactly this class, in the module of `at`. */
function mayBeAdvised(program, type, at) {
    return adviceOn(program, type, at).length > 0;
}
/** Empty only on evidence. The surest come first. */
function adviceOn(program, type, at) {
    if (type.kind === 'primitive' || type.dimensions > 0)
        return [];
    const { types } = program;
    const { workspace } = types.locator;
    const declaration = types.declarationOf(type);
    const seen = declaration ? types.ancestryOf(declaration).seen : [];
    const library = libraryAncestryOf(program, type);
    const methods = seen.flatMap((each) => each.methods).filter(isInterceptable);
    const annotations = (0,collections/* unique */.Am)([
        ...[...seen, ...methods]
            .flatMap((each) => allAnnotations(program, each))
            .flatMap(({ innermost }) => types.resolve(innermost.type).names),
        ...library.types.flatMap((each) => [
            ...each.advice,
            ...each.annotations.map(({ name }) => name)
        ])
    ]);
    const target = {
        types: [...supertypeNamesOf(program, type).names],
        methods: [
            ...methods.map(({ name }) => name),
            ...library.types.flatMap((each) => [...each.methods.keys()]),
            'toString'
        ],
        annotations: annotations.map(sketch_sketch/* simpleName */.ct)
    };
    const from = (at ?? declaration?.scope.unit ?? type.from)?.file.path;
    const isNear = ({ path }) => from === undefined || mayShareClasspath(workspace, path, from);
    const aspects = aspectFiles(program, undefined)
        .filter(isNear)
        .flatMap((file) => matchingAspects(program, file, target));
    const opaque = [...seen, ...methods].flatMap((each) => opaqueAnnotation(program, each) ?? []);
    const unknown = [
        ...opaque.map((each) => `@${annotationName(each)}`),
        ...(library.isComplete ? [] : [(0,sketch_sketch/* simpleName */.ct)(type.names[0] ?? '')])
    ];
    const advice = (kind, names) => names.map((name) => ({ kind, name }));
    return [
        ...advice('annotation', annotations
            .filter((name) => ADVICE.includes(name) || ADVICE_PACKAGES.test(name))
            .map(sketch_sketch/* simpleName */.ct)),
        ...advice('aspect', aspects),
        ...advice('advisor', advisorFiles(program, undefined)
            .filter(isNear)
            .map(({ path }) => path)),
        ...advice('unknown', unknown)
    ];
}
/**
 * Whether the bean may be a JDK proxy, which has the interfaces of its class but is no instance of
 * it. `definition` is the bean method, or the class of a component.
 */
function mayGetInterfaceProxy(program, type, definition) {
    const { unit } = ('owner' in definition ? definition.owner : definition).scope;
    const advice = adviceOn(program, type, unit.generation ? undefined : unit);
    const proxyable = findAnnotation(program, definition, PROXYABLE);
    if (advice.length === 0)
        return false;
    if (proxyable && attributeOf(program, proxyable, 'interfaces'))
        return true;
    const [asked] = (proxyable && attributeOf(program, proxyable, 'value')?.values) ?? ['DEFAULT'];
    if (asked === 'TARGET_CLASS' || !mayHaveProxyInterface(program, type))
        return false;
    const ignoresBoot = advice.some(({ kind, name }) => kind === 'advisor' || (kind === 'annotation' && OWN_PROXYING.test(name)));
    return asked !== 'DEFAULT' || ignoresBoot || !proxiesClasses(program, unit);
}
/** Whether the class has an interface that Spring would build a proxy from. */
function mayHaveProxyInterface(program, type) {
    const declaration = program.types.declarationOf(type);
    const own = declaration ? program.types.ancestryOf(declaration).seen : [];
    const library = libraryAncestryOf(program, type);
    return (!library.isComplete ||
        own.some((each) => (0,declarations/* isInterface */.S2)(each) && each.methods.some(({ kind }) => kind === 'method')) ||
        library.types.some(({ name, kind, methods, interfaces }) => kind === 'interface' &&
            methods.size > 0 &&
            !CALLBACKS.includes(name) &&
            !interfaces.some((each) => each.name === AWARE)));
}
/** Spring Boot's default, unless a setting takes it back. */
const proxiesClasses = memoised((program, unit) => {
    const { workspace } = program.types.locator;
    const settings = ['proxy-target-class', 'proxyTargetClass', 'spring.aop.auto', 'aop:'].flatMap((word) => workspace.resourcesMentioning(word));
    const isTakenBack = ({ path, text }) => /(proxy-?target-?class|\bauto)\W+false/i.test(text) &&
        mayShareClasspath(workspace, path, unit.file.path);
    return (platformAt(program, unit).usesBoot === true &&
        !readable(workspace, (0,collections/* unique */.Am)(settings)).some(isTakenBack));
});
function isInterceptable(method) {
    return method.kind === 'method' && !(0,declarations/* isStatic */.Nh)(method) && !(0,declarations/* isPrivate */.Gw)(method);
}
const aspectFiles = memoised((program) => program.types.locator.filesMentioning('Aspect').filter(({ text }) => /@[\w.]*Aspect\b/.test(text)));
const advisorFiles = memoised((program) => {
    const { locator } = program.types;
    const code = locator
        .filesMentioning('springframework.aop')
        .filter(({ text }) => ADVISOR.test(text));
    const xml = readable(locator.workspace, locator.workspace.resourcesMentioning('aop'));
    return [
        ...code,
        ...xml.filter(({ text }) => /<\w+:(advisor|aspect)\s|AutoProxyCreator|Advisor"/.test(text))
    ];
});
function matchingAspects(program, file, target) {
    const unit = (0,file_kinds/* isJavaPath */.E2)(file.path) && (0,sketch_sketch/* sketchOf */.Mn)(file).wellFormed ? program.types.unitOf(file) : undefined;
    if (!unit)
        return [file.path];
    return unit.types
        .filter((aspect) => {
        const methods = program.types.ancestryOf(aspect).seen.flatMap((each) => each.methods);
        const named = (name) => methods
            .filter((each) => each.name === name)
            .flatMap((each) => pointcutsOf(program, each, [`${ASPECTJ}.Pointcut`]))[0];
        return methods
            .flatMap((method) => pointcutsOf(program, method, ADVICE_METHODS))
            .some((expression) => expression === undefined || mayMatch(expression, target, named));
    })
        .map(({ name }) => name);
}
/** With the types of the method's parameters in place of their names. Undefined where unreadable. */
function pointcutsOf(program, method, kinds) {
    return method.annotations
        .filter(({ type }) => program.types.is(type, ...kinds))
        .map((annotation) => {
        const written = writtenValue(annotation, ['pointcut', 'value']);
        const value = written && springValueOf(program, written);
        if (typeof value !== 'string')
            return undefined;
        return value.replace(/\(\s*(\w+)\s*\)/g, (whole, name) => {
            const type = method.parameters.find((each) => each.name === name)?.type;
            return type ? `(${type.name})` : whole;
        });
    });
}

;// CONCATENATED MODULE: ./src/spring/creators.ts

/** The files that make an instance with `new`, by reflection or as a test's spy. */
function creatorsOf({ usages }, type) {
    const name = type.name.replaceAll('$', '\\$');
    const inJava = new RegExp(`\\bnew\\s+([\\w.]+\\.)?${name}\\s*[(<]|\\b${name}\\s*::\\s*new|@(InjectMocks|Spy)\\b[^;(]*\\b${name}\\b|(spy|instantiate\\w*)\\(\\s*${name}\\.class|\\b${name}\\.class\\s*\\.(newInstance|get\\w*Constructor)`);
    const elsewhere = new RegExp(`\\b${name}\\s*\\(`);
    return usages
        .filesNaming(type)
        .filter(({ path, text }) => ((0,file_kinds/* isJavaPath */.E2)(path) ? inJava : elsewhere).test(text))
        .map(({ path }) => path);
}

;// CONCATENATED MODULE: ./src/spring/graph/need.ts










/** The class itself, or the one that declares the method. */
function classOf(needer) {
    return 'body' in needer ? needer.owner : needer;
}
const RESOURCE = eitherEdition('annotation.Resource');
/** Prose for a look-up that may even ask for a bean which no library knows of. */
const ANY_BEAN = 'a bean that cannot be told from the source';
/** The same for the beans past the limit of a search. */
const TOO_MANY = 'more beans than can be followed';
const ANY_NEED = { kind: 'look-up', targets: [], isSure: false, unseen: ANY_BEAN };
/** What Spring has to find when it fills the point. A provider or a lazy proxy needs nothing yet. */
function needsOfPoint(program, point) {
    const { type } = point;
    const application = applicationAt(program, point);
    const value = findAnnotation(program, point, catalogue_VALUE);
    if (value) {
        const [text] = attributeOf(program, value, 'value')?.values ?? [];
        if (typeof text === 'string') {
            return needsOfExpression(application, withSettings(application, text));
        }
        return [ANY_NEED];
    }
    if (!type || isProvider(program, type) || isLazyPoint(program, point))
        return [];
    if (isReadyMade(program, type))
        return [];
    const resource = RESOURCE.map((name) => findAnnotation(program, point, name) ??
        (point.scope.method && findAnnotation(program, point.scope.method, name))).find(Boolean);
    const [name = point.name] = (resource && attributeOf(program, resource, 'name')?.values) ?? [];
    // `@Resource` goes by name, and by type only where there is no such bean.
    const named = resource ? [{ ...needOfName(application, String(name)), unseen: undefined }] : [];
    return [...named, needOfType(application, type, point)].map((need) => ({
        ...need,
        kind: 'injection',
        point
    }));
}
function isLazyPoint(program, point) {
    const { method } = point.scope;
    // On a constructor or setter it covers the parameters. On a bean method it is about the bean.
    const holders = [point, ...(method && !hasAnnotation(program, method, catalogue_BEAN) ? [method] : [])];
    return holders.some((holder) => {
        const lazy = findAnnotation(program, holder, LAZY);
        return lazy !== undefined && attributeOf(program, lazy, 'value')?.values[0] !== false;
    });
}
function needOfType(application, type, point) {
    const { program } = application;
    const { types } = program;
    const inner = (types.is(type, 'java.util.Optional') && type.arguments[0]) || type;
    const element = collectedBy(program, inner);
    const wanted = [inner, ...(element && element !== 'raw' ? [element] : [])].map((each) => types.resolve(each));
    if (wanted.some((each) => each.kind === 'variable'))
        return ANY_NEED;
    const all = wanted.map((each) => candidatesFor(application, each));
    const unseen = `a bean of type ${code(nameOf(wanted.at(-1) ?? types.resolve(inner)))}, which may come from outside the repository`;
    const beans = all.flatMap((each) => each.beans);
    const chosen = point && !element ? beans.filter((bean) => isChosen(program, point, bean)) : [];
    if (chosen.length > 0) {
        const targets = chosen.map(({ method }) => method);
        return { kind: 'look-up', targets, isSure: targets.length === 1 };
    }
    const label = point && qualifierOf(program, point)?.value;
    const targets = needersIn({ beans, components: all.flatMap((each) => each.components) });
    // No library can supply a class of the repository, but it may implement an interface.
    const isOwn = (each, index) => all[index]?.complete === true || (types.declarationOf(each) !== undefined && targets.length > 0);
    const isClosed = element !== 'raw' && isOwn(wanted.at(-1) ?? types.resolve(inner), wanted.length - 1);
    return {
        kind: 'look-up',
        targets,
        isSure: targets.length === 1 || (element !== undefined && label === undefined),
        unseen: isClosed && (targets.length > 0 || element || inner !== type) ? undefined : unseen
    };
}
function needOfName(application, name) {
    const targets = needersIn(definitionsNamed(application, name));
    const unseen = targets.length === 0 ? `the bean ${code(name)} from outside the repository` : undefined;
    return { kind: 'look-up', targets, isSure: targets.length === 1, unseen };
}
function needersIn({ beans, components }) {
    return [...beans.map(({ method }) => method), ...components];
}
/** The point gets this bean, and the bean is there wherever the point is filled. */
function isChosen(program, point, bean) {
    if (!receivesBean(program, point, bean))
        return false;
    const { owner } = point.scope;
    const isPresent = conditionsOn(program, bean.definition).length === 0 &&
        owner !== undefined &&
        (owner === bean.method.owner ||
            (conditionsOn(program, bean.method.owner).length === 0 &&
                isRegisteredWith(program, bean.method.owner, owner) === true));
    return isPresent || qualifierOf(program, point) !== undefined;
}
/** The text, and each setting with an expression in it that one of its placeholders may stand for. */
function withSettings(application, text) {
    const keys = Array.from(text.matchAll(/\$\{(?:[^:}]*\.)?([^.:}]+)/g), (match) => match[1] ?? '');
    const lines = (keys.length > 0 ? application.resourcesMentioning('#{') : [])
        .filter(({ path }) => !path.endsWith('.xml'))
        .flatMap((file) => file.text.match(/^.*#\{.*/gm) ?? []);
    return [text, ...lines.filter((line) => keys.some((key) => line.includes(key)))].join('\n');
}
/** `#{pool.size}` and `#{@pool}` ask for a bean by name. */
function needsOfExpression(application, text) {
    const expressions = text
        .match(/#\{.*\}/g)
        ?.join()
        .replace(/'[^']*'|\$\{[^}]*\}|T\([^)]*\)|\[\w+\]/g, '') ?? '';
    const names = Array.from(expressions.matchAll(/(?<![\w.#])@?([A-Za-z_]\w*)/g), (match) => match[1] ?? '');
    const quoted = Array.from(text.matchAll(/@'([^']*)'/g), (match) => match[1] ?? '');
    return [...names.filter((name) => !NOT_A_BEAN.test(name)), ...quoted].map((name) => needOfName(application, name));
}
const NOT_A_BEAN = /^(null|true|false|new|and|or|not|matches|environment|system(Properties|Environment)|job(Parameters|ExecutionContext)|step(ExecutionContext|Execution)|request|session)$/;

;// CONCATENATED MODULE: ./src/spring/graph/processing.ts








// The beans that Spring creates in order to process or advise another.
/** `annotated` are the declarations on which the bean's annotations stand. */
function needsOfProcessing(program, bean, annotated) {
    const application = applicationOf(program, classOf(bean).scope.unit.file);
    const isBound = annotated.some((each) => hasAnnotation(program, each, CONFIGURATION_PROPERTIES));
    const converters = isBound ? beansMarked(application, 'ConfigurationPropertiesBinding') : [];
    const hooks = askingHooksIn(application, undefined);
    const needs = [
        { kind: 'look-up', targets: converters.filter((each) => each !== bean), isSure: false },
        {
            kind: 'call',
            targets: [...hooks, ...converters.flatMap((each) => convertingMethodsOf(program, each))],
            isSure: false
        }
    ];
    return needs.filter(({ targets }) => targets.length > 0);
}
function convertingMethodsOf(program, converter) {
    const classes = 'body' in converter ? productsOf(program, converter).classes : [converter];
    return classes.flatMap(({ methods }) => methods.filter(({ name }) => name === 'convert'));
}
/** An aspect is created when its advice first runs. */
function needsOfAdvice(application) {
    const { program } = application;
    const targets = application
        .typesInFilesMentioning('Aspect')
        .filter(isMarked(new Set(['Aspect'])))
        .flatMap(({ file, name }) => program.types.unitOf(file)?.types.filter((type) => type.name === name) ?? []);
    return targets.length > 0 ? [{ kind: 'look-up', targets, isSure: false }] : [];
}
/** Undefined where they are too many to follow. */
function postProcessorsIn(application, type) {
    if (application.isNarrowed)
        return undefined;
    return needersIn(definitionsOf(application, sightingsOfType(application, (0,sketch_sketch/* simpleName */.ct)(type))));
}
/** The methods of the application's own post-processors that Spring calls for every bean. */
const processingMethodsIn = perApplication((application) => {
    const { program } = application;
    return postProcessorsIn(application, BEAN_POST_PROCESSOR)
        ?.flatMap((each) => 'body' in each ? productsOf(program, each).classes : [each])
        .flatMap((type) => program.types.ancestryOf(type).seen)
        .flatMap(({ methods }) => methods.filter(({ name }) => /^postProcess(Before|After)Init/.test(name)));
});
/** Those of them that may ask for a bean. Where they are not known, the proof says so itself. */
const askingHooksIn = perApplication((application) => (processingMethodsIn(application, undefined) ?? []).filter(({ owner }) => /\b(getBean\w*|ObjectProvider|ObjectFactory|Provider|Lazy)\b/.test(owner.scope.unit.file.slice(owner))));
const beansMarked = perApplication((application, annotation) => {
    const hasMark = isMarked(new Set([annotation]));
    const marked = sightingsIn(application, undefined).filter(({ type, method }) => hasMark(method ?? type));
    return needersIn(definitionsOf(application, marked));
});

;// CONCATENATED MODULE: ./src/spring/graph/library-needs.ts











/** What the library's part of an object needs while Spring injects into it and initialises it. */
function libraryNeedsOf(program, type, scope) {
    if (type.kind !== 'class' || type.dimensions > 0)
        return { needs: [], asksAsTold: false };
    const { types, isComplete } = libraryAncestryOf(program, {
        ...type,
        from: type.from ?? scope.unit
    });
    const lookUps = types.flatMap((each) => each.lookUps).filter((each) => each.isDuringCreation);
    const distinct = new Map(lookUps.map((each) => [`${each.type} ${each.beanName}`, each]));
    const unseen = `whatever is injected into ${code(nameOf(type))}, whose library is not known`;
    return {
        needs: [
            ...types
                .flatMap((each) => each.injected)
                .flatMap((member) => needsOfPoint(program, pointOf(member, scope))),
            ...[...distinct.values()].map((lookUp) => needOfLookUp(program, lookUp, scope)),
            ...(isComplete ? [] : [{ kind: 'injection', targets: [], isSure: false, unseen }])
        ],
        asksAsTold: lookUps.some((each) => each.beanName === undefined)
    };
}
/** The same for an object that a library made, of which only a supertype is known. */
function needsOfUnknownSubtype(program, type, scope) {
    const subtypes = generationsAt(program, scope.unit).flatMap((generation) => type.names.flatMap((name) => libraries.needySubtypesOf(name, generation)));
    const own = libraryNeedsOf(program, type, scope);
    const others = (0,collections/* unique */.Am)(subtypes).map((name) => libraryNeedsOf(program, typeNamed(name), scope));
    const possible = others.flatMap(({ needs }) => needs).map((need) => ({ ...need, isSure: false }));
    return {
        needs: [...own.needs, ...possible],
        asksAsTold: [own, ...others].some((each) => each.asksAsTold)
    };
}
function pointOf({ name, type, annotations }, scope) {
    return {
        name,
        type: referenceTo(type, scope),
        annotations: annotations.map((each) => annotationFrom(each, scope)),
        scope: { unit: scope.unit }
    };
}
/** A library looks up its own infrastructure, which leads back only through what that is given. */
function needOfLookUp(program, lookUp, { unit }) {
    const application = applicationOf(program, unit.file);
    const { type, beanName } = lookUp;
    const wanted = generationsAt(program, unit).flatMap((each) => [...typesBehind(lookUp, each)]);
    const direct = beanName === undefined && type !== undefined && !isVague(type) ? [type] : [];
    const targets = [
        ...(beanName === undefined ? [] : needersIn(definitionsNamed(application, beanName))),
        ...(0,collections/* unique */.Am)([...direct, ...wanted]).flatMap((name) => needersIn(candidatesFor(application, { ...typeNamed(name), from: unit })))
    ];
    return { kind: 'look-up', targets: (0,collections/* unique */.Am)(targets), isSure: false };
}
const behind = new Map();
/** The types that the libraries' bean methods take, on the way to the bean that is looked up. */
function typesBehind({ type, beanName }, generation) {
    const takenBy = (beans) => beans
        .flatMap(({ method }) => method.parameters)
        .flatMap((parameter) => namesIn(parameter.type))
        .filter((name) => !isVague(name));
    return (0,collections/* cached */.PO)(behind, `${generation} ${type} ${beanName}`, () => {
        const byType = type === undefined || isVague(type) ? [] : libraries.producersOf(type, generation);
        const first = beanName === undefined ? byType : libraries.beanNamed(beanName, generation);
        return (0,collections/* reachable */.Gq)(takenBy(first), (name) => takenBy(libraries.producersOf(name, generation)));
    });
}
/** `List<Filter>` and `ObjectProvider<Filter>` ask for a `Filter`. */
function namesIn({ name, arguments: inner, isVariable }) {
    const isHolder = name === '?' || /^java\.util\.\w+$|\.Object(Provider|Factory)$/.test(name);
    if (isVariable)
        return [];
    return isHolder ? inner.flatMap(namesIn) : [name];
}
function isVague(name) {
    return name.startsWith('java.lang.') || !name.includes('.');
}

;// CONCATENATED MODULE: ./src/spring/graph/database.ts







/** Spring Boot's detectors make a bean of these types wait for the database to be initialised. */
const DATABASE_USERS = [
    ...eitherEdition('persistence.EntityManagerFactory'),
    'org.jooq.DSLContext',
    'org.mybatis.spring.SqlSessionTemplate',
    'org.quartz.Scheduler',
    'org.springframework.batch.core.repository.JobRepository',
    'org.springframework.jdbc.core.JdbcOperations',
    'org.springframework.jdbc.core.namedparam.NamedParameterJdbcOperations',
    'org.springframework.jdbc.core.simple.JdbcClient',
    'org.springframework.orm.jpa.AbstractEntityManagerFactoryBean',
    'org.springframework.scheduling.quartz.SchedulerFactoryBean',
    'org.springframework.session.jdbc.JdbcIndexedSessionRepository'
];
const WAITS_FOR_DATABASE = 'org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization';
/** The initialisers, and what those of Spring Boot are made from. */
const DATABASE_SET_UP = [
    'io.r2dbc.spi.ConnectionFactory',
    'javax.sql.DataSource',
    'liquibase.integration.spring.SpringLiquibase',
    'org.flywaydb.core.Flyway',
    'org.flywaydb.core.api.callback.Callback',
    'org.flywaydb.core.api.migration.JavaMigration',
    'org.springframework.boot.sql.init.AbstractScriptDatabaseInitializer'
];
/** What has to exist before Spring Boot lets a bean of these types use the database. */
function needsOfDatabaseUser(program, bean, types) {
    const { unit } = classOf(bean).scope;
    const waits = hasAnnotation(program, bean, WAITS_FOR_DATABASE) ||
        types.some((type) => DATABASE_USERS.some((name) => supertypeNamesOf(program, type).names.has(name)));
    if (!waits || platformAt(program, unit).usesBoot === false)
        return [];
    const targets = DATABASE_SET_UP.flatMap((type) => needOfLookUp(program, { type, isDuringCreation: true }, { unit }).targets);
    return [
        { kind: 'look-up', targets: (0,collections/* unique */.Am)(targets).filter((each) => each !== bean), isSure: false }
    ];
}

;// CONCATENATED MODULE: ./src/spring/graph/needs.ts

























/** The ways to ask a bean factory, or to have it ask. Whatever is named so counts as one. */
const LOOK_UP = /^(getBean(sOfType|sWithAnnotation|Provider)?|beans?OfType\w*|autowireBean|createBean)$/;
const LOOKUP = 'org.springframework.beans.factory.annotation.Lookup';
const PERSISTENCE = ['Context', 'Unit'].flatMap((name) => eitherEdition(`persistence.Persistence${name}`));
/** A direct call to a bean method counts as a need of its bean, as it is one once it is fixed. */
const needsOf = memoised((program, needer) => {
    if (!('body' in needer))
        return needsOfComponent(program, needer);
    const bean = beanOf(program, needer);
    // A scoped proxy stands ready, and makes its target only when it is used.
    if (bean?.scope.kind === 'custom' && bean.scope.isProxied && bean.scope.name !== 'refresh') {
        return [];
    }
    return [...needsOfBody(program, needer), ...(bean ? needsOfBean(program, bean) : [])];
});
/** The classes that Spring may have to create in order to call the method. */
function hostsOf(program, method) {
    if ((0,declarations/* isStatic */.Nh)(method) || method.origin === 'library')
        return [];
    const registered = registrationsOf(program, method.owner).map(({ type }) => type);
    return registered.length > 0 ? registered : [method.owner];
}
function needsOfComponent(program, type) {
    // Of several constructors without `@Autowired`, Spring may take any.
    const constructors = isManaged(program, type) ? [] : (0,declarations/* constructorsOf */.NS)(type);
    const points = (0,collections/* unique */.Am)([
        ...injectionPointsOf(program, type),
        ...constructors.flatMap((each) => each.parameters)
    ]);
    const { owner } = type.scope;
    return [
        ...points.flatMap((point) => needsOfPoint(program, point)),
        ...needsOfInstance(program, type),
        ...declaredOrder(program, type),
        ...needsOfDatabaseUser(program, type, [typeOfDeclaration(type)]),
        ...needsOfProcessing(program, type, [type]),
        ...(owner && (0,declarations/* isInner */.xf)(type)
            ? [{ kind: 'injection', targets: [owner], isSure: true }]
            : [])
    ];
}
function needsOfBean(program, { method, definition }) {
    if (method.origin === 'library') {
        return [
            {
                kind: 'call',
                targets: [],
                isSure: false,
                unseen: `whatever the library's ${code(`${method.name}()`)} asks for`
            }
        ];
    }
    const hosts = hostsOf(program, method);
    return [
        { kind: 'host', targets: hosts, isSure: hosts.length === 1 },
        ...method.parameters.flatMap((point) => needsOfPoint(program, point)),
        ...overloadsOf(program, method).map((each) => calling([each], false)),
        ...declaredOrder(program, definition),
        ...needsOfDatabaseUser(program, method, typesOfProduct(program, method)),
        ...needsOfProduct(program, method, definition),
        ...needsOfProcessing(program, method, [definition, ...productsOf(program, method).classes])
    ];
}
function needsOfProduct(program, method, definition) {
    const { types } = program;
    const { created, classes, declared } = productsOf(program, method);
    const scope = (0,declarations/* scopeOf */.Od)(method);
    const foreign = [
        ...created
            .filter((each) => !types.declarationOf(each))
            .map((each) => libraryNeedsOf(program, each, scope)),
        ...(declared && !types.declarationOf(declared)
            ? [needsOfUnknownSubtype(program, declared, scope)]
            : [])
    ];
    const merged = findAnnotation(program, definition, catalogue_BEAN);
    const [initMethod] = (merged && attributeOf(program, merged, 'initMethod')?.values) ?? [];
    const own = classes.flatMap((type) => [
        ...injectionPointsOf(program, type)
            .filter(({ kind, scope: { method: within } }) => within ? within.kind === 'method' : kind === 'field' && type.kind !== 'record')
            .flatMap((point) => needsOfPoint(program, point)),
        ...needsOfInstance(program, type),
        calling(typeof initMethod === 'string' ? memberMethods(types, type, initMethod) : [], true)
    ]);
    const isSure = classes.length + Number(foreign.length > 0) === 1;
    const asksAsTold = foreign.some((each) => each.asksAsTold) ||
        classes.some((each) => libraryNeedsOf(program, typeOfDeclaration(each), scope).asksAsTold);
    return [
        ...[...own, ...foreign.flatMap(({ needs }) => needs)].map((need) => isSure ? need : { ...need, isSure }),
        ...(asksAsTold ? namedIn(program, method) : [])
    ];
}
/** What an object of the class needs besides its injection points, however it was made. */
function needsOfInstance(program, type) {
    const { types } = program;
    const isFactory = inheritsOneOf(program, type, [FACTORY_BEAN]);
    const members = types
        .ancestryOf(type)
        .seen.flatMap((each) => [
        ...each.fields,
        ...each.methods.filter(({ name }) => name.startsWith('set'))
    ]);
    const unseen = members.flatMap((member) => {
        const opaque = opaqueAnnotation(program, member);
        if (!opaque && !hasAnnotation(program, member, ...PERSISTENCE))
            return [];
        const what = opaque
            ? `whatever ${code(`@${annotationName(opaque)}`)} injects`
            : `an ${code('EntityManager')}`;
        return [{ kind: 'injection', targets: [], isSure: false, unseen: what }];
    });
    return [
        calling(creationMethodsOf(program, type), true),
        calling(isFactory ? memberMethods(types, type, 'getObject') : [], true),
        ...libraryNeedsOf(program, typeOfDeclaration(type), { unit: type.scope.unit, owner: type })
            .needs,
        ...unseen
    ];
}
function needsOfBody(program, method) {
    const application = applicationOf(program, method.owner.scope.unit.file);
    return (0,declarations/* methodsWithin */.qR)(method)
        .flatMap((each) => {
        const runsNow = each === method || each.kind === 'initializer';
        const ofCall = (call) => {
            const isSure = runsNow && call.timing === 'always';
            const target = program.calls.targetOf(call);
            const beanMethods = target?.methods.filter((m) => beanOf(program, m)) ?? [];
            // What a lambda asks of other objects is the bean's work, and no part of its creation.
            const isWork = (!runsNow || call.timing === 'later') &&
                target?.via === 'value' &&
                beanMethods.length === 0;
            const targets = isWork ? [] : (0,collections/* unique */.Am)([...takersOf(program, call), ...beanMethods]);
            return [
                calling(targets, isSure && targets.length === 1),
                ...lookedUpBy(application, call).map((need) => ({
                    ...need,
                    isSure: isSure && need.isSure
                }))
            ];
        };
        const constructors = each.body.creations.flatMap((creation) => takersOf(program, creation));
        const iterated = each.body.names.filter(({ use }) => use?.kind === 'iterated');
        const byLoops = iterated.flatMap((name) => askedOf(application, name));
        return [...each.body.calls.flatMap(ofCall), calling(constructors, false), ...byLoops];
    })
        .filter(({ targets, unseen }) => targets.length > 0 || unseen !== undefined);
}
/** `getBean(Client.class)`, `provider.getObject()`, and any use of a lazy proxy. */
function lookedUpBy(application, call) {
    const { program } = application;
    if (LOOK_UP.test(call.name)) {
        const [first] = call.arguments;
        const name = first && springValueOf(program, first);
        if (typeof name === 'string')
            return [needOfName(application, name)];
        if (first?.kind === 'class-literal' && call.name !== 'getBeansWithAnnotation') {
            return [needOfType(application, first.type)];
        }
        return [ANY_NEED];
    }
    // A listener is created for its first event, and a `@Lookup` method is a look-up.
    const isLookUp = takersOf(program, call).some((method) => hasAnnotation(program, method, LOOKUP));
    if (isLookUp || (call.name === 'publishEvent' && call.timing !== 'later'))
        return [ANY_NEED];
    if (!call.receiver)
        return [];
    const point = call.timing === 'later' ? undefined : injectionPointBehind(program, call.receiver);
    const isOnBean = point?.type !== undefined && program.types.declarationAt(point.type) !== undefined;
    return [...askedOf(application, call.receiver), ...(isOnBean ? needsOfAdvice(application) : [])];
}
/** What a provider or a lazy proxy looks up once it is used. */
function askedOf(application, receiver) {
    const { program } = application;
    return holdersOf(program, receiver).flatMap((variable) => {
        const { type } = variable;
        if (!type)
            return [];
        const [element] = isProvider(program, type) ? type.arguments : [];
        const point = {
            ...variable,
            type: element ?? type,
            annotations: variable.annotations.filter((each) => !program.types.is(each.type, LAZY))
        };
        return element || isLazyPoint(program, variable)
            ? [needOfType(application, point.type, point)]
            : [];
    });
}
function holdersOf(program, receiver) {
    const variable = variableOf(program.types, receiver);
    if (!variable)
        return [];
    const point = injectionPointBehind(program, receiver);
    if (point)
        return [point];
    const origins = variable.kind === 'local' ? originsOf(program, receiver) : [];
    return [variable, ...origins.filter((each) => 'annotations' in each)];
}
/** The beans whose names or classes the method may be telling a library's object to look up. */
function namedIn(program, method) {
    const application = applicationOf(program, method.owner.scope.unit.file);
    const { calls, creations } = method.body;
    const given = [...calls, ...creations].flatMap((each) => each.arguments);
    const targets = given.flatMap((argument) => {
        if (argument.kind === 'class-literal')
            return needOfType(application, argument.type).targets;
        const name = springValueOf(program, argument);
        return typeof name === 'string' && /^[\w$.-]+$/.test(name)
            ? needersIn(definitionsNamed(application, name))
            : [];
    });
    return [{ kind: 'look-up', targets: targets.filter((each) => each !== method), isSure: false }];
}
function declaredOrder(program, element) {
    const merged = findAnnotation(program, element, DEPENDS_ON);
    const application = applicationOf(program, ('owner' in element ? element.owner : element).scope.unit.file);
    return ((merged && attributeOf(program, merged, 'value')?.values) ?? []).map((name) => typeof name === 'string' ? needOfName(application, name) : ANY_NEED);
}
function calling(targets, isSure) {
    return { kind: 'call', targets, isSure };
}

;// CONCATENATED MODULE: ./src/spring/graph/walk.ts


/** In a large application nearly every bean leads to all the others, and each file has to be parsed. */
const MAX_FILES = 150;
/** What the starting points need, and what that needs in turn. */
function walkFrom(program, starts, { takes = () => true, isGoal = () => false, maxNeeds = Infinity } = {}) {
    const needers = new Set(starts);
    const needs = [];
    const units = new Set();
    for (const needer of needers) {
        units.add(classOf(needer).scope.unit);
        if (units.size > MAX_FILES || needs.length >= maxNeeds) {
            return { needs, needers, isComplete: false };
        }
        for (const need of needsOf(program, needer).filter(takes)) {
            needs.push(need);
            if (isGoal(need))
                return { needs, needers, isComplete: true };
            for (const target of need.targets)
                needers.add(target);
        }
    }
    return { needs, needers, isComplete: true };
}

;// CONCATENATED MODULE: ./src/spring/graph/early.ts




/**
 * What Spring creates for the sake of the application's post-processors, before those can work on
 * it. For a factory post-processor, that is even before anything is injected. Undefined where the
 * post-processors, or their needs, are too many to follow.
 */
const createdEarly = perApplication((application, processor) => {
    const { program } = application;
    const processors = postProcessorsIn(application, processor);
    // Nothing is injected yet into what a factory post-processor needs, but a constructor is fed.
    const takes = ({ point }) => processor !== FACTORY_POST_PROCESSOR || !point || point.scope.method !== undefined;
    const walk = processors && walkFrom(program, processors, { takes });
    return walk?.isComplete ? walk.needers : undefined;
});

;// CONCATENATED MODULE: ./src/fixes/proof/code/field.ts

















/** A new field would show in the constructor, the builder or the methods that these generate. */
const SHAPED_BY_FIELDS = [
    'AllArgsConstructor',
    'Value',
    'FieldDefaults',
    'Builder',
    'SuperBuilder',
    'UtilityClass'
];
/** Whether a new `@Autowired` field of the method's class is filled whenever the method runs. */
function isFieldFilled(program, host) {
    const { owner } = host;
    const name = code(owner.name);
    if (owner.kind !== 'class' || owner.scope.method || (0,declarations/* enclosingMethods */.zP)(host).some(declarations/* isStatic */.Nh)) {
        return no('fixed-signature', 'No injected field can be used from here. Move this code to a bean method.');
    }
    if (!isManaged(program, owner)) {
        return no('not-a-configuration', 'Inject the bean itself, rather than its configuration class.');
    }
    return allOf(() => isInjectedInFull(program, owner), 
    // A class proxy cannot hand a final method on, and its own fields stay empty.
    () => host.modifiers.has('final') && mayBeAdvised(program, typeOfDeclaration(owner))
        ? unknown('not-injected', `Check that the final ${code(`${host.name}()`)} is never called on a proxy of ${name}.`)
        : YES);
}
const isInjectedInFull = memoised((program, owner) => {
    const { items, unreadable } = program.usages.subtypesOf(owner);
    const shaping = SHAPED_BY_FIELDS.find((each) => (0,lombok_annotations/* lombokAnnotation */.mw)(owner, each));
    if (shaping) {
        return no('fixed-signature', `A new field would change what Lombok's ${code(`@${shaping}`)} generates. Inject an ${code('ObjectProvider')} by hand.`);
    }
    return allOf(() => forEach([owner, ...items], (type) => isInjectedByContainer(program, type)), () => unreadable[0]
        ? unknown('not-injected', `Check that only Spring creates the subclass in ${code(unreadable[0].path)}.`)
        : YES);
});
function isInjectedByContainer(program, type) {
    const name = code(type.name || 'an anonymous subclass');
    const application = applicationOf(program, type.scope.unit.file);
    const early = createdEarly(application, FACTORY_POST_PROCESSOR);
    const isTooEarly = early?.has(type) === true ||
        [BEAN_POST_PROCESSOR, PRIORITY_ORDERED].every((each) => inheritsOneOf(program, type, [each])) ||
        beansIn(program, type).some(({ method }) => !(0,declarations/* isStatic */.Nh)(method) && returnsPriorityPostProcessor(program, method));
    if (isTooEarly) {
        return no('post-processor', `${name} is created for a post-processor, before fields are injected. Make that bean method ${code('static')} first.`);
    }
    const maker = type.name === '' ? type.scope.unit.file.path : creatorsOf(program, type)[0];
    if (maker !== undefined) {
        return no('not-injected', `${code(maker)} creates ${name} without Spring, so an injected field would stay null.`);
    }
    if (!early)
        return tooManyPostProcessors(type.name);
    const supertype = unknownSupertypeOf(program, type);
    if (supertype) {
        return unknown('not-injected', `Check that ${code(typeText(supertype))}, whose library is not known, does not run this code before ${name} is complete.`);
    }
    const handsItselfOut = creationMethodsOf(program, type)
        .flatMap(declarations/* methodsWithin */.qR)
        .some(({ body }) => body.selves.some(({ kind, use }) => kind === 'this' && (use?.kind === 'argument' || use?.kind === 'assigned')));
    return handsItselfOut
        ? unknown('not-injected', `${name} hands itself out while it is being created. Check that this code runs only later.`)
        : YES;
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/arguments.ts







/** Whether the call passes just what Spring does, so that it builds a copy of the bean. */
function areArgumentsSprings(program, beanCall) {
    const called = code(callOf(beanCall.bean));
    switch (matchOf(program, beanCall, new Set())) {
        case 'same':
            return YES;
        case 'unclear':
            return unknown('own-arguments', `Check that the arguments are what Spring itself passes to ${called}.`);
        case 'own':
            return no('own-arguments', `The call passes ${called} values of its own, so it builds something other than the bean. Move that construction to a method without ${code('@Bean')}.`);
    }
}
function matchOf(program, { call, bean }, visited) {
    const { parameters } = bean.method;
    if (call.arguments.length !== parameters.length)
        return 'own';
    const match = (argument, parameter) => {
        if (!argument)
            return 'own';
        // A proxy drops all arguments when one is null, which has made null the idiom for "the bean".
        if (argument.kind === 'literal')
            return argument.type === 'null' ? 'same' : 'own';
        if (argument.kind === 'cast')
            return match(argument.operand, parameter);
        const inner = argument.kind === 'call' && !argument.isReference && beanCallOf(program, argument);
        if (inner) {
            const own = receivesBean(program, parameter, inner.bean) ? 'same' : 'unclear';
            return worstOf([own, matchOf(program, inner, visited)]);
        }
        const point = injectionPointBehind(program, argument);
        if (point)
            return receiveSameValue(program, point, parameter) ? 'same' : 'unclear';
        // A local, a constant or a helper's parameter that only holds such a value.
        const variable = variableOf(program.types, argument);
        if (!variable)
            return argument.kind === 'call' ? 'unclear' : 'own';
        if (visited.has(variable) || assignmentsTo(program.types, variable).length > 0)
            return 'unclear';
        visited.add(variable);
        const values = variable.initializer ? [variable.initializer] : argumentsFor(program, variable);
        const result = values.length > 0 ? worstOf(values.map((value) => match(value, parameter))) : 'unclear';
        visited.delete(variable);
        const mayBeSet = variable.kind === 'field' && !variable.modifiers.has('final');
        return mayBeSet ? worstOf([result, 'unclear']) : result;
    };
    return worstOf(parameters.map((parameter, index) => match(call.arguments[index], parameter)));
}
function worstOf(matches) {
    return matches.includes('own') ? 'own' : matches.includes('unclear') ? 'unclear' : 'same';
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/factories.ts












// Under a `FactoryBean`'s name Spring keeps its product, which it makes once.
/** The `getObject()` of `factory().getObject()`. */
function productCallOf(program, { use, isReference }, { method }) {
    const next = use?.kind === 'receiver' && !isReference ? use.of : undefined;
    const isGetObject = next?.name === 'getObject' && !next.isReference && next.arguments.length === 0;
    return isGetObject && method.returnType && isOneOf(program, method.returnType, [FACTORY_BEAN])
        ? next
        : undefined;
}
/** The static type of `getObject()`, where it is the one that Spring predicts for the bean. */
const productTypeOf = memoised((program, { method: { returnType } }) => {
    const { types } = program;
    const [product] = (returnType && typeArgumentsAs(program, returnType, FACTORY_BEAN)) ?? [];
    if (!returnType || !product || product.name === '?' || types.is(product, 'java.lang.Object')) {
        return undefined;
    }
    const narrowed = overridesOf(program, returnType, 'getObject')[0]?.returnType;
    const isGeneric = narrowed && partsOf(narrowed).some((each) => types.resolve(each).kind === 'variable');
    const declared = narrowed && !isGeneric ? types.resolve(narrowed).names : libraryResultsOf(program, returnType);
    const predicted = types.resolve(product).names;
    return declared.every((name) => predicted.includes(name)) ? product : undefined;
});
function isFactoryUsedRightly(program, { bean, injection }) {
    const { returnType } = bean.method;
    if (!returnType)
        return YES;
    const called = code(callOf(bean));
    if (!isOneOf(program, returnType, [FACTORY_BEAN])) {
        const types = typesOfProduct(program, bean.method);
        if (types.some((each) => isA(program, each, FACTORY_BEAN))) {
            return no('factory-bean', `${called} returns a ${code('FactoryBean')}, and under its name Spring keeps the factory's product. Declare the factory's type, or inject the product.`);
        }
        // A type of an unknown library has its doubt stated under Order.
        return YES;
    }
    const own = overridesOf(program, returnType, 'isSingleton');
    const facts = libraryAncestryOf(program, program.types.resolve(returnType)).types.flatMap(({ factoryBean }) => factoryBean ?? []);
    if (injection.isProduct) {
        const isShared = own.every(({ body }) => body.returned.every((value) => value.kind === 'literal' && value.value === true)) &&
            (own.length > 0 || facts[0]?.isSingleton !== false) &&
            !bean.method.body.calls.some(({ name }) => name === 'setSingleton');
        if (!isShared) {
            return unknown('factory-bean', `Check that one product of ${called} may serve every use here, as the factory may make a new one each time.`);
        }
        return announces(program, bean, injection.type)
            ? YES
            : unknown('factory-bean', `Check that ${code('getObjectType()')} of ${called} returns ${code(typeText(injection.type))}, as Spring finds the product by it.`);
    }
    const isCached = overridesOf(program, returnType, 'getObject').length === 0 &&
        productsOf(program, bean.method).classes.length === 0 &&
        factsOf(program, program.types.resolve(returnType)).every(({ factoryBean }) => factoryBean?.returnsField) &&
        facts.length > 0;
    if (isCached)
        return YES;
    return unknown('factory-bean', `Check that ${code('getObject()')} on this ${code(typeText(returnType))} does not make a second product.`);
}
/** Once the factory exists, Spring believes its `getObjectType()` over its type argument. */
function announces(program, { method }, product) {
    const { types } = program;
    const declared = method.returnType && types.declarationAt(method.returnType);
    const factories = [...(declared ? [declared] : []), ...productsOf(program, method).classes];
    return factories
        .flatMap((factory) => ownMethodsOf(program, factory, 'getObjectType'))
        .flatMap(({ body }) => body.returned)
        .every((value) => value.kind === 'class-literal' &&
        isSubtype(types, types.resolve(value.type), types.resolve(product)) === true);
}
function overridesOf(program, factory, name) {
    const declaration = program.types.declarationAt(factory);
    return declaration ? ownMethodsOf(program, declaration, name) : [];
}
function ownMethodsOf({ types }, factory, name) {
    return memberMethods(types, factory, name).filter((each) => each.parameters.length === 0 && each.origin !== 'library');
}
/** What a library's `getObject()` is declared to return, where that is no type variable. */
function libraryResultsOf(program, factory) {
    const methods = libraryMethodsOn(program, program.types.resolve(factory), 'getObject');
    return methods.flatMap(({ returnType }) => returnType ?? []);
}

;// CONCATENATED MODULE: ./src/spring/contexts.ts










const contexts_BOOT_CONFIGURATION = 'org.springframework.boot.SpringBootConfiguration';
const OVERRIDING = [
    'allow-bean-definition-overriding',
    'allowBeanDefinitionOverriding',
    'setAllowBeanDefinitionOverriding'
];
/** Whether a bean of `other` may replace a namesake from `host`, in a context that has both. */
function mayOverride(application, other, host) {
    const [ours, theirs] = [new Set([host]), new Set([other])];
    const refuses = refusesOverriding(application, host);
    for (const part of growTogether(application, ours, theirs)) {
        if (!refuses || (part instanceof source_file/* SourceFile */.sC && isPlainStart(part)))
            return true;
    }
    const isBootApplication = (part) => !(part instanceof source_file/* SourceFile */.sC) && hasAnnotation(application.program, part, contexts_BOOT_CONFIGURATION);
    const isStart = (part) => isBootApplication(part) ||
        (part instanceof source_file/* SourceFile */.sC &&
            part !== other &&
            ((0,file_kinds/* isSourcePath */.pL)(part.path) || isDeployment(part)));
    // What the repository starts nowhere is put together elsewhere, in any way.
    if (![...ours, ...theirs].some(isStart))
        return true;
    const shared = [...ours].filter((part) => theirs.has(part));
    // An auto-configuration or a test's addition joins whatever application Spring Boot starts.
    const joins = (parts, others) => [...parts].some((part) => part instanceof source_file/* SourceFile */.sC && joinsAnyApplication(part)) &&
        [...others].some((part) => isBootApplication(part) || (part instanceof source_file/* SourceFile */.sC && contexts_isList(part)));
    const isInBoot = shared.some(isBootApplication) ||
        shared.some((part) => part instanceof source_file/* SourceFile */.sC && usesBoot(part)) ||
        joins(ours, theirs) ||
        joins(theirs, ours);
    // Spring Boot refuses two definitions of one name, so where it starts, one is not active.
    return isInBoot ? !refuses : shared.length > 0;
}
/**
 * Adds to each set all that may have Spring read its parts, and yields what the two come to share.
 * They grow in turn, as a shared part often shows long before either is complete.
 */
function* growTogether(application, a, b) {
    const pending = [a, b].flatMap((set) => [...set].map((part) => ({ part, set })));
    yield* [...a].filter((part) => b.has(part));
    for (const { part, set } of pending) {
        for (const bringer of directBringersOf(application, part)) {
            if (set.has(bringer))
                continue;
            pending.push({ part: bringer, set: set.add(bringer) });
            if (a.has(bringer) && b.has(bringer))
                yield bringer;
        }
    }
}
const directBringersOf = perApplication((application, part) => {
    const { program } = application;
    const { types, usages } = program;
    if (!(part instanceof source_file/* SourceFile */.sC)) {
        if (part.kind === 'annotation')
            return usages.filesNaming(part);
        const routes = routesOf(program, part).flatMap((route) => 'by' in route ? [route.by] : readable(types.locator.workspace, [route.path]));
        // A test's context is made of what it and its base classes name.
        const tests = isTestClass(program, part)
            ? types.ancestryOf(part).seen.map(({ scope }) => scope.unit.file)
            : [];
        return [...routes, ...usages.subtypesOf(part).items, ...tests];
    }
    if ((0,file_kinds/* isJavaPath */.E2)(part.path)) {
        return types.unitOf(part)?.types.filter(({ placement }) => placement === 'top-level') ?? [];
    }
    if ((0,file_kinds/* isSourcePath */.pL)(part.path)) {
        return application.sourcesMentioning('SpringBootApplication', 'ComponentScan');
    }
    const name = external_node_path_.posix.basename(part.path, '.xml');
    // `web.xml` and a test both have default locations, which nothing spells out.
    const implied = /^(.+)-context$|^applicationContext$|-servlet$/.exec(name);
    const words = ['.xml', ...(implied ? [implied[1] ?? 'web-app'] : [])];
    const mayLoad = ({ path, text }) => text.includes(`${name}.xml`) ||
        (implied !== null &&
            (path.endsWith('/web.xml') || external_node_path_.posix.basename(path, '.java') === implied[1])) ||
        (text.match(/[\w*-]*\*[\w*-]*\.xml/g) ?? []).some((glob) => picomatch_default().isMatch(`${name}.xml`, glob));
    return [
        ...application.sourcesMentioning(...words),
        ...application.resourcesMentioning(...words)
    ].filter((file) => file !== part && mayLoad(file));
});
function refusesOverriding(application, host) {
    const { boot } = platformAt(application.program, host.scope.unit);
    const isRecent = boot !== undefined && (boot.major > 2 || (boot.major === 2 && boot.minor >= 1));
    return isRecent && !application.mentions(...OVERRIDING);
}
/** It may start a context without Spring Boot, in which the later of two definitions wins. */
function isPlainStart(file) {
    return (isDeployment(file) ||
        ((0,file_kinds/* isSourcePath */.pL)(file.path) &&
            !usesBoot(file) &&
            /ContextConfiguration|SpringJUnit\w*Config|ApplicationContext|Initializer/.test(file.text)));
}
function usesBoot({ text }) {
    return /\bspringframework\.boot\.(SpringApplication|builder\.|test\.(context\.SpringBootTest|autoconfigure\.))/.test(text);
}
function joinsAnyApplication(file) {
    return (contexts_isList(file) ||
        (usesBoot(file) &&
            file.text.includes('springframework.boot.test') &&
            !/@SpringBootTest\([^)]*\bclasses\b/.test(file.text)));
}
function contexts_isList({ path }) {
    return /\.(factories|imports)$/.test(path);
}
function isDeployment({ path }) {
    return external_node_path_.posix.basename(path) === 'web.xml';
}

;// CONCATENATED MODULE: ./src/fixes/proof/presence/conditions.ts






/** Whether the condition on `bean` holds wherever Spring calls `entry`. */
function followsFrom(program, condition, bean, entry) {
    const own = conditionsAround(program, entry);
    const profiles = profilesOf(program, condition);
    if (profiles) {
        return own.some((each) => profilesOf(program, each)?.every((name) => profiles.includes(name)));
    }
    const names = allAnnotations(program, { annotations: [condition] }).map(({ innermost }) => annotationName(innermost));
    if (dependsOnItsPlace(program, condition))
        return false;
    // A condition on beans changes its answer as each bean method is registered.
    if (names.some((name) => name.includes('MissingBean')))
        return false;
    if (names.some((name) => /OnBean|SingleCandidate/.test(name))) {
        const isBetween = ({ definition }) => definition.owner !== entry.owner ||
            (bean.definition.start <= definition.start &&
                definition.start < entry.start &&
                definition !== bean.definition);
        if (!entry.annotations.some((each) => own.includes(each)) ||
            beansIn(program, entry.owner).some(isBetween)) {
            return false;
        }
    }
    return own.some((each) => normalForm(program, each) === normalForm(program, condition));
}
/** Whether their conditions keep the two out of one context: `dev` and `!dev`, or two values of a property. */
function areExclusive(program, a, b) {
    const excludes = (ours, theirs) => {
        const [own, other] = [ours, theirs].map((each) => profilesOf(program, each));
        if (own?.length === 1 && other?.length === 1) {
            return own[0] === `!${other.join()}` || other[0] === `!${own.join()}`;
        }
        const [first, second] = [ours, theirs].map((each) => propertyConditionOf(program, each));
        if (!first || !second || (first.matchesIfMissing && second.matchesIfMissing))
            return false;
        const differ = first.value !== '' && second.value !== '' && first.value !== second.value;
        return differ && first.keys.some((key) => second.keys.includes(key));
    };
    const theirs = conditionsAround(program, b.definition);
    return conditionsAround(program, a.definition).some((ours) => theirs.some((each) => excludes(ours, each)));
}
const ON_PROPERTY = 'org.springframework.boot.autoconfigure.condition.ConditionalOnProperty';
const ON_FLAG = 'org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty';
function propertyConditionOf(program, condition) {
    const kind = [ON_PROPERTY, ON_FLAG].find((name) => program.types.is(condition.type, name));
    const merged = kind && findAnnotation(program, { annotations: [condition] }, kind);
    if (!merged)
        return undefined;
    const read = (fallback, ...names) => attributeOf(program, merged, ...names)?.values ?? [fallback];
    const [[prefix], [value], [ifMissing]] = [
        read('', 'prefix'),
        read(kind === ON_FLAG || '', 'havingValue'),
        read(false, 'matchIfMissing')
    ];
    const names = read('', 'name', 'value');
    if (typeof prefix !== 'string' ||
        value === undefined ||
        ifMissing === undefined ||
        !names.every(Boolean)) {
        return undefined;
    }
    return {
        keys: names.map((name) => `${prefix.replace(/([^.])$/, '$1.')}${String(name)}`),
        value: String(value).toLowerCase(),
        matchesIfMissing: ifMissing === true
    };
}
/** The expressions of a `@Profile`, any one of which lets the bean in. */
function profilesOf(program, condition) {
    const element = { annotations: [condition] };
    const merged = findAnnotation(program, element, PROFILE);
    const isOnlyProfile = allAnnotations(program, element).every(({ innermost, chain }) => !program.types.is(innermost.type, CONDITIONAL) ||
        chain.some((each) => program.types.is(each.type, PROFILE)));
    const values = (merged && isOnlyProfile && attributeOf(program, merged, 'value')?.values) || [];
    return values.length > 0 && values.every((value) => typeof value === 'string')
        ? [...values]
        : undefined;
}
/** A `Condition` of the repository may answer by the method that it stands on. */
function dependsOnItsPlace(program, condition) {
    const merged = findAnnotation(program, { annotations: [condition] }, CONDITIONAL);
    return classesIn(program, merged && attributeOf(program, merged, 'value')?.expression)
        .flatMap((type) => program.types.declarationOf(type) ?? [])
        .flatMap((type) => program.types.ancestryOf(type).seen)
        .some((type) => /\b(MethodMetadata|isAnnotated|getRegistry|getBeanFactory)\b|metadata\.toString/.test(type.scope.unit.file.slice(type)));
}
function conditionsAround(program, method) {
    // A subclass does not inherit the conditions of its base class, and a scan finds a member alone.
    const isBase = registrationsOf(program, method.owner).some(({ type }) => type !== method.owner);
    const definition = beanOf(program, method)?.definition;
    return [...(definition ? [definition] : []), ...(isBase ? [] : [method.owner])].flatMap((element) => conditionsOn(program, element));
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/replaceable.ts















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
/** A default backs off only for what is registered before it. What comes later stands beside it. */
function isSoleReplaceable(application, bean, type) {
    const { program } = application;
    const isListed = ({ name }) => application
        .resourcesMentioning(name)
        .some(({ path }) => /(spring\.factories|\.imports)$/.test(path));
    const isAutomatic = (owner) => (0,declarations/* enclosingTypes */.KX)(owner).some((each) => hasAnnotation(program, each, AUTO_CONFIGURATION) || isListed(each));
    const backsOffToo = (other) => replaceabilityOf(program, other)?.by === 'type' &&
        other.method.returnType !== undefined &&
        sameType(program.types, other.method.returnType, type);
    const isNear = (owner) => isInTestSources(owner) === isInTestSources(bean.method.owner);
    const { beans, components, complete } = candidatesFor(application, program.types.resolve(type));
    const rivals = beans.filter((each) => !isSameBean(program, each, bean) && !backsOffToo(each) && isNear(each.method.owner));
    // Scanned components come first, then an application's own imports and bean methods in the order
    // of their classes, then auto-configuration.
    const comesFirst = (component) => {
        const routes = routesOf(program, component);
        const isEarlier = (route) => route.kind === 'scan' ||
            route.kind === 'listed' ||
            (isAutomatic(bean.method.owner) && 'by' in route && !isAutomatic(route.by));
        return (routes.some((route) => route.kind === 'scan' && route.isCertain) || routes.every(isEarlier));
    };
    // The condition goes by declared types, so it may overlook a factory's product.
    const isEvident = (declared) => !!declared && isSubtype(program.types, declared, program.types.resolve(type)) === true;
    const areSeen = rivals.every(({ method: { returnType } }) => isEvident(returnType && program.types.resolve(returnType))) && components.filter(isNear).map(typeOfDeclaration).every(isEvident);
    const comeFirst = rivals.every(({ method }) => isAutomatic(bean.method.owner) && !isAutomatic(method.owner)) &&
        components.filter(isNear).every(comesFirst);
    const isKnown = program.types.declarationAt(type)
        ? complete
        : isAutomatic(bean.method.owner) &&
            factsOf(program, program.types.resolve(type)).length > 0 &&
            libraryRivalsOf(program, type, type).length === 0 &&
            !application.resourcesMentioning('bean').some(({ text }) => (0,file_kinds/* isBeanXml */.yU)(text));
    return isKnown && areSeen && comeFirst && rivals.length + components.filter(isNear).length <= 1
        ? YES
        : unknown('ambiguous-bean', `Check that ${code(callOf(bean))} or its replacement is the only ${code(typeText(type))} bean.`);
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/namesakes.ts













/** The ways in which a factory post-processor changes a definition that it names. */
const EDITING = [
    'removeBeanDefinition',
    'getBeanDefinition',
    'AbstractDependsOnBeanFactoryPostProcessor'
];
/** Of two definitions of one name Spring keeps only one, and the call meant this one. */
function hasNoNamesake(application, { bean, host }) {
    const { program } = application;
    const editor = application
        .sourcesMentioning(...EDITING)
        .find(({ text }) => bean.names.some((name) => text.includes(`"${name}"`)));
    if (editor) {
        return unknown('ambiguous-bean', `${code(external_node_path_.posix.basename(editor.path))} changes bean definitions. Check what it does to this one.`);
    }
    const replaceable = replaceabilityOf(program, bean);
    const wanted = bean.method.returnType && program.types.resolve(bean.method.returnType);
    const fits = (type) => !!type && !!wanted && isSubtype(program.types, type, wanted) === true;
    const returnsFit = ({ method: { returnType } }) => fits(returnType && program.types.resolve(returnType));
    // A test that replaces a bean with one of its type means every user to get that.
    const isTestDouble = (other) => isInTestSources(other.method.owner) && !isInTestSources(host.owner) && returnsFit(other);
    // A bean method replaces a component that only a scan finds.
    const isOnlyScanned = (type) => routesOf(program, type).length > 0 &&
        routesOf(program, type).every(({ kind }) => kind === 'scan');
    const isRival = (other) => 
    // Its replacement is what the parameter is meant to get. A namesake of another type is none.
    replaceable
        ? !returnsFit(other)
        : !isTestDouble(other) &&
            replaceabilityOf(program, other)?.by !== 'name' &&
            !(replaceabilityOf(program, other) && returnsFit(other)) &&
            !areExclusive(program, other, bean);
    const isRivalClass = (type) => replaceable ? !fits(typeOfDeclaration(type)) : !isOnlyScanned(type);
    const displaces = (part) => replaceable?.by === 'name' || mayOverride(application, part, host.owner);
    const isHosts = ({ method: { owner } }) => owner === host.owner && owner !== bean.method.owner;
    return forEach(bean.names, (name) => {
        const { file } = host.owner.scope.unit;
        for (const { beans, components } of definitionsNamedAround(application, name, file)) {
            const others = beans.filter((each) => !isSameBean(program, each, bean));
            if (!replaceable && others.some(isHosts)) {
                return no('ambiguous-bean', `${code(host.owner.name)} defines a bean of the same name, so a parameter might get that one. Give the two beans different names.`);
            }
            if (application.isNarrowed)
                continue;
            const owners = others.filter(isRival).map(({ method }) => method.owner);
            const rival = [...owners, ...components.filter(isRivalClass)].find(displaces);
            if (rival)
                return doubtAbout(rival, name);
        }
        if (application.isNarrowed)
            return tooManyPostProcessors(host.owner.name);
        return doubtAbout(unreadDefinersOf(application, name).find(displaces), name);
    });
}
function doubtAbout(rival, name) {
    if (!rival)
        return YES;
    const where = rival instanceof source_file/* SourceFile */.sC ? external_node_path_.posix.basename(rival.path) : rival.name;
    return unknown('ambiguous-bean', `${code(where)} also defines a bean named ${code(name)}. Check that it does not replace this one.`);
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/processors.ts











/**
 * The name of a post-processor of the application's own that may put another object in the bean's
 * place. A narrowed application has to be ruled out first.
 */
function replacingProcessorOf(application, typeNames, { names }) {
    const words = [
        ...typeNames.filter((name) => name !== 'java.lang.Object').map(sketch_sketch/* simpleName */.ct),
        ...names
    ];
    const mayApply = (method) => {
        const { file } = method.owner.scope.unit;
        if (isToldBySettings(application.program, method)) {
            const own = typeNames.filter((name) => application.program.types.locator.split(name));
            return application.resourcesMentioning(...own).length > 0;
        }
        // One that tests the bean's type is taken to leave the types that it never names alone.
        return (!file.slice(method).includes('instanceof') ||
            words.some((word) => (0,word_search/* mentions */.w)(file.slice(method.owner), word)));
    };
    const { owner } = replacingMethods(application, undefined).find(mayApply) ?? {};
    return owner && (owner.name || owner.scope.method?.name);
}
const replacingMethods = perApplication((application) => (0,collections/* required */.mw)(processingMethodsIn(application, undefined)).filter((method) => replacementsIn(application.program, method).length > 0));
function replacementsIn(program, method) {
    return originsOf(program, method).filter((origin) => origin !== method.parameters[0] && !isSuperCall(origin));
}
/** It replaces a bean only after asking an injected object, which is fed by properties, about it. */
function isToldBySettings(program, method) {
    const asksSettings = ({ condition, holds }) => {
        const value = variableOf(program.types, condition)?.initializer ?? condition;
        if (!holds || value.kind !== 'call' || value.arguments.length === 0 || !value.receiver) {
            return false;
        }
        const type = injectionPointBehind(program, value.receiver)?.type;
        const settings = type && program.types.declarationAt(type);
        return settings !== undefined && isFedByProperties(program, settings);
    };
    return replacementsIn(program, method).every((origin) => origin.kind === 'call' && origin.guards.some(asksSettings));
}
function isFedByProperties(program, type) {
    const isBound = (each) => !!each && hasAnnotation(program, each, CONFIGURATION_PROPERTIES);
    return (isBound(type) ||
        injectionPointsOf(program, type).some((point) => hasAnnotation(program, point, catalogue_VALUE) ||
            isBound(point.type && program.types.declarationAt(point.type))));
}
function isSuperCall(origin) {
    return origin.kind === 'call' && origin.receiver?.kind === 'super';
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity.ts



















// Identity: is it that bean?
/** Whether the call means the bean at all, however that is then obtained. */
function meansTheBean(program, subject) {
    return allOf(() => isCalleeSettled(program, subject), () => areArgumentsSprings(program, subject), () => isFactoryUsedRightly(program, subject));
}
/** Whether a new injection point gets that bean, as an object of the declared type. */
function selectsTheBean(program, subject, hasRunUnderProxy) {
    const { injection, variants, host } = subject;
    const application = applicationOf(program, host.owner.scope.unit.file);
    return allOf(() => isSelectable(application, injection), 
    // The proxy looked the name up and cast the result, just as the injection point will.
    () => (hasRunUnderProxy ? YES : hasNoNamesake(application, subject)), () => hasRunUnderProxy
        ? YES
        : forEach(variants, (bean) => keepsItsClass(application, injection, bean)));
}
function isCalleeSettled(program, beanCall) {
    const { types, usages } = program;
    const { bean, bypass, target, variants, isAlwaysBean } = beanCall;
    const called = code(callOf(bean));
    const isOverriddenHere = (override) => types.ancestryOf(override.owner).seen.includes(target.type);
    if (target.via === 'super' &&
        (usages.redeclarationsOf(bean.method).some(isOverriddenHere) || isRedeclared(program, beanCall))) {
        return no('overridden-callee', `The bean is made by the override, not by ${code(`super.${callOf(bean)}`)}. Move what both need into a method without ${code('@Bean')}.`);
    }
    const declared = bean.method.returnType;
    const isAlike = ({ names, method: { returnType } }) => names[0] === bean.names[0] &&
        !!declared &&
        !!returnType &&
        isSubtype(types, types.resolve(returnType), types.resolve(declared)) === true;
    if (!isAlwaysBean || variants.some((each) => each !== bean && !isAlike(each))) {
        return no('overridden-callee', `Subclasses define ${called} differently, so no one injection fits them all. Make it a bean of one name and type in each.`);
    }
    switch (bypass?.doubt?.kind) {
        case 'inherited-name':
            return unknown('uncertain-callee', `Check that this is the bean method, and not one of ${code(bypass.doubt.supertype)}.`);
        case 'version':
            return unknown('uncertain-callee', `Check that ${called} is a bean method in your version of the library.`);
        case 'no-subclass':
            return unknown('overridden-callee', `Check that no subclass elsewhere renames ${called} or makes it conditional.`);
        default:
            return YES;
    }
}
/** A library's method has no subclasses on record, so the search starts from the caller's class. */
function isRedeclared({ types, usages }, { target, bean }) {
    const family = [...types.ancestryOf(target.type).seen, ...usages.subtypesOf(target.type).items];
    return (bean.method.origin === 'library' &&
        family.some(({ methods }) => methods.some(({ name }) => name === bean.method.name)));
}
function isSelectable(application, { bean, type, selector }) {
    const { program } = application;
    const called = code(callOf(bean));
    const [name] = bean.names;
    if (isWrapper(program, type)) {
        return no('special-type', `Spring itself builds a parameter of type ${code(typeText(type))}, so it never gets this bean. Look it up with ${code('getBean')}, by name.`);
    }
    // What is registered for a type beats a bean, whatever the qualifier.
    const isResolved = application
        .sourcesMentioning('registerResolvableDependency')
        .some(({ text }) => (0,word_search/* mentions */.w)(text, `${(0,sketch_sketch/* simpleName */.ct)(type.name)}.class`));
    if (isResolved && selector !== 'name') {
        return unknown('ambiguous-bean', `Check that ${code('registerResolvableDependency')} supplies no other ${code(typeText(type))}.`);
    }
    if (selector === 'type') {
        return replaceabilityOf(program, bean)?.by === 'type'
            ? isSoleReplaceable(application, bean, type)
            : YES;
    }
    const isLegacyText = bean.method.owner.scope.unit.file.encoding === 'latin1' && /[^ -~]/.test(name ?? '');
    if (name === undefined || isLegacyText || (selector === 'name' && /['{}]/.test(name))) {
        return no('ambiguous-bean', `The name of the bean that ${called} defines cannot be read from the source. Take it as a parameter with that name as its qualifier.`);
    }
    if (selector === 'qualifier' && isLabelTaken(application, bean)) {
        return unknown('ambiguous-bean', `Check that no other bean of this type carries ${code(`@Qualifier("${name}")`)}.`);
    }
    return YES;
}
/** The direct call gave the raw object. The bean may be a proxy that has only its interfaces. */
function keepsItsClass(application, { type, isProduct }, bean) {
    const { program } = application;
    const wanted = program.types.resolve(type);
    if (wanted.kind !== 'class' ||
        wanted.dimensions > 0 ||
        wanted.names.includes('java.lang.Object')) {
        return YES;
    }
    const declaration = program.types.declarationOf(wanted);
    const facts = factsOf(program, wanted);
    if ((0,declarations/* isInterface */.S2)(declaration) || facts.some(({ kind }) => kind === 'interface'))
        return YES;
    if (application.isNarrowed)
        return tooManyPostProcessors(bean.method.owner.name);
    const { created, classes } = productsOf(program, bean.method);
    const made = isProduct ? [wanted] : [wanted, ...created, ...classes.map(typeOfDeclaration)];
    const text = code(typeText(type));
    if (made.some((each) => mayGetInterfaceProxy(program, each, bean.definition))) {
        return unknown('interface-proxy', `Check that Spring does not wrap ${text} in a proxy that has only its interfaces.`);
    }
    const names = made.flatMap((each) => [...supertypeNamesOf(program, each).names]);
    const processor = replacingProcessorOf(application, names, bean);
    return processor
        ? unknown('interface-proxy', `Check that ${code(processor)} does not replace the bean with something that is no ${text}.`)
        : YES;
}

;// CONCATENATED MODULE: ./src/fixes/proof/identity/injection.ts








/** What to inject for the call, and the plainest way to single it out. The proof then judges it. */
function injectionFor(program, { call, bean }, host, wasIntercepted) {
    const getObject = productCallOf(program, call, bean);
    const product = getObject && productTypeOf(program, bean);
    const type = product ?? bean.method.returnType;
    if (!type || type.name === 'void')
        return undefined;
    const application = applicationOf(program, host.owner.scope.unit.file);
    const selector = selectorFor(application, bean, type, wasIntercepted);
    const isProduct = product !== undefined;
    const injection = (0,collections/* cached */.PO)(injectionsOf(program, bean), `${selector} ${isProduct}`, () => ({
        bean,
        type,
        selector,
        isProduct
    }));
    return { injection, replaced: getObject && isProduct ? getObject : call };
}
const injectionsOf = memoised(() => new Map());
function selectorFor(application, bean, type, wasIntercepted) {
    const { program } = application;
    if (!bean.isAutowireCandidate || isResolvable(program, type) || mayHoldItself(program, type)) {
        return 'name';
    }
    const isPlain = bean.isDefaultCandidate && collectedBy(program, type) === undefined;
    const replaceable = replaceabilityOf(program, bean);
    // A replacement may have any name. Under a proxy, only one of this name would have been found.
    if (replaceable?.by === 'type' && isPlain && !wasIntercepted)
        return 'type';
    if (isPlain && !replaceable && program.types.declarationAt(type)) {
        const { beans, components, complete } = candidatesFor(application, program.types.resolve(type));
        if (complete &&
            components.length === 0 &&
            beans.every((each) => isSameBean(program, each, bean))) {
            return 'type';
        }
    }
    return 'qualifier';
}

;// CONCATENATED MODULE: ./src/spring/graph/dependants.ts




















/** Past this many, one of them is all but sure to be in a library's sight. */
const MAX_DEPENDANTS = 100;
/** No library collects beans by these, as they only say how the object is set up and closed. */
const LIFECYCLE = /^org\.springframework\.(beans\.factory\.(InitializingBean|DisposableBean)|[\w.]*\.\w*Aware)$/;
/** No library creates beans because of an annotation from these packages. */
const QUIET = /^(java|lombok|(jakarta|javax)\.(annotation|inject|transaction|validation)|org\.springframework\.(beans|cache|context|core|lang|scheduling|stereotype|transaction|validation|boot\.(autoconfigure|context)))\./;
/** Whether no library can ask for the bean, nor for any bean that needs it. */
const isOutOfLibrariesReach = memoised((program, start) => {
    const all = new Set([start]);
    for (const needer of all) {
        const dependants = isInSight(program, needer) ? undefined : dependantsOf(program, needer);
        if (!dependants || all.size > MAX_DEPENDANTS)
            return false;
        for (const each of dependants)
            all.add(each);
    }
    return true;
});
function typesOf(program, needer) {
    return 'body' in needer ? typesOfProduct(program, needer) : [typeOfDeclaration(needer)];
}
function isInSight(program, needer) {
    const { types } = program;
    if ('body' in needer && !beanOf(program, needer))
        return true;
    const { unit } = classOf(needer).scope;
    const isWanted = (name) => {
        if (name === 'java.lang.Object' || types.locator.split(name) || LIFECYCLE.test(name)) {
            return false;
        }
        if (!name.startsWith('java.'))
            return true;
        return generationsAt(program, unit).some((each) => libraries.wantedTypes(each).has(name));
    };
    const isMarked = ({ annotations }) => annotations.some(({ type }) => !types.resolve(type).names.some((name) => QUIET.test(name)));
    return (isMarked(needer) ||
        typesOf(program, needer).some((type) => {
            const declaration = types.declarationOf(type);
            const own = declaration ? types.ancestryOf(declaration).seen : [];
            const { names, isComplete } = supertypeNamesOf(program, type);
            const foreign = [...names].filter((name) => !own.some((each) => each.qualifiedName === name));
            return !isComplete || own.some(isMarked) || foreign.some(isWanted);
        }));
}
/** Undefined where a file that cannot be read for needs may have one. */
function dependantsOf(program, needer) {
    const { types } = program;
    const application = applicationOf(program, classOf(needer).scope.unit.file);
    if (!application.seesAllBeans)
        return undefined;
    const names = 'body' in needer
        ? [needer.name, ...(beanOf(program, needer)?.names ?? [])]
        : [nameOfComponent(program, needer) ?? needer.name];
    const typeNames = typesOf(program, needer)
        .flatMap((type) => [...supertypeNamesOf(program, type).names])
        .filter((name) => name !== 'java.lang.Object' && !LIFECYCLE.test(name));
    const words = (0,collections/* unique */.Am)([...typeNames.map(sketch_sketch/* simpleName */.ct), ...names]).filter(Boolean);
    const units = application
        .sourcesMentioning(...words)
        .map((file) => ((0,file_kinds/* isJavaPath */.E2)(file.path) ? types.unitOf(file) : undefined));
    const inXml = application.resourcesMentioning(...words).some(({ text }) => (0,file_kinds/* isBeanXml */.yU)(text));
    if (inXml || units.includes(undefined))
        return undefined;
    const needs = (other) => other !== needer && needsOf(program, other).some(({ targets }) => targets.includes(needer));
    const found = 'body' in needer ? [] : beansIn(program, needer).map(({ method }) => method);
    for (const type of units.flatMap((unit) => unit?.types ?? [])) {
        if (isTestClass(program, type) && beansIn(program, type).length === 0)
            continue;
        const { file } = type.scope.unit;
        const methods = type.methods.filter((method) => !method.origin && words.some((word) => (0,word_search/* mentions */.w)(file.slice(method), word)));
        found.push(...methods.filter((method) => needs(method)));
        if (!isInjectedWith(program, type, needer))
            continue;
        const holders = beansOfClass(program, type);
        // A class that nothing here makes a bean of is one that a library injects into.
        if (holders.length === 0)
            return undefined;
        found.push(...holders);
    }
    return found;
}
function isInjectedWith(program, type, needer) {
    return (injectionPointsOf(program, type).some((point) => needsOfPoint(program, point).some(({ targets }) => targets.includes(needer))) ||
        (hasAnnotation(program, type, DEPENDS_ON) &&
            needsOf(program, type).some(({ targets }) => targets.includes(needer))));
}
function beansOfClass(program, type) {
    const application = applicationOf(program, type.scope.unit.file);
    return needersIn(candidatesFor(application, typeOfDeclaration(type)));
}

;// CONCATENATED MODULE: ./src/spring/graph/closed.ts



class OutOfSight extends Error {
}
/**
 * Whether all that `start` leads to is in sight, and `other` is not among it. The graph is built
 * once, so that asking along a chain of beans takes no longer than walking it.
 */
function isClosedWithout(program, start, other) {
    const components = closedComponents(program, undefined);
    try {
        return components.of(start).rank < (components.ifFound(other)?.rank ?? Infinity);
    }
    catch (error) {
        if (error instanceof OutOfSight)
            return false;
        throw error;
    }
}
const closedComponents = memoised((program) => new Components((needer) => {
    const needs = needsOf(program, needer);
    if (needs.some(({ unseen }) => unseen !== undefined))
        throw new OutOfSight();
    return needs.flatMap(({ targets }) => targets);
}));

;// CONCATENATED MODULE: ./src/spring/graph/search.ts









/** Past this many needs, it pays to ask the graph of all beans, which parses more but only once. */
const LONG_WALK = 100;
/** `isInCreation`: the asking class is not complete yet, so not even its bean methods can be called. */
function reachOf(program, callee, asker, isInCreation) {
    const has = alreadyNeededBy(program, asker);
    const leadsBack = ({ kind, targets }) => 'body' in asker
        ? targets.includes(asker)
        : (isInCreation || kind !== 'host') && targets.some((each) => has.hosts.includes(each));
    const isNew = (need) => leadsBack(need) || !isMet(program, need, has);
    const walk = (course) => walkFrom(program, [callee], { isGoal: leadsBack, ...course });
    const near = walk({ takes: isNew, maxNeeds: LONG_WALK });
    if (!near.isComplete && 'body' in asker && isClosedWithout(program, callee, asker)) {
        return { unseen: [] };
    }
    const fresh = near.isComplete ? near : walk({ takes: isNew });
    const unseen = (0,collections/* unique */.Am)(fresh.needs.flatMap((need) => need.unseen ?? []));
    if (callee === asker)
        return { cycle: 'sure', unseen };
    if (!fresh.isComplete || fresh.needs.some(leadsBack)) {
        const sure = walk({ takes: (need) => need.isSure && isNew(need) });
        if (sure.needs.some(leadsBack))
            return { cycle: 'sure', unseen };
        return fresh.isComplete ? { cycle: 'possible', unseen } : { unseen: [TOO_MANY] };
    }
    // Where cycles are allowed, what the asker needs already may need it in turn, and a new edge in
    // such a cycle decides whether Spring can still resolve it.
    const { unit } = classOf(asker).scope;
    if (bansCycles(program, unit))
        return { unseen };
    const all = walk({});
    const isBack = all.needs.some(leadsBack);
    if ((all.isComplete && !isBack) || !has.mayBeInCycle())
        return { unseen };
    return isBack ? { cycle: 'possible', unseen } : { unseen: [TOO_MANY] };
}
/** What exists by the time that the asker runs, and so cannot be waiting for it. */
const alreadyNeededBy = memoised((program, asker) => {
    const hosts = 'body' in asker ? hostsOf(program, asker) : [asker, ...program.usages.subtypesOf(asker).items];
    const owner = classOf(asker);
    const ofParameters = 'body' in asker && beanOf(program, asker)
        ? needsOf(program, asker).filter(({ point }) => point?.scope.method === asker)
        : [];
    const ofClass = hosts.length > 0 ? needsOf(program, owner).filter(({ kind }) => kind === 'injection') : [];
    const needs = [...ofParameters, ...ofClass];
    const sure = needs.filter(({ isSure, unseen }) => isSure && unseen === undefined);
    const mayBeInCycle = (0,collections/* lazy */.RZ)(() => {
        const start = [...needs, ...hosts.flatMap((each) => needsOf(program, each))]
            .filter(({ kind }) => kind !== 'call')
            .flatMap(({ targets }) => targets);
        const { needers, isComplete } = walkFrom(program, start);
        return !isComplete || ('body' in asker ? [asker] : hosts).some((each) => needers.has(each));
    });
    return {
        hosts,
        needers: new Set(sure.flatMap(({ targets }) => targets)),
        points: needs.flatMap(({ point }) => point ?? []),
        mayBeInCycle
    };
});
function isMet(program, need, { hosts, needers, points }) {
    const { kind, targets, point, unseen } = need;
    if (kind === 'host' && targets.some((each) => hosts.includes(each)))
        return true;
    if (kind !== 'call' && unseen === undefined && targets.every((each) => needers.has(each))) {
        return true;
    }
    return point !== undefined && points.some((each) => receiveSameValue(program, each, point));
}

;// CONCATENATED MODULE: ./src/fixes/proof/order/prepared-state.ts














/** Their static methods leave nothing behind but in their arguments. */
const WITHOUT_GLOBAL_STATE = /\.(Assert|Objects|Preconditions|Validate|Collections|Arrays|BeanUtils|Optional|Stream|List|Map|Set)$/;
/** Spring Security makes these builders for the one bean method that takes them. */
const OWN_BUILDERS = 'org.springframework.security.config.';
/** Whether the callee builds the same without what its caller does around the call. */
function needsNoPreparation(program, { call }, bean, route) {
    const helpers = (0,collections/* reachable */.Gq)(route.methods, (method) => runBy(program, method).filter((each) => !beanOf(program, each)));
    // What takes the call's result, or comes after it, cannot have been meant for it.
    const isLater = ({ at, variable }) => !variable && (0,source_file/* encloses */.t$)(call.scope.method, at) && at.end >= call.end && !route.isDeferred;
    const changes = [...helpers].flatMap((method) => changesBy(program, method).filter((each) => method !== call.scope.method || !isLater(each)));
    if (changes.length === 0)
        return YES;
    const callee = [...(0,collections/* reachable */.Gq)([bean.method], (method) => runBy(program, method))];
    const given = call.arguments.flatMap((each) => variableOf(program.types, each) ?? []);
    const seen = [...given, ...callee.flatMap((method) => sharedVariablesIn(program, method))];
    const own = new Set(callee.flatMap((method) => changesBy(program, method)));
    const isSeen = ({ variable }) => !variable || seen.some((other) => mayHoldTheSame(program, variable, other));
    const change = changes.find((each) => !own.has(each) && isSeen(each));
    return change
        ? unknown('prepared-state', `The bean would be created before the caller gets to ${code(change.name)}. Check that ${code(callOf(bean))} does not rely on that.`)
        : YES;
}
/** The constructors, static methods and methods of its own object that the method runs. */
const runBy = memoised((program, method) => (0,declarations/* methodsWithin */.qR)(method)
    .flatMap(({ body }) => [
    ...body.calls.filter((call) => isOwnOrStatic(program, call)),
    ...body.creations
])
    .flatMap((each) => {
    const created = each.kind === 'new' ? program.types.declarationAt(each.type) : undefined;
    return [
        ...takersOf(program, each),
        ...(created?.methods.filter(({ kind }) => kind === 'initializer') ?? [])
    ];
}));
function isOwnOrStatic({ calls }, call) {
    const target = calls.targetOf(call);
    return target !== undefined && target.via !== 'value';
}
const sharedVariablesIn = memoised((program, method) => [...mentionsIn(method).values()]
    .flat()
    .flatMap((each) => variableOf(program.types, each) ?? [])
    .filter((variable) => isShared(program, variable)));
/** A field, or a bean that Spring passes in. */
function isShared(program, { kind, scope }) {
    return (kind === 'field' ||
        (kind === 'parameter' &&
            scope.method !== undefined &&
            beanOf(program, scope.method) !== undefined));
}
function mayHoldTheSame(program, a, b) {
    const { types } = program;
    if (a === b)
        return true;
    if (!isShared(program, a) || !isShared(program, b) || !a.type || !b.type)
        return false;
    return (sameErasure(types.resolve(a.type), types.resolve(b.type)) &&
        !isImmutable(program, types.resolve(a.type)));
}
/** The variable that the expression starts from, seen through a local that is only another name for it. */
function holderOf(program, expression) {
    const { types } = program;
    const root = flow_rootOf(expression);
    const selected = root.use?.kind === 'selected' ? root.use.of : undefined;
    const variable = variableOf(types, expression) ??
        variableOf(types, root) ??
        (selected && variableOf(types, selected));
    const value = variable?.kind === 'local' ? variable.initializer : undefined;
    return (value && value.end <= expression.start && holderOf(program, value)) || variable;
}
const changesBy = memoised((program, method) => {
    const { body } = method;
    // A constructor sets up an object that nothing else has yet.
    const isFresh = (variable) => method.kind !== 'method' && variable.kind === 'field' && !variable.modifiers.has('static');
    const to = (target, name, at) => {
        const variable = holderOf(program, target);
        return variable && !isFresh(variable) ? [{ variable, name, at }] : [];
    };
    const ofAssignment = (target) => {
        const variable = variableOf(program.types, target);
        if (variable)
            return variable.kind === 'field' ? to(target, variable.name, target) : [];
        // A name that cannot be resolved is a field of a library's base class.
        return target.kind === 'name'
            ? [{ name: target.name, at: target }]
            : to(target, 'an assignment', target);
    };
    const ofCall = (call) => {
        if (isOwnOrStatic(program, call))
            return [];
        const name = `${call.name}()`;
        const isDiscarded = call.use?.kind === 'discarded';
        const lent = mayChangeArgument(call)
            ? call.arguments
                .filter((each) => each.kind !== 'call' && !isImmutable(program, typeOfValue(program, each)))
                .flatMap((each) => to(each, name, call))
            : [];
        const root = flow_rootOf(call);
        const holder = holderOf(program, call);
        if (!holder && (call.receiver === undefined || root.kind === 'name')) {
            const isQuiet = /^print(ln|f)?$/.test(call.name) ||
                (!isDiscarded &&
                    !(call.receiver === root && /^(set|clear|register|install)/.test(call.name))) ||
                receiverTypeOf(program, call)?.names.every((each) => WITHOUT_GLOBAL_STATE.test(each)) ===
                    true;
            return isQuiet ? lent : [{ name, at: call }];
        }
        if (!holder || (holder.kind !== 'field' && !isShared(program, holder) && !isDiscarded)) {
            return lent;
        }
        const effect = effectOf(program, call);
        const mayChange = effect === 'changes' ||
            (effect === 'unknown' &&
                (isDiscarded || /^(add|put|remove|set|poll|offer|compute|merge)/.test(call.name)));
        if (!mayChange)
            return lent;
        // Another bean, once told to act, may change whatever it has been given.
        const isOtherBean = isDiscarded &&
            !mayChangeArgument(call) &&
            injectionPointBehind(program, root) !== undefined &&
            !typeOfValue(program, root)?.names.every((each) => each.startsWith(OWN_BUILDERS));
        return [...lent, ...to(call, name, call), ...(isOtherBean ? [{ name, at: call }] : [])];
    };
    return [
        ...body.assignments.flatMap(({ target }) => ofAssignment(target)),
        ...body.calls.flatMap(ofCall)
    ];
});

;// CONCATENATED MODULE: ./src/fixes/proof/order.ts


















// Order: can it be made now?
function canBeMadeNow(program, subject, demand) {
    const { route, isAtCall, hasRunUnderProxy } = demand;
    const isSameMoment = isAtCall && hasRunUnderProxy;
    return forEach(subject.variants, (bean) => allOf(() => (isAtCall || route.isAlways ? YES : isEager(program, subject, bean)), () => forEach(route.entries, (entry) => isPossibleIn(program, bean, entry, demand)), () => (hasRunUnderProxy ? YES : hasBeenMade(program, subject, bean)), () => (isSameMoment ? YES : needsNoPreparation(program, subject, bean, route))));
}
/** Of an eager bean, the start-up shows that Spring can make it. A lazy one may never have been asked for. */
function hasBeenMade(program, { call, host }, bean) {
    const application = applicationOf(program, host.owner.scope.unit.file);
    if (!isLazy(program, bean) && !mayInitialiseLazily(application, undefined))
        return YES;
    const points = productsOf(program, bean.method).classes.flatMap((type) => injectionPointsOf(program, type));
    const needsMore = call.arguments.some(({ kind }) => kind === 'literal' || kind === 'cast') ||
        points.some(({ scope }) => scope.method?.kind !== 'constructor');
    return needsMore
        ? unknown('lazy', `${code(callOf(bean))} is lazy. Check that Spring finds all that it has to inject into it.`)
        : YES;
}
/** A parameter is filled even where the call would not have run. */
function isEager(program, { host }, bean) {
    const application = applicationOf(program, host.owner.scope.unit.file);
    const isCreatedAnyway = bean.scope.kind !== 'singleton' ||
        !(isLazy(program, bean) || mayInitialiseLazily(application, undefined));
    return isCreatedAnyway
        ? YES
        : no('lazy', `${code(callOf(bean))} is lazy and this call does not always run, but a parameter would always create the bean.`);
}
function isPossibleIn(program, bean, entry, demand) {
    const phase = phaseOf(program, entry);
    const name = code(entry.kind === 'method' ? `${entry.name}()` : entry.owner.name);
    if (phase === 'destruction') {
        return no('callback', `${name} runs at shutdown, when Spring hands out no more beans. Move it to a bean that takes this one as a parameter.`);
    }
    if (phase === 'creation') {
        const isAfterInjection = entry.kind === 'method' && entry.parameters.length === 0;
        const isOwn = !(0,declarations/* isStatic */.Nh)(bean.method) && areOneObject(program, entry, bean.method);
        if (isOwn || !isAfterInjection) {
            const kind = entry.kind === 'method' ? 'callback' : 'constructor';
            return no(kind, `Asking for the bean while ${code(entry.owner.name)} is still being created is a cycle. Move this code to a bean that takes it as a parameter.`);
        }
    }
    if (demand.isAtCall && demand.route.open.includes(entry) && mayBeHookOfCreation(program, entry)) {
        return unknown('possible-cycle', `Check that nothing calls ${name} while ${code(entry.owner.name)} is still being created.`);
    }
    const own = beanOf(program, entry);
    if (phase === 'running' && !own && !demand.route.open.includes(entry))
        return YES;
    const isUntried = !demand.hasRunUnderProxy;
    // The change that took the proxy away may also have made a cycle that only a direct call survives.
    // A narrowed search would not see that cycle, so there each doubt counts.
    const heedsDoubts = isUntried || applicationOf(program, entry.owner.scope.unit.file).isNarrowed;
    return allOf(() => (isUntried ? isNotTooEarly(program, bean, entry) : YES), 
    // Even under a proxy this is a race, which a parameter loses more often.
    () => isOnOneThread(program, bean, own), () => isFreeOfCycles(program, bean, entry, demand).filter(({ verdict }) => heedsDoubts || verdict === 'no'));
}
function areOneObject({ types }, a, b) {
    const inherits = (sub, sup) => types.ancestryOf(sub.owner).seen.includes(sup.owner);
    return b.origin === 'library' || inherits(a, b) || inherits(b, a);
}
function isFreeOfCycles(program, bean, entry, { route, isAtCall }) {
    const isBeanMethod = beanOf(program, entry) !== undefined;
    // Any other method runs whenever some holder of its object says so.
    const isOpen = !isBeanMethod || route.open.includes(entry);
    const askers = [...(isBeanMethod ? [entry] : []), ...(isOpen ? [entry.owner] : [])];
    const [called, caller] = [code(callOf(bean)), code(`${entry.name}()`)];
    return forEach(askers, (asker) => {
        const { cycle, unseen } = reachOf(program, bean.method, asker, phaseOf(program, entry) === 'creation');
        if (cycle && isAtCall && route.isDeferred) {
            return unknown('cycle', `Creating ${called} needs ${caller}. Check that this call runs only once both beans exist.`);
        }
        if (cycle === 'sure' || (cycle && route.isDeferred)) {
            return no('cycle', `Creating ${called} needs ${caller}, so asking for it here would stop start-up. Break that cycle first.`);
        }
        if (cycle) {
            return unknown('possible-cycle', `Check that creating ${called} does not need ${caller}, as the source suggests it may.`);
        }
        const [first] = unseen;
        if (first === undefined)
            return YES;
        const mayAskForAnything = unseen.includes(ANY_BEAN) || first === TOO_MANY || bean.method.origin === 'library';
        if (!mayAskForAnything && 'body' in asker && isOutOfLibrariesReach(program, asker))
            return YES;
        return unknown('possible-cycle', `${called} needs ${first}. Check that this does not need ${caller} in turn.`);
    });
}
/** What a post-processor needs is created before it can be post-processed itself. */
function isNotTooEarly(program, bean, entry) {
    const application = applicationOf(program, entry.owner.scope.unit.file);
    const asker = beanOf(program, entry) ? entry : entry.owner;
    if (returnsFactoryPostProcessor(program, bean.method))
        return YES;
    const early = [FACTORY_POST_PROCESSOR, BEAN_POST_PROCESSOR].map((processor) => createdEarly(application, processor));
    const isEarlier = early.some((each) => each?.has(asker)) ||
        (asker === entry && returnsAnyPostProcessor(program, entry));
    if (!isEarlier)
        return early.includes(undefined) ? tooManyPostProcessors(entry.owner.name) : YES;
    return unknown('post-processor', `${code(`${entry.name}()`)} runs early, for a post-processor. Check that ${code(callOf(bean))} can do without being post-processed.`);
}
/** A bean that is created in the background may not meet one that is not. */
function isOnOneThread(program, bean, caller) {
    const inBackground = [bean, caller].find((each) => {
        const merged = each && findAnnotation(program, each.definition, catalogue_BEAN);
        return (merged &&
            attributeOf(program, merged, 'bootstrap')?.values.some((value) => value !== 'DEFAULT'));
    });
    return inBackground
        ? no('background', `${code(callOf(inBackground))} is created in the background, so a parameter would race. Inject the bean with ${code('@Lazy')}, or order the two with ${code('@DependsOn')}.`)
        : YES;
}

;// CONCATENATED MODULE: ./src/fixes/proof/presence/guards.ts











/** Whether the caller asks the question that the condition asks, before it makes the call. */
function isImpliedByGuards(program, condition, guards) {
    const facts = guards.flatMap((guard) => guards_factsOf(program, guard.condition, guard.holds));
    const profiles = profilesOf(program, condition);
    if (profiles)
        return facts.some((fact) => fact.kind === 'profile' && profiles.includes(fact.name));
    const wanted = propertyConditionOf(program, condition);
    if (!wanted)
        return false;
    const suffices = (fact, key) => {
        if (fact.kind !== 'property' || fact.key !== key)
            return false;
        const value = fact.value.toLowerCase();
        const mayBeMissing = fact.fallback?.toLowerCase() === value;
        return ((wanted.value === '' ? value !== 'false' : value === wanted.value) &&
            (wanted.matchesIfMissing || !mayBeMissing));
    };
    // Code reads `yes` and `off` as flags, and the condition only as text.
    const isSpeltPlainly = (key) => {
        const word = key.slice(key.lastIndexOf('.') + 1);
        const files = applicationOf(program, condition.type.scope.unit.file).resourcesMentioning(word);
        const settings = files
            .flatMap(({ text }) => text.split('\n'))
            .filter((line) => line.includes(word));
        return !settings.some((line) => /[=:]\s*["']?(yes|no|on|off|[01])["']?\s*$/i.test(line));
    };
    return wanted.keys.every((key) => isSpeltPlainly(key) && facts.some((fact) => suffices(fact, key)));
}
function guards_factsOf(program, condition, holds) {
    if (condition.kind === 'operation') {
        const { operator, operands } = condition;
        if (operator === '!')
            return operands.flatMap((each) => guards_factsOf(program, each, !holds));
        return operator === (holds ? '&&' : '||')
            ? operands.flatMap((each) => guards_factsOf(program, each, holds))
            : [];
    }
    const local = unchanged(program, condition);
    if (local?.kind === 'local' && local.initializer) {
        return guards_factsOf(program, local.initializer, holds);
    }
    if (condition.kind === 'call' && /^(accepts|matches)Profiles$/.test(condition.name)) {
        const [given, other] = condition.arguments;
        const [only, more] = given?.kind === 'call' && given.name === 'of' ? given.arguments : [given];
        const name = only && !other && !more && isOnEnvironment(program, condition)
            ? springValueOf(program, only)
            : undefined;
        if (typeof name !== 'string' || (!holds && !/^[\w.-]+$/.test(name)))
            return [];
        return [{ kind: 'profile', name: holds ? name : `!${name}` }];
    }
    if (condition.kind === 'call' && /^equals(IgnoreCase)?$/.test(condition.name)) {
        const sides = [condition.receiver, ...condition.arguments].filter((each) => each !== undefined);
        const [property] = sides.flatMap((each) => propertyOf(program, each) ?? []);
        const [value] = sides
            .map((each) => springValueOf(program, each))
            .filter((each) => typeof each === 'string');
        return holds && property && value !== undefined
            ? [{ ...property, kind: 'property', value }]
            : [];
    }
    const property = propertyOf(program, condition);
    // A flag that is not set reads as false, unless the code says otherwise.
    return property
        ? [
            {
                key: property.key,
                fallback: property.fallback ?? 'false',
                kind: 'property',
                value: String(holds)
            }
        ]
        : [];
}
function propertyOf(program, value) {
    if (value.kind === 'call') {
        const [first, ...rest] = value.arguments;
        if (value.name === 'parseBoolean' && first)
            return propertyOf(program, first);
        if (!/^get(Required)?Property$/.test(value.name))
            return boundPropertyOf(program, value);
        const key = first && isOnEnvironment(program, value) ? springValueOf(program, first) : undefined;
        const given = rest.find((each) => each.kind !== 'class-literal');
        const fallback = given && springValueOf(program, given);
        if (typeof key !== 'string' || (given && fallback === undefined))
            return undefined;
        return { key, fallback: fallback?.toString() };
    }
    const local = unchanged(program, value);
    if (local?.kind === 'local')
        return local.initializer && propertyOf(program, local.initializer);
    const point = injectionPointBehind(program, value);
    const merged = point && findAnnotation(program, point, catalogue_VALUE);
    const [text] = (merged && attributeOf(program, merged, 'value')?.values) ?? [];
    const [, key, fallback] = /^\$\{([^:{}]+)(?::([^{}]*))?\}$/.exec(String(text)) ?? [];
    return key === undefined ? undefined : { key, fallback };
}
/** `properties.isEnabled()`, where the field of a `@ConfigurationProperties` class is all it returns. */
function boundPropertyOf(program, call) {
    const [getter, other] = implementationsOf(program, call);
    const [returned, more] = getter?.body.returned ?? [];
    const field = returned && !other && !more ? variableOf(program.types, returned) : undefined;
    const merged = getter && findAnnotation(program, getter.owner, CONFIGURATION_PROPERTIES);
    const [prefix] = (merged && attributeOf(program, merged, 'prefix', 'value')?.values) ?? [];
    if (!field ||
        typeof prefix !== 'string' ||
        !call.receiver ||
        !injectionPointBehind(program, call.receiver)) {
        return undefined;
    }
    const isSetByCode = assignmentsTo(program.types, field).some((value) => !value || variableOf(program.types, value)?.kind !== 'parameter');
    if (isSetByCode)
        return undefined;
    const fallback = field.initializer && springValueOf(program, field.initializer);
    if (field.modifiers.has('final') || (field.initializer && fallback === undefined)) {
        return undefined;
    }
    const name = field.name.replace(/\p{Lu}/gu, (letter) => `-${letter.toLowerCase()}`);
    return { key: `${prefix}.${name}`, fallback: fallback?.toString() };
}
function unchanged({ types }, value) {
    const variable = variableOf(types, value);
    const isDeclaredBefore = variable !== undefined && variable.end <= value.start;
    return isDeclaredBefore && assignmentsTo(types, variable).length === 0 ? variable : undefined;
}
function isOnEnvironment(program, call) {
    const type = receiverTypeOf(program, call);
    return (type !== undefined &&
        isA(program, type, 'org.springframework.core.env.PropertyResolver') === true);
}

;// CONCATENATED MODULE: ./src/fixes/proof/presence/nullness.ts












/** Ways to look something up, which answer null for "none". Any other call makes its result. */
const LIKE_A_LOOK_UP = /^(get|find|look[uU]p|resolve|search|read|load|poll|peek|next|first|last|remove|put|query|select|fetch|convert|apply|call|execute|invoke|unwrap|cast|block|join|reduce|take|compute|merge|replace|orElse|to\w*OrNull|\w*OrNull$)/;
/** The name of what may make the bean null, or '' for the method itself. Undefined where nothing can. */
function nullSourceOf(program, { method }, isProduct) {
    if (method.origin === 'library')
        return '';
    const getters = isProduct
        ? productsOf(program, method).classes.flatMap((type) => memberMethods(program.types, type, 'getObject'))
        : [];
    const sources = [method, ...overloadsOf(program, method), ...getters].map((each) => isMarkedNullable(each) ? '' : doubtfulOrigin(program, each, new Set()));
    return sources.find((each) => each !== undefined);
}
function mayBeNull(program, value) {
    return doubtfulOrigin(program, value, new Set()) !== undefined;
}
/** Whether the code around compares the value, or a variable that holds it, with null. */
function isCheckedForNull({ types }, value) {
    const { use } = value;
    const variable = use?.kind === 'initializer' ? use.variable : variableOf(types, value);
    const { method, owner } = variable?.scope ?? (value.kind === 'call' ? value.scope : {});
    const methods = method ? [method] : (owner?.methods ?? []);
    return methods
        .flatMap(declarations/* methodsWithin */.qR)
        .flatMap(({ body }) => body.nullChecked)
        .some((checked) => checked === value || (variable && variableOf(types, checked) === variable));
}
function doubtfulOrigin(program, root, visited) {
    const among = (values) => values
        .map((each) => (each ? doubtfulOrigin(program, each, visited) : ''))
        .find((each) => each !== undefined);
    const ofVariable = (variable) => {
        if (variable.type &&
            program.types.resolve(variable.type).kind === 'primitive' &&
            variable.type.dimensions === 0) {
            return undefined;
        }
        if (isMarkedNullable(variable) ||
            variable.scope.method?.annotations.some(isOptionalInjection)) {
            return variable.name;
        }
        if (isInjected(program, variable)) {
            return mayInjectNull(program, variable) ? variable.name : undefined;
        }
        if (variable.kind === 'field') {
            const values = assignmentsTo(program.types, variable);
            return values.length > 0 && values.every((each) => isSetAtCreation(program, variable, each))
                ? undefined
                : variable.name;
        }
        const given = argumentsFor(program, variable);
        return given.length > 0 ? among(given) : variable.name;
    };
    for (const origin of originsOf(program, root)) {
        if (visited.has(origin))
            continue;
        visited.add(origin);
        const doubt = 'annotations' in origin
            ? ofVariable(origin)
            : origin.kind === 'call'
                ? /^orElse$|^getOrDefault$|^requireNonNullElse$/.test(origin.name)
                    ? among(origin.arguments.slice(-1))
                    : nullness_doubtAboutCall(program, origin)
                : doubtAboutValue(origin);
        if (doubt !== undefined)
            return doubt;
    }
    return undefined;
}
function doubtAboutValue(value) {
    if (value.kind === 'literal')
        return value.type === 'null' ? '' : undefined;
    // A library's constant, unlike a field that is inherited from one, is there to hold a value.
    if (value.kind === 'name' || value.kind === 'member') {
        return /^\p{Lu}/u.test(value.name) ? undefined : value.name;
    }
    const isAssignment = value.kind === 'operation' && /(^| )=( |$)/.test(value.operator);
    return value.kind === 'other' || isAssignment ? '' : undefined;
}
function nullness_doubtAboutCall(program, call) {
    if (call.isReference || call.name === 'getBean' || isProviderCall(program, call))
        return undefined;
    if (isInitialisedFactory(program, call))
        return undefined;
    const verdicts = libraryMethodsCalledBy(program, call).map(({ nullness }) => nullness);
    if (verdicts.length > 0 && verdicts.every((each) => each === 'never'))
        return undefined;
    // The JDK's containers hand out what was put in them, and an abstract method anything.
    const isGeneric = libraryMethodsCalledBy(program, call).some(({ returnType, returns }) => returnType === undefined && returns !== 'self') &&
        receiverTypeOf(program, call)?.names.every((name) => name.startsWith('java.')) === true &&
        !/^(orElseThrow|requireNonNull|toArray|collect|split|clone|copyOf|getBytes|toCharArray|newInstance)$/.test(call.name);
    const isAbstract = isGeneric || program.calls.targetOf(call) !== undefined;
    return isAbstract || verdicts.includes('possible') || LIKE_A_LOOK_UP.test(call.name)
        ? `${call.name}()`
        : undefined;
}
/** `factory.afterPropertiesSet(); return factory.getObject();` does by hand what Spring would. */
function isInitialisedFactory({ types }, { name, receiver, scope, start }) {
    const factory = name === 'getObject' && receiver ? variableOf(types, receiver) : undefined;
    const initialises = (other) => other.name === 'afterPropertiesSet' &&
        other.timing === 'always' &&
        other.end <= start &&
        !!other.receiver &&
        variableOf(types, other.receiver) === factory;
    return factory?.kind === 'local' && scope.method.body.calls.some(initialises);
}
/** The container fails rather than hand out null. */
function isProviderCall(program, { name, receiver }) {
    const type = receiver && variableOf(program.types, receiver)?.type;
    return name === 'getObject' && type !== undefined && isProvider(program, type);
}
function isSetAtCreation(program, field, value) {
    const method = field.scope.owner?.methods.find(({ body }) => body.assignments.some((each) => each.value === value));
    return method !== undefined && phaseOf(program, method) === 'creation';
}
function isInjected(program, variable) {
    const { owner, method } = variable.scope;
    if (variable.kind === 'parameter' && method && beanOf(program, method))
        return true;
    return owner !== undefined && injectionPointsOf(program, owner).includes(variable);
}
function mayInjectNull(program, point) {
    const merged = findAnnotation(program, point, catalogue_VALUE);
    const [text] = (merged && attributeOf(program, merged, 'value')?.values) ?? [''];
    // An empty default converts to null for most types, and an expression may give anything.
    const isText = point.type !== undefined && program.types.is(point.type, 'java.lang.String');
    return typeof text !== 'string' || text.includes('#{') || (!isText && text.endsWith(':}'));
}
/** `@Nullable` of any library, or `@Autowired(required = false)`. */
function isMarkedNullable({ annotations }) {
    return annotations.some((each) => /(Nullable|CheckForNull)$/.test(each.type.name) || isOptionalInjection(each));
}
function isOptionalInjection({ attributes }) {
    const value = attributes.get('required')?.value;
    return value !== undefined && !(value.kind === 'literal' && value.value === true);
}

;// CONCATENATED MODULE: ./src/fixes/proof/presence.ts



















function isPresent(program, subject, demand) {
    const { variants } = subject;
    return allOf(() => forEach(variants, (bean) => isInScope(program, bean, demand)), 
    // For a bean that is null the proxy returned null, where an injection point fails.
    () => forEach(variants, (bean) => isNeverNull(program, subject, bean)), () => (demand.hasRunUnderProxy ? YES : isClassRegistered(program, subject, demand.route)), () => demand.hasRunUnderProxy
        ? YES
        : forEach(variants, (bean) => conditionsHold(program, subject, bean, demand)));
}
function isInScope(program, bean, { route: { entries }, isAtCall, hasRunUnderProxy }) {
    const { scope } = bean;
    const called = code(callOf(bean));
    if (scope.kind === 'singleton' || (scope.kind === 'custom' && scope.isProxied))
        return YES;
    if (scope.kind === 'prototype') {
        return no('scope', `${called} is a prototype in a subclass, so one parameter cannot stand for each call. Give it one scope.`);
    }
    if (scope.kind !== 'custom') {
        return unknown('scope', `Check that ${called} is a singleton, as its scope could not be read.`);
    }
    const merged = findAnnotation(program, bean.definition, SCOPE);
    if (merged && attributeOf(program, merged, 'proxyMode')?.values[0] === 'INTERFACES') {
        return no('scope', `The scoped proxy of ${called} has only the interfaces of its class. Declare the method with an interface.`);
    }
    const isSameScope = (entry) => {
        const own = beanOf(program, entry)?.scope;
        return own?.kind === 'custom' && own.name === scope.name;
    };
    if (entries.every(isSameScope) || (isAtCall && hasRunUnderProxy))
        return YES;
    return isAtCall
        ? unknown('scope', `Check that the ${code(scope.name)} scope of ${called} is active whenever this call runs.`)
        : no('scope', `${called} has the ${code(scope.name)} scope and no proxy, so a parameter would fail outside it. Set ${code('proxyMode')} on its ${code('@Scope')}.`);
}
function isNeverNull(program, { call, injection }, bean) {
    const called = code(callOf(bean));
    const source = nullSourceOf(program, bean, injection.isProduct);
    if (source === undefined)
        return YES;
    if (callsNamed(call.scope.unit, call.name).some((each) => isCheckedForNull(program, each))) {
        return no('nullable', `The result of ${called} is checked for null, and injecting a null bean stops start-up. Inject an ${code('ObjectProvider')} and use ${code('getIfAvailable()')}.`);
    }
    return unknown('nullable', `Check that ${called} never returns null${source && ` from ${code(source)}`}.`);
}
function isClassRegistered(program, { call, target, bean, host }, route) {
    const { types } = program;
    const { owner } = bean.method;
    const apart = (type) => unknown('other-context', `Check that Spring registers ${code(type.name)} wherever it does ${code(host.owner.name)}.`);
    const own = types.ancestryOf(host.owner).seen;
    const comesWithHost = (type) => own.includes(type) ||
        (isRegisteredWith(program, type, host.owner) === true &&
            conditionsOn(program, type).every((each) => followsFrom(program, each, bean, host)));
    if ((0,declarations/* isStatic */.Nh)(bean.method)) {
        const isInherited = bean.method.origin === 'library' && target.type === host.owner;
        return isInherited || comesWithHost(owner) ? YES : apart(owner);
    }
    const receiver = target.via === 'value' ? call.receiver : undefined;
    if (!receiver) {
        // `this`, or the instance around an inner class, which Spring has then injected into it.
        return (0,declarations/* enclosingTypes */.KX)(host.owner).includes(target.type) ? YES : apart(target.type);
    }
    // Spring reads no bean methods from an object that a bean method returns.
    const application = applicationOf(program, host.owner.scope.unit.file);
    const { beans } = candidatesFor(application.entire, typeOfDeclaration(target.type));
    if (beans.some(({ method }) => productsOf(program, method).classes.includes(target.type))) {
        return apart(target.type);
    }
    if (comesWithHost(target.type))
        return YES;
    // The instance that takes the call is a bean, unless the code itself allows for its absence.
    const point = injectionPointBehind(program, receiver);
    const isOptional = mayBeNull(program, receiver) ||
        isCheckedForNull(program, receiver) ||
        (!route.isAlways && (!point || isLazyPoint(program, point)));
    return isOptional ? apart(target.type) : YES;
}
function conditionsHold(program, { call, injection }, bean, { route: { entries }, isAtCall }) {
    const opaque = opaqueAnnotation(program, bean.definition);
    const replaceable = replaceabilityOf(program, bean);
    // A replacement of the same type may have any name, so only a choice by type finds it.
    const isReplacementFound = replaceable?.by === 'name' || injection.selector === 'type';
    const isOpen = (condition) => !(isReplacementFound && condition === replaceable?.annotation) &&
        !entries.every((entry) => followsFrom(program, condition, bean, entry)) &&
        !(isAtCall && isImpliedByGuards(program, condition, call.guards));
    const condition = [...conditionsOn(program, bean.definition), ...(opaque ? [opaque] : [])].find(isOpen);
    if (!condition)
        return YES;
    const [written, called] = [code(`@${annotationName(condition)}`), code(callOf(bean))];
    return unknown('conditional', `Check that the ${written} on ${called} never leaves the bean out where this call runs.`);
}

;// CONCATENATED MODULE: ./src/spring/trail.ts










// The JDK's ways to hand back an argument, to wrap it, to store it and to get it out again.
const HANDS_BACK = /^(requireNonNull\w*|checkNotNull|(synchronized|checked|unmodifiable)\w+|cast)$/;
const WRAPS = /^(of|ofNullable|asList|singleton\w*|copyOf|stream|completedFuture)$/;
const STORES = /^(add\w*|put\w*|push|offer\w*|set)$/;
const TELLS_NOTHING = /^(size|isEmpty|isPresent|contains\w*|add\w*|put\w*|push|offer\w*|set|clear|sort|toArray)$/;
/**
 * Follows the value through variables, into the repository's methods and out of them, and through
 * collections and lambdas. It ends at a library, and at the result of a method for which `endsAt` holds.
 */
function trailOf(program, start, endsAt) {
    const { types, usages } = program;
    const aliases = new Set(start);
    const home = start.map(methodAround).find(Boolean);
    /** Collections and functions that hold the value, and what is got out of those. */
    const wrappers = new Set();
    const lost = [];
    /** For each method that is entered, the calls that get its result. */
    const entered = new Map();
    const ownCalls = (0,collections/* lazy */.RZ)(() => (0,declarations/* enclosingMethods */.zP)(home)
        .flatMap(declarations/* methodsWithin */.qR)
        .flatMap(({ body }) => body.calls));
    const enter = (method, call) => {
        (0,collections/* cached */.PO)(entered, method, () => new Set()).add(call);
    };
    /** A field of another class is followed into those of its methods that the caller goes on to call. */
    const readsOfField = (field, writer) => {
        if (field.scope.owner === home?.owner)
            return readsOf(program, field);
        const isOwners = (method) => method.owner === field.scope.owner;
        const called = ownCalls().flatMap((call) => takersOf(program, call)
            .filter(isOwners)
            .map((method) => {
            enter(method, call);
            return method;
        }));
        const further = (0,collections/* reachable */.Gq)(called, ({ body }) => body.calls.flatMap((call) => takersOf(program, call)).filter(isOwners));
        return [...(writer ? [writer] : []), ...further].flatMap((method) => readsIn(program, method, field));
    };
    const intoLibrary = (of, index) => {
        if (of.kind === 'new') {
            const declaration = types.declarationAt(of.type);
            const component = declaration?.kind === 'record' ? declaration.fields[index] : undefined;
            if (component) {
                return ownCalls().filter((call) => call.name === component.name &&
                    !!call.receiver &&
                    call.arguments.length === 0 &&
                    !start.includes(call));
            }
            if (!isJdkType(types, of.type))
                return [];
            if (!isOneOf(program, of.type, ['java.util.Collection', 'java.util.Map']))
                return [of];
            wrappers.add(of);
            return [];
        }
        const receiver = receiverTypeOf(program, of);
        const facts = receiver ? factsOf(program, receiver) : [];
        // What Spring passes in, such as a registry with one method, is no lambda of the caller's.
        const isGiven = of.receiver !== undefined &&
            !originsOf(program, of.receiver).some((each) => each.kind === 'lambda' || (each.kind === 'call' && each.isReference));
        const isFunction = facts.some(({ name, functional }) => functional?.name === of.name && (!isGiven || name.startsWith('java.util.function.')));
        if (isFunction)
            lost.push(of);
        if (WRAPS.test(of.name))
            wrappers.add(of);
        const store = STORES.test(of.name) && of.receiver ? variableOf(types, of.receiver) : undefined;
        if (store?.kind === 'local' && store.type && isJdkType(types, store.type)) {
            for (const read of readsOf(program, store))
                wrappers.add(read);
        }
        return HANDS_BACK.test(of.name) ? [of] : [];
    };
    /** Where the same object turns up next, be it the value or a wrapper. */
    const next = (value, among) => {
        const { use } = value;
        switch (use?.kind) {
            case 'branch':
            case 'element':
            case 'cast':
                return [use.of];
            case 'initializer':
                return readsOf(program, use.variable);
            case 'operand': {
                const method = methodAround(value) ?? home;
                const patterns = (method?.body.locals ?? []).filter((each) => each.kind === 'bound' && (0,source_file/* encloses */.t$)(use.of, each));
                const isTest = use.of.kind === 'operation' && use.of.operator.includes('instanceof');
                return isTest ? patterns.flatMap((each) => readsOf(program, each)) : [];
            }
            case 'assigned': {
                const variable = variableOf(types, use.to);
                if (variable?.kind !== 'field')
                    return variable ? readsOf(program, variable) : [];
                return readsOfField(variable, methodAround(value));
            }
            case 'argument': {
                const { of, index } = use;
                const takers = takersOf(program, of);
                if (takers.length === 0)
                    return among === aliases ? intoLibrary(of, index) : [];
                // An interface's method may be a lambda's.
                if (of.kind === 'call' && takers.some((each) => (0,declarations/* isInterface */.S2)(each.owner) && !each.hasBody)) {
                    lost.push(of);
                }
                return takers.flatMap((taker) => {
                    const parameter = taker.parameters[index] ?? taker.parameters.at(-1);
                    const reads = parameter ? readsOf(program, parameter) : [];
                    enter(taker, of);
                    return taker.body.returned.some((each) => among.has(each)) ? [...reads, of] : reads;
                });
            }
            case 'returned':
                return [
                    ...(entered.get(use.from) ?? (endsAt(use.from) ? [] : usages.callersOf(use.from).items))
                ];
            default:
                return [];
        }
    };
    /** What a wrapper gives up. */
    const unwrap = ({ use }) => {
        if (use?.kind === 'iterated')
            return use.into.flatMap((variable) => readsOf(program, variable));
        if (use?.kind !== 'receiver' || TELLS_NOTHING.test(use.of.name))
            return [];
        const takesFunction = use.of.arguments.some((each) => each.kind === 'lambda' || (each.kind === 'call' && each.isReference));
        if (takesFunction)
            lost.push(use.of);
        return takesFunction ? [] : [use.of];
    };
    for (let size = -1; size < aliases.size + wrappers.size;) {
        size = aliases.size + wrappers.size;
        for (const value of aliases) {
            const { use } = value;
            // `this::pool` and `() -> pool()` are functions that hold it.
            if (value.kind === 'call' && value.isReference)
                wrappers.add(value);
            else if (use?.kind === 'lambda-body' || use?.kind === 'lambda-result')
                wrappers.add(use.of);
            else {
                for (const each of use?.kind === 'iterated' ? unwrap(value) : next(value, aliases)) {
                    aliases.add(each);
                }
            }
        }
        for (const wrapper of wrappers) {
            for (const each of next(wrapper, wrappers))
                wrappers.add(each);
            for (const each of unwrap(wrapper))
                aliases.add(each);
        }
    }
    return { aliases: [...aliases].filter((each) => !wrappers.has(each)), lost: [...new Set(lost)] };
}
function methodAround(value) {
    if (value.kind === 'member')
        return methodAround(value.of);
    if (value.kind === 'new' || value.kind === 'cast')
        return value.type.scope.method;
    return 'scope' in value ? value.scope.method : undefined;
}

;// CONCATENATED MODULE: ./src/fixes/proof/use.ts






















// Use: may it be shared? Until now the caller had a copy of its own.
/** Spring calls these once for each name. A factory's product has not been set up at all. */
const NOT_INERT = /\.(InitializingBean|Lifecycle|ApplicationListener|Filter|FactoryBean)$/;
const SEPARATE = `Build a separate one in a method without ${code('@Bean')}.`;
function mayBeShared(program, subject) {
    const { replaced, call, bean, injection, wasIntercepted } = subject;
    if (replaced.use?.kind === 'discarded') {
        return no('bare-statement', `The result is not used. Delete the call, or say with ${code('@DependsOn')} that the bean has to exist first.`);
    }
    if (wasIntercepted)
        return YES;
    // Through a factory that caches, it is the product that gets shared.
    const value = (injection.isProduct ? undefined : productCallOf(program, call, bean)) ?? replaced;
    const trail = trailOf(program, [value], (method) => beanOf(program, method) !== undefined);
    return allOf(() => isHarmlessThroughout(program, subject, trail, new Set()), () => isLeftAsMade(program, subject, trail.aliases));
}
function isHarmlessThroughout(program, subject, { aliases, lost }, within) {
    return allOf(() => forEach(aliases, (alias) => isHarmless(program, subject, alias, within)), () => forEach(lost, (call) => isLeftAlone(subject, call)));
}
function isLeftAlone({ bean }, { name }) {
    return unknown('changed-by-caller', `Check that ${code(`${name}()`)} does not change the ${code(callOf(bean))} bean, which is shared.`);
}
/** `value` is the bean, or where `within` is not empty, something that the bean holds. */
function isHarmless(program, subject, value, within) {
    const { use } = value;
    const follow = (part) => {
        if (within.has(part) || isImmutable(program, typeOfValue(program, part)))
            return YES;
        const trail = trailOf(program, [part], () => true);
        return isHarmlessThroughout(program, subject, trail, new Set(within).add(part));
    };
    switch (use?.kind) {
        case 'resource':
            return no('closed-resource', `This would close the shared bean. ${SEPARATE}`);
        case 'cast':
            return within.size > 0 ? YES : survivesCast(program, subject, use.type);
        case 'selected':
            if (use.of.use?.kind === 'overwritten') {
                return no('changed-by-caller', `This code changes the object, which would then be the shared bean. ${SEPARATE}`);
            }
            return allOf(() => (within.size > 0 ? YES : isUnwrapped(program, subject, 'a field of it is read')), () => follow(use.of));
        case 'receiver':
            return allOf(() => isScopeActive(subject, use.of), () => isOnlyRead(program, use.of, within.size === 0 ? classesOf(program, subject) : [], follow));
        case 'argument':
            // `Pool.class.cast(value)`
            if (use.of.kind === 'call' && /^(cast|isInstance)$/.test(use.of.name) && within.size === 0) {
                return isUnwrapped(program, subject, 'its class is tested');
            }
            return use.of.kind === 'call' &&
                takersOf(program, use.of).length === 0 &&
                mayChangeArgument(use.of)
                ? isLeftAlone(subject, use.of)
                : YES;
        case 'operand':
            return use.of.kind === 'operation' &&
                use.of.operator.includes('instanceof') &&
                within.size === 0
                ? isUnwrapped(program, subject, 'its class is tested')
                : YES;
        case 'returned':
            return within.size === 0 && beanOf(program, use.from) && mayHold(program, use.type, subject)
                ? maySecondName(program, subject, use.from)
                : YES;
        default:
            return YES;
    }
}
/** What the bean is known to be an instance of, which may say more than the variable's type. */
function classesOf(program, { bean, variants, injection }) {
    const { created, classes, declared } = productsOf(program, bean.method);
    const isEvident = !injection.isProduct && !declared && classes.length === 0 && variants.length === 1;
    return isEvident ? created : [program.types.resolve(injection.type)];
}
function isOnlyRead(program, call, classes, follow) {
    const name = code(`${call.name}()`);
    if (call.name === 'getClass') {
        return unknown('downcast', `Check that ${name} may give the class of a proxy, which Spring can put in the bean's place.`);
    }
    const effect = effectOnInstanceOf(program, call, classes);
    if (effect === 'serves')
        return YES;
    if (effect === 'reads')
        return call.isReference ? YES : follow(call);
    if (/^(close|shutdown(Now)?|destroy|dispose|stop)$/.test(call.name) && call.timing !== 'later') {
        return no('closed-resource', `${name} would close the shared bean. ${SEPARATE}`);
    }
    return unknown('changed-by-caller', `Check that every other user of the bean may see what ${name} does to it.`);
}
/** A scoped proxy can be handed on at any time, but used only within its scope. */
function isScopeActive({ bean, host }, use) {
    return needsScope(bean, `${code(`${host.name}()`)} gets to ${code(`${use.name}()`)}`);
}
function needsScope({ scope }, when) {
    // Spring Cloud's scopes hold their beans from the start.
    if (scope.kind !== 'custom' || scope.name === 'refresh')
        return YES;
    return unknown('scope', `Check that the ${code(scope.name)} scope is active when ${when}.`);
}
/** False for a collection that the bean is only an element of. */
function mayHold({ types }, type, { injection }) {
    const [given, wanted] = [types.resolve(injection.type), types.resolve(type)];
    return isSubtype(types, given, wanted) !== false || isSubtype(types, wanted, given) !== false;
}
function survivesCast(program, subject, type) {
    const { types } = program;
    const isWider = isSubtype(types, types.resolve(subject.injection.type), types.resolve(type));
    return isWider || types.resolve(type).kind === 'primitive'
        ? YES
        : isUnwrapped(program, subject, `it is cast to ${code(typeText(type))}`);
}
/** A proxy is not of the object's own class, and its fields are empty. */
function isUnwrapped(program, { bean, variants, host }, why) {
    const application = applicationOf(program, host.owner.scope.unit.file);
    const mayBeOther = variants.some((each) => application.isNarrowed ||
        each.scope.kind !== 'singleton' ||
        replaceabilityOf(program, each) !== undefined ||
        typesOfProduct(program, each.method).some((type) => mayBeAdvised(program, type, host.owner.scope.unit)) ||
        replacingProcessorOf(application, namesOfProduct(program, each), each) !== undefined);
    return mayBeOther
        ? unknown('downcast', `Check that the ${code(callOf(bean))} bean is the object itself and no proxy, since ${why}.`)
        : YES;
}
/** As the result of another bean method, the object is bound, initialised and closed a second time. */
function maySecondName(program, { bean }, alias) {
    const hasSettings = [
        ...(findAnnotation(program, alias, catalogue_BEAN)?.innermost.attributes.keys() ?? [])
    ].some((name) => name.endsWith('Method'));
    const isInert = !hasSettings &&
        !hasAnnotation(program, alias, CONFIGURATION_PROPERTIES, SCOPE) &&
        productsOf(program, bean.method).classes.every((type) => creationMethodsOf(program, type).every(({ kind }) => kind !== 'method')) &&
        typesOfProduct(program, bean.method).every((type) => {
            const { types, isComplete } = libraryAncestryOf(program, type);
            return (isComplete &&
                !types.some(({ name }) => NOT_INERT.test(name)) &&
                !mayBeAdvised(program, type));
        });
    return isInert
        ? needsScope(bean, `the bean ${code(alias.name)} is set up, used and closed`)
        : unknown('changed-by-caller', `Check that the ${code(callOf(bean))} bean may be set up a second time, as the bean ${code(alias.name)}.`);
}
/** What reads a fresh copy would come to see what another bean method does to the bean. */
function isLeftAsMade(program, subject, aliases) {
    if (!aliases.some(({ use }) => use?.kind === 'receiver' && effectOf(program, use.of) !== 'serves')) {
        return YES;
    }
    const { bean, host, injection } = subject;
    const application = applicationOf(program, host.owner.scope.unit.file);
    const holders = application
        .sourcesMentioning((0,sketch_sketch/* simpleName */.ct)(injection.type.name))
        .filter(({ path, text }) => (0,file_kinds/* isJavaPath */.E2)(path) && text.includes('Bean'))
        .flatMap((file) => program.types.unitOf(file)?.types ?? [])
        .flatMap(({ methods }) => methods.filter((method) => beanOf(program, method)))
        .flatMap(({ parameters }) => parameters)
        .filter((each) => each.type &&
        sameErasure(program.types.resolve(each.type), program.types.resolve(injection.type)));
    const changer = holders.find((parameter) => trailOf(program, readsOf(program, parameter), () => true).aliases.some(({ use }) => use?.kind === 'receiver' && effectOf(program, use.of) === 'changes'))?.scope.method;
    return changer
        ? unknown('changed-by-caller', `Check that this code may see what ${code(`${changer.name}()`)} does to the ${code(callOf(bean))} bean.`)
        : YES;
}
function namesOfProduct(program, { method }) {
    return typesOfProduct(program, method).flatMap((type) => [
        ...supertypeNamesOf(program, type).names
    ]);
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/forms.ts














/** The bean as a parameter, an `ObjectProvider` parameter, or an `ObjectProvider` field. */
const FORMS = ['parameter', 'provider', 'field'];
function subjectOf(program, beanCall, wasIntercepted) {
    const host = hostOf(program, beanCall.call);
    const wanted = injectionFor(program, beanCall, host, wasIntercepted);
    return wanted && { ...beanCall, ...wanted, host, wasIntercepted };
}
/** The part of the proof that is the same for every form. */
function proveCall(program, subject) {
    return allOf(() => meansTheBean(program, subject), () => mayBeShared(program, subject), () => leavesNoCatchOrphaned(program, subject));
}
/** Undefined where the form has nothing to offer. What a new parameter breaks is judged apart. */
function proveForm(program, subject, form, common) {
    const { host, call, injection } = subject;
    const { kind, dimensions } = program.types.resolve(injection.type);
    const fitsProvider = injection.selector !== 'name' && (kind !== 'primitive' || dimensions > 0);
    if (form !== 'parameter' && !fitsProvider)
        return undefined;
    if (form === 'field') {
        // Spring falls back on a class's own bean, but not for a collection.
        if (collectedBy(program, injection.type))
            return undefined;
        if (maySignatureChange(program, host).some((each) => each.kind === 'unused-helper')) {
            return undefined;
        }
        return allOf(common, () => isFieldFilled(program, host), () => canBeNamed(program, injection, host), () => proveLookUp(program, subject, routeWithinObject(program, call), true));
    }
    const isReused = existingVariable(program, host, injection, form) !== undefined;
    const refusal = isReused ? undefined : refusalIn(maySignatureChange(program, host));
    if (refusal)
        return form === 'parameter' ? allOf(common, () => [refusal]) : undefined;
    const route = routeOfParameter(program, call);
    if (form === 'provider') {
        return route.isAlways && !isReused
            ? undefined
            : allOf(common, () => proveLookUp(program, subject, route, true));
    }
    return allOf(common, () => canVariableStandHere(program, subject), () => isReused ? proveReuse(program, subject, route) : proveLookUp(program, subject, route, false));
}
/** The parameter that is there shows that a bean is made in time, but it might be another. */
function proveReuse(program, subject, route) {
    if (subject.wasIntercepted)
        return YES;
    return allOf(() => ((0,declarations/* isStatic */.Nh)(subject.bean.method) ? isClassRegistered(program, subject, route) : YES), () => forEach(subject.variants, (bean) => needsNoPreparation(program, subject, bean, route)));
}
/** Identity, Presence and Order, for asking the container at the call or ahead of its method. */
function proveLookUp(program, subject, route, isAtCall) {
    const hasRunUnderProxy = subject.wasIntercepted && (isAtCall || route.isAlways);
    const demand = { route, isAtCall, hasRunUnderProxy };
    return allOf(() => selectsTheBean(program, subject, hasRunUnderProxy), () => isPresent(program, subject, demand), () => canBeMadeNow(program, subject, demand));
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/steps.ts









/** Makes each step once, and says what it takes. */
class Steps {
    program;
    premises;
    replacements = new Map();
    supplies = new Map();
    options = new Map();
    constructor(program, premises) {
        this.program = program;
        this.premises = premises;
    }
    replace(beanCall) {
        const { call } = beanCall;
        return (0,collections/* cached */.PO)(this.replacements, call, () => {
            const subject = subjectOf(this.program, beanCall, !beanCall.bypass || this.premises.wasIntercepted(call));
            return { kind: 'replace', host: hostOf(this.program, call), call, subject };
        });
    }
    /** The best first, each proved only when it is asked for. Undefined is one that does not apply. */
    optionsOf(step) {
        return (0,collections/* cached */.PO)(this.options, step, () => {
            if (step.kind === 'supply') {
                return [this.proving(step, () => this.supplying(step.host, step.injection, step.form))];
            }
            if (step.kind === 'pass') {
                return [this.proving(step, () => this.using(step.host, step.injection, step.form, YES))];
            }
            const { subject } = step;
            if (!subject) {
                const answer = no('unnameable-type', 'The method returns nothing to inject.');
                return [() => ({ form: 'parameter', answer, requires: [] })];
            }
            const common = (0,collections/* lazy */.RZ)(() => proveCall(this.program, subject));
            return FORMS.map((form) => this.proving(step, () => {
                const answer = proveForm(this.program, subject, form, common);
                return answer && this.using(step.host, subject.injection, form, answer);
            }));
        });
    }
    proving({ host }, optionOf) {
        return (0,collections/* lazy */.RZ)(() => {
            const option = (0,collections/* lazy */.RZ)(optionOf);
            const answer = prove(this.program, host.owner, () => option()?.answer ?? YES);
            const proved = option();
            return proved && { ...proved, answer };
        });
    }
    using(host, injection, form, answer) {
        if (form === 'field' || existingVariable(this.program, host, injection, form)) {
            return { form, answer, requires: [] };
        }
        const known = (0,collections/* cached */.PO)(this.supplies, host, () => new Map());
        const forms = (0,collections/* cached */.PO)(known, injection, () => ({}));
        return { form, answer, requires: [(forms[form] ??= { kind: 'supply', host, injection, form })] };
    }
    supplying(host, injection, form) {
        const { program } = this;
        const calls = (0,collections/* lazy */.RZ)(() => program.usages.callersOf(host).items);
        const steps = (0,collections/* lazy */.RZ)(() => calls().map((call) => this.stepAtCaller(call, host, injection, form)));
        const answer = allOf(() => maySignatureChange(program, host), () => meetsNoOverload(program, host, form === 'parameter' ? injection.type : undefined), () => canBeNamed(program, injection, host), () => {
            const stuck = calls()[steps().indexOf(undefined)];
            return stuck ? blockedBy(stuck, host) : YES;
        });
        const isRefused = answer.some(({ verdict }) => verdict === 'no');
        return { form, answer, requires: isRefused ? [] : steps().filter((step) => step !== undefined) };
    }
    /** What becomes of a call to `callee`, which gains a parameter. */
    stepAtCaller(call, callee, injection, form) {
        const { program } = this;
        if (program.calls.methodOf(call) !== callee)
            return undefined;
        if (!takesArguments(program, callee)) {
            const beanCall = this.premises.isSuppressed(call) ? undefined : beanCallOf(program, call);
            return beanCall && this.replace(beanCall);
        }
        if (call.isReference)
            return undefined;
        return { kind: 'pass', host: hostOf(program, call), call, helper: callee, injection, form };
    }
}
/** For a step whose method is called at a place that cannot be changed with it. */
function blockedBy(call, callee) {
    const line = call.scope.unit.file.lineAt(call.start);
    return no('caller-is-called', `${code(`${callee.name}()`)} would gain a parameter, but the call to it in line ${line} cannot change to match.`);
}

;// CONCATENATED MODULE: ./src/fixes/edits/javadoc.ts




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
    if (!comment || !text.startsWith('/**') || !last || added.length === 0)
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
/** Removes the `@param` lines of parameters that go. */
function undocumentParameters(method, removed) {
    const { unit } = method.owner.scope;
    const comment = commentBefore(unit, method.start);
    const text = comment ? unit.file.slice(comment) : '';
    // A tag runs on over the lines that are not empty and start no other tag.
    const tags = text.matchAll(/^[ \t]*\*[ \t]*@param[ \t]+(\S+).*(\r?\n)([ \t]*\*[ \t]*[^@/\s].*\2)*/gm);
    return [...tags]
        .filter(([whole, name]) => !whole.includes('*/') && removed.some((each) => each.name === name))
        .map(({ index, 0: whole }) => {
        const start = (comment?.start ?? 0) + index;
        return { start, end: start + whole.length, text: '' };
    });
}
/** `{@link #client()}` would dangle, and fail a Javadoc build. `{@link #client}` fits any signature. */
function shortenLinks({ name, owner }) {
    if (declaredMethods(owner, name).length > 1)
        return [];
    const { unit } = owner.scope;
    const links = (0,collections/* cached */.PO)(linksByMethod, unit, () => {
        const all = unit.comments().flatMap((comment) => Array.from(unit.file.slice(comment).matchAll(LINK), (match) => {
            const [whole, type = '', method = '', list = ''] = match;
            const end = comment.start + match.index + whole.length;
            return { type, method, start: end - list.length, end };
        }));
        return (0,collections/* groupBy */.$z)(all, ({ method }) => method);
    });
    const isOwn = (link) => link.type === owner.name || (link.type === '' && (!owner.scope.owner || (0,source_file/* encloses */.t$)(owner, link)));
    return (links.get(name) ?? []).filter(isOwn).map(({ start, end }) => ({ start, end, text: '' }));
}
function commentBefore(unit, offset) {
    const index = (0,collections/* cached */.PO)(commentsByNextCode, unit, () => {
        const space = /\s*/y;
        return new Map(unit.comments().map((comment) => {
            space.lastIndex = comment.end;
            space.test(unit.file.text);
            return [space.lastIndex, comment];
        }));
    });
    return index.get(offset);
}

;// CONCATENATED MODULE: ./src/fixes/edits/naming.ts



/** `pool` for `pool()`, `getPool()` or `createPool()`. */
function naturalName({ method }) {
    const noun = method.name.replace(/^(get|create|build|new|make|provide)(?=\p{Lu})/u, '');
    const name = noun.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|$|\P{Lu})/u, (head) => head.toLowerCase());
    return KEYWORDS.has(name) ? `${name}Bean` : name;
}
/** The names that a parameter of the method would clash with, capture, or be hidden by. */
function takenNames(program, host, except = []) {
    const methods = (0,declarations/* methodsWithin */.qR)(host);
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

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/bindings.ts





function isFor(a, b) {
    return a.injection === b.injection && a.form === b.form;
}
/** Leaves out the passing of a variable that the helper has no use for after all. */
function liveUsages(usages) {
    const passes = (0,collections/* groupBy */.$z)(usages, ({ helper }) => helper);
    const live = (0,collections/* reachable */.Gq)(passes.get(undefined) ?? [], (usage) => (passes.get(usage.host) ?? []).filter((each) => isFor(each, usage)));
    return usages.filter((each) => live.has(each)).sort((a, b) => a.call.start - b.call.start);
}
/** Names the variables of one fix. `removed` are those that it deletes, whose names are free again. */
class Binder {
    program;
    removed;
    fields = new Map();
    constructor(program, removed) {
        this.program = program;
        this.removed = removed;
    }
    bind(host, usages) {
        const { program } = this;
        const gone = [...host.parameters, ...host.body.locals].filter((each) => this.removed.has(each));
        const taken = takenNames(program, host, gone);
        const given = new Set();
        const distinct = usages.filter((usage) => usages.find((each) => isFor(each, usage)) === usage);
        // A field's name is settled first, so that no new parameter hides it.
        const ordered = distinct.toSorted((a, b) => Number(b.form === 'field') - Number(a.form === 'field'));
        return ordered.map((usage) => {
            const { injection, form } = usage;
            const locals = usages
                .filter((each) => isFor(each, usage))
                .flatMap((each) => aliasOf(program, each) ?? []);
            const existing = existingVariable(program, host, injection, form);
            if (existing) {
                const promoted = locals.filter(({ name }) => name === existing.name);
                return { injection, form, name: existing.name, isNew: false, promoted };
            }
            const [free, promoted = []] = [...(0,collections/* groupBy */.$z)(locals, ({ name }) => name)].find(([name, same]) => !given.has(name) && !takenNames(program, host, [...same, ...gone]).has(name)) ?? [];
            const name = form === 'field'
                ? this.fieldName(host.owner, injection)
                : (free ?? freeName(wantedName(usage), taken));
            taken.add(name);
            given.add(name);
            return { injection, form, name, isNew: true, promoted };
        });
    }
    /** No variable anywhere in the class has it, nor a field that a subclass could mean instead. */
    fieldName(owner, injection) {
        const { program } = this;
        const names = (0,collections/* cached */.PO)(this.fields, owner, () => new Map());
        return (0,collections/* cached */.PO)(names, injection, () => {
            const { file } = owner.scope.unit;
            const inherited = program.types
                .ancestryOf(owner)
                .seen.flatMap(({ fields }) => fields.map(({ name }) => name));
            const written = file.slice(owner).match(/[\p{L}\p{N}_$]+/gu) ?? [];
            return freeName(wantedName({ injection, form: 'field' }), new Set([...inherited, ...written, ...names.values()]));
        });
    }
}
function wantedName({ injection, form }) {
    const name = naturalName(injection.bean);
    const noun = injection.isProduct ? name.replace(/(?<=Factory)Bean$/, '') : name;
    return form === 'parameter' ? noun : `${noun}Provider`;
}
/** The local that the call initialises, if it is no more than another name for the bean. */
function aliasOf({ types }, { call: { use, isReference }, injection, form, host, helper }) {
    const local = use?.kind === 'initializer' && form === 'parameter' && !helper && !isReference
        ? use.variable
        : undefined;
    if (!local?.statement || local.scope.method !== host)
        return undefined;
    const isPlain = local.annotations.length === 0 && assignmentsTo(types, local).length === 0;
    return isPlain && (!local.type || sameType(types, local.type, injection.type)) ? local : undefined;
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/declarations.ts







/** `@Qualifier("pool") Pool pool`. A helper's parameter has no annotation. */
function parameterFor(program, binding, host, speller) {
    const { bean, selector } = binding.injection;
    const scope = (0,declarations/* scopeOf */.Od)(host);
    const areFinal = host.parameters.length > 0 && host.parameters.every((each) => each.modifiers.has('final'));
    const annotation = () => selector === 'name'
        ? `@${speller.name(catalogue_VALUE, scope)}(${quoted(expressionFor(bean))}) `
        : `@${speller.name(QUALIFIER, scope)}(${qualifierValue(program, bean, host.owner)}) `;
    const isSelected = selector !== 'type' && beanOf(program, host) !== undefined;
    return `${isSelected ? annotation() : ''}${areFinal ? 'final ' : ''}${typeOf(binding, host, speller)} ${binding.name}`;
}
/** `@Autowired private ObjectProvider<Pool> poolProvider;` */
function fieldFor(program, binding, host, speller) {
    const { bean, selector } = binding.injection;
    const scope = (0,declarations/* scopeOf */.Od)(host);
    const qualifier = () => `@${speller.name(QUALIFIER, scope)}(${qualifierValue(program, bean, undefined)})`;
    const annotations = [
        `@${speller.name(AUTOWIRED, scope)}`,
        ...(selector === 'type' ? [] : [qualifier()])
    ];
    return addField(host.owner, annotations, `private ${typeOf(binding, host, speller)} ${binding.name}`);
}
function typeOf({ injection, form }, host, speller) {
    const type = speller.type(injection.type, (0,declarations/* scopeOf */.Od)(host));
    return form === 'parameter' ? type : `${speller.name(OBJECT_PROVIDER, (0,declarations/* scopeOf */.Od)(host))}<${type}>`;
}
function expressionFor({ names: [name = ''] }) {
    return /^[A-Za-z_]\w*$/.test(name) ? `#{@${name}}` : `#{@'${name}'}`;
}
/** The bean's name as Java source. */
function qualifierValue(program, bean, within) {
    const merged = findAnnotation(program, bean.definition, catalogue_BEAN);
    const [written] = elementsOf(merged && writtenValue(merged.written, ['name', 'value']));
    const isSameClass = bean.definition.owner === within && merged?.chain.length === 1;
    // A constant keeps the two in step.
    if (written && (0,unwritten/* isWritten */.QH)(written) && isSameClass && bean.names[0] !== bean.method.name) {
        return within.scope.unit.file.slice(written);
    }
    return quoted(bean.names[0] ?? bean.method.name);
}
/** In ASCII, which is the same in every encoding. */
function quoted(text) {
    return JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/leftovers.ts







/** `replaced` gives each call that a variable takes the place of, by the method that holds it. */
function leftoversOf(program, replaced, hosts, reused) {
    const variables = new Set();
    const dropped = new Map(hosts.map((host) => [host, []]));
    const isDropped = (host, span) => dropped.get(host)?.some((each) => (0,source_file/* encloses */.t$)(each, span)) ?? false;
    const isGone = (host, span) => isDropped(host, span) || (replaced.get(host)?.some((each) => (0,source_file/* encloses */.t$)(each, span)) ?? false);
    const isUnused = (host, variable) => {
        const reads = readsOf(program, variable);
        return (!reused.has(variable) &&
            reads.length > 0 &&
            reads.every((read) => isGone(host, read)) &&
            assignmentsTo(program.types, variable).length === 0);
    };
    const isInert = (host, value) => value.kind === 'literal' ||
        variableOf(program.types, value) !== undefined ||
        isGone(host, value);
    /** What goes with the parameter at its method's calls. Undefined where one of them has to stay. */
    const argumentsFor = (host, index) => {
        const isFree = maySignatureChange(program, host).length === 0 && namesakesOf(program, host).length === 0;
        const staying = program.usages
            .callersOf(host)
            .items.filter((call) => !isGone(hostOf(program, call), call));
        const given = staying.map((call) => [hostOf(program, call), call.arguments[index]]);
        const canFollow = given.every(([caller, value]) => value && dropped.has(caller) && isInert(caller, value));
        if (!isFree || (0,declarations/* isVarargs */.Du)(host) || !canFollow || (beanOf(program, host) && staying.length > 0)) {
            return undefined;
        }
        return given.flatMap(([caller, value]) => (value ? [[caller, value]] : []));
    };
    for (let size = -1; size < variables.size;) {
        size = variables.size;
        for (const host of hosts) {
            for (const local of host.body.locals) {
                const { statement, initializer } = local;
                if (variables.has(local) || !statement || !initializer)
                    continue;
                if (!isUnused(host, local) || !isInert(host, initializer))
                    continue;
                variables.add(local);
                dropped.get(host)?.push(statement);
            }
            host.parameters.forEach((parameter, index) => {
                const given = !variables.has(parameter) && isUnused(host, parameter) && argumentsFor(host, index);
                if (!given)
                    return;
                variables.add(parameter);
                for (const [caller, span] of given)
                    dropped.get(caller)?.push(span);
            });
        }
    }
    return { variables, isDropped };
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/write.ts












/** Beyond this many, a description counts things instead of naming them. */
const MAX_NAMED = 3;
/** Turns moves that belong together into edits. */
function writeFix(program, moves) {
    const changes = changesOf(program, moves);
    const byHost = new Map(changes.map((change) => [change.host, change]));
    const { unit } = (0,collections/* required */.mw)(changes[0]).host.owner.scope;
    const write = (mayImport) => {
        const speller = new Speller(program, unit, mayImport);
        const edits = changes.flatMap((change) => [
            ...signatureEdits(program, change, speller),
            ...change.bindings
                .filter(({ form, isNew }) => form === 'field' && isNew)
                .map((binding) => ({
                ...fieldFor(program, binding, change.host, speller),
                role: 'preparation'
            })),
            ...bodyEdits(program, change, byHost).map((edit) => ({ ...edit, role: 'change' }))
        ]);
        const distinct = new Map([...speller.importEdits(), ...edits].map((edit) => [`${edit.start} ${edit.text}`, edit]));
        return [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end);
    };
    const reshaped = changes.filter((each) => each.added.length > 0 || removedParameters(each).length > 0);
    return {
        path: unit.file.path,
        description: describe(changes),
        edits: write(true),
        editsWithoutImports: write(false),
        caveat: signatureCaveat(reshaped.map(({ host }) => host))
    };
}
function changesOf(program, moves) {
    const all = moves.flatMap(({ step, option: { form } }) => {
        if (step.kind === 'pass')
            return [step];
        const subject = step.kind === 'replace' ? step.subject : undefined;
        return subject
            ? [{ host: step.host, injection: subject.injection, form, call: subject.replaced }]
            : [];
    });
    const hosts = (0,collections/* unique */.Am)(moves.map(({ step }) => step.host)).sort((a, b) => a.start - b.start);
    const replacements = [
        ...(0,collections/* groupBy */.$z)(all.filter(({ helper }) => !helper), ({ host }) => host)
    ];
    const reused = all.flatMap(({ host, injection, form }) => existingVariable(program, host, injection, form) ?? []);
    const { variables, isDropped } = leftoversOf(program, new Map(replacements.map(([host, own]) => [host, own.map(({ call }) => call)])), hosts, new Set(reused));
    const usages = (0,collections/* groupBy */.$z)(liveUsages(all.filter(({ host, call }) => !isDropped(host, call))), ({ host }) => host);
    const binder = new Binder(program, variables);
    return hosts.map((host) => {
        const bindings = binder.bind(host, usages.get(host) ?? []);
        return {
            host,
            usages: usages.get(host) ?? [],
            bindings,
            added: bindings.filter(({ isNew, form }) => isNew && form !== 'field'),
            removed: [...host.parameters, ...host.body.locals].filter((each) => variables.has(each))
        };
    });
}
function removedParameters({ removed }) {
    return removed.filter(({ kind }) => kind === 'parameter');
}
function signatureEdits(program, change, speller) {
    const { host, added } = change;
    const removed = removedParameters(change);
    if (added.length + removed.length === 0)
        return [];
    const meanings = added.map(({ injection, form, name }) => ({
        name,
        meaning: `${form === 'parameter' ? '' : 'supplies '}the {@code ${injection.bean.method.name}} bean`
    }));
    const standsAlone = removed.length === 0 &&
        program.usages.callersOf(host).items.length === 0 &&
        !added.some(({ promoted, name }) => promoted.length > 0 || change.removed.some((each) => each.name === name));
    return [
        ...[documentParameters(host, meanings) ?? []].flat(),
        ...undocumentParameters(host, removed),
        ...shortenLinks(host),
        ...changeParameters(host, added.map((binding) => parameterFor(program, binding, host, speller)), removed)
    ].map((edit) => ({ ...edit, role: standsAlone ? 'preparation' : 'change' }));
}
function bodyEdits(program, { host, usages, bindings, removed }, changes) {
    const { file } = host.owner.scope.unit;
    const bindingFor = (usage) => (0,collections/* required */.mw)(bindings.find((each) => isFor(each, usage)));
    const replacements = usages
        .filter(({ helper }) => !helper)
        .map((usage) => {
        const { name, form, promoted } = bindingFor(usage);
        const { start, end, isReference } = usage.call;
        const statement = promoted.find(({ initializer }) => initializer === usage.call)?.statement;
        if (statement)
            return removeStatement(file, statement);
        const value = form === 'parameter' ? name : `${name}.getObject()`;
        return { start, end, text: isReference ? `() -> ${value}` : value };
    });
    const deleted = removed.flatMap(({ statement }) => statement ? [removeStatement(file, statement)] : []);
    const isGone = (call) => [...replacements, ...deleted].some((edit) => (0,source_file/* encloses */.t$)(edit, call));
    const passes = (0,declarations/* methodsWithin */.qR)(host)
        .flatMap(({ body }) => body.calls)
        .flatMap((call) => {
        const callee = program.calls.methodOf(call);
        const change = callee && changes.get(callee);
        if (!change || call.isReference || isGone(call))
            return [];
        const position = callee.parameters.length - Number((0,declarations/* isVarargs */.Du)(callee));
        const dropped = removedParameters(change).map((each) => callee.parameters.indexOf(each));
        return changeArguments(call, position, change.added.map((each) => bindingFor(each).name), dropped);
    });
    return [...replacements, ...apart(deleted, replacements), ...passes];
}
/** Two statements in a row may both claim the blank line between them. */
function apart(edits, others) {
    return edits.map((edit) => {
        const later = [...edits, ...others]
            .filter(({ start }) => start > edit.start)
            .map(({ start }) => start);
        return { ...edit, end: Math.min(edit.end, ...later) };
    });
}
function describe(changes) {
    const namesOf = (bindings) => (0,collections/* unique */.Am)(bindings.map(({ name }) => code(name)));
    const counted = (names) => names.length > MAX_NAMED ? `${names.length} beans` : listOf(names);
    const all = changes.flatMap(({ bindings }) => bindings);
    const fields = namesOf(all.filter(({ form, isNew }) => form === 'field' && isNew));
    const extended = changes.filter(({ added }) => added.length > 0);
    const clauses = extended.map(({ host, added }) => {
        const names = namesOf(added);
        return `${counted(names)} as ${names.length > 1 ? 'parameters' : 'a parameter'} of ${code(`${host.name}()`)}`;
    });
    const taken = clauses.length > MAX_NAMED
        ? `the beans as parameters of ${clauses.length} methods`
        : clauses.join(', and ');
    const asked = `sk an injected ${code('ObjectProvider')} for the ${fields.length > 1 ? 'beans' : 'bean'}`;
    if (extended.length > 0)
        return `Take ${taken}${fields.length > 0 ? `, and a${asked}` : ''}.`;
    return fields.length > 0
        ? `A${asked}.`
        : `Use ${counted(namesOf(all))}, which Spring already passes in.`;
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/injection/plan.ts








/**
 * For each of a file's calls, the fix that injects its bean, or the reason that there is none. Calls
 * whose edits depend on each other, or lie in one method, share a fix.
 */
function planInjections(program, calls, premises) {
    const steps = new Steps(program, premises);
    const roots = calls.map((call) => steps.replace(call));
    const proved = solve(steps, roots, ({ answer }) => answer.length === 0);
    const open = roots.filter((step) => !proved.has(step));
    const possible = solve(steps, open, (option, step) => isWorthShowing(steps, step, option), proved);
    const groups = [
        ...groupsOf(roots.filter((step) => proved.has(step)), proved),
        ...groupsOf(open.filter((step) => possible.has(step)), possible)
    ];
    const fixes = withoutUnusedImports(calls[0]?.call.scope.unit, groups.map(({ moves }) => writeFix(program, moves)));
    const outcomes = new Map();
    groups.forEach(({ cured, moves }, index) => {
        const doubts = (0,collections/* lazy */.RZ)(() => moves.flatMap(({ option }) => option.answer));
        for (const step of cured) {
            const own = (0,collections/* required */.mw)(possible.get(step)).answer;
            outcomes.set(step, outcomeOf([...own, ...doubts()], () => (0,collections/* required */.mw)(fixes[index])));
        }
    });
    return new Map(calls.map((call) => {
        const step = steps.replace(call);
        return [call, outcomes.get(step) ?? reasonFor(steps, step, possible)];
    }));
}
/** For a call that does not always run, a provider risks less than a parameter of doubtful timing. */
function isWorthShowing(steps, step, { form, answer }) {
    if (refusalIn(answer))
        return false;
    const isAboutTiming = answer.some(({ kind }) => ['conditional', 'possible-cycle', 'post-processor', 'other-context'].includes(kind));
    const hasProvider = () => firstOption(steps, step, (each) => each.form === 'provider' && !refusalIn(each.answer)) !==
        undefined;
    return !(step.kind === 'replace' && form === 'parameter' && isAboutTiming && hasProvider());
}
function groupsOf(roots, choices) {
    const all = (0,collections/* reachable */.Gq)(roots, (step) => (0,collections/* required */.mw)(choices.get(step)).requires);
    const byCall = new Map([...all].flatMap((step) => (step.kind === 'replace' ? [[step.call, step]] : [])));
    // In `client(pool())` the inner call goes away with the outer one.
    const effective = (step) => {
        const use = step.kind === 'replace' ? step.call.use : undefined;
        const outer = use?.kind === 'argument' && use.of.kind === 'call' ? byCall.get(use.of) : undefined;
        return outer ? effective(outer) : step;
    };
    const next = (step) => (0,collections/* required */.mw)(choices.get(step)).requires.map(effective);
    const taken = [...(0,collections/* reachable */.Gq)(roots.map(effective), next)];
    const neighbours = new Map();
    for (const step of taken) {
        // The fields of a class go in at one place, so they are one fix.
        const shared = choices.get(step)?.form === 'field' ? [step.host.owner] : [];
        for (const other of [...next(step).map(({ host }) => host), ...shared]) {
            (0,collections/* cached */.PO)(neighbours, step.host, () => []).push(other);
            (0,collections/* cached */.PO)(neighbours, other, () => []).push(step.host);
        }
    }
    const components = new Components((place) => neighbours.get(place) ?? []);
    const cured = (0,collections/* groupBy */.$z)(roots, (step) => components.of(step.host));
    return [...(0,collections/* groupBy */.$z)(taken, (step) => components.of(step.host))].map(([component, own]) => ({
        cured: cured.get(component) ?? [],
        moves: own.map((step) => ({ step, option: (0,collections/* required */.mw)(choices.get(step)) }))
    }));
}
/** Why a parameter will not do, and then why a field will not either. */
function reasonFor(steps, step, possible) {
    const visited = new Set();
    const refusalOf = (option, at) => {
        const own = option && refusalIn(option.answer);
        const stuck = option?.requires.find((each) => !possible.has(each) && !visited.has(each));
        if (own || !stuck)
            return own;
        visited.add(stuck);
        // A helper's reason is about the same bean and can stand; another bean's would mislead.
        if (stuck.kind === 'replace')
            return blockedBy(stuck.call, at.host)[0];
        return refusalOf(firstOption(steps, stuck, () => true), stuck);
    };
    const [parameter, provider, field] = steps
        .optionsOf(step)
        .map((prove) => refusalOf(prove(), step));
    const first = (0,collections/* required */.mw)(parameter ?? provider ?? field);
    const isAboutSignature = SIGNATURE.has(first.kind) && field !== undefined && field.reason !== first.reason;
    return {
        kind: first.kind,
        reason: isAboutSignature ? `${first.reason} ${field.reason}` : first.reason
    };
}
const SIGNATURE = new Set([
    'callback',
    'called-elsewhere',
    'caller-is-called',
    'constructor',
    'fixed-signature',
    'not-a-configuration',
    'overload',
    'overridden',
    'override',
    'possible-override',
    'runtime-arguments',
    'shared-helper'
]);

;// CONCATENATED MODULE: ./src/spring/library-calls.ts















const libraryCallsIn = memoised((program, type) => {
    const found = lineagesOf(program, typeOfDeclaration(type)).map((each) => library_calls_callsIn(program, type, each));
    const needsProxyInEveryGeneration = found.every((calls) => calls.some((each) => each.needsProxy));
    return { items: found.flat(), needsProxyInEveryGeneration };
});
function library_calls_callsIn(program, type, lineage) {
    const { types } = program;
    const { generation } = lineage;
    const all = lineage.types.flatMap(({ name: library }) => libraries
        .selfCallsOf(library, nearestWith(library, generation))
        .map((call) => ({ ...call, library })));
    if (all.length === 0)
        return [];
    const { seen } = types.ancestryOf(type);
    const inherited = libraryMethodsOf(types, type, generation);
    const beanNamed = (name, count) => [
        ...seen.flatMap((each) => declaredMethods(each, name)),
        ...inherited.filter((each) => each.name === name)
    ]
        .filter(({ parameters }) => parameters.length === (count ?? parameters.length))
        .map((method) => beanOf(program, method.origin ? method : implementationIn(types, type, method)))
        .find(Boolean);
    const ownCallsTo = (name) => seen
        .flatMap((each) => callsNamed(each.scope.unit, name).filter(({ scope }) => scope.owner === each))
        .filter(({ receiver }) => !receiver || receiver.kind === 'this' || receiver.kind === 'super');
    const isReplaced = (name) => seen.some((each) => declaredMethods(each, name).some((method) => method.hasBody)) &&
        !ownCallsTo(name).some(({ receiver }) => receiver?.kind === 'super');
    const edges = all.filter(({ caller, callee }) => caller !== callee && !isReplaced(caller));
    // Spring runs bean methods and constructors, and whoever holds an interface runs its methods.
    const isRun = ({ caller, library }) => caller === '<init>' ||
        beanNamed(caller) !== undefined ||
        ownCallsTo(caller).length > 0 ||
        lineage.types.some((each) => each.kind === 'interface' && each.name !== library && each.methods.has(caller));
    const running = (0,collections/* reachable */.Gq)(edges.filter(isRun), ({ callee }) => edges.filter(({ caller }) => caller === callee));
    const isLite = isDeclaredLite(program, type, generation);
    return edges.flatMap((edge) => {
        const bean = beanNamed(edge.callee, edge.argumentCount);
        if (!bean || (0,declarations/* isStatic */.Nh)(bean.method) || bean.scope.kind === 'prototype')
            return [];
        const isOwnBean = [bean.method, ...overriddenBy(types, bean.method)].some(({ origin }) => origin === 'library');
        const needsProxy = running.has(edge) && !(isLite && isOwnBean);
        return { library: edge.library, caller: edge.caller, bean, generation, needsProxy };
    });
}
function isDeclaredLite(program, type, generation) {
    const configuration = librarySupertypesOf(program.types, type, generation)
        .map((each) => findAnnotation(program, each, CONFIGURATION))
        .find(Boolean);
    return ((configuration && attributeOf(program, configuration, 'proxyBeanMethods'))?.values[0] === false);
}
/** From sketches: false only if no library's call can reach a bean method of the type unintercepted. */
function mayBeCalledByLibrary(screen, type) {
    const names = screen.beanMethodNames(type);
    if (type.supertypes.length === 0 || names.size === 0)
        return false;
    if (screen.libraryBeanMethodNames(type).length > 0)
        return true;
    const mayOverride = ({ methods, words }) => methods.some((method) => names.has(method.name) &&
        (words.includes('interface') ||
            method.words.some((word) => /^(protected|public)$/.test(word))));
    return screen.locator.withSupertypes(type).some(mayOverride) && !isSurelyProxied(screen, type);
}

;// CONCATENATED MODULE: ./src/spring/proxyability.ts










/**
 * Final classes and methods follow `ConfigurationClass.validate` and `BeanMethod.validate`; the
 * others fail later, in CGLIB. They matter only where the class `isSubclassed`.
 */
const proxyBarriersOf = memoised((program, type) => {
    const methods = beansIn(program, type)
        .map((bean) => bean.method)
        .filter((method) => !(0,declarations/* isStatic */.Nh)(method));
    const barriers = methods.flatMap((method) => {
        const modifier = (0,declarations/* isPrivate */.Gw)(method)
            ? 'private'
            : method.modifiers.has('final')
                ? 'final'
                : undefined;
        return modifier ? [{ kind: 'method', method, modifier }] : [];
    });
    const constructors = (0,declarations/* constructorsOf */.NS)(type);
    if ((0,declarations/* isFinal */.dR)(type))
        barriers.push({ kind: type.kind === 'record' ? 'record' : 'final' });
    else if (type.modifiers.has('sealed'))
        barriers.push({ kind: 'sealed' });
    if (type.kind !== 'record' && constructors.every(declarations/* isPrivate */.Gw)) {
        if (constructors.length > 0)
            barriers.push({ kind: 'private-constructor' });
        else if ((0,declarations/* isPrivate */.Gw)(type))
            barriers.push({ kind: 'private-class' });
    }
    return barriers;
});
/**
 * Since 6.2 Spring spares a class without instance bean methods its proxy, but only one that the
 * context is started from. One that it finds by a scan, an import or a list is subclassed as ever.
 */
function isSubclassed(program, type) {
    if (beansIn(program, type).some(({ method }) => !(0,declarations/* isStatic */.Nh)(method)))
        return true;
    const { generations } = platformAt(program, type.scope.unit);
    if (generations.every((each) => each === '2.7' || each === '3.3'))
        return true;
    const routes = routesOf(program, type);
    const isStart = hasAnnotation(program, type, BOOT_CONFIGURATION) || routes.some(({ kind }) => kind === 'listed');
    const homeOf = ({ scope }) => moduleOf(program.types.locator.workspace, scope.unit.file.path);
    return routes.some((route) => {
        if (route.kind === 'resource')
            return !route.path.endsWith('.xml');
        // Applications in different modules often share a package, and seldom a class path.
        if (route.kind === 'scan' && isStart && homeOf(route.by) !== homeOf(type))
            return false;
        return route.kind !== 'listed' && isEvident(route);
    });
}
/** Every barrier has one of these words, unless Lombok makes it. */
const CLOSING = ['final', 'private', 'record', 'sealed'];
const CLOSED_CLASS = new RegExp(`\\b(${CLOSING.join('|')})\\s+(\\w+\\s+){0,3}class\\s|\\brecord\\s|\\bprivate\\s+[A-Z]\\w*\\s*\\(|\\blombok\\b`);
/** From sketches: false only if the type has no barrier, or is not proxied. */
function mayHaveProxyBarrier(screen, type) {
    const isClosed = ({ words }) => words.some((word) => CLOSING.includes(word));
    const methods = screen.beanMethodsOf(type).filter(({ words }) => !words.includes('static'));
    const constructors = type.methods.filter(({ name }) => name === type.name);
    const isSuspect = (0,lombok_annotations/* mayBeClosedByLombok */.su)(type) || [type, ...constructors].some(isClosed);
    // A subclass may be proxied where the type that declares the method is not.
    return methods.some(isClosed) || (isSuspect && mayBeProxied(screen, type));
}
/** From the text alone: false only if no class of the file has a barrier other than a method. */
function mayHaveClosedClass({ text }) {
    return CLOSED_CLASS.test(text);
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/proxying.ts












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
    // Beside `@SpringBootApplication` it is `@Configuration` that counts, so both are switched.
    const annotations = type.annotations.filter((each) => program.types.is(each.type, ...PROXYING));
    if (annotations.length === 0)
        return undefined;
    const description = `Set ${code(`${ATTRIBUTE} = false`)}, so that Spring uses ${code(type.name)} as it is.`;
    return simpleFix(type.scope.unit.file, description, ...annotations.flatMap(switchOff));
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
    return [...reached].some((method) => !(0,declarations/* isStatic */.Nh)(method) && beanOf(program, method));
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

;// CONCATENATED MODULE: ./src/spring/reliance.ts


















const FACTORY_AWARE = 'org.springframework.beans.factory.BeanFactoryAware';
/** Whether it can be shown that the class would work the same without its proxy. */
function nothingReliesOnProxy(program, type) {
    return reliancesOnProxy(program, type).length === 0;
}
/** Covers the bean methods of its subclasses too, which may inherit its annotation. */
const reliancesOnProxy = memoised((program, type) => {
    const { file } = type.scope.unit;
    const { value, blindSpots } = watchFrom(program, file, () => reliancesInSight(program, type));
    return [...value, ...blindSpots.map((blindSpot) => ({ kind: 'unsearched', blindSpot }))];
});
function reliancesInSight(program, type) {
    const { items, unreadable } = program.usages.subtypesOf(type);
    const family = [type, ...items];
    const visited = new Set();
    const onMethods = family.flatMap((heir) => beansIn(program, heir).flatMap(({ method }) => {
        if ((0,declarations/* isStatic */.Nh)(method) || visited.has(method))
            return [];
        visited.add(method);
        return reliancesOnMethod(program, method, heir);
    }));
    const calls = new Map(onMethods.map((each) => [each.kind === 'call' ? each.call : each, each]));
    // A subclass without an annotation of its own may have its mode from this one.
    const followers = family.filter((each) => each === type || !(each.scope.method ?? hasAnnotation(program, each, CONFIGURATION)));
    const advice = followers
        .map(typeOfDeclaration)
        .flatMap((each) => (mayHaveProxyInterface(program, each) ? adviceOn(program, each) : []));
    return [
        ...calls.values(),
        ...family
            .flatMap((each) => libraryCallsIn(program, each).items)
            .map((call) => ({ kind: 'library-call', call })),
        ...unreadable.map(({ path }) => ({ kind: 'unreadable-subclass', path })),
        ...(0,collections/* unique */.Am)(family.flatMap((each) => unknownSupertypeOf(program, each) ?? [])).map((supertype) => ({ kind: 'unknown-supertype', supertype })),
        ...advice.slice(0, 1).map((each) => ({ kind: 'advice', advice: each })),
        ...followers.flatMap((each) => relianceOfCreation(program, each) ?? [])
    ];
}
function relianceOfCreation(program, type) {
    // The subclass is concrete, so an abstract class can be imported or listed.
    if ((0,declarations/* isAbstract */.p3)(type)) {
        const isNamed = hasAnnotation(program, type, CONFIGURATION) && namedRoutesOf(program, type).length > 0;
        return isNamed ? { kind: 'abstract', type } : undefined;
    }
    // The subclass lacks the private constructors, so Spring may choose another.
    const constructors = (0,declarations/* constructorsOf */.NS)(type);
    if (constructors.some(declarations/* isPrivate */.Gw) && !constructors.every(declarations/* isPrivate */.Gw)) {
        return { kind: 'constructors', type };
    }
    // The subclass gets its bean factory before its members are injected, and the class only after.
    const isInjectedEarlier = inheritsOneOf(program, type, [FACTORY_AWARE]) &&
        injectionPointsOf(program, type).some(({ scope }) => scope.method?.kind !== 'constructor');
    return isInjectedEarlier ? { kind: 'factory-aware', type } : undefined;
}
function reliancesOnMethod(program, method, heir) {
    const { types, usages } = program;
    const callers = [method, ...overriddenBy(types, method)].map((each) => usages.callersOf(each, each.origin === 'library' ? heir : each.owner));
    const isNear = (path) => mayShareClasspath(types.locator.workspace, path, heir.scope.unit.file.path);
    const through = callbackOf(program, method);
    return [
        ...callers
            .flatMap(({ items }) => items)
            .filter((call) => mayReachProxy(program, call))
            .map((call) => ({ kind: 'call', call, method })),
        ...(0,collections/* unique */.Am)(callers.flatMap(({ unreadable }) => unreadable))
            .filter(isNear)
            .map((path) => ({ kind: 'unreadable-caller', path, method })),
        ...indirectCallersOf(program, method, heir).map((caller) => ({ ...caller, method })),
        ...(through === undefined ? [] : [{ kind: 'callback', method, through }])
    ];
}
/** Neither `super.pool()` nor `new Config().pool()` is ever intercepted. */
function mayReachProxy(program, { receiver }) {
    if (!receiver)
        return true;
    // A bare private field holds only what is assigned to it, which is among the origins too.
    const origins = originsOf(program, receiver).filter((each) => !(each.kind === 'field' && (0,declarations/* isPrivate */.Gw)(each) && each.annotations.length === 0));
    const isInjected = receiver.kind !== 'new' && mayBeSetByFramework(program, receiver);
    const isHandMade = origins.length > 0 && origins.every(({ kind }) => kind === 'new');
    return receiver.kind !== 'super' && (isInjected || !isHandMade);
}
/** An annotated variable may be injected, whatever its initialiser shows. */
function mayBeSetByFramework({ types }, value) {
    const variable = variableOf(types, value);
    return !variable || variable.annotations.length > 0;
}
function callbackOf(program, method) {
    // A library that declares the bean method itself shows its calls in the facts.
    const isLibraryBean = [method, ...overriddenBy(program.types, method)].some((each) => each.origin === 'library' && beanOf(program, each));
    const declarer = isLibraryBean ? undefined : possibleLibraryDeclarer(program, method);
    const annotation = method.annotations.find((each) => CALLBACK_ANNOTATIONS.test(each.type.name) ||
        hasAnnotation(program, { annotations: [each] }, ...INJECTING)) ?? opaqueAnnotation(program, method);
    return declarer?.name ?? (annotation && `@${annotationName(annotation)}`);
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/proxying-on.ts




















/** Their configurations belong to one client, and a scan must not find them. */
const PER_CLIENT = /@(FeignClient|EnableFeignClients|RibbonClients?|LoadBalancerClients?)\b/;
/** Has a class proxied, which turns every call to its bean methods into a look-up at once. */
class ProxyingOn {
    program;
    wasIntercepted;
    outcomes = new Map();
    constructor(program, wasIntercepted) {
        this.program = program;
        this.wasIntercepted = wasIntercepted;
    }
    /** For a class that can be proxied. */
    outcomeFor(type) {
        const { program } = this;
        return (0,collections/* cached */.PO)(this.outcomes, type, () => {
            const answer = prove(program, type, () => allOf(() => declaredModeOf(program, type).kind === 'unannotated'
                ? mayBeScanned(program, type)
                : YES, () => isMadeOnlyBySpring(program, type), () => forEach(reliancesOnProxy(program, type), (reliance) => {
                if (reliance.kind === 'unsearched')
                    return answer_unread(reliance.blindSpot);
                if (reliance.kind !== 'call')
                    return YES;
                const beanCall = beanCallOf(program, reliance.call);
                return beanCall?.bypass
                    ? this.proveCall(beanCall)
                    : this.provePrototypeCall(reliance.call, reliance.method);
            })));
            return outcomeOf(answer, () => turnProxyingOn(program, type));
        });
    }
    /** Such a call is no finding, but the proxy turns it into a look-up too. */
    provePrototypeCall(call, method) {
        const bean = beanOf(this.program, method);
        if (bean?.scope.kind !== 'prototype' || this.wasIntercepted(call))
            return YES;
        return unknown('scope', `The proxy has Spring make the prototype ${code(callOf(bean))}. Check that it can at each call.`);
    }
    proveCall(beanCall) {
        const { program } = this;
        const { call, bean } = beanCall;
        const subject = this.wasIntercepted(call) ? undefined : subjectOf(program, beanCall, false);
        if (!subject)
            return YES;
        const byName = { ...subject, injection: { ...subject.injection, selector: 'name' } };
        return allOf(() => areArgumentsSprings(program, beanCall), () => replaceabilityOf(program, bean)?.by === 'type'
            ? unknown('conditional', `The proxy looks ${code(callOf(bean))} up by name. Check that no replacement has another.`)
            : YES, () => (subject.replaced.use?.kind === 'discarded' ? YES : mayBeShared(program, subject)), () => proveLookUp(program, byName, routeWithinObject(program, call), true));
    }
}
/** An object that is made by hand is no proxy, so its calls stay as they are. */
function isMadeOnlyBySpring(program, type) {
    const maker = creatorsOf(program, type).find((path) => !isTestPath(path) || isInTestSources(type));
    return maker === undefined
        ? YES
        : unknown('not-injected', `${code(maker)} creates ${code(type.name)} without Spring. Check that the calls never run on that object.`);
}
/** `@Configuration` also makes the class a component, so that a scan registers it. */
function mayBeScanned(program, type) {
    const name = code(type.name);
    const application = applicationOf(program, type.scope.unit.file);
    if (application.sourcesMentioning(type.name).some(({ text }) => PER_CLIENT.test(text))) {
        return no('other-context', `${name} configures one client, and ${code('@Configuration')} would apply it to all. Take the beans as parameters.`);
    }
    // Its bean methods were written to be found.
    if (isRegisteredByNothing(program, type))
        return YES;
    const isAlwaysThere = routesOf(program, type).every((route) => route.kind === 'resource' ||
        ('by' in route &&
            route.by.kind !== 'annotation' &&
            !isTestClass(program, route.by) &&
            conditionsOn(program, route.by).length === 0));
    const hasScans = application.mentions('ComponentScan', 'SpringBootApplication', 'component-scan');
    const isListed = routesOf(program, type).some(({ kind }) => kind === 'resource');
    return !hasScans || (isAlwaysThere && !isListed)
        ? YES
        : unknown('other-context', `Check that no component scan then finds ${name} where it is not wanted.`);
}

;// CONCATENATED MODULE: ./src/spring/harms/members.ts





// What post-processors do for the annotations in a class of the repository.
const INJECTED = [...INJECTING, catalogue_VALUE, ...eitherEdition('persistence.PersistenceContext')];
const PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';
function lostInjection(program, instance) {
    const isInjected = (member) => !(0,declarations/* isStatic */.Nh)(member) && hasAnnotation(program, member, ...INJECTED);
    const fields = instance.classes
        .flatMap((each) => (each.kind === 'record' ? [] : each.fields))
        .filter((field) => isInjected(field) && !instance.assigned.has(field.name))
        .filter((field) => settersOf(field, instance).every((each) => each.parameters.length > 0 && isIdle(each, instance)))
        .map(({ name, type, initializer }) => {
        const isPreset = initializer ?? (type && program.types.resolve(type).kind === 'primitive');
        return { kind: 'injection', name, member: isPreset ? 'preset' : 'field' };
    });
    const methods = idleMethodsOf(instance)
        .filter((method) => isInjected(method) && !beanOf(program, method))
        .map(({ name }) => ({ kind: 'injection', name, member: 'method' }));
    return [
        ...fields.filter(({ member }) => member === 'field'),
        ...methods,
        ...fields.filter(({ member }) => member === 'preset')
    ];
}
function lostPostConstruct(program, instance) {
    return idleMethodsOf(instance)
        .filter((each) => hasAnnotation(program, each, ...eitherEdition('annotation.PostConstruct')))
        .map(({ name }) => ({ kind: 'init', method: name }));
}
/** The first of the elements that has `@ConfigurationProperties` gives the prefix. */
function lostProperties(program, elements) {
    const merged = elements
        .filter(({ kind }) => kind !== 'record')
        .map((each) => findAnnotation(program, each, PROPERTIES))
        .find(Boolean);
    if (!merged)
        return [];
    const [prefix] = attributeOf(program, merged, 'value', 'prefix')?.values ?? [];
    return [{ kind: 'properties', prefix: prefix && prefix !== true ? prefix : undefined }];
}
/** The instance methods that no code is seen to call. */
function idleMethodsOf(instance) {
    return instance.classes
        .flatMap(({ methods }) => methods)
        .filter((method) => !(0,declarations/* isStatic */.Nh)(method) && isIdle(method, instance));
}
/** The methods and constructors that assign to the field. */
function settersOf({ name }, { classes }) {
    return classes
        .flatMap(({ methods }) => methods)
        .filter(({ body }) => body.assignments.some(({ target }) => 'name' in target && target.name === name));
}
function isIdle({ kind, name }, { calls }) {
    return kind === 'method' && !calls.has(name);
}

;// CONCATENATED MODULE: ./src/spring/harms/callbacks.ts






// The methods that the container calls on a bean, and on no other object.
const callbacks_FACTORY = 'org.springframework.beans.factory';
const INIT = 'afterPropertiesSet';
const INFERRED = ['close', 'shutdown'];
/** A library's class usually does as well without the others, such as its name or class loader. */
const CONTAINER_SETTERS = ['setApplicationContext', 'setBeanFactory'];
/** The `afterPropertiesSet()` of these only checks settings, or does what their first use would. */
const NEEDS_NO_INIT = /^org\.springframework\.(security\.|.*\.(JdbcAccessor|JmsAccessor|RabbitAccessor|DaoSupport|GenericFilterBean|TransactionTemplate|AbstractPlatformTransactionManager|Jaxb2Marshaller)$)/;
function lostInit(program, copy) {
    const named = methodNamedBy(program, copy.bean, 'initMethod');
    const declared = named && !copy.calls.has(named) ? [{ kind: 'init', method: named }] : [];
    if (copy.made === 'out-of-sight')
        return declared;
    const inherited = missesInit(program, copy) ? [{ kind: 'init', method: INIT }] : [];
    return [...lostPostConstruct(program, copy), ...declared, ...inherited];
}
function lostAwareness(program, copy) {
    if (copy.made === 'out-of-sight')
        return [];
    const own = idleMethodsOf(copy).map(({ name }) => name);
    // A library's class that was initialised by hand is ready, as far as its author can tell.
    const inherited = isInitialisedByHand(copy) ? [] : CONTAINER_SETTERS;
    return libraryAncestryOf(program, copy.type)
        .types.filter(({ kind, interfaces }) => kind === 'interface' && interfaces.some(({ name }) => name === `${callbacks_FACTORY}.Aware`))
        .flatMap(({ methods }) => [...methods.keys()])
        .filter((name) => !copy.calls.has(name) && [...own, ...inherited].includes(name))
        .map((method) => ({ kind: 'aware', method }));
}
function lostShutdown(program, copy) {
    const named = methodNamedBy(program, copy.bean, 'destroyMethod');
    const own = copy.classes.flatMap(({ methods }) => methods);
    const { names } = supertypeNamesOf(program, copy.type);
    const library = libraryAncestryOf(program, copy.type).types;
    const isInferable = (name) => own.some((each) => each.name === name && each.modifiers.has('public') && each.parameters.length === 0) ||
        // The facts show neither parameters nor access, which these interfaces settle.
        (library.some(({ methods }) => methods.has(name)) &&
            names.has(name === 'close' ? 'java.lang.AutoCloseable' : 'java.util.concurrent.Executor'));
    const methods = [
        ...(named === undefined ? INFERRED.filter(isInferable) : [named].filter(Boolean)),
        ...own
            .filter((each) => hasAnnotation(program, each, ...eitherEdition('annotation.PreDestroy')) ||
            (each.name === 'destroy' && names.has(`${callbacks_FACTORY}.DisposableBean`)))
            .map(({ name }) => name)
    ];
    const isClosed = [...methods, 'shutdownNow'].some((name) => copy.calls.has(name));
    return isClosed ? [] : methods.map((method) => ({ kind: 'shutdown', method }));
}
/** A `FactoryBean` whose `getObject()` hands out a field that only its init method fills. */
function lostProduct(program, copy) {
    const inits = lostInit(program, copy).flatMap((each) => ('method' in each ? each.method : []));
    const isAsked = copy.calls.has('getObject') && supertypeNamesOf(program, copy.type).names.has(FACTORY_BEAN);
    if (!isAsked || inits.length === 0 || copy.made === 'out-of-sight')
        return [];
    const getter = copy.classes
        .flatMap(({ methods }) => methods)
        .find(({ name, parameters }) => name === 'getObject' && parameters.length === 0);
    if (!getter) {
        const facts = libraryAncestryOf(program, copy.type).types.find((each) => each.factoryBean);
        return facts?.factoryBean?.returnsField && inits.includes(INIT)
            ? [{ kind: 'null-product' }]
            : [];
    }
    const { returned, calls } = getter.body;
    const isNull = returned.every((value) => {
        const field = variableOf(program.types, value);
        if (field?.kind !== 'field' || field.initializer || copy.assigned.has(field.name))
            return false;
        const setters = settersOf(field, copy);
        return (setters.some(({ name }) => inits.includes(name)) &&
            setters.every((each) => isIdle(each, copy)));
    });
    return isNull && returned.length > 0 && calls.length === 0 ? [{ kind: 'null-product' }] : [];
}
function missesInit(program, copy) {
    const { names } = supertypeNamesOf(program, copy.type);
    if (!names.has(`${callbacks_FACTORY}.InitializingBean`) || copy.calls.has(INIT))
        return false;
    if (idleMethodsOf(copy).some(({ name }) => name === INIT))
        return true;
    // In Spring's own classes, a constructor that takes the collaborators often calls it.
    return (copy.made === 'bare' &&
        !isInitialisedByHand(copy) &&
        ![...names].some((name) => NEEDS_NO_INIT.test(name)));
}
function isInitialisedByHand({ calls }) {
    return [INIT, 'initialize', 'init', 'start'].some((name) => calls.has(name));
}
/** Empty where the attribute switches the callback off, or cannot be read. */
function methodNamedBy(program, { definition }, attribute) {
    const merged = findAnnotation(program, definition, catalogue_BEAN);
    const values = merged && attributeOf(program, merged, attribute)?.values;
    if (!values || values[0] === '(inferred)')
        return undefined;
    return typeof values[0] === 'string' ? values[0] : '';
}

;// CONCATENATED MODULE: ./src/spring/harms/handling.ts





/** The ways to have Spring process an object, and the view resolvers that pass callbacks on. */
const PROCESSES = /autowire|(initialize|configure|destroy)Bean|postProcess|processInjection|^bind|^register(Bean|Singleton|Disposable)|viewResolver|DefaultViews|ContentNegotiation/i;
function handlingOf(program, values) {
    const uses = withFluentAliases(program, values).flatMap(({ use }) => use ?? []);
    const takers = uses.flatMap((use) => (use.kind === 'argument' ? [use.of] : []));
    // A class that keeps it in a field may do anything with it later.
    const keepers = takers.flatMap((of) => takersOf(program, of)).map(({ owner }) => owner);
    const calls = uses.flatMap((use) => {
        if (use.kind === 'receiver')
            return use.of.name;
        const isResource = use.kind === 'resource' || (use.kind === 'initializer' && use.variable.kind === 'bound');
        return isResource ? 'close' : [];
    });
    return {
        calls: new Set([...calls, ...keepers.flatMap(callsOnOthersIn)]),
        assigned: new Set(uses.flatMap((use) => (use.kind === 'selected' && 'name' in use.of ? use.of.name : []))),
        isHandedOver: takers.some((of) => of.kind === 'call' && PROCESSES.test(of.name)),
        returnedBy: uses.flatMap((use) => use.kind === 'returned' && beanOf(program, use.from) ? use.from : [])
    };
}
/** The methods that the classes call on their own object, other than by `super.x()` within `x`. */
function selfCallsIn(classes) {
    return classes
        .flatMap(({ methods }) => methods)
        .flatMap(({ name: caller, body }) => body.calls.filter(({ receiver, name }) => !receiver || receiver.kind === 'this' || (receiver.kind === 'super' && name !== caller)))
        .map(({ name }) => name);
}
function callsOnOthersIn({ methods }) {
    return methods.flatMap(({ body }) => body.calls.filter(({ receiver }) => receiver).map(({ name }) => name));
}
/** `pool().named("x")` is taken for the pool, since it has the same type. */
function withFluentAliases(program, values) {
    const aliases = [];
    const nameOfType = (value) => typeOfValue(program, value)?.names[0];
    (0,collections/* reachable */.Gq)(values, (value) => {
        const found = trailOf(program, [value], (from) => beanOf(program, from) !== undefined).aliases;
        aliases.push(...found);
        return found.flatMap((each) => each.use?.kind === 'receiver' && nameOfType(each.use.of) === nameOfType(each)
            ? each.use.of
            : []);
    });
    return aliases;
}

;// CONCATENATED MODULE: ./src/spring/harms/lost-advice.ts




/** Annotations that ask for advice, and those that switch it on. */
const SWITCHES = [
    [/^Transactional$/, ['EnableTransactionManagement']],
    [/^Async$/, ['EnableAsync']],
    [/^Cach(eable|ePut|eEvict|ing)$/, ['EnableCaching']],
    [/^Retryable$/, ['EnableRetry', 'EnableResilientMethods']],
    [/^(Pre|Post)(Authorize|Filter)$/, ['EnableMethodSecurity', 'EnableReactiveMethodSecurity']]
];
/** Spring Boot switches transactions on by itself where there is a database. */
const DATABASE = ['JpaRepository', 'EntityManager', 'JdbcTemplate', 'JdbcClient', 'datasource'];
/** Advice that is woven into the class reaches every instance. */
const WEAVING = ['ASPECTJ', 'EnableLoadTimeWeaving', 'load-time-weaver'];
/** Only the advice that the bean itself gets. Whether a pointcut matches is never sure enough. */
function lostAdvice(program, type, at) {
    const application = applicationOf(program, at.file);
    const isOnByDefault = (name) => name === 'Transactional' &&
        platformAt(program, at).usesBoot === true &&
        application.mentions(...DATABASE);
    return adviceOn(program, type, at)
        .filter(({ kind }) => kind === 'annotation')
        .filter(({ name }) => isSwitchedOn(application, name) || isOnByDefault(name))
        .filter(() => !application.mentions(...WEAVING))
        .map(({ name }) => ({ kind: 'advice', annotation: name }));
}
function isSwitchedOn(application, annotation) {
    const [, switches = []] = SWITCHES.find(([pattern]) => pattern.test(annotation)) ?? [];
    return application.typesInFilesMentioning(...switches).some(isMarked(new Set(switches)));
}

;// CONCATENATED MODULE: ./src/spring/harms/making.ts





const makingOf = memoised((program, method) => {
    const ends = [...(0,collections/* reachable */.Gq)(method.body.returned, (each) => stepBack(program, each) ?? [])].filter((each) => !stepBack(program, each));
    const kinds = ends.map((each) => {
        // Not a lambda: one that captures nothing is the same object each time.
        if (each.kind === 'new' || each.kind === 'array')
            return 'new';
        return ['name', 'member', 'literal', 'this'].includes(each.kind) ? 'same' : 'unknown';
    });
    const [first = 'unknown'] = kinds;
    return {
        kind: kinds.every((kind) => kind === first) ? first : 'unknown',
        creations: ends.filter((each) => each.kind === 'new')
    };
});
/** Undefined where the trail ends. It ends at a field, which outlives the call. */
function stepBack(program, value) {
    if (value.kind === 'cast')
        return [value.operand];
    if (value.kind === 'choice')
        return value.branches;
    if (value.kind === 'call') {
        const methods = value.isReference ? [] : implementationsOf(program, value);
        const returned = methods.flatMap(({ body }) => body.returned);
        // A field or parameter that a helper hands back may have been made for this very call.
        const isOwnWork = returned.every((each) => each.kind !== 'this' &&
            (variableOf(program.types, each)?.kind ?? 'local') === 'local' &&
            each.kind !== 'member');
        const isPlain = methods.every((each) => !beanOf(program, each));
        return returned.length > 0 && isOwnWork && isPlain ? returned : undefined;
    }
    const variable = variableOf(program.types, value);
    if (variable?.kind !== 'local')
        return undefined;
    return [variable.initializer, ...assignmentsTo(program.types, variable)].filter((each) => each !== undefined);
}

;// CONCATENATED MODULE: ./src/spring/harms/of-call.ts













const CONFIGURABLE = 'org.springframework.beans.factory.annotation.Configurable';
/** A flow registers the objects that it is built from as beans. */
const FLOWS = 'org.springframework.integration.dsl';
/** Without a `call`, it is a library's code that makes it, for a class in the file `at`. */
function damageOf(program, bean, at, call) {
    const making = makingOf(program, bean.method).kind;
    const copy = making === 'same' ? undefined : unmanagedCopyOf(program, bean, at, call);
    return {
        bean,
        making,
        losses: inOrder([
            ...(making === 'same' ? [] : lostScope(program, bean, call)),
            ...(copy ? lossesOf(program, copy, at) : [])
        ]),
        ignoresReplacement: hasAnnotation(program, bean.definition, ON_MISSING_BEAN)
    };
}
function lossesOf(program, copy, at) {
    const isInSight = copy.made !== 'out-of-sight';
    return [
        ...lostProduct(program, copy),
        ...(isInSight ? [...lostInjection(program, copy), ...lostAdvice(program, copy.type, at)] : []),
        ...lostProperties(program, [copy.bean.definition, ...(isInSight ? copy.classes : [])]),
        ...lostInit(program, copy),
        ...lostAwareness(program, copy),
        ...lostShutdown(program, copy)
    ];
}
/** A copy that a bean of the same scope holds lives as long as it should. */
function lostScope(program, { scope }, call) {
    if (scope.kind !== 'custom')
        return [];
    const isWithinScope = (0,declarations/* enclosingMethods */.zP)(call?.scope.method)
        .map((method) => beanOf(program, method)?.scope)
        .some((own) => own?.kind === 'custom' && own.name === scope.name);
    return isWithinScope ? [] : [{ kind: 'scope', name: scope.name }];
}
/** Undefined where Spring may get to process the copy after all. */
function unmanagedCopyOf(program, bean, at, call) {
    const { types } = program;
    const { method } = bean;
    const { kind, creations } = makingOf(program, method);
    const created = kind === 'new' ? createdClassOf(program, bean) : undefined;
    const type = created ?? (method.returnType && types.resolve(method.returnType));
    if (type?.kind !== 'class' || type.dimensions > 0)
        return undefined;
    const declaration = types.declarationOf(type);
    const classes = declaration ? types.ancestryOf(declaration).seen : [];
    const [inside, outside] = [
        handlingOf(program, [...creations, ...method.body.returned]),
        handlingOf(program, call ? [call] : [])
    ];
    const isAdopted = inside.isHandedOver ||
        outside.isHandedOver ||
        outside.returnedBy.length > 0 ||
        at.imports.some(({ name }) => name.startsWith(FLOWS)) ||
        classes.some((each) => hasAnnotation(program, each, CONFIGURABLE));
    if (isAdopted)
        return undefined;
    const isBare = creations.every((each) => each.arguments.length === 0);
    return {
        bean,
        type,
        classes,
        made: created ? (isBare ? 'bare' : 'with-arguments') : 'out-of-sight',
        calls: new Set([
            ...method.body.calls.map(({ name }) => name),
            ...inside.calls,
            ...outside.calls,
            ...selfCallsIn(classes)
        ]),
        assigned: new Set([...inside.assigned, ...outside.assigned])
    };
}
/** The one class that the method makes with `new`. */
function createdClassOf(program, { method }) {
    const { created, classes } = productsOf(program, method);
    if ((0,collections/* unique */.Am)(created.map(({ names }) => names.join())).length !== 1)
        return undefined;
    const [own, other] = classes;
    if (other)
        return undefined;
    return own ? typeOfDeclaration(own) : created[0];
}

;// CONCATENATED MODULE: ./src/rules/damage.ts



// How the rules say what a direct call does.
/** More would bury the first. The JSON report has every kind. */
const MAX_LOSSES = 2;
const PACKAGE = /\b(\p{Ll}\w*\.)+(?=\p{Lu})/gu;
const NEVER_CALLS = 'on which Spring never calls';
function kindsOf({ losses, ignoresReplacement }) {
    const harms = ignoresReplacement ? inOrder([...losses, { kind: 'replacement' }]) : losses;
    return harms.map(({ kind }) => kind);
}
/** The rest of a sentence whose subject is the call. */
function describeDamage(damage, mood) {
    const { bean, making, losses, ignoresReplacement } = damage;
    const verb = (word, modal = mood) => modal === 'does' ? `${word}s` : `${modal} ${word}`;
    const type = typeText(bean.method.returnType).replace(PACKAGE, '');
    const made = making === 'same'
        ? `${verb('run')} the method again`
        : `${verb('make', making === 'new' ? mood : 'may')} a second ${code(type)}`;
    const clauses = describeLosses(losses);
    const ignored = ignoresReplacement
        ? `and ${verb('ignore')} any bean that replaces this ${code('@ConditionalOnMissingBean')} default`
        : '';
    return clauses || ignored
        ? [made, clauses, ignored].filter(Boolean).join(', ')
        : `${made} instead of using the bean`;
}
function describeProperties(prefix) {
    return prefix === undefined
        ? code('@ConfigurationProperties')
        : `${code(`${prefix}.*`)} properties`;
}
function describeLosses(losses) {
    const [first, ...others] = losses;
    const init = others.find((each) => each.kind === 'init');
    if (first?.kind === 'null-product' && init && 'method' in init) {
        return `${describeLoss(first)}, as Spring never calls ${code(`${init.method}()`)}`;
    }
    return losses
        .slice(0, MAX_LOSSES)
        .map(describeLoss)
        .join(' and ')
        .replace(new RegExp(`^(${NEVER_CALLS} .*) and ${NEVER_CALLS}`), '$1 or');
}
function describeLoss(loss) {
    switch (loss.kind) {
        case 'null-product':
            return `whose ${code('getObject()')} returns null`;
        case 'injection':
            if (loss.member === 'method')
                return `${NEVER_CALLS} ${code(`${loss.name}(…)`)}`;
            return `whose ${code(loss.name)} field ${loss.member === 'field' ? 'stays null' : 'is never injected'}`;
        case 'properties':
            return `whose ${describeProperties(loss.prefix)} are never bound`;
        case 'scope':
            return `which loses its ${code(loss.name)} scope`;
        case 'advice':
            return `whose ${code(`@${loss.annotation}`)} has no effect`;
        case 'init':
            return `${NEVER_CALLS} the init method ${code(`${loss.method}()`)}`;
        case 'aware':
            return `${NEVER_CALLS} ${code(`${loss.method}(…)`)}`;
        case 'shutdown':
            return loss.method === 'close'
                ? 'which Spring never closes'
                : `${NEVER_CALLS} the destroy method ${code(`${loss.method}()`)}`;
    }
}

;// CONCATENATED MODULE: ./src/rules/modes.ts




// How the rules speak of a class's mode, and where they point to for it.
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
/** A clause: what has to be so for a class whose mode is in doubt to be without a proxy. */
function describeDoubt({ type, mode }) {
    const owner = code(type.name);
    if (mode.kind !== 'unknown') {
        return `when a conditional post-processor has ${owner} created too early to be proxied`;
    }
    if (mode.because === 'value') {
        return `if ${code(mode.name)} is false for ${owner} (its value could not be read)`;
    }
    if (mode.because === 'version') {
        return `in a version where ${code(mode.name)} does not make ${owner} a proxied ${code('@Configuration')} (the build's version could not be settled)`;
    }
    return `unless ${code(mode.name)}, which is not in the repository, makes ${owner} a proxied ${code('@Configuration')}`;
}
/** A sentence to append, with the space before it. */
function unregisteredNote(type) {
    return type ? ` For now, nothing in the repository registers ${code(type.name)}.` : '';
}
/** The class's annotation or its header, then whatever elsewhere decides its mode. */
function placesDeciding({ types }, { type, mode }) {
    const { file } = type.scope.unit;
    const header = file.locate({
        start: type.start,
        end: type.supertypes.at(-1)?.end ?? type.nameSpan.end
    });
    if (mode.kind === 'too-early' && mode.method && (0,unwritten/* isWritten */.QH)(mode.method)) {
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
        ...mode.configuration.chain
            .slice(0, -1)
            .filter(unwritten/* isWritten */.QH)
            .map((each) => each.type.scope.unit.file.locate(each)),
        ...(constant ? [constant.scope.unit.file.locate(constant)] : [])
    ];
}

;// CONCATENATED MODULE: ./src/rules/library-calls.ts











/** More would not fit in a sentence. */
const library_calls_MAX_NAMED = 3;
/** The part of `direct-bean-call` for the calls that stand in a library's base class. */
function libraryCallReport(program, type, proxyingOn) {
    if (type.supertypes.length === 0 || type.scope.method)
        return undefined;
    const { items, needsProxyInEveryGeneration } = libraryCallsIn(program, type);
    const calls = items.filter(({ bean, needsProxy }) => needsProxy && bean.method.origin !== 'lombok');
    const [first] = calls;
    const registration = first && registrationsOf(program, type).find((each) => each.type === type);
    if (!first || !registration || registration.mode.kind === 'full')
        return undefined;
    // A plain subclass is as often a helper, or is handed to Spring by a bean method.
    const isMeantForSpring = isComponent(program, type) || namedRoutesOf(program, type).some(isEvident);
    const declaresBean = calls.some(({ bean }) => bean.definition.origin === undefined);
    if (!isMeantForSpring && !declaresBean)
        return undefined;
    const { mode } = registration;
    const library = code((0,sketch_sketch/* simpleName */.ct)(first.library));
    const callees = (0,collections/* unique */.Am)(calls.map(({ bean }) => bean.method.name));
    const named = callees
        .slice(0, library_calls_MAX_NAMED)
        .map((name) => code(`${name}()`))
        .join(', ');
    const fact = `It calls its own bean ${callees.length > 1 ? 'methods' : 'method'} ${named}${callees.length > library_calls_MAX_NAMED ? ' and more' : ''}`;
    const versions = needsProxyInEveryGeneration
        ? ''
        : " in some versions (the build's could not be settled)";
    const isModeInDoubt = mode.kind === 'unknown' || (mode.kind === 'too-early' && mode.isConditional);
    const why = isModeInDoubt
        ? `Those calls are plain Java ${describeDoubt(registration)}.`
        : `${describeMode(registration)}, so Spring does not swap those calls for its beans.`;
    const isUnregistered = isRegisteredByNothing(program, type);
    const isInDoubt = isModeInDoubt || !needsProxyInEveryGeneration;
    const describe = (0,collections/* lazy */.RZ)(() => {
        const [gravest] = (0,collections/* unique */.Am)(calls.map(({ bean }) => bean))
            .map((bean) => damageOf(program, bean, type.scope.unit))
            .sort((a, b) => gravityOf(kindsOf(b)) - gravityOf(kindsOf(a)));
        const damage = (0,collections/* required */.mw)(gravest);
        const harm = describeDamage(damage, isInDoubt ? 'may' : isUnregistered ? 'would' : 'does');
        return {
            message: `The base class ${library} ${harm}. ${fact}${versions}. ${why}${unregisteredNote(isUnregistered ? type : undefined)}`,
            harms: kindsOf(damage)
        };
    });
    const byHand = {
        kind: 'fixed-signature',
        reason: `The calls are in the library and cannot be rewritten. Make ${code(type.name)} a proxied ${code('@Configuration')}, or move the ${library} part into a class that is one.`
    };
    return {
        span: type.nameSpan,
        type,
        caller: '',
        // Not the library's type or method, which a new version may change.
        callee: type.name,
        describe,
        isDoubtful: isInDoubt || isUnregistered,
        remedy: () => {
            const bypass = { kind: 'unproxied', registrations: [registration] };
            const isCurable = calls.every(({ bean }) => curableClass(program, { bean, bypass }));
            return isCurable && needsProxyInEveryGeneration ? proxyingOn.outcomeFor(type) : byHand;
        },
        causes: () => placesDeciding(program, registration).map((location) => ({
            location,
            message: describe().message
        }))
    };
}

;// CONCATENATED MODULE: ./src/rules/direct-bean-call.ts

















const directBeanCall = {
    id: 'direct-bean-call',
    defaultLevel: 'warning',
    title: 'Direct call to a bean method',
    help: 'Where Spring does not proxy the class, a call to a `@Bean` method is plain Java and bypasses the container. Take the bean as a parameter instead, or turn proxying on.',
    aliases: ['java:S6838', 'SpringConfigurationProxyMethods'],
    mayReport: (file, screen) => mayBypassContainer(screen, file) ||
        (0,sketch_sketch/* sketchOf */.Mn)(file).types.some((type) => mayBeCalledByLibrary(screen, type)),
    check({ program, unit, isSuppressed, wasIntercepted, possibleBeanCalls }) {
        const bypassing = possibleBeanCalls()
            .flatMap((call) => beanCallOf(program, call) ?? [])
            .filter((each) => each.bypass);
        const open = bypassing.filter(({ call }) => !isSuppressed(call));
        const fixes = (0,collections/* lazy */.RZ)(() => planInjections(program, open, { isSuppressed, wasIntercepted }));
        const proxyingOn = new ProxyingOn(program, wasIntercepted);
        const calls = bypassing.map((beanCall) => {
            const { call, bean } = beanCall;
            const bypass = (0,collections/* required */.mw)(beanCall.bypass);
            const caller = (0,declarations/* enclosingMethods */.zP)(call.scope.method).at(-1) ?? call.scope.method;
            const unregistered = unregisteredClassOf(program, beanCall, bypass);
            const damage = (0,collections/* lazy */.RZ)(() => damageBy(program, beanCall));
            const mood = bypass.doubt ? 'may' : unregistered ? 'would' : 'does';
            const explain = (subject, registrations = bypass.registrations) => `${subject} ${describeDamage(damage(), mood)}. ${why(beanCall, { ...bypass, registrations })}${unregisteredNote(unregistered)}`;
            const called = `${code(callOf(bean))} call`;
            const place = caller.kind === 'method' ? `${caller.name}()` : caller.owner.name;
            return {
                span: call,
                type: caller.owner,
                caller: caller.name,
                callee: bean.method.name,
                describe: () => ({ message: explain(`This ${called}`), harms: kindsOf(damage()) }),
                isDoubtful: bypass.doubt !== undefined || unregistered !== undefined,
                remedy: () => remedyOf(program, beanCall, (0,collections/* required */.mw)(fixes().get(beanCall)), proxyingOn),
                causes: () => causesOf(program, beanCall, proxyingOn, (some) => explain(`The ${called} in ${code(place)}`, some))
            };
        });
        return [
            ...calls,
            ...unit.types.flatMap((type) => libraryCallReport(program, type, proxyingOn) ?? [])
        ];
    }
};
/** Where no injection is proved, a registered plain class of this file can still be proxied. */
function remedyOf(program, beanCall, injection, proxyingOn) {
    const isPlain = beanCall.bypass?.registrations[0]?.mode.kind === 'unannotated';
    const type = !isFix(injection) && isPlain ? curableClass(program, beanCall) : undefined;
    if (type?.scope.unit !== beanCall.call.scope.unit || isRegisteredByNothing(program, type)) {
        return injection;
    }
    const outcome = proxyingOn.outcomeFor(type);
    return isFix(outcome) ? outcome : injection;
}
/** The class of the bean method, if Spring never gets to see it. */
function unregisteredClassOf(program, { target }, { registrations, doubt }) {
    const types = registrations.length > 0 ? registrations.map(({ type }) => type) : [target.type];
    return !doubt && types.every((type) => isRegisteredByNothing(program, type))
        ? types[0]
        : undefined;
}
/** Where subclasses define the bean in different ways, nothing is known of the one that is made. */
function damageBy(program, { call, bean, variants }) {
    const [only = bean, other] = variants;
    return other
        ? { bean, making: 'unknown', losses: [], ignoresReplacement: false }
        : damageOf(program, only, call.scope.unit, call);
}
function why(beanCall, bypass) {
    const { method, names } = beanCall.bean;
    if (bypass.doubt)
        return `That happens ${condition(bypass.doubt, beanCall, bypass)}.`;
    if (bypass.kind === 'static')
        return `Spring never intercepts a static ${code('@Bean')} method.`;
    if (bypass.kind === 'super')
        return `Spring cannot intercept a call through ${code('super')}.`;
    const registration = (0,collections/* required */.mw)(bypass.registrations[0]);
    if (registration.mode.kind === 'unknown')
        return `That happens ${describeDoubt(registration)}.`;
    if (bypass.kind === 'package-private') {
        return `The proxy of ${code(registration.type.name)} cannot override a package-private method of another package.`;
    }
    const [name = method.name] = names;
    const mode = describeMode(registration, registration.type !== beanCall.target.type);
    const bean = name === method.name ? 'its bean' : `the ${code(name)} bean`;
    return `${mode.replace(/^the/, 'The')}, so Spring does not swap the call for ${bean}.`;
}
function condition(doubt, { target, bean }, { registrations: [first] }) {
    const owner = code((first?.type ?? target.type).name);
    switch (doubt.kind) {
        case 'no-subclass':
            return `if a subclass of ${owner} is not a proxied ${code('@Configuration')} (none was found in the repository)`;
        case 'unsearched':
            return `unless ${owner} is used only through a proxied ${code('@Configuration')} subclass (not every file could be searched)`;
        case 'scope':
            return `unless ${code(callOf(bean))} is a prototype (its scope could not be read)`;
        case 'outside-spring':
            return 'if this code runs in a Spring application';
        case 'inherited-name':
            return `unless ${code(doubt.supertype)} has a method of the same name`;
        case 'version':
            return `in a version where ${code(callOf(bean))} is a bean method (the build's version could not be settled)`;
        case 'mode':
            return describeDoubt((0,collections/* required */.mw)(first));
    }
}
function causesOf(program, beanCall, proxyingOn, messageFor) {
    const curable = curableClass(program, beanCall);
    const byMode = (0,collections/* required */.mw)(beanCall.bypass).registrations.flatMap((registration) => placesDeciding(program, registration).map((location, index) => ({
        location,
        message: messageFor([registration]),
        get remedy() {
            const outcome = index === 0 && curable ? proxyingOn.outcomeFor(curable) : undefined;
            return outcome && isFix(outcome) ? outcome : undefined;
        }
    })));
    const { definition, annotation } = beanCall.bean;
    if (!(0,unwritten/* isWritten */.QH)(definition))
        return byMode;
    const location = definition.owner.scope.unit.file.locate({
        start: annotation.start,
        end: definition.nameSpan.end
    });
    return [...byMode, { location, message: messageFor() }];
}

;// CONCATENATED MODULE: ./src/rules/needless-proxy.ts








const needlessProxy = {
    id: 'needless-proxy',
    defaultLevel: 'off',
    title: 'Configuration proxy that nothing uses',
    help: 'Spring generates a subclass of a `@Configuration` class only to intercept calls to its bean methods. Where there are none, `proxyBeanMethods = false` spares that work.',
    mayReport: (file, screen) => screen.typesWithBeans(file).some((type) => mayBeProxied(screen, type)),
    check: ({ program, unit }) => unit.types.flatMap((type) => {
        const mode = declaredModeOf(program, type);
        if (mode.kind !== 'full' || (0,declarations/* isAbstract */.p3)(type))
            return [];
        const getsProxy = beansIn(program, type).some(({ method }) => !(0,declarations/* isStatic */.Nh)(method) && method.origin !== 'lombok') &&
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
            describe: () => ({
                message: `Start-up generates a subclass of ${code(type.name)} that nothing needs. Its job is to intercept calls to the ${code('@Bean')} methods, and nothing in the repository calls them.`,
                harms: []
            }),
            remedy: () => fix
        };
    })
};

;// CONCATENATED MODULE: ./src/java/resolve/instance-state.ts



/** Whether the methods may need an instance of `type` or of a class around it. */
function usesInstanceOf({ types, calls }, methods, type) {
    const outers = (0,declarations/* enclosingTypes */.KX)(type);
    const inherited = outers.flatMap((each) => types.ancestryOf(each).seen);
    const hasUnseenMembers = outers.some((each) => types.ancestryOf(each).unseen.length > 0);
    const isImported = (name) => type.scope.unit.imports.some((each) => each.isStatic && each.name.endsWith(`.${name}`));
    return methods.flatMap(declarations/* methodsWithin */.qR).some(({ body, ...method }) => {
        const usesField = body.names.some((name) => {
            const variable = variableOf(types, name);
            // An unresolved name in lower case is a field of a library's class, or one from Lombok.
            if (!variable)
                return hasUnseenMembers && /^\p{Ll}/u.test(name.name) && !isImported(name.name);
            const field = inherited.flatMap((each) => each.fields).find((each) => each.name === name.name);
            return (field !== undefined && !(0,declarations/* isStatic */.Nh)(field) && (variable === field || variable.kind === 'bound'));
        });
        const usesMethod = body.calls.some((call) => {
            if (call.receiver)
                return false;
            const target = calls.targetOf(call);
            return target
                ? outers.includes(target.type) && !target.methods.every(declarations/* isStatic */.Nh)
                : !isImported(call.name);
        });
        const createsInner = body.creations.some((creation) => {
            const created = types.declarationAt(creation.type);
            return created?.placement === 'member' && (0,declarations/* isInner */.xf)(created);
        });
        const usesSelf = body.selves.some((self) => outers.some((each) => each === selfType(types, self)));
        const text = type.scope.unit.file.slice(method);
        const usesTypeVariable = outers.some((each) => each.typeParameters.some((name) => (0,word_search/* mentions */.w)(text, name)));
        return usesField || usesMethod || createsInner || usesSelf || usesTypeVariable;
    });
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/static-method.ts











const STATIC = code('static');
function makeMethodStatic(program, method) {
    const answer = prove(program, method.owner, () => canBeStatic(program, method));
    const description = `Make the method ${STATIC}, so that Spring can call it without creating the class.`;
    return outcomeOf(answer, () => ({
        ...simpleFix(method.owner.scope.unit.file, description, addStatic(method, method.headerStart)),
        caveat: signatureCaveat([method])
    }));
}
function canBeStatic(program, method) {
    const { types, usages } = program;
    const { owner } = method;
    const overrides = overriddenBy(types, method).length > 0 ||
        method.annotations.some(({ type }) => type.name === 'Override');
    const declarer = possibleLibraryDeclarer(program, method);
    const isInherited = overrides ||
        (declarer !== undefined && declarer !== unknownSupertypeOf(program, owner)) ||
        usages.redeclarationsOf(method).length > 0;
    if (isInherited ||
        !method.hasBody ||
        (0,declarations/* isInterface */.S2)(owner) ||
        (0,declarations/* isInner */.xf)(owner) ||
        method.hasReceiverParameter) {
        const reason = `The method cannot become ${STATIC} where it stands. Move it to a configuration class of its own, as a ${STATIC} method.`;
        return no('fixed-signature', reason);
    }
    if (usesInstanceOf(program, [method], owner)) {
        const reason = `The method uses the instance of ${code(owner.name)}. Take what it needs as parameters, such as the ${code('Environment')}, then make it ${STATIC}.`;
        return no('instance-state', reason);
    }
    const { items, unreadable } = usages.callersOf(method);
    if (items.length + unreadable.length > 0) {
        const reason = `The method is also called directly, and Spring never intercepts a static one. Inject the bean there, then make it ${STATIC}.`;
        return no('called-elsewhere', reason);
    }
    return declarer
        ? unknown('fixed-signature', `Check that the method overrides nothing in ${code(typeText(declarer))}, whose library is not known.`)
        : YES;
}

;// CONCATENATED MODULE: ./src/spring/early-creation.ts












/** No post-processor looks at these. */
const INERT = /^(java\.lang|lombok|org\.(jspecify|jetbrains)|org\.springframework\.lang)\./;
const early_creation_PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';
/** Whether it can be shown that the class and its subclasses work the same when they are created early. */
function losesNothingWhenEarly(program, type) {
    const family = [type, ...program.usages.subtypesOf(type).items];
    return (areSubtypesKnown(program, type) &&
        surely(program, type, () => family.every((each) => needsNoPostProcessor(program, each))));
}
function needsNoPostProcessor(program, type) {
    const { types } = program;
    const { seen } = types.ancestryOf(type);
    const self = typeOfDeclaration(type);
    const library = libraryAncestryOf(program, self);
    const isInert = ({ annotations }) => annotations.every((each) => isFromPackage(types, types.resolve(each.type), INERT));
    const methods = seen.flatMap((each) => each.methods);
    const losesProxy = declaredModeOf(program, type).kind === 'full' &&
        earlyTriggerOf(program, type) &&
        !nothingReliesOnProxy(program, type);
    return (!(0,declarations/* isInner */.xf)(type) &&
        (0,declarations/* constructorsOf */.NS)(type).every(({ parameters }) => parameters.length === 0) &&
        seen
            .flatMap((each) => each.fields)
            .every((field) => type.kind !== 'record' && isInert(field)) &&
        methods.every((each) => beanOf(program, each) ? !hasAnnotation(program, each, ...INJECTING) : isInert(each)) &&
        !hasAnnotation(program, type, early_creation_PROPERTIES) &&
        library.isComplete &&
        // `ImportAware` is served by a post-processor too.
        library.types.every(({ name, injected }) => injected.length === 0 && !name.endsWith('.ImportAware')) &&
        !adviceOn(program, self).some(({ kind }) => kind === 'annotation') &&
        !losesProxy);
}

;// CONCATENATED MODULE: ./src/spring/harms/of-early-creation.ts








/** The first of the method's class and its subclasses that shows a harm, or else the class itself. */
function victimOf(program, trigger) {
    const { owner } = trigger;
    const victim = [owner, ...program.usages.subtypesOf(owner).items]
        .map((type) => ({ type, harms: harmsTo(program, type, trigger) }))
        .find(({ harms }) => harms.length > 0);
    return victim ?? { type: owner, harms: [] };
}
/** The container itself calls `afterPropertiesSet()` and the `Aware` setters, so those still run. */
function harmsTo(program, type, trigger) {
    const classes = program.types.ancestryOf(type).seen;
    const instance = { classes, calls: new Set(selfCallsIn(classes)), assigned: new Set() };
    const constructors = (0,declarations/* constructorsOf */.NS)(type);
    // It takes a post-processor to choose a constructor that has parameters.
    const cannotBeMade = !(0,declarations/* isAbstract */.p3)(type) &&
        isComponent(program, type) &&
        constructors.length > 0 &&
        constructors.every(({ parameters }) => parameters.length > 0) &&
        conditionsOn(program, trigger).length === 0;
    if (cannotBeMade)
        return [{ kind: 'start-up' }];
    const losesProxy = returnsRegistryPostProcessor(program, trigger) &&
        declaredModeOf(program, type).kind === 'full' &&
        !nothingReliesOnProxy(program, type);
    return inOrder([
        ...lostInjection(program, instance),
        ...lostProperties(program, [type]),
        ...lostPostConstruct(program, instance),
        ...(losesProxy ? [{ kind: 'proxy' }] : [])
    ]);
}

;// CONCATENATED MODULE: ./src/rules/non-static-post-processor.ts










const nonStaticPostProcessor = {
    id: 'non-static-post-processor',
    defaultLevel: 'warning',
    title: 'Post-processor from an instance bean method',
    help: 'To call an instance method that returns a `BeanFactoryPostProcessor`, or a `BeanPostProcessor` that is `PriorityOrdered`, Spring creates its class before `@Autowired`, `@Value` and `@PostConstruct` work. Make the method `static`.',
    mayReport: (file, screen) => screen
        .typesWithBeans(file)
        .flatMap((type) => screen.beanMethodsOf(type))
        .some((method) => !method.words.includes('static') && mayReturnEarlyPostProcessor(screen, method, file)),
    check: ({ program, unit }) => unit.types
        .flatMap((type) => type.methods)
        .filter((method) => !(0,declarations/* isStatic */.Nh)(method) && !method.origin && beanOf(program, method))
        .filter((method) => returnsFactoryPostProcessor(program, method) ||
        returnsPriorityPostProcessor(program, method))
        .map((method) => reportOf(program, method))
};
function reportOf(program, method) {
    const { owner } = method;
    const isHarmless = losesNothingWhenEarly(program, owner);
    const isUnregistered = !isHarmless && isRegisteredByNothing(program, owner);
    const note = isHarmless
        ? ' For now, the class has none of these.'
        : unregisteredNote(isUnregistered ? owner : undefined);
    return {
        span: method.nameSpan,
        type: owner,
        caller: '',
        callee: method.name,
        describe: () => non_static_post_processor_describe(program, method, note),
        isDoubtful: isHarmless || isUnregistered,
        remedy: () => makeMethodStatic(program, method)
    };
}
function non_static_post_processor_describe(program, method, note) {
    const { type, harms } = victimOf(program, method);
    const name = code(type.name);
    const lead = harms.flatMap((harm) => describeHarm(harm, name) ?? [])[0] ??
        `${code('@Autowired')}, ${code('@Value')} and ${code('@PostConstruct')} cannot work in ${name}`;
    const kind = returnsFactoryPostProcessor(program, method) ? '' : `${code('PriorityOrdered')} `;
    const proxy = harms.some((harm) => harm.kind === 'proxy')
        ? ', and too early for the class to be proxied'
        : '';
    return {
        message: `${lead}. To get the ${kind}post-processor from ${code(`${method.name}()`)}, Spring creates ${name} before injection works${proxy}.${note}`,
        harms: harms.map((harm) => harm.kind)
    };
}
function describeHarm(harm, owner) {
    switch (harm.kind) {
        case 'start-up':
            return `An application with ${owner} fails to start, as Spring cannot fill its constructor`;
        case 'injection':
            if (harm.member === 'method') {
                return `Spring never calls ${code(`${harm.name}(…)`)} on ${owner}`;
            }
            return `The field ${code(harm.name)} of ${owner} ${harm.member === 'field' ? 'stays null' : 'is never injected'}`;
        case 'properties':
            return `The ${describeProperties(harm.prefix)} of ${owner} are never bound`;
        case 'init':
            return `Spring never calls the init method ${code(`${harm.method}()`)} of ${owner}`;
        case 'proxy':
            return `Calls to the ${code('@Bean')} methods of ${owner} do not get its beans`;
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/fixes/rewrites/proxyable.ts












function openClass(program, type, { kind }) {
    const [constructor, other] = type.methods.filter((method) => method.kind === 'constructor');
    // A subclass of a sealed type has to say whether it is final.
    const mustBeFinal = type.supertypes.some((each) => program.types.declarationAt(each)?.modifiers.has('sealed'));
    if (kind === 'final' && !mustBeFinal && !(0,lombok_annotations/* isFinalByLombok */.ef)(type)) {
        return removeModifiers(type, type, ['final']);
    }
    if (kind === 'private-class')
        return removeModifiers(type, type, ['private']);
    if (kind === 'private-constructor' && constructor && !constructor.origin && !other) {
        return removeModifiers(type, constructor, ['private']);
    }
    const switchedOff = nothingReliesOnProxy(program, type)
        ? turnProxyingOff(program, type)
        : undefined;
    const reason = `Make it a class that can be extended, or set ${code('proxyBeanMethods = false')} once nothing calls its bean methods directly.`;
    return switchedOff ?? { kind: 'proxy-in-use', reason };
}
function makeClassStatic(program, type, owner) {
    const answer = prove(program, type, () => proxyable_canBeStatic(program, type, owner));
    return outcomeOf(answer, () => simpleFix(type.scope.unit.file, `Make it ${code('static')}.`, addStatic(type, type.keyword.start)));
}
function proxyable_canBeStatic(program, type, owner) {
    const isMovable = type.placement === 'member' && !(0,declarations/* isInner */.xf)(owner) && type.memberTypes.length === 0;
    const isCreatedByHand = program.usages
        .filesNaming(type)
        .some((file) => file.text.includes(`new ${type.name}`));
    if (isMovable && !isCreatedByHand && !usesInstanceOf(program, type.methods, owner))
        return YES;
    const reason = `Make it a static member class that does without the instance of ${code(owner.name)}.`;
    return no('instance-state', reason);
}
function openMethod(program, method, modifiers) {
    const answer = prove(program, method.owner, () => canBeOpened(program, method, modifiers));
    return outcomeOf(answer, () => removeModifiers(method.owner, method, modifiers));
}
function canBeOpened(program, method, modifiers) {
    const mayClash = program.usages.redeclarationsOf(method).length > 0 ||
        (modifiers.includes('private') &&
            memberMethods(program.types, method.owner, method.name).length > 1);
    if (!mayClash)
        return YES;
    const reason = `Another method has the same name, and calls could change their meaning. Rename one of them, then remove ${code(modifiers.join(' '))}.`;
    return no('overload', reason);
}
function removeModifiers(type, declaration, words) {
    const { file } = type.scope.unit;
    const edits = words.map((word) => removeWords(file, (0,collections/* required */.mw)(declaration.modifiers.get(word))));
    return simpleFix(file, `Remove ${code(words.join(' '))}.`, ...edits);
}

;// CONCATENATED MODULE: ./src/rules/unproxyable-configuration.ts










const REFUSES = 'The application fails to start.';
const unproxyableConfiguration = {
    id: 'unproxyable-configuration',
    defaultLevel: 'error',
    title: 'Configuration class that Spring cannot proxy',
    help: 'Spring subclasses a `@Configuration` class to intercept its bean methods, and refuses to start if it cannot. Remove the modifier that is in the way, or set `proxyBeanMethods = false`.',
    mayReport: (file, screen) => (0,sketch_sketch/* sketchOf */.Mn)(file).types.some((type) => {
        const mayBeInner = type.outer !== undefined &&
            !type.words.includes('static') &&
            screen.beanMethodNames(type).size > 0;
        return mayHaveProxyBarrier(screen, type) || (mayBeInner && mayBeProxied(screen, type));
    }),
    check: ({ program, unit }) => unit.types.flatMap((type) => [
        ...classReports(program, type),
        ...type.methods.flatMap((method) => methodReport(program, method) ?? [])
    ])
};
function isProxied(program, type) {
    return !(0,declarations/* isAbstract */.p3)(type) && type.kind !== 'enum' && declaredModeOf(program, type).kind === 'full';
}
function classReports(program, type) {
    if (!isComponent(program, type) || !isProxied(program, type))
        return [];
    const name = code(type.name);
    const report = (problem, message, remedy) => {
        return {
            span: type.nameSpan,
            type,
            caller: problem,
            callee: type.name,
            ...stakes(program, type, message),
            remedy
        };
    };
    const hasBeans = beansIn(program, type).some(({ method }) => !(0,declarations/* isStatic */.Nh)(method) && method.origin !== 'lombok');
    const reports = proxyBarriersOf(program, type).flatMap((barrier) => {
        if (barrier.kind === 'method' || !isSubclassed(program, type))
            return [];
        const purpose = hasBeans
            ? `to intercept its ${code('@Bean')} methods`
            : `as a ${code('@Configuration')}`;
        const message = `${REFUSES} Spring has to subclass ${name} ${purpose}, but ${WHY[barrier.kind]}.`;
        return report(barrier.kind, message, () => openClass(program, type, barrier));
    });
    const { owner } = type.scope;
    if (owner && hasBeans && (0,declarations/* isInner */.xf)(type) && !mayBeBean(program, owner)) {
        const message = `Component scanning skips ${name}, and registering it stops start-up. It is not static, so it needs an instance of ${code(owner.name)}, which is not a bean.`;
        reports.push(report('inner', message, () => makeClassStatic(program, type, owner)));
    }
    return reports;
}
/** No start-up fails over a class that Spring never gets to see. */
function stakes(program, type, message) {
    if (!isRegisteredByNothing(program, type)) {
        return { describe: () => ({ message, harms: ['start-up'] }) };
    }
    const condition = `An application that registers ${code(type.name)} would fail to start.`;
    const conditional = message.replace(REFUSES, () => condition) + unregisteredNote(type);
    return { describe: () => ({ message: conditional, harms: ['start-up'] }), isDoubtful: true };
}
const WHY = {
    final: 'it is final',
    record: 'a record is final',
    sealed: 'it is sealed',
    'private-class': 'a private class has a private constructor',
    'private-constructor': 'it has only private constructors'
};
function methodReport(program, method) {
    const modifiers = ['private', 'final'].filter((word) => method.modifiers.has(word));
    if (modifiers.length === 0 || method.origin || (0,declarations/* isStatic */.Nh)(method) || !beanOf(program, method)) {
        return undefined;
    }
    const proxied = registrationsOf(program, method.owner).find(({ type }) => isProxied(program, type));
    if (!proxied)
        return undefined;
    const message = `${REFUSES} Spring has to override ${code(`${method.name}()`)} to proxy ${code(proxied.type.name)}, but it is ${modifiers.join(' and ')}.`;
    const stated = stakes(program, proxied.type, message);
    return {
        span: method.nameSpan,
        type: method.owner,
        caller: '',
        callee: method.name,
        ...stated,
        remedy: () => openMethod(program, method, modifiers),
        causes: () => {
            const { type } = proxied;
            const location = type.scope.unit.file.locate({ start: type.start, end: type.nameSpan.end });
            return [{ location, message: stated.describe().message }];
        }
    };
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
function globsOf(text) {
    // A comma within `{a,b}` belongs to the glob.
    return text
        .split(/\n|,(?![^{\n]*\})/)
        .map((glob) => glob.trim())
        .filter(Boolean);
}
function matcher(text, withoutGlobs) {
    const globs = globsOf(text);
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

;// CONCATENATED MODULE: ./src/analysis/result.ts
/** `gaps` say what else, besides the skipped files, kept the analysis from being whole. */
function isPartial({ skipped }, gaps = []) {
    return skipped.length + gaps.length > 0;
}

;// CONCATENATED MODULE: ./src/report/json.ts


function toJson(analysis, gaps = []) {
    const { findings, skipped, suppressed, analysed, sources } = analysis;
    const report = {
        version: 1,
        findings: findings.map(({ rule, level, location, message, callee, fingerprint, harms, fix, withheld }) => {
            const { path, line, column, endLine, endColumn } = location;
            const describe = (each) => each ? describeFix(each, (0,collections/* required */.mw)(sources.get(path))) : null;
            return {
                ...{ rule, level, path, line, column, endLine, endColumn, message, callee, fingerprint },
                harms,
                fix: describe(fix),
                unsafeFix: describe(withheld?.unsafeFix),
                noFixReason: withheld?.reason ?? null,
                noFixKind: withheld?.kind ?? null,
                example: withheld?.example ?? null
            };
        }),
        skipped,
        analysed: analysed.length,
        suppressed,
        partial: isPartial(analysis, gaps)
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
function toSarif({ findings, analysed, skipped }, gaps = []) {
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
    // Code scanning refuses an unsuccessful run. That suits only one which saw nothing, and would close every alert.
    const executionSuccessful = gaps.length === 0 || analysed.length + skipped.length > 0;
    return serialise({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'bean-review', version: VERSION, rules } },
                invocations: [{ executionSuccessful, toolExecutionNotifications }],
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
        partialFingerprints: { primaryLocationLineHash: `${finding.fingerprint}:1` },
        properties: { harms: finding.harms }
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
var picocolors = __webpack_require__(7336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(5725);
;// CONCATENATED MODULE: ./src/fixes/patch.ts


/** A patch that `git apply` takes, whatever the file's encoding and line ends. */
function patchBytes(path, before, after) {
    const [old, fixed] = [before, after].map((file) => file.toBytes().toString('latin1'));
    const patch = (0,create/* structuredPatch */.YB)(`a/${path}`, `b/${path}`, old ?? '', fixed ?? '', undefined, undefined, { context: 3 });
    // The names are quoted to ASCII where need be, so every other character stands for one byte.
    const headers = { includeIndex: false, includeUnderline: false, includeFileHeaders: true };
    return Buffer.from((0,create/* formatPatch */.Gu)(patch, headers), 'latin1');
}
/** The hunks of a diff for people to read. Only the lines near the edits are compared. */
function readableDiff(file, edits) {
    const first = Math.max(file.lineAt(edits.reduce((min, e) => Math.min(min, e.start), Infinity)) - 1, 1);
    const { start } = file.lineSpan(first);
    const { start: end } = file.lineSpan(file.lineAt(edits.reduce((max, e) => Math.max(max, e.end), 0)) + 2);
    const old = displayable(file, file.text.slice(start, end));
    const fixed = displayable(file, editedSlice(file.text, { start, end }, edits));
    const { hunks } = (0,create/* structuredPatch */.YB)('', '', old, fixed, undefined, undefined, { context: 1 });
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
    const unsafe = findings.filter(({ withheld }) => withheld?.unsafeFix).length;
    return [
        `${findings.length > 0 ? countOf(findings.length, 'finding') : 'No findings'} in ${countOf(analysed.length, 'file')}.`,
        fixable > 0 && `--fix can fix ${fixable}.`,
        unsafe > 0 && `--fix --unsafe-fixes can fix ${unsafe}${fixable > 0 ? ' more' : ''}.`,
        suppressed > 0 && `${suppressed} suppressed.`,
        skipped.length > 0 && `The analysis is partial: ${countOf(skipped.length, 'file')} skipped.`
    ]
        .filter(Boolean)
        .join(' ');
}
function text_describe(finding, file, colours) {
    const { location, level, rule, message } = finding;
    const paint = { notice: colours.cyan, warning: colours.yellow, error: colours.red }[level];
    return [
        `${colours.bold(logSafe(`${location.path}:${location.line}:${location.column}`))} ${paint(level)} ${colours.dim(rule)}`,
        `  ${logSafe(message)}`,
        ...text_frame(file, location, paint, colours),
        ...advice(finding, colours)
    ].join('\n');
}
function advice(finding, colours) {
    const { fix, withheld } = finding;
    if (!withheld?.unsafeFix) {
        return [
            `  ${colours.green(fix ? 'Fix:' : 'No automatic fix.')} ${logSafe(adviceOf(finding))}`,
            ...(fix?.caveat ? [`  ${logSafe(fix.caveat)}`] : [])
        ];
    }
    const paint = (line) => line.startsWith('+') ? colours.green : line.startsWith('-') ? colours.red : colours.dim;
    return [
        `  ${colours.yellow('Unsafe fix:')} ${logSafe(withheld.unsafeFix.description)}`,
        `  ${colours.yellow('The one thing to check:')} ${logSafe(thingToCheck(withheld))}`,
        ...(withheld.example?.split('\n') ?? []).map((line) => paint(line)(logSafe(`    ${line}`).trimEnd()))
    ];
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
// Paths and source text belong to the pull request's author, and must stay text.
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
/** Sets off the first sentence of prose, which says what goes wrong. */
function withBoldLead(prose) {
    return prose.replace(/^(?:`[^`]*`|[^`])+?\.(?= |$)/, '**$&**');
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

;// CONCATENATED MODULE: ./src/review/links.ts




/** With more, or with one that cannot be typed, a command names none and so covers the repository. */
const MAX_COMMAND_PATHS = 20;
function linkTo({ path, line }, { blobUrl }) {
    if (blobUrl === undefined)
        return codeSpan(`${path}:${line}`);
    return `[${codeSpan(`${external_node_path_.posix.basename(path)}:${line}`)}](${blobUrl}/${encode(path)}#L${line})`;
}
function linkToRule(rule, { home }, label = rule) {
    return home ? `[${label}](${home.url}/blob/${encode(home.ref)}/docs/rules/${rule}.md)` : label;
}
/** How to apply the findings' fixes, with a command that needs nothing installed beforehand. */
function howToApply(findings, isUnsafe, { home }) {
    if (findings.length === 0)
        return '';
    const paths = (0,collections/* unique */.Am)(findings.map(({ location }) => location.path));
    const isNamed = paths.length <= MAX_COMMAND_PATHS && !paths.some((path) => /\p{Cc}/u.test(path));
    const switchedOn = RULES.filter(({ id, defaultLevel }) => defaultLevel === 'off' && findings.some(({ rule }) => rule === id));
    const flags = [
        isUnsafe ? '--fix --unsafe-fixes' : '--fix',
        ...switchedOn.map(({ id }) => `--rules ${id}=notice`)
    ].join(' ');
    const purpose = `${isUnsafe ? 'Once checked' : 'To apply'}${isNamed ? '' : ' in all files'}`;
    if (!home)
        return `${purpose}, use ${codeSpan(flags)} on the command line.`;
    // npm 12 refuses a git URL without the flag, and earlier versions pass over it.
    const tool = `npx --yes --allow-git=all "git+${home.url}.git#${home.ref}"`;
    const command = [tool, flags, ...(isNamed ? paths.map(shellWord) : [])].join(' ');
    return paragraphs(`${purpose}, run at the repository's root:`, fenced('sh', [command]));
}
function encode(path) {
    const encoded = path.split('/').map(encodeURIComponent).join('/');
    return encoded.replace(/[()'*!]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}
function shellWord(path) {
    const word = path.startsWith('-') ? `./${path}` : path;
    return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

;// CONCATENATED MODULE: ./src/review/line-range.ts
function linesIn({ first, last }) {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
function isSameRange(a, b) {
    return a?.first === b.first && a.last === b.last;
}
function overlap(a, b) {
    return a.first <= b.last && b.first <= a.last;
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
/** The finding's fix, safe or not. */
function rewriteOf({ fix, withheld }) {
    return fix ?? withheld?.unsafeFix;
}
/** A remedy that only adds, such as a forgotten annotation, undoes nothing that the author wrote. */
function isAddition({ editsWithoutImports }) {
    return editsWithoutImports.every(({ start, end }) => start === end);
}
function causedTopics(change, findings, reachable, claims) {
    const pairs = findings.flatMap((finding) => {
        const cause = change.causeOf(finding);
        return cause ? { finding, cause } : [];
    });
    const groups = (0,collections/* groupBy */.$z)(pairs, ({ cause: { location } }) => `${location.start} ${location.path}`);
    return [...groups.values()].flatMap((group) => {
        const isReachable = ({ finding }) => finding.fix !== undefined && reachable.has(finding.fix);
        const stranded = group.filter((each) => !isReachable(each) && !change.addsLineOf(each.finding));
        const { cause } = (0,collections/* required */.mw)((stranded.length > 0 ? stranded : group).toSorted((a, b) => byStake(a.finding, b.finding))[0]);
        const { path } = cause.location;
        const file = change.file(path);
        const isShared = group.every((each) => each.cause.remedy === cause.remedy);
        const isTaken = (line) => claims.has(`${line} ${path}`);
        // A button that undoes the change is the last resort, so it gives way to any that keeps it.
        const isWanted = (fix) => isAddition(fix) || (stranded.length > 0 && !group.some(isReachable));
        const variants = cause.remedy && isShared && isWanted(cause.remedy)
            ? [cause.remedy, { ...cause.remedy, edits: cause.remedy.editsWithoutImports }]
            : [];
        const remedy = variants
            .map((fix) => suggestionsFor(file, [fix], isTaken))
            .find((parts) => parts?.length === 1)?.[0];
        const anchor = remedy?.range ?? file.anchorIn(cause.location);
        if (!anchor || (!remedy && stranded.length === 0))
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
    return [...(0,collections/* groupBy */.$z)(findings, (finding) => rewriteOf(finding) ?? finding).values()].flatMap((group) => {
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
/** The safe fixes as diffs, the unsafe ones with what to check, and the reasons for the rest. */
function adviceWithoutSuggestion(findings, sources) {
    const safe = [...(0,collections/* groupBy */.$z)(fixesOf(findings), (fix) => fix.path)].map(([path, fixes]) => {
        const edits = fixes.flatMap((fix) => fix.edits);
        const hunks = readableDiff((0,collections/* required */.mw)(sources.get(path)), edits);
        return paragraphs(descriptionsOf(fixes), diffBlock(hunks), caveatsOf(fixes));
    });
    const others = findings.flatMap(({ withheld }) => {
        if (!withheld)
            return [];
        const { reason, unsafeFix, example } = withheld;
        if (!unsafeFix)
            return `There is no automatic fix. ${reason}`;
        const lead = `${unsafeFix.description} This is not proved safe. **The one thing to check:** ${thingToCheck(withheld)}`;
        return paragraphs(lead, example && diffBlock(example));
    });
    return fitBlocks([...safe, ...(0,collections/* unique */.Am)(others)], MAX_ADVICE_BYTES, '\n\n', () => 'The command line tool shows the rest.');
}
/** The safe fixes have a command of their own, so that nobody applies an unsafe one by the way. */
function commandsFor(findings, links) {
    const safe = findings.filter(({ fix }) => fix);
    const unsafe = findings.filter(({ withheld }) => withheld?.unsafeFix);
    return paragraphs(howToApply(safe, false, links), howToApply(unsafe, true, links));
}
function descriptionsOf(fixes) {
    const [first = '', ...others] = (0,collections/* unique */.Am)(fixes.map((fix) => fix.description));
    return others.length > 0 ? `${first} The code below also fixes the others.` : first;
}
function caveatsOf(fixes) {
    return (0,collections/* unique */.Am)(fixes.flatMap((fix) => fix.caveat ?? []))
        .slice(0, 2)
        .join(' ');
}
function diffBlock(hunks) {
    const rest = (count) => `… ${countOf(count, 'more line')}`;
    return fenced('diff', [fitBlocks(hunks.split('\n'), MAX_DIFF_BYTES, '\n', rest)]);
}

;// CONCATENATED MODULE: ./src/review/drafts.ts








const MAX_LIST_BYTES = 6_000;
/** Of several findings, the one with most at stake is explained. */
function draft(change, given, links) {
    const topic = { ...given, findings: given.findings.toSorted(byStake) };
    const drafts = topic.kind === 'suggested'
        ? draftSuggestions(change, topic, links)
        : topic.kind === 'caused'
            ? [draftAtCause(change, topic, links)]
            : [draftExplanation(change, topic, links)];
    return drafts.map((each) => ({ ...each, text: paragraphs(each.text, footer(topic, links)) }));
}
/** The annotation that a plain class lacks, where no suggestion can add it. */
function additionFor(topic) {
    if (topic.kind === 'caused' && topic.remedy)
        return undefined;
    const lead = (0,collections/* required */.mw)(topic.findings[0]);
    const remedy = lead.causes.find((cause) => cause.remedy)?.remedy;
    return remedy && isAddition(remedy) && isOtherThan(remedy, lead) ? remedy : undefined;
}
function isOtherThan(remedy, { fix }) {
    return remedy.description !== fix?.description;
}
function draftSuggestions(change, topic, links) {
    const { findings, suggestions } = topic;
    const lead = (0,collections/* required */.mw)(findings[0]);
    const fixes = fixesOf(findings);
    const lines = change.file(topic.path).rangeOf(lead.location);
    const explaining = suggestions.find(({ range }) => overlap(range, lines)) ?? suggestions[0];
    const { length } = suggestions;
    return suggestions.map((suggestion, index) => {
        const { range } = suggestion;
        const label = `**${index + 1} of ${length}: add ${length === 2 ? 'both' : `all ${length}`} to a batch** and commit them together.`;
        const block = suggestionBlock(suggestion);
        const body = suggestion === explaining
            ? [
                `${problemOf(change, lead, range, links)} ${descriptionsOf(fixes)}`,
                alsoAt(findings, links),
                caveatsOf(fixes),
                block,
                alternative(additionFor(topic))
            ]
            : [`This is part of the fix for ${placeOf(lead, links)}.`, block];
        return { range, text: paragraphs(length > 1 ? label : undefined, ...body), suggestion };
    });
}
function draftExplanation(change, topic, links) {
    const { findings, anchor } = topic;
    const text = paragraphs(problemOf(change, (0,collections/* required */.mw)(findings[0]), anchor, links), alsoAt(findings, links), adviceWithoutSuggestion(findings, change.analysis.sources), commandsFor(findings, links), alternative(additionFor(topic)));
    return { range: anchor, text };
}
/** What keeps the author's change comes first, and the other remedy is folded away. */
function draftAtCause(change, topic, links) {
    const { findings, cause, remedy, anchor: range } = topic;
    const places = findings.map((finding) => `- ${placeOf(finding, links)}`);
    const list = fitBlocks(places, MAX_LIST_BYTES, '\n', (count) => `- and ${count} more`);
    const problem = paragraphs(withBoldLead(cause.message), list);
    const adviceFor = (some) => paragraphs(adviceWithoutSuggestion(some, change.analysis.sources), commandsFor(some, links));
    if (!remedy) {
        return {
            range,
            text: paragraphs(problem, adviceFor(findings), alternative(additionFor(topic)))
        };
    }
    const fix = (0,collections/* required */.mw)(cause.remedy);
    const offer = paragraphs(fix.description, suggestionBlock(remedy));
    const hasRewrite = findings.some((finding) => rewriteOf(finding) && isOtherThan(fix, finding));
    const remedies = isAddition(fix)
        ? [offer, hasRewrite ? collapsed('Or inject the bean instead', adviceFor(findings)) : undefined]
        : [adviceFor(findings), hasRewrite ? collapsed('Or turn proxying back on', offer) : offer];
    return { range, text: paragraphs(problem, ...remedies), suggestion: remedy };
}
function footer({ kind, findings }, links) {
    const { rule } = (0,collections/* required */.mw)(findings[0]);
    const level = LEVELS.findLast((each) => findings.some((finding) => finding.level === each));
    const where = kind === 'caused' ? ' to those lines' : '';
    // A resolved thread ends the comments, but an error would still fail the step.
    const resolve = level === 'error' ? '' : ', or resolve this thread';
    const dismissal = `Intended? Add ${code('// bean-review:ignore')}${where}${resolve}.`;
    return `<sub>${[level, linkToRule(rule, links), dismissal].join(' · ')}</sub>`;
}
/** The message speaks of "this" place, so it needs a link where the comment stands elsewhere. */
function problemOf(change, finding, range, links) {
    const { location, message } = finding;
    const isHere = overlap(change.file(location.path).rangeOf(location), range);
    return `${isHere ? '' : `${linkTo(location, links)}: `}${withBoldLead(message)}`;
}
function alternative(remedy) {
    return remedy?.description.replace(/^./, (letter) => `Or ${letter.toLowerCase()}`);
}
function suggestionBlock({ lines }) {
    return fenced('suggestion', lines);
}
function placeOf({ callee, location }, links) {
    return `${code(`${callee}()`)} at ${linkTo(location, links)}`;
}
function alsoAt([, ...others], links) {
    if (others.length === 0)
        return undefined;
    const named = others.slice(0, 10).map((finding) => placeOf(finding, links));
    const rest = others.length - named.length;
    return `The same change also covers ${listOf(rest > 0 ? [...named, countOf(rest, 'other place')] : named)}.`;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/review/marker.ts

/** It has to open the comment, so that source text quoted further down cannot pose as one. */
const MARKER = /^<!-- bean-review:v1 findings=([\da-f,]+) files=([\da-f,]+) digest=([\da-f]+) part=(\d+)\/(\d+) alone=(\d+) state=(open|closed) -->(?:<!-- covers=([\da-f]+) -->)?/;
function formatMarker({ fingerprints, files, digest, part, parts, alone, state, covers }) {
    // In a comment of its own, so that release 1.0.0 still reads the first.
    const extension = covers ? `<!-- covers=${covers} -->` : '';
    return `<!-- bean-review:v1 findings=${fingerprints.join()} files=${files.join()} digest=${digest} part=${part}/${parts} alone=${alone} state=${state} -->${extension}`;
}
function parseMarker(body) {
    const match = MARKER.exec(body);
    if (!match)
        return undefined;
    const [, fingerprints = '', files = '', digest = '', part, parts, alone, state, covers] = match;
    return {
        fingerprints: fingerprints.split(','),
        files: files.split(','),
        digest,
        part: Number(part),
        parts: Number(parts),
        alone: Number(alone),
        state: state === 'open' ? 'open' : 'closed',
        covers
    };
}
function digestOf(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 12);
}
function digestOfLines(text, { first, last }) {
    return digestOf(text
        .split(/\r?\n/, last)
        .slice(first - 1)
        .join('\n'));
}

;// CONCATENATED MODULE: ./src/review/comments.ts





/** Keeps a marker to a few kilobytes. Findings past it are covered by the digest alone. */
const MAX_MARKED = 200;
function writeComments(change, topic, links) {
    const { path, findings } = topic;
    const drafts = draft(change, topic, links);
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
        body: paragraphs(formatMarker({
            ...marker,
            part: index + 1,
            covers: digestOfLines(change.file(path).file.text, range)
        }), text),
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
        .find((block, index) => index > 0 && !/^\*\*\d+ of \d+:/.test(block));
    const isProse = explanation !== undefined && !/^(```|<)/.test(explanation);
    return paragraphs(formatMarker({ ...marker, state: 'closed' }), note, isProse ? `> ${explanation}` : undefined);
}
/** The lines of the comment's suggestion. No line of a diff before it can pass for a fence. */
function suggestionIn(body) {
    return /\n(`{3,})suggestion\n((?:[^\n]*\n)*?)\1(?:\n|$)/.exec(body.replaceAll('\r\n', '\n'))?.[2];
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
    // Where there are none, the digest is that of release 1.0.0, so an upgrade reposts nothing.
    const offers = [
        ...findings.map(({ withheld }) => withheld?.unsafeFix),
        additionFor(topic)
    ].flatMap((fix) => fix?.edits.map(({ text }) => text) ?? []);
    return digestOf(JSON.stringify([path, facts, edits, imports.map(({ text }) => text), remedy, ...offers]));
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
    /** The head's text of a file, if the change still has that file. Empty if it is unreadable. */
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
    /** Earlier comments with the same advice, whose suggestions are the very ones of the set. */
    intactSet({ digest, comments }) {
        const usable = this.comments
            .filter(({ marker }) => marker.digest === digest && marker.parts === comments.length)
            .filter((each) => !each.isResolved)
            .sort((a, b) => Number(b.hasReplies) - Number(a.hasReplies));
        const twins = comments.flatMap(({ body, range, hasSuggestion }) => usable.find((each) => suggestionIn(each.body) === suggestionIn(body) &&
            (!hasSuggestion || isSameRange(each.range, range))) ?? []);
        return twins.length === comments.length ? twins : undefined;
    }
    /** Every part of an earlier fix with the same advice, however its edits were split up. */
    sameAdvice({ digest }) {
        const usable = this.comments.filter((each) => each.marker.digest === digest && each.range && !each.isResolved && !this.mayUndoWork(each));
        const parts = usable[0]?.marker.parts;
        const same = usable.filter(({ marker }) => marker.parts === parts);
        return (0,collections/* unique */.Am)(same.map(({ marker }) => marker.part)).length === parts ? same : undefined;
    }
    /** A range stays live when lines inside it change, and its suggestion would put the old ones back. */
    mayUndoWork(comment) {
        const { range, marker, path, isResolved, isAtHead } = comment;
        if (!range || range.first === range.last || isResolved || !hasSuggestion(comment))
            return false;
        const text = this.textOf(path);
        return text && marker.covers ? digestOfLines(text, range) !== marker.covers : !isAtHead;
    }
    /** As `mayUndoWork`, where the text is there to show it. */
    undoesWork(comment) {
        return !!comment.marker.covers && !!this.textOf(comment.path) && this.mayUndoWork(comment);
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
            if (!anchor || !isBroken || left.some((each) => this.mayUndoWork(each)))
                return [];
            return gone.every((each) => this.wasCommitted(each, anchor)) ? set : [];
        });
    }
    /** `anchor` is a part of the same fix that still stands, and shows how far the lines have moved. */
    wasCommitted(part, anchor) {
        if (part.isResolved && !part.range)
            return true;
        const expected = part.originalLine - anchor.originalLine + (anchor.range?.first ?? 0);
        return this.placesOf(part).some((line) => Math.abs(line - expected) <= MAX_DRIFT_LINES);
    }
    /** The lines at which the file has the text that the comment suggests, and so may have it from there. */
    placesOf({ body, path, range }) {
        const suggested = suggestionIn(body)?.split('\n').slice(0, -1) ?? [];
        const isTelling = suggested.some((text) => text.trim() !== '');
        const lines = isTelling ? (this.textOf(path)?.split(/\r?\n/) ?? []) : [];
        return lines
            .flatMap((_, index) => suggested.every((text, offset) => lines[index + offset] === text) ? index + 1 : [])
            .filter((first) => !range || overlap(range, { first, last: first + suggested.length - 1 }));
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
    const sets = arrangeTopics(change, open, occupiedBy(change, history)).map((topic) => writeComments(change, topic, options.links));
    const isPostable = ({ comments }) => comments.every(({ path }) => change.file(path).takesComments);
    const intact = intactSets(sets, history, isPostable);
    // What is left of a dismissed fix is no longer whole, and goes.
    const dismissals = history.aboutAny(settled).filter((each) => each.isResolved);
    const kept = new Set([...unfinished, ...dismissals, ...[...intact.values()].flat()]);
    const reusableFor = (set) => history.aboutAny(set.findings).find((each) => !kept.has(each) && canBecome(each, set.comments));
    const changed = sets.filter((set) => !intact.has(set) && (isPostable(set) || reusableFor(set)));
    const shown = [...kept].filter((each) => !each.isResolved).length;
    const allowed = withinCap(changed, history, options.maxComments - shown);
    const rewrite = allowed.flatMap((set) => {
        const reusable = reusableFor(set);
        if (reusable)
            kept.add(reusable);
        return reusable ? { comment: reusable, set } : [];
    });
    return {
        post: allowed.filter((set) => isPostable(set) && !rewrite.some((each) => each.set === set)),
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
function intactSets(sets, history, isPostable) {
    const intact = new Map();
    const fresh = [];
    for (const set of sets) {
        // A diff of our own may split a fix otherwise than GitHub's did, and nothing could replace it.
        const earlier = history.intactSet(set) ?? (isPostable(set) ? undefined : history.sameAdvice(set));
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
/** Whole sets only. Those that replace a stale comment go first, then those with most at stake. */
function withinCap(sets, history, room) {
    const replaces = ({ findings }) => Number(history.aboutAny(findings).length > 0);
    const gravest = ({ findings }) => (0,collections/* required */.mw)(findings.toSorted(byStake)[0]);
    let left = room;
    return sets
        .toSorted((a, b) => replaces(b) - replaces(a) || byStake(gravest(a), gravest(b)))
        .filter(({ comments }) => {
        const fits = comments.length <= left;
        if (fits)
            left -= comments.length;
        return fits;
    });
}
/** An edit notifies nobody and keeps the replies, but cannot move a suggestion to other lines. */
function canBecome(earlier, [only, other]) {
    const { path, range, isResolved, isOwn } = earlier;
    if (!only || other || isResolved || !isOwn || only.path !== path)
        return false;
    if (only.hasSuggestion)
        return isSameRange(range, only.range);
    return range !== undefined || !hasSuggestion(earlier);
}
/** A stale comment goes even if its successor cannot be posted, since its suggestion may be unsafe. */
function retirements(change, history, kept, { includes, mayHaveMissed, isUnlisted }) {
    const reported = new Set(history.aboutAny(change.reported));
    const skipped = new Set(change.analysis.skipped.map(({ path }) => digestOf(path)));
    const isUnknown = ({ path, marker }) => mayHaveMissed(path) || marker.files.some((file) => skipped.has(file));
    const isStale = (comment) => isUnlisted?.(comment.path)
        ? includes(comment.path) && history.undoesWork(comment)
        : reported.has(comment) ||
            (includes(comment.path) && (!isUnknown(comment) || history.mayUndoWork(comment)));
    return history.comments
        .filter((comment) => !kept.has(comment) && isStale(comment))
        .map((comment) => {
        const { body, marker, hasReplies, isResolved } = comment;
        const why = reported.has(comment) || isUnknown(comment) ? 'superseded' : 'gone';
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








const HARM_LABELS = {
    'start-up': 'start-up fails',
    'null-product': 'null product',
    injection: 'injection skipped',
    properties: 'properties not bound',
    scope: 'scope lost',
    advice: 'annotation ignored',
    init: 'not initialised',
    aware: 'callback skipped',
    replacement: 'replacement ignored',
    shutdown: 'never closed',
    proxy: 'proxy lost'
};
function headline({ analysis, gaps, reported, older }) {
    const kind = older.length > 0 ? 'new finding' : 'finding';
    if (!isPartial(analysis, gaps)) {
        return reported.length > 0 ? countOf(reported.length, kind) : `No ${kind}s`;
    }
    return `Partial analysis: ${countOf(reported.length, kind)} in what was analysed`;
}
/** Markdown of at most `maxBytes`. Each section has its share, so none crowds out the warnings. */
function summarise(outcome, maxBytes) {
    const { analysis, commented, gaps, notes, links } = outcome;
    const [reported, older] = [outcome.reported.toSorted(byStake), outcome.older.toSorted(byStake)];
    const share = (fraction) => Math.floor(maxBytes * fraction);
    const list = (items, fraction) => fitBlocks(items.map((item) => `- ${item}`), share(fraction), '\n', (count) => `- and ${count} more`);
    const skipped = analysis.skipped.map(({ path, reason }) => `${codeSpan(path)}: ${plainText(reason)}`);
    const details = (findings, fraction, hasAdvice) => fitBlocks(Array.from((0,collections/* groupBy */.$z)(findings, (each) => rewriteOf(each) ?? each).values(), (group) => {
        const open = hasAdvice ? group.filter((each) => !commented.has(each)) : [];
        return paragraphs(summary_describe(group, links), adviceWithoutSuggestion(open, analysis.sources));
    }), share(fraction), '\n\n', (count) => `There is no room for ${count} more. The command line tool shows them.`);
    const commands = commandsFor(reported.filter((each) => !commented.has(each)), links);
    const counts = `Analysed ${countOf(analysis.analysed.length, 'Java file')}, skipped ${analysis.skipped.length}, and left out ${countOf(analysis.suppressed, 'suppressed finding')}.`;
    return `${paragraphs(`## bean-review: ${headline(outcome)}`, list([...gaps, ...notes], 0.04), section('Not analysed', list(skipped, 0.08)), table(reported, links, share(0.25)), section('Details', paragraphs(details(reported, 0.38, true), fitBlocks([commands], share(0.07), '', () => ''))), section('Already there before this change', older.length > 0
        ? paragraphs(table(older, links, share(0.05)), collapsed('Details', details(older, 0.05, false)))
        : ''), counts, analysis.analysed.length > 0
        ? collapsed('Analysed files', list(analysis.analysed.map(codeSpan), 0.05))
        : undefined)}\n`;
}
/** A review cannot be deleted and outlives its comments, so it claims nothing that a push can undo. */
const REVIEW_BODY = "bean-review has read this change's Spring configuration. Its check has the current result.";
/** Release 1.0.0 counted the problems here. */
function isCountingReviewBody(body) {
    return /^bean-review found \d+ problems? in this change's Spring configuration\.$/.test(body);
}
function section(title, content) {
    return content && `### ${title}\n\n${content}`;
}
function summary_describe(group, links) {
    const shown = group.slice(0, 10);
    const places = (0,collections/* unique */.Am)(shown.map(({ location }) => linkTo(location, links))).join(', ');
    const rules = (0,collections/* unique */.Am)(shown.map(({ rule }) => linkToRule(rule, links))).join(', ');
    return paragraphs(`**${places}** · ${rules}`, ...(0,collections/* unique */.Am)(shown.map(({ message }) => message)));
}
/** A row has to fit on one line of a check's page, which is about 780 pixels wide. */
function table(findings, links, maxBytes) {
    if (findings.length === 0)
        return '';
    const rows = findings.map(({ level, location, rule, callee, harms: [harm] }) => {
        // A notice's harm hangs on a condition, for which a row has no room.
        const problem = harm && level !== 'notice' ? HARM_LABELS[harm] : rule;
        return tableRow([level, linkTo(location, links), `${problem}: ${code(callee)}`]);
    });
    const head = `${tableRow(['Level', 'Where', 'Problem'])}\n| --- | --- | --- |`;
    return fitBlocks([head, ...rows], maxBytes, '\n', (count) => `\nThere is no room for ${countOf(count, 'more finding')}.`);
}

;// CONCATENATED MODULE: ./src/java/lombok/config.ts


const SETTING = /^\s*(?:clear\s+(\S+)|([\w.]+)\s*([+-]?=)\s*(.*?))\s*$/;
const STOP = /^\s*config\.stopBubbling\s*=\s*true\s*$/im;
/** What the files in the source's folder and those above it say. The nearest has the last word. */
function lombokConfigFor(workspace, path) {
    const texts = [];
    for (let folder = path; folder !== external_node_path_.posix.dirname(folder);) {
        folder = external_node_path_.posix.dirname(folder);
        const file = workspace.read(external_node_path_.posix.join(folder, 'lombok.config'));
        if (!(file instanceof source_file/* SourceFile */.sC))
            continue;
        texts.unshift(file.text);
        if (STOP.test(file.text))
            break;
    }
    const settings = new Map();
    for (const line of texts.flatMap((text) => text.split(/\r?\n/))) {
        const [, cleared, written, operator, value = ''] = SETTING.exec(line) ?? [];
        const key = (cleared ?? written)?.toLowerCase();
        if (key === undefined)
            continue;
        const others = (settings.get(key) ?? []).filter((each) => each !== value);
        if (cleared)
            settings.delete(key);
        else {
            settings.set(key, operator === '=' ? [value] : operator === '+=' ? [...others, value] : others);
        }
    }
    return Object.fromEntries(settings);
}
function isOn(config, key) {
    return config[key]?.[0]?.toLowerCase() === 'true';
}

;// CONCATENATED MODULE: ./src/java/lombok/parameters.ts




/** Lombok copies the annotations for nullness of every well-known library, unasked. */
const parameters_NULLNESS = /^(Nullable|NonNull|Nonnull|CheckForNull)$/;
/** Gives the method a parameter for the field, and the statement `this.field = parameter`. */
function addParameterFor(method, field, config, more = []) {
    const scope = (0,declarations/* scopeOf */.Od)(method);
    const name = parameters_propertyOf(field, config) ?? field.name;
    const annotations = [...copiedAnnotations(field, config), ...more];
    const outline = { origin: 'lombok', name, annotations };
    const parameter = (0,unwritten/* unwrittenVariable */.Pt)('parameter', outline, field.type, scope);
    method.parameters.push({ ...parameter, standsFor: field });
    const target = accessTo(field, method, { kind: 'overwritten' });
    const value = {
        ...unwritten/* NO_SPAN */.vI,
        kind: 'name',
        name,
        scope,
        use: { kind: 'assigned', to: target }
    };
    method.body.names.push(value);
    method.body.assignments.push({ target, value });
}
/** Puts `this.field` in the method's body. */
function accessTo({ name }, method, use) {
    const of = { ...unwritten/* NO_SPAN */.vI, kind: 'this', scope: (0,declarations/* scopeOf */.Od)(method) };
    const access = { ...unwritten/* NO_SPAN */.vI, kind: 'member', of, name, use };
    of.use = { kind: 'selected', of: access };
    method.body.selves.push(of);
    return access;
}
/** A `@Qualifier` on a field reaches the parameter only if `lombok.config` lists it. */
function copiedAnnotations(field, config) {
    const listed = config['lombok.copyableannotations'] ?? [];
    return field.annotations.filter(({ type }) => parameters_NULLNESS.test((0,sketch_sketch/* simpleName */.ct)(type.name)) || listed.some((name) => (0,lombok_annotations/* means */.pG)(type, name)));
}
/** The setting of `@Accessors` on the field, or else on the nearest class that has it. */
function accessorSetting(field, name) {
    let setting = (0,lombok_annotations/* settingsOf */.f5)((0,lombok_annotations/* lombokAnnotation */.mw)(field, 'Accessors'), name);
    for (let type = field.scope.owner; type && !setting; type = type.scope.owner) {
        setting = (0,lombok_annotations/* settingsOf */.f5)((0,lombok_annotations/* lombokAnnotation */.mw)(type, 'Accessors'), name);
    }
    return setting;
}
/** The field's name without its prefix. Undefined if it has none of the prefixes that are set. */
function parameters_propertyOf(field, config) {
    const prefixes = accessorSetting(field, 'prefix') ?? config['lombok.accessors.prefix'] ?? [];
    if (prefixes.length === 0)
        return field.name;
    for (const prefix of prefixes.map(String)) {
        const rest = field.name.slice(prefix.length);
        const runsOn = /\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest);
        if (field.name.startsWith(prefix) && rest !== '' && !runsOn) {
            return rest.charAt(0).toLowerCase() + rest.slice(1);
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/java/lombok/accessors.ts





/** Getters, setters and `with` methods. */
function addAccessors(type, config) {
    for (const field of type.fields) {
        const property = field.name.startsWith('$') ? undefined : parameters_propertyOf(field, config);
        if (property !== undefined)
            addAccessorsOf(type, field, property, config);
    }
}
function addAccessorsOf(type, field, property, config) {
    const asked = (...names) => (0,lombok_annotations/* lombokAnnotation */.mw)(field, names[0]) ??
        ((0,declarations/* isStatic */.Nh)(field) ? undefined : names.map((name) => (0,lombok_annotations/* lombokAnnotation */.mw)(type, name)).find(Boolean));
    const option = (name) => Boolean(accessorSetting(field, name)?.[0] ?? isOn(config, `lombok.accessors.${name}`));
    const isFlag = field.type?.name === 'boolean' && field.type.dimensions === 0;
    const stem = isFlag ? property.replace(/^is(?=\P{Ll})/u, '') : property;
    const prefixed = (prefix) => prefix + stem.charAt(0).toUpperCase() + stem.slice(1);
    const named = (prefix) => (option('fluent') ? property : prefixed(prefix));
    const self = (0,unwritten/* unwrittenReference */.uP)(type.name, type.scope);
    const copied = copiedAnnotations(field, config);
    const getter = add(type, field, asked('Getter', 'Data', 'Value'), named(isFlag ? 'is' : 'get'), 0, copied);
    if (getter) {
        getter.returnType = field.type;
        getter.body.returned.push(accessTo(field, getter, field.type && { kind: 'returned', type: field.type, from: getter }));
    }
    const wantsSetter = field.modifiers.has('final') ? undefined : asked('Setter', 'Data');
    const setter = add(type, field, wantsSetter, named('set'), 1);
    if (setter) {
        const isChained = option('chain') || option('fluent');
        setter.returnType = isChained ? self : (0,unwritten/* unwrittenReference */.uP)('void', type.scope);
        addParameterFor(setter, field, config, (0,lombok_annotations/* annotationsFor */.gX)(wantsSetter, 'onParam'));
    }
    const wither = add(type, field, asked('With'), prefixed('with'), 1);
    if (wither) {
        wither.returnType = self;
        addParameterFor(wither, field, config);
        // It makes a copy, and leaves this object as it is.
        wither.body.assignments.length = 0;
    }
}
/** Lombok leaves the job to a written method of that name and number of parameters. */
function add(type, field, asker, name, parameterCount, copied = []) {
    const access = asker && (0,lombok_annotations/* accessModifiers */.Hi)((0,lombok_annotations/* settingOf */.y7)(asker, 'value'));
    const isRival = (method) => method.kind === 'method' &&
        method.name.toLowerCase() === name.toLowerCase() &&
        method.parameters.length === parameterCount &&
        !(0,lombok_annotations/* lombokAnnotation */.mw)(method, 'Tolerate');
    if (!access || type.methods.some(isRival))
        return undefined;
    return (0,unwritten/* addUnwrittenMethod */.Bt)(type, 'method', {
        origin: 'lombok',
        name,
        modifiers: [...access, ...((0,declarations/* isStatic */.Nh)(field) ? ['static'] : [])],
        annotations: [...(0,lombok_annotations/* annotationsFor */.gX)(asker, 'onMethod'), ...copied]
    });
}

;// CONCATENATED MODULE: ./src/java/lombok/constructors.ts





function addConstructors(type, config) {
    const has = (name) => (0,lombok_annotations/* lombokAnnotation */.mw)(type, name);
    const all = type.fields.filter((field) => !(0,declarations/* isStatic */.Nh)(field) &&
        !field.name.startsWith('$') &&
        !(field.initializer && field.modifiers.has('final')));
    const required = all.filter((field) => !field.initializer && (field.modifiers.has('final') || (0,lombok_annotations/* lombokAnnotation */.mw)(field, 'NonNull')));
    const add = (fields, level, asker) => {
        const access = (0,lombok_annotations/* accessModifiers */.Hi)((0,lombok_annotations/* settingOf */.y7)(asker, 'access') ?? level);
        if (access)
            addConstructor(type, fields, access, asker, config);
    };
    const explicit = {
        NoArgsConstructor: [],
        RequiredArgsConstructor: required,
        AllArgsConstructor: all
    };
    for (const [name, fields] of Object.entries(explicit)) {
        if (has(name))
            add(fields, 'PUBLIC', has(name));
    }
    // This one takes a builder, which is no bean.
    if (has('SuperBuilder')) {
        (0,unwritten/* addUnwrittenMethod */.Bt)(type, 'constructor', {
            origin: 'lombok',
            name: type.name,
            modifiers: ['protected']
        });
        return;
    }
    const isAskedFor = Object.keys(explicit).some(has);
    if (isAskedFor || (0,declarations/* constructorsOf */.NS)(type).some((each) => !(0,lombok_annotations/* lombokAnnotation */.mw)(each, 'Tolerate')))
        return;
    if (has('UtilityClass'))
        add([], 'PRIVATE');
    else if (has('Builder'))
        add(all, 'PACKAGE');
    else if (has('Value') ?? has('Data')) {
        const fields = has('Value') ? all : required;
        add(fields, 'PUBLIC', has('Value') ?? has('Data'));
        const wantsExtra = isOn(config, 'lombok.noargsconstructor.extraprivate') && !type.superclass;
        if (wantsExtra && fields.length > 0)
            add([], 'PRIVATE');
    }
}
function addConstructor(type, fields, access, asker, config) {
    const factory = (0,lombok_annotations/* settingOf */.y7)(asker, 'staticName') ?? (0,lombok_annotations/* settingOf */.y7)(asker, 'staticConstructor');
    const constructor = (0,unwritten/* addUnwrittenMethod */.Bt)(type, 'constructor', {
        origin: 'lombok',
        name: type.name,
        modifiers: factory || type.kind === 'enum' ? ['private'] : access,
        annotations: (0,lombok_annotations/* annotationsFor */.gX)(asker, 'onConstructor')
    });
    for (const field of fields)
        addParameterFor(constructor, field, config);
    if (!factory)
        return;
    const modifiers = [...access, 'static'];
    const method = (0,unwritten/* addUnwrittenMethod */.Bt)(type, 'method', {
        origin: 'lombok',
        name: String(factory),
        modifiers
    });
    method.returnType = (0,unwritten/* unwrittenReference */.uP)(type.name, type.scope);
    method.parameters.push(...constructor.parameters.map((p) => ({ ...p, scope: { ...p.scope, method } })));
}

;// CONCATENATED MODULE: ./src/java/lombok/expand.ts






const LOGGERS = {
    CommonsLog: 'org.apache.commons.logging.Log',
    CustomLog: undefined,
    Flogger: 'com.google.common.flogger.FluentLogger',
    JBossLog: 'org.jboss.logging.Logger',
    Log: 'java.util.logging.Logger',
    Log4j: 'org.apache.log4j.Logger',
    Log4j2: 'org.apache.logging.log4j.Logger',
    Slf4j: 'org.slf4j.Logger',
    XSlf4j: 'org.slf4j.ext.XLogger'
};
/** Adds to a fresh model what Lombok adds before the compiler sees it. */
function expandLombok(unit, config) {
    for (const type of unit.types) {
        if (unit.file.text.includes('Cleanup'))
            markCleanups(type);
        if (type.kind === 'class' || type.kind === 'enum') {
            if ((0,lombok_annotations/* isFinalByLombok */.ef)(type))
                addModifiers(type, ['final']);
            if ((0,lombok_annotations/* lombokAnnotation */.mw)(type, 'UtilityClass'))
                makeMembersStatic(type);
            for (const field of type.fields)
                applyFieldDefaults(type, field, config);
            addConstructors(type, config);
            addAccessors(type, config);
        }
        addLogger(type, config);
    }
}
function applyFieldDefaults(type, field, config) {
    if ((0,declarations/* isStatic */.Nh)(field) || field.name.startsWith('$'))
        return;
    const defaults = (0,lombok_annotations/* lombokAnnotation */.mw)(type, 'FieldDefaults');
    const isValue = (0,lombok_annotations/* lombokAnnotation */.mw)(type, 'Value') !== undefined;
    const isFinal = (0,lombok_annotations/* settingOf */.y7)(defaults, 'makeFinal') ??
        (isValue || isOn(config, 'lombok.fielddefaults.defaultfinal'));
    if (isFinal && !(0,lombok_annotations/* lombokAnnotation */.mw)(field, 'NonFinal'))
        addModifiers(field, ['final']);
    const isPrivate = isValue || isOn(config, 'lombok.fielddefaults.defaultprivate');
    const level = (0,lombok_annotations/* settingOf */.y7)(defaults, 'level') ?? (isPrivate ? 'PRIVATE' : 'NONE');
    const hasAccess = ['public', 'protected', 'private'].some((word) => field.modifiers.has(word));
    if (!hasAccess && !(0,lombok_annotations/* lombokAnnotation */.mw)(field, 'PackagePrivate')) {
        addModifiers(field, (0,lombok_annotations/* accessModifiers */.Hi)(level) ?? []);
    }
}
function makeMembersStatic(type) {
    const constructors = (0,declarations/* constructorsOf */.NS)(type);
    const nested = type.placement === 'member' ? [type] : [];
    for (const member of [...nested, ...type.fields, ...type.methods, ...type.memberTypes]) {
        if (!constructors.includes(member))
            addModifiers(member, ['static']);
    }
}
function addLogger(type, config) {
    const [name = 'log'] = config['lombok.log.fieldname'] ?? [];
    const isInstance = config['lombok.log.fieldisstatic']?.[0] === 'false';
    const modifiers = ['private', 'final', ...(isInstance ? [] : ['static'])];
    const scope = { unit: type.scope.unit, owner: type };
    for (const [annotation, logger] of Object.entries(LOGGERS)) {
        if (!(0,lombok_annotations/* lombokAnnotation */.mw)(type, annotation) || type.fields.some((f) => f.name === name))
            continue;
        const written = logger === undefined ? undefined : (0,unwritten/* unwrittenReference */.uP)(logger, scope);
        const field = (0,unwritten/* unwrittenVariable */.Pt)('field', { origin: 'lombok', name, modifiers }, written, scope);
        type.fields.push({ ...field, initializer: { ...unwritten/* NO_SPAN */.vI, kind: 'other' } });
    }
}
/** `@Cleanup` closes a local as `try` closes a resource. */
function markCleanups(type) {
    for (const local of type.methods.flatMap((method) => method.body.locals)) {
        if (local.initializer && (0,lombok_annotations/* lombokAnnotation */.mw)(local, 'Cleanup')) {
            local.initializer.use = { kind: 'resource' };
        }
    }
}
function addModifiers(declaration, words) {
    const added = words.map((word) => [word, unwritten/* NO_SPAN */.vI]);
    Object.assign(declaration, { modifiers: new Map([...added, ...declaration.modifiers]) });
}

;// CONCATENATED MODULE: ./src/java/parser/load.ts




/** By file, then by Lombok's settings. Workspaces that agree on both share a model. */
const models = new WeakMap();
/**
 * Does the work again if a file that it took for readable turns out not to parse. That file is then
 * refused from the start, so no result rests on a body that could not be read.
 */
async function withParser(work) {
    for (;;) {
        const parse = await loadParser();
        const failures = (0,deferred_body/* countLateFailures */.Lk)();
        try {
            const result = work(parse);
            if ((0,deferred_body/* countLateFailures */.Lk)() === failures)
                return result;
        }
        catch (error) {
            if ((0,deferred_body/* countLateFailures */.Lk)() === failures)
                throw error;
        }
    }
}
/** The parser takes longer to load than most runs take in all, so it is a chunk of its own. */
async function loadParser() {
    const { parse } = await Promise.all(/* import() */[__webpack_require__.e(967), __webpack_require__.e(328)]).then(__webpack_require__.bind(__webpack_require__, 7328));
    const modelOf = (file, workspace) => {
        const config = lombokConfigFor(workspace, file.path);
        const variants = (0,collections/* cached */.PO)(models, file, () => new Map());
        const key = JSON.stringify(config);
        const known = variants.get(key);
        if (known && !('file' in known && (0,deferred_body/* hasBrokenBody */.sy)(known)))
            return known;
        const unit = parse(file);
        variants.set(key, unit);
        const usesLombok = file.text.includes('lombok') || Object.keys(config).length > 0;
        if ('file' in unit && usesLombok)
            expandLombok(unit, config);
        return unit;
    };
    const answers = new WeakMap();
    return (file, workspace) => {
        const known = (0,collections/* cached */.PO)(answers, workspace, () => new Map());
        return (0,collections/* cached */.PO)(known, file, () => modelOf(file, workspace));
    };
}

;// CONCATENATED MODULE: ./src/fixes/style/declared.ts





// What the files of a build say about formatting. A wrong answer costs little, since a style is
// applied only to code that is seen to follow it.
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts'];
const PLUGINS = [
    [
        /spring-javaformat-(maven|gradle)-plugin|["']io\.spring\.javaformat["']/,
        [SPRING, SPRING_WITH_SPACES]
    ],
    [/palantir(JavaFormat|[.-]java-format)/, [PALANTIR]],
    [/googleJavaFormat|google-java-format|fmt-maven-plugin/, [GOOGLE, AOSP]]
];
const ECLIPSE_STEP = /<eclipse\s*\/?>|\beclipse\s*\(|>formatter-maven-plugin</;
/** A glob's cost grows steeply with its wildcards, and real ones have one or two. */
const MAX_WILDCARDS = 5;
const stylesByFile = new WeakMap();
/** The styles of the formatter that the nearest build file names, one for each indentation. */
function declaredStyles(workspace, path) {
    for (const file of filesAbove(workspace, path, ['.springjavaformatconfig', ...BUILD_FILES])) {
        const styles = (0,collections/* cached */.PO)(stylesByFile, file, () => stylesIn(workspace, file));
        if (styles.length > 0)
            return styles;
    }
    return [];
}
/** `max_line_length`, from `.editorconfig`. `off` is infinite. */
function declaredMargin(workspace, path) {
    for (const file of filesAbove(workspace, path, ['.editorconfig'])) {
        const relative = external_node_path_.posix.relative(external_node_path_.posix.dirname(file.path), path);
        let applies = false;
        let value;
        for (const line of file.text.split(/[\r\n]+/).map((each) => each.trim())) {
            if (/^\[.+\]$/.test(line))
                applies = matchesSection(line.slice(1, -1), relative);
            else if (applies)
                value = /^max_line_length\s*=\s*(\w+)/i.exec(line)?.[1] ?? value;
        }
        if (value !== undefined)
            return /^off$/i.test(value) ? Infinity : Number(value) || undefined;
        if (/^[ \t]*root[ \t]*=[ \t]*true/im.test(file.text))
            break;
    }
    return undefined;
}
function matchesSection(glob, path) {
    if (glob.split(/[*{]/).length > MAX_WILDCARDS + 1)
        return false;
    // Unlike picomatch, EditorConfig lets `**` stand within a name, and takes `{java}` as a choice.
    const plain = glob.replace(/\*\*(?=[^/])/g, '**/*').replace(/\{(\w+)\}/g, '$1');
    const anchored = glob.includes('/') ? plain.replace(/^\//, '') : `**/${plain}`;
    try {
        return picomatch_default()(anchored, { dot: true, windows: false, noextglob: true })(path);
    }
    catch {
        return false;
    }
}
/** The nearest come first. */
function filesAbove(workspace, path, names) {
    const parts = path.split('/').slice(0, -1);
    const folders = [...parts.map((_, index) => parts.slice(0, parts.length - index).join('/')), '.'];
    const paths = folders.flatMap((folder) => names.map((name) => external_node_path_.posix.join(folder, name)));
    return readable(workspace, paths.filter((each) => workspace.filesNamed(external_node_path_.posix.basename(each)).includes(each)));
}
function stylesIn(workspace, { path, text }) {
    if (path.endsWith('.springjavaformatconfig'))
        return [SPRING, SPRING_WITH_SPACES];
    const comments = path.endsWith('.xml')
        ? /<!--[^]*?(-->|$)/g
        : /^[ \t]*(\/\/.*|\/\*[^]*?(\*\/|$(?![^])))/gm;
    const code = text.replace(comments, '');
    const named = PLUGINS.find(([pattern]) => pattern.test(code));
    if (named)
        return named[1];
    const step = /spotless|formatter-maven-plugin/.test(code) ? code.search(ECLIPSE_STEP) : -1;
    return step < 0 ? [] : eclipseStyles(workspace, code.slice(step, step + 500));
}
/** Takes the margin from the profile that the step names. */
function eclipseStyles(workspace, step) {
    const name = /[\w.-]+\.xml\b/.exec(step)?.[0];
    const [profile] = name ? readable(workspace, workspace.filesNamed(name)) : [];
    const setting = (id) => new RegExp(`formatter\\.${id}"\\s+value="(\\w+)"`).exec(profile?.text ?? '')?.[1];
    const margin = Number(setting('lineSplit')) || ECLIPSE.margin;
    const style = { ...ECLIPSE, margin, keepsBreaks: setting('join_wrapped_lines') === 'false' };
    return [style, { ...style, usesTabs: false }, { ...style, usesTabs: false, unit: 2 }];
}

;// CONCATENATED MODULE: ./src/fixes/style/syntax.ts
// As much of Java's syntax as decides where lines break. Numbers are indexes into `Tokens`.
/** In source order, and without what lies in blocks. */
function syntax_childrenOf(node) {
    switch (node.kind) {
        case 'name':
        case 'literal':
        case 'opaque':
        case 'block':
            return [];
        case 'wrapper':
        case 'wildcard':
            return [node.inner];
        case 'type':
        case 'annotation':
            return [node.name, ...node.items];
        case 'select':
        case 'reference':
            return [node.target];
        case 'call':
            return [...present(node.target), ...node.items];
        case 'new':
            return [node.type, ...node.items, ...present(node.body)];
        case 'array':
        case 'binary':
        case 'conditional':
            return node.items;
        case 'lambda':
            return [...node.items, node.body];
        case 'cast':
        case 'assignment':
        case 'instanceof':
            return [node.left, node.right];
        case 'variable':
            return [...node.modifiers, node.type, ...present(node.value)];
        case 'method':
            return [...node.modifiers, ...present(node.type), ...node.items, ...node.thrown];
    }
}
/** The node and all that it is made of, outer ones first. */
function nodesIn(root) {
    const all = [root];
    for (const node of all)
        for (const child of syntax_childrenOf(node))
            all.push(child);
    return all;
}
function syntax_blocksOf(construct) {
    const blocks = nodesIn(construct).filter((node) => node.kind === 'block');
    return blocks.sort((a, b) => a.first - b.first);
}
/** The construct's tokens, of which a block gives only its braces. */
function ownTokens(construct) {
    const closers = new Map(syntax_blocksOf(construct).map(({ first, last }) => [first, last]));
    const own = [];
    for (let at = construct.first; at <= construct.last; at = closers.get(at) ?? at + 1)
        own.push(at);
    return own;
}
/** The constructs, each followed by those in its blocks. */
function withNested(constructs) {
    return constructs.flatMap((each) => [
        each,
        ...syntax_blocksOf(each).flatMap((block) => withNested(block.constructs))
    ]);
}
function leadingAnnotations({ modifiers }) {
    const keyword = modifiers.findIndex((each) => each.kind !== 'annotation');
    return keyword < 0 ? modifiers : modifiers.slice(0, keyword);
}
function present(node) {
    return node ? [node] : [];
}

;// CONCATENATED MODULE: ./src/fixes/style/eclipse/points.ts


const CONTINUED = 2;
/** A break before the first argument costs a little more than one after it, and `throws` less. */
const [FIRST_ITEM, THROWS] = [8 / 7, 1 / 2];
const UNBROKEN_OPERATOR = /^([=!<>]=|<<?|>)$/;
function pointsOf(job) {
    const finder = new PointFinder(job);
    finder.visit(job.construct, 1);
    return finder.points;
}
class PointFinder {
    job;
    points = new Map();
    constructor(job) {
        this.job = job;
    }
    visit(node, depth, parent) {
        const { tokens } = this.job;
        const end = node.last;
        switch (node.kind) {
            case 'call':
                this.list(node.items, { depth, weight: FIRST_ITEM });
                if (parent?.kind !== 'call' || parent.target !== node)
                    this.chain(node, depth);
                break;
            case 'new':
            case 'lambda':
                if (node.body?.kind === 'block')
                    this.hard(node.body.last, node.first);
                if (node.kind === 'new')
                    this.list(node.items, { depth, weight: FIRST_ITEM });
                else if (tokens.text(node.first) === '(') {
                    this.list(node.items, { depth: depth + 1, weight: FIRST_ITEM });
                }
                break;
            case 'annotation':
                if (node.items[0]?.kind === 'assignment') {
                    this.list(node.items, { depth, weight: FIRST_ITEM });
                }
                break;
            case 'array':
                this.list(node.items, { depth });
                break;
            case 'type':
                this.list(node.items, { depth, mode: 'never' });
                break;
            case 'select':
                if (tokens.text(end) === 'class')
                    break;
                this.group([end - 1], [end], { anchor: node.first, end, depth, mode: 'never' });
                break;
            case 'binary':
            case 'conditional': {
                const operators = node.items.slice(0, -1).map(({ last }) => last + 1);
                const [operator = 0] = operators;
                const mode = UNBROKEN_OPERATOR.test(tokens.text(operator)) ? 'never' : 'fill';
                const anchor = node.kind === 'binary' ? node.first : operator - 1;
                const operands = node.items.slice(1).map(({ first }) => first);
                this.group(operators, operands, { anchor, end, depth, mode });
                break;
            }
            case 'assignment':
                if (parent?.kind !== 'annotation')
                    this.assigned(node.right, depth);
                break;
            case 'variable':
                if (!parent)
                    this.annotations(node);
                if (node.value && !parent)
                    this.assigned(node.value, depth + 1);
                break;
            case 'method':
                this.annotations(node);
                this.list(node.items, { depth, weight: FIRST_ITEM });
                this.thrown(node, depth);
                break;
            default:
        }
        for (const child of syntax_childrenOf(node)) {
            const isInitial = node.kind === 'variable' && !parent && child === node.value;
            this.visit(child, depth + (isInitial ? 2 : 1), node);
        }
    }
    hard(before, anchor) {
        const place = { anchor, levels: 0, end: before, depth: 0 };
        this.points.set(before, { ...place, mode: 'hard', weight: 1, isFirst: true });
    }
    annotations(node) {
        const { tokens } = this.job;
        for (const annotation of leadingAnnotations(node)) {
            const next = annotation.last + 1;
            if (tokens.startsLine(next) || !isTypeAnnotation(tokens, annotation)) {
                this.hard(next, node.first);
            }
        }
    }
    assigned({ first, last }, depth) {
        this.group([first], [first - 1], { anchor: first - 2, end: last, depth, mode: 'never' });
    }
    thrown({ name, thrown, last }, depth) {
        const starts = thrown.map(({ first }, index) => (index === 0 ? first - 1 : first));
        const commas = starts.slice(1).map((start) => start - 1);
        this.group(starts, commas, { anchor: name + 1, end: last - 1, depth, weight: THROWS });
    }
    chain(root, depth) {
        const { tokens, style } = this.job;
        const [dots, names] = [[], []];
        for (let call = root; call.kind === 'call' && call.target; call = call.target) {
            if (tokens.text(call.target.last) === 'super')
                break;
            dots.unshift(call.target.last + 1);
            names.push(call.name);
        }
        const group = { anchor: root.first, end: root.last, depth };
        this.group(dots, names, style.family === 'spring' ? { ...group, mode: 'each', levels: 1 } : group);
    }
    list(items, group) {
        const starts = items.map(({ first }) => first);
        const commas = starts.slice(1).map((start) => start - 1);
        this.group(starts, commas, {
            anchor: (starts[0] ?? 0) - 1,
            end: items.at(-1)?.last ?? 0,
            ...group
        });
    }
    /** `others` are the tokens on the far side of each comma, dot or operator. */
    group(places, others, group) {
        const later = { mode: 'fill', levels: CONTINUED, ...group, weight: 1, isFirst: false };
        const mode = later.mode === 'each' ? 'fill' : later.mode;
        const first = { ...later, mode, weight: group.weight ?? 1, isFirst: true };
        places.forEach((place, index) => this.points.set(place, index === 0 ? first : later));
        const unused = { ...later, mode: 'never' };
        for (const other of others)
            if (!this.points.has(other))
                this.points.set(other, unused);
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/eclipse/layout.ts


// Eclipse's formatter, which spring-javaformat wraps, searches for the breaks that overflow the
// margin least, and among those for the cheapest. These factors are its prices.
const DEEPER_INDENT = 19 / 16;
const PASSED_OUTER_POINT = 5 / 4;
const REFUND = 65 / 64;
/** Real statements take a few hundred. */
const MAX_SEARCHES = 20_000;
const NO_BREAK = { overflow: 0, cost: 0 };
function layOutAsEclipse(job) {
    return new Search(job).run();
}
function isOpen(point) {
    return point?.mode === 'fill' || point?.mode === 'each';
}
function priceOf({ depth, weight }) {
    return Math.exp(depth) * weight;
}
class Search {
    job;
    slots;
    byToken;
    plans = new Map();
    searches = 0;
    constructor(job) {
        this.job = job;
        const { tokens, own, indent } = job;
        const points = pointsOf(job);
        this.slots = own.map((token, at) => {
            const point = points.get(token);
            const isKept = tokens.commentsBefore(token).length > 0 ||
                tokens.followsBlankLine(token) ||
                (job.style.keepsBreaks === true && isOpen(point) && tokens.startsLine(token));
            const isFixed = at > 0 && (point?.mode === 'hard' || isKept);
            const [space, width] = [tokens.spaceBefore(token).length, tokens.text(token).length];
            return { token, point, space, width, isFixed, startsLine: isFixed, indent };
        });
        this.byToken = new Map(this.slots.map((slot) => [slot.token, slot]));
    }
    run() {
        if (this.slots.some((slot) => slot.isFixed && !slot.point))
            return undefined;
        const layout = new Map();
        let indent = this.job.indent;
        let { next } = this.planFrom(0, indent);
        let isContinued = false;
        for (const [at, slot] of this.slots.entries()) {
            // What belongs further left than this line cannot stay on it.
            const isOuter = isContinued && isOpen(slot.point) && this.indentFor(slot) < indent;
            if (slot.isFixed || at === next?.at || isOuter) {
                slot.startsLine = true;
                indent = this.indentFor(slot);
                isContinued = indent > this.job.indent;
                layout.set(slot.token, indent);
                next = this.planFrom(at, indent).next;
            }
            slot.indent = indent;
        }
        return this.searches > MAX_SEARCHES ? undefined : layout;
    }
    slot(at) {
        return (0,collections/* required */.mw)(this.slots[at]);
    }
    indentFor({ point }) {
        const { anchor, levels } = (0,collections/* required */.mw)(point);
        return (0,collections/* required */.mw)(this.byToken.get(anchor)).indent + levels * this.job.style.unit;
    }
    planFrom(at, indent) {
        const key = `${at} ${indent}`;
        const known = this.plans.get(key);
        if (known && this.stillHolds(known, at))
            return known;
        if (++this.searches > MAX_SEARCHES)
            return NO_BREAK;
        const slot = this.slot(at);
        const { startsLine } = slot;
        slot.startsLine = true;
        const plan = this.choose(at, indent);
        slot.startsLine = startsLine;
        this.plans.set(key, plan);
        return plan;
    }
    /** A plan's breaks may be indented from a line before it, which may have moved since. */
    stillHolds(plan, start) {
        for (let step = plan.next; step; step = step.plan.next) {
            const slot = this.slot(step.at);
            const isAnchoredBefore = (0,collections/* required */.mw)(slot.point).anchor < this.slot(start).token;
            if (isAnchoredBefore && this.indentFor(slot) !== step.indent)
                return false;
        }
        return true;
    }
    choose(start, indent) {
        const { ends, options, due, isCut, shallowest } = this.fill(start, indent);
        const overflowAt = (count) => Math.max((ends[count - 1] ?? 0) - this.job.style.margin, 0);
        const own = this.slot(start).point;
        // After a break in an inner list, the next goes before an outer item if the line has one.
        const depthLimit = isOpen(own) && shallowest < own.depth ? own.depth : Infinity;
        let best = { overflow: overflowAt(ends.length), cost: 0 };
        const mustBreak = best.overflow > 0 || isCut;
        const tried = new Set();
        for (const at of due === undefined ? options : options.filter((each) => each === due)) {
            const point = (0,collections/* required */.mw)(this.slot(at).point);
            if (tried.has(point) || (due === undefined && point.depth >= depthLimit))
                continue;
            tried.add(point);
            const nextIndent = this.indentFor(this.slot(at));
            const plan = this.planFrom(at, nextIndent);
            const overflow = plan.overflow + overflowAt(at - start);
            const cost = plan.cost + this.costOf(start, at, nextIndent > indent, plan);
            const isBetter = overflow < best.overflow || (overflow === best.overflow && cost < best.cost);
            if (isBetter || at === due || (mustBreak && !best.next)) {
                best = { overflow, cost, next: { at, indent: nextIndent, plan } };
                if (isCut)
                    break;
            }
        }
        return best;
    }
    fill(start, indent) {
        const ends = [];
        const open = [];
        const chains = [];
        let due;
        let shallowest = Infinity;
        let column = start === 0 ? this.job.column : indent;
        let isCut = false;
        for (let at = start; at < this.slots.length; at++) {
            const slot = this.slot(at);
            const { point, token } = slot;
            if (at > start && slot.isFixed) {
                isCut = isOpen(point);
                if (isCut)
                    open.push(at);
                break;
            }
            slot.indent = indent;
            if (isOpen(point)) {
                shallowest = Math.min(shallowest, point.depth);
                const isLink = point.mode === 'each' && at > start && token > (chains.at(-1)?.end ?? -1);
                if (isLink && due === undefined && this.isChainBroken(at, point))
                    due = at;
                else if (isLink)
                    chains.push({ start: token, end: point.end });
                if (isLink || open.length > 0 || (at > start && this.indentFor(slot) < column)) {
                    open.push(at);
                }
            }
            column += (at > start ? slot.space : 0) + slot.width;
            ends.push(column);
            if (column > this.job.style.margin && open.length > 0)
                break;
        }
        // Nothing within the later links of a chain breaks before the chain does.
        const options = open.reverse().filter((at) => {
            const { token } = this.slot(at);
            return !chains.some((chain) => chain.start < token && token <= chain.end);
        });
        return { ends, options, due, isCut, shallowest };
    }
    isChainBroken(link, { anchor }) {
        return this.slots.some(({ point, startsLine }, at) => at < link && startsLine && isOpen(point) && point.anchor === anchor);
    }
    costOf(start, at, indentsMore, rest) {
        const point = (0,collections/* required */.mw)(this.slot(at).point);
        const own = this.slot(start).point;
        let cost = priceOf(point) * (indentsMore ? DEEPER_INDENT : 1);
        if (isOpen(own)) {
            for (const { point: passed } of this.slots.slice(start + 1, at)) {
                if (passed && passed.depth < Math.min(own.depth, point.depth)) {
                    cost += priceOf(passed) * PASSED_OUTER_POINT;
                }
            }
        }
        if (own && point.depth < own.depth)
            return cost;
        // An inner break between two breaks of one list is free, which keeps the outer list regular.
        let dearest = 0;
        for (let step = rest.next; step; step = step.plan.next) {
            const later = (0,collections/* required */.mw)(this.slot(step.at).point);
            if (later.anchor === point.anchor || (dearest > 0 && !point.isFirst)) {
                return cost - dearest * REFUND;
            }
            if (later.depth <= point.depth)
                break;
            dearest = Math.max(dearest, priceOf(later));
        }
        return cost;
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/google/arguments.ts


/** Items shorter than this fill their lines, and are not put one on each. */
const SHORT_ITEM = 10;
function areShort(tokens, items) {
    return items.every(({ first, last }) => tokens.at(last).end - tokens.at(first).start < SHORT_ITEM);
}
/** A format string gets a line of its own, and the values after it may share one. */
function startsWithFormat(tokens, [format, ...values]) {
    if (!format || values.length === 0)
        return false;
    const leaves = nodesIn(format).filter((node) => node.kind !== 'binary');
    const texts = leaves.map((node) => (node.kind === 'literal' ? tokens.text(node.first) : ''));
    return texts.every((text) => text.startsWith('"')) && texts.some((text) => /%|\{\d\}/.test(text));
}
/** Arguments that are written two to a line stay so, while each column holds one kind of thing. */
function arePairs(tokens, items) {
    const [head] = items;
    if (!head || items.length < 4 || items.length % 2 === 1)
        return false;
    const left = tokens.columnOf(head.first);
    const isTable = items.every(({ first }, index) => index % 2 === 0 ? tokens.columnOf(first) === left : tokens.columnOf(first) > left);
    const commonest = (column) => {
        const cells = items.filter((_, index) => index % 2 === column);
        const kinds = (0,collections/* groupBy */.$z)(cells, (cell) => kindOf(tokens, cell));
        return Math.max(...Array.from(kinds.values(), (same) => same.length));
    };
    const rows = items.length / 2;
    return isTable && commonest(0) === rows && commonest(1) > rows / 2;
}
function kindOf(tokens, { kind, first }) {
    const text = tokens.text(first);
    if (kind === 'literal')
        return /^\d/.test(text) ? 'number' : text.charAt(0);
    return kind === 'name' && /^(true|false)$/.test(text) ? 'boolean' : kind;
}

;// CONCATENATED MODULE: ./src/fixes/style/google/chains.ts
const STREAM_STARTS = new Set(['stream', 'parallelStream', 'toBuilder']);
function chainOf(end) {
    const links = [];
    let node = end;
    while (node?.kind === 'name' || node?.kind === 'select' || node?.kind === 'call') {
        const target = 'target' in node ? node.target : undefined;
        const name = node.kind === 'call' ? node.name : node.last;
        links.push({ node, name, dot: target && target.last + 1 });
        node = target;
    }
    return { base: node, links: links.reverse() };
}
/**
 * The links up to which the chain is kept on one line if it fits: a type's name with its first
 * member, all before the only call, `this.a`, and a call that starts a stream.
 */
function prefixesOf(tokens, { base, links }) {
    const names = links.map(({ name }) => tokens.text(name));
    const calls = links.flatMap(({ node }, index) => (node.kind === 'call' ? [index] : []));
    const [firstCall = links.length] = calls;
    const ends = typePrefix(names.slice(0, firstCall + 1));
    if (calls.length === 1 && firstCall > 0)
        ends.push(firstCall);
    const startsAtSelf = !base && firstCall > 0 && /^(this|super)$/.test(names[0] ?? '');
    if (ends.length === 0 && startsAtSelf)
        ends.push(1);
    const streams = calls.filter((index) => STREAM_STARTS.has(names[index] ?? ''));
    return { ends: [...new Set([...ends, ...streams])], hasStream: streams.length > 0 };
}
/** Goes by the case of the names: packages, then types, then one member. */
function typePrefix(names) {
    const cases = names.map((name) => {
        const letters = name.replace(/\P{L}/gu, '');
        if (!/^\p{Lu}/u.test(letters))
            return /\p{Lu}/u.test(letters) ? 'm' : 'p';
        return /\p{Ll}/u.test(letters) || name.length === 1 ? 'T' : 'C';
    });
    const prefix = /^p*C*T+.?/.exec(cases.join(''));
    return prefix ? [prefix[0].length - 1] : [];
}

;// CONCATENATED MODULE: ./src/fixes/style/google/levels.ts

class Levels {
    job;
    root = { indent: 0, parts: [] };
    open = [this.root];
    /** Text counts towards the level of the last break, even once that is closed: so `);` has to fit. */
    receiving = this.root;
    breaks = new Map();
    layout = new Map();
    written = 0;
    constructor(job) {
        this.job = job;
    }
    level(indent, fill) {
        this.begin(indent);
        fill();
        this.end();
    }
    begin(indent) {
        this.open.push({ indent, parts: [] });
    }
    end() {
        const level = (0,collections/* required */.mw)(this.open.pop());
        if (level.parts.length > 0)
            (0,collections/* required */.mw)(this.open.at(-1)).parts.push(level);
    }
    break(before, mode, flat, offset = 0) {
        this.writeUpTo(before);
        const hasComment = this.job.tokens.commentsBefore(before).length > 0;
        const added = { before, mode: hasComment ? 'always' : mode, flat, offset, isTaken: false };
        this.receiving = (0,collections/* required */.mw)(this.open.at(-1));
        this.receiving.parts.push(added);
        this.breaks.set(before, added);
        return added;
    }
    /** Where nothing but this text may stand before the token. */
    join(before, flat) {
        this.layout.set(before, flat);
    }
    finish() {
        this.writeUpTo(Infinity);
        for (const { before, flat } of this.breaks.values())
            this.layout.set(before, flat);
        this.place(this.root, this.job.indent, this.job.column);
        return this.layout;
    }
    writeUpTo(limit) {
        const { tokens, own } = this.job;
        for (let at = own[this.written]; at !== undefined && at < limit; at = own[++this.written]) {
            const isBare = this.written === 0 || this.breaks.has(at);
            const space = isBare ? '' : String(this.layout.get(at) ?? tokens.spaceBefore(at));
            const comment = tokens.commentAfter(at);
            const width = space.length + tokens.text(at).length + (comment ? comment.text.length + 1 : 0);
            this.receiving.parts.push(width);
        }
    }
    /** Returns the column at which the level ends. */
    place(level, outerIndent, start) {
        const { margin, unit } = this.job.style;
        if (start + levels_widthOf(level) <= margin)
            return start + levels_widthOf(level);
        const own = typeof level.indent === 'number' ? level.indent : level.indent();
        const indent = outerIndent + own * unit;
        let column = start;
        let wasTooLong = false;
        for (const { opener, parts } of stretchesOf(level)) {
            const width = parts.reduce((sum, part) => sum + levels_widthOf(part), 0);
            if (opener) {
                const fits = column + opener.flat.length + width <= margin;
                opener.isTaken = opener.mode !== 'fill' || wasTooLong || !fits;
                column = opener.isTaken ? indent + opener.offset * unit : column + opener.flat.length;
                if (opener.isTaken)
                    this.layout.set(opener.before, column);
            }
            wasTooLong = column + width > margin;
            for (const part of parts) {
                column = typeof part === 'number' ? column + part : this.place(part, indent, column);
            }
        }
        return column;
    }
}
function stretchesOf(level) {
    const stretches = [{ parts: [] }];
    for (const part of level.parts) {
        if (typeof part !== 'number' && 'mode' in part)
            stretches.push({ opener: part, parts: [] });
        else
            stretches.at(-1)?.parts.push(part);
    }
    return stretches;
}
function levels_widthOf(part) {
    if (typeof part === 'number')
        return part;
    if ('mode' in part)
        return part.mode === 'always' ? Infinity : part.flat.length;
    return (part.width ??= part.parts.reduce((sum, each) => sum + levels_widthOf(each), 0));
}

;// CONCATENATED MODULE: ./src/fixes/style/google/layout.ts





/** A continuation is indented by two blocks. */
const layout_CONTINUED = 2;
/** In `when(a).then(b)`, so short a name keeps its one argument beside it. */
const SHORT_NAME = 4;
function layOutAsGoogle(job) {
    const levels = new Levels(job);
    new Outliner(job, job.tokens, levels).node(job.construct);
    return levels.finish();
}
function ifTaken(...breaks) {
    return () => layout_CONTINUED * breaks.filter((each) => each?.isTaken).length;
}
/** Says which levels and breaks each kind of node has. */
class Outliner {
    job;
    tokens;
    out;
    constructor(job, tokens, out) {
        this.job = job;
        this.tokens = tokens;
        this.out = out;
    }
    node(node) {
        const { out } = this;
        switch (node.kind) {
            case 'select':
            case 'call':
                this.chain(chainOf(node));
                break;
            case 'type':
                out.level(node.items.length > 0 ? layout_CONTINUED : 0, () => {
                    this.node(node.name);
                    this.list(node.items, 'together');
                });
                break;
            case 'wildcard':
                this.continued(undefined, node.inner.first, node.inner);
                break;
            case 'reference':
                out.level(layout_CONTINUED, () => {
                    this.node(node.target);
                    out.break(node.target.last + 1, 'together', '');
                });
                break;
            case 'cast':
            case 'assignment':
                this.continued(node.left, node.right.first, node.right);
                break;
            case 'instanceof':
                this.continued(node.left, node.left.last + 1, node.right);
                break;
            case 'binary':
            case 'conditional':
                this.operands(node);
                break;
            case 'new':
                this.node(node.type);
                this.arguments(node.items, layout_CONTINUED);
                if (node.body)
                    this.node(node.body);
                break;
            case 'lambda':
                out.level(layout_CONTINUED, () => this.separated(node.items, 'together'));
                if (node.body.kind === 'block')
                    this.node(node.body);
                else
                    this.continued(undefined, node.body.first, node.body);
                break;
            case 'block':
                if (node.last === node.first + 1 && !this.hasComment(node.last))
                    out.join(node.last, '');
                else
                    out.level(0, () => out.break(node.last, 'always', ''));
                break;
            case 'array':
                this.array(node, false);
                break;
            case 'annotation':
                this.annotation(node);
                break;
            case 'variable':
                this.variable(node);
                break;
            case 'method':
                this.method(node);
                break;
            default:
                for (const child of syntax_childrenOf(node))
                    this.node(child);
        }
    }
    hasComment(before) {
        return this.tokens.commentsBefore(before).length > 0;
    }
    continued(left, before, right) {
        this.out.level(layout_CONTINUED, () => {
            if (left)
                this.node(left);
            this.out.break(before, 'together', ' ');
            this.node(right);
        });
    }
    separated(items, mode) {
        items.forEach((item, index) => {
            if (index > 0)
                this.out.break(item.first, mode, ' ');
            this.node(item);
        });
    }
    /** All on the next line is tried before one on each. */
    list(items, mode) {
        if (!items[0])
            return;
        this.out.break(items[0].first, 'together', '');
        this.out.level(0, () => this.separated(items, mode));
    }
    modeFor(items) {
        return areShort(this.tokens, items) ? 'fill' : 'together';
    }
    operands({ kind, items }) {
        const mode = kind === 'binary' ? this.modeFor(items) : 'together';
        this.out.level(layout_CONTINUED, () => {
            items.forEach((item, index) => {
                this.node(item);
                if (index < items.length - 1)
                    this.out.break(item.last + 1, mode, ' ');
            });
        });
    }
    arguments(items, indent) {
        const { out, tokens } = this;
        const [head, ...rest] = items;
        out.level(indent, () => {
            if (arePairs(tokens, items)) {
                for (let index = 0; index < items.length; index += 2) {
                    const [key, value] = items.slice(index);
                    out.break(key.first, 'always', '');
                    this.continued(key, value.first, value);
                }
            }
            else if (head && rest[0] && startsWithFormat(tokens, items)) {
                out.break(head.first, 'together', '');
                out.begin(0);
                this.node(head);
                out.break(rest[0].first, 'together', ' ');
                out.level(0, () => this.separated(rest, this.modeFor(rest)));
                out.end();
            }
            else {
                this.list(items, this.modeFor(items));
            }
        });
    }
    chain(chain) {
        const { base } = chain;
        const { ends, hasStream } = prefixesOf(this.tokens, chain);
        const isAnonymous = base?.kind === 'new' && base.body !== undefined;
        const links = chain.links.map((link, index) => base && index === 0 ? { ...link, dot: undefined } : link);
        this.out.level(base && !isAnonymous ? layout_CONTINUED : 0, () => {
            if (base)
                this.node(base);
            if (base && !isAnonymous)
                this.out.break(base.last + 1, 'together', '');
            if (ends.length > 0)
                this.prefixed(links, ends, hasStream ? 'together' : 'fill');
            else
                this.plain(links, base !== undefined && !isAnonymous);
        });
    }
    plain(links, followsBase) {
        const { out, tokens } = this;
        // A break gains nothing after a start that is no longer than the indentation.
        const shortest = layout_CONTINUED * this.job.style.unit;
        let length = followsBase ? shortest : 0;
        if (!followsBase)
            out.begin(layout_CONTINUED);
        for (const { node, name, dot } of links) {
            if (dot !== undefined && (length > shortest || this.hasComment(dot))) {
                out.break(dot, 'together', '');
            }
            const items = node.kind === 'call' ? node.items : [];
            const isShort = node.first === name && tokens.text(name).length <= SHORT_NAME;
            if (isShort && links.length > 1 && items.length === 1)
                this.separated(items, 'together');
            else
                this.arguments(items, links.length > 1 || followsBase ? layout_CONTINUED : 0);
            length += tokens.at(node.last).end - tokens.at(node.first).start + Number(node.first !== name);
        }
        if (!followsBase)
            out.end();
    }
    prefixed(links, ends, mode) {
        const { out } = this;
        const lastEnd = Math.max(...ends);
        let latest;
        out.level(layout_CONTINUED, () => {
            ends.forEach(() => out.begin(0));
            links.forEach(({ node, dot }, index) => {
                if (dot !== undefined)
                    latest = out.break(dot, index <= lastEnd ? mode : 'together', '');
                if (ends.includes(index))
                    out.end();
                if (node.kind !== 'call')
                    return;
                this.arguments(node.items, lastEnd < links.length - 1 ? layout_CONTINUED : ifTaken(latest));
            });
        });
    }
    array({ items, last }, isValue) {
        const { out } = this;
        const [head] = items;
        if (!head)
            return;
        const mode = this.modeFor(items);
        out.level(1, () => {
            out.break(head.first, this.tokens.text(last - 1) === ',' ? 'always' : 'together', '');
            if (isValue && mode !== 'fill')
                this.separated(items, mode);
            else
                out.level(0, () => this.separated(items, mode));
            out.break(last, 'together', '', -1);
        });
    }
    annotation({ name, items }) {
        const valueOf = (item) => (item.kind === 'assignment' ? item.right : item);
        const hasArray = items.some((item) => valueOf(item).kind === 'array');
        this.node(name);
        if (items[0]?.kind === 'array') {
            this.array(items[0], true);
            return;
        }
        this.out.level(layout_CONTINUED, () => {
            items.forEach((item, index) => {
                this.out.break(item.first, index > 0 && hasArray ? 'always' : 'together', index ? ' ' : '');
                const value = valueOf(item);
                if (value.kind === 'array')
                    this.array(value, true);
                else
                    this.node(item);
            });
        });
    }
    modifiers(node, mode) {
        const { out, tokens } = this;
        const leading = leadingAnnotations(node).filter((each) => !isTypeAnnotation(tokens, each));
        out.level(0, () => this.separated(leading, mode));
        const end = leading.at(-1);
        if (end)
            out.break(end.last + 1, mode, ' ');
        for (const modifier of node.modifiers.filter((each) => !leading.includes(each))) {
            this.node(modifier);
            out.level(0, () => out.break(modifier.last + 1, 'fill', ' '));
        }
    }
    variable(node) {
        const { out } = this;
        const { type, name, value } = node;
        const annotations = leadingAnnotations(node);
        const isParameter = node !== this.job.construct;
        const isVertical = !isParameter && annotations.some((each) => syntax_childrenOf(each).length > 1);
        out.level(isParameter && annotations.length > 0 ? layout_CONTINUED : 0, () => {
            this.modifiers(node, isVertical ? 'always' : 'together');
            out.level(layout_CONTINUED, () => {
                out.begin(0);
                this.node(type);
                const beforeName = out.break(name, 'fill', ' ');
                out.end();
                if (!value)
                    return;
                const isArray = value.kind === 'array';
                out.level(isArray ? -layout_CONTINUED : ifTaken(beforeName), () => {
                    if (!isArray)
                        out.break(value.first, 'fill', ' ');
                    this.node(value);
                });
            });
        });
    }
    method(node) {
        const { out } = this;
        const { generics, type, name, items, thrown } = node;
        this.modifiers(node, 'always');
        out.level(layout_CONTINUED, () => {
            out.begin(0);
            if (generics !== undefined) {
                out.level(layout_CONTINUED, () => out.break(generics + 1, 'together', ''));
            }
            const beforeType = type && generics !== undefined ? out.break(type.first, 'fill', ' ') : undefined;
            out.begin(ifTaken(beforeType));
            if (type)
                this.node(type);
            const beforeName = type && out.break(name, 'fill', ' ');
            out.end();
            out.end();
            out.level(ifTaken(beforeType, beforeName), () => {
                if (items[0])
                    out.break(items[0].first, 'fill', '');
                out.level(0, () => this.separated(items, 'together'));
                const [exception] = thrown;
                if (!exception)
                    return;
                out.break(exception.first - 1, 'fill', ' ');
                out.level(layout_CONTINUED, () => {
                    out.break(exception.first, 'fill', ' ');
                    this.separated(thrown, 'together');
                });
            });
        });
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/habits.ts

/**
 * Where no formatter is known: every line break stays, and a line that passes the margin gets one
 * more, before a parameter, an argument or a link of a chain.
 */
function layOutByHabit({ tokens, construct, own, style, indent, column }) {
    const places = new Set(nodesIn(construct).flatMap((node) => {
        if (node.kind !== 'call' && node.kind !== 'new' && node.kind !== 'method')
            return [];
        const link = node.kind === 'call' && node.target?.kind === 'call' ? [node.target.last + 1] : [];
        return [...link, ...node.items.map(({ first }) => first)];
    }));
    const layout = new Map();
    let [lineIndent, shift] = [indent, column - tokens.columnOf(construct.first)];
    let isWrapped = false;
    let best;
    let depth = 0;
    for (const token of own) {
        const text = tokens.text(token);
        if (token > construct.first && tokens.startsLine(token)) {
            ;
            [lineIndent, shift, best] = [tokens.columnOf(token), 0, undefined];
            isWrapped = tokens.text(token - 1) === ',' && depth === 1;
            layout.set(token, lineIndent);
        }
        else if (token > construct.first) {
            layout.set(token, tokens.file.text.slice(tokens.at(token - 1).end, tokens.at(token).start));
            if (places.has(token) && depth <= (best?.depth ?? Infinity))
                best = { token, depth };
        }
        depth += Number(text === '(') - Number(text === ')');
        if (!best || tokens.columnOf(token) + shift + text.length <= style.margin)
            continue;
        if (!isWrapped || best.depth > 1)
            lineIndent += 2 * style.unit;
        layout.set(best.token, lineIndent);
        [shift, isWrapped, best] = [lineIndent - tokens.columnOf(best.token), true, undefined];
    }
    return layout;
}

;// CONCATENATED MODULE: ./src/fixes/style/spacing.ts






/** The search for breaks recurses once for each line. Real statements have far fewer tokens. */
const MAX_TOKENS = 1500;
const ENGINES = {
    google: layOutAsGoogle,
    spring: layOutAsEclipse,
    eclipse: layOutAsEclipse,
    habits: layOutByHabit
};
/** Lays out one construct, moved right by `shift`. Undefined where it is beyond the engines. */
function spacingOf(tokens, construct, style, shift = 0) {
    const own = ownTokens(construct);
    const closers = new Set(syntax_blocksOf(construct).map(({ last }) => last));
    const inner = own.slice(1).filter((token) => !closers.has(token));
    const isPlain = own.every((token) => lineBreaksIn(tokens.text(token)) === 0) &&
        inner.every((token) => tokens.commentsBefore(token).every(({ text }) => text.startsWith('//')));
    if (construct.kind === 'opaque' || own.length > MAX_TOKENS || !isPlain)
        return undefined;
    const indent = tokens.indentOf(construct.first) + shift;
    const column = tokens.columnOf(construct.first) + shift;
    const layout = ENGINES[style.family]({ tokens, construct, own, style, indent, column });
    if (!layout)
        return undefined;
    const edits = [];
    for (const token of inner) {
        const wanted = layout.get(token) ?? tokens.spaceBefore(token);
        const gaps = tokens.gapsBefore(token);
        if (typeof wanted === 'string' && gaps.length > 1)
            return undefined;
        // A comment at the end of a line stays where it is.
        for (const gap of tokens.commentAfter(token - 1) ? gaps.slice(1) : gaps) {
            const keepsBlankLine = style.family !== 'google' || gaps.length > 1;
            const count = keepsBlankLine ? Math.max(lineBreaksIn(tokens.file.slice(gap)), 1) : 1;
            edits.push(...(typeof wanted === 'string'
                ? respace(tokens, gap, wanted)
                : breakLine(tokens, gap, style, count, wanted)));
        }
    }
    const shifts = new Map();
    for (const closer of closers) {
        const wanted = layout.get(closer);
        if (typeof wanted !== 'number')
            continue;
        if (!tokens.startsLine(closer))
            return undefined;
        shifts.set(closer, wanted - tokens.indentOf(closer));
    }
    const isWrapped = inner.some((token) => typeof layout.get(token) === 'number');
    return { edits, shifts, isWrapped };
}
/** Whether the construct stands as the style has it. */
function isSettled({ edits, shifts }) {
    return edits.length === 0 && [...shifts.values()].every((shift) => shift === 0);
}
/** Makes the gap `count` line ends and an indentation. */
function breakLine(tokens, gap, style, count, indent) {
    const old = tokens.file.slice(gap);
    const lineEnds = /^[^]*[\r\n]/.exec(old)?.[0] ?? '';
    const isSame = lineBreaksIn(old) === count;
    if (isSame && widthOf(old.slice(lineEnds.length)) === indent) {
        return [];
    }
    const tabs = style.usesTabs ? Math.floor(indent / TAB_WIDTH) : 0;
    const indentation = '\t'.repeat(tabs) + ' '.repeat(Math.max(indent - tabs * TAB_WIDTH, 0));
    const above = isSame ? lineEnds : newlineAt(tokens.file, gap.start).repeat(count);
    return respace(tokens, gap, above + indentation);
}
/** Leaves out the line ends that stay, so that the edit keeps off the line above. */
function respace({ file }, gap, text) {
    const old = file.slice(gap);
    if (old === text)
        return [];
    let kept = 0;
    for (const { index, 0: lineEnd } of text.matchAll(/\r\n?|\n/g)) {
        if (old.startsWith(text.slice(0, index + lineEnd.length)))
            kept = index + lineEnd.length;
    }
    return [{ start: gap.start + kept, end: gap.end, text: text.slice(kept) }];
}

;// CONCATENATED MODULE: ./src/fixes/style/find-style.ts






const RECOGNISED = [GOOGLE, SPRING, AOSP, SPRING_WITH_SPACES];
/** A formatter's releases differ a little, so one wrapped construct in this many may be off. */
const MATCHES_PER_MISS = 4;
/** The rest of a long file could add little to this many. */
const ENOUGH_MATCHES = 20;
/** Space at the end of a line, or two blank lines. */
const UNTIDY = /[ \t][\r\n]|(\r?\n){3}/;
/** The build's formatter if the file is indented for it, else one that the file shows, else habits. */
function findStyle(workspace, outline) {
    const { path } = outline.file;
    const indentation = indentationOf(outline);
    const [unit, usesTabs] = [widthOf(indentation), indentation.includes('\t')];
    const fits = (style) => style.unit === unit && style.usesTabs === usesTabs;
    const declared = declaredStyles(workspace, path).find(fits);
    if (declared)
        return declared;
    const margin = declaredMargin(workspace, path);
    const shown = RECOGNISED.filter(fits).find((style) => {
        const evidence = evidenceFor(outline, style);
        return evidence !== undefined && (evidence > 0 || (margin ?? style.margin) === style.margin);
    });
    return shown ?? { family: 'habits', margin: margin ?? usualMargin(unit), unit, usesTabs };
}
/** That of the first member of the first type. */
function indentationOf({ file, tokens, constructs }) {
    const member = constructs.find(({ first }) => tokens.text(first - 1) === '{');
    return (member && indentAt(file, tokens.at(member.first).start)) ?? '';
}
/** How many wrapped constructs the style explains, or undefined if the file speaks against it. */
function evidenceFor(outline, style) {
    const { tokens, constructs } = outline;
    if (!endsAs(tokens, constructs.at(-1)?.last ?? 0, style))
        return undefined;
    let [matches, misses] = [0, 0];
    for (const construct of withNested(constructs)) {
        if (outline.isExempt(construct, style))
            continue;
        if (!isPlaced(tokens, construct, style))
            return undefined;
        const spacing = spacingOf(tokens, construct, style);
        if (spacing && isSettled(spacing))
            matches += Number(spacing.isWrapped);
        else if (spacing && !hasSplitString(outline, construct))
            misses++;
        if (matches >= ENOUGH_MATCHES)
            break;
    }
    return misses * MATCHES_PER_MISS <= matches ? matches : undefined;
}
/** Spring's formatter puts a blank line before the brace that ends a class, and Google's none. */
function endsAs(tokens, brace, { family }) {
    if (tokens.text(brace - 1) === '{')
        return true;
    if (family === 'spring')
        return tokens.followsBlankLine(brace);
    return !tokens.followsBlankLine(brace) || tokens.commentsBefore(brace).length > 0;
}
function isPlaced(tokens, { kind, first }, { family, unit }) {
    if (tokens.gapsBefore(first).some((gap) => UNTIDY.test(tokens.file.slice(gap))))
        return false;
    if (/^(else|catch|finally)$/.test(tokens.text(first)) && tokens.text(first - 1) === '}') {
        return (tokens.startsLine(first) === (family === 'spring') || tokens.commentsBefore(first).length > 0);
    }
    if (kind === 'opaque' || tokens.text(first - 1) === '->')
        return true;
    return tokens.startsLine(first) && tokens.indentOf(first) % unit === 0;
}
/** google-java-format splits long strings in a second pass, whose indentation is its own. */
function hasSplitString(outline, construct) {
    return /"[\r\n]\s*\+ "/.test(outline.file.slice(outline.spanOf(construct)));
}

;// CONCATENATED MODULE: ./src/fixes/style/expression-reader.ts
/** Thrown to back out of a guess, and so made only once. */
const NOT_UNDERSTOOD = new Error('This syntax is not laid out');
const PRECEDENCE = new Map(['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'].flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level])));
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>>?)?=$/;
const PREFIXES = new Set(['!', '~', '+', '-', '++', '--']);
/**
 * Reads expressions and types from code that is known to be valid. Unlike the full parser it takes
 * any fragment, and is fast enough to run on each variant of each fix.
 */
class ExpressionReader {
    tokens;
    at = 0;
    constructor(tokens) {
        this.tokens = tokens;
    }
    expression() {
        const first = this.at;
        if (this.sees('{'))
            return { kind: 'array', items: this.values('{', '}'), ...this.since(first) };
        if (this.sees('@'))
            return this.annotation();
        const arrow = (this.sees('(') ? this.tokens.partner(first) : first) + 1;
        if (this.tokens.text(arrow) === '->')
            return this.lambda();
        const left = this.binary(0);
        if (this.take('?')) {
            const whenTrue = this.expression();
            this.expect(':');
            const items = [left, whenTrue, this.expression()];
            return { kind: 'conditional', items, ...this.since(first) };
        }
        if (!ASSIGNMENT.test(this.operator().text))
            return left;
        this.at = this.operator().next;
        return { kind: 'assignment', left, right: this.expression(), ...this.since(first) };
    }
    annotation() {
        const first = this.expect('@');
        const name = this.qualifiedName();
        const items = this.sees('(') ? this.values('(', ')') : [];
        return { kind: 'annotation', name, items, ...this.since(first) };
    }
    type() {
        const first = this.at;
        if (this.sees('@')) {
            this.annotation();
            return { kind: 'wrapper', inner: this.type(), ...this.since(first) };
        }
        if (this.take('?')) {
            if (!this.take('extends') && !this.take('super'))
                return { kind: 'name', first, last: first };
            return { kind: 'wildcard', inner: this.type(), ...this.since(first) };
        }
        const name = this.qualifiedName();
        const items = this.sees('<') ? this.list('<', '>', () => this.type()) : [];
        while (this.sees('[') && this.tokens.text(this.at + 1) === ']')
            this.at += 2;
        this.take('...');
        return { kind: 'type', name, items, ...this.since(first) };
    }
    list(open, close, item) {
        this.expect(open);
        const items = [];
        while (!this.take(close)) {
            items.push(item());
            if (!this.sees(close))
                this.expect(',');
        }
        return items;
    }
    /** Undefined, with nothing consumed, where the code is something else. */
    attempt(read) {
        const start = this.at;
        try {
            return read();
        }
        catch (error) {
            if (error !== NOT_UNDERSTOOD)
                throw error;
            this.at = start;
            return undefined;
        }
    }
    sees(text) {
        return this.tokens.text(this.at) === text;
    }
    take(text) {
        const isThere = this.sees(text);
        if (isThere)
            this.at++;
        return isThere;
    }
    expect(text) {
        this.insist(this.sees(text));
        return this.at++;
    }
    word() {
        this.insist(this.tokens.at(this.at).kind === 'word');
        return this.at++;
    }
    insist(condition) {
        if (!condition)
            throw NOT_UNDERSTOOD;
    }
    since(first) {
        return { first, last: this.at - 1 };
    }
    values(open, close) {
        return this.list(open, close, () => this.expression());
    }
    name() {
        return { kind: 'name', ...this.since(this.word()) };
    }
    qualifiedName() {
        let name = this.name();
        while (this.take('.')) {
            name = { kind: 'select', target: name, first: name.first, last: this.word() };
        }
        return name;
    }
    lambda() {
        const first = this.at;
        const parameter = () => this.attempt(() => this.parameter()) ?? this.name();
        const items = this.sees('(') ? this.list('(', ')', parameter) : [this.name()];
        this.expect('->');
        const body = this.sees('{') ? this.block() : this.expression();
        return { kind: 'lambda', items, body, ...this.since(first) };
    }
    /** Joins the tokens of `>>` and `>=`. */
    operator() {
        let [text, next] = [this.tokens.text(this.at), this.at + 1];
        while (text.endsWith('>') && /^[>=]$/.test(this.tokens.text(next))) {
            text += this.tokens.text(next++);
        }
        return { text, next };
    }
    binary(lowest) {
        const first = this.at;
        const level = () => PRECEDENCE.get(this.operator().text) ?? -1;
        let left = this.unary();
        for (let current = level(); current >= lowest; current = level()) {
            if (this.take('instanceof')) {
                const right = this.attempt(() => this.parameter()) ?? this.type();
                left = { kind: 'instanceof', left, right, ...this.since(first) };
                continue;
            }
            const items = [left];
            while (level() === current) {
                this.at = this.operator().next;
                items.push(this.binary(current + 1));
            }
            left = { kind: 'binary', items, ...this.since(first) };
        }
        return left;
    }
    unary() {
        const first = this.at;
        if (PREFIXES.has(this.tokens.text(first))) {
            this.at++;
            return { kind: 'wrapper', inner: this.unary(), ...this.since(first) };
        }
        const left = this.sees('(') ? this.attempt(() => this.castType()) : undefined;
        if (!left)
            return this.postfix(this.primary());
        const arrow = (this.sees('(') ? this.tokens.partner(this.at) : this.at) + 1;
        const right = this.tokens.text(arrow) === '->' ? this.lambda() : this.unary();
        return { kind: 'cast', left, right, ...this.since(first) };
    }
    castType() {
        this.expect('(');
        const type = this.type();
        this.expect(')');
        const { kind, text } = this.tokens.at(this.at);
        this.insist(kind === 'symbol' ? ['(', '!', '~'].includes(text) : text !== 'instanceof');
        return type;
    }
    primary() {
        const first = this.at;
        if (this.tokens.at(first).kind === 'literal') {
            return { kind: 'literal', first, last: this.at++ };
        }
        if (this.take('(')) {
            const inner = this.expression();
            return { kind: 'wrapper', inner, first, last: this.expect(')') };
        }
        if (this.take('new'))
            return this.creation(first);
        this.insist(!this.sees('switch'));
        const name = this.name();
        if (!this.sees('('))
            return name;
        return { kind: 'call', name: first, items: this.values('(', ')'), ...this.since(first) };
    }
    creation(first) {
        const type = this.type();
        if (this.sees('{'))
            return { kind: 'wrapper', inner: this.expression(), ...this.since(first) };
        if (this.sees('['))
            return { kind: 'wrapper', inner: type, ...this.since(first) };
        const items = this.values('(', ')');
        const body = this.sees('{') ? this.block() : undefined;
        return { kind: 'new', type, items, body, ...this.since(first) };
    }
    postfix(start) {
        const { first } = start;
        for (let target = start;;) {
            if (this.take('.')) {
                if (this.sees('<'))
                    this.list('<', '>', () => this.type());
                const name = this.word();
                target = this.sees('(')
                    ? { kind: 'call', target, name, items: this.values('(', ')'), ...this.since(first) }
                    : { kind: 'select', target, first, last: name };
            }
            else if (this.take('::')) {
                target = { kind: 'reference', target, first, last: this.word() };
            }
            else if (this.take('[')) {
                if (!this.sees(']'))
                    this.at++;
                target = { kind: 'wrapper', inner: target, first, last: this.expect(']') };
            }
            else if (this.take('++') || this.take('--')) {
                target = { kind: 'wrapper', inner: target, ...this.since(first) };
            }
            else {
                return target;
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/construct-reader.ts

const MODIFIERS = new Set('public protected private static final abstract default synchronized native transient volatile strictfp'.split(' '));
const WITH_VALUE = new Set(['return', 'throw', 'yield']);
const NEVER_LAID_OUT = new Set('package import class interface enum try catch finally do switch assert break continue'.split(' '));
/**
 * Splits code into constructs, which a formatter lays out one by one: a statement, a field, an
 * annotation of a method or type, a header up to its `{`, a `}`. Only those within an expression
 * are nested.
 */
function readConstructs(tokens) {
    return new ConstructReader(tokens).all();
}
class ConstructReader extends ExpressionReader {
    all() {
        const constructs = [];
        while (!this.sees(''))
            constructs.push(this.construct());
        return constructs;
    }
    block() {
        const first = this.expect('{');
        const constructs = [];
        for (let depth = 0; depth > 0 || !this.take('}');) {
            this.insist(!this.sees(''));
            depth -= Number(this.sees('}'));
            constructs.push(this.construct());
            depth += Number(this.tokens.text(this.at - 1) === '{');
        }
        return { kind: 'block', constructs, ...this.since(first) };
    }
    parameter() {
        const first = this.at;
        const [modifiers, type, name] = [this.modifiers(), this.type(), this.word()];
        return { kind: 'variable', modifiers, type, name, ...this.since(first) };
    }
    construct() {
        const word = this.tokens.text(this.at);
        if (NEVER_LAID_OUT.has(word) || word === 'case')
            return this.opaque();
        if (WITH_VALUE.has(word))
            return this.attempt(() => this.statement(1)) ?? this.opaque();
        if (['if', 'else', 'while', 'for'].includes(word)) {
            return this.attempt(() => this.clause()) ?? this.opaque();
        }
        return (this.attempt(() => this.variable()) ??
            this.attempt(() => this.annotationOnItsLine()) ??
            this.attempt(() => this.method()) ??
            this.attempt(() => this.statement(0)) ??
            this.opaque());
    }
    opaque() {
        const first = this.at;
        const isLabel = this.sees('case') || this.sees('default');
        const ends = isLabel ? [';', '{', ':', '->'] : [';', '{'];
        if (!this.take('}')) {
            while (!this.sees('') && !this.sees('}') && !ends.some((end) => this.take(end))) {
                this.at = this.sees('(') ? this.tokens.partner(this.at) : this.at + 1;
            }
        }
        return { kind: 'opaque', ...this.since(first) };
    }
    statement(keywords) {
        const first = this.at;
        this.at += keywords;
        this.insist(!this.sees('{') && !this.sees('@'));
        const inner = this.expression();
        return { kind: 'wrapper', inner, first, last: this.expect(';') };
    }
    clause() {
        const first = this.at;
        this.take('else');
        const isLoop = this.take('for');
        this.insist(isLoop || this.take('if') || this.take('while'));
        this.expect('(');
        const inner = isLoop ? this.initialised(':') : this.expression();
        this.expect(')');
        return { kind: 'wrapper', inner, first, last: this.expect('{') };
    }
    variable() {
        return { ...this.initialised('='), last: this.expect(';') };
    }
    initialised(operator) {
        const variable = this.parameter();
        const value = this.take(operator) ? this.expression() : undefined;
        return { ...variable, value, last: this.at - 1 };
    }
    annotationOnItsLine() {
        const annotation = this.annotation();
        this.insist(this.tokens.startsLine(this.at));
        return annotation;
    }
    method() {
        const first = this.at;
        const modifiers = this.modifiers();
        const generics = this.sees('<') ? this.at : undefined;
        for (let depth = 0; depth > 0 || this.sees('<'); this.at++) {
            this.insist(!this.sees(''));
            depth += Number(this.sees('<')) - Number(this.sees('>'));
        }
        this.insist(!this.sees('new') && !this.sees('record'));
        const type = this.tokens.text(this.at + 1) === '(' ? undefined : this.type();
        const name = this.word();
        const items = this.list('(', ')', () => this.parameter());
        const thrown = [];
        while (this.take(thrown.length === 0 ? 'throws' : ','))
            thrown.push(this.type());
        const last = this.expect(type && this.sees(';') ? ';' : '{');
        return { kind: 'method', modifiers, generics, type, name, items, thrown, first, last };
    }
    modifiers() {
        const modifiers = [];
        while (this.sees('@') || MODIFIERS.has(this.tokens.text(this.at))) {
            const first = this.at;
            modifiers.push(this.sees('@') ? this.annotation() : { kind: 'name', first, last: this.at++ });
        }
        return modifiers;
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/outline.ts




/** A file or a fragment of one, as the constructs that it is laid out by. */
class Outline {
    file;
    tokens;
    constructs;
    exempt = new Map();
    constructor(file) {
        this.file = file;
        this.tokens = new Tokens(file);
        this.constructs = readConstructs(this.tokens);
    }
    spanOf({ first, last }) {
        return { start: this.tokens.at(first).start, end: this.tokens.at(last).end };
    }
    /** The index of the last construct that starts at or before the offset, or -1. */
    indexAt(offset) {
        let [low, high] = [-1, this.constructs.length];
        while (high - low > 1) {
            const middle = (low + high) >> 1;
            if (this.tokens.at(this.constructs[middle]?.first ?? 0).start <= offset)
                low = middle;
            else
                high = middle;
        }
        return low;
    }
    /** Whether comments switch the formatter off for any of the construct. */
    isExempt(construct, { family }) {
        const own = this.spanOf(construct);
        const marker = family === 'google' ? /spotless:(on|off)/ : /(?:spotless|@formatter):(on|off)/;
        const spans = (0,collections/* cached */.PO)(this.exempt, family, () => switchedOff(this.file.text, marker));
        return spans.some(({ start, end }) => start < own.end && own.start < end);
    }
}
function switchedOff(text, marker) {
    const spans = [];
    for (const { kind, text: comment, start } of marker.test(text) ? lex(text) : []) {
        const state = kind === 'comment' ? marker.exec(comment)?.[1] : undefined;
        const open = spans.find(({ end }) => end === Infinity);
        if (state === 'off' && !open)
            spans.push({ start, end: Infinity });
        if (state === 'on' && open)
            open.end = start;
    }
    return spans;
}

;// CONCATENATED MODULE: ./src/fixes/style/draft.ts



/** A part of a file with some edits applied, which remembers what came from where. */
class Draft {
    part;
    file;
    placed = [];
    constructor(original, part, edits) {
        this.part = part;
        const distinct = new Map(edits.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
        const ordered = [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end || (0,collections/* compareText */.n6)(a.text, b.text));
        let [text, position] = ['', part.start];
        for (const edit of ordered) {
            text += original.text.slice(position, edit.start) + edit.text;
            position = edit.end;
            this.placed.push({ edit, start: text.length - edit.text.length, end: text.length });
        }
        this.file = original.withText(text + original.text.slice(position, part.end));
    }
    isTouched({ start, end }) {
        return this.placed.some((each) => each.start <= end && start <= each.end);
    }
    /** Where the character was in the file, unless an edit wrote it. */
    originOf(offset) {
        const before = this.placed.findLast(({ start }) => start <= offset);
        if (!before)
            return this.part.start + offset;
        return offset < before.end ? undefined : before.edit.end + offset - before.end;
    }
    /** Edits to the file that also make these to the draft. Undefined if more than space would change. */
    including(spacing) {
        const [before, after] = [this.file.text, applyEdits(this.file.text, spacing)].map((text) => JSON.stringify(lex(text).map((lexeme) => lexeme.text)));
        if (before !== after)
            return undefined;
        return clustersOf([...this.placed, ...spacing]).flatMap((cluster) => {
            const own = cluster.filter((each) => 'edit' in each);
            const spaces = cluster.filter((each) => 'text' in each);
            return spaces.length === 0 ? own.map(({ edit }) => edit) : [this.merge(own, spaces)];
        });
    }
    merge(own, spaces) {
        const start = Math.min(...[...own, ...spaces].map((each) => each.start));
        const end = Math.max(...[...own, ...spaces].map((each) => each.end));
        const within = spaces.map((each) => ({
            ...each,
            start: each.start - start,
            end: each.end - start
        }));
        const text = applyEdits(this.file.text.slice(start, end), within);
        const [first, last] = [own[0], own.at(-1)];
        if (first && last) {
            const role = own.some(({ edit }) => edit.role === 'change') ? 'change' : first.edit.role;
            const span = {
                start: first.edit.start - first.start + start,
                end: last.edit.end + end - last.end
            };
            return { ...span, text, role };
        }
        const distance = (each) => Math.max(each.start - end, start - each.end);
        const nearest = this.placed.reduce((a, b) => (distance(b) < distance(a) ? b : a));
        const origin = (0,collections/* required */.mw)(this.originOf(start));
        return { start: origin, end: origin + end - start, text, role: nearest.edit.role };
    }
}
/** Groups the spans that overlap or touch. */
function clustersOf(spans) {
    const clusters = [];
    let reach = -Infinity;
    for (const span of spans.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
        if (span.start > reach)
            clusters.push([]);
        clusters.at(-1)?.push(span);
        reach = Math.max(reach, span.end);
    }
    return clusters;
}

;// CONCATENATED MODULE: ./src/fixes/style/import-groups.ts


/**
 * The AOSP style has a group of imports for each top-level package, with the JDK's last. Where the
 * file keeps to that, an import from a new top-level package opens a group.
 */
function inAospGroup(outline, edit) {
    const { file, tokens, constructs } = outline;
    const root = /^import (\w+)\./.exec(edit.text)?.[1];
    const header = constructs.filter(({ first }) => /^(package|import)$/.test(tokens.text(first)));
    const plain = header.filter(({ first }) => tokens.text(first) === 'import' && tokens.text(first + 1) !== 'static');
    const roots = plain.map(({ first }) => tokens.text(first + 1));
    const isGrouped = plain.slice(1).every(({ first }, index) => {
        const order = compareRoots(roots[index] ?? '', tokens.text(first + 1));
        return order <= 0 && tokens.followsBlankLine(first) === order < 0;
    });
    if (root === undefined || roots.length === 0 || roots.includes(root) || !isGrouped)
        return [edit];
    const next = plain.find(({ first }) => compareRoots(root, tokens.text(first + 1)) < 0);
    const above = next ? header[header.indexOf(next) - 1] : plain.at(-1);
    if (!above)
        return [edit];
    const offset = nextLineStart(file, tokens.at(above.last).end);
    return [newlineAt(file, offset), edit.text].map((text) => ({
        ...edit,
        ...insertAt(offset, text)
    }));
}
function compareRoots(a, b) {
    const rank = (root) => Number(/^javax?$/.test(root)) - Number(/^(android|androidx|dalvik|libcore)$/.test(root));
    return rank(a) - rank(b) || (0,collections/* compareText */.n6)(a, b);
}

;// CONCATENATED MODULE: ./src/fixes/style/reflow.ts




/** The offsets of the tokens in constructs that our layout does not reproduce. */
function distrustedTokens(outline, constructs, style) {
    const { tokens } = outline;
    const isTrusted = (construct) => {
        const sharesLine = !tokens.startsLine(construct.first) || !tokens.startsLine(construct.last + 1);
        if (outline.isExempt(construct, style) || (style.family === 'habits' && sharesLine)) {
            return false;
        }
        const spacing = spacingOf(tokens, construct, style);
        return spacing !== undefined && isSettled(spacing);
    };
    const others = withNested(constructs).filter((construct) => !isTrusted(construct));
    return new Set(others.flatMap(ownTokens).map((token) => tokens.at(token).start));
}
/** The changes of white space that put what the draft's edits touch back into the style. */
function reflow(draft, style, distrusted) {
    const outline = new Outline(draft.file);
    const pass = new Reflow(draft, outline, style, distrusted);
    pass.sequence(outline.constructs, 0);
    return pass.isStuck ? [] : pass.edits;
}
class Reflow {
    draft;
    outline;
    style;
    distrusted;
    edits = [];
    /** A text block or a comment of several lines would have to move. */
    isStuck = false;
    tokens;
    constructor(draft, outline, style, distrusted) {
        this.draft = draft;
        this.outline = outline;
        this.style = style;
        this.distrusted = distrusted;
        this.tokens = outline.tokens;
    }
    sequence(constructs, shift) {
        for (const construct of constructs) {
            this.between(construct.first, shift);
            this.construct(construct, shift);
        }
    }
    construct(construct, shift) {
        const { draft, tokens } = this;
        if (shift === 0 && !draft.isTouched(this.outline.spanOf(construct)))
            return;
        const own = ownTokens(construct);
        const blocks = syntax_blocksOf(construct);
        const isTrusted = own.every((token) => !this.distrusted.has(draft.originOf(tokens.at(token).start) ?? -1));
        const spacing = isTrusted ? spacingOf(tokens, construct, this.style, shift) : undefined;
        if (spacing) {
            this.edits.push(...spacing.edits);
        }
        else {
            const inner = own.slice(1).filter((token) => !blocks.some(({ last }) => last === token));
            for (const token of inner)
                this.move(token, shift);
        }
        for (const block of blocks) {
            const moved = spacing?.shifts.get(block.last) ?? shift;
            this.sequence(block.constructs, moved);
            this.between(block.last, moved);
        }
    }
    /** Before a construct or a closing brace, where a removed statement may have left too much. */
    between(token, shift) {
        const { tokens, style } = this;
        const [gap, ...more] = tokens.gapsBefore(token);
        const isLeftOver = gap && more.length === 0 && token > 0 && this.draft.isTouched(gap);
        if (!isLeftOver || style.family === 'habits' || !tokens.startsLine(token)) {
            this.move(token, shift);
            return;
        }
        const isTight = style.family === 'google' &&
            tokens.text(token) === '}' &&
            !/^(else|catch|finally)$/.test(tokens.text(token + 1));
        const count = Math.min(lineBreaksIn(tokens.file.slice(gap)), isTight ? 1 : 2);
        this.edits.push(...(isTight && tokens.text(token - 1) === '{'
            ? respace(tokens, gap, '')
            : breakLine(tokens, gap, style, count, tokens.indentOf(token) + shift)));
    }
    /** Indents the token and the comments before it, where they start lines. */
    move(token, shift) {
        if (shift === 0)
            return;
        const { tokens } = this;
        const moving = [...tokens.commentsBefore(token), tokens.at(token)];
        this.isStuck ||= moving.some(({ text }) => lineBreaksIn(text) > 0);
        this.edits.push(...tokens.gapsBefore(token).flatMap((gap) => this.indent(gap, shift)));
    }
    indent(gap, shift) {
        const space = this.tokens.file.slice(gap);
        const count = lineBreaksIn(space);
        const indent = widthOf(space.replace(/^[^]*[\r\n]/, '')) + shift;
        return count === 0 ? [] : breakLine(this.tokens, gap, this.style, count, indent);
    }
}

;// CONCATENATED MODULE: ./src/fixes/style/new-lines.ts




/** spring-javaformat wraps comments sooner than code. */
const SPRING_COMMENT_MARGIN = 90;
const TAG_LINE = /^([ \t]*\* )(@param .*)/gm;
/**
 * Lays out whole lines that go between two constructs: a field, an annotation, a Javadoc tag. The
 * result depends on nothing else in the fix, so that two fixes which add one field still agree.
 */
function layOutNewLines(file, edit, style) {
    const newline = newlineAt(file, edit.start);
    if (/^[ \t]*(\*|@param )/.test(edit.text)) {
        const wrap = (_, star, tag) => wrapTag(star, tag, style).join(newline);
        return { ...edit, text: edit.text.replace(TAG_LINE, wrap) };
    }
    const draft = new Draft(file, edit, [edit]);
    const [{ text } = edit] = draft.including(reflow(draft, style, new Set())) ?? [];
    const isField = text.trimEnd().endsWith(';');
    const isSetApart = /^[\r\n]/.test(text) || text.endsWith(newline + newline);
    // google-java-format puts blank lines around a field whose annotations stand above it.
    const needsBlankLine = style.family === 'google' && isField && !isSetApart && lineBreaksIn(text) > 1;
    return { ...edit, text: needsBlankLine ? newline + text : text };
}
function wrapTag(star, tag, { family, margin }) {
    const isGoogle = family === 'google';
    const limit = family === 'spring' ? SPRING_COMMENT_MARGIN : margin;
    const [first = '', ...words] = tag.match(isGoogle ? /\S+/g : /\{@[^}]*\}|\S+/g) ?? [];
    const lines = [];
    let line = star + first;
    for (const word of words) {
        if (widthOf(`${line} ${word}`) <= limit) {
            line += ` ${word}`;
        }
        else {
            lines.push(line);
            line = star + (isGoogle ? '    ' : '') + word;
        }
    }
    return [...lines, line];
}

;// CONCATENATED MODULE: ./src/fixes/style/restyler.ts








/** Lays out the edits of one file's fixes, one fix at a time. */
class Restyler {
    outline;
    style;
    /** By construct, the edits that earlier fixes ended up with. */
    given = new Map();
    codeStart;
    constructor(outline, style) {
        this.outline = outline;
        this.style = style;
        const { constructs, tokens } = outline;
        const header = constructs.findLast(({ first }) => /^(package|import)$/.test(tokens.text(first)));
        this.codeStart = header ? tokens.at(header.last).end : -1;
    }
    restyle(edits) {
        const { outline, style } = this;
        const result = [];
        const inCode = [];
        for (const edit of edits) {
            const located = this.locate(edit);
            if (edit.role === 'import') {
                result.push(...(style === AOSP ? inAospGroup(outline, edit) : [edit]));
            }
            else if (edit.start < this.codeStart)
                result.push(edit);
            else if (this.addsLines(located))
                result.push(layOutNewLines(outline.file, edit, style));
            else
                inCode.push(located);
        }
        result.push(...clustersOf(inCode).flatMap((cluster) => this.restyleTogether(cluster)));
        return haveOverlap(result)
            ? [...edits]
            : result.sort((a, b) => a.start - b.start || a.end - b.end);
    }
    locate(edit) {
        const { outline } = this;
        const { constructs, tokens } = outline;
        let start = Math.max(outline.indexAt(edit.start), 0);
        // As in `} else if`, whose indentation is that of the brace.
        if (start > 0 && !tokens.startsLine((0,collections/* required */.mw)(constructs[start]).first))
            start--;
        const last = Math.max(outline.indexAt(edit.end), 0);
        const isPast = edit.end > outline.spanOf((0,collections/* required */.mw)(constructs[last])).end;
        return { edit, start, end: Math.min(last + Number(isPast), constructs.length - 1) };
    }
    addsLines({ edit }) {
        const { outline } = this;
        const around = outline.constructs[outline.indexAt(edit.start - 1)];
        return (edit.start === edit.end &&
            edit.start === lineAround(outline.file, edit.start).start &&
            /[\r\n]$/.test(edit.text) &&
            (!around || outline.spanOf(around).end <= edit.start));
    }
    restyleTogether(cluster) {
        const { outline, style } = this;
        const { file, tokens } = outline;
        const edits = cluster.map(({ edit }) => edit);
        const from = (0,collections/* required */.mw)(cluster[0]).start;
        const constructs = outline.constructs.slice(from, Math.max(...cluster.map(({ end }) => end)) + 1);
        const [{ first }, { last }] = [(0,collections/* required */.mw)(constructs[0]), (0,collections/* required */.mw)(constructs.at(-1))];
        if (!tokens.startsLine(first))
            return edits;
        const part = { start: first > 0 ? tokens.at(first - 1).end : 0, end: tokens.at(last + 1).start };
        const draft = new Draft(file, part, edits);
        const styled = draft.including(reflow(draft, style, distrustedTokens(outline, constructs, style)));
        // Two rules may each edit one header. Then the later fix gives way.
        const earlier = constructs.map((_, index) => (0,collections/* cached */.PO)(this.given, from + index, () => []));
        const clashes = (own) => earlier.flat().some((other) => haveOverlap([...own, other]));
        // If the plain edits clash too, the two fixes are alternatives, and are never applied together.
        const chosen = styled && (!clashes(styled) || clashes(edits)) ? styled : edits;
        for (const list of earlier)
            list.push(...chosen);
        return chosen;
    }
}

;// CONCATENATED MODULE: ./src/fixes/edits/house-style.ts







/** One for `edits` and one for `editsWithoutImports`, which are never mixed. */
const restylersOf = memoised((program, path) => {
    const { workspace } = program.types.locator;
    const [file] = readable(workspace, [path]);
    if (!file || hasAsciiEscapes(file.text))
        return [];
    const outline = new Outline(file);
    const style = findStyle(workspace, outline);
    return [new Restyler(outline, style), new Restyler(outline, style)];
});
/** The same fix, laid out as the team's formatter would. Only white space and import order differ. */
function inHouseStyle(program, fix) {
    const [withImports, withoutImports] = restylersOf(program, fix.path);
    const restyle = (edits, restyler) => (restyler && !haveOverlap(edits) ? restyler.restyle(edits) : edits);
    return {
        ...fix,
        edits: restyle(fix.edits, withImports),
        editsWithoutImports: restyle(fix.editsWithoutImports, withoutImports)
    };
}

;// CONCATENATED MODULE: ./src/java/sketch/type-locator.ts








const NONE = [];
const ESCAPED_LETTER = /\\u+(?!00[01])/;
const ANNOTATION_TYPE = /@\s*(\/[*/]|interface\b)/;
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
    mentioning = new Map();
    /** A name that is spelt with an escape shows only in the translated text. */
    translated = (0,collections/* lazy */.RZ)(() => {
        const paths = (0,blind_spots/* watch */.w)(() => this.workspace.filesMentioning('\\u')).value;
        const files = readable(this.workspace, paths);
        const escaped = files.filter((file) => ESCAPED_LETTER.test(file.text));
        return new word_search/* WordSearch */.b(escaped.map((file) => file.withText((0,sketch_sketch/* lexicalText */.KI)(file).text)));
    });
    /** By the simple name of an annotation, the annotation types that carry it. */
    annotationTypes = (0,collections/* lazy */.RZ)(() => {
        // An annotation whose file is unread is opaque where it is used.
        const files = (0,blind_spots/* watch */.w)(() => this.filesMentioning('interface')).value.filter((file) => (0,file_kinds/* isJavaPath */.E2)(file.path) && ANNOTATION_TYPE.test((0,sketch_sketch/* lexicalText */.KI)(file).text));
        const index = new Map();
        for (const type of files.flatMap((file) => (0,sketch_sketch/* sketchOf */.Mn)(file).types)) {
            for (const { name } of type.words.includes('interface') ? type.annotations : []) {
                (0,collections/* cached */.PO)(index, (0,sketch_sketch/* simpleName */.ct)(name), () => []).push(type);
            }
        }
        return index;
    });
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
                .filter((file) => (0,sketch_sketch/* sketchOf */.Mn)(file).packageName === packageName)
                .map((file) => file.path);
        });
    }
    /** The file beside `from` that declares a top-level type which is not named after it. */
    secondaryPathOf(name, from) {
        if (!/^\p{Lu}/u.test(name))
            return undefined;
        const folder = external_node_path_.posix.dirname(from.path);
        const siblings = (0,collections/* cached */.PO)(this.secondary, folder, () => {
            const files = readable(this.workspace, this.workspace.filesIn(folder).filter(file_kinds/* isJavaPath */.E2));
            // Only a file that seems to declare the name is worth a sketch.
            const declarations = files.flatMap((file) => Array.from((0,sketch_sketch/* lexicalText */.KI)(file).text.matchAll(DECLARATION), ([, declared]) => ({
                declared,
                file
            })));
            return (0,collections/* groupBy */.$z)(declarations, ({ declared }) => declared);
        });
        const { packageName } = (0,sketch_sketch/* sketchOf */.Mn)(from);
        return siblings
            .get(name)
            ?.find(({ file }) => (0,sketch_sketch/* sketchOf */.Mn)(file).packageName === packageName && (0,sketch_sketch/* topLevelNames */.s8)(file).includes(name))?.file.path;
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
            const name = (0,sketch_sketch/* simpleName */.ct)(written);
            const inScope = this.typesInScope(from).get(name) ?? NONE;
            const paths = this.pathsFor(written, from);
            if (paths.length === 0)
                return inScope;
            const files = readable(this.workspace, paths);
            const own = files.flatMap((file) => (0,sketch_sketch/* sketchOf */.Mn)(file).types.filter((type) => type.name === name));
            // A member type may be declared in a supertype of the class that it is reached through.
            const found = own.length > 0 ? own : files.flatMap((file) => this.typesInScope(file).get(name) ?? []);
            return (0,collections/* unique */.Am)([...found, ...inScope]);
        });
    }
    /** The type itself, and every type that it may inherit from. */
    withSupertypes(type) {
        const parentsOf = ({ supertypes, file }) => supertypes.flatMap((name) => this.sketchesFor(name, file));
        return (0,collections/* cached */.PO)(this.ancestries, type, () => [...(0,collections/* reachable */.Gq)([type], parentsOf)]);
    }
    /** The types that may extend this one directly. */
    subtypesOf({ name }) {
        const items = name === '' ? [] : this.filesMentioning(name);
        const types = items.flatMap((file) => ((0,file_kinds/* isJavaPath */.E2)(file.path) ? (0,sketch_sketch/* sketchOf */.Mn)(file).types : []));
        return types.filter(({ supertypes }) => supertypes.map(sketch_sketch/* simpleName */.ct).includes(name));
    }
    /** The file itself, and every file that a type in it may inherit from. */
    withSupertypeFiles(file) {
        const parentsOf = (each) => {
            const names = (0,collections/* unique */.Am)((0,sketch_sketch/* sketchOf */.Mn)(each).types.flatMap((type) => type.supertypes));
            return readable(this.workspace, names.flatMap((name) => this.pathsFor(name, each)));
        };
        return (0,collections/* cached */.PO)(this.families, file, () => [
            ...(0,collections/* reachable */.Gq)([file], (each) => (0,collections/* cached */.PO)(this.parents, each, () => parentsOf(each)))
        ]);
    }
    /** Includes Kotlin and Groovy files. */
    filesMentioning(word) {
        return (0,collections/* cached */.PO)(this.mentioning, word, () => {
            const paths = this.workspace.filesMentioning(word);
            const hidden = this.translated()
                .find(word)
                .map(({ path }) => path);
            const all = hidden.length > 0 ? (0,collections/* unique */.Am)([...paths, ...hidden]) : paths;
            return readable(this.workspace, all);
        });
    }
    /** These simple names of annotations, and those of the repository's own that carry one. */
    withComposed(annotations, includes = () => true) {
        return (0,collections/* reachable */.Gq)(annotations, (name) => (this.annotationTypes().get(name) ?? []).flatMap((type) => includes(type.file) ? type.name : []));
    }
    /** The named types that the file declares or may inherit. */
    typesInScope(file) {
        return (0,collections/* cached */.PO)(this.scopes, file, () => {
            const types = this.withSupertypeFiles(file).flatMap((each) => (0,sketch_sketch/* sketchOf */.Mn)(each).types);
            return (0,collections/* groupBy */.$z)(types.filter(({ name }) => name !== ''), ({ name }) => name);
        });
    }
    pathsFor(written, from) {
        const { imports, modules, packageName, types } = (0,sketch_sketch/* sketchOf */.Mn)(from);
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
            ...(modules.length > 0 ? this.workspace.filesNamed(`${first}.java`) : []),
            ...wildcards.flatMap((each) => locate(`${each.name}.${first}`)),
            ...(first === written ? [] : locate(written))
        ];
        const isSettled = JAVA_LANG.has(first) || this.pathsOf(packageName, first).length > 0;
        const beside = isSettled ? undefined : this.secondaryPathOf(first, from);
        return beside === undefined ? paths : [...paths, beside];
    }
}

;// CONCATENATED MODULE: ./src/analysis/suppressions.ts






/** Tells whether a comment or `@SuppressWarnings` silences the rule at a place in the file. */
function suppressionsIn(program, unit, rule) {
    const { file } = unit;
    const aliases = rule.aliases ?? [];
    const declarationsWith = (methods) => [
        ...unit.types.flatMap((type) => [type, ...type.fields, ...type.methods]),
        ...methods.flatMap(({ body }) => body.locals)
    ];
    const declarations = (0,collections/* lazy */.RZ)(() => declarationsWith(methodsOf(unit)));
    const names = ['bean-review', `bean-review:${rule.id}`, ...aliases];
    const silenced = declarationsWith(methodsMentioning(unit, 'SuppressWarnings')).filter(({ annotations }) => annotations
        .filter(({ type }) => program.types.is(type, 'java.lang.SuppressWarnings'))
        .flatMap((annotation) => elementsOf(writtenValue(annotation, ['value'])))
        .some((value) => names.includes(String(constantOf(program.types, value, () => undefined)))));
    const lines = new Set();
    for (const comment of unit.comments()) {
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
        const below = declarations().find((each) => file.lineAt(each.start) === endLine + 1);
        if (below)
            lines.add(file.lineAt(below.nameSpan.start));
        if (isIntellijs)
            for (const each of linesOfStatement(unit, endLine + 1))
                lines.add(each);
    }
    return (span) => {
        const { line, endLine } = file.locate(span);
        return lines.has(line) || lines.has(endLine) || silenced.some((each) => (0,source_file/* encloses */.t$)(each, span));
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
    history;
    program;
    constructor(workspace, parse, 
    /** Off only to show that the screen loses nothing. */
    isScreened = true, locator = new TypeLocator(workspace), history = () => false) {
        this.workspace = workspace;
        this.parse = parse;
        this.isScreened = isScreened;
        this.locator = locator;
        this.history = history;
        this.program = openProgram(locator, parse);
    }
    inspect(file, rules) {
        const unit = this.parse(file, this.workspace);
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
    /** For an edited file, in which even a body that no rule looks into has to parse. */
    inspectWhole(file, rules) {
        const unit = this.parse(file, this.workspace);
        if ('file' in unit)
            (0,deferred_body/* checkSyntax */.kp)(unit);
        return this.inspect(file, rules);
    }
    apply(rule, unit) {
        const { program } = this;
        const wasIntercepted = (call) => this.history(call, program, this.parse);
        const { file } = unit;
        const suppressions = (0,collections/* lazy */.RZ)(() => suppressionsIn(program, unit, rule));
        const isSuppressed = (span) => suppressions()(span);
        const possibleBeanCalls = () => this.isScreened
            ? [...screenOf(this.locator).calledBeanMethods(file).keys()]
                .flatMap((name) => callsNamed(unit, name))
                .sort(inSourceOrder)
            : callsIn(methodsOf(unit));
        const reports = rule.check({ program, unit, isSuppressed, wasIntercepted, possibleBeanCalls });
        // Nothing is reported on a file that does not parse.
        if (reports.length > 0)
            (0,deferred_body/* checkSyntax */.kp)(unit);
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
        const now = each === file ? after.inspectWhole(fixed, rules) : after.inspect(each, rules);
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
    const styled = new Map();
    const style = (fix) => (0,collections/* cached */.PO)(styled, fix, () => inHouseStyle(inspector.program, fix));
    const drafts = entries.map((entry) => ({
        entry,
        remedy: entry.remedy(),
        causes: entry.causes?.() ?? []
    }));
    /** Gives a fix in its final layout, if it holds. Fixes of one kind are checked together. */
    const checker = (fixesOf) => {
        const sound = (0,collections/* lazy */.RZ)(() => {
            const claims = new Map();
            for (const draft of drafts) {
                for (const fix of fixesOf(draft)) {
                    if (fix)
                        (0,collections/* cached */.PO)(claims, style(fix), () => []).push(draft.entry);
                }
            }
            return verifiedFixes(inspector, [...claims]);
        });
        return (fix) => (sound().has(style(fix)) ? style(fix) : undefined);
    };
    const safe = checker(({ remedy }) => (isFix(remedy) ? [remedy] : []));
    const unsafe = checker(({ remedy }) => (isFix(remedy) ? [] : [remedy.unsafeFix]));
    const alternative = checker(({ causes }) => causes.map(({ remedy }) => remedy));
    const diffs = new Map();
    const outcomeOf = ({ file }, remedy) => {
        if (isFix(remedy))
            return safe(remedy) ? { fix: safe(remedy) } : { withheld: FAILED_CHECK };
        if (!remedy.unsafeFix)
            return { withheld: remedy };
        const unsafeFix = unsafe(remedy.unsafeFix);
        if (!unsafeFix)
            return { withheld: FAILED_CHECK };
        const example = (0,collections/* cached */.PO)(diffs, unsafeFix, () => readableDiff(file, unsafeFix.edits));
        return { withheld: { ...remedy, unsafeFix, example } };
    };
    const fingerprints = fingerprintsOf(entries);
    return drafts.map(({ entry, remedy, causes }) => ({
        rule: entry.rule.id,
        level: entry.isDoubtful ? 'notice' : levelOf(entry),
        location: entry.file.locate(entry.span),
        ...entry.describe(),
        callee: entry.callee,
        fingerprint: (0,collections/* required */.mw)(fingerprints.get(entry)),
        ...outcomeOf(entry, remedy),
        causes: causes.map((cause) => ({
            location: cause.location,
            message: cause.message,
            // Only a comment at the cause has use for it, and it takes a proof and another parse.
            get remedy() {
                try {
                    return cause.remedy && alternative(cause.remedy);
                }
                catch (error) {
                    if (error instanceof deferred_body/* LateSyntaxError */.a8)
                        return undefined;
                    throw error;
                }
            }
        }))
    }));
}
/** Entries of one identity are told apart by their order in the file. */
function fingerprintsOf(entries) {
    return new Map([...(0,collections/* groupBy */.$z)(entries, (entry) => entry.identity).values()].flatMap((group) => group.map((entry, index) => {
        const hash = (0,external_node_crypto_.createHash)('sha256').update(`${entry.identity} ${index}`).digest('hex');
        return [entry, hash.slice(0, FINGERPRINT_LENGTH)];
    })));
}

;// CONCATENATED MODULE: ./src/spring/neighbourhood.ts





/**
 * Every file that can declare, inherit or call a bean method, found by following names outwards
 * from the word `Bean` and from libraries' base classes, and each closed configuration. In a
 * scan of a whole repository it spares most files even a sketch, and tells the screen what it found.
 */
function filesNearBeans(screen) {
    const { locator } = screen;
    const mentioning = (words) => (0,collections/* unique */.Am)([...words].flatMap((word) => locator.filesMentioning(word)));
    const { beanAnnotations, beanMethodNames } = screening();
    const heirs = [...beanMethodNames.keys()].flatMap((name) => mentioning([name]).filter((file) => mayUseMembers(file, name)));
    const usersOf = (file) => (0,sketch_sketch/* topLevelNames */.s8)(file).flatMap((name) => locator.filesMentioning(name).filter((user) => user !== file && mayUseMembers(user, name)));
    screen.learnBeanAnnotations(locator.withComposed(beanAnnotations));
    const beanTypes = new Set();
    const definers = (0,collections/* reachable */.Gq)([...mentioning(beanAnnotations), ...heirs], (file) => {
        if (!(0,file_kinds/* isJavaPath */.E2)(file.path))
            return [];
        const own = screen.typesWithBeans(file);
        for (const { name } of own)
            beanTypes.add(name);
        const isMark = (type) => screen.mayCarryBean(type, file);
        return own.length > 0 || (0,sketch_sketch/* sketchOf */.Mn)(file).types.some(isMark) ? usersOf(file) : [];
    });
    screen.learnBeanTypes(beanTypes);
    const near = (0,collections/* reachable */.Gq)(definers, (file) => (0,file_kinds/* isJavaPath */.E2)(file.path) && screen.mayHoldBeanClass(file) ? usersOf(file) : []);
    return new Set([...near, ...configurationFiles(screen).filter(mayHaveClosedClass)]);
}
/** Every file that names `@Configuration`, or an annotation that leads to it. */
function configurationFiles({ locator }) {
    const names = locator.withComposed(screening().configurationAnnotations);
    return (0,collections/* unique */.Am)([...names].flatMap((name) => locator.filesMentioning(name)));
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

;// CONCATENATED MODULE: ./src/analysis/sort-files.ts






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
        if (!(file instanceof source_file/* SourceFile */.sC))
            sorted.skipped.push(file);
        else if (near && !near.has(file))
            sorted.clean.push(...[path].filter(file_kinds/* isJavaPath */.E2));
        else if (!(0,file_kinds/* isJavaPath */.E2)(path)) {
            if (hasBeanAnnotation(file))
                sorted.skipped.push((0,file_kinds/* inOtherLanguage */.IG)(path));
        }
        else {
            // The parser can say what is wrong with a file whose tokens are amiss.
            const isBroken = (0,sketch_sketch/* mayBeBroken */.ml)(file) && hasBeanAnnotation(file);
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

;// CONCATENATED MODULE: ./src/analysis/analyse-files.ts








/** The findings in these files. The workspace's other files serve as evidence. */
async function analyse(workspace, paths, settings, options = {}) {
    const { isScreened = true } = options;
    const levels = enabledRules(settings);
    const rules = [...levels.keys()];
    const targets = paths.filter(settings.includes).sort(collections/* compareText */.n6);
    const sorted = sortFiles(workspace, targets, rules, options);
    const empty = { findings: [], suppressed: 0, sources: new Map() };
    if (sorted.candidates.length === 0) {
        return { ...empty, analysed: sorted.clean, skipped: sorted.skipped };
    }
    return withParser((parse) => {
        const { locator } = sorted;
        const inspector = new Inspector(workspace, parse, isScreened, locator, options.wasIntercepted);
        return inspectAll(inspector, sorted, levels, options);
    });
}
function inspectAll(inspector, sorted, levels, { onProgress }) {
    const rules = [...levels.keys()];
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
    const sources = new Map(readable(inspector.workspace, new Set(mentioned)).map((file) => [file.path, file]));
    skipped.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    return { findings, analysed: analysed.sort(collections/* compareText */.n6), skipped, suppressed, sources };
}
function enabledRules({ levels }) {
    return new Map(RULES.flatMap((rule) => {
        const level = levels.get(rule.id) ?? rule.defaultLevel;
        return level === 'off' ? [] : [[rule, level]];
    }));
}
/** One file that defeats the analysis must not cost the others their review. */
function guarded(file, work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof DamagedInstallation)
            throw error;
        return { path: file.path, reason: `its analysis failed (${String(error)})` };
    }
}

;// CONCATENATED MODULE: ./src/analysis/affected-files.ts








/** `boolean PROXY = !FAST;`, and an annotation's `boolean proxy() default false;` */
const BOOLEANS = /\bboolean\s+[\p{L}\p{N}_$]+\s*(=|\(\)\s*default)[^;]*/gu;
const SET_BY_CONSTANT = /\bproxyBeanMethods\s*=(?!\s*(true|false)\s*[,)])/;
/** The supertypes and users of each class whose way of being proxied the change may have altered. */
function affectedFiles(head, changes) {
    const locator = new TypeLocator(head);
    const screen = screenOf(locator);
    const usersOf = (file) => (0,sketch_sketch/* topLevelNames */.s8)(file)
        .flatMap((name) => locator.filesMentioning(name))
        .filter(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path));
    return changes.flatMap(({ path, status, readBefore }) => {
        const [file] = readable(head, [path].filter(file_kinds/* isJavaPath */.E2));
        if (!file)
            return [];
        // Any annotation may have gained or lost one of Spring's.
        const decidesModes = file.text.includes('@interface') ||
            (hasConstants(file) && usersOf(file).some(mayReadModeFromConstant));
        if (!decidesModes && screen.typesWithBeans(file).length === 0)
            return [];
        const before = status === 'added' ? undefined : readBefore();
        if (before instanceof source_file/* SourceFile */.sC && !altersProxying(screen, before, file))
            return [];
        const users = status === 'added' ? [] : usersOf(file);
        // An annotation or a constant decides for the classes that use it, which others call in turn.
        const passesOn = (user) => screen.typesWithBeans(user).length > 0 || user.text.includes('@interface');
        const decided = decidesModes ? users.filter(passesOn).flatMap(usersOf) : [];
        return [file, ...users, ...decided]
            .flatMap((each) => locator.withSupertypeFiles(each))
            .map((each) => each.path);
    });
}
function hasConstants({ text }) {
    return /\b(interface|static\s+final|final\s+static)\b/.test(text) && text.search(BOOLEANS) >= 0;
}
function mayReadModeFromConstant({ text }) {
    return SET_BY_CONSTANT.test(text) || (text.includes('@interface') && text.includes('AliasFor'));
}
/** Whether a class's header changed, or that of a method which other files may already call. */
function altersProxying(screen, before, after) {
    const traits = (file) => {
        const named = (0,sketch_sketch/* sketchOf */.Mn)(file).types.filter(({ name }) => name !== '');
        const headers = named.map(({ annotations, words, supertypes }) => [
            annotations,
            words,
            supertypes
        ]);
        return JSON.stringify([headers, file.text.match(BOOLEANS)]);
    };
    const header = ({ annotations, words }) => JSON.stringify([annotations, words]);
    const old = (0,collections/* groupBy */.$z)((0,sketch_sketch/* sketchedMethods */.wQ)(before), (method) => method.name);
    const isRedeclared = (0,sketch_sketch/* sketchedMethods */.wQ)(after).some((method) => {
        const versions = old.get(method.name);
        // A new post-processor can cost the class its proxy.
        return versions
            ? !versions.map(header).includes(header(method))
            : mayReturnEarlyPostProcessor(screen, method, after);
    });
    return isRedeclared || traits(before) !== traits(after);
}

;// CONCATENATED MODULE: ./src/analysis/introduced.ts






/** Analyses the merge base as well, to see which findings it lacks. */
async function introducedBy(base, findings, settings) {
    if (findings.every(({ location }) => base.isAdded(location.path)))
        return new Set(findings);
    const rules = [...enabledRules(settings).keys()];
    return withParser((parse) => newTo(base, base.inspectorWith(parse), rules, findings));
}
function newTo(base, inspector, rules, findings) {
    const introduced = [...(0,collections/* groupBy */.$z)(findings, ({ location }) => location.path)].flatMap(([path, current]) => {
        const before = base.fileBefore(path);
        const inspection = before && inspector.inspect(before, rules);
        const old = inspection && 'entries' in inspection ? inspection.entries : [];
        const known = new Set(fingerprintsOf(old).values());
        const unmatched = current.filter(({ fingerprint }) => !known.delete(fingerprint));
        // Renaming the class or the caller changes a fingerprint, but does not make a finding new.
        const [now] = readable(base.head, [path]);
        const orphans = [...fingerprintsOf(old)].filter(([entry, fingerprint]) => known.has(fingerprint) && !(now && stillHasCaller(now, entry)));
        const spare = (0,collections/* groupBy */.$z)(orphans, ([entry]) => `${entry.rule.id} ${entry.callee}`);
        return unmatched.filter(({ rule, callee }) => !spare.get(`${rule} ${callee}`)?.pop());
    });
    return new Set(introduced);
}
function stillHasCaller(file, { type, caller }) {
    const { packageName, types } = (0,sketch_sketch/* sketchOf */.Mn)(file);
    const same = types.filter(({ name }) => name === type.name && packageName === type.scope.unit.packageName);
    const isMethod = type.methods.some(({ name, kind }) => kind === 'method' && name === caller);
    return same.some(({ methods }) => !isMethod || methods.some(({ name }) => name === caller));
}

;// CONCATENATED MODULE: ./src/analysis/merge-base.ts








/** The repository as it was before a change. Nothing is read until it is asked for. */
class MergeBase {
    head;
    changes;
    inspectors = new WeakMap();
    added;
    state = (0,collections/* lazy */.RZ)(() => {
        const edits = new Map(this.changes.map(({ path }) => [path, undefined]));
        const previousPaths = new Map(this.changes.map(({ path, previousPath }) => [path, previousPath ?? path]));
        for (const change of this.changes.filter(({ status }) => status !== 'added')) {
            const before = change.readBefore();
            if (before instanceof source_file/* SourceFile */.sC)
                edits.set(before.path, before);
            // Without the old text, nothing in the file is known to be new.
            else if (change.status !== 'removed') {
                edits.delete(change.path);
                previousPaths.delete(change.path);
            }
        }
        return { workspace: new EditedWorkspace(this.head, edits), previousPaths };
    });
    constructor(head, changes) {
        this.head = head;
        this.changes = changes;
        this.added = new Set(changes.filter(({ status }) => status === 'added').map(({ path }) => path));
    }
    isAdded(path) {
        return this.added.has(path);
    }
    /** What a file of the head used to be. */
    fileBefore(path) {
        if (this.isAdded(path))
            return undefined;
        const { workspace, previousPaths } = this.state();
        return readable(workspace, [previousPaths.get(path) ?? path])[0];
    }
    inspectorWith(parse) {
        return (0,collections/* cached */.PO)(this.inspectors, parse, () => new Inspector(this.state().workspace, parse));
    }
    /** Whether the very same call, in the same method and to the same method, went through a proxy. */
    wasIntercepted(call, head, parse) {
        const file = this.fileBefore(call.scope.unit.file.path);
        if (!file)
            return false;
        const { program } = this.inspectorWith(parse);
        const unit = program.types.unitOf(file);
        const [caller, callee] = [callerOf(call), beanCallOf(head, call)?.bean.method];
        const old = (unit ? callsNamed(unit, call.name) : []).find((each) => {
            const other = callerOf(each);
            const isInSamePlace = each.start - other.start === call.start - caller.start;
            return (isInSamePlace &&
                other.owner.qualifiedName === caller.owner.qualifiedName &&
                isUnchanged(other, caller));
        });
        const before = old && beanCallOf(program, old);
        return !!before && !before.bypass && !!callee && isUnchanged(before.bean.method, callee);
    }
}
function callerOf({ scope }) {
    return (0,declarations/* enclosingMethods */.zP)(scope.method).at(-1) ?? scope.method;
}
function isUnchanged(before, after) {
    const textOf = (method) => method.owner.scope.unit.file.slice(method);
    return (0,unwritten/* isWritten */.QH)(before) && (0,unwritten/* isWritten */.QH)(after) && textOf(before) === textOf(after);
}

;// CONCATENATED MODULE: ./src/analysis/analyse-change.ts






/** Analyses the changed files, and the untouched ones in which the change can cause a finding. */
async function analyseChange(head, changes, settings) {
    const present = changes.filter(({ path, status }) => status !== 'removed' && (0,file_kinds/* isSourcePath */.pL)(path));
    const touched = new Set(present.map(({ path }) => path));
    const affected = affectedFiles(head, present.filter(({ path }) => settings.includes(path)));
    const base = new MergeBase(head, changes);
    const analysis = await analyse(head, (0,collections/* unique */.Am)([...touched, ...affected]), settings, {
        wasIntercepted: (call, program, parse) => base.wasIntercepted(call, program, parse)
    });
    const introduced = await introducedBy(base, analysis.findings, settings);
    const isRelevant = (finding) => touched.has(finding.location.path) ||
        (introduced.has(finding) && finding.causes.some(({ location }) => touched.has(location.path)));
    return {
        ...analysis,
        findings: analysis.findings.filter(isRelevant),
        introduced
    };
}

;// CONCATENATED MODULE: ./src/analysis/fix-all.ts





/** One fix can clear the way for another, as when it removes a call from another file. */
const MAX_ROUNDS = 50;
/** Applies fixes in memory until there are none left. A file's unsafe ones wait for its safe ones. */
async function fixAll(workspace, first, reanalyse, { withUnsafe = false } = {}) {
    const files = new Map();
    let analysis = first;
    let cured = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const fixable = analysis.findings.filter(({ fix, withheld }) => fix ?? (withUnsafe && withheld?.unsafeFix));
        if (fixable.length === 0)
            break;
        const parse = await loadParser();
        for (const [path, findings] of (0,collections/* groupBy */.$z)(fixable, (finding) => finding.location.path)) {
            const hasSafe = findings.some(({ fix }) => fix);
            const fixOf = ({ fix, withheld }) => hasSafe ? fix : withheld?.unsafeFix;
            const fixes = (0,collections/* unique */.Am)(findings.flatMap((finding) => fixOf(finding) ?? []));
            const applied = new Set(hasSafe ? withoutOverlap(fixes) : fix_all_apart(fixes));
            const file = (0,collections/* required */.mw)(analysis.sources.get(path));
            files.set(path, withFixes(file, [...applied], parse, workspace));
            cured += findings.map(fixOf).filter((fix) => fix && applied.has(fix)).length;
        }
        analysis = await reanalyse(new EditedWorkspace(workspace, new Map(files)));
    }
    return { files, cured, analysis };
}
function withoutOverlap(fixes) {
    return haveOverlap(fixes.flatMap((fix) => fix.edits)) ? fixes.slice(0, 1) : fixes;
}
/** Each unsafe fix was written without regard to the others, so two may change one method. */
function fix_all_apart(fixes) {
    const extentOf = ({ editsWithoutImports: edits }) => ({
        start: Math.min(...edits.map(({ start }) => start)),
        end: Math.max(...edits.map(({ end }) => end))
    });
    const taken = [];
    for (const fix of fixes.toSorted((a, b) => extentOf(a).start - extentOf(b).start)) {
        const previous = taken.at(-1);
        if (!previous || extentOf(previous).end < extentOf(fix).start)
            taken.push(fix);
    }
    return withoutOverlap(taken);
}
/** Fixes may together orphan an import that none does alone. */
function withFixes(file, fixes, parse, workspace) {
    const edits = fixes.flatMap((fix) => fix.edits);
    const unit = fixes.length > 1 ? parse(file, workspace) : undefined;
    const isTouched = (removal) => edits.some(({ start, end }) => start < removal.end && removal.start < end);
    const removals = unit && 'file' in unit ? unusedImportEdits(unit, edits).filter((each) => !isTouched(each)) : [];
    const all = [...edits, ...removals];
    return file.withText(applyEdits(file.text, haveOverlap(all) ? edits : all));
}

;// CONCATENATED MODULE: ./src/review/commentable-file.ts



/** A file at the head together with its diff: where comments and suggestions can go. */
class CommentableFile {
    file;
    diff;
    /** The same offsets, with lines as git sees them: a lone CR ends none. */
    lines;
    constructor(file, diff) {
        this.file = file;
        this.diff = diff;
        this.lines = new source_file/* SourceFile */.sC(file.path, file.text.replace(/\r(?!\n)/g, '\0'));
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
    followsRemoval(span) {
        return this.diff?.followsRemoval(this.rangeOf(span).first) ?? false;
    }
    get takesComments() {
        return this.diff?.takesComments ?? false;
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
    textOf(range) {
        return this.file.slice(this.spanOf(range));
    }
    /** The lines that replace the range. */
    suggest(range, edits) {
        const text = editedSlice(this.file.text, this.spanOf(range), edits).replaceAll('\r\n', '\n');
        return text === '' ? [] : text.replace(/\n$/, '').split('\n');
    }
    spanOf({ first, last }) {
        return { start: this.lines.lineSpan(first).start, end: this.lines.lineSpan(last + 1).start };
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
        return (0,collections/* cached */.PO)(this.files, path, () => new CommentableFile((0,collections/* required */.mw)(this.analysis.sources.get(path)), this.diffOf(path)));
    }
    addsLineOf({ location }) {
        return this.file(location.path).isAdded(location);
    }
    /** The changed place that brought the finding about. */
    causeOf(finding) {
        if (!this.analysis.introduced.has(finding))
            return undefined;
        const { causes } = finding;
        return (causes.find(({ location }) => this.file(location.path).isChanged(location)) ??
            // An annotation that is commented out or replaced is no longer part of what it stood on.
            (this.addsLineOf(finding)
                ? undefined
                : causes.find(({ location }) => this.file(location.path).followsRemoval(location))));
    }
}

;// CONCATENATED MODULE: ./src/analysis/file-change.ts

/** The change as a workspace sees it: a file that is renamed into it or out of it comes or goes. */
function withinWorkspace(change) {
    const { path, previousPath = path } = change;
    if ((0,file_kinds/* isWorkspacePath */.P9)(path)) {
        return (0,file_kinds/* isWorkspacePath */.P9)(previousPath) ? change : { path, status: 'added' };
    }
    return (0,file_kinds/* isWorkspacePath */.P9)(previousPath) ? { path: previousPath, status: 'removed' } : undefined;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/parse.js
var parse = __webpack_require__(3857);
;// CONCATENATED MODULE: ./src/review/hunks.ts




/** Comparing takes time by the square of the lines that differ. */
const MAX_CHANGED_LINES = 5000;
/** One file's hunks, seen from the head's side. */
class Hunks {
    takesComments;
    shown = new Map();
    removedAbove = new Map();
    endsWithNewline = true;
    /** Undefined for a patch that does not add up, which then counts as missing. */
    static parse(patch) {
        try {
            const hunks = (0,parse/* parsePatch */.i)(patch ?? '').flatMap((file) => file.hunks);
            return hunks.length > 0 ? new Hunks(hunks, true) : undefined;
        }
        catch {
            return undefined;
        }
    }
    /** Stands in for a patch that GitHub did not send. */
    static between(before, after) {
        const options = { context: 3, stripTrailingCr: true, maxEditLength: MAX_CHANGED_LINES };
        const patch = (0,create/* structuredPatch */.YB)('', '', before.text, after.text, undefined, undefined, options);
        return patch && new Hunks(patch.hunks, false);
    }
    constructor(hunks, 
    /** GitHub refuses a new comment on a file whose diff it does not show. */
    takesComments) {
        this.takesComments = takesComments;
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
    /** Whether the line is shown, below a line that its hunk removes. */
    followsRemoval(line) {
        for (let above = line; this.shows(above); above--)
            if (this.removedAbove.has(above))
                return true;
        return false;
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
        return new source_file/* SourceFile */.sC(path, lines
            .slice(0, -1)
            .join('\n')
            .replace(/^\ufeff/, ''), head.encoding);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/workspace/git.ts


class GitError extends Error {
}
/** Paths are taken literally, never as patterns. */
const OPTIONS = ['--literal-pathspecs', '-c', 'core.fsmonitor=false'];
/** Newer versions of git heed the first, and the second leaves older ones no way to fetch. */
const OFFLINE = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };
/** Runs git without a shell. */
function git(folder, args, input = '', env = process.env) {
    try {
        return (0,external_node_child_process_.execFileSync)('git', [...OPTIONS, ...args], {
            cwd: folder,
            maxBuffer: Infinity,
            input,
            env,
            stdio: 'pipe'
        });
    }
    catch (error) {
        const { stderr, message } = error;
        throw new GitError(`git ${args[0] ?? ''} failed: ${String(stderr ?? message).trim()}`);
    }
}
/** In a partial clone, git would fetch whatever a command lacks. */
function gitOffline(folder, args, input = '') {
    return git(folder, args, input, { ...process.env, ...OFFLINE });
}
/** For commands run with `-z`. */
function fieldsOf(output) {
    return output.toString().split('\0').slice(0, -1);
}
function gitFields(folder, args) {
    return fieldsOf(git(folder, args));
}
/** The same without a fetch, while the caller goes on. */
async function gitFieldsLater(folder, args) {
    const options = { cwd: folder, maxBuffer: Infinity, env: { ...process.env, ...OFFLINE } };
    return fieldsOf((await (0,external_node_util_.promisify)(external_node_child_process_.execFile)('git', [...OPTIONS, ...args], options)).stdout);
}
/** The bytes of each object, named by its id or as `commit:path`, as far as one run of git can give them. */
function gitBlobs(folder, names) {
    // A request is a line.
    const plain = names.filter((name) => !/[\r\n]/.test(name));
    const output = git(folder, ['cat-file', '--batch'], plain.map((name) => `${name}\n`).join(''));
    const blobs = new Map();
    let at = 0;
    for (const name of plain) {
        const start = output.indexOf('\n', at) + 1;
        const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('latin1', at, start)) ?? [];
        at = size === undefined ? start : start + Number(size) + 1;
        if (type === 'blob')
            blobs.set(name, output.subarray(start, at - 1));
    }
    return blobs;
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
function readLocalChange(target, ref) {
    const { root, workspace } = target;
    const base = mergeBase(root, ref);
    const untracked = new Set(target.untracked ?? gitFields(root, ['ls-files', '-z', '--others', '--exclude-standard']));
    const oldPaths = [];
    const oldFiles = (0,collections/* lazy */.RZ)(() => gitBlobs(root, oldPaths.map((path) => `${base}:${path}`)));
    const change = (status, path, previousPath) => {
        const listed = withinWorkspace({ status, path, previousPath });
        const old = previousPath ?? path;
        if (listed && listed.status !== 'added')
            oldPaths.push(old);
        const readBefore = (0,collections/* lazy */.RZ)(() => source_file/* SourceFile */.sC.decode(old, oldFiles().get(`${base}:${old}`) ?? git(root, ['cat-file', 'blob', `${base}:${old}`])));
        return listed ? [{ ...listed, readBefore }] : [];
    };
    const changes = [...untracked].flatMap((path) => change('added', path));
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
            changes.push(...change('modified', fields.pop() ?? '', path));
        else {
            changes.push(...change(status === 'A' ? 'added' : status === 'D' ? 'removed' : 'modified', path));
        }
    }
    const files = new Map(changes.map((each) => [each.path, each]));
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
        return file && Hunks.parse(patchOf(file));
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
    const { files, cured, analysis } = await fixAll(target.workspace, before, check, {
        withUnsafe: options.unsafeFixes
    });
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

;// CONCATENATED MODULE: ./src/cli/options.ts



const FORMATS = ['text', 'json', 'sarif', 'markdown'];
const FLAGS = {
    diff: { type: 'string' },
    fix: { type: 'boolean', default: false },
    'unsafe-fixes': { type: 'boolean', default: false },
    unproxy: { type: 'boolean', default: false },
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
  --unsafe-fixes    With --fix: also apply those that are not proved safe
  --unproxy         Set proxyBeanMethods = false wherever that is proved safe,
                    rewriting the calls that rely on the proxy
  --dry-run         With --fix or --unproxy: print a patch and change nothing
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
With --unproxy it is 0 even if classes were left proxied.
`;
function parseOptions(args) {
    const { values, positionals } = options_split(args);
    if (values.unproxy) {
        const rival = ['fix', 'unsafe-fixes', 'diff'].find((flag) => values[flag]);
        if (rival)
            throw new UsageError(`--unproxy cannot be combined with --${rival}.`);
        oneOf('With --unproxy, --format', values.format, ['text', 'json']);
    }
    const include = values.include?.join('\n') ?? '';
    return {
        paths: positionals.length > 0 ? positionals : ['.'],
        diff: values.diff,
        fix: values.fix,
        unsafeFixes: values['unsafe-fixes'],
        unproxy: values.unproxy,
        dryRun: values['dry-run'],
        format: oneOf('--format', values.format, FORMATS),
        failOn: oneOf('--fail-on', values['fail-on'], FAIL_ON),
        settings: {
            levels: parseRuleLevels('--rules', values.rules?.join() ?? ''),
            includes: pathFilter(include, values.exclude?.join('\n') ?? '')
        },
        include,
        help: values.help,
        version: values.version
    };
}
function options_split(args) {
    try {
        return (0,external_node_util_.parseArgs)({ args: [...args], options: FLAGS, allowPositionals: true });
    }
    catch (error) {
        throw new UsageError(`${error.message.split('. ')[0] ?? ''}. See bean-review --help.`);
    }
}

;// CONCATENATED MODULE: ./src/cli/output.ts

function warn(stderr, message) {
    stderr.write(`bean-review: warning: ${logSafe(message)}\n`);
}

// EXTERNAL MODULE: ./src/workspace/reading-thread.ts
var reading_thread = __webpack_require__(2270);
;// CONCATENATED MODULE: ./src/analysis/prepare-scan.ts




/** While another thread reads a large repository, does what a scan of it is all but sure to need. */
async function prepareScan(order, start) {
    const reading = (0,reading_thread/* readOnThread */.O)(start, order, (file) => {
        const mayMatter = ['@Bean', '@interface'].some((mark) => file.content.includes(mark));
        if (mayMatter && (0,file_kinds/* isJavaPath */.E2)(file.path))
            (0,sketch_sketch/* sketchOf */.Mn)(file);
    });
    const [files] = await Promise.all([reading, loadParser()]);
    return files;
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/workspace/folder-listing.ts
// Which files a folder on disk has, less those that `.gitignore` names.






const LIST = ['ls-files', '-z', '-t'];
/** A line of `git ls-files -t`. Only `--stage` adds the mode, hash and stage. */
const ENTRY = /^(\S) (?:(\d{6}) ([\da-f]+) \d\t)?(.*)$/s;
const [GITLINK, SYMBOLIC_LINK] = ['160000', '120000'];
const [DELETED, UNTRACKED, SKIP_WORKTREE] = ['R', '?', 'S'];
/**
 * Git also knows the global excludes, and the files that are tracked in spite of a pattern. It has
 * the tracked files at once, and takes ten times as long to see how the folder differs.
 */
function listFolder(root) {
    const tracked = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, '.git')) ? trackedIn(root) : undefined;
    if (!tracked) {
        const listing = walk(root, '');
        return { likely: () => listing.paths, final: Promise.resolve(listing) };
    }
    const final = gitFieldsLater(root, [...LIST, '--others', '--deleted', '--exclude-standard']).then((differences) => listingOf(root, [...tracked, ...differences.map(entryOf)]), () => listingOf(root, [...tracked, ...untrackedByWalking(root, tracked)]));
    const isPlain = ({ tag, mode }) => tag !== SKIP_WORKTREE && mode !== GITLINK;
    return { likely: () => (0,collections/* unique */.Am)(tracked.filter(isPlain).map(({ path }) => path)), final };
}
function trackedIn(root) {
    try {
        return fieldsOf(gitOffline(root, [...LIST, '--cached', '--stage'])).map(entryOf);
    }
    catch (error) {
        if (error instanceof GitError)
            return undefined;
        throw error;
    }
}
function untrackedByWalking(root, tracked) {
    const known = new Set(tracked.map(({ path }) => path));
    const { paths, links } = walk(root, '');
    return [...paths, ...links]
        .filter((path) => !known.has(path))
        .map((path) => ({ tag: UNTRACKED, id: '', path }));
}
function entryOf(line) {
    const [, tag, mode, id = '', path = ''] = ENTRY.exec(line) ?? [];
    return { tag, mode, id, path };
}
function listingOf(root, entries) {
    const pathsOf = (some) => (0,collections/* unique */.Am)(some.map(({ path }) => path));
    // An untracked repository is listed as its folder.
    const isRepository = ({ mode, path }) => mode === GITLINK || path.endsWith('/');
    const isLink = ({ tag, mode, path }) => tag === UNTRACKED ? (statOf(root, path)?.isSymbolicLink() ?? false) : mode === SYMBOLIC_LINK;
    const files = entries.filter((entry) => !isRepository(entry) && ((0,file_kinds/* isWorkspacePath */.P9)(entry.path) || isLink(entry)));
    // The mark only keeps git from looking at a file, which may well be on disk.
    const sparse = files.filter(({ tag, path }) => tag === SKIP_WORKTREE && !statOf(root, path));
    const absent = new Set(pathsOf([...sparse, ...files.filter(({ tag }) => tag === DELETED)]));
    const present = files.filter(({ path }) => !absent.has(path));
    return {
        paths: pathsOf(present).filter(file_kinds/* isWorkspacePath */.P9),
        untracked: pathsOf(present.filter(({ tag }) => tag === UNTRACKED)).filter(file_kinds/* isWorkspacePath */.P9),
        submodules: pathsOf(entries.filter(isRepository)).map((path) => path.replace(/\/$/, '')),
        links: pathsOf(present.filter(isLink)),
        sparse: sparse.map((entry) => ({ path: entry.path, id: entry.id, isLink: isLink(entry) }))
    };
}
function statOf(root, path) {
    try {
        return (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** Links to folders are not followed. */
function walk(root, prefix) {
    const links = [];
    return { paths: filesBelow(root, prefix, [], links), links, submodules: [], sparse: [] };
}
function filesBelow(root, prefix, inherited, links) {
    const entries = (0,external_node_fs_.readdirSync)(`${root}/${prefix}`, { withFileTypes: true });
    const ignoreFiles = [...inherited];
    if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
        const text = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, prefix, '.gitignore'), 'utf8');
        const patterns = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(text);
        ignoreFiles.unshift({ prefix, patterns });
    }
    return entries.flatMap((entry) => {
        const path = prefix + entry.name;
        if (entry.isSymbolicLink() && !isIgnored(path, ignoreFiles))
            links.push(path);
        if (!entry.isDirectory()) {
            return (0,file_kinds/* isWorkspacePath */.P9)(path) && !isIgnored(path, ignoreFiles) ? path : [];
        }
        if (entry.name === '.git' || isIgnored(`${path}/`, ignoreFiles))
            return [];
        return filesBelow(root, `${path}/`, ignoreFiles, links);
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

// EXTERNAL MODULE: ./src/workspace/read-inside.ts
var read_inside = __webpack_require__(886);
;// CONCATENATED MODULE: ./src/workspace/sparse-files.ts
// The files that a sparse checkout leaves out, as far as git has them without a fetch.



/** A monorepo is checked out sparsely because all of it would not fit. */
const MAX_TOTAL_BYTES = 256 * 1024 * 1024;
/** The bytes of each file, or why there are none. */
function readSparse(root, files) {
    if (files.length === 0)
        return [];
    const sizes = sizesAtHand(root, (0,collections/* unique */.Am)(files.map(({ id }) => id)));
    let total = 0;
    const fitting = [...sizes].filter(([, size]) => size <= source_file/* MAX_SEARCHED_BYTES */.jU && (total += size) <= MAX_TOTAL_BYTES);
    const blobs = gitBlobs(root, fitting.map(([id]) => id));
    return files.map(({ path, id }) => {
        const why = sizes.has(id) ? 'there is too much to read' : 'git has not fetched it';
        return blobs.get(id) ?? { path, reason: `it is outside the sparse checkout, and ${why}` };
    });
}
/** A partial clone fetches an object that it lacks for any command but `rev-list --missing`. */
function sizesAtHand(root, ids) {
    const listing = ['rev-list', '--objects', '--missing=allow-any', '--ignore-missing', '--stdin'];
    try {
        const present = gitOffline(root, [...listing, '--no-object-names'], `${ids.join('\n')}\n`);
        const lines = gitOffline(root, ['cat-file', '--batch-check'], present.toString()).toString();
        const found = lines.matchAll(/^([\da-f]+) blob (\d+)$/gm);
        return new Map(Array.from(found, ([, id = '', size]) => [id, Number(size)]));
    }
    catch (error) {
        if (error instanceof GitError)
            return new Map();
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/workspace/surroundings.ts
// What a compiler may see of a repository besides the files of its work tree: sparse files, submodules
// and whatever links lead to. It serves as evidence, and is neither reported on nor edited.










class Surroundings {
    root;
    /** On disk, below the root. */
    paths = [];
    /** Those that only git has. */
    stored = new Map();
    links = [];
    unreadFolders = [];
    /** Links to nothing, which hide nothing either. */
    dangling = new Set();
    walked = new Set();
    constructor(root) {
        this.root = root;
    }
    static async of(root, listing) {
        const surroundings = new Surroundings(external_node_fs_.realpathSync.native(root));
        await surroundings.add('', listing);
        return surroundings;
    }
    /** `prefix` leads from the root to the folder that was listed. */
    async add(prefix, listing) {
        this.addSparse(prefix, listing.sparse);
        for (const link of listing.links)
            this.addLink(prefix + link, prefix, listing);
        for (const folder of listing.submodules)
            await this.addSubmodule(prefix + folder);
    }
    addSparse(prefix, files) {
        readSparse((0,external_node_path_.join)(this.root, prefix), files).forEach((bytes, index) => {
            const { isLink, path: own } = (0,collections/* required */.mw)(files[index]);
            const path = prefix + own;
            const isRead = Buffer.isBuffer(bytes);
            if (isLink)
                this.links.push((0,workspace_links/* storedLink */.O$)(path, isRead ? bytes.toString() : undefined));
            if (!(0,file_kinds/* isWorkspacePath */.P9)(path))
                return;
            if (isLink)
                this.stored.set(path, new workspace_links/* LinkedFile */.GB(path));
            else
                this.stored.set(path, isRead ? source_file/* SourceFile */.sC.decode(path, bytes) : { ...bytes, path });
        });
    }
    addLink(path, prefix, { paths }) {
        const real = realPathOf((0,external_node_path_.join)(this.root, path));
        if (real === undefined)
            return void this.dangling.add(path);
        const isFolder = (0,external_node_fs_.statSync)(real).isDirectory();
        if (!isFolder && !(0,file_kinds/* isWorkspacePath */.P9)(path))
            return;
        if (!(0,read_inside/* isInside */.FK)(this.root, real))
            return void this.links.push({ path });
        const target = (0,external_node_path_.relative)(this.root, real).split(external_node_path_.sep).join('/') || '.';
        this.links.push({ path, target });
        // `.gitignore` may name the target and not the link.
        if (!isFolder)
            this.paths.push(...[target].filter(file_kinds/* isWorkspacePath */.P9));
        else if (!this.walked.has(target) && !paths.some((each) => (0,unread/* liesIn */.z$)(prefix + each, target))) {
            this.walked.add(target);
            const behind = walk(this.root, target === '.' ? '' : `${target}/`);
            for (const each of behind.paths)
                this.paths.push(each);
            for (const link of behind.links)
                this.addLink(link, '', behind);
        }
    }
    async addSubmodule(path) {
        const folder = (0,external_node_path_.join)(this.root, path);
        if (realPathOf(folder) !== folder || (0,external_node_fs_.readdirSync)(folder).length === 0) {
            this.unreadFolders.push((0,unread/* unreadFolder */.II)(path, 'it is a submodule that is not checked out'));
        }
        else if (!isSecondWorkTree(folder)) {
            const listing = await listFolder(folder).final;
            for (const each of listing.paths)
                this.paths.push(`${path}/${each}`);
            await this.add(`${path}/`, listing);
        }
    }
}
function realPathOf(path) {
    return (0,external_node_fs_.existsSync)(path) ? external_node_fs_.realpathSync.native(path) : undefined;
}
/** `git worktree add` makes another copy of a repository, which no build compiles with the first. */
function isSecondWorkTree(folder) {
    const marker = (0,external_node_path_.join)(folder, '.git');
    const isPointer = (0,external_node_fs_.statSync)(marker, { throwIfNoEntry: false })?.isFile() ?? false;
    return isPointer && /[/\\]worktrees[/\\][^/\\]+$/.test((0,external_node_fs_.readFileSync)(marker, 'utf8').trim());
}

;// CONCATENATED MODULE: ./src/workspace/directory-store.ts










/** The files on disk below a folder, less those that `.gitignore` names, and their surroundings. */
class DirectoryStore {
    root;
    listing;
    surroundings;
    early;
    unreadFolders;
    files;
    readBytes;
    /** Those that may be reported on and edited. */
    own;
    constructor(root, listing, surroundings, early) {
        this.root = root;
        this.listing = listing;
        this.surroundings = surroundings;
        this.early = early;
        this.readBytes = (0,read_inside/* readerInside */._B)(root);
        this.own = new Set(listing.paths);
        this.unreadFolders = [...surroundings.unreadFolders, ...(0,workspace_links/* foldersBehind */.mz)(surroundings.links)];
        this.files = new Map(surroundings.stored);
        for (const file of early?.files ?? []) {
            if (this.own.has(file.path))
                this.files.set(file.path, file);
        }
    }
    static async open(root, readAhead) {
        const { likely, final } = listFolder(root);
        const reading = readAhead?.({ root, paths: likely().filter(file_kinds/* isSourcePath */.pL) });
        const [listing, early] = await Promise.all([final, reading]);
        return new DirectoryStore(root, listing, await Surroundings.of(root, listing), early);
    }
    /** The sources at or below `path`. One that is asked for by name counts even if it is ignored. */
    select(path, isFolder) {
        const prefix = path === '' ? '' : `${path}/`;
        const listed = isFolder ? [...this.own].filter((other) => other.startsWith(prefix)) : [];
        if (listed.some(file_kinds/* isSourcePath */.pL) || path === '')
            return listed.filter(file_kinds/* isSourcePath */.pL);
        const isOwn = (each) => !this.listing.submodules.some((sub) => (0,unread/* liesIn */.z$)(each, sub));
        const named = isFolder
            ? walk(this.root, prefix).paths.filter(isOwn)
            : [path].filter(file_kinds/* isSourcePath */.pL);
        for (const each of named)
            this.own.add(each);
        return named.filter(file_kinds/* isSourcePath */.pL);
    }
    /** False for a file that only serves as evidence. */
    isOwn(path) {
        return this.own.has(path);
    }
    list() {
        const { paths, stored, links, dangling } = this.surroundings;
        const all = new Set([...this.own, ...paths, ...stored.keys()]);
        const secondNames = links.filter((link) => (0,workspace_links/* isSecondName */.OB)(link, (path) => all.has(path)));
        for (const path of [...dangling, ...secondNames.map((link) => link.path)])
            all.delete(path);
        return [...all];
    }
    read(path) {
        return (0,collections/* cached */.PO)(this.files, path, () => {
            const bytes = this.readBytes(path);
            return Buffer.isBuffer(bytes) ? source_file/* SourceFile */.sC.decode(path, bytes) : bytes;
        });
    }
    /** Asked for once, after all paths are selected, since those that were not read ahead have to join it. */
    sourceSearch() {
        if (!this.early)
            return undefined;
        const { files, index } = this.early;
        const indexed = new Set(files.map(({ path }) => path));
        const late = readable(this, this.list().filter((path) => (0,file_kinds/* isSourcePath */.pL)(path) && !indexed.has(path)));
        for (const { content } of late)
            index.add(content);
        return new word_search/* WordSearch */.b([...files, ...late], index);
    }
}

;// CONCATENATED MODULE: ./src/cli/targets.ts







/** `readAhead` is for a repository that is given whole. */
async function resolveTargets(cwd, args, readAhead) {
    const home = external_node_fs_.realpathSync.native(cwd);
    const places = args.map((arg) => {
        const given = (0,external_node_path_.resolve)(home, arg);
        if (!(0,external_node_fs_.lstatSync)(given, { throwIfNoEntry: false })) {
            throw new UsageError(`There is no file or folder "${arg}".`);
        }
        const isFolder = (0,external_node_fs_.statSync)(given, { throwIfNoEntry: false })?.isDirectory() ?? false;
        // A link to a file stays a link, so that it is refused rather than written through.
        const folder = external_node_fs_.realpathSync.native(isFolder ? given : (0,external_node_path_.dirname)(given));
        if ((0,read_inside/* isInside */.FK)(home, given) && !(0,read_inside/* isInside */.FK)(repositoryOf(home) ?? home, folder)) {
            throw new UsageError(`"${arg}" leads outside the workspace through a symbolic link.`);
        }
        const root = repositoryOf(folder) ?? ((0,read_inside/* isInside */.FK)(home, folder) ? home : folder);
        return {
            root,
            isFolder,
            path: between(root, isFolder ? folder : (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(given)))
        };
    });
    const targets = [];
    for (const [root, own] of (0,collections/* groupBy */.$z)(places, ({ root }) => root)) {
        const isWhole = own.some(({ path }) => path === '');
        const store = await DirectoryStore.open(root, isWhole ? readAhead : undefined);
        targets.push({
            root,
            workspace: new StoredWorkspace(store),
            paths: (0,collections/* unique */.Am)(own.flatMap(({ path, isFolder }) => store.select(path, isFolder))),
            isWhole,
            isOwn: (path) => store.isOwn(path),
            untracked: store.listing.untracked,
            submodules: store.listing.submodules.filter((folder) => own.some(({ path }) => path === '' || `${folder}/`.startsWith(`${path}/`)) &&
                !places.some((place) => place.root === (0,external_node_path_.join)(root, folder))),
            display: (path) => (root === home ? path : between(home, (0,external_node_path_.join)(root, path)))
        });
    }
    return targets;
}
function repositoryOf(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
        return folder;
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : repositoryOf((0,external_node_path_.dirname)(folder));
}
function between(from, to) {
    return (0,external_node_path_.relative)(from, to).split(external_node_path_.sep).join('/');
}

// EXTERNAL MODULE: ./src/cli/v8-tuning.ts
var v8_tuning = __webpack_require__(9026);
;// CONCATENATED MODULE: ./src/cli/warnings.ts

/** Flags that do nothing alone. They are no error, since scripts may pass them. */
function idleFlags({ fix, unproxy, unsafeFixes, dryRun }) {
    return [
        unsafeFixes && !fix && '--unsafe-fixes does nothing without --fix.',
        dryRun && !fix && !unproxy && '--dry-run does nothing without --fix or --unproxy.'
    ].filter((warning) => warning !== false);
}
/** A mistyped glob would pass every file without a word. */
function idleGlobs(include, targets) {
    const globs = [...new Set(globsOf(include))];
    if (globs.length === 0)
        return [];
    const paths = targets.flatMap(({ paths, display }) => paths.map(display));
    const matchesNothing = (text) => !paths.some(pathFilter(text, ''));
    const idle = globs.filter((glob) => !glob.startsWith('!') && matchesNothing(glob));
    // Exceptions may take away all that the other globs match.
    if (idle.length === 0 && matchesNothing(include))
        idle.push(globs.join());
    return idle.map((glob) => `--include "${glob}" matches no source file in the paths to check. Globs start at the current directory.`);
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts






/** Fewer files than this are done before anyone could read a progress line. */
const MIN_FILES_FOR_PROGRESS = 200;
/** Fewer are read in less time than a thread takes to start. */
const MIN_FILES_FOR_THREAD = 1000;
/** Does the work for each repository in turn. `status` shows a line while a long run lasts. */
async function forEachTarget({ cwd, stderr, startThread }, { paths, diff, include, unproxy, dryRun, format }, work) {
    const results = [];
    const show = (fileCount, text) => {
        if (stderr.isTTY && fileCount >= MIN_FILES_FOR_PROGRESS)
            stderr.write(`\r\x1b[K${text}`);
    };
    const readAhead = (order) => {
        const count = order.paths.length;
        if (!startThread || diff !== undefined || count < MIN_FILES_FOR_THREAD)
            return undefined;
        show(count, `Reading ${count} files`);
        return prepareScan(order, startThread).finally(() => show(count, ''));
    };
    const targets = await resolveTargets(cwd, paths, readAhead);
    // A warning would spoil a JSON report that has standard error to itself.
    const isReserved = unproxy && dryRun && format === 'json';
    if (!isReserved)
        for (const warning of idleGlobs(include, targets))
            warn(stderr, warning);
    for (const target of targets) {
        for (const folder of target.submodules)
            stderr.write(submoduleNote(target.display(folder)));
        const watchHeap = (0,v8_tuning/* spareMemory */.$)(target.paths.length);
        const status = (text) => {
            watchHeap();
            show(target.paths.length, text);
        };
        status(`Scanning ${target.paths.length} files`);
        results.push(await work(target, status));
        status('');
    }
    return results;
}
function submoduleNote(folder) {
    return `${logSafe(`Left out the submodule ${folder}. To check it, give its path.`)}\n`;
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js
var array = __webpack_require__(1318);
;// CONCATENATED MODULE: ./src/analysis/unproxy/places.ts


function placeOfType({ scope: { unit }, nameSpan }) {
    return { file: unit.file, line: unit.file.lineAt(nameSpan.start) };
}
function placeOfCall({ scope: { unit }, start }) {
    return { file: unit.file, line: unit.file.lineAt(start) };
}
/** The same place in another text of the file. A line that differs there goes to what replaced it. */
function moved(place, file) {
    if (place.file.text === file.text)
        return { ...place, file };
    const linesOf = ({ text }) => text.split(/\r\n?|\n/);
    let [from, to] = [1, 1];
    for (const { added, removed, count } of (0,array/* diffArrays */.E)(linesOf(place.file), linesOf(file))) {
        if (!added && place.line < from + count) {
            return { ...place, file, line: removed ? to : to + place.line - from };
        }
        if (!added)
            from += count;
        if (!removed)
            to += count;
    }
    return { ...place, file, line: to - 1 };
}
/** The class in a program whose files may have been edited. Undefined if its file does not parse. */
function counterpartOf({ types }, type) {
    const { unit } = type.scope;
    const file = types.locator.workspace.read(unit.file.path);
    // Local classes may share a name.
    const isNamesake = ({ qualifiedName }) => qualifiedName === type.qualifiedName;
    const index = unit.types.filter(isNamesake).indexOf(type);
    return file instanceof source_file/* SourceFile */.sC
        ? types.unitOf(file)?.types.filter(isNamesake)[index]
        : undefined;
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/holds.ts










// What keeps a class proxied, whatever is rewritten.
function holdAtType(type, kind, reason) {
    return { ...placeOfType(type), kind, reason };
}
function holdAtCall(call, kind, reason) {
    return { ...placeOfCall(call), kind, callee: call.name, reason };
}
/** Why the class's annotation cannot be switched. */
function holdOfAnnotation(program, type) {
    const mode = declaredModeOf(program, type);
    if (mode.kind !== 'full') {
        const reason = `The value of its ${code('proxyBeanMethods')} could not be read.`;
        return holdAtType(type, 'annotation', reason);
    }
    const { written } = mode.configuration;
    if (program.types.is(written.type, ...PROXYING))
        return undefined;
    const reason = `Its proxy comes from ${code(`@${annotationName(written)}`)}, which is a composed annotation.`;
    return holdAtType(type, 'annotation', reason);
}
/** Undefined for a call that the proxy answers with a shared bean, which is for the proof to judge. */
function holdOfReliance(program, type, reliance) {
    if (reliance.kind === 'call')
        return holdOfCall(program, reliance.call);
    const method = 'method' in reliance ? reliance.method : undefined;
    const callee = reliance.kind === 'library-call' ? reliance.call.bean.method : method;
    return {
        ...(placeOfReliance(program, reliance) ?? placeOfType(type)),
        kind: reliance.kind,
        callee: callee?.name,
        reason: holds_describe(reliance)
    };
}
function holdOfCall(program, call) {
    const beanCall = beanCallOf(program, call);
    const called = code(`${call.name}()`);
    if (!beanCall) {
        const reason = `This call to ${called} may reach the proxy, but where its receiver comes from, or which method it means, could not be settled.`;
        return holdAtCall(call, 'unfollowed-call', reason);
    }
    if (beanCall.bypass) {
        const reason = `This call to ${called} is not always intercepted even now. Resolve that ${code('direct-bean-call')} finding first.`;
        return holdAtCall(call, 'existing-finding', reason);
    }
    if (beanCall.variants.some(({ scope }) => scope.kind === 'prototype')) {
        const reason = `${called} is a prototype, and the proxy has Spring inject and initialise each instance. Get them from an ${code('ObjectProvider')}.`;
        return holdAtCall(call, 'prototype', reason);
    }
    return undefined;
}
function placeOfReliance({ types }, reliance) {
    if ('type' in reliance)
        return placeOfType(reliance.type);
    if ('path' in reliance) {
        const [file] = readable(types.locator.workspace, [reliance.path]);
        const at = 'method' in reliance ? (file?.text.indexOf(reliance.method.name) ?? 0) : 0;
        return file && { file, line: file.lineAt(Math.max(at, 0)) };
    }
    if (reliance.kind !== 'callback' || !(0,unwritten/* isWritten */.QH)(reliance.method))
        return undefined;
    const { file } = reliance.method.owner.scope.unit;
    return { file, line: file.lineAt(reliance.method.nameSpan.start) };
}
function holds_describe(reliance) {
    const called = ({ name }) => code(`${name}()`);
    switch (reliance.kind) {
        case 'library-call':
            return `${code((0,sketch_sketch/* simpleName */.ct)(reliance.call.library))} calls ${called(reliance.call.bean.method)}, and a library's code cannot be rewritten.`;
        case 'expression':
            return `An expression seems to call ${called(reliance.method)}.`;
        case 'reflection':
            return `A string names ${called(reliance.method)} in a file that calls methods by reflection.`;
        case 'delegate':
            return `Lombok's ${code('@Delegate')} may generate a call to ${called(reliance.method)}.`;
        case 'unreadable-caller':
            return `This file may call ${called(reliance.method)}, and could not be read as Java.`;
        case 'unreadable-subclass':
            return 'This file seems to hold a subclass, and could not be read as Java.';
        case 'callback':
            return `A framework may call the bean method ${called(reliance.method)} itself, because of ${code(reliance.through)}.`;
        case 'advice':
            return `It has an interface and may be advised, because of ${code(reliance.advice.name)}. Once it is lite, Spring may replace it with a JDK proxy.`;
        case 'unknown-supertype':
            return `Its supertype ${code(reliance.supertype.name)} is not known, and may call bean methods.`;
        case 'abstract':
            return `${code(reliance.type.name)} is abstract and may be registered itself, which works only by way of the proxy.`;
        case 'constructors':
            return `The proxy lacks the private constructors of ${code(reliance.type.name)}, so without it Spring may choose another.`;
        case 'factory-aware':
            return `The proxy calls ${code('setBeanFactory')} before the members of ${code(reliance.type.name)} are injected. Without it, that happens after.`;
        case 'unsearched':
            return `${describeUnread(reliance.blindSpot)} It may have a caller.`;
    }
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/versions.ts









const versions_ATTRIBUTE = 'proxyBeanMethods';
/** The first release of the Framework with the attribute, and of Security that needs that one. */
const SINCE = { major: 5, minor: 2 };
const BOOT_SINCE = { major: 2, minor: 2 };
/** `@TestConfiguration` got the attribute in a patch release of 2.2, and those are not told apart. */
const TEST_CONFIGURATION_SINCE = { major: 2, minor: 3 };
/** Why the attribute may not compile on the class. Sources without a build file are taken on trust. */
function holdOfVersion(program, type) {
    const { workspace } = program.types.locator;
    const { unit } = type.scope;
    const { framework, boot, security } = platformAt(program, unit);
    const isBefore = (version, since) => version !== undefined && compareVersions(version, since) < 0;
    const isTest = type.annotations.some((each) => annotationName(each) === 'TestConfiguration');
    const versions = [
        ['Spring', framework, SINCE],
        ['Spring Security', framework ? undefined : security, SINCE],
        ['Spring Boot', boot, isTest ? TEST_CONFIGURATION_SINCE : BOOT_SINCE]
    ];
    const [name, version] = versions.find(([, own, since]) => isBefore(own, since)) ?? [];
    if (version) {
        const reason = `Its module builds with ${name} ${version.major}.${version.minor}, which is too old for ${code(versions_ATTRIBUTE)}.`;
        return holdAtType(type, 'old-spring', reason);
    }
    const hasBuild = workspace.filesIn(moduleOf(workspace, unit.file.path)).some(file_kinds/* isBuildPath */.AR);
    if (!hasBuild || isVersionShown(program, type))
        return undefined;
    const reason = `Its build does not show the version of Spring. If that is 5.2 or later, write ${code(versions_ATTRIBUTE)} on one class of the module and run this again.`;
    return holdAtType(type, 'unknown-version', reason);
}
/** By the build, by an import that came with Spring 6 or later, or by the attribute itself. */
function isVersionShown(program, { scope: { unit } }) {
    const { workspace } = program.types.locator;
    return (platformOf(workspace, unit.file.path).isKnown ||
        !platformAt(program, unit).generations.includes('2.7') ||
        usesAttribute(program, moduleOf(workspace, unit.file.path)));
}
const usesAttribute = memoised(({ types }, module) => types.locator
    .filesMentioning(versions_ATTRIBUTE)
    .filter(({ path }) => (0,file_kinds/* isJavaPath */.E2)(path) && moduleOf(types.locator.workspace, path) === module)
    .some((file) => types
    .unitOf(file)
    ?.types.flatMap(({ annotations }) => annotations)
    .some((each) => each.attributes.has(versions_ATTRIBUTE) && types.is(each.type, ...PROXYING))));

;// CONCATENATED MODULE: ./src/analysis/unproxy/survey.ts










/** Whether an annotation of the class's own asks for a proxy, or may. */
function asksForProxy(program, type) {
    if (type.kind !== 'class' && type.kind !== 'record')
        return false;
    if (!findAnnotation(program, type, CONFIGURATION))
        return false;
    const mode = declaredModeOf(program, type);
    const hasAttribute = type.annotations.some((each) => program.types.is(each.type, ...PROXYING));
    return (mode.kind === 'full' || (mode.kind === 'unknown' && mode.because === 'value' && hasAttribute));
}
/** Sorts the classes into those that something holds, and groups that only calls can hold. */
function survey(program, types, mayEdit, onProgress) {
    const chosen = new Set(types);
    const members = types.map((type, index) => {
        onProgress(index);
        try {
            return memberOf(program, type, chosen, mayEdit);
        }
        catch (error) {
            return { type, calls: [], holds: [failureAt(type, error)], paths: [] };
        }
    });
    const sharers = new Map();
    for (const member of members) {
        for (const call of member.calls)
            (0,collections/* cached */.PO)(sharers, call, () => []).push(member);
    }
    const components = new Components(({ calls }) => (0,collections/* unique */.Am)(calls.flatMap((call) => sharers.get(call) ?? [])));
    const groups = [];
    const held = new Map();
    for (const group of (0,collections/* groupBy */.$z)(members, (member) => components.of(member)).values()) {
        const stuck = group.find(({ holds }) => holds.length > 0);
        if (!stuck) {
            groups.push({
                types: group.map(({ type }) => type),
                calls: (0,collections/* unique */.Am)(group.flatMap(({ calls }) => calls)),
                paths: (0,collections/* unique */.Am)(group.flatMap(({ paths }) => paths))
            });
            continue;
        }
        const reason = `It shares calls with ${code(stuck.type.name)}, which stays proxied.`;
        for (const { type, holds } of group) {
            held.set(type, holds.length > 0 ? holds : [holdAtType(stuck.type, 'relative', reason)]);
        }
    }
    return { groups, held };
}
/** One class that defeats the analysis must not cost the others their switch. */
function failureAt(type, error) {
    return holdAtType(type, 'failed-check', `Its analysis failed: ${code(String(error))}.`);
}
function callsRelyingOn(program, type) {
    return reliancesOnProxy(program, type).flatMap((each) => (each.kind === 'call' ? each.call : []));
}
function memberOf(program, type, chosen, mayEdit) {
    const calls = callsRelyingOn(program, type);
    const own = holdOfVersion(program, type) ?? holdOfAnnotation(program, type);
    const holdOfScope = (call) => {
        if (!mayEdit(call.scope.unit.file.path)) {
            return holdAtCall(call, 'excluded', 'This call relies on the proxy, and its file is excluded, in a submodule or outside the sparse checkout.');
        }
        const other = proxiesAnswering(program, call).find((each) => !chosen.has(each));
        const reason = `The proxy of ${code(other?.name ?? '')} answers this call too, and that class is not among those to switch.`;
        return other && holdAtCall(call, 'relative', reason);
    };
    const holds = reliancesOnProxy(program, type).flatMap((each) => holdOfReliance(program, type, each) ??
        (each.kind === 'call' ? holdOfScope(each.call) : undefined) ??
        []);
    const family = [type, ...program.usages.subtypesOf(type).items];
    const paths = (0,collections/* unique */.Am)([...family, ...calls].map(({ scope }) => scope.unit.file.path));
    return { type, calls, holds: own ? [own] : holds, paths };
}
/** The classes whose annotations bring about the proxies that answer the call. */
function proxiesAnswering(program, call) {
    const target = beanCallOf(program, call)?.target.type;
    return (target ? registrationsOf(program, target) : []).flatMap(({ type, mode }) => {
        if (mode.kind !== 'full')
            return [];
        const { written } = mode.configuration;
        return (program.types.ancestryOf(type).seen.find((each) => each.annotations.includes(written)) ?? type);
    });
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/attempt.ts
















/** Switches the groups, rewrites their calls for as long as that is proved, and checks the result. */
function attempt(start, groups, onProgress) {
    let draft = start.withFixes(groups.flatMap(({ types }) => types.map((type) => (0,collections/* required */.mw)(turnProxyingOff(start.program, type)))));
    const withCalls = groups.filter(({ calls }) => calls.length > 0);
    let refusals = new Map();
    for (let round = 0, open = withCalls; open.length > 0 && round < MAX_ROUNDS; round++) {
        const { program } = draft;
        open = open.filter((group) => callsLeftIn(program, group).length > 0);
        const plan = planRewrites(program, (0,collections/* unique */.Am)(open.flatMap((group) => callsLeftIn(program, group))), onProgress);
        refusals = plan.refusals;
        if (plan.fixes.length === 0)
            break;
        draft = draft.withFixes(plan.fixes);
    }
    return { draft, held: check(start, draft, groups, refusals, onProgress) };
}
function check(start, draft, groups, refusals, onProgress) {
    const held = new Map();
    groups.forEach((group, index) => {
        onProgress('Checking class', index, groups.length);
        const holds = holdsOf(draft.program, group, refusals);
        if (holds.length > 0)
            held.set(group, holds);
    });
    // The findings in a held group's files are its own. Its neighbours are checked in the next attempt.
    const spoilt = new Set([...held.keys()].flatMap(({ paths }) => paths));
    const newFindingsIn = findingsCheck(start, draft);
    const rest = groups.filter(({ paths }) => !paths.some((path) => spoilt.has(path)));
    rest.forEach((group, index) => {
        onProgress('Looking for new findings in class', index, rest.length);
        const holds = group.paths.flatMap(newFindingsIn);
        if (holds.length > 0)
            held.set(group, holds);
    });
    return held;
}
function callsLeftIn(program, { types }) {
    return types.flatMap((type) => {
        const now = counterpartOf(program, type);
        return now ? callsRelyingOn(program, now) : [];
    });
}
/**
 * No rewrite makes a call, so these are among those that the survey found intercepted. Any other
 * call is neither rewritten nor taken to have been intercepted.
 */
function planRewrites(program, calls, onProgress) {
    const intercepted = new Set(calls);
    const premises = {
        wasIntercepted: (call) => intercepted.has(call),
        isSuppressed: (call) => !intercepted.has(call)
    };
    const fixes = new Set();
    const refusals = new Map();
    const files = [...(0,collections/* groupBy */.$z)(calls, ({ scope }) => scope.unit).values()];
    files.forEach((own, index) => {
        onProgress('Rewriting file', index, files.length);
        const beanCalls = own.sort(inSourceOrder).flatMap((call) => beanCallOf(program, call) ?? []);
        try {
            for (const [{ call }, outcome] of planInjections(program, beanCalls, premises)) {
                if (isFix(outcome))
                    fixes.add(outcome);
                else {
                    const lead = outcome.unsafeFix ? 'Its rewrite is not proved safe. ' : '';
                    refusals.set(call, holdAtCall(call, outcome.kind, lead + outcome.reason));
                }
            }
        }
        catch (error) {
            const reason = `The analysis of this call failed: ${code(String(error))}.`;
            for (const call of own)
                refusals.set(call, holdAtCall(call, 'failed-check', reason));
        }
    });
    return { fixes: [...fixes], refusals };
}
/** What relies on the proxies after all rewrites. A call that only waits for another comes last. */
function holdsOf(program, group, refusals) {
    const failed = (type) => holdAtType(type, 'failed-check', 'The switch did not pass a second analysis.');
    const holds = group.types.flatMap((type) => {
        const now = counterpartOf(program, type);
        if (!now || declaredModeOf(program, now).kind === 'full')
            return failed(type);
        if (group.calls.length === 0)
            return [];
        return reliancesOnProxy(program, now).map((each) => (each.kind === 'call' ? refusals.get(each.call) : holdOfReliance(program, now, each)) ??
            failed(type));
    });
    const isWaiting = ({ kind }) => Number(kind === 'caller-is-called');
    return (0,collections/* unique */.Am)(holds).sort((a, b) => isWaiting(a) - isWaiting(b));
}
/** Gives the findings that a file has in `after` but not in `before`, whatever the user's rules are. */
function findingsCheck(before, after) {
    const rules = RULES.filter(({ defaultLevel }) => defaultLevel !== 'off');
    const inspect = ({ workspace, parse }) => new Inspector(workspace, parse);
    const [earlier, later] = [inspect(before), inspect(after)];
    const compare = (path) => {
        const file = after.read(path);
        const now = later.inspectWhole(file, rules);
        if (!('entries' in now))
            throw new Error(now.reason);
        if (now.entries.length === 0)
            return [];
        const old = earlier.inspect(before.read(path), rules);
        const known = new Set(fingerprintsOf('entries' in old ? old.entries : []).values());
        return [...fingerprintsOf(now.entries)]
            .filter(([, fingerprint]) => !known.has(fingerprint))
            .map(([{ span, rule }]) => ({
            file,
            line: file.lineAt(span.start),
            kind: 'new-finding',
            reason: `The switch would bring a ${code(rule.id)} finding here.`
        }));
    };
    const results = new Map();
    return (path) => (0,collections/* cached */.PO)(results, path, () => {
        try {
            return compare(path);
        }
        catch (error) {
            const reason = `This file did not pass a second analysis: ${code(String(error))}.`;
            return [{ file: before.read(path), line: 1, kind: 'failed-check', reason }];
        }
    });
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/draft.ts






/** A workspace with edits that are still in memory, and its program. */
class draft_Draft {
    base;
    parse;
    files;
    workspace;
    program;
    constructor(base, parse, files = new Map()) {
        this.base = base;
        this.parse = parse;
        this.files = files;
        this.workspace = files.size > 0 ? new EditedWorkspace(base, files) : base;
        this.program = openProgram(new TypeLocator(this.workspace), parse);
    }
    withFiles(files) {
        const edited = Array.from(files, (file) => [file.path, file]);
        return new draft_Draft(this.base, this.parse, new Map([...this.files, ...edited]));
    }
    /** Of a file's fixes that overlap, only the first is applied. */
    withFixes(fixes) {
        return this.withFiles([...(0,collections/* groupBy */.$z)(fixes, ({ path }) => path)].map(([path, own]) => {
            const styled = own.map((fix) => inHouseStyle(this.program, fix));
            return withFixes(this.read(path), withoutOverlap(styled), this.parse, this.workspace);
        }));
    }
    read(path) {
        return (0,collections/* required */.mw)(readable(this.workspace, [path])[0]);
    }
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/signatures.ts



/** Those that code in another package could call or override. No rewrite adds or moves a method. */
function changedSignatures(before, after, file) {
    const types = before.types.unitOf(file)?.types.filter(({ scope }) => !scope.method) ?? [];
    return types.flatMap((type) => {
        const methods = counterpartOf(after, type)?.methods.filter(isExposed) ?? [];
        return type.methods.filter(isExposed).flatMap((method, index) => {
            const now = methods[index];
            if (!now || signatureOf(now) === signatureOf(method))
                return [];
            const edited = now.owner.scope.unit.file;
            return {
                file: edited,
                line: edited.lineAt(now.nameSpan.start),
                owner: type.qualifiedName,
                before: signatureOf(method),
                after: signatureOf(now)
            };
        });
    });
}
function isExposed(method) {
    const { modifiers, owner, origin } = method;
    const isOpen = modifiers.has('public') || modifiers.has('protected') || (0,declarations/* isInterface */.S2)(owner);
    return isOpen && !origin && !(0,declarations/* isPrivate */.Gw)(method);
}
function signatureOf({ name, parameters }) {
    const types = parameters.map(({ type, isVarargs }) => typeText(type) + (isVarargs ? '...' : ''));
    return `${name}(${types.join(', ')})`;
}

;// CONCATENATED MODULE: ./src/analysis/unproxy/unproxy.ts
















/** Switches each proxied class in these files to lite mode, in memory, or says what holds it. */
function unproxy(workspace, paths, options = {}) {
    return withParser((parse) => unproxyFrom(new draft_Draft(workspace, parse), paths, options));
}
function unproxyFrom(first, paths, { mayEdit = () => true, isDryRun = false, onProgress = () => undefined }) {
    const { types, skipped } = proxiedClasses(first, paths.filter(mayEdit), onProgress);
    let [draft, open] = [first, types];
    let held = new Map();
    let rewrittenCalls = 0;
    // A switch can free another class, and a second run must find nothing to do.
    for (let count = Infinity; open.length < count;) {
        count = open.length;
        const { program } = draft;
        const current = open.map((type) => (0,collections/* required */.mw)(counterpartOf(program, type)));
        const pass = switchAll(draft, current, mayEdit, onProgress);
        held = new Map(open.map((type, at) => [type, pass.held.get((0,collections/* required */.mw)(current[at])) ?? []]));
        open = open.filter((type) => (0,collections/* required */.mw)(held.get(type)).length > 0);
        rewrittenCalls += pass.rewrittenCalls;
        draft = pass.draft;
    }
    const shown = isDryRun ? first : draft;
    const settle = (place) => moved(place, shown.read(place.file.path));
    const named = (type) => settle({ ...placeOfType(type), name: type.qualifiedName });
    const left = new Set(open);
    return {
        files: draft.files,
        switched: types
            .filter((type) => !left.has(type))
            .map((type) => ({
            ...named(type),
            isVersionAssumed: !isVersionShown(first.program, type)
        })),
        left: open.map((type) => ({
            ...named(type),
            holds: distinct((0,collections/* required */.mw)(held.get(type))).map(settle)
        })),
        rewrittenCalls,
        signatures: [...draft.files.keys()]
            .sort(collections/* compareText */.n6)
            .flatMap((path) => changedSignatures(first.program, draft.program, first.read(path)))
            .map(settle),
        skipped
    };
}
function proxiedClasses({ workspace, program, parse }, paths, onProgress) {
    const screen = screenOf(program.types.locator);
    const near = new Set(configurationFiles(screen));
    const skipped = [];
    const files = paths.toSorted(collections/* compareText */.n6).flatMap((path) => {
        const file = workspace.read(path);
        if (!(file instanceof source_file/* SourceFile */.sC))
            skipped.push(file);
        return file instanceof source_file/* SourceFile */.sC && near.has(file) ? file : [];
    });
    const types = files.flatMap((file, index) => {
        onProgress('Reading file', index, files.length);
        const { path, text } = file;
        const looksProxied = /@(\w+\.)*((Test|SpringBoot)?Configuration|SpringBootApplication)\b/.test(text);
        if (!(0,file_kinds/* isJavaPath */.E2)(path)) {
            if (looksProxied)
                skipped.push((0,file_kinds/* inOtherLanguage */.IG)(path));
            return [];
        }
        const sketch = (0,sketch_sketch/* sketchOf */.Mn)(file);
        const isBroken = (0,sketch_sketch/* mayBeBroken */.ml)(file) && looksProxied;
        if (!isBroken && !sketch.types.some((type) => mayBeProxied(screen, type)))
            return [];
        const unit = parse(file, workspace);
        if (!('file' in unit)) {
            skipped.push(unit);
            return [];
        }
        (0,deferred_body/* checkSyntax */.kp)(unit);
        return unit.types.filter((type) => asksForProxy(program, type));
    });
    return { types, skipped: skipped.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)) };
}
/** Starts over without the groups that turn out to be held, so that none of their edits is kept. */
function switchAll(start, types, mayEdit, onProgress) {
    const surveyed = survey(start.program, types, mayEdit, (done) => onProgress('Analysing class', done, types.length));
    const held = new Map(surveyed.held);
    const files = [];
    let rewrittenCalls = 0;
    for (let pending = surveyed.groups; pending.length > 0;) {
        const result = attempt(start, pending, onProgress);
        for (const [group, holds] of result.held)
            for (const type of group.types)
                held.set(type, holds);
        const affected = groupsNear(start.workspace, pending, [...result.held.keys()]);
        for (const { paths, calls } of pending.filter((group) => !affected.has(group))) {
            files.push(...paths.flatMap((path) => result.draft.files.get(path) ?? []));
            rewrittenCalls += calls.length;
        }
        pending = pending.filter((group) => affected.has(group) && !result.held.has(group));
    }
    return { draft: start.withFiles(files), held, rewrittenCalls };
}
/** Those whose edits or proofs may depend on the edits of `seeds`, as they share a class path. */
function groupsNear(workspace, groups, seeds) {
    const places = groups.flatMap((group) => group.paths.map((path) => ({ group, path })));
    const modules = (0,collections/* groupBy */.$z)(places, ({ path }) => moduleOf(workspace, path));
    const pathIn = (module) => (0,collections/* required */.mw)(modules.get(module)?.[0]).path;
    const modulesOf = ({ paths }) => paths.map((path) => moduleOf(workspace, path));
    const groupsIn = (module) => (0,collections/* unique */.Am)((0,collections/* required */.mw)(modules.get(module)).map(({ group }) => group));
    const near = (0,collections/* reachable */.Gq)(seeds.flatMap(modulesOf), (module) => [
        ...groupsIn(module).flatMap(modulesOf),
        ...[...modules.keys()].filter((each) => mayShareClasspath(workspace, pathIn(module), pathIn(each)))
    ]);
    return new Set([...near].flatMap(groupsIn));
}
/** A library's call is found once for each generation. */
function distinct(holds) {
    const keyOf = ({ file, line, reason }) => `${file.path}:${line} ${reason}`;
    return [...new Map(holds.map((hold) => [keyOf(hold), hold])).values()];
}

;// CONCATENATED MODULE: ./src/report/unproxy.ts



function unproxiedToJson(parts) {
    const all = (pick) => parts.flatMap(({ outcome, display }) => pick(outcome, ({ file, line }) => ({ path: display(file.path), line })));
    return serialise({
        version: 1,
        switched: all(({ switched }, at) => switched.map((each) => ({
            class: each.name,
            ...at(each),
            versionAssumed: each.isVersionAssumed
        }))),
        left: all(({ left }, at) => left.map((each) => ({
            class: each.name,
            ...at(each),
            holds: each.holds.map((hold) => ({
                kind: hold.kind,
                ...at(hold),
                callee: hold.callee ?? null,
                reason: hold.reason
            }))
        }))),
        signatures: all(({ signatures }, at) => signatures.map((each) => ({
            class: each.owner,
            ...at(each),
            before: each.before,
            after: each.after
        }))),
        rewrittenCalls: total(parts, ({ rewrittenCalls }) => rewrittenCalls),
        changedFiles: parts.flatMap(({ outcome, display }) => [...outcome.files.keys()].map(display).sort()),
        skipped: parts.flatMap(({ outcome, display }) => outcome.skipped.map(({ path, reason }) => ({ path: display(path), reason })))
    });
}
function unproxiedToText(parts, isDryRun) {
    const section = (title, linesOf) => {
        const lines = parts.flatMap(linesOf).map((line) => logSafe(`  ${line}`));
        return lines.length > 0 ? [[title, ...lines].join('\n')] : [];
    };
    const blocks = [
        ...section('Left proxied:', ({ outcome, display }) => outcome.left.flatMap((each) => describeLeft(each, display))),
        ...section('Public signatures that change:', ({ outcome }) => outcome.signatures.map(({ owner, before, after }) => `${owner}: ${before} -> ${after}`)),
        ...section('Skipped:', ({ outcome, display }) => outcome.skipped.map(({ path, reason }) => `${display(path)}: ${reason}`)),
        unproxy_tally(parts, isDryRun)
    ];
    return `${blocks.join('\n\n')}\n`;
}
function describeLeft({ name, holds }, display) {
    const describe = ({ file, line, callee, reason }) => [
        `${name}, held ${callee ? `by ${callee}() ` : ''}at ${display(file.path)}:${line}${holds.length > 1 ? ` and by ${holds.length - 1} more` : ''}`,
        `  ${reason}`
    ];
    return holds.slice(0, 1).flatMap(describe);
}
function unproxy_tally(parts, isDryRun) {
    const classes = (count) => `${count} proxied ${count === 1 ? 'class' : 'classes'}`;
    const switched = total(parts, (each) => each.switched.length);
    const all = switched + total(parts, (each) => each.left.length);
    if (all === 0)
        return 'No proxied classes.';
    const calls = total(parts, (each) => each.rewrittenCalls);
    const files = total(parts, (each) => each.files.size);
    const assumed = total(parts, (each) => each.switched.filter((c) => c.isVersionAssumed).length);
    return [
        `${isDryRun ? 'The patch switches' : 'Switched'} ${switched} of ${classes(all)}, with ${countOf(calls, 'call')} rewritten and ${countOf(files, 'file')} changed.`,
        assumed > 0 &&
            `No build file shows the Spring version for ${assumed} of them; ${code('proxyBeanMethods')} needs 5.2 or later.`
    ]
        .filter(Boolean)
        .join('\n');
}
function total(parts, count) {
    return parts.reduce((sum, { outcome }) => sum + count(outcome), 0);
}

// EXTERNAL MODULE: ./src/cli/disk.ts
var cli_disk = __webpack_require__(9105);
;// CONCATENATED MODULE: ./src/cli/replacement.ts




const STICKY = 0o1000;
/**
 * One file on its way from the old bytes to the new. Both versions wait beside it, so that either
 * takes its place by a rename, which needs no free space.
 */
class Replacement {
    disk;
    place;
    shown;
    before;
    after;
    /** The file's own name is no part of it, since that may be at the limit on length already. */
    stem = `.bean-review-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
    /** The temporary files that exist and are ours to remove. */
    temporary = new Set();
    constructor(disk, place, shown, before, after) {
        this.disk = disk;
        this.place = place;
        this.shown = shown;
        this.before = before;
        this.after = after;
    }
    obstacle() {
        const isWritable = (place) => (0,cli_disk/* succeeds */.kz)(() => (0,external_node_fs_.accessSync)(place, external_node_fs_.constants.W_OK));
        if (!(0,cli_disk/* holds */.v9)(this.place, this.before))
            return `${this.shown} changed during the analysis`;
        if (!isWritable(this.place))
            return `${this.shown} is read-only`;
        return isWritable((0,external_node_path_.dirname)(this.place)) ? undefined : `The folder of ${this.shown} is read-only`;
    }
    /** Staging adds a link, so this is asked first. */
    hasOtherLinks() {
        return (0,external_node_fs_.statSync)(this.place).nlink > 1;
    }
    /** Leaves the file itself as it is. Says what went wrong. */
    stage() {
        return this.attempt(() => {
            const stats = (0,external_node_fs_.statSync)(this.place);
            this.create('new', this.after, stats);
            if (!this.linkOld())
                this.create('old', this.before, stats);
        });
    }
    /** Says what went wrong. */
    commit() {
        return this.obstacle() ?? this.attempt(() => this.moveIn('new'));
    }
    /** Undoes `commit`, unless someone has edited the file since. Says what is left otherwise. */
    putBack() {
        if ((0,cli_disk/* holds */.v9)(this.place, this.after) && (0,cli_disk/* succeeds */.kz)(() => this.moveIn('old')))
            return undefined;
        // It may be the only copy of the old text, so it stays.
        this.temporary.delete('old');
        return `${this.shown} could not be put back from ${this.shownOf('old')}`;
    }
    /** Names the temporary files that it could not remove. */
    cleanUp() {
        return [...this.temporary]
            .filter((version) => !(0,cli_disk/* succeeds */.kz)(() => this.disk.unlinkSync(this.placeOf(version))))
            .map((version) => this.shownOf(version));
    }
    create(version, bytes, model) {
        const fd = this.disk.openSync(this.placeOf(version), 'wx', 0o600);
        this.temporary.add(version);
        (0,cli_disk/* fill */.GS)(this.disk, fd, bytes, model);
        if (!(0,cli_disk/* holds */.v9)(this.placeOf(version), bytes))
            throw new Error('it read back differently');
    }
    /** Some file systems have no links, and in a sticky folder only a file's owner can remove one. */
    linkOld() {
        const isLinked = ((0,external_node_fs_.statSync)((0,external_node_path_.dirname)(this.place)).mode & STICKY) === 0 &&
            (0,cli_disk/* succeeds */.kz)(() => this.disk.linkSync(this.place, this.placeOf('old')));
        if (isLinked)
            this.temporary.add('old');
        return isLinked;
    }
    moveIn(version) {
        this.disk.renameSync(this.placeOf(version), this.place);
        this.temporary.delete(version);
    }
    attempt(action) {
        try {
            action();
            return undefined;
        }
        catch (error) {
            return `${this.shown} could not be written (${(0,cli_disk/* causeOf */.rl)(error)})`;
        }
    }
    placeOf(version) {
        return (0,external_node_path_.join)((0,external_node_path_.dirname)(this.place), `${this.stem}.${version}`);
    }
    shownOf(version) {
        return external_node_path_.posix.join(external_node_path_.posix.dirname(this.shown), `${this.stem}.${version}`);
    }
}

;// CONCATENATED MODULE: ./src/cli/write-fixes.ts









const FROM_ROOT_NOTE = 'Apply the patch at the root of the repository.\n';
/** `git apply` takes no path with `..`, so beyond the current directory it starts at the root. */
function patchOf(results) {
    const all = rewrites(results);
    const isFromRoot = all.some(({ shown }) => shown.startsWith('../'));
    const patches = all.map(({ shown, before, after }) => patchBytes(isFromRoot ? before.path : shown, before, after));
    return { bytes: Buffer.concat(patches), isFromRoot };
}
/** Writes every file or none: all are staged before the first takes its place. */
async function writeFixes(results, { stderr, signals }, disk = cli_disk/* REAL_DISK */.lL) {
    const all = rewrites(results).map(({ place, shown, before, after }) => new Replacement(disk, place, shown, before.toBytes(), after.toBytes()));
    if (all.length === 0)
        return;
    const refusal = all.map((each) => each.obstacle()).find(Boolean);
    if (refusal)
        throw new UsageError(write_fixes_unchanged(refusal));
    const linked = all.filter((each) => each.hasOtherLinks());
    signals?.hold();
    const failure = (await stageAll(all, signals)) ?? commitAll(all);
    const leftOver = all.flatMap((each) => each.cleanUp());
    const signal = await signals?.release();
    for (const shown of leftOver)
        warn(stderr, `The temporary file ${shown} could not be removed.`);
    if (failure)
        throw new UsageError(failure);
    for (const { shown } of linked) {
        warn(stderr, `${shown} was a hard link. Its other names keep the old text.`);
    }
    if (signal)
        throw new UsageError(`Stopped by ${signal}, after every file was written.`);
}
async function stageAll(all, signals) {
    for (const each of all) {
        const failure = each.stage();
        if (failure)
            return write_fixes_unchanged(failure);
        const signal = await signals?.received();
        if (signal)
            return write_fixes_unchanged(`Stopped by ${signal}`);
    }
    return undefined;
}
function commitAll(all) {
    for (const [index, each] of all.entries()) {
        const failure = each.commit();
        if (!failure)
            continue;
        const stuck = all.slice(0, index).flatMap((earlier) => earlier.putBack() ?? []);
        return stuck.length === 0 ? write_fixes_unchanged(failure) : `${failure}, and ${listOf(stuck)}.`;
    }
    return undefined;
}
function write_fixes_unchanged(failure) {
    return `${failure}, so no file was changed.`;
}
function rewrites(results) {
    return results.flatMap(({ target, fixedFiles }) => [...fixedFiles].map(([path, after]) => ({
        place: (0,external_node_path_.join)(target.root, path),
        shown: target.display(path),
        before: (0,collections/* required */.mw)(readable(target.workspace, [path])[0]),
        after
    })));
}

;// CONCATENATED MODULE: ./src/cli/unproxy.ts




/** With `--dry-run` the patch has standard output, and the report goes to standard error. */
async function runUnproxy(options, terminal) {
    const { stdout, stderr } = terminal;
    const { dryRun, format, settings } = options;
    const results = await forEachTarget(terminal, options, async (target, status) => {
        const { workspace, paths, display } = target;
        const outcome = await unproxy(workspace, paths, {
            mayEdit: (path) => target.isOwn(path) && settings.includes(display(path)),
            isDryRun: dryRun,
            onProgress: (step, done, total) => status(`${step} ${done + 1} of ${total}`)
        });
        return { target, display, outcome, fixedFiles: outcome.files };
    });
    const report = format === 'json' ? unproxiedToJson(results) : unproxiedToText(results, dryRun);
    if (dryRun) {
        const { bytes, isFromRoot } = patchOf(results);
        stdout.write(bytes);
        stderr.write(report + (isFromRoot && format === 'text' ? FROM_ROOT_NOTE : ''));
    }
    else {
        await writeFixes(results, terminal);
        stdout.write(report);
    }
}

;// CONCATENATED MODULE: ./src/cli/main.ts



















const EXIT = { clean: 0, findings: 1, couldNotRun: 2 };
/** Resolves to the exit code. */
async function main(args, terminal) {
    const { stdout, stderr } = terminal;
    const code = await dispatch(args, terminal);
    const cause = await stdout.failure?.();
    if (cause)
        stderr.write(`bean-review: Standard output could not be written (${cause}).\n`);
    const isLost = Boolean((await stderr.failure?.()) ?? cause);
    return isLost ? EXIT.couldNotRun : code;
}
async function dispatch(args, terminal) {
    try {
        const options = parseOptions(args);
        if (options.help || options.version)
            terminal.stdout.write(options.help ? HELP : `${VERSION}\n`);
        else if (options.unproxy)
            await runUnproxy(options, terminal);
        else
            return await run(options, terminal);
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
    for (const warning of idleFlags(options))
        warn(stderr, warning);
    const results = await forEachTarget(terminal, options, (target, status) => checkTarget(target, options, (done, total) => status(`Analysing candidate ${done + 1} of ${total}`)));
    const isPatch = options.fix && options.dryRun;
    const analysis = combine(results.map(({ target, before, after }) => [target, isPatch ? before : after]));
    if (isPatch) {
        const { bytes, isFromRoot } = patchOf(results);
        stdout.write(bytes);
        if (isFromRoot)
            stderr.write(FROM_ROOT_NOTE);
    }
    else {
        await writeFixes(results, terminal);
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
            // It quotes source text as it is, which neither a runner nor a terminal must take for commands.
            return text.split('\n').map(logSafe).join('\n');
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
        links: {},
        includes: () => true,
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
        links: {}
    };
    return paragraphs(previewComments(sets), summarise(outcome, Infinity));
}
/** A patch leaves no room on standard output for the files that were skipped. */
function fixReport(results, dryRun) {
    const cured = results.reduce((sum, result) => sum + result.cured, 0);
    const files = results.reduce((sum, result) => sum + result.fixedFiles.size, 0);
    const skipped = dryRun?.skipped.map(({ path, reason }) => `${logSafe(`skipped ${path}: ${reason}`)}\n`) ?? [];
    return `${skipped.join('')}${dryRun ? 'The patch fixes' : 'Fixed'} ${countOf(cured, 'finding')} in ${countOf(files, 'file')}.\n`;
}


/***/ }),

/***/ 9026:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ spareMemory),
/* harmony export */   compileLess: () => (/* binding */ compileLess)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

/** With fewer the heap stays small anyway, and collecting it more often only costs time. */
const MIN_FILES_FOR_THRIFT = 5000;
/** Past this size each collection takes long, so that they had better be few. */
const LARGE_HEAP_BYTES = 256 * 1024 * 1024;
/**
 * Parse trees die young but large, and V8 would let a big heap double before collecting them.
 * Gives a function to call now and then, which eases off once the heap is large in spite of that.
 */
function spareMemory(fileCount) {
    let isStrict = fileCount >= MIN_FILES_FOR_THRIFT;
    if (isStrict)
        (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=10');
    return () => {
        if (!isStrict || (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.getHeapStatistics)().used_heap_size < LARGE_HEAP_BYTES)
            return;
        isStrict = false;
        (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=50');
    };
}
/**
 * A run is over before much of the optimised code pays for its compilation, which on two cores takes
 * time from the analysis. Only the smallest functions are inlined from here on.
 */
function compileLess() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--max-inlined-bytecode-size-cumulative=0');
}


/***/ }),

/***/ 1999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ isPackagePrivate),
/* harmony export */   Du: () => (/* binding */ isVarargs),
/* harmony export */   Gw: () => (/* binding */ isPrivate),
/* harmony export */   KX: () => (/* binding */ enclosingTypes),
/* harmony export */   NS: () => (/* binding */ constructorsOf),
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
function constructorsOf(type) {
    return type.methods.filter((method) => method.kind === 'constructor');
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

/***/ 4038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ countLateFailures),
/* harmony export */   RY: () => (/* binding */ isKnownToFail),
/* harmony export */   a8: () => (/* binding */ LateSyntaxError),
/* harmony export */   kp: () => (/* binding */ checkSyntax),
/* harmony export */   sy: () => (/* binding */ hasBrokenBody),
/* harmony export */   yd: () => (/* binding */ DeferredBody)
/* harmony export */ });
/* harmony import */ var _unwritten_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9390);
// Most methods matter only for their signature, so a body is parsed when it is first looked into.

/** A body that does not parse, in a file that has already been taken for readable. */
class LateSyntaxError extends Error {
}
/** By its text, whether a body has parsed. An edited file shares most of them with its original. */
const verdicts = new Map();
let failures = 0;
function isKnownToFail(text) {
    return failures > 0 && verdicts.get(text) === false;
}
/** It grows whenever a conclusion may rest on a file that has turned out not to parse. */
function countLateFailures() {
    return failures;
}
/** Throws a `LateSyntaxError` unless the whole file parses. */
function checkSyntax(unit) {
    const open = deferredIn(unit).filter(({ text }) => !verdicts.get(text));
    const texts = open.map(({ text }) => text);
    // The batch accepts a little more than a method's body may hold, so it overrules no failure.
    if (!texts.some(isKnownToFail) && open[0]?.source.acceptsAll(texts)) {
        for (const text of texts)
            verdicts.set(text, true);
    }
    else
        for (const body of open)
            body.read();
}
function hasBrokenBody(unit) {
    return failures > 0 && deferredIn(unit).some(({ text }) => isKnownToFail(text));
}
function deferredIn({ types }) {
    return types
        .flatMap(({ methods }) => methods.map(({ body }) => body))
        .filter((body) => body instanceof DeferredBody);
}
class DeferredBody {
    text;
    source;
    /** A body with a class in it is never deferred. */
    localTypes = [];
    content;
    constructor(text, source) {
        this.text = text;
        this.source = source;
    }
    get locals() {
        return this.read().locals;
    }
    get calls() {
        return this.read().calls;
    }
    get creations() {
        return this.read().creations;
    }
    get names() {
        return this.read().names;
    }
    get selves() {
        return this.read().selves;
    }
    get assignments() {
        return this.read().assignments;
    }
    get returned() {
        return this.read().returned;
    }
    get tries() {
        return this.read().tries;
    }
    get nullChecked() {
        return this.read().nullChecked;
    }
    read() {
        if (this.content)
            return this.content;
        if (!isKnownToFail(this.text)) {
            this.content = (0,_unwritten_js__WEBPACK_IMPORTED_MODULE_0__/* .emptyBody */ .C3)();
            verdicts.set(this.text, this.source.fill());
            if (verdicts.get(this.text))
                return this.content;
            this.content = undefined;
        }
        failures++;
        throw new LateSyntaxError('the body of a method does not parse');
    }
}


/***/ }),

/***/ 7179:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ accessModifiers),
/* harmony export */   UE: () => (/* binding */ isInferred),
/* harmony export */   ef: () => (/* binding */ isFinalByLombok),
/* harmony export */   f5: () => (/* binding */ settingsOf),
/* harmony export */   gX: () => (/* binding */ annotationsFor),
/* harmony export */   mw: () => (/* binding */ lombokAnnotation),
/* harmony export */   pG: () => (/* binding */ means),
/* harmony export */   su: () => (/* binding */ mayBeClosedByLombok),
/* harmony export */   y7: () => (/* binding */ settingOf)
/* harmony export */ });
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1999);
/* harmony import */ var _sketch_sketch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(520);


// Lombok runs before names are resolved, and knows its own annotations by the imports alone.
const PACKAGES = {
    Accessors: 'lombok.experimental',
    Delegate: 'lombok.experimental',
    FieldDefaults: 'lombok.experimental',
    NonFinal: 'lombok.experimental',
    PackagePrivate: 'lombok.experimental',
    SuperBuilder: 'lombok.experimental',
    Tolerate: 'lombok.experimental',
    UtilityClass: 'lombok.experimental',
    CommonsLog: 'lombok.extern.apachecommons',
    Flogger: 'lombok.extern.flogger',
    JBossLog: 'lombok.extern.jbosslog',
    Log: 'lombok.extern.java',
    Log4j: 'lombok.extern.log4j',
    Log4j2: 'lombok.extern.log4j',
    Slf4j: 'lombok.extern.slf4j',
    XSlf4j: 'lombok.extern.slf4j'
};
function lombokAnnotation({ annotations }, name) {
    return annotations.find(({ type }) => means(type, `${PACKAGES[name] ?? 'lombok'}.${name}`));
}
/** Whether the reference means that type, as far as its file's imports show. */
function means({ name, scope }, qualifiedName) {
    if (name !== (0,_sketch_sketch_js__WEBPACK_IMPORTED_MODULE_0__/* .simpleName */ .ct)(qualifiedName))
        return name === qualifiedName;
    const { imports, packageName } = scope.unit;
    const single = imports.find((each) => !each.isWildcard && (0,_sketch_sketch_js__WEBPACK_IMPORTED_MODULE_0__/* .simpleName */ .ct)(each.name) === name);
    if (single)
        return single.name === qualifiedName;
    const packages = [packageName, ...imports.flatMap((each) => (each.isWildcard ? each.name : []))];
    return packages.some((each) => `${each}.${name}` === qualifiedName);
}
/** `var`, and Lombok's `val`. */
function isInferred(type) {
    return type.name === 'var' || means(type, 'lombok.val') || means(type, 'lombok.var');
}
/** Lombok reads only literals and enum constants. The latter are given by name. */
function settingOf(annotation, name) {
    return settingsOf(annotation, name)?.[0];
}
function settingsOf(annotation, name) {
    const value = annotation?.attributes.get(name)?.value;
    if (!value)
        return undefined;
    return (value.kind === 'array' ? value.elements : [value]).map((each) => each.kind === 'literal' ? (each.value ?? '') : (0,_sketch_sketch_js__WEBPACK_IMPORTED_MODULE_0__/* .simpleName */ .ct)((0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .dottedName */ ._P)(each) ?? ''));
}
/** The modifiers of an `AccessLevel`. Undefined for `NONE`, which generates nothing. */
function accessModifiers(level = 'PUBLIC') {
    if (level === 'NONE')
        return undefined;
    return level === 'PACKAGE' || level === 'MODULE' ? [] : [String(level).toLowerCase()];
}
/** What `onMethod_ = @A` or `onMethod = @__(@A)` puts on the generated member. */
function annotationsFor(annotation, target) {
    const attribute = annotation?.attributes.get(`${target}_`) ?? annotation?.attributes.get(target);
    return (attribute?.nested ?? []).flatMap((each) => /^[_X]+$/.test(each.type.name) ? (each.attributes.get('value')?.nested ?? []) : each);
}
function isFinalByLombok(type) {
    const isValue = lombokAnnotation(type, 'Value') && !lombokAnnotation(type, 'NonFinal');
    return type.kind === 'class' && Boolean(isValue ?? lombokAnnotation(type, 'UtilityClass'));
}
/** Whether Lombok may make the class final, or give it a private constructor. */
function mayBeClosedByLombok({ annotations }) {
    return annotations.some(({ name, attributes }) => ['Value', 'UtilityClass'].includes((0,_sketch_sketch_js__WEBPACK_IMPORTED_MODULE_0__/* .simpleName */ .ct)(name)) ||
        Object.entries(attributes)
            .flat(2)
            .some((token) => /^(PRIVATE|staticName|staticConstructor)$/.test(token ?? '')));
}


/***/ }),

/***/ 9745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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

/***/ 3675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ SELF)
/* harmony export */ });
/** The receiver of a call that has none, or `this` or `super`. */
const SELF = '';


/***/ }),

/***/ 520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  KI: () => (/* binding */ lexicalText),
  ml: () => (/* binding */ mayBeBroken),
  ct: () => (/* binding */ simpleName),
  Mn: () => (/* binding */ sketchOf),
  wQ: () => (/* binding */ sketchedMethods),
  s8: () => (/* binding */ topLevelNames),
  b3: () => (/* binding */ withOuters)
});

// EXTERNAL MODULE: ./src/support/blind-spots.ts
var blind_spots = __webpack_require__(6128);
// EXTERNAL MODULE: ./src/support/collections.ts
var collections = __webpack_require__(8658);
;// CONCATENATED MODULE: ./src/java/sketch/escapes.ts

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
    const toOriginal = (offset) => offset + (shifts[(0,collections/* countLeading */.UY)(shifts, ({ from }) => from <= offset) - 1]?.by ?? 0);
    return { text, toOriginal };
}
/** In those code pages, one character in quotes is up to four bytes. Keeps the first, and moves no offset. */
function maskWideCharacters(text) {
    return text.replace(/'([\x81-\xfe])([\d\x40-\xfe]{1,3})'/g, (_, first, rest) => `'${first}'${' '.repeat(rest.length)}`);
}
/**
 * In Shift-JIS and GBK the second byte of a character can be a backslash, which would escape the
 * quote after it. Overwrites the second byte of each such pair, and moves no offset.
 */
function maskTrailBackslashes(text) {
    return text.replace(/[\x81-\xfe][\x80-\xfe]*\\/g, (run) => `${run.slice(0, -1)}_`);
}

// EXTERNAL MODULE: ./src/java/sketch/limits.ts
var limits = __webpack_require__(9745);
// EXTERNAL MODULE: ./src/java/sketch/shapes.ts
var shapes = __webpack_require__(3675);
// EXTERNAL MODULE: ./src/java/sketch/tokens.ts
var sketch_tokens = __webpack_require__(8187);
;// CONCATENATED MODULE: ./src/java/sketch/sketcher.ts


const BEFORE_EXPRESSION = new Set('return else throw yield case assert do when new'.split(' '));
const TYPE_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);
const AFTER_VARIABLE = new Set([';', ',', ')', '=', ':']);
const AFTER_DECLARATION = new Set(['', ';', ')', '}']);
const NO_ATTRIBUTES = {};
/** Reads a sketch off one file's tokens, in one pass. */
class Sketcher {
    file;
    text;
    source;
    packageName = '';
    hasStrayAnnotation = false;
    modules = [];
    imports = [];
    types = [];
    variables = [];
    /** The innermost method that was entered last. */
    method = { name: '', end: 0 };
    /** By the index of its opening brace. */
    bodies = new Map();
    open = [];
    /** How many braces are open. */
    depth = 0;
    annotations = [];
    words = [];
    constructor(file, text, source) {
        this.file = file;
        this.text = text;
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
            else if ((0,sketch_tokens/* isWord */.Jg)(token))
                this.readWord(at);
        }
        const { hasStrayAnnotation, packageName, modules, imports, types, variables } = this;
        // A list that has grown holds spare room, and the sketches of a repository stay in memory.
        for (const type of types) {
            Object.assign(type, { methods: type.methods.slice(), calls: type.calls.slice() });
        }
        return {
            hasStrayAnnotation,
            packageName,
            modules,
            imports: imports.slice(),
            types: types.slice(),
            variables: variables.slice()
        };
    }
    get current() {
        return this.open[this.open.length - 1]?.type;
    }
    get isAmongMembers() {
        return this.open[this.open.length - 1]?.depth === this.depth;
    }
    readBoundary(at) {
        if (this.at(at) === '{' && this.annotations.length > 0)
            this.checkAnnotatedBlock(at);
        if (this.at(at) !== ';')
            this.depth += this.at(at) === '{' ? 1 : -1;
        if (this.annotations.length > 0)
            this.annotations = [];
        this.words = [];
        const type = this.at(at) === '{' ? this.bodies.get(at) : undefined;
        if (type)
            this.open.push({ type, end: this.partnerOf(at), depth: this.depth });
        else if (this.open[this.open.length - 1]?.end === at)
            this.open.pop();
    }
    /** `@Bean Pool pool {`. In valid code, what is left over stands on a parameter or a variable. */
    checkAnnotatedBlock(brace) {
        const isBody = this.bodies.has(brace) || this.partnerOf(brace) === this.method.end;
        const isValue = ['=', ']', '->', ')'].includes(this.at(brace - 1));
        if (!isBody && !isValue)
            this.hasStrayAnnotation = true;
    }
    readAnnotation(at) {
        const last = this.nameEnd(at + 1);
        const end = this.at(last + 1) === '(' ? Math.max(last, this.partnerOf(last + 1)) : last;
        const pairs = (end > last ? (0,sketch_tokens/* argumentsAt */._3)(this.source, last + 1) : []).map((tokens) => tokens[1] === '=' && tokens[2] !== '=' ? [tokens[0], tokens.slice(2)] : ['value', tokens]);
        const attributes = pairs.length > 0 ? Object.fromEntries(pairs) : NO_ATTRIBUTES;
        this.annotations.push({ name: this.nameEndingAt(last), attributes });
        return end;
    }
    readHeader(at) {
        const isStatic = this.at(at + 1) === 'static';
        const isModule = this.at(at + 1) === 'module' && (0,sketch_tokens/* isWord */.Jg)(this.at(at + 2));
        const last = this.nameEnd(at + (isStatic || isModule ? 2 : 1));
        const name = this.nameEndingAt(last);
        if (this.at(at) === 'package')
            this.packageName = name;
        else if (isModule)
            this.modules.push(name);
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
        else if (AFTER_VARIABLE.has(next) && (previous === '>' || (0,sketch_tokens/* isWord */.Jg)(previous))) {
            this.readVariable(at);
        }
        else if (TYPE_KEYWORDS.has(word) && (0,sketch_tokens/* isWord */.Jg)(next) && previous !== '.')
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
            else if (angles > 0 || !(0,sketch_tokens/* isWord */.Jg)(token) || this.at(end + 1) === '.')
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
            calls: [],
            constants: []
        };
        this.types.push(type);
        this.bodies.set(body, type);
    }
    /** `name(`: a declaration, a creation or a call. */
    readParenthesised(at) {
        const name = this.at(at);
        const previous = this.at(at - 1);
        if (sketch_tokens/* CONTROL */.W3.has(name) || BEFORE_EXPRESSION.has(name) || previous === 'new')
            return;
        let end = this.partnerOf(at + 1) + 1;
        const after = this.at(end);
        const isDeclaration = after === '{' || after === 'throws' || ((0,sketch_tokens/* isWord */.Jg)(previous) && !BEFORE_EXPRESSION.has(previous));
        // `List<T> name();` may also be the call `a > name();`, so it counts as both.
        if (isDeclaration ||
            ((previous === '>' || previous === ']') && (after === ';' || after === '['))) {
            while (!['{', ';', ''].includes(this.at(end)))
                end++;
            const [annotations, words] = [this.annotations.slice(), this.words.slice()];
            if (annotations.length > 0 && !this.isAmongMembers)
                this.hasStrayAnnotation = true;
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
            return;
        // After `>` it is either `a > name()` or `receiver.<T>name()`.
        if (this.at(at - 1) === '>')
            this.addCall(shapes/* SELF */.T, name);
        const separator = this.beforeTypeArguments(at - 1);
        if (this.at(separator) !== '.' && this.at(separator) !== '::')
            this.addCall(shapes/* SELF */.T, name);
        else
            for (const receiver of this.receiversAt(separator - 1))
                this.addCall(receiver, name);
    }
    addCall(receiver, name) {
        this.current?.calls.push({ receiver, name });
    }
    receiversAt(at) {
        const last = this.beforeTypeArguments(at);
        const token = this.at(last);
        if (token === 'this' || token === 'super')
            return [shapes/* SELF */.T];
        if (token !== ')')
            return (0,sketch_tokens/* isWord */.Jg)(token) ? [this.nameEndingAt(last)] : [];
        // `context.getBean(Config.class).name()` or `((Config) bean).name()`
        const open = this.partnerOf(last);
        const before = this.at(open - 1);
        const isGroup = !(0,sketch_tokens/* isWord */.Jg)(before) || BEFORE_EXPRESSION.has(before);
        return isGroup || before === 'getBean' ? this.namesIn(open, last) : [];
    }
    readVariable(at) {
        const last = this.beforeTypeArguments(at - 1);
        if (!(0,sketch_tokens/* isWord */.Jg)(this.at(last)) || BEFORE_EXPRESSION.has(this.at(last)))
            return;
        let end = at;
        // `Config a, b;` declares both.
        const names = [this.at(at)];
        while (!AFTER_DECLARATION.has(this.at(++end))) {
            if (this.at(end) === ',' && AFTER_VARIABLE.has(this.at(end + 2)))
                names.push(this.at(end + 1));
            end = Math.max(end, this.partnerOf(end));
        }
        if (this.at(last) === 'String' && this.at(at + 1) === '=' && this.isAmongMembers) {
            const value = end === at + 3 ? this.at(at + 2) : this.at(at);
            for (const name of names)
                this.current?.constants.push({ name, value });
        }
        const isInferred = this.at(last) === 'var' || this.at(last) === 'val';
        const types = [this.nameEndingAt(last), ...(isInferred ? this.namesIn(at + 1, end) : [])];
        const isCreated = this.at(at + 2) === 'new' && this.at(this.partnerOf(this.nameEnd(at + 3) + 1) + 1) === ';';
        const origin = isCreated ? 'new' : isInferred ? 'inferred' : 'other';
        for (const name of names) {
            for (const type of types)
                this.variables.push({ name, type, origin });
        }
    }
    namesIn(from, to) {
        const names = [];
        for (let at = Math.max(from, 0); at < to; at++) {
            const token = this.at(at);
            if ((0,sketch_tokens/* isWord */.Jg)(token))
                names.push(token === 'this' ? shapes/* SELF */.T : this.nameEndingAt(at));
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
        while (this.at(last + 1) === '.' && (0,sketch_tokens/* isWord */.Jg)(this.at(last + 2)))
            last += 2;
        return last;
    }
    nameEndingAt(last) {
        let first = last;
        while (this.at(first - 1) === '.' && (0,sketch_tokens/* isWord */.Jg)(this.at(first - 2)))
            first -= 2;
        if (first === last)
            return this.at(last);
        const { text, source } = this;
        const end = (source.offsets[last] ?? 0) + this.at(last).length;
        const written = text.slice(source.offsets[first], end);
        return /[\s/]/.test(written) ? source.tokens.slice(first, last + 1).join('') : written;
    }
    at(index) {
        const { tokens } = this.source;
        return index >= 0 && index < tokens.length ? (tokens[index] ?? '') : '';
    }
    partnerOf(index) {
        return this.source.partner[index] ?? -1;
    }
}

;// CONCATENATED MODULE: ./src/java/sketch/sketch.ts






const sketches = new WeakMap();
function sketchOf(file) {
    return (0,collections/* cached */.PO)(sketches, file, () => {
        const { text } = lexicalText(file);
        const source = (0,sketch_tokens/* tokenize */.qw)(text);
        const excess = (0,limits/* excessOfShape */.mi)(source.tokens, source.depth);
        const tokens = excess ? [] : source.tokens;
        if (excess)
            (0,blind_spots/* note */.N)([{ path: file.path, reason: excess }]);
        const sketch = new Sketcher(file, text, { ...source, tokens }).read();
        return {
            ...sketch,
            wellFormed: source.wellFormed && !excess,
            excess: excess ?? (0,limits/* excessOfSize */.W1)(tokens)
        };
    });
}
/** Whether it takes the parser to say if the file is Java at all. */
function mayBeBroken(file) {
    const { wellFormed, hasStrayAnnotation } = sketchOf(file);
    return !wellFormed || hasStrayAnnotation;
}
function sketchedMethods(file) {
    return sketchOf(file).types.flatMap((type) => type.methods);
}
function topLevelNames(file) {
    return sketchOf(file).types.flatMap(({ name, outer }) => (outer ? [] : name));
}
function withOuters(type) {
    return type ? [type, ...withOuters(type.outer)] : [];
}
/** The text to scan or parse, and the way back to the file's offsets. */
function lexicalText(file) {
    const plain = translateEscapes(file.text);
    if (file.encoding !== 'latin1')
        return plain;
    const masked = translateEscapes(maskWideCharacters(maskTrailBackslashes(file.text)));
    return (0,sketch_tokens/* tokenize */.qw)(masked.text).wellFormed ? masked : plain;
}
function simpleName(name) {
    return name.slice(name.lastIndexOf('.') + 1);
}


/***/ }),

/***/ 8187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jg: () => (/* binding */ isWord),
/* harmony export */   W3: () => (/* binding */ CONTROL),
/* harmony export */   _3: () => (/* binding */ argumentsAt),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
/** The keywords that a parenthesis and a block follow. */
const CONTROL = new Set(['if', 'for', 'while', 'switch', 'catch', 'try', 'synchronized']);
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const COLON = 58;
const GREATER = 62;
const BACKSLASH = 92;
const NO_BREAK_SPACE = 160;
const SIGNS = Array.from({ length: NO_BREAK_SPACE + 1 }, (_, code) => String.fromCharCode(code));
const IS_PUNCTUATION = SIGNS.map((sign) => '()[]{};,.@=<>!~?:&|+-*/^%'.includes(sign));
const CLOSER = new Map(['()', '[]', '{}'].map((pair) => [pair.charAt(0), pair.charAt(1)]));
/** By hash, the latest word. Most words repeat, and sharing them saves both time and memory. */
const recentWords = Array(1 << 15).fill('');
/**
 * A scan that is far cheaper than a parse. It runs over every file of a repository, which is
 * why it works on character codes.
 */
function tokenize(text) {
    const tokens = [];
    const partner = [];
    const offsets = [];
    const comments = [];
    const open = [];
    const { length } = text;
    let wellFormed = true;
    let startsImport = false;
    let depth = 0;
    let at = 0;
    while (at < length) {
        const start = at;
        const char = text.charCodeAt(at++);
        if (char <= SPACE)
            continue;
        const next = at < length ? text.charCodeAt(at) : 0;
        let token;
        let match = -1;
        if (isWordPart(char)) {
            let hash = char;
            for (let part; at < length && isWordPart((part = text.charCodeAt(at))); at++) {
                hash = (Math.imul(hash, 31) + part) | 0;
            }
            const isImported = startsImport && !isDigit(char);
            while (isImported && text.charCodeAt(at) === DOT && isWordStart(text.charCodeAt(at + 1))) {
                for (at++; at < length && isWordPart(text.charCodeAt(at)); at++) {
                    hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
                }
            }
            token = isDigit(char) ? '0' : wordAt(text, start, at, hash);
        }
        else if (char === SLASH && next === SLASH) {
            while (at < length && !isLineEnd(text.charCodeAt(at)))
                at++;
            comments.push({ start, end: at });
            continue;
        }
        else if (char === SLASH && next === STAR) {
            const end = text.indexOf('*/', at + 1);
            wellFormed &&= end >= 0;
            at = end < 0 ? length : end + 2;
            comments.push({ start, end: at });
            continue;
        }
        else if (char === QUOTE || char === APOSTROPHE) {
            const end = literalEnd(text, start);
            wellFormed &&= end >= 0;
            at = Math.max(end, at);
            token = text.slice(start, at);
        }
        else if ((char === MINUS && next === GREATER) || (char === COLON && next === COLON)) {
            token = char === MINUS ? '->' : '::';
            at++;
        }
        else {
            token = SIGNS[char] ?? '';
            wellFormed &&= IS_PUNCTUATION[char] === true;
            if (token === '(' || token === '{' || token === '[') {
                depth = Math.max(depth, open.push(tokens.length));
            }
            else if (token === ')' || token === '}' || token === ']') {
                match = open.pop() ?? -1;
                wellFormed &&= match >= 0 && CLOSER.get(tokens[match] ?? '') === token;
                if (match >= 0)
                    partner[match] = tokens.length;
            }
        }
        startsImport =
            token === 'import' ? !isMember(tokens.at(-1)) : startsImport && token === 'static';
        partner.push(match);
        offsets.push(start);
        tokens.push(token);
    }
    return { tokens, partner, offsets, comments, wellFormed: wellFormed && open.length === 0, depth };
}
/** In Kotlin, `import` may be the name of a member. */
function isMember(previous) {
    return previous === '.' || previous === '::';
}
function wordAt(text, start, end, hash) {
    const slot = hash & (recentWords.length - 1);
    const word = text.slice(start, end);
    const known = recentWords[slot];
    return known === word ? known : (recentWords[slot] = word);
}
/** The tokens of each element between the brackets that open here. */
function argumentsAt({ tokens, partner }, open) {
    const close = partner[open] ?? -1;
    const found = [];
    let start = open + 1;
    for (let at = start; at < close; at = Math.max(at, partner[at] ?? -1) + 1) {
        if (tokens[at] !== ',')
            continue;
        found.push(tokens.slice(start, at));
        start = at + 1;
    }
    return start < close ? [...found, tokens.slice(start, close)] : found;
}
function isWord(token) {
    return token ? isWordStart(token.charCodeAt(0)) : false;
}
function isWordStart(char) {
    return isWordPart(char) && !isDigit(char);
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

/***/ 9390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bt: () => (/* binding */ addUnwrittenMethod),
/* harmony export */   C3: () => (/* binding */ emptyBody),
/* harmony export */   Pt: () => (/* binding */ unwrittenVariable),
/* harmony export */   QH: () => (/* binding */ isWritten),
/* harmony export */   TK: () => (/* binding */ unwrittenDeclaration),
/* harmony export */   uP: () => (/* binding */ unwrittenReference),
/* harmony export */   vI: () => (/* binding */ NO_SPAN)
/* harmony export */ });
// Nodes of the model that no source file has: what Lombok generates, and what a library declares.
/** It lies before the start of any file, so an edit that is made of it is refused. */
const NO_SPAN = { start: -1, end: -1 };
function isWritten({ start }) {
    return start >= 0;
}
function unwrittenDeclaration(outline) {
    const { origin, name, modifiers = [], annotations = [] } = outline;
    const spans = new Map(modifiers.map((word) => [word, NO_SPAN]));
    return { ...NO_SPAN, origin, name, nameSpan: NO_SPAN, annotations, modifiers: spans };
}
/** Adds it to its owner. */
function addUnwrittenMethod(owner, kind, outline) {
    const method = {
        ...unwrittenDeclaration(outline),
        kind,
        owner,
        typeParameters: [],
        headerStart: NO_SPAN.start,
        parameterList: NO_SPAN,
        hasBody: true,
        hasReceiverParameter: false,
        parameters: [],
        thrown: [],
        body: emptyBody()
    };
    owner.methods.push(method);
    return method;
}
function unwrittenVariable(kind, outline, type, scope) {
    return {
        ...unwrittenDeclaration(outline),
        kind,
        type,
        isVarargs: false,
        scope,
        visibleIn: NO_SPAN
    };
}
function unwrittenReference(name, scope) {
    return { ...NO_SPAN, name, arguments: [], dimensions: 0, scope };
}
function emptyBody() {
    return {
        locals: [],
        localTypes: [],
        calls: [],
        creations: [],
        names: [],
        selves: [],
        assignments: [],
        returned: [],
        tries: [],
        nullChecked: []
    };
}


/***/ })

};
