import { addFrame } from '../lib/wrappers'

export default function SetByCall() {
  return <h1>SetByCall</h1>
}

addFrame(SetByCall)
