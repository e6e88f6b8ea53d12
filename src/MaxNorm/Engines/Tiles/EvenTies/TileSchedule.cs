using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Keeps the <see cref="TileNeeds"/>. A thread claims a need before it reads the maps, and announces changes after it has
/// written them. So whatever a thread reads too early, it or another reads again later.
/// </summary>
internal readonly ref struct TileSchedule
{
    private readonly ref readonly TilePlan plan;
    private readonly UncheckedSpan<int> needs;

    public TileSchedule(in TilePlan plan, scoped in TieMaps maps)
    {
        this.plan = ref plan;
        needs = maps.Needs.As<int>();
    }

    private ref readonly Tier Tiles => ref plan.TieTiles;

    public void SetAll(TileNeeds need) => needs.AsSpan(0, (int)Tiles.Count).Fill((int)need);

    public void Add(long tile, TileNeeds need) => Interlocked.Or(ref needs[(nint)tile], (int)need);

    /// <summary>Takes a need off a tile.</summary>
    /// <returns>Whether the tile had it.</returns>
    public bool Claim(long tile, TileNeeds need) =>
        Has(tile, need) && (Interlocked.And(ref needs[(nint)tile], ~(int)need) & (int)need) != 0;

    public long Count(TileNeeds need)
    {
        long count = 0;
        for (long tile = 0; tile < Tiles.Count; tile++) count += Has(tile, need) ? 1 : 0;
        return count;
    }

    /// <summary>Whether some tile within a region of any tier has a need.</summary>
    public bool HasWithin(in Tier tier, Triple position, TileNeeds need)
    {
        Interval xs = TilesOf(position.X, tier.Sides.X / Tiles.Sides.X, Tiles.Counts.X);
        Interval ys = TilesOf(position.Y, tier.Sides.Y / Tiles.Sides.Y, Tiles.Counts.Y);
        Interval zs = TilesOf(position.Z, tier.Sides.Z / Tiles.Sides.Z, Tiles.Counts.Z);
        for (long z = zs.First; z < zs.End; z++)
        {
            for (long y = ys.First; y < ys.End; y++)
            {
                for (long x = xs.First; x < xs.End; x++)
                {
                    if (Has(Tiles.Counts.IndexOf(new Triple(x, y, z)), need)) return true;
                }
            }
        }

        return false;
    }

    /// <summary>Adds a need to each tile that has a changed cell in its window.</summary>
    /// <param name="changed">The cells.</param>
    /// <param name="need">The need.</param>
    /// <param name="except">
    /// The tile that made the change, or −1. It is skipped unless it sees the cells across a periodic border.
    /// </param>
    public void Announce(in CellBox changed, TileNeeds need, long except = -1)
    {
        if (changed.IsEmpty) return;

        ref readonly Lattice lattice = ref plan.Lattice;
        for (var z = new TilesInReach(changed.Z, lattice.Z, Tiles.Sides.Z); z.Next();)
        {
            for (var y = new TilesInReach(changed.Y, lattice.Y, Tiles.Sides.Y); y.Next();)
            {
                for (var x = new TilesInReach(changed.X, lattice.X, Tiles.Sides.X); x.Next();)
                {
                    long tile = Tiles.Counts.IndexOf(new Triple(x.Tile, y.Tile, z.Tile));
                    if (tile != except || x.IsAcrossBorder || y.IsAcrossBorder || z.IsAcrossBorder) Add(tile, need);
                }
            }
        }
    }

    private static Interval TilesOf(long position, long tilesEach, long count) =>
        new(position * tilesEach, Math.Min((position + 1) * tilesEach, count));

    private bool Has(long tile, TileNeeds need) => (Volatile.Read(ref needs[(nint)tile]) & (int)need) != 0;

    /// <summary>Goes through the tiles along one axis that own a cell within a term's reach of some cells.</summary>
    private struct TilesInReach(Interval cells, Axis axis, long side)
    {
        public long Tile;
        public bool IsAcrossBorder;

        private readonly long end = axis.Wraps ? cells.End + axis.Reach : Math.Min(cells.End + axis.Reach, axis.Length);
        private long position = axis.Wraps ? cells.First - axis.Reach : Math.Max(cells.First - axis.Reach, 0);

        public bool Next()
        {
            if (position >= end) return false;

            long folded = axis.Fold(position);
            Tile = folded / side;
            IsAcrossBorder = folded != position;
            position += Math.Min((Tile + 1) * side, axis.Length) - folded;
            return true;
        }
    }
}
