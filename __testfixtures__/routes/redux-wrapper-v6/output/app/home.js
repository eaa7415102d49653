'use client'
import Home from '../components/home'

export default function Index() {
  return <Home />
}
