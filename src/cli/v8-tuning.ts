import { getHeapStatistics, setFlagsFromString } from 'node:v8'

/** With fewer the heap stays small anyway, and collecting it more often only costs time. */
const MIN_FILES_FOR_THRIFT = 5000
/** Past this size each collection takes long, so that they had better be few. */
const LARGE_HEAP_BYTES = 256 * 1024 * 1024

/**
 * Parse trees die young but large, and V8 would let a big heap double before collecting them.
 * Gives a function to call now and then, which eases off once the heap is large in spite of that.
 */
export function spareMemory(fileCount: number): () => void {
  let isStrict = fileCount >= MIN_FILES_FOR_THRIFT
  if (isStrict) setFlagsFromString('--heap-growing-percent=10')
  return () => {
    if (!isStrict || getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) return
    isStrict = false
    setFlagsFromString('--heap-growing-percent=50')
  }
}

/**
 * A run is over before much of the optimised code pays for its compilation, which on two cores takes
 * time from the analysis. Only the smallest functions are inlined from here on.
 */
export function compileLess(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=0')
}
