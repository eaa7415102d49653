import Script from 'next/script'

export default function Atlas() {
  return <Script src="/maps.js" strategy="beforeInteractive" />
}
