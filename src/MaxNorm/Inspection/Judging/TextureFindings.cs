namespace MaxNorm.Inspection;

/// <summary>Judges where a symmetric member's cheap and dear cuts lie. That is statistics, and so gives only hints.</summary>
internal static class TextureFindings
{
    /// <summary>A distance in cells that leaves even a soft edge.</summary>
    private const int EdgeWidth = 6;

    /// <summary>The least coherence of a line.</summary>
    private const double Coherent = 0.25;

    /// <summary>A tail with a larger share is one big tie, such as all the cells that equal their neighbour.</summary>
    private const double Thin = 0.05;

    private const double MuchMasked = 0.25;

    /// <summary>The most cells by which image libraries pad a row.</summary>
    private const int MostPadding = 32;

    public static IEnumerable<Finding> Of(Survey survey) =>
        survey.Pairs.Where(cost => cost.IsSymmetric).Select(cost => Of(survey, cost)).OfType<Finding>();

    private static Finding? Of(Survey survey, CostTally cost)
    {
        int width = survey.Size.Width;
        bool hasCheapLines = false, hasDearLines = false;
        for (int offset = 0; offset < cost.Textures.Length; offset++)
        {
            if (cost.Textures[offset]?.Tails() is not var (cheap, dear)) continue;

            // An edge runs at right angles to the terms that cross it.
            bool stepsInX = cost.Member.Offsets[offset].X == 1;
            if (stepsInX && RowLength(cheap, survey.Size) is { } length) return WrongRows(cost, survey.Size, length);
            var (along, across) = stepsInX ? (width, 1) : (1, width);
            hasCheapLines |= FormsLines(cheap, along, across);
            hasDearLines |= FormsLines(dear, along, across);
        }

        // The shapes of a mask are split by their depth, which is rightly dearest along their middle lines.
        bool splitsShapes = survey.Cells.Masked > MuchMasked * survey.Size.CellCount;
        if (!hasDearLines || !survey.IsSegmentation || splitsShapes) return null;
        return Finding.Hint(hasCheapLines
            ? $"The dearest cuts of {cost.Name} lie along thin lines, as its cheapest do. Unless an outline should be brighter "
                + "on one side, a difference may lack Math.Abs."
            : $"The dearest cuts of {cost.Name} lie along thin lines, and its cheapest do not. If those lines are the edges, "
                + "the cost is upside down: the solver cuts where it is low, so it must fall as the contrast grows.");
    }

    private static bool FormsLines(Texture.Tail tail, long along, long across) =>
        tail.Share <= Thin && tail.Coherence(along) is >= Coherent and var line && tail.Coherence(EdgeWidth * across) <= line / 2;

    /// <summary>Another length of a row, if edges go on far better at that distance than at the width.</summary>
    private static long? RowLength(Texture.Tail edges, GridSize size)
    {
        if (edges.Share > Thin || size.Height < EdgeWidth) return null;

        // The lengths may be swapped, the channels interleaved, or the rows padded. One more cell is only a slanted edge.
        long width = size.Width;
        long[] lengths =
        [
            size.Height, size.Depth, 3 * width, 4 * width, .. Enumerable.Range(2, MostPadding).Select(padding => width + padding),
        ];
        long best = lengths.Where(length => length >= EdgeWidth).MaxBy(edges.Coherence);
        return edges.Coherence(best) >= Math.Max(Coherent, 2 * edges.Coherence(width)) ? best : null;
    }

    private static Finding WrongRows(CostTally cost, GridSize size, long length)
    {
        string cause = length == size.Height ? "Width and height may be swapped."
            : length == size.Depth ? "Width and depth may be swapped."
            : length % size.Width == 0 ? "If the channels are interleaved, multiply p.Index by their number."
            : "If the rows are padded, read them at p.Y * stride + p.X.";
        return Finding.Hint(
            $"The edges that {cost.Name} sees line up in rows of {length} cells, but the grid is {size.Width} wide. {cause}");
    }
}
