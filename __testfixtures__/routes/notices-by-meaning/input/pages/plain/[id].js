export const config = { 'amp': false }

// It needs no useState, and has no this.state.
export default function Plain() {
  return <p>Plain</p>
}
