namespace MaxNorm.Engines.Tiles;

/// <summary>What the mask and the seeds say of a cell. A free cell has zero.</summary>
internal static class CellMark
{
    public const byte Masked = 2;

    /// <summary>A seed of false, or with many labels any seed.</summary>
    public const byte Seeded = 4;

    public const byte SeededTrue = Seeded | 1;
}
