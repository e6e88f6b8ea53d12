using MaxNorm.Tests.Reference;
using static MaxNorm.Tests.Engines.Partitions.Affinities;

namespace MaxNorm.Tests.Engines.Partitions;

/// <summary>Inputs whose parts meet and fail to merge again and again. The cells that a solve scans must stay few.</summary>
public class HardPartitionTests
{
    private const int Side = 150;
    private const int Firm = 1 << 20;
    private const int MostVisitsPerCell = 10;

    [Fact]
    public void TwoCombsThatOneTermKeepsApart()
    {
        // The left column holds the even rows, and the right column the odd ones.
        static int CombOf(Cell p) => p.X == 0 ? 0 : p.X == Side - 1 ? 1 : p.Y % 2;

        AssertFewVisits(new GridSize(Side, Side), (p, q) =>
            (p.X, p.Y, q.X, q.Y) == (70, 70, 70, 61) ? Repel(Firm - 1)
            : !Touch(p, q) ? default
            : Attract(CombOf(p) == CombOf(q) ? Firm : 1 + RandomCosts.Below(1000, p.Index, q.Index)));
    }

    // No survey can foresee these failures: each term leads to a loose cell until just before its turn.
    [Fact]
    public void TwoCombsWithLooseCellsThatJoinOneAndThenMeetTheOther()
    {
        static int? CombOf(Cell p) => p.X == 0 ? 0 : p.X == Side - 1 ? 1 : p.Y % 2 == 0 ? p.Y / 2 % 2 : null;

        AssertFewVisits(new GridSize(Side, Side), (p, q) =>
        {
            if ((p.X, p.Y, q.X, q.Y) == (9, 70, 0, 70))
                return Repel(Firm - 1);
            if (!Touch(p, q))
                return default;
            if (CombOf(p) is { } comb && CombOf(q) is { } other)
                return comb == other ? Attract(Firm) : default;

            // Only the terms across the teeth count.
            return p.X != q.X ? default : CombOf(p) is null ? Attract(2 + (2 * p.Index)) : Attract(1 + (2 * q.Index));
        });
    }

    // Every rod of one slice meets every rod of the other, so no pair fails twice, and there are as many pairs as cells.
    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void CrossedRodsThatAllRepelEachOther(int slant) =>
        AssertFewVisits(new GridSize(Side, Side, 2), (p, q) => (q.X - p.X, q.Y - p.Y, q.Z - p.Z) switch
        {
            (-1, 0, 0) when p.Z == 0 => Attract(Firm),
            (0, -1, 0) when p.Z == 1 => Attract(Firm),
            (0, 0, -1) when p.X % (Side - 1) > 0 && p.Y % (Side - 1) > 0 => Attract(1 + RandomCosts.Below(1000, p.Index)),
            (var x, var y, -1) when x == slant && y == slant => Repel(Firm - 1),
            _ => default,
        });

    // Both difficulties at once: no pair fails twice, and no term leads from rod to rod until just before its turn.
    [Fact]
    public void CrossedRodsWithLooseCellsBetweenThem()
    {
        var size = new GridSize(Side, Side, 3);
        var data = new Affinities((p, q) => (q.X - p.X, q.Y - p.Y, q.Z - p.Z) switch
        {
            (0, 1, 0) when p.Z == 0 => Attract(Firm),
            (1, 0, 0) when p.Z == 2 => Attract(Firm),
            (0, 0, 1) when p.X < Side - 2 => Attract(2 - p.Z + (2 * (p.X + (Side * p.Y)))),
            (2, 0, 2) => Repel(Firm - 1),
            _ => default,
        });
        using GridWorkspace workspace = TubePartition.CreateWorkspace(size);

        PartitionKind.ByName["Tube"].AssertExact(workspace, data);

        Assert.InRange(workspace.ScannedCells, 1, MostVisitsPerCell * size.CellCount);
    }

    // The survey must spare the attracting terms that come before the repelling ones.
    [Theory]
    [InlineData(3)]
    [InlineData(1000)]
    public void CrossedRodsOfWhichAFewMerge(int range)
    {
        var data = new Affinities((p, q) => (q.X - p.X, q.Y - p.Y, q.Z - p.Z) switch
        {
            (-1, 0, 0) when p.Z == 0 => Attract(Firm),
            (0, -1, 0) when p.Z == 1 => Attract(Firm),
            (0, 0, -1) when p.X > 0 && p.Y > 0 && p.X < 59 && p.Y < 59 => Attract(1 + RandomCosts.Below(range, p.Index)),
            (1, 1, -1) or (-1, -1, -1) => Repel(RandomCosts.Below(10, p.Index, q.Index) > 0 ? Firm - 1 : range / 3),
            _ => default,
        });
        using GridWorkspace workspace = NeuronPartition.CreateWorkspace(new GridSize(60, 60, 2));

        PartitionKind.Neurons.AssertExact(workspace, data);
    }

    private static void AssertFewVisits(GridSize size, Func<Cell, Cell, (int, int)> costs)
    {
        using GridWorkspace workspace = NeuronPartition.CreateWorkspace(size);

        PartitionKind.Neurons.AssertExact(workspace, new Affinities(costs));

        Assert.InRange(workspace.ScannedCells, 1, MostVisitsPerCell * size.CellCount);
    }
}
