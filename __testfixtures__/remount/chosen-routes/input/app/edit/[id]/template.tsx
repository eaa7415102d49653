export default function Template({ children }: { children: React.ReactNode }) {
  return <section className="fade">{children}</section>
}
