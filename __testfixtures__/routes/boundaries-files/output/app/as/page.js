"use client";

import Link from "next/link";

const Button = ({ as: Tag, ...rest }) => <Tag {...rest} />;

export default () => <Button as={Link} href="/" />;
