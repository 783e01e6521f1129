// The embedded variants, and their rating.

/** A column that cloud.py packed: deflated, and in base 64. */
async function unpackColumn([kind, packed]) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("deflate"));
  const buffer = await new Response(stream).arrayBuffer();
  if (kind === "json") return JSON.parse(new TextDecoder().decode(buffer));
  return new { float64: Float64Array, float32: Float32Array, uint32: Uint32Array }[kind](buffer);
}

async function unpackTable(packed) {
  const names = Object.keys(packed);
  const columns = await Promise.all(names.map((name) => unpackColumn(packed[name])));
  return Object.fromEntries(names.map((name, place) => [name, columns[place]]));
}

/** Repeats `Scale` of selection/rating.py operation for operation, so that ratings agree to the last bit. */
class Ranking {
  constructor(table, criteria, topPoints) {
    this.table = table;
    this.topPoints = topPoints;
    this.points = criteria.map(({ column, sign, best, worst }) => {
      const span = sign * worst - sign * best;
      return table[column].map((value) => topPoints * (1 - (sign * value - sign * best) / (span > 0 ? span : 1)));
    });
  }

  /** The rows and ratings of the best few, of which no two are near-copies. The weights add up to 1. */
  best(weights, count, perScheme) {
    const { tie_order: tieOrder, scheme, motor, stages } = this.table;
    const ratings = new Float64Array(tieOrder.length).map((_, row) => {
      let total = 0;
      for (let place = 0; place < weights.length; place++) total += weights[place] * this.points[place][row];
      return Math.min(total, this.topPoints);
    });
    let left = Array.from(ratings.keys());
    const leaders = [];
    while (left.length && leaders.length < count) {
      const row = left.reduce((a, b) => ((ratings[a] - ratings[b] || tieOrder[b] - tieOrder[a]) > 0 ? a : b));
      leaders.push({ row, rating: ratings[row] });
      left = left.filter((at) => stages[at] !== stages[row] || motor[at] !== motor[row] || scheme[at] !== scheme[row]);
      if (leaders.filter((leader) => scheme[leader.row] === scheme[row]).length === perScheme) {
        left = left.filter((at) => scheme[at] !== scheme[row]);
      }
    }
    return leaders;
  }
}
