using System.Collections.Concurrent;
using MaxNorm.Blocks;

namespace MaxNorm.Tests.Engines.Blocks;

/// <summary>A store that insists that a step which runs again writes the same bytes.</summary>
internal sealed class MemoryStore : IBlockStore
{
    public ConcurrentDictionary<string, byte[]> Entries { get; } = [];

    public bool Contains(string name) => Entries.ContainsKey(name);

    public Stream OpenRead(string name) => new MemoryStream(Entries[name]);

    public void Write(string name, Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        Assert.Equal(bytes.ToArray(), Entries.GetOrAdd(name, bytes.ToArray()));
    }
}
