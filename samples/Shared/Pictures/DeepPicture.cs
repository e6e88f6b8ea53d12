using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A picture or a volume at its full depth, as whole levels from 0 to <see cref="Top"/> that do not depend on how it was saved.</summary>
public sealed class DeepPicture
{
    private readonly Levels levels;
    private readonly byte[]? alpha;

    public DeepPicture(Raster raster)
    {
        Size = raster.Size;
        alpha = raster.HasAlpha ? new byte[raster.CellCount] : null;
        for (int cell = 0; cell < alpha?.Length; cell++)
            alpha[cell] = raster.AlphaAt(cell);

        levels = Levels.Of(raster, alpha);
        Channels = [.. Enumerable.Range(0, IsGray(raster) ? 1 : 3).Select(channel => Convert(raster, channel))];
    }

    public DeepPicture(Picture picture)
        : this(Raster.From(picture))
    {
    }

    public GridSize Size { get; }

    public int CellCount => Channels[0].Length;

    /// <summary>One plane if every visible cell is grey, and otherwise red, green and blue. A wholly transparent cell is 0.</summary>
    public int[][] Channels { get; }

    /// <summary>The highest level in any channel.</summary>
    public int Top => levels.Top;

    /// <summary>Whether a level is one step on the scale of 0 to 255.</summary>
    public bool IsEightBit => levels.Step == levels.Unit;

    /// <summary>The level of a stored zero, which need not be whole nor in the picture.</summary>
    public double Zero => -levels.Darkest / levels.Step;

    public byte AlphaAt(int cell) => alpha is null ? byte.MaxValue : alpha[cell];

    /// <summary>Rec. 601 luma, which leaves a grey level as it is.</summary>
    public int BrightnessAt(int cell) =>
        Channels is [var red, var green, var blue] ? (int)((299L * red[cell] + 587L * green[cell] + 114L * blue[cell] + 500) / 1000) : Channels[0][cell];

    /// <summary>The largest difference between two cells in any channel.</summary>
    public int Contrast(int cell, int other)
    {
        int contrast = 0;
        foreach (int[] channel in Channels)
            contrast = Math.Max(contrast, Math.Abs(channel[cell] - channel[other]));
        return contrast;
    }

    /// <summary>Where a level lies on the scale from black at 0 to white at 255.</summary>
    public double ToScale(double level) => (levels.Darkest + level * levels.Step - levels.Black) / levels.Unit;

    public double FromScale(double value) => (value * levels.Unit + levels.Black - levels.Darkest) / levels.Step;

    /// <summary>How to show a cell. Deep pictures seldom fill their scale, so they are stretched from black to white.</summary>
    public SKColor ColorAt(int cell)
    {
        byte Show(int channel)
        {
            int level = Channels[channel % Channels.Length][cell];
            return (byte)Math.Clamp(0.5 + (IsEightBit || Top == 0 ? ToScale(level) : 255.0 * level / Top), 0, byte.MaxValue);
        }

        return new SKColor(Show(0), Show(1), Show(2), AlphaAt(cell));
    }

    /// <summary>How to show the first slice.</summary>
    public Picture ToPicture() => Picture.FromPixels(Size.Width, Size.Height, (x, y) => ColorAt(y * Size.Width + x));

    private bool IsGray(Raster raster) => raster.ColorChannels == 1 || Enumerable.Range(0, raster.CellCount)
        .All(cell => AlphaAt(cell) == 0 || (raster[cell, 0] == raster[cell, 1] && raster[cell, 0] == raster[cell, 2]));

    private int[] Convert(Raster raster, int channel)
    {
        int[] plane = new int[raster.CellCount];
        for (int cell = 0; cell < plane.Length; cell++)
            plane[cell] = AlphaAt(cell) == 0 ? 0 : levels.Of(raster[cell, channel]);
        return plane;
    }
}
