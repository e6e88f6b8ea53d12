using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>Reads JPEG, BMP, GIF, WebP and PNG, in eight bits a channel.</summary>
internal static class SkiaReader
{
    public static Raster Read(byte[] file, string format, Action<string> notify)
    {
        PictureHeader.Read(file, format)?.Check(format);
        using SKData data = SKData.CreateCopy(file);
        using SKCodec codec = SKCodec.Create(data) ?? throw Refusals.Damaged(format);
        Refusals.CheckSize(codec.Info.Width, codec.Info.Height);

        // The layout has no colour space, so thresholds mean the values that are stored in the file.
        var layout = codec.Info is { ColorType: SKColorType.Gray8, AlphaType: SKAlphaType.Opaque }
            ? new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Gray8, SKAlphaType.Opaque)
            : new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        SKCodecResult result = codec.GetPixels(layout, out byte[] samples);
        if (result != SKCodecResult.Success)
            throw Refusals.Damaged(format);
        if (codec.FrameCount > 1)
            notify($"has {codec.FrameCount} frames. Only the first is used.");

        return new Raster<byte>(new GridSize(layout.Width, layout.Height), layout.BytesPerPixel, samples, 0, byte.MaxValue).TurnUpright(codec.EncodedOrigin);
    }
}
