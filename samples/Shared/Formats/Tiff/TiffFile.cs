using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>Opens LibTiff on a stream that stays open, and keeps it from writing to the console.</summary>
internal static class TiffFile
{
    static TiffFile() => Tiff.SetErrorHandler(new Silence());

    public static Tiff Open(Stream stream, TiffDirectories directories)
    {
        stream.Position = 0;
        TiffStream view = directories is { IsBigEndian: true, IsBigTiff: true } ? new ClassicView(stream, directories) : new Borrowed();
        return Tiff.ClientOpen("", "r", stream, view) ?? throw Refusals.Damaged(TiffReader.Format);
    }

    public static Tiff Create(Stream stream) => Tiff.ClientOpen("", "w", stream, new Borrowed());

    public static int Number(this Tiff tiff, TiffTag tag, int byDefault = 0) => tiff.GetField(tag) is [var value, ..] ? value.ToInt() : byDefault;

    private sealed class Borrowed : TiffStream
    {
        public override void Close(object clientData)
        {
        }
    }

    // LibTiff also complains of tags that do no harm. What matters shows in what its methods return.
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
