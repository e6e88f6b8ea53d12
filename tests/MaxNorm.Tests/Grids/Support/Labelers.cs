using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

[GridLabeler(Neighborhood.Four, Width = Kinds.TileWidth, Height = Kinds.TileHeight)]
internal sealed partial class GeneralLabeler(GridCosts<int> costs) : IFixedSizeLabeler<int>
{
    [Mask] private bool Inside(Cell p) => costs.Inside(p);

    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private int Unary(Cell p, bool label) => costs.Unary!(p, label);

    [Pairwise] private int Pair(Cell p, Cell q, bool a, bool b) => costs.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Four, Width = Kinds.TileWidth, Height = Kinds.TileHeight)]
internal sealed partial class SymmetricLabeler(GridCosts<int> costs) : IFixedSizeLabeler<int>
{
    [Mask] private bool Inside(Cell p) => costs.Inside(p);

    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private UnaryTable<int> Unary(Cell p) => costs.UnaryTable(p);

    [Pairwise] private int Pair(Cell p, Cell q, bool differ) => costs.Symmetric(p, q, differ);
}

[GridLabeler(Neighborhood.Eight, Wrap = Axes.X | Axes.Y)]
internal sealed partial class TorusLabeler(GridCosts<int> costs) : IGridLabeler<int>
{
    [Mask] private bool Inside(Cell p) => costs.Inside(p);

    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Pairwise] private PairTable<int> Pair(Cell p, Cell q) => costs.PairTable(p, q);
}

[GridLabeler(Neighborhood.Six, Wrap = Axes.Z)]
internal sealed partial class VolumeLabeler(GridCosts<int> costs) : IGridLabeler<int>
{
    [Mask] private bool Inside(Cell p) => costs.Inside(p);

    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private UnaryTable<int> Unary(Cell p) => costs.UnaryTable(p);

    [Pairwise, Pairwise(-2, 0, -1)] private int Pair(Cell p, Cell q, bool a, bool b) => costs.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class ByteLabeler(GridCosts<byte> costs) : IGridLabeler<byte>
{
    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Pairwise] private byte Pair(Cell p, Cell q, bool a, bool b) => costs.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class LongLabeler(GridCosts<long> costs) : IGridLabeler<long>
{
    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Pairwise] private PairTable<long> Pair(Cell p, Cell q) => costs.PairTable(p, q);
}

[GridLabeler(Neighborhood.Four, Wrap = Axes.Y)]
internal sealed partial class FloatLabeler(GridCosts<float> costs) : IGridLabeler<float>
{
    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private float Data(Cell p, bool label) => costs.Unary!(p, label);

    [Pairwise] private float Edge(Cell p, Cell q, bool a, bool b) => costs.Pair(p, q, a, b);
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class DoubleLabeler(GridCosts<double> costs) : IGridLabeler<double>
{
    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private UnaryTable<double> Data(Cell p) => costs.UnaryTable(p);

    [Pairwise] private double Edge(Cell p, Cell q, bool differ) => costs.Symmetric(p, q, differ);
}

[GridLabeler(Neighborhood.TwentySix)]
internal sealed partial class DenseLabeler(GridCosts<int> costs) : IGridLabeler<int>
{
    [Mask] private bool Inside(Cell p) => costs.Inside(p);

    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private int Unary(Cell p, bool label) => costs.Unary!(p, label);

    [Pairwise] private PairTable<int> Pair(Cell p, Cell q) => costs.PairTable(p, q);
}

[GridLabeler(Neighborhood.TwentySix)]
internal sealed partial class DenseEquationLabeler(GridCosts<int> costs) : IGridLabeler<int>
{
    [Seed] private bool? Seed(Cell p) => costs.Seed(p);

    [Unary] private int Unary(Cell p, bool label) => costs.Unary!(p, label);

    [Pairwise] private int Pair(Cell p, Cell q, bool differ) => costs.Symmetric(p, q, differ);
}
