using MaxNorm.Common;

namespace MaxNorm.Engines.Blocks;

/// <summary>Reads the labels of a region's dependents from its stored deciders, given the labels of its rim.</summary>
internal sealed class LabelRuns(BlockRegion region, Entries entries, uint[] rimLabels, CancellationToken cancellation)
{
    /// <summary>Reads an entry that is a list of runs. Nothing may act on them until this has returned.</summary>
    public static void ReadRuns(
        Entries entries, string name, long count, int rim, bool isBinary, Action<StoredNode, int, int> take) =>
        entries.Read(name, reader =>
        {
            for (long first = 0; first < count;)
            {
                StoredNode node = StoredNode.Read(reader, rim, isBinary);
                long length = reader.ReadBelow(count - first) + 1;
                take(node, (int)first, (int)length);
                first += length;
            }
        });

    public TLabel[] Expand<TLabel>()
        where TLabel : unmanaged
    {
        TLabel[] labels = GC.AllocateUninitializedArray<TLabel>((int)region.Dependents);
        string name = region.Name(Entries.Deciders);
        ReadRuns(entries, name, labels.Length, rimLabels.Length, region.Plan.IsBinary, (node, first, length) =>
        {
            cancellation.ThrowIfCancellationRequested();
            uint label = node.IsLabel ? node.Label : rimLabels[node.RimNode.Node.Number] ^ (uint)node.RimNode.Parity;
            labels.AsSpan(first, length).Fill(Unsigned.Narrow<TLabel>(label));
        });
        return labels;
    }
}
