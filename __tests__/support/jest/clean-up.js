import { afterAll } from '@jest/globals'
import { removeScratchFolders } from '../folders.js'

afterAll(removeScratchFolders)
