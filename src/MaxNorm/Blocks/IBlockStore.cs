namespace MaxNorm.Blocks;

/// <summary>
/// Where the steps of a <see cref="BlockJob"/> leave their results for each other, such as a <see cref="FolderStore"/>. Several
/// threads and machines use it at once. Names have only lower-case letters, digits and hyphens.
/// </summary>
public interface IBlockStore
{
    /// <summary>Whether an entry has been written.</summary>
    /// <param name="name">The entry's name.</param>
    /// <returns>True if it is there.</returns>
    bool Contains(string name);

    /// <summary>Opens an entry that is there.</summary>
    /// <param name="name">The entry's name.</param>
    /// <returns>A stream that is read once from its start, and disposed.</returns>
    Stream OpenRead(string name);

    /// <summary>
    /// Writes or replaces an entry. It must appear whole or not at all, even if the process is killed or
    /// <paramref name="write"/> throws. Two calls may write the same bytes under one name at once.
    /// </summary>
    /// <param name="name">The entry's name.</param>
    /// <param name="write">Writes its bytes.</param>
    void Write(string name, Action<Stream> write);
}
