using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>A picture or a volume as its file holds it: grey or RGB, with or without straight alpha, in any type of number.</summary>
public abstract class Raster(GridSize size, int channels, double black, double white)
{
    public GridSize Size => size;

    public int CellCount { get; } = (int)size.CellCount;

    /// <summary>One for grey or three for RGB, and one more if there is alpha, which comes last.</summary>
    public int Channels => channels;

    public int ColorChannels => channels < 3 ? 1 : 3;

    public bool HasAlpha => channels % 2 == 0;

    /// <summary>The sample that means no light: zero, or the least value of a signed type.</summary>
    public double Black => black;

    /// <summary>The sample that means full light, which is one for floats. Those may pass both ends.</summary>
    public double White => white;

    public abstract bool IsFloat { get; }

    public abstract double this[int cell, int channel] { get; }

    public static Raster From(Picture picture)
    {
        byte[] samples = new byte[4 * picture.Pixels.Length];
        foreach ((int cell, SKColor color) in picture.Pixels.Index())
            (samples[4 * cell], samples[4 * cell + 1], samples[4 * cell + 2], samples[4 * cell + 3]) = (color.Red, color.Green, color.Blue, color.Alpha);
        return new Raster<byte>(picture.Size, 4, samples, 0, byte.MaxValue);
    }

    /// <summary>From 0 to 255, where only a wholly transparent cell has 0.</summary>
    public byte AlphaAt(int cell) =>
        !HasAlpha ? byte.MaxValue : this[cell, channels - 1] > black ? Math.Max((byte)1, ByteAt(cell, channels - 1)) : byte.MinValue;

    /// <summary>The first slice in eight bits a channel.</summary>
    public Picture ToPicture() => Picture.FromPixels(size.Width, size.Height, (x, y) =>
    {
        int cell = y * size.Width + x;
        return new SKColor(ByteAt(cell, 0), ByteAt(cell, 1 % ColorChannels), ByteAt(cell, 2 % ColorChannels), AlphaAt(cell));
    });

    internal abstract Raster TurnUpright(SKEncodedOrigin origin);

    /// <summary>The first cell with a sample that is NaN or infinite.</summary>
    internal abstract Cell? FindNonNumber();

    private byte ByteAt(int cell, int channel) => (byte)Math.Clamp(byte.MaxValue * (this[cell, channel] - black) / (white - black) + 0.5, 0, byte.MaxValue);
}
