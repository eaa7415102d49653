export function queryParam(key) {
  return new URLSearchParams(window.location.search).get(key)
}
