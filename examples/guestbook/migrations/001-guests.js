export const up = (db) =>
  db.schema.createTable("guests", (table) => {
    table.increments();
    table.text("name").notNullable();
  });

export const down = (db) => db.schema.dropTable("guests");
