#!/usr/bin/env node
import { daemon } from "./bundle.js";
await daemon(import.meta.url);
