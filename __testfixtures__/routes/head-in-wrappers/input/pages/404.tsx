import Frame from '../components/Frame'

export default function Lost() {
  return <Frame title="Lost">No such stop</Frame>
}
