using System.Runtime.InteropServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Partitions;

/// <summary>The memory of one thread: room for the keys of one plane of a strip, and what the thread has found.</summary>
internal readonly unsafe struct WorkerScratch(UncheckedSpan<byte> ifSame, UncheckedSpan<byte> ifDifferent, Findings* findings)
{
    public readonly UncheckedSpan<byte> KeysIfSame = ifSame;
    public readonly UncheckedSpan<byte> KeysIfDifferent = ifDifferent;

    public ref Findings Findings => ref *findings;
}

/// <summary>What a thread has seen in its strips. It fills a cache line, so that no two threads write to the same one.</summary>
[StructLayout(LayoutKind.Sequential, Size = NativeBlock.Alignment)]
internal struct Findings
{
    public Bottleneck Bottleneck;

    /// <summary>A bit for each plane that has such a term.</summary>
    public uint AttractingPlanes;
    public uint RepellingPlanes;

    public void Add(in Findings other)
    {
        Bottleneck.Offer(other.Bottleneck);
        AttractingPlanes |= other.AttractingPlanes;
        RepellingPlanes |= other.RepellingPlanes;
    }
}
