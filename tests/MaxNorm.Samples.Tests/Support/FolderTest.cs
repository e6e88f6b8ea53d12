namespace MaxNorm.Samples.Tests;

/// <summary>Gives each test an empty folder, whose name has a space and accents.</summary>
public abstract class FolderTest : IDisposable
{
    protected string Folder { get; } = Directory.CreateTempSubdirectory("Größe é ").FullName;

    public void Dispose()
    {
        foreach (FileInfo file in new DirectoryInfo(Folder).GetFiles().Where(file => file.LinkTarget is null))
            file.IsReadOnly = false;
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Picture Load(string path) => PictureReader.Read(path, Assert.Fail).ToPicture();

    protected static bool[] LoadMask(string path) => Array.ConvertAll(Load(path).Pixels, pixel =>
    {
        Assert.True(pixel == SKColors.White || pixel == SKColors.Black);
        return pixel == SKColors.White;
    });

    protected static int CountDifferences(bool[] expected, bool[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        return expected.Zip(actual).Count(pair => pair.First != pair.Second);
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string name, byte[] content)
    {
        File.WriteAllBytes(PathOf(name), content);
        return PathOf(name);
    }

    protected string Save(string name, Picture picture) => Save(name, PngEncoder.Encode(picture));

    protected string[] Entries() => [.. new DirectoryInfo(Folder).GetFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)];
}
