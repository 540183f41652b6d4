#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 486:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _workspace_reading_thread_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2270);



// The thread that reads files starts from this file too, and loads nothing more.
if (node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort)
    (0,_workspace_reading_thread_js__WEBPACK_IMPORTED_MODULE_2__/* .serveOrder */ .G)(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.workerData, node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort);
else {
    const { main } = await Promise.all(/* import() */[__nccwpck_require__.e(103), __nccwpck_require__.e(583)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4583));
    const { Signals } = await __nccwpck_require__.e(/* import() */ 563).then(__nccwpck_require__.bind(__nccwpck_require__, 3563));
    const { StandardStream } = await __nccwpck_require__.e(/* import() */ 594).then(__nccwpck_require__.bind(__nccwpck_require__, 2594));
    const { compileLess } = await __nccwpck_require__.e(/* import() */ 26).then(__nccwpck_require__.bind(__nccwpck_require__, 9026));
    compileLess();
    const signals = new Signals();
    const startThread = (order) => new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker((0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(import.meta.url), {
        workerData: order,
        resourceLimits: { maxYoungGenerationSizeMb: 4 }
    });
    process.exitCode = await main(process.argv.slice(2), {
        cwd: process.cwd(),
        env: process.env,
        stdout: new StandardStream(process.stdout),
        stderr: new StandardStream(process.stderr),
        startThread,
        signals
    });
    signals.obey();
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 6128:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ note),
/* harmony export */   i6: () => (/* binding */ LONG_FLOW),
/* harmony export */   wB: () => (/* binding */ watch)
/* harmony export */ });
// A query notes here what it could not see, and whoever draws a conclusion from it watches for that.
// `cached` and `lazy` note it again each time that they answer, so no caller can lose a blind spot.
/** A value went through more files than are followed. */
const LONG_FLOW = { isLongFlow: true };
const NONE = [];
/** What has been noted since the innermost `watch` began. */
let noted;
function note(blindSpots) {
    for (const each of blindSpots)
        (noted ??= new Set()).add(each);
}
/** Hands the blind spots of the work to the caller, who has to act on them or `note` them again. */
function watch(work) {
    const outer = noted;
    noted = undefined;
    try {
        const value = work();
        const inner = noted;
        return { value, blindSpots: inner ? [...inner] : NONE };
    }
    finally {
        noted = outer;
    }
}


/***/ }),

/***/ 8658:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Gq: () => (/* binding */ reachable),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   UY: () => (/* binding */ countLeading),
/* harmony export */   mw: () => (/* binding */ required),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   rD: () => (/* binding */ memoisedPer)
/* harmony export */ });
/* harmony import */ var _blind_spots_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6128);

