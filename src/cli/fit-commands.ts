import { unique } from "../math/arrays.ts";
import { UserError } from "../math/user-error.ts";
import { reportFit } from "../project/fit-report.ts";
import { compareModels, contestFor } from "../seasonal/compare.ts";
import { evaluateProblem, type Fit, fitProblem } from "../seasonal/fit.ts";
import type { Problem } from "../seasonal/model/problem.ts";
import { buildProblem } from "../seasonal/model/settings.ts";
import { publishedModels, publishedValues } from "../seasonal/published.ts";
import type { Arguments, Command } from "./flags.ts";
import { type Job, JOB_FLAGS, withJob } from "./job.ts";
import { requireKnownNames } from "./model-flags.ts";
import { print, printJson, showProgress, tell } from "./output.ts";
import { summariseComparison, summariseFit } from "./summaries.ts";

function dataWarnings({ notes }: Job): string[] {
  return notes.filter(({ kind }) => kind === "warning").map(({ text }) => text);
}

/** The paper's influenza values can be tried on any data of the same kind. */
async function evaluatePublished(job: Job, problem: Problem, caveats: string[]): Promise<Fit> {
  const study = job.study ?? (problem.panel.outcome === "iliPositivity" ? "flu-us" : undefined);
  if (!study)
    throw new UserError(
      "There are no published values for these data. Use --published with --study.",
    );
  const { values, caveat } = publishedValues(study, problem);
  if (caveat) caveats.push(caveat);
  return evaluateProblem(job.engine, problem, values);
}

async function finish(
  args: Arguments,
  json: object,
  summary: string,
  warnings: readonly string[],
): Promise<void> {
  showProgress("", 1);
  await (args.has("json") ? printJson(json) : print(summary));
  for (const warning of unique(warnings)) tell(`warning: ${warning}`);
}

export const fitCommand: Command = {
  usage: "fit (FILE… | --study ID)",
  summary: "fit one R0 model, and say what each clock policy would change",
  flags: JOB_FLAGS,
  run: (args) =>
    withJob(args, async (job) => {
      const { engine, settings, notes } = job;
      const problem = buildProblem(job.panel, settings);
      requireKnownNames(args, [problem]);
      const caveats = dataWarnings(job);
      const fit = await (args.has("published")
        ? evaluatePublished(job, problem, caveats)
        : fitProblem(engine, problem, {
            ...settings,
            onProgress: ({ done }) => showProgress("Fitting", done),
          }));
      const report = reportFit(problem, fit, caveats);
      await finish(
        args,
        { ...report, seed: settings.seed, notes },
        summariseFit(problem, fit),
        report.warnings,
      );
    }),
};

export const compareCommand: Command = {
  usage: "compare (FILE… | --study ID)",
  summary: "fit all six R0 models, and rank them by BIC",
  flags: JOB_FLAGS,
  run: (args) =>
    withJob(args, async (job) => {
      const { engine, settings, notes } = job;
      const { problems: all, skipped } = contestFor(job.panel, settings);
      const published = all.filter(({ r0Model }) =>
        publishedModels(job.study ?? "flu-us").includes(r0Model.id),
      );
      const problems = args.has("published") ? published : all;
      requireKnownNames(args, problems);
      const warnings = [...dataWarnings(job), ...skipped.map(({ reason }) => reason)];
      const fits = await (args.has("published")
        ? Promise.all(problems.map((problem) => evaluatePublished(job, problem, warnings)))
        : compareModels(engine, problems, {
            ...settings,
            onProgress: (done) => showProgress("Fitting", done),
          }));
      const models = fits.map((fit, i) => reportFit(problems[i], fit));
      const own = models.flatMap((report) =>
        report.warnings.map((warning) => `${report.model}: ${warning}`),
      );
      const json = { models, skipped, warnings, seed: settings.seed, notes };
      await finish(args, json, summariseComparison(problems, fits), [...warnings, ...own]);
    }),
};
