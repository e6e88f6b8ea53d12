using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>Even ties ask the members in two passes, so a mishap can come in either, and the two can disagree.</summary>
public partial class EvenTieMishapTests
{
    private static readonly GridSize Size = new(70, 60);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ImpureMembersEndInSomeLabelingInASolveAndInAnEdit(bool onlyAttracts)
    {
        var random = new Random(1);
        foreach (Func<int, int> impurity in UnrulyMemberTests.Impurities)
        {
            using GridWorkspace workspace = TinyTiles.Workspace(Size, 1, random);
            var labeler = new Cuts(UnrulyMemberTests.Impure(Size, impurity), onlyAttracts);

            UnrulyMemberTests.AssertContained(Size, labels => labeler.Solve(workspace, labels.Span));
            UnrulyMemberTests.AssertContained(Size, labels => labeler.Solve(workspace, labels.Span, new GridBox(20, 50, 9, 9)));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ACancellationInEitherPassIsHeardAndLeavesTheWorkspaceFit(bool onlyAttracts)
    {
        const int MostCallsInARun = 2 * 256;
        GridCosts<int> costs = RandomCosts.Uniform<int>(seed: 1) with { Seed = p => p.Index % 500 == 0 ? p.X % 20 == 0 : null };
        using GridWorkspace workspace = Cuts.CreateWorkspace(Size);
        bool[] expected = new bool[Size.CellCount], again = new bool[Size.CellCount];
        int total = 0;
        new Cuts(costs.Watched((_, _) => total++), onlyAttracts).Solve(workspace, expected);

        foreach (int cancelAt in (int[])[1, total / 4, 3 * total / 4, total])
        {
            using var source = new CancellationTokenSource();
            int calls = 0;
            GridCosts<int> cancelling = costs.Watched((_, _) =>
            {
                if (++calls == cancelAt)
                    source.Cancel();
            });

            Failure.LeavesLabels<OperationCanceledException>(
                expected.Length, labels => new Cuts(cancelling, onlyAttracts).Solve(workspace, labels, source.Token));
            new Cuts(costs, onlyAttracts).Solve(workspace, again, new GridBox(0, 0, 1, 1));

            Assert.InRange(calls, cancelAt, cancelAt + MostCallsInARun);
            Assert.Equal(expected, again);
        }
    }

    /// <summary>Attracting costs of seven bits are kept from the first pass. Any others are asked for again.</summary>
    [GridLabeler(Neighborhood.Four, EvenTies = true)]
    private sealed partial class Cuts(GridCosts<int> costs, bool onlyAttracts)
    {
        [Mask] private bool Inside(Cell p) => costs.Inside(p);

        [Seed] private bool? Seed(Cell p) => costs.Seed(p);

        [Pairwise]
        private int Cut(Cell p, Cell q, bool differ) =>
            !onlyAttracts ? costs.Symmetric(p, q, differ) : differ ? costs.Symmetric(p, q, differ) & 127 : 0;
    }
}