/** By cache and key, for the few values that were computed with a blind spot. */
let blindSpotsOfValues;
/** The value under `key`, which `compute` supplies the first time. */
function cached(cache, key, compute) {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) {
        const earlier = blindSpotsOfValues?.get(cache)?.get(key);
        if (earlier)
            (0,_blind_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .note */ .N4)(earlier);
        return known;
    }
    const { value, blindSpots } = (0,_blind_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .watch */ .wB)(compute);
    cache.set(key, value);
    if (blindSpots.length > 0) {
        blindSpotsOfValues ??= new WeakMap();
        const byKey = blindSpotsOfValues.get(cache) ?? new Map();
        blindSpotsOfValues.set(cache, byKey.set(key, blindSpots));
        (0,_blind_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .note */ .N4)(blindSpots);
    }
    return value;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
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
/** How many items pass the test, in a list where those come first. A binary search. */
function countLeading(items, test) {
    let low = 0;
    for (let high = items.length; low < high;) {
        const middle = (low + high) >> 1;
        if (test(items[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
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
    return () => {
        result ??= (0,_blind_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .watch */ .wB)(compute);
        (0,_blind_spots_js__WEBPACK_IMPORTED_MODULE_0__/* .note */ .N4)(result.blindSpots);
        return result.value;
    };
}
/** Makes a query remember its answer for each key, for as long as the owner lives. */
function memoisedPer(query) {
    const answers = new WeakMap();
    return (owner, key) => cached(cached(answers, owner, () => new Map()), key, () => query(owner, key));
}


/***/ }),

/***/ 9033:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ isBuildPath),
/* harmony export */   E2: () => (/* binding */ isJavaPath),
/* harmony export */   IG: () => (/* binding */ inOtherLanguage),
/* harmony export */   KF: () => (/* binding */ PRETTIER_FILES),
/* harmony export */   P9: () => (/* binding */ isWorkspacePath),
/* harmony export */   ci: () => (/* binding */ isResourcePath),
/* harmony export */   oW: () => (/* binding */ isListPath),
/* harmony export */   pL: () => (/* binding */ isSourcePath),
/* harmony export */   yU: () => (/* binding */ isBeanXml)
/* harmony export */ });
// The kinds of file that a workspace holds. A path alone tells whether a file belongs.
const BUILD_FILE = /(^|\/)(pom\.xml|\.mvn\/maven\.config|gradle\.properties)$|\.(gradle|gradle\.kts|toml)$/;
const STYLE_FILE = /(^|\/)(\.editorconfig|\.springjavaformatconfig|lombok\.config)$/;
const SPRING_RESOURCE = /(^|\/)(spring\.(factories|binders)|META-INF\/spring\/[^/]+\.imports|(application|bootstrap)[^/]*\.(properties|ya?ml))$/;
const SCRIPTS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'];
/** Where Prettier looks for its options, in its order. */
const PRETTIER_FILES = [
    'package.json',
    '.prettierrc',
    ...['json', 'yaml', 'yml', 'json5', ...SCRIPTS, 'toml'].map((ending) => `.prettierrc.${ending}`),
    ...SCRIPTS.map((ending) => `prettier.config.${ending}`)
];
/** Kotlin and Groovy are not analysed, but may call or extend a Java class. */
function isSourcePath(path) {
    return /\.(java|kt|groovy)$/.test(path);
}
function isJavaPath(path) {
    return path.endsWith('.java');
}
/** For a source that is not Java. */
function inOtherLanguage(path) {
    return { path, reason: `${path.endsWith('.kt') ? 'Kotlin' : 'Groovy'} is not analysed` };
}
function isBuildPath(path) {
    return BUILD_FILE.test(path);
}
/** `@ImportResource` takes XML of any name, so all of it counts but Maven's and the IDE's. */
function isResourcePath(path) {
    return path.endsWith('.xml')
        ? !isBuildPath(path) && !/(^|\/)\.idea\//.test(path)
        : SPRING_RESOURCE.test(path);
}
/** A file that can list auto-configurations. */
function isListPath(path) {
    return /(^|\/)(spring\.factories|org\.springframework\.boot\.autoconfigure\.AutoConfiguration\.imports)$/.test(path);
}
function isBeanXml(text) {
    return text.includes('springframework.org/schema') || text.includes('<beans');
}
function isWorkspacePath(path) {
    return isSourcePath(path) || isBuildPath(path) || isResourcePath(path) || isStylePath(path);
}
function isStylePath(path) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    return STYLE_FILE.test(path) || (PRETTIER_FILES.includes(name) && !path.includes('node_modules/'));
}


/***/ }),

/***/ 5036:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GB: () => (/* binding */ LinkedFile),
/* harmony export */   O$: () => (/* binding */ storedLink),
/* harmony export */   OB: () => (/* binding */ isSecondName),
/* harmony export */   mz: () => (/* binding */ foldersBehind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9033);
/* harmony import */ var _unread_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5154);
// A compiler follows symbolic links and the analysis does not, so it has to know what lies behind them.



class LinkedFile {
    path;
    reason = 'it is a symbolic link';
    constructor(path) {
        this.path = path;
    }
}
/** `text` is the link's target as git stores it. */
function storedLink(path, text) {
    if (text === undefined || node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(text))
        return { path };
    const target = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), text);
    return /^\.\.(\/|$)/.test(target) ? { path } : { path, target };
}
/** Whether it is a second name for a source or resource that searches find under its first. */
function isSecondName({ path, target }, has) {
    if (target === undefined || !has(target))
        return false;
    return [_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSourcePath */ .pL, _file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isResourcePath */ .ci].some((isOfKind) => isOfKind(path) && isOfKind(target));
}
/** The links that may be folders with sources out of sight. */
function foldersBehind(links) {
    return links
        .filter(({ path, target }) => target === undefined && !(0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isWorkspacePath */ .P9)(path))
        .map(({ path }) => (0,_unread_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadFolder */ .II)(path, 'it is a symbolic link out of the repository'));
}


