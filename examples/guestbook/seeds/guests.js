export const seed = (db) => db("guests").insert([{ name: "Ada" }, { name: "Grace" }]);
