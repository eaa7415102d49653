import Clock from './clock'

// A <Head> sets the title, so the layout must not.
export const metadata = { title: null }

export default function Page() {
  return <Clock />
}
