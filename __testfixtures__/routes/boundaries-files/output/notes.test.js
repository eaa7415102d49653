import Notes, { Row } from "./app/notes/notes";
import { getStaticProps } from "./app/notes/data";

test("has its parts", () => expect([Notes, getStaticProps, Row]).not.toContain(undefined));
