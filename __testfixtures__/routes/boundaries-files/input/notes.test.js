import Notes, { getStaticProps, Row } from "./pages/notes";

test("has its parts", () => expect([Notes, getStaticProps, Row]).not.toContain(undefined));
