import { Counter } from '../components'

const OPTIONS = { format: (count: number) => `${count} kg` }

export default function Weight() {
  return <Counter start={2} {...OPTIONS} />
}
