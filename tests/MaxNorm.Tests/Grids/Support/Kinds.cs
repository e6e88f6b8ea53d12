using System.Numerics;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>A labeler type with its declaration restated, so that its terms can be listed without it.</summary>
internal sealed record Kind<T>(Func<GridCosts<T>, IGridLabeler<T>> Create, Func<GridSize, GridWorkspace> CreateWorkspace, Step[] Steps)
    where T : unmanaged, INumber<T>
{
    public Axes Wrap { get; init; }

    public bool HasUnary { get; init; } = true;

    public bool IsSymmetric { get; init; }

    public bool Is3D => Steps.Any(step => step.Z != 0);

    public PlainProblem<T> List(GridSize size, GridCosts<T> costs) =>
        GridTerms.List(size, Wrap, HasUnary ? costs : costs with { Unary = null }, Steps.Select(step => (step, IsSymmetric ? costs.SymmetricEntry : costs.Pair)));

    public Answer<T> Answer(GridSize size, GridCosts<T> costs) => Answer<T>.ByIncremental(List(size, costs));
}

/// <summary>The test labelers. Theories name those with int costs.</summary>
public static class Kinds
{
    internal const int TileWidth = 24;
    internal const int TileHeight = 20;

    private static readonly Step[] Four = Step.Of(Neighborhood.Four);

    private static readonly Dictionary<string, Kind<int>> ByName = new()
    {
        ["general"] = new(costs => new GeneralLabeler(costs), GeneralLabeler.CreateWorkspace, Four),
        ["symmetric"] = new(costs => new SymmetricLabeler(costs), SymmetricLabeler.CreateWorkspace, Four) { IsSymmetric = true },
        ["torus"] = new(costs => new TorusLabeler(costs), TorusLabeler.CreateWorkspace, Step.Of(Neighborhood.Eight)) { Wrap = Axes.X | Axes.Y, HasUnary = false },
        ["volume"] = new(costs => new VolumeLabeler(costs), VolumeLabeler.CreateWorkspace, [.. Step.Of(Neighborhood.Six), new(-2, 0, -1)]) { Wrap = Axes.Z },
        ["dense"] = new(costs => new DenseLabeler(costs), DenseLabeler.CreateWorkspace, Step.Of(Neighborhood.TwentySix)),
    };

    public static TheoryData<string> All => [.. ByName.Keys];

    /// <summary>One labeler that searches and one that does not, both with a fixed size too.</summary>
    public static TheoryData<string> Engines => ["general", "symmetric"];

    internal static GridSize Tile => new(TileWidth, TileHeight);

    internal static Kind<byte> Bytes { get; } = new(costs => new ByteLabeler(costs), ByteLabeler.CreateWorkspace, Four) { HasUnary = false };

    internal static Kind<long> Longs { get; } = new(costs => new LongLabeler(costs), LongLabeler.CreateWorkspace, Four) { HasUnary = false };

    internal static Kind<float> Floats { get; } = new(costs => new FloatLabeler(costs), FloatLabeler.CreateWorkspace, Four) { Wrap = Axes.Y };

    internal static Kind<double> Doubles { get; } = new(costs => new DoubleLabeler(costs), DoubleLabeler.CreateWorkspace, Four) { IsSymmetric = true };

    /// <summary>Symmetric, with more levels than one band holds.</summary>
    internal static Kind<int> DenseEquations { get; } =
        new(costs => new DenseEquationLabeler(costs), DenseEquationLabeler.CreateWorkspace, Step.Of(Neighborhood.TwentySix)) { IsSymmetric = true };

    internal static Kind<int> Named(string name) => ByName[name];
}
