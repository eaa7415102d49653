import { Site } from '../components/site'

function Missing() {
  return <p>Missing</p>
}

export default function MissingWithLayout() {
  return (
    <Site>
      <Missing />
    </Site>
  )
}
