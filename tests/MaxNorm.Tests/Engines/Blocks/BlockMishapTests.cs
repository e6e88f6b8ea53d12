using MaxNorm.Blocks;
using MaxNorm.Engines.Blocks;
using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Blocks;

public class BlockMishapTests
{
    private readonly Terrain terrain = new();
    private readonly MemoryStore store = new();

    [Fact]
    public void ACancelledJobGoesOnFromItsFinishedSteps()
    {
        using var source = new CancellationTokenSource();
        List<GridBox> summarized = [];
        terrain.OnWindow = window =>
        {
            summarized.AddRange(window.NeedsCosts ? [window.Box] : []);
            if (summarized.Count == 5)
                source.Cancel();
        };

        var stopped = Assert.ThrowsAny<OperationCanceledException>(() => terrain.Job(store).Solve(cancellation: source.Token));
        terrain.AssertSolved(terrain.Job(store).Solve());

        Assert.Equal(source.Token, stopped.CancellationToken);
        Assert.Equal((3 * 2 * 2) + 1, summarized.Count);
    }

    [Fact]
    public void AFailureArrivesWithItsBlockAndLosesNothing()
    {
        var thrown = new FormatException("No such chunk.");
        terrain.OnWindow = window => _ = window.Box is { X: 8, Y: 8, Z: 5 } ? throw thrown : 0;

        var failure = Assert.Throws<BlockException>(() => terrain.Job(store).Solve(new BlockOptions { Threads = 3 }));

        Assert.Same(thrown, failure.InnerException);
        Assert.Equal(new GridBox(8, 8, 5, 8, 6, 4), failure.Box);
        failure.AssertMentions("8 × 6 × 4 at (8, 8, 5)", "No such chunk.");
        terrain.OnWindow = null;
        terrain.AssertSolved(terrain.Job(store).Solve());
    }

    [Fact]
    public void AStoreOfOtherInputsOrOtherBlocksIsRefusedUntouched()
    {
        terrain.Job(store, inputs: "monday").Solve();
        int entries = store.Entries.Count;

        Assert.Throws<InvalidDataException>(() => terrain.Job(store, "tuesday").Solve()).AssertMentions("monday", "tuesday");
        Assert.Throws<InvalidDataException>(() => terrain.Job(store, "monday", new GridSize(9, 9, 9)).Solve()).AssertMentions("9 × 9 × 9");
        BlockJob other = terrain.Job(store, "tuesday");
        Assert.Throws<BlockException>(() => other.Run(other.Stages[^1][0])).AssertMentions("no entry");
        Assert.Equal(entries, store.Entries.Count);

        string id = terrain.Job(store, "monday").Id;
        foreach (var (name, bytes) in store.Entries.ToArray())
            store.Entries[name.Replace(id, other.Id, StringComparison.Ordinal)] = bytes;
        Assert.Throws<BlockException>(() => other.Run(other.Stages[^1][0])).AssertMentions("other inputs");
    }

    [Fact]
    public void LateEntriesOfAnEarlierJobFinishNoStep()
    {
        var earlier = new MemoryStore();
        new Terrain().Job(earlier, inputs: "monday").Solve();
        BlockJob<int> job = terrain.Job(store, inputs: "tuesday");
        job.Begin();
        foreach (var (name, bytes) in earlier.Entries)
            store.Entries.TryAdd(name, bytes);

        Assert.DoesNotContain(job.Stages.SelectMany(stage => stage), job.IsFinished);
        terrain.AssertSolved(job.Solve());
    }

    [Fact]
    public void EveryDamagedEntryIsRefusedByNameAndCanBeWrittenAgain()
    {
        var random = new Random(1);
        BlockJob<int> job = terrain.Job(store);
        job.Solve();
        string[] names = [.. store.Entries.Keys.Where(name => name != "job" && !name.StartsWith(Entries.Labeled, StringComparison.Ordinal)).Order()];
        foreach (string name in names)
        {
            byte[] sound = store.Entries[name], flipped = [.. sound];
            flipped[random.Next(sound.Length)] ^= (byte)(1 << random.Next(8));
            byte[] another = store.Entries[names[(Array.IndexOf(names, name) + 1) % names.Length]];
            foreach (byte[] damaged in (byte[][])[flipped, sound[..random.Next(sound.Length)], [.. sound, 0], another])
            {
                store.Entries[name] = damaged;
                Assert.ThrowsAny<Exception>(() => RunReadersOf(name, job)).AssertMentions($"'{name}'");
            }

            store.Entries.TryRemove(name, out _);
            job.Solve();
            Assert.Equal(sound, store.Entries[name]);
        }

        terrain.AssertSolved(job.ReadResult());
    }

    // A Debug build checks every access, so this shows that the checks on reading are enough.
    [Fact]
    public void NonsenseUnderARightChecksumGivesAnErrorOrSomeLabels()
    {
        var random = new Random(2);
        terrain.Job(store).Solve();
        string[] names = [.. store.Entries.Keys.Where(name => name.StartsWith("terms-0", StringComparison.Ordinal)).Order()];
        int refused = 0;
        for (int round = 0; round < 150; round++)
        {
            var forged = new MemoryStore();
            foreach (var (name, bytes) in store.Entries.Where(entry => entry.Key.Split('-') is [_, "0", ..]))
                forged.Entries[name] = bytes;
            string victim = names[random.Next(names.Length)];
            forged.Entries[victim] = Forge(store.Entries[victim], random);
            BlockJob job = terrain.Job(forged);

            Exception? failure = Record.Exception(() => job.Stages[3].Concat(job.Stages[4]).ToList().ForEach(step => job.Run(step)));

            Assert.True(failure is null or BlockException { InnerException: InvalidDataException }, failure?.ToString());
            refused += failure is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, 149);
    }

