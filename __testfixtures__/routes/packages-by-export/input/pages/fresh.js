import { RevalidateProvider } from 'next-swr'

export default function Page() {
  return <RevalidateProvider />
}
