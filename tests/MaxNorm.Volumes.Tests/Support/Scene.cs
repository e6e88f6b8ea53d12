namespace MaxNorm.Volumes.Tests;

/// <summary>Random samples and markers.</summary>
internal static class Scene
{
    public static byte[] Samples(GridSize size, int levels = 200)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, (int)size.CellCount).Select(_ => (byte)random.Next(levels))];
    }

    public static int[] Markers(GridSize size)
    {
        var random = new Random(2);
        int[] markers = new int[size.CellCount];
        foreach (int number in (int[])[1, 2, 3, 70_000, -4, 2, 9]) markers[random.Next(markers.Length)] = number;
        return markers;
    }
}
