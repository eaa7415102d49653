const searchOf = (address) => address.search

export default function Passed() {
  return <p>{typeof window === 'undefined' ? '' : searchOf(window.location)}</p>
}
