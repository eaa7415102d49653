import clsx from "clsx";
import Badge from "../../components/Badge";

export default () => <Badge text={clsx("new", "sale")} />;
