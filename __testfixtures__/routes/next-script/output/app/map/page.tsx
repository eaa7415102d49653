import Script from '../../lib/app-router/script'

export default function Atlas() {
  return <Script src="/maps.js" strategy="beforeInteractive" />
}
