if (typeof window !== 'undefined') {
  window.addEventListener('click', () => (document.querySelector('p')!.textContent = 'Heard'))
}

export default function Listener() {
  return (
    <>
      <p>Quiet</p>
      <button>Knock</button>
    </>
  )
}
