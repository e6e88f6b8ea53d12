using System.Diagnostics;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>Solves a volume of bright balls in grain, each with one seed, so that the right label of every cell is known.</summary>
internal static class HugeVolume
{
    private const int Side = 1024;
    private const int Spacing = 100;
    private const int Radius = 41;

    public static int Run()
    {
        var size = new GridSize(Side, Side, Side);
        byte[] gray = new byte[size.CellCount];
        Parallel.For(0, Side, z =>
        {
            Span<byte> slice = gray.AsSpan(z * Side * Side, Side * Side);
            new Random(z).NextBytes(slice);
            for (int cell = 0; cell < slice.Length; cell++)
                slice[cell] = (byte)((slice[cell] & 15) + (IsInBall((z * Side * Side) + cell) ? 200 : 50));
        });

        bool[] labels = new bool[gray.Length];
        var labeler = new SolidSides(gray, index => index == 0 ? false : SquareDistance(index) == 0 ? true : null);
        var clock = Stopwatch.StartNew();
        using GridWorkspace workspace = SolidSides.CreateWorkspace(size, Environment.ProcessorCount);
        labeler.Solve(workspace, labels);
        clock.Stop();

        long wrong = ParallelEnumerable.Range(0, labels.Length).LongCount(index => labels[index] != IsInBall(index));
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(FormattableString.Invariant(
            $"{size} on {Environment.ProcessorCount} threads: {clock.Elapsed.TotalSeconds:F1} s, {process.PeakWorkingSet64 / 1e9:F1} GB at the peak, {wrong} wrong labels."));
        return wrong == 0 ? 0 : 1;
    }

    private static bool IsInBall(int index) => SquareDistance(index) <= Radius * Radius;

    private static int SquareDistance(int index) => Square((uint)index % Side) + Square((uint)index / Side % Side) + Square((uint)index / (Side * Side));

    // Past the last whole ball there is only ground.
    private static int Square(uint at)
    {
        int distance = at < Side / Spacing * Spacing ? (int)(at % Spacing) - (Spacing / 2) : Spacing;
        return distance * distance;
    }
}
