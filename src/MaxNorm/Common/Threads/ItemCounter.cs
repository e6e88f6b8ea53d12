namespace MaxNorm.Common;

/// <summary>Hands out the numbers from zero up to a count, each to one thread.</summary>
internal struct ItemCounter(long count)
{
    public readonly long Count = count;

    private long taken;

    /// <returns>False once all have been taken.</returns>
    public bool Take(out long index)
    {
        index = Interlocked.Increment(ref taken) - 1;
        return index < Count;
    }
}
