namespace MaxNorm;

/// <summary>The checks of a size and of the labels for it.</summary>
internal static class SizeRules
{
    /// <summary>The number of cells of a size that a labeler can take.</summary>
    public static int Check(GridSize size, int mostCells, bool is3D)
    {
        if (size.CellCount > mostCells) throw TooLarge(size, mostCells);
        CheckDepth(size, is3D);
        return (int)size.CellCount;
    }

    public static void CheckDepth(GridSize size, bool is3D)
    {
        if (size.Depth > 1 && !is3D) throw NotFlat(size);
    }

    public static void CheckLabels(GridSize size, int labels)
    {
        if (labels != size.CellCount) throw WrongLength(size, labels);
    }

    private static ArgumentOutOfRangeException TooLarge(GridSize size, int mostCells)
    {
        string advice = mostCells == Array.MaxLength
            ? "Solve it in blocks, with PlanBlocks."
            : "That limit is for general tables and for ToProblem. Solve it in parts, "
                + $"or give every pairwise cost the 'bool differ' form, which takes up to {Array.MaxLength}.";
        return new(nameof(size), $"A grid of {size} has more than the limit of {mostCells} cells. {advice}");
    }

    private static ArgumentException NotFlat(GridSize size) =>
        new($"The size {size} has a depth of {size.Depth}, but the labeler's topology is 2D.", nameof(size));

    private static ArgumentException WrongLength(GridSize size, int labels) =>
        new($"There are {labels} labels, but a grid of {size} has {size.CellCount} cells.", nameof(labels));
}
