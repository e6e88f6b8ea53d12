using System.Numerics;

namespace MaxNorm.ReleasedConsumer;

/// <summary>A labeler's problem, from which brute force finds the answer that the manual defines.</summary>
internal sealed record Definition<T>(
    (int X, int Y, int Z)[] Offsets,
    Func<Cell, Cell, bool, bool, T> Pairwise,
    Func<Cell, bool, T>? Unary,
    Func<Cell, bool?>? Seed = null,
    Func<Cell, bool>? Mask = null,
    bool WrapsX = false)
    where T : unmanaged, INumber<T>
{
    public bool[] BruteForce(GridSize size)
    {
        Cell[] cells = Cells(size);

        // In this order the first labeling that is left has false wherever it can, from the first cell on.
        bool[][] left = [.. Enumerable.Range(0, 1 << cells.Length)
            .Select(bits => cells.Select(p => ((bits >> (cells.Length - 1 - p.Index)) & 1) != 0).ToArray())
            .Where(labels => cells.All(p => labels[p.Index] == ((IsInside(p) ? Seed?.Invoke(p) : false) ?? labels[p.Index])))];
        var levels = Terms(size).SelectMany(term => left.Select(term.CostOf).Distinct().Select(cost => (term.CostOf, Cost: cost))).ToArray();
        foreach (var (costOf, cost) in levels.OrderByDescending(level => level.Cost))
        {
            if (Array.FindAll(left, labels => costOf(labels) != cost) is [_, ..] spared)
                left = spared;
        }

        return left[0];
    }

    /// <summary>The largest cost of a labeling, and the ends of the first term that has it.</summary>
    public (T Cost, int? First, int? Second) Measure(GridSize size, bool[] labels) =>
        Terms(size).Select(term => (Cost: term.CostOf(labels), (int?)term.First, (int?)term.Second)).DefaultIfEmpty().MaxBy(term => term.Cost);

    private static Cell[] Cells(GridSize size) => [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt)];

    private bool IsInside(Cell p) => Mask?.Invoke(p) ?? true;

    private IEnumerable<(int First, int Second, Func<bool[], T> CostOf)> Terms(GridSize size)
    {
        foreach (Cell p in Cells(size).Where(IsInside))
        {
            if (Unary is not null)
                yield return (p.Index, p.Index, labels => Unary(p, labels[p.Index]));

            foreach (var offset in Offsets)
            {
                int x = WrapsX ? (p.X + offset.X) % size.Width : p.X + offset.X, y = p.Y + offset.Y, z = p.Z + offset.Z;
                var q = new Cell(x + (size.Width * (y + (size.Height * z))), x, y, z);
                if (x >= 0 && x < size.Width && y < size.Height && z < size.Depth && IsInside(q))
                    yield return (p.Index, q.Index, labels => Pairwise(p, q, labels[p.Index], labels[q.Index]));
            }
        }
    }
}
