// Loaded into each app of the fake Railway. A `.railway.internal` name leads to what runs in the app's own environment.
const { readFileSync } = require("node:fs");
const net = require("node:net");

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [options, onConnect] = Array.isArray(args[0]) ? args[0] : net._normalizeArgs(args);
  if (!options.host?.endsWith(".railway.internal")) return connect.apply(this, args);
  const port = JSON.parse(readFileSync(process.env.FAKE_PRIVATE_HOSTS, "utf8"))[options.host];
  if (port) return connect.call(this, { ...options, host: "127.0.0.1", port }, onConnect);
  const lookup = (host, _, done) => {
    process.nextTick(done, Object.assign(new Error(`getaddrinfo ENOTFOUND ${host}`), { code: "ENOTFOUND" }));
  };
  return connect.call(this, { ...options, lookup }, onConnect);
};
