using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>Problems that are hard on sorting in bands, or on the search. Each has costs from zero to <paramref name="top"/>.</summary>
internal sealed class HardCosts(GridSize size, long top)
{
    private readonly long cells = size.CellCount;

    public static IReadOnlyDictionary<string, Func<HardCosts, GridCosts<long>>> Patterns { get; } = new Dictionary<string, Func<HardCosts, GridCosts<long>>>
    {
        ["flat"] = hard => FromEntries((_, _) => 7),
        ["all equal"] = hard => FromWeights((_, _) => hard.Top),
        ["two values"] = hard => FromWeights((_, noise) => noise % 2 == 0 ? hard.Top : 1),
        ["two values in every entry"] = hard => FromEntries((_, noise) => noise % 2),
        ["one huge outlier"] = hard => FromEntries((p, noise) => p.Index == hard.cells / 2 ? hard.Top - (noise % 4) : noise % 100),
        ["rising"] = hard => FromWeights((p, _) => hard.Share(p.Index + 1, hard.cells)),
        ["falling"] = hard => FromWeights((p, _) => hard.Share(hard.cells - p.Index, hard.cells)),
        ["two tight clusters"] = hard => FromEntries((_, noise) => noise % 2 == 0 ? noise / 2 % 64 : hard.Top - (noise / 2 % 64)),
        ["clusters at every scale"] = hard => FromEntries((_, noise) => (hard.Top >> (noise % hard.Bits)) ^ (noise / 64 % 4)),
        ["one value with rare exceptions"] = hard => FromWeights((_, noise) => noise % 500 == 0 ? hard.Share(noise, int.MaxValue) : hard.Top / 2),
        ["dear only in one corner"] = hard => FromEntries((p, noise) => p.X < 5 && p.Y < 5 ? hard.Share(noise, int.MaxValue) : noise % 3),
        ["dear in every fourth column"] = hard => FromWeights((p, noise) => p.X % 4 == 3 ? hard.Top - (noise % 100) : noise % 100),
        ["dear equations that decide nothing"] = hard => hard.Agreeable(),
        ["a spiral of equations"] = hard => hard.Chain(hard.SpiralOrder(), oneWay: false, rising: true),
        ["a one-way spiral"] = hard => hard.Chain(hard.SpiralOrder(), oneWay: true, rising: false),
        ["a rising one-way snake"] = hard => hard.Chain(hard.SnakeOrder(), oneWay: true, rising: true),
        ["a falling one-way snake"] = hard => hard.Chain(hard.SnakeOrder(), oneWay: true, rising: false),
    };

    private long Top => top;

    private int Bits => (int)long.Log2(top) + 1;

    /// <summary>Costs that are dear and spread out either just in the given cells, or in all others.</summary>
    public GridCosts<long> Misleading(HashSet<int> sampled, bool dearWhereSampled) =>
        FromEntries((p, noise) => sampled.Contains(p.Index) == dearWhereSampled ? top - Share(noise / 2, int.MaxValue) : noise % 2);

    private static int Noise(Cell p, Cell q, int entry) => RandomCosts.Below(int.MaxValue, p.Index, q.Index, entry);

    private static GridCosts<long> FromEntries(Func<Cell, int, long> cost) =>
        new((p, q, a, b) => cost(p, Noise(p, q, (a ? 2 : 0) + (b ? 1 : 0)))) { Unary = (p, label) => cost(p, Noise(p, p, label ? 1 : 0)) };

    // Each term has one level: mostly it attracts or repels, and sometimes it is a single entry.
    private static GridCosts<long> FromWeights(Func<Cell, int, long> weight) =>
        Pairwise((p, q, a, b) => (Noise(p, q, 4) % 8) switch
        {
            0 => !a && b,
            1 => a && b,
            < 5 => a != b,
            _ => a == b,
        } ? weight(p, Noise(p, q, 5)) : 0);

    private static GridCosts<long> Pairwise(PairCost<long> cost) => new(cost) { Unary = (_, _) => 0 };

    private long Share(long part, long whole) => (long)((Int128)top * part / whole);

    // Every level can be forbidden, so that the cost is not known until the last band.
    private GridCosts<long> Agreeable() => Pairwise((p, q, a, b) =>
    {
        bool differ = Noise(p, p, 0) % 2 != Noise(q, q, 0) % 2;
        return (a != b) == differ ? 0 : Share(Noise(p, q, a ? 1 : 2), int.MaxValue);
    });

    // Dear terms follow a path through every cell. Cheap ones across it contradict them, and a seed pulls on its far end.
    private GridCosts<long> Chain(int[] order, bool oneWay, bool rising)
    {
        GridCosts<long> costs = Pairwise((p, q, a, b) =>
        {
            int from = order[p.Index], to = order[q.Index];
            if (Math.Abs(from - to) != 1)
                return a == b ? Share(Noise(p, q, a ? 1 : 0) / 4, int.MaxValue) : 0;

            bool breaks = oneWay ? (from < to ? a && !b : b && !a) : a != b;
            return breaks ? (top / 2) + Share(rising ? from : cells - from, 2 * cells) : 0;
        });
        return costs with { Seed = p => order[p.Index] == cells - 1 ? true : null };
    }

    private int[] SnakeOrder() =>
        [.. from y in Enumerable.Range(0, size.Height) from x in Enumerable.Range(0, size.Width) select (y * size.Width) + (y % 2 == 0 ? x : size.Width - 1 - x)];

    private int[] SpiralOrder()
    {
        int[] order = new int[cells];
        var (x, y, dx, dy) = (-1, 0, 1, 0);
        for (int next = 0, length = size.Width, across = size.Height; next < cells; (length, across, dx, dy) = (across - 1, length, -dy, dx))
        {
            for (int step = 0; step < length; step++)
            {
                (x, y) = (x + dx, y + dy);
                order[(y * size.Width) + x] = next++;
            }
        }

        return order;
    }
}
