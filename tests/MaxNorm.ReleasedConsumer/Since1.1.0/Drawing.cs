namespace MaxNorm.ReleasedConsumer;

/// <summary>A noisy picture or volume with sparse markers, which strokes can change. A marker of zero is none.</summary>
internal sealed class Drawing
{
    private const int CellsPerMarker = 500;

    // A seeded Random gives the same numbers on every version of .NET.
    private readonly Random random = new(1);

    public Drawing(GridSize size)
    {
        Size = size;
        Gray = new byte[size.CellCount];
        Markers = new int[size.CellCount];
        random.NextBytes(Gray);
        for (int marker = 1; marker <= size.CellCount / CellsPerMarker; marker++)
            Markers[random.Next(Markers.Length)] = marker;
    }

    public GridSize Size { get; }

    public byte[] Gray { get; }

    public int[] Markers { get; }

    public static int Likeness(byte one, byte other) => 256 - Math.Abs(one - other);

    public static bool? SideOf(int marker) => marker == 0 ? null : marker % 2 == 0;

    /// <summary>Changes the gray values and the markers in a small box, and returns the box.</summary>
    public GridBox Stroke()
    {
        var box = new GridBox(random.Next(Size.Width - 8), random.Next(Size.Height - 8), random.Next(Size.Depth), 8, 8, 1);
        for (int y = box.Y; y < box.Y + box.Height; y++)
        {
            int start = box.X + (Size.Width * (y + (Size.Height * box.Z)));
            random.NextBytes(Gray.AsSpan(start, box.Width));
            Markers.AsSpan(start, box.Width).Fill(random.Next(4));
        }

        return box;
    }
}
