using MaxNorm.Imaging;

namespace MaxNorm.Samples.Volumes;

/// <summary>
/// The ranks of all costs that a relief of bytes can have. Only the order of costs decides the labels, and ranks fit in 16 bits,
/// which solve faster than 64.
/// </summary>
internal sealed class ByteReliefRanks
{
    private const int Levels = 256;

    // For each axis, and each pair of samples.
    private readonly ushort[][] ranks;

    public ByteReliefRanks(Follow follow, (float Y, float Z) sides)
    {
        int sign = follow == Follow.Dark ? -1 : 1;
        ulong[] CostsAcross(float distance) =>
        [
            .. Enumerable.Range(0, Levels * Levels)
                .Select(pair => CutCosts.OfRelief(sign * (pair / Levels), sign * (pair % Levels), distance)),
        ];

        ulong[][] costs = [CostsAcross(1), CostsAcross(sides.Y), CostsAcross(sides.Z)];
        ulong[] ranked = [.. costs.SelectMany(table => table).Distinct().Order()];
        ushort RankOf(ulong cost) => checked((ushort)(Array.BinarySearch(ranked, cost) + 1));
        ranks = [.. costs.Select(table => Array.ConvertAll(table, RankOf))];
    }

    /// <summary>
    /// Writes each cell's cost along an axis. A cell with no neighbour there gets a value that is never asked for.
    /// </summary>
    public void Write(ReadOnlySpan<byte> samples, GridSize size, int axis, Span<ushort> costs)
    {
        int stride = axis switch { 0 => 1, 1 => size.Width, _ => size.Width * size.Height };
        ushort[] table = ranks[axis];
        ReadOnlySpan<byte> neighbours = samples[stride..];
        for (int cell = 0; cell < neighbours.Length; cell++) costs[cell] = table[(samples[cell] * Levels) + neighbours[cell]];
        costs[neighbours.Length..].Clear();
    }
}
