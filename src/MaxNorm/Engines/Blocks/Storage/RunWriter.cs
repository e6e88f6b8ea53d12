using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Blocks;

/// <summary>Writes a list of stored nodes as runs of equal ones: the node, and then the run's length less one.</summary>
internal sealed class RunWriter(EntryWriter writer)
{
    private StoredNode current;
    private long length;

    [MethodImpl(Compile.Inline)]
    public void Add(StoredNode node, long count = 1)
    {
        if (node != current) Flush();
        current = node;
        length += count;
    }

    /// <summary>Ends the current run. Call it after the last node.</summary>
    public void Flush()
    {
        if (length == 0) return;

        writer.Write(current.Bits);
        writer.Write((ulong)length - 1);
        length = 0;
    }
}
