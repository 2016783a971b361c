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

const COUNT_BROKEN = `
  whole, broken = 0, 0
  local threads = {}
  function setup(thread) table.insert(threads, thread) end
  function response(status, headers, body)
    if status == 200 and #body == tonumber(os.getenv("LENGTH")) then whole = whole + 1 else broken = broken + 1 end
  end
  function done() print("whole: " .. threads[1]:get("whole") .. ", broken: " .. threads[1]:get("broken")) end`;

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

test("under load, SIGTERM lets each open request finish, the streamed ones too, and the JVM has had no complaint", async () => {
  const whole = await (await fetch(url)).text();
  const script = join(temporaryFolder({ "whole.lua": COUNT_BROKEN }), "whole.lua");
  const load = outputOf(
    execute("wrk", ["-t1", "-c64", "-d6s", "--timeout=60s", "-s", script, url], {
      env: { LENGTH: `${Buffer.byteLength(whole)}` },
    }),
  );
  // wrk cannot tell a connection that is closed between two requests from one that is closed within one.
  const heard: string[] = [];
  const client = async () => {
    for (let response = await fetch(url); response; response = await fetch(url).catch(() => undefined)) {
      heard.push(await response.text().catch(() => "cut off"));
      if (heard.length === 100) server?.kill("SIGTERM");
    }
  };
  await Promise.all(Array.from({ length: 16 }, client));
  const { status, stdout, stderr } = await ended;
  expect(new Set(heard)).toEqual(new Set([whole]));
  expect(await load).toMatch(/whole: [1-9]\d+, broken: 0/);
  expect(stdout).toContain("Graceful shutdown complete");
  expect(stdout + stderr).not.toMatch(/aborted with one or more requests|Exception/);
  expect(status).toBe(143);
});
