import { ASSET_FOLDER } from './assets.js'
import type { Libraries } from './facts.js'
import { StoredLibraries } from './stored-libraries.js'

/** Reads nothing until it is first asked. */
export const libraries: Libraries = new StoredLibraries(ASSET_FOLDER)
