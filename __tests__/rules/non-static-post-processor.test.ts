import { POST_PROCESSORS } from '../fixtures/non-static-post-processor.js'
import { testFixtures } from '../support/fixture.js'

testFixtures('non-static-post-processor', 'non-static-post-processor', POST_PROCESSORS)
