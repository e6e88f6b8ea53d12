namespace MaxNorm.Blocks;

/// <summary>A store with one file for each entry, in a folder that several machines may share. It deletes no entry.</summary>
public sealed class FolderStore : IBlockStore
{
    private readonly string folder;

    /// <summary>Uses a folder, which is made when the first entry is written.</summary>
    /// <param name="folder">The folder's path.</param>
    public FolderStore(string folder) => this.folder = Path.GetFullPath(folder);

    /// <inheritdoc/>
    public bool Contains(string name) => File.Exists(PathOf(name));

    /// <inheritdoc/>
    public Stream OpenRead(string name) =>
        new FileStream(PathOf(name), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);

    /// <inheritdoc/>
    public void Write(string name, Action<Stream> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        string path = PathOf(name), partial = $"{path}.{Guid.NewGuid():N}.partial";
        Directory.CreateDirectory(folder);
        try
        {
            using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                write(file);

                // Otherwise a power cut could leave the name on a file whose bytes never reached the disk.
                file.Flush(flushToDisk: true);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    internal string PathOf(string name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        return name.All(letter => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter == '-')
            ? Path.Combine(folder, name + ".maxnorm")
            : throw new ArgumentException($"'{name}' has more than lower-case letters, digits and hyphens.", nameof(name));
    }
}
