import { useEffect } from "react";
import { record } from "services/telemetry";

export default function Rangers() {
    useEffect(() => record("opened the ranger desk"), []);

    return <h1>Ranger desk</h1>;
}
