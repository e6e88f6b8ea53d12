using System.Diagnostics;
using System.Numerics;
using MaxNorm.Benchmarks.Labelers;
using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>Segmentation against watersheds, on one thread and on all. Rivals take turns in one process, so noise hits them alike.</summary>
internal static class Race
{
    private static readonly int Threads = Environment.ProcessorCount;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan Timing = TimeSpan.FromSeconds(2);

    public static int Run()
    {
        Console.WriteLine($"Nanoseconds a cell, with {(Vector.IsHardwareAccelerated ? $"{8 * Vector<byte>.Count}-bit" : "no")} vectors. A stroke is 16 × 16 cells, on one thread.");
        Console.WriteLine($"| Job | Flood | OpenCV | One thread | {Threads} threads | After a stroke | Bytes a cell |\n|---|--:|--:|--:|--:|--:|--:|");
        foreach (int side in (int[])[1024, 4096])
        {
            var scene = MarkedScene.Draw(new GridSize(side, side));
            var (sides, regions) = (new FlatSides(scene.Gray, scene.Markers), new FlatRegions(scene.Gray, scene.Markers));
            var random = new Random(1);
            var signed = new SignedWeights([.. Enumerable.Range(0, 3 * side * side).Select(_ => (int)random.NextInt64())]);
            Row<bool>($"Two labels, {side}²", scene, FlatSides.CreateWorkspace, FlatSides.WorkspaceBytes, (space, labels, box) => sides.Solve(space, labels, box));
            Row<int>($"Many labels, {side}²", scene, FlatRegions.CreateWorkspace, FlatRegions.WorkspaceBytes, (space, labels, box) => regions.Solve(space, labels, box));
            Row<bool>(
                $"Signed weights, {side}²", scene, SignedWeights.CreateWorkspace, SignedWeights.WorkspaceBytes, (space, labels, box) => signed.Solve(space, labels, box), hasPeers: false);
        }

        var volume = MarkedScene.Draw(new GridSize(256, 256, 256));
        var solid = new SolidSides(volume.Gray, index => volume.Markers[index] == 0 ? null : volume.Gray[index] > Scene.Threshold);
        Row<bool>("Two labels, 256³", volume, SolidSides.CreateWorkspace, SolidSides.WorkspaceBytes, (space, labels, box) => solid.Solve(space, labels, box));

        var flat = MarkedScene.Draw(new GridSize(1024, 1024));
        foreach (Workload workload in (Workload[])[Workload.Random, Workload.Oriented])
        {
            var general = new StoredCostLabeler(WorkloadMaker.Make(workload, flat.Size.Width));
            Row<bool>(
                $"General tables, {workload}, 1024²", flat, StoredCostLabeler.CreateWorkspace, StoredCostLabeler.WorkspaceBytes, (space, labels, box) => general.Solve(space, labels, box), hasPeers: false);
        }

        return 0;
    }

    private static void Row<TLabel>(
        string job,
        MarkedScene scene,
        Func<GridSize, int, GridWorkspace> create,
        Func<GridSize, int, long> bytes,
        Action<GridWorkspace, TLabel[], GridBox> solve,
        bool hasPeers = true)
    {
        GridSize size = scene.Size;
        using GridWorkspace one = create(size, 1), all = create(size, Threads);
        using OpenCvWatershed? openCv = hasPeers ? OpenCvWatershed.For(scene) : null;
        var (labels, regions, flood, random) = (new TLabel[size.CellCount], new int[size.CellCount], new Flood(scene), new Random(1));
        int[] unpainted = [.. scene.Markers];
        var everything = new GridBox(0, 0, 0, size.Width, size.Height, size.Depth);
        void Stroke()
        {
            var box = new GridBox(random.Next(size.Width - 16), random.Next(size.Height - 16), random.Next(size.Depth), 16, 16, 1);
            for (int row = 0; row < box.Height; row++)
                scene.Markers.AsSpan(box.X + (size.Width * (box.Y + row + (size.Height * box.Z))), box.Width).Fill(1);
            solve(one, labels, box);
        }

        Action?[] rivals = [hasPeers ? () => flood.Solve(regions) : null, openCv is null ? null : openCv.Solve, () => solve(one, labels, everything), () => solve(all, labels, everything), Stroke];
        IEnumerable<string> times = Medians(rivals).Select(time => time / size.CellCount is double each ? FormattableString.Invariant($"{each:G3}") : "");
        unpainted.CopyTo(scene.Markers, 0);
        Console.WriteLine(FormattableString.Invariant($"| {job} | {string.Join(" | ", times)} | {(double)bytes(size, 1) / size.CellCount:F1} |"));
    }

    private static IEnumerable<double?> Medians(Action?[] rivals)
    {
        List<double>[] times = [.. rivals.Select(_ => new List<double>())];
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < WarmUp + Timing || times[^1].Count < 5;)
        {
            bool isWarm = clock.Elapsed > WarmUp;
            foreach (var (index, rival) in rivals.Index().Where(entry => entry.Item is not null))
            {
                long start = Stopwatch.GetTimestamp();
                rival!();
                if (isWarm)
                    times[index].Add(Stopwatch.GetElapsedTime(start).TotalNanoseconds);
            }
        }

        return times.Select(all => all.Count == 0 ? (double?)null : all.Order().ElementAt(all.Count / 2));
    }
}
