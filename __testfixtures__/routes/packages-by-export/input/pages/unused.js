import { RevalidateProvider } from 'next-swr'

export default function Page() {
  return <h1>Plain</h1>
}