/***/ }),

/***/ 886:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   _B: () => (/* binding */ readerInside),
/* harmony export */   uY: () => (/* binding */ showsAbsence)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8658);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5036);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9931);





function isInside(root, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path);
    return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
/** Reads regular files below `root`, and refuses a path or a link that leads anywhere else. */
function readerInside(root, allocate = (size) => Buffer.allocUnsafe(size), maxBytes = _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SEARCHED_BYTES */ .jU) {
    const realRoot = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(root);
    const realFolders = new Map();
    const resolveInside = (folder) => {
        try {
            const real = node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realRoot, folder));
            return isInside(realRoot, real) ? real : { reason: 'it lies outside the workspace' };
        }
        catch (error) {
            return { reason: reasonFor(error) };
        }
    };
    return (path) => {
        const written = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
        const folder = (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(realFolders, written, () => resolveInside(written));
        if (typeof folder !== 'string')
            return { path, ...folder };
        try {
            const target = folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path);
            const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target);
            if (stats.isSymbolicLink())
                return new _links_js__WEBPACK_IMPORTED_MODULE_3__/* .LinkedFile */ .GB(path);
            if (!stats.isFile())
                return { path, reason: 'it is not a regular file' };
            return stats.size > maxBytes ? (0,_source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .tooLarge */ .g$)(path) : readInto(allocate(stats.size), target);
        }
        catch (error) {
            return { path, reason: reasonFor(error) };
        }
    };
}
function reasonFor(error) {
    return `it cannot be read (${error.code ?? ''})`;
}
/** Any other error leaves open whether there is such a file. */
function showsAbsence(error) {
    return ['ENOENT', 'ENOTDIR', 'ELOOP'].includes(error.code ?? '');
}
function readInto(buffer, path) {
    const size = buffer.length;
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r');
    try {
        let length = 0;
        for (let count = 1; count > 0 && length < size; length += count) {
            count = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer, length, size - length, null);
        }
        return buffer.subarray(0, length);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 2270:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ serveOrder),
/* harmony export */   O: () => (/* binding */ readOnThread)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _read_inside_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(886);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9931);
/* harmony import */ var _word_index_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9408);
// Reads and indexes files on a second thread, which leaves the first free to work on them.




/** Small enough for the first files to arrive early, and large enough for few messages. */
const BATCH_BYTES = 512 * 1024;
/** Shows each file to `onFile` as it arrives. */
function readOnThread(start, order, onFile) {
    const files = [];
    const receive = (batch) => {
        for (const packed of batch.files) {
            const file = unpack(packed, batch.bytes);
            files.push(file);
            onFile(file);
        }
    };
    return new Promise((resolve, reject) => {
        start(order)
            .on('message', (message) => {
            if ('files' in message)
                receive(message);
            else
                resolve({ files, index: new _word_index_js__WEBPACK_IMPORTED_MODULE_3__/* .WordIndex */ .d(message) });
        })
            .on('error', reject)
            .on('exit', () => reject(new Error('the thread that reads the files ended too early')));
    });
}
/** The other thread has decoded the same bytes. */
function unpack(file, batch) {
    const bytes = batch.slice(file.start, file.end);
    return file.isAscii
        ? new _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC(file.path, bytes)
        : _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC.decode(file.path, Buffer.from(bytes, 'latin1'));
}
function serveOrder({ root, paths }, port) {
    const buffer = Buffer.allocUnsafe(BATCH_BYTES + _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ);
    const index = _word_index_js__WEBPACK_IMPORTED_MODULE_3__/* .WordIndex */ .d.sizedFor(paths.length);
    let files = [];
    let end = 0;
    const read = (0,_read_inside_js__WEBPACK_IMPORTED_MODULE_1__/* .readerInside */ ._B)(root, (size) => buffer.subarray(end, end + size), _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ);
    const pack = (path) => {
        const bytes = read(path);
        if (!Buffer.isBuffer(bytes))
            return [];
        const file = _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC.decode(path, bytes);
        if (!(file instanceof _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC))
            return [];
        index.add(file.content);
        const start = end;
        end += bytes.length;
        return [{ path, start, end, isAscii: file.encoding === 'utf8' && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) }];
    };
    paths.forEach((path, position) => {
        files.push(...pack(path));
        if (end < BATCH_BYTES && position < paths.length - 1)
            return;
        port.postMessage({ bytes: buffer.toString('latin1', 0, end), files });
        files = [];
        end = 0;
    });
    const { tables } = index;
    port.postMessage(tables, [tables.buckets.buffer, tables.entries.buffer]);
}


