using System.Runtime.InteropServices;

namespace MaxNorm.Benchmarks.Blocks;

/// <summary>
/// A cube of bright balls in grain, of which any box can be drawn by itself. Each ball has a marker at its centre, and the ground
/// has one in a corner, so the right label of every cell is known.
/// </summary>
internal sealed class BallVolume(int side)
{
    private const int Spacing = 100;
    private const int Radius = 41;
    private const int Ground = 1;

    private readonly int ballsInARow = side / Spacing;

    // For each coordinate, the square of its distance from the nearest centre. Past the last whole ball there is only ground.
    private readonly int[] squares =
    [
        .. Enumerable.Range(0, side)
            .Select(at => at < side / Spacing * Spacing ? (at % Spacing) - (Spacing / 2) : Spacing)
            .Select(distance => distance * distance),
    ];

    public GridSize Size => new(side, side, side);

    public void DrawGray(GridBox box, Span<byte> gray)
    {
        byte[] grain = new byte[(side + 7) & ~7];
        Span<ulong> words = MemoryMarshal.Cast<byte, ulong>(grain.AsSpan());
        for (int row = 0; row < box.Height * box.Depth; row++)
        {
            int y = box.Y + (row % box.Height), z = box.Z + (row / box.Height);
            int left = (Radius * Radius) - squares[y] - squares[z];
            for (int word = box.X / 8; word * 8 < box.X + box.Width; word++)
                words[word] = Scramble((ulong)((((long)z * side) + y) * side) + (ulong)word) & 0x0F0F_0F0F_0F0F_0F0F;

            Span<byte> cells = gray.Slice(row * box.Width, box.Width);
            for (int x = 0; x < cells.Length; x++)
                cells[x] = (byte)(grain[box.X + x] + (squares[box.X + x] <= left ? 200 : 50));
        }
    }

    public void DrawMarkers(GridBox box, Span<ushort> markers)
    {
        markers.Clear();
        if (box is { X: 0, Y: 0, Z: 0 })
            markers[0] = Ground;

        foreach (int z in Centers(box.Z, box.Depth))
        {
            foreach (int y in Centers(box.Y, box.Height))
            {
                foreach (int x in Centers(box.X, box.Width))
                    markers[x - box.X + (box.Width * (y - box.Y + (box.Height * (z - box.Z))))] = (ushort)BallAt(x, y, z);
            }
        }
    }

    public long CountWrong(GridBox box, ReadOnlySpan<ushort> labels)
    {
        long wrong = 0;
        for (int row = 0; row < box.Height * box.Depth; row++)
        {
            int y = box.Y + (row % box.Height), z = box.Z + (row / box.Height);
            int left = (Radius * Radius) - squares[y] - squares[z];
            int firstBall = BallAt(0, y, z);
            ReadOnlySpan<ushort> cells = labels.Slice(row * box.Width, box.Width);
            for (int x = 0; x < cells.Length; x++)
                wrong += cells[x] == (squares[box.X + x] <= left ? firstBall + ((box.X + x) / Spacing) : Ground) ? 0 : 1;
        }

        return wrong;
    }

    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58_476D_1CE4_E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0_49BB_1331_11EB;
        return bits ^ (bits >> 31);
    }

    private int BallAt(int x, int y, int z) =>
        Ground + 1 + (x / Spacing) + (ballsInARow * ((y / Spacing) + (ballsInARow * (z / Spacing))));

    private IEnumerable<int> Centers(int first, int count) => Enumerable.Range(first, count).Where(at => squares[at] == 0);
}
