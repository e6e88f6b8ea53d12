namespace MaxNorm;

/// <summary>Which cells of a grid share a pairwise term. Each edge counts once, by its forward offset.</summary>
public enum Neighborhood
{
    /// <summary>Only the offsets that <see cref="PairwiseAttribute"/> names.</summary>
    None = 0,

    /// <summary>In 2D, cells that share a side.</summary>
    Four = 4,

    /// <summary>In 3D, cells that share a face.</summary>
    Six = 6,

    /// <summary>In 2D, cells that share a side or a corner.</summary>
    Eight = 8,

    /// <summary>In 3D, cells that share a face or an edge.</summary>
    Eighteen = 18,

    /// <summary>In 3D, cells that share a face, an edge or a corner.</summary>
    TwentySix = 26,
}
