using System.Runtime.InteropServices;
using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A picture or a volume at its full depth, as whole levels from 0 to <see cref="Top"/> that do not depend on how it was saved.</summary>
public sealed class DeepPicture
{
    private readonly double blackPlusWhite;
    private readonly Func<double, double> roundAsStored;
    private readonly (double Least, double Most)? collapse;

    // The first is parted from far values of any kind, and the second from strays alone.
    private readonly Cluster? ordinary, withoutStrays;
    private Levels levels;
    private bool isSmoothed;

    public DeepPicture(Raster raster)
    {
        (Size, Calibration) = (raster.Size, raster.Calibration);
        (IsMinWhite, blackPlusWhite) = (raster.IsMinWhite, raster.Black + raster.White);
        roundAsStored = raster.Rounding;
        Alpha = raster.HasAlpha ? new byte[raster.CellCount] : null;
        for (int cell = 0; cell < Alpha?.Length; cell++)
            Alpha[cell] = raster.AlphaAt(cell);

        Octave[] octaves = Octave.AllOf(raster, Alpha);
        IEnumerable<Cluster> clusters = Cluster.FindAll(octaves);
        Cluster? remote = clusters.FirstOrDefault(cluster => cluster.IsRemote);
        levels = Levels.Of(raster, Alpha, octaves, remote);
        collapse = levels.FindCollapse(octaves);
        withoutStrays = clusters.FirstOrDefault(cluster => Strays.AreAllOutside(cluster, raster, Alpha));

        // A drawing's few colours may well be far apart.
        ordinary = withoutStrays ?? (IsEightBit && levels.Outliers is null ? null : remote);
        Channels = [.. Enumerable.Range(0, IsGray(raster) ? 1 : 3).Select(channel => Convert(raster, channel))];
    }

    public DeepPicture(Picture picture)
        : this(Raster.From(picture))
    {
    }

    public GridSize Size { get; }

    public Calibration Calibration { get; }

    /// <summary>Whether the file's own numbers fall as the levels rise.</summary>
    public bool IsMinWhite { get; }

    public int CellCount => Channels[0].Length;

    /// <summary>One plane if every visible cell is grey, and otherwise red, green and blue. A wholly transparent cell is 0.</summary>
    public int[][] Channels { get; }

    /// <summary>Null if the file has none, and no cell is left out.</summary>
    public byte[]? Alpha { get; }

    /// <summary>No level in any channel is higher.</summary>
    public int Top => levels.Top;

    /// <summary>Whether a level is one step on the scale of 0 to 255.</summary>
    public bool IsEightBit => levels.Step == levels.Unit;

    /// <summary>The level of a sample of 0, counting from dark to light even if the file does not.</summary>
    public double LevelOfZero => levels.FromSample(0);

    /// <summary>The levels that a threshold should be chosen from: all but those of hot pixels and no-data.</summary>
    public (int Least, int Most) UsualLevels
    {
        get
        {
            if (withoutStrays is not { Least: var least, Most: var most })
                return (0, Top);

            // The margin is for a blur's rounding.
            double margin = (most - least) / 16;
            return (levels.Of(least - margin), levels.Of(most + margin));
        }
    }

    public byte AlphaAt(int cell) => Alpha is null ? byte.MaxValue : Alpha[cell];

    /// <summary>Rec. 601 luma, which leaves a grey level as it is.</summary>
    public int BrightnessAt(int cell) =>
        Channels is [var red, var green, var blue] ? (int)((299L * red[cell] + 587L * green[cell] + 114L * blue[cell] + 500) / 1000) : Channels[0][cell];

    /// <summary>Where a level lies on the scale from black at 0 to white at 255.</summary>
    public double ToScale(double level) => (levels.Darkest + level * levels.Step - levels.Black) / levels.Unit;

    public double FromScale(double value) => (value * levels.Unit + levels.Black - levels.Darkest) / levels.Step;

    /// <summary>What a level is in the file's own numbers.</summary>
    public double ToSample(double level) => Mirror(levels.ToSample(level));

    /// <summary>The level of a threshold in the file's own numbers. A cell that holds that number is not above it.</summary>
    public double FromThreshold(double sample)
    {
        double level = levels.FromThreshold(Mirror(roundAsStored(sample)));

        // A blur takes the levels through floats, which may raise even ground in its last bits.
        return isSmoothed && level > 0 ? level + Math.Floor(level / (1 << 20)) : level;
    }

