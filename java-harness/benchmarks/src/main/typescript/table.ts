import { createElement, type ReactElement } from "react";
import { renderToString } from "react-dom/server";

function Row({ id }: { id: number }): ReactElement {
  const cells = [id, `Person ${id}`, `person${id}@example.com`, (id * 1.5).toFixed(2)];
  return createElement("tr", null, ...cells.map((cell) => createElement("td", null, cell)));
}

export function renderTable(rows: number): string {
  const body = Array.from({ length: rows }, (_, id) => createElement(Row, { key: id, id }));
  return renderToString(createElement("table", null, createElement("tbody", null, body)));
}
