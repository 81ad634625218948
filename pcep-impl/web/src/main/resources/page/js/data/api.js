// Requests to the controller.

/** Without any login that was typed into the address, which fetch refuses. */
const BASE = `${location.origin}${location.pathname}`;
const READ_TIMEOUT_MS = 30_000;

async function exchange(path, options) {
  let response;
  try {
    response = await fetch(new URL(`api/${path}`, BASE), options);
  } catch (cause) {
    throw new Error('the controller does not answer', {cause});
  }
  if (response.ok || response.status === 304) {
    return response;
  }
  const body = await response.json().catch(() => ({}));
  throw new Error(body.error ?? (response.status === 401
    ? 'the controller no longer accepts your login' : `the controller answered with status ${response.status}`));
}

/** Returns `{tag, data}`, or undefined if the data still has the tag. */
export async function read(path, query, tag) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const response = await exchange(`${path}?${new URLSearchParams(given)}`,
    {headers: tag ? {'If-None-Match': tag} : {}, signal: AbortSignal.timeout(READ_TIMEOUT_MS)});
  return response.ok ? {tag: response.headers.get('ETag'), data: await response.json()} : undefined;
}

/** Calls an RPC of leeway-pcep, and returns its output. */
export async function invoke(rpc, input) {
  const response = await exchange(`operations/leeway-pcep:${rpc}`, {
    method: 'POST',
    headers: {'Content-Type': 'application/json', 'Leeway-Page': '1'},
    body: JSON.stringify({input}),
  });
  return response.json();
}
