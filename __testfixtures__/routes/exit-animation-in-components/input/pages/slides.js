import { Slide } from '../components/Slide'

export default function Slides() {
  return <h1>Slides</h1>
}

Slides.getLayout = (page) => <Slide>{page}</Slide>