/***/ }),

/***/ 9931:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KR: () => (/* binding */ LargeFile),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES),
/* harmony export */   jU: () => (/* binding */ MAX_SEARCHED_BYTES),
/* harmony export */   sC: () => (/* binding */ SourceFile),
/* harmony export */   t$: () => (/* binding */ encloses)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8658);


/** The largest file of Spring Framework and Spring Boot has less than 300 kB. */
const MAX_FILE_BYTES = 1024 * 1024;
/** Up to this size, a file that is too large to analyse is still searched for words. */
const MAX_SEARCHED_BYTES = 16 * MAX_FILE_BYTES;
const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** A file's text, with what it takes to write the same bytes back. */
class SourceFile {
    path;
    body;
    encoding;
    hasByteOrderMark;
    lineStarts;
    constructor(path, body, encoding = 'utf8', hasByteOrderMark = false) {
        this.path = path;
        this.body = body;
        this.encoding = encoding;
        this.hasByteOrderMark = hasByteOrderMark;
    }
    /** Keeps `bytes`, and turns them into text only once that is asked for. */
    static decode(path, bytes) {
        const file = SourceFile.decodeAnySize(path, bytes);
        if (bytes.length <= MAX_FILE_BYTES)
            return file;
        return file instanceof SourceFile ? new LargeFile(file) : tooLarge(path);
    }
    static decodeAnySize(path, bytes) {
        const encoding = detectEncoding(bytes);
        if (encoding === 'utf8' || encoding === 'latin1') {
            const marked = UTF8_MARK.every((byte, index) => bytes[index] === byte);
            return new SourceFile(path, marked ? bytes.subarray(UTF8_MARK.length) : bytes, encoding, marked);
        }
        if (bytes.length % 2 === 1) {
            return { path, reason: 'it starts as UTF-16 but has an odd number of bytes' };
        }
        const text = encoding === 'utf16be'
            ? Buffer.from(bytes).swap16().toString('utf16le')
            : bytes.toString(encoding);
        const mark = byteOrderMark(encoding);
        const marked = text.startsWith(mark);
        return new SourceFile(path, marked ? text.slice(mark.length) : text, encoding, marked);
    }
    /** Without the byte-order mark. */
    get text() {
        if (typeof this.body !== 'string') {
            this.body = this.body.toString(this.encoding === 'latin1' ? 'latin1' : 'utf8');
        }
        return this.body;
    }
    /** The text or, until that is needed, bytes in which each ASCII character stands for itself. */
    get content() {
        return this.body;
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
        return Math.max(1, (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countLeading */ .UY)(this.starts(), (start) => start <= offset));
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
/** A file that is skipped for its size. Its text shows which searches it could have answered. */
class LargeFile {
    path;
    reason;
    /** Reports serialise a skipped file, and must not come upon this. */
    #file;
    constructor(file) {
        this.path = file.path;
        this.reason = tooLarge(file.path).reason;
        this.#file = file;
    }
    get text() {
        return this.#file.text;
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
    const [first, second] = [bytes[0], bytes[1]];
    // Source code starts with an ASCII character, so a zero byte gives unmarked UTF-16 away.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
}


/***/ }),

/***/ 5154:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AE: () => (/* binding */ unreadSearch),
/* harmony export */   II: () => (/* binding */ unreadFolder),
/* harmony export */   _m: () => (/* binding */ ONLY_CHANGED_FILES),
/* harmony export */   z$: () => (/* binding */ liesIn)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8658);
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9033);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9931);
/* harmony import */ var _word_search_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(418);
// What a workspace lacks the text of, and which searches that leaves incomplete.




