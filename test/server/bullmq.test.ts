import { once } from 'node:events';
import { FlowProducer, Queue, QueueEvents, UnrecoverableError, Worker } from 'bullmq';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createServer } from '../../src/index.ts';
import { waitFor } from '../support/test-client.ts';

let server: Awaited<ReturnType<typeof createServer>>;
let queue: Queue;
const opened = [];
const errors = [];

const connection = () => ({ connection: { host: '127.0.0.1', port: server.port } });
const work = (processor, options = {}, name = 'jobs') =>
  open(new Worker(name, processor, { ...connection(), ...options }));
const completed = (count) => waitFor(async () => expect(await queue.getCompletedCount()).toBe(count));

function open(part) {
  opened.push(part.on('error', (error) => errors.push(error)));
  return part;
}

beforeEach(async () => {
  server = await createServer();
  queue = open(new Queue('jobs', connection()));
});

afterEach(async () => {
  for (const part of opened.splice(0).reverse()) await part.close();
  await server.close();
  expect(errors.splice(0)).toEqual([]);
});

test('a waiting worker gets a job with its data, and its result is kept', async () => {
  const data = { text: 'é \0 😀 "/"', list: [1.5, null, {}], large: 2 ** 53 - 1 };
  await work(async (job) => ({ echo: job.data })).waitUntilReady();
  const { id } = await queue.add('echo', data);
  await completed(1);
  expect(await queue.getJob(id)).toMatchObject({ name: 'echo', data, returnvalue: { echo: data }, attemptsMade: 1 });
});

test('concurrent workers take each job once', async () => {
  const seen = [];
  for (let count = 0; count < 3; count++) work(async (job) => seen.push(job.data), { concurrency: 8 });
  const numbers = Array.from({ length: 300 }, (_, index) => index + 1);
  await queue.addBulk(numbers.map((data) => ({ name: 'n', data })));
  await completed(numbers.length);
  expect(seen.sort((a, b) => a - b)).toEqual(numbers);
});

test('delayed jobs run when they are due, or when promoted', async () => {
  const timestamp = Date.now();
  const distant = await queue.add('distant', {}, { delay: 3_600_000 });
  await queue.add('second', {}, { delay: 200, timestamp });
  await queue.add('first', {}, { delay: 100, timestamp });
  const runs = [];
  work(async (job) => runs.push([job.name, Date.now() >= timestamp + job.opts.delay]));
  await completed(2);
  expect(await distant.getState()).toBe('delayed');
  await distant.promote();
  await completed(3);
  expect(runs).toEqual([
    ['first', true],
    ['second', true],
    ['distant', false],
  ]);
});

test('jobs run by priority, and in order of arrival within one', async () => {
  const jobs = {};
  for (const [name, priority] of Object.entries({ e: 2 ** 21 - 1, c: 5, d: 5, b: 1, a: 9 })) {
    jobs[name] = await queue.add(name, {}, { priority });
  }
  await jobs.a.changePriority({ priority: 0 });
  const order = [];
  work(async (job) => order.push(job.name));
  await completed(5);
  expect(order).toEqual(['a', 'b', 'c', 'd', 'e']);
});

test('failures are retried with backoff until the attempts run out', async () => {
  const options = { attempts: 3, backoff: { type: 'exponential', delay: 10 } };
  const jobs = await queue.addBulk(['flaky', 'broken', 'fatal'].map((name) => ({ name, data: {}, opts: options })));
  work(async ({ name, attemptsMade }) => {
    if (name === 'fatal') throw new UnrecoverableError('no use');
    if (name === 'broken' || attemptsMade < 2) throw new Error(`attempt ${attemptsMade + 1}`);
    return 'done';
  });
  await waitFor(async () => expect(await queue.getJobCounts()).toMatchObject({ completed: 1, failed: 2 }));
  expect(await Promise.all(jobs.map(({ id }) => queue.getJob(id)))).toMatchObject([
    { attemptsMade: 3, returnvalue: 'done' },
    { attemptsMade: 3, failedReason: 'attempt 3' },
    { attemptsMade: 1, failedReason: 'no use' },
  ]);
});

