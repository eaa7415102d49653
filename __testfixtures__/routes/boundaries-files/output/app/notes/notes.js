/*! Notes 1.0, MIT licence */
"use client";

import dayjs from "dayjs";
import React from "react";
import withUser from "../../components/withUser";
import { titleOf } from "../../lib/notes-shared";
import "./shared";

// One row.
const Row = ({ name }) => <li>{titleOf(name)}</li>; // No link yet.

function Notes({ names, day }) {
  return <ul title={dayjs.utc(day).format()}>{names.map((name) => <Row key={name} name={name} />)}</ul>;
}

export { Row };
export default withUser(Notes);
