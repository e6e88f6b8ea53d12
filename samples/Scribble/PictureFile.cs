namespace MaxNorm.Samples.Scribble;

/// <summary>A picture as it was saved. The name is only ever shown, and never used as a path.</summary>
internal sealed record PictureFile(string Name, byte[] Content)
{
    public const int MostBytes = 256 << 20;

    /// <summary>Decodes the file once, so that a bad one is reported in the terminal.</summary>
    public static PictureFile Load(string path)
    {
        PictureReader.Read(path);
        CheckLength(path, new FileInfo(path).Length);
        return new PictureFile(Path.GetFileName(path), File.ReadAllBytes(path));
    }

    public static void CheckLength(string name, long bytes)
    {
        if (bytes > MostBytes)
            throw new SampleException($"Cannot read '{name}': the file is too large. The limit is {MostBytes >> 20} MB.");
    }
}
