import Print from '../components/Print'

export default function Home() {
  return <Print />
}
