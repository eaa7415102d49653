export function record(kind, entry) {
  window.recorded ??= {}
  ;(window.recorded[kind] ??= []).push(entry)
}
