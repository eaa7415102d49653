export const getServerSideProps = () => ({ props: {} })

export default function Pay() {
  return (
    <>
      <form method="post" encType="multipart/form-data" action="/paid?order=2" />
      <form method="post" encType="multipart/form-data" action="/api/receipts" />
    </>
  )
}
