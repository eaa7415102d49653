import { useSelector } from 'react-redux'

export default function Votes() {
  return <h1>{useSelector((state) => state.votes)}</h1>
}
