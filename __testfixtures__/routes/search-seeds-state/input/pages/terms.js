import { useRouter } from 'next/router'

export default function Terms() {
  return <h1>Part {useRouter().query.part}</h1>
}
