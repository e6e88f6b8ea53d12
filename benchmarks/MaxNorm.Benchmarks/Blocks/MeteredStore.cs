using System.Collections.Concurrent;
using System.Diagnostics;
using MaxNorm.Blocks;

namespace MaxNorm.Benchmarks.Blocks;

/// <summary>
/// A folder that counts its bytes and the time spent on its files, and notes when each kind of entry was last written.
/// </summary>
internal sealed class MeteredStore(string folder) : IBlockStore
{
    private readonly FolderStore files = new(folder);

    public Meter Time { get; } = new();

    /// <summary>By the kind and the tier, such as "terms-3": the processor time used by then, and the bytes.</summary>
    public ConcurrentDictionary<string, (double Seconds, long Bytes)> Written { get; } = [];

    public bool Contains(string name) => files.Contains(name);

    // Whole entries go through memory, so that the time of their files can be told from that of their coding.
    public Stream OpenRead(string name)
    {
        using Meter.Lap lap = Time.Start();
        using Stream file = files.OpenRead(name);
        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return new MemoryStream(bytes);
    }

    public void Write(string name, Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        using (Time.Start())
            files.Write(name, bytes.WriteTo);

        (double now, long length) = (Environment.CpuUsage.TotalTime.TotalSeconds, bytes.Length);
        string kindAndTier = string.Join('-', name.Split('-').Take(2));
        Written.AddOrUpdate(kindAndTier, (now, length), (_, before) => (now, before.Bytes + length));
    }
}

/// <summary>Adds up time that any threads spend.</summary>
internal sealed class Meter
{
    private long ticks;

    public double Seconds => (double)ticks / Stopwatch.Frequency;

    public Lap Start() => new(this, Stopwatch.GetTimestamp());

    internal readonly struct Lap(Meter meter, long start) : IDisposable
    {
        public void Dispose() => Interlocked.Add(ref meter.ticks, Stopwatch.GetTimestamp() - start);
    }
}
