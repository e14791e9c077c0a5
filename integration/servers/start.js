// Each of these starts a real server with the same 230 trees on loopback, and resolves to `{ origin, stop }`.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connectionFromArray } from 'graphql-relay';
import { createSchema, createYoga } from 'graphql-yoga';
import { INTEGRATION } from '../support/paths.js';

export const TREES = Array.from({ length: 230 }, (_, index) => {
  const id = index + 1;
  return { id, height: id, kind: id % 3 ? 'elm' : 'oak' };
});

/** `commandFor` gets the path of a database file, and gives a command that prints the address at which it serves. */
async function startProcess(commandFor) {
  const folder = mkdtempSync(join(tmpdir(), 'v-list-'));
  const [command, ...values] = commandFor(join(folder, 'park.db'));
  const child = spawn(command, values, { stdio: ['ignore', 'pipe', 'pipe'] });
  const closed = once(child, 'close').finally(() => rmSync(folder, { recursive: true }));
  let output = '';
  const origin = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
        const address = /(http:\/\/127\.0\.0\.1:\d+)\s/.exec(output)?.[1];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`${command} has ended:\n${output}`)), reject);
  });
  return { origin, stop: () => (child.kill(), closed) };
}

export function startDjango(python) {
  return startProcess((database) => [python, join(INTEGRATION, 'servers/django_trees.py'), database]);
}

export function startDatasette(datasette) {
  const rows = TREES.map(({ id, height, kind }) => `(${id}, ${height}, '${kind}')`);
  const sql = `create table trees (id integer primary key, height integer, kind text); insert into trees values ${rows}`;
  return startProcess((database) => {
    const script = 'import sqlite3, sys; sqlite3.connect(sys.argv[1]).executescript(sys.argv[2])';
    execFileSync('python3', ['-c', script, database, sql]);
    return [datasette, 'serve', database, '--cors', '--host', '127.0.0.1', '--port', '0'];
  });
}

export async function startYoga() {
  const schema = createSchema({
    typeDefs: `
      type Tree { id: ID!, height: Int!, kind: String! }
      type TreeEdge { cursor: String!, node: Tree! }
      type PageInfo { hasNextPage: Boolean!, endCursor: String }
      type TreeConnection { edges: [TreeEdge!]!, nodes: [Tree!]!, pageInfo: PageInfo! }
      type Park { trees(first: Int!, after: String, search: String, sort: String): TreeConnection! }
      type Query { park: Park! }`,
    resolvers: {
      Query: { park: () => ({}) },
      Park: {
        trees(_, { search = '', sort, ...paging }) {
          const key = sort?.replace('-', '') || 'id';
          const found = TREES.filter(({ kind }) => kind.includes(search)).sort((one, other) => one[key] - other[key]);
          return connectionFromArray(sort?.startsWith('-') ? found.reverse() : found, paging);
        },
      },
      TreeConnection: { nodes: ({ edges }) => edges.map(({ node }) => node) },
    },
  });
  const server = createServer(createYoga({ schema, logging: false })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.close().closeAllConnections() };
}
