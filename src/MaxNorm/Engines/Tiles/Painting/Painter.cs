using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Hands labels down from the root to the cells. It reads only summaries, and calls no member.</summary>
internal readonly unsafe ref struct Painter
{
    private readonly ref readonly TilePlan plan;
    private readonly byte* memory;

    public Painter(in TilePlan plan, byte* memory)
    {
        this.plan = ref plan;
        this.memory = memory;
    }

    /// <summary>The number of pieces in which <see cref="Write"/> writes the caller's labels.</summary>
    public long Pieces => plan.IsBinary ? Bits.Pieces : plan.Tiers[0].Count;

    private LabelBits Bits
    {
        get
        {
            var arena = new Arena(memory + plan.LabelBitsOffset);
            return new LabelBits(ref arena, plan.Lattice.Size);
        }
    }

    /// <summary>
    /// Gives a region's dependents their labels, unless nothing has changed for it. Those of a tile go to the
    /// <see cref="LabelBits"/>, so with many labels only joins are painted.
    /// </summary>
    public void Paint(int tierNumber, long index)
    {
        ref readonly Tier tier = ref plan.Tiers[tierNumber];
        var summary = new Summary(memory, plan, tier, index);
        if (!summary.Head.IsStale) return;

        summary.Head.IsStale = false;
        Triple position = tier.Counts.PositionOf(index);
        if (!tier.IsJoin)
        {
            Bits.Paint(tier.At(position, plan.Lattice), summary);
            return;
        }

        ref readonly Tier below = ref plan.Tiers[tierNumber - 1];
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(position, child, below) is not { } at) continue;
            PaintRim(summary, (nint)(child * below.Rim), new Summary(memory, plan, below, below.Counts.IndexOf(at)));
        }
    }

    /// <summary>Writes one piece of the caller's labels, which have <paramref name="labelBytes"/> each.</summary>
    public void Write(long piece, UncheckedSpan<byte> labels, int labelBytes)
    {
        if (plan.IsBinary) Bits.Write(piece, labels);
        else if (labelBytes == 1) WriteTile(piece, labels);
        else if (labelBytes == 2) WriteTile(piece, labels.As<ushort>());
        else WriteTile(piece, labels.As<uint>());
    }

    [MethodImpl(Compile.Hot)]
    private static void PaintRim(Summary parent, nint firstDependent, Summary child)
    {
        uint changed = 0;
        for (nint node = 0, end = child.Head.Rim; node < end; node++)
        {
            changed |= child.SetLabel(new Node(node), parent.LabelOfDependent(firstDependent + node));
        }

        child.Head.IsStale |= changed != 0;
    }

    [MethodImpl(Compile.Hot)]
    private void WriteTile<TLabel>(long index, UncheckedSpan<TLabel> labels)
        where TLabel : unmanaged
    {
        ref readonly Tier tier = ref plan.Tiers[0];
        var summary = new Summary(memory, plan, tier, index);
        Region tile = tier.At(tier.Counts.PositionOf(index), plan.Lattice);
        for (long z = tile.Z.OwnStart; z < tile.Z.OwnEnd; z++)
        {
            for (long y = tile.Y.OwnStart; y < tile.Y.OwnEnd; y++)
            {
                UncheckedSpan<TLabel> row = labels.From((nint)tile.GridIndexAt(tile.X.OwnStart, y, z, plan.Lattice.Size));
                row.PrefetchRange(Tiling.RowsAhead * (nint)plan.Lattice.X.Length, (nint)tile.X.OwnLength);
                summary.CopyLabels<uint, TLabel>(tile.CellAt(tile.X.OwnStart, y, z), tile.X.OwnLength, row);
            }
        }
    }
}
