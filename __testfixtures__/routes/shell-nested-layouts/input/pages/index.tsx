import { useContext } from 'react'
import { Currency, type NextPageWithLayout } from './_app'

const Home: NextPageWithLayout = () => <p>{useContext(Currency)}</p>

export default Home
