import { LazyChart } from '../components/lazy'

export default function Hover() {
  return (
    <div onMouseEnter={() => LazyChart.render?.preload()}>
      <LazyChart title="Sales" />
    </div>
  )
}
