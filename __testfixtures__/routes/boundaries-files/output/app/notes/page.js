/*! Notes 1.0, MIT licence */
import "./shared";
import Notes from "./notes";
import { loadStaticProps } from "../../lib/app-router/static-props";
import { getStaticProps } from "./data";

export default async function Page() {
  const pageProps = await loadStaticProps(getStaticProps);
  return <Notes {...pageProps} />;
}
