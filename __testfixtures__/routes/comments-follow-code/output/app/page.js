export const metadata = {
  // Under 60 characters, or search results cut it
  title: 'Tides',
  // Open Graph
  openGraph: {
    title: 'Tides',
    // Shown in chat previews.
    // Keep it short.
    description: 'High and low water',
  },
  robots: 'noindex',
}

export default function Home() {
  return (
    <main>
      {/* The map loads from here */}
      <link rel="preconnect" href="https://tiles.example.com" />
    </main>
  )
}
