export const dynamic = 'force-dynamic'

export default function Pay() {
  return (
    <>
      <form method="post" encType="multipart/form-data" action="/paid?order=2" />
      <form method="post" encType="multipart/form-data" action="/api/receipts" />
    </>
  )
}
