import type { ChildProcess } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "../../examples/spring-boot/node_modules/playwright-core";
import { scratchRepository } from "../maven/repository";
import { javaHosts, ROOT } from "../support/hosts";
import { execute, type Outcome, outputOf } from "../support/processes";
import { temporaryFolder } from "../support/projects";

const EXAMPLE = join(ROOT, "examples/spring-boot");
const PROBLEMS = ["A name has at least two letters.", "That is no email address."];

let server: ChildProcess | undefined;
let ended: Promise<Outcome>;
let url: string;
let buildLog: string;

beforeAll(async () => {
  const { env } = await scratchRepository();
  const maven = ["-B", "clean", "package", "-DargLine=-Xcheck:jni --enable-native-access=ALL-UNNAMED"];
  buildLog = await outputOf(execute("mvn", maven, { cwd: EXAMPLE, env, seconds: 600 }));
  const folder = temporaryFolder();
  copyFileSync(join(EXAMPLE, "target/signup.jar"), join(folder, "signup.jar"));
  // On the newest JDK, and with no flag for native access, so that its warning would fail the run.
  const java = join(javaHosts[javaHosts.length - 1].javaHome, "bin/java");
  const args = ["-Xcheck:jni", "-XX:TieredStopAtLevel=1", "-jar", join(folder, "signup.jar")];
  url = await new Promise((resolve, reject) => {
    ended = execute(java, [...args, "--server.address=127.0.0.1", "--server.port=0"], {
      cwd: temporaryFolder(),
      env: { PATH: "", TSJNI_CACHE: temporaryFolder() },
      seconds: 600,
      onOutput(stdout, child) {
        server = child;
        const port = /started on port (\d+) /.exec(stdout)?.[1];
        if (port) resolve(`http://127.0.0.1:${port}/`);
      },
    });
    outputOf(ended).catch(reject);
  });
}, 900_000);

afterAll(() => server?.kill("SIGKILL"));

async function post(fields: Record<string, string>) {
  const response = await fetch(url, { method: "POST", body: new URLSearchParams(fields) });
  return { status: response.status, html: await response.text() };
}

test("its own tests pass: with a Mockito mock of the interface, with the real object, and with Spring's proxy", () => {
  expect(buildLog).toContain("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0");
});

test.each(["", "form"])("the server renders the form with React, at /%s", async (path) => {
  const html = await (await fetch(url + path)).text();
  expect(html).toContain("<h1>Sign up</h1>");
  expect(html).toContain("Checked by the server.");
});

test("the server checks a form with the schema, and keeps the user's text as text", async () => {
  const refused = await post({ name: "A", email: "<b>" });
  expect(refused.status).toBe(400);
  expect(refused.html).toContain(PROBLEMS.map((problem) => `<li>${problem}</li>`).join(""));
  expect(refused.html).not.toContain("<b>");
  expect((await post({})).status).toBe(400);
  expect(await post({ name: "Zoë", email: "zoe@example.com" })).toEqual({
    status: 200,
    html: expect.stringContaining("Welcome, Zoë!"),
  });
});

test("the server checks a bean with an id, dates and a free-form map by the page's schema", async () => {
  const booking = {
    id: 2 ** 40,
    arrival: "2027-02-28",
    departure: "2027-03-01",
    madeAt: new Date(),
    wishes: { a: [{ b: 1 }] },
  };
  const answerTo = async (body: object) => {
    const headers = { "Content-Type": "application/json" };
    return (await fetch(`${url}bookings`, { method: "POST", headers, body: JSON.stringify(body) })).json();
  };
  expect(await answerTo(booking)).toEqual(["Booked from 2027-02-28."]);
  expect(await answerTo({ ...booking, id: 0, departure: "2027-01-01" })).toEqual([
    "A booking has an id.",
    "A stay lasts a night at least.",
  ]);
});

test("the page hydrates in Chromium, and checks with the same schema before it sends", async () => {
  const executablePath = (await outputOf(execute("sh", ["-c", "command -v chromium"]))).trim();
  const args = ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
  const browser = await chromium.launch({ executablePath, args });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    const [errors, methods] = [[], []];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("request", (request) => methods.push(request.method()));
    await page.goto(url);
    await page.getByText("Checked by this page.").waitFor();

    await page.getByText("Send").click();
    await page.getByText(PROBLEMS[0]).waitFor();
    expect(await page.locator("li").allTextContents()).toEqual(PROBLEMS);
    expect(methods).not.toContain("POST");

    await page.getByLabel("Name").fill("Ada");
    await page.getByLabel("Email").fill("ada@example.com");
    await page.getByText("Send").click();
    await page.getByText("Welcome, Ada!").waitFor();

    const book = async (departure: string, answer: string) => {
      await page.getByLabel("Arrival").fill("2027-02-28");
      await page.getByLabel("Departure").fill(departure);
      await page.getByRole("button", { name: "Book" }).click();
      await page.getByText(answer).waitFor();
      return methods.filter((method) => method === "POST").length;
    };
    expect(await book("2027-02-28", "A stay lasts a night at least.")).toBe(1);
    expect(await book("2027-03-01", "Booked from 2027-02-28.")).toBe(2);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("SIGTERM stops the server, and the JVM has had no complaint", async () => {
  server?.kill("SIGTERM");
  expect((await ended).status).toBe(143);
});
