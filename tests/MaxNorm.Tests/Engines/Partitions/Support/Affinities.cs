using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Partitions;

/// <summary>The answers of a partition's members. Costs from 0 to 255 suit every one of the labelers.</summary>
internal sealed record Affinities(Func<Cell, Cell, (int Same, int Differ)> Costs)
{
    public Func<Cell, int?> Seed { get; init; } = _ => null;

    public Func<Cell, bool> Inside { get; init; } = _ => true;

    public int Cost(Cell p, Cell q, bool differ) => differ ? Costs(p, q).Differ : Costs(p, q).Same;

    public static bool Touch(Cell p, Cell q) => Math.Abs(p.X - q.X) + Math.Abs(p.Y - q.Y) + Math.Abs(p.Z - q.Z) == 1;

    public static (int Same, int Differ) Attract(int cost) => (0, cost);

    public static (int Same, int Differ) Repel(int cost) => (cost, 0);

    /// <summary>
    /// Boxes whose terms mostly attract within and repel between. The seed also draws the problem's character: how many terms
    /// have a random sign or whether the long ones repel, how many tie, and how dense the seeds and the mask are.
    /// </summary>
    public static Affinities Varied(int seed)
    {
        int Choose(int salt, int[] choices) => choices[RandomCosts.Below(choices.Length, seed, salt)];
        int range = Choose(1, [2, 5, 256, 256]), astray = Choose(2, [0, 1, 10, 100, 100]), repelling = Choose(3, [0, 3, 50, 90]);
        int seeded = Choose(4, [0, 0, 1, 20]), masked = Choose(5, [0, 0, 3, 30]), kept = Choose(6, [1, 1, 1, range]);
        bool goesByLength = Choose(14, [0, 0, 0, 1]) == 1;
        bool Chance(int percent, int salt, Cell p, Cell q) => RandomCosts.Below(100, seed, salt, p.Index, q.Index) < percent;
        static (int, int, int) BoxOf(Cell p) => (p.X / 11, p.Y / 7, p.Z / 3);

        (int, int) Costs(Cell p, Cell q)
        {
            bool repels = goesByLength ? !Touch(p, q)
                : Chance(astray, 7, p, q) ? Chance(repelling, 8, p, q)
                : BoxOf(p) != BoxOf(q);
            int broken = RandomCosts.Below(range, seed, 9, p.Index, q.Index);
            int paid = RandomCosts.Below(Math.Min(kept, broken + 1), seed, 10, p.Index, q.Index);
            return repels ? (broken, paid) : (paid, broken);
        }

        return new(Costs)
        {
            Seed = p => Chance(seeded, 11, p, p) ? 1 + (2 * RandomCosts.Below(3, seed, 12, p.Index)) : null,
            Inside = p => !Chance(masked, 13, p, p),
        };
    }
}
