import { keepForAnHour } from '../caching'

export function getServerSideProps(context) {
  keepForAnHour(context.res)
  return { props: {} }
}

export default function Hours() {
  return <h1>Hours</h1>
}
