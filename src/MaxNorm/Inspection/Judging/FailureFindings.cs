namespace MaxNorm.Inspection;

/// <summary>Explains why a solve throws.</summary>
internal static class FailureFindings
{
    /// <param name="survey">The survey.</param>
    /// <param name="fittingSize">The same lengths in another order, for which no member throws.</param>
    public static IEnumerable<Finding> OfMembers(Survey survey, GridSize? fittingSize)
    {
        bool is3D = survey.Labeler.Is3D;
        foreach (var (question, exception) in survey.Throws)
        {
            yield return Finding.Fault(
                $"{survey.Labeler.Members[question.Member].Name} throws {exception.GetType().Name} for "
                + $"{Words.Cells(question, is3D)}, in a grid of {survey.Size}: \"{exception.Message}\""
                + Advice(survey.Size, fittingSize, exception),
                exception);
        }

        foreach (CostTally cost in survey.Costs)
        {
            if (cost.NaNs > 0)
            {
                yield return Finding.Fault(
                    $"{cost.Name} gives NaN for {Words.Count(cost.NaNs, "term")}, first for {Words.Cells(cost.FirstNaN, is3D)}, "
                    + "so Solve throws. Mask the cells that have no data, and look for 0 / 0 or the root of a negative number.");
            }

            if (cost.Repelling > 0 && survey.Labeler is { HasManyLabels: true, IsPartition: false })
            {
                yield return Finding.Fault(
                    $"{cost.Name} repels in {Words.Percent(cost.Repelling, cost.Terms)} of its terms, first for "
                    + $"{Words.Cells(cost.FirstRepelling, is3D)}, so Solve throws. With many labels, breaking a term must cost "
                    + "no less than keeping it. Check the sign, or subtract from a larger number.");
            }
        }
    }

    public static Finding OfSolve(Exception exception) =>
        Finding.Fault($"Solve throws {exception.GetType().Name}: \"{exception.Message}\"", exception);

    private static string Advice(GridSize size, GridSize? fittingSize, Exception exception)
    {
        if (fittingSize is { } fit)
        {
            string other = fit.Depth == size.Depth ? "height" : "depth";
            return $" With width and {other} swapped, as {fit}, no member throws. "
                + "GridSize takes the width first, and an array of rows is read as [p.Y, p.X].";
        }

        return exception is IndexOutOfRangeException or ArgumentOutOfRangeException
            ? " Check that each array has the grid's size, that all are read in the order in which they are stored, "
                + "and that no member reads past the border."
            : "";
    }
}
