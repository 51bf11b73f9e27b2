// The API's reference, drawn from its OpenAPI description.

import { Live } from "./api.js";
import { Fold, html, Waiting } from "./parts.js";

const live = new Live();

const withCode = (text = "") => text.split("`").map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));

function typeOf(schema = {}) {
  if (schema.$ref) return schema.$ref.split("/").pop();
  if (schema.enum) return schema.enum.join(" | ");
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" | ");
  if (schema.prefixItems) return `[${schema.prefixItems.map(typeOf).join(", ")}]`;
  if (schema.contentMediaType || schema.format === "binary") return "file";
  return schema.type === "array" ? `list of ${typeOf(schema.items)}` : (schema.type ?? "file");
}

const contentOf = (part) =>
  Object.entries(part?.content ?? {})
    .map(([media, { schema }]) => `${typeOf(schema)} (${media})`)
    .join(", ");

const Members = ({ members }) => html`<div class="paper"><div class="scroll"><table><tbody>
  ${members.map(
    ({ name, schema, required, description }) => html`<tr>
    <th scope="row"><code>${name}</code></th>
    <td>${typeOf(schema)}${!required && html` <small>optional</small>`}</td>
    <td>${withCode(description)}</td>
  </tr>`,
  )}
</tbody></table></div></div>`;

export function ReferencePage() {
  const api = live.follow("openapi.json").answer;
  if (!api) return html`<${Waiting} live=${live} />`;
  const routes = Object.entries(api.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, route]) => ({ path, method, ...route })),
  );
  return html`<div class="narrow">
    <h1>The JSON API</h1>
    <p class="lead">${withCode(api.info.description)} It is described in <a
      href="api/openapi.json">openapi.json</a>.</p>
    <p>Bad input is answered with status 422 and a <code>Refusal</code>.</p>
    ${[...new Set(routes.map(({ tags }) => tags[0]))].map(
      (tag) => html`<h2>${tag}</h2>
      ${routes
        .filter(({ tags }) => tags[0] === tag)
        .map(
          (route) => html`<section class="card">
        <h3><span class="badge note">${route.method.toUpperCase()}</span> <code>${route.path}</code></h3>
        <p>${withCode(route.description)}</p>
        ${route.parameters && html`<${Members} members=${route.parameters} />`}
        <p class="help">${route.requestBody &&
          `Takes ${contentOf(route.requestBody)}. `}Gives ${contentOf(route.responses[200])}.</p>
      </section>`,
        )}`,
    )}
    <h2>Data</h2>
    ${Object.entries(api.components.schemas).map(
      ([name, { description, properties = {}, required = [] }]) => html`
      <${Fold} name="schema:${name}" title=${name}>
        ${description && html`<p>${withCode(description)}</p>`}
        <${Members} members=${Object.entries(properties).map(([key, schema]) => ({
          name: key,
          schema,
          required: required.includes(key),
          description: schema.description,
        }))} />
      <//>`,
    )}
  </div>`;
}