    [Fact]
    public void TheMemoryBoundsTheStepsThatRunAtOnce()
    {
        int running = 0, most = 0;
        terrain.OnWindow = window =>
        {
            int now = window.NeedsCosts ? Interlocked.Increment(ref running) : 0;
            most = Math.Max(most, now);
            Thread.Sleep(5);
            _ = window.NeedsCosts ? Interlocked.Decrement(ref running) : 0;
        };
        BlockJob<int> job = terrain.Job(store);
        long needed = job.Stages.SelectMany(stage => stage).Max(step => step.Bytes + (1000 * step.WindowCells));
        BlockOptions Within(long bytes) => new() { Threads = 8, MemoryBytes = bytes, DataBytesPerCell = 1000 };

        Assert.Throws<ArgumentOutOfRangeException>(() => job.Solve(Within(needed - 1))).AssertMentions($"{needed} bytes");
        Assert.Empty(store.Entries);
        terrain.AssertSolved(job.Solve(Within((2 * needed) - 1)));
        Assert.Equal(1, most);
    }

    [Fact]
    public void ProgressRisesToOne()
    {
        List<double> shares = [];

        terrain.Job(store).Solve(new BlockOptions { Threads = 2 }, new Listener(shares.Add));

        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares.Count, 10, 300);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void AWindowMustBeAnsweredOnceByItsOwnTypeOfLabeler()
    {
        var size = new GridSize(4, 4);
        var labeler = new SymmetricLabeler(RandomCosts.Uniform<int>(seed: 1));
        BlockWindow? kept = null;
        Exception? FailureOf(Action<BlockWindow> answer) => Record.Exception(
            () => SymmetricLabeler.PlanBlocks(size, size).CreateJob(new MemoryStore(), answer, (_, _) => { }, inputs: "").Solve());

        FailureOf(window => kept = window)!.AssertMentions("did not pass");
        FailureOf(window => new Basins([], []).AnswerWindow(window))!.AssertMentions("another type");
        FailureOf((Action<BlockWindow>)labeler.AnswerWindow + labeler.AnswerWindow)!.AssertMentions("answered once");
        Assert.Throws<InvalidOperationException>(() => labeler.AnswerWindow(kept!));
        Assert.Null(FailureOf(labeler.AnswerWindow));
    }

    [Fact]
    public void AnUnfitPlanIsRefused()
    {
        var cube = new GridSize(100_000, 100_000, 100_000);

        Assert.Throws<ArgumentOutOfRangeException>("block", () => Basins.PlanBlocks(cube, default));
        Assert.Throws<ArgumentOutOfRangeException>(() => Basins.PlanBlocks(cube, new GridSize(8, 8, 8))).AssertMentions("blocks");
        Assert.Throws<ArgumentOutOfRangeException>(() => Basins.PlanBlocks(cube, cube)).AssertMentions("too many cells");
        Assert.Throws<ArgumentOutOfRangeException>(() => Basins.PlanBlocks(cube, new GridSize(999, 999, 999))).AssertMentions("cross-section");
        Assert.Throws<ArgumentException>(() => SymmetricLabeler.PlanBlocks(Terrain.Size, Terrain.Block)).AssertMentions("2D");
        Assert.Throws<NotSupportedException>(() => Ring.PlanBlocks(new GridSize(9, 9), new GridSize(3, 3)));
    }

    [Fact]
    public void AFolderKeepsOnlyWholeEntries()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            var files = new FolderStore(Path.Combine(folder.FullName, "work"));
            Assert.Throws<FormatException>(() => files.Write("half", _ => throw new FormatException()));
            Assert.Throws<ArgumentException>(() => files.Contains("../job"));
            Assert.Empty(folder.GetFiles("*", SearchOption.AllDirectories));

            terrain.AssertSolved(terrain.Job(files).Solve());
            terrain.OnWindow = _ => Assert.Fail("A finished step ran again.");
            terrain.AssertSolved(terrain.Job(files).Solve());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void RunReadersOf(string name, BlockJob<int> job)
    {
        bool Writes(BlockStep step) => StepRunner.OutputsOf(step).Any(output => $"{output}-{job.Id}" == name);

        // Only a step of a later stage reads an entry, and the result reads the root's terms.
        foreach (BlockStep step in job.Stages.SkipWhile(stage => !stage.Any(Writes)).Skip(1).SelectMany(stage => stage))
            job.Run(step);
        job.ReadResult();
    }

    /// <summary>Changes a few numbers after the heading, and writes the checksum to match.</summary>
    private static byte[] Forge(byte[] entry, Random random)
    {
        var reader = new EntryReader(new MemoryStream(entry), "entry");
        ulong[] numbers = [.. entry.Where(part => part < 0x80).Skip(1).Select(_ => reader.Read())];
        for (int change = random.Next(1, 4); change > 0; change--)
            numbers[random.Next(4, numbers.Length)] = random.Next(3) == 0 ? (ulong)random.NextInt64() >> random.Next(64) : 4 * (ulong)random.Next(99);

        using var forged = new MemoryStream();
        var writer = new EntryWriter(forged);
        Array.ForEach(numbers, writer.Write);
        writer.Finish();
        return forged.ToArray();
    }
}

[GridLabeler(Neighborhood.Four, Wrap = Axes.X)]
internal sealed partial class Ring
{
    [Pairwise] private static ReadOnlySpan<int> Repel => [1, 0, 0, 1];
}
