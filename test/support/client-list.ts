/** The lines of CLIENT LIST or CLIENT INFO, each as an object of its fields. */
export function parseClients(reply) {
  const lines = (reply.verbatim ?? reply).split('\n').slice(0, -1);
  return lines.map((line) => Object.fromEntries(line.split(' ').map((field) => field.split(/=(.*)/s, 2))));
}

/** The fields of the client with this ID, or undefined if it is gone. */
export async function clientFields(asker, id) {
  return parseClients(await asker.call(['CLIENT', 'LIST', 'ID', id]))[0];
}
