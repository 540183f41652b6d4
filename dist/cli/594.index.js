export const id = 594;
export const ids = [594];
export const modules = {

/***/ 1486:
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

/***/ 2594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   StandardStream: () => (/* binding */ StandardStream)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1486);


/** `bean-review | head` closes the pipe early, which is no error. */
const READER_LEFT = ['EPIPE', 'ECONNRESET'];
/** Standard output or error, which remembers the first write that failed and takes no more. */
class StandardStream {
    stream;
    isTTY;
    cause;
    written = Promise.resolve();
    constructor(stream) {
        this.stream = stream;
        this.isTTY = stream.isTTY === true;
        stream.on('error', (error) => this.note(error));
    }
    write(data) {
        if (this.cause !== undefined || data.length === 0)
            return;
        if (this.stream instanceof node_net__WEBPACK_IMPORTED_MODULE_0__.Socket)
            this.send(data);
        else
            this.store(Buffer.from(data));
    }
    async failure() {
        await this.written;
        return READER_LEFT.some((code) => code === this.cause) ? undefined : this.cause;
    }
    /** Pipes and terminals are sockets to Node. */
    send(data) {
        this.written = new Promise((resolve) => {
            this.stream.write(data, (error) => {
                if (error)
                    this.note(error);
                resolve();
            });
        });
    }
    /** Node's own stream for a file ignores a short write. */
    store(bytes) {
        try {
            (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAll */ .f4)(_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .REAL_DISK */ .lL, this.stream.fd, bytes);
        }
        catch (error) {
            this.note(error);
        }
    }
    note(error) {
        this.cause ??= (0,_disk_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error);
    }
}


/***/ })

};
