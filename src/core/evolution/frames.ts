/** Keeps every frame until the budget is full, then every second, and so on. The first, the last and pinned ones stay. */
export class FrameStore<Frame> {
  private kept: { frame: Frame; index: number; isPinned: boolean }[] = [];
  private latest?: Frame;
  private stride = 1;
  private count = 0;

  get frames(): Frame[] {
    const frames = this.kept.map(({ frame }) => frame);
    return this.latest === undefined ? frames : [...frames, this.latest];
  }

  add(frame: Frame, budget: number, isPinned = false): void {
    const isKept = isPinned || this.count % this.stride === 0;
    this.latest = isKept ? undefined : frame;
    if (isKept) this.kept.push({ frame, index: this.count, isPinned });
    this.count++;
    if (!isKept || this.kept.length <= budget) return;
    if (this.kept.filter((entry) => !entry.isPinned).length <= budget) return;
    this.stride *= 2;
    this.kept = this.kept.filter((entry) => entry.isPinned || entry.index % this.stride === 0);
    if (this.kept.at(-1)!.frame !== frame) this.latest = frame;
  }
}
