#!/usr/bin/env node
import { post } from "./bundle.js";
await post(import.meta.url);
