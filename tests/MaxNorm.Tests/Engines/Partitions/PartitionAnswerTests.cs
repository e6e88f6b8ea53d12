using CsCheck;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Partitions;

public partial class PartitionAnswerTests
{
    public static TheoryData<string> Kinds => [.. PartitionKind.ByName.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TheLargestCostIsTheLeastOfAllPartitions(string name)
    {
        PartitionKind kind = PartitionKind.ByName[name];
        GridSize[] sizes = [new(1, 1), new(6, 1), new(1, 5), new(3, 2), kind.Is3D ? new(1, 2, 3) : new(2, 3)];
        Gen.Select(Gen.OneOfConst(sizes), Gen.Int).ForAll(150, drawn =>
        {
            var (size, data) = (drawn.Item1, Affinities.Varied(drawn.Item2));
            PlainPartition problem = kind.List(size, data);
            using GridWorkspace workspace = kind.CreateWorkspace(size, 1);
            int[] labels = new int[size.CellCount];

            int cost = kind.Solve(data, workspace, labels).Cost;

            Assert.Equal(problem.LeastCostByBruteForce(), cost);
            Assert.Equal(cost, problem.Terms.Select(term => term.Cost(labels)).DefaultIfEmpty().Max());
        });
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SmallGridsOfAnyShapeGetTheDefinedAnswer(string name)
    {
        PartitionKind kind = PartitionKind.ByName[name];
        Gen.Select(Gen.Int[0, 30], Gen.Int[0, 12], Gen.Int[1, kind.Is3D ? 4 : 1], Gen.Int).ForAll(200, drawn =>
        {
            using GridWorkspace workspace = kind.CreateWorkspace(new GridSize(drawn.Item1, drawn.Item2, drawn.Item3), 1);
            kind.AssertExact(workspace, Affinities.Varied(drawn.Item4));
        });
    }

    // Each workspace serves several solves, so each starts with what another has left.
    [Theory]
    [MemberData(nameof(Kinds))]
    public void GridsOfSeveralStripsGetItAtAnyThreadCount(string name)
    {
        PartitionKind kind = PartitionKind.ByName[name];
        GridSize[] sizes = kind.Is3D ? [new(41, 37, 6), new(2, 3, 1400)] : [new(300, 31), new(4100, 2), new(1, 8192)];
        int seed = 0;
        foreach (GridSize size in sizes)
        {
            foreach (int threads in (int[])[1, 3])
            {
                using GridWorkspace workspace = kind.CreateWorkspace(size, threads);
                for (int round = 0; round < 3; round++)
                    kind.AssertExact(workspace, Affinities.Varied(seed++));
            }
        }
    }

    [Fact]
    public void RegionsWithoutASeedCountOnFromTheLargestSeed()
    {
        var data = new Affinities((p, q) => q.X != p.X + 1 ? default : p.X % 2 == 0 ? Affinities.Attract(5) : Affinities.Repel(5))
        {
            Seed = p => p.X switch { 3 or 8 => 40, 6 => 7, _ => null },
            Inside = p => p.X != 4,
        };
        int[] labels = new int[10];

        new PlanePartition(data).Solve(new GridSize(10, 1), labels);

        Assert.Equal([41, 41, 40, 40, 0, 42, 7, 7, 40, 40], labels);
    }

    [Fact]
    public void ConstantTablesAttractAndRepel()
    {
        int[] labels = new int[7];

        LabelingResult<sbyte> result = default(Triples).Solve(new GridSize(7, 1), labels);

        Assert.Equal([1, 1, 1, 2, 2, 2, 3], labels);
        Assert.Equal(new(1, new Term(2, 3, isUnary: false)), result);
    }

    [GridLabeler(Neighborhood.Four, Partition = true)]
    private partial struct Triples
    {
        [Pairwise] private static ReadOnlySpan<sbyte> Near => [-1, 1, 1, -1];

        [Pairwise(3, 0)] private static ReadOnlySpan<sbyte> Far => [2, 0, 0, 2];
    }
}
