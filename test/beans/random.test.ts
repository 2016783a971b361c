// `npm run soak` draws 5,000 classes, a thousand at a time.
import { compareRandomClasses } from "./suite";

const { SOAK_CALLS, SOAK_SEED } = process.env;

if (!SOAK_CALLS) compareRandomClasses(0, 200);
else for (let batch = 0; batch < 5; batch++) compareRandomClasses(5000 * Number(SOAK_SEED) + 1000 * batch, 1000);
