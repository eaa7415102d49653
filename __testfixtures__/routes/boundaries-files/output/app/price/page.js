"use client";

import Price from "../../components/Price";

export default () => <Price />;
