import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { Heartbeat } from "../../src/github/deployments/lock.js";
import { Countdown } from "../../src/system/countdown.js";

// The clock is the whole process's.
describe.sequential("on a clock that the test moves", () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  test("a countdown stands still until the last of its pauses ends", () => {
    const onEnd = vi.fn();
    const countdown = new Countdown(1000, onEnd);
    vi.advanceTimersByTime(400);
    for (const step of ["pause", "pause", "resume", "resume"] as const) {
      expect(countdown.leftMs).toBe(600);
      countdown[step]();
      vi.advanceTimersByTime(step === "pause" ? 5000 : 0);
    }
    vi.advanceTimersByTime(599);
    expect(onEnd).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test("a countdown is not paused for ever", () => {
    const onEnd = vi.fn();
    new Countdown(1000, onEnd).pause();
    vi.advanceTimersByTime(3_600_999);
    expect(onEnd).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(onEnd).toHaveBeenCalledOnce();
  });

  test("eight records of one run share its heartbeats, which go to the oldest that is open", () => {
    const [heartbeat, beats] = [new Heartbeat(), [] as number[]];
    const ids = [5, 3, 8, 4, 9, 6, 7, 10];
    for (const id of ids) heartbeat.add(id, () => beats.push(id));
    vi.advanceTimersByTime(45_000);
    heartbeat.remove(3);
    vi.advanceTimersByTime(40_000);
    expect(beats).toEqual([3, 3, 4]);
    for (const id of ids) heartbeat.remove(id);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a chain of short locks does not put off the heartbeat of a long one", () => {
    const [heartbeat, beats] = [new Heartbeat(), [] as number[]];
    const startedAt = Date.now();
    heartbeat.add(1, () => beats.push(Date.now() - startedAt));
    for (let id = 2; id < 8; id++) {
      heartbeat.add(id, () => {});
      vi.advanceTimersByTime(15_000);
      heartbeat.remove(id);
    }
    expect(beats).toEqual([20_000, 40_000, 60_000, 80_000]);
  });

  test("a new lock brings a slow heartbeat forward", () => {
    const [heartbeat, beat] = [new Heartbeat(), vi.fn()];
    heartbeat.add(1, beat);
    vi.advanceTimersByTime(81_000);
    beat.mockClear();
    heartbeat.add(2, () => {});
    vi.advanceTimersByTime(20_000);
    expect(beat).toHaveBeenCalledOnce();
  });
});
