import { POST_PROCESSORS } from '../fixtures/non-static-post-processor.js'
import { PULLED_IN } from '../fixtures/pulled-in.js'
import { testFixtures } from '../support/fixture.js'

testFixtures('non-static-post-processor', 'non-static-post-processor', POST_PROCESSORS)
testFixtures('non-static-post-processor', 'pulled-in', PULLED_IN)
