import { type ReactNode, useMemo } from "react";
import { formatFixed } from "../../data/wording.ts";
import { extent, mean } from "../../math/arrays.ts";
import { endemicLevel, wavePeriod } from "../../seasonal/classroom/closed-forms.ts";
import { forcedSeason, MIDWINTER } from "../../seasonal/classroom/experiments.ts";
import { FLOW_MODELS, r0On, USUAL_DIALS } from "../../seasonal/classroom/flow-models.ts";
import { trajectory } from "../../seasonal/classroom/trajectory.ts";
import { YEAR_DAYS } from "../../seasonal/model/panel.ts";
import type { Figure } from "../charts/figure.ts";
import { LiveChart } from "../charts/LiveChart.tsx";
import { NORTHERN_YEAR } from "../charts/season-axis.ts";
import { Stats } from "../controls/Stats.tsx";
import { Lesson, LessonSlider, useSlider } from "./Lesson.tsx";
import { COMPARTMENT_COLOURS, INFECTIOUS_AXIS, pointsOf, SHARE_AXIS } from "./paths.ts";
import { percent, SCALES, span } from "./scales.ts";

const { sirs } = FLOW_MODELS;
const UNFORCED = { ...USUAL_DIALS, amplitude: 0 };

export function EpidemicLesson(): ReactNode {
  const r0 = useSlider("epidemicR0");
  const infectiousDays = useSlider("epidemicDays");
  const { paths, figure } = useMemo(() => {
    const all = trajectory(sirs, { ...UNFORCED, r0, infectiousDays, immunityDays: Infinity }, 1500);
    const marks = sirs.compartments.map(([symbol, name], i) => ({
      kind: "line" as const,
      name,
      colour: COMPARTMENT_COLOURS[symbol],
      ...pointsOf(all[i].subarray(0, 201), "days"),
    }));
    return {
      paths: all,
      figure: {
        title: "One simulated epidemic",
        x: { title: "Days" },
        y: { ...SHARE_AXIS, range: [0, 101] },
        marks,
        height: 380,
      } satisfies Figure,
    };
  }, [r0, infectiousDays]);
  return (
    <Lesson
      title="An epidemic and its compartments"
      text="Sort everyone into three compartments: susceptible, infectious and immune. At first each case infects R0 others, so if R0 is above 1 the epidemic grows. As people become immune, more of a case’s contacts are wasted. The wave turns when each case infects just one other."
      controls={
        <>
          <LessonSlider name="epidemicR0" scale={SCALES.r0} />
          <LessonSlider name="epidemicDays" scale={SCALES.infectiousDays} />
        </>
      }
      question="does a longer infectious period, at the same R0, infect more people in the end?"
      answer="No. It stretches the wave out in time, but R0 alone sets how many are infected. And some always escape."
    >
      <LiveChart figure={figure} />
      <Stats
        items={[
          ["Infected in the end", percent(1 - paths[0][1500])],
          ["Infectious at the peak", percent(extent(paths[1])[1])],
        ]}
      />
    </Lesson>
  );
}

export function WaningLesson(): ReactNode {
  const r0 = useSlider("waningR0");
  const immunityDays = useSlider("waningDays");
  const dials = useMemo(() => ({ ...UNFORCED, r0, immunityDays }), [r0, immunityDays]);
  const figure = useMemo((): Figure => {
    const level = 100 * endemicLevel(dials);
    return {
      title: "Simulated waves settling to the endemic level",
      x: { title: "Years" },
      y: { ...INFECTIOUS_AXIS, range: [0, 8 * level] },
      marks: [
        {
          kind: "line",
          name: "Infectious (the first wave is off the scale)",
          colour: "highlight",
          ...pointsOf(trajectory(sirs, dials, 12 * YEAR_DAYS)[1], "years"),
        },
        {
          kind: "line",
          name: "Endemic level",
          colour: "observed",
          dashed: true,
          x: [0, 12],
          y: [level, level],
        },
      ],
      height: 380,
    };
  }, [dials]);
  return (
    <Lesson
      title="Waning immunity and damped waves"
      text="Immunity to flu fades, so the susceptible slowly fill up again. When there are enough of them, a new wave starts. Each wave is smaller than the last, like a swing left alone, until infection ticks over at a steady level. The disease is then endemic."
      controls={
        <>
          <LessonSlider
            name="waningDays"
            scale={{ ...SCALES.immunityDays, least: 180, most: 1820 }}
          />
          <LessonSlider name="waningR0" scale={{ ...SCALES.r0, least: 1.3 }} />
        </>
      }
      question="if immunity lasts four times as long, how much further apart are the waves?"
      answer="About twice as far. The time between waves grows with the square root of how long immunity lasts."
    >
      <LiveChart figure={figure} />
      <Stats
        items={[
          ["Endemic level", percent(endemicLevel(dials))],
          ["Time between the later waves", span(wavePeriod(dials))],
        ]}
      />
    </Lesson>
  );
}

export function ForcingLesson(): ReactNode {
  const amplitude = useSlider("forcingAmplitude");
  const r0 = useSlider("forcingR0");
  const { season, figure } = useMemo(() => {
    const own = forcedSeason(amplitude, r0);
    const { axis, days, arrange } = NORTHERN_YEAR;
    const scaled = (values: number[]): number[] => {
      const [least, most] = extent(values);
      return values.map((value) => (value - least) / (most - least));
    };
    const drawn: Figure = {
      title: "A simulated year: R0 peaks first, infections later",
      x: axis,
      y: { title: "From each curve’s lowest (0) to its highest (1)" },
      marks: [
        {
          kind: "line",
          name: "R0",
          colour: "sun",
          x: days,
          y: scaled(days.map((day) => r0On(day, { r0, amplitude, peakDay: MIDWINTER }))),
        },
        {
          kind: "line",
          name: "Infectious",
          colour: "highlight",
          x: days,
          y: scaled(arrange(own.infectious)),
        },
      ],
      height: 380,
    };
    return { season: own, figure: drawn };
  }, [amplitude, r0]);
  return (
    <Lesson
      title="Seasonal forcing, and why the peak lags R0"
      text="Let R0 be a little higher in winter, and the swing gets a push every year: the waves never die away. R0 sets how fast cases grow, not how many there are. They keep growing after R0 has peaked, until it falls or the susceptible run short. So the worst week comes after midwinter."
      controls={
        <>
          <LessonSlider
            name="forcingAmplitude"
            scale={{ ...SCALES.amplitude, least: 0.01, most: 0.08 }}
          />
          <LessonSlider name="forcingR0" scale={{ ...SCALES.r0, least: 1.35, most: 1.5 }} />
        </>
      }
      question="how small a swing in R0 makes the peak twice the yearly average?"
      answer="Less than ±10%. A push too small to notice can make a large winter wave, which is why its cause is hard to find."
    >
      <LiveChart figure={figure} />
      <Stats
        items={[
          ["The peak follows R0’s by", `${season.lagDays} days`],
          [
            "Peak over yearly average",
            `${formatFixed(extent(season.infectious)[1] / mean(season.infectious), 1)} times`,
          ],
        ]}
      />
    </Lesson>
  );
}
