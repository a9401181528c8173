/** The positions of a source word and a target word that translate each other. */
export type Link = readonly [source: number, target: number];

// prettier-ignore
const NEIGHBOURS = [[-1, 0], [0, -1], [1, 0], [0, 1], [-1, -1], [-1, 1], [1, -1], [1, 1]] as const;

/**
 * Joins the alignments of the two directions by grow-diag-final-and (Koehn et al., 2003).
 * `targetOf` gives each source position's partner and `sourceOf` each target position's; -1 is none.
 */
export function growDiagFinalAnd(targetOf: readonly number[], sourceOf: readonly number[]): Link[] {
  const links: Link[] = [];
  const linkedSources = new Set<number>();
  const linkedTargets = new Set<number>();
  const add = (link: Link): void => {
    links.push(link);
    linkedSources.add(link[0]);
    linkedTargets.add(link[1]);
  };
  const proposed = [
    ...targetOf.map((target, source): Link => [source, target]),
    ...sourceOf.map((source, target): Link => [source, target]),
  ].filter((link) => !link.includes(-1));

  targetOf.forEach((target, source) => sourceOf[target] === source && add([source, target]));
  // The loop also visits the links that it adds.
  for (const link of links) {
    for (const [down, across] of NEIGHBOURS) {
      const source = link[0] + down;
      const target = link[1] + across;
      if (source < 0 || target < 0 || (targetOf[source] !== target && sourceOf[target] !== source)) continue;
      if (!linkedSources.has(source) || !linkedTargets.has(target)) add([source, target]);
    }
  }
  for (const link of proposed) if (!linkedSources.has(link[0]) && !linkedTargets.has(link[1])) add(link);
  return links.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
