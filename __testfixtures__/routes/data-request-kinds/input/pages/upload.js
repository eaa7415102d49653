export const getServerSideProps = () => ({ props: {} })

export default function Upload() {
  return (
    <form method="POST">
      <button formEncType="multipart/form-data">Send</button>
    </form>
  )
}
