// Pages that are hard to compare although nothing is wrong with them. Each holds one paragraph to plant a change in.
import { execFileSync } from "node:child_process";
import { randomInt, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { answer, html, type Route } from "../support/browser.js";

export const PLANTS = {
  word: { text: "Delivery takes 4 days" },
  colour: { style: "color: #383838" },
  position: { style: "margin-left: 1px" },
};

const TIPS = ["Order before noon", "Bundles save you money every week", "Gift wrap is free", "Ask us anything"];
const GIF =
  "R0lGODlhAQABAPAAAP8AAAAA/yH/C05FVFNDQVBFMi4wAwEAAAAh+QQABQAAACwAAAAAAQABAAACAkQBACH5BAAFAAAALAAAAAABAAEAAAICTAEAOw==";
const swatch = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="200"><rect width="300" height="200" fill="${colour}"/></svg>`;

/** Answers after a while that differs from one request to the next. */
const slowly = (body, type) => async (response) => {
  await delay(randomInt(50, 900));
  answer(200, body, { "content-type": type })(response);
};

/** `thirdParty` is the address of a server with the routes of `THIRD_PARTY`. */
export function awkwardPages(thirdParty: string, { text = "Delivery takes 3 days", style = "" } = {}) {
  const planted = `<p style="color: #333333; ${style}">${text}</p>`;
  const pages: Record<string, Route> = {
    "/css-animation": `<style>@keyframes spin { to { rotate: 1turn } } @keyframes in { from { opacity: 0; translate: 0 40px } }</style>
      <div style="width: 60px; height: 60px; background: teal; animation: spin 1.3s linear infinite"></div>
      <div style="animation: in 4s">${planted}</div><input autofocus>`,
    "/canvas": `<canvas id="c" width="300" height="150"></canvas>${planted}<script>
      (function draw() { const pen = c.getContext("2d"); pen.clearRect(0, 0, 300, 150);
        pen.fillRect(Date.now() / 7 % 280, 60, 20, 20); requestAnimationFrame(draw) })()</script>`,
    "/script-animation": `<div id="ball" style="width: 30px; height: 30px; background: tomato"></div>${planted}<script>
      (function move(time) { ball.style.marginLeft = time / 5 % 300 + "px"; requestAnimationFrame(move) })(0)</script>`,
    "/gif": `<img src="data:image/gif;base64,${GIF}" width="80" height="80">${planted}`,
    "/late-data": `<div id="app"></div><script>setTimeout(async () => {
      app.textContent = "Loading"; app.innerHTML = await (await fetch("/data")).text() }, 600)</script>`,
    "/client-clock": `<h1 id="now"></h1>${planted}<script>
      (function tick() { now.textContent = "It is " + new Date().toISOString(); setTimeout(tick, 100) })()</script>`,
    "/server-clock": () => `${planted}<footer>Rendered on ${new Date().toUTCString()}, as ${randomUUID()}</footer>`,
    "/lazy-images": `${["red", "green"].map((colour) => `<div style="height: 1100px"></div><img loading="lazy" src="/${colour}.svg">`).join("")}
      <div id="end" style="height: 50px"></div><script>
      new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && (end.innerHTML = '${planted}')).observe(end)</script>`,
    "/web-font": `<style>@font-face { font-family: Late; src: url(/late.ttf); font-display: swap }</style>
      <div style="font-family: Late, serif"><h1>Set in a font that comes late</h1>${planted}</div>`,
    "/event-stream": `<h1 id="count">Connecting</h1>${planted}<script>
      new EventSource("/events").onmessage = ({ data }) => count.textContent = data + " visitors"</script>`,
    "/streamed-html": async (response) => {
      response.writeHead(200, { "content-type": "text/html" }).write(html("<h1>The shell comes first</h1>"));
      await delay(randomInt(300, 1200));
      response.end(planted);
    },
    "/carousel": `<h1 id="slide">One</h1>${planted}<script>let at = 0;
      setInterval(() => slide.textContent = ["One", "Two", "Three"][++at % 3], 400)</script>`,
    "/shuffled-rows": () => {
      const rows = ["Apples", "Pears", "Plums", "Figs", "Dates", "Limes"].map((name) => [Math.random(), name] as const);
      const shuffled = rows.sort(([one], [other]) => one - other).map(([, name]) => `<li>${name}</li>`);
      return `${planted}<ul>${shuffled.join("")}</ul>`;
    },
    "/random-tip": () => `<h2>${TIPS[randomInt(TIPS.length)]}</h2>${planted}
      <p id="lucky"></p><script>lucky.textContent = "Your lucky number is " + Math.random()</script>`,
    "/third-parties": `<script src="${thirdParty}/throws.js"></script><script async src="${thirdParty}/gone.js"></script>
      <iframe src="${thirdParty}/advert"></iframe>${planted}<script>fetch("${thirdParty}/track", { method: "POST" })</script>`,
  };
  const font = readFileSync(execFileSync("fc-match", ["-f", "%{file}", "monospace"], { encoding: "utf8" }));
  const parts: Record<string, Route> = {
    "/data": slowly(planted, "text/html"),
    "/red.svg": slowly(swatch("red"), "image/svg+xml"),
    "/green.svg": slowly(swatch("green"), "image/svg+xml"),
    "/late.ttf": slowly(font, "font/ttf"),
    "/events": (response) => {
      response.writeHead(200, { "content-type": "text/event-stream" });
      const timer = setInterval(() => response.write(`data: ${randomInt(1000)}\n\n`), 200);
      response.on("close", () => clearInterval(timer));
    },
  };
  return { paths: Object.keys(pages), routes: { ...pages, ...parts } };
}

export const THIRD_PARTY: Record<string, Route> = {
  "/throws.js": "throw new Error('The tracker is down')",
  "/advert": () => `<h1>Offer ${randomUUID()}</h1>`,
};
