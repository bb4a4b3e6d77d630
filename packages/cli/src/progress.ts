/** A progress bar on standard error. */
export interface Progress {
  /** Shows `done` of `total` under a label. `total` may be an estimate. */
  update(label: string, done: number, total: number): void;
  /** Clears the bar. Call it before printing, and in a `finally`. */
  stop(): void;
}

/** A bar that draws only on a terminal, so that logs and pipes stay clean. */
export async function progressBar(): Promise<Progress> {
  if (!process.stderr.isTTY) return { update() {}, stop() {} };
  const { SingleBar, Presets } = await import("cli-progress");
  const format = "{label} {bar} {percentage}%  {value}/{total}  {eta_formatted} left";
  // With `linewrap` the bar leaves the terminal's settings alone, which a kill could not restore.
  const options = { format, barsize: 24, clearOnComplete: true, linewrap: true };
  const bar = new SingleBar(options, Presets.shades_classic);
  let shown: string | undefined;
  return {
    update(label, done, total) {
      if (label !== shown) {
        bar.stop();
        bar.start(total, done, { label });
        shown = label;
      }
      bar.setTotal(Math.max(done, total));
      bar.update(done);
    },
    stop() {
      bar.stop();
      shown = undefined;
    },
  };
}
