import { Queue, Worker } from 'bullmq';
import type { Trial } from './load.ts';
import { LOOPBACK } from './server.ts';

const BATCH = 500;
const CONCURRENCY = 50;
const DATA = { to: 'someone@example.com', subject: 'x'.repeat(32) };

/** A `Load` whose operation is a job's whole life: added in bulk, fetched by a worker, completed and removed. */
export async function bullmqJobs({ server, operations }: Trial): Promise<number> {
  const connection = { host: LOOPBACK, port: server.port };
  const queue = new Queue('bench', { connection, defaultJobOptions: { attempts: 3, removeOnComplete: true } });
  const worker = new Worker('bench', async () => 'sent', { connection, concurrency: CONCURRENCY });
  try {
    await Promise.all([queue.waitUntilReady(), worker.waitUntilReady()]);
    const start = performance.now();
    await Promise.all([completions(worker, operations), addJobs(queue, operations)]);
    return (performance.now() - start) / 1000;
  } finally {
    await Promise.all([worker.close(true), queue.close()]);
  }
}

async function addJobs(queue: Queue, count: number): Promise<void> {
  for (let left = count; left > 0; left -= BATCH) {
    await queue.addBulk(Array.from({ length: Math.min(left, BATCH) }, () => ({ name: 'mail', data: DATA })));
  }
}

function completions(worker: Worker, count: number): Promise<void> {
  let left = count;
  return new Promise((resolve, reject) => {
    worker.on('error', reject);
    worker.on('failed', (_job, error) => reject(error));
    worker.on('completed', () => {
      if (--left === 0) resolve();
    });
  });
}
