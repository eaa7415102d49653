export default function Frame(given) {
  return <main>{given.children}</main>
}
