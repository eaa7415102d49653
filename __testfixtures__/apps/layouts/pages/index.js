import { useContext } from 'react'
import { Currency } from './_app'

export default function Home() {
  return <h1>Prices in {useContext(Currency)}</h1>
}
