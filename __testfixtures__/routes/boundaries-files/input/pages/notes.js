/*! Notes 1.0, MIT licence */
import dayjs from "dayjs";
import utc from "dayjs/plugin/utc";
import React from "react";
import { listNotes, titleOf } from "../lib/notes";
import withUser from "../components/withUser";

dayjs.extend(utc);

// One row.
const Row = ({ name }) => <li>{titleOf(name)}</li>; // No link yet.

function Notes({ names, day }) {
  return <ul title={dayjs.utc(day).format()}>{names.map((name) => <Row key={name} name={name} />)}</ul>;
}

async function getStaticProps() {
  return { props: { names: listNotes(), day: dayjs.utc().format() } };
}

export { getStaticProps, Row };
export default withUser(Notes);
