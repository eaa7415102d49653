"use client";

import Badge from "../../components/Badge";

export default () => <Badge text={process.env.REGION} />;
