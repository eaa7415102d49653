export default function Back() {
  const goBack = () => (window.history.state?.idx > 0 ? history.back() : location.assign('/'))
  return <button onClick={goBack}>Back</button>
}
