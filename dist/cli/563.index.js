export const id = 563;
export const ids = [563];
export const modules = {

/***/ 3563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Signals: () => (/* binding */ Signals)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);


const STOPPING = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/**
 * Holds back the signals that stop the process, while temporary files exist. At other times nothing
 * may listen for them: a listener has to wait for the analysis, which is synchronous.
 */
class Signals {
    signal;
    note = (signal) => {
        this.signal ??= signal;
    };
    hold() {
        for (const signal of STOPPING)
            process.on(signal, this.note);
    }
    /** The first signal that was held back, if any. */
    async received() {
        // Node delivers signals when it polls, and only the second turn is sure to follow a poll.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setImmediate)();
        return this.signal;
    }
    /** Gives the same as `received`. */
    async release() {
        await this.received();
        for (const signal of STOPPING)
            process.off(signal, this.note);
        return this.signal;
    }
    /** A shell stops its own script only if the command died of the signal. */
    obey() {
        if (!this.signal)
            return;
        process.exitCode = 128 + node_os__WEBPACK_IMPORTED_MODULE_0__.constants.signals[this.signal];
        if (process.platform !== 'win32')
            process.kill(process.pid, this.signal);
    }
}


/***/ })

};
