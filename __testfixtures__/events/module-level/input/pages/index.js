import Router, { Router as RouterClass } from 'next/router'

Router.events.on('hashChangeComplete', console.log)
RouterClass.events.on('routeChangeError', console.error)
Router.onRouteChangeStart = () => document.body.classList.add('busy')

export default function Home() {
  return null
}
