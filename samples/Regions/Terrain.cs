namespace MaxNorm.Samples.Regions;

/// <summary>What outlines follow.</summary>
internal enum Follow
{
    Contrast,
    Dark,
    Bright,
}

/// <summary>Planes of levels from 0 to <paramref name="Top"/>, and the way to read an outline's strength from them.</summary>
/// <param name="Planes">The channels for contrast, and otherwise one plane.</param>
/// <param name="Top">No level is more.</param>
/// <param name="Follow">What makes an outline strong.</param>
/// <param name="Inside">Zero for the cells to leave out, or null if there are none.</param>
internal sealed record Terrain(int[][] Planes, int Top, Follow Follow, byte[]? Inside)
{
    public static Terrain Of(DeepPicture picture, Follow follow) =>
        new(follow == Follow.Contrast ? picture.Channels : [Brightness(picture)], picture.Top, follow, picture.Alpha);

    /// <summary>No outline is stronger.</summary>
    public int Strongest { get; } = Follow == Follow.Contrast ? Top : 4 * Top;

    /// <summary>How strong an outline between two levels is.</summary>
    /// <remarks>
    /// On a membrane its own level counts most. Without a share for the other, all ways off a slope would tie, and outlines come out as stairs.
    /// </remarks>
    public static int Strength(int level, int other, Follow follow, int top) => follow switch
    {
        Follow.Dark => 4 * top - 3 * Math.Min(level, other) - Math.Max(level, other),
        Follow.Bright => 3 * Math.Max(level, other) + Math.Min(level, other),
        _ => Math.Abs(level - other),
    };

    public bool Contains(int cell) => Inside is null || Inside[cell] > 0;

    public int Strength(int cell, int other) =>
        Planes is [var plane] ? Strength(plane[cell], plane[other], Follow, Top) : DeepPicture.Contrast(Planes, cell, other);

    private static int[] Brightness(DeepPicture picture) =>
        picture.Channels is [var gray] ? gray : [.. Enumerable.Range(0, picture.CellCount).Select(picture.BrightnessAt)];
}
