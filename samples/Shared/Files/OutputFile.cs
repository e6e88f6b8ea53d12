namespace MaxNorm.Samples;

/// <summary>A place for a PNG or a TIFF, checked before the work starts so that a slip costs no waiting.</summary>
public sealed class OutputFile
{
    private readonly string[] extensions;

    private OutputFile(string fullPath, string[] extensions) => (FullPath, this.extensions) = (fullPath, extensions);

    /// <summary>The path with its symbolic links followed.</summary>
    public string FullPath { get; }

    /// <summary>Checks that a PNG can be written, and that it is none of the other files that the run reads or writes.</summary>
    public static OutputFile Check(string path, params ReadOnlySpan<string?> otherFiles) => Check(path, [".png"], otherFiles);

    /// <summary>The same for a TIFF.</summary>
    public static OutputFile CheckTiff(string path, params ReadOnlySpan<string?> otherFiles) => Check(path, [".tif", ".tiff"], otherFiles);

    /// <summary>An unused name in the same folder, from where a rename is atomic.</summary>
    internal string NewSiblingPath() => Path.Combine(Path.GetDirectoryName(FullPath)!, $".{Path.GetRandomFileName()}.tmp");

    private static OutputFile Check(string path, string[] extensions, ReadOnlySpan<string?> otherFiles)
    {
        try
        {
            if (Directory.Exists(path))
                throw new SampleException($"Cannot write '{path}': it is a folder.");
            if (!EndsIn(path, extensions))
                throw new SampleException($"Cannot write '{path}': the name must end in {string.Join(" or ", extensions)}.");

            var file = new OutputFile(FollowLinks(path), extensions);
            foreach (string? other in otherFiles)
            {
                if (other is not null && file.IsReachedBy(other))
                    throw new SampleException($"Cannot write '{path}': this run already uses that file, as '{other}'.");
            }

            if (file.FindObstacle() is { } obstacle)
                throw new SampleException($"Cannot write '{path}': {obstacle}.");

            File.Create(file.NewSiblingPath(), 1, FileOptions.DeleteOnClose).Dispose();
            return file;
        }
        catch (Exception failure) when (FileFailure.DescribeWrite(failure) is { } cause)
        {
            throw new SampleException($"Cannot write '{path}': {cause}", failure);
        }
    }

    private static StringComparison PathComparison => OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private static bool EndsIn(string path, string[] extensions) => extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static string FollowLinks(string path)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;

        var entry = new FileInfo(Path.Combine(FollowLinks(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : FollowLinks(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private bool IsReachedBy(string path)
    {
        try
        {
            return FullPath.Equals(FollowLinks(path), PathComparison);
        }
        catch (Exception failure) when (FileFailure.Describe(failure) is not null)
        {
            // The fault lies with the other file, and reading it will say so.
            return false;
        }
    }

    private string? FindObstacle()
    {
        var file = new FileInfo(FullPath);
        if (!EndsIn(FullPath, extensions))
            return $"it is a link to '{FullPath}', which is not a {extensions[0][1..].ToUpperInvariant()} file";
        if (!Directory.Exists(file.DirectoryName))
            return $"there is no folder '{file.DirectoryName}'";
        return file is { Exists: true, IsReadOnly: true } ? "it is read-only" : null;
    }
}
