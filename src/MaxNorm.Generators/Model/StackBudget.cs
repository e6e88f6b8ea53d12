using MaxNorm.Engines.Bands;

namespace MaxNorm.Generators.Model;

/// <summary>How much stack a fixed-size labeler takes, and how much it may.</summary>
internal static class StackBudget
{
    /// <summary>A quarter of the 1 MiB that a thread gets on Windows.</summary>
    public const int Limit = 256 * 1024;

    /// <summary>The bytes of state for <paramref name="size"/>; only an estimate when far past the limit.</summary>
    public static double Bytes(LabelerModel model, FixedSize size)
    {
        double cells = (double)size.Width * size.Height * size.Depth;
        double laidOut = Math.Min(cells, 1 << 24);
        var plan = new EnginePlan(model);
        var layout = new WorkspaceLayout((long)laidOut, model.CostType.Bytes, model.Pairs.Count, plan.LevelsPerCell, plan.Searches);
        return (layout.Bytes + WorkspaceLayout.Alignment) * (cells / laidOut);
    }
}
