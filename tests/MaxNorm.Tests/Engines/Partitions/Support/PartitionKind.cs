using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Partitions;

/// <summary>One of the labelers, with its terms spelled out and its costs turned back into integers.</summary>
internal sealed record PartitionKind(
    Step[] Steps,
    Axes Wrap,
    Func<GridSize, int, GridWorkspace> CreateWorkspace,
    Func<Affinities, GridWorkspace, int[], LabelingResult<int>> Solve)
{
    public static PartitionKind Plane { get; } = new(
        [.. Step.Of(Neighborhood.Four), new(3, 0), new(-2, -2)],
        Axes.None,
        PlanePartition.CreateWorkspace,
        (data, workspace, labels) => AsInt(new PlanePartition(data).Solve(workspace, labels), cost => cost));

    public static PartitionKind Neurons { get; } = new(
        [
            new(-1, 0), new(0, -1), new(0, 0, -1), new(-1, -1, -1), new(1, 1, -1), new(1, -1, -1), new(-1, 1, -1),
            new(0, -9), new(-9, 0), new(-9, -9), new(-9, 9), new(-4, -9), new(-9, -4), new(-9, 4), new(-4, 9),
            new(0, -27), new(-27, 0),
        ],
        Axes.None,
        NeuronPartition.CreateWorkspace,
        (data, workspace, labels) => AsInt(new NeuronPartition(data).Solve(workspace, labels), cost => (int)cost));

    public static IReadOnlyDictionary<string, PartitionKind> ByName { get; } = new Dictionary<string, PartitionKind>
    {
        ["Plane"] = Plane,
        ["Neurons"] = Neurons,
        ["Torus"] = new(
            [.. Step.Of(Neighborhood.Eight), new(5, -3)],
            Axes.X | Axes.Y,
            TorusPartition.CreateWorkspace,
            (data, workspace, labels) => AsInt(new TorusPartition(data).Solve(workspace, labels), cost => cost + 100)),
        ["Tube"] = new(
            [.. Step.Of(Neighborhood.Six), new(2, 0, 2)],
            Axes.Z,
            TubePartition.CreateWorkspace,
            (data, workspace, labels) => AsInt(new TubePartition(data).Solve(workspace, labels), TubePartition.Narrow)),
        ["Dense"] = new(
            [.. Enumerable.Range(5, 32).Select(index => new Step((index % 9) - 4, index / 9))],
            Axes.None,
            DensePartition.CreateWorkspace,
            (data, workspace, labels) => AsInt(new DensePartition(data).Solve(workspace, labels), cost => (int)cost)),
    };

    public bool Is3D => Steps.Any(step => step.Z != 0);

    public PlainPartition List(GridSize size, Affinities data)
    {
        Cell[] cells = [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt)];
        Step[] ordered = [.. Steps.OrderBy(step => (step.Z, step.Y, step.X))];
        List<PartitionTerm> terms = [];
        foreach (Cell p in cells.Where(data.Inside))
        {
            foreach (Step step in ordered)
            {
                if (GridTerms.Neighbor(size, Wrap, p, step) is not { } q || !data.Inside(q))
                    continue;

                var (same, differ) = data.Costs(p, q);
                terms.Add(new(p.Index, q.Index, same, differ));
            }
        }

        return new([.. cells.Select(p => data.Inside(p) ? data.Seed(p) ?? 0 : (int?)null)], terms);
    }

    /// <summary>Asserts that a solve gives the labels, the cost and the bottleneck of the plain reference.</summary>
    public void AssertExact(GridWorkspace workspace, Affinities data)
    {
        var (expected, result) = List(workspace.Size, data).Solve();
        int[] labels = [.. expected.Select(_ => -7)];

        LabelingResult<int> found = Solve(data, workspace, labels);

        Assert.True(expected.AsSpan().SequenceEqual(labels), $"The labels differ on {workspace.Size}.");
        Assert.Equal(result, found);
    }

    private static LabelingResult<int> AsInt<T>(LabelingResult<T> result, Func<T, int> convert) =>
        result.Bottleneck is null ? default : new(convert(result.Cost), result.Bottleneck);
}
