'use client'

import { useContext } from 'react'
import { Currency } from '../../lib/currency'

const Home = () => <p>{useContext(Currency)}</p>

export default Home
