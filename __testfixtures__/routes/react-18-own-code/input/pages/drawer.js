export default function Page({ open }) {
  return (
    <>
      <nav inert="" />
      <aside inert={open ? undefined : ''} />
      <footer {...(open && { inert: '' })} />
    </>
  )
}
