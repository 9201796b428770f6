import type { ChunkWriter } from "../../commands/command.ts";

const PIECE_BYTES = 64 * 1024;

export interface Spool {
  add(bytes: Buffer): void;
  /** The bytes that have not yet been written out: the whole file, if there is no chunk writer. */
  rest(): Buffer;
}

/** Joins a file's bytes into pieces as they are made, since a few bytes weigh far more apart than joined. */
export function createSpool(writeChunk?: ChunkWriter): Spool {
  const buffered: Buffer[] = [];
  const deliver = writeChunk ?? ((piece: Buffer) => void buffered.push(piece));
  let waiting: Buffer[] = [];
  let size = 0;
  let failure: unknown;
  return {
    add(bytes) {
      if (failure) return;
      waiting.push(bytes);
      size += bytes.length;
      if (size < PIECE_BYTES) return;
      const joined = Buffer.concat(waiting);
      const cut = size - (size % 3);
      waiting = [joined.subarray(cut)];
      size -= cut;
      try {
        deliver(joined.subarray(0, cut));
      } catch (error) {
        // pdfkit adds from an event, where nothing could catch this.
        failure = error;
      }
    },
    rest() {
      if (failure) throw failure;
      return Buffer.concat([...buffered.splice(0), ...waiting]);
    },
  };
}
