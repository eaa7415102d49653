/*! Notes 1.0, MIT licence */
import dayjs from "dayjs";
import utc from "dayjs/plugin/utc";

dayjs.extend(utc);
