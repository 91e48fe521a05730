// Makes whatever a test sets up end with that test, concurrent or not.
import { afterAll, aroundEach } from "vitest";
import { cleanUp, withCleanup } from "./cleanup.js";

aroundEach(withCleanup);
afterAll(() => cleanUp());
