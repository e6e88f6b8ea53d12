using System.Runtime.CompilerServices;
using MaxNorm.Blocks;
using MaxNorm.CompilerServices;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>
/// A random symmetric declaration with its data, which can be repainted. It answers the engine as generated code does, so that
/// thousands of topologies need no compiler.
/// </summary>
internal sealed class Canvas : TileLabeler
{
    private readonly Step[] steps;
    private readonly Axes wrap;
    private readonly bool hasUnary;
    private readonly int[] paint;
    private readonly int costRange;
    private readonly int seedsPerMille;
    private readonly int maskedPerMille;
    private readonly int repelsPerMille;

    private Canvas(Random random, GridSize size, int[]? palette, Step[] steps, Axes wrap, bool hasUnary, bool hasEvenTies, bool isWide)
        : base(new(isWide ? sizeof(long) : sizeof(int), steps.Length, hasUnary, steps.Length + 1, steps.Length + 1, false, false, is3D: true), palette is not null, wrap, [.. steps.Select(s => (s.X, s.Y, s.Z))])
    {
        (Size, Palette, this.steps, this.wrap, this.hasUnary) = (size, palette, steps, wrap, hasUnary);
        (HasEvenTies, IsWide) = (hasEvenTies, isWide);
        paint = [.. Enumerable.Range(0, (int)size.CellCount).Select(_ => random.Next())];
        costRange = Pick(random, 1, 2, 3, 50, 1 << 30);
        (seedsPerMille, maskedPerMille) = (Pick(random, 0, 0, 4, 30, 400), Pick(random, 0, 0, 50, 450));
        repelsPerMille = palette is null ? Pick(random, 0, 5, 500) : 0;
    }

    public GridSize Size { get; }

    /// <summary>Whether its costs have 64 bits, of which the low half is the cost that the references see.</summary>
    public bool IsWide { get; }

    /// <summary>The labels, unless they are two.</summary>
    public int[]? Palette { get; }

    /// <summary>Hears of every cell that a seed is asked for.</summary>
    public Action<Cell>? OnSeed { get; set; }

    /// <summary>The cap on steps in the plain rule of even ties.</summary>
    public int TieSteps { get; set; } = 255;

    protected override bool HasEvenTies { get; }

    private PlainEvenTies EvenRule => new(Size, wrap, p => Inside(p) && SeedOf(p) is not null, TieSteps);

    public static Canvas Draw(Random random, int[]? palette, int longestSide, bool hasEvenTies = false, bool mayWrap = true)
    {
        var neighborhood = Pick(random, Enum.GetValues<Neighborhood>());
        List<Step> steps = [.. Step.Of(neighborhood)];
        bool isDeep = steps.Any(step => step.Z != 0);
        for (int own = Pick(random, 0, 0, 1, 3); own > 0 || steps.Count == 0; own--)
        {
            int Length() => Pick(random, -1, 1) * Pick(random, 0, 0, 1, 2, 3, 7, 40);
            var step = new Step(Length(), Length(), isDeep ? Length() : 0);
            if (step != default && !steps.Contains(step) && !steps.Contains(step.Mirror))
                steps.Add(step);
        }

        int Side(int longest) => random.Next(5) == 0 ? random.Next(1, Math.Min(longest, 3) + 1) : random.Next(1, longest + 1);
        int shorter = Math.Max(2, longestSide / 4);
        GridSize size = isDeep ? new(Side(Math.Max(2, longestSide / 2)), Side(shorter), Side(shorter)) : new(Side(longestSide), Side(longestSide));
        Axes wrap = random.Next(2) == 0 || !mayWrap ? Axes.None : (Axes)random.Next(8);
        return new(random, size, palette, [.. steps.OrderBy(step => (step.Z, step.Y, step.X))], wrap, hasUnary: random.Next(3) == 0, hasEvenTies, isWide: random.Next(4) == 0);
    }

    /// <summary>Changes the seeds and the mask in a box, and every term with an end in it.</summary>
    public void Repaint(GridBox box, Random random)
    {
        static bool Within(int at, int start, int length) => at >= start && at - start < length;

        foreach (Cell p in Enumerable.Range(0, paint.Length).Select(Size.CellAt))
        {
            if (Within(p.X, box.X, box.Width) && Within(p.Y, box.Y, box.Height) && Within(p.Z, box.Z, box.Depth))
                paint[p.Index] = random.Next();
        }
    }

    /// <summary>Solves, with two labels as zero and one. The labels are written only if the engine writes them.</summary>
    public LabelingResult<int> Solve(GridWorkspace workspace, int[] labels, GridBox? changed = null, CancellationToken cancellation = default)
    {
        if (Palette is not null)
            return SolveWith(workspace, labels, changed, cancellation);

        bool[] sides = Array.ConvertAll(labels, label => label != 0);
        try
        {
            return SolveWith(workspace, sides, changed, cancellation);
        }
        finally
        {
            Array.ConvertAll(sides, side => side ? 1 : 0).CopyTo(labels, 0);
        }
    }

    /// <summary>Holds a solve to <see cref="IncrementalSolver"/>, or with many labels to the plain reference.</summary>
    public void AssertSolves(GridWorkspace workspace, GridBox? changed = null)
    {
        (int[] expected, LabelingResult<int> result) = SolvePlainly();
        int[] labels = Array.ConvertAll(expected, label => label == 0 ? 1 : 0);

        Assert.Equal(result, Solve(workspace, labels, changed));
        Assert.True(labels.AsSpan().SequenceEqual(expected), $"Wrong labels at {Size}, wrapping {wrap}, with {string.Join(' ', steps.Select(step => (step.X, step.Y, step.Z)))}.");
    }

