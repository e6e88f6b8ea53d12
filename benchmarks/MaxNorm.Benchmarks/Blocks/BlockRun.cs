using System.Collections.Concurrent;
using System.Diagnostics;
using MaxNorm.Blocks;
using static System.FormattableString;

namespace MaxNorm.Benchmarks.Blocks;

/// <summary>
/// Solves a <see cref="BallVolume"/> in blocks, checks every label, and compares the time with a solve in memory.
/// </summary>
internal sealed class BlockRun(int side, bool hasEvenTies)
{
    private const int SideInMemory = 512;
    private const int MostSide = 4000;
    private const long MemoryBytes = 3L << 30;

    private static readonly GridSize Block = new(256, 256, 256);

    private readonly BallVolume volume = new(side);
    private readonly Meter ownTime = new();
    private readonly ConcurrentBag<(byte[] Gray, ushort[] Markers)> spareBuffers = [];
    private long wrong;

    public static int Run(string[] args)
    {
        if (args is not ([_] or [_, "--even"]) || !int.TryParse(args[0], out int side) || side is < 1 or > MostSide)
        {
            Console.Error.WriteLine($"Give --blocks a side of up to {MostSide}, and then --even for even ties.");
            return 2;
        }

        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            return new BlockRun(side, hasEvenTies: args.Length > 1).Measure(new MeteredStore(folder.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static double ProcessorSeconds() => Environment.CpuUsage.TotalTime.TotalSeconds;

    private int Measure(MeteredStore store)
    {
        BlockPlan<byte, ushort> plan = hasEvenTies
            ? EvenSolidRegions.PlanBlocks(volume.Size, Block)
            : SolidRegions.PlanBlocks(volume.Size, Block);
        var options = new BlockOptions { Threads = Environment.ProcessorCount, MemoryBytes = MemoryBytes, DataBytesPerCell = 3 };
        long start = Stopwatch.GetTimestamp();
        double before = ProcessorSeconds();

        plan.CreateJob(store, Answer, Check, inputs: "balls").Solve(options);

        double seconds = ProcessorSeconds() - before, elapsed = Stopwatch.GetElapsedTime(start).TotalSeconds;
        double EachCell(double time) => 1e9 * time / volume.Size.CellCount;
        using var process = Process.GetCurrentProcess();
        Console.WriteLine(Invariant($"""
            {volume.Size} in blocks of {plan.BlockSize} on {options.Threads} threads: {wrong} wrong labels.
            {elapsed:F0} s, and {process.PeakWorkingSet64 / 1e9:F2} GB at the peak.
            Processor time: {EachCell(seconds):F1} ns a cell, of which drawing and checking {EachCell(ownTime.Seconds):F1}.
            Time in the store's files, waiting included: {EachCell(store.Time.Seconds):F1} ns a cell.
            """));
        PrintEntries(store, before);
        Console.WriteLine(Invariant($"In memory, {SideInMemory}³ on one thread: {TimeInMemory():F1} ns a cell of processor time."));
        return wrong == 0 ? 0 : 1;
    }

    private void PrintEntries(MeteredStore store, double start)
    {
        Console.WriteLine("| Kind and tier | Processor seconds until its last | Bytes a cell |\n|---|--:|--:|");
        foreach (var (kind, (seconds, bytes)) in store.Written.OrderBy(entry => entry.Value.Seconds))
            Console.WriteLine(Invariant($"| {kind} | {seconds - start:F1} | {(double)bytes / volume.Size.CellCount:F4} |"));
    }

    private void Answer(BlockWindow window)
    {
        int cells = (int)window.Size.CellCount;
        bool hasSpare = spareBuffers.TryTake(out var spare) && spare.Gray.Length >= cells;
        (byte[] gray, ushort[] markers) = hasSpare ? spare : (new byte[cells], new ushort[cells]);
        using (ownTime.Start())
        {
            volume.DrawMarkers(window.Box, markers.AsSpan(0, cells));
            if (window.NeedsCosts)
                volume.DrawGray(window.Box, gray);
        }

        if (hasEvenTies) new EvenSolidRegions(gray, markers).AnswerWindow(window);
        else new SolidRegions(gray, markers).AnswerWindow(window);
        spareBuffers.Add((gray, markers));
    }

    private void Check(GridBox block, ReadOnlySpan<ushort> labels)
    {
        using Meter.Lap lap = ownTime.Start();
        Interlocked.Add(ref wrong, volume.CountWrong(block, labels));
    }

    private double TimeInMemory()
    {
        var small = new BallVolume(SideInMemory);
        var whole = new GridBox(0, 0, 0, SideInMemory, SideInMemory, SideInMemory);
        byte[] gray = new byte[small.Size.CellCount];
        ushort[] markers = new ushort[gray.Length], labels = new ushort[gray.Length];
        small.DrawGray(whole, gray);
        small.DrawMarkers(whole, markers);

        double before = ProcessorSeconds();
        if (hasEvenTies) new EvenSolidRegions(gray, markers).Solve(small.Size, labels);
        else new SolidRegions(gray, markers).Solve(small.Size, labels);
        return 1e9 * (ProcessorSeconds() - before) / gray.Length;
    }
}
