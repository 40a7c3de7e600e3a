// node sell.mjs SERVER TEA COUNT: lowers a tea's stock. It needs nothing but fetch.
const [server, name, count] = process.argv.slice(2);
const subject = `<https://shop.example/${encodeURIComponent(name)}>`;
const property = "<https://shop.example/stock>";

async function sell() {
  const query = `SELECT ?stock { ${subject} ${property} ?stock }`;
  const read = await fetch(`${server}/sparql?${new URLSearchParams({ query })}`);
  const [row] = (await read.json()).results.bindings;
  if (!row) throw new Error(`there is no tea called ${name}`);

  const written = await fetch(
    `${server}/commits?${new URLSearchParams({ action: "update", message: `Sell ${count} ${name}` })}`,
    {
      method: "POST",
      // The ETag names the revision that was read. If another commit has come since, the answer is 412.
      headers: { "Content-Type": "text/turtle", "If-Match": read.headers.get("ETag") },
      body: `${subject} ${property} ${Number(row.stock.value) - Number(count)} .`,
    },
  );
  const answer = await written.json();
  if (written.status === 412) return sell();
  if (!written.ok) throw new Error([answer.detail, ...(answer.details ?? [])].join("\n  "));
}

await sell().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
