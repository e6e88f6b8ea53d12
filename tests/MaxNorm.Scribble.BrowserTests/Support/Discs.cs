namespace MaxNorm.Samples.Scribble.BrowserTests;

/// <summary>Two flat discs on a flat ground, whose right labels are known.</summary>
internal static class Discs
{
    private const int Width = 320, Height = 200;

    public static Picture Picture { get; } =
        Picture.FromPixels(Width, Height, (x, y) => Pick(x, y, SKColors.SteelBlue, SKColors.Orange, SKColors.DarkGreen));

    public static SKPoint[] OnGround { get; } = [new(20, 15), new(300, 20)];

    public static SKPoint[] OnLeft { get; } = [new(70, 90), new(110, 110)];

    public static SKPoint[] OnRight { get; } = [new(215, 90), new(245, 110)];

    public static byte[] Labels(byte ground, byte left, byte right) =>
        [.. Enumerable.Range(0, Width * Height).Select(cell => Pick(cell % Width, cell / Width, ground, left, right))];

    private static T Pick<T>(int x, int y, T ground, T left, T right) =>
        double.Hypot(x - 90, y - 100) < 50.5 ? left : double.Hypot(x - 230, y - 100) < 40.5 ? right : ground;
}
