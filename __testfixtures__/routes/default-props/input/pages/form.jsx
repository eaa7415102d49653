import { Input } from '../components/Input'

export default function Form() {
  return <Input label="Name" />
}
