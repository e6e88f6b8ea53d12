namespace MaxNorm.Samples.Scribble.Tests;

internal static class Scenes
{
    /// <summary>At 300 × 200 it spans several tiles.</summary>
    public static Picture Balloons { get; } = BalloonScene.Draw(scale: 0.25f);

    /// <summary>The sky, the hills and the two larger balloons.</summary>
    public static Dab[] BalloonStrokes { get; } =
    [
        new(1, 2, 20, 10, 280, 8), new(1, 2, 20, 10, 15, 190), new(1, 2, 15, 190, 285, 180), new(1, 2, 154, 10, 154, 150),
        new(2, 2, 70, 60, 120, 70), new(3, 2, 180, 52, 208, 58),
    ];

    public static Dab[] RandomDabs(Random random, GridSize size, int count) => [.. Enumerable.Range(0, count).Select(_ =>
    {
        double x = random.Between(-20, size.Width + 20), y = random.Between(-20, size.Height + 20);
        double Move() => random.Next(4) == 0 ? 0 : random.Between(-40, 40);
        return new Dab((byte)random.Next(5), random.Between(0.3f, 12), x, y, x + Move(), y + Move());
    })];

    /// <summary>What dabs leave, by measuring each pixel's distance from each.</summary>
    public static byte[] MarkersOf(IReadOnlyList<Dab> dabs, GridSize size) => [.. Enumerable.Range(0, (int)size.CellCount)
        .Select(cell => dabs.LastOrDefault(dab => Covers(dab, cell % size.Width + 0.5, cell / size.Width + 0.5)).Label)];

    public static byte[] NumbersIn(byte[] file)
    {
        Raster raster = PictureReader.Read(file, "numbers", Assert.Fail, Wanted.Numbers);
        return [.. Enumerable.Range(0, raster.CellCount).Select(cell => (byte)raster[cell, 0])];
    }

    private static bool Covers(Dab dab, double x, double y)
    {
        double dx = dab.X1 - dab.X0, dy = dab.Y1 - dab.Y0;
        double along = dx == 0 && dy == 0 ? 0 : Math.Clamp(((x - dab.X0) * dx + (y - dab.Y0) * dy) / (dx * dx + dy * dy), 0, 1);
        double across = x - dab.X0 - along * dx, down = y - dab.Y0 - along * dy;
        return across * across + down * down <= dab.Radius * dab.Radius;
    }
}
