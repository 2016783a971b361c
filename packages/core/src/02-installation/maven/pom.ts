import type { MavenRequest } from "./request";

/** One element for each property that has a value. */
export function elements(values: object): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) => `<${name}>${value.replace(/[&<>]/g, (each: string) => `&#${each.charCodeAt(0)};`)}</${name}>`,
    )
    .join("");
}

/** The pom of a project that exists for one run of Maven. */
export function pomWith(content: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  ${elements({ groupId: "dev.tsjni", artifactId: "request", version: "0", packaging: "pom" })}
  ${content}
</project>
`;
}

export function pomFor({ artifacts, repositories }: MavenRequest): string {
  const list = (name: string, items: object[]): string =>
    items.map((item) => `<${name}>${elements(item)}</${name}>`).join("");
  return pomWith(
    `<dependencies>${list("dependency", artifacts)}</dependencies>` +
      `<repositories>${list("repository", repositories)}</repositories>`,
  );
}
