import { Nav } from '../../components/Nav'

export default function Start() {
  return <main><Nav /><h1>Start</h1></main>
}
