/*! Notes 1.0, MIT licence */
import "./shared";
import { loadStaticProps } from "../../lib/app-router/static-props";
import Notes from "./notes";
import { getStaticProps } from "./data";

export default async function Page() {
  const pageProps = await loadStaticProps(getStaticProps);
  return <Notes {...pageProps} />;
}