    public (int[] Labels, LabelingResult<int> Result) SolvePlainly() =>
        Palette is null ? ByIncrementalSolver() : HasEvenTies ? EvenRule.Solve(ListRegions()) : ListRegions().Solve();

    public void AnswerWindow(BlockWindow window)
    {
        GridBox box = window.Box;
        BlockLabeler.Answer(this, ref Unsafe.As<GridBox, byte>(ref box), window);
    }

    public PlainRegions ListRegions() => new(
        [.. Enumerable.Range(0, paint.Length).Select(Size.CellAt).Select(p => Inside(p) ? SeedOf(p) : null)],
        [
            .. ListTerms().Terms.Select(term => term.IsUnary
                ? new RegionTerm(term.First, term.First, 0, Guess(Size.CellAt(term.First)).Cost, Guess(Size.CellAt(term.First)).Label)
                : new RegionTerm(term.First, term.Second, term.Cost00, term.First == term.Second ? term.Cost00 : term.Cost01)),
        ]);

    protected override void Answer(ref byte address, TileRuns runs)
    {
        // The engine's grid is a box of the canvas: all of it, or the window of a block.
        GridBox box = Unsafe.As<byte, GridBox>(ref address);
        Cell OnCanvas(Cell cell)
        {
            Assert.True(cell == new GridSize(box.Width, box.Height, box.Depth).CellAt(cell.Index));
            return Size.CellAt(box.X + cell.X + (Size.Width * (box.Y + cell.Y + (Size.Height * (box.Z + cell.Z)))));
        }

        foreach (TileRun run in runs)
        {
            for (int i = 0; i < run.Length; i++)
            {
                Cell p = OnCanvas(run.P(i)), q = OnCanvas(run.Q(i));
                if (runs.Slot == TileRuns.MarkingSlot)
                    Mark(run, i, p);
                else if (run.IsMasked(i))
                    continue;
                else if (runs.Slot > 0)
                    Set(run, i, Pair(p, q, false), Pair(p, q, p != q));
                else if (Palette is null)
                    Set(run, i, Lean(p, false), Lean(p, true));
                else if (IsWide)
                    run.Prefer(i, new Preference<int, long>(Guess(p).Label, Widen(Guess(p).Cost)));
                else
                    run.Prefer(i, Guess(p));
            }
        }
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    /// <summary>Keeps the order and the low half, and spreads even a few costs over all 64 bits.</summary>
    private static long Widen(int cost) => ((long)Math.Clamp(cost, -3, 3) << 60) + cost;

    private LabelingResult<int> SolveWith<TLabel>(GridWorkspace workspace, TLabel[] labels, GridBox? changed, CancellationToken cancellation)
        where TLabel : unmanaged
    {
        var whole = new GridBox(0, 0, 0, Size.Width, Size.Height, Size.Depth);
        ref byte host = ref Unsafe.As<GridBox, byte>(ref whole);
        if (!IsWide)
            return Solve<int, TLabel>(ref host, workspace, labels, changed, null, cancellation);

        LabelingResult<long> result = Solve<long, TLabel>(ref host, workspace, labels, changed, null, cancellation);
        return new(unchecked((int)result.Cost), result.Bottleneck);
    }

    private void Set(TileRun run, int i, int same, int differ)
    {
        if (IsWide)
            run.Set(i, Widen(same), Widen(differ));
        else
            run.Set(i, same, differ);
    }

    private void Mark(TileRun run, int i, Cell p)
    {
        OnSeed?.Invoke(p);
        if (!Inside(p))
            run.Mask(i);
        else if (SeedOf(p) is int side && Palette is null)
            run.Seed(i, side == 1);
        else if (SeedOf(p) is int label)
            run.Seed(i, label);
    }

    private (int[], LabelingResult<int>) ByIncrementalSolver()
    {
        var answer = HasEvenTies ? EvenRule.Solve(ListTerms()) : Answer<int>.ByIncremental(ListTerms());
        return (Array.ConvertAll(answer.Labels, label => label ? 1 : 0), answer.Result);
    }

    private PlainProblem<int> ListTerms()
    {
        var costs = new GridCosts<int>((p, q, a, b) => Pair(p, q, a != b))
        {
            Unary = hasUnary ? Lean : null,
            Seed = p => SeedOf(p) is int label ? label == 1 : null,
            Inside = Inside,
        };
        return GridTerms.List(Size, wrap, costs, steps.Select(step => (step, costs.Pair)));
    }

    private bool Inside(Cell p) => Roll(1000, p, 1) >= maskedPerMille;

    private int? SeedOf(Cell p) => Roll(1000, p, 2) >= seedsPerMille ? null : Palette is null ? Roll(2, p, 3) : Palette[Roll(Palette.Length, p, 3)];

    private int Lean(Cell p, bool label) => Roll(1 + (costRange / 2), p, label ? 4 : 5);

    private Preference<int, int> Guess(Cell p) => new(Palette![Roll(Palette.Length, p, 6)], Lean(p, true));

    // The cheaper cost is now and then above the lowest, and at times is the lowest that the type has.
    private int Pair(Cell p, Cell q, bool differ)
    {
        int Draw(int limit, int salt) => RandomCosts.Below(limit, paint[p.Index], paint[q.Index], salt);
        int cheaper = costRange == 3 ? int.MinValue : Draw(400, 1) == 0 ? Draw(1 + (costRange / 4), 2) : 0;
        return differ == Draw(1000, 3) < repelsPerMille ? cheaper : cheaper + (costRange == 1 ? 1 : Draw(costRange, 4));
    }

    private int Roll(int limit, Cell p, int salt) => RandomCosts.Below(limit, paint[p.Index], salt);
}
