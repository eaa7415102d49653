export default function Where() {
  return <button onClick={() => alert(window.next.router.asPath)}>Where</button>
}
