/*! Notes 1.0, MIT licence */
import dayjs from "dayjs";
import { listNotes } from "../../lib/notes";
import "./shared";

async function getStaticProps() {
  return { props: { names: listNotes(), day: dayjs.utc().format() } };
}

export { getStaticProps };
