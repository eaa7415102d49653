import { useRouter } from 'next/router'
import { getServerSideProps } from '../../device'

export default function Room() {
  return <h1>Room {useRouter().query.id}</h1>
}

export { getServerSideProps }
