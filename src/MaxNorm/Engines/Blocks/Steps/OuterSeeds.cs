using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>
/// Even ties need each cell's distance from the nearest seed, which may lie in any block. Only a block's <i>outer</i> seeds
/// can be the nearest to a cell outside it: those that are the first or the last seed of their line along some axis. So each
/// block stores those, and <see cref="SeededRegions"/> says which blocks have any.
/// </summary>
internal static unsafe class OuterSeeds
{
    /// <summary>A distance in a dictionary and a seed in a list, each with its old and its new array while it grows.</summary>
    private const int BytesPerFaceCell = 3 * (20 + sizeof(int));

    /// <summary>The memory of <see cref="Find"/>: the marks, and two flags for each line of the block.</summary>
    public static long Bytes(BlockRegion block)
    {
        Arena arena = default;
        GridSize size = block.Cells.Size;
        _ = MarksFor(ref arena, block);
        return arena.Bytes + ((long)size.Width * (size.Height + 1));
    }

    /// <summary>The memory of <see cref="Around"/>, which notes distances only on the faces of the window.</summary>
    public static long BytesAround(BlockRegion block)
    {
        VolumePlan plan = block.Plan;
        if (!plan.SharesSeeds) return 0;

        // The blocks whose seeds it reads may be larger than the window of one at the volume's end.
        long faceCells = Math.Max(FaceCells(plan.WindowOf(block).Size), FaceCells(plan.BlockSize));
        return SeededRegions.Bytes(plan) + (BytesPerFaceCell * faceCells);

        long FaceCells(GridSize size)
        {
            long width = size.Width, height = size.Height;
            return 2 * (((width + height) * size.Depth) + (plan.Size.Depth == 1 ? 0 : width * height));
        }
    }

    /// <summary>Stores their number, and then the step from each one's index in the block to the next one's.</summary>
    public static void Find(BlockRegion block, StepContext context, CancellationToken cancellation)
    {
        var memory = new NativeBlock(Bytes(block), BlockUse.OneSolve | BlockUse.Sparse);
        try
        {
            List<int> outer = [];
            context.AskAbout(block.Cells, needsCosts: false, labeler =>
            {
                var arena = new Arena(memory.Start);
                TermPlanes planes = MarksFor(ref arena, block);
                Lattice lattice = WithoutTerms(block);
                TileProgress unheard = default;
                planes.MoveTo(WholeOf(lattice), lattice);
                new MemberSweep(context.JobFor(labeler, cancellation), &lattice, &planes, ref unheard).AskAll<byte>();
                outer = Outermost(planes.Marks.AsSpan(0, planes.Cells), lattice.Size, context.Plan.Size.Depth == 1, cancellation);
            });
            context.Entries.Write(block.Name(Entries.Seeds), writer => WriteRising(outer, writer));
        }
        finally
        {
            memory.Free();
        }
    }

    public static void ListSeededBlocks(BlockRegion root, StepContext context, CancellationToken cancellation) =>
        SeededRegions.Find(root.Plan, block => SeedsOf(block, context.Entries).Count > 0, cancellation).Write(context.Entries);

    /// <summary>
    /// Reads the seeds of as many blocks as can have the nearest one to a cell that a block's terms touch. It goes down the
    /// joins, nearest child first, and leaves out each that has no seed or is too far.
    /// </summary>
    public static Outside Around(BlockRegion block, Entries entries, CancellationToken cancellation)
    {
        VolumePlan plan = block.Plan;
        if (!plan.SharesSeeds) return new Outside((byte)plan.TieSteps, []);

        CellBox touched = CellBox.TouchedBy(block.Region), window = plan.WindowOf(block);
        SeededRegions seeded = SeededRegions.Read(plan, entries);

        // No touched cell is further than this from the seeds that have been read.
        long furthest = TieMaps.MostDistance;
        Dictionary<int, ushort> distances = [];
        Visit(plan.Root);
        return new Outside((byte)plan.TieSteps, [.. distances.Select(entry => (entry.Key, entry.Value))]);

        void Visit(BlockRegion region)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!seeded.Contains(region) || region.Cells.GapTo(touched) >= furthest) return;

            if (region.IsBlock)
            {
                NoteSeedsOf(region);
                return;
            }

