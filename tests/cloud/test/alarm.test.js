import assert from "node:assert/strict";
import { before, test } from "node:test";
import { alarmCounts } from "./support/alarm.js";
import {
  assertFailed,
  ended,
  executionsOf,
  inject,
  lambda,
  ok,
  start,
  store,
  suite,
  until,
} from "./support/harness.js";
import { INFEASIBLE, pair } from "./support/studies.js";

const never = () => new Promise(() => {});

/** Waits until a function has logged these words about a run, and so all that it logged before. */
const logged = (id, run, words) =>
  until(() =>
    lambda(id)
      .log.split("\n")
      .some((line) => line.includes(run) && line.includes(words)),
  );

suite("the alarm", () => {
  before(() => store("watched", pair()));

  test("counts a run that is stopped in the console", async () => {
    inject({ task: never });
    const id = await start("watched");
    executionsOf(id)[0].abort();
    await logged("Watchdog", id, "ended as ABORTED");
    assert.ok(alarmCounts(id));
    await assertFailed(await ended(id), "fault", /stopped from outside/);
  });

  test("counts it also where the watchdog's event is lost", async () => {
    inject({ task: never, event: async () => {} });
    const id = await start("watched");
    executionsOf(id)[0].abort();
    await assertFailed(await ended(id), "fault", /stopped from outside/);
    await logged("Api", id, "stopped from outside");
    assert.ok(alarmCounts(id));
  });

  test("leaves out a run that its user cancels", async () => {
    inject({ task: never });
    const id = await start("watched");
    await ok("POST", `/runs/${id}/cancel`);
    await logged("Watchdog", id, "ended as ABORTED");
    assert.equal((await ended(id)).status, "cancelled");
    assert.ok(!alarmCounts(id));
  });

  test("counts a run that fails, and not one that converges", async () => {
    await store("hopeless", INFEASIBLE);
    const runs = [await ended(await start("hopeless")), await ended(await start("watched"))];
    assert.deepEqual(
      runs.map(({ id }) => alarmCounts(id)),
      [true, false],
    );
  });
});
