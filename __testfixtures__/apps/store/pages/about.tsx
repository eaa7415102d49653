import { useSeen } from '../lib/store'

export default function About() {
  return <h1>{`About has ${useSeen()}`}</h1>
}
