import { jsonCases } from "./suite";

jsonCases();