test('a parent runs after its children in another queue, and sees their results', async () => {
  const part = (data, children = []) => ({ name: 'part', queueName: 'parts', data, children });
  const sum = async (job) => Object.values(await job.getChildrenValues()).reduce((a, b) => a + b, job.data);
  const flows = open(new FlowProducer(connection()));
  const { job } = await flows.add({ ...part(1, [part(20), part(300, [part(4000)])]), queueName: 'jobs' });
  work(sum);
  expect(await job.getState()).toBe('waiting-children');
  work(sum, {}, 'parts');
  await completed(1);
  expect((await queue.getJob(job.id)).returnvalue).toBe(4321);
});

test('a failed child fails its parent', async () => {
  const children = [{ name: 'child', queueName: 'jobs', opts: { failParentOnFailure: true } }];
  const { job } = await open(new FlowProducer(connection())).add({ name: 'parent', queueName: 'jobs', children });
  work(() => Promise.reject(new Error('broken')));
  await waitFor(async () => expect(await job.getState()).toBe('failed'));
  expect((await queue.getJob(job.id)).failedReason).toMatch(/^child .* failed$/);
});

test('a rate limit holds jobs back until it is lifted', async () => {
  await queue.addBulk(Array.from({ length: 5 }, () => ({ name: 'limited', data: {} })));
  const limiter = { max: 3, duration: 3_600_000 };
  const worker = work(async () => {}, { limiter });
  await completed(3);
  expect(await queue.getRateLimitTtl(3)).toBeGreaterThan(3_000_000);
  await worker.close();
  expect(await queue.getWaitingCount()).toBe(2);
  await queue.removeRateLimitKey();
  work(async () => {}, { limiter });
  await completed(5);
});

test("events tell a job's life in order", async () => {
  const events = open(new QueueEvents('jobs', { ...connection(), lastEventId: '0' }));
  const heard = [];
  for (const name of ['added', 'waiting', 'active', 'progress', 'completed']) {
    events.on(name, (details) => heard.push([name, details]));
  }
  const finished = once(events, 'completed');
  await queue.add('report', {}, { jobId: 'mine' });
  work((job) => job.updateProgress({ share: 0.5 }).then(() => 42));
  await finished;
  expect(heard).toMatchObject([
    ['added', { jobId: 'mine', name: 'report' }],
    ['waiting', { jobId: 'mine' }],
    ['active', { prev: 'waiting' }],
    ['progress', { data: { share: 0.5 } }],
    ['completed', { returnvalue: 42 }],
  ]);
});

test('a scheduler repeats a job up to its limit', async () => {
  await queue.upsertJobScheduler('tick', { every: 50, limit: 3 }, { data: { n: 1 } });
  work(async (job) => job.data.n);
  await completed(3);
  expect((await queue.getCompleted()).map((job) => job.returnvalue)).toEqual([1, 1, 1]);
  expect(await queue.getDelayedCount()).toBe(0);
});

test('a job whose worker vanished goes to another', async () => {
  const { id } = await queue.add('stalls', {});
  await work(null, { lockDuration: 20 }).getNextJob('token');
  work(async () => 'rescued', { stalledInterval: 20 });
  await completed(1);
  expect(await queue.getJob(id)).toMatchObject({ returnvalue: 'rescued', stalledCounter: 1 });
});

test('a queue deduplicates, pauses, cleans and obliterates', async () => {
  await queue.pause();
  for (const id of ['a', 'a', 'b']) await queue.add('once', {}, { deduplication: { id } });
  const worker = work(async () => {});
  await worker.waitUntilReady();
  expect([await queue.isPaused(), await queue.count()]).toEqual([true, 2]);
  await queue.resume();
  await completed(2);
  expect(await queue.clean(0, 1)).toHaveLength(1);
  await worker.close();
  await queue.obliterate();
  expect(await queue.getCompletedCount()).toBe(0);
});
