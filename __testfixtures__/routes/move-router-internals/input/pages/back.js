export default function Back() {
  const goBack = () => (window.history.state?.key ? history.back() : location.assign('/'))
  return <button onClick={goBack}>Back</button>
}
