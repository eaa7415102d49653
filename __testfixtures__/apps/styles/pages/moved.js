import Swatches from '../components/swatches'

export default function Moved({ blue }) {
  return <Swatches blue={blue} />
}

export function getServerSideProps({ query }) {
  return { props: { blue: Number(query.blue) } }
}
