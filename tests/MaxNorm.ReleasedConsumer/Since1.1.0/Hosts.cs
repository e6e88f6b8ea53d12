namespace MaxNorm.ReleasedConsumer;

internal enum Shade : byte { Dark, Dim, Light, Bright }

// Generated code hands a class, a struct and a ref struct to the threads in different ways, so both engines get each kind.
[GridLabeler(Neighborhood.Four)]
internal partial class RegionsClass(Drawing drawing)
{
    [Seed] protected virtual int? Marker(Cell p) => drawing.Markers[p.Index] == 0 ? null : drawing.Markers[p.Index];

    [Mask] private bool Inside(Cell p) => drawing.Gray[p.Index] > 9;

    [Pairwise]
    private int Cut(Cell p, Cell q, bool differ) => differ ? Drawing.Likeness(drawing.Gray[p.Index], drawing.Gray[q.Index]) : 0;
}

internal sealed class FewerRegions(Drawing drawing) : RegionsClass(drawing)
{
    protected override int? Marker(Cell p) => base.Marker(p) % 7;
}

[GridLabeler(Neighborhood.Eight, Wrap = Axes.X)]
internal readonly ref partial struct SidesOnSpans(Drawing drawing)
{
    private readonly ReadOnlySpan<byte> gray = drawing.Gray;
    private readonly ReadOnlySpan<int> markers = drawing.Markers;

    [Seed] private bool? Side(Cell p) => Drawing.SideOf(markers[p.Index]);

    [Pairwise] private float Cut(Cell p, Cell q, bool differ) => differ ? Drawing.Likeness(gray[p.Index], gray[q.Index]) : 20.5f;
}

[GridLabeler(Neighborhood.Four)]
internal ref partial struct ShadesOnSpans(Drawing drawing)
{
    public ReadOnlySpan<byte> Gray = drawing.Gray;

    [Unary] private Preference<Shade, double> Guess(Cell p) => new((Shade)(Gray[p.Index] / 64), Gray[p.Index] % 64 * 3.5);

    [Pairwise] private double Cut(Cell p, Cell q, bool differ) => differ ? Drawing.Likeness(Gray[p.Index], Gray[q.Index]) : 0;
}

[GridLabeler(Neighborhood.Six)]
internal partial struct MutableSides(Drawing drawing)
{
    public byte[] Gray = drawing.Gray;

    [Seed] private bool? Side(Cell p) => Drawing.SideOf(drawing.Markers[p.Index]);

    [Pairwise]
    private ushort Cut(Cell p, Cell q, bool differ) => (ushort)(differ ? Drawing.Likeness(Gray[p.Index], Gray[q.Index]) : 0);
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class LongOffsets(Drawing drawing)
{
    private readonly byte[] gray = drawing.Gray;
    private readonly int[] markers = drawing.Markers;

    [Seed] private bool? Side(Cell p) => Drawing.SideOf(markers[p.Index]);

    [Pairwise] private long Cut(Cell p, Cell q, bool differ) => differ ? Drawing.Likeness(gray[p.Index], gray[q.Index]) : 0;

    [Pairwise(9, 0), Pairwise(0, 27), Pairwise(400, 0), Pairwise(0, 400), Pairwise(400, 400), Pairwise(-400, 400)]
    private long Part(Cell p, Cell q, bool differ) => differ ? 0 : Math.Abs(gray[p.Index] - gray[q.Index]);
}

[GridLabeler(Neighborhood.Four)]
internal sealed partial class TablesClass(Drawing drawing)
{
    private readonly byte[] gray = drawing.Gray;
    private readonly int[] markers = drawing.Markers;

    [Seed] private bool? Side(Cell p) => Drawing.SideOf(markers[p.Index]);

    [Pairwise] private PairTable<int> Step(Cell p, Cell q) => new(9, gray[p.Index], gray[q.Index], 0);
}

[GridLabeler(Neighborhood.Four)]
internal readonly ref partial struct TablesOnSpans(Drawing drawing)
{
    private readonly ReadOnlySpan<byte> gray = drawing.Gray;

    [Unary] private float Data(Cell p, bool label) => label ? gray[p.Index] : 128;

    [Pairwise] private float Step(Cell p, Cell q, bool a, bool b) => a && !b ? Drawing.Likeness(gray[p.Index], gray[q.Index]) : 0;
}

[GridLabeler(Neighborhood.Six)]
internal partial struct MutableTables(Drawing drawing)
{
    public byte[] Gray = drawing.Gray;

    [Pairwise] private PairTable<byte> Step(Cell p, Cell q) => new(Gray[p.Index], 7, 0, Gray[q.Index]);
}
