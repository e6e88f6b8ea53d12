namespace MaxNorm.Tests.Inspection;

/// <summary>A soft bright disc in grain, with a seed inside and one outside. The grid is not square, and has no symmetry.</summary>
internal static class Scene
{
    public static GridSize Size => new(110, 80);

    public static byte[] Gray { get; } = Draw();

    public static bool? Seed(Cell p) => (p.X, p.Y) switch { (50, 40) => true, (2, 2) => false, _ => null };

    public static int? Marker(Cell p) => Seed(p) switch { true => 7, false => 3, null => null };

    public static int Step(Cell p, Cell q) => Gray[p.Index] - Gray[q.Index];

    public static double Cut(Cell p, Cell q) => 256 - Math.Abs(Step(p, q));

    private static byte[] Draw()
    {
        var random = new Random(1);
        return
        [
            .. Enumerable.Range(0, (int)Size.CellCount).Select(Size.CellAt)
                .Select(p => (byte)(40 + random.Next(12) + (160 / (1 + Math.Exp(double.Hypot(p.X - 50, p.Y - 40) - 28))))),
        ];
    }
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class Seeded
{
    public Func<Cell, bool?> Seed { get; init; } = Scene.Seed;

    public Func<Cell, Cell, double> Cost { get; init; } = Scene.Cut;

    [Seed] private bool? Sure(Cell p) => Seed(p);

    [Pairwise] private double Cut(Cell p, Cell q, bool differ) => differ ? Cost(p, q) : 0;
}

[GridLabeler(Neighborhood.Four, EvenTies = true)]
internal sealed partial class Masked
{
    public Func<Cell, bool> Inside { get; init; } = p => p.X != 100;

    public Func<Cell, int?> Seed { get; init; } = Scene.Marker;

    public Func<Cell, Cell, double> Cost { get; init; } = Scene.Cut;

    [Mask] private bool Keep(Cell p) => Inside(p);

    [Seed] private int? Marker(Cell p) => Seed(p);

    [Pairwise] private double Cut(Cell p, Cell q, bool differ) => differ ? Cost(p, q) : 0;
}

[GridLabeler(Neighborhood.Four)]
internal readonly ref partial struct Thresholded(ReadOnlySpan<byte> gray, double dataScale, double cutScale, bool isInverted = false)
{
    private readonly ReadOnlySpan<byte> gray = gray;

    [Seed] private static bool? Sure(Cell p) => Scene.Seed(p);

    [Unary] private double Data(Cell p, bool label) => dataScale * (label == isInverted ? gray[p.Index] : 255 - gray[p.Index]);

    [Pairwise]
    private double Cut(Cell p, Cell q, bool differ) => differ ? cutScale * Math.Max(1, 200 - (4 * Math.Abs(Scene.Step(p, q)))) : 0;
}

[GridLabeler(Neighborhood.Four, Partition = true)]
internal sealed partial class Parts(int threshold)
{
    public Func<Cell, int?> Seed { get; init; } = _ => null;

    [Seed] private int? Marker(Cell p) => Seed(p);

    [Pairwise] private int Join(Cell p, Cell q, bool differ) => differ ? threshold - Math.Abs(Scene.Step(p, q)) : 0;
}

[GridLabeler(Neighborhood.Six)]
internal sealed partial class Volume(byte[,,] voxels)
{
    [Unary] private Preference<DayOfWeek, int> Guess(Cell p) => new((DayOfWeek)(p.X % 2), 2 + voxels[p.Z, p.Y, p.X]);

    [Pairwise] private static ReadOnlySpan<int> Smooth => [0, 1, 1, 0];
}

/// <summary>Gives each row one label.</summary>
[GridLabeler(Neighborhood.None)]
internal sealed partial class Rows(Func<Cell, bool> wish)
{
    [Pairwise(1, 0)] private static ReadOnlySpan<int> Along => [0, 1000, 1000, 0];

    [Unary] private int Data(Cell p, bool label) => label == wish(p) ? 0 : 1 + p.X;
}

/// <summary>Asks for true on the left and for false on the right, with tables that all attract.</summary>
[GridLabeler(Neighborhood.Four)]
internal sealed partial class Tabled
{
    public Func<Cell, bool?> Seed { get; init; } = _ => null;

    [Seed] private bool? Sure(Cell p) => Seed(p);

    [Pairwise]
    private static PairTable<int> Both(Cell p, Cell q) => p.X switch
    {
        < 3 => new(5, 9, 9, 0),
        3 => new(0, 1, 1, 0),
        _ => new(0, 9, 9, 5),
    };
}
