export function Panel({ id, onClose, children }) {
  return (
    <div id={id}>
      {children}
      {onClose && <button onClick={() => onClose(id)}>Close</button>}
    </div>
  )
}
