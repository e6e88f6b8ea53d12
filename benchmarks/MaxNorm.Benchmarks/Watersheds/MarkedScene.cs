using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Watersheds;

/// <summary>A drawn picture or volume with a marker every 64 cells along each axis. Markers count from one, and zero is none.</summary>
internal sealed record MarkedScene(GridSize Size, byte[] Gray, int[] Markers)
{
    private const int Spacing = 64;

    public static MarkedScene Draw(GridSize size) => new(size, Scene.Draw(size), PlaceMarkers(size));

    public static int[] PlaceMarkers(GridSize size)
    {
        int[] markers = new int[size.CellCount];
        int count = 0;
        for (int z = size.Depth == 1 ? 0 : Spacing / 2; z < size.Depth; z += Spacing)
        {
            for (int y = Spacing / 2; y < size.Height; y += Spacing)
            {
                for (int x = Spacing / 2; x < size.Width; x += Spacing)
                    markers[x + (size.Width * (y + (size.Height * z)))] = ++count;
            }
        }

        return markers;
    }
}
