import { navigationEvents } from '../lib/navigation/events'

navigationEvents.on('hashChangeComplete', console.log)
navigationEvents.on('routeChangeError', console.error)
navigationEvents.on('routeChangeStart', () => document.body.classList.add('busy'))

export default function Home() {
  return null
}
