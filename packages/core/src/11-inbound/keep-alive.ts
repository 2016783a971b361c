let waiting: number = 0;
let timer: NodeJS.Timeout | undefined;

/** Keeps the event loop alive until the promise settles. Node cannot see that a Java thread is working on it. */
export function whileWaiting<T>(promise: Promise<T>): Promise<T> {
  timer ??= setInterval(() => {}, 0x7fffffff);
  if (waiting++ === 0) timer.ref();
  const done = (): void => {
    if (--waiting === 0) timer?.unref();
  };
  promise.then(done, done);
  return promise;
}
