import { connect, sizes } from '../lib/parts'

// Kept for later.
export const leftovers = { size: sizes.small }

export const client = connect()

export const shared = 'Start'

export default function Start() {
  return <h1>Start</h1>
}
