import { database } from "./orders.js";

await database.query("INSERT INTO orders (item) VALUES ('Tea'), ('Coffee')");
