import { Frame } from '../../components/Frame'

export default function Start() {
  return <main><Frame /><h1>Start</h1></main>
}
