using System.Diagnostics;
using System.Numerics;
using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>
/// Segmentation against watersheds, on one thread and on all. Rivals take turns in one process, so noise hits them alike.
/// After the timing of a row, its labels are checked against another solver's.
/// </summary>
internal static class Race
{
    private const int StrokeSide = 16;

    private static readonly int Threads = Environment.ProcessorCount;
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan Timing = TimeSpan.FromSeconds(2);

    public static int Run()
    {
        string vectors = Vector.IsHardwareAccelerated ? $"{8 * Vector<byte>.Count}-bit" : "no";
        string stroke = $"{StrokeSide} × {StrokeSide}";
        Console.WriteLine($"Nanoseconds a cell, with {vectors} vectors. A stroke is {stroke} cells, on one thread.");
        Console.WriteLine($"| Job | Flood | OpenCV | One thread | {Threads} threads | After a stroke | Bytes a cell |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");

        bool allRight = true;
        foreach (int side in (int[])[1024, 4096])
        {
            var scene = MarkedScene.Draw(new GridSize(side, side));
            allRight &= Row($"Two labels, {side}²", RaceJob.TwoLabels(scene));
            allRight &= Row($"Many labels, {side}²", RaceJob.ManyLabels(scene));
            allRight &= Row($"Signed weights, {side}²", RaceJob.Signed(scene));
        }

        allRight &= Row("Two labels, 256³", RaceJob.TwoLabelsInAVolume(MarkedScene.Draw(new GridSize(256, 256, 256))));

        var flat = MarkedScene.Draw(new GridSize(1024, 1024));
        foreach (Workload workload in (Workload[])[Workload.Random, Workload.Oriented])
            allRight &= Row($"General tables, {workload}, 1024²", RaceJob.GeneralTables(flat, workload));

        Console.WriteLine(allRight ? "Every label was right." : "Some labels were wrong, so those times mean nothing.");
        return allRight ? 0 : 1;
    }

    /// <summary>Times a job and prints its row. Returns whether its labels were right.</summary>
    private static bool Row<TLabel>(string name, RaceJob<TLabel> job)
    {
        MarkedScene scene = job.Scene;
        GridSize size = scene.Size;
        using GridWorkspace one = job.CreateWorkspace(size, 1), all = job.CreateWorkspace(size, Threads);
        using OpenCvWatershed? openCv = job.HasPeers ? OpenCvWatershed.For(scene) : null;
        var (labels, regions) = (new TLabel[size.CellCount], new int[size.CellCount]);
        var (flood, random) = (new Flood(scene), new Random(1));
        int[] unpainted = [.. scene.Markers];
        var everything = new GridBox(0, 0, 0, size.Width, size.Height, size.Depth);

        Action?[] rivals =
        [
            job.HasPeers ? () => flood.Solve(regions) : null,
            openCv is null ? null : openCv.Solve,
            () => job.Solve(one, labels, everything),
            () => job.Solve(all, labels, everything),
            () => job.Solve(one, labels, Paint(scene, random)),
        ];
        IEnumerable<string> times = Medians(rivals).Select(time => FormattableString.Invariant($"{time / size.CellCount:G3}"));
        double bytesPerCell = (double)job.WorkspaceBytes(size, 1) / size.CellCount;
        Console.WriteLine(FormattableString.Invariant($"| {name} | {string.Join(" | ", times)} | {bytesPerCell:F1} |"));

        // The last stroke's labels are still there. The two whole solves came before that stroke, so they run once more.
        TLabel[] right = job.FindRightLabels();
        bool isRight = Check("after a stroke", labels);
        isRight &= Check("on one thread", SolveWhole(one));
        isRight &= Check($"on {Threads} threads", SolveWhole(all));
        unpainted.CopyTo(scene.Markers, 0);
        return isRight;

        TLabel[] SolveWhole(GridWorkspace workspace)
        {
            var fresh = new TLabel[size.CellCount];
            job.Solve(workspace, fresh, everything);
            return fresh;
        }

        bool Check(string manner, TLabel[] found)
        {
            int rightCount = found.AsSpan().CommonPrefixLength(right);
            if (rightCount < right.Length)
                Console.Error.WriteLine($"{name}, {manner}: the label of cell {rightCount} is wrong.");

            return rightCount == right.Length;
        }
    }

    private static GridBox Paint(MarkedScene scene, Random random)
    {
        GridSize size = scene.Size;
        int x = random.Next(size.Width - StrokeSide), y = random.Next(size.Height - StrokeSide), z = random.Next(size.Depth);
        for (int row = y; row < y + StrokeSide; row++)
            scene.Markers.AsSpan(x + (size.Width * (row + (size.Height * z))), StrokeSide).Fill(1);

        return new GridBox(x, y, z, StrokeSide, StrokeSide, 1);
    }

    public static IEnumerable<double?> Medians(Action?[] rivals)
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
