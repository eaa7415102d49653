import Spinner from '../loading-component'
import Letter from '../template-component'

export default function Preview() {
  return (
    <Letter>
      <Spinner />
    </Letter>
  )
}