const ONLY_CHANGED_FILES = unreadFolder('.', 'only the changed files could be read');
function unreadFolder(path, reason) {
    return { path, reason, isFolder: true };
}
function liesIn(path, folder) {
    return folder === '.' || path.startsWith(`${folder}/`);
}
/** Gives those of the files and folders that may hold a word. */
function unreadSearch(files, folders) {
    const large = files.filter((file) => file instanceof _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .LargeFile */ .KR);
    const opaque = [...folders, ...files.filter((file) => !(file instanceof _source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .LargeFile */ .KR))];
    // XML of that size is nearly always data, which Spring does not load.
    const searchable = large
        .filter((file) => !file.path.endsWith('.xml') || (0,_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isBeanXml */ .yU)(file.text))
        .map((file) => ({ file, text: withoutEscapes(file.text) }));
    const results = new Map();
    return (word) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(results, word, () => [
        ...opaque,
        ...searchable.filter(({ text }) => (0,_word_search_js__WEBPACK_IMPORTED_MODULE_3__/* .mentions */ .w)(text, word)).map(({ file }) => file)
    ]);
}
/** Java may spell any letter of a name as a Unicode escape. */
function withoutEscapes(text) {
    return text.replace(/\\u+([\da-fA-F]{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}


/***/ }),

/***/ 9408:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ IS_WORD_BYTE),
/* harmony export */   d: () => (/* binding */ WordIndex)
/* harmony export */ });
/** This leaves most distinct words a bucket to themselves. */
const BUCKETS_PER_DOCUMENT = 32;
const MIN_BUCKET_BITS = 8;
const FNV_PRIME = 0x01000193;
const GOLDEN_RATIO = 0x9e3779b1;
/** Neighbouring files share their licence and most imports, so an entry stands for a run of documents. */
const RUN_BITS = 7;
const LONGEST_RUN = (1 << RUN_BITS) - 1;
/** By byte: 1 for a letter, a digit or `_`. */
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(/\w/.test(String.fromCharCode(byte))));
/**
 * For each ASCII word, the documents that may hold it. It is built in one pass over their bytes, and
 * keeps hashes rather than words, so it makes no string and may list a document too many.
 */
class WordIndex {
    tables;
    shift;
    constructor(tables) {
        this.tables = tables;
        this.shift = Math.clz32(tables.buckets.length) + 2;
    }
    static sizedFor(documents) {
        const bits = Math.max(MIN_BUCKET_BITS, Math.ceil(Math.log2(documents * BUCKETS_PER_DOCUMENT)));
        const [buckets, entries] = [new Int32Array(2 << bits), new Int32Array(8 << bits)];
        return new WordIndex({ buckets, entries, length: 2, documents: 0 });
    }
    add(content) {
        const bytes = typeof content === 'string' ? Buffer.from(content) : content;
        this.reserve(bytes.length + 1);
        this.scan(bytes, ++this.tables.documents);
    }
    /** Their positions, in the order in which they were added. */
    documentsFor(word) {
        let hash = 0;
        for (let at = 0; at < word.length; at++)
            hash = Math.imul(hash ^ word.charCodeAt(at), FNV_PRIME);
        const found = [];
        const { buckets, entries } = this.tables;
        const latest = buckets[bucketOf(hash, this.shift)] ?? 0;
        for (let entry = latest; entry > 0; entry = entries[entry + 1] ?? 0) {
            const run = entries[entry] ?? 0;
            const first = (run >> RUN_BITS) - 1;
            for (let more = run & LONGEST_RUN; more >= 0; more--)
                found.push(first + more);
        }
        return found.reverse();
    }
    /** A word and its separator take two bytes or more, and an entry takes two places. */
    reserve(places) {
        const { entries, length } = this.tables;
        if (length + places <= entries.length)
            return;
        this.tables.entries = new Int32Array(2 * (length + places));
        this.tables.entries.set(entries);
    }
    scan(bytes, document) {
        const { shift } = this;
        const { buckets, entries } = this.tables;
        const end = bytes.length;
        let { length } = this.tables;
        for (let at = 0; at < end; at++) {
            let byte = bytes[at] ?? 0;
            if (IS_WORD_BYTE[byte] === 0)
                continue;
            let hash = 0;
            do {
                hash = Math.imul(hash ^ byte, FNV_PRIME);
                byte = ++at < end ? (bytes[at] ?? 0) : 0;
            } while (IS_WORD_BYTE[byte] === 1);
            const bucket = bucketOf(hash, shift);
            const last = buckets[bucket + 1];
            if (last === document)
                continue;
            buckets[bucket + 1] = document;
            const latest = buckets[bucket] ?? 0;
            const run = entries[latest] ?? 0;
            if (latest > 0 && last === document - 1 && (run & LONGEST_RUN) < LONGEST_RUN) {
                entries[latest] = run + 1;
                continue;
            }
            entries[length] = document << RUN_BITS;
            entries[length + 1] = latest;
            buckets[bucket] = length;
            length += 2;
        }
        this.tables.length = length;
    }
}
function bucketOf(hash, shift) {
    return (Math.imul(hash, GOLDEN_RATIO) >>> shift) << 1;
}


