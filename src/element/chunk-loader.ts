// Runs the chunks of the auto script. Only that script holds this module: tools/build/whole-chunks.mjs puts it in.
import { retrying } from './retrying-import.js';

/** The exports that chunks may borrow, by the name of their module. */
type Lent = Record<string, object>;

interface ChunkExports {
  /** The feature's code for the element. A chunk that only lends has none. */
  default?: unknown;
  lent?: Lent;
}

interface Chunk {
  load(): Promise<{ default(exports: ChunkExports, borrow: (module: string) => object | undefined): void }>;
  /** The chunks that it borrows from. */
  needs: string[];
}

/** Returns the function that fetches a chunk, side by side with those that it needs, and runs each once. */
export function createChunkLoader(chunks: Record<string, Chunk>, lent: Lent): (name: string) => Promise<ChunkExports> {
  const loaded = new Map<string, Promise<ChunkExports>>();
  for (const chunk of Object.values(chunks)) chunk.load = retrying(chunk.load);

  async function run(name: string): Promise<ChunkExports> {
    const { load, needs } = chunks[name] as Chunk;
    const file = load().catch((cause: unknown) => {
      throw new Error(`the chunk ${name} did not arrive`, { cause });
    });
    const [{ default: define }] = await Promise.all([file, ...needs.map(loadChunk)]);
    const exports: ChunkExports = {};
    define(exports, (module) => lent[module]);
    Object.assign(lent, exports.lent);
    return exports;
  }

  function loadChunk(name: string): Promise<ChunkExports> {
    const loading =
      loaded.get(name) ??
      run(name).catch((error: unknown) => {
        loaded.delete(name);
        throw error;
      });
    loaded.set(name, loading);
    return loading;
  }

  return loadChunk;
}
