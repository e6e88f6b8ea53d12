namespace MaxNorm.ReleasedConsumer;

/// <summary>Costs, seeds and a mask that look random, and depend only on their arguments. A small range makes many ties.</summary>
/// <remarks>Where a labeling that pays nothing is planted, cells are tied long before they are decided, and the cost is known only at the end.</remarks>
internal readonly record struct Dice(int Seed, int Range, bool IsPlanted)
{
    public int Unary(Cell p, bool label) => !IsPlanted ? Roll(p.Index, -1, label ? 1 : 0) % Range : label == Planted(p) ? 0 : 1;

    public int Pair(Cell p, Cell q, bool a, bool b) =>
        IsPlanted && (a == Planted(p)) == (b == Planted(q)) ? 0 : Roll(p.Index, q.Index, (a ? 2 : 0) + (b ? 1 : 0)) % Range;

    public int Cut(Cell p, Cell q, bool differ) => Pair(p, q, differ, false);

    public bool? Sure(Cell p) => Roll(p.Index, -2, 0) % (IsPlanted ? 4096 : 8) == 0 ? Planted(p) : null;

    public bool Inside(Cell p) => Roll(p.Index, -3, 0) % 10 != 0;

    private bool Planted(Cell p) => Roll(p.Index, -4, 0) % 2 == 0;

    private int Roll(int first, int second, int entry)
    {
        ulong bits = (ulong)Seed;
        foreach (int part in (ReadOnlySpan<int>)[first, second, entry, 0])
            bits = ((bits ^ (bits >> 29)) + (uint)part) * 0x9E37_79B9_7F4A_7C15;

        return (int)(bits >> 33);
    }
}