    /// <summary>The same for a threshold on the scale of 0 to 255.</summary>
    public double ThresholdOnScale(int value) => FromThreshold(Mirror((value * levels.Unit + levels.Black) / levels.Gain));

    /// <summary>As <see cref="ToScale"/>, but with outliers where the file has them.</summary>
    public double ToStoredScale(double level) => (levels.ToSample(level) * levels.Gain - levels.Black) / levels.Unit;

    /// <summary>Null unless a few values lie far from all the others.</summary>
    public string? DescribeOutliers() => ordinary is null
        ? null
        : $"the value {Mirror(ordinary.Farthest):G6}, far from the usual {DescribeRange(ordinary.Least, ordinary.Most)}";

    /// <summary>Null unless most values have become one level.</summary>
    public string? DescribeCollapse() => collapse is (double least, double most)
        ? $"so wide a range that its values from {DescribeRange(least, most)} cannot be told apart"
        : null;

    /// <summary>How to show a cell. Deep pictures seldom fill their scale, so they are stretched from black to white.</summary>
    public SKColor ColorAt(int cell) => ColorAt(cell, stretch: !IsEightBit && Top > 0);

    /// <summary>How a paint program shows a cell.</summary>
    public SKColor StoredColorAt(int cell) => ColorAt(cell, stretch: false);

    /// <summary>How to show the first slice.</summary>
    public Picture ToPicture() => Picture.FromPixels(Size.Width, Size.Height, (x, y) => ColorAt(y * Size.Width + x));

    /// <summary>Blurs in place, as <see cref="Blur.Gaussian"/> does, and makes the levels finer to hold the result.</summary>
    /// <remarks>Wholly transparent cells have no part in it, or they would darken their neighbours.</remarks>
    public void Smooth(double sigma, Spacing spacing)
    {
        int finer = Math.Max(1, (1 << 20) / Math.Max(1, Top));
        levels = levels with { Step = levels.Step / finer, Top = Top * finer };
        isSmoothed = true;
        float[]? coverage = Alpha?.Contains((byte)0) == true ? Array.ConvertAll(Alpha, alpha => alpha > 0 ? 1f : 0) : null;
        if (coverage is not null)
            Blur.Gaussian(coverage, Size, sigma, spacing);

        foreach (int[] channel in Channels)
        {
            Span<float> values = MemoryMarshal.Cast<int, float>(channel.AsSpan());
            for (int cell = 0; cell < channel.Length; cell++)
                values[cell] = channel[cell] * finer;
            Blur.Gaussian(values, Size, sigma, spacing);
            for (int cell = 0; cell < channel.Length; cell++)
                channel[cell] = AlphaAt(cell) == 0 ? 0 : Math.Min((int)(values[cell] / (coverage?[cell] ?? 1) + 0.5f), Top);
        }
    }

    private double Mirror(double sample) => IsMinWhite ? blackPlusWhite - sample : sample;

    private string DescribeRange(double least, double most) =>
        IsMinWhite ? $"{Mirror(most):G6} to {Mirror(least):G6}" : $"{least:G6} to {most:G6}";

    private SKColor ColorAt(int cell, bool stretch)
    {
        byte Show(int level) => (byte)Math.Clamp(0.5 + (stretch ? Stretch(level) : ToScale(level)), 0, byte.MaxValue);
        return new SKColor(Show(Channels[0][cell]), Show(Channels[Channels.Length / 2][cell]), Show(Channels[^1][cell]), AlphaAt(cell));
    }

    private double Stretch(int level) => (withoutStrays ?? levels.Outliers?.Ordinary) is { } shown
        ? 255 * (levels.ToSample(level) - shown.Least) / (shown.Most - shown.Least)
        : 255.0 * level / Top;

    private bool IsGray(Raster raster) => raster.ColorChannels == 1 || Enumerable.Range(0, raster.CellCount)
        .All(cell => AlphaAt(cell) == 0 || (raster[cell, 0] == raster[cell, 1] && raster[cell, 0] == raster[cell, 2]));

    private int[] Convert(Raster raster, int channel)
    {
        int[] plane = new int[raster.CellCount];
        Stretches.ForEach(plane.Length, (start, end) =>
        {
            for (int cell = start; cell < end; cell++)
                plane[cell] = AlphaAt(cell) == 0 ? 0 : levels.Of(raster[cell, channel]);
        });
        return plane;
    }
}
