namespace MaxNorm.Engines.Tiles;

/// <summary>The regions of one size, which cover the grid, and the most that any of them needs.</summary>
internal struct Tier
{
    public Triple Sides;
    public Triple Counts;

    /// <summary>How many regions of the tier below make one of these.</summary>
    public Triple Fans;

    /// <summary>Whether its regions are joins. A join that spans a periodic axis closes it, and has no rim across it.</summary>
    public bool IsJoin;

    public long Rim;

    /// <summary>What a region gives labels to: a tile's cells, or the rims of the regions that it joins.</summary>
    public long Sources;

    public long Grounds;
    public long InnerNodes;
    public long Edges;

    /// <summary>Where its summaries start in the workspace.</summary>
    public long Offset;
    public long SummaryBytes;
    public long ScratchBytes;
    public int Seats;

    public readonly long Count => Counts.Product;

    public readonly bool Closes(long count) => IsJoin && count == 1;

    public readonly Region At(Triple place, in Lattice lattice) => new(
        Closes(Counts.X) ? lattice.X.Whole() : lattice.X.Piece(place.X, Sides.X),
        Closes(Counts.Y) ? lattice.Y.Whole() : lattice.Y.Piece(place.Y, Sides.Y),
        Closes(Counts.Z) ? lattice.Z.Whole() : lattice.Z.Piece(place.Z, Sides.Z));

    public readonly Region Largest(in Lattice lattice) => new(
        Closes(Counts.X) ? lattice.X.Whole() : lattice.X.Largest(Sides.X),
        Closes(Counts.Y) ? lattice.Y.Whole() : lattice.Y.Largest(Sides.Y),
        Closes(Counts.Z) ? lattice.Z.Whole() : lattice.Z.Largest(Sides.Z));

    /// <summary>The place of one of a region's children in the tier below, or null at a ragged end that lacks it.</summary>
    public readonly Triple? Child(Triple place, long child, in Tier below)
    {
        Triple within = Fans.PlaceOf(child);
        var found = new Triple((place.X * Fans.X) + within.X, (place.Y * Fans.Y) + within.Y, (place.Z * Fans.Z) + within.Z);
        return found.X < below.Counts.X && found.Y < below.Counts.Y && found.Z < below.Counts.Z ? found : null;
    }
}
