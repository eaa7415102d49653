import Frame from '../components/Frame'

export default function Lines() {
  return <Frame>Twelve lines</Frame>
}
