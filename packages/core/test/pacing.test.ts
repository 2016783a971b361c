import { performance } from "node:perf_hooks";
import { Pacer } from "../src/04-runtime/pacer";
import { Gauge } from "../src/06-jni/memory/gauge";

const taking = (milliseconds: number) => jest.fn(() => jest.advanceTimersByTime(milliseconds));

beforeEach(() => {
  jest.useFakeTimers({ now: 0, doNotFake: ["performance"] });
  jest.spyOn(performance, "now").mockImplementation(() => Date.now());
});

afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

describe("a pacer", () => {
  const tenth = () => new Pacer(1 / 10, () => Date.now());

  test("holds work to its share of the time", () => {
    const [pacer, work] = [tenth(), taking(5)];
    for (; Date.now() < 1000; jest.advanceTimersByTime(1)) pacer.runIfRested(work);
    expect(work.mock.calls.length * 5).toBe(100);
  });

  test("runs urgent work unrested, and then rests for that", () => {
    const [pacer, urgent, usual] = [tenth(), taking(10), taking(0)];
    pacer.run(urgent);
    pacer.run(urgent);
    jest.advanceTimersByTime(89);
    pacer.runIfRested(usual);
    expect([urgent.mock.calls.length, usual.mock.calls.length]).toEqual([2, 0]);
    jest.advanceTimersByTime(1);
    pacer.runIfRested(usual);
    expect(usual).toHaveBeenCalledTimes(1);
  });

  test.each([
    ["the rest", 20, 100],
    ["the shortest delay", 200, 210],
  ])("runs later work after %s, if that is longer", (_, delay, expected) => {
    const [pacer, times] = [tenth(), []];
    pacer.run(taking(10));
    pacer.runLater(() => times.push(Date.now()), delay);
    jest.runAllTimers();
    expect(times).toEqual([expected]);
  });

  test("joins requests for later until the work starts", () => {
    const [pacer, times] = [tenth(), []];
    const work = () => times.push(Date.now()) < 2 && pacer.runLater(work, 5);
    pacer.runLater(work, 5);
    pacer.runLater(work, 1);
    jest.runAllTimers();
    expect(times).toEqual([5, 10]);
  });
});

describe("a gauge", () => {
  /** Looks once a millisecond, and gives each fullness at which it has asked for relief. */
  function relievedAt(readings: number[], cost = 0) {
    const relieved = [];
    let fullness = 0;
    const relieve = () => {
      relieved.push(fullness);
      jest.advanceTimersByTime(cost);
    };
    const gauge = new Gauge(() => fullness, relieve, 0.4);
    for (fullness of readings) {
      gauge.look();
      jest.advanceTimersByTime(1);
    }
    return relieved;
  }

  test("waits for its threshold", () => expect(relievedAt([0, 0.2, 0.39, 0.4])).toEqual([0.4]));

  test("leaves a heap alone that stays full until it has grown well into the rest", () => {
    expect(relievedAt([0.1, 0.4, 0.4, 0.45, 0.5, 0.56])).toEqual([0.4, 0.56]);
  });

  test("follows a heap down after a collection", () => expect(relievedAt([0.1, 0.4, 0.1, 0.4])).toEqual([0.4, 0.4]));

  test("rests after a costly relief, unless the heap is about to be full", () => {
    expect(relievedAt([0.1, 0.3, 0.4, 0.5, 0.56, 0.6, 0.75], 100)).toEqual([0.4, 0.75]);
  });

  test("measures once in a burst of looks, and again later even if that has failed", () => {
    const measure = jest.fn(() => 0);
    measure.mockImplementationOnce(() => {
      throw new Error("No room.");
    });
    const gauge = new Gauge(measure, () => {}, 0.4);
    expect(() => gauge.look()).toThrow("No room.");
    jest.advanceTimersByTime(1);
    for (let count = 0; count < 5; count++) gauge.look();
    expect(measure).toHaveBeenCalledTimes(2);
  });

  test("does not look from inside its own relief", () => {
    const measure = jest.fn(() => 0.9).mockReturnValueOnce(0);
    const relieve = jest.fn(() => {
      jest.advanceTimersByTime(100);
      gauge.look();
    });
    const gauge = new Gauge(measure, relieve, 0.4);
    gauge.look();
    jest.advanceTimersByTime(1);
    gauge.look();
    expect([measure.mock.calls.length, relieve.mock.calls.length]).toEqual([2, 1]);
  });
});
