using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The regions of one size, which cover the grid. Tier zero has the tiles, and the last has only the root.</summary>
internal struct Tier
{
    /// <summary>The cells that a region owns along each axis. The last region of a row may have fewer.</summary>
    public Triple Sides;

    /// <summary>The regions along each axis.</summary>
    public Triple Counts;

    /// <summary>How many regions of the tier below make one of these, along each axis.</summary>
    public Triple Fans;

    public bool IsJoin;

    // The most that any one region has of each of these.
    public long Rim;
    public long Grounds;
    public long InnerNodes;
    public long Edges;

    /// <summary>
    /// The most <i>dependents</i>, which a region gives labels to: a tile's cells, or the rims of a join's children.
    /// </summary>
    public long Dependents;

    /// <summary>Where its summaries start in the workspace.</summary>
    public long Offset;

    public long SummaryBytes;

    /// <summary>The scratch memory that one thread needs to reduce a region.</summary>
    public long ScratchBytes;

    /// <summary>The most threads that may reduce its regions at once.</summary>
    public int Workers;

    public readonly long Count => Counts.Product;

    /// <summary>Whether a region has too many nodes to number them with their parities in 32 bits, or too many edges.</summary>
    public readonly bool Overflows => 2 * Math.Max(Rim + (2 * InnerNodes), Edges) >= int.MaxValue - LaneBits.Word;

    /// <summary>The lowest tier, whose regions have terms of their own.</summary>
    public static Tier OfTiles(in Lattice lattice, Triple sides, bool isBinary)
    {
        Tier tier = default;
        Region largest = tier.Cut(lattice, sides);
        tier.Dependents = tier.InnerNodes = largest.Cells;
        tier.Edges = largest.OwnCells * lattice.Planes;

        // With many labels, every cell may have a seed or a preference of its own.
        tier.Grounds = isBinary ? 2 : 1 + largest.Cells;
        return tier;
    }

    public static Tier Above(in Tier below, Triple fans, in Lattice lattice, bool isBinary)
    {
        var tier = new Tier { IsJoin = true, Fans = fans };
        Region largest = tier.Cut(lattice, new Triple(below.Sides.X * fans.X, below.Sides.Y * fans.Y, below.Sides.Z * fans.Z));

        // A child defers a forest, which has at most one edge for each rim node. At most one end of an edge is a ground.
        tier.Dependents = tier.Edges = fans.Product * below.Rim;
        tier.InnerNodes = new Seams(lattice, largest, tier, below).InnerNodes;
        tier.Grounds = isBinary ? 2 : 1 + tier.Edges;
        return tier;
    }

    /// <summary>
    /// Whether a region joins the two ends of an axis on which the tier has <paramref name="count"/> regions. Then it has no rim
    /// there, even if the axis is periodic. A tile never does.
    /// </summary>
    public readonly bool Closes(long count) => IsJoin && count == 1;

    public readonly Region At(Triple position, in Lattice lattice) => new(
        Closes(Counts.X) ? lattice.X.Whole() : lattice.X.Piece(position.X, Sides.X),
        Closes(Counts.Y) ? lattice.Y.Whole() : lattice.Y.Piece(position.Y, Sides.Y),
        Closes(Counts.Z) ? lattice.Z.Whole() : lattice.Z.Piece(position.Z, Sides.Z));

    /// <summary>For sizing memory: a region with as many cells, and as large a rim, as any of the tier's.</summary>
    public readonly Region Largest(in Lattice lattice) => new(
        Closes(Counts.X) ? lattice.X.Whole() : lattice.X.Largest(Sides.X),
        Closes(Counts.Y) ? lattice.Y.Whole() : lattice.Y.Largest(Sides.Y),
        Closes(Counts.Z) ? lattice.Z.Whole() : lattice.Z.Largest(Sides.Z));

    /// <summary>A tile's <i>window</i>: its own cells, and all that share a term with one of them.</summary>
    public readonly Region WindowAt(Triple position, in Lattice lattice) =>
        new(lattice.X.Window(position.X, Sides.X), lattice.Y.Window(position.Y, Sides.Y), lattice.Z.Window(position.Z, Sides.Z));

    /// <summary>For sizing memory: a region with as many cells as any tile's window.</summary>
    public readonly Region LargestWindow(in Lattice lattice) =>
        new(lattice.X.LargestWindow(Sides.X), lattice.Y.LargestWindow(Sides.Y), lattice.Z.LargestWindow(Sides.Z));

    /// <summary>The position of one of a region's children in the tier below, or null if the grid ends before it.</summary>
    public readonly Triple? Child(Triple position, long child, in Tier below)
    {
        Triple within = Fans.PositionOf(child);
        long x = (position.X * Fans.X) + within.X, y = (position.Y * Fans.Y) + within.Y, z = (position.Z * Fans.Z) + within.Z;
        return x < below.Counts.X && y < below.Counts.Y && z < below.Counts.Z ? new Triple(x, y, z) : null;
    }

    /// <returns>The tier's largest region.</returns>
    private Region Cut(in Lattice lattice, Triple sides)
    {
        Sides = sides;
        Counts = new Triple(
            Triple.Pieces(lattice.X.Solved.Length, sides.X),
            Triple.Pieces(lattice.Y.Solved.Length, sides.Y),
            Triple.Pieces(lattice.Z.Solved.Length, sides.Z));
        Region largest = Largest(lattice);
        Rim = largest.Rim;
        return largest;
    }
}
