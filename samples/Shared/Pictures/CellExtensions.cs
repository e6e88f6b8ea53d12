namespace MaxNorm.Samples;

public static class CellExtensions
{
    /// <summary>The coordinates as a user is told them, with a slice only in a volume.</summary>
    public static string Describe(this Cell cell, GridSize size) => size.Depth > 1 ? $"({cell.X}, {cell.Y}, {cell.Z})" : $"({cell.X}, {cell.Y})";
}
