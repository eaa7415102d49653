import { LineChart } from 'recharts'

export default function Chart() {
  return <LineChart />
}
