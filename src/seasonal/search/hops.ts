import { clamp, range } from "../../math/arrays.ts";
import { type Descent, startDescent } from "../../math/descent.ts";
import { createRandom, type Random } from "../../math/random.ts";
import { normal } from "../../math/variates.ts";
import { basinLeaders } from "./basins.ts";
import { sizeOf } from "./polish.ts";
import { type Course, race } from "./race.ts";
import { Space } from "./space.ts";

export const KICK_SIZES = [0.015, 0.04];
const LEADER_KICKS = 10;
const RIVAL_KICKS = 4;
/** A basin this far behind, as a share of the score, could still win on a better tooth. */
const CONTENDER_MARGIN = 0.005;
const MOST_ROUNDS = 5;
const WORTH_ANOTHER_ROUND = 1e-5;

export function kick(
  space: Space,
  point: Float64Array,
  size: number,
  random: Random,
): Float64Array {
  return point.map((x, i) => {
    const moved = x + size * normal(random);
    return space.coordinates[i].parameter.cyclic ? moved - Math.floor(moved) : clamp(moved, 0, 1);
  });
}

/**
 * The cap on positivity cuts a basin's floor into teeth, each a local optimum. So the best descents
 * are kicked and descend again, until a round brings nothing better.
 */
export async function hop(course: Course, finishers: Descent[], seed: number): Promise<Descent[]> {
  const space = new Space(course.problem);
  let field = finishers;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const random = createRandom(seed, round);
    const before = field[0].score;
    const leaders = basinLeaders(space, field, CONTENDER_MARGIN).slice(0, round === 0 ? 3 : 1);
    const kicked = leaders.flatMap(({ point }, rank) =>
      range(rank === 0 ? LEADER_KICKS : RIVAL_KICKS).map((i) =>
        startDescent(kick(space, point, KICK_SIZES[i % KICK_SIZES.length], random), 1e-3),
      ),
    );
    field = await race(course, [...field, ...kicked], { fidelity: "rough", margin: 0 });
    if (field[0].score > before - WORTH_ANOTHER_ROUND * sizeOf(before)) break;
  }
  return field;
}
