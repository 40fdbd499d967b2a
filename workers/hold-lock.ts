/** Holds a lock until this worker ends. The page waits for that lock, as a worker can die without any event. */
export function holdLock(name: string): Promise<void> {
  return new Promise((held) => void navigator.locks.request(name, () => new Promise(() => held())));
}
