namespace MaxNorm.Generators.Analysis;

/// <summary>Bounds one piece of analysis in steps, so that the verdict does not depend on the machine, and stops it on cancellation.</summary>
internal sealed class Budget(CancellationToken cancellation)
{
    private int left = 30_000;

    /// <summary>Counts a step, and returns whether any are left.</summary>
    public bool Spend()
    {
        cancellation.ThrowIfCancellationRequested();
        return --left > 0;
    }
}
