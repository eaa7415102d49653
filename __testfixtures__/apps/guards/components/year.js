// A page renders this too, and there it needs the browser's clock.
export default function Year({ owner }) {
  return <meta name="owner" content={`${owner.site} ${new Date().getFullYear() > 2000}`} />
}
