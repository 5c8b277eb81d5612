import { compareModels, contestFor } from "../../seasonal/compare.ts";
import { fitProblem } from "../../seasonal/fit.ts";
import type { Progress, Stage } from "../../seasonal/search/search.ts";
import { cancelActivity, perform, type Reporter } from "./activity.ts";
import { changeInputs, showValues } from "./model-actions.ts";
import { type Comparison, inputsOf, type StudioState, useStudio } from "./studio.ts";

const STAGE_LABELS: Record<Stage, string> = {
  exploring: "Evolving populations",
  descending: "Descending into basins",
  hopping: "Trying nearby optima",
  polishing: "Polishing on the exact model",
};

const FRAME_MILLISECONDS = 100;
/** Drawing takes time from the workers, so later frames come less often. */
const LATER_FRAME_MILLISECONDS = 300;
/** A search can outrun the eye, so its first reports are all shown. After them, only the newest is. */
const LEAST_FRAMES = 6;

type Frame = Progress & { seconds: number };

const traceOf = (frames: StudioState["trace"]): StudioState["trace"] =>
  frames.map(({ seconds, nll }) => ({ seconds, nll }));

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Shows `frames` as they arrive, until the search is over and enough of them have been seen. */
async function animate(
  frames: Frame[],
  search: Promise<unknown>,
  reporter: Reporter,
): Promise<void> {
  const status = { over: false };
  let drawnNll = NaN;
  const over = search.finally(() => (status.over = true)).catch(() => undefined);
  for (let shown = 0, next = 0; !status.over || (shown < LEAST_FRAMES && next < frames.length);) {
    await reporter.proceed();
    if (next === frames.length) {
      await Promise.race([sleep(15), over]);
      continue;
    }
    // A report that moves the curves is worth a frame. One that does not is passed over if there is a later one.
    const moving = frames.findIndex((frame, i) => i >= next && frame.nll !== drawnNll);
    next = shown < LEAST_FRAMES && moving >= 0 ? moving + 1 : frames.length;
    if (moving >= 0) shown++;
    const { stage, done, values, cloud, nll } = frames[next - 1];
    reporter.report(done, STAGE_LABELS[stage]);
    useStudio.setState({
      cloud,
      trace: traceOf(frames.slice(0, next)),
    });
    const pace = document.hidden
      ? undefined
      : sleep(shown < LEAST_FRAMES ? FRAME_MILLISECONDS : LATER_FRAME_MILLISECONDS);
    if (nll !== drawnNll) await showValues(values, "search");
    drawnNll = nll;
    await (shown < LEAST_FRAMES ? pace : Promise.race([pace ?? sleep(1000), over]));
  }
}

export function startFit(): Promise<void> {
  cancelActivity();
  const before = useStudio.getState();
  const { problem } = before;
  const inputs = inputsOf(before);
  if (!problem || !inputs) return Promise.resolve();
  useStudio.setState({ view: "model", trace: [] });
  return perform(
    "fit",
    "Starting",
    async (reporter) => {
      const frames: Frame[] = [];
      const onProgress = (progress: Progress): void =>
        void frames.push({ ...progress, seconds: reporter.seconds() });
      const search = fitProblem(reporter.run, problem, {
        ...inputs.settings,
        onProgress,
      }).then((fit) => ({ fit, seconds: reporter.seconds() }));
      await animate(frames, search, reporter);
      const { fit, seconds } = await search;
      await reporter.proceed();
      const trace = traceOf([...frames, { seconds, nll: fit.nll }]);
      useStudio.setState({ result: { inputs, problem, fit, seconds }, trace, cloud: [] });
      void showValues(fit.values, "fit");
    },
    () => {
      useStudio.setState({ cloud: [], trace: before.trace });
      void showValues(before.values, before.valuesFrom);
    },
  );
}

export function startComparison(): Promise<void> {
  const state = useStudio.getState();
  const panel = state.prepared?.panel;
  const inputs = inputsOf(state);
  if (!panel || !inputs) return Promise.resolve();
  return perform("compare", "Fitting each model", async (reporter) => {
    const contest = contestFor(panel, inputs.settings);
    let comparison: Comparison = {
      ...contest,
      inputs,
      fits: contest.problems.map(() => undefined),
    };
    await compareModels(reporter.run, contest.problems, {
      ...inputs.settings,
      onProgress: (done) => reporter.report(done),
      onFit(fit, problem) {
        comparison = {
          ...comparison,
          fits: comparison.fits.with(contest.problems.indexOf(problem), fit),
        };
        useStudio.setState({ comparison });
      },
    });
  });
}

/** Makes one of the compared fits the Studio's own. */
export function adoptCompared({ inputs, problems, fits }: Comparison, index: number): void {
  const fit = fits[index];
  if (!fit) return;
  const settings = { ...inputs.settings, model: fit.model as typeof inputs.settings.model };
  changeInputs({
    settings,
    trace: [],
    result: { inputs: { ...inputs, settings }, problem: problems[index], fit, seconds: 0 },
  });
}
