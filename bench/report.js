export const OURS = 'filtering-flow';

/** Every comparison of the run. */
export const rows = [];

const round = (number) => Number(number.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/**
 * Prints our figure beside the best of the others. Less is better. `goal` is how many times better ours has to be; below
 * 1 it says how much worse it may be.
 */
export function compare(work, figures, goal, unit = 'ms') {
  const { [OURS]: ours, ...others } = figures;
  const [peer, best] = Object.entries(others).sort((a, b) => a[1] - b[1])[0];
  const describe = (ratio) => (ratio >= 1 ? `${round(ratio)}× better` : `${round(1 / ratio)}× as much`);
  const ratio = best / ours;
  const verdict = goal === undefined ? '' : `${goal === 1 ? 'no worse' : describe(goal)}: ${verdictOf(ratio >= goal)}`;
  const beside = Object.entries(others)
    .map(([name, figure]) => `${name} ${round(figure)}`)
    .join(', ');
  rows.push({ work, ratio, peer, goal });
  console.log(`| ${work} | ${round(ours)} ${unit} | ${beside} | ${describe(ratio)} | ${verdict} |`);
}

export function heading(title) {
  console.log(
    `\n### ${title}\n\n| Work | filtering-flow | Others | Against the best | Goal |\n| --- | --- | --- | --- | --- |`,
  );
}

/** Stops the run where a contender's answers differ from ours. */
export function checkSame(work, answers) {
  for (const [name, list] of Object.entries(answers)) {
    const at = list.findIndex((answer, step) => answer !== answers[OURS][step]);
    if (at >= 0 || list.length === 0)
      throw new Error(`${work}: ${name} answers step ${at} with ${list[at]}, but ${OURS} with ${answers[OURS][at]}.`);
  }
}

export function verdictOf(isMet) {
  return isMet ? 'met' : 'MISSED';
}
