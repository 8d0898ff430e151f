// The arcs that the hierarchy is weighed with: driving a half, and then making one turn.
import { AT_START, costBetween, endOf, type Marks, readingAt } from '../barriers/marks.ts';
import type { Pacer } from '../pacer.ts';
import { lengthOf } from '../streets/streets.ts';
import { CENTIMETRES_PER_METRE, type Cost, INFINITE, WEIGHT_PER_METRE, WORDS_PER_COST } from './cost.ts';
import type { ModeGraph } from './mode-graph.ts';
import { FORBIDDEN } from './turn-delays.ts';

/** `null` for a turn that the mode may not make. */
export function costOfTurn({ delays, mode }: ModeGraph, turn: number): Cost | null {
  const ticks = delays[turn];
  return ticks === FORBIDDEN
    ? null
    : { weight: mode.minimises === 'time' ? ticks : 0, ticks, centimetres: 0, congestible: 0 };
}

/** `null` for a half that is closed somewhere. */
export function costOfHalf(graph: ModeGraph, marks: Marks, half: number): Cost | null {
  if (graph.factor[half] === Infinity) return null;
  if (marks.has(half >> 1)) return costBetween(AT_START, readingAt(graph, marks, half, endOf(half)));
  const metres = lengthOf(graph.streets, half >> 1);
  const ticks = metres * graph.ticksPerMetre[half];
  const impedance = graph.mode.minimises === 'time' ? ticks : metres * WEIGHT_PER_METRE;
  return {
    weight: Math.round(Math.min(INFINITE, impedance * graph.factor[half])),
    ticks: Math.round(Math.min(INFINITE, ticks)),
    centimetres: Math.round(Math.min(INFINITE, metres * CENTIMETRES_PER_METRE)),
    congestible: Math.round(Math.min(INFINITE, ticks * graph.congestible[half])),
  };
}

export async function costTurns(graph: ModeGraph, marks: Marks, pacer: Pacer): Promise<Int32Array> {
  const { firstTurn, halfOf } = graph;
  const costs = new Int32Array(WORDS_PER_COST * graph.turnHead.length).fill(INFINITE);
  await pacer.inRanges(graph.nodeCount, (from, to) => {
    for (let node = from; node < to; node++) {
      const drive = costOfHalf(graph, marks, halfOf[node]);
      for (let turn = firstTurn[node]; drive && turn < firstTurn[node + 1]; turn++) {
        const turning = costOfTurn(graph, turn);
        if (!turning || graph.gates?.isGated[turn]) continue;
        // Never 0, so that no best path has a loop.
        costs[WORDS_PER_COST * turn] = Math.min(INFINITE, Math.max(1, drive.weight + turning.weight));
        costs[WORDS_PER_COST * turn + 1] = Math.min(INFINITE, drive.ticks + turning.ticks);
        costs[WORDS_PER_COST * turn + 2] = drive.centimetres;
        costs[WORDS_PER_COST * turn + 3] = drive.congestible;
      }
    }
  });
  return costs;
}
