import express from "express";
import knex from "knex";
import config from "./knexfile.js";

const { PORT = 3000, ADMIN_TOKEN } = process.env;
if (!ADMIN_TOKEN) throw new Error("ADMIN_TOKEN is not set.");

const db = knex(config);
const app = express();
const listNames = () => db("guests").orderBy("id").pluck("name");

app.get("/", async (_request, response) => {
  response.type("text").send(`Guests: ${(await listNames()).join(", ") || "none yet"}\n`);
});

// This reads the table, so that a rehearsal notices a migration that breaks the app.
app.get("/health", async (_request, response) => {
  await listNames();
  response.send("ok");
});

app.post("/guests/:name", async (request, response) => {
  if (request.get("authorization") !== `Bearer ${ADMIN_TOKEN}`) return response.sendStatus(401);
  await db("guests").insert({ name: request.params.name });
  response.sendStatus(201);
});

app.listen(PORT);
