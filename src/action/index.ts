import { error, getInput, info, notice, setFailed, setOutput, warning } from '@actions/core'
import { context } from '@actions/github'
import { connect } from '../github/client.js'
import { run } from './main.js'

const toolkit = { error, getInput, info, notice, setFailed, setOutput, warning }
await run({ env: process.env, toolkit, context, connect })