            foreach (BlockRegion child in region.Children().OrderBy(child => child.Cells.GapTo(touched))) Visit(child);
        }

        void NoteSeedsOf(BlockRegion other)
        {
            CellBox cells = other.Cells;
            foreach (int index in SeedsOf(other, entries))
            {
                Cell within = cells.Size.CellAt(index);
                var seed = CellBox.OfCell(cells.X.First + within.X, cells.Y.First + within.Y, cells.Z.First + within.Z);
                long gap = seed.GapTo(window);
                furthest = Math.Min(furthest, seed.FurthestIn(touched));
                if (gap == 0 || seed.GapTo(touched) > furthest || gap >= TieMaps.MostDistance) continue;

                int nearest = (int)window.IndexOfNearest(seed);
                distances[nearest] = Math.Min((ushort)gap, distances.GetValueOrDefault(nearest, ushort.MaxValue));
            }
        }
    }

    private static Lattice WithoutTerms(BlockRegion block) => new(block.Cells.Size, [], Axes.None, hasUnary: false);

    private static Region WholeOf(in Lattice lattice) => new(lattice.X.Whole(), lattice.Y.Whole(), lattice.Z.Whole());

    private static TermPlanes MarksFor(ref Arena arena, BlockRegion block)
    {
        Lattice lattice = WithoutTerms(block);
        var planes = new TermPlanes(ref arena, lattice, WholeOf(lattice), keyBytes: 1);
        planes.GivenLabels = arena.Take<uint>(block.Plan.IsBinary ? 0 : lattice.Size.CellCount);
        return planes;
    }

    /// <summary>
    /// Goes through the seeds forward and then backward, and takes each that is the first met on one of its lines.
    /// </summary>
    private static List<int> Outermost(Span<byte> marks, GridSize size, bool isFlatVolume, CancellationToken cancellation)
    {
        const byte IsOuter = 0x80;
        bool[] metAlongY = new bool[size.Width], metAlongZ = new bool[size.Width * size.Height];
        foreach (bool isBackward in (ReadOnlySpan<bool>)[false, true])
        {
            Array.Clear(metAlongZ);
            Cell before = new(-1, -1, -1, -1);
            for (int index = NextSeed(marks, isBackward ? marks.Length : -1, isBackward); index >= 0;)
            {
                cancellation.ThrowIfCancellationRequested();
                Cell seed = size.CellAt(index);
                if (seed.Z != before.Z) Array.Clear(metAlongY);

                bool isInner = (seed.Y, seed.Z) == (before.Y, before.Z)
                    && metAlongY[seed.X]
                    && (metAlongZ[index % metAlongZ.Length] || isFlatVolume);
                if (!isInner) marks[index] |= IsOuter;
                metAlongY[seed.X] = metAlongZ[index % metAlongZ.Length] = true;
                before = seed;
                index = NextSeed(marks, index, isBackward);
            }
        }

        List<int> outer = [];
        for (int index = NextSeed(marks, -1, isBackward: false); index >= 0; index = NextSeed(marks, index, isBackward: false))
        {
            if (marks[index] >= IsOuter) outer.Add(index);
        }

        return outer;
    }

    /// <returns>The index of the seed after or before a cell, or −1.</returns>
    private static int NextSeed(Span<byte> marks, int from, bool isBackward)
    {
        if (isBackward) return marks[..from].LastIndexOfAnyInRange(CellMark.Seeded, byte.MaxValue);

        int gap = marks[(from + 1)..].IndexOfAnyInRange(CellMark.Seeded, byte.MaxValue);
        return gap < 0 ? -1 : from + 1 + gap;
    }

    private static List<int> SeedsOf(BlockRegion block, Entries entries) =>
        ReadRising(entries, block.Name(Entries.Seeds), block.Region.OwnCells);

    private static void WriteRising(List<int> numbers, EntryWriter writer)
    {
        writer.Write((ulong)numbers.Count);
        int before = 0;
        foreach (int number in numbers)
        {
            writer.Write((ulong)(number - before));
            before = number;
        }
    }

    private static List<int> ReadRising(Entries entries, string name, long limit)
    {
        List<int> numbers = [];
        entries.Read(name, reader =>
        {
            for (long left = reader.ReadBelow(limit + 1), number = 0; left > 0; left--)
            {
                number += reader.ReadBelow(limit - number);
                numbers.Add((int)number);
            }
        });
        return numbers;
    }
}
