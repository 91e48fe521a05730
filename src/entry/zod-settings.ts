// To be imported before any schema is made. Most are used once or twice, so compiling them costs more than it saves.
import { z } from "zod";

z.config({ jitless: true });
