export const id = 26;
export const ids = [26];
export const modules = {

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


/***/ })

};
