import Script from 'next/script'

export default function Offloaded() {
  return <Script src="/count.js" strategy="worker" />
}
