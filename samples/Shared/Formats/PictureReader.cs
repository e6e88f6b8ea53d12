namespace MaxNorm.Samples;

/// <summary>Reads a picture or a stack, knowing its format by its first bytes, or throws a <see cref="SampleException"/> that says why not.</summary>
public static class PictureReader
{
    public const string Formats = "PNG, JPEG, BMP, GIF, WebP, PGM, PPM or TIFF";

    public static Raster Read(
        string path, Action<string>? notify = null, Wanted wanted = Wanted.Picture, Selection selection = default)
    {
        if (Directory.Exists(path))
            throw Unreadable(path, "it is a folder.");

        try
        {
            using FileStream stream = File.OpenRead(path);
            return Read(stream, path, notify, wanted, selection);
        }
        catch (Exception failure) when (FileFailure.Describe(failure) is { } cause)
        {
            throw Unreadable(path, cause, failure);
        }
    }

    /// <summary>Reads a file that is in memory. Errors and notices call it by the name.</summary>
    public static Raster Read(byte[] file, string name, Action<string>? notify = null, Wanted wanted = Wanted.Picture) =>
        Read(new MemoryStream(file, writable: false), name, notify, wanted);

    /// <summary>Reads the whole of a stream that can seek, and leaves it open.</summary>
    public static Raster Read(
        Stream stream, string name, Action<string>? notify = null, Wanted wanted = Wanted.Picture, Selection selection = default)
    {
        Raster raster;
        try
        {
            raster = Decode(stream, name, wanted, selection, notice => notify?.Invoke($"'{name}' {notice}"));
        }
        catch (SampleException refusal)
        {
            throw Unreadable(name, refusal.Message, refusal.InnerException);
        }

        if (selection.Mask is { } mask)
            raster.ApplyMask(mask);
        if (raster.FindNonNumber() is not { } cell)
            return raster;

        string remedy = wanted == Wanted.Stack ? "Replace such values, or leave them out with --mask." : "Replace such values.";
        throw Unreadable(name, $"the value at {cell.Describe(raster.Size)} is NaN or infinite. {remedy}");
    }

    private static SampleException Unreadable(string name, string cause, Exception? failure = null) => new($"Cannot read '{name}': {cause}", failure);

    private static Raster Decode(Stream stream, string name, Wanted wanted, Selection selection, Action<string> notify)
    {
        if (!stream.CanSeek)
            throw new SampleException("it is a pipe or a device, not a file.");
        if (stream.Length == 0)
            throw new SampleException("the file is empty.");

        byte[] start = ReadStart(stream, 256);
        string? format = Identify(start);
        if (!DicomFile.Recognizes(start))
        {
            return format is null
                ? throw new SampleException($"it is not a {Formats} picture.")
                : Decode(stream, format, name, wanted, selection, notify);
        }

        // Some DICOM files are also whole TIFF files.
        try
        {
            Raster raster = Decode(stream, format ?? throw DicomFile.Refusal(), name, wanted, selection, notify);
            notify(DicomFile.Notice);
            return raster;
        }
        catch (SampleException)
        {
            throw DicomFile.Refusal();
        }
    }

    private static Raster Decode(
        Stream stream, string format, string name, Wanted wanted, Selection selection, Action<string> notify)
    {
        try
        {
            if (format == TiffReader.Format)
                return TiffReader.Read(stream, Path.GetFileName(name), wanted, selection, notify);

            Refusals.CheckLength(stream.Length);
            byte[] file = ReadStart(stream, (int)stream.Length);
            Raster raster = format switch
            {
                NetpbmReader.Format => NetpbmReader.Read(file),
                PngReader.Format => PngReader.Read(file, wanted, notify),
                _ => SkiaReader.Read(file, format, notify),
            };
            return selection.Channel is { } channel ? raster.TakeChannel(channel) : raster;
        }
        catch (Exception failure) when (failure is not (SampleException or OutOfMemoryException))
        {
            // On damaged data a decoder may throw anything.
            throw Refusals.Damaged(format, failure);
        }
    }

    private static byte[] ReadStart(Stream stream, int most)
    {
        byte[] start = new byte[Math.Min(most, stream.Length)];
        stream.Position = 0;
        stream.ReadExactly(start);
        return start;
    }

    private static string? Identify(byte[] start) => start switch
    {
        [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => PngReader.Format,
        [0xFF, 0xD8, 0xFF, ..] => "JPEG",
        [0x49, 0x49, 42 or 43, 0, ..] or [0x4D, 0x4D, 0, 42 or 43, ..] => TiffReader.Format,
        _ when start.StartsWith("BM"u8) => "BMP",
        _ when start.StartsWith("GIF8"u8) => "GIF",
        _ when start.StartsWith("RIFF"u8) && start.AsSpan().IndexOf("WEBP"u8) == 8 => "WebP",
        _ => NetpbmReader.Recognizes(start) ? NetpbmReader.Format : null,
    };
}
