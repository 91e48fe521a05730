// Apps as teams have them, for `init` to read and for `local` to run.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AppFiles } from "../../src/setup/app-files.js";
import { findAppSettings } from "../../src/setup/app-settings.js";
import { Tree } from "../../src/source/tree.js";
import { writeFiles } from "../source/checkout.js";
import { exampleApp } from "../support/example-app.js";
import { GIT_ENVIRONMENT } from "../support/git.js";
import { inFolder } from "../support/repository.js";

/** Returns what `init` finds in an app of these files. */
export async function readApp(files, platform, path = "") {
  const root = mkdtempSync(join(tmpdir(), "branchline-init-"));
  try {
    writeFiles(root, inFolder(path, files));
    const tree = new Tree({ root, ignoreFiles: [], withheld: new Set(), environment: GIT_ENVIRONMENT });
    return await findAppSettings({
      files: await AppFiles.open(tree, path),
      name: "shop",
      otherApps: ["api"],
      platform,
    });
  } finally {
    rmSync(root, { recursive: true });
  }
}

export const KNEX_APP = exampleApp("guestbook");

/**
 * Prisma runs on its WebAssembly engines here, since its native ones are no part of the npm package. The home page reads
 * the database while the app builds, and no script generates the client.
 */
export const NEXT_APP = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { build: "next build", start: "next start", "db:migrate": "prisma migrate dev" },
    dependencies: {
      ...{ next: "16", react: "19", "react-dom": "19" },
      ...{ prisma: "6.19.3", "@prisma/client": "6.19.3", "@prisma/adapter-pg": "7.10.1" },
    },
  }),
  ".npmrc": "ignore-scripts=true",
  ".env.example":
    'DATABASE_URL="postgresql://localhost/shop"\nSTRIPE_KEY=sk_test_example\nNEXT_PUBLIC_SITE_URL=http://localhost:3000\n',
  "prisma.config.mjs": `import { PrismaPg } from "@prisma/adapter-pg";
import { defineConfig } from "prisma/config";
export default defineConfig({
  experimental: { adapter: true },
  engine: "js",
  adapter: async () => new PrismaPg({ connectionString: process.env.DATABASE_URL }),
  migrations: { seed: "node prisma/seed.mjs" },
});`,
  "prisma/schema.prisma": `generator client {
  provider   = "prisma-client-js"
  engineType = "client"
}
datasource db {
  provider = "postgresql"
  url      = env("DATABASE_URL")
}
model Person {
  id   Int    @id @default(autoincrement())
  name String
}
`,
  "prisma/migrations/migration_lock.toml": 'provider = "postgresql"\n',
  "prisma/migrations/1_people/migration.sql": 'CREATE TABLE "Person" (id serial PRIMARY KEY, name text NOT NULL);',
  "prisma/seed.mjs": `import { prisma } from "../lib/db.mjs";
await prisma.person.create({ data: { name: "Ada" } });
await prisma.$disconnect();`,
  "lib/db.mjs": `import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient } from "@prisma/client";
export const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) });`,
  "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  "app/page.js": `import { prisma } from "../lib/db.mjs";
export default async function Page() {
  const people = await prisma.person.count();
  return <h1>{"People at the build: " + people}</h1>;
}`,
  "app/api/health/route.js": `import { prisma } from "../../../lib/db.mjs";
export async function GET() {
  if (!process.env.STRIPE_KEY) throw new Error("STRIPE_KEY is not set.");
  return Response.json(await prisma.person.findMany());
}`,
};

export const DJANGO_APP = {
  "requirements.txt": "Django>=6\npsycopg>=3\n",
  ".env.example":
    "DJANGO_SECRET_KEY=change-me\nDJANGO_ALLOWED_HOSTS=localhost\nDATABASE_URL=postgres://localhost/shop\n",
  "manage.py": `import os, sys
from django.core.management import execute_from_command_line
os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
execute_from_command_line(sys.argv)
`,
  "config/__init__.py": "",
  "config/settings.py": `import os
from urllib.parse import urlparse

SECRET_KEY = os.environ["DJANGO_SECRET_KEY"]
DEBUG = False
ALLOWED_HOSTS = os.environ.get("DJANGO_ALLOWED_HOSTS", "").split(",")
ROOT_URLCONF = "config.urls"
INSTALLED_APPS = ["django.contrib.staticfiles", "shop"]
MIDDLEWARE = ["django.middleware.common.CommonMiddleware"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]
STATIC_URL = "static/"
url = urlparse(os.environ["DATABASE_URL"])
DATABASES = {"default": {
    "ENGINE": "django.db.backends.postgresql",
    "NAME": url.path[1:], "USER": url.username, "PASSWORD": url.password, "HOST": url.hostname, "PORT": url.port,
}}
`,
  "config/urls.py": `from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from shop.models import Person

urlpatterns = [
    path("", lambda request: render(request, "home.html", {"people": Person.objects.all()})),
    path("healthz/", lambda request: HttpResponse("ok")),
]
`,
  "shop/__init__.py": "",
  "shop/models.py": "from django.db import models\nclass Person(models.Model):\n    name = models.TextField()\n",
  "shop/migrations/__init__.py": "",
  "shop/migrations/0001_initial.py": `from django.db import migrations, models
class Migration(migrations.Migration):
    operations = [migrations.CreateModel("Person", [("id", models.BigAutoField(primary_key=True)), ("name", models.TextField())])]
`,
  "shop/fixtures/demo.json": '[{ "model": "shop.person", "pk": 1, "fields": { "name": "Ada" } }]',
  "shop/static/shop.css": "h1 { color: teal; }",
  "shop/templates/home.html":
    '{% load static %}<link rel="stylesheet" href="{% static \'shop.css\' %}"><h1>People:{% for one in people %} {{ one.name }}{% endfor %}</h1>',
};

export const VITE_APP = {
  "package.json": JSON.stringify({
    name: "shop",
    scripts: { dev: "vite", build: "vite build", preview: "vite preview" },
    devDependencies: { vite: "7" },
  }),
  ".env.example": "VITE_GREETING=\n",
  "index.html": '<title>%VITE_GREETING%</title><h1></h1><script type="module" src="/main.ts"></script>',
  "main.ts": 'document.querySelector("h1").textContent = import.meta.env.VITE_GREETING;',
};
