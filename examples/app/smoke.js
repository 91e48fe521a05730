const reply = await fetch(`${process.env.BRANCHLINE_URL}/orders`);
console.log(`GET /orders answered HTTP ${reply.status}.`);
process.exitCode = reply.ok ? 0 : 1;
