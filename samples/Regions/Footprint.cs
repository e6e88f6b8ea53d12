namespace MaxNorm.Samples.Regions;

/// <summary>Keeps the process small, since a volume's arrays take hundreds of megabytes each.</summary>
internal static class Footprint
{
    /// <summary>What one step is done with would otherwise stay in memory beside the next step's arrays.</summary>
    public static void Shrink() => GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
}
