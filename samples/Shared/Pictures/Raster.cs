using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A picture or a volume as its file holds it: grey or RGB, with or without straight alpha, in any type of number.</summary>
public abstract class Raster(GridSize size, int channels, double black, double white)
{
    private bool[]? leftOut;

    public GridSize Size => size;

    public int CellCount { get; } = (int)size.CellCount;

    /// <summary>One for grey or three for RGB, and one more if there is alpha, which comes last.</summary>
    public int Channels => channels;

    public int ColorChannels => channels < 3 ? 1 : 3;

    /// <summary>Whether there is an alpha channel, or a cell has been left out.</summary>
    public bool HasAlpha => HasAlphaChannel || leftOut is not null;

    /// <summary>The sample that means no light: zero, or the least value of a signed type.</summary>
    public double Black => black;

    /// <summary>The sample that means full light, which is one for floats. Those may pass both ends.</summary>
    public double White => white;

    /// <summary>Whether the file's own numbers fall as the light rises. The indexer's rise all the same.</summary>
    public bool IsMinWhite { get; internal set; }

    public Calibration Calibration { get; internal set; } = Calibration.None;

    public abstract bool IsFloat { get; }

    /// <summary>Whether the samples are whole numbers of up to 16 bits.</summary>
    internal abstract bool IsNarrow { get; }

    /// <summary>Gives what a float of this type would hold for a number. It does not keep the raster alive.</summary>
    internal abstract Func<double, double> Rounding { get; }

    /// <summary>The size, for a message. It names colour, since tifffile may save three slices as colours.</summary>
    public string Shape => ColorChannels > 1 ? $"{size} in colour" : $"{size}";

    private protected bool HasAlphaChannel => channels % 2 == 0;

    public abstract double this[int cell, int channel] { get; }

    public static Raster From(Picture picture)
    {
        byte[] samples = new byte[4 * picture.Pixels.Length];
        foreach ((int cell, SKColor color) in picture.Pixels.Index())
        {
            (samples[4 * cell], samples[4 * cell + 1]) = (color.Red, color.Green);
            (samples[4 * cell + 2], samples[4 * cell + 3]) = (color.Blue, color.Alpha);
        }

        return new Raster<byte>(picture.Size, 4, samples, 0, byte.MaxValue);
    }

    /// <summary>From 0 to 255, where only a cell that is wholly transparent or left out has 0.</summary>
    public byte AlphaAt(int cell)
    {
        if (IsLeftOut(cell))
            return 0;
        if (!HasAlphaChannel)
            return byte.MaxValue;
        return this[cell, channels - 1] > black ? Math.Max((byte)1, ByteAt(cell, channels - 1)) : byte.MinValue;
    }

    /// <summary>The first slice in eight bits a channel.</summary>
    public Picture ToPicture() => Picture.FromPixels(size.Width, size.Height, (x, y) =>
    {
        int cell = y * size.Width + x;
        return new SKColor(ByteAt(cell, 0), ByteAt(cell, 1 % ColorChannels), ByteAt(cell, 2 % ColorChannels), AlphaAt(cell));
    });

    /// <summary>Leaves out the cells at which a mask of the same shape is 0 or transparent.</summary>
    public void ApplyMask(Raster mask)
    {
        if (mask.Size != size)
            throw new SampleException($"The mask is {mask.Shape}, but the picture is {size}. They must be the same shape.");

        bool IsZero(int cell) => mask[cell, 0] == 0 && (mask.ColorChannels == 1 || (mask[cell, 1] == 0 && mask[cell, 2] == 0));
        LeaveOut(cell => mask.AlphaAt(cell) == 0 || IsZero(cell));
    }

    /// <summary>Leaves out the cells whose colour channels all hold a no-data value, in the file's own numbers.</summary>
    internal abstract void LeaveOutNoData(double noData);

    /// <summary>Call it before any cell is left out.</summary>
    internal abstract Raster TurnUpright(SKEncodedOrigin origin);

    /// <summary>One colour channel, counted from 1, as grey.</summary>
    internal abstract Raster TakeChannel(int channel);

    /// <summary>The first cell with a sample that is NaN or infinite, and that is not left out.</summary>
    internal abstract Cell? FindNonNumber();

    private protected bool IsLeftOut(int cell) => leftOut is not null && leftOut[cell];

    private protected void LeaveOut(Func<int, bool> isToGo)
    {
        for (int cell = 0; cell < CellCount; cell++)
        {
            if (isToGo(cell))
                (leftOut ??= new bool[CellCount])[cell] = true;
        }
    }

    private byte ByteAt(int cell, int channel) =>
        (byte)Math.Clamp(byte.MaxValue * (this[cell, channel] - black) / (white - black) + 0.5, 0, byte.MaxValue);
}
