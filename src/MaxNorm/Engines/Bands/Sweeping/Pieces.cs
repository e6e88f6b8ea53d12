namespace MaxNorm.Engines.Bands;

/// <summary>Cuts a grid into ranges of indices, in order.</summary>
internal struct Pieces(int cells, int length)
{
    private int next;

    public readonly int Cells => cells;

    public bool Next(out int start, out int end)
    {
        (start, end) = (next, next = Math.Min(cells, next + length));
        return start < end;
    }
}
