export default function Build() {
  return <button onClick={() => alert(window.__NEXT_DATA__.buildId)}>Build</button>
}