/***/ }),

/***/ 418:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ WordSearch),
/* harmony export */   w: () => (/* binding */ mentions)
/* harmony export */ });
/* harmony import */ var _support_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8658);
/* harmony import */ var _word_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9408);


/** Indexing costs about as much as this many scans, so a run with few searches never pays for it. */
const SCANS_BEFORE_INDEXING = 3;
/** Whether `word` stands in `text` other than as part of a longer word. Symbols match anywhere. */
function mentions(text, word) {
    return occurs(word, (from) => text.indexOf(word, from), (at) => text.charCodeAt(at));
}
/** Finds the files that mention a word, and decodes none of them if the word is ASCII. */
class WordSearch {
    files;
    index;
    results = new Map();
    scans = 0;
    /** `index`, if it is at hand, has these files in this order. */
    constructor(files, index) {
        this.files = files;
        this.index = index;
    }
    find(word) {
        return (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(this.results, word, () => {
            const needle = /^[ -~]+$/.test(word) ? Buffer.from(word) : undefined;
            return this.shortlistFor(word).filter((file) => {
                const { content } = file;
                if (typeof content === 'string' || !needle)
                    return mentions(file.text, word);
                return occurs(word, (from) => content.indexOf(needle, from), (at) => content[at] ?? 0);
            });
        });
    }
    shortlistFor(word) {
        // After a symbol, a match may end in the middle of a word.
        const whole = (needsBoundaries(word) ? word : word.replace(/\w+$/, '')).match(/\w+/g) ?? [];
        const [longest] = whole.sort((a, b) => b.length - a.length);
        if (longest === undefined)
            return this.files;
        if (!this.index) {
            if (++this.scans <= SCANS_BEFORE_INDEXING)
                return this.files;
            this.index = _word_index_js__WEBPACK_IMPORTED_MODULE_1__/* .WordIndex */ .d.sizedFor(this.files.length);
            for (const { content } of this.files)
                this.index.add(content);
        }
        return this.index.documentsFor(longest).map((position) => (0,_support_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .required */ .mw)(this.files[position]));
    }
}
function needsBoundaries(word) {
    return _word_index_js__WEBPACK_IMPORTED_MODULE_1__/* .IS_WORD_BYTE */ .H[word.charCodeAt(0)] === 1 || word.startsWith('$');
}
function occurs(word, indexFrom, codeAt) {
    if (!needsBoundaries(word))
        return indexFrom(0) >= 0;
    const joins = (at) => at > 0 && _word_index_js__WEBPACK_IMPORTED_MODULE_1__/* .IS_WORD_BYTE */ .H[codeAt(at - 1)] === 1 && _word_index_js__WEBPACK_IMPORTED_MODULE_1__/* .IS_WORD_BYTE */ .H[codeAt(at)] === 1;
    for (let at = indexFrom(0); at >= 0; at = indexFrom(at + 1)) {
        if (!joins(at) && !joins(at + word.length))
            return true;
    }
    return false;
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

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
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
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
