// Import this before any schema is made. Most schemas are used once or twice, so compiling costs more than it saves.
import { z } from "zod";

z.config({ jitless: true });
