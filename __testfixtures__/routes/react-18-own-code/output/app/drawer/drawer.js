export default function Page({ open }) {
  return (
    <>
      <nav inert="inert" />
      <aside inert={open ? undefined : 'inert'} />
      <footer {...(open && { inert: 'inert' })} />
    </>
  )
}
