using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>Hands labels down from the root to the cells. No member is called.</summary>
internal readonly unsafe ref struct Painter
{
    private readonly ref readonly TilePlan plan;
    private readonly byte* memory;

    public Painter(in TilePlan plan, byte* memory)
    {
        this.plan = ref plan;
        this.memory = memory;
    }

    public LabelBits Bits => new(memory + plan.LabelBitsOffset, plan.Lattice.Size);

    /// <summary>Gives a region's sources their labels, unless nothing has changed for it.</summary>
    public void Refresh(int level, long index)
    {
        ref readonly Tier tier = ref plan.Tiers[level];
        var summary = new Summary(memory, plan, tier, index);
        if (!summary.Head->IsStale) return;

        summary.Head->IsStale = false;
        Triple place = tier.Counts.PlaceOf(index);
        if (level == 0)
        {
            Bits.Paint(tier.At(place, plan.Lattice), summary);
            return;
        }

        ref readonly Tier below = ref plan.Tiers[level - 1];
        for (long child = 0; child < tier.Fans.Product; child++)
        {
            if (tier.Child(place, child, below) is { } at) LabelRim(summary, (nint)(child * below.Rim), new Summary(memory, plan, below, below.Counts.IndexOf(at)));
        }
    }

    /// <summary>Writes the caller's labels for one tile, if they are many.</summary>
    [MethodImpl(Compile.Hot)]
    public void Write<TLabel>(long index, TLabel* labels)
        where TLabel : unmanaged
    {
        ref readonly Tier tier = ref plan.Tiers[0];
        var summary = new Summary(memory, plan, tier, index);
        Region tile = tier.At(tier.Counts.PlaceOf(index), plan.Lattice);
        GridSize size = plan.Lattice.Size;
        for (long z = tile.Z.OwnStart; z < tile.Z.OwnEnd; z++)
        {
            for (long y = tile.Y.OwnStart; y < tile.Y.OwnEnd; y++)
            {
                TLabel* row = labels + tile.X.Start + tile.X.OwnStart + (size.Width * (tile.Y.Start + y + (size.Height * (tile.Z.Start + z))));
                summary.CopyLabels<uint, TLabel>(tile.CellAt(tile.X.OwnStart, y, z), tile.X.Own, row);
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void LabelRim(Summary parent, nint first, Summary child)
    {
        uint changed = 0;
        for (nint node = 0, end = child.Head->Rim; node < end; node++) changed |= child.SetLabel(node, parent.LabelOfSource(first + node));
        child.Head->IsStale |= changed != 0;
    }
}
