'use client'

import { connect } from '../lib/parts'

connect()

export default function Start() {
  return <h1>Start</h1>
}
