import "@/styles/site.css";

import { Nav } from "@/components/nav";

export default function App({ Component, pageProps }) {
  return (
    <>
      <Nav />
      <Component {...pageProps} />
    </>
  );
}
