using System.Numerics;

namespace MaxNorm.Samples.Regions;

/// <summary>Solves, and gives each cell's number.</summary>
internal delegate int[] Grow(Job job, int threads);

/// <summary>
/// Chooses the labeler. The result holds on to nothing but what that needs, and the labels take the markers' place: a solve has asked all
/// its questions before it writes a label.
/// </summary>
internal static class Growth
{
    public static Grow Plan(GridSize size, Terrain terrain, int[] markers) =>
        terrain is { Planes: [var levels], Strongest: <= ushort.MaxValue, Inside: null } && !markers.ContainsAnyExceptInRange(0, ushort.MaxValue)
            ? Narrow(size, Convert<int, ushort>(levels), Convert<int, ushort>(markers), terrain.Follow, terrain.Top)
            : Wide(size, terrain, markers);

    private static Grow Wide(GridSize size, Terrain terrain, int[] markers) => (job, threads) =>
    {
        job.Solve(
            () => Grower.CreateWorkspace(size, threads),
            (workspace, progress) => new Grower(terrain, markers).Solve(workspace, markers, progress, job.Cancellation));
        return markers;
    };

    private static Grow Narrow(GridSize size, ushort[] levels, ushort[] markers, Follow follow, int top) => (job, threads) =>
    {
        job.Solve(
            () => NarrowGrower.CreateWorkspace(size, threads),
            (workspace, progress) => new NarrowGrower(levels, markers, follow, top).Solve(workspace, markers, progress, job.Cancellation));
        return Convert<ushort, int>(markers);
    };

    private static TTo[] Convert<TFrom, TTo>(TFrom[] values)
        where TFrom : IBinaryInteger<TFrom>
        where TTo : IBinaryInteger<TTo>
    {
        var converted = new TTo[values.Length];
        Stretches.ForEach(values.Length, (start, end) =>
        {
            ReadOnlySpan<TFrom> from = values.AsSpan(start..end);
            Span<TTo> to = converted.AsSpan(start..end);
            for (int index = 0; index < from.Length; index++)
                to[index] = TTo.CreateTruncating(from[index]);
        });
        return converted;
    }
}
